//! A continued fraction that grows on demand. Each quotient is shared by every point of a bracket
//! around the number.

use super::growth::Growth;
use crate::numbers::integer::half_gcd;
use crate::numbers::integer::matrix::Convergents;
use crate::numbers::polynomial::real_root::RealRoot;
use crate::prelude::*;
use crate::{Error, Progress, Result, limits};
use std::f64::consts::LN_2;

/// Bits of accuracy that one quotient of a typical number uses up: twice Lévy's constant, in bits.
const TYPICAL_BITS: f64 = 3.4238;
/// The accuracy of a first pass, which shows whether the number is typical before much is spent on
/// it.
const PILOT_BITS: usize = 8192;

#[derive(Clone, Debug)]
pub struct Expansion {
    pub root: RealRoot,
    /// a₀, a₁, …: as many as have been proved.
    pub quotients: Vec<IBig>,
    /// Whether the number is rational, and so `quotients` is complete.
    pub finite: bool,
    /// The accuracy that gave `quotients`.
    accuracy: usize,
}

impl Expansion {
    pub fn new(mut root: RealRoot, progress: &dyn Progress) -> Result<Expansion> {
        let quotients = root
            .as_rational(progress)?
            .map(|(p, q)| half_gcd::all_quotients(&p, &q));
        Ok(Expansion {
            root,
            finite: quotients.is_some(),
            quotients: quotients.unwrap_or_default(),
            accuracy: 0,
        })
    }

    /// Proves at least `count` quotients, or all of a rational's. Refuses `field` if that would
    /// pass the size limit.
    pub fn reach_count(
        &mut self,
        count: usize,
        field: &str,
        progress: &dyn Progress,
    ) -> Result<()> {
        let most = 2 * limits::bits(limits::EXPANSION_DIGITS);
        while !self.finite && self.quotients.len() < count {
            let wanted = self.accuracy_for(count);
            if wanted > 2 * most || self.accuracy >= most {
                let limit = limits::grouped(limits::EXPANSION_DIGITS);
                let reason = format!(
                    "This number's quotients are so large that its denominators would pass {limit} digits."
                );
                return Err(Error::out_of_reach(
                    field,
                    format!("{reason} Ask for fewer quotients."),
                ));
            }
            self.expand(wanted.min(most), count, progress)?;
        }
        Ok(())
    }

    /// Proves quotients until a denominator exceeds 2^bits, and returns that convergent's index.
    /// The number must be irrational.
    pub fn reach_denominator(&mut self, bits: usize, progress: &dyn Progress) -> Result<usize> {
        let mut margin = 256;
        loop {
            let mut growth = Growth::new();
            let passes =
                |quotient: &IBig| growth.push(quotient).ln_q_at_least() > bits as f64 * LN_2;
            if let Some(position) = self.quotients.iter().skip(1).position(passes) {
                return Ok(position + 1);
            }
            let wanted = (2 * bits).max(self.accuracy) + margin;
            self.expand(wanted, (wanted as f64 / TYPICAL_BITS) as usize, progress)?;
            margin = (margin * 16).max(bits / 16);
        }
    }

    /// The convergent of a proved index, with the one before it.
    pub fn convergent(&self, index: usize) -> Convergents {
        Convergents::of(&self.quotients[..=index])
    }

    /// A guess at the accuracy that yields `count` quotients, from the size of the later half of
    /// those known.
    fn accuracy_for(&self, count: usize) -> usize {
        let known = self.quotients.len();
        let missing = (count - self.quotients.len()) as f64;
        let with_rate =
            |rate: f64| self.accuracy as f64 + rate * missing + 12.0 * missing.sqrt() + 128.0;
        if known
            < if self.accuracy > 16 * PILOT_BITS {
                8
            } else {
                64
            }
        {
            let typical = with_rate(TYPICAL_BITS) as usize;
            return typical.min(PILOT_BITS).max(self.accuracy * 3);
        }
        let mut growth = Growth::new();
        self.quotients[known / 2..]
            .iter()
            .for_each(|quotient| _ = growth.push(quotient));
        let rate = 2.0 * growth.ln_q() / LN_2 / (known - known / 2) as f64;
        let rate = if (rate / TYPICAL_BITS - 1.0).abs() < 0.12 && self.accuracy <= PILOT_BITS {
            TYPICAL_BITS
        } else {
            rate * 1.03
        };
        (with_rate(rate) as usize).max(self.accuracy + self.accuracy / 16)
    }

    fn expand(&mut self, accuracy: usize, expected: usize, progress: &dyn Progress) -> Result<()> {
        self.root.refine(accuracy as isize, progress)?;
        // The number lies within 2·2^−accuracy above `lo`.
        let lo = &self.root.lo >> (self.root.scale - accuracy);
        let whole = &lo >> accuracy;
        let mut quotients = Vec::new();
        if whole == (&lo + 2u8) >> accuracy {
            let fraction = lo - (&whole << accuracy);
            quotients.reserve(expected.min((accuracy as f64 / TYPICAL_BITS) as usize) * 21 / 20);
            quotients.push(whole);
            let watch = |found| progress.step("Expanding the continued fraction", found, expected);
            half_gcd::shared_quotients(IBig::ONE << accuracy, fraction, &mut quotients, &watch)?;
        }
        (self.quotients, self.accuracy) = (quotients, accuracy);
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numbers::polynomial::isolate::real_roots;
    use crate::testing::*;

    /// Lagrange's method for the only root above 1 of a polynomial: exact, and one quotient at a
    /// time.
    fn lagrange(mut polynomial: Polynomial, count: usize) -> Vec<IBig> {
        let step = |_| {
            let before = |x: &IBig| polynomial.at(x, &int(1)).sgn() != polynomial.leading().sgn();
            let mut quotient = int(0);
            for bit in (0..200).rev() {
                let larger = &quotient + (int(1) << bit);
                quotient = if before(&larger) { larger } else { quotient };
            }
            let shift = Polynomial::new(vec![quotient.clone(), int(1)]);
            let horner = |sum: Polynomial, c: &IBig| {
                sum.times(&shift).plus(&Polynomial::new(vec![c.clone()]))
            };
            let shifted = polynomial
                .coefficients()
                .iter()
                .rev()
                .fold(Polynomial::new(vec![]), horner);
            polynomial = Polynomial::new(shifted.coefficients().iter().rev().cloned().collect());
            quotient
        };
        (0..count).map(step).collect()
    }

    proptest! {
        #![proptest_config(seeded(12))]

        #[test]
        fn the_fast_expansion_agrees_with_lagranges_method(n in 2usize..7, a in natural(120)) {
            let polynomial = Polynomial::binomial(int(1), n, -(a * 4u8 + 2u8));
            let root = real_roots(&polynomial, &Unwatched).unwrap().pop().unwrap();
            let mut expansion = Expansion::new(root, &Unwatched).unwrap();
            expansion.reach_count(700, "upTo", &Unwatched).unwrap();
            prop_assert_eq!(&expansion.quotients[..700], lagrange(polynomial, 700));
            let index = expansion.reach_denominator(9000, &Unwatched).unwrap();
            let convergent = expansion.convergent(index);
            prop_assert!(convergent.q.bits() > 9000 && convergent.q_before.bits() <= 9001);
        }
    }
}
