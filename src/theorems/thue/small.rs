//! Finding the solutions that lie in no cone: along the sectors' lines, or lattice by lattice.

use super::cover::{Allowance, Cones, Cover, ratio};
use super::lattices::{Choices, Lattice};
use super::points::Points;
use super::problem::Problem;
use super::stop::{Attempt, Excess, within};
use crate::numbers::algebraic::Algebraic;
use crate::numbers::polynomial::form::{BinaryForm, Point};
use crate::numbers::polynomial::isolate::real_roots;
use crate::prelude::*;
use crate::{Progress, Result, limits};

pub fn most_lines(problem: &Problem) -> usize {
    limits::LINES / problem.weight() / problem.form.degree.div_ceil(6)
}

pub fn most_lattices(problem: &Problem) -> usize {
    limits::LATTICES
        / problem.weight().pow(2).min(limits::LATTICES)
        / problem.form.degree.div_ceil(6)
}

/// The real roots of an irreducible form, ascending.
pub fn irreducible_roots(form: &BinaryForm, progress: &dyn Progress) -> Result<Vec<Algebraic>> {
    let roots = real_roots(&form.f, progress)?;
    Ok(roots.into_iter().map(Algebraic::of_irreducible).collect())
}

/// The cover for |form| ≤ `most`, once the multiples of its edges are tried.
pub fn cover<'a>(
    form: &'a BinaryForm,
    most: &'a IBig,
    roots: &'a [Algebraic],
    first_lines: Option<usize>,
    points: &mut Points,
    progress: &dyn Progress,
) -> Attempt<Cover<'a>> {
    let lines = most_lines(points.problem);
    let allowance = Allowance { lines, first_lines };
    let visit_edge = &mut |edge| points.add_multiples(&edge);
    Cover::new(form, most, roots, allowance, visit_edge, progress)
}

/// Tries every point in the sectors at which the cover's form has a size from `least` up.
pub fn by_sectors(
    cover: &Cover,
    least: &IBig,
    points: &mut Points,
    progress: &dyn Progress,
) -> Attempt<()> {
    let most = most_lines(points.problem);
    let mut done = 0usize;
    let mut watch = || {
        done += 1;
        if done.is_multiple_of(256) {
            progress.step("Searching the sectors", done, cover.lines)?;
        }
        // Points that are not solutions count as lines.
        within(done <= 2 * most + limits::SOLUTIONS, Excess::Lines(most))
    };
    cover.search(least, &mut |point| points.add(point), &mut watch)
}

/// An upper bound on log₂ of 1/|f| at a real number that is not a root of f.
fn smallness(form: &BinaryForm, point: &Algebraic, progress: &dyn Progress) -> Result<isize> {
    let mut bits = Bits::START;
    loop {
        progress.step("Bounding the small solutions", 0, 1)?;
        let size = form.f.at_interval(&point.interval(bits)).abs();
        if let (Some(1), Some(above)) = (size.sgn(), size.binary_size()) {
            return Ok(1 - above);
        }
        bits = Bits(2 * bits.0);
    }
}

/// A power of ten that exceeds |x| and |y| at each point outside the cones with |F| ≤ M.
///
/// There |f| is least at an edge or a turning point, and |y|ⁿ·|f(x/y)| ≤ M. No root of f is larger
/// than R, which is 1 more than its largest coefficient, so |x| ≤ R·|y| + M^(1/n).
pub fn digits_outside_cones(cones: &Cones, progress: &dyn Progress) -> Result<usize> {
    let Cones { form, most, .. } = *cones;
    let edges = cones.each.iter().flat_map(|cone| &cone.edges);
    let mut points: Vec<_> = edges
        .map(|edge| Algebraic::rational(&ratio(edge)))
        .collect();
    points.extend(Algebraic::real_roots(&form.f.derivative(), progress)?);
    let mut worst = 0;
    for point in &points {
        worst = worst.max(smallness(form, point, progress)?);
    }
    let y_bits = (most.bits() + worst as usize).div_ceil(form.degree);
    let x_bits = y_bits + form.f.height() + 1;
    Ok(x_bits * 302 / 1000 + 1)
}

/// Tries each point of the lattice with G = ±1 whose x and y have at most `bits`.
fn search_lattice(
    form: &BinaryForm,
    lattice: &Lattice,
    bits: usize,
    points: &mut Points,
    progress: &dyn Progress,
) -> Attempt<()> {
    let moved = lattice.form(form);
    let roots = irreducible_roots(&moved, progress)?;
    let one = IBig::ONE;
    let mut visit = |point: Point| points.add(lattice.point(&point));
    let allowance = Allowance {
        lines: usize::MAX,
        first_lines: None,
    };
    let cover = Cover::new(&moved, &one, &roots, allowance, &mut visit, progress)?;
    cover.search(&one, &mut visit, &mut || Ok(()))?;
    for cone in &cover.cones.each {
        let (_, near) =
            cone.closeness
                .contenders(&cone.least_y(), lattice.coordinate_bits(bits), progress)?;
        near.into_iter().try_for_each(&mut visit)?;
    }
    Ok(())
}

/// Tries every point below 10^digits in the lattices, and says how many lattices there are.
pub fn by_lattices(
    choices: &Choices,
    digits: usize,
    points: &mut Points,
    progress: &dyn Progress,
) -> Attempt<usize> {
    let problem = points.problem;
    let lattices = choices.lattices(most_lattices(problem))?;
    let count = lattices.len();
    for (done, lattice) in lattices.enumerate() {
        let stage =
            |_: &str, _| progress.report("Searching the lattices", done as f64 / count as f64);
        search_lattice(
            &problem.form,
            &lattice,
            limits::bits(digits),
            points,
            &stage,
        )?;
    }
    Ok(count)
}
