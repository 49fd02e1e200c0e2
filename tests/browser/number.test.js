// The number's page, the box that leads to it, and the gallery's tables.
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
import { watchPlace } from "./held.js";

pageTest(
  "the box takes a number or an equation to its page, and moving about loses neither",
  async (open) => {
    const page = await open("#/about");
    await enter(page, "ask", "\\sqrt[4]{5}");
    assert.match(await text(page, ".theorem"), /Proved.*best constant.*\\sqrt\[\{4\}\]\{5\}/s);
    await enter(page, "ask", "a³ + b³ = 1729");
    assert.match(await text(page, ".theorem"), /exactly 4 solutions/);
    await press(page, "Gallery", "link");
    await press(page, "Number", "link");
    assert.equal(await field(page, "text").inputValue(), "\\sqrt[4]{5}");
    await press(page, "Equation", "link");
    assert.equal(await field(page, "equation").inputValue(), "a³ + b³ = 1729");
    await field(page, "ask").focus();
    await press(page, "x^3 - x^2 - x - 1", "link");
    assert.match(await text(page, ".read-as"), /the only real root/);
  },
);

pageTest("a number's page has every part, and its link keeps the inequality", async (open) => {
  const page = await open("#/number?text=2cos(2pi/7)");
  assert.deepEqual(await page.locator("main h2").allTextContents(), [
    "Proof",
    "What it is",
    "Its Thue equation",
    "Continued fraction",
    "How close its convergents come",
    "Why it works: Thue’s approximants",
  ]);
  await page.getByText("Why it works").click();
  await settle(page);
  assert.equal(
    await text(await open("", await copied(page, "Copy link")), ".theorem"),
    await text(page, ".theorem"),
  );
  await page.keyboard.press("ArrowRight");
  await settle(page);
  assert.deepEqual(
    [await field(page, "at").inputValue(), await field(page, "r").inputValue()],
    ["2", "1"],
  );
  await page.getByRole("group", { name: "Real roots" }).getByRole("button").first().click();
  await settle(page);
  assert.match(await text(page, ".read-as"), /the smallest of the 3 real roots/);
  await press(page, "Check it");
  assert.match(await text(page, ".theorem"), /Valid.*-1\.80193/s);
  await page.goBack();
  await press(page, "F(x,y)=1", "link");
  assert.match(await text(page, ".theorem"), /exactly 9 solutions/);
});

pageTest(
  "each view of a number has one statement, with its own proof and exports",
  async (open) => {
    const page = await open("#/about");
    const member = "kind=member&n=4&k=1&b=35";
    for (const [link, exponent, inProof] of [
      ["number?text=2^(1/3)", "2.439", "\\lambda=2.439"],
      [`number?${member}`, "2.487", "\\lambda=2.487"],
      [`fraction?${member}`, "2.487", "\\lambda=2.487"],
      [`sharpen?${member}&exponent=2.6`, "2.6", "\\lambda=2.6"],
      [`measure?${member}&exponent=2.6`, "2.6", "\\lambda=2.6"],
      [`measure?${member}`, "2.49078", "1.490775624"],
    ]) {
      await page.evaluate((to) => location.assign(to), `#/${link}`);
      await settle(page);
      for (const part of [".theorem", ".proof", ".exports:visible"])
        assert.equal(await page.locator(part).count(), 1, `${part} in ${link}`);
      assert.ok((await text(page, ".theorem")).includes(`|q|^{${exponent}}`), link);
      assert.ok((await text(page, ".proof")).includes(inProof), link);
      assert.ok((await copied(page, "Copy LaTeX")).includes(`|q|^{${exponent}}`), link);
    }
  },
);

pageTest("the slider stays put, and offers only what beats Liouville", async (open) => {
  const page = await open("#/number");
  const slider = page.getByRole("slider");
  assert.match(await text(page, ".slider"), /^2 Roth2\.43.*3 Liouville$/);
  await slider.evaluate(watchPlace);
  // The number is the same, so a second measure would be wasted, and its progress would show.
  const release = await holding(page, /^(measure|numberFacts|sharpen) /);
  await slider.press("Home");
  await page.locator(".statement .working").waitFor();
  assert.equal(await page.evaluate(() => window.held.length), 1);
  await slider.press("End");
  await page.locator(".statement .working").waitFor();
  await release();
  await settle(page);
  assert.equal(await page.evaluate(() => window.places.size), 1);

  // The core's stops for this number run past its degree.
  await enter(page, "text", "5^(1/3)");
  await slider.press("End");
  await settle(page);
  assert.match(await hash(page), /exponent=2\.\d+$/);
  assert.equal(await page.locator(".theorem.explicit").count(), 1);
  for (const number of ["2^(1/5)", "sqrt(2)", "22/7"]) {
    await enter(page, "text", number);
    assert.equal(await page.locator(".exponent").count(), 0, number);
  }
});

