import type { ComponentChildren } from "preact";
import type { OwnConvergent } from "#types";
import { grouped } from "../../components/digits.js";
import { CopyButton, CsvButton, Exports } from "../../components/Exports.js";
import { Fact, Facts, Table } from "../../components/Facts.js";
import { Field } from "../../components/Field.js";
import { Digits, Integer } from "../../components/Numbers.js";
import { Awaiting, Outcome } from "../../components/Outcome.js";
import { around, plainIndex, Stepper } from "../../components/Stepper.js";
import { Display, Tex } from "../../components/Tex.js";
import type { PackedFraction } from "../../engine/protocol.js";
import { useCall } from "../../engine/useCall.js";
import { update } from "../../link/history.js";
import type { Params } from "../../link/link.js";
import type { LinkedNumber } from "../../link/number.js";
import type { Answer } from "./answer.js";
import { ExponentChart } from "./ExponentChart.js";
import { QuotientGrid, quotientAt } from "./QuotientGrid.js";

function ConvergentFacts({ convergent }: { convergent: OwnConvergent }) {
  return (
    <Facts>
      <Fact label={<Tex>p</Tex>}>
        <Integer value={convergent.p} />
      </Fact>
      <Fact label={<Tex>q</Tex>}>
        <Integer value={convergent.q} />
      </Fact>
      <Fact label={<Tex>{"\\alpha-p/q"}</Tex>}>
        {convergent.error ? <Digits value={convergent.error} digits={7} /> : 0}
      </Fact>
      <Fact label="exponent">
        <Digits value={convergent.exponent} digits={8} />
      </Fact>
      <Fact label="quotient">
        <Integer value={convergent.quotient} />
      </Fact>
    </Facts>
  );
}

const allQuotients = (fraction: PackedFraction): string[] =>
  Array.from({ length: fraction.starts.length - 1 }, (_, index) => quotientAt(fraction, index));

/** The quotients, with a bar over the period. A long period is only named. */
function Period({ fraction }: { fraction: PackedFraction }) {
  if (!fraction.period)
    return <p class="hint">It is periodic, but no whole period lies within these quotients.</p>;
  const { start, length } = fraction.period;
  const list = (from: number, to: number) =>
    Array.from({ length: to - from }, (_, offset) => quotientAt(fraction, from + offset)).join(",");
  const isShort = fraction.starts[start + length] + start + length < 70;
  const before = start === 0 ? "" : `${list(0, 1)};${start > 1 ? `${list(1, start)},` : ""}`;
  return (
    <>
      {isShort && <Display>{`[${before}\\overline{${list(start, start + length)}}]`}</Display>}
      <p class="hint">
        The period has length {grouped(length)}, and starts at quotient {grouped(start)}.
      </p>
    </>
  );
}

/** A rational's whole continued fraction. A long one is left to the grid. */
function Finite({ fraction }: { fraction: PackedFraction }) {
  if (fraction.text.length + fraction.starts.length > 70) return null;
  const [whole, ...rest] = allQuotients(fraction);
  return <Display>{`[${whole}${rest.length ? ";" : ""}${rest.join(",")}]`}</Display>;
}

function FractionExports({ fraction }: { fraction: PackedFraction }) {
  const rows = () => allQuotients(fraction).map((quotient, order) => `${order},${quotient}\r\n`);
  return (
    <Exports latex={fraction.latex} gp={fraction.gp}>
      <CopyButton text={() => `[${allQuotients(fraction).join(", ")}]`}>Copy quotients</CopyButton>
      <CsvButton name="quotients" csv={() => `index,quotient\r\n${rows().join("")}`} />
    </Exports>
  );
}

interface FractionProps {
  linked: LinkedNumber;
  params: Params;
  answer?: Answer;
  degree?: number;
  takesKeys: boolean;
  /** For a rational, what stands beside it in place of a chart. */
  aside?: ComponentChildren;
}

export function FractionPart({ linked, params, answer, degree, takesKeys, aside }: FractionProps) {
  const { number } = linked;
  const keys = { ...linked.keys, upTo: params.upTo ?? "1000" };
  const call = useCall("packedFraction", { number, upTo: keys.upTo });
  const fraction = call.result;
  const last = (call.result?.starts.length ?? 2) - 2;
  const at = params.at ?? `${Math.min(1, last)}`;
  const convergent = useCall("ownConvergent", call.result ? { number, at } : null);
  const index = plainIndex(at) ?? convergent.result?.index;
  const isRational = degree === 1;
  const step = (index: number, gesture?: string) => update({ ...keys, at: `${index}` }, gesture);
  return (
    <div class="columns answered">
      <section class="card">
        <header>
          <h2>Continued fraction</h2>
          {!(fraction?.complete && params.upTo === undefined) && (
            <Field name="upTo" label="up to quotient" values={keys} refusal={call.refusal} />
          )}
        </header>
        <Outcome call={call} fields={["upTo"]}>
          {(fraction) => (
            <>
              <p class="hint">
                {fraction.complete
                  ? `It is rational, so it has no irrationality measure. ${last ? `These are all ${grouped(last + 1)} of its quotients.` : "It is its own only quotient."}`
                  : `Quotients 0 to ${grouped(last)}, every one proved.`}
              </p>
              {fraction.degree === 2 && degree === 2 && <Period fraction={fraction} />}
              {fraction.complete && <Finite fraction={fraction} />}
              <QuotientGrid fraction={fraction} at={index} onPick={step} />
              <Stepper
                {...around(index, last)}
                onStep={step}
                busy={convergent.running}
                takesKeys={takesKeys}
              >
                <Field
                  name="at"
                  label="convergent"
                  values={{ ...keys, at }}
                  refusal={convergent.refusal}
                />
              </Stepper>
              <Outcome call={convergent} fields={["at"]}>
                {(found) => <ConvergentFacts convergent={found} />}
              </Outcome>
              {isRational ? (
                <FractionExports fraction={fraction} />
              ) : (
                <details>
                  <summary>Export the quotients</summary>
                  <FractionExports fraction={fraction} />
                </details>
              )}
            </>
          )}
        </Outcome>
      </section>
      {isRational && aside}
      {fraction && !isRational && (
        <section class="card">
          <h2>How close its convergents come</h2>
          <Awaiting when={call.running}>
            <ExponentChart
              fraction={fraction}
              answer={answer}
              degree={degree}
              chosen={convergent.result}
              onPick={step}
            />
          </Awaiting>
          <p class="hint">
            A measure has a constant as well as an exponent, so early points may lie above its line.
          </p>
          <details>
            <summary>Record quotients</summary>
            <Table
              label="Table of records"
              head={["index", "quotient", "the convergent before it"]}
              tall
            >
              {fraction.records.slice(-200).map((record) => (
                <tr key={record.index} aria-current={record.index - 1 === index}>
                  <td>{grouped(record.index)}</td>
                  <td>
                    <Integer value={record.value} />
                  </td>
                  <td>
                    <button type="button" class="link" onClick={() => step(record.index - 1)}>
                      go to {grouped(record.index - 1)}
                    </button>
                  </td>
                </tr>
              ))}
            </Table>
          </details>
        </section>
      )}
    </div>
  );
}
