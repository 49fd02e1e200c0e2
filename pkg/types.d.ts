/* tslint:disable */
/* eslint-disable */

/**
 * "proved" is the default proved pair, and { logD } the proved pair at that log 𝒟. "explicit" is Lemma 3's pair where
 * it has one, and otherwise the default proved one.
 */
export type ProvedInput = "proved" | "explicit" | { logD: RealInput };

export type ConstantsChoice = ConstantsInput | ProvedInput;

/** A certificate, its JSON text, or a file's bytes. */
export type CertificateInput = Certificate | string | Uint8Array | ArrayBuffer;

/** Two numbers, the smaller first. */
export type RangeInput = readonly [number, number];



/** An integer as input: typed text, a BigInt or a safe Number. */
export type IntegerInput = string | bigint | number;

/** An integer that counts or indexes something. */
export type CountInput = IntegerInput;

/** A rational as input: typed text such as "4.6" or "23/5", or a Number. */
export type RealInput = string | number | bigint;

/** [x, y] stands for (x + y√t)/2. */
export type PairInput = readonly [IntegerInput, IntegerInput];

/** Typed text such as "x^3 - 2". */
export type PolynomialInput = string;


/**
 * A best constant in the form (x + y√d)/z.
 */
export interface ClosedForm {
    /**
     * In TeX, with long integers shortened.
     */
    tex: string;
    /**
     * In full, as text that a typed number and PARI/GP both take.
     */
    text: string;
    /**
     * The inequality with it, in TeX. It is strict only where c* is not attained.
     */
    inequality: string;
}

/**
 * A binary form F(x, y).
 */
export type FormInput = { kind: "quartic"; t: IntegerInput } | { kind: "binomial"; n: CountInput; a: IntegerInput; b: IntegerInput };

/**
 * A certificate's inequality, with long integers shortened.
 */
export interface CertificateStatement {
    /**
     * The words before the inequality, with `$…$` around mathematics.
     */
    lead: string;
    /**
     * The inequality in TeX.
     */
    inequality: string;
    /**
     * Conditions in TeX that define the symbols in it.
     */
    definitions: string[];
}

/**
 * A family's constants, and its first convergents as doubles for the chart.
 */
export interface FamilyTrack {
    n: number;
    k: number;
    status: Status;
    /**
     * Every k for this n.
     */
    choices: number[];
    tanSquared: Real;
    tanSquaredTex: string;
    /**
     * θ as the paper writes it.
     */
    thetaTex: string;
    /**
     * deg α − 1 for nearly all members.
     */
    liouville: number;
    /**
     * n/(8 − n) in lowest terms, the limit of κ along the convergents, for n < 8.
     */
    limit: [number, number] | null;
    quotients: Int[];
    log10B: number[];
    kappa: (number | null)[];
    closedKappa: (number | null)[];
    constants: ConstantsInUse;
    /**
     * With proved constants: κ with the paper's, which are Lemma 3's or else Chudnovsky's limit.
     */
    paperKappa: (number | null)[] | null;
}

/**
 * A fraction p/q in lowest terms with q > 0.
 */
export interface Fraction {
    /**
     * The numerator.
     */
    p: Int;
    /**
     * The denominator.
     */
    q: Int;
}

/**
 * A measure as it is displayed. Long integers in its TeX are shortened.
 */
export interface Statement {
    /**
     * A decimal strictly above κ + 1, or for Liouville's bound the degree.
     */
    exponent: string | null;
    /**
     * A decimal that is at least c.
     */
    c: string | null;
    /**
     * α, in TeX.
     */
    symbol: string;
    /**
     * Equations in TeX that define the letters in `symbol`.
     */
    definitions: string[];
    /**
     * The words before the inequality, with `$…$` around mathematics.
     */
    lead: string;
    /**
     * The inequality in TeX, if there is one.
     */
    inequality: string | null;
    /**
     * The theorem and constants used, with `$…$` around mathematics.
     */
    grounds: string;
    /**
     * A sentence that says so, if the exponent is no smaller than Liouville's.
     */
    caution: string | null;
    /**
     * 𝒩_{d,n} in TeX.
     */
    gain: string;
}

/**
 * A number to measure, expand or sharpen. A [`Pair`](crate::Pair) (x, y) stands for
 * (x + y√t)/2.
 */
export type NumberInput = { kind: "member"; n: CountInput; k: CountInput; b: IntegerInput } | { kind: "root"; n: CountInput; t: IntegerInput; z: IntegerInput } | { kind: "quadratic"; m: CountInput; n: CountInput; t: IntegerInput; eta: PairInput; beta: PairInput; gamma: PairInput; sign: Sign } | { kind: "radical"; m: CountInput; n: CountInput; a: IntegerInput; b?: IntegerInput } | { kind: "radical"; m: CountInput; n: CountInput; t: IntegerInput; a: PairInput; b: PairInput } | { kind: "nthRoot"; n: CountInput; a: IntegerInput; b?: IntegerInput } | { kind: "polynomial"; polynomial: PolynomialInput; index: CountInput } | { kind: "typed"; text: string; index?: CountInput };

/**
 * A partial quotient and its index, counted from a₀.
 */
export interface Quotient {
    /**
     * Its index.
     */
    index: number;
    /**
     * Its value.
     */
    value: Int;
}

/**
 * A proved pair.
 */
export interface CurvePoint {
    /**
     * log 𝒟, exactly.
     */
    logD: string;
    /**
     * 𝒞, exactly.
     */
    C: string;
    /**
     * log₁₀ 𝒞 as a double, for a chart.
     */
    log10C: number;
    /**
     * The r that needs it.
     */
    worstR: number;
}

/**
 * A ratio a/b near tan²θ, and the measure that it gives.
 */