pageTest("progress moves no control, whichever call is slow", async (open) => {
  const page = await open("#/about");
  for (const [link, name, value, call, control] of [
    ["number?text=2^(1/3)", "text", "3^(1/3)", /^numberFacts /, ".slider"],
    ["number?text=2^(1/3)", "text", "3^(1/3)", /^measure /, ".slider"],
    ["number?text=2^(1/3)", "upTo", "900", /^packedFraction /, ".stepper"],
    ["number?text=2^(1/3)", "at", "2", /^ownConvergent /, "text=Export the quotients"],
    ["number?text=2^(1/5)", "maxQ", "10^9", /^finiteRange /, ".range summary"],
    ["denominators?m=1&n=4", "r", "5", /^denominator /, ".exports >> nth=1"],
    ["solve", "equation", "x^3 - 2y^3 = 1", /^solveThue /, ".exports"],
  ]) {
    await page.evaluate((to) => location.assign(to), `#/${link}`);
    await settle(page);
    const place = () =>
      page.locator(control).evaluate((one) => one.getBoundingClientRect().top + scrollY);
    const before = await place();
    const release = await holding(page, call);
    await field(page, name).fill(value);
    await field(page, name).press("Enter");
    await page.locator(".working").first().waitFor();
    assert.equal(Math.round(await place()), Math.round(before), `${call}`);
    await release();
    await settle(page);
  }
});

pageTest(
  "a quadratic has its best constant in closed form, and its certificate checks",
  async (open) => {
    const page = await open("#/number?text=sqrt(2)");
    assert.match(
      await text(page, ".theorem.explicit"),
      /best constant.*\\geq.*6\s*-\s*4\\sqrt\{2\}/s,
    );
    assert.equal(await page.locator(".theorem, .exponent, .range").count(), 1);
    const linked = await open("", await copied(page, "Copy link"));
    assert.equal(
      await text(linked, ".answer"),
      (await text(page, ".answer")).replace("Copied", ""),
    );
    await press(page, "Check it");
    assert.match(await text(page, ".theorem"), /Valid/);
  },
);

pageTest(
  "a number with no gain has a good constant, and a finite range that its link keeps",
  async (open) => {
    const page = await open("#/number?text=2^(1/5)");
    // 1/f′(α) = 0.114869…, and the value at 1/1 is 2^(1/5) − 1 = 0.148698….
    assert.match(await text(page, ".answer .theorem"), /No gain.*0\.114869.*\|q\|\^\{5\}/s);
    assert.match(await text(page, ".range .theorem"), /Finite range.*10\^\{1000\}/s);
    await enter(page, "maxQ", "10");
    const stated = await text(page, ".range .theorem");
    assert.match(stated, /\\leq ?10\b.*0\.148698/s);
    for (const order of [0, 1]) {
      if (order) await page.getByText("Its proof and exports").click();
      const linked = await open("", await copied(page, "Copy link", order));
      assert.equal(await text(linked, ".range .theorem"), stated);
    }
    await enter(page, "maxQ", "0");
    assert.doesNotMatch(await text(page, "[role=alert]"), /maxQ/);
  },
);

pageTest("the proof of a measure takes the m that its constants are for", async (open) => {
  const link = "#/measure?kind=radical&m=3&n=4&a=1025&b=1024";
  assert.match(
    await text(await open(link), ".proof"),
    /w\/w\^\{1\/4\}.*Take.{0,9}m=1.*carried over/s,
  );
  const assumed = await text(await open(`${link}&C=1e30&logD=2`), ".proof");
  assert.match(assumed, /^Take.{0,9}m=3/);
  assert.doesNotMatch(assumed, /carried over/);
});

pageTest("a limit is no slip, and a slip names its field by the label", async (open) => {
  const page = await open("#/number");
  for (const [name, value] of [
    ["exponent", "2.1"],
    ["text", "2^(1/1000)"],
    ["text", "10^10^10"],
    ["text", "cos(2pi/100003)"],
  ]) {
    await enter(page, name, value);
    assert.equal(await page.locator(".notice.neutral").count(), 1, value);
    assert.equal(
      await page.locator("[role=alert], [aria-invalid=true], .theorem").count(),
      0,
      value,
    );
  }
  const far = await open("#/number?text=2^(1/5)&exponent=4.5");
  assert.match(await text(far, ".answer .notice.neutral"), /Use 5/);
  assert.equal(await far.locator("[role=alert], [aria-invalid=true]").count(), 0);
  await far.close();
  await enter(page, "text", "2^(1/");
  assert.match(await text(page, "[role=alert]"), /For the number, give a real algebraic number/);
  assert.doesNotMatch(await text(page), /\btext\b/);
  await enter(page, "text", "2^(1/3)");
  await enter(page, "upTo", "-1");
  assert.match(await text(page, "[role=alert]"), /^“up to quotient” /);
});

