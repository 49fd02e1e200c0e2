// Thue equations beside PARI/GP's `thue`, certified and under GRH.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { duration, figure, median, table } from "./timing.js";

const CAP_MS = 20_000;
/** A call that is this quick is repeated, for a warm time. */
const REPEATED_BELOW_MS = 1000;

/** Shown one by one, with the slow reference equations. */
const SHOWN = [
  "x^3 - 2y^3 = 1",
  "x^4 - 2y^4 = 1",
  "x^13 - 5y^13 = -4",
  "x^3 + y^3 = 24153319581254312065344",
  "x^3 - 2y^3 = 10^30",
  "x^4 + y^4 = 10^40",
  "x^3 - 2y^3 = 10^999",
  "x^3 - 2y^3 = 10^4001",
  "x^3 - 2y^3 = 42^12000",
  "x^3 - 2y^3 = 123456789011^3 - 2*98765432101^3",
  "x^3 - 10^100x^2y - (10^100 + 3)xy^2 - y^3 = 1",
  "(10^100 + 1)x^5 - 10^100y^5 = 1",
];

/** @typedef {{ cold: number, warm: number, count: string, megabytes: number }} Run */

/**
 * What a program prints as "cold|warm|count|megabytes". Nothing if it fails or passes the cap.
 * @param {string[]} command
 * @param {string} input
 * @param {number} timeout
 * @returns {Run | undefined}
 */
function attempt([program, ...args], input, timeout) {
  const { stdout } = spawnSync(program, args, {
    input,
    encoding: "utf8",
    timeout,
    killSignal: "SIGKILL",
  });
  const [cold, warm, count, megabytes] = stdout.trim().split("|");
  return count
    ? { cold: Number(cold), warm: Number(warm), count, megabytes: Number(megabytes) }
    : undefined;
}

/** @param {string} equation */
function inWasm(equation) {
  const script = `import * as thue from "./pkg/index.js";
    await thue.init();
    const once = () => {
      const start = performance.now();
      const { found, complete } = thue.solveThue({ equation: "${equation}" });
      return [performance.now() - start, complete ? found.length : "not complete"];
    };
    const [cold, count] = once();
    const warm = cold < ${REPEATED_BELOW_MS} ? [once(), once(), once()][2][0] : cold;
    console.log([cold, warm, count, process.resourceUsage().maxRSS / 1024].join("|"));`;
  const run = attempt([process.execPath, "--input-type=module"], script, 6 * CAP_MS);
  assert.ok(run, equation);
  return run;
}

/**
 * gp's clock counts whole milliseconds, so a quick call is timed over twenty more.
 * @param {string} equation
 * @param {0 | 1} certified
 */
function inGp(equation, certified) {
  const [form, value] = equation.replace(/([\d)x])(?=[xy(])/g, "$1*").split("=");
  const script = `default(debugmem, 0);\ndefault(parisizemax, 2^31);
    once() = #thue(thueinit(subst(${form}, y, 1), ${certified}), ${value});
    {start = getabstime(); count = once(); cold = warm = getabstime() - start;
     if(cold < 100, start = getabstime(); for(i = 1, 20, once()); warm = (getabstime() - start)/20.);
     printf("%d|%.2f|%d", cold, warm, count);}`;
  return attempt(["gp", "-q", "-f"], script, CAP_MS);
}

/** @param {string} equation */
function byAll(equation) {
  const runs = [inWasm(equation), inGp(equation, 0), inGp(equation, 1)];
  assert.equal(new Set(runs.flatMap((run) => run?.count ?? [])).size, 1, equation);
  return /** @type {[Run, Run | undefined, Run | undefined]} */ (runs);
}

/**
 * The equations of a file of reference cases. gp has no solver for inequalities.
 * @param {string} file
 * @returns {string[]}
 */
function reference(file) {
  const lines = readFileSync(`tests/reference/${file}.jsonl`, "utf8").trim().split("\n");
  return lines.map((line) => JSON.parse(line).with.equation).filter((text) => !text.includes("|"));
}

export function equations() {
  const row = table(
    "Equation",
    "Solutions",
    "wasm, cold",
    "Peak memory",
    "gp, under GRH",
    "gp, certified",
  );
  for (const equation of [...SHOWN, ...reference("slow/complete")]) {
    const [own, ...peers] = byAll(equation);
    const shown = equation.length > 64 ? `${equation.slice(0, 40)}…` : equation;
    const theirs = peers.map((run) => (run ? duration(run.warm) : "no answer"));
    row(`\`${shown}\``, own.count, duration(own.cold), `${figure(own.megabytes)} MB`, ...theirs);
  }

  const runs = reference("complete").map(byAll);
  const summary = table(
    `The ${runs.length} equations of \`complete.jsonl\``,
    "Answered",
    "Total, cold",
    "Slowest, cold",
    "Median, warm",
  );
  for (const [order, name] of ["wasm", "gp, under GRH", "gp, certified"].entries()) {
    const own = runs.map((each) => each[order]);
    const [cold, warm] = [
      own.map((run) => run?.cold ?? CAP_MS),
      own.map((run) => run?.warm ?? CAP_MS),
    ];
    const total = cold.reduce((sum, ms) => sum + ms);
    const times = [total, Math.max(...cold), median(warm)].map(duration);
    summary(name, `${own.filter(Boolean).length}`, ...times);
  }
}
