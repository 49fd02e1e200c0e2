//! The rule `call`: the question as it was put to another program. Every argument is read, or the
//! call is refused.

use super::kind::Kind;
use super::other_questions;
use super::parser::Parser;
use super::problem::{Parsed, past};
use super::tokens::Gap;
use super::words;
use super::wrappers::Wrapper;
use crate::limits;
use crate::numbers::expression::syntax::{Node, Relation, Spelling};

/// Whether a call of this name can only be about an equation in two unknowns.
pub fn asks_equation(name: &str) -> bool {
    ["thue", "thueinit", "solutions", "ellipticcurve"].contains(&name) || solves_in_integers(name)
}

/// Maple's, SymPy's and Sage's calls that take an equation, and perhaps its unknowns.
fn solves_in_integers(name: &str) -> bool {
    ["thuesolve", "isolve", "diophantine", "solve_diophantine"].contains(&name)
}

impl Parser<'_> {
    /// The relation that is asked about, and whether it is from a call `thue(P, m)` or its like.
    pub fn body(&mut self) -> Parsed<(Relation, bool)> {
        self.body_start = self.position;
        let read = match self.call()? {
            Some(called) => called,
            None => (self.relation()?, false),
        };
        while let Some(wrapper) = self.sees_postfix() {
            wrapper.check(&read.0.sides)?;
            self.pass_over_call(&self.text(1));
            self.position += 2;
        }
        Ok(read)
    }

    /// The name is from one of our tables, so it is safe to quote.
    fn pass_over_call(&mut self, name: &str) {
        let name = name.trim_start_matches('\\').replace('_', " ");
        self.pass_over(format!("the call of {name}"));
    }

    fn call(&mut self) -> Parsed<Option<(Relation, bool)>> {
        let start = self.position;
        self.take_modules();
        let (name, written) = (self.name(0), self.text(0));
        let is_equation = self.kind == Kind::Equation;
        if self.is_symbol(1, "([")
            && let Some(wrapper) = self.wrapper(0)
        {
            self.position += 1;
            let called = self.wrapped(wrapper)?;
            if self.sees("+-*/^") || self.starts_factor(0) && self.gap(0) == Gap::None {
                return Err(format!("“{written}” is read only around the whole text.").into());
            }
            self.pass_over_call(&written);
            return Ok(Some(called));
        }
        let rule: fn(&mut Self) -> Parsed<(Relation, bool)> = match &*name {
            _ if !self.is_symbol(1, "([") => return Ok(self.back_to(start)),
            "eq" => {
                return self
                    .equation_argument()
                    .map(|relation| Some((relation, false)));
            }
            "thue" | "solutions" if is_equation => Self::thue_arguments,
            "reduce" | "solve" if is_equation => Self::solve_arguments,
            "thueinit" if is_equation => {
                return Err(
                    "This gives a form but no right side. Write thue(thueinit(P), m).".into(),
                );
            }
            "ellipticcurve" if is_equation => return Err(other_questions::elliptic_curve_call()),
            _ if is_equation && solves_in_integers(&name) => Self::equation_and_unknowns,
            _ if !is_equation && words::is_minimal_polynomial(&name) => {
                Self::minimal_polynomial_arguments
            }
            _ => return Ok(self.back_to(start)),
        };
        self.position += 1;
        let called = self.arguments(rule)?;
        self.in_relation = is_equation;
        self.pass_over_call(&written);
        Ok(Some(called))
    }

    fn back_to<T>(&mut self, start: usize) -> Option<T> {
        self.position = start;
        None
    }

    /// Passes over `sympy.`, Maple's `NumberTheory:-` and the like before the name of a function.
    pub fn take_modules(&mut self) {
        let is_function = |name: &str| name.chars().count() > 2 || ["pi", "eq"].contains(&name);
        while self.is_symbol(1, ".")
            && words::is_module(&self.name(0))
            && (is_function(&self.name(2)) || ["S", "N"].contains(&&*self.text(2)))
        {
            self.position += 2;
        }
        if ["numbertheory", "numtheory"].contains(&&*self.name(0))
            && self.is_symbol(1, ":")
            && self.is_symbol(2, "-")
        {
            self.position += 3;
        }
    }

    /// A relation, or SymPy's `Eq(left, right)`.
    pub fn equation_argument(&mut self) -> Parsed<Relation> {
        // A list of one equation, as in {F == m}.
        let mut inside =
            (1..).take_while(|&ahead| self.peek(ahead).is_some() && !self.is_symbol(ahead, "}]"));
        if self.sees("{[") && inside.any(|ahead| self.is_symbol(ahead, "=<≤")) {
            return self.nested(|parser| {
                parser.bracketed(|parser| {
                    let relation = parser.equation_argument()?;
                    parser.takes_joined_domain(',');
                    Ok(relation)
                })
            });
        }
        if !self.attempt(|parser| parser.takes_name(&["eq"]) && parser.sees("(")) {
            let relation = self.relation()?;
            self.takes_joined_domain('&');
            return match self.sees("&∧").then(|| self.second_condition()).flatten() {
                Some(refusal) => Err(refusal),
                None => Ok(relation),
            };
        }
        let (left, right) = self.two_arguments()?;
        self.in_relation = true;
        Ok(Relation::equality(left, right))
    }

    /// A polynomial, perhaps in PARI/GP's `thueinit` or Magma's `Thue`. The flag of `thueinit` only
    /// says whether to assume the Riemann hypothesis.
    pub fn form_argument(&mut self) -> Parsed<Node> {
        self.take_modules();
        let has_flag = self.name(0) == "thueinit";
        if !self.takes_name(&["thueinit", "thue"]) {
            return self.sum();
        }
        self.arguments(|parser| {
            let polynomial = parser.sum()?;
            if has_flag {
                parser.take_flag();
            }
            Ok(polynomial)
        })
    }

    /// Takes a further argument that is 0 or 1.
    pub fn take_flag(&mut self) {
        if self.sees(",") && ["0", "1"].contains(&&*self.text(1)) {
            self.position += 2;
        }
    }

    /// `P, m` with perhaps the unknowns, or Maple's `F = m, [x, y]`.
    fn thue_arguments(&mut self) -> Parsed<(Relation, bool)> {
        let compares = (0..)
            .take_while(|&ahead| self.peek(ahead).is_some() && !self.is_symbol(ahead, ","))
            .any(|ahead| self.is_symbol(ahead, "=<≤"));
        if compares {
            return self.equation_and_unknowns();
        }
        let form = self.form_argument()?;
        self.comma()?;
        let value = self.sum()?;
        if value.has_letter() {
            return Err("The second argument must be the number on the right side.".into());
        }
        self.takes_unknowns();
        Ok((Relation::equality(form, value), true))
    }

    fn equation_and_unknowns(&mut self) -> Parsed<(Relation, bool)> {
        let relation = self.equation_argument()?;
        self.takes_unknowns();
        Ok((relation, false))
    }

    /// Mathematica's, which are over the complex numbers unless the last says `Integers`.
    fn solve_arguments(&mut self) -> Parsed<(Relation, bool)> {
        let read = self.equation_and_unknowns()?;
        if self.attempt(|parser| {
            (parser.takes(',') || parser.takes('∈')) && parser.takes_name(&["integers", "ℤ"])
        }) || self.has_stated_domain() && self.sees(")]")
        {
            return Ok(read);
        }
        match &*self.name(1) {
            "modulus" => Err(other_questions::congruence()),
            "reals" | "complexes" | "rationals" | "algebraics" | "primes" => Err(other_questions::other_domain(&self.text(1))),
            "positiveintegers" | "nonnegativeintegers" => Err(other_questions::second_condition()),
            _ if self.sees(")]") => Err("Without “Integers” as its last argument, this call does not ask for integer solutions. Add it, or give the equation alone.".into()),
            _ => Ok(read),
        }
    }

    /// Takes a further argument that names both unknowns: `x, y`, perhaps in brackets.
    fn takes_unknowns(&mut self) -> bool {
        let unknown = |parser: &mut Self| {
            let position = parser.unknown_named(parser.peek(0)?)?;
            parser.position += 1;
            Some(position)
        };
        let both = |parser: &mut Self| {
            let first = unknown(parser);
            parser.takes(',')
                && first
                    .zip(unknown(parser))
                    .is_some_and(|(first, second)| first != second)
        };
        self.attempt(|parser| {
            parser.takes(',')
                && match parser.sees("([{") {
                    true => parser.bracketed(|parser| Ok(both(parser))) == Ok(true),
                    false => both(parser),
                }
        })
    }

    /// The number, and perhaps a name for the polynomial's variable.
    fn minimal_polynomial_arguments(&mut self) -> Parsed<(Relation, bool)> {
        let number = self.sum()?;
        check_number(&number)?;
        self.attempt(|parser| parser.takes(',') && parser.takes_variable());
        let relation = Relation {
            sides: vec![number],
            signs: Vec::new(),
        };
        Ok((relation, false))
    }

    /// Takes a last argument that is only a variable's name, perhaps in quotation marks.
    fn takes_variable(&mut self) -> bool {
        self.attempt(|parser| {
            let is_variable = parser.name(0).trim_start_matches('_').chars().count() == 1;
            parser.position += usize::from(is_variable);
            parser.takes('\'');
            is_variable && parser.sees(")]")
        })
    }

    /// Sage's methods, after the atom that began at `start`.
    pub fn methods(&mut self, mut value: Node, start: usize) -> Parsed<Node> {
        let mut count = 0;
        while self.sees(".") && self.is_symbol(2, "(") {
            let name = self.name(1);
            let is_bare_sqrt = name == "sqrt" && self.is_symbol(3, ")");
            let wrapper = (self.wrapper(1)).filter(|wrapper| wrapper.keeps_value());
            if !(is_bare_sqrt
                || wrapper.is_some()
                || ["nth_root", "roots"].contains(&&*name)
                || words::is_minimal_polynomial(&name))
            {
                break;
            }
            count += 1;
            if count > limits::METHODS {
                return Err(past("methods in a row", limits::METHODS));
            }
            self.position += 2;
            value = match &*name {
                "sqrt" => Node::radical(
                    self.bracketed(|_| Ok(Node::whole(2)))?,
                    value,
                    Spelling::Power,
                ),
                "nth_root" => Node::radical(self.arguments(Self::sum)?, value, Spelling::Power),
                "roots" => self.sage_root(value)?,
                _ => {
                    self.arguments(|parser| match wrapper {
                        Some(Wrapper::Expands) => Ok(parser.takes_amount()),
                        _ => Ok(parser.takes_variable()),
                    })?;
                    match wrapper {
                        Some(wrapper) => wrapper.check(std::slice::from_ref(&value))?,
                        None => check_number(&value)?,
                    }
                    if start != self.body_start || !self.is_end(0) && !self.sees(")]") {
                        return Err(format!(
                            "“.{name}()” is read only after the whole number. Put that in brackets."
                        )
                        .into());
                    }
                    self.pass_over_call(&name);
                    value
                }
            };
        }
        Ok(value)
    }
}

fn check_number(argument: &Node) -> Parsed<()> {
    match argument.has_letter() {
        true => Err("A minimal polynomial is that of a number, and this has a letter in it. Give the polynomial alone.".into()),
        false => Ok(()),
    }
}
