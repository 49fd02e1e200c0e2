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

pageTest("measure: choosing a root proposes its z, and the approximants step", async (open) => {
  const page = await open("#/measure?kind=root&n=7&t=-39&z=30");
  assert.match(await text(page, ".theorem"), /No measure/);
  await press(page, "Best z for ℓ = 5");
  assert.equal(await field(page, "z").inputValue(), "3");
  assert.match(await text(page), /Proved.*3\.26983.*minimal polynomial/s);
  await page.keyboard.press("ArrowRight");
  await settle(page);
  assert.match(
    await page
      .getByRole("region", { name: "Approximants" })
      .locator('[aria-current="true"]')
      .textContent(),
    /^2/,
  );
  await enter(page, "t", "−156");
  await enter(page, "z", "6");
  await press(page, "t = −39, z = 3", "link");
  assert.equal(await hash(page), "#/measure?kind=root&n=7&t=-39&z=3");
});

pageTest("measure: a failed hypothesis is marked, and nothing typed is lost", async (open) => {
  const page = await open("#/measure");
  await press(page, "Theorem 1");
  await enter(page, "beta", "3");
  assert.match(await text(page, ".refusal"), /β .* is not an algebraic integer/);
  assert.deepEqual(await page.locator(".unmet").allTextContents(), [
    "✗ not met β is an algebraic integer",
  ]);
  assert.deepEqual(
    [await field(page, "beta").inputValue(), await field(page, "eta").inputValue()],
    ["3", "4002"],
  );
  assert.equal(await page.locator(".theorem").count(), 0);
});

pageTest("measure: the status follows the constants, into the exports and onward", async (open) => {
  const page = await open("#/measure?kind=nthRoot&n=3&a=2");
  assert.match(await text(page, ".theorem"), /Proved.*2\.43728/s);
  assert.match(await text(page, ".proof"), /128.*carried over/s);
  assert.match(await text(page, ".formulas"), /Chudnovsky’s limit1\.42970/);
  assert.match(await copied(page, "Copy link"), /logD=0\.92$/);
  await page.getByText("Choose the constants").click();
  await enter(page, "C", "1");
  await enter(page, "logD", "0,93");
  assert.match(await text(page, ".theorem"), /Assumed.*Your constants are false/s);
  await enter(page, "C", "10⁹");
  assert.match(await copied(page, "Copy LaTeX"), /Status: assumed/);
  await press(page, "Solve its Thue inequality", "link");
  assert.match(await text(page, ".theorem"), /Assumed.*solutions/s);
});

pageTest("fraction: a million quotients can be cancelled, run again and scrolled", async (open) => {
  const page = await open("#/fraction");
  const release = await holding(page, /^packedFraction /);
  await field(page, "upTo").fill("10^6");
  await press(page, "Cancel");
  await release();
  await press(page, "Run again");
  await page.getByText("Record quotients").click();
  await press(page, "go to 999,576");
  assert.match(await text(page, ".quotients"), /2164979/);
  await page.locator(".quotients").evaluate((box) => box.scrollTo(0, box.scrollHeight / 2));
  await page.locator(".quotients", { hasText: "500,000" }).waitFor();
  assert.ok((await page.locator(".quotients button").count()) < 300);
});

pageTest("fraction: a typed polynomial's roots can be chosen", async (open) => {
  const page = await open("#/fraction");
  await press(page, "Typed");
  await enter(page, "text", "(7y − 22)²(y² − 2)");
  await page.getByRole("group", { name: "Real roots" }).getByRole("button").last().click();
  await settle(page);
  assert.equal(await copied(page, "Copy quotients"), "[3, 7]");
});

