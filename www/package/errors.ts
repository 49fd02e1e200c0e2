// The errors that are made in JavaScript. They have the same fields as the core's.
import type { InputError } from "./signatures.js";

export function inputError(field: string, message: string, options?: ErrorOptions): InputError {
  const fields = { field, suggestion: null, outOfReach: false, seeNumber: null };
  return Object.assign(new Error(message, options), fields);
}

/** The fields that name no argument, but the way in which the core crashed. */
export const CRASHES = ["memory", "stack", "internal", "engine"];

export const engineError = (): InputError =>
  inputError(
    "engine",
    "A test multiplication with WebAssembly SIMD came out wrong, so no result here could be trusted. Some releases of Safari 16 have such a fault. Update the browser or runtime, or use another.",
  );

/** What `cause`, which came out of the core and is no refusal, says about why it stopped. */
export function crashError(cause: unknown): InputError {
  const text = cause instanceof Error ? cause.message : String(cause);
  const isTrap = cause instanceof WebAssembly.RuntimeError;
  const crashed = (field: string, reason: string) =>
    inputError(field, `${reason} The next call starts afresh.`, { cause });
  // The engine's stack has one wording in Firefox and another elsewhere. The core's own stack is at
  // the start of its memory, and overflows out of it.
  if (
    /^(Maximum call stack|too much recursion)/.test(text) ||
    (isTrap && /out of bounds/i.test(text))
  )
    return crashed("stack", "The computation stopped, as it was nested too deeply for the stack.");
  // A panic throws an Error, so only a failed allocation aborts. A RangeError is the engine's own
  // lack of room for a string or a list.
  if ((isTrap && /unreachable/i.test(text)) || cause instanceof RangeError)
    return crashed("memory", "The computation stopped for lack of memory. Ask for less.");
  return crashed(
    "internal",
    `The computation stopped on a fault in thue-explorer itself, not in the input (${text.replace(/\s+/g, " ")}).`,
  );
}
