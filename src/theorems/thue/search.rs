//! Searching for the small solutions, and then following each real root's convergents.

use super::cover::{Cones, Cover};
use super::lattices::Choices;
use super::measured;
use super::points::Points;
use super::problem::Problem;
use super::proof::{Argument, Ceiling, Search, Small};
use super::request::Request;
use super::small;
use super::stop::{Attempt, Excess, Stop};
use super::tail::Closeness;
use super::units::{self, Finding, Shortfall};
use crate::limits;
use crate::numbers::algebraic::Algebraic;
use crate::numbers::polynomial::form::{BinaryForm, Factors};
use crate::numbers::primes::{Effort, Factorisation, Leftover};
use crate::prelude::*;
use std::ops::ControlFlow::{self, Break, Continue};

/// About as many lines as take the time of one lattice.
const LINES_PER_LATTICE: usize = 200;
/// Up to this many lines are searched without factoring, which keeps the proof plain.
const FEW_LINES: usize = 5000;
/// The lines of each sector that are tried when the right side does not factor.
const FIRST_LINES: usize = 20;
/// Where the form factors and the right side does not, edges are tried as for one of at most this
/// many digits.
const EDGE_DIGITS: usize = 3000;

/// How far the cones must be searched, or else a proof that there is no solution at all.
///
/// The paper's measures go first, as they need no field. Once one root needs the field, its units
/// serve for every root, and the proof then trusts no measure.
fn ceiling(
    cones: &Cones,
    problem: &Problem,
    request: &Request,
) -> Attempt<ControlFlow<Argument, Ceiling>> {
    let roots: Vec<&Closeness> = cones.each.iter().map(|cone| &cone.closeness).collect();
    let (position, obstacle) =
        match measured::by_routes(&roots, request.constants, request.progress)? {
            Ok(measures) => return Ok(Continue(Ceiling::Measures(measures))),
            Err(unmeasured) => unmeasured,
        };
    let is_irreducible = roots[position].root.degree() == problem.form.degree;
    let finding = match is_irreducible {
        true => units::find(cones, problem, request)?,
        false => Err(Shortfall::NotTried),
    };
    Ok(match finding {
        Ok(Finding::Bound(bound)) => Continue(Ceiling::Units(bound)),
        Ok(Finding::Impossible(prime, exponent)) => Break(Argument::Valuation { prime, exponent }),
        Ok(Finding::NoLattice(primes)) => Break(Argument::NoLattice(primes)),
        Err(shortfall) => Continue(Ceiling::Searched {
            digits: request.search_digits,
            position,
            obstacle,
            shortfall,
        }),
    })
}

/// Adds the solutions in the cones to the `small` ones.
fn with_tails(
    cones: Cones,
    small: Small,
    points: &mut Points,
    request: &Request,
) -> Attempt<Argument> {
    let ceiling = match ceiling(&cones, points.problem, request)? {
        Continue(ceiling) => ceiling,
        Break(argument) => return Ok(argument),
    };
    let mut tails = Vec::new();
    for (position, cone) in cones.each.iter().enumerate() {
        let bits = match &ceiling {
            Ceiling::Measures(measures) => measures[position].bits(),
            Ceiling::Units(units) => limits::bits(units.proof.bounds[position].digits),
            Ceiling::Searched { digits, .. } => limits::bits(*digits),
        };
        tails.push(cone.search(bits, points, request.progress)?);
    }
    Ok(Argument::Search(Box::new(Search {
        form: cones.form.clone(),
        most: cones.most.clone(),
        roots: cones.roots.to_vec(),
        small,
        cones: cones.each.into_iter().map(|cone| cone.edges).collect(),
        tails,
        ceiling,
    })))
}

fn along_lines(
    cover: Cover,
    least: &IBig,
    points: &mut Points,
    request: &Request,
) -> Attempt<Argument> {
    small::by_sectors(&cover, least, points, request.progress)?;
    let lines = int(cover.lines);
    with_tails(cover.cones, Small::Sectors { lines }, points, request)
}

