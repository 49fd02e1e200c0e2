//! The four operations, powers and principal roots of complex algebraic numbers. Real operands go
//! to the real arithmetic.

use super::arithmetic::{allow, allow_pair, allow_part, allow_power, allow_root, image_polynomial};
use super::circle::{argument, on_circle};
use super::complex::{Enclosure, Exact};
use super::number::Algebraic;
use crate::numbers::interval::Complex;
use crate::numbers::polynomial::factoring::{
    extensions::have_distinct_products, irreducible_factors,
};
use crate::numbers::polynomial::{Polynomial, mobius::Mobius, power_sums};
use crate::{Progress, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    Plus,
    Times,
}

pub fn raised(z: &Complex, exponent: usize) -> Complex {
    let one = Complex::real(z.re.bits().small(1));
    (0..usize::BITS - exponent.leading_zeros())
        .rev()
        .fold(one, |power, bit| match exponent >> bit & 1 {
            1 => power.times(&power).times(z),
            _ => power.times(&power),
        })
}

impl Exact {
    /// The root of `polynomial` in `enclosure`.
    pub(super) fn of_enclosed(
        polynomial: &Polynomial,
        enclosure: Enclosure,
        progress: &dyn Progress,
    ) -> Result<Exact> {
        let factors = irreducible_factors(&polynomial.squarefree(), progress)?;
        Exact::select(factors, enclosure, progress)
    }

    /// The result of an operation, given irreducible polynomials of which one has it as a root.
    pub(super) fn combined_among(
        &self,
        operation: Operation,
        other: &Exact,
        candidates: Vec<Polynomial>,
        progress: &dyn Progress,
    ) -> Result<Exact> {
        if let (Exact::Real(a), Exact::Real(b)) = (self, other) {
            let enclose = |bits| match operation {
                Operation::Plus => a.interval(bits) + b.interval(bits),
                Operation::Times => a.interval(bits) * b.interval(bits),
            };
            return Algebraic::select(candidates, enclose, progress).map(Exact::Real);
        }
        let (a, b) = (self.clone(), other.clone());
        let enclosure = Enclosure::new(&[self, other], move |bits, progress| {
            let (a, b) = (a.enclosed(bits, progress)?, b.enclosed(bits, progress)?);
            Ok(match operation {
                Operation::Plus => a.plus(&b),
                Operation::Times => a.times(&b),
            })
        });
        Exact::select(candidates, enclosure, progress)
    }

    /// For irrational numbers whose fields are disjoint, once [`allow_pair`] has passed them.
    ///
    /// All pairs of their conjugates are then conjugate, so the results are the roots of one
    /// irreducible polynomial, each as often as the others. The sum that lies furthest in a general
    /// direction comes from one pair only, so all the sums differ.
    pub(super) fn combined_disjoint(
        &self,
        operation: Operation,
        other: &Exact,
        progress: &dyn Progress,
    ) -> Result<Exact> {
        let (f, g) = (self.polynomial(), other.polynomial());
        if operation == Operation::Plus || have_distinct_products(f, g) {
            allow_part(f.degree() * g.degree())?;
        }
        let polynomial = match operation {
            Operation::Plus => power_sums::of_sums(f, g, progress)?,
            Operation::Times => power_sums::of_products(f, g, progress)?.squarefree(),
        };
        self.combined_among(operation, other, vec![polynomial], progress)
    }

    pub fn combined(
        &self,
        operation: Operation,
        other: &Exact,
        progress: &dyn Progress,
    ) -> Result<Exact> {
        if let (Exact::Real(a), Exact::Real(b)) = (self, other) {
            return Ok(Exact::Real(match operation {
                Operation::Plus => a.plus(b, progress)?,
                Operation::Times => a.times(b, progress)?,
            }));
        }
        if self.degree() == 1 {
            return other.combined(operation, self, progress);
        }
        let (f, g) = (self.polynomial(), other.polynomial());
        let candidates = match (operation, other.as_rational()) {
            (Operation::Plus, Some(term)) => vec![image_polynomial(f, &Mobius::shift(&term))?],
            (Operation::Times, Some(factor)) if factor.is_zero() => return Ok(other.clone()),
            (Operation::Times, Some(factor)) => {
                vec![image_polynomial(f, &Mobius::scaling(&factor))?]
            }
            (_, None) => {
                allow_pair(f, g)?;
                let all = match operation {
                    Operation::Plus => power_sums::of_sums(f, g, progress)?,
                    Operation::Times => power_sums::of_products(f, g, progress)?,
                };
                irreducible_factors(&all.squarefree(), progress)?
            }
        };
        self.combined_among(operation, other, candidates, progress)
    }

    pub fn reciprocal(&self, progress: &dyn Progress) -> Result<Exact> {
        if let Exact::Real(number) = self {
            return number.reciprocal(progress).map(Exact::Real);
        }
        let conjugate = self.conjugate();
        let enclosure = Enclosure::new(&[self], move |bits, progress| {
            let z = conjugate.enclosed(bits, progress)?;
            Ok(z.scaled(&(bits.small(1) / z.squared_modulus())))
        });
        let polynomial = image_polynomial(self.polynomial(), &Mobius::RECIPROCAL)?;
        Exact::select(vec![polynomial], enclosure, progress)
    }

    /// A power, given its minimal polynomial.
    pub(super) fn power_with(
        &self,
        exponent: usize,
        polynomial: Polynomial,
        progress: &dyn Progress,
    ) -> Result<Exact> {
        if let Exact::Real(number) = self {
            let enclose = |bits| number.interval(bits).pow(exponent);
            return Algebraic::select(vec![polynomial], enclose, progress).map(Exact::Real);
        }
        let base = self.clone();
        let enclosure = Enclosure::new(&[self], move |bits, progress| {
            Ok(raised(&base.enclosed(bits, progress)?, exponent))
        });
        Exact::select(vec![polynomial], enclosure, progress)
    }

    /// For a positive exponent.
    pub fn power(&self, exponent: usize, progress: &dyn Progress) -> Result<Exact> {
        match self {
            _ if exponent == 1 => Ok(self.clone()),
            Exact::Real(number) => number.power(exponent, progress).map(Exact::Real),
            Exact::Nonreal(_) => {
                allow_power(self.polynomial(), exponent)?;
                let all = power_sums::of_powers(self.polynomial(), exponent, progress)?;
                self.power_with(exponent, all.squarefree(), progress)
            }
        }
    }

    /// The root whose argument is this number's, taken in (−π, π], over the order.
    pub fn principal_root(&self, order: usize, progress: &dyn Progress) -> Result<Exact> {
        let side = match self {
            _ if order == 1 => return Ok(self.clone()),
            Exact::Real(number) if number.sgn() >= 0 => {
                return number.root(order, progress).map(Exact::Real);
            }
            Exact::Real(_) => 0,
            Exact::Nonreal(number) => number.side,
        };
        allow(
            self.degree().saturating_mul(order),
            self.polynomial().height(),
        )?;
        allow_root(self.polynomial(), order, progress)?;
        let radicand = self.clone();
        let enclosure = Enclosure::new(&[self], move |bits, progress| {
            let z = radicand.enclosed(bits, progress)?;
            let angle = match side {
                0 => bits.pi(),
                _ => argument(&z.re, &z.im.abs()) * bits.small(side),
            };
            Ok(on_circle(&(angle / order)).scaled(&z.modulus().root(order)))
        });
        Exact::of_enclosed(&self.polynomial().at_power(order), enclosure, progress)
    }
}
