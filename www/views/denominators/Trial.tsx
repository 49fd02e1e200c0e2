import { useMemo } from "preact/hooks";
import type { ConstantsTrial } from "#types";
import { Chart } from "../../chart/Chart.js";
import {
  type Layer,
  legendRule,
  padded,
  ringKey,
  type Scene,
  type Window,
} from "../../chart/scene.js";
import { grouped, roughly } from "../../components/digits.js";
import { Digits } from "../../components/Numbers.js";
import { Prose, Tex } from "../../components/Tex.js";

/**
 * The paper's inequality with both sides divided by (𝒟/𝒩)^r, so that its right side is the level line 𝒞. On the
 * undivided scale a failure by a factor of 500 would be thinner than a pixel.
 */
function scene(
  { lnGrowth, limit, tried, firstFailure }: ConstantsTrial,
  needs: number[],
): Scene<number> {
  const last = lnGrowth.length - 1;
  const level = tried && tried.lnC / Math.LN10;
  const window: Window = { x: [0, last], y: padded([...needs, level ?? 0], 0.1) };
  const slope = (roughly(limit) - (tried?.logD ?? roughly(limit))) / Math.LN10;
  const layers: Layer<number>[] = [
    {
      name: "the constant that r needs",
      hue: "blue",
      line: "solid",
      points: needs.flatMap((need, r) => [r, need]),
      tag: (r) => r,
    },
    {
      name: "Chudnovsky’s limit",
      hue: "green",
      line: "dashed",
      points: [0, 0, last, last * slope],
    },
    ringKey("the chosen r"),
  ];
  // A label on the line could cover the few points that rise above it.
  if (tried && level !== null)
    layers.push(
      legendRule(window, level, tried.supplied ? "your constant" : "Lemma 3’s constant", "red"),
    );
  if (level !== null && firstFailure !== null) {
    const failing = needs.flatMap((need, r) => (need > level ? [r] : []));
    layers.push({
      name: "fails",
      hue: "red",
      marker: "triangle",
      size: failing.length > 200 ? 1 : 2.5,
      points: failing.flatMap((r) => [r, needs[r]]),
      tag: (at) => failing[at],
    });
  }
  return {
    window,
    x: { label: "r", scale: "whole" },
    y: { label: "log₁₀ of the constant needed", scale: "linear" },
    layers,
  };
}

function Finding({
  trial: { tried, firstFailure, worstR, worstNeed, lnGrowth },
}: {
  trial: ConstantsTrial;
}) {
  const range = `1 ≤ r ≤ ${grouped(lnGrowth.length - 1)}`;
  const most = (
    <>
      The most that is needed is <Digits value={worstNeed} digits={5} />, at r = {grouped(worstR)}.
    </>
  );
  if (!tried)
    return (
      <p class="finding">
        The paper gives no constants for this m and n, so the growth rate here is Chudnovsky’s
        limit. {most} This is a finite check over {range}, not a proof.
      </p>
    );
  const whose = (
    <>
      <Prose>{tried.supplied ? "Your constants" : "Lemma 3’s constants"}</Prose>{" "}
      <Tex>{tried.tex}</Tex>
    </>
  );
  const unused = !tried.inUse && " No result here uses them for this m.";
  if (firstFailure === null && tried.belowLimit) {
    return (
      <p class="notice" role="alert">
        {whose} <strong>fail</strong> for all large r, being below Chudnovsky’s limit, although they
        hold for {range}.
      </p>
    );
  }
  if (firstFailure === null) {
    return (
      <p class="finding">
        {whose} hold for {range}. <strong>This is a finite check, not a proof.</strong> {most}
        {unused}
      </p>
    );
  }
  return (
    <p class="notice" role="alert">
      {whose} <strong>fail</strong>, first at r = {grouped(firstFailure)}. {most}
      {unused}
    </p>
  );
}

export function Trial({
  trial,
  r,
  onPick,
}: {
  trial: ConstantsTrial;
  r?: number;
  onPick: (r: number) => void;
}) {
  const logD = trial.tried?.logD ?? roughly(trial.limit);
  const needs = useMemo(() => trial.lnGrowth.map((ln, r) => (ln - r * logD) / Math.LN10), [trial]);
  return (
    <>
      <Finding trial={trial} />
      <Chart
        scene={useMemo(() => scene(trial, needs), [needs])}
        rings={r === undefined ? [] : [[r, needs[r]]]}
        caption={[
          "The constant that the denominators need at each r. A finite check, not a proof.",
        ]}
        fileName="denominators"
        onPick={onPick}
        tooltip={(at) => `r = ${grouped(at)}`}
      />
      <p class="hint">
        In the long run the curve follows the slope of Chudnovsky’s limit, log{" "}
        <Tex>{"\\mathcal{D}"}</Tex> = <Digits value={trial.limit} digits={8} />
      </p>
    </>
  );
}
