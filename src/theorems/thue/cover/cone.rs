//! A cone around one real root α, so narrow that each solution inside it is a multiple of a
//! convergent.

use super::region::Region;
use crate::numbers::algebraic::Algebraic;
use crate::numbers::fraction::Expansion;
use crate::numbers::interval::decimal::Decimal;
use crate::numbers::polynomial::binomials;
use crate::numbers::polynomial::form::{BinaryForm, Point};
use crate::prelude::*;
use crate::theorems::thue::points::Points;
use crate::theorems::thue::stop::Attempt;
use crate::theorems::thue::tail::{Closeness, Tail};
use crate::{Progress, Result};

/// Inside it |f′| ≥ K, and y is at least the sum of the edges' y.
pub struct Cone {
    /// A basis of the lattice, by ascending x/y.
    pub edges: [Point; 2],
    pub closeness: Closeness,
}

/// The cones for |F| ≤ M, where F is squarefree and has a degree of 3 or more or no irrational real
/// root.
pub struct Cones<'a> {
    pub form: &'a BinaryForm,
    pub most: &'a IBig,
    /// All the real roots of f, ascending.
    pub roots: &'a [Algebraic],
    /// By ascending root.
    pub each: Vec<Cone>,
}

/// A lower bound on |f′| between two points with y > 0. There f′ is a weighted mean of its
/// Bernstein coefficients.
fn least_slope(region: &Region) -> Option<Decimal> {
    let Region { u, v, .. } = region;
    let degree = region.degree - 1;
    let sign = region.slope(0).sgn();
    let bits = Bits(64);
    let mut least: Option<Interval> = None;
    for (i, binomial) in binomials(degree).iter().enumerate() {
        let weight = bits.of(binomial) * bits.of(&u[1]).pow(degree - i) * bits.of(&v[1]).pow(i);
        let coefficient = bits.of(&(region.slope(i) * sign)) / weight;
        (coefficient.sgn() == Some(1)).then_some(())?;
        least = Some(match least {
            Some(so_far) => -&(-&so_far).max(&-&coefficient),
            None => coefficient,
        });
    }
    Some(Decimal::around(&least?, 3)?.0)
}

pub fn ratio([x, y]: &Point) -> RBig {
    RBig::from(x.clone()) / RBig::from(y.clone())
}

impl Cone {
    /// For a region with exactly one of the ascending `roots` in it. `None` if that is rational, or
    /// the region is too wide for |F| ≤ `most`.
    pub(super) fn new(region: &Region, most: &IBig, roots: &[Algebraic]) -> Option<Cone> {
        let Region { u, v, degree, .. } = region;
        (u[1].sgn() > 0 && v[1].sgn() > 0).then_some(())?;
        let least_y = &u[1] + &v[1];
        // K is at most the slope at v, so lengths alone rule out nearly every region on the way.
        let above = region.last_slope_bits() + (degree - 2) * least_y.bits();
        (above > most.bits() + (degree - 1) * (v[1].bits() - 1)).then_some(())?;
        let slope = least_slope(region)?;
        let strength = slope.value() * RBig::from(least_y.pow(degree - 2));
        (strength > RBig::from(most * 2u8)).then_some(())?;
        let mut edges = [u.clone(), v.clone()];
        if &u[0] * &v[1] > &v[0] * &u[1] {
            edges.reverse();
        }
        let lower = ratio(&edges[0]);
        let root = &roots[roots.partition_point(|root| root.compare(&lower) <= 0)];
        let closeness = Closeness {
            root: root.clone(),
            slope,
            degree: *degree,
            most: most.clone(),
        };
        (root.degree() > 1).then_some(Cone { edges, closeness })
    }

    /// Tries the multiples of the convergents inside, up to 2^bits.
    pub fn search(
        &self,
        bits: usize,
        points: &mut Points,
        progress: &dyn Progress,
    ) -> Attempt<Tail> {
        (self.closeness.clone()).search(&self.least_y(), bits, &[1], points, progress)
    }

    /// No point inside has a smaller y.
    pub fn least_y(&self) -> IBig {
        &self.edges[0][1] + &self.edges[1][1]
    }
}

impl<'a> Cones<'a> {
    /// Those of the [`Cover`](super::Cover) of an irreducible form, found with none of its sectors.
    pub fn of_irreducible(
        form: &'a BinaryForm,
        most: &'a IBig,
        roots: &'a [Algebraic],
        progress: &dyn Progress,
    ) -> Result<Cones<'a>> {
        let mut cones = Cones {
            form,
            most,
            roots,
            each: Vec::new(),
        };
        for root in roots {
            let cone = cones.around(root, progress)?;
            cones.each.push(cone);
        }
        Ok(cones)
    }

    /// The regions that the cuts leave around α lie between a convergent of |α| and its mediant
    /// with the one before. A cone needs K·(3q)^(n−2) > 2M with K ≤ |f′(α)|, which says where to
    /// start. A slope of one sign shows that α is the only root there.
    fn around(&self, root: &Algebraic, progress: &dyn Progress) -> Result<Cone> {
        let slope_bits = root.bits_of_value(&self.form.f.derivative(), progress)?;
        let room = (self.most.bits() as isize - slope_bits).max(0) as usize;
        let too_short = (room / (self.form.degree - 2)).saturating_sub(2);
        let sign = root.sgn();
        let size = if sign > 0 {
            root.clone()
        } else {
            root.negated()
        };
        let mut expansion = Expansion::new(size.real_root(), progress)?;
        let mut index = expansion.reach_denominator(too_short, progress)? - 1;
        if too_short == 0 {
            index = 0;
        }
        let last = expansion.convergent(index);
        let mediant = [(&last.p + last.p_before) * sign, &last.q + last.q_before];
        let mut region = Region::new(self.form, mediant, [last.p * sign, last.q]);
        loop {
            progress.step("Finding the cones", self.each.len(), self.roots.len())?;
            if let Some(cone) = Cone::new(&region, self.most, self.roots) {
                return Ok(cone);
            }
            index += 1;
            expansion.reach_count(index + 1, "equation", progress)?;
            region = region
                .beyond(&(&expansion.quotients[index] - 1u8))
                .first_unit();
        }
    }
}
