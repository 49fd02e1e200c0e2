import { useMemo, useRef, useState } from "preact/hooks";
import type { Curve, ThueSolutions } from "#types";
import { Chart } from "../../chart/Chart.js";
import {
  holds,
  type Layer,
  MARGIN,
  type Point,
  plotSize,
  type Scene,
  type Size,
  type Window,
} from "../../chart/scene.js";
import { grouped } from "../../components/digits.js";
import { shortened } from "../../components/Numbers.js";
import { Awaiting } from "../../components/Outcome.js";
import { useCall } from "../../engine/useCall.js";
import { update } from "../../link/history.js";
import { type Pair, withNegatives } from "./pairs.js";
import { equalised, formatView, onEdge, parseView, viewHolding, windowOf } from "./view.js";

/** The opening view takes in solutions up to this many times the curve's typical size. */
const NEAR = 14;
const MOST_POINTS = 20_000;
/** The widest view is not sure to hold a solution this long, so nothing points or zooms to it. */
const TOO_MANY_DIGITS = 104;
const MOST_NAMED = 2;
const CENTRE: Point = [0.5, 0.5];

const place = ([x, y]: Pair): Point => [Number(x), Number(y)];
const named = (pair: Pair): string => `(${pair.map((part) => shortened(part, 15)).join(", ")})`;

/** Both signs, which an inequality's list leaves to be understood. */
const signed = (pairs: Pair[], { equation }: ThueSolutions): Pair[] =>
  equation.includes("|") ? withNegatives(pairs) : pairs;

const isInReach = (pair: Pair): boolean =>
  pair.every((integer) => integer.replace("-", "").length < TOO_MANY_DIGITS);

/** Sentences on the solutions that have no mark, of which `far` are beyond both the window and the reach. */
function omitted({ found }: ThueSolutions, far: number): string[] {
  const subject = far === 1 ? "One solution is" : `${grouped(far)} solutions are`;
  return [
    far > 0 && `${subject} too far out to mark, at ${TOO_MANY_DIGITS} digits or more.`,
    found.length > MOST_POINTS && "Only the first solutions in the list are drawn.",
  ].filter((sentence) => sentence !== false);
}

/** How far each axis must go to show the curve's shape, with the near solutions or with all. */
function reach({ extent }: Curve, pairs: Pair[], takesAll: boolean): Point {
  const isNear = (point: Point) => Math.hypot(...point) <= NEAR * Math.max(...extent, 0.5);
  const points = pairs.map(place).filter((point) => takesAll || isNear(point));
  const along = (axis: number) =>
    points.reduce((most, point) => Math.max(most, 1.15 * Math.abs(point[axis])), 3 * extent[axis]);
  return [along(0), along(1)];
}

function scene(curve: Curve, window: Window, pairs: Pair[], labels: string[]): Scene<Pair> {
  const inside = pairs.filter((pair) => holds(window, place(pair)));
  const outside = pairs.filter((pair) => !holds(window, place(pair)));
  const layers: Layer<Pair>[] = [
    { hue: "blue", opacity: 0.14, filled: true, points: curve.region },
    {
      name: curve.asymptotes.length ? "asymptotes" : undefined,
      hue: "muted",
      line: "dashed",
      points: curve.asymptotes.flatMap(([x, y]) => [-x, -y, x, y, Number.NaN, Number.NaN]),
    },
    {
      name: curve.region.length ? "the region’s edge" : "the curve",
      hue: "blue",
      line: "solid",
      points: curve.branches,
    },
    {
      name: pairs.length ? "solutions" : undefined,
      hue: "orange",
      marker: "circle",
      size: inside.length > 400 ? 1.5 : 3.5,
      points: inside.flatMap(place),
      tag: (index) => inside[index],
    },
    {
      name: outside.length ? "farther that way" : undefined,
      hue: "orange",
      marker: "diamond",
      hollow: true,
      size: outside.length > 400 ? 2 : 5,
      points: outside.flatMap((pair) => onEdge(window, place(pair))),
      tag: (index) => outside[index],
    },
  ];
  const axis = (index: number) => ({ label: labels[index], scale: "whole" }) as const;
  return { window, x: axis(0), y: axis(1), layers };
}

