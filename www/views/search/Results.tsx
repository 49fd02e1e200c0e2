import LIMITS from "#limits";
import type { Found, SearchRange } from "#types";
import { Chart } from "../../chart/Chart.js";
import { padded, type Scene } from "../../chart/scene.js";
import { grouped, roughly } from "../../components/digits.js";
import { Table } from "../../components/Facts.js";
import { Digits, shortened } from "../../components/Numbers.js";
import { Sym } from "../../components/Sym.js";
import { Tex } from "../../components/Tex.js";
import { StatusBadge } from "../../components/Theorem.js";
import { open } from "../../link/history.js";
import { numberLink, numberParams } from "../../link/number.js";
import type { Origin } from "../../link/provenance.js";
import { type Findings, isNear, NEAR } from "./useSearch.js";

const MOST_ROWS = 500;

function scene(improvements: Found[], nearMisses: Found[]): Scene<Found> {
  const place = ({ measure }: Found) => [
    Math.log10((measure.degree ?? 2) - 1),
    Math.log10(measure.kappa ? roughly(measure.kappa) : 1),
  ];
  const places = [...improvements, ...nearMisses].map(place);
  const x = padded([Math.log10(2), Math.log10(12), ...places.map(([across]) => across)]);
  const y = padded([0, Math.log10(12), ...places.map(([, up]) => up)]);
  const dots = (list: Found[]) => ({
    points: list.flatMap(place),
    tag: (index: number) => list[index],
  });
  return {
    window: { x, y },
    x: { label: "deg α − 1", scale: "log" },
    y: { label: "κ (the exponent is κ + 1)", scale: "log" },
    layers: [
      {
        name: "Liouville: κ = deg α − 1",
        hue: "red",
        line: "dashed",
        points: [x[0], x[0], x[1], x[1]],
      },
      { name: "near misses", hue: "orange", marker: "triangle", hollow: true, ...dots(nearMisses) },
      { name: "improvements", hue: "blue", marker: "circle", size: 4, ...dots(improvements) },
    ],
  };
}

const triple = ({ n, t, z }: Found): string => `(${n}, ${shortened(t, 12)}, ${shortened(z, 12)})`;

interface ListProps {
  label: string;
  list: Found[];
  maxT: number;
  /** Only an improvement has a status worth a column. */
  hasStatus?: boolean;
  isRunning: boolean;
}

function List({ label, list, maxT, hasStatus, isRunning }: ListProps) {
  if (!list.length) return <p class="placeholder">{isRunning ? "None yet." : "None found."}</p>;
  const shown = list.slice(0, MOST_ROWS);
  const isBeyond = ({ t }: Found): boolean => -Number(t) > maxT;
  const head = [
    <span>
      <i>α</i> and (<i>n</i>, <i>t</i>, <i>z</i>)
    </span>,
    <Sym name="degree" />,
    <Sym name="kappa" />,
  ];
  return (
    <div class="findings">
      <Table label={label} head={hasStatus ? [...head, "status"] : head} tall>
        {shown.map((found) => (
          <tr key={`${found.n} ${found.t} ${found.z}`}>
            <td>
              <Tex>{found.measure.statement.symbol}</Tex>
              {isBeyond(found) && " †"}
              <a class="triple" href={numberLink("measure", found.measure.number)}>
                {triple(found)}
              </a>
            </td>
            <td>{found.measure.degree}</td>
            <td>
              <Digits value={found.measure.kappa} digits={5} />
            </td>
            {hasStatus && (
              <td>
                <StatusBadge status={found.measure.status} />
              </td>
            )}
          </tr>
        ))}
      </Table>
      {shown.some(isBeyond) && (
        <p class="hint">
          † From a convergent. Those are tried whatever <i>t</i> they give, so |<i>t</i>| is above{" "}
          {grouped(maxT)}.
        </p>
      )}
      {list.length > MOST_ROWS && (
        <p class="hint">These are the first {MOST_ROWS}. The CSV has them all.</p>
      )}
    </div>
  );
}

interface ResultsProps {
  findings: Findings;
  range: SearchRange;
  /** Names the part of the range that the findings cover. */
  origin?: Origin;
}

export function Results({ findings, range, origin }: ResultsProps) {
  const { improvements } = findings;
  const shared = { maxT: range.maxT, isRunning: findings.running };
  const near = findings.nearMisses.filter(isNear);
  const far = findings.nearMisses.filter((found) => !isNear(found));
  const isCapped = near.length === LIMITS.NEAR_MISSES;
  return (
    <div class="columns even">
      <div class="stack">
        <section class="card">
          <h2>Improvements on Liouville: {grouped(improvements.length)}</h2>
          <List label="Improvements" list={improvements} hasStatus {...shared} />
        </section>
        <section class="card">
          <h2>
            Near misses: {isCapped && "the nearest "}
            {grouped(near.length)}
          </h2>
          <p class="hint">
            Their κ is less than {NEAR} times Liouville’s. The nearest is first.
            {isCapped && " No more are kept, so there may be others."}
          </p>
          <List label="Near misses" list={near} {...shared} />
          {far.length > 0 && (
            <details>
              <summary>The next {grouped(far.length)}, which miss by more</summary>
              <List label="Wider misses" list={far} {...shared} />
            </details>
          )}
        </section>
      </div>
      <section class="card">
        <h2>κ against the degree</h2>
        <Chart
          scene={scene(improvements, near)}
          caption={["κ against deg α − 1. Points below the line beat Liouville."]}
          fileName="chart"
          origin={origin}
          tooltip={triple}
          onPick={({ measure }) => open("measure", numberParams(measure.number))}
        />
        <p class="hint">
          Where the paper has no constants, the search takes the most favourable value that they
          could have, Chudnovsky’s limit. A miss there is a miss for this method with any constants.
        </p>
      </section>
    </div>
  );
}
