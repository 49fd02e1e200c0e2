import type { ThueSolutions } from "#types";

/** The problem in plain text, as its statement has it. `reading` writes F = ±m as an inequality. */
export const subjectOf = ({ reading, listsNegatives }: ThueSolutions): string =>
  listsNegatives ? reading.replace(/^.*\|(.*)\| <= (\d+)$/, "$1 = +-$2") : reading;
