// The command line, run as a user runs it.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

const thue = await import("thue-explorer");
await thue.init();

const path = (name) => fileURLToPath(new URL(name, import.meta.url));
const COMMAND = path("../../scripts/thue-explorer.js");
const CERTIFICATE = path("../samples/certificate-v1-root.json");
const NO_LIST = "x^37 - 2y^37 = 1";

const run = (words, input = "") =>
  spawnSync(process.execPath, [COMMAND, ...words], { input, encoding: "utf8" });
const jsonLines = ({ stdout }) =>
  stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

test("solve prints the reading, the list and what it rests on", () => {
  const { stdout, stderr, status } = run(["solve", "-x^3 + 48y^3 = -320"]);
  assert.match(
    stdout,
    /^-x\^3 \+ 48y\^3 = -320\nComplete: 2 solutions.*\n {2}\(-4, -2\)\n {2}\(1868, 514\)\n/,
  );
  assert.match(stdout, /Voutier.*\nRests on: .*Bennett/);
  assert.deepEqual([stderr, status], ["", 0]);
  assert.match(run(["solve", "|a^3 - 2b^3| <= 2"]).stdout, /6 solutions.*\(a, b\):\n {2}±\(1, 0\)/);
  assert.match(
    run(["solve", "x^4 - 2y^4 = ±1"]).stdout,
    /^x\^4 - 2y\^4 = ±1\nComplete: 6 solutions/,
  );
});

test("an incomplete list says so, with a next step, and has the status 1", () => {
  const { stdout, status } = run(["solve", NO_LIST]);
  assert.match(stdout, /INCOMPLETE.*\|y\| <= 10\^1000.*thueinit/s);
  assert.doesNotMatch(stdout, /Complete/);
  assert.equal(status, 1);
});

test("each format is the package's own", () => {
  const equation = "x^3 - 2y^3 = 6";
  const answer = thue.solveThue({ equation });
  for (const format of ["latex", "gp", "csv"])
    assert.equal(run(["solve", equation, `--format=${format}`]).stdout, answer.proof[format]);
  assert.deepEqual(jsonLines(run(["--format", "json", "solve", equation])), [
    JSON.parse(JSON.stringify(answer)),
  ]);
});

