import assert from "node:assert/strict";
import {
  copied,
  downloaded,
  enter,
  field,
  hash,
  holding,
  pageTest,
  press,
  rowsOf,
  settle,
  text,
} from "./harness.js";

pageTest("an equation shows its curve and roots, and an incomplete list says so", async (open) => {
  const page = await open("#/solve?equation=x^3-48y^3=320");
  const picture = () => page.locator("canvas").evaluate((canvas) => canvas.toDataURL());
  const near = await picture();
  assert.match(await text(page, ".theorem .solutions"), /\(−4, −2\) and \(1868, 514\)\./);
  assert.match(await text(page, ".curve .hint"), /\(1868, 514\) is off the plot/);
  assert.match(await text(page, ".legend"), /asymptotes.*the curve.*solutions.*farther/);
  await press(page, "Zoom out to all");
  assert.notEqual(await picture(), near);
  assert.doesNotMatch(await text(page, ".curve"), /off the plot|farther/);
  await enter(page, "equation", "x^3 + (10^12 + 1)xy^2 - (10^19 + 7)y^3 = 1");
  assert.match(
    await text(page, ".theorem.incomplete"),
    /Incomplete.*Larger solutions are not ruled out\..*no measure.*field is too large/s,
  );
  await enter(page, "searchDigits", "5,000");
  assert.match(await downloaded(page, "CSV"), /10\^5000 is not ruled out/);
  await enter(page, "equation", "x^3 - xy^2 + y^3 = 1 \\tag{1.1}");
  assert.match(await text(page), /no solution is missing.*Left out: the tag.*Matveev.*Friedman/s);
  await press(page, "−1.324717…", "link");
  assert.match(await text(page, ".theorem"), /Liouville's bound/);
});

pageTest("the curve zooms and pans, and its link keeps the view", async (open) => {
  const page = await open("#/solve?equation=x^3-2y^3=1&window=0,0,8");
  const view = async (link) =>
    new URLSearchParams(link.split("?")[1]).get("window").split(",").map(Number);
  const canvas = page.locator("canvas");
  await canvas.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await canvas.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.wheel(0, -300);
  await page.waitForFunction(() => !/window=0,0,8$/.test(decodeURIComponent(location.hash)));
  const [across, , zoomed] = await view(await hash(page));
  assert.ok(zoomed < 8);
  await page.mouse.down();
  await page.mouse.move(x + width / 4, y + height / 2, { steps: 4 });
  await page.mouse.up();
  await settle(page);
  // The address lags behind a gesture, and the link that is copied does not.
  const [moved, , kept] = await view(await copied(page, "Copy link"));
  assert.ok(moved > across && Math.abs(kept / zoomed - 1) < 0.01, `${moved}, ${kept}`);
  await press(page, "Reset");
  await page.waitForFunction(() => !location.hash.includes("window"));
});

pageTest("both signs are listed, and a long list shows whole on request", async (open) => {
  const page = await open("#/solve?equation=x^4-2y^4=±1");
  assert.equal(await page.locator(".solution").count(), 6);
  await enter(page, "equation", "|x^3 - 2y^3| <= 100");
  const [, count] = (await text(page, ".theorem")).match(/exactly (\d+) solutions/);
  assert.ok((await page.locator(".solution").count()) < Number(count));
  await press(page, "Show all");
  assert.equal(await page.locator(".solution").count(), Number(count));
});

pageTest("a searched list shows while units are sought, and then turns complete", async (open) => {
  const page = await open("#/solve");
  const release = await holding(page, /^solveThue (?!.*fieldDigits)/);
  await field(page, "equation").fill("x^3 - xy^2 + y^3 = 1");
  await page.locator(".outcome:not(.stale) .theorem.incomplete").waitFor();
  assert.match(await text(page, ".theorem"), /a proof by units is being tried/);
  assert.doesNotMatch(await text(page), /was carried out|fieldDigits/);
  const top = () =>
    page.locator(".theorem").evaluate((box) => box.getBoundingClientRect().top + scrollY);
  const before = await top();
  await press(page, "Cancel");
  assert.equal(await top(), before);
  assert.match(await text(page, ".theorem.incomplete"), /5 solutions listed.*units was stopped/s);
  await release();
  await press(page, "Run again");
  assert.match(await text(page, ".theorem.explicit"), /exactly 5 solutions/);
});

pageTest("an incomplete list says what would finish it, and what its digits do", async (open) => {
  const page = await open("#/solve?equation=x^37-2y^37=1&searchDigits=20");
  assert.match(await text(page, ".next-step"), /PARI\/GP may finish it.*Riemann/);
  assert.match(await copied(page, "Copy command"), /^thue\(thueinit\(x\^37 ?- ?2, 1\), 1\)$/);
  assert.match(
    await text(page, ".fields:has([name=searchDigits])"),
    /do not make the list complete/,
  );
  await enter(page, "equation", "|x^4-2y^4|<=10001");
  assert.match(await text(page, ".next-step"), /Lower the bound/);
  assert.equal(await page.locator(".command").count(), 0);
});

pageTest("solutions that are too long to draw are counted under the curve", async (open) => {
  // The curve is small, and has the solution (10^k, 1).
  const equation = (k) => `x(x - y)(x - 10^${k}y) + y^3 = 1`;
  const page = await open(`#/solve?equation=${encodeURIComponent(equation(50))}`);
  assert.doesNotMatch(await text(page, ".curve"), /digits or more/);
  await enter(page, "equation", equation(103));
  assert.match(
    await text(page, ".curve"),
    /solutions? (is|are) too far out to mark, at 104 digits or more/,
  );
  assert.match(await downloaded(page, "SVG"), /104 digits or more/);
});

pageTest(
  "long solutions inside the window are drawn, and a missing curve is said",
  async (open) => {
    const page = await open("#/solve?equation=x^3-2y^3=10^300");
    assert.doesNotMatch(await text(page, ".curve"), /too far|off the plot/);
    const circles = async () => (await downloaded(page, "SVG")).split("<circle").length;
    const drawn = await circles();
    await page.evaluate(() => location.assign(`${location.hash}&window=0,0,1e99`));
    await settle(page);
    assert.equal(drawn - (await circles()), 2);
    await enter(page, "equation", "x^3-2y^3=10^999");
    assert.match(await text(page), /The curve is not drawn\. Its coordinates are too large/);
  },
);

pageTest("a text with no relation is answered only once entered, and says so", async (open) => {
  const page = await open("#/solve?equation=x^3-2y^3=1");
  await field(page, "equation").fill("x^3-5y^3");
  await page.locator(".earlier").waitFor();
  await settle(page);
  assert.match(await text(page, ".stale .theorem"), /exactly 2 solutions/);
  assert.doesNotMatch(await text(page), /was supplied/);
  await field(page, "equation").press("Enter");
  await settle(page);
  assert.match(await text(page, ".outcome:not(.stale)"), /“= 0” was supplied.*exactly one/s);
  for (const whole of ["x^3-5y^3=0", "Eq(x^3-5*y^3, 0)"]) {
    await enter(page, "equation", whole);
    assert.match(await text(page, ".theorem"), /exactly one/);
    assert.doesNotMatch(await text(page), /was supplied/);
  }
});

pageTest("the CSV of a complete list with no solution says so", async (open) => {
  const page = await open("#/solve?equation=x^3-2y^3=4");
  assert.deepEqual(rowsOf(await downloaded(page, "CSV")), [
    ["", "", "", "explicit: proved to have no solution"],
  ]);
});

pageTest("a file's name keeps the relation and its ±", async (open) => {
  const page = await open("#/solve");
  for (const [equation, name] of [
    ["|x^3-2y^3|<=5", "x-3-2y-3-le-5-solutions.csv"],
    ["x^3-2y^3=±1", "x-3-2y-3-pm-1-solutions.csv"],
  ]) {
    await enter(page, "equation", equation);
    const [saved] = await Promise.all([page.waitForEvent("download"), press(page, "CSV")]);
    assert.equal(saved.suggestedFilename(), name);
  }
});

pageTest("an export pressed on an entry that is then refused says that it failed", async (open) => {
  const page = await open("#/solve");
  await field(page, "equation").fill("x^3-2y^3=");
  await page.locator(".earlier").waitFor();
  await press(page, "Copy LaTeX");
  assert.match(await text(page, ".lost"), /Nothing was copied or saved/);
  await enter(page, "equation", "x^3-2y^3=1");
  assert.equal(await page.locator(".lost").count(), 0);
});

pageTest("an equation that is typed and out of reach takes the last answer away", async (open) => {
  const page = await open("#/solve");
  await field(page, "equation").fill("x^2 - 2y^2 = 1");
  await page.getByText("Pell's equation").waitFor();
  assert.equal(await page.locator(".theorem, .earlier").count(), 0);
});

pageTest("Pell's equation gets a neutral card that leads to convergents", async (open) => {
  const page = await open("#/solve?equation=x^2-2y^2=1");
  assert.match(await text(page, ".notice.neutral"), /Pell's equation.*infinitely many/);
  assert.equal(await page.locator(".refusal, [aria-invalid=true]").count(), 0);
  await press(page, "See the convergents of √2", "link");
  assert.match(await text(page), /period/i);
});

pageTest("a link's keys are used or refused, and never dropped", async (open) => {
  assert.match(await text(await open("#/solve?n=4&a=1&b=5&equals=1"), ".theorem"), /exactly 6/);
  for (const link of [
    "equation=x^3-2y^3=1&bound=5",
    "kind=quartic&t=-6&n=5",
    "equation=x^4%2By^4=2&t=-6",
  ]) {
    const page = await open(`#/solve?${link}`);
    assert.equal(await page.locator(".theorem").count(), 0, link);
    assert.match(await text(page, "[role=alert]"), /\w/);
  }
});

pageTest("a list that is cut short on the screen is whole on paper", async (open) => {
  const page = await open("#/solve?equation=|x^3-2y^3|<=1000");
  assert.match(await text(page, ".theorem"), /exactly 212 solutions.*424 in all.*202 more/s);
  await page.emulateMedia({ media: "print" });
  const listing = page.locator(".theorem .listing", { hasText: "(" });
  assert.equal((await listing.textContent()).split("(").length - 1, 212);
  assert.equal(await page.locator(".solutions").isVisible(), false);
});
