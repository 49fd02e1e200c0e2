import type * as T from "./types.js";
/** Hears how far long work has come. Returning `false` cancels it, and the call throws. */
export type OnProgress = (stage: string, done: number) => unknown;
/** What a function throws on bad input, or on input past a limit. */
export interface InputError extends Error {
    /** The argument at fault, by its innermost key. Empty after a cancellation. */
    field: string;
    /** A value of that argument that would be accepted, where one is worth offering. */
    suggestion: string | null;
}
type Whole = T.IntegerInput;
interface WithConstants {
    constants?: T.ConstantsInput | null;
}
/** Each public function's argument and result. */
export interface Signatures {
    measure: [{
        number: T.NumberInput;
    } & WithConstants, T.Measure];
    familyMember: [{
        n: Whole;
        k: Whole;
        b: Whole;
    }, T.Member];
    convergent: [{
        n: Whole;
        k: Whole;
        index: Whole;
    }, T.Member];
    scanFamily: [{
        n: Whole;
        k: Whole;
        from: Whole;
        to: Whole;
        grid?: T.GridInput;
    }, T.Scan];
    bestRadical: [{
        n: Whole;
        a: Whole;
        b?: Whole;
    } & WithConstants, T.BestRadical];
    approximant: [{
        number: T.NumberInput;
        r: Whole;
    }, T.Fraction];
    denominator: [{
        m: Whole;
        n: Whole;
        r: Whole;
        d?: Whole;
    }, T.Denominator];
    continuedFraction: [{
        number: T.NumberInput;
        upTo: Whole;
    }, T.ContinuedFraction];
    sharpen: [{
        number: T.NumberInput;
        exponent: T.RealInput;
    } & WithConstants, T.Sharpening];
    checkCertificate: [{
        certificate: T.Certificate | string | Uint8Array | ArrayBuffer;
    }, T.Verdict];
    search: [{
        fromN: Whole;
        toN: Whole;
        maxT: Whole;
        convergents: Whole;
    }, T.Search];
    solveThue: [{
        form: T.FormInput;
        bound: Whole;
        equals?: Whole;
    } & WithConstants, T.ThueSolutions];
}
export type PublicFunction<Name extends keyof Signatures> = (argument: Signatures[Name][0] & {
    onProgress?: OnProgress;
}) => Signatures[Name][1];
export {};
