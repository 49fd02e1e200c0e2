//! Isolating real roots by Rolle's theorem: a polynomial is monotone between the roots of its
//! derivative.
//!
//! Unlike bisection, the cost grows only with the logarithm of the number of digits that two roots
//! share. It grows with the number of roots of all the derivatives in the interval, so it suits
//! clusters and low degrees.

use super::ball::Ball;
use super::real_root::RealRoot;
use super::ring::Polynomial;
use crate::prelude::*;
use crate::{Progress, Result};
use std::rc::Rc;

/// Squarefree polynomials. Between neighbouring roots of one, the polynomial before has at most one
/// root, and the two share none. The last has at most one root in all.
pub struct Chain(Vec<Rc<Polynomial>>);

impl Chain {
    /// By successive derivatives, down to degree 1.
    pub fn new(polynomial: Rc<Polynomial>, progress: &dyn Progress) -> Result<Chain> {
        let mut chain = vec![polynomial];
        while let Some(last) = chain.last().filter(|last| last.degree() > 1) {
            progress.step("Isolating the roots", 0, 1)?;
            chain.push(Rc::new(last.derivative().squarefree()));
        }
        Ok(Chain(chain))
    }

    /// For positive roots alone, of a polynomial that is not 0 at 0. It is about as long as the
    /// coefficients have changes of sign, whatever the degree.
    ///
    /// With k between the powers at a change of sign, f/xᵏ turns at the roots of x·f′ − k·f, which
    /// has one change fewer. Its squarefree part may have more, but only with a lower degree.
    pub fn above_zero(polynomial: Rc<Polynomial>, progress: &dyn Progress) -> Result<Chain> {
        let mut chain = vec![polynomial];
        while let Some(last) = chain.last().filter(|last| last.sign_changes() > 1) {
            progress.step("Isolating the roots", 0, 1)?;
            let is_opposite = |c: &IBig| c.sgn() == -last.coefficients()[0].sgn();
            let after = last.coefficients().iter().position(is_opposite);
            let twice_k = int(2 * after.expect("the sign changes") - 1);
            chain.push(Rc::new(
                last.map(|i, c| c * (int(2 * i) - &twice_k)).squarefree(),
            ));
        }
        Ok(Chain(chain))
    }

    /// The first polynomial's roots strictly between two points, ascending.
    pub fn roots(&self, ends: &[Ball; 2], progress: &dyn Progress) -> Result<Vec<RealRoot>> {
        let mut turns = Vec::new();
        let mut bends = Vec::<RealRoot>::new();
        for (done, polynomial) in self.0.iter().rev().enumerate() {
            let level = |_: &str, _: f64| {
                progress
                    .step("Isolating the roots", done, self.0.len())
                    .is_ok()
            };
            let mut roots = between_turns(polynomial, ends, &mut turns, &level)?;
            // A real root in a cluster of complex ones lies near 0 or a root of the second
            // derivative. Refinement is fast towards an end of the bracket, so make those points
            // ends.
            for root in &mut roots {
                root.cut_at(&IBig::ZERO, 0);
                bends
                    .iter()
                    .for_each(|bend| root.cut_at(&bend.lo, bend.scale));
            }
            bends = std::mem::replace(&mut turns, roots);
        }
        Ok(turns)
    }
}

/// The roots of a squarefree polynomial strictly between the ends, given those of the next in its chain.
fn between_turns(
    polynomial: &Rc<Polynomial>,
    ends: &[Ball; 2],
    turns: &mut [RealRoot],
    progress: &dyn Progress,
) -> Result<Vec<RealRoot>> {
    let sign_at = |end: &Ball| end.evaluate(polynomial, usize::MAX).middle.sgn();
    let mut roots = Vec::new();
    let mut left = ends[0].clone();
    let mut left_sign = sign_at(&ends[0]);
    let mut reach = |right: Ball, sign: i32, next_left: Ball| {
        if sign * left_sign < 0 {
            let scale = left.scale.max(right.scale);
            let lo = left.clone().rescaled(scale).middle;
            let hi = right.rescaled(scale).middle;
            roots.push(RealRoot::between(
                polynomial.clone(),
                lo,
                hi,
                scale,
                left_sign,
            ));
        }
        (left, left_sign) = (next_left, sign);
    };
    for turn in turns {
        let sign = sign_across(polynomial, turn, progress)?;
        reach(
            Ball::point(turn.lo.clone(), turn.scale),
            sign,
            Ball::point(turn.hi.clone(), turn.scale),
        );
    }
    reach(ends[1].clone(), sign_at(&ends[1]), ends[1].clone());
    Ok(roots)
}

/// Narrows a bracket until the polynomial, which is not 0 at its root, has one sign all across it.
fn sign_across(
    polynomial: &Polynomial,
    turn: &mut RealRoot,
    progress: &dyn Progress,
) -> Result<i32> {
    let mut extra = 32;
    loop {
        let value = turn.ball().evaluate(polynomial, turn.scale + extra);
        if value.accuracy() > 0 {
            return Ok(value.middle.sgn());
        }
        turn.refine(turn.accuracy().saturating_add(extra as isize), progress)?;
        extra *= 2;
    }
}
