// The shipped wasm beside native PARI/GP and FLINT. Every peer must give the same answer.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import * as thue from "../pkg/index.js";
import { output, run } from "../scripts/build/shell.js";
import { duration, figure, repeated, table, timed } from "./timing.js";

/** @type {thue.NumberInput} */
const NUMBER = { kind: "root", n: 7, t: -19, z: 19 };

/** @param {string} call */
function gp(call) {
  const input = `${readFileSync("benches/peers.gp", "utf8")}\nstart = getabstime(); answer = ${call}; print(answer, "|", getabstime() - start)`;
  const [answer, ms] = execFileSync("gp", ["-q", "-f"], { input, encoding: "utf8" })
    .trim()
    .split("|");
  return { answer: answer.replace(/[[\] ]/g, ""), ms: Number(ms) };
}

/** @param {number} count */
function flint(count) {
  const [answer, ms] = output("target/flint", [`${count}`]).split(" ");
  return { answer, ms: Number(ms) };
}

const expand = (/** @type {number} */ upTo) =>
  timed(() => thue.continuedFraction({ number: NUMBER, upTo }).largest?.value);
const scan = (/** @type {number} */ to) =>
  timed(() => {
    const { coprime, measured, beatsLiouville } = thue.scanFamily({
      n: 4,
      k: 1,
      from: 13,
      to,
    }).counts;
    return [coprime, measured, beatsLiouville];
  });

/** @param {boolean} quick Leaves out gp's million quotients, which take minutes. */
export async function speed(quick) {
  mkdirSync("target", { recursive: true });
  run("cc", ["-O2", "benches/flint.c", "-o", "target/flint", "-lflint", "-lgmp", "-lm"]);
  await thue.init();
  expand(50_000);
  const row = table("Work", "wasm", "Peer", "Peer's time", "Peer ÷ wasm");
  /** @type {(work: string, ours: import("./timing.js").Timed, name: string, theirs: import("./timing.js").Timed) => void} */
  const compare = (work, ours, name, theirs) => {
    assert.equal(ours.answer, theirs.answer, `${work}: ${name}`);
    row(work, duration(ours.ms), name, duration(theirs.ms), figure(theirs.ms / ours.ms));
  };
  for (const [count, gpRuns] of [
    [24_000, 5],
    [200_000, 1],
    [1_000_000, quick ? 0 : 1],
  ]) {
    const [work, ours] = [`${figure(count)} quotients`, repeated(5, () => expand(count))];
    if (gpRuns)
      compare(
        work,
        ours,
        "gp",
        repeated(gpRuns, () => gp(`quotients(${count})`)),
      );
    compare(
      work,
      ours,
      "FLINT",
      repeated(5, () => flint(count)),
    );
  }
  const scanned = repeated(5, () => scan(1e6));
  compare("Scanning 10⁶ values of b", scanned, "gp, by Theorem 1", gp("scan(10^6)"));
  compare(
    "Scanning 10⁶ values of b",
    scanned,
    "gp, by Lemma 4",
    repeated(3, () => gp("scan_by_lemma(10^6)")),
  );
  // Step (ii) adds misses with larger t, which the peer's loop does not look for.
  const inStepOne = (/** @type {thue.Search} */ found) =>
    [...found.improvements, ...found.nearMisses].filter(({ t }) => Number(t) >= -1000).length;
  const searched = repeated(5, () =>
    timed(() => inStepOne(thue.search({ fromN: 7, toN: 50, maxT: 1000, convergents: 20 }))),
  );
  compare("The paper's search", searched, "gp, step (i) only", gp("search(7, 50, 1000)"));

  const growth = table("Ten times the work", "Time grows by", "The algorithm predicts");
  const logSquared = (/** @type {number} */ count) => count * Math.log((3.42 * count) / 48) ** 2;
  for (const count of [1e4, 1e5]) {
    const ratio = repeated(3, () => expand(10 * count)).ms / repeated(5, () => expand(count)).ms;
    growth(
      `${figure(count)} to ${figure(10 * count)} quotients`,
      figure(ratio),
      `${figure(logSquared(10 * count) / logSquared(count))} (n·log²n)`,
    );
  }
  growth(
    "10⁶ to 10⁷ values of b",
    figure(repeated(3, () => scan(1e7)).ms / scanned.ms),
    "10 (linear)",
  );
}