export interface Member {
    /**
     * The family's n.
     */
    n: number;
    /**
     * The family's k.
     */
    k: number;
    /**
     * The integer nearest b·tan²θ. For convergent 0, the integer below.
     */
    a: Int;
    /**
     * The denominator.
     */
    b: Int;
    /**
     * a = a₁·a₂². For a = 0 they are 0 and 1.
     */
    a1: Int;
    /**
     * The square root of the square part found.
     */
    a2: Int;
    /**
     * Whether a₁ is proved squarefree. E, Q and κ are the same either way.
     */
    squarefree: boolean;
    /**
     * Whether a and b are coprime.
     */
    coprime: boolean;
    /**
     * a − b·tan²θ.
     */
    epsilon: Real;
    /**
     * Theorem 1's measure. `None` where a and b share a factor, a = 0, or η/σ(η) = −1.
     */
    measure: Measure | null;
    /**
     * `false` where a/b is so far from tan²θ that z selects another root of F. The measure is then
     * that root's.
     */
    ownRoot: boolean;
    /**
     * The closed form of Theorem 3 or 4, where b is in its range and it gives a measure.
     */
    closedForm: ClosedMeasure | null;
    /**
     * The least b that the closed form covers, for n = 4 and 5.
     */
    closedFormFrom: number | null;
    /**
     * The closed form's 𝒩 in TeX, for n = 4 and 5 and coprime a and b.
     */
    closedFormGain: string | null;
    /**
     * For coprime a and b: 0 if a·b is even, 1 if a ≡ b modulo 4, else 2.
     */
    band: number | null;
    /**
     * The index of a/b among the convergents of tan²θ, if it is one.
     */
    index: number | null;
    /**
     * Its partial quotient, if it is a convergent.
     */
    quotient: Int | null;
    /**
     * `index`, or else the index of the first convergent whose denominator is at least b.
     */
    nextIndex: number;
}

/**
 * A real number, as two decimals that provably hold it and differ by less than 10⁻²⁶ of its size.
 */
export interface Real {
    /**
     * A lower bound, such as `1.49077…e0` with 30 digits, or `0`.
     */
    lo: string;
    /**
     * An upper bound in the same form.
     */
    hi: string;
}

/**
 * A real root of a form.
 */
export interface FormRoot {
    /**
     * The root, in the form that every function takes.
     */
    number: NumberInput;
    /**
     * Its value.
     */
    value: Real;
    /**
     * Its degree.
     */
    degree: number;
}

/**
 * A root of F_{n,t} with a measure.
 */
export interface Found {
    /**
     * The polynomial's n.
     */
    n: number;
    /**
     * The polynomial's t.
     */
    t: Int;
    /**
     * The positive integer that selects the root.
     */
    z: Int;
    /**
     * κ/(deg α − 1).
     */
    ratio: Real;
    /**
     * The same rounded up at 12 decimals. Near misses are ordered by this, and then by n, |t| and
     * z.
     */
    rank: string;
    /**
     * Its measure.
     */
    measure: Measure;
    /**
     * n, t, z, the degree, κ rounded up, the status and whether it beats Liouville, as a line of
     * CSV.
     */
    csvRow: string;
    /**
     * n, t, z, α, the degree, κ rounded up and the status, as a row of a LaTeX table.
     */
    latexRow: string;
}

/**
 * A 𝒞_{m,n} and log 𝒟_{m,n} that hold for every r and d, with the figures of their proof. They are
 * for one m, whereas the paper's 𝒞ₙ and 𝒟ₙ are for every m at once.
 */
export interface ProvedConstants {
    /**
     * The m that they hold for: the one given, or n less it if that is smaller.
     */
    m: number;
    /**
     * The n that they hold for.
     */
    n: number;
    /**
     * 𝒞, exactly. It has three significant digits.
     */
    C: string;
    /**
     * log₁₀ 𝒞.
     */
    log10C: Real;
    /**
     * log 𝒟, exactly.
     */
    logD: string;
    /**
     * The least log 𝒟 that is attempted for this n.
     */
    leastLogD: string;
    /**
     * Chudnovsky's limit, below which no log 𝒟 is valid.
     */
    limit: Real;
    /**
     * The r with the greatest bound on what it needs.
     */
    worstR: number;
    /**
     * A d at which that r needs most.
     */
    worstD: Int;
    /**
     * The bound X of the sieve.
     */
    sieve: number;
    /**
     * Every r up to this one was bounded by itself.
     */
    lastSmallR: number;
    /**
     * The blocks that cover the r from there to `tail_from`.
     */
    blocks: number;
    /**
     * From this r on, the published bound on primes is enough.
     */
    tailFrom: Int;
    /**
     * All that the proof takes on trust.
     */
    restsOn: string;
    /**
     * What the same run proves for this log 𝒟 and for larger ones, ascending.
     */
    curve: CurvePoint[];
    /**
     * The words before the inequality, with `$…$` around mathematics.
     */
    lead: string;
    /**
     * The inequality in TeX.
     */
    inequality: string;
    /**
     * The proof, as sentences with `$…$` around mathematics.
     */
    steps: string[];
    /**
     * The statement and proof as a passage for a paper.
     */
    latex: string;
    /**
     * A PARI/GP script that proves them from scratch.
     */
    gp: string;
}

/**
 * An irrationality measure |α − p/q| > 1/(c·|q|^(κ+1)), or the values that show why there is none.
 */
