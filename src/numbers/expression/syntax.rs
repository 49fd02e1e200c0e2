//! An expression as it was read, before any of it is evaluated.

use super::value::Value;
use crate::numbers::algebraic::{Algebraic, Inverse, Ratio};
use crate::numbers::polynomial::Polynomial;
use std::cell::OnceCell;
use std::collections::BTreeSet;
use std::rc::Rc;

/// A number as it was typed.
#[derive(Debug)]
pub struct Expression {
    pub tree: Node,
    /// What was in the text but is no part of the number, as noun phrases such as "the prompt".
    pub passed_over: Vec<String>,
    /// The parts that have several values, of which the principal one was taken.
    pub principal: BTreeSet<Principal>,
    /// Whether a negative number's real root stands beside a part that is not real.
    pub has_real_root_among_nonreal: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Principal {
    RootOfNonreal,
    EvenRootOfNegative,
    PowerOfMinusOne,
    InverseFunction,
}

/// How a root is written, which settles what it means where the radicand is not positive.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling {
    /// A root sign or `cbrt`: the real root if there is one, and otherwise the principal one.
    Sign,
    /// A power or `root`: the principal root, though some programs take a real one.
    Power,
    /// `surd` and its like: only ever the real root.
    Surd,
}

/// Sums and products are flat, so that the depth is bounded by that of the brackets.
#[derive(Clone, Debug)]
pub enum Node {
    Numeral(Value),
    /// By its position among the letters of the text.
    Letter(usize),
    Pi,
    /// π/180.
    Degree,
    ImaginaryUnit,
    Exponential(Box<Node>),
    Negated(Box<Node>),
    Sum(Vec<Node>),
    /// Factors, each with whether it divides.
    Product(Vec<(Node, bool)>),
    Power(Box<Node>, Box<Node>),
    Factorial(Box<Node>),
    Absolute(Box<Node>),
    Radical {
        order: Box<Node>,
        radicand: Box<Node>,
        spelling: Spelling,
    },
    Ratio(Ratio, Box<Node>),
    Inverse(Inverse, Box<Node>),
    Root(Rc<RootObject>),
}

/// One root of a polynomial.
#[derive(Debug)]
pub struct RootObject {
    pub polynomial: Node,
    pub choice: Choice,
    /// Set when it is evaluated.
    pub found: OnceCell<FoundRoot>,
}

#[derive(Debug)]
pub enum Choice {
    /// Left to the argument `index`.
    Open,
    /// The real roots come first, ascending, and the first is numbered `first`.
    RealFirst {
        number: Node,
        first: usize,
    },
    /// Maple's order: by argument from 0 to 2π and then by size, from 1.
    ByArgument(Node),
    Near(Node),
    /// An index from 0 or an approximation, which agree only where there is one real root.
    IndexOrNear(Node),
    Between(Node, Node),
}

#[derive(Debug)]
pub struct FoundRoot {
    pub polynomial: Polynomial,
    /// Its distinct real roots, ascending.
    pub roots: Vec<Algebraic>,
    pub index: usize,
}

/// Expressions with one of `=`, `<`, `≤`, `>` and `≥` between each and the next.
pub struct Relation {
    pub sides: Vec<Node>,
    pub signs: Vec<char>,
}

impl Relation {
    pub fn equality(left: Node, right: Node) -> Relation {
        Relation {
            sides: vec![left, right],
            signs: vec!['='],
        }
    }
}

impl Node {
    pub fn whole(value: usize) -> Node {
        Node::Numeral(Value::whole(value))
    }

    pub fn negated(self) -> Node {
        Node::Negated(Box::new(self))
    }

    /// The first side of an equation less any other.
    pub fn difference(mut sides: Vec<Node>) -> Node {
        let right = sides.split_off(1).into_iter().map(Node::negated);
        Node::Sum(sides.into_iter().chain(right).collect())
    }

    pub fn over(self, divisor: Node) -> Node {
        Node::Product(vec![(self, false), (divisor, true)])
    }

    pub fn radical(order: Node, radicand: Node, spelling: Spelling) -> Node {
        Node::Radical {
            order: Box::new(order),
            radicand: Box::new(radicand),
            spelling,
        }
    }

    pub fn root(polynomial: Node, choice: Choice) -> Node {
        Node::Root(Rc::new(RootObject {
            polynomial,
            choice,
            found: OnceCell::new(),
        }))
    }

    /// A root object has none: its letter is its own.
    pub fn parts(&self) -> Vec<&Node> {
        match self {
            Node::Negated(part)
            | Node::Factorial(part)
            | Node::Absolute(part)
            | Node::Exponential(part)
            | Node::Inverse(_, part)
            | Node::Ratio(_, part) => vec![part],
            Node::Power(first, second)
            | Node::Radical {
                order: first,
                radicand: second,
                ..
            } => vec![first, second],
            Node::Sum(terms) => terms.iter().collect(),
            Node::Product(factors) => factors.iter().map(|(factor, _)| factor).collect(),
            _ => Vec::new(),
        }
    }

    pub fn has_letter(&self) -> bool {
        matches!(self, Node::Letter(_)) || self.parts().into_iter().any(Node::has_letter)
    }

    /// Whether a letter by itself is the base of a power.
    pub fn raises_letter(&self) -> bool {
        matches!(self, Node::Power(base, _) if matches!(**base, Node::Letter(_)))
            || self.parts().into_iter().any(Node::raises_letter)
    }

    /// A rational function, with `value` in place of its letter.
    pub fn at(&self, value: &Node) -> Node {
        match self {
            Node::Letter(_) => value.clone(),
            Node::Negated(part) => part.at(value).negated(),
            Node::Sum(terms) => Node::Sum(terms.iter().map(|term| term.at(value)).collect()),
            Node::Product(factors) => Node::Product(
                factors
                    .iter()
                    .map(|(factor, divides)| (factor.at(value), *divides))
                    .collect(),
            ),
            Node::Power(base, exponent) => Node::Power(Box::new(base.at(value)), exponent.clone()),
            other => other.clone(),
        }
    }
}
