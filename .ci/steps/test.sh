# The README's test command. Without this variable, the browser tests would skip where there is no chromium.
export TAKTWISE_REQUIRE_BROWSER=1
# Four test projects at once: the browser tests mostly wait, so they should run beside the searches.
dotnet test -c Release -m:4
