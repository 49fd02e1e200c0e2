import type { ComponentChildren } from "preact";
import { useContext } from "preact/hooks";
import { CANCELLED } from "../engine/pool.js";
import type { Progress, Refusal } from "../engine/protocol.js";
import type { Call } from "../engine/useCall.js";
import { useTyping } from "../link/typing.js";
import { Outdated } from "./outdated.js";
import { Instead } from "./refusals.js";

export function Working({ progress, onCancel }: { progress: Progress; onCancel: () => void }) {
  return (
    <div class="working">
      <span>{progress.stage}…</span>
      <progress
        aria-label={progress.stage}
        {...(progress.done > 0 && { value: progress.done })}
        key={progress.done > 0}
      />
      <button type="button" onClick={onCancel}>
        Cancel
      </button>
    </div>
  );
}

export function Earlier() {
  return (
    <p class="earlier" role="status">
      This is the result for your last complete entry.
    </p>
  );
}

interface RefusedProps {
  refusal: Refusal;
  fields: readonly string[];
  onRetry: () => void;
}

function Refused({ refusal, fields, onRetry }: RefusedProps) {
  const { field, message, outOfReach } = refusal;
  if (fields.includes(field)) {
    if (outOfReach) return null;
    return <p class="placeholder">The result appears here once the entry is corrected.</p>;
  }
  const isNeutral = outOfReach || refusal === CANCELLED;
  return (
    <p class={isNeutral ? "notice neutral" : "notice"} role={isNeutral ? "status" : "alert"}>
      {message} <Instead refusal={refusal} />
      {field === "" && (
        <button type="button" onClick={onRetry}>
          Run again
        </button>
      )}
    </p>
  );
}

/** Marks a result that is not yet the answer to the present link. What is inside one that is outdated is so too. */
export function Awaiting({ when, children }: { when: boolean; children: ComponentChildren }) {
  return <Outdated.Provider value={useContext(Outdated) || when}>{children}</Outdated.Provider>;
}

interface OutcomeProps<Result> {
  call: Call<Result>;
  /** Fields that show their own refusals. */
  fields?: readonly string[];
  children: (result: Result) => ComponentChildren;
}

/** A call's progress, its refusal or its result. An earlier result stays, dimmed, until the next is ready or
 * the entry is finished. */
export function Outcome<Result>({ call, fields = [], children }: OutcomeProps<Result>) {
  const isEarlier = useTyping() && call.earlier !== undefined;
  const { refusal, result, progress } = isEarlier
    ? { ...call, refusal: undefined, result: call.earlier }
    : call;
  // A result that this one is part of says so for both.
  const isInOutdated = useContext(Outdated);
  const isStale = isEarlier || (progress !== undefined && !call.isInterim);
  const working = progress && <Working progress={progress} onCancel={call.cancel} />;
  return (
    <>
      {refusal && <Refused refusal={refusal} fields={fields} onRetry={call.retry} />}
      {isEarlier && !isInOutdated && <Earlier />}
      {result === undefined ? (
        working
      ) : (
        <div class={isStale ? "outcome stale" : "outcome"} aria-busy={call.running}>
          {working}
          <Awaiting when={call.running || isEarlier}>{children(result)}</Awaiting>
        </div>
      )}
    </>
  );
}
