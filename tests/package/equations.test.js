// Typed Thue equations, against PARI/GP's `thue` and brute force.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as thue from "thue-explorer";
import { gp } from "./gp.js";
import { seededPicker } from "./random.js";

await thue.init();

const solve = (equation, more) => thue.solveThue({ equation, ...more });
const pairs = (equation) => solve(equation).found.join(" ");

test("random cubics, quartics and reducible forms agree with gp's thue", () => {
  const pick = seededPicker(11);
  const small = () => pick([-7, -4, -3, -2, -1, 0, 0, 1, 1, 2, 3, 5, 9]);
  const form = (n) =>
    Array.from({ length: n + 1 }, (_, i) => `(${small()})*x^${n - i}*y^${i}`).join(" + ");
  // The last has two roots just off the real line, and the solutions lie beside them.
  const shapes = [
    () => form(3),
    () => form(4),
    () => `(${form(1)})*(${form(2)})`,
    () => `(${form(2)})*(${form(2)})`,
    () => `(${form(1)})*(${form(3)})`,
    () => `(7*x - 5*y)^2*(${form(1)})*20 + y^3`,
  ];
  const lines = [];
  const seen = { factors: 0, units: 0, imprimitive: 0, none: 0 };
  while (lines.length < 180) {
    const F = shapes[lines.length % shapes.length]();
    const [x, y] = pick([
      [5, 7],
      [2, 4],
      [small(), small()],
      [small(), 1],
    ]);
    const m =
      new Function("x", "y", `return ${F.replaceAll("^", "**")}`)(x, y) + pick([0, 0, 0, 1]);
    let answer;
    try {
      answer = m !== 0 && solve(`${F} = ${m}`);
    } catch (error) {
      assert.match(error.message, /infinitely many|no unknowns|only one unknown/, F);
    }
    if (!answer) continue;
    assert.ok(answer.complete, F);
    if (answer.method in seen) seen[answer.method]++;
    seen.none += answer.found.length === 0;
    seen.imprimitive += answer.found.some((pair) => pair.every((integer) => integer % 2 === 0));
    // A shear makes the coefficient of the highest power of x other than 0, as `thue` needs.
    const listed = answer.found.map((pair) => `[${pair}]`);
    lines.push(
      `F = ${F}; k = 0; while(!substvec(F, [x, y], [1, k]), k++); if(Set([[w[1], w[2] + k*w[1]] | w <- thue(thueinit(subst(F, y, 1 + k*x), 1), ${m})]) != Set([${listed}]), print(F, " = ", ${m}));`,
    );
  }
  assert.ok(
    Object.values(seen).every((count) => count > 10),
    JSON.stringify(seen),
  );
  assert.equal(
    gp(`default(debugmem, 0);\ndefault(parisizemax, 2^30);\n${lines.join("\n")}\nprint("done")`),
    "done\n",
  );
});

test("a change of variables with long entries moves the solutions and loses none", () => {
  const [a, b, c, d] = [10n ** 30n + 1n, 10n ** 30n, 10n ** 30n + 2n, 10n ** 30n + 1n];
  const moved = solve(`(${a}x + ${b}y)^3 - 48(${c}x + ${d}y)^3 = 320`).found.map((pair) =>
    pair.map(BigInt),
  );
  assert.deepEqual(moved.map(([x, y]) => `${a * x + b * y},${c * x + d * y}`).sort(), [
    "-4,-2",
    "1868,514",
  ]);
});

test("every spelling of a problem is read", () => {
  for (const text of [
    "1 = x³ − 2y³",
    "x^3 = 2y^3 + 1",
    "X^3 - 2Y^3 == 1",
    "-2b^3 + a^3 - 1",
    "x^3/2 - y^3 = 1/2",
    "sage: eq = x^3 - 2*y^3 == 1",
    "$\\alpha^3-2\\beta^3=1$",
    "x_1^3 - 2x_2^3 = 1",
  ]) {
    assert.equal(pairs(text), "-1,-1 1,0", text);
  }
  assert.equal(pairs("y^3 - 2x^3 = 1"), "-1,-1 0,1");
  assert.equal(pairs("X^3 + x^2y - 2xy^2 - y^3 = 7"), pairs("x^3 + x^2y - 2xy^2 - y^3 = 7"));
  const F = "x^3-2y^3";
  for (const text of [
    `abs(${F}) < 7`,
    `0 < |${F}| ≤ 6`,
    `6 >= |${F}|`,
    `-6 <= ${F} <= 6`,
    `\\left|${F}\\right| \\le 6.5`,
    `Abs[${F}] <= 6`,
  ]) {
    assert.equal(pairs(text), pairs(`|${F}| <= 6`), text);
  }
  assert.deepEqual([pairs(`|${F}| = 6`), pairs(`3 < |${F}| < 7`), pairs(F)], ["2,1", "2,1", "0,0"]);
});

