import { Choice, Examples } from "../../components/Choice.js";
import { ConstantsFields } from "../../components/Constants.js";
import { Field } from "../../components/Field.js";
import { Fold, isWide } from "../../components/Fold.js";
import { Outcome } from "../../components/Outcome.js";
import { Prose, TexName } from "../../components/Tex.js";
import { CANCELLED } from "../../engine/pool.js";
import type { Refusal } from "../../engine/protocol.js";
import { open } from "../../link/history.js";
import { formatLink, type Params } from "../../link/link.js";
import { linkedProblem, OPENING } from "../../link/problem.js";
import { setSubject } from "../../link/provenance.js";
import { Answer } from "./Answer.js";
import { useEntry } from "./useEntry.js";

const EXAMPLES = [
  ["x^3-2y^3=1", "x^3 - 2y^3 = 1"],
  ["x^3+y^3=1729", "x^3 + y^3 = 1729"],
  ["x^3+x^2y-2xy^2-y^3=1", "x^3 + x^2y - 2xy^2 - y^3 = 1"],
  ["|x^4-5y^4|\\leq 1000", "|x^4 - 5y^4| <= 1000"],
  ["x^4-2y^4=\\pm 1", "x^4 - 2y^4 = ±1"],
  ["x^3-2y^3=10^{30}", "x^3 - 2y^3 = 10^30"],
];

function NamedFields({
  names,
  keys,
  refusal,
}: {
  names: string[];
  keys: Params;
  refusal?: Refusal;
}) {
  return (
    <>
      <p class="hint">
        <Prose>{"Every integer solution of $0<|F(x,y)|\\leq$ bound."}</Prose>{" "}
        {keys.kind === "quartic" && (
          <>
            Any member of the <a href="#/family">n = 4 families</a> that beats Liouville gives a{" "}
            <i>t</i>, and links here.
          </>
        )}
      </p>
      <div class="fields">
        {names.map((name) => (
          <Field
            key={name}
            name={name}
            size={name === "n" ? "narrow" : undefined}
            values={keys}
            refusal={refusal}
          />
        ))}
        <Field name="bound" label="bound" values={keys} refusal={refusal} />
        <Field
          name="equals"
          label={
            <>
              only <i>F</i> =
            </>
          }
          placeholder="any value"
          values={keys}
          refusal={refusal}
        />
      </div>
    </>
  );
}

export function SolveView({ params }: { params: Params }) {
  const { kind, names, keys, question } = linkedProblem(params);
  const isTyped = kind === "typed";
  const { call, units, isZeroSupplied } = useEntry(question, isTyped ? keys.equation : undefined);
  // The card of a list whose proof was cancelled says so itself.
  const refusal = call.isInterim && call.refusal === CANCELLED ? undefined : call.refusal;
  const answered = call.result ?? call.earlier;
  setSubject(answered?.subject ?? "");
  const isBounded =
    params.searchDigits !== undefined || Boolean(call.result?.searchedDigits && !call.isInterim);
  const needsExperts =
    (!isTyped && (isWide() || call.refusal !== undefined)) ||
    call.refusal?.field === "C" ||
    call.refusal?.field === "logD";
  const shown = Object.keys(keys).filter((key) => key !== "kind");
  const fields = [...shown, "searchDigits", "C", "logD"];
  return (
    <>
      <h1>Solve a Thue equation</h1>
      <section class="card" aria-label="The equation">
        {isTyped && (
          <>
            <div class="fields">
              <Field
                name="equation"
                label="equation"
                size="wide"
                values={keys}
                refusal={call.refusal}
                onCommit={(equation) => open("solve", { equation })}
              />
              <p class="hint">
                <Prose>
                  {
                    "Set $F(x,y)$ equal to an integer, or bound $|F(x,y)|$. Every term of $F$ has the same degree."
                  }
                </Prose>
              </p>
            </div>
            <Examples
              links={EXAMPLES.map(([tex, equation]) => [
                <TexName>{tex}</TexName>,
                formatLink("solve", { equation }),
              ])}
            />
          </>
        )}
        <Fold isNeeded={needsExperts}>
          <summary>Named forms and constants, for experts</summary>
          <Choice
            label="Form"
            options={[
              ["typed", "Typed"],
              ["quartic", <TexName>x^4+6tx^2y^2+t^2y^4</TexName>],
              ["binomial", <TexName>ax^n-by^n</TexName>],
            ]}
            value={kind}
            onChoose={(chosen) => open("solve", OPENING[chosen])}
          />
          {!isTyped && <NamedFields names={names} keys={keys} refusal={call.refusal} />}
          <ConstantsFields params={params} keys={keys} refusal={call.refusal} />
        </Fold>
      </section>
      <Outcome call={{ ...call, refusal }} fields={fields}>
        {(answer) => (
          <Answer
            answer={answer}
            params={{ ...params, ...keys }}
            units={units}
            isZeroSupplied={isZeroSupplied}
            onRetry={call.isInterim && !refusal ? call.retry : undefined}
          />
        )}
      </Outcome>
      {isBounded && (
        <section class="card" aria-label="The search">
          <div class="fields">
            <Field
              name="searchDigits"
              label="digits to search"
              placeholder="1000"
              values={{ ...keys, searchDigits: params.searchDigits }}
              refusal={call.refusal}
            />
            <p class="hint">
              <Prose>
                {`Where no bound is proved, $${answered?.unknowns[1] ?? "y"}$ is searched up to this many digits. More may find larger solutions, but do not make the list complete.`}
              </Prose>
            </p>
          </div>
        </section>
      )}
    </>
  );
}
