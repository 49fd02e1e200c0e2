import assert from "node:assert/strict";
import * as thue from "thue-explorer";
import { gp } from "../package/gp.js";
import {
  copied,
  downloaded,
  enter,
  FROM_DISK,
  field,
  hash,
  pageTest,
  press,
  rowsOf,
  SERVED,
  settle,
  text,
} from "./harness.js";

await thue.init();

/** How many of the chart's pixels have a strong colour, as the cloud's do. */
const colouredPixels = (page) =>
  page.locator(".plot canvas").evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((red, at) => at % 4 === 0 && data[at + 2] - red > 60).length;
  });

/** Where a point is on the screen, in a window from the link. */
async function onScreen(page, [x0, x1, y0, y1], b, kappa) {
  const box = await page.locator(".plot canvas").boundingBox();
  return [
    box.x + 48 + ((Math.log10(b) - x0) / (x1 - x0)) * (box.width - 60),
    box.y + 26 + ((y1 - kappa) / (y1 - y0)) * (box.height - 68),
  ];
}

const unfold = (page, summary) => page.locator("summary", { hasText: summary }).click();

/** A drag or a key is in the address once it is released. */
async function linkedWindow(page) {
  const params = new URLSearchParams((await hash(page)).split("?")[1]);
  return ["x", "y"].flatMap((axis) => params.get(axis)?.split(",").map(Number) ?? []);
}

for (const [where, base] of [
  ["from disk", FROM_DISK],
  ["from a sub-path", SERVED],
]) {
  pageTest(
    `the first screen has the chart, the stepper and an inequality ${where}`,
    async (open) => {
      const page = await open("", base);
      assert.ok((await colouredPixels(page)) > 5000);
      assert.match(
        await text(page, ".theorem annotation >> nth=2"),
        /\\sqrt\{210\}.*6\.63\\cdot\\nobreak 10\^\{29\}.*2\.49078/,
      );
      assert.match(await text(page, ".tally"), /607,920 members/);
      const theorem = await page.locator(".theorem").boundingBox();
      assert.ok(theorem.y + theorem.height < 600);
    },
  );
}

pageTest("stepping by button, key, table and play, with Back and Forward", async (open) => {
  const page = await open("#/family?n=4&k=1&index=4");
  const b = () => field(page, "b").inputValue();
  await press(page, "Next");
  assert.equal(await b(), "169");
  await page.keyboard.press("ArrowRight");
  await settle(page);
  assert.deepEqual([await b(), await text(page, ".strip mark")], ["204", "1"]);
  await field(page, "index").press("ArrowLeft");
  assert.match(await hash(page), /index=6/);
  await page.goBack();
  await settle(page);
  assert.equal(await b(), "169");
  await page.goForward();
  await press(page, "Convergent 9");
  assert.equal(await b(), "5741");
  await page.getByRole("button", { name: "Play" }).click();
  await page.waitForFunction(
    () => Number(document.querySelector(".selection").dataset.selected?.split(" ")[2]) >= 11,
  );
  await press(page, "Pause");
  await enter(page, "b", "1,000");
  await press(page, "Previous");
  assert.equal(await b(), "985");
  await enter(page, "index", "3000");
  assert.match(await text(page, ".selection"), /1,149 digits/);
});

pageTest("hover reads a point, and a click selects it", async (open) => {
  const page = await open("#/family?n=4&k=1&index=4&x=1,2&y=1,4");
  await page.mouse.move(...(await onScreen(page, [1, 2, 1, 4], 17, 2.0649)));
  await page
    .locator(".reading", { hasText: /sqrt\{51\}.*2\.064866.*exponent 3\.06487/s })
    .waitFor();
  await page.mouse.down();
  await page.mouse.up();
  await settle(page);
  assert.equal(await field(page, "b").inputValue(), "17");
});

