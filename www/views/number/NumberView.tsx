import { Fragment } from "preact";
import { useRef } from "preact/hooks";
import { Examples } from "../../components/Choice.js";
import { ConstantsFields, ConstantsSwitch } from "../../components/Constants.js";
import { Field } from "../../components/Field.js";
import { Hypotheses } from "../../components/MeasureParts.js";
import { shortened } from "../../components/Numbers.js";
import { Awaiting, Earlier, Outcome, Working } from "../../components/Outcome.js";
import { Prose, TexName } from "../../components/Tex.js";
import { settled, useCall } from "../../engine/useCall.js";
import { open, useRecordedLogD } from "../../link/history.js";
import { formatLink, type Params } from "../../link/link.js";
import { linkedNumber } from "../../link/number.js";
import { describe, setSubject } from "../../link/provenance.js";
import { useTyping } from "../../link/typing.js";
import { AnswerCard } from "./AnswerCard.js";
import { EquationPart } from "./EquationPart.js";
import { FactsPart } from "./FactsPart.js";
import { FiniteRangePart } from "./FiniteRangePart.js";
import { Folded } from "./Folded.js";
import { FractionPart } from "./FractionPart.js";
import { numberFieldNames, RawFields } from "./RawFields.js";
import { Roots } from "./Roots.js";
import { useAnswer } from "./useAnswer.js";
import { WhyItWorks } from "./WhyItWorks.js";

const EXAMPLES = [
  ["\\sqrt[3]{2}", "2^(1/3)"],
  ["\\sqrt{19}\\tan\\frac{10\\pi}{7}", "sqrt(19)*tan(10*pi/7)"],
  ["2\\cos\\frac{2\\pi}{7}", "2cos(2pi/7)"],
  ["x^3-x^2-x-1", "x^3 - x^2 - x - 1"],
  ["\\sqrt[6]{2}", "2^(1/6)"],
  ["\\sqrt[3]{2}+\\sqrt[3]{4}", "cbrt(2) + cbrt(4)"],
  ["\\sqrt{2}", "sqrt(2)"],
];

/** The page's parts, in each view's order. */
const PARTS: Record<string, ("answer" | "fraction" | "why" | "roots")[]> = {
  number: ["answer", "fraction", "why", "roots"],
  measure: ["answer", "why", "roots", "fraction"],
  fraction: ["fraction", "answer", "why", "roots"],
};

function FromFamily({ keys: { n, k, b = "" } }: { keys: Params }) {
  return (
    <p>
      The member at <i>b</i> = {shortened(b, 20)} of the family <i>n</i> = {n}, <i>k</i> = {k}.{" "}
      <a href={formatLink("family", { n, k, b })}>See it on the chart</a>
    </p>
  );
}

