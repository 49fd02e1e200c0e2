// www/cli/main.ts
import { init } from "./index.js";

// www/cli/commands/check.ts
import { readFileSync } from "node:fs";

// www/package/errors.ts
function inputError(field, message, options) {
  const fields = { field, suggestion: null, outOfReach: false, seeNumber: null };
  return Object.assign(new Error(message, options), fields);
}

// www/cli/commands/check.ts
import { checkCertificate } from "./index.js";

// www/cli/questions.ts
function decoderFor([first, second]) {
  if (first === 255 && second === 254) return new TextDecoder("utf-16le");
  return new TextDecoder(first === 254 && second === 255 ? "utf-16be" : "utf-8");
}
async function* standardInput() {
  let decoder;
  let [unended, isAfterReturn] = ["", false];
  for await (const bytes of process.stdin) {
    decoder ??= decoderFor(bytes);
    const text4 = decoder.decode(bytes, { stream: true });
    const fresh = isAfterReturn && text4.startsWith("\n") ? text4.slice(1) : text4;
    if (text4) isAfterReturn = text4.endsWith("\r");
    const lines = fresh.split(/\r\n|\r|\n/);
    lines[0] = unended + lines[0];
    unended = lines.pop() ?? "";
    yield* lines;
  }
  yield unended + (decoder?.decode() ?? "");
}
async function* onePerLine(lines) {
  let line = 0;
  for await (const text4 of lines) {
    line++;
    if (text4.trim()) yield { text: text4.trim(), line };
  }
}

// www/cli/reply.ts
var Exit = { answered: 0, partial: 1, refused: 2 };
var isRefusal = (error) => error instanceof Error && "field" in error;

// www/components/digits.ts
function split(decimal) {
  const [mantissa, power = "0"] = decimal.split("e");
  return {
    negative: mantissa.startsWith("-"),
    digits: mantissa.replace(/\D/g, ""),
    power: Number(power)
  };
}
function shown(real, significant) {
  const [lo, hi] = [split(real.lo), split(real.hi)];
  const outer = lo.negative ? lo : hi;
  const positional = outer.power >= -4 && outer.power < significant - 1;
  const agree = lo.power === hi.power && lo.digits.slice(0, significant) === hi.digits.slice(0, significant);
  const leading = outer.digits.slice(0, significant);
  const exact = real.lo === real.hi && !/[1-9]/.test(outer.digits.slice(significant));
  const point = positional ? outer.power + 1 : 1;
  const padded = point > 0 ? leading : "0".repeat(1 - point) + leading;
  const number = `${padded.slice(0, Math.max(point, 1))}.${padded.slice(Math.max(point, 1))}`;
  const sign = outer.negative ? "\u2212" : "";
  const round = sign + number.replace(/\.?0*$/, "");
  const text4 = exact ? round : agree ? `${sign}${number}\u2026` : `\u2248 ${round}`;
  return positional ? { text: text4 } : { text: text4, power: outer.power };
}
var grouped = (count) => `${count}`.replace(/\B(?=(\d{3})+$)/g, ",");

// www/cli/words.ts
var SYMBOLS = {
  alpha: "\u03B1",
  pi: "\u03C0",
  cdot: "*",
  neq: " \u2260 ",
  left: "",
  right: "",
  log: "log ",
  tan: "tan",
  cos: "cos",
  sin: "sin"
};
var atom = (part) => new RegExp("^([\\d.]+|\\p{L})$", "u").test(part) ? part : `(${part})`;
var REWRITES = [
  [/\\mathcal\{(\w)\}/g, (letter) => letter],
  [/\^\{([^{}]*)\}(\d?)/g, (power, next) => `^${atom(power)}${next && ` ${next}`}`],
  [/\\sqrt\{([^{}]*)\}/g, (radicand) => `sqrt(${radicand})`],
  [/\\frac\{([^{}]*)\}\{([^{}]*)\}/g, (above, below) => `(${atom(above)}/${atom(below)})`],
  [/(?<![\w}\]^])\{([^{}]*)\}\^/g, (base) => `${atom(base)}^`],
  [/\(\(([^()]*(?:\([^()]*\)[^()]*)*)\)\)/g, (inner) => `(${inner})`]
];
function withoutMarks(sentence) {
  let text4 = sentence.replaceAll("$", "").replaceAll("\\,", " ").replace(
    /\\([a-z]+) ?/g,
    (whole, name) => Object.hasOwn(SYMBOLS, name) ? SYMBOLS[name] : whole
  );
  for (let before = ""; before !== text4; ) {
    before = text4;
    for (const [pattern, rewrite] of REWRITES)
      text4 = text4.replace(pattern, (_, ...parts) => rewrite(...parts));
  }
  return text4;
}
function digits(real) {
  const { text: text4, power } = shown(real, 16);
  return text4.replace("\u2212", "-") + (power === void 0 ? "" : ` * 10^${power}`);
}

