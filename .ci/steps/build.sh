# Any warning of the analyzers fails it, and so does an unrecorded change to the public API.
dotnet build -c Release