export function NumberView({ view, params }: { view: string; params: Params }) {
  const asked = linkedNumber(params, view === "number" ? "typed" : "root");
  const isRouted = asked.form === "typed" || asked.form === "polynomial";
  const measured = useCall("measure", { number: asked.number, constants: asked.constants });
  const described = useCall("numberFacts", { number: asked.number });
  // A rational has facts and no measure, and a number that is not real has a measure and no facts.
  const gate = isRouted ? described : measured;
  const unmet = settled(
    useCall("hypotheses", gate.refusal && !isRouted ? { number: asked.number } : null),
  );
  const typing = useTyping();
  const accepted = useRef({ linked: asked, params });
  if (!gate.running && !gate.refusal) accepted.current = { linked: asked, params };
  const isEarlier = typing && gate.earlier !== undefined;
  const shown = isEarlier ? accepted.current : { linked: asked, params };
  const facts = isEarlier ? (described.earlier ?? described.result) : described.result;
  const measure = isEarlier ? (measured.earlier ?? measured.result) : measured.result;
  const isRational = facts?.identity.degree === 1;
  const isReal = isRouted ? facts !== undefined : Boolean(measure?.alpha);
  const degree = facts?.identity.degree ?? measure?.degree ?? undefined;
  const answering = useAnswer({
    view,
    linked: shown.linked,
    exponent: shown.params.exponent,
    measure: isRational || (isRouted && !facts) ? undefined : measure,
    isMeasuring: measured.running || gate.running,
    degree,
  });
  const pinsConstants = view === "measure" && params.exponent === undefined;
  useRecordedLogD(pinsConstants ? settled(measured)?.constants : undefined);

  setSubject(describe(shown.linked.keys));
  const fields = numberFieldNames(asked);
  const refusal = gate.refusal ?? (isRational ? undefined : measured.refusal);
  const hasNoGain = measure?.beatsLiouville === false && degree !== 2;
  const hasRange = shown.params.maxQ !== undefined || (hasNoGain && view !== "measure");
  const about = isReal && <FactsPart call={{ ...described, result: facts }} />;
  const parts = {
    answer: !isRational && (isReal || measure) && (
      <div class="columns answered">
        {measure && (
          <AnswerCard {...shown} view={view} facts={facts} degree={degree} answering={answering} />
        )}
        <div class="stack">
          {isReal && hasRange && <FiniteRangePart {...shown} />}
          {about}
          {measure && <EquationPart measure={measure} facts={facts} />}
        </div>
      </div>
    ),
    fraction: isReal && (
      <FractionPart
        {...shown}
        answer={answering.answer}
        degree={degree}
        takesKeys={view !== "measure"}
        aside={about}
      />
    ),
    why: isReal && !isRational && measure && measure.theorem > 0 && (
      <Folded
        title="Why it works: Thue’s approximants"
        isNeeded={view === "measure" || params.r !== undefined}
      >
        <WhyItWorks {...shown} measure={measure} takesKeys={view === "measure"} />
      </Folded>
    ),
    roots: measure && shown.linked.form === "root" && (
      <Folded title="The other roots of F" isNeeded={view === "measure"}>
        <Roots keys={shown.linked.keys} measure={settled(measured)} />
      </Folded>
    ),
  };
  const awaited = gate.running ? gate : measured;
  const order = PARTS[view] ?? PARTS.number;
  return (
    <>
      <h1>How close can a fraction get to this number?</h1>
      <section class="card" aria-label="The number">
        {asked.form === "typed" && (
          <div class="fields">
            <Field
              name="text"
              label="number"
              size="wide"
              values={asked.keys}
              refusal={refusal}
              onCommit={(text) => open(view, { text })}
            />
            {facts?.identity.reading && !gate.refusal && (
              <p class="read-as" role="status">
                Read as <Prose>{`${facts.identity.reading}.`}</Prose>
              </p>
            )}
          </div>
        )}
        {asked.form === "typed" && (
          <Examples
            links={EXAMPLES.map(([tex, text]) => [
              <TexName>{tex}</TexName>,
              formatLink("number", { text }),
            ])}
          />
        )}
        {asked.form === "member" && !refusal && <FromFamily keys={asked.keys} />}
        <RawFields view={view} linked={asked} refusal={refusal}>
          {pinsConstants && measure && !measure.route && (
            <ConstantsSwitch constants={measure.constants} />
          )}
          <ConstantsFields params={params} keys={asked.keys} refusal={refusal} />
        </RawFields>
        {unmet?.some(({ met }) => !met) && <Hypotheses list={unmet} />}
        {!isEarlier && (
          <Outcome
            call={{
              ...awaited,
              refusal,
              result: undefined,
              earlier: undefined,
              progress: undefined,
            }}
            fields={fields}
          >
            {() => null}
          </Outcome>
        )}
      </section>
      {isEarlier && <Earlier />}
      {(isEarlier || !gate.refusal) && (
        <div class={isEarlier || awaited.progress ? "outcome stack stale" : "outcome stack"}>
          {awaited.progress && <Working progress={awaited.progress} onCancel={awaited.cancel} />}
          <Awaiting when={isEarlier || awaited.running}>
            {order.map((name) => (
              <Fragment key={name}>{parts[name]}</Fragment>
            ))}
          </Awaiting>
        </div>
      )}
    </>
  );
}
