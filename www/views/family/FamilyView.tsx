import { useMemo, useRef } from "preact/hooks";
import type { FamilyTrack, Member, Real } from "#types";
import type { Point } from "../../chart/scene.js";
import { log10, roughly } from "../../components/digits.js";
import { Field } from "../../components/Field.js";
import { Awaiting, Outcome } from "../../components/Outcome.js";
import { around, plainIndex, Stepper } from "../../components/Stepper.js";
import { Prose } from "../../components/Tex.js";
import { useForesight } from "../../engine/foresight.js";
import { settled, useCall } from "../../engine/useCall.js";
import { update, useRecordedLogD } from "../../link/history.js";
import type { Params } from "../../link/link.js";
import { describe, setSubject } from "../../link/provenance.js";
import { useTyping } from "../../link/typing.js";
import { byWhat } from "./Caption.js";
import { ConvergentTable, QuotientStrip } from "./Convergents.js";
import { FamilyChart } from "./FamilyChart.js";
import { FamilyPicker } from "./FamilyPicker.js";
import { MemberPanel } from "./MemberPanel.js";
import {
  chartWindow,
  constantsFor,
  LAST_INDEX,
  PAPER_FAMILIES,
  readSettings,
  type Settings,
} from "./settings.js";
import { useArrival } from "./useArrival.js";
import { useFollowing } from "./useFollowing.js";
import { WhyConvergents } from "./WhyConvergents.js";

/** This many convergents pass b = 10¹⁰⁰ in every family. Further out, the chart takes all of them. */
const SHORT_TRACK = 500;

/** The selected family's track, and those on the chart. */
function useTracks(settings: Settings, far: boolean) {
  const count = far ? LAST_INDEX + 1 : SHORT_TRACK;
  const own = useCall("familyTrack", {
    n: settings.n,
    k: settings.k,
    count,
    constants: settings.constants,
  });
  const together = settings.together && (own.result?.n ?? 4) <= 5;
  // The list is constant, so the hooks are always the same four.
  const four = PAPER_FAMILIES.map(
    ([n, k]) =>
      useCall(
        "familyTrack",
        together ? { n, k, count, constants: constantsFor(settings, n) } : null,
      ).result,
  );
  const shown = four.every(Boolean) ? four : [own.result];
  return { own, tracks: shown.filter((track): track is FamilyTrack => track !== undefined) };
}

/** The values of κ at which the chart rings a member. */
function ringed(member: Member | undefined, { formula }: Settings): Real[] {
  const [theorem, closed] = [member?.measure?.kappa, member?.closedForm?.kappa];
  const kappas =
    formula === "theorem" || member?.closedFormFrom === null
      ? [theorem]
      : formula === "closed"
        ? [closed]
        : [theorem, closed];
  return kappas.flatMap((kappa) => kappa ?? []);
}

function firstRing(member: Member, settings: Settings) {
  const [kappa] = ringed(member, settings);
  const source = kappa === member.closedForm?.kappa ? ", by the closed form" : byWhat(settings);
  return { b: member.b, kappa, source };
}

/** Where a member is on the plain chart. With no κ it has one place, at the height NaN. */
function placesOf(member: Member | undefined, settings: Settings): Point[] {
  const heights = ringed(member, settings).map(roughly);
  return member ? (heights.length ? heights : [Number.NaN]).map((y) => [log10(member.b), y]) : [];
}

const LEDE =
  "Each point is a number $\\alpha$ with a proof that $\\mathord{|\\alpha-p/q|>1/(c\\,|q|^{\\kappa+1})}$ for every fraction $p/q$. The smaller $\\kappa$ is, the farther off fractions must stay.";

/** How a member is made. */
const recipe = ({ thetaTex }: FamilyTrack): string =>
  `The point at $b$ is the number $\\alpha=\\sqrt{a_1b}\\,|\\tan\\theta|$. Here $\\theta=${thetaTex}$, and $a=a_1a_2^2$ is the integer nearest $b\\tan^2\\theta$, with $a_2^2$ its square part. The best points have $a/b$ very near $\\tan^2\\theta$. Cutting its continued fraction short gives such fractions, the convergents, and the arrows step through them.`;

