//! Which argument a problem gets.

use super::congruence::obstruction;
use super::divisors::Split;
use super::named::{self, NamedForm};
use super::points::Points;
use super::problem::{Condition, Problem};
use super::proof::{Argument, Power, Proof};
use super::request::Request;
use super::stop::{Attempt, Endless, Excess, Stop, within};
use super::{cycles, search};
use crate::limits;
use crate::numbers::integer::small_gcd;
use crate::numbers::polynomial::form::{BinaryForm, Factors, Point};
use crate::numbers::primes::Effort;
use crate::prelude::*;
use crate::theorems::hypergeometric::constants::Constants;

pub fn solve(problem: &Problem, request: &Request) -> Attempt<Proof> {
    let Problem {
        form, condition, ..
    } = problem;
    let bits = (form.degree as u64 + 1) * form.f.height() as u64 + condition.most().bits() as u64;
    within(
        bits <= limits::bits(limits::EQUATION_DIGITS) as u64,
        Excess::Digits,
    )?;
    let mut points = Points::new(problem);
    let argument = argue(&mut points, request)?;
    Ok(Proof {
        problem: problem.clone(),
        found: points.listed(),
        argument,
        setback: None,
    })
}

fn argue(points: &mut Points, request: &Request) -> Attempt<Argument> {
    let problem = points.problem;
    let endless = |kind| Err(Stop::Endless(Box::new(kind)));
    if let Some(modulus) = obstruction(problem, request.progress)? {
        return Ok(Argument::Congruence(modulus));
    }
    let factors = problem.form.factors(request.progress)?;
    let [least, most] = problem.condition.sizes();
    let (first, _) = &factors.powers[0];
    if most.is_zero() {
        if first.degree == 1 {
            return endless(Endless::Line(first.clone()));
        }
        return points.add(Point::default()).map(|()| Argument::Origin);
    }
    let exponents = factors.powers.iter().map(|(_, exponent)| *exponent as u64);
    let exponent = exponents.fold(0, small_gcd) as usize;
    match (problem.form.degree, factors.is_irreducible()) {
        _ if exponent > 1 => by_root(factors, exponent, points, request),
        (1, _) => endless(Endless::Linear(problem.clone())),
        (2, true) if cycles::discriminant(first).sgn() > 0 => cycles::rule_out(problem, request),
        _ if least < most => search::by_sectors(&factors, points, request),
        (_, true) => search::of_one_size(points, request),
        (_, false) => by_divisors(factors, points, request),
    }
}

/// For a form that is a constant times a power.
fn by_root(
    factors: Factors,
    exponent: usize,
    points: &mut Points,
    request: &Request,
) -> Attempt<Argument> {
    let Factors { constant, powers } = factors;
    let base = BinaryForm::product(
        powers
            .iter()
            .map(|(factor, power)| (factor, power / exponent)),
    );
    let mut proof = None;
    if let Some(condition) = points.problem.condition.root(&constant, exponent) {
        let problem = Problem {
            form: base.clone(),
            condition,
            unknowns: points.problem.unknowns.clone(),
        };
        let solved = proof.insert(solve(&problem, request)?);
        solved
            .found
            .iter()
            .try_for_each(|point| points.add(point.clone()))?;
    }
    Ok(Argument::Power(Box::new(Power {
        constant,
        base,
        exponent,
        proof,
    })))
}

/// For |F| = M where F has two different factors. If M does not factor at once, or has too many
/// divisors, the sectors may still be few enough to search.
fn by_divisors(factors: Factors, points: &mut Points, request: &Request) -> Attempt<Argument> {
    let size = points.problem.condition.most() / factors.constant.magnitude();
    let attempt = |effort, points: &mut Points| {
        let split = Split::new(&factors)?;
        let found = request.factorise(&size, effort)?;
        let leftover = found.worst_leftover().cloned();
        let divisors = split.search(factors.clone(), found.primes, points, request.progress)?;
        Ok(leftover.map_or(Argument::Divisors(divisors), Argument::Unfactored))
    };
    let quick = attempt(Effort::Quick, points);
    let is_settled = match &quick {
        Ok(argument) => matches!(argument, Argument::Divisors(_)),
        Err(stop) => !matches!(stop, Stop::TooLarge(Excess::Divisors(_) | Excess::Degree)),
    };
    if is_settled {
        return quick;
    }
    if factors.is_squarefree() || size <= int(limits::LINES) {
        match search::by_sectors(&factors, points, request) {
            Err(Stop::TooLarge(Excess::Lines(_))) => {}
            outcome => return outcome,
        }
    }
    let argument = quick.and_then(|_| attempt(Effort::Full, points))?;
    if matches!(argument, Argument::Unfactored(_)) && factors.is_squarefree() {
        search::along_edges(points, request)?;
    }
    Ok(argument)
}

/// Solves a problem on a named form, by its own method and by that for any form. The first goes
/// first where a `bound` on |F| is given, which is positive and takes in the problem.
pub fn solve_named(
    form: &NamedForm,
    problem: &Problem,
    bound: Option<&IBig>,
    request: &Request,
) -> Attempt<Proof> {
    let most = bound.cloned().unwrap_or_else(|| problem.condition.most());
    let is_inequality = matches!(problem.condition, Condition::Between(..));
    // Supplied constants belong to one m and n, which only the form's own method knows beforehand.
    let is_supplied = request.constants.and_then(Constants::supplied).is_some();
    let constants = request.constants.filter(|_| !is_supplied);
    let general = || {
        solve(
            problem,
            &Request {
                constants,
                ..*request
            },
        )
    };
    if bound.is_none() && (!is_supplied || most.is_zero()) {
        match general() {
            Err(Stop::TooLarge(_)) if !most.is_zero() => {}
            outcome => return outcome,
        }
    }
    match named::solve(form, problem, &most, request.constants, request.progress) {
        Ok(Ok(proof)) => Ok(proof),
        Ok(Err(setback)) => match general() {
            Ok(proof) if proof.obstacle().is_none() => Ok(proof),
            Ok(proof) => Ok(Proof {
                setback: Some(setback),
                ..proof
            }),
            Err(Stop::TooLarge(_)) => Ok(Proof {
                problem: problem.clone(),
                found: Vec::new(),
                argument: Argument::Unsearched(setback.obstacle),
                setback: Some(setback),
            }),
            Err(stop) => Err(stop),
        },
        Err(Stop::TooLarge(excess)) => match general() {
            Err(Stop::TooLarge(_)) if is_inequality => Err(Stop::TooLarge(excess)),
            outcome => outcome,
        },
        Err(stop) => Err(stop),
    }
}
