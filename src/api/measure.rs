//! `measure` and `best_radical`.

use super::number::Number;
use super::{Int, log10, optional_real, real};
use crate::arith::decimal::{Decimal, Real};
use crate::arith::prelude::*;
use crate::export::claim::{Claim, Status};
use crate::export::tex::{self, Style};
use crate::export::{gp, latex};
use crate::hypergeometric::audit::audit;
use crate::hypergeometric::constants::{Basis, Constants, Gain};
use crate::measure::{
    Subject,
    hypothesis::Hypothesis,
    root::{self, excess_scale},
};
use crate::{Error, Progress, Result, limits};

/// An irrationality measure |α − p/q| > 1/(c·|q|^(κ+1)), or the values that show why there is none.
#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Measure {
    /// What the result rests on.
    pub status: Status,
    /// The number, in the form that every function takes.
    #[cfg_attr(feature = "wasm", tsify(type = "NumberInput"))]
    pub number: Number,
    /// α, if it is real.
    pub alpha: Option<Real>,
    /// The argument of α, if α is not real. Then |α| = 1.
    pub argument: Option<Real>,
    /// The degree of α over the field of p and q, where it is proved.
    pub degree: Option<usize>,
    /// The rate at which |q_r·α − p_r| falls.
    #[serde(rename = "E")]
    pub e: Real,
    /// The rate at which q_r grows.
    #[serde(rename = "Q")]
    pub q: Real,
    /// log Q/log E, if E > 1.
    pub kappa: Option<Real>,
    /// log₁₀ c, if the status is explicit or assumed.
    pub log10c: Option<Real>,
    /// Whether κ < deg α − 1. `false` with no measure, and `None` where the degree is not proved.
    pub beats_liouville: Option<bool>,
    /// 1 or 2.
    pub theorem: usize,
    /// The m at which the theorem is applied.
    pub m: usize,
    /// The n at which the theorem is applied.
    pub n: usize,
    /// Theorem 1's u₁.
    pub u1: Option<Int>,
    /// Theorem 1's u₂.
    pub u2: Option<Int>,
    /// Theorem 1's g₁.
    pub g1: Option<Int>,
    /// Theorem 1's g₂.
    pub g2: Option<Int>,
    /// Theorem 1's g₃.
    pub g3: Option<Int>,
    /// The theorem's d, if it is a rational integer.
    pub d: Option<Int>,
    /// The logarithm of the 𝒟 in use.
    pub log_d: Real,
    /// The least r at which supplied constants fail, if one of the first 1,000 does.
    pub refuted_at: Option<usize>,
    /// For a root of F, how it was selected.
    pub root: Option<RootFacts>,
    /// For an n-th root, the scaling found.
    pub scaling: Option<Scaling>,
    /// Whether a common factor of the given a and b was cancelled.
    pub reduced: bool,
    /// The theorem's hypotheses on the input.
    pub hypotheses: Vec<Hypothesis>,
    /// The result, rounded so that it is true as written.
    pub statement: Statement,
    /// A passage for a paper.
    pub latex: String,
    /// A PARI/GP script that recomputes the result.
    pub gp: String,
}

/// A measure as it is displayed. Long integers in its TeX are shortened.
#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Statement {
    /// A decimal strictly above κ + 1.
    pub exponent: Option<String>,
    /// A decimal that is at least c.
    pub c: Option<String>,
    /// α, in TeX.
    pub symbol: String,
    /// Equations in TeX that define the letters in `symbol`.
    pub definitions: Vec<String>,
    /// The words before the inequality, with `$…$` around mathematics.
    pub lead: String,
    /// The inequality in TeX, if there is one.
    pub inequality: Option<String>,
    /// The theorem and constants used, with `$…$` around mathematics.
    pub grounds: String,
    /// 𝒩_{d,n} in TeX.
    pub gain: String,
}

/// How a root of F_{n,t} was selected.
#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RootFacts {
    /// The polynomial's t.
    pub t: Int,
    /// The integer that selects the root.
    pub z: Int,
    /// The ℓ of Lemma 2.
    pub ell: usize,
    /// The pair (t/s², z/s), whose root is α/s, where it has a smaller κ or a larger E.
    #[cfg_attr(feature = "wasm", tsify(type = "NumberInput | null"))]
    pub better: Option<Number>,
    /// That s, or 1.
    pub scale: Int,
}

