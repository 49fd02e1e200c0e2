// A program written against the types of the fourth release. It must compile as it stands.
import * as thue from "thue-explorer";

export function advice(): (string | null)[] {
  const { subject, nextStep, gpCall } = thue.solveThue({ equation: "x^37 - 2y^37 = ±1" });
  return [subject, nextStep, gpCall];
}

export function members(): number {
  return thue.scanFamily({ n: 4, k: 1, from: 1, to: 1000 }).counts.members;
}
