//! Reading what people type or paste. The scanner turns the characters into tokens, each with its
//! place and the room before it, and one grammar serves integers, reals, polynomials, numbers and
//! equations:
//!
//! ```text
//! text        = { [prompt] earlier } [prompt] [label] (last | enclosure) [label]    statement.rs
//! enclosure   = "{" last "}" | "[" last "]" | "{{" last "}}"                        enclosure.rs
//! last        = [assignment] body ending                                            statement.rs
//! earlier     = (declaration | name "=" sum) (";" | line break)                     session.rs
//! assignment  = name [ "(" names ")" ] ("=" | ":=") [ name "->" ] | name "->"       session.rs
//! ending      = [punctuation] ["in integers"] [label] [punctuation]                 statement.rs
//! label       = "(1.1)" | "[12]" | "3." | "\tag{…}" | their like                    labels.rs
//! body        = ["solve" | "the root of"] (wrapper | call | relation) {"//" name}   phrases.rs
//! wrapper     = ("print" | "N" | "contfrac" | "fsolve" | …) arguments               wrappers.rs
//! call        = ("thue" | "Solutions" | "Reduce" | "minpoly" | "Eq" | …) arguments  calls.rs
//! relation    = sum { ("=" | "<" | "≤" | …) sum } | sum "=" [sum] "±" product       grammar.rs
//! sum         = product { ("+" | "-") product }                                     grammar.rs
//! product     = signed { ("*" | "/") signed | power }                               product.rs
//! signed      = { "+" | "-" } power                                                 grammar.rs
//! power       = atom { "." method arguments } ["!"] [ "^" signed ]                  power.rs
//! atom        = numeral | bracketed sum | "\frac" atom atom | "|" sum "|" | named   grammar.rs
//!             | "{" sum "\over" sum "}"                                             grammar.rs
//! named       = "pi" | "°" | radical ["-"] atom                                     functions.rs
//!             | ratio ["^" atom] angle                                              ratios.rs
//!             | "i" | "e" "^" signed | "exp" arguments | inverse atom               complex_words.rs
//!             | function arguments                                                  root_calls.rs
//!             | unknown                                                             unknowns.rs
//! ```
//!
//! Integers, reals and polynomials are a bare `relation`, with no words. `words.rs` lists the
//! names, `comments.rs` the comments, and `spacing.rs` judges digits that could be one numeral or
//! two. Everything is exact. Every token is used, or passed over by one of these rules, which notes
//! it. What could be read in two ways is refused, with both readings and a spelling for each.

mod calls;
mod characters;
mod comments;
mod complex_words;
mod denominators;
mod enclosure;
mod equation;
mod functions;
mod grammar;
mod kind;
mod labels;
mod letters;
mod number;
mod numeral;
mod other_questions;
mod parser;
mod phrases;
mod power;
mod problem;
mod product;
mod rational;
mod ratios;
mod root_calls;
mod root_object;
mod routing;
mod scanner;
mod session;
mod spacing;
mod statement;
#[cfg(test)]
mod tests;
mod tex_commands;
mod tokens;
mod unknowns;
pub mod words;
mod wrappers;

pub use equation::TypedEquation;
pub use root_object::check_index;
pub use routing::is_equation;

use crate::numbers::expression::syntax::Node;
use crate::numbers::expression::value::Value;
use crate::numbers::polynomial::Polynomial;
use crate::prelude::*;
use crate::{Error, Progress, Result, limits};
use kind::Kind;
use number::Typed;
use problem::{Parsed, Refusal, past};
use rational::Calculator;
use statement::Statement;

