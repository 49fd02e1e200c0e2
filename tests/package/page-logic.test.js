// The parts of the page that need no browser: reading links, and choosing digits.
import assert from "node:assert/strict";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const modules = [
  "link/link",
  "link/number",
  "components/digits",
  "views/family/settings",
  "chart/gestures",
];
const { outputFiles } = buildSync({
  stdin: {
    contents: modules.map((name) => `export * from "./${name}.ts";`).join(""),
    resolveDir: fileURLToPath(new URL("../../www", import.meta.url)),
  },
  bundle: true,
  format: "esm",
  write: false,
});
const page = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);

let seed = 1909;
function scraps(pieces, most) {
  const next = (count) => {
    seed = (seed * 48271) % 2147483647;
    return seed % count;
  };
  return Array.from({ length: next(most) }, () => pieces[next(pieces.length)]).join("");
}

const PIECES =
  "# / ? & &amp; = % %2 %2B %E2%88%92 %ff + , ; - 1 0 9e999 . x= y= b= kind= t= eta= quadratic radical __proto__ constructor hide= < − \ud800 😀".split(
    " ",
  );

test("any hash is read, and writing it back changes nothing", () => {
  for (let round = 0; round < 30_000; round++) {
    const { view, params } = page.parseLink(
      `#/family?${scraps(PIECES, 14)}`
        .slice(round % 10)
        .replaceAll("\ud800", round % 2 ? "\ud800" : ""),
    );
    const again = page.parseLink(page.formatLink(view, params));
    assert.equal(page.formatLink(again.view, again.params), page.formatLink(view, params));
    assert.equal(typeof page.linkedNumber(params).number.kind, "string");
    const { x, y } = page.chartWindow(page.readSettings(params), undefined, [0, 0]);
    assert.ok([...x, ...y].every(Number.isFinite) && x[0] < x[1] && y[0] < y[1]);
  }
});

test("typed text survives a link", () => {
  for (const b of ["10^30+1", "1,189", "a&b=c#d%e f", "−19", "<b>", "x\ny", "&amp;"]) {
    assert.equal(page.parseLink(page.formatLink("family", { b })).params.b, b);
  }
  assert.equal(page.parseLink("#/family?b=10^30+1").params.b, "10^30+1");
  assert.deepEqual(page.splitPair(page.joinPair("4,002", "-2")), ["4,002", "-2"]);
});

test("only digits that both ends share are shown", () => {
  const digits = (text) =>
    text.replace(
      /^(-?\d\.?)(\d*)/,
      (_, first, rest) => first + rest.padEnd(29, rest.endsWith("99") ? "9" : "0"),
    );
  const cases = [
    ["1.4907756e0", "1.4907757e0", { text: "1.49077…" }],
    ["-5.0506339e-3", "-5.0506338e-3", { text: "−0.00505063…" }],
    ["2.0942099e765", "2.09421e765", { text: "≈ 2.09421", power: 765 }],
    ["9.99e-1", "1.0e0", { text: "≈ 1" }],
    ["-1.0e2", "-9.99e1", { text: "≈ −100" }],
    ["2.5e0", "2.5e0", { text: "2.5" }],
    ["1.2345678e9", "1.2345679e9", { text: "1.23456…", power: 9 }],
  ];
  for (const [lo, hi, expected] of cases)
    assert.deepEqual(page.shown({ lo: digits(lo), hi: digits(hi) }, 6), expected);
  assert.deepEqual(page.shown({ lo: "0", hi: "0" }, 6), { text: "0" });
});

test("a window follows a place by sliding across and growing upwards, and only if it must", () => {
  const after = (link, ...places) => page.following(page.readSettings(link), places);
  assert.equal(after({}, [500, 80]), undefined);
  assert.equal(after({ x: "0,4", y: "1,3" }, [2, 2]), undefined);
  assert.deepEqual(after({ x: "0,4", y: "1,3" }, [10, Number.NaN]), { x: "8,12" });
  assert.deepEqual(after({ x: "5,9" }, [0, 80]), { x: "-1,3" });
  assert.deepEqual(after({ y: "2,3" }, [1, 2.5], [1, 12]), { y: "2,13" });
  assert.deepEqual(after({ y: "2,3" }, [1, 1]), { y: "0.8,3" });
  // So narrow a window cannot be drawn so far out, and the usual one takes over.
  assert.deepEqual(after({ x: "1,1.00000001" }, [3000, 2]), { x: undefined });
});

test("zooming about a point keeps it inside, even from the very edge", () => {
  for (const across of [0, 1.5, 9]) {
    let window = { x: [0, 9], y: [0, 6] };
    for (const factor of [0.5, 0.5, 0.5, 2, 0.5]) {
      window = page.zoomedAbout(window, "x", factor, [across, 1]);
      assert.ok(window.x[0] < across && across < window.x[1], `${across} in ${window.x}`);
    }
    assert.ok(Math.abs(window.x[1] - window.x[0] - 9 / 8) < 1e-12);
  }
});
