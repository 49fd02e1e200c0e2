import type { ThueMethod } from "#types";

/** How a list of solutions was proved complete, as the start of a sentence. */
export const METHODS: Record<ThueMethod, string> = {
  congruence: "By a congruence",
  factors: "By the factors of the form",
  reduction: "By reducing quadratic forms",
  search: "By a finite search",
  liouville: "By Liouville’s bound and convergents",
  hypergeometric: "By the hypergeometric method, in Voutier’s form, and convergents",
  units: "By units, linear forms in logarithms and convergents",
};
