# Installs the tool from the package of the pack step.
source .ci/checks.sh
dotnet tool install Taktwise.Cli --tool-path "$scratch/tool" --source "$scratch/packages"
try_solving "$scratch/tool/taktwise"
try_serving "$scratch/tool/taktwise"
