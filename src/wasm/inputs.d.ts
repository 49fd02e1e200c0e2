/** An integer of any size in a result, as decimal text. */
export type Int = string;

/** An integer as input: typed text, a BigInt or a safe Number. */
export type IntegerInput = string | bigint | number;

/** A rational as input: typed text such as "4.6" or "23/5", or a Number. */
export type RealInput = string | number | bigint;

/** [x, y] stands for (x + y√t)/2. */
export type PairInput = readonly [IntegerInput, IntegerInput];

export type NumberInput =
  | { kind: "member"; n: IntegerInput; k: IntegerInput; b: IntegerInput }
  | { kind: "root"; n: IntegerInput; t: IntegerInput; z: IntegerInput }
  | {
      kind: "quadratic";
      m: IntegerInput;
      n: IntegerInput;
      t: IntegerInput;
      eta: PairInput;
      beta: PairInput;
      gamma: PairInput;
      sign: "+" | "-";
    }
  | { kind: "radical"; m: IntegerInput; n: IntegerInput; a: IntegerInput; b?: IntegerInput }
  | { kind: "radical"; m: IntegerInput; n: IntegerInput; t: IntegerInput; a: PairInput; b: PairInput }
  | { kind: "nthRoot"; n: IntegerInput; a: IntegerInput; b?: IntegerInput }
  | { kind: "polynomial"; polynomial: string; index: IntegerInput };

/** 𝒞 and log 𝒟 from the literature. Results that rest on them have status "assumed". */
export interface ConstantsInput {
  C: RealInput;
  logD: RealInput;
}

export type FormInput =
  { kind: "quartic"; t: IntegerInput } | { kind: "binomial"; n: IntegerInput; a: IntegerInput; b: IntegerInput };

/** The pixels of a chart: x is the range of log₁₀ b, and y the range of κ. */
export interface GridInput {
  x: readonly [number, number];
  y: readonly [number, number];
  columns: number;
  rows: number;
  closedForm?: boolean;
}