pageTest(
  "drag, keys, pinch and reset move the window",
  async (open, context) => {
    const page = await open("#/family?x=2,6&y=1,5");
    const [[left, top], [right]] = [
      await onScreen(page, [2, 6, 1, 5], 1e3, 3),
      await onScreen(page, [2, 6, 1, 5], 1e5, 3),
    ];
    const near = (found, expected) =>
      assert.ok(
        expected.every((value, at) => Math.abs(found[at] - value) < 0.03),
        `${found}`,
      );
    await page.mouse.move(right, top);
    await page.mouse.down();
    await page.mouse.move(left, top, { steps: 4 });
    await page.mouse.up();
    near(await linkedWindow(page), [4, 8, 1, 5]);
    await page.keyboard.press("-");
    await page.keyboard.press("Shift+ArrowUp");
    near(await linkedWindow(page), [3, 9, 1.6, 5.6]);
    const touch = await context.newCDPSession(page);
    const fingers = (spread) =>
      [-1, 1].map((side) => ({ x: (left + right) / 2 + side * spread, y: top, id: side + 1 }));
    await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: fingers(50) });
    for (const spread of [75, 100])
      await touch.send("Input.dispatchTouchEvent", {
        type: "touchMove",
        touchPoints: fingers(spread),
      });
    await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    near(await linkedWindow(page), [4.5, 7.5]);
    await press(page, "Reset");
    assert.deepEqual(await linkedWindow(page), []);
  },
  { hasTouch: true },
);

pageTest("a copied link reopens the same view in a new page", async (open) => {
  const page = await open("");
  await unfold(page, "Options");
  for (const name of ["n = 5, k = 2", "Both", "Zoom in"]) await press(page, name);
  await enter(page, "b", "10^3+17");
  const again = await open("", await copied(page, "Copy link"));
  assert.equal(await text(again), (await text(page)).replace("Copied", ""));
  assert.equal(
    await again.locator(".plot canvas").evaluate((canvas) => canvas.toDataURL()),
    await page.locator(".plot canvas").evaluate((canvas) => canvas.toDataURL()),
  );
});

pageTest("a broken link names what is wrong and keeps the rest", async (open) => {
  const page = await open("#/family?n=5&k=2&b=3%5&x=9,1&kappa=both&unknown=1");
  assert.deepEqual(
    [await field(page, "b").inputValue(), await field(page, "b").getAttribute("aria-invalid")],
    ["3%5", "true"],
  );
  assert.match(await text(page, ".notice"), /x is “9,1”/);
  assert.equal(await text(page, '.picker [aria-pressed="true"]'), "n = 5, k = 2");
  assert.equal(await text(page, ".chart-options summary"), "Options: both formulas");
  assert.ok((await colouredPixels(page)) > 50);
  assert.match(await text(await open("#/family?n=4&k=2"), ".refusal"), /k must be odd/);
  assert.match(await text(await open("#/nowhere"), ".notice"), /“nowhere”/);
});

pageTest("markup typed into a field stays text", async (open) => {
  const page = await open("");
  const markup = '<img src="x" onerror="document.title=1">$\\href{x}{y}$';
  await enter(page, "b", markup);
  assert.equal(await field(page, "b").inputValue(), markup);
  assert.match(await text(page, ".refusal"), /“<” cannot be read here\. For b/);
  const linked = await open(`#/${encodeURIComponent(markup)}?kappa=${encodeURIComponent(markup)}`);
  for (const shown of [page, linked]) assert.equal(await shown.locator("main img").count(), 0);
  assert.match(await text(linked), /<img src/);
});

pageTest("with no measure it says why, and offers the nearest b that works", async (open) => {
  for (const [link, reason, offer] of [
    ["n=4&k=1&b=13", /do not close in fast enough/, "b = 11"],
    ["n=4&k=1&b=36", /share a factor/, "b = 35"],
    ["n=5&k=2&b=2", /below the closed form’s range/, "b = 13"],
    ["n=4&k=1&index=0", /numerator/, "b = 5"],
  ]) {
    const page = await open(`#/family?${link}`);
    assert.match(await text(page, ".selection"), reason);
    await unfold(page, "The numbers behind it");
    await press(page, offer);
    assert.match(await text(page, ".theorem"), /For all integers/);
  }
});

