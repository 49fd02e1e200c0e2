// No argument is dropped in silence: it is honoured, or refused by name.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import * as thue from "thue-explorer";

await thue.init();
const SPORADIC = { kind: "root", n: 7, t: -19, z: 19 };
const CUBE_ROOT = { kind: "nthRoot", n: 3, a: 2 };
const FAMILY = { n: 4, k: 1 };
const QUARTIC = { kind: "quartic", t: -6 };
const GRID = { x: [0, 4], y: [1, 9], columns: 50, rows: 50 };
const PAIR = { C: "1e9", logD: 2 };
const equation = "x^3 - 2y^3 = 1";
const scan = (closedForm) =>
  thue.scanFamily({ ...FAMILY, from: 1, to: 5000, grid: { ...GRID, closedForm } });

const folder = new URL("../samples/", import.meta.url);
const certificates = readdirSync(folder)
  .filter((name) => name.startsWith("certificate"))
  .map((name) => readFileSync(new URL(name, folder)));

test("a key that would change the question is refused by name", () => {
  for (const [call, argument, field] of [
    ["solveThue", { equation, form: QUARTIC, bound: 5 }, "form"],
    ["solveThue", { equation, bound: 5 }, "bound"],
    ["solveThue", { equation, equals: 0 }, "equals"],
    ["solveThue", { form: { ...QUARTIC, n: 5 }, bound: 5 }, "n"],
    ["solveThue", { form: { kind: "binomial", n: 3, a: 1, b: 2, t: 3 }, bound: 5 }, "t"],
    ["familyMember", { ...FAMILY, b: 35, constants: PAIR }, "C"],
    ["convergent", { ...FAMILY, index: 3, constants: PAIR }, "C"],
    ["scanFamily", { ...FAMILY, from: 1, to: 9, constants: PAIR }, "C"],
    ["measure", { number: { ...CUBE_ROOT, m: 2 } }, "m"],
    ["measure", { number: { ...SPORADIC, index: 0 } }, "index"],
    ["measure", { number: { ...SPORADIC, text: "2^(1/3)" } }, "text"],
    ["measure", { number: { kind: "member", ...FAMILY, b: 35, a: 7 } }, "a"],
    ["measure", { number: { kind: "member", ...FAMILY, b: 35, index: 5 } }, "index"],
    ["identify", { number: { kind: "typed", text: "2", polynomial: "x^2-2" } }, "polynomial"],
    ["bestMeasure", { number: SPORADIC, constants: PAIR }, "constants"],
    ["search", { fromN: 7, toN: 7, maxT: 9, convergents: 1, constants: "proved" }, "constants"],
    ["bestRadical", { m: 2, n: 3, a: 2 }, "m"],
    ["bestRadical", { n: 3, a: 3, b: Symbol("2") }, "b"],
    ["bestRadical", { n: 3, a: 3, b: () => 2 }, "b"],
    ["bestRadical", { n: 3, a: 3, b: new Date(Number.NaN) }, "b"],
    ["bestRadical", { n: 3, a: 3, b: new Array(2 ** 32 - 1) }, "b"],
    ["measure", { number: SPORADIC, onProgress: true }, "onProgress"],
    ["denominator", { m: 1, n: 4, r: 3, onProgress: "log" }, "onProgress"],
    ["checkCertificate", { certificate: certificates[0], onprogress() {} }, "onProgress"],
  ]) {
    const expected = { field, suggestion: null, outOfReach: false, seeNumber: null };
    assert.throws(() => Reflect.get(thue, call)(argument), expected, `${call} ${field}`);
  }
  for (const flag of ["true", "false", 2, {}, () => true])
    assert.throws(() => scan(flag), { field: "closedForm" });
});

test("a key that repeats what the others say, or is left empty, is accepted", () => {
  const member = thue.familyMember({ ...FAMILY, b: 35, onProgress: false });
  assert.deepEqual(thue.measure({ number: { kind: "member", ...member } }), member.measure);
  assert.deepEqual(
    thue.measure({ number: { ...CUBE_ROOT, m: 1, t: null, z: undefined } }),
    thue.bestRadical({ m: "1", n: 3, a: 2 }).measure,
  );
  assert.deepEqual(
    thue.bestMeasure({ number: CUBE_ROOT, constants: "proved" }),
    thue.bestMeasure({ number: CUBE_ROOT }),
  );
  const quartic = thue.solveThue({ form: { ...QUARTIC, n: 4 }, bound: 1000, equation: null });
  assert.equal(quartic.solutions.length, 35);
});

