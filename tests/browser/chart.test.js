// The chart keeps its selection in sight and its controls in place, counts truly, and is the same in a file.
import assert from "node:assert/strict";
import { downloaded, enter, field, hash, pageTest, press, settle, text } from "./harness.js";

const PHONE = { hasTouch: true, isMobile: true, viewport: { width: 360, height: 640 } };

const rings = (page) => page.locator(".plot .spot.ring").count();

async function visit(page, link) {
  await page.evaluate((to) => location.assign(to), link);
  await settle(page);
}

pageTest("the selection stays on the chart, unless the chart is moved off it", async (open) => {
  const page = await open("#/family?scan=1e5");
  const key = (name) => page.locator(".plot canvas").press(name);
  const often = async (count, action) => {
    for (let done = 0; done < count; done++) await action();
  };
  for (const action of [
    () => often(5, () => press(page, "Zoom in")),
    () => often(8, () => key("]")),
    () => press(page, "Next"),
    () => enter(page, "index", "40"),
    () => enter(page, "b", "17"),
    () => press(page, "n = 4, k = 3"),
    () => press(page, "Convergent 4"),
    // The scale of the distance from the limit.
    () => visit(page, "#/family?index=900"),
    () => often(3, () => press(page, "Zoom in")),
    () => enter(page, "index", "20"),
    () => visit(page, "#/family?b=11&x=0,1000"),
    () => enter(page, "index", "2"),
  ]) {
    await action();
    await settle(page);
    assert.equal(await rings(page), 1, `${action} at ${await hash(page)}`);
  }

  const away = "#/family?index=4&x=3,4&y=1,2";
  await visit(page, away);
  assert.equal(await rings(page), 0);
  await enter(page, "index", "40");
  assert.equal(await rings(page), 1);
  await often(5, () => key("Shift+ArrowRight"));
  await settle(page);
  assert.equal(await rings(page), 0);
  await often(6, () => page.goBack());
  await settle(page);
  assert.deepEqual([await hash(page), await rings(page)], [away, 0]);
});

pageTest(
  "on a phone no control moves under a finger",
  async (open) => {
    const page = await open("#/family?scan=1e5");
    const places = () =>
      page.locator(".plot .tools button, .stepper button").evaluateAll((buttons) =>
        buttons.map((button) => {
          const { left, top } = button.getBoundingClientRect();
          return [button.textContent, left, Math.round(top + scrollY)];
        }),
      );
    const before = await places();
    for (const name of [
      "Zoom in",
      "Zoom in",
      "Zoom in",
      "Next",
      "Reset",
      ...Array(6).fill("Zoom out"),
    ]) {
      await press(page, name);
      assert.deepEqual(await places(), before, `${name} at ${await hash(page)}`);
    }
    for (const b of ["13", "10^40+1"]) {
      await enter(page, "b", b);
      assert.deepEqual(await places(), before, b);
    }
  },
  PHONE,
);

pageTest(
  "on a phone a reload and Back keep their place, and a shared link scrolls no more than it must",
  async (open) => {
    const page = await open("#/family?scan=1e5");
    const top = async (shown = page) => (await shown.locator(".plot canvas").boundingBox()).y;
    await press(page, "Next");
    for (const [place, leave] of [
      [0, () => page.reload()],
      [300, () => page.reload()],
      [600, () => page.reload()],
      [0, () => page.goto("about:blank").then(() => page.goBack())],
      [0, () => press(page, "About", "link").then(() => press(page, "Families", "link"))],
    ]) {
      await page.evaluate((to) => scrollTo(0, to), place);
      await settle(page);
      const before = await top();
      await leave();
      await settle(page);
      assert.equal(await top(), before, `${leave} at ${place}`);
    }
    const shared = await open(await hash(page));
    const { y, height } = await shared.locator(".theorem").boundingBox();
    assert.ok(y + height > 600 && y + height <= 640, `it ends at ${y + height}`);
  },
  PHONE,
);

pageTest("the field for a larger n stays while 40 is typed", async (open) => {
  const page = await open("#/family?n=6&k=1&scan=1e5");
  await field(page, "n").fill("4");
  await page.locator('[data-selected="4 1 4"]').waitFor();
  await page.keyboard.type("0\n");
  await page.locator('[data-selected="40 1 4"]').waitFor();
  await press(page, "n = 4, k = 1");
  assert.equal(await field(page, "n").count(), 0);
});

