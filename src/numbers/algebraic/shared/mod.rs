//! Arithmetic that works inside a field where the operands share one.
//!
//! Two numbers of degrees m and n have a sum among the roots of a polynomial of degree mn, which
//! must be factored. If both lie in a field of lower degree, the sum's characteristic polynomial
//! there is a power of its minimal one. So each number remembers a formula for itself in a
//! cyclotomic field, or in the field of an earlier number.
//!
//! Where the two fields are proved disjoint instead, there is nothing to factor, and the degree is
//! known before the polynomial is.

mod cyclotomic;
mod formula;
mod lift;
mod simple;
#[cfg(test)]
mod tests;

use super::arithmetic::{allow, allow_pair, allow_root};
use super::circle::Angle;
use super::complex::Exact;
use super::complex_arithmetic::Operation;
use super::number::Algebraic;
use super::trigonometry::Ratio;
use crate::numbers::polynomial::{Polynomial, factoring::extensions::are_disjoint};
use crate::prelude::*;
use crate::{Progress, Result, error::require_in_reach, limits};
use formula::{Formula, Step};
use lift::Plan;

/// Up to this degree, a power costs little wherever it is taken.
const LOW_DEGREE: usize = 4;
/// From this degree of a polynomial to factor, it pays to try the fields for being disjoint.
const HIGH_DEGREE: usize = 64;

/// A number, and where it is known to lie.
#[derive(Clone)]
pub struct Element {
    pub number: Exact,
    formula: Formula,
    /// Irreducible polynomials with roots that together generate its field. Their degrees multiply
    /// to its own.
    generators: Vec<Polynomial>,
}

impl Element {
    /// With no formula, the number generates a field of its own.
    fn new(number: Exact, formula: Option<Formula>) -> Element {
        let formula = match number.as_rational() {
            Some(value) => Formula::rational(value),
            None => formula.unwrap_or_else(|| Formula::generator(&number)),
        };
        let own = (number.degree() > 1).then(|| number.polynomial().clone());
        Element {
            number,
            formula,
            generators: Vec::from_iter(own),
        }
    }

    /// For a number in the field of the `operands`. If it has the product of their degrees, it has
    /// their generators.
    fn made_from(mut self, operands: &[&Element]) -> Element {
        let degrees = operands.iter().map(|operand| operand.number.degree());
        if self.number.degree() == degrees.product::<usize>() {
            let each = operands.iter().flat_map(|operand| &operand.generators);
            self.generators = each.cloned().collect();
        }
        self
    }

    /// Refuses a pair that is past the limits, as the operation itself would.
    fn is_disjoint_from(&self, other: &Element, progress: &dyn Progress) -> Result<bool> {
        allow_pair(self.number.polynomial(), other.number.polynomial())?;
        are_disjoint(
            self.generators.iter().chain(&other.generators).collect(),
            progress,
        )
    }

    pub fn real(number: Algebraic) -> Element {
        Element::new(Exact::Real(number), None)
    }

    fn is_radical(&self) -> bool {
        self.number.as_real().is_some_and(Algebraic::is_radical)
    }
}

/// The operations, with a count of their work.
pub struct Arithmetic<'a> {
    work: usize,
    progress: &'a dyn Progress,
}

fn work_at(degree: usize) -> usize {
    (degree.min(limits::WORKING_DEGREE) + 20).pow(2)
}

impl<'a> Arithmetic<'a> {
    pub fn new(progress: &'a dyn Progress) -> Self {
        Arithmetic { work: 0, progress }
    }

    fn spend(&mut self, work: usize) -> Result<()> {
        self.work += work;
        require_in_reach!(
            self.work <= limits::ALGEBRAIC_WORK,
            "text",
            "{}",
            limits::TOO_MUCH_WORK
        );
        self.progress.step("Reading the number", 0, 1)
    }

    /// Counts an operation at this degree.
    pub fn charge(&mut self, degree: usize) -> Result<()> {
        self.spend(work_at(degree))
    }

    /// Counts a plan, but never as more than the operation at `degree` that it replaces.
    fn charge_plan(&mut self, plan: &Plan, degree: usize) -> Result<()> {
        self.spend(work_at(degree).min(work_at(plan.degree) + plan.work()))
    }

    pub fn plus(&mut self, a: &Element, b: &Element) -> Result<Element> {
        self.combined(a, Operation::Plus, b)
    }

    pub fn times(&mut self, a: &Element, b: &Element) -> Result<Element> {
        self.combined(a, Operation::Times, b)
    }

