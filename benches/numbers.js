// Minimal polynomials of typed numbers, beside PARI/GP's.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { duration, repeated, table, timed } from "./timing.js";

const GP_RUNS = 3;

/**
 * Each number, and the same as an element of a field that gp is given. `z(n)` is e^(2πi/n).
 * @type {[text: string, element: string][]}
 */
const CASES = [
  ["cos(2pi/41)+cos(4pi/41)", "my(w = z(41)); (w + w^-1 + w^2 + w^-2)/2"],
  ["tan(44*pi/91)^90", "my(w = z(91)^44); (-((w - 1)/(w + 1))^2)^45"],
  ["cos(2pi/101)*cos(4pi/101)", "my(w = z(101)); (w + w^-1)*(w^2 + w^-2)/4"],
  ["exp(2pi*I/41)+exp(-2pi*I/41)", "z(41) + z(41)^-1"],
  ["2^(1/20)+2^(3/20)", "Mod(x + x^3, x^20 - 2)"],
  ["Mod(x^7 + x^2, x^31 - x - 1)", "Mod(x^7 + x^2, x^31 - x - 1)"],
];

/** Each has a degree past the limit. */
const REFUSED = [
  "2^(1/20)+3^(1/20)",
  "sqrt2+sqrt3+sqrt5+sqrt7+sqrt11+sqrt13+sqrt17+sqrt19",
  "sqrt(sqrt2+sqrt3+sqrt5+sqrt7+sqrt11+sqrt13+sqrt17)",
];

/**
 * The mean time, and the coefficients from the constant up.
 * @param {string} element
 * @returns {import("./timing.js").Timed}
 */
function inGp(element) {
  const input = `z(n) = Mod(x, polcyclo(n));
    element() = ${element};
    start = getwalltime(); for(run = 1, ${GP_RUNS}, f = minpoly(element()));
    print(getwalltime() - start, "|", strjoin(Vecrev(f/content(f)), ","))`;
  const printed = execFileSync("gp", ["-q", "-f", "-s", "200M"], { input, encoding: "utf8" });
  const [ms, answer] = printed.trim().split("|");
  return { ms: Number(ms) / GP_RUNS, answer };
}

export async function numbers() {
  const thue = await import("../pkg/index.js");
  await thue.init();
  const row = table("Number", "Degree", "wasm", "gp's `minpoly`, given the field");
  for (const [text, element] of CASES) {
    const identify = () => thue.identify({ number: { kind: "typed", text } }).minimalPolynomial;
    const [own, peer] = [repeated(3, () => timed(identify)), inGp(element)];
    assert.equal(own.answer, peer.answer, text);
    const degree = own.answer.split(",").length - 1;
    row(`\`${text}\``, `${degree}`, duration(own.ms), duration(peer.ms));
  }
  const refusal = table("Past the limit on degrees", "Refused after");
  for (const text of REFUSED) {
    const identify = () => thue.identify({ number: { kind: "typed", text } });
    const { ms } = repeated(3, () => timed(() => assert.throws(identify, { outOfReach: true })));
    refusal(`\`${text}\``, duration(ms));
  }
}
