import { useMemo } from "preact/hooks";
import type { CurvePoint, Judgement, ProvedConstants } from "#types";
import { Chart } from "../../chart/Chart.js";
import { type Layer, padded, ringKey, type Scene } from "../../chart/scene.js";
import { grouped, roughly, scientificTex } from "../../components/digits.js";
import { CsvButton, Exports } from "../../components/Exports.js";
import { Table } from "../../components/Facts.js";
import { Digits } from "../../components/Numbers.js";
import { Awaiting, Outcome } from "../../components/Outcome.js";
import { Prose, Tex } from "../../components/Tex.js";
import { Proof, Theorem } from "../../components/Theorem.js";
import { type Call, settled } from "../../engine/useCall.js";
import { update } from "../../link/history.js";
import { sentenceOf, Verdict } from "./Verdict.js";

/** The chart reaches this many times as far from the limit as the pair in use. */
const SPREAD = 6;

function scene({ curve, limit }: ProvedConstants, judgement?: Judgement | null): Scene<CurvePoint> {
  const least = roughly(limit);
  const [across, up] = judgement?.point ?? [least, 0];
  const x = padded([least, least + SPREAD * (Number(curve[0].logD) - least), across]);
  const y = [0, Math.max(curve[0].log10C, up, 1) * 1.12] as const;
  const layers: Layer<CurvePoint>[] = [
    {
      name: "Chudnovsky’s limit",
      hue: "muted",
      line: "dashed",
      points: [least, y[0], least, y[1]],
    },
    {
      name: "proved, as is every pair above",
      hue: "blue",
      line: "solid",
      marker: "circle",
      size: 2.5,
      points: curve.flatMap(({ logD, log10C }) => [Number(logD), log10C]),
      tag: (index) => curve[index],
    },
    ringKey("the page’s own pair"),
  ];
  if (judgement?.point) {
    const [verdict, hue] =
      judgement.valid === null
        ? (["undecided", "orange"] as const)
        : judgement.valid
          ? (["valid", "green"] as const)
          : (["false", "red"] as const);
    const name = `${judgement.supplied ? "your pair" : "Lemma 3"}: ${verdict}`;
    layers.push({
      name,
      hue,
      marker: judgement.valid ? "diamond" : "triangle",
      size: 5,
      points: judgement.point,
    });
  }
  return {
    window: { x, y },
    x: { label: "log D", scale: "linear" },
    y: { label: "log₁₀ C", scale: "linear" },
    layers,
  };
}

const choose = (logD: string) => update({ logD, C: undefined });

interface ConstantsProofProps {
  proof: ProvedConstants;
  judged: Call<Judgement | null>;
  /** Whether the link asks for the proved pair at some log 𝒟. */
  isChosen: boolean;
  link: string;
}

export function ConstantsProof({ proof, judged, isChosen, link }: ConstantsProofProps) {
  const judgement = settled(judged);
  const { m, n, curve } = proof;
  const rows = [
    ["m", "n", "log_D", "C", "worst_r"],
    ...curve.map(({ logD, C, worstR }) => [m, n, logD, C, worstR]),
  ];
  // A pair of the user's is the question. So is Lemma 3's where it fails, unless another was chosen.
  const isAsked = ({ supplied, valid, isAboveHalf }: Judgement) =>
    supplied || isAboveHalf || (valid !== true && !isChosen);
  // Green is for what was asked, so the page's own pair is folded while that is not known.
  const isFolded =
    judged.result === undefined || (judged.result !== null && isAsked(judged.result));
  const origin = { subject: `proved constants m=${m} n=${n}`, link };
  const own = (
    <>
      <Theorem
        status="explicit"
        meaning="for every r and d"
        lead={proof.lead}
        inequality={proof.inequality}
      />
      {judgement && !isAsked(judgement) && (
        <p class="judgement">
          <Prose>{sentenceOf(judgement)}</Prose>
        </p>
      )}
      <h2>Proof</h2>
      <Proof steps={proof.steps} />
      <Exports {...origin} latex={proof.latex} gp={proof.gp} />
    </>
  );
  return (
    <div class="columns even">
      <section class="card" aria-label="The proof">
        <Outcome call={{ ...judged, refusal: judged.refusal?.field ? undefined : judged.refusal }}>
          {(found) => found && isAsked(found) && <Verdict judgement={found} />}
        </Outcome>
        {isFolded ? (
          <details hidden={judged.running && judged.result === undefined}>
            <summary>
              The page’s own pair for m = {m} and n = {n}, and its proof
            </summary>
            <div class="stack">{own}</div>
          </details>
        ) : (
          <Awaiting when={judged.running}>
            <div class={judged.progress ? "outcome stale" : "outcome"}>{own}</div>
          </Awaiting>
        )}
      </section>
      <section class="card">
        <h2>The constant against the rate, for m = {m}</h2>
        <Chart
          scene={useMemo(() => scene(proof, judgement), [proof, judgement])}
          rings={[[Number(proof.logD), curve[0].log10C]]}
          caption={[`The proved C against log D for m = ${m}, n = ${n}.`]}
          fileName={`constants-${m}-${n}`}
          origin={origin}
          onPick={({ logD }) => choose(logD)}
          tooltip={({ logD, C }) => `log D = ${logD}, C = ${C}`}
          tools={
            <CsvButton
              name={`constants-${m}-${n}`}
              csv={() => [...rows, ""].join("\r\n")}
              origin={origin}
            />
          }
        />
        <p class="hint">
          One run proves the whole curve. No pair is valid left of the limit,{" "}
          <Digits value={proof.limit} digits={7} />{" "}
          {proof.logD !== proof.leastLogD && (
            <button type="button" onClick={() => choose(proof.leastLogD)}>
              Go down to {proof.leastLogD}, in up to a minute
            </button>
          )}
        </p>
        <details>
          <summary>These pairs as a table</summary>
          <Table
            label="Proved pairs"
            head={[
              <Tex>{`\\log\\mathcal{D}_{${m},${n}}`}</Tex>,
              <Tex>{`\\mathcal{C}_{${m},${n}}`}</Tex>,
              "worst r",
            ]}
            tall
          >
            {curve.map(({ logD, C, worstR }) => (
              <tr key={logD} aria-current={logD === proof.logD}>
                <td>{logD}</td>
                <td>
                  <Tex>{scientificTex(C)}</Tex>
                </td>
                <td>{grouped(worstR)}</td>
              </tr>
            ))}
          </Table>
        </details>
      </section>
    </div>
  );
}
