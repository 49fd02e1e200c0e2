// What a newcomer meets in Families, and that its words follow its chart.
import assert from "node:assert/strict";
import { downloaded, pageTest, press, settle, text } from "./harness.js";

/** Runs in the page: the controls of which any part is in the window. */
function controlsInSight() {
  const controls = document.querySelectorAll(
    "a, button, input, select, textarea, summary, [tabindex='0']",
  );
  return [...controls]
    .filter((control) => {
      const { top, bottom } = control.getBoundingClientRect();
      return control.checkVisibility() && bottom > 0 && top < innerHeight;
    })
    .map((control) => control.ariaLabel ?? control.textContent);
}

pageTest(
  "the first screen is a question, the chart and the stepper, with under 40 controls",
  async (open) => {
    const page = await open("");
    assert.equal(await text(page, "h1"), "How close can a fraction get?");
    for (const [width, height] of [
      [1360, 800],
      [1920, 1080],
      [360, 740],
    ]) {
      await page.setViewportSize({ width, height });
      await settle(page);
      const controls = await page.evaluate(controlsInSight);
      assert.ok(controls.length < 40, `${controls.length} at ${width} px: ${controls.join(" | ")}`);
      assert.ok(controls.some((name) => name.startsWith("κ against b")));
      assert.ok(width === 360 || controls.includes("Next"));
    }
  },
);

pageTest("the selected κ is printed, and Liouville's is not taken for it", async (open) => {
  const page = await open("");
  assert.match(
    await text(page, ".theorem .verdict"),
    /^Beats Liouville: here κ\s=\s1\.490775…, and Liouville’s bound has κ\s=\s3\.$/,
  );
  for (const [width, height, place] of [
    [1360, 800, ".theorem .verdict"],
    [360, 740, ".selected"],
  ]) {
    await page.setViewportSize({ width, height });
    await settle(page);
    assert.match(await text(page, place), /κ\s=\s1\.4907/);
    const box = await page.locator(place).boundingBox();
    assert.ok(box.y + box.height < height, `at ${box.y} px`);
  }
  assert.match(await downloaded(page, "SVG"), /The ring is at b = 35, where κ = 1\.490775…/);
  assert.match(
    await text(await open("#/family?n=6&k=1&index=9"), ".theorem"),
    /exponent is κ\s\+\s1, with κ\s=\s3\.5442\d\d…/,
  );
  assert.equal(await text(await open("#/family?b=13"), ".selected"), "Not plotted");
});

pageTest("the caption and the options follow the chart", async (open) => {
  const page = await open("#/family?n=5&k=1&index=7");
  await page.getByText("Options").click();
  const groups = () =>
    page.locator(".options fieldset").evaluateAll((all) => all.map((one) => one.ariaLabel).join());
  const marker = () =>
    page
      .locator(".plot .legend li", { hasText: /^ convergents$/ })
      .locator("path")
      .last()
      .evaluate(({ outerHTML }) => outerHTML);
  const plainMarker = await marker();
  assert.match(await text(page, ".caption"), /red line.*Roth/);
  assert.match(await groups(), /to scan,Parity/);

  await press(page, "101000");
  assert.doesNotMatch(await text(page), /red line|Roth/);
  assert.match(await text(page, ".caption"), /tends to 5\/3/);
  assert.doesNotMatch(await groups(), /to scan|Parity/);
  assert.equal(await marker(), plainMarker);
  assert.match(await downloaded(page, "SVG"), /10¹⁰⁰⁰/);

  const low = await open("#/family?x=0,4&y=0.5,2&kappa=closed&hide=even");
  assert.match(await text(low, ".caption"), /^Roth/);
  assert.equal(
    await text(low, ".chart-options summary"),
    "Options: closed form, some bands hidden",
  );
  assert.doesNotMatch(await text(low, ".legend"), /ab even|Liouville/);
});

pageTest(
  "on a phone the lines are named off the chart, and the table fits",
  async (open) => {
    const page = await open("");
    assert.match(await text(page, ".legend"), /Liouville: κ = 3.*Roth: κ = 1/);
    const [plot, statement] = await Promise.all(
      [".plot canvas", ".theorem .display"].map((part) => page.locator(part).boundingBox()),
    );
    assert.ok(statement.y + statement.height - plot.y < 740, "the two fit on one screen");
    for (const shown of [
      page,
      await open("#/family?n=5&k=2&index=20"),
      await open("#/family?index=900"),
    ]) {
      const table = shown.getByRole("region", { name: "Table of convergents" });
      assert.ok(await table.evaluate(({ scrollWidth, clientWidth }) => scrollWidth <= clientWidth));
    }
  },
  { hasTouch: true, viewport: { width: 360, height: 640 } },
);
