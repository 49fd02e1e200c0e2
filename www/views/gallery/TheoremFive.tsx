import type { ComponentChildren } from "preact";
import type { Measure, NumberInput, Sharpening } from "#types";
import { Choice } from "../../components/Choice.js";
import { grouped } from "../../components/digits.js";
import { CsvButton, Exports } from "../../components/Exports.js";
import { Table } from "../../components/Facts.js";
import { Digits, Integer, PowerOfTen } from "../../components/Numbers.js";
import { Awaiting, Outcome } from "../../components/Outcome.js";
import { Sym } from "../../components/Sym.js";
import { Prose, Tex } from "../../components/Tex.js";
import { Theorem } from "../../components/Theorem.js";
import { type Call, settled, useCall } from "../../engine/useCall.js";
import { constantsParams } from "../../link/constants.js";
import { update } from "../../link/history.js";
import type { Params } from "../../link/link.js";
import { numberLink, numberParams } from "../../link/number.js";
import { describe, setSubject } from "../../link/provenance.js";

/** The inputs of Theorem 5, with the name, exponent and constant that it prints. Everything else is computed. */
const ENTRIES: {
  number: Extract<NumberInput, { kind: "root" }>;
  symbol: string;
  printed: string;
  constant: string;
  stronger: string;
  records: string;
}[] = [
  {
    number: { kind: "root", n: 7, t: -19, z: 19 },
    symbol: "\\sqrt{19}\\,\\tan\\left(\\frac{10\\pi}{7}\\right)",
    printed: "4.6",
    constant: "0.09",
    stronger: "4.5943",
    records: "4.537",
  },
  {
    number: { kind: "root", n: 7, t: -39, z: 3 },
    symbol: "\\sqrt{39}\\,\\tan\\left(\\frac{8\\pi}{7}\\right)",
    printed: "3.28",
    constant: "0.007",
    stronger: "3.27",
    records: "3.242",
  },
  {
    number: { kind: "root", n: 7, t: -77, z: 11 },
    symbol: "\\sqrt{77}\\,\\tan\\left(\\frac{2\\pi}{7}\\right)",
    printed: "3.49",
    constant: "0.003",
    stronger: "3.4823",
    records: "3.458",
  },
  {
    number: { kind: "root", n: 13, t: -7, z: 7 },
    symbol: "\\sqrt{7}\\,\\tan\\left(\\frac{18\\pi}{13}\\right)",
    printed: "5.68",
    constant: "0.02",
    stronger: "5.6677",
    records: "5.563",
  },
];

const CUBE_ROOT = { number: { kind: "nthRoot", n: 3, a: 2, b: 1 }, exponent: "2.4311" } as const;

const CHOICES = {
  printed: [
    "The paper’s exponents",
    "Each inequality of Theorem 5 is proved afresh in this tab, with the best possible constant.",
  ],
  stronger: [
    "Stronger, by Lemma 3",
    "These keep the paper’s constants, and take over two million quotients in all.",
  ],
  records: [
    "Strongest, by sharper constants",
    "These prove constants near Chudnovsky’s limit first, which takes a minute or two.",
  ],
} as const;

interface CardProps {
  call: Call<Sharpening>;
  label: string;
  /** The number in TeX and its exponent, which name the card while it has no result. */
  symbol: string;
  exponent: string;
  remark: string;
}

