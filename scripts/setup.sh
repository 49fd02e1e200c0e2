#!/usr/bin/env bash
# Installs whatever the build and the tests need and this machine lacks. System packages come from apt; elsewhere it
# names what is missing. `--bench` adds FLINT and a C compiler.
set -euo pipefail
cd "$(dirname "$0")/.."

has() { command -v "$1" >/dev/null; }
has_wasm_target() { [ -d "$(rustc --print sysroot)/lib/rustlib/wasm32-unknown-unknown" ]; }

fail() { echo "$*" >&2; exit 1; }
# GNU timeout is gtimeout on macOS. Without it the command runs with no limit.
within_two_minutes() {
  if has timeout; then timeout 120 "$@"; elif has gtimeout; then gtimeout 120 "$@"; else "$@"; fi
}

has npm || fail "Node is missing. Install Node 20 or later, with npm, then run this again."
has cargo || fail "Rust is missing. Install it with rustup, then run this again."
for tool in fmt:rustfmt clippy:clippy; do
  cargo "${tool%:*}" --version >/dev/null 2>&1 && continue
  has rustup || fail "${tool#*:} is missing, and there is no rustup to add it. Install ${tool#*:} where you got Rust."
  rustup component add "${tool#*:}"
done

missing=()
has gp || missing+=(pari-gp)
has pdflatex || missing+=(texlive-latex-base)
has python3 || missing+=(python3)
has pdftotext || missing+=(poppler-utils)
[ -n "${CHROMIUM:-}" ] || has chromium || has chromium-browser || has google-chrome || missing+=(chromium fonts-liberation)
[ -n "${FIREFOX:-}" ] || has firefox-esr || has firefox || missing+=(firefox-esr)
# Where rustup cannot fetch the wasm target, Debian's Rust builds the standard library from source.
if ! has_wasm_target && ! dpkg -s rustc-web cargo-web rust-web-src >/dev/null 2>&1; then
  if ! { has rustup && within_two_minutes rustup target add wasm32-unknown-unknown; }; then
    has apt-get || fail "Rust's wasm32-unknown-unknown target is missing. Install rustup, and add the target with it."
    missing+=(rustc-web cargo-web rust-web-src)
  fi
fi
if [ "${1:-}" = --bench ]; then
  has cc || missing+=(gcc)
  echo '#include <flint/fmpq.h>' | cc -E - >/dev/null 2>&1 || missing+=(libflint-dev)
fi

if [ ${#missing[@]} -gt 0 ]; then
  has apt-get || fail "Install the equivalents of these Debian packages: ${missing[*]}"
  as_root=(env DEBIAN_FRONTEND=noninteractive)
  if [ "$(id -u)" != 0 ]; then
    has sudo || fail "There is no sudo. As root, run: apt-get install ${missing[*]}"
    as_root=(sudo "${as_root[@]}")
  fi
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" apt-get install -y -qq --no-install-recommends "${missing[@]}"
fi

[ node_modules/.package-lock.json -nt package-lock.json ] || npm ci --ignore-scripts
