//! A real algebraic number, as a polynomial and a bracket that can be narrowed without limit.
//!
//! The bracket starts as a change of sign. It narrows by further proved signs (Abbott's quadratic
//! interval refinement) and, once the derivative is known closely, by interval Newton steps, which
//! keep the change of sign by the mean value theorem.

use super::ball::Ball;
use super::ring::Polynomial;
use crate::numbers::integer::long_product::times;
use crate::prelude::*;
use crate::{Progress, Result};
use std::f64::consts::LN_2;
use std::rc::Rc;

/// The only root of `polynomial` in [lo, hi]·2^−scale. It is simple, and strictly inside unless
/// lo = hi.
#[derive(Clone, Debug)]
pub struct RealRoot {
    polynomial: Rc<Polynomial>,
    pub lo: IBig,
    pub hi: IBig,
    pub scale: usize,
    /// The polynomial's sign to the left of the root.
    sign_before: i32,
    /// Bits that the next secant step tries to gain.
    stride: usize,
    /// Extra bits that evaluation has been found to need.
    guard: usize,
    /// By how many bits a Newton step falls short of doubling the accuracy.
    loss: usize,
}

impl RealRoot {
    /// The caller knows of exactly one root between the ends, where the signs are `sign_before` and
    /// its opposite.
    pub fn between(
        polynomial: Rc<Polynomial>,
        lo: IBig,
        hi: IBig,
        scale: usize,
        sign_before: i32,
    ) -> RealRoot {
        RealRoot {
            polynomial,
            lo,
            hi,
            scale,
            sign_before,
            stride: 2,
            guard: 64,
            loss: 32,
        }
    }

    pub fn zero() -> RealRoot {
        RealRoot::between(
            Rc::new(Polynomial::new(vec![IBig::ZERO, IBig::ONE])),
            IBig::ZERO,
            IBig::ZERO,
            0,
            -1,
        )
    }

    /// The root in an interval that is known to be far from all other roots. `None` if the signs do
    /// not bear it out.
    pub fn inside(polynomial: Polynomial, enclosure: &Interval) -> Option<RealRoot> {
        let size = enclosure.binary_size()?;
        let scale = (enclosure.bits().0 as isize - size).max(0);
        let (lo, hi) = enclosure.times_two_to(scale).integer_hull()?;
        let mut root =
            RealRoot::between(Rc::new(polynomial), lo - 1u8, hi + 1u8, scale as usize, 0);
        root.sign_before = root.value_at(&root.lo.clone(), 1).middle.sgn();
        (root.sign_before * root.value_at(&root.hi.clone(), 1).middle.sgn() < 0).then_some(root)
    }

    /// The root in an interval, if the polynomial is proved monotone across a bracket around it.
    pub fn alone_in(polynomial: &Polynomial, enclosure: &Interval) -> Option<RealRoot> {
        enclosure.is_tight(8).then_some(())?;
        let root = RealRoot::inside(polynomial.clone(), enclosure)?;
        let slope = root
            .ball()
            .evaluate(&polynomial.derivative(), 2 * root.scale + 64);
        (slope.accuracy() > 0).then_some(root)
    }

    /// The same number as a root of a factor of its polynomial, if it is one.
    pub fn as_root_of(&self, factor: &Polynomial) -> Option<RealRoot> {
        let mut root = RealRoot::between(
            Rc::new(factor.clone()),
            self.lo.clone(),
            self.hi.clone(),
            self.scale,
            0,
        );
        root.sign_before = root.value_at(&self.lo, 1).middle.sgn();
        let sign_after = root.value_at(&self.hi, 1).middle.sgn();
        (root.sign_before + sign_after == 0).then_some(root)
    }

    pub fn negated(&self) -> RealRoot {
        RealRoot::between(
            Rc::new(self.polynomial.mirrored()),
            -&self.hi,
            -&self.lo,
            self.scale,
            -self.sign_before,
        )
    }

    pub fn polynomial(&self) -> &Polynomial {
        &self.polynomial
    }

    pub fn interval(&self, bits: Bits) -> Interval {
        bits.dyadic(&self.lo, &self.hi, -(self.scale as isize))
    }

    pub fn ball(&self) -> Ball {
        Ball {
            middle: &self.lo + &self.hi,
            radius: &self.hi - &self.lo,
            scale: self.scale + 1,
        }
    }

    /// The bracket is narrower than 2^−accuracy.
    pub fn accuracy(&self) -> isize {
        if self.lo == self.hi {
            isize::MAX
        } else {
            self.scale as isize - (&self.hi - &self.lo).bits() as isize
        }
    }

    /// Narrows the bracket below 2^−accuracy.
    pub fn refine(&mut self, accuracy: isize, progress: &dyn Progress) -> Result<()> {
        while self.accuracy() < accuracy {
            progress.step(
                "Enclosing the number",
                self.accuracy().max(0) as usize,
                accuracy.max(1) as usize,
            )?;
            if !self.newton_step(accuracy) {
                self.secant_step((accuracy - self.accuracy()) as usize + 1);
            }
        }
        Ok(())
    }