function Card({ call, label, symbol, exponent, remark }: CardProps) {
  return (
    <section class="card" aria-label={label}>
      {!call.result && (
        <p class="lead">
          <Tex>{symbol}</Tex>, at the exponent {exponent}
        </p>
      )}
      <Outcome call={call}>
        {(found) => {
          const { number, constants } = found.measure;
          const link = numberLink("number", number, {
            exponent: found.exponent,
            ...constantsParams(constants),
          });
          return (
            <>
              <Theorem
                status={found.measure.status}
                meaning="with the best constant for its exponent"
                lead={found.lead}
                inequality={found.inequality}
              />
              <p class="grounds">
                <Prose>{remark}</Prose> <a href={link}>Proof and certificate</a>
              </p>
              <Exports
                link={link}
                subject={describe(numberParams(number))}
                latex={found.latex}
                gp={found.gp}
              />
              <details>
                <summary>The command</summary>
                <pre>{`thue.sharpen(${JSON.stringify({ number, exponent: found.exponent })})`}</pre>
              </details>
            </>
          );
        }}
      </Outcome>
    </section>
  );
}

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
  ...(["u1", "u2", "g1", "g2", "g3", "d"] as const).map((name) =>
    integerRow(name, (measure) => measure[name]),
  ),
  [
    "gain",
    <Sym name="gain" />,
    ({ measure }) => <Tex>{measure.statement.gain}</Tex>,
    ({ measure }) => measure.statement.gain,
  ],
  [
    "log_D",
    <Sym name="logD" />,
    ({ measure }) => measure.constants.logD,
    ({ measure }) => measure.constants.logD,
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
  [
    "last_quotient",
    "last quotient",
    (found) => grouped(found.lastIndex),
    (found) => found.lastIndex,
  ],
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

export function TheoremFive({ params }: { params: Params }) {
  const choice =
    params.exponents === "stronger" || params.exponents === "records"
      ? params.exponents
      : "printed";
  // The list is constant, so the hooks are always the same four.
  const calls = ENTRIES.map((entry) =>
    useCall("sharpen", { number: entry.number, exponent: entry[choice] }),
  );
  const cubeRoot = useCall("sharpen", choice === "records" ? CUBE_ROOT : null);
  const results = calls.map(settled);
  const proved = results.filter((found) => found !== undefined);
  const stopped = `, stopped early with ${proved.length} of its ${ENTRIES.length} numbers`;
  setSubject(`gallery ${choice}${proved.length < ENTRIES.length ? stopped : ""}`);
  const csv = () =>
    [
      ...ROWS.map(([name, , , value]) => [
        name,
        ...results.map((found, order) =>
          found ? value(found) : Reflect.get(ENTRIES[order].number, name),
        ),
      ]),
      ["status", ...results.map((found) => found?.measure.status ?? "not computed")],
      "",
    ].join("\r\n");
  return (
    <>
      {params.exponents !== undefined && params.exponents !== choice && (
        <p class="notice" role="alert">
          The link’s exponents is “{params.exponents.slice(0, 40)}”, which is not printed, stronger
          or records, so it is set aside.
        </p>
      )}
      <div class="row intro">
        <p class="hint">{CHOICES[choice][1]}</p>
        <Choice
          label="Exponents"
          options={Object.entries(CHOICES).map(([name, [title]]) => [name, title])}
          value={choice}
          onChoose={(exponents) =>
            update({ exponents: exponents === "printed" ? undefined : exponents })
          }
        />
      </div>
      <div class="gallery">
        {ENTRIES.map(({ symbol, printed, constant, [choice]: exponent }, order) => (
          <Card
            key={printed}
            call={calls[order]}
            {...{ symbol, exponent }}
            label={`Inequality ${order + 1}`}
            remark={`The paper has $${constant}\\,|q|^{-${printed}}$.`}
          />
        ))}
        {choice === "records" && (
          <Card
            call={cubeRoot}
            label="The cube root of 2"
            symbol={"\\sqrt[3]{2}"}
            exponent={CUBE_ROOT.exponent}
            remark="By Theorem 2, for which the paper has no constants at $n=3$."
          />
        )}
      </div>
      <section class="card">
        <header>
          <h2>The paper’s table, computed</h2>
          <Awaiting when={calls.some(({ running }) => running)}>
            <CsvButton name="theorem-5" csv={csv} />
          </Awaiting>
        </header>
        <Table
          label="Table for Theorem 5"
          head={["number", ...ENTRIES.map(({ symbol }) => <Tex>{symbol}</Tex>)]}
        >
          {ROWS.map(([name, label, cell]) => (
            <tr key={name}>
              <th scope="row">{label}</th>
              {results.map((found, order) => (
                <td key={order}>{found ? cell(found) : calls[order].running ? "…" : "–"}</td>
              ))}
            </tr>
          ))}
        </Table>
        <p class="hint">
          Quotients are counted from a₀, so their indices are one less than the paper’s.
          {calls.some(({ refusal }) => refusal) && " A column of dashes was not computed."}
        </p>
      </section>
    </>
  );
}