// www/cli/commands/check.ts
var isJson = (text4) => text4.startsWith("{");
async function* questions(lines) {
  let spread;
  for await (const question of onePerLine(lines)) {
    if (spread) spread.text += `
${question.text}`;
    else if (isJson(question.text) && !question.text.endsWith("}")) spread = question;
    else yield question;
  }
  if (spread) yield spread;
}
function contents(path) {
  try {
    return readFileSync(path);
  } catch (cause) {
    const { code } = cause;
    const why = { ENOENT: "there is no such file", EISDIR: "it is a folder" }[code ?? ""] ?? code;
    throw inputError("file", `${path} cannot be read: ${why}.`, { cause });
  }
}
function text(source, { claim, status, trusts, reason }) {
  const name = isJson(source) ? "The certificate" : source;
  if (!claim) return [`${name} is NOT VALID. ${reason}`];
  const { lead, inequality, definitions } = claim.statement;
  return [
    `${name} is valid${status === "assumed" ? ", IF the constants that it assumes are" : ""}.`,
    withoutMarks(lead),
    `  ${withoutMarks(inequality)}`,
    ...definitions.map((definition) => `  where ${withoutMarks(definition)}`),
    ...claim.caution ? [claim.caution] : [],
    `Rests on: ${withoutMarks(trusts ?? "")}`
  ];
}
var check = {
  formats: ["text", "json", "csv"],
  options: [],
  columns: ["constant", "exponent", "status"],
  questions,
  ask(source, _, onProgress) {
    const certificate = isJson(source) ? source : contents(source);
    const verdict = checkCertificate({ certificate, onProgress });
    const { valid, claim, status } = verdict;
    return {
      exit: valid ? Exit.answered : Exit.partial,
      result: verdict,
      text: () => text(source, verdict),
      rows: () => [[claim?.constant ?? "", claim?.exponent ?? "", status ?? "not valid"]],
      exported: () => void 0
    };
  }
};

