// What must hold in every view.
import assert from "node:assert/strict";
import axe from "axe-core";
import { watchFocus } from "./focus.js";
import { enter, field, pageTest, press, SERVED, settle, text } from "./harness.js";
import { LINKS } from "./links.js";

async function visit(page, link) {
  await page.evaluate((hash) => location.assign(hash), link);
  await settle(page);
}

for (const [colorScheme, width] of [
  ["light", 1360],
  ["dark", 360],
]) {
  pageTest(
    `stored links open, fit ${width} px and pass axe in ${colorScheme}`,
    async (open) => {
      const page = await open("#/about");
      await page.evaluate(axe.source);
      for (const [link, expected] of LINKS) {
        await visit(page, link);
        assert.ok((await text(page)).includes(expected), link);
        assert.equal(await page.locator("[role=alert], .katex-error").count(), 0, link);
        assert.ok(
          (await page.evaluate(() => document.documentElement.scrollWidth)) <= width,
          `${link} is too wide`,
        );
        const { violations } = await page.evaluate(() => window.axe.run());
        const serious = violations.filter(
          ({ impact }) => impact === "serious" || impact === "critical",
        );
        assert.deepEqual(
          serious.map(
            ({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`,
          ),
          [],
          link,
        );
      }
    },
    { colorScheme, viewport: { width, height: 800 } },
  );
}

pageTest("a bad value for any key of any view is named, and the view stays up", async (open) => {
  const page = await open("#/about");
  for (const [link] of LINKS) {
    for (const [entry, key] of link.matchAll(/[?&](\w+)=[^&]*/g)) {
      if (key === "later") continue;
      await visit(page, link.replace(entry, `${entry[0]}${key}=%3Cq%3E`));
      assert.ok((await page.locator("[role=alert]").count()) > 0, `${key} in ${link}`);
      assert.doesNotMatch(await text(page), /could not be drawn/, `${key} in ${link}`);
    }
  }
});

pageTest(
  "the keyboard alone reaches the stepper, the chart and a symbol's meaning",
  async (open) => {
    const page = await open("");
    const tabTo = async (selector) => {
      for (let presses = 0; presses < 80; presses++) {
        await page.keyboard.press("Tab");
        if (await page.evaluate((wanted) => document.activeElement.matches(wanted), selector))
          return;
      }
      assert.fail(`Tab never reaches ${selector}`);
    };
    await tabTo("canvas");
    await page.keyboard.press("+");
    await tabTo('input[name="b"]');
    await page.keyboard.type("985\n");
    await settle(page);
    assert.equal(await field(page, "index").inputValue(), "7");
    await tabTo(".member-facts summary");
    await page.keyboard.press("Enter");
    await tabTo('.facts [data-symbol="E"]');
    assert.match(await text(page, "[role=tooltip]"), /A measure needs/);
  },
);

pageTest("in every view, Tab reaches each control and shows where it is", async (open) => {
  for (const view of [
    "family",
    "number",
    "solve",
    "gallery?table=cubics",
    "search",
    "denominators",
    "certificate",
    "about",
  ]) {
    const page = await open(`#/${view}`);
    const count = await page.evaluate(watchFocus);
    for (let presses = 0; presses < count + 12; presses++) await page.keyboard.press("Tab");
    assert.deepEqual(
      await page.evaluate(() => [...window.unreached].map(({ outerHTML }) => outerHTML)),
      [],
      view,
    );
  }
});

pageTest("a worker that dies is replaced", async (open) => {
  const page = await open("#/about");
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message) {
      if (message.name !== "measure") return postMessage.call(this, message);
      Worker.prototype.postMessage = postMessage;
      this.terminate();
      this.dispatchEvent(new ErrorEvent("error"));
    };
  });
  await visit(page, "#/measure");
  await press(page, "Run again");
  await enter(page, "z", "-19");
  assert.match(await text(page, ".theorem"), /4\.59411/);
});

pageTest("with WebAssembly turned off the page says so", async (_, context) => {
  await context.addInitScript(() => Reflect.deleteProperty(window, "WebAssembly"));
  const page = await context.newPage();
  await page.goto(SERVED);
  assert.match(await text(page, "[role=alert]"), /WebAssembly, which is turned off/);
});

pageTest("the npm package works in a browser as a module", async (open) => {
  const page = await open("#/about");
  const a = await page.evaluate(async (base) => {
    const thue = await import(`${base}pkg/index.js`);
    await thue.init();
    return thue.familyMember({ n: 4, k: 1, b: 1189n }).a;
  }, SERVED);
  assert.equal(a, "204");
});

pageTest(
  "running out of memory is explained, and the next expansion works",
  async (open) => {
    const page = await open("#/fraction?kind=root&n=7&t=-19&z=19&upTo=10^6");
    assert.match(await text(page, "[role=alert]"), /lack of memory/);
    await enter(page, "upTo", "24000");
    assert.match(await text(page), /Quotients 0 to 24,000/);
  },
  { flags: ["--js-flags=--wasm-max-mem-pages=160"] },
);

pageTest("stepping and links go on when the browser refuses history calls", async (open) => {
  const page = await open("#/family");
  await page.evaluate(() => {
    history.pushState = history.replaceState = () => {
      throw new DOMException("Too many calls", "SecurityError");
    };
  });
  for (let step = 0; step < 3; step++) await press(page, "Next");
  assert.equal(await field(page, "index").inputValue(), "7");
  await press(page, "thue-explorer", "link");
  assert.equal(await field(page, "index").inputValue(), "4");
  await press(page, "Next");
  await page.evaluate(() => Reflect.deleteProperty(history, "replaceState"));
  await page.waitForFunction(() => location.hash.includes("index=5"));
});

pageTest("a long table is typeset over many frames", async (open) => {
  const page = await open("#/about");
  await page.evaluate(() => {
    window.batches = [];
    let before = 0;
    new MutationObserver(() => {
      const now = document.querySelectorAll(".katex").length;
      window.batches.push(now - before);
      before = now;
    }).observe(document.body, { childList: true, subtree: true });
  });
  await visit(page, "#/measure?kind=root&n=200&t=-19&z=19");
  assert.equal(
    await page.getByRole("region", { name: "Roots of F" }).locator("td .katex").count(),
    200,
  );
  assert.ok(Math.max(...(await page.evaluate(() => window.batches))) < 80);
});
