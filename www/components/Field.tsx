import type { ComponentChildren } from "preact";
import { useEffect, useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Refusal } from "../engine/protocol.js";
import { type LongStep, update, within } from "../link/history.js";
import { joinPair, type Params, splitPair } from "../link/link.js";
import { setTyping, useTyping } from "../link/typing.js";
import { Instead, labelled } from "./refusals.js";

/** Typing takes effect after a pause this long, or at once on Enter or on leaving the field. */
const PAUSE_MS = 350;

interface TextProps {
  value: string;
  onCommit: (value: string) => void;
  name: string;
  label?: string;
  id?: string;
  placeholder?: string;
  /** The id of the message that refuses it. */
  refusedBy?: string;
  /** Whether that is for a slip in the typing. */
  isSlip: boolean;
}

/** A text box that never loses what is being typed: a value from outside waits until the draft is committed. */
function Text({ value, onCommit, label, refusedBy, isSlip, ...rest }: TextProps) {
  const [draft, setDraft] = useState<string>();
  const pending = useRef<{ timer: ReturnType<typeof setTimeout>; text: string } | undefined>(
    undefined,
  );
  const committer = useRef(onCommit);
  committer.current = onCommit;
  // The pauses in typing one entry are not steps of Back.
  const entry = useRef<LongStep>({});
  const commit = () => {
    const typed = pending.current;
    clearTimeout(typed?.timer);
    pending.current = undefined;
    if (!typed) return;
    within(entry.current, () => committer.current(typed.text));
    setDraft(undefined);
  };
  const finish = () => {
    commit();
    entry.current = {};
    setTyping(false);
  };
  /** Typing over the whole of a text that has taken effect starts another entry, as Enter would. */
  const beforeInput = ({ selectionStart, selectionEnd, value: text }: HTMLInputElement) => {
    if (!pending.current && text && selectionStart === 0 && selectionEnd === text.length)
      entry.current = {};
  };
  useLayoutEffect(() => void (pending.current || setDraft(undefined)), [value]);
  useEffect(() => () => clearTimeout(pending.current?.timer), []);
  return (
    <input
      {...rest}
      type="text"
      autocomplete="off"
      autocapitalize="off"
      spellcheck={false}
      aria-label={label}
      aria-invalid={isSlip}
      aria-describedby={refusedBy}
      value={draft ?? value}
      onBeforeInput={({ currentTarget }) => beforeInput(currentTarget)}
      onInput={({ currentTarget: { value: text } }) => {
        clearTimeout(pending.current?.timer);
        pending.current = { timer: setTimeout(commit, PAUSE_MS), text };
        setDraft(text);
        setTyping(true);
      }}
      onBlur={finish}
      onKeyDown={(event) => event.key === "Enter" && finish()}
    />
  );
}

export interface FieldProps {
  /** The key in the link, and the `field` of a refusal. */
  name: string;
  label?: ComponentChildren;
  /** The values of this field and of those that go into the link with it. */
  values: Params;
  refusal?: Refusal;
  size?: "narrow" | "wide";
  placeholder?: string;
  /** Two boxes, for (x + y√t)/2. */
  pair?: boolean;
  /** In place of changing the link. */
  onCommit?: (value: string) => void;
}

export function Field({
  name,
  label,
  values,
  refusal,
  size,
  placeholder,
  pair,
  onCommit,
}: FieldProps) {
  const id = useId();
  const typing = useTyping();
  const commit = onCommit ?? ((value: string) => update({ ...values, [name]: value }));
  const value = values[name] ?? "";
  const [first, second] = splitPair(value);
  const refused = refusal?.field === name ? refusal : undefined;
  const isSlip = refused !== undefined && !typing && !refused.outOfReach;
  const tone = typing ? "refusal quiet" : "beyond notice neutral";
  const shared = { name, placeholder, isSlip, refusedBy: refused && `${id}-refusal` };
  return (
    <>
      <div class={`field ${pair ? "pair" : (size ?? "")}`}>
        <label for={id}>{label ?? <i>{name}</i>}</label>
        {pair ? (
          <span class="halves">
            = (
            <Text {...shared} id={id} value={first} onCommit={(x) => commit(joinPair(x, second))} />
            +
            <Text
              {...shared}
              label={`${name}, coefficient of √t`}
              value={second}
              onCommit={(y) => commit(joinPair(first, y))}
            />
            <span>
              √<i>t</i>)/2
            </span>
          </span>
        ) : (
          <Text {...shared} id={id} value={value} onCommit={commit} />
        )}
      </div>
      {refused && (
        <p
          class={isSlip ? "refusal" : tone}
          id={shared.refusedBy}
          role={isSlip ? "alert" : "status"}
        >
          {labelled(refused, label)} <Instead refusal={refused} />
          {refused.suggestion && (
            <button type="button" onClick={() => commit(refused.suggestion ?? "")}>
              Use {refused.suggestion}
            </button>
          )}
        </p>
      )}
    </>
  );
}
