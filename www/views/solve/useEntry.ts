// The core reads a text with no relation as "… = 0". While it is being typed, that is rarely what is meant.
import { useRef } from "preact/hooks";
import type { SolveThueArguments } from "#types";
import { useCall } from "../../engine/useCall.js";
import { useTyping } from "../../link/typing.js";
import { useSolutions } from "./useSolutions.js";

/** A relation's sign or command, or a call that takes the two sides as arguments. */
const RELATION = /[=<>≤≥≦≧⩽⩾≡]|\\[lg][et]q?(slant)?(?![a-z])|thue|\beq\s*\(/i;

/** The solutions for the link's question. While a text with no relation is being typed, the last answer stays as an earlier one. */
export function useEntry(question: SolveThueArguments, text: string | undefined) {
  const isBare = text !== undefined && !RELATION.test(text.normalize("NFKC"));
  const asked = useRef({ question, text });
  const isHeld = useTyping() && isBare && text !== asked.current.text;
  if (!isHeld) asked.current = { question, text };
  const { call, units } = useSolutions(asked.current.question);
  // A slip in the held text is still pointed out.
  const { refusal } = useCall("solveThue", isHeld ? { ...question, fieldDigits: 0 } : null);
  return {
    call: isHeld ? { ...call, refusal, earlier: call.result ?? call.earlier } : call,
    units,
    isZeroSupplied: isBare && !isHeld && call.result?.equation.endsWith(" = 0") === true,
  };
}
