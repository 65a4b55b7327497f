# CSharpier wraps the lines; dotnet format holds the style rules of .editorconfig.
dotnet tool restore
dotnet csharpier check .
dotnet format --verify-no-changes
