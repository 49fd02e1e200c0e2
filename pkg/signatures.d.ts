import type * as T from "./types.js";
/** Hears how far long work has come. Returning `false` cancels it, and the call throws. */
export type OnProgress = (stage: string, done: number) => unknown;
/** What a function throws on bad input, on input past a limit, or when it cannot go on. */
export interface InputError extends Error {
    /**
     * The argument at fault, by its innermost key. Empty after a cancellation, `memory` or `stack`
     * when that ran out, `internal` after a fault in this package, and `engine` where WebAssembly
     * itself multiplies wrongly.
     */
    field: string;
    /** A value of that argument that would be accepted, where one is worth offering. */
    suggestion: string | null;
    /** Whether the input is a sound question that this package does not answer, and not a slip. */
    outOfReach: boolean;
    /** A number, as typed text, whose continued fraction bears on such a question. */
    seeNumber: string | null;
}
/**
 * `Shape`, for keys that take more than they did in an earlier release. What is written to them is
 * checked against `Shape`. What is read from them is `any`, the one type that suits programs written
 * against either release.
 */
type Widened<Shape, Key extends keyof Shape> = Shape & {
    [Name in keyof Pick<Shape, Key>]: any;
};
/** The pixels of a chart: x is the range of log₁₀ b, and y the range of κ. */
export type GridInput = Widened<T.GridInput, "columns" | "rows" | "closedForm">;
interface WidenedArguments {
    measure: Widened<T.MeasureArguments, "constants">;
    scanFamily: Omit<T.ScanFamilyArguments, "grid"> & {
        grid?: GridInput | null;
    };
    bestRadical: Widened<T.BestRadicalArguments, "b" | "constants">;
    denominator: Widened<T.DenominatorArguments, "d">;
    sharpen: Widened<T.SharpenArguments, "constants">;
    solveThue: Widened<T.SolveThueArguments, "form" | "bound" | "equals" | "constants">;
}
/** Each public function's argument and result. */
export type Signatures = {
    [Name in keyof T.Signatures]: [
        Name extends keyof WidenedArguments ? WidenedArguments[Name] : T.Signatures[Name][0],
        T.Signatures[Name][1]
    ];
};
export type PublicFunction<Name extends keyof Signatures> = (argument: Signatures[Name][0] & {
    onProgress?: OnProgress;
}) => Signatures[Name][1];
export {};
