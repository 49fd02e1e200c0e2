import type { PublicFunction } from "./signatures.js";
export type { Attainment, BestRadical, Certificate, ClosedForm, ConstantsChoice, ConstantsInput, ContinuedFraction, Denominator, FiniteRange, FormInput, Fraction, Identity, IntegerInput, Measure, Member, NumberInput, PairInput, ProvedConstants, ProvedInput, Real, RealInput, Scan, Search, Sharpening, Status, ThueMethod, ThueSolutions, Verdict, } from "./types.js";
export type { GridInput, InputError, OnProgress } from "./signatures.js";
/**
 * Loads the WebAssembly core. Await it once before any other call; further calls do nothing. It rejects on an engine
 * that multiplies wrongly.
 */
export declare function init(): Promise<void>;
/** The measure that Theorem 1 or 2 gives a number. */
export declare const measure: PublicFunction<"measure">;
/** The minimal polynomial and the value of a real number, exactly. */
export declare const identify: PublicFunction<"identify">;
/** The strongest explicit measure found with the default proved constants, or Liouville's. */
export declare const bestMeasure: PublicFunction<"bestMeasure">;
/** The member of the family (n, k) with denominator b. */
export declare const familyMember: PublicFunction<"familyMember">;
/** The member that a convergent of tan²θ gives. */
export declare const convergent: PublicFunction<"convergent">;
/** Exact counts by Theorem 1 over a range of b, and points for a chart. */
export declare const scanFamily: PublicFunction<"scanFamily">;
/** The measure of (a/b)^(1/n), through the best rational scaling found. */
export declare const bestRadical: PublicFunction<"bestRadical">;
/** Thue's r-th approximant, in lowest terms. */
export declare const approximant: PublicFunction<"approximant">;
/** The denominator of the hypergeometric polynomial X_{m,n,r}. */
export declare const denominator: PublicFunction<"denominator">;
/** A 𝒞_{m,n} that is proved for this one m and every r and d, at a given log 𝒟 or the default one. */
export declare const provedConstants: PublicFunction<"provedConstants">;
/** Proved partial quotients of a real number. */
export declare const continuedFraction: PublicFunction<"continuedFraction">;
/** The best possible constant for an exponent above κ + 1, or a good one for the degree, with a certificate. */
export declare const sharpen: PublicFunction<"sharpen">;
/** The best constant at the exponent 2 for 1 ≤ q ≤ maxQ only, which is 10¹⁰⁰⁰ if left out. */
export declare const finiteRange: PublicFunction<"finiteRange">;
/** Checks a certificate, given as an object, as JSON text or as a file's bytes. */
export declare const checkCertificate: PublicFunction<"checkCertificate">;
/** The paper's search for improvements on Liouville's exponent. */
export declare const search: PublicFunction<"search">;
/** The solutions of a Thue equation or inequality: all of them, or all up to a stated size. */
export declare const solveThue: PublicFunction<"solveThue">;
