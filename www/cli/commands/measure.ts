import {
  bestMeasure,
  identify,
  type Measure,
  type NumberInput,
  type Sharpening,
  sharpen,
} from "../../package/index.js";
import { onePerLine } from "../questions.js";
import { type Command, Exit, type Reply } from "../reply.js";
import { digits, withoutMarks } from "../words.js";

/** |α − p/q| > numerator/(c·|q|^exponent). */
interface Inequality {
  numerator: string;
  c: string;
  exponent: string;
  remarks: (string | null)[];
}

function ofMeasure({ statement: { c, exponent, caution } }: Measure): Inequality {
  if (c === null || exponent === null) throw new Error("A best measure is always explicit.");
  return { numerator: "1", c, exponent, remarks: [caution] };
}

function ofSharpening({ roundedDown, exponent, sharpness, caution }: Sharpening): Inequality {
  return { numerator: roundedDown, c: "1", exponent, remarks: [sharpness, caution] };
}

function text(number: NumberInput, measure: Measure, inequality: Inequality): string[] {
  const { reading, value, degree } = identify({ number });
  const { numerator, c, exponent, remarks } = inequality;
  const power = `|q|^${exponent.includes("/") ? `(${exponent})` : exponent}`;
  const primes =
    "Rests on: a bound on primes in progressions, by Bennett, Martin, O'Bryant and Rechnitzer";
  const grounds = measure.statement.grounds.replace(
    " of the paper",
    " of Voutier's “Thue's Fundamentaltheorem, II”",
  );
  return [
    `α is ${withoutMarks(reading ?? "")}`,
    `α = ${digits(value)}, of degree ${degree}.`,
    "For all integers p and q ≠ 0,",
    `  |α - p/q| > ${numerator}/${c === "1" ? power : `(${c} * ${power})`}`,
    ...remarks.filter((remark) => remark !== null).map(withoutMarks),
    `By ${withoutMarks(grounds)}.`,
    ...(measure.theorem === 0 ? [] : [primes]),
  ];
}

function reply(
  number: NumberInput,
  result: Measure | Sharpening,
  measure: Measure,
  inequality: Inequality,
): Reply {
  const { numerator, c, exponent } = inequality;
  return {
    exit: Exit.answered,
    result,
    text: () => text(number, measure, inequality),
    rows: () => [[numerator, c, exponent, `${measure.degree}`, measure.status]],
    exported: (format) => (format === "csv" ? undefined : result[format]),
  };
}

export const measure: Command = {
  formats: ["text", "json", "latex", "gp", "csv"],
  options: ["exponent", "index"],
  columns: ["numerator", "c", "exponent", "degree", "status"],
  questions: onePerLine,
  ask(typed, { exponent, index }, onProgress) {
    const number: NumberInput = { kind: "typed", text: typed, index };
    if (exponent === undefined) {
      const found = bestMeasure({ number, onProgress });
      return reply(number, found, found, ofMeasure(found));
    }
    const sharpened = sharpen({ number, exponent, onProgress });
    return reply(number, sharpened, sharpened.measure, ofSharpening(sharpened));
  },
};
