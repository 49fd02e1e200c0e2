import { useRef } from "preact/hooks";
import type { ConvergentRow, FamilyTrack } from "#types";
import { CsvButton } from "../../components/Exports.js";
import { Table } from "../../components/Facts.js";
import { Digits, Integer, shortened } from "../../components/Numbers.js";
import { Awaiting } from "../../components/Outcome.js";
import { Sym } from "../../components/Sym.js";
import { Tex } from "../../components/Tex.js";
import { useCall } from "../../engine/useCall.js";
import { constantsOf, LAST_INDEX } from "./settings.js";

const ROWS = 7;
const STRIP = 9;

interface ConvergentsProps {
  track: FamilyTrack;
  /** The convergent to centre on, and whether it is the selection. */
  centre: number;
  selected: boolean;
  onStep: (index: number) => void;
}

/** `count` successive indices around the centre, none past `last`. */
function neighbours(centre: number, count: number, last: number): number[] {
  const first = Math.max(0, Math.min(centre - Math.floor(count / 2), last + 1 - count));
  return Array.from({ length: count }, (_, offset) => first + offset);
}

/** The continued fraction of tan²θ near the selection, marked where it is cut off. */
export function QuotientStrip({ track, centre, selected }: Omit<ConvergentsProps, "onStep">) {
  const indices = neighbours(centre, STRIP, track.quotients.length - 1);
  return (
    <p class="strip">
      <Tex>{`${track.tanSquaredTex}=`}</Tex>
      <span>
        [{indices[0] > 0 && "…, "}
        {indices.map((index) => {
          const quotient = shortened(track.quotients[index], 9);
          return (
            <span key={index}>
              {selected && index === centre ? <mark>{quotient}</mark> : quotient}
              {index ? ", " : "; "}
            </span>
          );
        })}
        …]
      </span>
    </p>
  );
}

/** The neighbouring convergents. Rows are kept between steps, and one more is held ready at each end. */
export function ConvergentTable({
  track,
  centre,
  selected,
  onStep,
  source,
}: ConvergentsProps & { source: string }) {
  const { n, k, status } = track;
  const known = useRef(new Map<number, ConvergentRow>());
  const indices = neighbours(centre, ROWS, LAST_INDEX);
  const missing = neighbours(centre, ROWS + 2, LAST_INDEX).filter(
    (index) => !known.current.has(index),
  );
  const call = useCall(
    "convergentRows",
    missing.length
      ? { n, k, from: missing[0], to: missing[missing.length - 1], constants: constantsOf(track) }
      : null,
  );
  const rows = [...known.current.values(), ...(call.result ?? [])].filter(
    ({ index }) => Math.abs(index - indices[0]) < 3 * ROWS,
  );
  known.current = new Map(rows.map((row) => [row.index, row]));
  const shown = indices.flatMap((index) => known.current.get(index) ?? []);
  const csv = () => {
    const line = (row: ConvergentRow) => [
      n,
      k,
      row.index,
      row.quotient,
      row.a,
      row.b,
      row.kappa?.lo,
      row.kappa?.hi,
      row.kappa ? status : "none",
      track.constants.logD,
      row.beatsLiouville,
    ];
    const header =
      "n,k,index,quotient,a,b,kappa_at_least,kappa_at_most,status,log_D,beats_liouville";
    return [header, ...shown.map(line), ""].join("\r\n");
  };
  return (
    <section class="card neighbours">
      <header>
        <h2>Neighbouring convergents{source}</h2>
        <Awaiting when={call.running}>
          <CsvButton name="convergents" csv={csv} />
        </Awaiting>
      </header>
      {call.refusal && (
        <p class="notice" role="alert">
          Some rows are missing. {call.refusal.message}
        </p>
      )}
      <Table
        label="Table of convergents"
        head={[
          "index",
          "quotient",
          <Sym name="a" />,
          <Sym name="b" />,
          <Sym name="kappa" />,
          "beats Liouville",
        ]}
      >
        {indices.map((index) => {
          const row = known.current.get(index);
          return (
            <tr key={index} aria-current={selected && index === centre}>
              <td>
                <button
                  type="button"
                  class="link"
                  aria-label={`Convergent ${index}`}
                  onClick={() => onStep(index)}
                >
                  {index}
                </button>
              </td>
              <td>{row && <Integer value={row.quotient} />}</td>
              <td>{row && <Integer value={row.a} most={12} />}</td>
              <td>{row && <Integer value={row.b} most={12} />}</td>
              <td>{row && (row.kappa ? <Digits value={row.kappa} digits={8} /> : "no measure")}</td>
              <td>{row && (row.beatsLiouville ? "yes" : "no")}</td>
            </tr>
          );
        })}
      </Table>
    </section>
  );
}
