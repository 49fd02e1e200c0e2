import type { ComponentChildren } from "preact";
import type { Measure, NumberInput, Sharpening } from "#types";
import { Choice } from "../../components/Choice.js";
import { grouped } from "../../components/digits.js";
import { CsvButton, Exports } from "../../components/Exports.js";
import { Table } from "../../components/Facts.js";
import { Onward } from "../../components/MeasurePanel.js";
import { Digits, Integer, PowerOfTen } from "../../components/Numbers.js";
import { Outcome } from "../../components/Outcome.js";
import { Sym } from "../../components/Sym.js";
import { Prose, Tex } from "../../components/Tex.js";
import { Theorem } from "../../components/Theorem.js";
import { settled, useCall } from "../../engine/useCall.js";
import { update } from "../../link/history.js";
import type { Params } from "../../link/link.js";
import { numberLink } from "../../link/number.js";

/** The inputs of Theorem 5, with the exponent and constant that it prints. Everything else is computed. */
const ENTRIES: { number: NumberInput; printed: string; constant: string; stronger: string }[] = [
  { number: { kind: "root", n: 7, t: -19, z: 19 }, printed: "4.6", constant: "0.09", stronger: "4.5943" },
  { number: { kind: "root", n: 7, t: -39, z: 3 }, printed: "3.28", constant: "0.007", stronger: "3.27" },
  { number: { kind: "root", n: 7, t: -77, z: 11 }, printed: "3.49", constant: "0.003", stronger: "3.4823" },
  { number: { kind: "root", n: 13, t: -7, z: 7 }, printed: "5.68", constant: "0.02", stronger: "5.6677" },
];

type Row = [
  name: string,
  label: ComponentChildren,
  cell: (found: Sharpening) => ComponentChildren,
  csv: (found: Sharpening) => unknown,
];

const integerRow = (
  name: "t" | "z" | "ell" | "u1" | "u2" | "g1" | "g2" | "g3" | "d",
  value: (measure: Measure) => unknown,
): Row => [
  name,
  <Sym name={name} />,
  ({ measure }) => <Integer value={`${value(measure)}`} />,
  ({ measure }) => value(measure),
];

const realRow = (name: "E" | "Q" | "kappa"): Row => [
  `${name}_at_most`,
  <Sym name={name} />,
  ({ measure }) => <Digits value={measure[name]} />,
  ({ measure }) => measure[name]?.hi,
];

const ROWS: Row[] = [
  ["n", <Tex>n</Tex>, ({ measure }) => measure.n, ({ measure }) => measure.n],
  ...(["t", "z", "ell"] as const).map((name) => integerRow(name, ({ root }) => root?.[name])),
  ...(["u1", "u2", "g1", "g2", "g3", "d"] as const).map((name) => integerRow(name, (measure) => measure[name])),
  [
    "gain",
    <Sym name="gain" />,
    ({ measure }) => <Tex>{measure.statement.gain}</Tex>,
    ({ measure }) => measure.statement.gain,
  ],
  ...(["E", "Q", "kappa"] as const).map(realRow),
  [
    "c_at_most",
    <Sym name="c" />,
    ({ measure }) => <PowerOfTen log10={measure.log10c} />,
    ({ measure }) => measure.statement.c,
  ],
  ["exponent", "exponent", (found) => found.exponent, (found) => found.exponent],
  [
    "log10_Q0_below",
    <Sym name="reach" />,
    (found) => (
      <>
        below 10<sup>{grouped(found.reachDigits)}</sup>
      </>
    ),
    (found) => found.reachDigits,
  ],
  ["last_quotient", "last quotient", (found) => grouped(found.lastIndex), (found) => found.lastIndex],
  [
    "largest_quotient",
    "largest",
    ({ largest }) => (
      <>
        <i>a</i>
        <sub>{largest.index}</sub> = {largest.value}
      </>
    ),
    ({ largest }) => largest.value,
  ],
  [
    "best_constant_at_least",
    <Sym name="best" />,
    (found) => <Digits value={found.constant} digits={8} />,
    (found) => found.constant.lo,
  ],
];

export function GalleryView({ params }: { params: Params }) {
  const choice = params.exponents === "stronger" ? "stronger" : "printed";
  // The list is constant, so the hooks are always the same four.
  const calls = ENTRIES.map((entry) => useCall("sharpen", { number: entry.number, exponent: entry[choice] }));
  const results = calls.map(settled);
  const csv = () =>
    [
      ...ROWS.map(([name, , , value]) => [name, ...results.map((found) => found && value(found))]),
      ["status", ...results.map((found) => found?.measure.status)],
      "",
    ].join("\r\n");
  return (
    <>
      <h1>The four numbers of Theorem 5</h1>
      {params.exponents !== undefined && params.exponents !== choice && (
        <p class="notice" role="alert">
          The link’s exponents is “{params.exponents.slice(0, 40)}”, which is not printed or stronger, so it is set
          aside.
        </p>
      )}
      <div class="row intro">
        <p class="hint">
          Each inequality is proved afresh in this tab, with the best possible constant. The stronger exponents take
          over two million quotients in all.
        </p>
        <Choice
          label="Exponents"
          options={[
            ["printed", "The paper’s exponents"],
            ["stronger", "Stronger exponents"],
          ]}
          value={choice}
          onChoose={(exponents) => update({ exponents: exponents === "stronger" ? exponents : undefined })}
        />
      </div>
      <div class="gallery">
        {ENTRIES.map(({ number, printed, constant }, order) => (
          <section class="card" key={printed} aria-label={`Inequality ${order + 1}`}>
            <Outcome call={calls[order]}>
              {(found) => {
                const link = numberLink("sharpen", number, undefined, { exponent: found.exponent });
                return (
                  <>
                    <Theorem status={found.measure.status} lead={found.lead} inequality={found.inequality} />
                    <p class="grounds">
                      <Prose>{`The paper has $${constant}\\,|q|^{-${printed}}$.`}</Prose>{" "}
                      <a href={link}>Proof and certificate</a>
                    </p>
                    <Exports link={link} latex={found.latex} gp={found.gp} />
                    <Onward measure={found.measure} from="sharpen" />
                  </>
                );
              }}
            </Outcome>
          </section>
        ))}
      </div>
      <section class="card">
        <header>
          <h2>The paper’s table, computed</h2>
          <CsvButton name="theorem-5" csv={csv} />
        </header>
        <Table
          label="Table for Theorem 5"
          head={["number", ...calls.map(({ result }) => (result ? <Tex>{result.measure.statement.symbol}</Tex> : "…"))]}
        >
          {ROWS.map(([name, label, cell]) => (
            <tr key={name}>
              <th scope="row">{label}</th>
              {results.map((found, order) => (
                <td key={order}>{found ? cell(found) : "…"}</td>
              ))}
            </tr>
          ))}
        </Table>
        <p class="hint">Quotients are counted from a₀, so their indices are one less than the paper’s.</p>
      </section>
    </>
  );
}
