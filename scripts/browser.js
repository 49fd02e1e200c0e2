// Finding and starting the system's browsers, for tests, screenshots and benchmarks.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import puppeteer from "puppeteer-core";

/** The page as it is opened from disk. */
export const FROM_DISK = new URL("../index.html", import.meta.url).href;

/**
 * The path in the environment variable, or else the first of the names that is on PATH.
 * @param {string} variable
 * @param {string[]} names
 */
function findBrowser(variable, names) {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)));
  const found = process.env[variable] ?? onPath.find(existsSync);
  if (!found)
    throw new Error(`${names[0]} is not on PATH. Install it, or set ${variable} to its path.`);
  return found;
}

/** @param {string[]} [flags] */
export function launchChromium(flags = []) {
  const executablePath = findBrowser("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]);
  return chromium.launch({ executablePath, args: ["--disable-quic", "--disable-gpu", ...flags] });
}

/**
 * Playwright drives only its own build of Firefox, so the system's is driven by Puppeteer.
 * @param {Record<string, unknown>} [preferences]
 */
export function launchFirefox(preferences = {}) {
  return puppeteer.launch({
    browser: "firefox",
    executablePath: findBrowser("FIREFOX", ["firefox-esr", "firefox"]),
    extraPrefsFirefox: preferences,
  });
}

/** Runs in the page: whether it has a result and nothing is still being computed. */
export function isSettled() {
  const busy =
    '.working, [aria-busy="true"], [data-scan="running"], [data-search="running"], [data-calls="busy"]';
  return document.querySelector("main h1") !== null && document.querySelector(busy) === null;
}

/**
 * Waits until the page has stayed settled for a few frames, since one result may start another call.
 * @param {import("playwright-core").Page} page
 */
export async function settle(page) {
  do {
    await page.waitForFunction(isSettled, undefined, { timeout: 90_000 });
    await page.evaluate(
      () =>
        new Promise((done) =>
          requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(done, 80))),
        ),
    );
  } while (!(await page.evaluate(isSettled)));
}
