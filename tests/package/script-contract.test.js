// What every PARI/GP script promises: no error ends in "verified.", and changed data fail or are true.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as thue from "thue-explorer";
import { assertAccepted, assertRejected, gp, gpFile, withoutProof } from "./gp.js";
import { FEW_CHANGES } from "./mutants.js";
import { assertFailsOrIsTrue } from "./printed.js";

await thue.init();

const typed = (text) => ({ kind: "typed", text });
const SCRIPT = thue.solveThue({ equation: "x^4 + y^4 = 3" }).proof.gp;
const VERIFIED = /^verified\./m;
/** The script takes itself to be at the prompt, where gp reads on after an error. */
const asPasted = (script) => script.replaceAll("default(breakloop)", "1");

function eachWay(script) {
  const inputs = ["file", script, 'read("script.gp");\n', "\\r script.gp\n", asPasted(script)];
  return inputs.map((how) => gpFile(script, how));
}

test("no error ends in the word verified, however the script is run", () => {
  for (const [printed, status] of eachWay(SCRIPT)) assert.ok(VERIFIED.test(printed) && !status);
  for (const [from, to] of [
    // Syntax errors: in a function that is never called, in the data, and in the first lines.
    ["floor(M/modulus)", "floor(M/modulus"],
    ["right = 3;", "right = 3 +;"],
    ["quit(1);", "quit(1));"],
    ["\n(verify() =", "\n}\n(verify() ="],
    // Errors at run time.
    ["right = 3;", "right = 3/0;"],
    ["check_form(F);", "check_forms(F);"],
    ["right = 3;", "right = 3; vector(10^12);"],
    ["lex(version(),", "lex([2, 11, 4],"],
  ]) {
    assert.ok(SCRIPT.includes(from), from);
    const outcomes = eachWay(SCRIPT.replace(from, to));
    for (const [printed] of outcomes) assert.doesNotMatch(printed, VERIFIED, to);
    for (const [printed] of outcomes) assert.match(printed, /FAILED|\*\*\*|stack is too small/);
  }
  assert.match(gp(SCRIPT.replace("version()", "[2, 11, 4]")), /^FAILED.*needs PARI\/GP 2\.13/);
});

test("no damaged paste is verified, even by what an earlier script has left in the session", () => {
  const lines = SCRIPT.trimEnd().split("\n");
  const isCode = (line) => /^ *[^\s\\]/.test(line);
  const first = lines.findIndex(isCode);
  const ready = lines.indexOf("is_ready = 1;");
  const pastes = lines.flatMap((line, at) => {
    if (!isCode(line)) return [];
    const broken = lines.with(at, `) ${line}`);
    // The closing brace is what lets the reader get on to the next paste.
    const withoutEnd = [...lines.slice(0, at), ") }"];
    return [broken, withoutEnd, ...(at > ready ? [lines.slice(at)] : [])];
  });
  assert.ok(first < ready && pastes.length > 200);
  const after = (paste) => `${SCRIPT}print("@@@");\n${paste.join("\n")}\nprint("###");\n`;
  const printed = gp(asPasted(pastes.map(after).join("")));
  const outcomes = [...printed.matchAll(/verified\. Status: explicit\.\n@@@(.*?)###/gs)];
  assert.equal(outcomes.length, pastes.length);
  for (const [order, [, outcome]] of outcomes.entries())
    assert.doesNotMatch(outcome, /verified\. Status: explicit/, `paste ${order}`);
});

test("a script with more data than gp's stack can read makes room first", () => {
  const { gp: script } = thue.solveThue({ equation: "|x^2 + y^2| <= 20000" }).proof;
  assert.match(assertAccepted(script), /being enlarged.*and 62844 in all/s);
});

test("a script with one literal changed fails, or what it prints is true", () => {
  const changes = FEW_CHANGES;
  for (const problem of [
    { equation: "x^3 - 11y^3 = 2" },
    { equation: "x^3 - xy^2 + y^3 = 1" },
    { equation: "x^4 + y^4 = 3" },
    { equation: "|x^3 + y^3| = 1729" },
    { form: { kind: "binomial", n: 4, a: 1, b: 5 }, bound: 11 },
  ])
    assertFailsOrIsTrue(thue.solveThue(problem).proof.gp, { changes });
  for (const number of [
    { kind: "nthRoot", n: 5, a: "10^40 + 1", b: "10^40" },
    { kind: "radical", m: 1, n: 4, t: -1, a: [402, 4], b: [402, -4] },
  ])
    assertFailsOrIsTrue(thue.measure({ number }).gp, { changes, number });
  for (const { gp: script } of [
    thue.sharpen({ number: typed("sqrt(2)"), exponent: 2 }),
    thue.finiteRange({ number: typed("2^(1/5)"), maxQ: 1000 }),
    thue.denominator({ m: 1, n: 3, r: 20 }),
  ])
    assertFailsOrIsTrue(script, { changes });
});

test("a script cannot be given a better status than it has shown", () => {
  const number = { kind: "nthRoot", n: 3, a: 2 };
  for (const [status, { gp: script }] of [
    ["assumed", thue.measure({ number, constants: { C: "1e30", logD: "0.95" } })],
    ["asymptotic", thue.measure({ number })],
    ["none", thue.measure({ number: { kind: "radical", m: 1, n: 3, a: 100, b: 1 } })],
    ["exact, for a finite range of q", thue.finiteRange({ number, maxQ: 1000 })],
    ["INCOMPLETE", thue.solveThue({ equation: "x^4 - 2y^4 = 1", fieldDigits: 0 }).partial],
  ]) {
    assert.ok(assertAccepted(script).includes(`verified. Status: ${status}.`));
    const change = [`checked_status("${status}")`, 'checked_status("explicit")'];
    assertRejected(script, change, "the status is not");
  }
});

test("the judge of changed scripts notices a check that is missing", () => {
  const { gp: script } = thue.solveThue({ equation: "x^3 - 11y^3 = 2" }).proof;
  const stale = withoutProof(script).replace("[F, abs(right), abs(right),", "[F, 2, 2,");
  const misnamed = stale.replace("signs[1]*M", "right");
  assert.throws(() => assertFailsOrIsTrue(misnamed, { changes: FEW_CHANGES }), /right =«\(3\)»/);
});

test("only a script that takes something from the paper names it", () => {
  const cube = { kind: "nthRoot", n: 3, a: 2 };
  assert.match(thue.measure({ number: cube }).gp, /Voutier/);
  for (const { gp: script } of [
    thue.measure({ number: typed("2^(1/2) + 3^(1/2)") }),
    thue.sharpen({ number: typed("sqrt(2)"), exponent: 2 }),
    thue.finiteRange({ number: cube }),
    thue.continuedFraction({ number: cube, upTo: 9 }),
    thue.denominator({ m: 1, n: 3, r: 20 }),
  ])
    assert.doesNotMatch(script, /Voutier|the paper/);
});
