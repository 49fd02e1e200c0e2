// An export says what the screen says: the same question, the same count, and partial if that is partial.
import assert from "node:assert/strict";
import {
  copied,
  downloaded,
  enter,
  field,
  holding,
  pageTest,
  press,
  rowsOf,
  settle,
  text,
} from "./harness.js";

const waiting = (page) => page.getByRole("status").getByText("Wait…").waitFor();
const linesIn = (svg) => [...svg.matchAll(/<text[^>]*>([^<]*)/g)].map(([, line]) => line.trim());
const wordsIn = (svg) => linesIn(svg).join(" ");
const linkIn = (csv) => csv.match(/"(http[^"]*)"/)[1];

pageTest("an export pressed while the next result is computed gives that result", async (open) => {
  const page = await open("#/about");
  for (const [link, name, value, call, wanted] of [
    ["solve", "equation", "x^3-2y^3=10^9", /^solveThue /, /x\^\{?3\}? ?- ?2y/],
    ["number?text=2^(1/3)", "exponent", "2.625", /^sharpen /, /\|q\|\^\{2\.625\}/],
    [
      "number?text=2^(1/3)",
      "text",
      "3^(1/3)",
      /^numberFacts /,
      /\\sqrt\[\{?3\}?\]\{3\}|\{3\}\^\{1\/3\}/,
    ],
    ["number?text=22/7", "text", "355/113", /^packedFraction /, /\\frac\{355\}\{113\}=/],
    ["family?b=35", "b", "1189", /^familyMember /, /60639|242556/],
    ["denominators?m=1&n=4", "n", "5", /^provedConstants /, /\$n=5\$/],
  ]) {
    await page.evaluate((to) => location.assign(to), `#/${link}`);
    await settle(page);
    const release = await holding(page, call);
    // There is no Enter: the press itself is what commits the text.
    await field(page, name).fill(value);
    const latex = await copied(page, "Copy LaTeX", 0, () => waiting(page).then(release));
    assert.match(latex.replace(/^%.*/gm, ""), wanted, link);
    await settle(page);
    assert.equal(latex, await copied(page, "Copy LaTeX"), link);
  }
});

pageTest(
  "a file waits likewise, and nothing is exported for a cancelled question",
  async (open) => {
    const page = await open("#/solve");
    let release = await holding(page, /^solveThue /);
    await field(page, "equation").fill("x^3+y^3=1729");
    const csv = await downloaded(page, "CSV", () => waiting(page).then(release));
    assert.deepEqual([rowsOf(csv).length, rowsOf(csv)[0][2]], [4, "1729"]);
    assert.match(linkIn(csv), /1729$/);

    const saved = [];
    page.on("download", (download) => saved.push(download.suggestedFilename()));
    await page.evaluate(() => navigator.clipboard.writeText("as it was"));
    release = await holding(page, /^solveThue /);
    await field(page, "equation").fill("x^3-2y^3=10^9");
    for (const name of ["CSV", "Copy LaTeX"]) await page.getByRole("button", { name }).click();
    await press(page, "Cancel");
    await release();
    await press(page, "Run again");
    assert.deepEqual(
      [saved, await page.evaluate(() => navigator.clipboard.readText())],
      [[], "as it was"],
    );
  },
);

pageTest("a chart's SVG and the family's table wait for their result too", async (open) => {
  const page = await open("#/family?n=4&k=1&index=3");
  let release = await holding(page, /^familyTrack /);
  await page.evaluate(() => location.assign("#/family?n=5&k=1&index=3"));
  await page.locator('[data-selected="5 1 3"]').waitFor();
  assert.match(
    await downloaded(page, "SVG", () => waiting(page).then(release)),
    /for n = 5, k = 1/,
  );

  await page.evaluate(() => location.assign("#/solve"));
  await settle(page);
  release = await holding(page, /^solveThue /);
  await field(page, "equation").fill("x^3+y^3=1729");
  assert.match(await downloaded(page, "SVG", () => waiting(page).then(release)), /1729, with the/);
});

pageTest("a press is kept when the new result moves its button", async (open) => {
  const page = await open("#/number?text=2^(1/3)");
  const button = page.getByRole("button", { name: "Copy LaTeX" }).first();
  await page.evaluate(() => navigator.clipboard.writeText(""));
  await field(page, "exponent").fill("3");
  await button.hover();
  const before = await button.boundingBox();
  await page.mouse.down();
  await settle(page);
  assert.notDeepEqual(await button.boundingBox(), before);
  await page.mouse.up();
  await button.getByText("Copied").waitFor();
  assert.match(await page.evaluate(() => navigator.clipboard.readText()), /\|q\|\^\{3\}/);
});

pageTest("F = ±1 is exported as that, and not as an inequality", async (open) => {
  const page = await open("#/solve?equation=x^4-2y^4=±1");
  const exports = [
    await copied(page, "Copy LaTeX"),
    await downloaded(page, "CSV"),
    await downloaded(page, "SVG"),
  ];
  for (const content of exports) {
    assert.ok(content.includes("x^4 - 2y^4 = +-1"), content.slice(0, 300));
    assert.doesNotMatch(content, /\| (<|&lt;)= 1/);
  }
});

