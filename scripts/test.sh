#!/usr/bin/env bash
# Everything that must pass before a change lands.
set -euo pipefail
cd "$(dirname "$0")/.."
step() { printf '\n== %s\n' "$*"; "$@"; }

step bash scripts/setup.sh
step node scripts/build/fingerprint.js

step cargo fmt --check
step cargo fmt --check --manifest-path scripts/bindgen/Cargo.toml
step cargo clippy --locked --all-targets -- -D warnings
step cargo clippy --locked --all-targets --features wasm -- -D warnings
step cargo clippy --locked --manifest-path scripts/bindgen/Cargo.toml -- -D warnings
step npx biome ci --error-on-warnings
step npx tsc

step cargo test --locked --features wasm
step env RUSTDOCFLAGS=-Dwarnings cargo doc --locked --no-deps

# The committed build is what ships, so it is what the tests run. A build from source, made beside it, must pass the
# reference cases too.
step node --test --test-reporter=spec --test-concurrency=1 tests/package/*.test.js tests/browser/*.test.js
step bash scripts/test-fresh-build.sh
