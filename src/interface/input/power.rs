//! The rule `power`, and where an exponent ends.

use super::parser::Parser;
use super::problem::{Parsed, ambiguous, shortened};
use super::tokens::{Gap, Token};
use crate::numbers::expression::syntax::Node;

impl Parser<'_> {
    pub fn power(&mut self) -> Parsed<Node> {
        let start = self.position;
        let mut base = self.atom()?;
        if self.kind.has_names() {
            base = self.methods(base, start)?;
        }
        // Past the edge of a formula, “!” belongs to the sentence.
        if self.gap(0) < Gap::Wide && self.takes('!') {
            base = Node::Factorial(Box::new(base));
        }
        if !self.takes('^') {
            return Ok(base);
        }
        if self.is_matlab
            && start > 0
            && self.scanned.lexemes[start - 1].token == Token::Symbol('^')
        {
            return Err(ambiguous(
                "A power of a power",
                ("(a^b)^c, as MATLAB has it", "put brackets around a^b"),
                ("a^(b^c)", "put them around b^c"),
            ));
        }
        // Nobody writes a numeral as a factor straight after a power of an unknown.
        if !base.has_letter() {
            self.check_tex_exponent()?;
        }
        let exponent_start = self.position;
        let exponent = self.exponent(Self::signed)?;
        self.check_exponent_ends(&base, exponent_start)?;
        let sees_root_sign = self.sees("√")
            || matches!(self.peek(0), Some(Token::Name(_))) && self.name(0) == "sqrt";
        if sees_root_sign && self.gap(0) == Gap::None {
            return Err(ambiguous(
                "A power straight before a root sign",
                ("an exponent", "put a * after it"),
                ("the root's order", "put a * before it"),
            ));
        }
        Ok(Node::Power(Box::new(base), Box::new(exponent)))
    }

    /// Whether a slash and a numeral follow the numeral just read.
    fn sees_denominator(&self) -> bool {
        matches!(self.previous(), Some(Token::Numeral(_))) && self.sees("/") && self.is_numeral(1)
    }

    /// The same, with the slash that Unicode has for making one fraction of the two.
    pub fn sees_fraction_slash(&self) -> bool {
        self.sees_denominator() && self.was_typed_as(0, "⁄")
    }

    /// Nobody raises a number to the power 1, so 2^1/3 is more likely a root than a quotient.
    fn check_exponent_ends(&self, base: &Node, start: usize) -> Parsed<()> {
        if !self.sees_denominator() {
            return Ok(());
        }
        let is_first_power = self.kind.has_names()
            && !base.has_letter()
            && ["1", "-1"].contains(&&*self.scanned.text(start..self.position));
        if is_first_power || self.sees_fraction_slash() {
            return Err(ambiguous(
                "The slash after an exponent",
                ("part of it", "write it as in 2^(1/3)"),
                ("a division of the power", "write it as in (2^1)/3"),
            ));
        }
        Ok(())
    }

    pub fn exponent(&mut self, rule: fn(&mut Self) -> Parsed<Node>) -> Parsed<Node> {
        let first = usize::from(self.sees("+-"));
        if self.is_numeral(first)
            && self.text(first).contains([' ', '\\'])
            && !self.text(first).contains('E')
        {
            return Err(ambiguous(
                &format!("The exponent “{}”", shortened(&self.text(first))),
                ("one number", "leave out the space"),
                ("an exponent and a factor", "put a * between them"),
            ));
        }
        self.expecting_fraction(rule)
    }

    /// Refuses digits after a “^” of which TeX would raise only the first.
    pub fn check_tex_exponent(&self) -> Parsed<()> {
        match self.scanned.is_tex && self.scanned.text(self.position - 1..self.position) == "^" {
            true => self.check_tex_digits("^"),
            false => Ok(()),
        }
    }

    pub fn expecting_fraction(&mut self, rule: fn(&mut Self) -> Parsed<Node>) -> Parsed<Node> {
        let outside = std::mem::replace(&mut self.expects_fraction, true);
        let value = rule(self);
        self.expects_fraction = outside;
        value
    }
}
