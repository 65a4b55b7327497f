# The self-contained command, compiled ahead of time.
source .ci/checks.sh
dotnet publish src/Taktwise.Cli -c Release -o "$scratch/published"
try_solving "$scratch/published/taktwise"
try_serving "$scratch/published/taktwise"
