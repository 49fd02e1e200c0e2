// The PARI/GP scripts of Thue equations: each kind of argument is verified, and can fail.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as thue from "thue-explorer";
import { assertAccepted, assertRejected, withoutProof } from "./gp.js";
import { countOnPage } from "./printed.js";

await thue.init();

function solved(equation, more) {
  const { proof, partial } = thue.solveThue({ equation, ...more });
  const report = proof ?? partial;
  return { report, script: withoutProof(report.gp) };
}

const FIRST_LISTED = /listed = \[\[-?\d+,\s+-?\d+\],?/;

test("gp verifies each kind of list, and fails with one solution dropped or added", () => {
  for (const [equation, more] of [
    ["x^3 - 48y^3 = 320"],
    ["x^6 - 2y^6 = 2638"],
    ["x^3 + x^2y - 2xy^2 - y^3 = 1"],
    ["|x^4 - x^3y - 6x^2y^2 + xy^3 + y^4| <= 300"],
    ["100 <= |x^3 - 2y^3| <= 200"],
    ["|(x^2 - 2y^2)(x^2 - 3y^2)| <= 20"],
    ["|x^2y| <= 30"],
    ["x^4 + y^4 = 17"],
    ["x^3 - 2y^3"],
    // Divisors, and powers of a form.
    ["(x^2 - 2y^2)(x^2 - 3y^2) = 2"],
    ["xy(x - y)(x + 3y) = 10"],
    ["|x^3 + y^3| = 87539319"],
    ["(2x + y)^5(4x^3 - 2x^2y + 3xy^2 - 17y^3) = 128"],
    ["-3(x^3 - 2y^3)^3 = 648"],
    ["(x^4 + y^4)^2 = 4"],
    // Lattices.
    ["6x^3 - 12y^3 = 6*10^30"],
    ["x^4 + xy^3 + y^4 = 2987738219583072390510298275139382121"],
    ["x^2 + 3y^2 = 10^12 + 39"],
    // Units.
    ["x^3 - xy^2 + y^3 = 1"],
    ["|3x^5 - 6y^5| <= 150"],
    ["x^3 - xy^2 - y^3 = 978190146105508961396679277375223"],
    ["x^3 - xy^2 + y^3 = 1", { fieldDigits: 0 }],
  ]) {
    const { script, report } = solved(equation, more);
    const printed = assertAccepted(script);
    assert.ok(printed.includes(` ${countOnPage(report)}\n`), printed);
    assertRejected(script, ["listed = [", "listed = [[123, 45], "], "not a solution");
    assertRejected(script, [FIRST_LISTED, "listed = ["], "one is missing");
  }
});

test("gp verifies each proof that there is no solution, and fails where there is one", () => {
  for (const [equation, change, complaint] of [
    ["x^4 + y^4 = 20^30 + 3", [/right = \d+/, "right = 0"], "there is a solution modulo"],
    ["1009x^3 + 2018y^3 = 5", ["right = 5", "right = 1009"], "there is a solution modulo"],
    ["x^3 - 2y^3 = 313*10^30", [/= 313(?=0)/g, "= 30664297"], "modulo the powers of 313"],
    ["9 <= |2x^4 - 2xy^3 - 2y^4| <= 11", ["least = 9", "least = 2"], "a size has a lattice"],
    ["x^2 - 34y^2 = -1", ["right = -1", "right = 1"], "there is a solution"],
    ["(x^4 + y^4)^2 = 4 + 300!", [/right = \d+/, "right = 4"], "is such a power"],
  ]) {
    const { script } = solved(equation);
    assert.match(assertAccepted(script), / has no solution in integers\.$/m);
    assertRejected(script, change, complaint);
  }
});

test("gp trusts no prime, measure or lattice that the script gives it", () => {
  const large = solved("x^3 - 2y^3 = 10^30").script;
  assertRejected(large, ["given = [2, 5]", "given = [2]"], "a prime of the right side is missing");
  assertRejected(large, ["given = [2, 5]", "given = [10]"], "is not prime");
  assertRejected(large, [/^ +bound_by_measure.*/m, ""], "has no bound");
  assertAccepted(thue.solveThue({ equation: "x^3 + x^2y - 2xy^2 - y^3 = 1" }).proof.gp);

  const { script } = solved("|x^3 - xy^2 + y^3| <= 4");
  assert.doesNotMatch(script, /nfinit|thue\(/);
  const withFive = script.replace("M = 4", "M = 5");
  assertRejected(withFive, ["given = [2, 3]", "given = [2, 3, 5]"], "lattice");
});

test("gp takes only integers for a witness's places and elements", () => {
  const { script } = solved("3x^5 - x^2y^3 + 7y^5 = 9");
  assertRejected(script, [/(modulo p\]\.\s+\[\[\d+, )/, "$1 1/2 + "], "a place is malformed");
  assertRejected(script, [/(of the integers\.\s+\[\[)/, "$1 x/2 + "], "an element is malformed");
});

test("a script derives everything from its one right side, and prints what it has proved", () => {
  const { script } = solved("x^3 - 11y^3 = 2");
  assertRejected(script, ["right = 2", "right = -3"], "FAILED");
  const printed = assertAccepted(script.replace("right = 2", "right = -2"));
  assert.match(printed, /^x\^3 - 11\*y\^3 = -2 has no solution in integers\.$/m);
  const three = solved("x^3 - 11y^3 = 3").script;
  assertRejected(three, ["right = 3", "right = -3"], "not a solution");
  assertRejected(three, [/listed = .*/, "listed = [];"], "one is missing");
  assertRejected(script, ["11*y^3", "11*y^2"], "not a form");
  assertRejected(solved("x^4 + y^4 = 3").script, ["right = 3", "right = 0"], "FAILED");
  assert.match(
    assertAccepted(solved("|x^3 - 2y^3| = 1").script),
    /= \+-1 has exactly 4 solutions in integers, or exactly 2 solutions counting/,
  );
});

test("a script checks and prints the bounds and counts of the written proof", () => {
  const lowered = (pattern) => [pattern, (_, before, figure) => `${before}${figure} - 1`];
  for (const [problem, bound, changes] of [
    [
      { equation: "x^3 - 2y^3 = 10^30" },
      /<10\^\{([\d.]+)\}\$\. The first/g,
      [
        [lowered(/(figures = \[)([\d.]+)/), "kappa or c is too small"],
        [lowered(/(figures = \[[\d.]+, )([\d.]+)/), "kappa or c is too small"],
        [lowered(/(figures = \[.*, )([\d.]+)/), "bound is too small"],
        [[/(\], [\d.]+)\]\]\);/, "$1 + 1]]);"], "wrong K"],
        [[/places = (\d+)/, "places = $1 - 2"], "outside the cones"],
      ],
    ],
    [
      { form: { kind: "quartic", t: -6 }, bound: 40 },
      /<10\^\{([\d.]+)\}\$\. The first/g,
      [
        [["K = ", "K = 1.001*"], "K is too large"],
        [[/last = (\d+)/, "last = $1 - 2"], "ends too soon"],
      ],
    ],
    [
      { equation: "x^4 - xy^3 - y^4 = 1" },
      /the reduction gives \$y\\leq 10\^\{(\d+)\}/g,
      [
        [[/figures = \[/, "figures = [0.99*"], "R or N is too small"],
        [lowered(/(figures = \[[\d.]+, )(\d+)/), "R or N is too small"],
        [[/\d+(?=,\s+\d+\];\s+\\\\ Each lattice)/, "$&*999/1000"], "first bound is too small"],
        [lowered(/()(\d+)(?=\];\s+\\\\ Each lattice)/), "stated bound is too small"],
      ],
    ],
  ]) {
    const { proof } = thue.solveThue(problem);
    const [script, steps] = [withoutProof(proof.gp), proof.steps.join(" ")];
    const figures = (text, pattern) => [...text.matchAll(pattern)].map(([, x]) => Number(x));
    const printed = figures(assertAccepted(script), /<= 10\^([\d.]+)\*gcd/g);
    assert.ok(printed.length > 0);
    assert.deepEqual(printed, figures(steps, bound));
    const counts = figures(steps, /The first (\d+) convergents/g);
    assert.ok(script.includes(`counts = [${counts.join(", ")}];`));
    assertRejected(script, ["counts = [", "counts = [-3 + "], "convergents end too soon");
    for (const [change, complaint] of changes) assertRejected(script, change, complaint);
  }
});

test("a script names Voutier exactly where it uses his theorems", () => {
  const named = ["x^3 - 2y^3 = 1", "x^3 - xy^2 + y^3 = 1", "x^4 + y^4 = 17", "x^3 + y^3 = 9"].map(
    (equation) => {
      const { proof, method } = thue.solveThue({ equation });
      assert.equal(proof.gp.includes("Voutier"), method === "hypergeometric", equation);
      return proof.gp.includes("Voutier");
    },
  );
  assert.deepEqual(named, [true, false, false, false]);
});
