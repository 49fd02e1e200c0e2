//! Isolating the real roots of a polynomial. Bisection with Descartes' rule of signs separates the
//! roots that are well apart, and [`rolle`](super::rolle) takes over wherever that would need many
//! halvings.

use super::ball::Ball;
use super::real_root::RealRoot;
use super::ring::Polynomial;
use super::rolle::Chain;
use crate::prelude::*;
use crate::{Progress, Result};
use std::rc::Rc;

/// Halvings before an interval counts as a cluster.
const DEEPEST: usize = 40;
/// Bisection is skipped if the polynomial, stretched to put its roots in [−1, 1], has coefficients
/// longer than this.
const WIDEST_BITS: usize = 30_000;
/// From this degree, a few long roots are kept apart, lest they make all the others a cluster.
const HIGH_DEGREE: usize = 16;
/// A root is long if it has this many more bits than the median.
const LONG_BITS: usize = 20;

/// The distinct real roots of a polynomial of positive degree, ascending.
pub fn real_roots(polynomial: &Polynomial, progress: &dyn Progress) -> Result<Vec<RealRoot>> {
    let mut search = Bisection::new(polynomial, progress);
    search.beyond_bound(-1)?;
    if search.is_too_wide() {
        search.cluster(&[search.point(0, 0), search.point(1, 0)])?;
    } else {
        // P(B·(2x − 1)), by way of P(−B·x) at x + 1.
        let moved = search.stretched().mirrored().shifted(&IBig::ONE);
        search.halve(&moved.mirrored().map(|i, c| c << i), 0, 0)?;
    }
    search.beyond_bound(1)?;
    // Only an exact bracket shows that a root is 0.
    search
        .roots
        .iter_mut()
        .for_each(|root| root.cut_at(&IBig::ZERO, 0));
    Ok(search.roots)
}

/// Those above 0 alone.
pub fn positive_roots(polynomial: &Polynomial, progress: &dyn Progress) -> Result<Vec<RealRoot>> {
    let coefficients = polynomial.coefficients().iter();
    let polynomial = Polynomial::new(coefficients.skip_while(|c| c.is_zero()).cloned().collect());
    match polynomial.sign_changes() {
        0 => return Ok(Vec::new()),
        1 => {
            let bound = IBig::ONE << root_bound_bits(&polynomial);
            let sign = polynomial.coefficients()[0].sgn();
            let root = RealRoot::between(Rc::new(polynomial), IBig::ZERO, bound, 0, sign);
            return Ok(vec![root]);
        }
        _ => {}
    }
    let mut search = Bisection::new(&polynomial, progress);
    if 2 * search.polynomial.sign_changes() <= search.polynomial.degree() {
        search.new_chain = Chain::above_zero;
    }
    if search.is_too_wide() {
        search.cluster(&[search.point(1, 1), search.point(2, 1)])?;
    } else {
        search.halve(&search.stretched(), 1, 1)?;
    }
    search.beyond_bound(1)?;
    Ok(search.roots)
}

struct Bisection<'a> {
    polynomial: Rc<Polynomial>,
    /// Every root lies strictly between ±2^outer_bits.
    outer_bits: usize,
    /// Bisection is for those between ±2^bound_bits, neither of which is a root.
    bound_bits: usize,
    chain: Option<Chain>,
    new_chain: fn(Rc<Polynomial>, &dyn Progress) -> Result<Chain>,
    roots: Vec<RealRoot>,
    progress: &'a dyn Progress,
}

impl<'a> Bisection<'a> {
    fn new(polynomial: &Polynomial, progress: &'a dyn Progress) -> Self {
        let polynomial = Rc::new(polynomial.squarefree());
        let outer_bits = root_bound_bits(&polynomial);
        Bisection {
            outer_bits,
            bound_bits: short_bound_bits(&polynomial, outer_bits).unwrap_or(outer_bits),
            polynomial,
            chain: None,
            new_chain: Chain::new,
            roots: Vec::new(),
            progress,
        }
    }

    fn is_too_wide(&self) -> bool {
        self.polynomial.degree() * self.bound_bits + self.polynomial.height() > WIDEST_BITS
    }

    /// P(B·x) for the bound B, with the range moved to (−1, 1).
    fn stretched(&self) -> Polynomial {
        self.polynomial.map(|i, c| c << (i * self.bound_bits))
    }

    /// The point index/2^depth of the way along the whole range.
    fn point(&self, index: u64, depth: usize) -> Ball {
        Ball::point(
            (int(2 * index) - (IBig::ONE << depth)) << self.bound_bits,
            depth,
        )
    }

