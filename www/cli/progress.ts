// Progress on a terminal. No signal is handled anywhere, so Ctrl-C ends even a call that is under way.
import { writeSync } from "node:fs";
import type { OnProgress } from "../package/index.js";

/** Quicker work shows nothing. */
const FIRST_MS = 500;
const EVERY_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

export function withProgress<Result>(work: (onProgress?: OnProgress) => Result): Result {
  const { isTTY, fd, columns } = process.stderr;
  if (!isTTY) return work();
  let [due, isShown] = [performance.now() + FIRST_MS, false];
  try {
    return work((stage, done) => {
      if (performance.now() < due) return;
      [due, isShown] = [performance.now() + EVERY_MS, true];
      const words = `${stage}: ${Math.floor(100 * done)}%`;
      writeSync(fd, CLEAR_LINE + words.slice(0, (columns || 80) - 1));
    });
  } finally {
    if (isShown) writeSync(fd, CLEAR_LINE);
  }
}
