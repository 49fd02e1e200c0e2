//! Why a problem gets no list, in words.

use crate::Error;
use crate::interface::export::plain;
use crate::limits::{self, grouped};
use crate::prelude::*;
use crate::theorems::thue::stop::{Endless, Excess, Stop};
use crate::theorems::thue::{Condition, Problem};

const LONGEST_QUOTED: usize = 80;

fn too_large(excess: Excess) -> String {
    match excess {
        Excess::Digits => format!(
            "Its numbers together would pass the limit of {} digits.",
            grouped(limits::EQUATION_DIGITS)
        ),
        Excess::Solutions(most) => format!(
            "This has more than {} solutions, the most that are listed. Lower the bound.",
            grouped(most)
        ),
        Excess::Lines(most) => format!(
            "This needs a search along more than {} lines. Their number grows like the n-th root \
             of the right side, so give a smaller one.",
            grouped(most)
        ),
        Excess::Lattices(most) => format!(
            "The right side has so many prime factors, counted with their powers, that its \
             solutions may lie in more than {} lattices, the most that are searched.",
            grouped(most)
        ),
        Excess::Divisors(most) => format!(
            "The right side has more than {} divisors to try, the most that are allowed.",
            grouped(most)
        ),
        Excess::Degree => format!(
            "The form's factors meet on a polynomial whose degree is past the limit of {}.",
            limits::WORKING_DEGREE
        ),
        Excess::DirectSearch(most) => format!(
            "This bound needs a direct search of more than {} values of y. Lower it.",
            grouped(most)
        ),
    }
}

/// A problem as text, unless that would be long.
fn quoted(problem: &Problem) -> Option<String> {
    let text = plain::problem(problem, problem.unknowns.each_ref().map(String::as_str));
    (text.len() <= LONGEST_QUOTED).then_some(text)
}

/// The name of an irreducible quadratic problem with real roots, and the larger root as text.
fn pell(problem: &Problem) -> (&'static str, String) {
    let f = &problem.form.f;
    let [first, middle, last] = [2, 1, 0].map(|power| f.coefficient(power));
    let ends = [(&first, &last), (&last, &first)];
    let with_unit = ends
        .into_iter()
        .find(|(unit, _)| unit.bits() == 1 && middle.is_zero());
    let name = match (&problem.condition, with_unit) {
        (Condition::Between(least, most), _) if least < most => "an inequality of Pell's kind",
        (condition, Some(_)) if condition.most().is_one() => "Pell's equation",
        (_, Some(_)) => "a generalised Pell equation",
        _ => "an equation of Pell's kind",
    };
    let root = match with_unit {
        Some((_, other)) => format!("sqrt({})", other.magnitude()),
        None => plain::polynomial(f),
    };
    (name, root)
}

fn endless(field: &str, asked: &Problem, kind: Endless) -> Error {
    let subject = |problem: &Problem| match quoted(problem) {
        _ if problem == asked => "This".into(),
        Some(text) => format!("This comes down to {text}, which"),
        None => "This is a power of one that".to_owned(),
    };
    match kind {
        Endless::Line(form) => {
            let line = Problem {
                form,
                condition: Condition::Equals(IBig::ZERO),
                ..asked.clone()
            };
            let line = quoted(&line);
            let message = format!(
                "This has infinitely many solutions: the form has a linear factor, so it is 0 all \
                 along {}. Give a right side other than 0.",
                line.map_or("a line".into(), |text| format!("the line {text}"))
            );
            Error::out_of_reach(field, message)
        }
        Endless::Linear(problem) => {
            let message = format!(
                "{} is linear, and has infinitely many solutions. Euclid's algorithm gives them, \
                 as gcdext does in the free program PARI/GP.",
                subject(&problem)
            );
            Error::out_of_reach(field, message)
        }
        Endless::Pell(problem, is_certain) => {
            let (name, root) = pell(&problem);
            let count = if is_certain {
                "infinitely many solutions"
            } else {
                "either no solution or infinitely many"
            };
            let message = format!(
                "{} is {name}, and has {count}. The free program PARI/GP solves such equations \
                 with qfbsolve and quadunit.",
                subject(&problem)
            );
            Error {
                see_number: Some(root),
                ..Error::out_of_reach(field, message)
            }
        }
    }
}

/// `field` is the argument that holds the right side.
pub fn refusal(field: &str, asked: &Problem, stop: Stop) -> Error {
    match stop {
        Stop::Endless(kind) => endless(field, asked, *kind),
        Stop::Refused(error) => error,
        Stop::TooLarge(excess) => Error::out_of_reach(field, too_large(excess)),
    }
}
