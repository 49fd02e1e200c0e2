// Reading the command's own words.
import { COMMANDS, type CommandName } from "./commands/index.js";
import type { Format, Options } from "./reply.js";

export const USAGE = `Usage:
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

export class UsageError extends Error {}

export interface Invocation {
  name: CommandName;
  /** Left out when the questions are on standard input. */
  text?: string;
  options: Options;
}

/** A question may start with a minus sign, so only two of them and a letter make an option. */
const OPTION = /^--([a-z][\w-]*)(?:=(.*))?$/is;

function split(words: string[]): { plain: string[]; given: Map<string, string> } {
  const [plain, given, rest] = [[] as string[], new Map<string, string>(), [...words]];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const [, key, joined] = OPTION.exec(word) ?? [];
    if (word === "--") plain.push(...rest.splice(0));
    else if (key === undefined) plain.push(word);
    else {
      const value = joined ?? rest.shift();
      if (value === undefined) throw new UsageError(`--${key} needs a value.`);
      if (given.has(key)) throw new UsageError(`--${key} is given twice.`);
      given.set(key, value);
    }
  }
  return { plain, given };
}

const isCommand = (word: string): word is CommandName => Object.hasOwn(COMMANDS, word);

export function readInvocation(words: string[]): Invocation | "help" | "version" | "serve" {
  if (words.includes("--help") || words.includes("-h")) return "help";
  if (words.includes("--version")) return "version";
  if (words.length <= 1 && words.every((word) => /^\d+$/.test(word))) return "serve";
  const { plain, given } = split(words);
  const [name = "", ...texts] = plain;
  if (!isCommand(name))
    throw new UsageError(`Give solve, measure, check or a port${name && `, not "${name}"`}.`);
  // Joining the words could turn two questions into a third.
  if (texts.length > 1)
    throw new UsageError(`${name} takes one question. Put it in quotes if it has spaces.`);
  const { formats, options } = COMMANDS[name];
  const stray = [...given.keys()].find((key) => key !== "format" && !options.includes(key));
  if (stray) throw new UsageError(`${name} has no option --${stray}.`);
  const wanted = given.get("format") ?? "text";
  const format = formats.find((known: Format) => known === wanted);
  if (!format) throw new UsageError(`--format for ${name} is one of ${formats.join(", ")}.`);
  return {
    name,
    text: texts[0] === "-" ? undefined : texts[0],
    options: { format, exponent: given.get("exponent"), index: given.get("index") },
  };
}