// www/cli/commands/measure.ts
import {
  bestMeasure,
  identify,
  sharpen
} from "./index.js";
function ofMeasure({ statement: { c, exponent, caution } }) {
  if (c === null || exponent === null) throw new Error("A best measure is always explicit.");
  return { numerator: "1", c, exponent, remarks: [caution] };
}
function ofSharpening({ roundedDown, exponent, sharpness, caution }) {
  return { numerator: roundedDown, c: "1", exponent, remarks: [sharpness, caution] };
}
function text2(number, measure2, inequality) {
  const { reading, value, degree } = identify({ number });
  const { numerator, c, exponent, remarks } = inequality;
  const power = `|q|^${exponent.includes("/") ? `(${exponent})` : exponent}`;
  const primes = "Rests on: a bound on primes in progressions, by Bennett, Martin, O'Bryant and Rechnitzer";
  const grounds = measure2.statement.grounds.replace(
    " of the paper",
    " of Voutier's \u201CThue's Fundamentaltheorem, II\u201D"
  );
  return [
    `\u03B1 is ${withoutMarks(reading ?? "")}`,
    `\u03B1 = ${digits(value)}, of degree ${degree}.`,
    "For all integers p and q \u2260 0,",
    `  |\u03B1 - p/q| > ${numerator}/${c === "1" ? power : `(${c} * ${power})`}`,
    ...remarks.filter((remark) => remark !== null).map(withoutMarks),
    `By ${withoutMarks(grounds)}.`,
    ...measure2.theorem === 0 ? [] : [primes]
  ];
}
function reply(number, result, measure2, inequality) {
  const { numerator, c, exponent } = inequality;
  return {
    exit: Exit.answered,
    result,
    text: () => text2(number, measure2, inequality),
    rows: () => [[numerator, c, exponent, `${measure2.degree}`, measure2.status]],
    exported: (format) => format === "csv" ? void 0 : result[format]
  };
}
var measure = {
  formats: ["text", "json", "latex", "gp", "csv"],
  options: ["exponent", "index"],
  columns: ["numerator", "c", "exponent", "degree", "status"],
  questions: onePerLine,
  ask(typed, { exponent, index }, onProgress) {
    const number = { kind: "typed", text: typed, index };
    if (exponent === void 0) {
      const found = bestMeasure({ number, onProgress });
      return reply(number, found, found, ofMeasure(found));
    }
    const sharpened = sharpen({ number, exponent, onProgress });
    return reply(number, sharpened, sharpened.measure, ofSharpening(sharpened));
  }
};

// www/components/methods.ts
var METHODS = {
  congruence: "By a congruence",
  factors: "By the factors of the form",
  reduction: "By reducing quadratic forms",
  search: "By a finite search",
  liouville: "By Liouville\u2019s bound and convergents",
  hypergeometric: "By the hypergeometric method, in Voutier\u2019s form, and convergents",
  units: "By units, linear forms in logarithms and convergents"
};

// www/cli/commands/solve.ts
import { solveThue } from "./index.js";
function listed({ proof, partial }) {
  const [head = [], ...rows2] = ((proof ?? partial)?.csv.trimEnd().split("\r\n") ?? []).map(
    (line) => line.split(",")
  );
  return { rows: rows2, isHalf: head.length > 4 };
}
function text3(answer) {
  const { subject, passedOver, complete, method, restsOn, searchedDigits } = answer;
  const { rows: rows2, isHalf } = listed(answer);
  const pairs = rows2.filter(([x2]) => x2).map(([x2, y2]) => `  ${isHalf ? "\xB1" : ""}(${x2}, ${y2})`);
  const total = pairs.length * (isHalf ? 2 : 1);
  const count = total === 0 ? "no solution" : `${grouped(total)} solution${total > 1 ? "s" : ""}`;
  const [x, y] = (answer.proof ?? answer.partial)?.csv.split(",", 2) ?? ["x", "y"];
  const asPairs = total > 0 ? `, as (${x}, ${y}):` : ".";
  const range = searchedDigits === null ? "found" : `with |${y}| <= 10^${searchedDigits}`;
  const opening = [
    subject,
    ...passedOver.map((words) => `Passed over: ${words}`),
    complete ? `Complete: ${count} in integers${asPairs}` : `INCOMPLETE, so others are not ruled out: ${count} ${range}${asPairs}`
  ];
  const grounds = complete ? [
    `${method ? METHODS[method] : "Proved"}, with no unproved hypothesis.`,
    ...restsOn.map((source) => `Rests on: ${source}`)
  ] : [answer.reason, answer.nextStep, answer.gpCall && `  ${answer.gpCall}`];
  return [...opening, ...pairs, ...grounds.filter((line) => line !== null)];
}
function rows(answer) {
  const { rows: rows2 } = listed(answer);
  if (rows2.length === 0)
    return [["", "", "", answer.complete ? "explicit: no solution" : "incomplete", ""]];
  return rows2.map(([x, y, value, status, signs = ""]) => [x, y, value, status, signs]);
}
var solve = {
  formats: ["text", "json", "latex", "gp", "csv"],
  options: [],
  columns: ["first", "second", "F", "status", "signs"],
  questions: onePerLine,
  ask(equation, _, onProgress) {
    const answer = solveThue({ equation, onProgress });
    return {
      exit: answer.complete ? Exit.answered : Exit.partial,
      result: answer,
      text: () => text3(answer),
      rows: () => rows(answer),
      exported: (format) => (answer.proof ?? answer.partial)?.[format]
    };
  }
};

