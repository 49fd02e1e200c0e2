//! The figures of each step of the bound, in the symbols of docs/units.md. A bound is rounded to the
//! safe side before the next step uses it, so each follows from those before it as they are printed.

use super::{Attempt, Failure};
use crate::numbers::interval::decimal::Decimal;
use crate::prelude::*;

const SIGNIFICANT: usize = 3;
/// Digits after the point in a bound on log y.
const LOG_PLACES: usize = 2;
/// Digits after the point in an approximation.
pub const PLACES: usize = 8;

/// Matveev's constant, which serves every root.
#[derive(Clone, Debug)]
pub struct Matveev {
    /// D.
    pub degree: IBig,
    /// The A_i of ρ, of the γ and of each unit.
    pub heights: Vec<Decimal>,
    /// C.
    pub constant: Decimal,
}

/// How the bound for one root is reached.
#[derive(Clone, Debug)]
pub struct Working {
    /// At most the least |α − α_j|.
    pub gap: Decimal,
    pub c: Decimal,
    /// At least ‖U⁻¹‖.
    pub inverse_norm: Decimal,
    /// Approximations to the δ_l.
    pub delta: Vec<Decimal>,
    /// At least each |δ_l|.
    pub most_delta: Decimal,
    /// At least each |λ_l|, in every class.
    pub most_lambda: Decimal,
    /// L, with log y < L.
    pub first: Decimal,
    /// B, which is at least N_max and each |z_l| when log y < L. It is an integer.
    pub most_exponent: Decimal,
    /// The index s, from 0.
    pub s: usize,
    /// One for each class.
    pub reductions: Vec<Reduction>,
}

/// The reduction in one class.
#[derive(Clone, Debug)]
pub struct Reduction {
    /// The index b, from 0. `None` for rank 1, where arguments are compared.
    pub b: Option<usize>,
    /// Approximations to θ and μ. For rank 1 they fix the branches of the arguments, which are taken
    /// at the root with a positive imaginary part.
    pub theta: Decimal,
    pub mu: Decimal,
    /// At least κ.
    pub kappa: Decimal,
    /// Two independent (q, p, p′).
    pub triples: [[IBig; 3]; 2],
    /// W.
    pub w: Decimal,
    pub direction: Direction,
    /// At least log y.
    pub log_bound: Decimal,
}

/// What the primitive (B₀, S₀, N₀) that the triples leave to (z_b, z_s, N) allows.
#[derive(Clone, Debug)]
pub enum Direction {
    /// N₀ = 0.
    Flat,
    /// |N₀| > N_max.
    LongDenominator,
    /// |S₀| > B.
    LongNumerator,
    /// z_s/N = S₀/N₀. `lambda` is an approximation to λ_s.
    Fixed { ratio: [IBig; 2], lambda: Decimal },
}

/// The decimal itself.
pub fn exact(figure: &Decimal) -> Interval {
    Bits::START.ratio(&figure.value())
}

/// Short decimals below and above a value whose sign is known.
fn around(value: &Interval) -> Attempt<(Decimal, Decimal)> {
    Decimal::around(value, SIGNIFICANT).ok_or(Failure::Vague)
}

pub(super) fn rounded_down(value: &Interval) -> Attempt<Decimal> {
    Ok(around(value)?.0)
}

pub(super) fn rounded_up(value: &Interval) -> Attempt<Decimal> {
    Ok(around(value)?.1)
}

/// For a value that may be 0 or negative.
pub(super) fn above(value: &Interval) -> Attempt<Decimal> {
    Decimal::above(value, LOG_PLACES).ok_or(Failure::Vague)
}

/// Within one unit of its last place.
pub(super) fn approximation(value: &Interval, places: usize) -> Attempt<Decimal> {
    let scaled = value * value.bits().of(&int(10).pow(places));
    // In quarters of the last place.
    let (below, above) = scaled
        .times_two_to(2)
        .integer_hull()
        .ok_or(Failure::Vague)?;
    if above - &below > int(2) {
        return Err(Failure::Vague);
    }
    Ok(Decimal {
        digits: (below + 2u8).floor_div(&int(4)),
        exponent: -int(places),
    })
}
