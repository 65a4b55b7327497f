# A fresh project runs the README's C# sample on the packages of the pack step.
source .ci/checks.sh

# Its package cache links to everything in the usual one except our packages, of which that may hold an older build.
usual=$(dotnet nuget locals global-packages --list | sed 's/^[^:]*: //')
mkdir "$scratch/cache"
find "$usual" -mindepth 1 -maxdepth 1 -not -name 'taktwise*' -exec ln -s -t "$scratch/cache" {} +
export NUGET_PACKAGES=$scratch/cache

enter_empty_folder
cp "$checkout"/.ci/sample/* .
awk '/^```csharp/ { inside = 1; next } inside && /^```/ { exit } inside' "$checkout/README.md" > Program.cs
expect Balancer Program.cs
echo 'OtherPackages.Try();' >> Program.cs

dotnet build Sample.csproj --source "$scratch/packages" -p:TaktwiseVersion="$version" -o built
dotnet built/Sample.dll | tee output
[ "$(wc -l < output)" -gt 1 ] || fail "The README's sample printed nothing."
expect '^cp-sat: Optimal, with a report$' output
