import { plotSize, type Size } from "./scene.js";

/** A generous mean width of a character in a saved chart, whose viewer picks the typeface. */
const CHARACTER_PIXELS = 7;

/** A sentence as lines that fit under a saved chart. They break at spaces where there are some. */
export function wrapped(sentence: string, size: Size): string[] {
  const most = Math.floor(plotSize(size).width / CHARACTER_PIXELS);
  return sentence.match(new RegExp(`\\S.{0,${most - 1}}(?= |$)|\\S{${most}}`, "gu")) ?? [];
}
