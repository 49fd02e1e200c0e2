import {
  call,
  checkFile,
  keysOf,
  multipliesRightly,
  __wbg_reset_state as restartCore,
} from "#core";
import { crashError, engineError, inputError } from "./errors.js";
import { type Keys, miscased, plain } from "./plain.js";
import type { OnProgress } from "./signatures.js";

/** Calls under way. There are several when an `onProgress` calls the core itself. */
let depth = 0;
/** Set by a crash, which leaves the core's memory in no known state, until the core is restarted. */
let crash: { cause: unknown } | undefined;
const keysByName = new Map<string, Keys>();

/** Only the outermost call may restart the core. */
function recover(): void {
  if (depth > 0 || !crash) return;
  restartCore();
  crash = undefined;
}

/** Runs `work` in the core. It throws the core's refusal, what `onProgress` threw, or a crash's error. */
function guarded<Result>(work: (listener?: OnProgress) => Result, onProgress?: OnProgress): Result {
  let fromListener: { thrown: unknown } | undefined;
  const listener: OnProgress = (stage, done) => {
    try {
      const answer = onProgress?.(stage, done);
      return crash ? false : answer;
    } catch (thrown) {
      fromListener = { thrown };
      throw thrown;
    }
  };
  // After an overflow there may have been no stack left to restart with.
  recover();
  if (crash) throw crashError(crash.cause);
  depth++;
  try {
    return work(onProgress && listener);
  } catch (thrown) {
    // Nothing is called before the crash is noted, for the same reason.
    const isRefusal = typeof (thrown as { field?: unknown } | undefined)?.field === "string";
    if (!isRefusal && !(fromListener && fromListener.thrown === thrown))
      crash ??= { cause: thrown };
    throw crash ? crashError(crash.cause) : thrown;
  } finally {
    depth--;
    recover();
  }
}

/** A check takes about a thousandth of this. */
const CHECK_EVERY_MS = 500;
let checkedAt = Number.NEGATIVE_INFINITY;
let isEngineSound = true;

/**
 * Throws if the engine has ever multiplied wrongly. An engine compiles busy code a second time, and may go wrong only
 * then, so this is asked again before a result is given out.
 */
export function checkEngine(): void {
  if (isEngineSound && depth === 0 && performance.now() - checkedAt >= CHECK_EVERY_MS) {
    isEngineSound = guarded(multipliesRightly);
    checkedAt = performance.now();
  }
  if (!isEngineSound) throw engineError();
}

function keysFor(name: string): Keys {
  const keys = keysByName.get(name) ?? guarded((): Keys => keysOf(name));
  keysByName.set(name, keys);
  return keys;
}

function bytesOf(file: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(file))
    return new Uint8Array(file.buffer, file.byteOffset, file.byteLength);
  return file instanceof ArrayBuffer ? new Uint8Array(file) : undefined;
}

/** An argument's `onProgress`. `false` is none, as in `verbose && log`. */
export function listenerOf(argument: unknown): OnProgress | undefined {
  const given: { onProgress?: unknown } = Object(argument);
  const { onProgress } = given;
  if (typeof onProgress === "function") return onProgress as OnProgress;
  if (onProgress != null && onProgress !== false)
    throw inputError("onProgress", "onProgress cannot be read. Give a function, or leave it out.");
  const [other] = miscased(given, "onProgress");
  if (other === undefined) return undefined;
  throw inputError(
    "onProgress",
    `There is no key ${other}. Keys keep their case: write onProgress.`,
  );
}

/** Calls the core by name. */
export function invoke(name: string, argument: unknown, onProgress?: OnProgress): unknown {
  checkEngine();
  const bytes = name === "checkCertificate" && bytesOf(Object(argument).certificate);
  const given = bytes || plain(argument, keysFor(name));
  const result = guarded(
    (listener) => (bytes ? checkFile(bytes, listener) : call(name, given, listener)),
    onProgress,
  );
  checkEngine();
  return result;
}