test("1 and 0 are true and false, and an inherited key counts", () => {
  assert.deepEqual([scan(1), scan(0)], [scan(true), scan(false)]);
  assert.notDeepEqual(scan(1), scan(0));
  const inheriting = Object.assign(Object.create({ b: 2 }), { n: 3, a: 3 });
  assert.equal(thue.bestRadical(inheriting).measure.number.b, "2");
});

test("an unknown key is not looked at, at any depth", () => {
  const littered = (value) => {
    if (Array.isArray(value)) return value.map(littered);
    if (typeof value !== "object") return value;
    const copy = Object.fromEntries(
      Object.entries(value).map(([key, inner]) => [key, littered(inner)]),
    );
    copy.self = copy;
    // Another function takes this key.
    return Object.defineProperty(copy, "maxT", { enumerable: true, get: assert.fail });
  };
  for (const [call, argument] of [
    ["measure", { number: SPORADIC, constants: PAIR }],
    ["scanFamily", { ...FAMILY, from: 1, to: 99, grid: GRID, constants: { logD: "1.6" } }],
    ["solveThue", { form: QUARTIC, bound: 9 }],
  ])
    assert.deepEqual(
      Reflect.get(thue, call)(littered(argument)),
      Reflect.get(thue, call)(argument),
    );
  for (const file of certificates) {
    const verdict = thue.checkCertificate(littered({ certificate: JSON.parse(file) }));
    assert.deepEqual(verdict, thue.checkCertificate({ certificate: file }));
    assert.equal(thue.identify({ number: verdict.claim.number }).degree >= 2, true);
  }
});

test("a whole result of sharpen is checked by its certificate", () => {
  const result = thue.sharpen({ number: CUBE_ROOT, exponent: 3.5 });
  const verdict = thue.checkCertificate({ certificate: result });
  assert.equal(verdict.valid, true);
  assert.deepEqual(verdict, thue.checkCertificate(result));
});

test("a circular value of a known key is refused by that key", () => {
  const list = [];
  list.push(list, list);
  assert.throws(() => thue.familyMember({ ...FAMILY, b: list }), { field: "b" });
  const number = { ...SPORADIC };
  number.z = number;
  assert.throws(() => thue.measure({ number }), { field: "z" });
});

test("a key that belongs inside number or constants is refused beside them", () => {
  const number = { kind: "typed", text: "x^3 - 3x + 1" };
  for (const call of [thue.identify, thue.finiteRange])
    assert.throws(() => call({ number, index: 0 }), { field: "index" });
  assert.throws(() => thue.measure({ number, logD: 2 }), { field: "logD" });
  assert.throws(() => thue.bestRadical({ n: 3, a: 2, C: 10 }), { field: "C" });
  assert.throws(() => thue.provedConstants({ m: 1, n: 3, constants: { logD: 2 } }), {
    field: "constants",
  });
});

test("input past a limit is out of reach, and input that makes no sense is not", () => {
  const typed = (text) => ({ kind: "typed", text });
  const number = typed("2^(1/3)");
  for (const [call, argument, field, outOfReach] of [
    [thue.continuedFraction, { number, upTo: 10 ** 9 }, "upTo", true],
    [thue.continuedFraction, { number, upTo: -1 }, "upTo", false],
    [thue.denominator, { m: 1, n: 201, r: 1 }, "n", true],
    [thue.denominator, { m: 1, n: 2, r: 1 }, "n", false],
    [thue.denominator, { m: 5, n: 4, r: 1 }, "m", false],
    [thue.familyMember, { n: 4, k: 1, b: "10^30000" }, "b", true],
    [thue.scanFamily, { n: 4, k: 1, from: 1, to: "10^12" }, "to", true],
    [thue.sharpen, { number, exponent: 2.1 }, "exponent", true],
    [thue.sharpen, { number, exponent: 1000001 }, "exponent", true],
    [thue.sharpen, { number: typed("2^(1/5)"), exponent: 2.1 }, "exponent", true],
    [thue.sharpen, { number: typed("x^5 - x - 1"), exponent: 4 }, "exponent", true],
    [thue.continuedFraction, { number: typed("sqrt(10^100+1)"), upTo: 1e5 }, "upTo", true],
    [thue.provedConstants, { m: 1, n: 3, logD: 0.9 }, "logD", true],
    [thue.provedConstants, { m: 1, n: 3, logD: 1001 }, "logD", true],
    [thue.measure, { number: SPORADIC, constants: { C: 9, logD: 1001 } }, "logD", true],
    [thue.measure, { number: SPORADIC, constants: { C: 9, logD: 0 } }, "logD", false],
  ])
    assert.throws(() => call(argument), { field, outOfReach }, JSON.stringify(argument));
});
