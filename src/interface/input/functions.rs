//! The rule `named`: words, radicals and conversions. `ratios.rs` reads trigonometry, and
//! `root_calls.rs` root objects.

use super::kind::Kind;
use super::parser::Parser;
use super::problem::{Parsed, Refusal, ambiguous, unknown_function};
use super::tokens::{Gap, Token};
use super::words::{self, Function, Word};
use crate::numbers::algebraic::Ratio;
use crate::numbers::expression::syntax::{Node, Spelling};

fn order_or_factor(example: &str) -> Refusal {
    ambiguous(
        &format!("A root written like {example}"),
        ("a cube root", "write root(2, 3)"),
        ("a product", "write sqrt(3)*(2)"),
    )
}

fn of_angle(ratio: Ratio, factors: Vec<Node>) -> Node {
    let factors = factors.into_iter().map(|factor| (factor, false));
    Node::Ratio(ratio, Box::new(Node::Product(factors.collect())))
}

impl Parser<'_> {
    /// The word that the next name is. In an equation, two letters are a product.
    fn word(&self) -> Option<Word> {
        let name = self.name(0);
        // SymPy's S(1)/3.
        if name == "s"
            && self.text(0) == "S"
            && self.is_symbol(1, "(")
            && self.is_numeral(2)
            && self.is_symbol(3, ")")
        {
            return Some(Word::Same);
        }
        let is_defined = self
            .definitions
            .iter()
            .any(|(defined, _)| defined.to_lowercase() == name);
        match words::word(&name)? {
            _ if is_defined => None,
            Word::Exponential | Word::Inverse(_) if self.kind != Kind::Number => None,
            Word::Function(Function::Mod)
                if self.kind == Kind::Equation || !self.is_symbol(1, "([") =>
            {
                None
            }
            word => {
                (self.kind == Kind::Number || name.len() > 2 || word == Word::Pi).then_some(word)
            }
        }
    }

    pub fn named(&mut self) -> Parsed<Node> {
        self.take_modules();
        if let Some(root) = self.root_in_words()? {
            return Ok(root);
        }
        let Some(token @ (Token::Name(name) | Token::Command(name))) = self.peek(0) else {
            return Err(self.unexpected());
        };
        if let Some(constant) = self.constant(name)? {
            return Ok(constant);
        }
        let Some(word) = self.word() else {
            if words::is_minimal_polynomial(&self.name(0)) {
                return Err(format!("“{name}” is read only around the whole of a number.").into());
            }
            return self.unknown(token, name);
        };
        self.position += 1;
        Ok(match word {
            Word::Pi => Node::Pi,
            Word::Degree if self.sees("([") && self.gap(0) == Gap::None => {
                return Err(unknown_function(name));
            }
            Word::Degree => Node::Degree,
            Word::GoldenRatio => Node::Sum(vec![
                Node::whole(1),
                Node::radical(Node::whole(2), Node::whole(5), Spelling::Sign),
            ])
            .over(Node::whole(2)),
            // In LaTeX, square brackets hold the order.
            Word::Radical(2) if matches!(token, Token::Command(_)) && self.sees("[") => {
                Node::radical(self.atom()?, self.tex_radicand()?, Spelling::Sign)
            }
            Word::Radical(order) if matches!(token, Token::Command(_)) => {
                self.check_tex_digits("\\sqrt")?;
                self.radical(order)?
            }
            // Plain TeX's \root 3 \of {2}.
            Word::Function(Function::Root)
                if matches!(token, Token::Command(_)) && !self.sees("([") =>
            {
                let order = self.inner_atom()?;
                if !self.takes_name(&["of"]) {
                    return Err("“\\root” needs “\\of”, as in \\root 3 \\of {2}.".into());
                }
                Node::radical(order, self.tex_radicand()?, Spelling::Sign)
            }
            Word::Radical(order) => self.radical(order)?,
            Word::Ratio(ratio) => self.ratio(ratio)?,
            Word::RatioOfPi(ratio) if self.sees("([") => of_angle(
                ratio,
                vec![self.expecting_fraction(Self::argument)?, Node::Pi],
            ),
            Word::RatioOfPi(ratio) => Node::Ratio(ratio, Box::new(self.bare_angle(Node::Pi)?)),
            Word::RatioOfDegrees(ratio) => of_angle(ratio, vec![self.argument()?, Node::Degree]),
            Word::Exponential => {
                Node::Exponential(Box::new(self.expecting_fraction(Self::argument)?))
            }
            Word::Inverse(inverse) => self.inverse(inverse)?,
            Word::Absolute => Node::Absolute(Box::new(self.argument()?)),
            Word::Same => self.argument()?,
            Word::Whole => {
                let start = self.position;
                let value = self.argument()?;
                let written = self.scanned.text(start..self.position);
                if !written
                    .chars()
                    .all(|c| c.is_ascii_digit() || "()[]+-*^ ".contains(c))
                    || written.contains("^-")
                {
                    return Err(format!(
                        "“{name}” may round its argument. Write the integer itself."
                    )
                    .into());
                }
                value
            }
            Word::Function(function) => self.function(function)?,
        })
    }

    fn argument(&mut self) -> Parsed<Node> {
        self.arguments(Self::sum)
    }

    pub fn two_arguments(&mut self) -> Parsed<(Node, Node)> {
        self.arguments(|parser| {
            let first = parser.sum()?;
            parser.comma()?;
            Ok((first, parser.sum()?))
        })
    }

    /// One atom, perhaps with a minus.
    pub fn operand(&mut self) -> Parsed<Node> {
        if self.takes('-') {
            Ok(self.inner_atom()?.negated())
        } else if self.sees("([") {
            self.argument()
        } else {
            self.inner_atom()
        }
    }

    /// What a root sign of TeX's covers, after its order.
    fn tex_radicand(&mut self) -> Parsed<Node> {
        self.check_tex_digits("\\sqrt[n]")?;
        self.radicand()
    }

    /// What a root sign covers.
    pub fn radicand(&mut self) -> Parsed<Node> {
        let is_bare = !self.sees("([{");
        let radicand = self.operand()?;
        if self.sees_fraction_slash() {
            return Err(ambiguous(
                "A fraction's denominator after a root sign",
                ("under it", "write sqrt(3/2)"),
                ("outside it", "write sqrt(3)/2"),
            ));
        }
        if is_bare && self.sees("!") {
            return Err(ambiguous(
                "A factorial after a root sign",
                ("under it", "write sqrt(4!)"),
                ("outside it", "write sqrt(4)!"),
            ));
        }
        Ok(radicand)
    }

    /// Square brackets hold the radicand in Mathematica's `Sqrt`, and the order in LaTeX that has
    /// lost its backslash.
    pub fn radical(&mut self, order: usize) -> Parsed<Node> {
        let is_mathematica = matches!(self.previous(), Some(Token::Name(name)) if name == "Sqrt");
        let may_be_order = order == 2 && self.sees("[");
        if order == 2
            && self.name_touching_numeral().is_some()
            && self.gap(1) == Gap::None
            && self.label(1).is_some()
        {
            return Err(order_or_factor("sqrt3(2)"));
        }
        let first = self.radicand()?;
        if may_be_order && self.sees("{") {
            return Ok(Node::radical(first, self.radicand()?, Spelling::Sign));
        }
        let could_be_radicand = self.sees("(") || self.is_numeral(0) || self.name(0) == "frac";
        let is_product =
            self.gap(0) != Gap::None && (is_mathematica || !matches!(first, Node::Numeral(_)));
        if may_be_order && could_be_radicand && !is_product {
            return Err(order_or_factor("sqrt[3](2)"));
        }
        Ok(Node::radical(Node::whole(order), first, Spelling::Sign))
    }

    /// The order and the length in tokens of "cube root of", "5th root of" or the like.
    pub fn root_phrase(&self) -> Option<(Node, usize)> {
        let after_dash = |ahead: usize| ahead + usize::from(self.is_symbol(ahead, "-"));
        let (order, length) = match self.peek(0)? {
            Token::Numeral(order)
                if ["st", "nd", "rd", "th"].contains(&&*self.name(after_dash(1))) =>
            {
                (Node::Numeral(order.clone()), after_dash(1) + 1)
            }
            _ => (Node::whole(words::ordinal(&self.name(0))?), 1),
        };
        let root = after_dash(length);
        (self.kind == Kind::Number && self.name(root) == "root" && self.name(root + 1) == "of")
            .then_some((order, root + 2))
    }

    pub fn root_in_words(&mut self) -> Parsed<Option<Node>> {
        let Some((order, length)) = self.root_phrase() else {
            return Ok(None);
        };
        self.position += length;
        let radicand = self.signed()?;
        if !self.is_end(0) && !self.sees(")]}.,") && !self.sees_closing_label()? {
            return Err(ambiguous(
                "It is not clear how much “root of” covers. What follows",
                ("under the root", "write root of (2 + 1)"),
                ("outside it", "put brackets around the root"),
            ));
        }
        Ok(Some(Node::radical(order, radicand, Spelling::Sign)))
    }
}
