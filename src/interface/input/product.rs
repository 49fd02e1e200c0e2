//! The rule `product`, and with it every case in which two things side by side are multiplied.

use super::kind::Kind;
use super::parser::Parser;
use super::problem::{Parsed, ambiguous};
use super::ratios::open_angle;
use super::tokens::{Gap, Token};
use crate::numbers::expression::syntax::Node;

/// What joins a factor to the one before it.
#[derive(Clone, Copy, PartialEq)]
enum Joint {
    Times,
    Over,
    SideBySide,
}

fn is_whole(node: &Node) -> bool {
    matches!(node, Node::Numeral(value) if value.integer().is_some())
}

fn is_signed_whole(node: &Node) -> bool {
    is_whole(node) || matches!(node, Node::Negated(size) if is_whole(size))
}

fn is_proper_fraction(node: &Node) -> bool {
    matches!(node, Node::Product(_))
        && matches!(node.parts()[..], [Node::Numeral(above), Node::Numeral(below)] if above.rational() < below.rational())
}

/// Whether it is made of numerals by the four operations and whole powers.
fn is_plainly_rational(node: &Node) -> bool {
    match node {
        Node::Numeral(_) => true,
        Node::Power(base, exponent) => is_plainly_rational(base) && is_whole(exponent),
        Node::Negated(_) | Node::Sum(_) | Node::Product(_) | Node::Factorial(_) => {
            node.parts().into_iter().all(is_plainly_rational)
        }
        _ => false,
    }
}

impl Parser<'_> {
    pub fn product(&mut self) -> Parsed<Node> {
        let mut factors = vec![(self.signed()?, false)];
        loop {
            let (last, last_divides) = &factors[factors.len() - 1];
            let follows_bare_angle = self.bare_angle_end == Some(self.position);
            let Some(joint) = self.joint(last, *last_divides)? else {
                break;
            };
            let is_bracketed = self.sees("([");
            let is_tex_fraction = self.name(0) == "frac" || self.sees("{");
            let gap = self.gap(0);
            if joint == Joint::SideBySide {
                self.multiplies_by_space |=
                    self.follows_tex_space() || self.has_double_equals && gap != Gap::None;
                self.has_open_quotient |= *last_divides;
            }
            let factor = self.signed()?;
            self.divides_by_letter |= joint == Joint::Over && factor.has_letter();
            if self.divides_by_letter && self.has_open_quotient {
                return Err(ambiguous(
                    "Beside an unknown in a denominator, a product straight after “/”, as in 1/2x,",
                    ("(1/2)·x", "write 1/2*x"),
                    ("1/(2·x)", "write 1/(2*x)"),
                ));
            }
            if follows_bare_angle && is_plainly_rational(&factor) {
                return Err(open_angle());
            }
            if joint == Joint::SideBySide && !factor.has_letter() {
                // Mathematica prints 1/2 (1 + Sqrt[5]), and 1/2x has one reading as a polynomial.
                if *last_divides && (self.kind != Kind::Number || gap == Gap::None) {
                    return Err(ambiguous(
                        "A product straight after “/”, as in 6/2(3),",
                        ("(6/2)·3", "write 6/2*3"),
                        ("6/(2·3)", "write 6/(2*3)"),
                    ));
                }
                let is_numbering =
                    matches!(factor.parts()[..], [Node::Numeral(_), Node::Numeral(_)])
                        && matches!(factor, Node::Product(ref parts) if !parts[1].1);
                let looks_apart =
                    gap == Gap::Wide || gap == Gap::Narrow && is_bracketed && is_numbering;
                if self.in_relation && looks_apart && is_plainly_rational(&factor) {
                    return Err(ambiguous(
                        "The number that stands apart on the right",
                        ("a label", "leave it out"),
                        ("a factor", "put a * before it"),
                    ));
                }
                if self.kind == Kind::Number && is_bracketed && matches!(last, Node::Letter(_)) {
                    return Err("A letter with a number in brackets after it is a function that is not known.".into());
                }
                if is_tex_fraction && is_signed_whole(last) && is_proper_fraction(&factor) {
                    return Err(ambiguous(
                        "A whole number before a fraction",
                        (
                            "a mixed number",
                            "put a + between them, and brackets around both",
                        ),
                        ("a product", "put a * between them"),
                    ));
                }
            }
            factors.push((factor, joint == Joint::Over));
        }
        Ok(if factors.len() == 1 {
            factors.remove(0).0
        } else {
            Node::Product(factors)
        })
    }

    /// Takes the operator after the factor `last`, if the product goes on.
    fn joint(&mut self, last: &Node, last_divides: bool) -> Parsed<Option<Joint>> {
        if self.within_name > 0 {
            return Ok(Some(Joint::SideBySide));
        }
        if self.takes('*') || self.takes_times_letter() || self.takes_low_point() {
            return Ok(Some(Joint::Times));
        }
        if self.sees_postfix().is_some() {
            return Ok(None);
        }
        if self.sees("⫽") && (last_divides || !self.expects_fraction || self.has_double_star) {
            return Err(ambiguous(
                "“//”",
                ("Julia's fraction", "write /"),
                ("Python's division that rounds down", "write its result"),
            ));
        }
        if self.takes('/') || self.takes('⫽') {
            return Ok(Some(Joint::Over));
        }
        let goes_on = self.gap(0) != Gap::Line
            && (self.starts_factor(0) || self.sees_power_as_factor(last))
            && !self.sees_closing_label()?
            && !self.sees_closing_words(0);
        Ok(goes_on.then_some(Joint::SideBySide))
    }

    /// The x of 1.9 x 10^13. Before anything else it might be a hexadecimal prefix or a variable.
    fn takes_times_letter(&mut self) -> bool {
        let found = !matches!(self.kind, Kind::Polynomial | Kind::Equation)
            && self.letters.names.is_empty()
            && self.is_symbol(2, "^")
            && self.text(0) == "x"
            && self.text(1) == "10";
        self.position += usize::from(found);
        found
    }

    /// The point of 2.x or x.y, which is neither a decimal point nor the end of a sentence.
    fn takes_low_point(&mut self) -> bool {
        let is_tight = self.gap(0) == Gap::None && self.gap(1) == Gap::None;
        is_tight && matches!(self.peek(1), Some(Token::Name(_))) && self.takes('.')
    }

    /// A numeral is a factor with no operator only as the base of a power, in Mathematica's
    /// 7 2^(1/3), Maxima's 2\,3^2, or 2^4 3^5, and after a power and TeX's space, as in 2^2\,3.
    fn sees_power_as_factor(&self, last: &Node) -> bool {
        let follows_power = matches!(last, Node::Power(base, _) if !base.has_letter());
        let is_set_apart = self.gap(0) != Gap::None || self.previous() == Some(&Token::Symbol('}'));
        self.kind.has_names()
            && is_set_apart
            && self.is_numeral(0)
            && (self.is_symbol(1, "^") || follows_power && self.follows_tex_space())
            && !self.text(0).starts_with(['0', '.'])
            && (follows_power
                || self.follows_tex_space()
                || self.kind == Kind::Number && self.sees_fractional_power())
    }
}