    fn combined(&mut self, a: &Element, operation: Operation, b: &Element) -> Result<Element> {
        let progress = self.progress;
        let formula = a.formula.combined(operation, &b.formula, progress)?;
        let (x, y) = (&a.number, &b.number);
        let degree = x.degree() * y.degree();
        let is_quick = x.degree().min(y.degree()) == 1
            || operation == Operation::Times && a.is_radical() && b.is_radical();
        let plan = (formula.as_ref().filter(|_| !is_quick))
            .and_then(|formula| Plan::new(formula, &[(x, 1), (y, 1)]))
            .filter(|plan| plan.degree < degree);
        let number = match plan {
            Some(plan) => {
                self.charge_plan(&plan, degree)?;
                let polynomial = plan.minimal_polynomial(progress)?;
                x.combined_among(operation, y, vec![polynomial], progress)?
            }
            None => {
                self.charge(degree)?;
                match !is_quick && degree >= HIGH_DEGREE && a.is_disjoint_from(b, progress)? {
                    true => x.combined_disjoint(operation, y, progress)?,
                    false => x.combined(operation, y, progress)?,
                }
            }
        };
        Ok(Element::new(number, formula).made_from(&[a, b]))
    }

    pub fn power(&mut self, base: &Element, exponent: &IBig) -> Result<Element> {
        let progress = self.progress;
        let base = match exponent.sgn() {
            0 => return Ok(Element::real(Algebraic::rational(&RBig::ONE))),
            1 => base.clone(),
            _ => Element::new(
                base.number.reciprocal(progress)?,
                base.formula.then(Step::Reciprocal),
            )
            .made_from(&[base]),
        };
        let count = usize::try_from(exponent.magnitude()).unwrap_or(usize::MAX);
        let formula = base.formula.then(Step::Power(count));
        let x = &base.number;
        let is_quick = count == 1 || x.degree() <= LOW_DEGREE || base.is_radical();
        let plan = (formula.as_ref().filter(|_| !is_quick))
            .and_then(|formula| Plan::new(formula, &[(x, count)]));
        let number = match plan {
            Some(plan) => {
                // Only a power that can be taken nowhere else may count for more than its degree.
                let is_only_way = super::arithmetic::allow_power(x.polynomial(), count).is_err();
                self.charge_plan(&plan, if is_only_way { usize::MAX } else { x.degree() })?;
                x.power_with(count, plan.minimal_polynomial(progress)?, progress)?
            }
            None => {
                self.charge(x.degree())?;
                x.power(count, progress)?
            }
        };
        Ok(Element::new(number, formula).made_from(&[&base]))
    }

    /// The principal root, unless `is_real` asks for the real root of a real number.
    pub fn root(&mut self, radicand: &Element, order: usize, is_real: bool) -> Result<Element> {
        let x = &radicand.number;
        let is_quick = x.as_rational().is_some_and(|r| is_real || r >= RBig::ZERO);
        self.charge(match is_quick {
            true => 1,
            false => x.degree().saturating_mul(order),
        })?;
        let number = match x {
            Exact::Real(x) if is_real => Exact::Real(x.root(order, self.progress)?),
            _ => x.principal_root(order, self.progress)?,
        };
        let square = x.as_rational().filter(|_| order == 2);
        let formula = square.and_then(|square| Formula::square_root(&square));
        Ok(Element::new(number, formula))
    }

    pub fn modulus(&mut self, z: &Element) -> Result<Element> {
        if let Exact::Real(number) = &z.number {
            let sign = Algebraic::rational(&number.sgn().into());
            return self.times(z, &Element::real(sign));
        }
        let conjugate = Element::new(z.number.conjugate(), z.formula.conjugate());
        let norm = self.times(z, &conjugate)?;
        self.root(&norm, 2, true)
    }

    /// e^{iφ}. It is a root of a product of whole powers, which its enclosure singles out.
    pub fn point(&mut self, angle: &Angle) -> Result<Element> {
        let progress = self.progress;
        let order = angle.arc_denominator();
        allow(order, 0)?;
        let Angle { turns, arcs } = angle.scaled(&order.into());
        let unit = Exact::root_of_unity(&turns, progress)?;
        self.charge(unit.degree())?;
        let mut power = Element::new(unit, Formula::root_of_unity(&turns));
        for (multiple, cosine) in &arcs {
            self.charge(2 * cosine.degree())?;
            let factor = Exact::of_arc(multiple.numerator(), cosine, progress)?;
            power = self.times(&power, &Element::new(factor, None))?;
        }
        if order == 1 {
            return Ok(power);
        }
        let f = power.number.polynomial();
        allow(f.degree() * order, f.height())?;
        self.charge(f.degree() * order)?;
        allow_root(f, order, progress)?;
        let root = Exact::of_enclosed(&f.at_power(order), angle.enclosure(), progress)?;
        Ok(Element::new(root, None))
    }

    pub fn ratio(&mut self, ratio: Ratio, angle: &Angle) -> Result<Element> {
        if !angle.arcs.is_empty() {
            let point = self.point(&ratio.point_for(angle))?;
            return (ratio.of_point(&point.number, self.progress)).map(Element::real);
        }
        let value = ratio.at(&angle.turns, self.progress)?;
        self.charge(2 * value.degree())?;
        let formula = Formula::ratio(ratio, &angle.turns);
        Ok(Element::new(Exact::Real(value), formula))
    }
}
