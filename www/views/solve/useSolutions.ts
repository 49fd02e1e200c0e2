import { useRef } from "preact/hooks";
import type { SolveThueArguments, ThueSolutions } from "#types";
import { type Call, settled, useCall } from "../../engine/useCall.js";

/** How the proof by units stands, while the list that shows is the one from before it. */
export type Units = "running" | "stopped";

/**
 * Asks first without units, which is prompt. If that list is only searched, a second call tries
 * to prove it complete, and the searched list shows as soon as that call proves slow.
 */
export function useSolutions(question: SolveThueArguments): {
  call: Call<ThueSolutions>;
  units?: Units;
} {
  const first = useCall("solveThue", { ...question, fieldDigits: 0 });
  const searched = settled(first);
  const needsUnits = searched !== undefined && searched.searchedDigits !== null;
  const second = useCall("solveThue", needsUnits ? question : null);
  const isInterim = needsUnits && (second.progress ?? second.refusal) !== undefined;

  const shown = useRef<{ answer?: ThueSolutions; units?: Units }>({});
  const answer = needsUnits && !isInterim ? settled(second) : searched;
  if (answer)
    shown.current = {
      answer,
      units: isInterim ? (second.running ? "running" : "stopped") : undefined,
    };
  const { answer: result, units } = shown.current;
  if (needsUnits) return { call: { ...second, result, earlier: undefined, isInterim }, units };
  return {
    call: { ...first, result: first.result && result, earlier: first.earlier && result },
    units: units && "stopped",
  };
}
