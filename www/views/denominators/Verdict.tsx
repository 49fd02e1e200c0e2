import type { ConstantsTrial, Judgement } from "#types";
import { Prose } from "../../components/Tex.js";
import { StatusBadge, toneOf } from "../../components/Theorem.js";

export const sentenceOf = ({ subject, predicate }: Judgement): string => `${subject} ${predicate}`;

/** The page's trial is of the same pair at the user's own d, and may refute one that was left undecided. */
export function withTrial(judgement: Judgement, trial?: ConstantsTrial): Judgement {
  if (judgement.valid !== null || !trial?.firstFailure) return judgement;
  const predicate = `are false: they fail at $r = ${trial.firstFailure}$, for the $d$ above.`;
  return { ...judgement, valid: false, predicate };
}

/** The verdict on a pair that was asked about, or why there is no pair to judge. */
export function Verdict({ judgement }: { judgement: Judgement }) {
  const { valid, supplied, isAboveHalf } = judgement;
  const sentence = <Prose>{sentenceOf(judgement)}</Prose>;
  if (isAboveHalf && !supplied)
    return (
      <p class="notice neutral" role="status">
        {sentence}
      </p>
    );
  const status = valid === null ? "undecided" : valid ? "explicit" : "refuted";
  return (
    <div class={`theorem judgement ${toneOf(status)}`} role="status">
      <p class="status">
        <StatusBadge status={status} />
      </p>
      <p class="lead">{sentence}</p>
    </div>
  );
}