export interface Measure {
    /**
     * What the result rests on.
     */
    status: Status;
    /**
     * The number, in the form that every function takes.
     */
    number: NumberInput;
    /**
     * α, if it is real.
     */
    alpha: Real | null;
    /**
     * The argument of α, if α is not real. Then |α| = 1.
     */
    argument: Real | null;
    /**
     * The degree of α over the field of p and q, where it is proved.
     */
    degree: number | null;
    /**
     * The rate at which |q_r·α − p_r| falls. This and the theorem's other values are those of
     * `route.base`, if any.
     */
    E: Real;
    /**
     * The rate at which q_r grows.
     */
    Q: Real;
    /**
     * If E > 1: log Q/log E, unless `route` changes it.
     */
    kappa: Real | null;
    /**
     * log₁₀ c, if the status is explicit or assumed.
     */
    log10c: Real | null;
    /**
     * Whether κ < deg α − 1. `false` with no measure, and `None` where the degree is not proved.
     */
    beatsLiouville: boolean | null;
    /**
     * 1 or 2. For Liouville's bound it is 0, and so are E, Q, m, n and log 𝒟.
     */
    theorem: number;
    /**
     * The m of the theorem's number. With proved constants and m above n/2, the theorem is applied
     * at n − m.
     */
    m: number;
    /**
     * The n at which the theorem is applied.
     */
    n: number;
    /**
     * Theorem 1's u₁.
     */
    u1: Int | null;
    /**
     * Theorem 1's u₂.
     */
    u2: Int | null;
    /**
     * Theorem 1's g₁.
     */
    g1: Int | null;
    /**
     * Theorem 1's g₂.
     */
    g2: Int | null;
    /**
     * Theorem 1's g₃.
     */
    g3: Int | null;
    /**
     * The theorem's d, if it is a rational integer.
     */
    d: Int | null;
    /**
     * The logarithm of the 𝒟 in use.
     */
    logD: Real;
    /**
     * The constants in use.
     */
    constants: ConstantsInUse;
    /**
     * With proved constants: what the paper's give the same input.
     */
    byPaper: PaperMeasure | null;
    /**
     * Whether supplied constants are known to be false, so that the statement is not proved.
     */
    refuted: boolean;
    /**
     * The least r at which they fail, if it was found. A log 𝒟 below Chudnovsky's limit is refuted
     * even if not.
     */
    refutedAt: number | null;
    /**
     * For a root of F, how it was selected.
     */
    root: RootFacts | null;
    /**
     * For an n-th root, the scaling found.
     */
    scaling: Scaling | null;
    /**
     * For a number that names no theorem, how it was reached.
     */
    route: Route | null;
    /**
     * Whether a common factor of the given a and b was cancelled.
     */
    reduced: boolean;
    /**
     * The theorem's hypotheses on the input.
     */
    hypotheses: Hypothesis[];
    /**
     * The result, rounded so that it is true as written.
     */
    statement: Statement;
    /**
     * A passage for a paper.
     */
    latex: string;
    /**
     * A PARI/GP script that recomputes the result.
     */
    gp: string;
}

/**
 * Each function's argument and result.
 */
export interface PageSignatures {
    convergentRows: [ConvergentRowsArguments, ConvergentRow[]];
    workingB: [WorkingBArguments, WorkingB | null];
    familyTrack: [FamilyTrackArguments, FamilyTrack];
    familyCsv: [FamilyCsvArguments, string];
    judgeConstants: [JudgeConstantsArguments, Judgement | null];
    hypotheses: [HypothesesArguments, Hypothesis[]];
    rootsOfF: [RootsOfFArguments, RootsOfF];
    proposeZ: [ProposeZArguments, Int | null];
    approximantTable: [ApproximantTableArguments, ApproximantTable];
    constantsTrial: [ConstantsTrialArguments, ConstantsTrial];
    numberFacts: [NumberFactsArguments, NumberFacts];
    tableRow: [TableRowArguments, TableRow | null];
    curve: [CurveArguments, Curve | null];
    numbersLatex: [NumbersLatexArguments, string];
    searchLatex: [SearchLatexArguments, string];
    isEquation: [IsEquationArguments, boolean];
    ownConvergent: [OwnConvergentArguments, OwnConvergent];
    sharpeningRange: [SharpeningRangeArguments, SharpeningRange];
    searchRange: [SearchRangeArguments, SearchRange];
}

/**
 * Each function's argument and result.
 */
export interface Signatures {
    measure: [MeasureArguments, Measure];
    identify: [IdentifyArguments, Identity];
    bestMeasure: [BestMeasureArguments, Measure];
    familyMember: [FamilyMemberArguments, Member];
    convergent: [ConvergentArguments, Member];
    scanFamily: [ScanFamilyArguments, Scan];
    provedConstants: [ProvedConstantsArguments, ProvedConstants];
    bestRadical: [BestRadicalArguments, BestRadical];
    approximant: [ApproximantArguments, Fraction];
    denominator: [DenominatorArguments, Denominator];
    continuedFraction: [ContinuedFractionArguments, ContinuedFraction];
    sharpen: [SharpenArguments, Sharpening];
    finiteRange: [FiniteRangeArguments, FiniteRange];
    checkCertificate: [CheckCertificateArguments, Verdict];
    search: [SearchArguments, Search];
    solveThue: [SolveThueArguments, ThueSolutions];
}

/**
 * How a constant stands to the best one, the infimum of q^exponent·|α − p/q|.
 */
export type Attainment = "attained" | "approached" | "unknown";

/**
 * How a list of solutions was proved complete.
 */
export type ThueMethod = "congruence" | "factors" | "reduction" | "search" | "liouville" | "hypergeometric" | "units";

/**
 * How a root of F_{n,t} was selected.
 */
export interface RootFacts {
    /**
     * The polynomial's t.
     */
    t: Int;
    /**
     * The integer that selects the root.
     */
    z: Int;
    /**
     * The ℓ of Lemma 2.
     */
    ell: number;
    /**
     * The pair (t/s², z/s), whose root is α/s, where it has a smaller κ or a larger E.
     */
    better: NumberInput | null;
    /**
     * That s, whether or not the pair is better. It is 1 for a pair that is reduced already.
     */
    scale: Int;
}

