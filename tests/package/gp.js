import { spawnSync } from "node:child_process";

/** What PARI/GP prints for a script, errors included. */
export function gp(script) {
  const { stdout, stderr, error } = spawnSync("gp", ["-q", "-f"], {
    input: script,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  if (error) throw error;
  return stdout + stderr;
}