test("measure states the package's inequality, for the root that was asked for", () => {
  const number = { kind: "typed", text: "x^3 - 7x + 7", index: 0 };
  const { c, exponent } = thue.bestMeasure({ number }).statement;
  const { stdout } = run(["measure", number.text, "--index", "0"]);
  assert.ok(
    stdout.includes(`> 1/(${c} * |q|^${exponent})`) && stdout.includes("α = -3.0489"),
    stdout,
  );
  assert.match(
    run(["measure", "2^(1/3)", "--exponent", "8/3"]).stdout,
    /> 0\.259921\/\|q\|\^\(8\/3\)\n/,
  );
  assert.match(run(["measure", "2^(1/5)"]).stdout, /This is Liouville's bound/);
});

test("a reading in plain text is the number that was typed", () => {
  const texts = [
    "sqrt(19)*tan(10*pi/7)",
    "(1+sqrt(5))/2",
    "2^(1/3)/3",
    "1/(2*sqrt(3))",
    "(3/2)^(2/3)",
  ];
  const readings = [...run(["measure"], texts.join("\n")).stdout.matchAll(/^α is (.*)$/gm)];
  const value = (text) => thue.identify({ number: { kind: "typed", text } }).value;
  assert.deepEqual(
    readings.map(([, text]) => value(text)),
    texts.map(value),
  );
  assert.doesNotMatch(readings.join(), /[\\{}]/);
});

test("check takes a file, a certificate on standard input, or a list of either", () => {
  const text = readFileSync(CERTIFICATE, "utf8");
  assert.match(run(["check", CERTIFICATE]).stdout, /is valid\.\n.*0\.0975840.*Rests on/s);
  assert.equal(run(["check"], text).status, 0);
  const forged = JSON.stringify({ ...JSON.parse(text), constant: "0.2" });
  const listed = run(["check", "--format", "json"], `${forged}\n${CERTIFICATE}\n`);
  assert.deepEqual(
    [jsonLines(listed).map(({ valid }) => valid), listed.status],
    [[false, true], 1],
  );
  const missing = run(["check", "no-such-file.json"]);
  assert.deepEqual([missing.stdout, missing.status], ["", 2]);
  assert.match(missing.stderr, /no such file/);
});

test("a list has any line ending or encoding, and a bad line does not stop it", () => {
  const list = "x^3 - 2y^3 = 6\r\n\r\n  \nx^3 - = 1\rx⁴ + y⁴ = 3\n";
  for (const input of [list, `\ufeff${list}`, Buffer.from(`\ufeff${list}`, "utf16le")]) {
    const ran = run(["solve", "--format", "json"], input);
    const seen = jsonLines(ran).map(({ line, found, field }) => [line, found ?? field]);
    assert.deepEqual(seen, [
      [1, [["2", "1"]]],
      [4, "equation"],
      [5, []],
    ]);
    assert.equal(ran.status, 2);
  }
  const { stdout, stderr } = run(["solve", "--format", "csv"], `${list}-x^3+2y^3=-6, x,y in Z`);
  assert.deepEqual(stdout.split("\r\n").slice(0, 4), [
    "line,question,first,second,F,status,signs",
    "1,for x^3 - 2y^3 = 6,2,1,6,explicit,",
    "4,for x^3 - = 1,,,,refused,",
    "5,for x⁴ + y⁴ = 3,,,,explicit: no solution,",
  ]);
  assert.match(stdout, /\r\n6,"for -x\^3\+2y\^3=-6, x,y in Z",/);
  assert.match(stderr, /^Line 4, x\^3 - = 1: /);
});

test("a slip in the command is refused before any work", () => {
  for (const [words, complaint] of [
    [["measure", "2^(1/3)", "3^(1/3)"], /one question/],
    [["solve", "x^3 = 1", "--exponent", "3"], /no option --exponent/],
    [["solve", "--format", "pdf"], /one of text, json/],
    [["check", CERTIFICATE, "--format", "gp"], /one of text, json, csv/],
    [["solve", "--format"], /needs a value/],
    [["slove"], /not "slove"/],
    [["70000"], /PORT/],
  ]) {
    const { stdout, stderr, status } = run(words);
    assert.deepEqual([stdout, status], ["", 2]);
    assert.match(stderr, complaint);
  }
  const { version } = JSON.parse(readFileSync(path("../../package.json"), "utf8"));
  assert.equal(run(["--version"]).stdout, `thue-explorer ${version}\n`);
  assert.match(run(["solve", "--help"]).stdout, /^Usage/);
});

test("each line is answered as it comes, and an interrupt ends a call that is under way", async () => {
  const child = spawn(process.execPath, [COMMAND, "measure", "--exponent", "2.4311"]);
  child.stdin.write("nothing\n2^(1/3)\n");
  await once(child.stderr, "data");
  child.kill("SIGINT");
  assert.deepEqual(await once(child, "exit"), [null, "SIGINT"]);
});

test("long work shows its progress on a terminal", async () => {
  // Python lends the command a terminal, which Node cannot make.
  const lend = "import pty, sys; pty.spawn(sys.argv[1:])";
  const words = [process.execPath, COMMAND, "measure", "2^(1/3)", "--exponent", "2.4311"];
  const child = spawn("python3", ["-c", lend, ...words]);
  let printed = "";
  for await (const piece of child.stdout.iterator({ destroyOnReturn: false })) {
    printed += piece;
    if (/: \d+%/.test(printed)) break;
  }
  child.stdin.write("\x03");
  child.stdout.resume();
  await once(child, "exit");
  assert.match(printed, /[A-Z][a-z ]+.*: \d+%/);
});
