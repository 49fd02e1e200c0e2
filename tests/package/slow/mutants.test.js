// Every kind of script, with each literal of its data changed in many ways.
import { test } from "node:test";
import * as thue from "thue-explorer";
import { FEW_CHANGES, MANY_CHANGES } from "../mutants.js";
import { assertFailsOrIsTrue } from "../printed.js";

await thue.init();

function sweep(label, script, options) {
  test(`each literal of ${label} fails or is true`, (context) => {
    const counts = assertFailsOrIsTrue(script(), { changes: MANY_CHANGES, ...options });
    context.diagnostic(JSON.stringify(counts));
  });
}

const ASSUMED = { C: "1e9", logD: "0.93" };
const typed = (text) => ({ kind: "typed", text });
const binomial = (n, a, b) => ({ kind: "binomial", n, a, b });

for (const problem of [
  ...[
    "x^3 - 2y^3 = 0",
    "x^4 + y^4 = 3",
    "7x^3 + 14y^3 = 5",
    "x^3 - 2y^3 = 313*10^30",
    "9 <= |2x^4 - 2xy^3 - 2y^4| <= 11",
    "x^2 - 34y^2 = -1",
    // Powers, divisors and repeated factors.
    "(x^4 + y^4)^2 = 4",
    "-3(x^2 + 2y^2)^3 = -81",
    "(x^2 + y^2)^2 = 4 + 300!",
    "(x^2 - 2y^2)(x^2 - 3y^2) = 2",
    "|x^3 + y^3| = 1729",
    "|x^2y| <= 6",
    // Sectors and lattices, with no root, Liouville's measure and routes.
    "x^4 + y^4 = 17",
    "x^2 + 3y^2 = 10^12 + 39",
    "|(x^2 - 2y^2)(x^2 - 3y^2)| <= 3",
    "x^3 - 11y^3 = 2",
    "x^3 - 2y^3 = 1",
    "3 <= |x^3 - 2y^3| <= 6",
    "x^3 - 2y^3 = 10^30",
    "x^3 + x^2y - 2xy^2 - y^3 = 1",
    // Units of rank 1, 2 and 3, and a right side that does not factor.
    "x^3 - xy^2 + y^3 = 1",
    "|2x^3 - 2xy^2 + 2y^3| <= 10",
    "x^4 - xy^3 - y^4 = 1",
    "x^5 - 4x^3y^2 + xy^4 + y^5 = 1",
    "x^2 - y^2 = 2^2203 - 1",
  ].map((equation) => ({ equation })),
  { equation: "x^3 - xy^2 + y^3 = 1", fieldDigits: 0, searchDigits: 20 },
  { form: { kind: "quartic", t: -6 }, bound: 40 },
  { form: binomial(4, 1, 5), bound: 11 },
  { form: binomial(4, 2, -3), bound: 40 },
  { form: binomial(5, -1, 33), bound: 40, equals: -1 },
  { form: binomial(3, 1, 2), bound: 6, constants: ASSUMED },
])
  sweep(JSON.stringify(problem), () => {
    const { proof, partial } = thue.solveThue(problem);
    return (proof ?? partial).gp;
  });

const THEOREM_1 = { kind: "quadratic", n: 5, t: 3, eta: [4002, -2], beta: [2, 2], gamma: [4, 2] };
const IN_FIELD = { kind: "radical", n: 4, t: -1, a: [402, 4], b: [402, -4] };

for (const [number, constants] of [
  [{ kind: "root", n: 7, t: -19, z: 19 }],
  [{ kind: "root", n: 6, t: -3000, z: 15 }],
  [{ ...THEOREM_1, m: 2, sign: "+" }],
  [{ ...THEOREM_1, m: 3, sign: "-" }, "proved"],
  [{ ...THEOREM_1, m: 1, t: -7, sign: "-" }],
  [{ kind: "radical", m: 2, n: 3, a: 128, b: 125 }, "proved"],
  [{ kind: "radical", m: 1, n: 3, a: 128, b: 125 }, ASSUMED],
  [{ kind: "radical", m: 1, n: 9, a: 1001, b: 1000 }],
  [{ kind: "radical", m: 1, n: 5, a: 7, b: 2 }],
  [{ ...IN_FIELD, m: 1 }],
  [{ ...IN_FIELD, m: 3 }, "proved"],
  [{ kind: "nthRoot", n: 4, a: 5 }],
  [{ kind: "nthRoot", n: 12, a: 8 }],
  [{ kind: "nthRoot", n: 5, a: "10^40 + 1", b: "10^40" }],
  ...["1 + 2^(1/3)", "2^(1/6)", "2cos(2pi/7)", "1 + 5^(1/4)/10^40", "2^(1/2) + 3^(1/2)"].map(
    (text) => [typed(text)],
  ),
])
  sweep(
    `the measure ${JSON.stringify([number, constants])}`,
    () => thue.measure({ number, constants }).gp,
    {
      number,
      constants,
    },
  );

for (const [number, exponent] of [
  [{ kind: "root", n: 7, t: -19, z: 19 }, "5.5"],
  [{ kind: "nthRoot", n: 4, a: 5 }, "3.2"],
  [{ ...THEOREM_1, m: 2, sign: "+" }, "3"],
  [{ kind: "radical", m: 1, n: 4, t: -3, a: [1001, 1001], b: [1000, 1000] }, "3.2"],
  [typed("1 + 2^(1/3)"), "2.8"],
  [typed("sqrt(2) + sqrt(3)"), "4.5"],
  [typed("sqrt(2)"), "2"],
  [typed("1/sqrt(3)"), "2"],
  [typed("2^(1/5)"), "5"],
])
  sweep(
    `the exponent ${exponent} for ${JSON.stringify(number)}`,
    () => thue.sharpen({ number, exponent }).gp,
  );

for (const text of ["2^(1/5)", "(1 + sqrt(5))/2"])
  sweep(`a range for ${text}`, () => thue.finiteRange({ number: typed(text), maxQ: "10^20" }).gp);
for (const text of ["2^(1/3)", "sqrt(61)", "355/113"])
  sweep(
    `the quotients of ${text}`,
    () => thue.continuedFraction({ number: typed(text), upTo: 50 }).gp,
  );
sweep("a denominator", () => thue.denominator({ m: 3, n: 13, r: 20 }).gp);
// These prove their constants, which takes far longer than all else in a script.
const PROVING = { proofs: true, changes: FEW_CHANGES };
sweep("the constants", () => thue.provedConstants({ m: 2, n: 5, logD: "2" }).gp, PROVING);
const REFLECTED = { number: { kind: "radical", m: 2, n: 3, a: 128, b: 125 }, constants: "proved" };
sweep("a measure with its constants", () => thue.measure(REFLECTED).gp, {
  ...PROVING,
  ...REFLECTED,
});