/// For any problem whose real roots allow a cover. Where F has a repeated factor the search is for
/// R, the product of its different factors: |F| ≥ |c·Rᵉ| wherever F ≠ 0, for the least exponent e.
pub fn by_sectors(factors: &Factors, points: &mut Points, request: &Request) -> Attempt<Argument> {
    let problem = points.problem;
    let [least, most] = problem.condition.sizes();
    let (form, least, most) = if factors.is_squarefree() {
        (problem.form.clone(), least, most)
    } else {
        let radical = BinaryForm::product(factors.powers.iter().map(|(factor, _)| (factor, 1)));
        let exponent = factors.powers.iter().map(|(_, exponent)| *exponent).min();
        let most =
            (most / factors.constant.magnitude()).floor_root(exponent.expect("there is one"));
        (radical, IBig::ONE, most)
    };
    let roots = match factors.is_irreducible() {
        true => small::irreducible_roots(&form, request.progress)?,
        false => Algebraic::real_roots(&form.f, request.progress)?,
    };
    let cover = small::cover(&form, &most, &roots, None, points, request.progress)?;
    along_lines(cover, &least, points, request)
}

/// Tries the edges of a squarefree form's cover, with no claim.
pub fn along_edges(points: &mut Points, request: &Request) -> Attempt<()> {
    let Problem {
        form, condition, ..
    } = points.problem;
    let roots = Algebraic::real_roots(&form.f, request.progress)?;
    let most = condition.most().min(IBig::ONE << limits::bits(EDGE_DIGITS));
    small::cover(form, &most, &roots, Some(0), points, request.progress).map(drop)
}

/// Finds what it can with no claim: the lattices' points if only a proof of primality is missing,
/// and those of the first lines and convergents.
fn glean(
    cones: Cones,
    Factorisation {
        mut primes,
        leftovers,
    }: Factorisation,
    points: &mut Points,
    request: &Request,
) -> Attempt<()> {
    let Request { progress, .. } = *request;
    let probable = leftovers.iter().map(|(leftover, exponent)| match leftover {
        Leftover::ProbablePrime(p) => Some((p.clone(), *exponent)),
        _ => None,
    });
    if let Some(probable) = probable.collect::<Option<Vec<_>>>() {
        primes.extend(probable);
        let primitive = cones.form.over(&cones.form.content());
        let choices = Choices::new(&primitive, &primes, progress)?;
        if choices.count() <= int(small::most_lattices(points.problem)) {
            small::by_lattices(
                &choices,
                small::digits_outside_cones(&cones, progress)?,
                points,
                progress,
            )?;
        }
    }
    let Cones {
        form, most, roots, ..
    } = cones;
    let cover = small::cover(form, most, roots, Some(FIRST_LINES), points, progress)?;
    small::by_sectors(&cover, most, points, progress)?;
    for cone in cones.each {
        cone.search(limits::bits(request.search_digits), points, progress)?;
    }
    Ok(())
}

/// For |F| = M with F irreducible, by whichever of lines and lattices is less work.
pub fn of_one_size(points: &mut Points, request: &Request) -> Attempt<Argument> {
    let Request { progress, .. } = *request;
    let problem = points.problem;
    let (form, size) = (&problem.form, problem.condition.most());
    let roots = small::irreducible_roots(form, progress)?;
    let cover = match small::cover(form, &size, &roots, None, points, progress) {
        Ok(cover) if cover.lines <= FEW_LINES => return along_lines(cover, &size, points, request),
        Err(Stop::TooLarge(Excess::Lines(_))) => None,
        cover => Some(cover?),
    };

    let content = form.content();
    let effort = match cover {
        Some(_) => Effort::Quick,
        None => Effort::Full,
    };
    let factors = request.factorise(&(&size / &content), effort)?;
    let choices = Choices::new(&form.over(&content), &factors.primes, progress)?;
    if let Some(position) = choices.impossible_prime() {
        let (prime, exponent) = factors.primes[position].clone();
        return Ok(Argument::Valuation { prime, exponent });
    }
    let is_factored = factors.leftovers.is_empty();
    let most_lattices = small::most_lattices(problem);
    let is_in_reach = choices.count() <= int(most_lattices);
    let is_cheaper = |cover: &Cover| choices.count() * LINES_PER_LATTICE <= int(cover.lines);
    let cones = match cover {
        Some(cover) if is_factored && is_in_reach && is_cheaper(&cover) => cover.cones,
        Some(cover) => return along_lines(cover, &size, points, request),
        None if is_factored && !is_in_reach => {
            return Err(Stop::TooLarge(Excess::Lattices(most_lattices)));
        }
        None => Cones::of_irreducible(form, &size, &roots, progress)?,
    };
    if let Some(leftover) = factors.worst_leftover().cloned() {
        return glean(cones, factors, points, request).map(|()| Argument::Unfactored(leftover));
    }
    let digits = small::digits_outside_cones(&cones, progress)?;
    let small = Small::Lattices {
        count: small::by_lattices(&choices, digits, points, progress)?,
        primes: factors.primes,
        digits,
    };
    with_tails(cones, small, points, request)
}
