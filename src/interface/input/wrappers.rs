//! The rule `wrapper`: calls that only show what is in them, and calls that look for a root of a
//! polynomial.

use super::kind::Kind;
use super::parser::Parser;
use super::problem::Parsed;
use super::rational::Calculator;
use super::tokens::Token;
use crate::Unwatched;
use crate::numbers::expression::syntax::{Choice, Node, Relation};
use crate::numbers::polynomial::isolate::real_roots;

#[derive(Clone, Copy, PartialEq)]
pub enum Wrapper {
    /// It prints or rewrites a number, a polynomial or an equation.
    Shows,
    /// It gives digits or partial quotients of a number. Further arguments say how many.
    Expands,
    /// It gives the roots of a polynomial.
    Solves,
    /// It looks for one root of a polynomial. Further arguments say where.
    Seeks,
}

impl Wrapper {
    pub fn keeps_value(self) -> bool {
        matches!(self, Wrapper::Shows | Wrapper::Expands)
    }

    pub fn check(self, sides: &[Node]) -> Parsed<()> {
        match self == Wrapper::Expands && sides.iter().any(Node::has_letter) {
            true => Err("Digits and partial quotients are those of a number, and this has a letter in it. Give the polynomial alone.".into()),
            false => Ok(()),
        }
    }
}

/// In lower case.
const WRAPPERS: [(Wrapper, &str); 4] = [
    (
        Wrapper::Shows,
        "print println pprint lprint pretty_print show display disp latex tex texform inputform \
         simplify fullsimplify simplify_full full_simplify canonicalize_radical ratsimp radcan \
         radsimp radnormal rootreduce toradicals expand",
    ),
    (
        Wrapper::Expands,
        "n evalf numerical_approx float bfloat vpa rr realdigits contfrac continuedfraction \
         continued_fraction continued_fraction_list continued_fraction_iterator cf cfrac convergents \
         contfracpnqn convert algdep",
    ),
    (
        Wrapper::Solves,
        "solve solveset reduce roots nroots realroots real_roots allroots",
    ),
    (Wrapper::Seeks, "fsolve nsolve findroot find_root"),
];

/// The names of the arguments that set a precision or a count.
const AMOUNTS: [&str; 7] = [
    "digits",
    "prec",
    "n",
    "nterms",
    "bits",
    "workingprecision",
    "dps",
];

pub fn wrapper(name: &str) -> Option<Wrapper> {
    let mut rows = WRAPPERS.iter();
    let row = rows.find(|(_, names)| names.split(' ').any(|own| own == name));
    row.map(|(wrapper, _)| *wrapper)
}

/// Newton's method leads from any start to the one real root, if it leads to a real one.
fn from_start(polynomial: &Node, start: Node) -> Choice {
    let polynomial = Calculator::new(Kind::Number).value(polynomial).ok();
    // Counting is quick only for a small polynomial.
    let has_one_root = polynomial
        .filter(|value| (1..=20).contains(&value.degree()) && value.bits() <= 200)
        .and_then(|value| real_roots(&value.polynomial(), &Unwatched).ok())
        .is_some_and(|roots| roots.len() == 1);
    if has_one_root {
        Choice::Open
    } else {
        Choice::Near(start)
    }
}

