//! The four operations, powers and roots. Each refuses a result past the limits before it does the
//! work.

use super::number::Algebraic;
use crate::numbers::integer::small_gcd;
use crate::numbers::polynomial::factoring::{
    extensions::is_irreducible_at_power, irreducible_factors,
};
use crate::numbers::polynomial::{Polynomial, mobius::Mobius, power_sums};
use crate::prelude::*;
use crate::{Progress, Result, error::require, error::require_in_reach, limits};

/// Refuses to work with a polynomial of this degree and about this many bits to a coefficient.
pub fn allow(degree: usize, bits: usize) -> Result<()> {
    let most = limits::WORKING_DEGREE;
    require_in_reach!(
        degree <= most,
        "text",
        "This needs a polynomial of a degree past the limit of {most}."
    );
    limits::size(
        "text",
        "This number's polynomial",
        (degree as u64 + 1) * bits as u64,
        limits::WORKING_DIGITS,
    )
}

/// Refuses a number of this degree.
pub fn allow_part(degree: usize) -> Result<()> {
    let limit = limits::NUMBER_DEGREE;
    require_in_reach!(
        degree <= limit,
        "text",
        "This has a part of degree {degree}, past the limit of {limit}."
    );
    Ok(())
}

/// Refuses a root of this order of a root of f, where its degree is past the limit and that shows
/// with no factoring.
pub fn allow_root(f: &Polynomial, order: usize, progress: &dyn Progress) -> Result<()> {
    let degree = f.degree() * order;
    match degree > limits::NUMBER_DEGREE && is_irreducible_at_power(f, order, progress)? {
        true => allow_part(degree),
        false => Ok(()),
    }
}

/// Refuses the sum or product of a root of f and a root of g.
pub fn allow_pair(f: &Polynomial, g: &Polynomial) -> Result<()> {
    let [f_bits, g_bits] = [f, g].map(|each| each.height() + each.degree() / 2);
    allow(
        f.degree() * g.degree(),
        f_bits * g.degree() + g_bits * f.degree(),
    )
}

/// Refuses a power of a root of f, by the size of the power sums that lead to it.
pub fn allow_power(f: &Polynomial, exponent: usize) -> Result<()> {
    let bits = f.height() + f.degree().ilog2() as usize;
    allow(
        f.degree(),
        bits.saturating_mul(exponent)
            .saturating_mul(f.degree())
            .min(1 << 30)
            / f.degree().min(4),
    )
}

/// The polynomial whose roots are the images of f's.
pub fn image_polynomial(f: &Polynomial, map: &Mobius) -> Result<Polynomial> {
    allow(f.degree(), f.height() + f.degree() * map.bits())?;
    Ok(map.inverse().substituted_in(f).primitive())
}

impl Algebraic {
    /// The root of `polynomial` that `enclose` holds.
    pub(super) fn of_enclosed(
        polynomial: &Polynomial,
        enclose: impl Fn(Bits) -> Interval,
        progress: &dyn Progress,
    ) -> Result<Algebraic> {
        Algebraic::select(
            irreducible_factors(&polynomial.squarefree(), progress)?,
            enclose,
            progress,
        )
    }

    /// The image under a map whose pole is elsewhere.
    pub fn mapped(&self, map: &Mobius, progress: &dyn Progress) -> Result<Algebraic> {
        if *map == Mobius::IDENTITY {
            return Ok(self.clone());
        }
        let polynomial = image_polynomial(self.polynomial(), map)?;
        Algebraic::select(
            vec![polynomial],
            |bits| map.at(&self.interval(bits)),
            progress,
        )
    }

    /// Whether its minimal polynomial has only two terms.
    pub fn is_radical(&self) -> bool {
        self.polynomial().stride() == self.degree()
    }

    pub fn plus(&self, other: &Algebraic, progress: &dyn Progress) -> Result<Algebraic> {
        match (self.as_rational(), other.as_rational()) {
            (_, Some(term)) => self.mapped(&Mobius::shift(&term), progress),
            (Some(_), None) => other.plus(self, progress),
            (None, None) => {
                allow_pair(self.polynomial(), other.polynomial())?;
                let polynomial =
                    power_sums::of_sums(self.polynomial(), other.polynomial(), progress)?;
                Algebraic::of_enclosed(
                    &polynomial,
                    |bits| self.interval(bits) + other.interval(bits),
                    progress,
                )
            }
        }
    }

