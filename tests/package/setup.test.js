// scripts/setup.sh on machines that lack things, made of stand-ins on a PATH of their own.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

const located = (name) =>
  execFileSync("sh", ["-c", `command -v ${name}`], { encoding: "utf8" }).trim();

function complaint(tools) {
  const folder = mkdtempSync(join(tmpdir(), "thue-setup-"));
  symlinkSync(located("dirname"), join(folder, "dirname"));
  for (const [name, body] of Object.entries({
    npm: "",
    cargo: "",
    rustc: "echo /nowhere",
    id: "echo 1000",
    ...tools,
  })) {
    writeFileSync(join(folder, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  }
  const script = fileURLToPath(new URL("../../scripts/setup.sh", import.meta.url));
  const { status, stderr } = spawnSync(located("bash"), [script], {
    env: { PATH: folder },
    encoding: "utf8",
  });
  rmSync(folder, { recursive: true });
  assert.equal(status, 1);
  assert.doesNotMatch(stderr, /not found/);
  return stderr;
}

test("with no rustup, sudo or timeout, the setup names what to install", () => {
  assert.match(complaint({ cargo: "exit 1" }), /Install rustfmt/);
  assert.match(complaint({}), /wasm32-unknown-unknown target is missing/);
  assert.match(
    complaint({ rustup: "" }),
    /Debian packages: pari-gp texlive-latex-base python3 poppler-utils chromium fonts-liberation firefox-esr\b/,
  );
  assert.match(complaint({ "apt-get": "" }), /As root, run: apt-get install pari-gp .* rustc-web/);
});
