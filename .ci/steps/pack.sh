# Packs what was built, and checks what each package holds.
source .ci/checks.sh
dotnet pack -c Release --no-build -o "$scratch/packages"

for id in Taktwise Taktwise.Formats Taktwise.CpSat Taktwise.Web Taktwise.Cli; do
  package=$scratch/packages/$id.$version
  unzip -Z1 "$package.nupkg" > "$scratch/files"
  unzip -Z1 "$package.snupkg" > "$scratch/symbols"
  unzip -p "$package.nupkg" "$id.nuspec" > "$scratch/manifest"
  expect '^README.md$' "$scratch/files"
  expect '^LICENSE$' "$scratch/files"
  expect "/$id.pdb$" "$scratch/symbols"
  [ $id = Taktwise.Cli ] || expect "^lib/.*/$id.xml$" "$scratch/files"
  [ $id = Taktwise.Cli ] || [ $id = Taktwise ] || expect "<dependency id=\"Taktwise\" version=\"\[$version\]\"" "$scratch/manifest"
done
packages=("$scratch"/packages/*.nupkg)
[ ${#packages[@]} -eq 5 ] || fail "There should be five packages: ${packages[*]}"
du -h "${packages[@]}"
