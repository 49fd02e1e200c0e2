//! A [`Proof`] in words, for the screen and for a paper.

mod elementary;
mod factored;
mod primality;
mod reason;
mod search;
mod statement;

pub use reason::{gap, reason, rests_on, status_line};
pub use statement::lists_half;

use super::units::appendix;
use super::{ON_SCREEN, citation, fit};
use crate::interface::export::tex::Style;
use crate::interface::input::words::GREEK;
use crate::interface::prose::{counted, listed};
use crate::numbers::polynomial::form::{BinaryForm, Point};
use crate::prelude::*;
use crate::theorems::thue::Problem;
use crate::theorems::thue::proof::{Argument, Proof};

/// The letters that a proof gives a meaning of its own throughout.
const RESERVED: &str = "αβγδεθκτFGKMNRTcghijz";

/// A letter, perhaps with `_` and a digit, in TeX.
fn letter(name: &str) -> String {
    let greek = GREEK
        .iter()
        .find_map(|(spelled, letter)| Some((spelled, name.strip_prefix(*letter)?)));
    match greek {
        Some((spelled, subscript)) => format!("{{\\{spelled}{subscript}}}"),
        None if name.len() == 1 => name.into(),
        None => format!("{{{name}}}"),
    }
}

/// The unknowns in TeX, as they were typed.
pub fn unknowns(problem: &Problem) -> [String; 2] {
    problem.unknowns.each_ref().map(|name| letter(name))
}

/// `$a$`, `$a$ and $b$`, or `$a$, $b$ and $c$`.
fn listing(formulas: &[String]) -> String {
    listed(&Vec::from_iter(
        formulas.iter().map(|tex| format!("${tex}$")),
    ))
}

/// Sentences with `$…$` around their mathematics.
#[derive(Clone)]
pub struct Writer<'a> {
    proof: &'a Proof,
    style: Style,
    /// What the paper is called.
    source: String,
    /// The unknowns in TeX.
    x: String,
    y: String,
}

impl<'a> Writer<'a> {
    fn new(proof: &'a Proof, style: Style, source: String) -> Writer<'a> {
        let [x, y] = unknowns(&proof.problem);
        Writer {
            proof,
            style,
            source,
            x,
            y,
        }
    }

    pub fn for_screen(proof: &'a Proof) -> Writer<'a> {
        Writer::new(proof, Style::Short, ON_SCREEN.into())
    }

    fn form(&self, BinaryForm { f, degree }: &BinaryForm) -> String {
        self.style.form_in(f, *degree, [&self.x, &self.y])
    }

    fn point(&self, [x, y]: &Point) -> String {
        format!("({},{})", self.style.integer(x), self.style.integer(y))
    }

    /// A product of powers of primes, or 1.
    fn product(&self, primes: &[(IBig, usize)]) -> String {
        let power = |(p, exponent): &(IBig, usize)| match exponent {
            1 => self.style.integer(p),
            _ => format!("{{{}}}^{{{exponent}}}", self.style.integer(p)),
        };
        let powers: Vec<String> = primes.iter().map(power).collect();
        if powers.is_empty() {
            "1".into()
        } else {
            powers.join("\\cdot ")
        }
    }

    /// The steps, after saying so if the unknowns must give up their letters.
    pub fn steps(&self) -> Vec<String> {
        let names = &self.proof.problem.unknowns;
        let is_reserved = |name: &String| name.starts_with(|first| RESERVED.contains(first));
        let has_letters = matches!(
            self.proof.core(),
            Argument::Divisors(_) | Argument::Cycles(_) | Argument::Search(_)
        );
        if !(has_letters && names.iter().any(is_reserved)) {
            return self.whole_argument();
        }
        let is_taken = names.iter().any(|name| name == "x" || name == "y");
        let [x, y] = if is_taken { ["X", "Y"] } else { ["x", "y"] }.map(String::from);
        let notice = format!(
            "Write $({x},{y})$ for the unknowns $({},{})$.",
            self.x, self.y
        );
        let mut steps = Writer {
            x,
            y,
            ..self.clone()
        }
        .whole_argument();
        steps[0] = format!("{notice} {}", steps[0]);
        steps
    }

    fn whole_argument(&self) -> Vec<String> {
        let mut steps = self.argument();
        steps.extend(self.primality());
        steps
    }

    fn argument(&self) -> Vec<String> {
        match &self.proof.argument {
            Argument::Origin => vec![self.origin()],
            Argument::Congruence(modulus) => vec![self.congruence(modulus)],
            Argument::Valuation { prime, exponent } => vec![self.valuation(prime, *exponent)],
            Argument::NoLattice(_) => vec![self.no_lattice()],
            Argument::Power(power) => self.power(power),
            Argument::Divisors(divisors) => self.divisors(divisors),
            Argument::Cycles(_) => self.cycles(),
            Argument::Search(search) => self.search(search),
            Argument::Unfactored(_) | Argument::Unsearched(_) => vec![self.substitution()],
        }
    }
}

/// The statement, the solutions and the proof.
pub fn passage(proof: &Proof) -> String {
    let writer = Writer::new(proof, Style::Full, citation());
    let reason = reason(proof, true).map_or(String::new(), |reason| format!(" {reason}"));
    let witness = match proof.units().zip(proof.search()) {
        Some((units, search)) => {
            appendix(&units.proof, &search.form.content(), [&writer.x, &writer.y])
        }
        None => String::new(),
    };
    fit(&format!(
        "% {}\n{}{reason}\n{}\n\\emph{{Proof.}}\n{}\n{witness}",
        status_line(proof),
        writer.statement(),
        writer.solutions(),
        writer.steps().join("\n\n")
    ))
}
