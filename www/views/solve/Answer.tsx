import type { ThueSolutions } from "#types";
import { Examples } from "../../components/Choice.js";
import { CsvButton, Exports } from "../../components/Exports.js";
import { METHODS } from "../../components/methods.js";
import { Digits } from "../../components/Numbers.js";
import { Proof, type Standing, Theorem } from "../../components/Theorem.js";
import { constantsParams } from "../../link/constants.js";
import { formatLink, type Params } from "../../link/link.js";
import { numberLink } from "../../link/number.js";
import { CurveChart } from "./CurveChart.js";
import { Solutions } from "./Solutions.js";
import { Unfinished } from "./Unfinished.js";
import type { Units } from "./useSolutions.js";

const MEANINGS: Partial<Record<Standing, string>> = {
  complete: "with a proof that no solution is missing",
  incomplete: "the list is not proved complete",
  assumed: "complete only if your constants are valid",
};

function Grounds({ answer: { method, restsOn, status } }: { answer: ThueSolutions }) {
  return (
    <div class="grounds">
      <p>
        {method && METHODS[method]}
        {status === "explicit" && ", with no unproved hypothesis"}.
        {restsOn.length > 0 && " It rests on:"}
      </p>
      {restsOn.length > 0 && (
        <ul>
          {restsOn.map((source) => (
            <li key={source}>{source}</li>
          ))}
        </ul>
      )}
    </div>
  );
}

/** The core's table, in which a complete list with no solution gets a row that says so. */
function tableOf({ complete, found, status }: ThueSolutions, csv: string): string {
  if (!complete || found.length > 0) return csv;
  const [head] = csv.split("\r\n");
  const words =
    status === "explicit"
      ? "proved to have no solution"
      : "no solution if the assumed constants are valid";
  const row = head.split(",").map((column) => (column === "status" ? `${status}: ${words}` : ""));
  return `${head}\r\n${row.join()}\r\n`;
}

interface AnswerProps {
  answer: ThueSolutions;
  params: Params;
  units?: Units;
  /** Whether the text had no relation. */
  isZeroSupplied: boolean;
  /** Starts a cancelled proof by units again. */
  onRetry?: () => void;
}

export function Answer({ answer, params, units, isZeroSupplied, onRetry }: AnswerProps) {
  const { found, measure, status, problem, roots, complete, passedOver } = answer;
  const report = answer.proof ?? answer.partial;
  // A typed equation's roots may use different n, and their default constants never change.
  const pinned =
    params.equation === undefined && complete && measure && constantsParams(measure.constants);
  const standing = !complete ? "incomplete" : status === "explicit" ? "complete" : status;
  return (
    <div class="columns even">
      <section class="card" aria-label="The answer">
        {isZeroSupplied && (
          <p class="notice">Your text has no right side, so “= 0” was supplied.</p>
        )}
        <Theorem
          status={standing}
          meaning={MEANINGS[standing]}
          lead={report?.statement}
          inequality={report ? null : problem}
        >
          {found.length > 0 && <Solutions key={answer.equation} answer={answer} />}
          {!complete && <Unfinished answer={answer} units={units} onRetry={onRetry} />}
        </Theorem>
        {passedOver.length > 0 && <p class="grounds">Left out: {passedOver.join("; ")}.</p>}
        {complete && <Grounds answer={answer} />}
        {report && (complete || answer.searchedDigits !== null) && (
          <>
            <h2>{complete ? "Proof" : "How far the search goes"}</h2>
            <Proof steps={report.steps} />
          </>
        )}
        <Exports
          link={formatLink("solve", { ...params, ...pinned })}
          latex={report?.latex}
          gp={report?.gp}
        >
          {report && <CsvButton name="solutions" csv={() => tableOf(answer, report.csv)} />}
        </Exports>
      </section>
      <div class="stack">
        <CurveChart answer={answer} linked={params.window} />
        {roots.length > 0 && (
          <section class="card" aria-label="The real roots">
            <Examples
              title="Its real roots"
              links={roots.map(({ value, number }) => [
                <Digits value={value} digits={7} />,
                numberLink("number", number),
              ])}
            />
          </section>
        )}
      </div>
    </div>
  );
}