pageTest("the exports are what the page shows", async (open) => {
  const page = await open("#/family?n=5&k=1&b=305&x=0,3&y=1,12&kappa=both");
  assert.match(gp(await copied(page, "Copy PARI/GP")), /kappa = 2\.16414.*verified/s);
  assert.match(await copied(page, "Copy LaTeX"), /\\sqrt\{97905\}/);
  const svg = await downloaded(page, "SVG");
  const parsed = await page.evaluate(
    (source) =>
      new DOMParser().parseFromString(source, "image/svg+xml").documentElement.textContent,
    svg,
  );
  assert.ok(
    parsed.includes("Liouville: κ = 3") &&
      parsed.includes("n = 5, k = 1, log D = 1.37") &&
      !parsed.includes("error"),
  );
  const rows = rowsOf(await downloaded(page, "CSV"));
  assert.ok(rows.length > 60);
  for (const [n, k, b, a, index, , status, kappa, closedKappa, , liouville] of rows) {
    const member = index ? thue.convergent({ n, k, index }) : thue.familyMember({ n, k, b });
    const roundedUp = (found) =>
      found ? (Math.ceil(Number(found.kappa.hi) * 1e6) / 1e6).toFixed(6) : "";
    assert.deepEqual(
      [a, status, kappa, closedKappa],
      [member.a, "explicit", roundedUp(member.measure), roundedUp(member.closedForm)],
    );
    assert.equal(Number(kappa) < Number(liouville), member.measure.beatsLiouville);
  }
});

pageTest(
  "a long scan streams in, can be cancelled, and leaves the stepper working",
  async (open) => {
    const page = await open("#/family?n=4&k=3");
    await unfold(page, "Options");
    await page
      .getByRole("group", { name: "Values of b to scan" })
      .getByRole("button")
      .last()
      .click();
    await page.getByText(/Scanning, at b = \d+,\d{3},\d{3}/).waitFor();
    await page.keyboard.press("ArrowRight");
    await page.locator('[data-selected="4 3 5"]').waitFor();
    await press(page, "Cancel");
    const [, reached, members] = /≤ b ≤ ([\d,]+): ([\d,]+) members/.exec(
      await text(page, ".tally"),
    );
    assert.notEqual(reached, "100,000,000");
    assert.equal(
      members,
      thue.scanFamily({ n: 4, k: 3, from: 1, to: reached }).counts.members.toLocaleString("en-US"),
    );
  },
);

pageTest(
  "the canvas has the screen's own resolution",
  async (open) => {
    const canvas = (await open("")).locator(".plot canvas");
    assert.equal(await canvas.evaluate(({ width, clientWidth }) => width / clientWidth), 2);
  },
  { deviceScaleFactor: 2 },
);

pageTest("larger n shows its status and what the paper argues", async (open) => {
  const page = await open("");
  await press(page, "Larger n");
  assert.match(
    await text(page),
    /never crosses it.*For all integers.*does not improve on Liouville.*Chudnovsky’s limit/s,
  );
  await enter(page, "n", "9");
  assert.match(await text(page), /almost no measure.*No measure.*do not close in/s);
});

pageTest(
  "one switch shows proved constants beside Lemma 3's, and the link records them",
  async (open) => {
    const page = await open("#/family?n=4&k=1&b=35");
    await unfold(page, "Options");
    await press(page, "Computed here");
    assert.match(await text(page, ".formulas"), /computed constants1\.484678.*Lemma 31\.490775/s);
    assert.match(await text(page, ".legend"), /convergents with the paper’s constants/);
    const { beatsLiouville } = thue.scanFamily({
      n: 4,
      k: 1,
      from: 1,
      to: 1e6,
      constants: "proved",
    }).counts;
    assert.ok(
      beatsLiouville > 2721 &&
        (await text(page, ".tally")).includes(beatsLiouville.toLocaleString("en-US")),
    );
    await page.waitForFunction(() => location.hash.includes("logD=1.584"));
    const again = await open(await hash(page));
    assert.equal(await text(again, ".selection"), await text(page, ".selection"));
    await press(again, "n = 5, k = 1");
    assert.match(await copied(again, "Copy link"), /logD=1\.354/);
  },
);

