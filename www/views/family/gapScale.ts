// The scale on which the convergence shows: κ's distance from its limit against log b, both logarithmic.
import type { FamilyTrack } from "#types";
import {
  type Layer,
  type Point,
  padded,
  type Range,
  type Scene,
  type Window,
} from "../../chart/scene.js";
import { familyLook, type Pick } from "./layers.js";
import type { Settings } from "./settings.js";

/** A point of the plain chart on this one. */
export function gapPoint({ limit }: FamilyTrack, [log10b, kappa]: Point): Point {
  return [
    Math.log10(log10b),
    limit ? Math.log10(Math.abs(kappa - limit[0] / limit[1])) : Number.NaN,
  ];
}

/** From the range of log₁₀ b, and back. */
export const gapRange = ([min, max]: Range): Range => [
  Math.log10(Math.max(min, Math.min(1, max / 10))),
  Math.log10(max),
];
export const plainRange = ([min, max]: Range): Range => [10 ** min, 10 ** max];

/** The window fits the convergents from b = 10 on. This widens it for the rings whose b is in the link's range. */
export function holding(window: Window, [min, max]: Range, rings: Point[]): Window {
  const wanted = rings.filter(
    ([x, y]) => Number.isFinite(x + y) && 10 ** x >= min && 10 ** x <= max,
  );
  const widened = ([from, to]: Range, axis: 0 | 1): Range => {
    const values = wanted.map((ring) => ring[axis]);
    const [low, high] = [Math.min(from, ...values), Math.max(to, ...values)];
    const room = 0.06 * (high - low);
    return [low < from ? low - room : from, high > to ? high + room : to];
  };
  return { x: widened(window.x, 0), y: widened(window.y, 1) };
}

function layers(
  track: FamilyTrack,
  order: number,
  together: boolean,
  closed: boolean,
  /** Whether the theorem's points are drawn over these. */
  isBehind: boolean,
  x: Range,
): Layer<Pick>[] {
  const kappas = closed ? track.closedKappa : track.kappa;
  const limit = track.limit ? track.limit[0] / track.limit[1] : 0;
  const look = together
    ? familyLook(order)
    : ({ hue: "ink", marker: isBehind ? "circle" : "diamond", wide: false } as const);
  const name = `${together ? `n = ${track.n}, k = ${track.k}` : "convergents"}${closed ? ", closed form" : ""}`;
  const placed = kappas.flatMap((kappa, index) => {
    const point = gapPoint(track, [track.log10B[index], kappa ?? Number.NaN]);
    return kappa !== null && point[0] >= x[0] && point[0] <= x[1]
      ? { index, point, isBelow: kappa < limit }
      : [];
  });
  const side = (isBelow: boolean, style: Partial<Layer>): Layer<Pick> => {
    const chosen = placed.filter((one) => one.isBelow === isBelow);
    return {
      hue: isBehind ? "muted" : look.hue,
      marker: look.marker,
      size: look.wide ? 3.6 : 2.2,
      opacity: look.wide ? 0.45 : 0.9,
      points: chosen.flatMap(({ point }) => point),
      tag: (at) => ({ n: track.n, k: track.k, index: chosen[at].index }),
      ...style,
      name: chosen.length ? style.name : undefined,
    };
  };
  return [
    side(false, { name }),
    side(true, { name: `${name}, below the limit`, hollow: true, size: 3.6, opacity: 1 }),
  ];
}

export function gapScene(tracks: FamilyTrack[], { formula }: Settings, log10b: Range): Scene<Pick> {
  const x = gapRange(log10b);
  const kinds = tracks.every(({ n }) => n <= 5)
    ? { theorem: [false], closed: [true], both: [true, false] }[formula]
    : [false];
  const all = tracks.flatMap((track, order) =>
    kinds.flatMap((closed) =>
      layers(track, order, tracks.length > 1, closed, closed && kinds.length > 1, x),
    ),
  );
  const heights = all.flatMap(({ points }) => points.filter((_, index) => index % 2));
  return {
    window: { x, y: padded(heights) },
    x: { label: "b", scale: "loglog" },
    y: { label: "κ’s distance from its limit", scale: "log" },
    layers: all,
  };
}