    /// q·α − p, with a relative error below 2^−bits. It must not be 0.
    pub fn distance(
        &mut self,
        p: &IBig,
        q: &IBig,
        bits: Bits,
        progress: &dyn Progress,
    ) -> Result<Interval> {
        let mut accuracy = 2 * q.bits() + bits.0 + 32;
        loop {
            self.refine(accuracy as isize, progress)?;
            let scale = self.scale.min(accuracy + 8);
            let Ball { middle, radius, .. } = self.ball().rescaled(scale + 1);
            let middle = times(&middle, q) - (p << (scale + 1));
            let radius = radius * q;
            if middle.bits() > radius.bits() + bits.0 {
                return Ok(bits.dyadic(
                    &(&middle - &radius),
                    &(middle + radius),
                    -(scale as isize) - 1,
                ));
            }
            accuracy *= 2;
        }
    }

    /// The root as p/q if it is rational. Then q divides the leading coefficient, which leaves one
    /// candidate.
    pub fn as_rational(&mut self, progress: &dyn Progress) -> Result<Option<(IBig, IBig)>> {
        let q = self.polynomial.leading().magnitude();
        self.refine(q.bits() as isize + 40, progress)?;
        let p = (&self.hi * &q) >> self.scale;
        let inside = &p << self.scale >= &self.lo * &q;
        let lowest = inside.then(|| crate::numbers::integer::lowest_terms(&p, &q));
        // Dividing stops at the first inexact step, where evaluating would raise p and q to the
        // full degree.
        Ok(lowest.filter(|(p, q)| {
            self.polynomial
                .divided(&Polynomial::new(vec![-p, q.clone()]))
                .is_some()
        }))
    }

    /// Moves one end to point·2^−scale, if that lies inside.
    pub fn cut_at(&mut self, point: &IBig, scale: usize) {
        self.rescale(scale.max(self.scale));
        let point = point << (self.scale - scale);
        if self.lo < point && point < self.hi {
            match self.value_at(&point, 1).middle.sgn() * self.sign_before {
                1 => self.lo = point,
                -1 => self.hi = point,
                _ => (self.lo, self.hi) = (point.clone(), point),
            }
        }
    }

    /// For a root above 0 with a long bracket: cuts on both sides of where doubles put it. At a high
    /// degree that saves many secant steps, each on integers of the degree times that length.
    pub fn cut_by_doubles(&mut self) {
        const KEPT_BITS: usize = 30;
        if self.hi.bits() < self.scale + 4 * KEPT_BITS {
            return;
        }
        let coefficients = self.polynomial.coefficients().iter().zip(0..);
        let terms: Vec<[f64; 3]> = (coefficients.filter(|(c, _)| !c.is_zero()))
            .map(|(c, power)| [c.sgn().into(), c.ln_approximate(), f64::from(power)])
            .collect();
        let is_before = |ln_x: f64| {
            let ln_term = |[_, ln_c, power]: &[f64; 3]| ln_c + power * ln_x;
            let largest = terms.iter().map(ln_term).fold(f64::MIN, f64::max);
            let value: f64 = terms
                .iter()
                .map(|term| term[0] * (ln_term(term) - largest).exp())
                .sum();
            value * f64::from(self.sign_before) > 0.0
        };
        let mut ends = [&self.lo, &self.hi].map(|end| ((end >> self.scale) + 1u8).ln_approximate());
        for _ in 0..2 * KEPT_BITS {
            let middle = (ends[0] + ends[1]) / 2.0;
            ends[usize::from(!is_before(middle))] = middle;
        }
        let shift = ((ends[0] / LN_2) as usize).saturating_sub(KEPT_BITS);
        let leading = (ends[0] - shift as f64 * LN_2).exp() as i64;
        for point in [leading - 1, leading + 2] {
            self.cut_at(&(int(point) << shift), 0);
        }
    }

    fn rescale(&mut self, scale: usize) {
        self.lo <<= scale - self.scale;
        self.hi <<= scale - self.scale;
        self.scale = scale;
    }

    /// The polynomial at point·2^−scale, to `accuracy` bits. Enough guard bits make it exact, so
    /// this ends.
    fn value_at(&mut self, point: &IBig, accuracy: usize) -> Ball {
        let point = Ball::point(point.clone(), self.scale);
        loop {
            let value = point.evaluate(&self.polynomial, self.scale + accuracy + self.guard);
            if value.accuracy() >= accuracy as isize {
                return value;
            }
            self.guard *= 2;
        }
    }

