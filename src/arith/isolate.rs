//! Isolating the real roots of a polynomial by Rolle's theorem: it is monotone between the roots of its derivative.
//!
//! Unlike bisection, the cost grows only with the logarithm of the number of digits that two roots share.

use super::ball::Ball;
use super::polynomial::Polynomial;
use super::prelude::*;
use super::real_root::RealRoot;
use crate::{Progress, Result};
use std::rc::Rc;

/// The distinct real roots of a polynomial of positive degree, ascending.
pub fn real_roots(polynomial: &Polynomial, progress: &dyn Progress) -> Result<Vec<RealRoot>> {
    let mut chain = vec![polynomial.squarefree()];
    while let Some(last) = chain.last().filter(|last| last.degree() > 1) {
        progress.step("Isolating the roots", 0, 1)?;
        chain.push(last.derivative().squarefree());
    }
    let total = chain.len();
    let (mut turns, mut bends) = (Vec::new(), Vec::<RealRoot>::new());
    for (done, polynomial) in chain.into_iter().rev().enumerate() {
        let level = |_: &str, _: f64| progress.step("Isolating the roots", done, total).is_ok();
        let mut roots = between_turns(Rc::new(polynomial), &mut turns, &level)?;
        // A real root in a cluster of complex ones lies near 0 or a root of the second derivative. Refinement is
        // fast towards an end of the bracket, so make those points ends.
        for root in &mut roots {
            root.cut_at(&IBig::ZERO, 0);
            bends.iter().for_each(|bend| root.cut_at(&bend.lo, bend.scale));
        }
        bends = std::mem::replace(&mut turns, roots);
    }
    Ok(turns)
}

/// The roots of a squarefree polynomial with a positive leading coefficient, given those of its derivative.
fn between_turns(polynomial: Rc<Polynomial>, turns: &mut [RealRoot], progress: &dyn Progress) -> Result<Vec<RealRoot>> {
    let bound = IBig::ONE << root_bound_bits(&polynomial);
    let mut roots = Vec::new();
    let mut left = Ball::point(-&bound, 0);
    let mut left_sign = if polynomial.degree().is_multiple_of(2) { 1 } else { -1 };
    let mut reach = |right: Ball, sign: i32, next_left: Ball| {
        if sign != left_sign {
            let scale = left.scale.max(right.scale);
            let (lo, hi) = (left.clone().rescaled(scale).middle, right.rescaled(scale).middle);
            roots.push(RealRoot::between(polynomial.clone(), lo, hi, scale, left_sign));
        }
        (left, left_sign) = (next_left, sign);
    };
    for turn in turns {
        let sign = sign_across(&polynomial, turn, progress)?;
        reach(Ball::point(turn.lo.clone(), turn.scale), sign, Ball::point(turn.hi.clone(), turn.scale));
    }
    reach(Ball::point(bound.clone(), 0), 1, Ball::point(bound, 0));
    Ok(roots)
}

/// Narrows a bracket until the polynomial, which is not 0 at its root, has one sign all across it.
fn sign_across(polynomial: &Polynomial, turn: &mut RealRoot, progress: &dyn Progress) -> Result<i32> {
    let mut extra = 32;
    loop {
        let value = turn.ball().evaluate(polynomial, turn.scale + extra);
        if value.accuracy() > 0 {
            return Ok(value.middle.direction());
        }
        turn.refine(turn.accuracy().saturating_add(extra as isize), progress)?;
        extra *= 2;
    }
}

/// Every root is below 2^bits in size, by Fujiwara's bound 2·max |aᵢ/aₙ|^(1/(n−i)).
fn root_bound_bits(polynomial: &Polynomial) -> usize {
    let (degree, leading) = (polynomial.degree(), polynomial.leading().bits());
    let terms = polynomial.coefficients()[..degree].iter().enumerate();
    terms.map(|(i, c)| (c.bits() + 1).saturating_sub(leading).div_ceil(degree - i)).max().unwrap_or(0) + 2
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn planted_roots_come_back_in_order(offsets in btree_map(signed(40), 1usize..3, 1..7), centre in signed(300), q in natural(300)) {
            let q = q + 1u8;
            let mut polynomial = Polynomial::new(vec![centre.pow(2) + 1u8, &centre * &q * -2, q.pow(2)]);
            for (offset, &multiplicity) in &offsets {
                let factor = Polynomial::new(vec![-(&centre + offset), q.clone()]);
                polynomial = (0..multiplicity).fold(polynomial, |product, _| product.times(&factor));
            }
            let roots = real_roots(&polynomial, &Unwatched).unwrap();
            let found: Vec<_> = roots.into_iter().map(|mut root| root.as_rational(&Unwatched).unwrap()).collect();
            let planted = offsets.keys().map(|offset| Some(crate::arith::integer::lowest_terms(&(&centre + offset), &q)));
            prop_assert_eq!(found, planted.collect::<Vec<_>>());
        }
    }
}
