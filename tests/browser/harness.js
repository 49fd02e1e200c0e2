// One Chromium and one server for each test file. Any console error, or request that leaves the page's own origin,
// fails the test that caused it.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { after, test } from "node:test";
import { FROM_DISK, launchChromium, settle } from "../../scripts/browser.js";

import { hold, release } from "./held.js";

export { FROM_DISK, settle };

const SUB_PATH = "/some/sub/path/";
const TYPES = {
  html: "text/html",
  js: "text/javascript",
  css: "text/css",
  wasm: "application/wasm",
};

const server = createServer(async ({ url }, response) => {
  const path = url.startsWith(SUB_PATH) && (url.slice(SUB_PATH.length) || "index.html");
  const body = path && (await readFile(new URL(path, FROM_DISK)).catch(() => null));
  response
    .writeHead(body ? 200 : 404, {
      "content-type": (body && TYPES[path.split(".").pop()]) || "text/plain",
    })
    .end(body || "");
});
await once(server.listen(0, "127.0.0.1"), "listening");
export const SERVED = `http://127.0.0.1:${server.address().port}${SUB_PATH}`;

const browser = await launchChromium();
after(async () => {
  await browser.close();
  server.close();
});

/** A test that is given `open(hash, base?)`, which returns a settled page. `flags` give it a browser of its own. */
export function pageTest(name, body, { flags, ...options } = {}) {
  test(name, async () => {
    const launched = flags ? await launchChromium(flags) : browser;
    const context = await launched.newContext({
      viewport: { width: 1360, height: 900 },
      permissions: ["clipboard-read", "clipboard-write"],
      ...options,
    });
    context.setDefaultTimeout(60_000);
    const faults = [];
    const own = [SERVED, new URL(".", FROM_DISK).href, "blob:", "data:"];
    context.on(
      "request",
      (request) =>
        own.some((start) => request.url().startsWith(start)) || faults.push(request.url()),
    );
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on("weberror", (error) => faults.push(error.error().stack));
    const open = async (hash, base = SERVED) => {
      const page = await context.newPage();
      await page.goto(base + hash);
      await settle(page);
      return page;
    };
    try {
      await body(open, context);
      for (const page of context.pages())
        assert.equal(await page.locator(".katex-error").count(), 0);
    } finally {
      await (flags ? launched : context).close();
    }
    assert.deepEqual(faults, []);
  });
}

export const text = (page, selector = "main") => page.locator(selector).first().textContent();
export const hash = (page) => page.evaluate(() => location.hash);
export const field = (page, name) => page.locator(`input[name="${name}"]`).first();

export async function enter(page, name, value) {
  await field(page, name).fill(value);
  await field(page, name).press("Enter");
  await settle(page);
}

export async function press(page, name, role = "button") {
  await page.getByRole(role, { name, exact: true }).first().click();
  await settle(page);
}

/** Holds back the calls that match, as `hold` does, and gives the function that lets them go. */
export async function holding(page, pattern) {
  await page.evaluate(hold, pattern.source);
  return () => page.evaluate(release);
}

/**
 * What a button puts on the clipboard, after `meanwhile` if the copy waits for that. Its word "Copied" is brief, so
 * this waits for the text.
 */
export async function copied(page, name, order = 0, meanwhile = undefined) {
  await page.evaluate(() => navigator.clipboard.writeText(""));
  await page.getByRole("button", { name }).nth(order).click();
  await meanwhile?.();
  for (let tries = 0; tries < 1200; tries++) {
    const content = await page.evaluate(() => navigator.clipboard.readText());
    if (content) return content;
    await page.waitForTimeout(50);
  }
  assert.fail(`${name} copied nothing`);
}

export async function downloaded(page, name, meanwhile = undefined) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name, exact: true }).first().click().then(meanwhile),
  ]);
  return readFile(await download.path(), "utf8");
}

/** A CSV's rows under its head, without the columns that say where it came from. */
export const rowsOf = (csv) =>
  csv
    .trimEnd()
    .split("\r\n")
    .slice(1)
    .map((row) => row.replace(/,("for .*|,,)$/, "").split(","));
