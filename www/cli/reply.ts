// What a command is, and what it gives for one question.
import type { InputError, OnProgress } from "../package/index.js";
import type { Question } from "./questions.js";

export const Exit = { answered: 0, partial: 1, refused: 2 } as const;
export type Exit = (typeof Exit)[keyof typeof Exit];

export type Format = "text" | "json" | "latex" | "gp" | "csv";

export interface Options {
  format: Format;
  exponent?: string;
  index?: string;
}

/** Each rendering is made only if it is asked for. */
export interface Reply {
  exit: Exit;
  /** The package's result. */
  result: object;
  text(): string[];
  /** Cells under the command's `columns`. There is at least one row. */
  rows(): string[][];
  /** The package's own export in that format, if it has one. */
  exported(format: "latex" | "gp" | "csv"): string | undefined;
}

export interface Command {
  formats: Format[];
  /** Besides `format`. */
  options: string[];
  columns: string[];
  questions(lines: AsyncIterable<string>): AsyncIterable<Question>;
  /** Throws an `InputError` for a refusal. */
  ask(text: string, options: Options, onProgress?: OnProgress): Reply;
}

export const isRefusal = (error: unknown): error is InputError =>
  error instanceof Error && "field" in error;
