//! The rules `relation`, `sum`, `signed` and `atom`. The grammar heads this folder's `mod.rs`.

use super::kind::Kind;
use super::other_questions::has_unknown_exponent;
use super::parser::Parser;
use super::problem::{ONLY_DIGITS, Parsed, ambiguous, shortened};
use super::tokens::{Gap, Token};
use crate::numbers::expression::syntax::{Node, Relation, Spelling};

impl Parser<'_> {
    pub fn relation(&mut self) -> Parsed<Relation> {
        let (allowed, most) = match self.kind {
            Kind::Equation => ("=<≤>≥", 2),
            _ => ("=", self.kind.letters()),
        };
        let (mut sides, mut signs) = (vec![self.sum()?], Vec::new());
        while signs.len() < most
            && let Some(sign) = self.comparison(allowed)
        {
            self.in_relation = true;
            signs.push(sign);
            let is_signed = self.kind == Kind::Equation && signs == ['='];
            // Straight after "=", a plus would add nothing, so "+-" is ±.
            if is_signed
                && (self.takes('±')
                    || self.attempt(|parser| {
                        parser.takes('+') && parser.gap(0) == Gap::None && parser.takes('-')
                    }))
            {
                return self.either_sign(sides);
            }
            sides.push(self.sum()?);
            if is_signed && self.takes('±') {
                return self.either_sign(sides);
            }
        }
        Ok(Relation { sides, signs })
    }

    /// One of these signs, perhaps with the `&` on which TeX aligns it.
    fn comparison(&mut self, allowed: &str) -> Option<char> {
        let is_aligned = self.sees("&") && self.is_symbol(1, allowed);
        self.position += usize::from(is_aligned);
        let sign = allowed.chars().find(|&sign| self.takes(sign))?;
        if is_aligned {
            self.takes('&');
        }
        Some(sign)
    }

    /// `left = right ± m` is |left − right| = m.
    fn either_sign(&mut self, sides: Vec<Node>) -> Parsed<Relation> {
        let size = self.product()?;
        let has_constant = |side: &Node| !side.has_letter();
        // An unknown exponent is refused later, by its name.
        let has_unknown = size.has_letter() && !has_unknown_exponent(&size);
        if has_unknown || self.sees("+-") || sides[1..].iter().any(has_constant) {
            return Err("A “±” is read only before the one number that ends the equation, as in F = ±1. Give one sign at a time.".into());
        }
        Ok(Relation {
            sides: vec![Node::Absolute(Box::new(Node::difference(sides))), size],
            signs: vec!['='],
        })
    }

    pub fn sum(&mut self) -> Parsed<Node> {
        let mut terms = vec![self.product()?];
        while self.sees("+-") {
            self.check_dash()?;
            terms.push(self.product()?);
        }
        Ok(if terms.len() == 1 {
            terms.remove(0)
        } else {
            Node::Sum(terms)
        })
    }

    /// A dash may be the bar of a fraction that was pasted on three lines, or may lead from a right
    /// side to its label.
    fn check_dash(&mut self) -> Parsed<()> {
        if !self.sees("-") {
            return Ok(());
        }
        if self.gap(0) == Gap::Line && self.gap(1) == Gap::Line {
            return Err(ambiguous(
                "A dash on a line of its own",
                ("the bar of a fraction", "write it as in (1 + 2)/3"),
                ("a minus", "put it all on one line"),
            ));
        }
        let could_lead = self.in_relation || self.was_typed_as(0, "–—―");
        if could_lead
            && let Some(after) = self.label(1).map(|label| 1 + label.length)
            && (self.is_end(after)
                || self.is_symbol(after, ".,;}]")
                || self.sees_closing_words(after))
        {
            return Err(ambiguous(
                "The bracket after the last dash",
                ("a label", "leave both out"),
                ("a number to subtract", "leave out the brackets"),
            ));
        }
        Ok(())
    }

    pub fn signed(&mut self) -> Parsed<Node> {
        let mut negative = false;
        while self.sees("+-") {
            self.check_double_sign()?;
            negative ^= !self.takes('+') && self.takes('-');
        }
        let value = self.nested(Self::power)?;
        Ok(if negative { value.negated() } else { value })
    }

    fn check_double_sign(&self) -> Parsed<()> {
        if self.sees("-") && self.is_symbol(1, "-") && self.gap(1) == Gap::Line {
            return Err(ambiguous(
                "A minus on both sides of a line break",
                ("one sign, as some journals repeat it", "write it once"),
                ("two minus signs", "write +"),
            ));
        }
        if !self.is_symbol(1, "+-") || self.gap(1) != Gap::None {
            return Ok(());
        }
        // A program that joins terms with "+" prints x^3+-2*y^3.
        let is_printed = self.gap(2) == Gap::None
            && self.is_numeral(2)
            && self.is_symbol(3, "*")
            && self.name(4).len() == 1;
        let signs = self.text(0) + &self.text(1);
        let other = match &*signs {
            // LaTeX source writes one dash as two.
            "--" => {
                return Err(ambiguous(
                    "“--”",
                    ("a dash", "write -"),
                    ("two minus signs", "write +"),
                ));
            }
            "++" => return Ok(()),
            _ if is_printed || !self.kind.has_names() && self.gap(2) == Gap::None => return Ok(()),
            _ if self.kind == Kind::Equation => "write ±",
            _ => "give one sign at a time",
        };
        Err(ambiguous(
            &format!("“{signs}”"),
            ("a minus", "write -"),
            ("either sign", other),
        ))
    }

    pub fn atom(&mut self) -> Parsed<Node> {
        let named = self.kind.has_names();
        match self.peek(0) {
            Some(Token::Symbol('(' | '[')) => self.bracketed(Self::sum),
            Some(Token::Symbol('{')) => self.bracketed(Self::tex_group),
            Some(Token::Numeral(value)) => match self.root_in_words()? {
                Some(root) => Ok(root),
                None => self.numeral().map(|()| Node::Numeral(value.clone())),
            },
            Some(Token::Command(name)) if name == "frac" => {
                self.position += 1;
                Ok(self.tex_argument()?.over(self.tex_argument()?))
            }
            Some(token @ (Token::Name(name) | Token::Command(name))) if !named => {
                self.unknown(token, name)
            }
            Some(Token::Name(_) | Token::Command(_)) => self.named(),
            Some(Token::Symbol(sign @ '√'..='∜')) if named => {
                self.position += 1;
                self.radical(*sign as usize - '√' as usize + 2)
            }
            _ if named && self.takes('°') => Ok(Node::Degree),
            _ if named && self.takes('|') => {
                let inside = self.sum()?;
                match self.takes('|') {
                    true => Ok(Node::Absolute(Box::new(inside))),
                    false if self.is_end(0) || self.sees("=<≤>≥)") => {
                        Err("A “|” is missing.".into())
                    }
                    false => Err(self.unexpected()),
                }
            }
            // The order of a root, as in ⁵√3.
            _ if self.kind == Kind::Number && self.takes('^') => {
                let order = self.inner_atom()?;
                if !self.takes('√') && !self.takes_name(&["sqrt"]) {
                    return Err("The “^” is out of place.".into());
                }
                Ok(Node::radical(order, self.radicand()?, Spelling::Sign))
            }
            _ => Err(self.unexpected()),
        }
    }

    /// Takes a numeral, and a point after it that is its own, as in (2. + x).
    pub fn numeral(&mut self) -> Parsed<()> {
        let written = self.text(0);
        let has_point =
            self.is_symbol(1, ".") && self.gap(1) == Gap::None && !written.contains('.');
        let after = 1 + usize::from(has_point);
        let label = self.label(after);
        let is_decimal = has_point || written.contains(['.', ',']);
        if is_decimal
            && self.gap(after) == Gap::None
            && label.as_ref().is_some_and(|label| label.is_whole())
        {
            return Err(ambiguous(
                "A decimal with digits in brackets after it",
                ("a repeating decimal", "write a fraction, such as 1/3"),
                ("a product", "put a * before the bracket"),
            ));
        }
        let touches = self.gap(after) == Gap::None;
        if self.kind == Kind::Number
            && written.contains('.')
            && touches
            && self.is_symbol(after, "?")
        {
            return Err(ONLY_DIGITS.into());
        }
        // A superscript's `^` has no text.
        if has_point && touches && self.is_symbol(after, "^") && self.text(after).is_empty() {
            return Err(ambiguous(
                "A superscript after a point",
                ("a footnote", "leave it out"),
                ("a power", "leave out the point"),
            ));
        }
        self.check_groups()?;
        let starts_method =
            self.gap(after) == Gap::None && matches!(self.peek(after), Some(Token::Name(_)));
        let ends_sentence = self.is_end(after) || label.is_some() || self.gap(after) == Gap::Line;
        self.position += if starts_method || ends_sentence {
            1
        } else {
            after
        };
        Ok(())
    }

    /// Whether the exponent after the next numeral is a fraction: 2^(1/3), 2^{\frac13} or Maxima's
    /// 2^{{{1}\over{3}}}.
    pub fn sees_fractional_power(&self) -> bool {
        let first = 2
            + (2..)
                .take_while(|&ahead| self.is_symbol(ahead, "({-"))
                .count();
        let has_bar = self.is_symbol(first + 1, "/÷") || self.is_symbol(first + 2, "÷");
        self.name(first) == "frac" || self.is_symbol(2, "({") && self.is_numeral(first) && has_bar
    }

    fn tex_group(&mut self) -> Parsed<Node> {
        let above = self.sum()?;
        Ok(if self.takes('÷') {
            above.over(self.sum()?)
        } else {
            above
        })
    }

    fn tex_argument(&mut self) -> Parsed<Node> {
        if self.is_numeral(0) && self.text(0).len() > 1 {
            return Err(ambiguous(
                &format!("“{}” after \\frac", shortened(&self.text(0))),
                ("one argument", "put it in braces"),
                (
                    "a digit with more after it, as TeX has it",
                    "put that digit in braces",
                ),
            ));
        }
        self.inner_atom()
    }
}
