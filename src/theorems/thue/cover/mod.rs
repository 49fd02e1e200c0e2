//! Cutting the half plane y ≥ 0 into sectors and cones.
//!
//! For a basis u, v put g(t) = F(u + t·v). The integers t ≥ 0 cut the region between u and v. Away
//! from the positive roots of g and g′ the pieces are sectors, and each piece beside one is a
//! smaller region, which is cut in its turn. This follows the roots' continued fractions, and it ends
//! by Vincent's theorem: in a narrow enough region, g's coefficients change sign only for a real
//! root.

mod cone;
mod region;
mod sector;
mod sieve;

pub use cone::{Cone, Cones, ratio};

use super::stop::{Attempt, Excess, within};
use crate::numbers::algebraic::Algebraic;
use crate::numbers::polynomial::form::{BinaryForm, Point};
use crate::numbers::polynomial::{Polynomial, isolate::positive_roots};
use crate::prelude::*;
use crate::{Progress, Result};
use region::Region;
use sector::Sector;
use std::collections::BTreeSet;

/// The cones, and the sectors that hold all other points but those on the edges.
pub struct Cover<'a> {
    pub cones: Cones<'a>,
    /// Only those with a line to search.
    sectors: Vec<Sector>,
    /// In all the sectors.
    pub lines: usize,
    allowance: Allowance,
}

/// How many lines a cover may have.
#[derive(Clone, Copy)]
pub struct Allowance {
    /// The cutting stops as soon as there are more in all.
    pub lines: usize,
    /// Each sector keeps no more than these first ones, so that a search finds only some points.
    pub first_lines: Option<usize>,
}

pub type Visit<'a> = &'a mut dyn FnMut(Point) -> Attempt<()>;

/// Integers j ≥ 0 such that every root of g or g′ from 0 up is inside the union of the [j, j + 1],
/// or is 0.
fn units_to_cut(g: &Polynomial, progress: &dyn Progress) -> Result<BTreeSet<IBig>> {
    let mut units = BTreeSet::from_iter(g.coefficient(0).is_zero().then_some(IBig::ZERO));
    for polynomial in [g, &g.derivative()] {
        for mut root in positive_roots(polynomial, progress)? {
            root.cut_by_doubles();
            root.refine(4, progress)?;
            let nearest = ((&root.lo << 1 >> root.scale) + 1u8) >> 1;
            units.extend(
                [&nearest - 1u8, nearest]
                    .into_iter()
                    .filter(|unit| unit.sgn() >= 0),
            );
        }
    }
    Ok(units)
}

impl<'a> Cover<'a> {
    /// `visit_edge` gets the edges of every region that is met.
    pub fn new(
        form: &'a BinaryForm,
        most: &'a IBig,
        roots: &'a [Algebraic],
        allowance: Allowance,
        visit_edge: Visit,
        progress: &dyn Progress,
    ) -> Attempt<Cover<'a>> {
        let mut cover = Cover {
            cones: Cones {
                form,
                most,
                roots,
                each: Vec::new(),
            },
            sectors: Vec::new(),
            lines: 0,
            allowance,
        };
        let [up, right, left] = [[0, 1], [1, 0], [-1, 0]].map(|point| point.map(int));
        visit_edge(up.clone())?;
        visit_edge(right.clone())?;
        let mut waiting: Vec<Region> = [right, left]
            .map(|v| Region::new(form, up.clone(), v))
            .into();
        while let Some(region) = waiting.pop() {
            progress.step(
                "Cutting the plane into sectors",
                cover.cones.each.len(),
                roots.len() + 1,
            )?;
            waiting.extend(cover.cut(region, visit_edge, progress)?);
        }
        (cover.cones.each).sort_by_cached_key(|cone| ratio(&cone.edges[0]));
        Ok(cover)
    }

    /// Covers what it can of a region, and returns the smaller ones that are left.
    fn cut(
        &mut self,
        region: Region,
        visit_edge: Visit,
        progress: &dyn Progress,
    ) -> Attempt<Vec<Region>> {
        let [at_u, at_v] = [0, region.degree].map(|power| region.g.coefficient(power).magnitude());
        let mut smaller = Vec::new();
        match region.g.sign_changes() {
            0 if !at_u.is_zero() || !at_v.is_zero() => {
                self.add_sector(
                    if at_u >= at_v {
                        region
                    } else {
                        region.turned()
                    },
                    None,
                )?;
                return Ok(smaller);
            }
            1 if !at_u.is_zero() && !at_v.is_zero() => {
                if let Some(cone) = Cone::new(&region, self.cones.most, self.cones.roots) {
                    self.cones.each.push(cone);
                    return Ok(smaller);
                }
            }
            _ => {}
        }
        let units = units_to_cut(&region.g, progress)?;
        let (mut start, mut rest) = (IBig::ZERO, region);
        for unit in units {
            let width = &unit - &start;
            let from_unit = rest.beyond(&width);
            if !width.is_zero() {
                visit_edge(from_unit.u.clone())?;
                let rising = match rest.size() <= from_unit.size() {
                    true => rest,
                    false => from_unit.backwards(),
                };
                self.add_sector(rising, Some(width))?;
            }
            smaller.push(from_unit.first_unit());
            (start, rest) = (unit + 1u8, from_unit.beyond(&IBig::ONE));
            visit_edge(rest.u.clone())?;
        }
        self.add_sector(rest, None)?;
        Ok(smaller)
    }

    /// For a region in which |F| grows from u, as far as u + width·v.
    fn add_sector(&mut self, region: Region, width: Option<IBig>) -> Attempt<()> {
        let Allowance {
            lines: most,
            first_lines,
        } = self.allowance;
        let enough = first_lines.unwrap_or(most.saturating_add(1));
        let (size, n) = (region.size(), region.degree);
        let lines = match &size * int(enough).pow(n) <= *self.cones.most {
            true => enough,
            false => usize::try_from((self.cones.most / size).floor_root(n))
                .expect("it is less than enough"),
        };
        self.lines = self.lines.saturating_add(lines);
        within(self.lines <= most, Excess::Lines(most))?;
        if lines > 0 {
            let Region { u, v, g, .. } = region;
            let sign = g.coefficient(0).sgn();
            self.sectors.push(Sector {
                u,
                v,
                along: g.map(|_, c| c * sign),
                width,
                lines: int(lines),
            });
        }
        Ok(())
    }

    /// Visits every point with |F| from `least` up to M that is in no cone and on no edge. `watch`
    /// is called for each line and each point.
    pub fn search(
        &self,
        least: &IBig,
        visit: Visit,
        watch: &mut dyn FnMut() -> Attempt<()>,
    ) -> Attempt<()> {
        let sizes = least..=self.cones.most;
        let mut sectors = self.sectors.iter();
        sectors.try_for_each(|sector| sector.search(self.cones.form.degree, &sizes, visit, watch))
    }
}