impl Parser<'_> {
    /// The wrapper that a token names. A short name is an unknown if the text has it again, as in
    /// n(n + 1).
    pub fn wrapper(&self, ahead: usize) -> Option<Wrapper> {
        let name = self.name(ahead);
        let is_same = |token: &&Token| Some(*token) == self.peek(ahead);
        let tokens = self.scanned.lexemes.iter().map(|lexeme| &lexeme.token);
        wrapper(&name)
            .filter(|found| self.kind == Kind::Number || *found == Wrapper::Shows)
            .filter(|_| name.len() > 2 || tokens.filter(is_same).count() == 1)
    }

    /// The arguments of a wrapper whose name was just read.
    pub fn wrapped(&mut self, wrapper: Wrapper) -> Parsed<(Relation, bool)> {
        if !wrapper.keeps_value() {
            // To Mathematica's NSolve a number is a precision, and to SymPy's nsolve a start.
            let seeks =
                wrapper == Wrapper::Seeks && self.previous() != Some(&Token::Name("NSolve".into()));
            let root = self.arguments(|parser| parser.solver_arguments(seeks))?;
            let (sides, signs) = (vec![root], Vec::new());
            return Ok((Relation { sides, signs }, false));
        }
        // Maple's evalf[50](…).
        if self.previous() == Some(&Token::Name("evalf".into()))
            && self.sees("[")
            && self.is_numeral(1)
            && self.is_symbol(2, "]")
            && self.is_symbol(3, "(")
        {
            self.position += 3;
        }
        self.arguments(|parser| {
            let read = parser.nested(Self::body)?;
            wrapper.check(&read.0.sides)?;
            while wrapper == Wrapper::Expands && parser.attempt(Self::takes_further_amount) {}
            Ok(read)
        })
    }

    /// Whether Mathematica's `// N` or its like is next.
    pub fn sees_postfix(&self) -> Option<Wrapper> {
        let is_last = self.sees("⫽") && (self.is_end(2) || self.is_symbol(2, "⫽"));
        is_last
            .then(|| self.wrapper(1))?
            .filter(|found| found.keeps_value())
    }

    /// PARI/GP leaves an argument empty, as in contfrac(x,,20), and Maple says what to give.
    fn takes_further_amount(&mut self) -> bool {
        self.takes(',')
            && (self.sees(",")
                || self.takes_name(&["confrac", "quotients", "float"])
                || self.takes_amount())
    }

    /// Takes a precision or a count, perhaps with its name: `50`, `10^3` or `digits=50`.
    pub fn takes_amount(&mut self) -> bool {
        self.attempt(|parser| {
            parser.attempt(|parser| {
                parser.takes_name(&AMOUNTS) && (parser.takes('=') || parser.takes('→'))
            });
            let length = if parser.is_symbol(1, "^") { 3 } else { 1 };
            let found = parser.is_numeral(0) && parser.is_numeral(length - 1);
            parser.position += length;
            found
        })
    }

    /// PARI/GP's `x = a, b, f`, or else f, and perhaps its unknown, a start or the ends of an
    /// interval, and the reals.
    fn solver_arguments(&mut self, seeks: bool) -> Parsed<Node> {
        let (mut polynomial, mut places) = (self.equation_argument()?, Vec::new());
        if matches!(&polynomial.sides[..], [Node::Letter(_), lo] if !lo.has_letter())
            && self.takes(',')
        {
            places.extend([polynomial.sides.remove(1), self.sum()?]);
            self.comma()?;
            polynomial = Relation::equality(self.sum()?, Node::whole(0));
        } else {
            places = self.places(seeks)?;
        }
        self.attempt(|parser| parser.takes(',') && parser.takes_domain());
        let polynomial = Node::difference(polynomial.sides);
        if !polynomial.has_letter() {
            return Err("This call needs a polynomial, written with its letter.".into());
        }
        let choice = match (places.pop(), places.pop()) {
            (Some(hi), Some(lo)) => Choice::Between(lo, hi),
            (Some(start), None) => from_start(&polynomial, start),
            (None, _) => Choice::Open,
        };
        Ok(Node::root(polynomial, choice))
    }

    /// `, x`, `, x = 1 .. 2`, `, x, 1, 2`, `, 1, 2`, `, {x, 1}` and their like. Only a solver
    /// that `seeks` takes numbers.
    fn places(&mut self, seeks: bool) -> Parsed<Vec<Node>> {
        let mut places = Vec::new();
        let is_listed = self.sees(",") && self.is_symbol(1, "{[");
        let ahead = 1 + usize::from(is_listed);
        let names_unknown =
            (self.peek(ahead)).is_some_and(|token| self.unknown_named(token).is_some());
        if self.sees(",") && names_unknown {
            self.position += ahead + 1;
        }
        let starts_number = |parser: &Self| parser.is_numeral(1) || parser.is_symbol(1, "-+");
        while seeks && places.len() < 2 && self.sees(",=‥") && starts_number(self) {
            self.position += 1;
            places.push(self.sum()?);
        }
        if is_listed && names_unknown && !self.takes('}') && !self.takes(']') {
            return Err(self.unexpected());
        }
        Ok(places)
    }
}
