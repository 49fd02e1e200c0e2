//! The solutions near one real root α, which are multiples of its convergents.

use super::points::Points;
use super::stop::Attempt;
use crate::numbers::algebraic::Algebraic;
use crate::numbers::fraction::{Expansion, Growth};
use crate::numbers::integer::matrix::Convergents;
use crate::numbers::interval::decimal::Decimal;
use crate::numbers::polynomial::form::Point;
use crate::prelude::*;
use crate::{Progress, Result};
use std::f64::consts::LN_2;

/// The solutions in question have |α − x/y| ≤ M/(K·yⁿ) < 1/(2y²).
#[derive(Clone)]
pub struct Closeness {
    /// α, which is irrational.
    pub root: Algebraic,
    /// K.
    pub slope: Decimal,
    /// n, which is at least 3.
    pub degree: usize,
    /// M.
    pub most: IBig,
}

/// The convergents of one root that take in its range. Those that cannot give a solution there are
/// passed over.
pub struct Tail {
    pub closeness: Closeness,
    /// How many, from the first.
    pub convergents: usize,
}

impl Closeness {
    /// ln(M/K).
    pub fn ln_room(&self) -> Interval {
        (Bits::START.of(&self.most) / Bits::START.ratio(&self.slope.value())).ln()
    }

    /// How many convergents take in every denominator up to 2^bits, and those of them that may be
    /// close enough and have q ≥ `least_q`.
    ///
    /// A convergent has |α − p/q| > 1/((a + 2)·q²) for a the next quotient, so a solution needs
    /// q^(n−2) < (a + 2)·M/K. Each double here is within 10⁻⁷.
    pub fn contenders(
        &self,
        least_q: &IBig,
        bits: usize,
        progress: &dyn Progress,
    ) -> Result<(usize, Vec<Point>)> {
        let mut expansion = Expansion::new(self.root.real_root(), progress)?;
        let count = expansion.reach_denominator(bits, progress)?;
        let slope = self.slope.value();
        let [above, below] =
            [slope.numerator(), slope.denominator().as_ibig()].map(IBig::ln_approximate);
        let ln_room = self.most.ln_approximate() - above + below + 1e-6;
        let mut growth = Growth::new();
        let ln_least_q = least_q.ln_approximate() - 1e-3;
        let mut contenders = Vec::new();
        let (mut convergent, mut multiplied) = (Convergents::EMPTY, 0);
        for index in 0..count {
            let ln_q = match index {
                0 => 0.0,
                _ => growth.push(&expansion.quotients[index]).ln_q_at_least(),
            };
            let ln_quotient = (expansion.quotients[index + 1].bits() + 1) as f64 * LN_2;
            if ln_q >= ln_least_q && (self.degree - 2) as f64 * ln_q < ln_room + ln_quotient {
                progress.step("Trying convergents", index, count)?;
                convergent =
                    convergent.then(&Convergents::of(&expansion.quotients[multiplied..=index]));
                multiplied = index + 1;
                contenders.push([convergent.p.clone(), convergent.q.clone()]);
            }
        }
        Ok((count, contenders))
    }

    /// Tries the multiples of each convergent p/q from `least_q` up to 2^bits, as x/y = sign·p/q for each sign.
    pub fn search(
        self,
        least_q: &IBig,
        bits: usize,
        signs: &[i32],
        points: &mut Points,
        progress: &dyn Progress,
    ) -> Attempt<Tail> {
        let (convergents, contenders) = self.contenders(least_q, bits, progress)?;
        for [p, q] in contenders {
            for &sign in signs {
                points.add_multiples(&[&p * sign, q.clone()])?;
            }
        }
        Ok(Tail {
            closeness: self,
            convergents,
        })
    }
}
