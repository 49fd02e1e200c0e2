//! The trigonometric ratios, with their exponents and their angles.

use super::parser::Parser;
use super::problem::{Parsed, Refusal, ambiguous};
use super::tokens::Gap;
use super::words::{self, Word};
use crate::numbers::algebraic::Ratio;
use crate::numbers::expression::syntax::Node;

pub fn open_angle() -> Refusal {
    ambiguous(
        "With no brackets to show where the angle ends, what follows it",
        ("part of the angle", "write it as in cos(2*pi/7)"),
        ("outside the angle", "write it as in cos(2*pi)/7"),
    )
}

fn has_angle(node: &Node) -> bool {
    matches!(node, Node::Pi | Node::Degree) || node.parts().into_iter().any(has_angle)
}

impl Parser<'_> {
    /// What follows a ratio with a negative exponent. With −1 and no angle it is the inverse
    /// function, since the ratio itself would be transcendental there.
    fn inverse_by_exponent(&mut self, ratio: Ratio, size: &Node) -> Parsed<Node> {
        let name = ratio.name();
        let is_first = matches!(size, Node::Numeral(value) if value.integer().is_some_and(|size| size.is_one()));
        if is_first && let Some(Word::Inverse(inverse)) = words::word(&format!("arc{name}")) {
            let value = self.inverse(inverse)?;
            if !has_angle(&value) {
                return Ok(value);
            }
        }
        Err(format!(
            "{name}^-1 could be an inverse function. For that, write arc{name}(…). For a reciprocal, write 1/{name}(…)."
        )
        .into())
    }

    /// A PDF makes `tan2 π/8` of tan² π/8.
    fn check_lost_exponent(&self, ratio: Ratio) -> Parsed<()> {
        let (name, digit) = (ratio.name(), self.text(0));
        let is_in_degrees = self.is_symbol(1, "°") || self.name(1).starts_with("deg");
        let stands_apart = self.gap(1) != Gap::None && self.starts_factor(1) && !is_in_degrees;
        if self.name_touching_numeral().is_some() && digit.len() == 1 && stands_apart {
            return Err(ambiguous(
                &format!("The {digit} in “{name}{digit}”"),
                ("a power", &format!("write {name}^{digit}")),
                ("part of the angle", "put the angle in brackets"),
            ));
        }
        Ok(())
    }

    pub fn ratio(&mut self, ratio: Ratio) -> Parsed<Node> {
        self.check_lost_exponent(ratio)?;
        let exponent = self
            .takes('^')
            .then(|| {
                self.check_tex_exponent()
                    .and_then(|()| self.exponent(Self::operand))
            })
            .transpose()?;
        if let Some(Node::Negated(size)) = &exponent {
            return self.inverse_by_exponent(ratio, size);
        }
        let is_braced = self.sees("{");
        let is_bracketed = self.sees("([{");
        let start = self.position;
        let first = self.expecting_fraction(Self::operand)?;
        // TeX shows no braces, so \cos{2\pi}/7 looks like cos 2π/7.
        if is_braced
            && self.sees("/")
            && !self.scanned.text(start..self.position).contains(['/', 'f'])
        {
            return Err(open_angle());
        }
        let angle = if is_bracketed {
            first
        } else {
            self.bare_angle(first)?
        };
        let value = Node::Ratio(ratio, Box::new(angle));
        Ok(exponent.into_iter().fold(value, |value, exponent| {
            Node::Power(Box::new(value), Box::new(exponent))
        }))
    }

    /// The rest of an angle with no brackets, as in cos 2π/7 or sin 10°.
    pub fn bare_angle(&mut self, first: Node) -> Parsed<Node> {
        const PI: [&str; 2] = ["pi", "π"];
        let mut factors = vec![(first, false)];
        if PI.contains(&&*self.name(1)) {
            self.takes('*');
        }
        if self.takes('°') || self.takes_name(&["deg", "degree", "degrees"]) {
            factors.push((Node::Degree, false));
        } else {
            factors.extend(self.takes_name(&PI).then_some((Node::Pi, false)));
            if matches!(factors.last(), Some((Node::Pi, _))) && self.takes('/') {
                factors.push((self.inner_atom()?, true));
            }
        }
        if self.sees("/^!") {
            return Err(open_angle());
        }
        self.bare_angle_end = Some(self.position);
        Ok(Node::Product(factors))
    }
}
