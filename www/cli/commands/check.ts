import { readFileSync } from "node:fs";
import { inputError } from "../../package/errors.js";
import { checkCertificate, type Verdict } from "../../package/index.js";
import { onePerLine, type Question } from "../questions.js";
import { type Command, Exit } from "../reply.js";
import { withoutMarks } from "../words.js";

const isJson = (text: string): boolean => text.startsWith("{");

/** A line names a file or is a certificate. One that only opens a certificate takes in all the rest. */
async function* questions(lines: AsyncIterable<string>): AsyncGenerator<Question> {
  let spread: Question | undefined;
  for await (const question of onePerLine(lines)) {
    if (spread) spread.text += `\n${question.text}`;
    else if (isJson(question.text) && !question.text.endsWith("}")) spread = question;
    else yield question;
  }
  if (spread) yield spread;
}

function contents(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    const why = { ENOENT: "there is no such file", EISDIR: "it is a folder" }[code ?? ""] ?? code;
    throw inputError("file", `${path} cannot be read: ${why}.`, { cause });
  }
}

function text(source: string, { claim, status, trusts, reason }: Verdict): string[] {
  const name = isJson(source) ? "The certificate" : source;
  if (!claim) return [`${name} is NOT VALID. ${reason}`];
  const { lead, inequality, definitions } = claim.statement;
  return [
    `${name} is valid${status === "assumed" ? ", IF the constants that it assumes are" : ""}.`,
    withoutMarks(lead),
    `  ${withoutMarks(inequality)}`,
    ...definitions.map((definition) => `  where ${withoutMarks(definition)}`),
    ...(claim.caution ? [claim.caution] : []),
    `Rests on: ${withoutMarks(trusts ?? "")}`,
  ];
}

export const check: Command = {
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
      exported: () => undefined,
    };
  },
};
