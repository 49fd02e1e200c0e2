import { grouped } from "../../components/digits.js";
import { METHODS } from "../../components/methods.js";
import { solveThue, type ThueSolutions } from "../../package/index.js";
import { onePerLine } from "../questions.js";
import { type Command, Exit } from "../reply.js";

/** The package's CSV under its head. No cell of it is quoted, and it has both signs for F = ±m. */
function listed({ proof, partial }: ThueSolutions): { rows: string[][]; isHalf: boolean } {
  const [head = [], ...rows] = ((proof ?? partial)?.csv.trimEnd().split("\r\n") ?? []).map((line) =>
    line.split(","),
  );
  return { rows, isHalf: head.length > 4 };
}

function text(answer: ThueSolutions): string[] {
  const { subject, passedOver, complete, method, restsOn, searchedDigits } = answer;
  const { rows, isHalf } = listed(answer);
  const pairs = rows.filter(([x]) => x).map(([x, y]) => `  ${isHalf ? "±" : ""}(${x}, ${y})`);
  const total = pairs.length * (isHalf ? 2 : 1);
  const count = total === 0 ? "no solution" : `${grouped(total)} solution${total > 1 ? "s" : ""}`;
  const [x, y] = (answer.proof ?? answer.partial)?.csv.split(",", 2) ?? ["x", "y"];
  const asPairs = total > 0 ? `, as (${x}, ${y}):` : ".";
  const range = searchedDigits === null ? "found" : `with |${y}| <= 10^${searchedDigits}`;
  const opening = [
    subject,
    ...passedOver.map((words) => `Passed over: ${words}`),
    complete
      ? `Complete: ${count} in integers${asPairs}`
      : `INCOMPLETE, so others are not ruled out: ${count} ${range}${asPairs}`,
  ];
  const grounds = complete
    ? [
        `${method ? METHODS[method] : "Proved"}, with no unproved hypothesis.`,
        ...restsOn.map((source) => `Rests on: ${source}`),
      ]
    : [answer.reason, answer.nextStep, answer.gpCall && `  ${answer.gpCall}`];
  return [...opening, ...pairs, ...grounds.filter((line) => line !== null)];
}

function rows(answer: ThueSolutions): string[][] {
  const { rows } = listed(answer);
  if (rows.length === 0)
    return [["", "", "", answer.complete ? "explicit: no solution" : "incomplete", ""]];
  return rows.map(([x, y, value, status, signs = ""]) => [x, y, value, status, signs]);
}

export const solve: Command = {
  formats: ["text", "json", "latex", "gp", "csv"],
  options: [],
  columns: ["first", "second", "F", "status", "signs"],
  questions: onePerLine,
  ask(equation, _, onProgress) {
    const answer = solveThue({ equation, onProgress });
    return {
      exit: answer.complete ? Exit.answered : Exit.partial,
      result: answer,
      text: () => text(answer),
      rows: () => rows(answer),
      exported: (format) => (answer.proof ?? answer.partial)?.[format],
    };
  },
};