/// α = (u/v)·θ, or (u/v)/θ when `inverted`, for θ = (a/b)^(m/n).
#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
#[allow(missing_docs, reason = "the fields are the letters above")]
pub struct Scaling {
    pub m: usize,
    pub n: usize,
    pub a: Int,
    pub b: Int,
    pub u: Int,
    pub v: Int,
    pub inverted: bool,
    /// The equation, in TeX.
    pub tex: String,
}

/// The result of [`best_radical`].
#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct BestRadical {
    /// The measure of (a/b)^(1/n) itself.
    pub measure: Measure,
    /// The radical that it was carried over from.
    pub scaling: Scaling,
}

/// The measure that Theorem 1 or 2 gives a number, with Lemma 3's constants, Chudnovsky's limit or `constants`.
///
/// ```
/// use thue_explorer::{Number, Status, Unwatched, measure};
/// let found = measure(&Number::Root { n: 7, t: (-19).into(), z: 19.into() }, None, &Unwatched)?;
/// assert_eq!((found.status, found.beats_liouville), (Status::Explicit, Some(true)));
/// assert_eq!(found.statement.exponent.as_deref(), Some("4.59411"));
/// # Ok::<(), thue_explorer::Error>(())
/// ```
pub fn measure(number: &Number, constants: Option<&Constants>, progress: &dyn Progress) -> Result<Measure> {
    report(&claim(number, constants, progress)?, number.clone())
}

/// The measure of (a/b)^(1/n), through the best rational scaling that a search of fixed effort finds.
///
/// ```
/// use thue_explorer::{Unwatched, best_radical};
/// let found = best_radical(3, &2.into(), &1.into(), None, &Unwatched)?;
/// assert_eq!(format!("{}/{}", found.scaling.a, found.scaling.b), "128/125");
/// # Ok::<(), thue_explorer::Error>(())
/// ```
pub fn best_radical(
    n: usize,
    a: &IBig,
    b: &IBig,
    constants: Option<&Constants>,
    progress: &dyn Progress,
) -> Result<BestRadical> {
    let measure = measure(&Number::NthRoot { n, a: a.clone(), b: b.clone() }, constants, progress)?;
    Ok(BestRadical { scaling: measure.scaling.clone().expect("an n-th root has a scaling"), measure })
}

pub(super) fn claim(number: &Number, supplied: Option<&Constants>, progress: &dyn Progress) -> Result<Claim> {
    claim_for(number.subject(supplied, progress)?, matches!(number, Number::Member { .. }), supplied, progress)
}

pub(super) fn claim_for(
    subject: Subject,
    is_member: bool,
    supplied: Option<&Constants>,
    progress: &dyn Progress,
) -> Result<Claim> {
    let (order, mut refuted_at) = (subject.order(), None);
    let basis = Basis::new(order, supplied);
    if supplied.is_some() {
        // Constants are meant to serve every d, so for a long d the part made of n's primes is a fair trial.
        let d = subject.d().unwrap_or(IBig::ONE);
        let d = if d.bits() <= 256 { d } else { gcd(&d, &int(Gain::period(order.n))) };
        refuted_at = audit(order, &d, &basis, limits::CONSTANTS_TRIED, progress)?.first_failure;
    }
    let (bound, (exponent, c)) = decide(|bits| {
        let bound = subject.bound_at(&basis, bits)?;
        let tight =
            [&bound.e, &bound.q].into_iter().chain(&bound.kappa).chain(&bound.ln_c).all(|value| value.is_tight(96));
        let rounded = tight.then(|| Claim::rounded(&bound))??;
        Some((bound, rounded))
    })?;
    Ok(Claim { subject, basis, bound, exponent, c, refuted_at, is_member })
}

/// Refuses to build a proof on constants that are known to be false.
pub(super) fn unrefuted(claim: &Claim) -> Result<()> {
    let refusal =
        |r| Error::new("C", format!("These constants fail at r = {r}, so they prove nothing. Raise 𝒞 or log 𝒟."));
    claim.refuted_at.map_or(Ok(()), |r| Err(refusal(r)))
}

