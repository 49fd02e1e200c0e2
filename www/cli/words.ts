// The package's values as plain text.
import { shown } from "../components/digits.js";
import type { Real } from "../package/index.js";

const SYMBOLS: Record<string, string> = {
  alpha: "α",
  pi: "π",
  cdot: "*",
  neq: " ≠ ",
  left: "",
  right: "",
  log: "log ",
  tan: "tan",
  cos: "cos",
  sin: "sin",
};

/** Brackets keep a part of several terms together. */
const atom = (part: string): string => (/^([\d.]+|\p{L})$/u.test(part) ? part : `(${part})`);

/** Each rewrites a construct with no braces inside it, and keeps its meaning wherever it stands. */
const REWRITES: [RegExp, (...parts: string[]) => string][] = [
  [/\\mathcal\{(\w)\}/g, (letter) => letter],
  [/\^\{([^{}]*)\}(\d?)/g, (power, next) => `^${atom(power)}${next && ` ${next}`}`],
  [/\\sqrt\{([^{}]*)\}/g, (radicand) => `sqrt(${radicand})`],
  [/\\frac\{([^{}]*)\}\{([^{}]*)\}/g, (above, below) => `(${atom(above)}/${atom(below)})`],
  [/(?<![\w}\]^])\{([^{}]*)\}\^/g, (base) => `${atom(base)}^`],
  [/\(\(([^()]*(?:\([^()]*\)[^()]*)*)\)\)/g, (inner) => `(${inner})`],
];

/** A sentence with `$…$` around TeX, as plain text. What has no rule here stays in TeX. */
export function withoutMarks(sentence: string): string {
  let text = sentence
    .replaceAll("$", "")
    .replaceAll("\\,", " ")
    .replace(/\\([a-z]+) ?/g, (whole, name) =>
      Object.hasOwn(SYMBOLS, name) ? SYMBOLS[name] : whole,
    );
  for (let before = ""; before !== text; ) {
    before = text;
    for (const [pattern, rewrite] of REWRITES)
      text = text.replace(pattern, (_, ...parts) => rewrite(...parts));
  }
  return text;
}

/** True leading digits. */
export function digits(real: Real): string {
  const { text, power } = shown(real, 16);
  return text.replace("−", "-") + (power === undefined ? "" : ` * 10^${power}`);
}