    pub fn times(&self, other: &Algebraic, progress: &dyn Progress) -> Result<Algebraic> {
        match (self.as_rational(), other.as_rational()) {
            (_, Some(factor)) if factor.is_zero() => Ok(other.clone()),
            (_, Some(factor)) => self.mapped(&Mobius::scaling(&factor), progress),
            (Some(_), None) => other.times(self, progress),
            (None, None) if self.is_radical() && other.is_radical() => {
                let [own, others] = [self.degree(), other.degree()];
                let order = own * others / small_gcd(own as u64, others as u64) as usize;
                allow(order, 0)?;
                let size = self
                    .power(order, progress)?
                    .times(&other.power(order, progress)?, progress)?;
                let size = size.times(&Algebraic::rational(&size.sgn().into()), progress)?;
                size.root(order, progress)?.times(
                    &Algebraic::rational(&(self.sgn() * other.sgn()).into()),
                    progress,
                )
            }
            (None, None) => {
                allow_pair(self.polynomial(), other.polynomial())?;
                let polynomial =
                    power_sums::of_products(self.polynomial(), other.polynomial(), progress)?;
                Algebraic::of_enclosed(
                    &polynomial,
                    |bits| self.interval(bits) * other.interval(bits),
                    progress,
                )
            }
        }
    }

    pub fn reciprocal(&self, progress: &dyn Progress) -> Result<Algebraic> {
        require!(self.sgn() != 0, "text", "This divides by zero.");
        self.mapped(&Mobius::RECIPROCAL, progress)
    }

    /// For a positive exponent.
    pub fn power(&self, exponent: usize, progress: &dyn Progress) -> Result<Algebraic> {
        if exponent == 1 {
            return Ok(self.clone());
        }
        if self.is_radical() {
            // αᵏ is a root of the same order of a power of the radicand.
            let common = small_gcd(self.degree() as u64, exponent as u64) as usize;
            let count = exponent / common;
            allow(0, self.polynomial().height().saturating_mul(count))?;
            let [above, below] = [
                -self.polynomial().coefficient(0),
                self.polynomial().leading(),
            ]
            .map(|c| c.pow(count));
            let polynomial = Polynomial::binomial(below, self.degree() / common, -above);
            return Algebraic::select(
                vec![polynomial],
                |bits| self.interval(bits).pow(exponent),
                progress,
            );
        }
        allow_power(self.polynomial(), exponent)?;
        // The conjugates' powers are the power's conjugates, each as often as the others.
        let polynomial = power_sums::of_powers(self.polynomial(), exponent, progress)?.squarefree();
        Algebraic::select(
            vec![polynomial],
            |bits| self.interval(bits).pow(exponent),
            progress,
        )
    }

    /// The real root of this order. It must be odd, or the number not negative.
    pub fn root(&self, order: usize, progress: &dyn Progress) -> Result<Algebraic> {
        if order == 1 || self.sgn() == 0 {
            return Ok(self.clone());
        }
        allow(
            self.degree().saturating_mul(order),
            self.polynomial().height() / order.div_ceil(4),
        )?;
        let enclose = |bits| self.interval(bits).root(order);
        let Some(value) = self.as_rational() else {
            allow_root(self.polynomial(), order, progress)?;
            return Algebraic::of_enclosed(&self.polynomial().at_power(order), enclose, progress);
        };
        // A real radical's degree is its order over the largest divisor of it for which the
        // radicand is a power.
        let exact = |divisor: usize| {
            let below = order
                .is_multiple_of(divisor)
                .then(|| value.denominator().as_ibig().exact_root(divisor))??;
            let above = value.numerator().magnitude().exact_root(divisor)?;
            Some(Polynomial::binomial(
                below,
                order / divisor,
                -above * self.sgn(),
            ))
        };
        Algebraic::select(
            (1..=order).rev().find_map(exact).into_iter().collect(),
            enclose,
            progress,
        )
    }
}