// www/cli/commands/index.ts
var COMMANDS = { solve, measure, check };

// www/cli/invocation.ts
var USAGE = `Usage:
  thue-explorer solve [TEXT]      all integer solutions, as of "x^3 - 48y^3 = 320"
  thue-explorer measure [TEXT]    an irrationality measure, as of "2^(1/3)"
  thue-explorer check [FILE]      check a certificate
  thue-explorer [PORT]            serve the page on 127.0.0.1; port 0 picks a free one

With no TEXT or FILE, each line of standard input is one question.

Options:
  --format F     text (the default), json, latex, gp or csv; check has no latex or gp
  --exponent E   for measure: the best constant at this exponent
  --index K      for measure: which real root of a polynomial, upwards from 0; by default the largest
  --help, --version

Exit status: 0 for an answer, 1 for an incomplete list or an invalid certificate, 2 for a refusal.
For several questions it is the greatest of these.`;
var UsageError = class extends Error {
};
var OPTION = /^--([a-z][\w-]*)(?:=(.*))?$/is;
function split2(words) {
  const [plain, given, rest] = [[], /* @__PURE__ */ new Map(), [...words]];
  for (let word = rest.shift(); word !== void 0; word = rest.shift()) {
    const [, key, joined] = OPTION.exec(word) ?? [];
    if (word === "--") plain.push(...rest.splice(0));
    else if (key === void 0) plain.push(word);
    else {
      const value = joined ?? rest.shift();
      if (value === void 0) throw new UsageError(`--${key} needs a value.`);
      if (given.has(key)) throw new UsageError(`--${key} is given twice.`);
      given.set(key, value);
    }
  }
  return { plain, given };
}
var isCommand = (word) => Object.hasOwn(COMMANDS, word);
function readInvocation(words) {
  if (words.includes("--help") || words.includes("-h")) return "help";
  if (words.includes("--version")) return "version";
  if (words.length <= 1 && words.every((word) => /^\d+$/.test(word))) return "serve";
  const { plain, given } = split2(words);
  const [name = "", ...texts] = plain;
  if (!isCommand(name))
    throw new UsageError(`Give solve, measure, check or a port${name && `, not "${name}"`}.`);
  if (texts.length > 1)
    throw new UsageError(`${name} takes one question. Put it in quotes if it has spaces.`);
  const { formats, options } = COMMANDS[name];
  const stray = [...given.keys()].find((key) => key !== "format" && !options.includes(key));
  if (stray) throw new UsageError(`${name} has no option --${stray}.`);
  const wanted = given.get("format") ?? "text";
  const format = formats.find((known) => known === wanted);
  if (!format) throw new UsageError(`--format for ${name} is one of ${formats.join(", ")}.`);
  return {
    name,
    text: texts[0] === "-" ? void 0 : texts[0],
    options: { format, exponent: given.get("exponent"), index: given.get("index") }
  };
}

