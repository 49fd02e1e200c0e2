// A referee's check of the appendix to a proof by units: every figure is read from the LaTeX, and each step is redone in
// PARI/GP from the figures printed before it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gp } from "./gp.js";

const thue = await import("thue-explorer");
await thue.init();

const referee = readFileSync(new URL("unit-appendix.gp", import.meta.url), "utf8");

/** A formula of the appendix as PARI/GP reads it. */
const formula = (tex) =>
  tex
    .replaceAll("\\cdot ", "*")
    .replace(/(\d)(\\alpha)/g, "$1*$2")
    .replaceAll("\\alpha", "x")
    .replace(/e_\{(\d+)\}/g, "*E[$1]")
    .replace(/^\*/, "")
    .replace(/\^\{(-?\d+)\}/g, "^($1)");

const all = (text, pattern) => [...text.matchAll(pattern)].map((match) => match.slice(1));
const one = (text, pattern) => formula(text.match(pattern)[1]);
const list = (items) => `[${items.join(", ")}]`;
const figure = (text, name) =>
  one(text, new RegExp(`\\$${name}(?:=|\\\\leq |\\\\approx )([^$]*)\\$`));

function reduction(text) {
  const triples = all(text, /\$\((-?\d+,-?\d+,-?\d+)\)\$/g).map(([entries]) => `[${entries}]`);
  const figures = ["\\\\theta", "\\\\mu", "\\\\kappa", "W", "\\\\log y"].map((name) =>
    figure(text, name),
  );
  const kind = ["$N_0=0", "|N_0|>", "|S_0|>", "(A4)"].findIndex((words) => text.includes(words));
  return list([text.match(/\$b=(\d+)\$/)?.[1] ?? 0, list(triples), kind, ...figures]);
}

function cone(text, slope) {
  const names = [
    "\\\\Delta",
    "c",
    "V",
    "\\\\max\\|\\\\delta_l\\|",
    "\\\\max\\|\\\\lambda_l\\|",
    "L",
    "B",
  ];
  return list([
    slope,
    ...names.map((name) => figure(text, name)),
    `[${one(text, /\\delta\\approx\((.*?)\)/)}]`,
    text.match(/\$s=(\d+)\$/)?.[1] ?? 1,
    list(
      text
        .split("\\par")
        .filter((part) => part.includes("triples"))
        .map(reduction),
    ),
    one(text, /Hence \$y\\leq 10\^\{(\d+)\}/),
  ]);
}

/** The call that redoes a passage's appendix, for the primitive f. */
function redone(latex, f) {
  const plain = latex.replace(/\\allowbreak\s/g, "");
  const named = new Map(all(plain, /\$(Z_\{\d+\})=(\d+)\$/g));
  const [body, appendix] = plain.replace(/Z_\{\d+\}/g, (name) => named.get(name)).split("Appendix");
  const [working, witness] = appendix.split("The units and generators");
  const slopes = all(body, /\$K=([^$]*)\$/g).map(([slope]) => formula(slope));
  const each = (pattern) => list(all(witness, pattern).map(([tex]) => formula(tex)));
  const lattices = all(
    witness,
    /basis \$\((.*?)\)\$, \$\((.*?)\)\$:\n\$s_1=(.*?)\$,\n\$s_2=(.*?)\$,\n\$h=(\d+)\$ and \$\\gamma=e(?:\^h)?(.*?)\$/g,
  ).map(([u, v, s1, s2, h, rest]) =>
    list([`[${u}]`, `[${v}]`, s1, s2, h, `E -> ${formula(rest) || 1}`]),
  );
  const shared = [
    figure(body, "R"),
    one(working, /with \$m=(\d+)/),
    one(working, /N_\{\\max\}=(\d+)/),
    one(working, /\(n-2\)=(\d+)/),
    `[${one(working, /A_t\)=\((.*?)\)/)}]`,
    one(working, /\[C=(.*?)\\geq/),
  ];
  const cones = working.split("The figures").slice(1);
  return `redo(${[
    f,
    each(/\\omega_\{\d+\}=([^$]*)\$/g),
    each(/\$e_\{\d+\}=([^$]*)\$/g),
    `E -> ${each(/\$\\varepsilon(?:_\{\d+\})?=([^$]*)\$/g)}`,
    list(lattices),
    list(shared),
    list(cones.map((text, position) => cone(text, slopes[position]))),
  ].map((argument) => `(${argument})`)})`;
}

const verdict = (latex, f) => gp(`${referee}\nprint(${redone(latex, f)})\n`).trim();

for (const [equation, f, reductions] of [
  ["x^3 - 14y^3 = 1", "x^3 - 14", 1],
  ["x^3 - 47y^3 = 6", "x^3 - 47", 1],
  ["a^4 - 2b^4 = 49", "x^4 - 2", 4],
  ["x^3 - 7xy^2 + 5y^3 = 1", "x^3 - 7*x + 5", 3],
  ["3x^5 + x^2y^3 - 7y^5 = 3", "3*x^5 + x^2 - 7", 3],
]) {
  test(`each figure in the appendix for ${equation} follows from those before it`, () => {
    const { method, proof } = thue.solveThue({ equation });
    assert.equal(method, "units");
    assert.match(proof.latex, /Bilu and Hanrot/);
    assert.equal(verdict(proof.latex, f), String(reductions));
  });
}

test("a figure that is made too good is caught", () => {
  const { latex } = thue.solveThue({ equation: "x^4 - 2y^4 = 1" }).proof;
  for (const name of ["c", "V", "L", "B", "W"]) {
    const better = latex.replace(new RegExp(`\\$${name}=(\\d\\.\\d+)`), `$$${name}=0.05`);
    assert.notEqual(better, latex);
    assert.match(verdict(better, "x^4 - 2"), /user error/, name);
  }
});
