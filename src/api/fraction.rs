//! `continued_fraction`, and single convergents for stepping through it.

use super::number::Number;
use super::{Int, optional_real};
use crate::arith::decimal::{REAL_BITS, Real};
use crate::arith::{isolate::real_roots, polynomial::Polynomial, prelude::*, real_root::RealRoot};
use crate::export::{gp, latex, tex::Style};
use crate::fraction::{Expansion, Growth};
use crate::{Progress, Result, error::require, limits};
use std::cell::RefCell;

/// A profile has every early convergent, and then the best one in each run of this share of the index.
const PROFILE_STEP: usize = 300;

/// A partial quotient and its index, counted from a₀.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Quotient {
    /// Its index.
    pub index: usize,
    /// Its value.
    pub value: Int,
}

/// The result of [`continued_fraction`].
#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ContinuedFraction {
    /// a₀, a₁, …, all proved.
    pub quotients: Vec<Int>,
    /// Whether the number is rational and these are all of its quotients.
    pub complete: bool,
    /// The first of the largest quotients after a₀.
    pub largest: Option<Quotient>,
    /// Each quotient after a₀ that is larger than all before it.
    pub records: Vec<Quotient>,
    /// The number.
    pub alpha: Real,
    /// The number in TeX, with long integers shortened.
    pub symbol: String,
    /// A polynomial in TeX that has it as a simple root.
    pub polynomial: String,
    /// That polynomial's degree, which is at least the number's.
    pub degree: usize,
    /// Pairs (k, −log|α − p_k/q_k|/log q_k) in doubles, thinned for a chart.
    pub profile: Vec<(usize, f32)>,
    /// The first quotients, for a paper.
    pub latex: String,
    /// A PARI/GP script that expands the number again and compares.
    pub gp: String,
}

fn value(root: &mut RealRoot, progress: &dyn Progress) -> Result<Real> {
    let mut more = REAL_BITS as isize;
    loop {
        if let Some(value) = Real::new(&root.interval(Bits::START)) {
            return Ok(value);
        }
        root.refine(root.accuracy() + more, progress)?;
        more *= 2;
    }
}

fn checked_roots(polynomial: &Polynomial, progress: &dyn Progress) -> Result<Vec<RealRoot>> {
    require!(
        (1..=limits::DEGREE).contains(&polynomial.degree()),
        "polynomial",
        "The degree must be from 1 to {}.",
        limits::DEGREE
    );
    let bits = (polynomial.degree() + 1) as u64 * polynomial.height() as u64;
    limits::size("polynomial", "Its coefficients together", bits, limits::POLYNOMIAL_DIGITS + 1000)?;
    let roots = real_roots(polynomial, progress)?;
    require!(!roots.is_empty(), "polynomial", "This polynomial has no real root. Give one that has.");
    Ok(roots)
}

/// How a number is written: on the screen, and in a paper after the words that define it.
struct Names {
    short: String,
    full: String,
    preamble: String,
}

fn resolve(number: &Number, progress: &dyn Progress) -> Result<(RealRoot, Names)> {
    let Number::Polynomial { polynomial, index } = number else {
        let subject = number.subject(None, progress)?;
        let [short, full] =
            [Style::Short, Style::Full].map(|style| style.subject(&subject, matches!(number, Number::Member { .. })));
        let preamble = if full.definitions.is_empty() {
            String::new()
        } else {
            format!("With ${}$,\n", full.definitions.join("$, $"))
        };
        return Ok((subject.real_root()?, Names { short: short.symbol, full: full.symbol, preamble }));
    };
    let mut roots = checked_roots(polynomial, progress)?;
    let count = roots.len();
    require!(
        *index < count,
        "index",
        "The polynomial's distinct real roots number {count}, so index must be from 0 to {}.",
        count - 1
    );
    let preamble = format!(
        "For $\\alpha$ the real root of ${}$ that has {index} distinct real roots below it,\n",
        Style::Full.polynomial(polynomial)
    );
    Ok((roots.swap_remove(*index), Names { short: "\\alpha".into(), full: "\\alpha".into(), preamble }))
}

/// Each quotient after a₀ that is larger than all before it.
pub(super) fn records(quotients: &[IBig]) -> Vec<Quotient> {
    let mut records: Vec<Quotient> = Vec::new();
    for (index, value) in quotients.iter().enumerate().skip(1) {
        if records.last().is_none_or(|record| *value > record.value.0) {
            records.push(Quotient { index, value: Int(value.clone()) });
        }
    }
    records
}