/// After a slip or at a limit, the message says what the field takes.
fn refusal(field: &str, kind: Kind, problem: Refusal) -> Error {
    if matches!(problem, Refusal::OutOfReach(_)) {
        return problem.on(field);
    }
    let wanted = match kind {
        Kind::Integer => "an integer, such as 1189, 1,189 or 10^30 + 1",
        Kind::Real => "a decimal or a fraction, such as 4.6, 23/5 or 4.9e6",
        Kind::Polynomial => "a polynomial in one letter, such as x^3 - 2",
        Kind::Number => "a real algebraic number, such as 2^(1/3), 2cos(2pi/7) or x^3 - x - 1",
        Kind::Equation => {
            "a form in two letters and a number, such as x^3 - 2y^3 = 1 or |x^3 - 2y^3| <= 100"
        }
    };
    let label = match field {
        "text" => "the number",
        "equation" => "the equation",
        "polynomial" => "the polynomial",
        symbol => symbol,
    };
    let mut error = problem.on(field);
    error.message += &format!(" For {label}, give {wanted}.");
    error
}

fn parsed(text: &str, kind: Kind) -> Parsed<Statement> {
    statement::statement(&scanner::scan(text, kind)?, kind)
}

fn read<T>(
    field: &str,
    text: &str,
    kind: Kind,
    finish: impl FnOnce(Value) -> Parsed<T>,
) -> Result<T> {
    let difference = |statement: Statement| {
        Calculator::new(kind).value(&Node::difference(statement.relation.sides))
    };
    parsed(text, kind)
        .and_then(difference)
        .and_then(finish)
        .map_err(|problem| refusal(field, kind, problem))
}

/// Reads the field `text` of a typed number. `index` picks among a polynomial's distinct real
/// roots.
pub fn parse_number(text: &str, index: Option<usize>, progress: &dyn Progress) -> Result<Typed> {
    let statement =
        parsed(text, Kind::Number).map_err(|problem| refusal("text", Kind::Number, problem))?;
    number::evaluate(statement, index, progress)
}

/// Reads the field `equation`.
pub fn parse_equation(text: &str) -> Result<TypedEquation> {
    parsed(text, Kind::Equation)
        .and_then(equation::evaluate)
        .map_err(|problem| refusal("equation", Kind::Equation, problem))
}

/// Reads an integer: digits with any usual grouping, scientific notation, or a small exact
/// expression.
///
/// ```
/// use thue_explorer::{IBig, parse_integer};
/// assert_eq!(parse_integer("b", "−1.189 × 10³")?, IBig::from(-1189));
/// assert_eq!(parse_integer("b", "35.5").unwrap_err().field, "b");
/// # Ok::<(), thue_explorer::Error>(())
/// ```
pub fn parse_integer(field: &str, text: &str) -> Result<IBig> {
    read(field, text, Kind::Integer, |value| {
        let integer = value.integer().ok_or("This is not a whole number.")?;
        let fits = integer.bits() < limits::bits(limits::DIGITS)
            || integer.magnitude() < int(10).pow(limits::DIGITS);
        if fits {
            Ok(integer)
        } else {
            Err(past("digits", limits::DIGITS))
        }
    })
}

/// Reads a rational number exactly. A decimal comma is accepted where it cannot be a thousands
/// separator.
///
/// ```
/// use thue_explorer::parse_real;
/// assert_eq!(parse_real("exponent", "4,6")?, parse_real("exponent", "23/5")?);
/// assert!(parse_real("exponent", "4,594").is_err());
/// # Ok::<(), thue_explorer::Error>(())
/// ```
pub fn parse_real(field: &str, text: &str) -> Result<RBig> {
    read(field, text, Kind::Real, |value| {
        match value.bits() <= limits::bits(limits::REAL_DIGITS) {
            true => Ok(value.rational()),
            false => Err(past("digits", limits::REAL_DIGITS)),
        }
    })
}

/// Reads a polynomial or an equation in one letter, and clears its denominators.
///
/// ```
/// use thue_explorer::parse_polynomial;
/// assert_eq!(parse_polynomial("polynomial", "y³/2 = 1")?, parse_polynomial("polynomial", "x**3 - 2")?);
/// # Ok::<(), thue_explorer::Error>(())
/// ```
pub fn parse_polynomial(field: &str, text: &str) -> Result<Polynomial> {
    read(field, text, Kind::Polynomial, |value| {
        match value.degree() {
            0 => Err("This is a constant, which has no roots to choose from.".into()),
            _ => Ok(value.polynomial()),
        }
    })
}
