//! The imaginary unit, powers of e and the inverse functions. Only a number has them, and there i
//! and e must be told from unknowns.

use super::kind::Kind;
use super::parser::Parser;
use super::problem::{Parsed, ambiguous, unknown_function};
use super::tokens::{Scanned, Token};
use crate::numbers::algebraic::Inverse;
use crate::numbers::expression::syntax::{Node, Relation};

/// The names of the imaginary unit that an unknown could have too.
pub const UNIT_LETTERS: [&str; 3] = ["i", "I", "im"];

pub fn may_name_unit(scanned: &Scanned) -> bool {
    let mut tokens = scanned.lexemes.iter().map(|lexeme| &lexeme.token);
    tokens.any(|token| matches!(token, Token::Name(name) if UNIT_LETTERS.contains(&&**name)))
}

impl<'a> Parser<'a> {
    /// Takes i or a power of e, if the next name starts one.
    pub fn constant(&mut self, name: &'a str) -> Parsed<Option<Node>> {
        if self.kind != Kind::Number || self.within_name > 0 {
            return Ok(None);
        }
        let is_unit = ["ⅈ", "imath"].contains(&name) && self.text(0) != "imath"
            || UNIT_LETTERS.contains(&name) && !self.letters.include_unit;
        let is_power = ["e", "E", "ℯ", "ⅇ"].contains(&name) && self.is_symbol(1, "^");
        if !is_unit && !is_power {
            return Ok(None);
        }
        // SymPy's imaginary part.
        if name == "im" && self.is_symbol(1, "([{") {
            return Err(unknown_function(name));
        }
        if name.len() <= 2 {
            self.constant_letter.get_or_insert(name);
        }
        self.position += 1;
        if is_unit {
            return Ok(Some(Node::ImaginaryUnit));
        }
        self.takes('^');
        self.check_tex_exponent()?;
        let exponent = self.exponent(Self::signed)?;
        Ok(Some(Node::Exponential(Box::new(exponent))))
    }

    /// Refuses i or e in a polynomial or an equation, where it is more likely an unknown.
    pub fn check_constant_letter(&self, relation: &Relation) -> Parsed<()> {
        let is_polynomial = relation.sides.len() > 1 || relation.sides[0].has_letter();
        match self.constant_letter {
            Some(name) if is_polynomial => Err(format!(
                "A polynomial must have rational coefficients, and “{name}” is read as a constant. If it is your unknown, write x."
            )
            .into()),
            _ => Ok(()),
        }
    }

    /// The argument of an inverse function: a bracket, or one atom that ends its term.
    pub fn inverse(&mut self, inverse: Inverse) -> Parsed<Node> {
        let name = inverse.name();
        if let Some(written) = self.name_touching_numeral() {
            return Err(unknown_function(&(written.to_owned() + &self.text(0))));
        }
        let is_bracketed = self.sees("([");
        let argument = self.expecting_fraction(Self::operand)?;
        if !is_bracketed && !self.is_end(0) && !self.sees("+-)]}") {
            return Err(ambiguous(
                &format!("With no brackets after {name}, what follows"),
                (
                    "part of its argument",
                    &format!("write it as in {name}(1/3)"),
                ),
                ("outside it", &format!("write it as in {name}(1)/3")),
            ));
        }
        Ok(Node::Inverse(inverse, Box::new(argument)))
    }
}