    /// Finds the roots of this sign that bisection leaves out.
    fn beyond_bound(&mut self, sign: i32) -> Result<()> {
        if self.bound_bits == self.outer_bits {
            return Ok(());
        }
        let mut ends = [self.bound_bits, self.outer_bits].map(|bits| int(sign) << bits);
        ends.sort();
        let outwards = match sign {
            1 => self.stretched(),
            _ => self.stretched().mirrored(),
        };
        match outwards.shifted(&IBig::ONE).sign_changes() {
            0 => {}
            1 => {
                let [lo, hi] = ends;
                let before = self.polynomial.at(&lo, &IBig::ONE).sgn();
                let root = RealRoot::between(self.polynomial.clone(), lo, hi, 0, before);
                self.roots.push(root);
            }
            _ => self.cluster(&ends.map(|end| Ball::point(end, 0)))?,
        }
        Ok(())
    }

    fn cluster(&mut self, ends: &[Ball; 2]) -> Result<()> {
        let chain = self.chain.take().map_or_else(
            || (self.new_chain)(self.polynomial.clone(), self.progress),
            Ok,
        )?;
        self.roots
            .extend(self.chain.insert(chain).roots(ends, self.progress)?);
        Ok(())
    }

    /// Finds the roots strictly inside one interval. `unit` is a positive multiple of the
    /// polynomial with that interval moved to [0, 1].
    fn halve(&mut self, unit: &Polynomial, index: u64, depth: usize) -> Result<()> {
        self.progress.step(
            "Isolating the roots",
            self.roots.len(),
            self.polynomial.degree(),
        )?;
        let changes = unit
            .reversed(unit.degree())
            .shifted(&IBig::ONE)
            .sign_changes();
        let [lo, hi] = [index, index + 1].map(|index| self.point(index, depth));
        let first = unit.coefficients()[0].sgn();
        let last = unit.coefficients().iter().sum::<IBig>().sgn();
        match changes {
            0 => {}
            1 if first * last < 0 => self.roots.push(RealRoot::between(
                self.polynomial.clone(),
                lo.middle,
                hi.middle,
                depth,
                first,
            )),
            _ if depth == DEEPEST => self.cluster(&[lo, hi])?,
            _ => {
                let left = unit.map(|i, c| c << (unit.degree() - i));
                self.halve(&left, 2 * index, depth + 1)?;
                let right = left.shifted(&IBig::ONE);
                if right.coefficients()[0].is_zero() {
                    let middle = self.point(2 * index + 1, depth + 1).middle;
                    self.roots.push(RealRoot::between(
                        self.polynomial.clone(),
                        middle.clone(),
                        middle,
                        depth + 1,
                        0,
                    ));
                }
                self.halve(&right, 2 * index + 1, depth + 1)?;
            }
        }
        Ok(())
    }
}

/// Every root is below 2^bits in size, by Fujiwara's bound 2·max |aᵢ/aₙ|^(1/(n−i)).
fn root_bound_bits(polynomial: &Polynomial) -> usize {
    let degree = polynomial.degree();
    let leading = polynomial.leading().bits();
    let terms = polynomial.coefficients()[..degree].iter().enumerate();
    terms
        .map(|(i, c)| (c.bits() + 1).saturating_sub(leading).div_ceil(degree - i))
        .max()
        .unwrap_or(0)
        + 2
}

