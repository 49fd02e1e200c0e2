// Scans the window's values of b in pieces, keeping one point for each cell of the chart.

import { useEffect, useRef, useState } from "preact/hooks";
import LIMITS from "#limits";
import type { Cloud, Counts, FamilyTrack, GridInput } from "#types";
import { plotSize, type Size, type Window } from "../../chart/scene.js";
import { run } from "../../engine/pool.js";
import type { Refusal } from "../../engine/protocol.js";
import { SLOW_MS } from "../../engine/useCall.js";
import { constantsOf } from "./settings.js";

const CELL_PIXELS = 2;
const PIECE = 250_000;
/** Past this the core's scan leaves machine words, and a double no longer holds b with room to spare. */
const LARGEST_B = 10 ** LIMITS.NARROW_SCAN_DIGITS;
/** A scan that would fill less of the window's width than this is not worth running. */
const LEAST_SHARE = 0.02;
/** A zoom or a drag rests this long before it is scanned. */
const REST_MS = 120;

export interface Dot {
  b: number;
  kappa: number;
  band: number;
}

export interface FamilyCloud {
  n: number;
  k: number;
  theorem: Dot[];
  closed: Dot[];
  counts: Omit<Counts, "coprime">;
}

/** `to` < `from` when nothing is scanned. */
interface Plan {
  from: number;
  to: number;
  /** Why not: the window holds no integer, or too many, or only those past the largest that is scanned. */
  unscanned?: "empty" | "dense" | "far";
}

export interface Clouds extends Plan {
  families: FamilyCloud[];
  /** Every b from `from` to this is done. */
  reached: number;
  state: "running" | "slow" | "stopped" | "done";
  /** Why it stopped, unless the user stopped it. */
  failure?: Refusal;
}

const EMPTY: Clouds = { families: [], from: 1, to: 0, reached: 0, state: "done" };

/** The values of b that a window's scan takes. */
export function plan({ x }: Window, depth: number): Plan {
  const [from, last] = [Math.max(1, Math.ceil(10 ** x[0])), Math.floor(10 ** x[1])];
  const to = Math.min(last, from + depth - 1);
  const none = (unscanned: Plan["unscanned"]) => ({ from: 1, to: 0, unscanned });
  if (from >= LARGEST_B) return none("far");
  if (last < from) return none("empty");
  const isWide = Math.log10(to + 1) - Math.max(x[0], 0) < LEAST_SHARE * (x[1] - x[0]);
  return to > LARGEST_B || isWide ? none("dense") : { from, to };
}

export const canScan = (window: Window, depth: number): boolean => {
  const { from, to } = plan(window, depth);
  return from <= to;
};

function absorb(cells: Map<number, Dot>, { cell, offset, kappa, band }: Cloud, from: number): void {
  cell.forEach((key, index) => {
    if (!cells.has(key))
      cells.set(key, { b: from + offset[index], kappa: kappa[index], band: band[index] });
  });
}

export function useClouds(
  tracks: FamilyTrack[],
  window: Window,
  size: Size | undefined,
  depth: number,
  closedForm: boolean,
) {
  const [clouds, setClouds] = useState(EMPTY);
  const [attempt, setAttempt] = useState(0);
  const control = useRef(new AbortController());
  const area = size && plotSize(size);
  const cells = (pixels: number) =>
    Math.max(1, Math.min(LIMITS.GRID / 2, Math.round(pixels / CELL_PIXELS)));
  const grid: GridInput | undefined = area && {
    ...window,
    columns: cells(area.width),
    rows: cells(area.height),
    closedForm,
  };

  useEffect(() => {
    if (!grid || !tracks.length) return setClouds(EMPTY);
    const own = new AbortController();
    control.current = own;
    const { from, to, unscanned } = plan(window, depth);
    const scans = tracks.map(({ n, k }) => ({
      n,
      k,
      theorem: new Map<number, Dot>(),
      closed: new Map<number, Dot>(),
      counts: { members: 0, measured: 0, beatsLiouville: 0 },
    }));
    const publish = (reached: number, state: Clouds["state"]) => {
      const families = scans.map((scan) => {
        // The last scan's points stand in for what this one has not reached, so that the cloud does not blink.
        const old =
          state === "done"
            ? undefined
            : clouds.families.find(({ n, k }) => n === scan.n && k === scan.k);
        const dots = (kind: "theorem" | "closed") => [
          ...scan[kind].values(),
          ...(old?.[kind] ?? []).filter(({ b }) => b > reached && b <= to),
        ];
        return {
          ...scan,
          theorem: dots("theorem"),
          closed: dots("closed"),
          counts: { ...scan.counts },
        };
      });
      setClouds({ families, from, to, unscanned, reached, state });
    };
    const scanAll = async () => {
      const started = performance.now();
      for (let first = from; first <= to; first += PIECE) {
        const last = Math.min(first + PIECE - 1, to);
        const pieces = await Promise.all(
          tracks.map((track) =>
            run(
              "scanFamily",
              {
                n: track.n,
                k: track.k,
                from: first,
                to: last,
                grid,
                constants: constantsOf(track),
              },
              { signal: own.signal },
            ),
          ),
        );
        if (own.signal.aborted) return;
        pieces.forEach(({ points, closedPoints, counts }, index) => {
          absorb(scans[index].theorem, points, first);
          absorb(scans[index].closed, closedPoints, first);
          for (const name of ["members", "measured", "beatsLiouville"] as const)
            scans[index].counts[name] += counts[name];
        });
        if (last < to) publish(last, performance.now() - started > SLOW_MS ? "slow" : "running");
      }
      publish(to, "done");
    };
    setClouds((old) => ({ ...old, state: "running", failure: undefined }));
    const timer = setTimeout(
      () => scanAll().catch((failure: Refusal) => own.signal.aborted || stop(failure)),
      clouds.families.length ? REST_MS : 0,
    );
    return () => {
      clearTimeout(timer);
      own.abort();
    };
  }, [
    JSON.stringify([
      tracks.map(({ n, k, constants }) => [n, k, constants.logD]),
      grid,
      depth,
      attempt,
    ]),
  ]);

  const stop = (failure?: Refusal) => {
    control.current.abort();
    setClouds((old) => {
      const done = (dots: Dot[]) => dots.filter(({ b }) => b <= old.reached);
      return {
        ...old,
        state: "stopped",
        failure,
        families: old.families.map((cloud) => ({
          ...cloud,
          theorem: done(cloud.theorem),
          closed: done(cloud.closed),
        })),
      };
    });
  };
  return { clouds, stop: () => stop(), restart: () => setAttempt(attempt + 1) };
}
