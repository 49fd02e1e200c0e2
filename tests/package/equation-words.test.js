// What is said around a list of solutions: its proof's sentences, its CSV, and the next step where it is not complete.
import assert from "node:assert/strict";
import { test } from "node:test";
import { gp } from "./gp.js";

const thue = await import("thue-explorer");
await thue.init();

const solve = (equation, options) => thue.solveThue({ equation, ...options });
const steps = (equation) => solve(equation).proof.steps.join(" ");

test("a proof names the test that proved each large prime", () => {
  const text = steps("x^2 + y^2 = 1000000000061 * 170141183460469231731687303715884105757");
  assert.match(text, /\$1000000000061\$ is proved prime by Miller and Rabin/);
  assert.match(text, /05757\}\$ is proved prime by the test by Jacobi sums/);
  assert.doesNotMatch(steps("x^3 + y^3 = 1729"), /proved prime/);
});

test("a proof says how a repeated factor gives its M", () => {
  for (const [equation, bound, most] of [
    ["|3(x^2 + y^2)^2(2x^2 + 3y^2)^3| <= 10000", "3|F|^{2}\\leq 10000", 57],
    ["|y^3(x^2 + y^2)^2| <= 1000", "|F|^{2}\\leq 1000", 31],
    ["|y(x^2 + y^2)^2| <= 100", "$|F|\\leq 100", 100],
  ]) {
    assert.ok(steps(equation).includes(bound), steps(equation));
    assert.ok(steps(equation).includes(`$M=${most}$`));
  }
});

test("a CSV with one of each pair says so, and ± is an equation", () => {
  const [head, first] = solve("|x^3 - 2y^3| <= 2").proof.csv.split("\r\n");
  assert.deepEqual(
    [head, first],
    ["x,y,F,status,signs", "1,0,1,explicit,this pair and its negative"],
  );
  const { proof, subject } = solve("x^4 - 2y^4 = ±1");
  assert.match(proof.csv, /^x,y,F,status\r\n1,0,1,explicit\r\n-1,0,1,explicit\r\n/);
  assert.equal(subject, "x^4 - 2y^4 = ±1");
});

test("a field that is out of reach gets a call for gp, with what that assumes", () => {
  for (const [equation, call] of [
    ["3x^23 - 2y^23 = 1", "thue(thueinit(3*x^23 - 2, 1), 1)"],
    ["(x^37 - 2y^37)^2 = 1", "T = thueinit(x^37 - 2, 1); concat(thue(T, 1), thue(T, -1))"],
  ]) {
    const { complete, nextStep, gpCall } = solve(equation, { searchDigits: 10 });
    assert.deepEqual([complete, gpCall], [false, call]);
    assert.match(nextStep, /unconditional.*Riemann/);
  }
  const { nextStep, gpCall } = solve("x^4 - 2y^4 = 1");
  assert.deepEqual([nextStep, gpCall], [null, null]);
});

test("the call for gp asks the same question", () => {
  for (const right of ["= -1", "= ±1", "<= 3"]) {
    const form = (n) => (right.startsWith("<") ? `|x^${n} - 2y^${n}|` : `x^${n} - 2y^${n}`);
    // The same call, for a degree that both programs can finish.
    const call = solve(`${form(37)} ${right}`, { searchDigits: 10 }).gpCall.replace("x^37", "x^5");
    const rows = solve(`${form(5)} ${right}`)
      .proof.csv.trim()
      .split("\r\n")
      .slice(1);
    const pairs = rows.map((row) => row.split(",").slice(0, 2).map(Number));
    const expected = right.startsWith("<")
      ? pairs.flatMap(([x, y]) => [
          [x, y],
          [-x, -y],
        ])
      : pairs;
    assert.deepEqual(JSON.parse(gp(call)).map(String).sort(), expected.map(String).sort());
  }
});

test("a long right side is not counted as a coefficient", () => {
  const { complete, found } = solve("x^20 + 3y^20 = 2^60001");
  assert.deepEqual([complete, found], [true, []]);
});

test("an export does not say that units failed where they were left out", () => {
  const { csv, latex } = solve("x^4 - 2y^4 = 1", { fieldDigits: 0 }).partial;
  for (const text of [csv, latex]) assert.match(text, /no proof by units was carried out/i);
});

test("a range that is too wide is split where it can be typed", () => {
  const { nextStep } = solve("|x^4 - 2y^4| <= 10001", { searchDigits: 10 });
  assert.match(nextStep, /1 <= \|F\| <= 10000 and then from 10001 on/);
  assert.ok(solve("10001 <= |x^4 - 2y^4| <= 10001").complete);
  assert.match(solve("x^4 - 2y^4 = 1", { fieldDigits: 0 }).nextStep, /Leave out fieldDigits/);
});
