# A copy of the installed tool, less the native code of OR-Tools, does all but --method cp-sat.
source .ci/checks.sh
cp -r "$(dirname "$(find "$scratch/tool" -name Taktwise.Cli.dll)")" "$scratch/bare"
find "$scratch/bare/runtimes" -type f -name '*ortools*' -print -delete > "$scratch/deleted"
expect ortools "$scratch/deleted"
taktwise() { dotnet "$scratch/bare/Taktwise.Cli.dll" "$@"; }
enter_empty_folder

try_main_job taktwise

status=0
taktwise solve examples/desk-fan.json --method cp-sat 2> message || status=$?
[ $status -eq 2 ] || fail "cp-sat without its library should exit with 2, not $status."
expect '^error: The cp-sat method needs the OR-Tools library' message

# The engine cannot prove a synchronous task that takes no time, so auto calls on CP-SAT, and must go on without it.
cat > sided.json << 'END'
{"layout": "two-sided", "operators": 2, "synchronous": [["b", "c"]],
 "tasks": [{"id": "a", "time": 4}, {"id": "b", "time": 0, "after": ["a"]}, {"id": "c", "time": 4, "after": ["b"]}]}
END
taktwise solve sided.json --time-limit 4 --format json > sided-result.json
expect '"status": "feasible"' sided-result.json
expect '"value": 8,' sided-result.json