export function FamilyView({ params }: { params: Params }) {
  const settings = readSettings(params);
  const { n, k, selection, constants } = settings;
  const call = useCall("b" in selection ? "familyMember" : "convergent", {
    n,
    k,
    ...selection,
    constants,
  });
  const member = (useTyping() ? call.earlier : undefined) ?? call.result;
  // While a mistyped value is being corrected, the chart and the table stay where they were.
  const anchor = useRef(member);
  anchor.current = member ?? anchor.current;
  const anchored = placesOf(anchor.current, settings);
  const place: Point = [anchored[0]?.[0] ?? 0, Math.max(0, ...anchored.map(([, y]) => y || 0))];
  const centre = Math.min(anchor.current?.nextIndex ?? 0, LAST_INDEX);
  const { own, tracks } = useTracks(
    settings,
    chartWindow(settings, undefined, place).x[1] > 100 || centre > SHORT_TRACK - 20,
  );
  const track = own.result;
  const { selectionCard, isArriving } = useArrival(!call.running && !own.running);
  const places = placesOf(member, settings);
  useFollowing(settings, member, places, settled(call) !== undefined);
  useRecordedLogD(settled(own)?.constants);
  const window = chartWindow(settings, track, place);

  const choose = (patch: Params, gesture?: string) =>
    update({ n, k, b: undefined, index: undefined, ...patch }, gesture);
  const step = (index: number, gesture?: string) => choose({ index: `${index}` }, gesture);
  const pick = (picked: Record<string, string | number>) =>
    choose(Object.fromEntries(Object.entries(picked).map(([key, value]) => [key, `${value}`])));

  const panel = useMemo(
    () =>
      member && (
        <MemberPanel
          member={member}
          constants={constants}
          onChoose={(b) => pick({ n: member.n, k: member.k, b })}
        />
      ),
    [member],
  );
  setSubject(`family ${describe({ n, k, ...selection })}`);
  const current = settled(call);
  const index =
    ("index" in selection ? plainIndex(selection.index) : undefined) ?? member?.index ?? undefined;
  const between = member && {
    previous: around(member.nextIndex, LAST_INDEX).previous,
    next: member.nextIndex > LAST_INDEX ? undefined : member.nextIndex,
  };
  const steps = index === undefined && between ? between : around(index, LAST_INDEX);
  useForesight(
    [steps.next, steps.previous].flatMap((at) =>
      current && at !== undefined ? { n, k, index: `${at}`, constants } : [],
    ),
  );
  const values = { index: `${member?.index ?? ""}`, b: member?.b ?? "", ...selection };
  const convergents = track && { track, centre, selected: member?.index === centre, onStep: step };
  return (
    <>
      <header class="lede">
        <h1>How close can a fraction get?</h1>
        <p>
          <Prose>{LEDE}</Prose>
        </p>
      </header>
      {settings.problems.map((problem) => (
        <p key={problem} class="notice" role="alert">
          {problem}
        </p>
      ))}
      <div class={isArriving ? "family arriving" : "family"}>
        <section class="card plot" aria-label="Chart">
          <Awaiting when={own.running}>
            <FamilyChart
              tracks={tracks}
              own={track}
              settings={settings}
              window={window}
              rings={places}
              selected={member && firstRing(member, settings)}
              onPick={pick}
            >
              <FamilyPicker settings={settings} track={track} refusal={own.refusal} />
            </FamilyChart>
          </Awaiting>
        </section>
        <section
          ref={selectionCard}
          class="card selection"
          aria-label="Selected number"
          data-selected={current && `${current.n} ${current.k} ${current.index}`}
        >
          <Stepper {...steps} onStep={step} busy={call.running}>
            <Field
              name="index"
              label="convergent"
              size="narrow"
              values={values}
              refusal={call.refusal}
              onCommit={(index) => choose({ index })}
            />
            <Field
              name="b"
              label={
                <>
                  or any <i>b</i>
                </>
              }
              values={values}
              refusal={call.refusal}
              onCommit={(b) => choose({ b })}
            />
          </Stepper>
          {convergents && <QuotientStrip {...convergents} />}
          <Outcome call={call} fields={["n", "k", "b", "index"]}>
            {() => panel}
          </Outcome>
          {track && member && (
            <div class="recipe">
              <h2>Where the points come from</h2>
              <p class="hint">
                <Prose>{recipe(track)}</Prose>
              </p>
            </div>
          )}
        </section>
        {convergents && (
          <Awaiting when={own.running}>
            <ConvergentTable
              key={`${track.n} ${track.k} ${track.constants.logD}`}
              {...convergents}
              source={byWhat(settings)}
            />
          </Awaiting>
        )}
        {member?.measure && <WhyConvergents member={member} measure={member.measure} />}
      </div>
    </>
  );
}
