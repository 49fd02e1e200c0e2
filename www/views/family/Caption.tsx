// The words under the chart. They speak only of what is drawn.
import LIMITS from "#limits";
import type { FamilyTrack } from "#types";
import { grouped } from "../../components/digits.js";
import { Prose } from "../../components/Tex.js";
import { type Landmark, limitText } from "./landmarks.js";
import type { Settings } from "./settings.js";
import type { Clouds } from "./useClouds.js";

/** Such as "1 for n = 4 and 5/3 for n = 5". */
export function limitsOf(tracks: FamilyTrack[]): string {
  const limits = tracks.flatMap(({ n, limit }) =>
    limit ? `${limitText(limit)} for n = ${n}` : [],
  );
  return [...new Set(limits)].join(" and ");
}

export function GapCaption({ tracks }: { tracks: FamilyTrack[] }) {
  return (
    <>
      Convergents only. Along them κ tends to {limitsOf(tracks)}, and the height is its distance
      from that limit. Points that fall along a line of slope −1 close in like 1/log&nbsp;<i>b</i>.
    </>
  );
}

export function LinesCaption({ marks }: { marks: Landmark[] }) {
  const shows = (wanted: Landmark["kind"]) => marks.some(({ kind }) => kind === wanted);
  return (
    <>
      {shows("liouville") &&
        "The red line is Liouville’s bound, which comes free: there κ is the degree of α less 1. Points below it do better. "}
      {shows("roth") && (
        <>
          Roth proved that every κ&nbsp;&gt;&nbsp;1 works, but gave no way to find <i>c</i>.
        </>
      )}
    </>
  );
}

/** The counts and the table are always Theorem 1's. This says so where the chart is not. */
export const byWhat = ({ formula }: Settings): string =>
  formula === "theorem" ? "" : ", by Theorem 1";

const UNSCANNED = {
  empty: "There is no whole number $b$ in this window. Zoom out to see some.",
  dense:
    "Convergents only: here the values of $b$ are too dense to scan. Zoom in, or move left, to see every one.",
  far: `Convergents only: the scan of every $b$ stops at $10^{${LIMITS.NARROW_SCAN_DIGITS}}$. Move left to see it.`,
};

export function Tally({
  clouds: { families, from, reached, unscanned },
  settings,
}: {
  clouds: Clouds;
  settings: Settings;
}) {
  if (unscanned) return <Prose>{UNSCANNED[unscanned]}</Prose>;
  const total = (name: "members" | "measured" | "beatsLiouville") =>
    grouped(families.reduce((sum, { counts }) => sum + counts[name], 0));
  const members = total("members");
  return (
    <>
      For {from < reached && `${grouped(from)} ≤ `}
      <i>b</i> {from < reached ? "≤" : "="} {grouped(reached)}
      {families.length > 1 && " in all four"}: {members} {members === "1" ? "member" : "members"} (
      <i>a</i>/<i>b</i> in lowest terms), {total("measured")} with a bound,{" "}
      <strong>{total("beatsLiouville")} beating Liouville</strong>
      {byWhat(settings)}.
    </>
  );
}