/** Each figure comes from a process of its own. */
export function memory() {
  const row = table("Memory after", "wasm heap", "Peak for the whole Node process");
  const steps = (/** @type {number} */ count) =>
    `for (let step = 0; step < ${count}; step++) thue.convergent({ n: 5, k: 1, index: step % 200 })`;
  for (const [name, work] of [
    ["200 steps", steps(200)],
    ["10,000 steps", steps(10_000)],
    ["A scan of 10⁵ values of b", "thue.scanFamily({ n: 4, k: 3, from: 1, to: 1e5 })"],
    ["A scan of 10⁸ values of b", "thue.scanFamily({ n: 4, k: 3, from: 1, to: 1e8 })"],
    [
      "1,000,000 quotients",
      `thue.continuedFraction({ number: ${JSON.stringify(NUMBER)}, upTo: 1e6 })`,
    ],
  ]) {
    const script = `import * as thue from "./pkg/index.js"; import load from "./pkg/core.js"; await thue.init(); ${work};
      console.log((await load()).memory.buffer.byteLength / 1e6, process.resourceUsage().maxRSS * 1024 / 1e6)`;
    const sizes = output(process.execPath, ["--input-type=module", "-e", script]).split(" ");
    row(name, ...sizes.map((size) => `${figure(Number(size))} MB`));
  }
}

export async function otherWork() {
  await thue.init();
  const row = table("Other work", "wasm");
  const time = (/** @type {string} */ name, /** @type {() => unknown} */ work) =>
    row(name, duration(repeated(3, () => timed(work)).ms));
  for (const exponent of ["4.6", "4.5943"]) {
    const { certificate } = thue.sharpen({ number: NUMBER, exponent });
    time(`Sharpening to ${exponent}`, () => thue.sharpen({ number: NUMBER, exponent }).constant.lo);
    row(
      "Checking that certificate",
      duration(timed(() => assert.ok(thue.checkCertificate({ certificate }).valid)).ms),
    );
  }
  for (const text of [
    "x^3 - x^2 - x - 1",
    "sqrt(19)*tan(10*pi/7)",
    "sqrt2 + sqrt3 + sqrt5 + sqrt7 + sqrt11 + sqrt13",
  ]) {
    const { ms } = timed(() => thue.bestMeasure({ number: { kind: "typed", text } }).status);
    row(`The best measure of \`${text}\`, once`, duration(ms));
  }
  time(
    "Solving 0 < \\|(10¹⁰⁰ + 1)x⁵ − 10¹⁰⁰y⁵\\| ≤ 10⁶",
    () =>
      thue.solveThue({ form: { kind: "binomial", n: 5, a: "10^100+1", b: "10^100" }, bound: 1e6 })
        .status,
  );
}

/**
 * The form whose roots are 2cos(2πk/(2n + 1)), by Chebyshev's recurrence.
 * @param {number} n
 */
function cosineForm(n) {
  let [before, last] = [[1n], [1n, 1n]];
  while (last.length <= n)
    [before, last] = [last, [0n, ...last].map((c, power) => c - (before[power] ?? 0n))];
  return last.map((c, power) => `(${c})x^${power}y^${n - power}`).join(" + ");
}

