// A browser that lacks something, or computes wrongly, is told so and given no result.
import assert from "node:assert/strict";
import { WITH_LATE_FAULT, WITH_WRONG_SIMD } from "../package/faults.js";
import { FROM_DISK, pageTest, SERVED, text } from "./harness.js";

const WRONG = /test multiplication with WebAssembly SIMD came out wrong/;

pageTest("the page names each thing that a browser lacks", async (_, context) => {
  for (const [damage, words] of [
    ["delete window.DecompressionStream", /lacks DecompressionStream\. .*Firefox 115/],
    [
      "delete Array.prototype.toSpliced; delete Array.prototype.findLast",
      /lacks Array\.prototype\.toSpliced, Array\.prototype\.findLast\./,
    ],
    ["WebAssembly.validate = () => false", /lacks WebAssembly with SIMD/],
  ]) {
    const page = await context.newPage();
    await page.addInitScript(damage);
    await page.goto(FROM_DISK);
    assert.match(await text(page, "[role=alert]"), words);
    assert.equal(await page.locator("nav").count(), 0);
    await page.close();
  }
});

pageTest("with wrong SIMD neither the page nor the package starts", async (_, context) => {
  await context.addInitScript(WITH_WRONG_SIMD);
  const page = await context.newPage();
  await page.goto(SERVED);
  assert.match(await text(page, ".fatal [role=alert]"), WRONG);
  assert.equal(await page.locator(".theorem, canvas").count(), 0);
  const refusals = await page.evaluate(async (base) => {
    const thue = await import(`${base}pkg/index.js`);
    const attempts = [thue.init, thue.init, async () => thue.familyMember({ n: 4, k: 1, b: 35 })];
    const thrown = [];
    for (const attempt of attempts)
      thrown.push(await attempt().catch(({ field, message }) => `${field}: ${message}`));
    return thrown;
  }, SERVED);
  assert.match(refusals[0], new RegExp(`^engine: A ${WRONG.source}`));
  assert.equal(refusals[1], refusals[0]);
  assert.match(refusals[2], /await init/);
});

pageTest("a worker checks its own engine", async (open, context) => {
  await context.addInitScript((source) => {
    globalThis.Blob = new Proxy(Blob, {
      construct: (Sound, [parts, options]) =>
        new Sound(options?.type === "text/javascript" ? [source, ...parts] : parts, options),
    });
  }, `globalThis.isFaulty = true; ${WITH_LATE_FAULT}`);
  const page = await open("#/solve");
  assert.match(await text(page, "[role=alert]"), WRONG);
  assert.equal(await page.locator(".theorem").count(), 0);
});

pageTest("a result is withheld if the engine went wrong during its call", async (open, context) => {
  await context.addInitScript(WITH_LATE_FAULT);
  const fields = await (await open("#/about")).evaluate(async (base) => {
    const thue = await import(`${base}pkg/index.js`);
    await thue.init();
    const goWrong = () => {
      globalThis.isFaulty = true;
      performance.now = () => 1e9;
    };
    const attempt = (onProgress) => {
      try {
        return thue
          .continuedFraction({ number: { kind: "typed", text: "2^(1/3)" }, upTo: 3, onProgress })
          .quotients.join();
      } catch ({ field }) {
        return field;
      }
    };
    return [attempt(), attempt(goWrong), attempt()];
  }, SERVED);
  assert.deepEqual(fields, ["1,3,1,5", "engine", "engine"]);
});