/**
 * How many b in a range pass each test. Every count is exact.
 */
export interface Counts {
    /**
     * a and b are coprime.
     */
    coprime: number;
    /**
     * a is not 0 as well, so that b gives a member. This leaves out at most b = 1.
     */
    members: number;
    /**
     * E > 1 as well.
     */
    measured: number;
    /**
     * κ < deg α − 1 as well.
     */
    beatsLiouville: number;
}

/**
 * Lengths are in CSS pixels, and colours are `#rrggbb`.
 */
export interface Chart {
    width: number;
    height: number;
    /**
     * Top, right, bottom and left, around the plotting area.
     */
    margin: [number, number, number, number];
    /**
     * Device pixels to a CSS pixel, so that thin lines fall on whole ones.
     */
    pixelRatio: number;
    paper: string;
    ink: string;
    muted: string;
    x: Axis;
    y: Axis;
    series: Series[];
    shade: Shade | null;
    rings: [number, number][];
    /**
     * Lines of text to put under the chart with a legend. With `None` there is no legend.
     */
    caption: string[] | null;
}

/**
 * One hypothesis of a theorem, checked against the input.
 */
export interface Hypothesis {
    /**
     * What the theorem asks for.
     */
    condition: string;
    /**
     * The argument to change if it fails.
     */
    field: string;
    /**
     * Whether the input meets it.
     */
    met: boolean;
    /**
     * Why it fails, if it does.
     */
    failure: string | null;
}

/**
 * One member for each pixel that has any, as parallel lists. The doubles place pixels and prove
 * nothing.
 */
export interface Cloud {
    /**
     * row·columns + column, with row 0 at the least κ.
     */
    cell: number[];
    /**
     * b less the first b of the scan.
     */
    offset: number[];
    /**
     * κ, roughly.
     */
    kappa: number[];
    /**
     * The parity class, as in [`Member::band`](crate::Member::band).
     */
    band: number[];
}

/**
 * The claim |α − p/q| > constant/|q|^exponent, with all that a checker needs to prove it.
 * Serialise it as JSON.
 */
export interface Certificate {
    format: string;
    version: number;
    number: Record<string, unknown>;
    constants: { status: "explicit" | "proved" | "assumed" | "none"; C: string; logD: string };
    exponent: string;
    constant: string;
    ceiling: string;
    attainedAt: { p: string; q: string };
    quotients: string;
}

/**
 * The denominator of X_{m,n,r}, and what can be cancelled from it at 1 − √d·x.
 */
export interface Denominator {
    /**
     * D_{m,n,r}.
     */
    value: Int;
    /**
     * The largest N_{d,m,n,r}.
     */
    numerator: Int;
    /**
     * The divisor of N that Lemma 6 gives.
     */
    lemma6Divisor: Int;
    /**
     * 𝒩_{d,n} in TeX.
     */
    gain: string;
    /**
     * X_{m,n,r} in TeX, with its middle terms left out when it is long.
     */
    polynomial: string;
    /**
     * X, D and N, for a paper.
     */
    latex: string;
    /**
     * A PARI/GP script that recomputes D from the coefficients.
     */
    gp: string;
}

/**
 * The inequality |α − p/q| > constant/|q|^exponent that a rejected certificate claims.
 */
export interface Claimed {
    /**
     * α.
     */
    number: NumberInput;
    /**
     * The exponent.
     */
    exponent: string;
    /**
     * The constant.
     */
    constant: string;
    /**
     * The claim in TeX.
     */
    statement: CertificateStatement;
}

/**
 * The part of a certificate's proof at which it fails.
 */
export type CheckStep = "reading" | "quotients" | "measure" | "convergents" | "reach" | "ceiling" | "constants";

/**
 * The pixels of a chart: x is the range of log₁₀ b, and y the range of κ.
 */
export interface GridInput {
    x: RangeInput;
    y: RangeInput;
    columns: CountInput;
    rows: CountInput;
    closedForm?: boolean | null;
}

/**
 * The proof of what is claimed for a list of solutions. Sentences have `$…$` around their
 * mathematics.
 */
export interface ThueReport {
    /**
     * The result in a sentence.
     */
    statement: string;
    /**
     * The steps of the proof.
     */
    steps: string[];
    /**
     * Every y up to this one was searched directly. It is 0 where the search went by sectors.
     */
    searchedTo: number;
    /**
     * The statement, solutions and proof as a passage for a paper.
     */
    latex: string;
    /**
     * A PARI/GP script that solves it from scratch and compares.
     */
    gp: string;
    /**
     * x, y, F and the status. An inequality has one of each pair ±(x, y), and a column that says so.
     */
    csv: string;
}

/**
 * The quotients from index `start` on repeat every `length`.
 */
export interface Period {
    /**
     * The least index from which they repeat.
     */
    start: number;
    /**
     * The least period.
     */
    length: number;
}

/**
 * The result of [`best_radical`].
 */
export interface BestRadical {
    /**
     * The measure of (a/b)^(1/n) itself.
     */
    measure: Measure;
    /**
     * The radical that it was carried over from.
     */
    scaling: Scaling;
}

/**
 * The result of [`continued_fraction`].
 */
export interface ContinuedFraction {
    /**
     * a₀, a₁, …, all proved.
     */
    quotients: Int[];
    /**
     * Whether the number is rational and these are all of its quotients.
     */
    complete: boolean;
    /**
     * Where `degree` is 2 and a whole period lies within `quotients`.
     */
    period: Period | null;
    /**
     * The first of the largest quotients after a₀.
     */
    largest: Quotient | null;
    /**
     * Each quotient after a₀ that is larger than all before it.
     */
    records: Quotient[];
    /**
     * The number.
     */
    alpha: Real;
    /**
     * The number in TeX, with long integers shortened.
     */
    symbol: string;
    /**
     * A polynomial in TeX that has it as a simple root.
     */
    polynomial: string;
    /**
     * That polynomial's degree, which is at least the number's.
     */
    degree: number;
    /**
     * Pairs (k, −log|α − p_k/q_k|/log q_k) in doubles, thinned for a chart.
     */
    profile: [number, number][];
    /**
     * The first quotients, for a paper.
     */
    latex: string;
    /**
     * A PARI/GP script that expands the number again and compares.
     */
    gp: string;
}

