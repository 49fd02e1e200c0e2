// Printing replies and refusals in one format.
import { once } from "node:events";
import { inputError } from "../package/errors.js";
import type { InputError } from "../package/index.js";
import type { Question } from "./questions.js";
import type { Format, Reply } from "./reply.js";

const LONGEST_QUOTED = 200;

/** On one line, and with nothing that a terminal would obey. */
const printable = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]/gu, " ");

function quoted({ text }: Question): string {
  return printable(text.length > LONGEST_QUOTED ? `${text.slice(0, LONGEST_QUOTED)}...` : text);
}

const cell = (text: string): string =>
  /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;

const row = (cells: string[]): string => `${cells.map(cell).join(",")}\r\n`;

export class Output {
  private isFirst = true;

  constructor(
    private readonly format: Format,
    private readonly isList: boolean,
    private readonly columns: string[],
  ) {}

  /** `opening` goes before the first piece, and `between` before each other one. */
  private async write(piece: string, opening = "", between = ""): Promise<void> {
    const text = (this.isFirst ? opening : between) + piece;
    this.isFirst = false;
    if (!process.stdout.write(text)) await once(process.stdout, "drain");
  }

  private json({ text, line }: Question, fields: object): Promise<void> {
    return this.write(
      `${JSON.stringify({ ...(line && { line, question: quoted({ text }) }), ...fields })}\n`,
    );
  }

  /** One table for all the questions. "for" keeps a spreadsheet from taking a question for a formula. */
  private table(question: Question, rows: string[][]): Promise<void> {
    const start = [`${question.line ?? 1}`, `for ${quoted(question)}`];
    const lines = rows.map((cells) => row([...start, ...cells]));
    return this.write(lines.join(""), row(["line", "question", ...this.columns]));
  }

  async reply(question: Question, reply: Reply): Promise<void> {
    const { format, isList } = this;
    if (format === "json") return this.json(question, reply.result);
    if (format === "text")
      return this.write(`${reply.text().map(printable).join("\n")}\n`, "", "\n");
    const exported = format === "csv" && isList ? undefined : reply.exported(format);
    if (exported !== undefined) return this.write(exported, "", "\n");
    if (format === "csv") return this.table(question, reply.rows());
    throw inputError("format", `This answer has no ${format} export.`);
  }

  /** JSON and a list's CSV keep a place for it, so that their lines match the questions. */
  async refusal(question: Question, error: InputError): Promise<void> {
    const { message, field, outOfReach, suggestion, seeNumber } = error;
    if (this.format === "json")
      return this.json(question, { error: message, field, outOfReach, suggestion, seeNumber });
    const place = question.line ? `Line ${question.line}, ${quoted(question)}: ` : "";
    console.error(printable(`${place}${message}`));
    if (this.format === "csv" && this.isList)
      await this.table(question, [
        this.columns.map((name) => (name === "status" ? "refused" : "")),
      ]);
  }
}
