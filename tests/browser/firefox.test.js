import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, statSync, watch } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { FROM_DISK, isSettled, launchFirefox } from "../../scripts/browser.js";
import { watchFocus } from "./focus.js";
import { hold, release } from "./held.js";
import { LINKS } from "./links.js";

const downloads = mkdtempSync(join(tmpdir(), "thue-downloads-"));
const browser = await launchFirefox({
  "browser.download.dir": downloads,
  "browser.download.folderList": 2,
  "browser.download.alwaysOpenPanel": false,
});
after(async () => {
  await browser.close();
  rmSync(downloads, { recursive: true });
});

/** A test that is given a page, and `shows`, which waits for a text in it. Any console error fails it. */
function firefoxTest(name, body) {
  test(name, async (t) => {
    const page = await browser.newPage();
    t.after(() => page.close());
    page.setDefaultTimeout(90_000);
    const faults = [];
    page.on("pageerror", (error) => faults.push(error));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    await body(page, (wanted) =>
      page.waitForFunction(
        (text) => document.querySelector("main")?.textContent.includes(text),
        {},
        wanted,
      ),
    );
    assert.deepEqual(faults, []);
  });
}

const press = (page, name) =>
  page.locator(`::-p-xpath(//button[starts-with(., "${name}")])`).click();

async function withControl(page, key) {
  await page.keyboard.down("Control");
  await page.keyboard.press(key);
  await page.keyboard.up("Control");
}

async function type(page, name, value) {
  await page.focus(`input[name="${name}"]`);
  await withControl(page, "a");
  await page.keyboard.type(value);
}

/** What `copy` leaves on the clipboard. It is read by pasting, so that Firefox's rules for a page stay in force. */
async function pastedAfter(page, copy) {
  await page.evaluate(() => {
    window.copied = new Promise((done) => {
      const observer = new MutationObserver((changes) => {
        if (!changes.some(({ target }) => target.textContent === "Copied")) return;
        observer.disconnect();
        done();
      });
      observer.observe(document.body, { subtree: true, childList: true, characterData: true });
    });
  });
  await copy();
  await page.evaluate(() => window.copied);
  const box = await page.evaluateHandle(() =>
    document.body.appendChild(document.createElement("textarea")),
  );
  await box.focus();
  await withControl(page, "v");
  await page.waitForFunction((one) => one.value, {}, box);
  return box.evaluate((one) => {
    one.remove();
    return one.value;
  });
}

/** The content of the file that a button saves. Firefox makes it empty, and then moves the whole into its place. */
async function saved(page, button, name) {
  const path = join(downloads, name);
  const watcher = watch(downloads, { signal: AbortSignal.timeout(90_000) });
  const arrived = new Promise((done, fail) => {
    watcher.on("change", () => statSync(path, { throwIfNoEntry: false })?.size && done());
    watcher.on("close", () => fail(new Error(`${name} was not saved`)));
  });
  await Promise.all([arrived, press(page, button)]).finally(() => watcher.close());
  return readFileSync(path, "utf8");
}

firefoxTest(
  "Firefox copies and saves, also a result that it had to wait for",
  async (page, shows) => {
    await page.goto(`${FROM_DISK}#/solve?equation=x^3-48y^3=320`);
    await shows("1868");
    await page.waitForFunction(isSettled);
    assert.match(await pastedAfter(page, () => press(page, "Copy LaTeX")), /1868/);
    assert.match(await saved(page, "CSV", "x-3-48y-3-320-solutions.csv"), /^1868,514,320,/m);
    assert.match(await saved(page, "SVG", "x-3-48y-3-320-curve.svg"), /<\/svg>\s*$/);

    await page.evaluate(hold, "^solveThue ");
    await type(page, "equation", "x^3+y^3=1729");
    const latex = await pastedAfter(page, async () => {
      await press(page, "Copy LaTeX");
      await shows("Wait…");
      await page.evaluate(release);
    });
    assert.match(latex, /Subject: x\^3 \+ y\^3 = 1729.*\(9, ?10\)/s);
  },
);

firefoxTest(
  "Firefox cancels a worker that is computing, and goes on with another",
  async (page, shows) => {
    await page.goto(`${FROM_DISK}#/search?fromN=7&toN=200&maxT=10^6&convergents=1000`);
    await shows("(7, −19, 19)");
    await press(page, "Cancel");
    await shows("Stopped early");
    await page.waitForFunction(isSettled);
    await type(page, "ask", "x^3+y^3=1729\n");
    await shows("exactly 4 solutions");
  },
);

firefoxTest(
  "every stored link opens from disk in Firefox, fits 360 px, and takes the keyboard",
  async (page, shows) => {
    await page.goto(FROM_DISK);
    await shows("607,920 members");
    await page.keyboard.press("ArrowRight");
    await page.waitForSelector('[data-selected="4 1 5"]');
    await page.setViewport({ width: 360, height: 800 });
    const tabbed = new Set();
    for (const [link, expected] of LINKS) {
      await page.evaluate((hash) => location.assign(hash), link);
      await shows(expected);
      await page.waitForFunction(isSettled);
      assert.ok(
        (await page.evaluate(() => document.documentElement.scrollWidth)) <= 360,
        `${link} is too wide`,
      );
      const [view] = link.split("?");
      if (tabbed.has(view)) continue;
      tabbed.add(view);
      await page.evaluate(() => document.querySelector(".skip").focus());
      await page.evaluate(watchFocus);
      const unreached = () =>
        page.evaluate(() =>
          [...window.unreached]
            .filter((one) => one.isConnected && !one.matches(".skip"))
            .map(({ outerHTML }) => outerHTML),
        );
      for (let presses = 0; presses < 250 && (await unreached()).length > 0; presses++)
        await page.keyboard.press("Tab");
      assert.deepEqual(await unreached(), [], link);
    }
  },
);
