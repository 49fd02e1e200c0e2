// The proof of Theorems 1 and 2 in docs/theorems.md, step by step. PARI/GP does the arithmetic, and the package has no part.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gp } from "./gp.js";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const steps = read("theorems.gp");
const headings = [...read("../../docs/theorems.md").matchAll(/^## Step (\d+): (.*)$/gm)];

test("the proof has as many steps as are tried", () => {
  assert.equal(headings.length, steps.match(/^step_\d+\(\) =/gm).length);
});

for (const [, number, title] of headings) {
  test(`step ${number}: ${title}`, () => {
    const printed = gp(`${steps}\nprint(step_${number}())\n`);
    assert.ok(Number(printed) > 50, printed);
  });
}

test("a step fails where its bound is made too small", () => {
  for (const [number, from, to] of [
    [3, "1.16*P(nu, r)", "0.99*P(nu, r)"],
    [4, "2*G(nu, r)*abs", "0.99*G(nu, r)*abs"],
    [5, "h = core(e^(r % 2)*t^(sign < 0))", "h = 1"],
  ]) {
    assert.ok(steps.includes(from));
    assert.match(gp(`${steps.replace(from, to)}\nprint(step_${number}())\n`), /user error/);
  }
});