/** The longest wait between two reports, on input near several limits at once. */
export async function silences() {
  await thue.init();
  const row = table("Near the limits", "Whole call", "Longest silence");
  const [a, b] = ["10^8000", "10^8000+1"];
  /** @type {thue.NumberInput} */
  const number = { kind: "root", n: 200, t: -19, z: "10^7400+1" };
  const factors = Array.from({ length: 99 }, (_, order) => `(x - ${order + 1}y)`);
  const { certificate } = thue.sharpen({ number: NUMBER, exponent: "4.594183" });
  /** @type {Record<string, (onProgress: thue.OnProgress) => unknown>} */
  const calls = {
    "`bestRadical`, n = 200, 8,000 digits": (onProgress) =>
      thue.bestRadical({ n: 200, a, b, onProgress }),
    "`solveThue`, the same": (onProgress) =>
      thue.solveThue({ form: { kind: "binomial", n: 200, a: b, b: a }, bound: 1, onProgress }),
    "`measure`, n = 200, z of 7,400 digits": (onProgress) => thue.measure({ number, onProgress }),
    "`approximant`, the same": (onProgress) => thue.approximant({ number, r: 1, onProgress }),
    "`denominator`, n = 199, r = 20,000, d of 24,000 digits": (onProgress) =>
      thue.denominator({ m: 1, n: 199, r: 20_000, d: "10^24000+7", onProgress }),
    "`convergent` 10,000, n = 200": (onProgress) =>
      thue.convergent({ n: 200, k: 1, index: 10_000, onProgress }),
    "`solveThue`, the form of 2cos(2π/199), with 99 real roots": (onProgress) =>
      thue.solveThue({ equation: `${cosineForm(99)} = 1`, onProgress }),
    "`solveThue`, (x − y)(x − 2y)⋯(x − 99y) + y⁹⁹ = 1": (onProgress) =>
      thue.solveThue({ equation: `${factors.join("")} + y^99 = 1`, onProgress }),
    "`solveThue`, x² + y² ≤ 127,000": (onProgress) =>
      thue.solveThue({ equation: "|x^2 + y^2| <= 127000", onProgress }),
    "`identify`, a root of x²⁰⁰ − 2(10⁶⁰⁰x − 1)²": (onProgress) =>
      thue.identify({
        number: { kind: "typed", text: "x^200 - 2(10^600x - 1)^2", index: 0 },
        onProgress,
      }),
    "`checkCertificate`, 1.7 million quotients": (onProgress) =>
      assert.ok(thue.checkCertificate({ certificate, onProgress }).valid),
  };
  for (const [name, call] of Object.entries(calls)) {
    const times = [performance.now()];
    call(() => times.push(performance.now()));
    times.push(performance.now());
    const longest = times.reduce(
      (most, time, order) => Math.max(most, time - (times[order - 1] ?? time)),
      0,
    );
    row(name, duration(times[times.length - 1] - times[0]), duration(longest));
  }
}

/** The prover, and how its time grows with the sieve. Each proof has a log 𝒟 of its own, so none is remembered. */
export async function prover() {
  await thue.init();
  const row = table("Proving constants", "Sieve", "Blocks", "Time");
  /** @type {[number, number, string?][]} */
  const cases = [
    [1, 3],
    [23, 47],
    [99, 200],
    [1, 3, "0.9128"],
    [1, 3, "0.90934"],
    [1, 7, "1.6283"],
    [1, 3, "0.9084"],
  ];
  const runs = [];
  for (const [m, n, logD] of cases) {
    const start = performance.now();
    const found = thue.provedConstants({ m, n, logD });
    const name = `m = ${m}, n = ${n}, log 𝒟 = ${found.logD}${logD ? "" : " (default)"}`;
    row(name, figure(found.sieve), figure(found.blocks), duration(performance.now() - start));
    runs.push({ sieve: found.sieve, ms: performance.now() - start });
  }
  const [small, large] = runs.slice(3);
  console.log(
    `\nAt n = 3, ${figure(large.sieve / small.sieve)} times the sieve takes ${figure(large.ms / small.ms)} times as long.`,
  );
}