pub(super) fn report(claim: &Claim, number: Number) -> Result<Measure> {
    let Claim { subject, basis, bound, .. } = claim;
    let (order, theorem, degree) = (subject.order(), subject.theorem_1(), subject.degree());
    let (e, q, kappa, log10c) = decide(|_| {
        let log10c = optional_real(bound.ln_c.as_ref().map(log10).as_ref())?;
        Some((Real::new(&bound.e)?, Real::new(&bound.q)?, optional_real(bound.kappa.as_ref())?, log10c))
    })?;
    let beats = |kappa: &Interval, degree: usize| {
        let below = |kappa: &Interval| kappa.below(&kappa.bits().small(degree - 1));
        decide(|bits| below(kappa).or_else(|| below(&subject.kappa_at(basis, bits)??)))
    };
    let beats_liouville = match &bound.kappa {
        Some(kappa) => degree.map(|degree| beats(kappa, degree)).transpose()?,
        None => Some(false),
    };
    let alpha = decide(|bits| optional_real(subject.alpha(bits).as_ref()))?;
    let argument = match subject {
        Subject::FieldRadical(number) if alpha.is_none() => Some(real(|bits| number.argument(bits))?),
        _ => None,
    };
    let (eta, named) = (theorem.map(|theorem| theorem.eta()), Style::Short.subject(subject, claim.is_member));
    Ok(Measure {
        status: claim.status(),
        alpha,
        argument,
        degree,
        e,
        q,
        kappa,
        log10c,
        beats_liouville,
        theorem: claim.theorem(),
        m: order.m,
        n: order.n,
        u1: eta.as_ref().map(|eta| Int(eta.x.clone())),
        u2: eta.map(|eta| Int(eta.y)),
        g1: theorem.map(|theorem| Int(theorem.g1.clone())),
        g2: theorem.map(|theorem| Int(theorem.g2.clone())),
        g3: theorem.map(|theorem| Int(int(theorem.g3))),
        d: subject.d().map(Int),
        log_d: real(|bits| basis.log_d(bits))?,
        refuted_at: claim.refuted_at,
        root: root_facts(subject),
        scaling: scaling(subject),
        reduced: was_reduced(subject, &number),
        hypotheses: match subject {
            Subject::Root(selected) => root::hypotheses(&selected.theorem.primitive),
            _ => number.hypotheses(),
        },
        statement: Statement {
            exponent: claim.exponent.as_ref().map(Decimal::plain),
            c: claim.c.as_ref().map(Decimal::plain),
            lead: latex::lead(claim, &Style::Short.scope(subject)),
            inequality: tex::measure_bound(claim).map(|bound| tex::distance(&named.symbol, &bound)),
            symbol: named.symbol,
            definitions: named.definitions,
            grounds: latex::grounds(claim, "the paper"),
            gain: tex::gain(&subject.gain()),
        },
        latex: latex::measure(claim),
        gp: gp::measure(claim),
        number,
    })
}

fn root_facts(subject: &Subject) -> Option<RootFacts> {
    let Subject::Root(root) = subject else { return None };
    let (t, z, scale) = (root.t(), &root.z, excess_scale(root.t(), &root.z));
    let better = (!scale.is_one()).then(|| Number::Root { n: root.angle.n, t: t / scale.pow(2), z: z / &scale });
    Some(RootFacts { t: Int(t.clone()), z: Int(z.clone()), ell: root.angle.ell(), better, scale: Int(scale) })
}

fn scaling(subject: &Subject) -> Option<Scaling> {
    let Subject::NthRoot(number) = subject else { return None };
    let [a, b, u, v] =
        [&number.base.a, &number.base.b, &number.scale.u, &number.scale.v].map(|value| Int(value.clone()));
    let (order, inverted) = (number.base.order, number.scale.inverted);
    Some(Scaling { m: order.m, n: order.n, a, b, u, v, inverted, tex: Style::Short.scaling(number) })
}

fn was_reduced(subject: &Subject, number: &Number) -> bool {
    match (subject, number) {
        (Subject::Radical(radical), _) => !radical.cancelled.is_one(),
        (Subject::FieldRadical(radical), _) => radical.cancelled,
        (Subject::NthRoot(root), Number::NthRoot { b, .. }) => root.b != *b,
        _ => false,
    }
}
