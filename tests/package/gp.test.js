// The exported scripts in real PARI/GP, which is also an independent check on the numbers.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as thue from "thue-explorer";
import { assertAccepted, assertRejected, gp, gpFile, withoutProof } from "./gp.js";

await thue.init();

let seed = 1909;
/** A seeded whole number from `least` to `most`. */
function between(least, most) {
  seed = (seed * 48271) % 2147483647;
  return least + (seed % (most - least + 1));
}

function randomNumber(order) {
  const [m, n] = [
    [1, 3],
    [1, 4],
    [3, 4],
    [2, 5],
    [1, 6],
    [3, 7],
    [1, 13],
    [5, 12],
  ][between(0, 7)];
  const [t, size] = [
    [-15, -7, -4, -1, 2, 5, 12, 45][between(0, 7)],
    10 ** between(1, 7) + between(1, 999),
  ];
  const pair = () => [2 * between(-9, 9), 2 * between(1, 9)];
  const [x, y] = [2 * size, 2 * between(1, 4)];
  return [
    () => ({ kind: "root", n, t: -between(1, 300), z: between(-40, 40) }),
    () => thue.convergent({ n: between(4, 7), k: 1, index: between(1, 60) }).measure.number,
    () => ({
      kind: "quadratic",
      m,
      n,
      t,
      eta: [size * n, -between(1, 6) * n ** between(0, 2)],
      beta: pair(),
      gamma: pair(),
      sign: "+-"[between(0, 1)],
    }),
    () => ({ kind: "radical", m, n, a: size + between(1, 30), b: size }),
    () => ({ kind: "radical", m, n, t: -Math.abs(t), a: [x, y], b: [x, -y] }),
    () => ({ kind: "nthRoot", n, a: between(2, 40), b: between(1, 9) }),
  ][order % 6]();
}

test("gp recomputes E, Q, κ and c for seeded numbers of every kind", () => {
  const statuses = [];
  for (let order = 0; order < 240; order++) {
    let measure;
    try {
      measure = thue.measure({
        number: randomNumber(order),
        constants: order % 5 < 2 ? "proved" : undefined,
      });
    } catch (error) {
      assert.ok(error.field, error);
      continue;
    }
    const printed = assertAccepted(withoutProof(measure.gp));
    for (const [name, real] of [
      ["E", measure.E],
      ["Q", measure.Q],
      ["kappa", measure.kappa],
      ["log10(c)", measure.log10c],
      ["alpha", measure.alpha],
    ]) {
      const theirs = printed.split("\n").find((line) => line.startsWith(`${name} = `));
      if (!real || real.lo === "0") continue;
      const ratio = Number(theirs.split(" = ")[1].replace(" ", "")) / Number(real.lo);
      assert.ok(Math.abs(ratio - 1) < 1e-10, `${name} of ${JSON.stringify(measure.number)}`);
    }
    statuses.push(measure.status);
  }
  for (const status of ["explicit", "asymptotic", "none"])
    assert.ok(statuses.filter((seen) => seen === status).length > 15);
});