// www/cli/output.ts
import { once } from "node:events";
var LONGEST_QUOTED = 200;
var printable = (text4) => text4.replace(/[\p{Cc}\u2028\u2029]/gu, " ");
function quoted({ text: text4 }) {
  return printable(text4.length > LONGEST_QUOTED ? `${text4.slice(0, LONGEST_QUOTED)}...` : text4);
}
var cell = (text4) => /[",\r\n]/.test(text4) ? `"${text4.replaceAll('"', '""')}"` : text4;
var row = (cells) => `${cells.map(cell).join(",")}\r
`;
var Output = class {
  constructor(format, isList, columns) {
    this.format = format;
    this.isList = isList;
    this.columns = columns;
  }
  format;
  isList;
  columns;
  isFirst = true;
  /** `opening` goes before the first piece, and `between` before each other one. */
  async write(piece, opening = "", between = "") {
    const text4 = (this.isFirst ? opening : between) + piece;
    this.isFirst = false;
    if (!process.stdout.write(text4)) await once(process.stdout, "drain");
  }
  json({ text: text4, line }, fields) {
    return this.write(
      `${JSON.stringify({ ...line && { line, question: quoted({ text: text4 }) }, ...fields })}
`
    );
  }
  /** One table for all the questions. "for" keeps a spreadsheet from taking a question for a formula. */
  table(question, rows2) {
    const start = [`${question.line ?? 1}`, `for ${quoted(question)}`];
    const lines = rows2.map((cells) => row([...start, ...cells]));
    return this.write(lines.join(""), row(["line", "question", ...this.columns]));
  }
  async reply(question, reply2) {
    const { format, isList } = this;
    if (format === "json") return this.json(question, reply2.result);
    if (format === "text")
      return this.write(`${reply2.text().map(printable).join("\n")}
`, "", "\n");
    const exported = format === "csv" && isList ? void 0 : reply2.exported(format);
    if (exported !== void 0) return this.write(exported, "", "\n");
    if (format === "csv") return this.table(question, reply2.rows());
    throw inputError("format", `This answer has no ${format} export.`);
  }
  /** JSON and a list's CSV keep a place for it, so that their lines match the questions. */
  async refusal(question, error) {
    const { message, field, outOfReach, suggestion, seeNumber } = error;
    if (this.format === "json")
      return this.json(question, { error: message, field, outOfReach, suggestion, seeNumber });
    const place = question.line ? `Line ${question.line}, ${quoted(question)}: ` : "";
    console.error(printable(`${place}${message}`));
    if (this.format === "csv" && this.isList)
      await this.table(question, [
        this.columns.map((name) => name === "status" ? "refused" : "")
      ]);
  }
};

// www/cli/progress.ts
import { writeSync } from "node:fs";
var FIRST_MS = 500;
var EVERY_MS = 100;
var CLEAR_LINE = "\r\x1B[K";
function withProgress(work) {
  const { isTTY, fd, columns } = process.stderr;
  if (!isTTY) return work();
  let [due, isShown] = [performance.now() + FIRST_MS, false];
  try {
    return work((stage, done) => {
      if (performance.now() < due) return;
      [due, isShown] = [performance.now() + EVERY_MS, true];
      const words = `${stage}: ${Math.floor(100 * done)}%`;
      writeSync(fd, CLEAR_LINE + words.slice(0, (columns || 80) - 1));
    });
  } finally {
    if (isShown) writeSync(fd, CLEAR_LINE);
  }
}

// www/cli/main.ts
async function answerAll({ name, text: text4, options }) {
  const command = COMMANDS[name];
  const isList = text4 === void 0;
  const output = new Output(options.format, isList, command.columns);
  const questions2 = isList ? command.questions(standardInput()) : [{ text: text4 }];
  await init();
  let worst = Exit.answered;
  for await (const question of questions2) {
    let exit = Exit.refused;
    try {
      const reply2 = withProgress((onProgress) => command.ask(question.text, options, onProgress));
      await output.reply(question, reply2);
      exit = reply2.exit;
    } catch (error) {
      if (!isRefusal(error)) throw error;
      await output.refusal(question, error);
    }
    worst = exit > worst ? exit : worst;
  }
  return worst;
}
async function main(words) {
  const asked = readInvocation(words);
  if (asked === "help") console.log(USAGE);
  else if (asked === "version") console.log(`thue-explorer ${"0.4.0"}`);
  else if (asked === "serve") await import(new URL("../scripts/serve.js", import.meta.url).href);
  else process.exitCode = await answerAll(asked);
}
process.stdout.on("error", (error) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});
try {
  await main(process.argv.slice(2));
} catch (error) {
  console.error(error instanceof UsageError ? `${error.message} See thue-explorer --help.` : error);
  process.exitCode = Exit.refused;
}
