//! Evaluating rational numbers and polynomials exactly. Sizes are bounded before each operation is
//! carried out.

use super::kind::Kind;
use super::problem::{Parsed, Refusal, past};
use crate::limits;
use crate::numbers::expression::syntax::Node;
use crate::numbers::expression::value::Value;
use crate::numbers::integer::product;
use crate::prelude::*;

pub struct Calculator {
    kind: Kind,
    work: usize,
}

impl Calculator {
    pub fn new(kind: Kind) -> Calculator {
        Calculator { kind, work: 0 }
    }

    /// Refuses a result of this degree and height, or counts its terms as work. `bits` may be an
    /// estimate that is 1 too high.
    fn allow(&mut self, degree: usize, terms: usize, bits: usize) -> Parsed<()> {
        let size = terms.min(degree + 1).saturating_mul(bits);
        let greatest = self.kind.greatest_degree();
        self.work = self.work.saturating_add(size).saturating_add(500);
        // An equation's long term may be its right side, and the solver has a limit of its own.
        let coefficients = match self.kind {
            Kind::Equation => terms.clamp(1, degree + 1),
            _ => degree + 1,
        };
        match () {
            _ if degree > greatest => Err(Refusal::TooLarge(format!(
                "The degree is past the limit of {greatest}."
            ))),
            _ if bits > 2 * limits::bits(limits::DIGITS) => Err(past("digits", limits::DIGITS)),
            _ if bits > limits::bits(limits::POLYNOMIAL_DIGITS.div_ceil(coefficients)) + 1 => Err(
                past("digits for all coefficients", limits::POLYNOMIAL_DIGITS),
            ),
            _ if self.work > limits::RATIONAL_WORK => {
                Err(Refusal::TooLarge(limits::TOO_MUCH_WORK.into()))
            }
            _ => Ok(()),
        }
    }

    /// Counts what `allow` leaves out. Reducing a fraction takes a gcd, which costs far more than
    /// the product that made it, and with two letters there may be many more terms than the degree.
    fn charge(&mut self, left: &Value, right: &Value, operations: usize) {
        let is_dense = |value: &Value| value.terms.len() > value.degree() + 2;
        let extra = if is_dense(left) || is_dense(right) {
            operations
        } else {
            0
        };
        let denominator_bits =
            (left.denominator.bits() + right.denominator.bits()).saturating_sub(1);
        let cost = extra
            .saturating_mul(left.bits() + right.bits() + 64)
            .saturating_add(denominator_bits * 8);
        self.work = self.work.saturating_add(cost);
    }

    pub fn plus(&mut self, left: &Value, right: &Value) -> Parsed<Value> {
        let bits =
            (left.bits() + right.denominator.bits()).max(right.bits() + left.denominator.bits());
        let terms = left.terms.len() + right.terms.len();
        self.charge(left, right, terms);
        self.allow(left.degree().max(right.degree()), terms, bits)?;
        Ok(left.plus(right))
    }

    /// Terms with whole coefficients are added in place, so that a polynomial which is written out
    /// costs what its length does.
    fn sum(&mut self, terms: &[Node]) -> Parsed<Value> {
        let mut sum = self.value(&terms[0])?;
        for term in &terms[1..] {
            let term = self.value(term)?;
            if !sum.denominator.is_one() || !term.denominator.is_one() {
                sum = self.plus(&sum, &term)?;
                continue;
            }
            let (degree, count, mut bits) = (term.degree(), term.terms.len(), 0);
            for (powers, coefficient) in term.terms {
                let total = sum.terms.remove(&powers).unwrap_or_default() + coefficient;
                bits = bits.max(total.bits());
                sum.terms
                    .extend((!total.is_zero()).then_some((powers, total)));
            }
            self.allow(degree, count, bits)?;
        }
        if terms.len() > 1 {
            self.allow(sum.degree(), 0, sum.bits())?;
        }
        Ok(sum)
    }

    pub fn times(&mut self, left: &Value, right: &Value) -> Parsed<Value> {
        let terms = left.terms.len() * right.terms.len();
        self.charge(left, right, terms);
        self.allow(
            left.degree() + right.degree(),
            terms,
            left.bits() + right.bits(),
        )?;
        Ok(left.times(right))
    }

    pub fn factorial(&mut self, of: &Value) -> Parsed<Value> {
        let count = of
            .integer()
            .filter(|count| count.sgn() >= 0)
            .ok_or("Only a whole number from 0 has a factorial.")?;
        let count =
            usize::try_from(count.min(int(limits::DIGITS))).expect("it is at most the limit");
        self.allow(0, 1, count * count.max(1).ilog2() as usize)?;
        Ok(Value::whole(product(
            &(1..=count).map(int).collect::<Vec<_>>(),
        )))
    }

    pub fn power(&mut self, base: Value, exponent: &IBig) -> Parsed<Value> {
        let base = if exponent.sgn() < 0 {
            base.reciprocal()?
        } else {
            base
        };
        let count = match base.integer() {
            // The powers of 0, 1 and −1 repeat.
            Some(small) if small.bits() <= 1 && !exponent.is_zero() => {
                2 - exponent.residue(2) as usize
            }
            _ => usize::try_from(exponent.magnitude()).unwrap_or(usize::MAX),
        };
        self.allow(
            base.degree()
                .saturating_mul(count)
                .min(self.kind.greatest_degree() + 1),
            0,
            0,
        )?;
        if count > limits::bits(limits::DIGITS) {
            return Err(past("digits", limits::DIGITS));
        }
        (0..usize::BITS - count.leading_zeros())
            .rev()
            .try_fold(Value::whole(1), |power, bit| {
                let square = self.times(&power, &power)?;
                if count >> bit & 1 == 1 {
                    self.times(&square, &base)
                } else {
                    Ok(square)
                }
            })
    }

    pub fn value(&mut self, node: &Node) -> Parsed<Value> {
        match node {
            Node::Numeral(value) => Ok(value.clone()),
            Node::Letter(position) => Ok(Value::letter(*position)),
            Node::Negated(part) => Ok(self.value(part)?.negated()),
            Node::Sum(terms) => self.sum(terms),
            Node::Product(factors) => factors[1..].iter().try_fold(
                self.value(&factors[0].0)?,
                |product, (factor, divides)| {
                    let factor = self.value(factor)?;
                    self.times(
                        &product,
                        &if *divides {
                            factor.reciprocal()?
                        } else {
                            factor
                        },
                    )
                },
            ),
            Node::Factorial(part) => {
                let count = self.value(part)?;
                self.factorial(&count)
            }
            Node::Power(base, exponent) => {
                let base = self.value(base)?;
                let exponent = self
                    .value(exponent)?
                    .integer()
                    .ok_or("A power must be a whole number.")?;
                self.power(base, &exponent)
            }
            Node::Absolute(_) => Err("An absolute value is out of place here.".into()),
            _ => Err(
                "A polynomial must have rational coefficients, and its letters only whole powers."
                    .into(),
            ),
        }
    }
}
