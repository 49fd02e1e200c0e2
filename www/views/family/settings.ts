// The family view's part of a link.
import LIMITS from "#limits";
import type { FamilyTrack, ProvedInput } from "#types";
import type { Point, Range, Window } from "../../chart/scene.js";
import { linkedProved } from "../../link/constants.js";
import { formatRange, type Params, parseRange } from "../../link/link.js";

export const LAST_INDEX = LIMITS.CONVERGENT;
export const PAPER_FAMILIES = [
  [4, 1],
  [4, 3],
  [5, 1],
  [5, 2],
] as const;
export const FORMULAS = ["theorem", "closed", "both"] as const;
/** How many values of b a scan takes, from the window's left edge. */
export const DEPTHS = ["1e5", "1e6", "1e7", "1e8"] as const;
export const BANDS = ["even", "congruent", "opposite"] as const;

const BOUNDS: Window = { x: [-1, 100_000], y: [-10, 100_000] };
/** The least share of its right end that a window may span. */
const NARROWEST = 1e-9;

export interface Settings {
  n: string;
  k: string;
  selection: { b: string } | { index: string };
  constants: ProvedInput;
  /** All four of the paper's families on one chart. */
  together: boolean;
  formula: (typeof FORMULAS)[number];
  depth: (typeof DEPTHS)[number];
  hiddenBands: string[];
  /** As the link has it. With none, a far window takes the scale of `gapScale.ts`. */
  scale?: "plain" | "gap";
  x?: Range;
  y?: Range;
  /** A sentence for each value that could not be used. */
  problems: string[];
}

export function readSettings(params: Params): Settings {
  const problems: string[] = [];
  const read = <Value>(
    key: string,
    wanted: string,
    parse: (text: string) => Value | null | undefined,
  ) => {
    const text = params[key];
    const value = text === undefined ? undefined : (parse(text) ?? undefined);
    if (text !== undefined && value === undefined)
      problems.push(
        `The link's ${key} is “${text.slice(0, 40)}”, which is not ${wanted}, so it is set aside.`,
      );
    return value;
  };
  const among = <Value extends string>(key: string, values: readonly Value[]) =>
    read(key, `one of ${values.join(", ")}`, (text) => values.find((value) => value === text));
  const range = (key: "x" | "y") =>
    read(key, `two numbers in order from ${BOUNDS[key][0]} to ${BOUNDS[key][1]}`, (text) =>
      parseRange(text, ...BOUNDS[key]),
    );
  const bands = (text: string) =>
    text.split(",").every((band) => BANDS.some((known) => known === band)) ? text.split(",") : null;
  if (params.C?.trim())
    problems.push("A family takes proved constants only, so the link's C is set aside.");
  return {
    n: params.n ?? "4",
    k: params.k ?? "1",
    selection: params.b === undefined ? { index: params.index ?? "4" } : { b: params.b },
    constants: linkedProved({ logD: params.logD, constants: among("constants", ["proved"]) }),
    together: among("show", ["one", "all"]) === "all",
    formula: among("kappa", FORMULAS) ?? "theorem",
    depth: among("scan", DEPTHS) ?? "1e6",
    hiddenBands: read("hide", `a list from ${BANDS.join(", ")}`, bands) ?? [],
    scale: among("scale", ["plain", "gap"]),
    x: range("x"),
    y: range("y"),
    problems,
  };
}

/** The link's window, or else one that suits the family and holds the selected point. */
export function chartWindow(
  { x, y }: Settings,
  track: FamilyTrack | undefined,
  [log10b, kappa]: [number, number],
): Window {
  const n = track?.n ?? 4;
  const measured = (track?.kappa ?? []).flatMap((height, index) =>
    height ? { at: track?.log10B[index] ?? 0, height } : [],
  );
  // A window should hold a few points, if the family has any.
  const reach = Math.max(log10b, measured[Math.min(measured.length, n > 7 ? 8 : 1) - 1]?.at ?? 0);
  const across = x ?? [
    0,
    [...(n <= 5 ? [9] : []), 30, 100, 300, 1000, 3000, 10_000].find((end) => reach <= end * 0.97) ??
      30_000,
  ];
  const heights = measured
    .filter(({ at }) => at >= across[0] && at <= across[1])
    .map(({ height }) => height);
  const most = heights.sort((a, b) => a - b)[Math.floor(0.7 * heights.length)] ?? 0;
  const needed = Math.max(kappa, n > 5 ? most : 0) / 0.95;
  const tops = [
    ...(n <= 5 ? [6] : n === 6 ? [9] : []),
    15,
    40,
    100,
    250,
    600,
    1500,
    4000,
    10_000,
    30_000,
  ];
  const top = tops.find((end) => needed <= end && (track?.liouville ?? 3) < end) ?? BOUNDS.y[1];
  return { x: across, y: y ?? [n <= 5 && top === 6 ? 0.4 : 0, top] };
}

/** Whether to draw κ's distance from its limit. A link with a range of κ has the plain scale unless it says otherwise. */
export function showsGap({ scale, y }: Settings, tracks: FamilyTrack[], { x }: Window): boolean {
  const isFar = x[1] >= 100 && y === undefined;
  return (
    tracks.length > 0 &&
    tracks.every(({ limit }) => limit) &&
    x[1] > 0 &&
    (scale ? scale === "gap" : isFar)
  );
}

/** A range as a link has it, moved inside the bounds. `undefined` if it is too narrow to draw. */
function rangeParam(axis: "x" | "y", [min, max]: Range): string | undefined {
  const [least, most] = BOUNDS[axis];
  const start = Math.max(least, Math.min(min, most - (max - min)));
  return max - min > NARROWEST * Math.max(1, Math.abs(max))
    ? formatRange([start, Math.min(start + max - min, most)])
    : undefined;
}

/** The link's keys for a window. `undefined` if it is too narrow to draw. */
export function windowParams(window: Window): Params | undefined {
  const [x, y] = [rangeParam("x", window.x), rangeParam("y", window.y)];
  return x && y ? { x, y } : undefined;
}

/**
 * The keys that bring a member's places into the link's window, if any are outside it. Across, the window slides, as
 * steps go one way. Upwards it grows, as κ goes to and fro. A place with no κ has the height NaN.
 */
export function following({ x, y }: Settings, places: Point[]): Params | undefined {
  const patch: Record<string, string | undefined> = {};
  const at = places[0]?.[0];
  if (x && (at < x[0] || at > x[1]))
    patch.x = rangeParam("x", [at - (x[1] - x[0]) / 2, at + (x[1] - x[0]) / 2]);
  const heights = places.map(([, kappa]) => kappa).filter((kappa) => kappa < BOUNDS.y[1]);
  const [low, high] = [Math.min(...heights), Math.max(...heights)];
  if (y && (low < y[0] || high > y[1])) {
    const room = 0.1 * (Math.max(high, y[1]) - Math.min(low, y[0]));
    patch.y = rangeParam("y", [low < y[0] ? low - room : y[0], high > y[1] ? high + room : y[1]]);
  }
  return Object.keys(patch).length ? patch : undefined;
}

/** A log 𝒟 in the link is for the selected n. The other families on the chart take their default proved pairs. */
export const constantsFor = ({ n, constants }: Settings, other: number): ProvedInput =>
  typeof constants === "object" && Number(n) !== other ? "proved" : constants;

/** What to ask for to get a track's own constants. */
export const constantsOf = ({ constants: { source, logD } }: FamilyTrack): ProvedInput =>
  source === "proved" && logD ? { logD } : "explicit";
