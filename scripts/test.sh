#!/usr/bin/env bash
# Everything that must pass before a change lands.
set -euo pipefail
cd "$(dirname "$0")/.."
step() {
  local start=$SECONDS
  printf '\n== %s\n' "$*"
  "$@" || return
  printf -- '-- %s s\n' "$((SECONDS - start))"
}
in_node() { step node --test --test-reporter=spec --test-concurrency=1 "$@"; }

step bash scripts/setup.sh
step node scripts/build/fingerprint.js
step cargo fmt --check
step cargo fmt --check --manifest-path scripts/bindgen/Cargo.toml
step npx biome ci --error-on-warnings
step npx tsc

# The committed build is what ships, so it is what the tests run. A build from source, made beside it, must pass the
# reference cases too.
without_browser() {
  step cargo clippy --locked -- -D warnings
  step cargo clippy --locked --all-targets --features wasm -- -D warnings
  step cargo clippy --locked --manifest-path scripts/bindgen/Cargo.toml -- -D warnings
  step cargo test --locked --features wasm
  step env RUSTDOCFLAGS=-Dwarnings cargo doc --locked --no-deps
  in_node tests/package/*.test.js
  step bash scripts/test-fresh-build.sh
}

# The browser needs no compiler and often waits, so everything else runs beside it.
log=$(mktemp)
trap 'rm -f "$log"' EXIT
without_browser >"$log" 2>&1 &
others=$!
status=0
in_node tests/browser/*.test.js || status=$?
wait "$others" || status=$?
cat "$log"
exit "$status"
