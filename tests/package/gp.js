import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** What PARI/GP prints for a script, errors included. */
export function gp(script, flags = []) {
  const { stdout, stderr, error } = spawnSync("gp", ["-q", "-f", ...flags], {
    input: script,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  if (error) throw error;
  return stdout + stderr;
}

/**
 * The output and exit status of a script that is saved and then run as a "file", or by the input
 * `how`, which may read script.gp.
 */
export function gpFile(script, how) {
  const folder = mkdtempSync(join(tmpdir(), "thue-gp-"));
  writeFileSync(join(folder, "script.gp"), script);
  const [file, input] = how === "file" ? [["script.gp"], ""] : [[], how];
  const { stdout, stderr, status } = spawnSync("gp", ["-q", "-f", ...file], {
    cwd: folder,
    input,
    encoding: "utf8",
  });
  rmSync(folder, { recursive: true });
  return [stdout + stderr, status];
}

export function assertAccepted(script) {
  const printed = gp(script);
  assert.ok(
    /^verified\./m.test(printed) && !printed.includes("***"),
    `${printed}\n${script.slice(0, 600)}`,
  );
  return printed;
}

export function assertRejected(script, [from, to], complaint) {
  assert.notEqual(script.replace(from, to), script);
  const printed = gp(script.replace(from, to));
  assert.ok(printed.includes(complaint) && !/^verified\./m.test(printed), printed);
}

/** Proving the constants takes a second or two, and has a test of its own. */
export const withoutProof = (script) => script.replace(/^ +prove_constants\(.*$/m, "");
