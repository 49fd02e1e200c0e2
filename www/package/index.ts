import load from "#core";
import { checkEngine, invoke, listenerOf } from "./invoke.js";
import type { PublicFunction, Signatures } from "./signatures.js";

export type {
  Attainment,
  BestRadical,
  Certificate,
  ClosedForm,
  ConstantsChoice,
  ConstantsInput,
  ContinuedFraction,
  Denominator,
  FiniteRange,
  FormInput,
  Fraction,
  Identity,
  IntegerInput,
  Measure,
  Member,
  NumberInput,
  PairInput,
  ProvedConstants,
  ProvedInput,
  Real,
  RealInput,
  Scan,
  Search,
  Sharpening,
  Status,
  ThueMethod,
  ThueSolutions,
  Verdict,
} from "#types";
export type { GridInput, InputError, OnProgress } from "./signatures.js";

let loading: Promise<void> | undefined;
let ready = false;

async function read(url: URL): Promise<BufferSource> {
  if (url.protocol !== "file:") return (await fetch(url)).arrayBuffer();
  // A name in a variable keeps bundlers for the browser from looking for it.
  const files = "node:fs/promises";
  return (await import(/* @vite-ignore */ /* webpackIgnore: true */ files)).readFile(url);
}

/**
 * Loads the WebAssembly core. Await it once before any other call; further calls do nothing. It rejects on an engine
 * that multiplies wrongly.
 */
export function init(): Promise<void> {
  loading ??= read(new URL("./core.wasm", import.meta.url))
    .then((bytes) => load({ module_or_path: bytes }))
    .then(checkEngine)
    .then(
      () => {
        ready = true;
      },
      (error) => {
        loading = undefined;
        throw error;
      },
    );
  return loading;
}

function named<Name extends keyof Signatures>(name: Name): PublicFunction<Name> {
  return (argument) => {
    if (!ready) throw new Error(`Call and await init() before ${name}().`);
    return invoke(name, argument, listenerOf(argument)) as Signatures[Name][1];
  };
}

/** The measure that Theorem 1 or 2 gives a number. */
export const measure: PublicFunction<"measure"> = named("measure");
/** The minimal polynomial and the value of a real number, exactly. */
export const identify: PublicFunction<"identify"> = named("identify");
/** The strongest explicit measure found with the default proved constants, or Liouville's. */
export const bestMeasure: PublicFunction<"bestMeasure"> = named("bestMeasure");
/** The member of the family (n, k) with denominator b. */
export const familyMember: PublicFunction<"familyMember"> = named("familyMember");
/** The member that a convergent of tan²θ gives. */
export const convergent: PublicFunction<"convergent"> = named("convergent");
/** Exact counts by Theorem 1 over a range of b, and points for a chart. */
export const scanFamily: PublicFunction<"scanFamily"> = named("scanFamily");
/** The measure of (a/b)^(1/n), through the best rational scaling found. */
export const bestRadical: PublicFunction<"bestRadical"> = named("bestRadical");
/** Thue's r-th approximant, in lowest terms. */
export const approximant: PublicFunction<"approximant"> = named("approximant");
/** The denominator of the hypergeometric polynomial X_{m,n,r}. */
export const denominator: PublicFunction<"denominator"> = named("denominator");
/** A 𝒞_{m,n} that is proved for this one m and every r and d, at a given log 𝒟 or the default one. */
export const provedConstants: PublicFunction<"provedConstants"> = named("provedConstants");
/** Proved partial quotients of a real number. */
export const continuedFraction: PublicFunction<"continuedFraction"> = named("continuedFraction");
/** The best possible constant for an exponent above κ + 1, or a good one for the degree, with a certificate. */
export const sharpen: PublicFunction<"sharpen"> = named("sharpen");
/** The best constant at the exponent 2 for 1 ≤ q ≤ maxQ only, which is 10¹⁰⁰⁰ if left out. */
export const finiteRange: PublicFunction<"finiteRange"> = named("finiteRange");
/** Checks a certificate, given as an object, as JSON text or as a file's bytes. */
export const checkCertificate: PublicFunction<"checkCertificate"> = named("checkCertificate");
/** The paper's search for improvements on Liouville's exponent. */
export const search: PublicFunction<"search"> = named("search");
/** The solutions of a Thue equation or inequality: all of them, or all up to a stated size. */
export const solveThue: PublicFunction<"solveThue"> = named("solveThue");
