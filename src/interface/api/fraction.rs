//! `continued_fraction`.

use super::number::Number;
use super::real_number::{resolve, value};
use super::values::Int;
use crate::interface::export::{gp, latex, tex::Style};
use crate::numbers::fraction::{Expansion, period, profile};
use crate::numbers::interval::decimal::Real;
use crate::prelude::*;
use crate::{Progress, Result, limits};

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

/// The quotients from index `start` on repeat every `length`.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Period {
    /// The least index from which they repeat.
    pub start: usize,
    /// The least period.
    pub length: usize,
}

/// The result of [`continued_fraction`].
#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ContinuedFraction {
    /// a₀, a₁, …, all proved.
    #[serde(serialize_with = "super::values::many_integers")]
    pub quotients: Vec<Int>,
    /// Whether the number is rational and these are all of its quotients.
    pub complete: bool,
    /// Where `degree` is 2 and a whole period lies within `quotients`.
    pub period: Option<Period>,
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
    #[serde(serialize_with = "super::values::indexed_singles")]
    pub profile: Vec<(usize, f32)>,
    /// The first quotients, for a paper.
    pub latex: String,
    /// A PARI/GP script that expands the number again and compares.
    pub gp: String,
}

/// Each quotient after a₀ that is larger than all before it.
pub(super) fn records(quotients: &[IBig]) -> Vec<Quotient> {
    let mut records: Vec<Quotient> = Vec::new();
    for (index, value) in quotients.iter().enumerate().skip(1) {
        if records.last().is_none_or(|record| *value > record.value.0) {
            records.push(Quotient {
                index,
                value: Int(value.clone()),
            });
        }
    }
    records
}

/// The partial quotients a₀ to a_`up_to` of a real number, or all of them for a rational. The cost
/// is that of log(`up_to`) multiplications at the size of the last convergent.
///
/// ```
/// use thue_explorer::{Number, Unwatched, continued_fraction, parse_polynomial};
/// let number = Number::Polynomial { polynomial: parse_polynomial("polynomial", "x^3 = 2")?, index: 0 };
/// let largest = continued_fraction(&number, 40, &Unwatched)?.largest.unwrap();
/// assert_eq!((largest.index, largest.value.to_string().as_str()), (35, "534"));
/// # Ok::<(), thue_explorer::Error>(())
/// ```
pub fn continued_fraction(
    number: &Number,
    up_to: usize,
    progress: &dyn Progress,
) -> Result<ContinuedFraction> {
    limits::within("upTo", up_to, 0, limits::QUOTIENTS)?;
    let (mut root, names) = resolve(number, progress)?;
    let alpha = value(&mut root, progress)?;
    let polynomial = Style::Short.polynomial(root.polynomial());
    let degree = root.polynomial().degree();
    let mut expansion = Expansion::new(root.clone(), progress)?;
    expansion.reach_count(up_to + 1, "upTo", progress)?;
    let Expansion {
        mut quotients,
        finite,
        ..
    } = expansion;
    // The last few quotients known say too little about the distance before them.
    let profile = profile(
        &quotients,
        up_to.min(quotients.len().saturating_sub(if finite { 0 } else { 6 })),
    );
    let complete = finite && quotients.len() <= up_to + 1;
    quotients.truncate(up_to + 1);
    let period = (degree == 2 && !finite)
        .then(|| period(root.polynomial(), &quotients))
        .flatten();
    let records = records(&quotients);
    let gp = gp::continued_fraction(&root, finite, &quotients);
    let latex = latex::continued_fraction(&names.full, &names.preamble, &quotients, complete);
    let symbol = names.short;
    let largest = records.last().cloned();
    let quotients = quotients.into_iter().map(Int).collect();
    Ok(ContinuedFraction {
        quotients,
        complete,
        period: period.map(|(start, length)| Period { start, length }),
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