    /// Cuts on both sides of where the secant puts the root, and halves the bracket if the root was
    /// elsewhere.
    fn secant_step(&mut self, wanted: usize) {
        let stride = self.stride.min(wanted).max(2);
        self.rescale(self.scale + (stride + 4).saturating_sub((&self.hi - &self.lo).bits()));
        let lo = self.lo.clone();
        let hi = self.hi.clone();
        let scale = self.scale;
        let left = self.value_at(&lo, stride + 4);
        let right = self.value_at(&hi, stride + 4);
        let common = left.scale.max(right.scale);
        let left = left.rescaled(common).middle.magnitude();
        let right = right.rescaled(common).middle.magnitude();
        let width = &hi - &lo;
        let guess = &lo + ((((&left << (stride + 4)) / (left + right)) * &width) >> (stride + 4));
        let reach = &width >> (stride + 1);
        self.cut_at(&(&guess - &reach), scale);
        self.cut_at(&(&guess + &reach), scale);
        if &self.hi - &self.lo <= reach << 1 {
            self.stride = stride * 2;
        } else {
            self.stride = stride / 2;
            self.cut_at(&((&self.lo + &self.hi) >> 1), scale);
        }
    }

    /// α ∈ x − P(x)/P′(bracket), for x the bracket's middle. Returns whether that narrowed the
    /// bracket.
    fn newton_step(&mut self, target: isize) -> bool {
        let accuracy = self.accuracy();
        // Aim at the target halved until it is in reach, so that the last and dearest step wastes
        // nothing.
        let halved = |goal: isize| (goal + self.loss as isize) / 2 + 16;
        let mut goal = target;
        while halved(goal) > accuracy && halved(goal) < goal {
            goal = halved(goal);
        }
        let bracket = self.ball();
        let slope = bracket.evaluate(&self.polynomial.derivative(), self.scale + self.guard);
        if slope.accuracy() < 10 {
            return false;
        }
        self.loss = accuracy.saturating_sub(slope.accuracy()).max(0) as usize;
        let scale = (goal.min(accuracy.saturating_add(slope.accuracy())) + 8).max(0) as usize;
        // Digits of the slope beyond the bits to be gained would only slow the division.
        let spare = slope
            .middle
            .bits()
            .saturating_sub((scale as isize - accuracy).max(0) as usize + 48);
        let slope_scale = slope.scale.saturating_sub(spare);
        let middle = Ball::point(bracket.middle, bracket.scale);
        let step = middle
            .evaluate(&self.polynomial, scale + self.guard)
            .over(slope.rescaled(slope_scale), scale);
        let middle = middle.rescaled(scale);
        let centre = middle.middle - step.middle;
        let radius = middle.radius + step.radius + 1u8;
        let lo = &centre - &radius;
        let hi = centre + &radius;
        // The new bracket must lie in the old one to be sure of holding no other root.
        let common = scale.max(self.scale);
        let new = |end: &IBig| end << (common - scale);
        let old = |end: &IBig| end << (common - self.scale);
        let gained = scale as isize - radius.bits() as isize - 1 - accuracy;
        if gained <= 0 {
            self.guard *= 2;
        } else if old(&self.lo) <= new(&lo) && new(&hi) <= old(&self.hi) {
            (self.lo, self.hi, self.scale) = (lo, hi, scale);
        } else {
            (self.lo, self.hi, self.scale) = (
                new(&lo).max(old(&self.lo)),
                new(&hi).min(old(&self.hi)),
                common,
            );
        }
        if gained > 0 && radius.bits() > 24 {
            self.guard += radius.bits();
        }
        gained > 0
    }
}

#[cfg(test)]
mod tests {
    use crate::numbers::polynomial::isolate::{positive_roots, real_roots};
    use crate::testing::*;

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn doubles_give_the_leading_bits_of_a_long_root(rest in vec(natural(200), 1..30), more in natural(600)) {
            let planted = (IBig::ONE << 200) + more;
            let rest = Polynomial::new(rest.into_iter().map(|c| c + 1u8).collect());
            let polynomial = rest.times(&Polynomial::new(vec![-&planted, int(1)]));
            let mut root = positive_roots(&polynomial, &Unwatched).unwrap().remove(0);
            root.cut_by_doubles();
            prop_assert!((&root.lo..=&root.hi).contains(&&(&planted << root.scale)));
            prop_assert!(root.accuracy() >= 25 - planted.bits() as isize);
        }

        #[test]
        fn exact_signs_confirm_every_narrowed_bracket(coefficients in vec(signed(200), 2..9), accuracy in 0isize..6000) {
            let polynomial = Polynomial::new(coefficients);
            prop_assume!(polynomial.degree() > 0);
            for mut root in real_roots(&polynomial, &Unwatched).unwrap() {
                root.refine(accuracy, &Unwatched).unwrap();
                let sign = |end: &IBig| root.polynomial().at(end, &(IBig::ONE << root.scale)).sgn();
                prop_assert!(root.accuracy() >= accuracy);
                prop_assert_eq!(sign(&root.lo) * sign(&root.hi), -i32::from(root.lo != root.hi));
                prop_assert_eq!(sign(&root.lo) + sign(&root.hi), 0);
            }
        }
    }
}