test("a slip is refused with what it is", () => {
  for (const [text, message] of [
    ["x^3 - y^2 = 2x^2y", /degree 3 and of degree 2/],
    ["x^3 + y^3 = z^3", /third unknown/],
    ["x^3 = 8", /only one unknown/],
    ["x^3 - 2y^3 <= 5", /both sides/],
    ["|x^3 - 2y^3| > 5", /Write F = m/],
    ["|x^3 - 2y^3 - 1| < 5", /no constant term/],
    ["|x^3 - 2y^3| < 1", /No whole number/],
    ["x^101 - 2y^101 = 1", /limit of 100/],
  ]) {
    assert.throws(() => solve(text), { field: "equation", message }, text);
  }
});

test("a sound question that has no finite list, or is too large, is refused by its name", () => {
  const primes = "13*29*41*43*71*83*97*113*127*139*167*181";
  for (const [text, message, seeNumber = null] of [
    ["x^2 - 61y^2 = 1", /is Pell's equation, and has infinitely many/, "sqrt(61)"],
    ["x^2 - 2y^2 = 7", /generalised Pell equation, and has infinitely many/, "sqrt(2)"],
    ["(a^2 - ab - b^2)^3 = 125", /comes down to a\^2 - ab - b\^2 = 5/, "x^2 - x - 1"],
    ["|3x^2 - 7y^2| <= 100", /inequality of Pell's kind, and has infinitely many/, "3x^2 - 7"],
    [
      "x^2 - (10^30 + 57)y^2 = -1",
      /either no solution or infinitely many/,
      `sqrt(${10n ** 30n + 57n})`,
    ],
    ["6x + 10y = 4", /linear, and has infinitely many/],
    ["(x + y)^3 = 8", /comes down to x \+ y = 2, which is linear/],
    ["x^3 + y^3 = 0", /all along the line x \+ y = 0/],
    ["y^2 = x^3 - 2", /Mordell/],
    ["x^3 - 2y^3 = 2^a*3^b", /Thue–Mahler/],
    ["|x^3 - 2y^3| < 10^30", /more than 200,000 solutions/],
    [`x^3 + x^2y - 2xy^2 - y^3 = ${primes}`, /lattices/],
    ["10^9000x^3 - 3y^3 = 1", /limit of 20,000 digits/],
  ]) {
    assert.throws(
      () => solve(text),
      { field: "equation", message, outOfReach: true, seeNumber },
      text,
    );
  }
});

test("each answer names its method and what it rests on", () => {
  for (const [text, method, trusted] of [
    ["x^4 + y^4 = 3", "congruence", []],
    ["x^3 + y^3 = 1729", "factors", []],
    ["x^2 - 34y^2 = -1", "reduction", []],
    ["x^4 + y^4 = 17", "search", []],
    ["2 <= |x^3 - xy^2 + y^3| <= 4", "congruence", []],
    ["(x^19 - 2y^19)^2(x^23 - 3y^23) = -2", "liouville", []],
    ["x^2 + 3y^2 = 10^12 + 39", "search", [/Miller and Rabin/]],
    ["|(x^2 - 2y^2)(x^2 - 3y^2)| <= 5", "liouville", []],
    ["x^3 - 2y^3 = 1", "hypergeometric", [/Bennett/]],
    ["x^4 - 2y^4 = 1", "units", [/Matveev/, /Friedman/]],
  ]) {
    const answer = solve(text);
    assert.deepEqual([answer.method, answer.restsOn.length], [method, trusted.length], text);
    for (const [order, name] of trusted.entries()) assert.match(answer.restsOn[order], name);
  }
  assert.match(solve("x^3 - 2y^3 = 1").proof.latex, /Theorem 2 of .*Voutier.*docs\/theorems\.md/);
  assert.match(solve("2x^4 - 4y^4 = 2").proof.steps.join(), /At a solution of \$\|F\|=2\$/);
  assert.match(solve("x^3 + y^3 = 1729").proof.steps[0], /\$x\+y\$ divides \$1729=/);
});

test("every output names the unknowns as they were typed", () => {
  const { reading, unknowns, proof, found, passedOver } = solve("x^3 - 2w^3 = 3 \\tag{4}");
  assert.deepEqual(
    [reading, unknowns, found.join(" ")],
    ["-2w^3 + x^3 = 3", ["w", "x"], "-4,-5 -1,1"],
  );
  assert.match(passedOver.join(), /tag/);
  assert.match(proof.csv, /^w,x,F,status\r\n-4,-5,3,/);
  assert.match(proof.steps[0], /F\(w,x\)=-2w\^\{3\}\+x\^\{3\}/);
  assert.match(proof.gp, /x stands for the unknown w, and y for the unknown x/);
  assert.match(solve("α^3 - 2β^3 = 1").proof.steps[0], /^Write \$\(x,y\)\$ for the unknowns/);
});

test("a right side that does not factor is named, and no range is claimed", () => {
  const [p, q] = [10n ** 45n + 9n, 10n ** 47n + 33n];
  const product = solve(`x^2 - y^2 = ${p}*${q}`);
  assert.deepEqual([product.complete, product.found.length], [true, 8]);
  for (const [text, obstacle, number] of [
    [`x^2 - y^2 = ${p * q}`, "unfactored", p * q],
    ["x^2 - y^2 = 2^2203 - 1", "probablePrime", 2n ** 2203n - 1n],
  ]) {
    const { partial, ...answer } = solve(text);
    assert.deepEqual(
      [answer.complete, answer.searchedDigits, answer.method, answer.obstacle, answer.unfactored],
      [false, null, null, obstacle, `${number}`],
    );
    assert.ok(answer.found.length > 0);
    assert.match(partial.latex, /factor \$Z_\{\d\}\$/);
    assert.ok(answer.reason.includes(`${number}`.slice(0, 10)));
    for (const written of [partial.statement, partial.latex, partial.gp, partial.csv])
      assert.match(written, /not ruled out/);
  }
});

test("a list that is only searched says so everywhere, and can be taken further", () => {
  const tooLarge = "x^3 + (10^12 + 1)xy^2 - (10^19 + 7)y^3 = 1";
  const { solutions, proof, partial, complete, searchedDigits, status, reason, fieldDigits } =
    solve(tooLarge);
  assert.deepEqual(
    [solutions, proof, complete, searchedDigits, status, fieldDigits],
    [null, null, false, 1000, "none", 40],
  );
  assert.match(reason, /root near .*field is too large.*40 digits/);
  for (const text of [partial.statement, partial.latex, partial.gp, partial.csv])
    assert.match(text, /not ruled out/);
  assert.match(solve(tooLarge, { searchDigits: 30_000 }).partial.statement, /10\^\{30000\}/);
  assert.match(solve("(x^5 - xy^4 - y^5)^2 = 1", { fieldDigits: 2 }).reason, /exponent below 5 /);
  const limited = (digits) => solve("x^3 - xy^2 + y^3 = 1", { fieldDigits: digits }).complete;
  assert.deepEqual([0, 1, 2].map(limited), [false, false, true]);
});

test("random forms of degree 3 to 8 are completed, and agree with brute force and gp", () => {
  const pick = seededPicker(19);
  const random = (n) =>
    Array.from({ length: n + 1 }, (_, i) =>
      pick(i % n ? [-3, -2, -1, 0, 1, 2, 4] : [-2, -1, 1, 3]),
    );
  const special = [
    [1, 1, -4, -3, 3, 1], // cyclic
    [1, 1, -5, -4, 6, 3, -1],
    [1, 0, -4, 0, 2],
    [1, 0, -10, 0, 1], // Galois, with subfields
    [1, 0, -8, 0, 20, 0, -16, 0, 2],
    [1, 0, 0, -3, 0, 0, 1], // with a subfield
    [3, 0, -1, 0, 2, 0, -5],
  ];
  const forms = [...special, ...Array.from({ length: 60 }, (_, order) => random(3 + (order % 6)))];
  let byUnits = 0;
  const lines = forms.map((coefficients) => {
    const n = coefficients.length - 1;
    const at = (x, y) => coefficients.reduce((sum, c, i) => sum + c * x ** (n - i) * y ** i, 0);
    const m = at(pick([1, 2, 3, -2]), pick([0, 1, 1, 2])) || coefficients[0];
    const F = coefficients.map((c, i) => `(${c})*x^${n - i}*y^${i}`).join(" + ");
    const { complete, method, found } = solve(`${F} = ${m}`);
    assert.ok(complete, F);
    byUnits += method === "units";
    const range = Array.from({ length: 61 }, (_, offset) => offset - 30);
    const inBox = range.flatMap((y) => range.filter((x) => at(x, y) === m).map((x) => `${x},${y}`));
    const isInBox = (pair) => pair.every((integer) => Math.abs(integer) <= 30);
    assert.deepEqual(found.filter(isInBox).map(String), inBox, F);
    const listed = found.map((pair) => `[${pair}]`);
    return `if(Set(thue(thueinit(Pol([${coefficients}])), ${m})) != Set([${listed}]), print("${F} = ${m}"));`;
  });
  assert.ok(byUnits > 35, `${byUnits}`);
  assert.equal(
    gp(`default(debugmem, 0);\ndefault(parisizemax, 2^30);\n${lines.join("\n")}\nprint("done")`),
    "done\n",
  );
});

test("a form moved by a large matrix keeps its solutions, which are then far out", () => {
  const [a, b, c, d] = [10n ** 60n + 1n, 10n ** 60n, 10n ** 60n + 2n, 10n ** 60n + 1n];
  const [X, Y] = [`(${a}x + ${b}y)`, `(${c}x + ${d}y)`];
  const { found, method } = solve(`${X}^3 - ${X}*${Y}^2 + ${Y}^3 = 1`);
  const back = found
    .map((pair) => pair.map(BigInt))
    .map(([x, y]) => `${a * x + b * y},${c * x + d * y}`);
  assert.deepEqual([method, ...back.sort()], ["units", "-1,1", "0,1", "1,0", "1,1", "4,-3"]);
});

test("a named form keeps its answer, needs no bound, and goes on where its own method stops", () => {
  const form = (n, a, b) => ({ kind: "binomial", n, a, b });
  for (const bound of [undefined, 10]) {
    const { solutions, found } = thue.solveThue({ form: form(4, 1, 5), equals: 1, bound });
    assert.deepEqual([solutions.join(" "), found.length], ["1,0 -3,2 3,2", 6]);
  }
  assert.equal(
    thue.solveThue({ form: form(4, 1, -1), equals: "10^12", bound: "10^12" }).found.length,
    4,
  );
  assert.equal(
    thue.solveThue({ form: form(3, 1, -1), equals: 1729, bound: 1729 }).solutions.length,
    4,
  );
  const byUnits = thue.solveThue({ form: form(4, 1, 2), bound: 1 });
  assert.deepEqual([byUnits.method, byUnits.solutions.join(" ")], ["units", "1,0 -1,1 1,1"]);
  const weak = thue.solveThue({ form: form(4, 1, 2), bound: 1, fieldDigits: 0 });
  assert.deepEqual(
    [weak.solutions, weak.obstacle, weak.found.join(" "), weak.searchedDigits],
    [null, "weakMeasure", "1,0 -1,1 1,1", 1000],
  );
});

test("F = ±m is |F| = m, and a ± that covers only part of the right side is refused", () => {
  const { equation, found } = thue.solveThue({ equation: "|x^3 - 2y^3| = 6" });
  assert.ok(found.length > 0);
  for (const right of ["= ±6", "== \\pm 6", "= +/- 2*3", "= +−6"]) {
    const signed = thue.solveThue({ equation: `x^3 - 2y^3 ${right}` });
    assert.deepEqual([signed.equation, signed.found], [equation, found], right);
  }
  for (const right of ["= ±6 + 1", "= ±y^3", "<= ±6"]) {
    assert.throws(
      () => thue.solveThue({ equation: `x^3 - 2y^3 ${right}` }),
      { field: "equation" },
      right,
    );
  }
});