pageTest(
  "sharpen: a refusal offers an exponent, and the certificate checks when dropped back",
  async (open) => {
    const page = await open("#/family?n=4&k=1&b=35");
    await press(page, "Sharpen the constant", "link");
    await page.getByRole("slider").press("End");
    await settle(page);
    assert.match(await hash(page), /exponent=\d/);
    await enter(page, "exponent", "2.4");
    assert.match(
      await text(page, ".beyond"),
      /smallest that can be reached is 2\.48\d+.*Use 2\.48/,
    );
    await enter(page, "exponent", "2.5");
    const certificate = await downloaded(page, "Download certificate");
    const drop = async (content, verdict) => {
      const dataTransfer = await page.evaluateHandle((parts) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([parts], "<i>.json"));
        return transfer;
      }, content);
      await page.dispatchEvent("body", "drop", { dataTransfer });
      await page.getByText(verdict).waitFor();
      assert.match(await text(page), /Verdict on <i>\.json/);
      await settle(page);
    };
    await drop(certificate, "the certificate proves this");
    assert.match(await text(page, ".theorem"), /Valid.*210/s);
    await drop(certificate.replace('"2.5"', '"2.499"'), "Not valid.");
    assert.match(await text(page, ".notice"), /Not valid\. There are too few quotients/);
    await page.locator("input[type=file]").setInputFiles({
      name: "saved.json",
      mimeType: "text/plain",
      buffer: Buffer.from(`\ufeff${certificate}`, "utf16le"),
    });
    await page.getByText("the certificate proves this").waitFor();
  },
);

pageTest("gallery: the paper's inequalities, and the stronger ones on request", async (open) => {
  const page = await open("#/gallery");
  assert.match(await text(page), /0\.0975840.*0\.00743253.*0\.00345730.*0\.0237271.*234256/s);
  await press(page, "Stronger, by Lemma 3");
  assert.match(await downloaded(page, "CSV"), /exponent,4\.5943,3\.27,3\.4823,5\.6677/);
});

pageTest("search: it runs, is shared, and keeps its findings when cancelled", async (open) => {
  const page = await open("#/search");
  const found = (shown) =>
    shown
      .getByRole("region", { name: "Improvements", exact: true })
      .locator(".triple")
      .allTextContents();
  const four = ["(7, −19, 19)", "(7, −39, 3)", "(7, −77, 11)", "(13, −7, 7)"];
  assert.deepEqual(await found(page), four);
  assert.match(await copied(page, "Copy LaTeX"), /\$13\$ & \$-7\$ & \$7\$/);
  await enter(page, "toN", "6");
  assert.match(await text(page, ".refusal"), /must be a whole number from 7/);
  await enter(page, "toN", "12");
  assert.deepEqual(await found(await open("", await copied(page, "Copy link"))), four.slice(0, 3));
  await page.getByRole("link", { name: "far past the paper" }).click();
  await page.getByRole("link", { name: four[3] }).waitFor();
  await press(page, "Cancel");
  assert.match(await text(page, ".tally"), /Stopped early/);
  assert.ok((await found(page)).includes(four[3]));
  await press(page, four[3], "link");
  assert.match(await text(page, ".theorem"), /5\.66745/);
});

pageTest(
  "search: the order is the package's, whatever the number of workers",
  async (open, context) => {
    const thue = await import("thue-explorer");
    await thue.init();
    const { improvements, nearMisses } = thue.search({
      fromN: 6,
      toN: 14,
      maxT: 500,
      convergents: 40,
    });
    for (const cores of [1, 6]) {
      await context.addInitScript(
        (value) =>
          Object.defineProperty(navigator, "hardwareConcurrency", { value, configurable: true }),
        cores,
      );
      const csv = await downloaded(
        await open("#/search?fromN=6&toN=14&maxT=500&convergents=40"),
        "CSV",
      );
      assert.equal(
        rowsOf(csv)
          .map((row) => `${row}\r\n`)
          .join(""),
        [...improvements, ...nearMisses].map(({ csvRow }) => csvRow).join(""),
      );
    }
  },
);

pageTest("solve: from a family member, filtered, reducible and too large", async (open) => {
  const page = await open("#/family?n=4&k=1&b=6");
  await press(page, "Solve its Thue inequality", "link");
  assert.match(await text(page, ".theorem"), /exactly 35 solutions/);
  await enter(page, "equals", "1");
  assert.deepEqual(
    rowsOf(await downloaded(page, "CSV")).map(String),
    ["-1,-1", "1,-1", "-1,0", "1,0", "-1,1", "1,1"].map((pair) => `${pair},1,explicit`),
  );
  await enter(page, "equals", "");
  await enter(page, "t", "-8");
  assert.match(await text(page, ".theorem"), /no solution is missing/);
  await enter(page, "bound", "10^40");
  assert.match(await text(page, ".notice.neutral"), /more than 200,000 solutions/);
});

