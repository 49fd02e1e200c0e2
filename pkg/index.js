// www/package/index.ts
import load from "./core.js";

// www/package/invoke.ts
import { call, checkFile } from "./core.js";
function plain(_key, value) {
  if (typeof value === "bigint" || typeof value === "number" && !Number.isFinite(value)) return String(value);
  return typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\uFFFD") : value;
}
function invoke(name, argument, onProgress) {
  const file = name === "checkCertificate" && argument?.certificate;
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
  loading ??= read(new URL("./core.wasm", import.meta.url)).then((bytes) => load({ module_or_path: bytes })).then(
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
    return invoke(name, argument, argument?.onProgress);
  };
}
var measure = named("measure");
var familyMember = named("familyMember");
var convergent = named("convergent");
var scanFamily = named("scanFamily");
var bestRadical = named("bestRadical");
var approximant = named("approximant");
var denominator = named("denominator");
var continuedFraction = named("continuedFraction");
var sharpen = named("sharpen");
var checkCertificate = named("checkCertificate");
var search = named("search");
var solveThue = named("solveThue");
export {
  approximant,
  bestRadical,
  checkCertificate,
  continuedFraction,
  convergent,
  denominator,
  familyMember,
  init,
  measure,
  scanFamily,
  search,
  sharpen,
  solveThue
};