pageTest("it says how its numbers are made, and what its theorems are", async (open) => {
  const page = await open("");
  assert.match(await text(page, ".recipe"), /\\sqrt\{a_1b\}.*\\theta=\\pi\/8/s);
  await unfold(page, "The numbers behind it");
  await press(page, "Theorem 3");
  assert.match(await text(page, "dialog[open]"), /14\.76/);
});

pageTest(
  "a far window shows the distance from the limit, and a window for n = 8 holds its points",
  async (open) => {
    const page = await open("#/family?x=0,1000&show=all");
    await unfold(page, "Options");
    const pressed = () =>
      page.getByRole("group", { name: "Height" }).locator('[aria-pressed="true"]').textContent();
    assert.equal(await pressed(), "κ − limit");
    assert.match(await downloaded(page, "SVG"), /the limit is 1 for n = 4 and 5\/3 for n = 5/);
    await press(page, "Zoom in");
    assert.match(await hash(page), /x=1(\.\d+)?,3\d\.\d+/);
    await press(page, "κ");
    assert.equal(await pressed(), "κ");
    const eight = await open("#/family?n=8&k=1");
    assert.ok(rowsOf(await downloaded(eight, "CSV")).length >= 3);
  },
);

pageTest(
  "the picture of ε moves with the stepper, and no convergent is computed twice",
  async (open, context) => {
    await context.addInitScript(() => {
      const { postMessage } = Worker.prototype;
      window.asked = [];
      Worker.prototype.postMessage = function (message) {
        if (message.name === "convergent") window.asked.push(message.argument.index);
        return postMessage.call(this, message);
      };
    });
    const page = await open("#/family?n=4&k=1&index=900");
    const picture = () => page.locator(".why canvas").evaluate((canvas) => canvas.toDataURL());
    const before = await picture();
    for (const key of ["Right", "Right", "Right", "Left", "Left", "Left", "Left"]) {
      await page.keyboard.press(`Arrow${key}`);
      // A call that is superseded half way is rightly made again.
      await settle(page);
    }
    assert.notEqual(await picture(), before);
    const asked = await page.evaluate(() => window.asked);
    assert.deepEqual([...new Set(asked)], asked);
  },
);

pageTest(
  "on a phone a shared inequality is in sight, scrolling leaves the chart alone, and badges fit",
  async (open, context) => {
    for (const link of [
      "family?n=5&k=2&index=10",
      "number?text=2^(1/3)",
      "sharpen?kind=root&n=7&t=-39&z=3&exponent=3.28",
    ]) {
      const box = await (await open(`#/${link}`))
        .locator(".theorem .display")
        .first()
        .boundingBox();
      assert.ok(box.y + box.height < 640, `${link}: ${box.y}`);
    }
    const page = await open("#/family");
    const { x, y } = await page.locator(".plot canvas").boundingBox();
    const touch = await context.newCDPSession(page);
    const swipe = async (across, down) => {
      for (let step = 0; step < 12; step++) {
        const touchPoints = [{ x: x + 200 + across * step, y: y + 120 + down * step }];
        await touch.send("Input.dispatchTouchEvent", {
          type: step ? "touchMove" : "touchStart",
          touchPoints,
        });
      }
      await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
      return linkedWindow(page);
    };
    assert.deepEqual(await swipe(1, -7), []);
    await page.evaluate(() => scrollTo(0, 0));
    assert.equal((await swipe(-8, 1)).length, 4);
    const table = (await open("#/search")).getByRole("region", { name: "Near misses" });
    assert.ok(await table.evaluate(({ scrollWidth, clientWidth }) => scrollWidth <= clientWidth));
  },
  { hasTouch: true, viewport: { width: 360, height: 640 } },
);
