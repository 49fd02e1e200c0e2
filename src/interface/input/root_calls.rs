//! The functions of several arguments, most of which name one root of a polynomial.

use super::parser::Parser;
use super::problem::{Parsed, ambiguous};
use super::tokens::Token;
use super::words::Function;
use crate::numbers::expression::syntax::{Choice, Node, Spelling};

impl Parser<'_> {
    pub fn function(&mut self, function: Function) -> Parsed<Node> {
        match function {
            Function::Root => self.root(),
            Function::RootOf | Function::ComplexRootOf => {
                let is_lower_case =
                    matches!(self.previous(), Some(Token::Name(name)) if name == "rootof");
                self.arguments(|parser| {
                    let polynomial = parser.polynomial_argument()?;
                    let is_python = is_lower_case || parser.has_double_star;
                    let choice = match parser.takes(',') {
                        true if function == Function::ComplexRootOf => Choice::RealFirst {
                            number: parser.sum()?,
                            first: 0,
                        },
                        true => parser.root_choice(is_python)?,
                        false => Choice::Open,
                    };
                    Ok(Node::root(polynomial, choice))
                })
            }
            Function::Roots => {
                let polynomial = self.arguments(Self::sum)?;
                let choice = match self.sees("[") {
                    true => Choice::RealFirst {
                        number: self.bracketed(Self::sum)?,
                        first: 1,
                    },
                    false => Choice::Open,
                };
                Ok(Node::root(polynomial, choice))
            }
            Function::Poly => self.arguments(Self::poly_arguments),
            Function::Quotient => self.two_arguments().map(|(above, below)| above.over(below)),
            Function::Power => self
                .two_arguments()
                .map(|(base, exponent)| Node::Power(Box::new(base), Box::new(exponent))),
            Function::Mod => match self.two_arguments()? {
                (element, modulus) if modulus.has_letter() => {
                    Ok(element.at(&Node::root(modulus, Choice::Open)))
                }
                _ => Err("Mod needs a polynomial as its modulus.".into()),
            },
            Function::RealRadical | Function::PrincipalRadical => {
                let (radicand, order) = self.two_arguments()?;
                Ok(Node::radical(
                    order,
                    radicand,
                    match function {
                        Function::RealRadical => Spelling::Surd,
                        _ => Spelling::Power,
                    },
                ))
            }
        }
    }

    /// Takes further arguments that name unknowns of the polynomial.
    fn take_its_letters(&mut self) {
        while self.sees(",")
            && self.is_symbol(2, ",)]")
            && self
                .peek(1)
                .is_some_and(|token| self.unknown_named(token).is_some())
        {
            self.position += 2;
        }
    }

    /// SymPy's `Poly(f, x, domain='ZZ')`.
    fn poly_arguments(&mut self) -> Parsed<Node> {
        let polynomial = self.sum()?;
        if !polynomial.has_letter() {
            return Err("Poly needs a polynomial, written with its letter.".into());
        }
        self.take_its_letters();
        if self.attempt(|parser| {
            parser.takes(',')
                && parser.takes_name(&["domain"])
                && parser.takes('=')
                && parser.takes_name(&["zz", "qq", "z", "q"])
        }) {
            self.takes('\'');
        }
        self.pass_over("the call of Poly");
        Ok(polynomial)
    }

    /// The first argument of a root object, with any `&` and any naming of its letter.
    fn polynomial_argument(&mut self) -> Parsed<Node> {
        let mut polynomial = self.sum()?;
        if self.takes('=') {
            polynomial = Node::difference(vec![polynomial, self.sum()?]);
        }
        self.takes('&');
        self.take_its_letters();
        Ok(polynomial)
    }

    /// root(2, 3), Maple's root\[3\](2), or Mathematica's Root\[f, k\] with perhaps a flag that
    /// picks a method.
    fn root(&mut self) -> Parsed<Node> {
        const NO_ORDER: &str =
            "root needs its order, as in root(2, 3). For a square root, write sqrt(2).";
        if self.name(0) == "of" {
            return Err("Words do not choose a root here. Give the polynomial alone, and choose among its real roots.".into());
        }
        if !self.sees("([{") {
            return Err(NO_ORDER.into());
        }
        let is_matlab = self.previous() == Some(&Token::Name("root".into())) && self.sees("(");
        let (first, second) = self.arguments(|parser| {
            let first = parser.polynomial_argument()?;
            let second = parser.takes(',').then(|| parser.sum()).transpose()?;
            if first.has_letter() {
                parser.take_flag();
            }
            Ok((first, second))
        })?;
        match (first.has_letter(), second) {
            (true, Some(_)) if is_matlab => Err("Programs count the roots in root(f, k) in different orders. Give the polynomial alone, and choose among its real roots.".into()),
            (true, Some(number)) => Ok(Node::root(first, Choice::RealFirst { number, first: 1 })),
            (true, None) => Ok(Node::root(first, Choice::Open)),
            (false, Some(order)) => Ok(Node::radical(order, first, Spelling::Power)),
            (false, None) if self.sees("(") => {
                Ok(Node::radical(first, self.radicand()?, Spelling::Power))
            }
            (false, None) => Err(NO_ORDER.into()),
        }
    }

    /// The second argument of `RootOf`. A whole number is an index to SymPy, which writes `**` or
    /// `rootof`, but an approximation to Maple, whose letter is _Z.
    fn root_choice(&mut self, is_python: bool) -> Parsed<Choice> {
        if self.takes_name(&["rif"]) {
            return self.two_arguments().map(|(lo, hi)| Choice::Between(lo, hi));
        }
        let is_maple = self
            .letters
            .names
            .iter()
            .any(|letter| letter.starts_with('_'));
        if self.attempt(|parser| parser.takes_name(&["index"]) && parser.takes('=')) {
            return if self.takes_name(&["real"]) {
                Ok(Choice::RealFirst {
                    number: self.bracketed(Self::sum)?,
                    first: 1,
                })
            } else if is_python && !is_maple {
                Err(ambiguous(
                    "This index",
                    ("SymPy's", "write CRootOf(f, k)"),
                    ("Maple's", "use the letter _Z"),
                ))
            } else {
                self.sum().map(Choice::ByArgument)
            };
        }
        let start = self.position;
        let number = self.sum()?;
        let written = self.scanned.text(start..self.position);
        let is_whole = written
            .trim_start_matches(['-', ' '])
            .bytes()
            .all(|byte| byte.is_ascii_digit());
        Ok(match () {
            _ if self.takes('‥') => Choice::Between(number, self.sum()?),
            _ if is_maple || !is_whole => Choice::Near(number),
            _ if is_python => Choice::RealFirst { number, first: 0 },
            _ => Choice::IndexOrNear(number),
        })
    }

    /// What follows Sage's `f.roots`: `(AA)[k][0]`, which counts the real roots upwards from 0.
    pub fn sage_root(&mut self, polynomial: Node) -> Parsed<Node> {
        const SHAPE: &str = "Sage's roots are read only as (f).roots(AA)[k][0], for k from 0.";
        let is_paired = self.arguments(|parser| {
            parser.attempt(|parser| parser.takes_name(&["ring"]) && parser.takes('='));
            if !parser.takes_name(&["aa", "rr"]) {
                return Err(SHAPE.into());
            }
            Ok(!parser.attempt(|parser| {
                parser.takes(',')
                    && parser.takes_name(&["multiplicities"])
                    && parser.takes('=')
                    && parser.takes_name(&["false"])
            }))
        })?;
        if !(self.sees("[") && self.is_numeral(1) && self.is_symbol(2, "]")) {
            return Err(SHAPE.into());
        }
        let number = self.bracketed(Self::sum)?;
        if is_paired && self.sees("[") && self.text(1) == "0" && self.is_symbol(2, "]") {
            self.position += 3;
        }
        if self.sees("[") {
            return Err(SHAPE.into());
        }
        Ok(Node::root(
            polynomial,
            Choice::RealFirst { number, first: 0 },
        ))
    }
}