pageTest("the count under the chart is true, or says truly why there is none", async (open) => {
  const page = await open("#/about");
  for (const [link, expected] of [
    // b = 1 has a = 0 for k = 1, and a = 6 for k = 3.
    ["x=0,3", /For 1 ≤ b ≤ 1,000: 610 members/],
    ["x=-1,0.1", /For b = 1: 0 members/],
    ["k=3&x=-1,0.1", /For b = 1: 1 member \(/],
    ["x=1.54,1.55", /For b = 35: 1 member \(.*1 with a bound/],
    ["x=1.545,1.555", /no whole number.*Zoom out/],
    ["x=-1,-0.5", /no whole number/],
    ["x=10,12", /too dense.*Zoom in/],
    ["x=20,21", /stops at.*Move left/],
  ]) {
    await visit(page, `#/family?${link}`);
    assert.match(await text(page, ".tally"), expected);
  }
});

/**
 * Runs in the page: the kinds of mark in an SVG, and the greatest difference between it and a canvas, as the mean over
 * a block of pixels, out of 255. Fonts differ and the ring lies over the canvas, so both are left out.
 */
async function compare(canvas, source) {
  const BLOCK = 6;
  const svg = new DOMParser().parseFromString(source, "image/svg+xml");
  for (const part of svg.querySelectorAll("text, circle[r='64']")) part.remove();
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`;
  await image.decode();
  const { width, height } = canvas;
  const context = new OffscreenCanvas(width, height).getContext("2d");
  context.drawImage(image, 0, 0);
  const [file, screen] = [context, canvas.getContext("2d")].map(
    (drawn) => drawn.getImageData(0, 0, width, height).data,
  );
  const blocks = new Map();
  for (let at = 0; at < file.length; at++) {
    const [x, y] = [(at >> 2) % width, Math.floor((at >> 2) / width)];
    const block = (Math.floor(y / BLOCK) * width + Math.floor(x / BLOCK)) * 4 + (at & 3);
    if (file[at] !== screen[at])
      blocks.set(block, (blocks.get(block) ?? 0) + file[at] - screen[at]);
  }
  const marks = [...svg.querySelectorAll("circle, rect, polygon, polyline")].map((mark) => {
    const [first, second, ...rest] = [...(mark.points ?? [])];
    if (mark.tagName === "circle")
      return mark.getAttribute("fill") === "none" ? "hollow circle" : "circle";
    if (mark.tagName === "rect") return mark.width.baseVal.value < 64 ? "square" : "patch";
    if (mark.tagName === "polygon") return ["triangle", "diamond"][rest.length - 1] ?? "region";
    if (rest.at(-2)?.x !== first.x || rest.at(-2)?.y !== first.y) return "line";
    return `hollow ${rest.length === 3 ? "triangle" : first.y === second.y ? "square" : "diamond"}`;
  });
  const worst = [...blocks.values()].reduce((most, sum) => Math.max(most, Math.abs(sum)), 0);
  return { marks: [...new Set(marks)], difference: worst / BLOCK ** 2 };
}

pageTest("the SVG shows every kind of mark as the canvas does", async (open, context) => {
  await context.addInitScript(() => {
    CanvasRenderingContext2D.prototype.fillText = () => {};
  });
  const page = await open("#/about");
  // A smaller chart is enlarged for its file.
  await page.addStyleTag({
    content: ".frame { width: 760px !important; height: 420px !important }",
  });
  const seen = new Set();
  for (const link of [
    "family?kappa=closed&x=0,3",
    "family?x=0,6&scan=1e5&y=1,3",
    "family?show=all&kappa=both&x=1,2.5",
    "family?x=0,300&kappa=both",
    "solve?equation=|x^2%2B2y^2|<=20",
  ]) {
    await visit(page, `#/${link}`);
    const svg = await downloaded(page, "SVG");
    const { marks, difference } = await page.locator("canvas").first().evaluate(compare, svg);
    assert.ok(difference < 20, `${link} differs by ${difference}`);
    for (const mark of marks) seen.add(mark);
  }
  const shapes = ["circle", "square", "triangle", "diamond"];
  assert.deepEqual(
    seen,
    new Set([...shapes, ...shapes.map((shape) => `hollow ${shape}`), "line", "patch", "region"]),
  );
});
