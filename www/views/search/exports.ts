// The core writes each row. These gather the rows, with what was searched.
import LIMITS from "#limits";
import type { SearchRange } from "#types";
import { formatLink } from "../../link/link.js";
import { describe, type Origin } from "../../link/provenance.js";
import { type Findings, isNear } from "./useSearch.js";

/** The part of a range that the findings cover, if there is any. */
export function covered(range: SearchRange, { finished }: Findings): SearchRange | undefined {
  return finished ? { ...range, toN: range.fromN + finished - 1 } : undefined;
}

/** It names only what was searched, so that its link gives the same findings. */
export function originOf(searched: SearchRange, asked: SearchRange, findings: Findings): Origin {
  const keys = Object.fromEntries(
    Object.entries(searched).map(([key, value]) => [key, `${value}`]),
  );
  const stopped = searched.toN < asked.toN ? ", stopped early" : "";
  const isCapped = findings.nearMisses.length === LIMITS.NEAR_MISSES;
  const capped = isCapped ? `, with only the nearest ${LIMITS.NEAR_MISSES} misses` : "";
  return {
    subject: `search ${describe(keys)}${stopped}${capped}`,
    link: formatLink("search", keys),
  };
}

export function searchCsv({ improvements, nearMisses }: Findings): string {
  return `n,t,z,degree,kappa_rounded_up,status,beats_liouville\r\n${[...improvements, ...nearMisses].map(({ csvRow }) => csvRow).join("")}`;
}

/** The argument of the core's `searchLatex`. */
export function latexRows(
  { improvements, nearMisses }: Findings,
  { fromN, toN, maxT, convergents }: SearchRange,
) {
  return {
    orders: fromN === toN ? `n=${toN}` : `${fromN}\\leq n\\leq ${toN}`,
    maxT,
    convergents,
    improvements: improvements.map(({ latexRow }) => latexRow),
    nearMisses: nearMisses.filter(isNear).map(({ latexRow }) => latexRow),
  };
}
