dotnet format --verify-no-changes
