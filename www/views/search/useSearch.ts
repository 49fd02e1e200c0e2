// Runs a search one n at a time across the pool of workers.
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import LIMITS from "#limits";
import type { Found, Search, SearchRange } from "#types";
import { CANCELLED, LANES, run } from "../../engine/pool.js";
import type { Refusal } from "../../engine/protocol.js";

/** A miss is near if its κ is less than this many times Liouville's. */
export const NEAR = 2;

/** `rank` is that ratio, rounded up. */
export const isNear = ({ rank }: Found): boolean => Number(rank) < NEAR;

export interface Findings extends Search {
  /** How many n they cover, from the first on. */
  finished: number;
  /** From 0 to 1. */
  done: number;
  running: boolean;
  failure?: Refusal;
}

/**
 * The findings as far as the first n that is not finished, so that they are always those of a whole range. The sort is
 * stable, so they are the same however they arrive.
 */
function merged(
  byN: Map<number, Search>,
  fromN: number,
): Pick<Findings, "improvements" | "nearMisses" | "finished"> {
  const searches: Search[] = [];
  for (let next = byN.get(fromN); next; next = byN.get(fromN + searches.length))
    searches.push(next);
  const all = (list: keyof Search) => searches.flatMap((search) => search[list]);
  const nearer = ({ rank: a }: Found, { rank: b }: Found) =>
    a.length - b.length || Number(a > b) - Number(a < b);
  return {
    finished: searches.length,
    improvements: all("improvements"),
    nearMisses: all("nearMisses").sort(nearer).slice(0, LIMITS.NEAR_MISSES),
  };
}

/** The last search that was stopped. It outlives the view, so that coming back to its range does not start it again. */
let stopped: { asked: string; findings: Findings } | undefined;

export function useSearch(range: SearchRange | undefined) {
  const [attempt, setAttempt] = useState(0);
  const asked = JSON.stringify(range);
  const key = `${asked} ${attempt}`;
  const [findings, setFindings] = useState<Findings & { key: string }>();
  const control = useRef(new AbortController());
  useLayoutEffect(() => {
    setFindings(undefined);
    if (!range) return;
    if (stopped?.asked === asked) return setFindings({ ...stopped.findings, key });
    const own = new AbortController();
    control.current = own;
    const [byN, shares, total] = [
      new Map<number, Search>(),
      new Map<number, number>(),
      range.toN - range.fromN + 1,
    ];
    let [next, running, failure]: [number, boolean, Refusal | undefined] = [
      range.fromN,
      true,
      undefined,
    ];
    const publish = () => {
      const done = [...shares.values()].reduce((sum, share) => sum + share, 0) / total;
      if (control.current !== own) return;
      const found = { ...merged(byN, range.fromN), done, running, failure };
      if (!running && found.finished < total) stopped = { asked, findings: found };
      setFindings({ ...found, key });
    };
    const lane = async () => {
      while (next <= range.toN && !own.signal.aborted) {
        const n = next++;
        byN.set(
          n,
          await run(
            "search",
            { ...range, fromN: n, toN: n },
            { signal: own.signal, onProgress: ({ done }) => shares.set(n, done) },
          ),
        );
        shares.set(n, 1);
      }
    };
    const stop = (refusal: Refusal) => {
      failure = refusal === CANCELLED ? failure : refusal;
      own.abort();
    };
    const ticker = setInterval(publish, 150);
    publish();
    Promise.all(Array.from({ length: LANES }, () => lane().catch(stop))).then(() => {
      clearInterval(ticker);
      running = false;
      publish();
    });
    return () => {
      own.abort();
      control.current = new AbortController();
    };
  }, [key]);
  return {
    findings: findings?.key === key ? findings : undefined,
    cancel: () => control.current.abort(),
    restart: () => {
      stopped = undefined;
      setAttempt(attempt + 1);
    },
  };
}
