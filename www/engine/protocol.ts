import type * as T from "#types";
import type { Signatures } from "../package/signatures.js";

type Whole = T.IntegerInput;
type InFamily = { n: Whole; k: Whole };
type OfNumber = Signatures["measure"][0];

/** A continued fraction whose quotients are one text, which crosses between threads without stalling the page. */
export interface PackedFraction extends Omit<T.ContinuedFraction, "quotients"> {
  text: string;
  /** Where each quotient starts in `text`, and one more entry for the end. */
  starts: Uint32Array;
}

export interface SearchRange {
  fromN: number;
  toN: number;
  maxT: number;
  convergents: number;
}

/** The public functions, and those that only the page uses. */
export interface Calls extends Signatures {
  convergentRows: [InFamily & { from: number; to: number }, T.ConvergentRow[]];
  workingB: [InFamily & { b: Whole; closedForm: boolean }, T.WorkingB | null];
  familyTrack: [{ n: Whole; k?: Whole; count: number }, T.FamilyTrack];
  familyCsv: [InFamily & { indices: number[]; b: number[] }, string];
  hypotheses: [OfNumber, T.Hypothesis[]];
  rootsOfF: [{ n: Whole; t: Whole; ell?: number }, T.RootsOfF];
  proposeZ: [{ n: Whole; t: Whole; ell: number }, T.Int | null];
  approximantTable: [OfNumber & { last: Whole }, T.ApproximantTable];
  constantsTrial: [{ m: Whole; n: Whole; d: Whole; upTo: Whole; constants?: T.ConstantsInput }, T.ConstantsTrial];
  polynomialRoots: [{ polynomial: string }, T.Real[]];
  packedFraction: [Signatures["continuedFraction"][0], PackedFraction];
  ownConvergent: [OfNumber & { at: Whole }, T.OwnConvergent];
  sharpeningRange: [OfNumber, T.SharpeningRange];
  searchRange: [Signatures["search"][0], SearchRange];
}

export type CallName = keyof Calls;

export interface Refusal {
  field: string;
  message: string;
  suggestion?: string | null;
}

export interface Progress {
  stage: string;
  done: number;
}

export type Request = { module: WebAssembly.Module } | { name: CallName; argument: unknown };

/** `spent` asks for the worker to be replaced: it crashed, or it holds memory that wasm cannot give back. */
export type Reply = { progress: Progress } | ({ spent: boolean } & ({ result: unknown } | { refusal: Refusal }));