pageTest("a cancelled search exports the range that it covered", async (open) => {
  const page = await open("#/about");
  await holding(page, /^search .*"fromN":(9|1\d)\b/);
  await page.evaluate(() => location.assign("#/search"));
  await page.getByText("2 of 44 values").waitFor();
  await press(page, "Cancel");
  assert.match(await text(page, ".tally"), /Stopped early\..*n = 7–8,/);
  const latex = await copied(page, "Copy LaTeX");
  assert.match(latex, /^The search covered \$7\\leq n\\leq 8\$/m);
  const csv = await downloaded(page, "CSV");
  assert.match(csv, /"for search fromN=7 toN=8 .*stopped early/);
  for (const content of [latex, csv]) assert.doesNotMatch(content, /toN=50/);
  const svg = await downloaded(page, "SVG");
  assert.equal(svg.match(/<desc>(.*)<\/desc>/)[1].replaceAll("&amp;", "&"), linkIn(csv));
  assert.match(wordsIn(svg), /toN=8 .*stopped early/);
  await press(page, "About the method", "link");
  await page.goBack();
  await page.locator('[data-search="stopped"]').waitFor();
  assert.match(await text(page, ".tally"), /n = 7–8,/);
  assert.deepEqual(rowsOf(await downloaded(await open("", linkIn(csv)), "CSV")), rowsOf(csv));

  await field(page, "fromN").fill("9");
  await page.getByText("0 of 42 values").waitFor();
  await press(page, "Cancel");
  assert.match(await text(page, ".tally"), /nothing is listed/);
  assert.equal(await page.locator(".exports, main h2").count(), 0);
});

pageTest("a stopped scan's CSV and SVG say how far it got", async (open) => {
  const page = await open("#/about");
  await holding(page, /^scanFamily .*"from":(?!1,|250001,)/);
  await page.evaluate(() => {
    // A scan offers Cancel once it has proved slow, so this clock makes every piece seem so.
    let seconds = 0;
    performance.now = () => 1000 * seconds++;
    location.assign("#/family?scan=1e8");
  });
  await page.getByText("Scanning, at b = 500,000").waitFor();
  const cancel = () =>
    waiting(page).then(() => page.getByRole("button", { name: "Cancel" }).click());
  const svg = await downloaded(page, "SVG", cancel);
  for (const content of [wordsIn(svg), await downloaded(page, "CSV")])
    assert.match(content, /scan stopped early at b = 500,000/);
});

pageTest("a long caption is wrapped, and loses nothing", async (open) => {
  const page = await open("#/search?fromN=6&toN=6&maxT=1000&convergents=150");
  const svg = await downloaded(page, "SVG");
  assert.match(wordsIn(svg), /convergents=150, with only the nearest 100 misses$/);
  assert.ok(linesIn(svg).every((line) => line.length < 95));
});

pageTest("the ring of the closed form is named as that", async (open) => {
  const svg = await downloaded(await open("#/family?kappa=closed&x=0,3"), "SVG");
  assert.match(wordsIn(svg), /b = 35, where κ = 1\.525780…, by the closed form/);
});

pageTest(
  "for m above n/2 the constants' chart is saved under the m that it shows",
  async (open) => {
    const page = await open("#/denominators?m=3&n=4&C=1e6&logD=1.6");
    const words = wordsIn(await downloaded(page, "SVG"));
    assert.match(words, /the page’s own pair.*for m = 1, n = 4.*proved constants m=1 n=4/);
    assert.match(await text(page, ".legend"), /the page’s own pair/);
    await enter(page, "C", "");
    assert.equal(await field(page, "C").getAttribute("placeholder"), "none needed");
  },
);

pageTest("a list of near misses that is full is not given as a count", async (open) => {
  const page = await open("#/search?fromN=6&toN=6&maxT=1000&convergents=150");
  assert.match(await text(page), /Near misses: the nearest 100.*there may be others/s);
  assert.match(await copied(page, "Copy LaTeX"), /: the nearest 100\. .*there may be others/);
  assert.match(await downloaded(page, "CSV"), /only the nearest 100 misses/);
  await enter(page, "convergents", "5");
  const [, count] = (await text(page)).match(/Near misses: (\d+)/);
  assert.ok((await copied(page, "Copy LaTeX")).includes(`-1)$: ${count}.\n`));
  assert.doesNotMatch(await downloaded(page, "CSV"), /nearest/);
});

pageTest("the gallery's cancelled tables say so, and its cards keep their names", async (open) => {
  const page = await open("#/about");
  const release = await holding(page, /^sharpen .*-39|^tableRow .*(cos|sin|x\^3 [-+] \d+x |10x)/);
  await page.evaluate(() => location.assign("#/gallery"));
  const card = page.getByRole("region", { name: "Inequality 2" });
  await card.getByRole("button", { name: "Cancel" }).click();
  await settle(page);
  assert.match(await card.textContent(), /\\sqrt\{39\}.*at the exponent 3\.28.*Cancelled/s);
  const table = await downloaded(page, "CSV");
  assert.match(
    table,
    /t,-19,-39,-77,-7,"for .*stopped early with 3 of its 4.*status,explicit,not computed,explicit/s,
  );

  await page.getByRole("button", { name: "Well-known cubics" }).click();
  await page.locator(".number-table tbody tr").nth(4).waitFor();
  await press(page, "Cancel");
  const words = "topped early,? with 7 of its 12 entries not reached";
  assert.match(await text(page, ".tally"), new RegExp(words));
  assert.match(await copied(page, "Copy LaTeX"), new RegExp(`^This table was s${words}`, "m"));
  assert.match(await downloaded(page, "CSV"), new RegExp(words));

  // The names that stand in are those that the core gives.
  await release();
  await press(page, "The paper’s four numbers");
  const names = await page.locator("thead annotation").allTextContents();
  assert.equal(names.length, 4);
  for (const [order, name] of names.entries())
    assert.ok(
      (await text(page, `.gallery > :nth-child(${order + 1}) .theorem`)).includes(name),
      name,
    );
});
