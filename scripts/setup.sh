#!/usr/bin/env bash
# Installs whatever the build and the tests need and this machine lacks. System packages come from apt; elsewhere it
# names what is missing. `--bench` adds FLINT and a C compiler.
set -euo pipefail
cd "$(dirname "$0")/.."

has() { command -v "$1" >/dev/null; }
has_wasm_target() { [ -d "$(rustc --print sysroot)/lib/rustlib/wasm32-unknown-unknown" ]; }

has cargo || { echo "Rust is missing. Install it with rustup, then run this again." >&2; exit 1; }
cargo fmt --version >/dev/null 2>&1 || rustup component add rustfmt
cargo clippy --version >/dev/null 2>&1 || rustup component add clippy

missing=()
has gp || missing+=(pari-gp)
[ -n "${CHROMIUM:-}" ] || has chromium || has chromium-browser || has google-chrome || missing+=(chromium fonts-liberation)
[ -n "${FIREFOX:-}" ] || has firefox-esr || has firefox || missing+=(firefox-esr)
# Where rustup cannot fetch the wasm target, Debian's Rust builds the standard library from source.
if ! has_wasm_target && ! dpkg -s rustc-web cargo-web rust-web-src >/dev/null 2>&1; then
  timeout 120 rustup target add wasm32-unknown-unknown || missing+=(rustc-web cargo-web rust-web-src)
fi
if [ "${1:-}" = --bench ]; then
  has cc || missing+=(gcc)
  echo '#include <flint/fmpq.h>' | cc -E - >/dev/null 2>&1 || missing+=(libflint-dev)
fi

if [ ${#missing[@]} -gt 0 ]; then
  has apt-get || { echo "Install the equivalents of these Debian packages: ${missing[*]}" >&2; exit 1; }
  as_root=(env DEBIAN_FRONTEND=noninteractive)
  [ "$(id -u)" = 0 ] || as_root=(sudo "${as_root[@]}")
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" apt-get install -y -qq --no-install-recommends "${missing[@]}"
fi

[ node_modules/.package-lock.json -nt package-lock.json ] || npm ci --ignore-scripts
