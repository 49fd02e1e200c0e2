import type { NumberFacts } from "#types";
import { download, ExportButton, Exports } from "../../components/Exports.js";
import { Refuted } from "../../components/MeasureParts.js";
import { Awaiting, Outcome, Working } from "../../components/Outcome.js";
import { Prose } from "../../components/Tex.js";
import { Proof, Theorem } from "../../components/Theorem.js";
import { assumedParams, constantsParams } from "../../link/constants.js";
import { update } from "../../link/history.js";
import { formatLink, type Params } from "../../link/link.js";
import type { LinkedNumber } from "../../link/number.js";
import { asFields, presentOrigin } from "../../link/provenance.js";
import { openCertificate } from "../certificate/opened.js";
import type { Answer } from "./answer.js";
import { ExponentControl } from "./ExponentControl.js";
import { Advice, RestsOn, TheoremSteps, TheoremValues } from "./MeasureProof.js";
import type { Answering } from "./useAnswer.js";

function AnswerExports({ answer, keys }: { answer: Answer; keys: Params }) {
  const { certificate, measure, latex, gp } = answer;
  if (!certificate) return <Exports latex={latex} gp={gp} />;
  // The link names what the page chose, so that it opens this statement in every later release.
  const exponent = answer.exponent ?? certificate.exponent;
  const link = formatLink("number", { ...keys, exponent, ...constantsParams(measure.constants) });
  const name = `exponent-${exponent.slice(0, 12).replace("/", "-over-")}-certificate.json`;
  const file = () =>
    `${JSON.stringify({ origin: asFields(presentOrigin(link)), ...certificate }, null, 2)}\n`;
  return (
    <Exports link={link} latex={latex} gp={gp}>
      <ExportButton onPress={() => download(name, "application/json", file())}>
        Download certificate
      </ExportButton>
      <ExportButton onPress={() => openCertificate(new File([file()], "this result"))}>
        Check it
      </ExportButton>
    </Exports>
  );
}

interface CardProps {
  view: string;
  linked: LinkedNumber;
  params: Params;
  facts?: NumberFacts;
  degree?: number;
  answering: Answering;
}

/** From the theorem's own measure, the way to a better statement. */
function Better({ view, linked, facts, answer }: CardProps & { answer: Answer }) {
  const { route, beatsLiouville, alpha, refuted, constants } = answer.measure;
  if (!alpha || refuted) return null;
  if (!route && !beatsLiouville && facts && facts.identity.degree > 1) {
    return (
      <p class="offer">
        <a href={formatLink("number", { text: facts.rootsOf, index: `${facts.index}` })}>
          Look for another route
        </a>{" "}
        to this number.
      </p>
    );
  }
  if (view !== "measure") return null;
  return (
    <p class="offer">
      This is the measure as {route?.kind === "liouville" ? "the argument" : "the theorem"} gives
      it.{" "}
      <a href={formatLink("number", { ...linked.keys, ...assumedParams(constants) })}>
        Sharpen the constant
      </a>
    </p>
  );
}

function Statement(props: CardProps & { answer: Answer }) {
  const { measure, isMeasure, meaning, caution, lead, inequality, sharpness } = props.answer;
  return (
    <Theorem
      status={measure.status}
      {...{ meaning, caution, lead, inequality }}
      definitions={measure.statement.definitions}
    >
      <Refuted measure={measure} />
      {sharpness && (
        <p class="verdict">
          <Prose>{sharpness}</Prose>
        </p>
      )}
      <Advice measure={measure} />
      {isMeasure && <Better {...props} />}
    </Theorem>
  );
}

function Grounds({ answer, keys }: { answer: Answer; keys: Params }) {
  const { measure, steps, inequality } = answer;
  return (
    <>
      {inequality && <RestsOn measure={measure} />}
      {inequality && !measure.refuted && (
        <>
          <h2>Proof</h2>
          {steps ? <Proof steps={steps} /> : <TheoremSteps measure={measure} />}
        </>
      )}
      {measure.theorem > 0 && <TheoremValues answer={answer} />}
      <AnswerExports answer={answer} keys={keys} />
    </>
  );
}

/** The one statement, its exponent, what it rests on, its proof and its exports. */
export function AnswerCard(props: CardProps) {
  const { linked, params, degree, answering } = props;
  const { answer, isStale, call, unsharpened, exponent, stops } = answering;
  // A proved log 𝒟 in the link was chosen for its exponent, and another exponent has its own.
  const choose = (chosen: string, gesture?: string) =>
    update(
      {
        ...linked.keys,
        exponent: chosen.trim() ? chosen : undefined,
        ...(!params.C && { logD: undefined }),
      },
      gesture,
    );
  const isDimmed = isStale && (call.progress !== undefined || call.refusal !== undefined);
  const outcome = isDimmed ? "outcome stale" : "outcome";
  return (
    <section class="card answer" aria-label="The inequality" aria-busy={call.running}>
      <div class={answer ? "statement" : "statement empty"}>
        {answer ? (
          <div class={outcome} inert={isStale}>
            <Statement {...props} answer={answer} />
          </div>
        ) : call.refusal?.outOfReach && call.refusal.field === "exponent" ? (
          <p class="placeholder">This exponent is out of reach. See below for one that is not.</p>
        ) : (
          <Outcome
            call={{ ...call, result: undefined, earlier: undefined, progress: undefined }}
            fields={["exponent"]}
          >
            {() => null}
          </Outcome>
        )}
        {call.progress && <Working progress={call.progress} onCancel={call.cancel} />}
      </div>
      {unsharpened && answer?.inequality && (
        <p class="hint">
          Its constant is not sharpened. {unsharpened.message}{" "}
          {unsharpened.field === "" && (
            <button type="button" onClick={call.retry}>
              Run again
            </button>
          )}
        </p>
      )}
      <ExponentControl
        {...{ stops, exponent, degree }}
        refusal={unsharpened ? undefined : call.refusal}
        onChoose={choose}
      />
      {answer && (
        <div class={outcome}>
          <Awaiting when={isStale}>
            <Grounds answer={answer} keys={{ ...linked.keys, maxQ: params.maxQ }} />
          </Awaiting>
        </div>
      )}
    </section>
  );
}
