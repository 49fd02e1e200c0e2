import type { ComponentChildren } from "preact";
import LIMITS from "#limits";
import type { TableRow } from "#types";
import { scientificTex } from "../../components/digits.js";
import { CsvButton, Exports } from "../../components/Exports.js";
import { Table } from "../../components/Facts.js";
import { Field } from "../../components/Field.js";
import { Working } from "../../components/Outcome.js";
import { plainIndex } from "../../components/Stepper.js";
import { Sym } from "../../components/Sym.js";
import { Prose, Tex, TexName } from "../../components/Tex.js";
import { settled, useCall } from "../../engine/useCall.js";
import { formatLink, type Params } from "../../link/link.js";
import { setSubject } from "../../link/provenance.js";
import { useRows } from "./useRows.js";

const CUBICS = [
  ["2^(1/3)", "the Delian constant"],
  ["x^3 - x^2 - x - 1", "the tribonacci constant"],
  ["x^3 - x - 1", "the plastic number"],
  ["x^3 - x^2 - 1", "the supergolden ratio"],
  ["x^3 - 2x^2 - 1", "the supersilver ratio"],
  ["2cos(2pi/7)", "the regular heptagon"],
  ["2cos(2pi/9)", "the regular nonagon"],
  ["sin(pi/18)", "the sine of 10°"],
  ["x^3 - 8x - 10", "Brillhart’s cubic"],
  ["x^3 - 2x - 5", "Wallis’s example"],
  ["x^3 - 7x + 7", "Lagrange’s example"],
  ["x^3 + 2x^2 + 10x - 20", "Fibonacci’s cubic"],
];

const INEQUALITY =
  "$|\\alpha-p/q|>c^*/|q|^\\lambda$ for all integers $p$ and $q\\neq0$, where $c^*$ is the best constant, rounded down.";

const CAPTION = `Each number $\\alpha$ has an explicit measure with the first exponent. With the second, $\\lambda$, it has ${INEQUALITY}`;

const CSV_HEAD =
  "minimal_polynomial,root_just_above,degree,measure_exponent,beats_liouville,exponent,best_constant_rounded_down\r\n";

/** Lets a polynomial and its root's interval break only between the two. */
const inWholeParts = (name: string): string => `{${name.replaceAll(",\\ ", ",}\\ \\allowbreak{")}}`;

function Row({ row, text, note }: { row: TableRow; text: string; note?: string }) {
  const [exponent, constant] = row.sharpened ?? [];
  return (
    <tr class={row.beatsLiouville ? undefined : "absent"}>
      <td>
        <a href={formatLink("number", { text, exponent })}>
          <TexName>{inWholeParts(row.name)}</TexName>
        </a>
        {note && <small class="note">{note}</small>}
      </td>
      <td>{row.measureExponent}</td>
      {constant ? (
        <>
          <td>{exponent}</td>
          <td>{constant.includes("e") ? <Tex>{scientificTex(constant)}</Tex> : constant}</td>
        </>
      ) : (
        <td colSpan={2}>{row.beatsLiouville ? "not sharpened here" : "no gain on Liouville"}</td>
      )}
    </tr>
  );
}

interface TableProps {
  name: string;
  texts: string[];
  notes?: string[];
  children?: ComponentChildren;
}

function NumberTable({ name, texts, notes, children }: TableProps) {
  const { found, running, failure, cancel, retry } = useRows(texts);
  const rows = texts.flatMap((_, position) => found.get(position) ?? []);
  const isWhole = found.size === texts.length;
  const shortfall = `${texts.length - found.size} of its ${texts.length} entries not reached`;
  setSubject(isWhole ? name : `${name}, stopped early with ${shortfall}`);
  const caption = isWhole ? CAPTION : `This table was stopped early, with ${shortfall}. ${CAPTION}`;
  const hasExports = !running && rows.length > 0;
  const finished = hasExports ? { caption, rows: rows.map((row) => row.latexRow) } : null;
  const latex = settled(useCall("numbersLatex", finished));
  return (
    <section class="card narrow-page number-table" aria-label="The table">
      {children}
      <p class="hint">
        <Prose>{`Each $\\alpha$ with a $\\lambda$ is proved to have ${INEQUALITY} The theorem’s own exponent comes with a far worse constant.`}</Prose>
      </p>
      <div class="tally">
        {running ? (
          <Working
            progress={{ stage: "Proving", done: found.size / texts.length }}
            onCancel={cancel}
          />
        ) : (
          <p role="status">
            {!isWhole && (
              <strong>
                Stopped early, with {shortfall}. {failure?.message}{" "}
              </strong>
            )}
            For {rows.filter((row) => row.beatsLiouville).length} of these {rows.length} irrational
            numbers a measure that beats Liouville’s was found.{" "}
            {!isWhole && (
              <button type="button" onClick={retry}>
                Run again
              </button>
            )}
          </p>
        )}
      </div>
      {hasExports && (
        <Exports latex={latex}>
          <CsvButton
            name="table"
            csv={() => CSV_HEAD + rows.map(({ csvRow }) => csvRow).join("")}
          />
        </Exports>
      )}
      <Table
        label="Numbers"
        head={[<Sym name="alpha" />, "theorem’s exponent", <Tex>\lambda</Tex>, <Sym name="best" />]}
      >
        {texts.map((text, position) => {
          const row = found.get(position);
          return row && <Row key={text} row={row} text={text} note={notes?.[position]} />;
        })}
      </Table>
    </section>
  );
}

export function RootsTable({ params: { n = "3" } }: { params: Params }) {
  const order = plainIndex(n.trim());
  const isValid = order !== undefined && order >= 3 && order <= LIMITS.N;
  const refusal = {
    field: "n",
    message: `n must be a whole number from 3 to ${LIMITS.N}, in plain digits.`,
  };
  const texts = Array.from(
    { length: isValid ? 99 : 0 },
    (_, position) => `root(${position + 2}, ${order})`,
  );
  return (
    <NumberTable name={`roots-of-order-${order}`} texts={texts}>
      <div class="fields">
        <h2>
          <Tex>{"\\sqrt[n]{2}"}</Tex> to <Tex>{"\\sqrt[n]{100}"}</Tex>
        </h2>
        <Field name="n" size="narrow" values={{ n }} refusal={isValid ? undefined : refusal} />
      </div>
    </NumberTable>
  );
}

export function CubicsTable() {
  return (
    <NumberTable
      name="cubic-numbers"
      texts={CUBICS.map(([text]) => text)}
      notes={CUBICS.map(([, note]) => note)}
    />
  );
}
