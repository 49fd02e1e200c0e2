//! Which exponents a measure lets a sharpening reach, and with how long a continued fraction.

use super::bound::Bound;
use crate::numbers::interval::decimal::Decimal;
use crate::prelude::*;
use crate::{Error, limits};

#[derive(Clone)]
pub struct Reach {
    pub kappa: Interval,
    pub ln_c: Interval,
    /// The logarithm of α's distance from the nearest integer, which bounds c*.
    ln_distance: Interval,
}

impl Reach {
    /// `None` unless the bound has κ and c.
    pub fn new(bound: &Bound, ln_distance: &Interval) -> Option<Reach> {
        Some(Reach {
            kappa: bound.kappa.clone()?,
            ln_c: bound.ln_c.clone()?,
            ln_distance: ln_distance.clone(),
        })
    }

    fn gap(&self, exponent: &RBig) -> Interval {
        self.kappa.bits().ratio(exponent) - &self.kappa - 1
    }

    /// ln(c·constant), at least 0.
    fn ln_slack(&self, ln_constant: &Interval) -> Interval {
        (&self.ln_c + ln_constant).max(&Bits::START.small(0))
    }

    /// ln Q₀, for an exponent in reach and its best constant.
    pub fn ln_q0(&self, exponent: &RBig, ln_constant: &Interval) -> Interval {
        self.ln_slack(ln_constant) / self.gap(exponent)
    }

    /// A bound on ln Q₀ that needs no best constant, if the exponent is in reach.
    pub fn ln_q0_at_most(&self, exponent: &RBig) -> Option<Interval> {
        let ln_q0 = self.ln_q0(exponent, &self.ln_distance);
        let most = Bits::START.ln_ten() * limits::REACH_DIGITS;
        (self.gap(exponent).sgn() == Some(1) && ln_q0.below(&most) == Some(true)).then_some(ln_q0)
    }

    /// How far above κ + 1 an exponent must be for Q₀ to have at most `digits` digits.
    pub fn gap_for(&self, digits: usize) -> Interval {
        self.ln_slack(&self.ln_distance) / (Bits::START.ln_ten() * digits)
    }

    /// The least exponent of `places` decimals for which Q₀ is sure to have at most `digits`
    /// digits.
    pub fn exponent_within(&self, digits: usize, places: usize) -> Decimal {
        Decimal::above(&(&self.kappa + 1 + self.gap_for(digits)), places)
            .expect("a tight κ and c are bounded")
    }

    /// About that exponent, for ranking.
    pub fn rough_exponent(&self, digits: usize) -> f64 {
        let slack = self.ln_slack(&self.ln_distance).approximate();
        self.kappa.approximate() + 1.0 + slack / std::f64::consts::LN_10 / digits as f64
    }

    /// Why an exponent that none of these measures reaches is refused.
    pub fn refusal(measures: &[Reach], exponent: &RBig) -> Error {
        let rank = |reach: &Reach| reach.rough_exponent(limits::REACH_DIGITS);
        let Some(strongest) = measures.iter().min_by(|a, b| rank(a).total_cmp(&rank(b))) else {
            return Reach::no_measure();
        };
        let least = strongest.exponent_within(limits::REACH_DIGITS, 6).plain();
        let reason = match measures
            .iter()
            .all(|reach| reach.gap(exponent).sgn() == Some(-1))
        {
            true => "The exponent must be above the theorem's own.".into(),
            false => {
                let limit = limits::grouped(limits::REACH_DIGITS);
                format!(
                    "An exponent this near the theorem's own needs convergents of more than {limit} digits."
                )
            }
        };
        Error::out_of_reach(
            "exponent",
            format!("{reason} The smallest that can be reached is {least}."),
        )
        .suggesting(least)
    }

    pub fn no_measure() -> Error {
        Error::out_of_reach(
            "number",
            "E ≤ 1 for this number, so it has no measure to sharpen.",
        )
    }
}
