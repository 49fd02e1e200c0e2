//! From a proof to the result that a caller gets.

use super::next_step::next_step;
use super::result::{FormRoot, ThueMethod, ThueReport, ThueSolutions};
use crate::Result;
use crate::interface::api::measure::report;
use crate::interface::api::number::Number;
use crate::interface::api::values::{Int, real};
use crate::interface::export::latex::thue::{self as words, Writer};
use crate::interface::export::{csv, gp, plain};
use crate::numbers::algebraic::Algebraic;
use crate::numbers::polynomial::form::{BinaryForm, Point};
use crate::prelude::*;
use crate::theorems::measure::Subject;
use crate::theorems::thue::measured::Measured;
use crate::theorems::thue::proof::{Argument, Ceiling, Proof, Small};
use crate::theorems::thue::units::Shortfall;
use std::fmt::Display;

const BOTH_SIGNS: &str = "this pair and its negative";

impl FormRoot {
    fn new(root: &Algebraic) -> Result<FormRoot> {
        Ok(FormRoot {
            number: Number::of_algebraic(root),
            value: real(|bits| root.interval(bits))?,
            degree: root.degree(),
        })
    }
}

fn method(proof: &Proof) -> Option<ThueMethod> {
    let is_by_liouville =
        |measured: &Measured| matches!(measured.claim.subject, Subject::Liouville(_));
    Some(match proof.core() {
        Argument::Congruence(_) | Argument::Valuation { .. } | Argument::NoLattice(_) => {
            ThueMethod::Congruence
        }
        Argument::Origin | Argument::Power(_) | Argument::Divisors(_) => ThueMethod::Factors,
        Argument::Cycles(_) => ThueMethod::Reduction,
        Argument::Search(search) => match &search.ceiling {
            Ceiling::Measures(measures) if measures.is_empty() => ThueMethod::Search,
            Ceiling::Measures(measures) if measures.iter().all(is_by_liouville) => {
                ThueMethod::Liouville
            }
            Ceiling::Measures(_) => ThueMethod::Hypergeometric,
            Ceiling::Units(_) => ThueMethod::Units,
            Ceiling::Searched { .. } => return None,
        },
        Argument::Unfactored(_) | Argument::Unsearched(_) => return None,
    })
}

/// A list that is not complete says so on every row, and on one row even if it is empty.
fn table(proof: &Proof) -> String {
    let status = match proof.obstacle() {
        None => proof.status().name().into(),
        Some(_) => format!("incomplete: {}", words::gap(proof)),
    };
    let mut table = String::new();
    let [x, y] = &proof.problem.unknowns;
    let columns = if words::lists_half(proof) { 5 } else { 4 };
    let mut row = |cells: [&dyn Display; 5]| csv::row(&mut table, &cells[..columns]);
    row([x, y, &"F", &"status", &"signs"]);
    for point in proof.listed() {
        let value = proof.problem.form.at(&point);
        row([&point[0], &point[1], &value, &status, &BOTH_SIGNS]);
    }
    if proof.found.is_empty() && proof.obstacle().is_some() {
        row([&"", &"", &"", &status, &""]);
    }
    table
}

impl ThueReport {
    fn new(proof: &Proof) -> ThueReport {
        let on_screen = Writer::for_screen(proof);
        ThueReport {
            statement: on_screen.statement(),
            steps: on_screen.steps(),
            searched_to: match proof.search().map(|search| &search.small) {
                Some(Small::Direct { up_to, .. }) => *up_to,
                _ => 0,
            },
            latex: words::passage(proof),
            gp: gp::thue(proof),
            csv: table(proof),
        }
    }
}

impl ThueSolutions {
    pub(super) fn new(proof: &Proof) -> Result<ThueSolutions> {
        let problem = &proof.problem;
        let complete = proof.obstacle().is_none();
        let value = |point| Int(problem.form.at(point));
        let found_values: Vec<Int> = proof.found.iter().map(value).collect();
        let pair = |point: &Point| point.clone().map(Int);
        let found: Vec<[Int; 2]> = proof.found.iter().map(pair).collect();
        let written = match proof.argument {
            Argument::Unsearched(_) => None,
            _ => Some(ThueReport::new(proof)),
        };
        let (whole, partial) = match complete {
            true => (written, None),
            false => (None, written),
        };
        let (obstacle, claim) = match &proof.setback {
            Some(setback) => (Some(setback.obstacle), setback.claim.as_ref()),
            None => (
                proof.obstacle(),
                proof.measures().first().map(|first| &*first.claim),
            ),
        };
        let measure = claim.map(|claim| report(claim, Number::of(&claim.subject)));
        let roots = proof.roots().iter();
        let on_screen = Writer::for_screen(proof);
        let (next_step, gp_call) = next_step(proof)
            .map(|step| (step.advice, step.gp_call))
            .unzip();
        Ok(ThueSolutions {
            solutions: complete.then(|| found.clone()),
            values: complete.then(|| found_values.clone()),
            found,
            found_values,
            lists_negatives: problem.condition.either_sign().is_some(),
            complete,
            searched_digits: proof.searched_digits(),
            status: proof.status(),
            method: method(proof),
            rests_on: words::rests_on(proof),
            obstacle,
            reason: words::reason(proof, false),
            next_step,
            gp_call: gp_call.flatten(),
            unfactored: proof
                .leftover()
                .map(|leftover| Int(leftover.value().clone())),
            field_digits: match proof.shortfall() {
                Some(Shortfall::Field { digits, .. }) => *digits,
                _ => None,
            },
            measure: measure.transpose()?,
            problem: on_screen.problem(),
            subject: plain::subject(problem),
            equation: plain::problem(problem, ["x", "y"]),
            reading: plain::problem(problem, problem.unknowns.each_ref().map(String::as_str)),
            passed_over: Vec::new(),
            unknowns: words::unknowns(problem).into(),
            roots: roots.map(FormRoot::new).collect::<Result<_>>()?,
            proof: whole,
            partial,
        })
    }

    /// With `solutions` as a named form has them: the one of each pair ±(x, y) that has y > 0 or
    /// y = 0 < x decides the order, and is the one listed if both are solutions.
    pub(super) fn up_to_sign(self, form: &BinaryForm) -> ThueSolutions {
        if !self.complete {
            return self;
        }
        let sign = |[x, y]: &[Int; 2]| if y.is_zero() { x.sgn() } else { y.sgn() };
        let mut listed: Vec<_> = std::iter::zip(&self.found, &self.found_values)
            .filter(|(pair, _)| form.degree % 2 == 1 || sign(pair) >= 0)
            .map(|(pair, value)| (pair.clone(), value.clone()))
            .collect();
        listed.sort_by_cached_key(|(pair, _)| (&pair[1].0 * sign(pair), &pair[0].0 * sign(pair)));
        let (solutions, values) = listed.into_iter().unzip();
        ThueSolutions {
            solutions: Some(solutions),
            values: Some(values),
            ..self
        }
    }
}
