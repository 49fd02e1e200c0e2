import { call, checkFile } from "#core";
import type { OnProgress } from "./signatures.js";

/** JSON has no BigInt, and no way to write NaN that is not the same as leaving a value out. */
function plain(_key: string, value: unknown): unknown {
  if (typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value))) return String(value);
  return typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\ufffd") : value;
}

/** Calls the core by name, and throws its refusals as errors with a `field`. */
export function invoke(name: string, argument: unknown, onProgress?: OnProgress): unknown {
  const file = name === "checkCertificate" && (argument as { certificate?: unknown } | undefined)?.certificate;
  const bytes = file instanceof ArrayBuffer ? new Uint8Array(file) : file;
  try {
    if (bytes instanceof Uint8Array) return JSON.parse(checkFile(bytes, onProgress));
    return JSON.parse(call(name, JSON.stringify(argument ?? {}, plain), onProgress));
  } catch (thrown) {
    if (typeof thrown !== "string") throw thrown;
    const { message, field, suggestion } = JSON.parse(thrown);
    throw Object.assign(new Error(message), { field, suggestion });
  }
}