/**
 * The result of [`finite_range`]. It says nothing of q above `max_q`.
 */
export interface FiniteRange {
    /**
     * The end of the range 1 ≤ q ≤ `max_q`.
     */
    maxQ: Int;
    /**
     * The least value of q²·|α − p/q| in the range.
     */
    constant: Real;
    /**
     * A short decimal strictly below it, for which the strict inequality holds in the range.
     */
    roundedDown: string;
    /**
     * A short decimal strictly above it.
     */
    ceiling: string;
    /**
     * Where it is attained.
     */
    attainedAt: Fraction;
    /**
     * The index of that convergent.
     */
    index: number;
    /**
     * The index of the last convergent in the range.
     */
    lastIndex: number;
    /**
     * The words before the inequality, which name the range, with `$…$` around mathematics.
     */
    lead: string;
    /**
     * The inequality in TeX.
     */
    inequality: string;
    /**
     * Equations in TeX that define the letters in it.
     */
    definitions: string[];
    /**
     * A sentence that says that the range is finite.
     */
    caution: string;
    /**
     * A sentence that says where a larger constant fails, with `$…$` around mathematics.
     */
    sharpness: string;
    /**
     * The proof, as sentences with `$…$` around mathematics.
     */
    steps: string[];
    /**
     * The statement and proof as a passage for a paper.
     */
    latex: string;
    /**
     * A PARI/GP script that proves it from scratch.
     */
    gp: string;
}

/**
 * The result of [`identify`].
 */
export interface Identity {
    /**
     * The coefficients, constant term first. They are coprime, and the last is positive.
     */
    minimalPolynomial: Int[];
    /**
     * Its degree.
     */
    degree: number;
    /**
     * The number.
     */
    value: Real;
    /**
     * The minimal polynomial in TeX, with long integers shortened.
     */
    polynomial: string;
    /**
     * For a typed number, how its text was read and what in it was passed over: words with `$…$`
     * around mathematics.
     */
    reading: string | null;
}

/**
 * The result of [`scan_family`].
 */
export interface Scan {
    /**
     * Exact counts over the whole range.
     */
    counts: Counts;
    /**
     * Theorem 1's points.
     */
    points: Cloud;
    /**
     * The closed form's points, if the grid asks for them.
     */
    closedPoints: Cloud;
}

/**
 * The result of [`search`].
 */
export interface Search {
    /**
     * Those with κ < deg α − 1, by n, then |t|, then z. Each ratio z²/|t| appears once for each n.
     */
    improvements: Found[];
    /**
     * The 100 others with the smallest `ratio`, smallest first.
     */
    nearMisses: Found[];
}

/**
 * The result of [`sharpen`](crate::sharpen).
 */
export interface Sharpening {
    /**
     * c*, the infimum of q^exponent·|α − p/q|. Where `attainment` is unknown, it is
     * `rounded_down`.
     */
    constant: Real;
    /**
     * Whether c* is attained, and whether it is known. Above κ + 1 it is always attained.
     */
    attainment: Attainment;
    /**
     * c* exactly, for a quadratic irrational at the exponent 2 whose period was found.
     */
    closedForm: ClosedForm | null;
    /**
     * Where c* is attained, if it is. In any case the inequality fails there with `ceiling`.
     */
    attainedAt: Fraction;
    /**
     * The exponent, exactly.
     */
    exponent: string;
    /**
     * A short decimal strictly below c*, for which the strict inequality holds.
     */
    roundedDown: string;
    /**
     * A short decimal strictly above c*.
     */
    ceiling: string;
    /**
     * The measure that was sharpened. The result has the same status.
     */
    measure: Measure;
    /**
     * The index of the last partial quotient in the proof.
     */
    lastIndex: number;
    /**
     * The first of the largest of those quotients after a₀.
     */
    largest: Quotient;
    /**
     * An integer above log₁₀ Q₀.
     */
    reachDigits: number;
    /**
     * The words before the inequality, with `$…$` around mathematics.
     */
    lead: string;
    /**
     * The inequality in TeX.
     */
    inequality: string;
    /**
     * A sentence that says so, unless the exponent is 2 or is known to be below Liouville's.
     */
    caution: string | null;
    /**
     * How near the constant is to the best, in words with `$…$` around mathematics.
     */
    sharpness: string;
    /**
     * The proof, as sentences with `$…$` around mathematics.
     */
    steps: string[];
    /**
     * What [`check_certificate`](crate::check_certificate) verifies.
     */
    certificate: Certificate;
    /**
     * The statement and proof as a passage for a paper.
     */
    latex: string;
    /**
     * A PARI/GP script that proves it from scratch.
     */
    gp: string;
}

/**
 * The result of [`solve_thue`](crate::solve_thue) and [`solve_equation`](crate::solve_equation).
 */
