#!/usr/bin/env bash
# Builds a copy of the sources and runs the reference cases against it, leaving the committed pkg/ untouched.
set -euo pipefail
cd "$(dirname "$0")/.."
source=$PWD
copy=$(mktemp -d)
trap 'rm -rf "$copy"' EXIT

mkdir -p target/fresh scripts/bindgen/target
tar -c --exclude=target Cargo.* package*.json tsconfig.json README.md index.html src www scripts tests | tar -x -C "$copy"
for shared in node_modules scripts/bindgen/target; do ln -s "$source/$shared" "$copy/$shared"; done
ln -s "$source/target/fresh" "$copy/target"
cd "$copy"
# This build is not shipped, and optimising it for size would take most of the time.
CARGO_PROFILE_WASM_LTO=off CARGO_PROFILE_WASM_OPT_LEVEL=1 CARGO_PROFILE_WASM_CODEGEN_UNITS=16 node scripts/build.js
node --test --test-reporter=spec tests/package/reference.test.js tests/package/built-files.test.js
