//! Clearing denominators that have an unknown in them.

use super::problem::Parsed;
use super::rational::Calculator;
use crate::numbers::expression::syntax::Node;
use crate::numbers::expression::value::Value;
use crate::prelude::*;

/// An expression is 0 exactly where its numerator is and none of its divisors is.
pub struct Cleared {
    pub numerator: Value,
    /// None is a constant.
    pub divisors: Vec<Value>,
}

type Quotient = [Value; 2];

fn divides_by_letter(node: &Node) -> bool {
    let own = match node {
        Node::Product(factors) => factors
            .iter()
            .any(|(factor, divides)| *divides && factor.has_letter()),
        Node::Power(base, exponent) => matches!(**exponent, Node::Negated(_)) && base.has_letter(),
        _ => false,
    };
    own || node.parts().into_iter().any(divides_by_letter)
}

/// Cancels the powers of letters, so that 1/x + 1/x² + … keeps its degree.
fn cancelled(quotient: Quotient) -> Quotient {
    let powers = || quotient.iter().flat_map(|value| value.terms.keys());
    let [i, j] = [0, 1].map(|position| powers().map(|powers| powers[position]).min().unwrap_or(0));
    quotient.map(|value| Value {
        terms: (value.terms.into_iter())
            .map(|([k, l], c)| ([k - i, l - j], c))
            .collect(),
        ..value
    })
}

struct Clearing<'a> {
    calculator: &'a mut Calculator,
    divisors: Vec<Value>,
}

impl Clearing<'_> {
    fn inverse(&mut self, [above, below]: Quotient) -> Parsed<Quotient> {
        if above.degree() == 0 {
            return Ok([
                self.calculator.times(&below, &above.reciprocal()?)?,
                Value::whole(1),
            ]);
        }
        self.divisors.push(above.clone());
        Ok([below, above])
    }

    fn quotient(&mut self, node: &Node) -> Parsed<Quotient> {
        let one = || Value::whole(1);
        let quotient = match node {
            _ if !divides_by_letter(node) => [self.calculator.value(node)?, one()],
            Node::Negated(part) => {
                let [above, below] = self.quotient(part)?;
                [above.negated(), below]
            }
            Node::Sum(terms) => {
                terms
                    .iter()
                    .try_fold([Value::whole(0), one()], |[a, b], term| {
                        let [c, d] = self.quotient(term)?;
                        let (left, right) = (
                            self.calculator.times(&a, &d)?,
                            self.calculator.times(&c, &b)?,
                        );
                        Parsed::Ok(cancelled([
                            self.calculator.plus(&left, &right)?,
                            self.calculator.times(&b, &d)?,
                        ]))
                    })?
            }
            Node::Product(factors) => {
                factors
                    .iter()
                    .try_fold([one(), one()], |[a, b], (factor, divides)| {
                        let factor = self.quotient(factor)?;
                        let [c, d] = if *divides {
                            self.inverse(factor)?
                        } else {
                            factor
                        };
                        Parsed::Ok(cancelled([
                            self.calculator.times(&a, &c)?,
                            self.calculator.times(&b, &d)?,
                        ]))
                    })?
            }
            Node::Power(base, exponent) => {
                let exponent = self.calculator.value(exponent)?.integer();
                let exponent = exponent.ok_or("A power must be a whole number.")?;
                let base = self.quotient(base)?;
                let [above, below] = if exponent.sgn() < 0 {
                    self.inverse(base)?
                } else {
                    base
                };
                let size = exponent.magnitude();
                [
                    self.calculator.power(above, &size)?,
                    self.calculator.power(below, &size)?,
                ]
            }
            _ => [self.calculator.value(node)?, one()],
        };
        Ok(quotient)
    }
}

impl Cleared {
    pub fn new(node: &Node, calculator: &mut Calculator) -> Parsed<Cleared> {
        let mut clearing = Clearing {
            calculator,
            divisors: Vec::new(),
        };
        let [numerator, _] = clearing.quotient(node)?;
        Ok(Cleared {
            numerator,
            divisors: clearing.divisors,
        })
    }
}
