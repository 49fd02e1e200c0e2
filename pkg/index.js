// www/package/index.ts
import load from "./core.js";

// www/package/invoke.ts
import {
  call,
  checkFile,
  keysOf,
  multipliesRightly,
  __wbg_reset_state as restartCore
} from "./core.js";

// www/package/errors.ts
function inputError(field, message, options) {
  const fields = { field, suggestion: null, outOfReach: false, seeNumber: null };
  return Object.assign(new Error(message, options), fields);
}
var engineError = () => inputError(
  "engine",
  "A test multiplication with WebAssembly SIMD came out wrong, so no result here could be trusted. Some releases of Safari 16 have such a fault. Update the browser or runtime, or use another."
);
function crashError(cause) {
  const text = cause instanceof Error ? cause.message : String(cause);
  const isTrap = cause instanceof WebAssembly.RuntimeError;
  const crashed = (field, reason) => inputError(field, `${reason} The next call starts afresh.`, { cause });
  if (/^(Maximum call stack|too much recursion)/.test(text) || isTrap && /out of bounds/i.test(text))
    return crashed("stack", "The computation stopped, as it was nested too deeply for the stack.");
  if (isTrap && /unreachable/i.test(text) || cause instanceof RangeError)
    return crashed("memory", "The computation stopped for lack of memory. Ask for less.");
  return crashed(
    "internal",
    `The computation stopped on a fault in thue-explorer itself, not in the input (${text.replace(/\s+/g, " ")}).`
  );
}

// www/package/plain.ts
var LONGEST_LIST = 1e7;
var UNREADABLE = [];
function unwrapped(given) {
  const toJSON = given.toJSON;
  if (typeof toJSON === "function") return toJSON.call(given) ?? UNREADABLE;
  const boxed = [String, Number, Boolean, BigInt].some((type) => given instanceof type);
  return boxed ? given.valueOf() : given;
}
function miscased(object, key) {
  return Object.keys(object).filter(
    (other) => other !== key && other.toLowerCase() === key.toLowerCase() && Reflect.get(object, other) != null
  );
}
function plainObject(object, keys) {
  const copy = {};
  for (const [key, inner] of Object.entries(keys)) {
    copy[key] = plain(Reflect.get(object, key), inner, key);
    if (copy[key] === null) for (const other of miscased(object, key)) copy[other] = UNREADABLE;
  }
  return copy;
}
function plain(given, keys, field = "arguments", inList = false) {
  if (given == null) return null;
  const value = unwrapped(given);
  switch (typeof value) {
    case "bigint":
      return `${value}`;
    case "number":
      return Number.isFinite(value) ? value : `${value}`;
    case "string":
    case "boolean":
      return value;
    case "object":
      if (!Array.isArray(value)) return plainObject(value, keys);
      if (inList) return UNREADABLE;
      if (value.length > LONGEST_LIST) throw inputError(field, `${field} is too long a list.`);
      return Array.from(value, (item) => plain(item, keys, field, true));
    default:
      return UNREADABLE;
  }
}

// www/package/invoke.ts
var depth = 0;
var crash;
var keysByName = /* @__PURE__ */ new Map();
function recover() {
  if (depth > 0 || !crash) return;
  restartCore();
  crash = void 0;
}
function guarded(work, onProgress) {
  let fromListener;
  const listener = (stage, done) => {
    try {
      const answer = onProgress?.(stage, done);
      return crash ? false : answer;
    } catch (thrown) {
      fromListener = { thrown };
      throw thrown;
    }
  };
  recover();
  if (crash) throw crashError(crash.cause);
  depth++;
  try {
    return work(onProgress && listener);
  } catch (thrown) {
    const isRefusal = typeof thrown?.field === "string";
    if (!isRefusal && !(fromListener && fromListener.thrown === thrown))
      crash ??= { cause: thrown };
    throw crash ? crashError(crash.cause) : thrown;
  } finally {
    depth--;
    recover();
  }
}
var CHECK_EVERY_MS = 500;
var checkedAt = Number.NEGATIVE_INFINITY;
var isEngineSound = true;
function checkEngine() {
  if (isEngineSound && depth === 0 && performance.now() - checkedAt >= CHECK_EVERY_MS) {
    isEngineSound = guarded(multipliesRightly);
    checkedAt = performance.now();
  }
  if (!isEngineSound) throw engineError();
}
function keysFor(name) {
  const keys = keysByName.get(name) ?? guarded(() => keysOf(name));
  keysByName.set(name, keys);
  return keys;
}
function bytesOf(file) {
  if (ArrayBuffer.isView(file))
    return new Uint8Array(file.buffer, file.byteOffset, file.byteLength);
  return file instanceof ArrayBuffer ? new Uint8Array(file) : void 0;
}
function listenerOf(argument) {
  const given = Object(argument);
  const { onProgress } = given;
  if (typeof onProgress === "function") return onProgress;
  if (onProgress != null && onProgress !== false)
    throw inputError("onProgress", "onProgress cannot be read. Give a function, or leave it out.");
  const [other] = miscased(given, "onProgress");
  if (other === void 0) return void 0;
  throw inputError(
    "onProgress",
    `There is no key ${other}. Keys keep their case: write onProgress.`
  );
}
function invoke(name, argument, onProgress) {
  checkEngine();
  const bytes = name === "checkCertificate" && bytesOf(Object(argument).certificate);
  const given = bytes || plain(argument, keysFor(name));
  const result = guarded(
    (listener) => bytes ? checkFile(bytes, listener) : call(name, given, listener),
    onProgress
  );
  checkEngine();
  return result;
}

// www/package/index.ts
var loading;
var ready = false;
async function read(url) {
  if (url.protocol !== "file:") return (await fetch(url)).arrayBuffer();
  const files = "node:fs/promises";
  return (await import(
    /* @vite-ignore */
    /* webpackIgnore: true */
    files
  )).readFile(url);
}
function init() {
  loading ??= read(new URL("./core.wasm", import.meta.url)).then((bytes) => load({ module_or_path: bytes })).then(checkEngine).then(
    () => {
      ready = true;
    },
    (error) => {
      loading = void 0;
      throw error;
    }
  );
  return loading;
}
function named(name) {
  return (argument) => {
    if (!ready) throw new Error(`Call and await init() before ${name}().`);
    return invoke(name, argument, listenerOf(argument));
  };
}
var measure = named("measure");
var identify = named("identify");
var bestMeasure = named("bestMeasure");
var familyMember = named("familyMember");
var convergent = named("convergent");
var scanFamily = named("scanFamily");
var bestRadical = named("bestRadical");
var approximant = named("approximant");
var denominator = named("denominator");
var provedConstants = named("provedConstants");
var continuedFraction = named("continuedFraction");
var sharpen = named("sharpen");
var finiteRange = named("finiteRange");
var checkCertificate = named("checkCertificate");
var search = named("search");
var solveThue = named("solveThue");
export {
  approximant,
  bestMeasure,
  bestRadical,
  checkCertificate,
  continuedFraction,
  convergent,
  denominator,
  familyMember,
  finiteRange,
  identify,
  init,
  measure,
  provedConstants,
  scanFamily,
  search,
  sharpen,
  solveThue
};