test("gp confirms the degree, and rejects a measure that is made too strong", () => {
  for (let order = 0; order < 40; order++) {
    const [n, t] = [between(4, 16), -[1, 2, 3, 5, 7, 11, 13, 15, 28, 6][between(0, 9)]];
    const { degree, root } = thue.measure({
      number: { kind: "root", n, t: t * 10_000, z: between(1, 700) * 2 + 1 },
    });
    const alpha = `sqrt(${-t})*tan((${n - root.ell})*Pi/${2 * n})`;
    const factors = `factor(sum(j = 0, ${n}\\2, binomial(${n}, 2*j)*(${t})^j*x^(${n} - 2*j)))[, 1]~`;
    assert.equal(
      gp(`[poldegree(f) | f <- ${factors}, abs(subst(f, x, ${alpha})) < 1e-12]`).trim(),
      `[${degree}]`,
    );
  }
  const script = withoutProof(thue.convergent({ n: 4, k: 1, index: 1000 }).measure.gp);
  assertAccepted(script);
  assertRejected(
    script,
    ["exponent_stated = 2.00182", "exponent_stated = 2.00181"],
    "the exponent is too small",
  );
  assertRejected(script, [/c_stated = \[/, "c_stated = [0.98*"], "c is too small");
});

test("gp proves sharpened inequalities from scratch, and rejects falsified ones", () => {
  const cases = [
    { number: { kind: "root", n: 7, t: -19, z: 19 }, exponent: "4.6" },
    { number: { kind: "member", n: 5, k: 2, b: 208010 }, exponent: "2.9" },
    {
      number: {
        kind: "quadratic",
        m: 2,
        n: 5,
        t: 3,
        eta: [4002, -2],
        beta: [2, 2],
        gamma: [4, 2],
        sign: "+",
      },
      exponent: "13/5",
    },
    { number: { kind: "nthRoot", n: 4, a: 5 }, exponent: "2.8" },
    {
      number: { kind: "radical", m: 1, n: 4, t: -3, a: [1001, 1001], b: [1000, 1000] },
      exponent: "2.78",
    },
    {
      number: { kind: "nthRoot", n: 3, a: 2 },
      exponent: "2.5",
      constants: { C: "1e9", logD: "0.93" },
    },
  ];
  for (const { gp: whole, certificate } of cases.map(thue.sharpen)) {
    const script = withoutProof(whole);
    assertAccepted(script);
    assertRejected(
      script,
      [`constant = ${certificate.constant}`, `constant = ${certificate.ceiling}`],
      "fails at convergent",
    );
    assertRejected(script, [/^ +lambda = [^;]+/m, "lambda = 2.01"], "not above kappa + 1");
  }
});

test("gp expands continued fractions and denominators again", () => {
  for (const polynomial of [
    "x^3 - 8x - 10",
    "(7x - 22)^2(x^2 + 1)",
    "x^9 - 2(1000x - 1)^2",
    "x^2 - 61",
    "x",
  ]) {
    const { gp: script } = thue.continuedFraction({
      number: { kind: "polynomial", polynomial, index: 0 },
      upTo: 3000,
    });
    assertAccepted(script);
    assertRejected(script, ["total = ", "total = 1 + "], "the quotients differ");
  }
  const { gp: script } = thue.denominator({ m: 3, n: 13, r: 674 });
  assertAccepted(script);
  assertRejected(script, ["stated = ", "stated = 2*"], "the denominator differs");
});

const FORMS = [
  [{ kind: "quartic", t: -6 }, "x^4 - 36*x^2 + 36"],
  [{ kind: "quartic", t: -51 }, "x^4 - 306*x^2 + 2601"],
  [{ kind: "quartic", t: -600 }, "x^4 - 3600*x^2 + 360000"],
  [{ kind: "binomial", n: 4, a: 1, b: 5 }, "x^4 - 5"],
  [{ kind: "binomial", n: 4, a: 82, b: 1 }, "82*x^4 - 1"],
  [{ kind: "binomial", n: 4, a: 2, b: -3 }, "2*x^4 + 3"],
  [{ kind: "binomial", n: 3, a: 1, b: 2 }, "x^3 - 2"],
  [{ kind: "binomial", n: 5, a: 1, b: 3 }, "x^5 - 3"],
  [{ kind: "binomial", n: 5, a: -1, b: 33 }, "-x^5 - 33"],
];

test("solutions agree with gp's thue for every right-hand side", () => {
  for (const [form, polynomial] of FORMS) {
    const each = `concat([thue(T, m) | m <- [-120..120], m])`;
    const sorted = `vecsort(Set([v | v <- ${each}, v[2] > 0 || (v[2] == 0 && v[1] > 0)]), [2, 1])`;
    const theirs = JSON.parse(gp(`T = thueinit(${polynomial}, 1); print(${sorted})`));
    assert.deepEqual(
      thue.solveThue({ form, bound: 120 }).solutions.map((pair) => pair.map(Number)),
      theirs,
      polynomial,
    );
  }
});

test("gp solves each inequality from scratch, and notices a missing solution", () => {
  for (const [form] of FORMS) {
    const script = withoutProof(thue.solveThue({ form, bound: 20_000 }).proof.gp);
    assertAccepted(script);
    assertRejected(script, ["listed = [[1, 0], ", "listed = ["], "the list of solutions is wrong");
    for (const twice of ["[-1, 0]", "[1, 0]"])
      assertRejected(script, ["listed = [", `listed = [${twice}, `], "twice");
  }
  const equation = thue.solveThue({
    form: { kind: "binomial", n: 5, a: "10^12+1", b: "10^12" },
    bound: 1,
    equals: -1,
  });
  assert.deepEqual(equation.solutions, [["-1", "-1"]]);
  assertAccepted(equation.proof.gp);
});

test("a script works however it is run, and a failure exits with 1", () => {
  const whole = thue.sharpen({ number: { kind: "root", n: 7, t: -19, z: 19 }, exponent: "4.6" }).gp;
  const script = withoutProof(whole);
  const READ = 'read("script.gp");\n';
  assert.match(`${gpFile(whole, READ)}`, /constants are proved.*verified.*,0$/s);
  for (const how of ["file", READ, "\\r script.gp\n"]) {
    assert.match(`${gpFile(script, how)}`, /verified\. Status: explicit\.\n,0$/);
    assert.match(
      `${gpFile(script.replace("constant = 0.0", "constant = 0.1"), how)}`,
      /FAILED.*,1$/s,
    );
  }
  const large = script.replace("  m = 1;", "vector(10^6, i, i); m = 1;");
  assert.match(`${gpFile(large, "file")}`, /verified.*,0$/s);
  assert.match(`${gpFile(large, READ + READ)}`, /read it once more.*verified.*,0$/s);
});

test("a script refuses constants exactly where the product refutes them", () => {
  const cube = { kind: "nthRoot", n: 3, a: 2 };
  const thirteenth = { kind: "radical", m: 3, n: 13, a: 1001, b: 1000 };
  const script = (number, C, logD) => thue.measure({ number, constants: { C, logD } }).gp;
  assert.match(gp(script(cube, "1e299", "0.3")), /FAILED.*below Chudnovsky's limit/s);
  assert.match(gp(script(thirteenth, "1.039e16", "2.21")), /FAILED.*fail at r = 674/s);
  assertAccepted(script(thirteenth, "1.0392e16", "2.21"));
  for (const a of [131, 134, 140, 152]) {
    const number = { kind: "radical", m: 1, n: 3, a, b: 125 };
    const { refutedAt, gp: hopeful } = thue.measure({
      number,
      constants: { C: 500, logD: "0.93" },
    });
    assert.match(gp(hopeful), new RegExp(`FAILED.*fail at r = ${refutedAt}\\b`, "s"));
  }
});

test("gp proves the constants by itself, and fails with too small a C", () => {
  for (const [m, n, logD] of [
    [1, 3, "0.93"],
    [3, 8, "2.3"],
    [7, 12, "3.4"],
  ]) {
    const { gp: script, C } = thue.provedConstants({ m, n, logD });
    assert.match(assertAccepted(script), /constants are proved/);
    assertRejected(script, [`C = ${C};`, `C = 0.98*${C};`], "C is too small at r = ");
  }
  const { gp: script } = thue.provedConstants({ m: 1, n: 3, logD: "1" });
  assertRejected(script, [/^ +C = .*\n.*/m, "C = 1e300; logD = 0.907;"], "does not close");
  const cube = thue.sharpen({
    number: { kind: "radical", m: 2, n: 3, a: 128, b: 125 },
    exponent: "2.5",
  }).gp;
  assert.match(assertAccepted(cube), /constants are proved/);
  assertRejected(cube, [/^ +C = /m, "C = 1/2*"], "C is too small");
});

test("a script has short lines, one statement on each, and functions that keep to themselves", () => {
  const typed = (text) => ({ kind: "typed", text });
  const cube = { kind: "nthRoot", n: 3, a: 2 };
  const scripts = [
    thue.sharpen({ number: typed("1 + 2^(1/3)"), exponent: "2.6" }).gp,
    thue.measure({ number: typed("2^(1/2) + 3^(1/2)") }).gp,
    thue.measure({ number: typed("2cos(2pi/7)") }).gp,
    thue.measure({ number: cube, constants: { C: "1e9", logD: "0.93" } }).gp,
    thue.continuedFraction({ number: cube, upTo: 100 }).gp,
    thue.denominator({ m: 1, n: 3, r: 20 }).gp,
    thue.solveThue({ equation: "|x^3 - xy^2 + y^3| <= 5" }).proof.gp,
    withoutProof(thue.solveThue({ form: FORMS[0][0], bound: 40 }).proof.gp),
  ];
  for (const script of scripts) {
    for (const line of script.split("\n")) {
      assert.ok(line.length <= 100, line);
      assert.doesNotMatch(line.replace(/\\\\.*|"[^"]*"|\[.*\]/g, ""), /;\s*\S/);
    }
    // A function that assigns to a variable which is not its own gives that name a value.
    const [functions, data] = script.split("\n(verify() =");
    const assigned = (text) =>
      new Set(text.replace(/\\\\.*|"[^"]*"/g, "").match(/\b\w+(?= [+*]?= )/g));
    const shared = ["LOG_UNIT", "AS_ONE", "recovers", "is_ready"];
    // A local name may hide a function.
    const isFunction = (name) => name === "powers" || functions.includes(`\n(${name}(`);
    const names = [...assigned(functions)].filter(
      (name) => !shared.includes(name) && !isFunction(name),
    );
    const own = names.filter((name) => !new RegExp(`\\b${name}\\b`).test(data));
    const probes = own.map((name) => `if(Str(${name}) != "${name}", print("leaked ${name}"));`);
    assert.doesNotMatch(assertAccepted(`${script}${probes.join("\n")}\n`), /leaked/);
  }
});