pageTest(
  "denominators: the failure at r = 674 shows, and a pass is called a finite check",
  async (open) => {
    const page = await open("#/denominators");
    assert.match(await text(page, ".finding"), /finite check, not a proof/);
    await press(page, "where Lemma 3 fails", "link");
    assert.match(await text(page, ".notice[role=alert]"), /fail.*1\.0391… × 1016, at r = 674/s);
    await press(page, "constants that are too hopeful", "link");
    assert.match(await text(page, ".notice[role=alert]"), /Your constants.*fail/s);
  },
);

pageTest("denominators: the proof, its curve, and pairs put to the prover", async (open) => {
  const page = await open("#/denominators?m=1&n=13");
  assert.match(await text(page, ".judgement"), /Lemma 3’s constants.*are proved/s);
  await enter(page, "m", "3");
  assert.match(
    await text(page, ".judgement"),
    /False.*are false: they fail, for instance at.*674/s,
  );
  assert.equal(await page.locator(".theorem.explicit:visible").count(), 0);
  assert.match(await text(page, ".legend"), /Lemma 3: false/);
  await page.getByText("Choose the constants").click();
  await enter(page, "logD", "2.17");
  await press(page, await text(page, ".beyond button").then((offer) => offer.trim()));
  assert.ok(Number((await downloaded(page, "CSV")).split("\r\n")[1].split(",")[2]) < 2.177);
  await enter(page, "logD", "2.21");
  assert.match(await text(page, ".proof"), /674/);
  await enter(page, "C", "1.7e16");
  assert.match(await text(page, ".judgement"), /your constants.*are proved/s);
});

pageTest("denominators: a pair is judged at the m that is asked, above n/2 too", async (open) => {
  const page = await open("#/denominators?m=3&n=4&C=1e6&logD=1.6");
  const green = page.locator(".explicit:visible");
  assert.match(await text(page, ".judgement"), /False.*m=3.*fail at.*r = 448/s);
  assert.match(await text(page, ".notice[role=alert]"), /first at r = 448/);
  assert.doesNotMatch(await text(page, ".legend"), /your pair/);
  assert.equal(await green.count(), 0);

  await enter(page, "C", "1e12");
  assert.match(await text(page, ".judgement"), /Undecided.*m=3.*m<n\/2/s);
  assert.equal(await green.count(), 0);
  await enter(page, "m", "1");
  assert.match(await text(page, ".judgement"), /Proved.*m=1/s);

  // With no verdict, the page's own pair does not stand in for one.
  const release = await holding(page, /^judgeConstants /);
  await field(page, "C").fill("2");
  await press(page, "Cancel");
  assert.equal(await green.count(), 0);
  await release();

  await page.evaluate(() => location.assign("#/denominators?m=3&n=4"));
  await settle(page);
  assert.match(await text(page, ".notice.neutral"), /neither proved here nor needed.*n-m=1/s);
  assert.doesNotMatch(await text(page), /Lemma 3’s/);
  assert.equal(await green.count(), 0);
  await page.getByText("The page’s own pair for m = 1").click();
  assert.match(await copied(page, "Copy LaTeX"), /% Subject: proved constants m=1 n=4/);
});

pageTest(
  "denominators: a pair that the page's own trial refutes is not undecided",
  async (open) => {
    const page = await open("#/denominators?m=3&n=4&C=1e12&logD=1.575");
    assert.match(await text(page, ".judgement"), /Undecided/);
    await enter(page, "upTo", "1500");
    assert.match(await text(page, ".judgement"), /False.*r = 1487/s);
  },
);

pageTest(
  "check: an emptied box takes its verdict away, and a kept verdict keeps its text",
  async (open) => {
    const page = await open("#/certificate");
    const box = page.getByRole("textbox", { name: "Or paste" });
    await box.fill("{}");
    await page.getByText("Not valid.").waitFor();
    await press(page, "About", "link");
    await press(page, "Check", "link");
    assert.equal(await box.inputValue(), "{}");
    await box.fill("");
    await page.getByText("Verdict on").waitFor({ state: "detached" });

    await box.fill("[]");
    const file = { name: "mine.json", mimeType: "text/plain", buffer: Buffer.from("{}") };
    await page.locator("input[type=file]").setInputFiles(file);
    await page.getByText("Verdict on mine.json").waitFor();
    await box.fill("");
    await settle(page);
    assert.match(await text(page), /Verdict on mine\.json.*Not valid/s);
  },
);