fn profile(quotients: &[IBig], up_to: usize) -> Vec<(usize, f32)> {
    let (mut growth, mut profile, mut run_start) = (Growth::new(), Vec::new(), 1);
    let mut best: Option<(usize, Growth)> = None;
    let last = up_to.min(quotients.len().saturating_sub(2));
    for index in 1..=last {
        growth.push(&quotients[index]);
        if best.as_ref().is_none_or(|(at, _)| quotients[index + 1] > quotients[at + 1]) {
            best = Some((index, growth.clone()));
        }
        if index - run_start >= run_start / PROFILE_STEP || index == last {
            let point = best.take().filter(|(_, growth)| growth.ln_q() > 0.1);
            profile.extend(
                point.map(|(at, growth)| (at, (2.0 + growth.ln_quality(&quotients[at + 1..]) / growth.ln_q()) as f32)),
            );
            run_start = index + 1;
        }
    }
    profile
}

/// The partial quotients a₀ to a_`up_to` of a real number, or all of them for a rational. The cost is that of
/// log(`up_to`) multiplications at the size of the last convergent.
///
/// ```
/// use thue_explorer::{Number, Unwatched, continued_fraction, parse_polynomial};
/// let number = Number::Polynomial { polynomial: parse_polynomial("polynomial", "x^3 = 2")?, index: 0 };
/// let largest = continued_fraction(&number, 40, &Unwatched)?.largest.unwrap();
/// assert_eq!((largest.index, largest.value.to_string().as_str()), (35, "534"));
/// # Ok::<(), thue_explorer::Error>(())
/// ```
pub fn continued_fraction(number: &Number, up_to: usize, progress: &dyn Progress) -> Result<ContinuedFraction> {
    limits::within("upTo", up_to, 0, limits::QUOTIENTS)?;
    let (mut root, names) = resolve(number, progress)?;
    let (alpha, polynomial, degree) =
        (value(&mut root, progress)?, Style::Short.polynomial(root.polynomial()), root.polynomial().degree());
    let mut expansion = Expansion::new(root.clone(), progress)?;
    expansion.reach_count(up_to + 1, "upTo", progress)?;
    let Expansion { mut quotients, finite, .. } = expansion;
    // The last few quotients known say too little about the distance before them.
    let profile = profile(&quotients, up_to.min(quotients.len().saturating_sub(if finite { 0 } else { 6 })));
    let complete = finite && quotients.len() <= up_to + 1;
    quotients.truncate(up_to + 1);
    let (records, gp) = (records(&quotients), gp::continued_fraction(&root, finite, &quotients));
    let (latex, symbol) = (latex::continued_fraction(&names.full, &names.preamble, &quotients, complete), names.short);
    let (largest, quotients) = (records.last().cloned(), quotients.into_iter().map(Int).collect());
    Ok(ContinuedFraction {
        quotients,
        complete,
        largest,
        records,
        alpha,
        symbol,
        polynomial,
        degree,
        profile,
        latex,
        gp,
    })
}

/// The distinct real roots, ascending.
pub fn polynomial_roots(polynomial: &Polynomial, progress: &dyn Progress) -> Result<Vec<Real>> {
    checked_roots(polynomial, progress)?.iter_mut().map(|root| value(root, progress)).collect()
}

#[derive(serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct OwnConvergent {
    index: usize,
    quotient: Int,
    p: Int,
    q: Int,
    /// α − p/q, unless that is 0.
    error: Option<Real>,
    /// −log|α − p/q|/log q, where that exists.
    exponent: Option<Real>,
}

/// One convergent. The last number's expansion is kept, so that stepping does not expand it again.
pub fn own_convergent(number: &Number, index: usize, progress: &dyn Progress) -> Result<OwnConvergent> {
    thread_local! {
        static LAST: RefCell<Option<(Number, Expansion)>> = const { RefCell::new(None) };
    }
    limits::within("at", index, 0, limits::QUOTIENTS)?;
    let mut expansion = match LAST.take() {
        Some((last, expansion)) if last == *number => expansion,
        _ => Expansion::new(resolve(number, progress)?.0, progress)?,
    };
    expansion.reach_count(index + 1, "at", progress)?;
    limits::within("at", index, 0, expansion.quotients.len() - 1)?;
    let (fraction, bits) = (expansion.convergent(index), Bits(192));
    let is_the_number = expansion.finite && index + 1 == expansion.quotients.len();
    let distance =
        (!is_the_number).then(|| expansion.root.distance(&fraction.p, &fraction.q, bits, progress)).transpose()?;
    let error = distance.map(|distance| distance / bits.of(&fraction.q));
    let exponent =
        error.as_ref().filter(|_| !fraction.q.is_one()).map(|error| -&error.abs().ln() / bits.of(&fraction.q).ln());
    let (error, exponent) = decide(|_| optional_real(error.as_ref()).zip(optional_real(exponent.as_ref())))?;
    let quotient = Int(expansion.quotients[index].clone());
    LAST.set(Some((number.clone(), expansion)));
    Ok(OwnConvergent { index, quotient, p: Int(fraction.p), q: Int(fraction.q), error, exponent })
}
