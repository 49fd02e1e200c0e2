// Each thing that a person enters or picks is one step of Back, on every view.
import assert from "node:assert/strict";
import { enter, field, hash, pageTest, press, settle, text } from "./harness.js";

const entries = (page) => page.evaluate(() => history.length);
const isAt = (page, pattern) =>
  page.waitForFunction((source) => new RegExp(source).test(location.hash), pattern.source);

/** Does each action, and then checks that Back retraces them one at a time. */
async function assertOneStepEach(page, actions) {
  const [first, seen] = [await entries(page), []];
  for (const action of actions) {
    seen.push(await hash(page));
    await action();
    await settle(page);
    assert.equal(await entries(page), first + seen.length, `${action}`);
  }
  for (const earlier of seen.reverse()) {
    await page.goBack();
    assert.equal(await hash(page), earlier);
  }
}

async function drag(page, selector, from, to) {
  await page.locator(selector).scrollIntoViewIfNeeded();
  const { x, y, width, height } = await page.locator(selector).boundingBox();
  await page.mouse.move(x + from * width, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + to * width, y + height / 2, { steps: 4 });
  await page.mouse.up();
}

async function wheel(page, across) {
  await page.locator(".plot canvas").hover({ position: { x: across, y: 100 } });
  for (let notch = 0; notch < 5; notch++) await page.mouse.wheel(0, -30);
  // Releasing any key brings the address up to date.
  await page.keyboard.up("Control");
}

async function hold(page, key, repeats) {
  for (let repeat = 0; repeat < repeats; repeat++) await page.keyboard.down(key);
  await page.keyboard.up(key);
}

pageTest("each entry in a field is one step, however it was typed", async (open) => {
  for (const [view, name, [first, second, third, fourth]] of [
    ["solve", "equation", ["x^2+y^2=25", "x^2+y^2=26", "x^2+y^2=29", "x^2+y^2=34"]],
    ["number", "text", ["12/7", "13/7", "15/7", "15/8"]],
    ["denominators", "r", ["11", "12", "13", "14"]],
    ["family", "b", ["169", "204", "985", "1189"]],
  ]) {
    const page = await open(`#/${view}`);
    const box = field(page, name);
    const takesEffect = (value) =>
      page.waitForFunction(
        (end) => decodeURIComponent(location.hash).includes(end),
        `${name}=${value}`,
      );
    await assertOneStepEach(page, [
      () => enter(page, name, first),
      // With a pause in the middle, and no Enter.
      async () => {
        await box.fill(second.slice(0, -1));
        await page.waitForFunction(
          (old) => !decodeURIComponent(location.hash).includes(old),
          `${name}=${first}`,
        );
        await box.press(second.at(-1));
        await takesEffect(second);
      },
      // Typed over the last.
      () => enter(page, name, third),
      // Edited in place, and ended by leaving the field.
      async () => {
        for (const key of ["Backspace", "Backspace"]) await box.press(key);
        await box.pressSequentially(fourth.slice(-2));
        await page.locator("h1").click();
      },
    ]);
    await page.close();
  }
});

pageTest("each press, drag, held key and turn of the wheel is one step", async (open) => {
  const page = await open("#/family?index=4&scan=1e5");
  await assertOneStepEach(page, [
    () => press(page, "Zoom in"),
    () => press(page, "Zoom in"),
    () => drag(page, ".plot canvas", 0.6, 0.5),
    () => drag(page, ".plot canvas", 0.6, 0.5),
    () => wheel(page, 200),
    () => wheel(page, 400),
    () => page.keyboard.press("]"),
    () => page.keyboard.press("]"),
    () => press(page, "Reset"),
    () => hold(page, "ArrowRight", 12),
    () => hold(page, "ArrowRight", 2),
  ]);
  const curve = await open("#/solve?equation=x^2%2By^2=25");
  await assertOneStepEach(curve, [
    () => drag(curve, ".curve canvas", 0.6, 0.5),
    () => drag(curve, ".curve canvas", 0.6, 0.5),
    () => press(curve, "Reset"),
  ]);
  const number = await open("#/number?text=2^(1/3)");
  await assertOneStepEach(number, [
    () => drag(number, "[type=range]", 0.98, 0.9),
    () => drag(number, "[type=range]", 0.8, 0.7),
  ]);
});