export interface ThueSolutions {
    /**
     * The solutions found, by y and then x: both signs for an equation, and one of each pair ±(x,
     * y) for an inequality.
     */
    found: [Int, Int][];
    /**
     * F at each of them.
     */
    foundValues: Int[];
    /**
     * Whether the problem is F = ±m. Then `found` has one of each pair ±(x, y), and the statement
     * and the exports list both.
     */
    listsNegatives: boolean;
    /**
     * Whether there is proved to be no other.
     */
    complete: boolean;
    /**
     * If not: `found` has every solution with |y| ≤ 10 to this power. `None` if the form was too
     * large to search.
     */
    searchedDigits: number | null;
    /**
     * `found`, if it is complete. For a named form it has only one of each pair ±(x, y).
     */
    solutions: [Int, Int][] | null;
    /**
     * F at each solution.
     */
    values: Int[] | null;
    /**
     * Explicit or assumed for a complete list, and otherwise none.
     */
    status: Status;
    /**
     * How the list was proved complete.
     */
    method: ThueMethod | null;
    /**
     * The published theorems that this proof takes on trust. An elementary one has none.
     */
    restsOn: string[];
    /**
     * Why the list is not proved complete.
     */
    obstacle: Unreached | null;
    /**
     * The same in a sentence.
     */
    reason: string | null;
    /**
     * What may finish the list, in a sentence or two.
     */
    nextStep: string | null;
    /**
     * The PARI/GP command that those sentences speak of, if any.
     */
    gpCall: string | null;
    /**
     * The factor of the right side that is in the way, if one is.
     */
    unfactored: Int | null;
    /**
     * The digits of the field's discriminant, if they are too many for a proof by units.
     */
    fieldDigits: number | null;
    /**
     * A measure that was used, or for a named form the best one found.
     */
    measure: Measure | null;
    /**
     * The inequality or equation in TeX.
     */
    problem: string;
    /**
     * The same as text in x and y, with its denominators cleared.
     */
    equation: string;
    /**
     * The same as text in the unknowns that were typed.
     */
    reading: string;
    /**
     * The same, but with |F| = m written as the equation F = ±m, as the statement has it.
     */
    subject: string;
    /**
     * What stood around the typed equation and was passed over, such as its label.
     */
    passedOver: string[];
    /**
     * The unknowns in TeX, in the order of each pair.
     */
    unknowns: [string, string];
    /**
     * The real roots of F(x, 1), ascending, where the argument used them.
     */
    roots: FormRoot[];
    /**
     * The proof and the exports, for a complete list.
     */
    proof: ThueReport | null;
    /**
     * The same for a list that is proved only as far as `searched_digits`.
     */
    partial: ThueReport | null;
}

/**
 * The sign in α's numerator and denominator.
 */
export type Sign = "+" | "-";

/**
 * The verdict on a certificate.
 */
export interface Verdict {
    /**
     * Whether every claim in it is proved, given what `trusts` names.
     */
    valid: boolean;
    /**
     * Why it is not valid.
     */
    reason: string | null;
    /**
     * The step at which it fails.
     */
    step: CheckStep | null;
    /**
     * The index of the quotient or convergent at which it fails, where there is one.
     */
    index: number | null;
    /**
     * For a readable one that is not valid: what it claims, none of which is vouched for.
     */
    claimed: Claimed | null;
    /**
     * For a valid one: explicit, or assumed if its constants are its own word.
     */
    status: Status | null;
    /**
     * For a valid one: all that the checker took on trust, and which code it shares with the
     * prover.
     */
    trusts: string | null;
    /**
     * For a valid one: what it proves.
     */
    claim: CheckedClaim | null;
}

/**
 * The way from a theorem to a number that names none.
 */
export interface Route {
    /**
     * Where it starts.
     */
    kind: RouteKind;
    /**
     * The number that the measure is carried over from, unless it is Liouville's.
     */
    base: NumberInput | null;
    /**
     * The k of a k-th root on the way, or 1.
     */
    rootOrder: number;
    /**
     * The argument, as sentences with `$…$` around mathematics.
     */
    steps: string[];
}

/**
 * The 𝒞 and log 𝒟 of a result, exactly.
 */
export interface ConstantsInUse {
    /**
     * Where they come from.
     */
    source: ConstantsSource;
    /**
     * 𝒞, if there is one.
     */
    C: string | null;
    /**
     * log 𝒟, if there is a 𝒞.
     */
    logD: string | null;
    /**
     * Whether Lemma 3 has true constants for this m and n.
     */
    inLemma3: boolean;
}

/**
 * Tints the chart to the right of `from`.
 */
export interface Shade {
    from: number;
    label: string;
}

/**
 * What a result rests on, and so what may be said.
 */
export type Status = "explicit" | "asymptotic" | "assumed" | "none";

/**
 * What a valid certificate proves, and what the checker derived on the way.
 */
export interface CheckedClaim {
    /**
     * The number that was checked, in the certificate's keys. One of kind `algebraic` is given as
     * typed.
     */
    number: NumberInput;
    /**
     * The certificate's `constants`, likewise.
     */
    constants: { status: "explicit" | "proved" | "assumed" | "none"; C: string; logD: string };
    /**
     * The exponent.
     */
    exponent: string;
    /**
     * A constant for which the inequality holds.
     */
    constant: string;
    /**
     * A constant for which it fails.
     */
    ceiling: string;
    /**
     * The checker's upper bound on κ.
     */
    kappa: string;
    /**
     * The checker's upper bound on log₁₀ c.
     */
    log10c: string;
    /**
     * How many partial quotients it verified.
     */
    quotients: number;
    /**
     * What is proved, in TeX.
     */
    statement: CertificateStatement;
    /**
     * A sentence where the exponent is no smaller than Liouville's, or is not known to be.
     */
    caution: string | null;
}

/**
 * What to search.
 */
export interface SearchRange {
    /**
     * The least n, from 4.
     */
    fromN: number;
    /**
     * The greatest n.
     */
    toN: number;
    /**
     * The greatest |t| in step (i).
     */
    maxT: number;
    /**
     * How many convergents of each tan²θ step (ii) takes.
     */
    convergents: number;
}

/**
 * Where a [`Route`] starts.
 */
export type RouteKind = "radical" | "twoPowers" | "tangent" | "liouville";

/**
 * Where constants come from.
 */
