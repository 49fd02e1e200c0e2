import type { Measure, Member, ProvedInput } from "#types";
import { Exports } from "../../components/Exports.js";
import { InequalityLink, isUsable } from "../../components/MeasureParts.js";
import { Digits, shortened } from "../../components/Numbers.js";
import { Prose } from "../../components/Tex.js";
import { Theorem } from "../../components/Theorem.js";
import { settled, useCall } from "../../engine/useCall.js";
import { assumedParams, constantsParams } from "../../link/constants.js";
import { formatLink } from "../../link/link.js";
import { numberLink } from "../../link/number.js";
import { MemberFacts } from "./MemberFacts.js";

interface MemberProps {
  member: Member;
  constants: ProvedInput;
  onChoose: (b: string) => void;
}

/** Offers the nearest b that has a measure, or that has a closed form. */
function Nearest({
  member: { n, k, b },
  constants,
  onChoose,
  closedForm = false,
}: MemberProps & { closedForm?: boolean }) {
  const call = useCall("workingB", { n, k, b, closedForm, constants });
  const found = settled(call);
  if (call.refusal)
    return <p class="offer">The search for a b that works stopped. {call.refusal.message}</p>;
  if (found === undefined) return <p class="offer">Looking for a b that works…</p>;
  if (found === null)
    return <p class="offer">No b close by has a measure, nor has any of the next convergents.</p>;
  return (
    <p class="offer">
      The nearest {found.isNearest ? <i>b</i> : "convergent"} that{" "}
      {closedForm ? "it covers" : "works"}:{" "}
      <button type="button" onClick={() => onChoose(found.b)}>
        <i>b</i> = {shortened(found.b, 20)}
      </button>
    </p>
  );
}

function whyNoMember({ a, coprime }: Member): string {
  if (a === "0") return "The numerator $a$ is 0, so there is no number to measure.";
  if (!coprime)
    return "$a$ and $b$ share a factor. A member needs $a/b$ in lowest terms, where $a$ is the integer nearest $b\\tan^2\\theta$.";
  return "This $a/b$ lies on the border between two roots of $F$, where $\\eta/\\sigma(\\eta)=\\pm1$ and Theorem 1 does not apply.";
}

/** The member's own κ, and how it stands to Liouville's unless a caution has said so. */
function Verdict({ measure: { kappa, beatsLiouville, degree, statement } }: { measure: Measure }) {
  const own = (
    <>
      κ&nbsp;=&nbsp;
      <Digits value={kappa} digits={7} />
    </>
  );
  if (statement.caution || degree === null)
    return (
      <p class="verdict">
        This number’s exponent is κ&nbsp;+&nbsp;1, with {own}
        {!statement.caution &&
          ", but the degree is not proved, so no comparison with Liouville is claimed."}
      </p>
    );
  return (
    <p class={beatsLiouville ? "verdict good" : "verdict"}>
      <strong>{beatsLiouville ? "Beats Liouville" : "Does not beat Liouville"}:</strong> here {own},
      and Liouville’s bound has κ&nbsp;=&nbsp;{degree - 1}.
    </p>
  );
}

function Onward({ measure }: { measure: Measure }) {
  const { number, constants, statement } = measure;
  return (
    <p class="onward">
      <a href={numberLink("measure", number, constantsParams(constants))}>
        {statement.inequality ? "See the proof" : "See this number"}
      </a>
      {isUsable(measure) && measure.beatsLiouville !== false && (
        <a href={numberLink("number", number, assumedParams(constants))}>Sharpen the constant</a>
      )}
      <InequalityLink measure={measure} />
    </p>
  );
}

function Statement({ measure, ...props }: MemberProps & { measure: Measure }) {
  const { status, statement } = measure;
  const isNone = status === "none";
  const whyNone = `For $${statement.symbol}$ the theorem gives $E\\leq 1$: its approximants do not close in fast enough.`;
  return (
    <>
      <Theorem
        status={status}
        caution={statement.caution}
        lead={isNone ? whyNone : statement.lead}
        inequality={statement.inequality}
        definitions={statement.definitions}
      >
        {isNone ? <Nearest {...props} /> : <Verdict measure={measure} />}
        {!props.member.ownRoot && (
          <p class="hint">
            This a/b is so far from tan²θ that z selects another root of F, and the result is for
            that root.
          </p>
        )}
      </Theorem>
      <p class="grounds">
        <Prose>{`By ${statement.grounds}.`}</Prose>
      </p>
      <Exports latex={measure.latex} gp={measure.gp} />
      <Onward measure={measure} />
    </>
  );
}

/** What is said under the table of routes. */
function Notes({ measure, ...props }: MemberProps & { measure: Measure }) {
  const { n, b, closedForm, closedFormFrom, squarefree } = props.member;
  const isBelowRange = closedFormFrom !== null && b.length < 3 && Number(b) < closedFormFrom;
  const constants = { m: `${measure.m}`, n: `${n}`, ...constantsParams(measure.constants) };
  return (
    <>
      {isBelowRange && (
        <div class="hint">
          This <i>b</i> is below the closed form’s range, <i>b</i> ≥ {closedFormFrom}.
          <Nearest {...props} closedForm />
        </div>
      )}
      {closedFormFrom !== null && !isBelowRange && !closedForm && measure.kappa && (
        <p class="hint">
          Theorem {n - 1} gives no measure here: the denominator of its κ is not positive.
        </p>
      )}
      {!squarefree && (
        <p class="hint">
          <i>a</i>₁ is not known to be squarefree. The inequality is true as stated either way, and
          κ is the same.
        </p>
      )}
      <p class="hint">
        <a href={formatLink("denominators", constants)}>See the constants proved</a>
      </p>
    </>
  );
}

export function MemberPanel(props: MemberProps) {
  const { member } = props;
  const { measure } = member;
  return (
    <>
      {measure ? (
        <Statement {...props} measure={measure} />
      ) : (
        <>
          <Theorem status="none" lead={whyNoMember(member)}>
            <Nearest {...props} />
          </Theorem>
          <Exports />
        </>
      )}
      <MemberFacts member={member}>{measure && <Notes {...props} measure={measure} />}</MemberFacts>
    </>
  );
}
