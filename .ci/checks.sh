# What the steps do with an installed command. They start in the checkout's root.
checkout=$PWD
version=$(sed -n 's:.*<Version>\(.*\)</Version>.*:\1:p' Directory.Build.props)

fail() {
  echo "error: $1" >&2
  exit 1
}

# expect PATTERN FILE
expect() { grep -qE -- "$1" "$2" || fail "Nothing matches $1 in $2: $(head -c 2000 "$2")"; }

enter_empty_folder() {
  cd "$(mktemp -d "$scratch/try.XXXXXX")"
  cp -r "$checkout/examples" .
}

try_main_job() {
  "$1" solve examples/desk-fan.csv --cycle 45 --output result.json --output report.html --output balance.xlsx > /dev/null
  expect '"status": "optimal"' result.json
  expect '<svg' report.html
  test -s balance.xlsx
}

# Uses each part that is loaded only on demand: tables, workbooks, reports and CP-SAT.
try_solving() (
  enter_empty_folder
  try_main_job "$1"
  "$1" solve examples/desk-fan.csv --cycle 45 --method cp-sat --no-polish --time-limit 60 --format json > cp-sat.json
  expect '"status": "optimal"' cp-sat.json
)

try_serving() (
  enter_empty_folder
  : > log
  "$1" serve --port 0 --no-browser --data data > log &
  server=$!
  trap 'kill $server 2> /dev/null && wait $server || true' EXIT
  for _ in $(seq 600); do
    address=$(grep -m 1 -oE 'http://127\.0\.0\.1:[0-9]+' log) && break
    kill -0 $server 2> /dev/null || break
    sleep 0.1
  done
  [ -n "$address" ] || fail "The workbench did not start: $(cat log)"

  fetch() {
    curl --fail --silent --show-error --location --noproxy '*' --max-time 60 --output fetched "$address$1"
    expect "$2" fetched
  }
  fetch / 'blazor\.web'
  fetch /_framework/blazor.web.js 'Blazor'
  fetch /api/openapi.json '"openapi"'
)
