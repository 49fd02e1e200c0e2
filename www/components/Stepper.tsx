import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { type LongStep, onMove, within } from "../link/history.js";

const PLAY_MS = 450;

interface StepperProps {
  /** Where Previous and Next lead, if anywhere. */
  previous?: number;
  next?: number;
  /** A gesture's steps share one history entry. */
  onStep: (index: number, gesture?: string) => void;
  /** Playing waits while this is set. */
  busy?: boolean;
  /** If not, it takes the arrow keys only while the focus is in its own card. */
  takesKeys?: boolean;
  children?: ComponentChildren;
}

const isInField = ({ target }: Event): boolean =>
  target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;

/**
 * Takes a step after each pause. A run is one step of Back. It gives way to anything else that a person does: another
 * change of the link, Back, entering a field, or pressing a control, which must not move before it is released.
 */
function usePlay({ next, onStep, busy }: Pick<StepperProps, "next" | "onStep" | "busy">) {
  const run = useRef<LongStep | undefined>(undefined);
  const [playing, setPlaying] = useState(false);
  const play = (now: boolean) => {
    run.current = now ? {} : undefined;
    setPlaying(now);
  };
  useLayoutEffect(() => {
    if (!playing) return;
    const onFocus = (event: Event) => isInField(event) && play(false);
    // A finger may be setting out to scroll.
    const onPress = ({ target, pointerType }: PointerEvent) =>
      pointerType !== "touch" &&
      (target as Element).closest("a, canvas, button:not(.play)") &&
      play(false);
    const stopListening = onMove((by) => by === run.current || play(false));
    addEventListener("focusin", onFocus);
    addEventListener("pointerdown", onPress);
    return () => {
      stopListening();
      removeEventListener("focusin", onFocus);
      removeEventListener("pointerdown", onPress);
    };
  }, [playing]);
  useLayoutEffect(() => {
    if (!playing || busy) return;
    if (next === undefined) return play(false);
    const timer = setTimeout(() => run.current && within(run.current, () => onStep(next)), PLAY_MS);
    return () => clearTimeout(timer);
  }, [playing, busy, next]);
  return [playing, play] as const;
}

/** Previous, play and next. ← and → step too, unless a text field or a dialog has the keys. */
export function Stepper({
  previous,
  next,
  onStep,
  busy,
  takesKeys = true,
  children,
}: StepperProps) {
  const [playing, play] = usePlay({ next, onStep, busy });
  const step = (index: number | undefined, gesture?: string) => {
    play(false);
    if (index !== undefined) onStep(index, gesture);
  };
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
      const isTaken = isInField(event) || document.querySelector("dialog[open]");
      if (modified || isTaken || (event.key !== "ArrowLeft" && event.key !== "ArrowRight")) return;
      const focused = document.activeElement?.closest(".card")?.querySelector(".stepper");
      if (focused ? focused !== element.current : !takesKeys) return;
      event.preventDefault();
      step(event.key === "ArrowLeft" ? previous : next, "arrow key");
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  });
  return (
    <div class="fields stepper" ref={element}>
      <fieldset class="choice" aria-label="Step">
        <button
          type="button"
          aria-label="Previous"
          title="Previous (←)"
          aria-disabled={previous === undefined}
          onClick={() => step(previous)}
        >
          ←
        </button>
        <button type="button" class="play" onClick={() => play(!playing)}>
          {playing ? "Pause" : "Play"}
        </button>
        <button
          type="button"
          aria-label="Next"
          title="Next (→)"
          aria-disabled={next === undefined}
          onClick={() => step(next)}
        >
          →
        </button>
      </fieldset>
      {children}
    </div>
  );
}

/** The index in a link if it is plain digits, which lets a step start before the last one's result is in. */
export const plainIndex = (text: string | undefined): number | undefined =>
  text && /^\d{1,7}$/.test(text) ? Number(text) : undefined;

/** The neighbours of an index from 0 to `last`. */
export function around(
  index: number | undefined,
  last: number,
): { previous?: number; next?: number } {
  if (index === undefined) return { next: 0 };
  return {
    previous: index > 0 ? Math.min(index - 1, last) : undefined,
    next: index < last ? index + 1 : undefined,
  };
}