export type ConstantsSource = "lemma3" | "proved" | "assumed" | "limit" | "none";

/**
 * Why a list of solutions is not proved complete.
 */
export type Unreached = "reducible" | "noMeasure" | "weakMeasure" | "asymptotic" | "tooFar" | "unfactored" | "probablePrime";

/**
 * `count` points, whose x and y alternate in the chart's data. A NaN breaks a line.
 */
export interface Series {
    /**
     * For the legend. Empty to stay out of it.
     */
    name: string;
    colour: string;
    opacity: number;
    marker: Marker | null;
    /**
     * A marker's radius.
     */
    size: number;
    hollow: boolean;
    line: Line | null;
    /**
     * The line's thickness.
     */
    weight: number;
    /**
     * Whether the points are the corners of a region to tint.
     */
    filled: boolean;
    /**
     * Written at the right end of the line.
     */
    label: string | null;
    labelBelow: boolean;
    count: number;
}

/**
 * α = (u/v)·θ, or (u/v)/θ when `inverted`, for θ = (a/b)^(m/n).
 */
export interface Scaling {
    m: number;
    n: number;
    a: Int;
    b: Int;
    u: Int;
    v: Int;
    inverted: boolean;
    /**
     * The equation, in TeX.
     */
    tex: string;
}

/**
 * κ and c by Theorem 3 or 4.
 */
export interface ClosedMeasure {
    /**
     * The closed form's κ.
     */
    kappa: Real;
    /**
     * log₁₀ of the closed form's c.
     */
    log10c: Real;
}

/**
 * κ and c with Lemma 3's constants, or κ alone with Chudnovsky's limit where the lemma has none.
 */
export interface PaperMeasure {
    /**
     * κ, if E > 1.
     */
    kappa: Real | null;
    /**
     * log₁₀ c, if there is one.
     */
    log10c: Real | null;
}

/**
 * 𝒞 and log 𝒟 from the literature. Results that rest on them have status "assumed".
 */
export interface ConstantsInput {
    C: RealInput;
    logD: RealInput;
}

/** An integer of any size in a result, as decimal text. */
export type Int = string;

export interface ApproximantArguments {
    number: NumberInput;
    r: CountInput;
}

export interface ApproximantRow {
    r: number;
    p: Int;
    q: Int;
    /**
     * q·α − p.
     */
    distance: Real;
    isConvergent: boolean;
    log10Q: number;
    log10Distance: number;
}

export interface ApproximantTable {
    /**
     * Without any r that has q = 0.
     */
    rows: ApproximantRow[];
    /**
     * log₁₀ Q and log₁₀ E, for the chart's slopes.
     */
    log10Q: number;
    log10E: number;
}

export interface ApproximantTableArguments {
    number: NumberInput;
    last: CountInput;
    constants?: ConstantsChoice | null;
}

export interface Axis {
    min: number;
    max: number;
    label: string;
    scale: AxisScale;
}

export interface BestMeasureArguments {
    number: NumberInput;
}

export interface BestRadicalArguments {
    n: CountInput;
    a: IntegerInput;
    b?: IntegerInput | null;
    constants?: ConstantsChoice | null;
}

export interface CheckCertificateArguments {
    certificate: CertificateInput;
}

export interface ConstantsTrial {
    /**
     * For r = 0, 1, …: the logarithm of the inequality's left side times 𝒩^r, as a double.
     */
    lnGrowth: number[];
    limit: Real;
    /**
     * The constants on trial: the user's, or else Lemma 3's as printed, which are for m < n/2.
     * With neither, 𝒟 is Chudnovsky's limit.
     */
    tried: TriedConstants | null;
    /**
     * The r that needs the largest 𝒞, and that 𝒞.
     */
    worstR: number;
    worstNeed: Real;
    firstFailure: number | null;
}

export interface ConstantsTrialArguments {
    m: CountInput;
    n: CountInput;
    upTo: CountInput;
    d?: IntegerInput | null;
    constants?: ConstantsChoice | null;
}

export interface ContinuedFractionArguments {
    number: NumberInput;
    upTo: CountInput;
}

export interface ConvergentArguments {
    n: CountInput;
    k: CountInput;
    index: CountInput;
    constants?: ProvedInput | null;
}

export interface ConvergentRow {
    index: number;
    quotient: Int;
    a: Int;
    b: Int;
    kappa: Real | null;
    beatsLiouville: boolean;
}

export interface ConvergentRowsArguments {
    n: CountInput;
    k: CountInput;
    from: CountInput;
    to: CountInput;
    constants?: ProvedInput | null;
}

export interface Curve {
    /**
     * x and y in turn, with NaN between branches.
     */
    branches: number[];
    /**
     * For an inequality from 0, the outline of its region.
     */
    region: number[];
    /**
     * A far point of each real asymptote.
     */
    asymptotes: [number, number][];
    /**
     * The typical sizes of x and y on the curve.
     */
    extent: [number, number];
}

export interface CurveArguments {
    equation: string;
}

export interface DenominatorArguments {
    m: CountInput;
    n: CountInput;
    r: CountInput;
    d?: IntegerInput | null;
}

export interface FamilyCsvArguments {
    n: CountInput;
    k: CountInput;
    indices: CountInput[];
    b: IntegerInput[];
    constants?: ProvedInput | null;
}

export interface FamilyMemberArguments {
    n: CountInput;
    k: CountInput;
    b: IntegerInput;
    constants?: ProvedInput | null;
}

export interface FamilyTrackArguments {
    n: CountInput;
    count: CountInput;
    k?: CountInput | null;
    constants?: ProvedInput | null;
}

export interface FiniteRangeArguments {
    number: NumberInput;
    maxQ?: IntegerInput | null;
}

export interface HypothesesArguments {
    number: NumberInput;
}

