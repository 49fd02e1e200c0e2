// Changes each literal of a script's data in turn, and runs all the changed scripts in one gp.
import assert from "node:assert/strict";
import { gp, withoutProof } from "./gp.js";

/** Comments and strings are matched too, so that the digits in them are passed over. */
const TOKEN = /\\\\.*|"[^"]*"|(?<![\w.])\d+(?:\.\d+)?(?:e-?\d+)?/g;
const OF_CONSTANTS = /^ +(m|n|C|logD) = /;

/** The literal with `step` added to its last digit. */
function stepped(literal, step) {
  const [, whole, fraction = "", power = "0"] = literal.match(/(\d+)(?:\.(\d+))?(?:e(.*))?/);
  const digits = BigInt(whole + fraction) + step;
  return whole === literal ? `(${digits})` : `(${digits}e${power - fraction.length})`;
}

export const FEW_CHANGES = [(x) => stepped(x, 1n), (x) => stepped(x, -1n), (x) => `(-${x})`];
export const MANY_CHANGES = [
  ...FEW_CHANGES,
  (x) => stepped(x, 2n),
  (x) => `(2*${x})`,
  (x) => `(${x}/2)`,
  (x) => `(${x}\\10)`,
  (x) => `(-${x} - 1)`,
  () => "0",
  () => "1",
];

function changed(data, changes, spared) {
  return [...data.matchAll(TOKEN)].flatMap(({ 0: literal, index }) => {
    const [before, after] = [data.slice(0, index), data.slice(index + literal.length)];
    const start = before.slice(before.lastIndexOf("\n") + 1);
    if (!/^\d/.test(literal) || spared?.test(start)) return [];
    return changes.map((change) => ({
      data: before + change(literal) + after,
      label: `${start.trim().slice(-60)}«${change(literal)}»${after.split("\n")[0].slice(0, 20)}`,
    }));
  });
}

/** The same constants are proved only once. */
const REMEMBERING = `{
[proving, proved] = [prove_constants, Map()];
prove_constants = (m, n, C, logD, X, K0) -> my(key = [m, n, C, logD, X, K0]);
  if(mapisdefined(proved, key),
    print("The constants are proved: ", constants_name(m, n, C, logD), "."),
    proving(m, n, C, logD, X, K0); mapput(~proved, key, 1));
}`;

/**
 * The script itself and each changed one that is verified, with what it printed, how many were
 * refused, and those that had to be stopped, which have verified nothing. Without `proofs` the
 * constants are neither proved nor changed.
 */
export function survivors(script, { changes, proofs = false }) {
  const kept = proofs ? script : withoutProof(script);
  const [, functions, data] = kept.match(/^(.*)\n(\(verify\(\) =\n.*?\n\);)\n/s);
  const mutants = changed(data, changes, kept === script ? null : OF_CONSTANTS);
  const all = [{ data, label: "unchanged" }, ...mutants];
  const runs = all.map(({ data }, order) => {
    const run = `alarm(${order ? 120 : 0}); status = verify(); alarm(0); print("verified")`;
    return `{\n${data}\nprint("@@@");\niferr(${run}, problem, alarm(0); print(errname(problem)));\n}`;
  });
  const remembering = kept.includes("  prove_constants(") ? REMEMBERING : "";
  const input = `${functions}\n}\n${remembering}\n${runs.join("\n")}\n`;
  const [, ...outputs] = gp(input, ["-s", "256M"]).split("@@@\n");
  assert.equal(outputs.length, all.length, outputs.at(-1));
  const results = all.map((mutant, order) => ({ ...mutant, printed: outputs[order] }));
  const verified = results.filter(({ printed }) => /^verified$/m.test(printed));
  assert.equal(verified[0]?.label, "unchanged", outputs[0]);
  const stopped = results.filter(({ printed }) => printed.includes("e_ALARM"));
  const refused = all.length - verified.length - stopped.length;
  return { verified, refused, stopped: stopped.map(({ label }) => label) };
}