const playButton = (page) => page.locator(".play").first();

/** Starts Play, and waits for it to take two steps. */
async function play(page, name = "index") {
  const from = Number(await field(page, name).inputValue());
  await playButton(page).click();
  await page.waitForFunction(
    ([key, least]) => Number(document.querySelector(`input[name=${key}]`).value) >= least,
    [name, from + 2],
  );
}

pageTest("a run of Play is one step, and Back stops it and leaves it", async (open) => {
  for (const [link, name] of [
    ["#/family?index=4&x=1,2&y=1.4,1.6", "index"],
    ["#/denominators?r=3", "r"],
  ]) {
    const page = await open(link);
    const before = await entries(page);
    await play(page, name);
    await page.keyboard.press("Shift");
    await isAt(page, /(index=([89]|\d\d)|r=([7-9]|\d\d))/);
    await page.goBack();
    await page.getByRole("button", { name: "Play" }).waitFor();
    assert.deepEqual([await hash(page), await entries(page)], [link, before + 1]);
  }
});

pageTest("Play gives way to a typed b, a pick and a theorem", async (open) => {
  const page = await open("#/family?index=4");
  const state = async () => [
    await playButton(page).textContent(),
    await field(page, "b").inputValue(),
  ];
  await play(page);
  await field(page, "b").focus();
  await page.getByRole("button", { name: "Play" }).waitFor();
  await enter(page, "b", "17");
  assert.deepEqual(await state(), ["Play", "17"]);

  await enter(page, "index", "4");
  await play(page);
  // The keyboard makes no press of a pointer, so this is the change of the link alone.
  await page.getByRole("button", { name: "n = 5, k = 1" }).press("Enter");
  await settle(page);
  assert.equal(await playButton(page).textContent(), "Play");

  await play(page);
  await page.locator(".plot canvas").hover();
  await page.mouse.down();
  await page.getByRole("button", { name: "Play" }).waitFor();
  await page.mouse.up();

  await enter(page, "index", "10");
  await play(page);
  await page.locator(".grounds .cited").first().dispatchEvent("click");
  await page.locator("dialog[open]").waitFor();
  assert.equal(await playButton(page).textContent(), "Play");
});

pageTest("a theorem's dialog holds the keys, and Back closes it and nothing else", async (open) => {
  const page = await open("#/family?index=4");
  await press(page, "Next");
  const dialog = page.locator("dialog");
  const cited = page.locator(".grounds").getByRole("button", { name: "Theorem 1" });
  for (const close of [
    () => page.goBack(),
    () => page.keyboard.press("Escape"),
    () => press(page, "Close"),
  ]) {
    await cited.click();
    await dialog.getByRole("button", { name: "Lemma 3" }).first().click();
    for (const key of ["ArrowRight", "End"]) await page.keyboard.press(key);
    await settle(page);
    assert.equal(await text(page, "dialog[open] h2"), "Lemma 3");
    await close();
    await dialog.waitFor({ state: "hidden" });
    assert.equal(await field(page, "index").inputValue(), "5");
    assert.equal(await page.evaluate(() => scrollY), 0);
    assert.ok(await cited.evaluate((button) => button === document.activeElement));
  }
  await page.goBack();
  assert.equal(await hash(page), "#/family?index=4");

  await page.evaluate(() => {
    history.pushState = history.replaceState = () => {
      throw new DOMException("Too many calls", "SecurityError");
    };
  });
  await cited.click();
  await press(page, "Close");
  assert.deepEqual([await dialog.isVisible(), await hash(page)], [false, "#/family?index=4"]);
});

pageTest("each tab returns to its view as it was left", async (open) => {
  const page = await open("#/family?n=5&k=2&index=10&x=0,12");
  await press(page, "Constants", "link");
  await enter(page, "r", "7");
  await press(page, "Families", "link");
  assert.equal(await hash(page), "#/family?n=5&k=2&index=10&x=0,12");
  await press(page, "Constants", "link");
  assert.equal(await field(page, "r").inputValue(), "7");
});