export interface IdentifyArguments {
    number: NumberInput;
}

export interface IsEquationArguments {
    text: string;
}

export interface JudgeConstantsArguments {
    m: CountInput;
    n: CountInput;
    constants?: ConstantsChoice | null;
}

export interface Judgement {
    /**
     * `None` where neither a proof nor a refutation was found.
     */
    valid: boolean | null;
    /**
     * The words that name the pair and its m, with `$…$` around their mathematics.
     */
    subject: string;
    /**
     * The rest of the sentence.
     */
    predicate: string;
    supplied: boolean;
    /**
     * Whether m > n/2, so that the proved constants are those of n − m.
     */
    isAboveHalf: boolean;
    /**
     * The pair as doubles, for the chart of the proved pairs: log 𝒟 and log₁₀ 𝒞. `None` if those
     * are for another m.
     */
    point: [number, number] | null;
}

export interface MeasureArguments {
    number: NumberInput;
    constants?: ConstantsChoice | null;
}

export interface NumberFacts {
    identity: Identity;
    /**
     * The real roots to choose from, ascending, and this number's place among them.
     */
    roots: Real[];
    index: number;
    /**
     * The typed text that takes such a place as its `index`.
     */
    rootsOf: string;
    /**
     * The minimal polynomial as a form, in plain text and in TeX, if a Thue equation can have it.
     */
    form: [string, string] | null;
}

export interface NumberFactsArguments {
    number: NumberInput;
}

export interface NumbersLatexArguments {
    caption: string;
    rows: string[];
}

export interface OwnConvergent {
    index: number;
    quotient: Int;
    p: Int;
    q: Int;
    /**
     * α − p/q, unless that is 0.
     */
    error: Real | null;
    /**
     * −log|α − p/q|/log q, where that exists.
     */
    exponent: Real | null;
}

export interface OwnConvergentArguments {
    number: NumberInput;
    at: CountInput;
}

export interface ProposeZArguments {
    n: CountInput;
    t: IntegerInput;
    ell: CountInput;
}

export interface ProvedConstantsArguments {
    m: CountInput;
    n: CountInput;
    logD?: RealInput | null;
}

export interface RootOfF {
    ell: number;
    value: Real;
    tex: string;
    /**
     * θ/π, which spaces the roots evenly along a line.
     */
    angle: number;
}

export interface RootsOfF {
    /**
     * F_{n,t} in TeX, unless it is too long.
     */
    polynomial: string | null;
    /**
     * Ascending.
     */
    roots: RootOfF[];
    /**
     * The minimal polynomial of the root with the given ℓ in TeX, unless it is too long.
     */
    minimal: string | null;
}

export interface RootsOfFArguments {
    n: CountInput;
    t: IntegerInput;
    ell?: CountInput | null;
}

export interface ScanFamilyArguments {
    n: CountInput;
    k: CountInput;
    from: IntegerInput;
    to: IntegerInput;
    grid?: GridInput | null;
    constants?: ProvedInput | null;
}

export interface SearchArguments {
    fromN: CountInput;
    toN: CountInput;
    maxT: CountInput;
    convergents: CountInput;
}

export interface SearchLatexArguments {
    orders: string;
    maxT: CountInput;
    convergents: CountInput;
    improvements: string[];
    nearMisses: string[];
}

export interface SearchRangeArguments {
    fromN: CountInput;
    toN: CountInput;
    maxT: CountInput;
    convergents: CountInput;
}

export interface SharpenArguments {
    number: NumberInput;
    exponent: RealInput;
    constants?: ConstantsChoice | null;
}

export interface SharpeningRange {
    /**
     * For a slider, ascending from the smallest exponent in reach.
     */
    stops: Stop[];
    /**
     * A round one that takes a moment.
     */
    suggested: Stop;
    /**
     * Whether that is below Liouville's exponent.
     */
    isWorthQuoting: boolean;
}

export interface SharpeningRangeArguments {
    number: NumberInput;
    constants?: ConstantsChoice | null;
}

export interface SolveThueArguments {
    equation?: string | null;
    form?: FormInput | null;
    bound?: IntegerInput | null;
    equals?: IntegerInput | null;
    searchDigits?: CountInput | null;
    fieldDigits?: CountInput | null;
    constants?: ConstantsChoice | null;
}

export interface Stop {
    exponent: string;
    /**
     * The proved constants that reach it soonest, where the choice is open and some are needed.
     */
    logD: string | null;
}

export interface TableRow {
    /**
     * TeX that names the number.
     */
    name: string;
    degree: number;
    /**
     * The best measure's, rounded up.
     */
    measureExponent: string;
    /**
     * Whether that is below the degree.
     */
    beatsLiouville: boolean;
    /**
     * An exponent below the degree and its best constant, rounded down, if a short continued
     * fraction reaches one.
     */
    sharpened: [string, string] | null;
    csvRow: string;
    latexRow: string;
}

export interface TableRowArguments {
    number: NumberInput;
}

export interface TriedConstants {
    supplied: boolean;
    /**
     * Whether results elsewhere rest on them for this m.
     */
    inUse: boolean;
    /**
     * Whether log 𝒟 is below Chudnovsky's limit, which refutes them whatever the trial finds.
     */
    belowLimit: boolean;
    tex: string;
    lnC: number;
    logD: number;
}

export interface WorkingB {
    b: Int;
    /**
     * `false` if only convergents were tried, so that a nearer b may work too.
     */
    isNearest: boolean;
}

export interface WorkingBArguments {
    n: CountInput;
    k: CountInput;
    b: IntegerInput;
    closedForm?: boolean | null;
    constants?: ProvedInput | null;
}

export type AxisScale = "linear" | "whole" | "log" | "loglog";

export type Line = "solid" | "dashed";

export type Marker = "circle" | "square" | "triangle" | "diamond";