pageTest("the box keeps an entry that it could not read, and goes nowhere", async (open) => {
  const page = await open("#/about");
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message) {
      if (message.name !== "isEquation") return postMessage.call(this, message);
      Worker.prototype.postMessage = postMessage;
      this.dispatchEvent(new ErrorEvent("error"));
    };
  });
  await enter(page, "ask", "x^3 - 2y^3 = 1");
  assert.match(await text(page, "[role=alert]"), /This was not read/);
  assert.equal(await hash(page), "#/about");
  await press(page, "Go");
  assert.match(await hash(page), /^#\/solve\?equation=x\^3/);
});

pageTest("nothing as weak as Liouville's bound is green", async (open) => {
  for (const link of [
    "sharpen?kind=nthRoot&n=4&a=2&b=1",
    "number?text=x^5-x-1",
    "number?text=sqrt(2)&exponent=2.5",
    "family?n=6&k=1&index=9",
  ]) {
    const page = await open(`#/${link}`);
    assert.match(await text(page, ".theorem.weak"), /Liouville's bound/, link);
    assert.equal(await page.locator(".explicit, .good").count(), 0, link);
  }
  const page = await open("#/search");
  assert.equal(
    await page.getByRole("region", { name: "Near misses" }).locator(".badge:not(.weak)").count(),
    0,
  );
});

pageTest(
  "a quadratic shows its period, a rational its quotients, and a refusal its reason",
  async (open) => {
    const page = await open("#/number?text=sqrt(61)");
    assert.match(
      await text(page),
      /\[7;\\overline\{1,4,3,1,2,2,1,3,4,1,14\}\].*period has length 11/s,
    );
    await enter(page, "text", "sqrt(8)/sqrt(18)");
    assert.match(await text(page), /It is rational.*all 3 of its quotients.*\[0;1,2\]/s);
    assert.equal(await page.locator("[role=alert], .theorem, canvas").count(), 0);
    await enter(page, "text", "(-8)^(1/3)");
    assert.match(await text(page, "[role=alert]"), /surd\(-8, 3\)/);
    assert.equal(await field(page, "text").inputValue(), "(-8)^(1/3)");
    assert.equal(await page.locator("main h2").count(), 0);
  },
);

pageTest(
  "a pause in a half-typed entry keeps the last result, marked, until the entry is finished",
  async (open) => {
    for (const [link, name, half] of [
      ["family?b=35", "b", "10^"],
      ["number", "text", "2^(1/"],
      ["solve", "equation", "x^3 -"],
    ]) {
      const page = await open(`#/${link}`);
      const before = await text(page, ".theorem");
      const colour = () =>
        page
          .locator(".theorem .badge")
          .evaluate((badge) => getComputedStyle(badge).backgroundColor);
      const green = await colour();
      await field(page, name).fill(half);
      await page.locator(".earlier").waitFor();
      await settle(page);
      assert.deepEqual(
        [await text(page, ".theorem"), await page.locator("[role=alert]").count()],
        [before, 0],
        link,
      );
      assert.notEqual(await colour(), green, link);
      await field(page, name).press("Enter");
      await settle(page);
      assert.deepEqual(
        [
          await page.locator(".theorem, .earlier").count(),
          await page.locator("[role=alert]").count(),
        ],
        [0, 1],
        link,
      );
    }
  },
);

pageTest("a half-typed number is noted once, whichever call refuses it first", async (open) => {
  const page = await open("#/number?text=22/7");
  const release = await holding(page, /^numberFacts /);
  await field(page, "text").fill("22/");
  await page.locator(".stale > .quotients").waitFor();
  await page.waitForFunction(() => !document.querySelector('[aria-busy="true"] > .quotients'));
  assert.equal(await page.locator(".earlier").count(), 0);
  await release();
  await settle(page);
  assert.equal(await page.locator(".earlier").count(), 1);
});

pageTest("the gallery's tables stream in, and export what they show", async (open) => {
  const page = await open("#/gallery?table=roots");
  const rows = rowsOf(await downloaded(page, "CSV"));
  const beating = rows.filter((row) => row[4] === "true");
  assert.deepEqual(
    [rows.length, rows[0].slice(0, 7).join()],
    [96, "x^3 - 2,1.259921,3,2.43728,true,2.45,0.259921"],
  );
  assert.ok(beating.length >= 63);
  assert.match(await text(page, ".tally"), new RegExp(`For ${beating.length} of these 96`));
  await press(page, "Well-known cubics");
  assert.match(
    await text(page, "table"),
    /tribonacci constant2\.32849.*plastic number3no gain on Liouville/s,
  );
});
