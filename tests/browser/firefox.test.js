import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { FROM_DISK, isSettled, launchFirefox } from "../../scripts/browser.js";

const LINKS = JSON.parse(readFileSync(new URL("../samples/links-v1.json", import.meta.url), "utf8"));

test("every stored link opens from disk in Firefox, and the arrow keys step", async (t) => {
  const browser = await launchFirefox();
  t.after(() => browser.close());
  const page = await browser.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  const shows = (wanted) =>
    page.waitForFunction(
      (text) => document.querySelector("main")?.textContent.includes(text),
      { timeout: 90_000 },
      wanted,
    );
  await page.goto(FROM_DISK);
  await shows("607,921 members");
  await page.keyboard.press("ArrowRight");
  await page.waitForSelector('[data-selected="4 1 5"]');
  for (const [link, expected] of LINKS) {
    await page.evaluate((hash) => location.assign(hash), link);
    await shows(expected);
    await page.waitForFunction(isSettled, { timeout: 90_000 });
  }
  assert.deepEqual(faults, []);
});