/// A power of two that is no root, of either sign, and has only long roots beyond it, if that is
/// well below the outer bound. The median's length is about the slope of Newton's polygon half way.
fn short_bound_bits(polynomial: &Polynomial, outer_bits: usize) -> Option<usize> {
    let degree = polynomial.degree();
    (degree >= HIGH_DEGREE).then_some(())?;
    let bits = |i: usize| polynomial.coefficients()[i].bits();
    let later = || (degree / 2 + 1..=degree).filter(|&j| bits(j) > 0);
    let slope_from = |i: usize| {
        later()
            .map(|j| bits(i).saturating_sub(bits(j)) / (j - i))
            .min()
    };
    let median = (0..=degree / 2).filter_map(slope_from).max()?;
    let is_root = |x: IBig| polynomial.at(&x, &IBig::ONE).is_zero();
    (median + LONG_BITS..outer_bits.saturating_sub(LONG_BITS / 2))
        .find(|&bits| !is_root(int(1) << bits) && !is_root(int(-1) << bits))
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
            let planted = offsets.keys().map(|offset| Some(crate::numbers::integer::lowest_terms(&(&centre + offset), &q)));
            prop_assert_eq!(found, planted.collect::<Vec<_>>());
        }
    }

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn positive_roots_are_those_among_the_real_ones(
            positive in vec((natural(70), natural(70), 0u8..3), 0..3),
            negative in vec(natural(70), 0..9),
            nudge in -2i32..3,
        ) {
            // Close pairs, double roots and, once nudged, pairs that are nearly real.
            let pairs = positive.iter().flat_map(|(p, q, gap)| [[-p, q + 1u8], [-p - gap, q + 1u8]]);
            let factors = pairs.chain(negative.into_iter().map(|p| [p, int(1)])).chain([[int(-7), int(2)]]);
            let polynomial = factors.fold(Polynomial::new(vec![int(1)]), |product, factor| product.times(&Polynomial::new(factor.into())));
            let polynomial = polynomial.plus(&Polynomial::new(vec![int(nudge)]));
            let mut expected = real_roots(&polynomial, &Unwatched).unwrap();
            expected.retain(|root| root.hi.sgn() > 0);
            let mut lists = vec![positive_roots(&polynomial, &Unwatched).unwrap()];
            if !polynomial.coefficient(0).is_zero() {
                let chain = Chain::above_zero(Rc::new(polynomial.squarefree()), &Unwatched).unwrap();
                lists.push(chain.roots(&[IBig::ZERO, IBig::ONE << 200].map(|end| Ball::point(end, 0)), &Unwatched).unwrap());
            }
            for found in lists {
                prop_assert_eq!(found.len(), expected.len());
                for (mut root, other) in found.into_iter().zip(&mut expected) {
                    root.refine(200, &Unwatched).unwrap();
                    other.refine(200, &Unwatched).unwrap();
                    prop_assert!((root.interval(Bits(400)) - other.interval(Bits(400))).sgn().is_none_or(|sign| sign == 0));
                }
            }
        }

        #[test]
        fn bisection_agrees_with_rolle_alone(roots in vec((-40i32..40, 1i32..5), 0..9), rest in vec(-9i32..9, 2..9)) {
            let rest = Polynomial::new(rest.into_iter().map(int).chain([int(1)]).collect());
            let polynomial = roots.iter().fold(rest, |product, &(p, q)| product.times(&Polynomial::new(vec![int(-p), int(q)])));
            let chain = Chain::new(Rc::new(polynomial.squarefree()), &Unwatched).unwrap();
            let plain = chain.roots(&[-1000, 1000].map(|end| Ball::point(int(end), 0)), &Unwatched).unwrap();
            let values = |roots: Vec<RealRoot>| roots.into_iter().map(|mut root| {
                root.refine(200, &Unwatched).unwrap();
                (root.interval(Bits(256)) * 1_000_003 + Bits(256).small(1) / 7).floor().unwrap()
            }).collect::<Vec<_>>();
            prop_assert_eq!(values(real_roots(&polynomial, &Unwatched).unwrap()), values(plain));
        }
    }

    proptest! {
        #![proptest_config(seeded(12))]

        #[test]
        fn long_roots_come_back_beside_many_short_ones(long in btree_map(signed(300), Just(()), 1..4), power in 20usize..26) {
            // One of the last two is often where the bound would be.
            let roots = (-8..9).map(int).chain(long.into_keys()).chain([int(1) << power, int(-2) << power]);
            let planted = std::collections::BTreeSet::from_iter(roots);
            let polynomial = planted.iter().fold(Polynomial::new(vec![int(1)]), |product, root| product.times(&Polynomial::new(vec![-root, int(1)])));
            let values = |roots: Result<Vec<RealRoot>>| Vec::from_iter(roots.unwrap().into_iter().map(|mut root| root.as_rational(&Unwatched).unwrap().unwrap().0));
            prop_assert_eq!(values(real_roots(&polynomial, &Unwatched)), Vec::from_iter(planted.clone()));
            prop_assert_eq!(values(positive_roots(&polynomial, &Unwatched)), Vec::from_iter(planted.range(int(1)..).cloned()));
        }
    }

    /// As near a root of a form of high degree: the positive roots are long, and the others short.
    #[test]
    fn a_few_positive_roots_cost_far_less_than_the_chain_of_derivatives() {
        let reports_of = |work: &dyn Fn(&dyn Progress) -> usize, roots: usize| {
            let reports = std::cell::Cell::new(0);
            let found = work(&|_: &str, _: f64| {
                reports.set(reports.get() + 1);
                true
            });
            assert_eq!(found, roots);
            reports.get()
        };
        let linear = |root: IBig| Polynomial::new(vec![-root, int(1)]);
        let mut polynomial =
            (2..30).fold(linear(int(-1)), |so_far, k| so_far.times(&linear(int(-k))));
        for roots in 1..=2 {
            polynomial = polynomial.times(&linear(int(roots + 2) << 1000));
            let quick =
                |progress: &dyn Progress| positive_roots(&polynomial, progress).unwrap().len();
            let plain = |progress: &dyn Progress| {
                let ends = [IBig::ZERO, IBig::ONE << 1010].map(|end| Ball::point(end, 0));
                let chain = Chain::new(Rc::new(polynomial.clone()), progress).unwrap();
                chain.roots(&ends, progress).unwrap().len()
            };
            assert!(5 * reports_of(&quick, roots) < reports_of(&plain, roots));
        }
    }
}
