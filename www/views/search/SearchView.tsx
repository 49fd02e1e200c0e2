import { useMemo } from "preact/hooks";
import type { SearchRange } from "#types";
import { Examples } from "../../components/Choice.js";
import { grouped } from "../../components/digits.js";
import { CsvButton, Exports } from "../../components/Exports.js";
import { Field } from "../../components/Field.js";
import { Awaiting, Working } from "../../components/Outcome.js";
import { Prose } from "../../components/Tex.js";
import { settled, useCall } from "../../engine/useCall.js";
import { formatLink, type Params } from "../../link/link.js";
import { covered, latexRows, originOf, searchCsv } from "./exports.js";
import { Results } from "./Results.js";
import { useSearch } from "./useSearch.js";

const PAPER = { fromN: "7", toN: "50", maxT: "1000", convergents: "20" };
const EXAMPLES: [string, Params][] = [
  ["the paper’s range", PAPER],
  ["n = 6 just misses", { fromN: "6", toN: "6", maxT: "1000", convergents: "50" }],
  ["n = 4 and 5", { fromN: "4", toN: "5", maxT: "1000", convergents: "10" }],
  ["far past the paper", { fromN: "7", toN: "200", maxT: "10^6", convergents: "1000" }],
];
const LABELS = {
  fromN: (
    <>
      from <i>n</i>
    </>
  ),
  toN: (
    <>
      to <i>n</i>
    </>
  ),
  maxT: (
    <>
      |<i>t</i>| up to
    </>
  ),
  convergents: "convergents",
};

function inWords(searched?: SearchRange): string {
  if (!searched) return "The first n was not finished, so nothing is listed.";
  const { fromN, toN, maxT, convergents } = searched;
  const orders = fromN === toN ? toN : `${fromN}–${toN}`;
  return `Searched n = ${orders}, with |t| ≤ ${grouped(maxT)} and ${grouped(convergents)} convergents.`;
}

export function SearchView({ params }: { params: Params }) {
  const asked = {
    fromN: params.fromN ?? PAPER.fromN,
    toN: params.toN ?? PAPER.toN,
    maxT: params.maxT ?? PAPER.maxT,
    convergents: params.convergents ?? PAPER.convergents,
  };
  const checked = useCall("searchRange", asked);
  const range = settled(checked);
  const { findings, cancel, restart } = useSearch(range);
  const searched = range && findings && covered(range, findings);
  const origin = searched && originOf(searched, range, findings);
  const complete = searched && searched.toN === range.toN;
  const latex = useCall(
    "searchLatex",
    searched && !findings.running ? latexRows(findings, searched) : null,
  );
  // Progress ticks often, and the tables change only when an n is finished.
  const results = useMemo(
    () =>
      findings &&
      range &&
      (searched || findings.running) && (
        <Results findings={findings} range={range} origin={origin} />
      ),
    [findings?.finished, findings?.running, range],
  );
  return (
    <>
      <h1>Which other numbers beat Liouville?</h1>
      <section class="card" aria-label="The range">
        <p class="hint">
          <Prose>
            {
              "The method measures the roots $\\alpha=\\sqrt{|t|}\\tan\\theta$ of $(x-\\sqrt t)^n+(x+\\sqrt t)^n$, for $t<0$, where $\\theta$ is a multiple of $\\pi/2n$. It works best when an integer $z$ is very near $\\alpha$, and it beats Liouville when $\\kappa<\\deg\\alpha-1$. This search tries every squarefree $t$ in the range with every $z>0$, and then the $t$ and $z$ that come from the first convergents of each $\\tan^2\\theta$."
            }
          </Prose>
        </p>
        <div class="fields">
          {(["fromN", "toN", "maxT", "convergents"] as const).map((name) => (
            <Field
              key={name}
              name={name}
              label={LABELS[name]}
              size={name === "maxT" ? undefined : "narrow"}
              values={asked}
              refusal={checked.refusal}
            />
          ))}
        </div>
        <Examples links={EXAMPLES.map(([name, link]) => [name, formatLink("search", link)])} />
        {range && findings && (
          <div
            class="tally"
            data-search={findings.running ? "running" : complete ? "complete" : "stopped"}
          >
            {findings.running ? (
              <Working
                progress={{
                  stage: `Searching, ${findings.finished} of ${range.toN - range.fromN + 1} values of n done`,
                  done: findings.done,
                }}
                onCancel={cancel}
              />
            ) : (
              <p role="status">
                <strong>{complete ? "Finished" : "Stopped early"}.</strong>{" "}
                {findings.failure?.message} {inWords(searched)}{" "}
                {!complete && (
                  <button type="button" onClick={restart}>
                    Run again
                  </button>
                )}
              </p>
            )}
          </div>
        )}
        {range && findings && (origin || findings.running) && (
          <Awaiting when={findings.running || latex.running}>
            <Exports {...origin} latex={settled(latex)}>
              <CsvButton name="findings" csv={() => searchCsv(findings)} origin={origin} />
            </Exports>
          </Awaiting>
        )}
      </section>
      <Awaiting when={findings?.running === true}>{results}</Awaiting>
    </>
  );
}
