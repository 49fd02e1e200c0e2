import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/**
 * Runs a command with its output shown, and throws if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {Record<string, string>} [env]
 */
export function run(command, args, env = {}) {
  execFileSync(command, args, { stdio: "inherit", env: { ...process.env, ...env } });
}

/**
 * What a command prints.
 * @param {string} command
 * @param {string[]} args
 */
export function output(command, args) {
  return execFileSync(command, args, { encoding: "utf8", maxBuffer: 1 << 26 }).trim();
}
