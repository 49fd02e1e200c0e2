// Runs before the page, which an old browser may not even parse, and names what the browser lacks.
import { cannotStart } from "./fatal.js";

/** A module with one function, which makes a SIMD vector and returns an externref. */
const PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 111, 3, 2, 1, 0, 10, 11, 1, 9, 0, 65, 0, 253, 15,
  26, 208, 111, 11,
];

/** The newest features that the page cannot do without. A browser that has them has all the older ones that it uses. */
const NEEDS: [name: string, isThere: () => unknown][] = [
  ["WebAssembly with SIMD and reference types", () => WebAssembly.validate(new Uint8Array(PROBE))],
  ["Web Workers", () => Worker],
  ["DecompressionStream", () => DecompressionStream],
  ["Array.prototype.toSpliced", () => [].toSpliced],
  ["Array.prototype.findLast", () => [].findLast],
  ["Object.hasOwn", () => Object.hasOwn],
  ["ResizeObserver", () => ResizeObserver],
  ["the dialog element", () => HTMLDialogElement],
  ["color-mix() in CSS", () => CSS.supports("color", "color-mix(in srgb, red, red)")],
];

function isMissing(isThere: () => unknown): boolean {
  try {
    return !isThere();
  } catch {
    return true;
  }
}

const missing = NEEDS.filter(([, isThere]) => isMissing(isThere)).map(([name]) => name);
if (typeof WebAssembly === "undefined")
  cannotStart(
    "It computes with WebAssembly, which is turned off in this browser. Turn it on for this page: enhanced-security and lockdown modes turn it off.",
  );
else if (missing.length > 0)
  cannotStart(
    `This browser lacks ${missing.join(", ")}. The page needs Chrome or Edge 111, Firefox 115 or Safari 16.4, or a later one.`,
  );
