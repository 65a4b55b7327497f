# The README's test command. Without this variable, the browser tests would skip where there is no chromium.
export TAKTWISE_REQUIRE_BROWSER=1
dotnet test -c Release