function OffThePlot({ pairs }: { pairs: Pair[] }) {
  const which =
    pairs.length <= MOST_NAMED
      ? `${pairs.map(named).join(" and ")} ${pairs.length === 1 ? "is" : "are"}`
      : `${grouped(pairs.length)} solutions are`;
  return (
    <>
      {which} off the plot.{" "}
      <button type="button" onClick={() => update({ window: "all" })}>
        Zoom out to all
      </button>
    </>
  );
}

interface CurveProps {
  answer: ThueSolutions;
  /** The link's `window`: "all", or a view. */
  linked?: string;
}

function Drawn({
  answer,
  linked,
  curve,
  isStale,
}: CurveProps & { curve: Curve; isStale: boolean }) {
  const listed = useMemo(() => signed(answer.found.slice(0, MOST_POINTS), answer), [answer]);
  const inReach = useMemo(() => listed.filter(isInReach), [listed]);
  const [size, setSize] = useState<Size>({ width: 600, height: 400 });
  const view = useMemo(
    () => parseView(linked) ?? viewHolding(reach(curve, inReach, linked === "all"), size),
    [curve, inReach, linked, size],
  );
  const pairs = useMemo(() => {
    const window = windowOf(view, size);
    return listed.filter((pair) => isInReach(pair) || holds(window, place(pair)));
  }, [view, size]);
  const omissions = omitted(answer, listed.length - pairs.length);
  const labels = answer.unknowns.map((name) => name.replace(/[{}\\_]/g, ""));
  const drawn = useMemo(() => scene(curve, windowOf(view, size), pairs, labels), [view, size]);
  const gesture = useRef({ before: 1, anchor: CENTRE });

  const begin = (anchor: Point) => {
    gesture.current = { before: view.width, anchor };
  };
  const beginWheel = ({ offsetX, offsetY }: WheelEvent) => {
    const { width, height } = plotSize(size);
    begin([(offsetX - MARGIN.left) / width, 1 - (offsetY - MARGIN.top) / height]);
  };
  const onWindow = (wanted: Window | undefined) => {
    const { before, anchor } = gesture.current;
    update({ window: wanted && formatView(equalised(wanted, before, anchor, size)) }, "zoom");
  };
  const outside = pairs.filter((pair) => !holds(drawn.window, place(pair)));
  const { subject } = answer;
  return (
    <section
      class={isStale ? "card curve stale" : "card curve"}
      onWheelCapture={beginWheel}
      onPointerDownCapture={() => begin(CENTRE)}
      onKeyDownCapture={() => begin(CENTRE)}
    >
      <h2>{curve.region.length ? "The region" : "The curve"}</h2>
      <Chart
        scene={drawn}
        caption={[
          `${subject.length < 90 ? subject : "The curve"}${pairs.length ? ", with the solutions found" : ""}.`,
          ...omissions,
        ]}
        fileName="curve"
        tooltip={named}
        onSize={setSize}
        onWindow={onWindow}
        tools={
          <button type="button" aria-disabled={!linked} onClick={() => onWindow(undefined)}>
            Reset
          </button>
        }
      />
      <p class="hint">
        {outside.length > 0 ? (
          <OffThePlot pairs={outside} />
        ) : (
          "Drag to pan. Scroll or pinch to zoom."
        )}
      </p>
      {omissions.length > 0 && <p class="hint">{omissions.join(" ")}</p>}
    </section>
  );
}

/** The last curve stays, with its own solutions, until the next is ready. */
export function CurveChart({ answer, linked }: CurveProps) {
  const {
    result: curve,
    running,
    progress,
    refusal,
  } = useCall("curve", { equation: answer.equation });
  const last = useRef<{ answer: ThueSolutions; curve: Curve }>(undefined);
  if (!running) last.current = curve ? { answer, curve } : undefined;
  // F = 0 has only lines through the origin, so no curve is missing.
  const isMissing = !running && !curve && !answer.equation.endsWith("= 0");
  return (
    <Awaiting when={running}>
      {isMissing && (
        <p class="notice neutral">
          The curve is not drawn.{" "}
          {refusal?.message ?? "Its coordinates are too large or too small for the chart."}
        </p>
      )}
      {last.current && <Drawn {...last.current} linked={linked} isStale={progress !== undefined} />}
    </Awaiting>
  );
}
