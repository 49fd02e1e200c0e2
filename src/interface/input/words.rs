//! The names that a number or an equation may have in it, in lower case.

use super::numeral::Commas;
use super::problem::{Parsed, Refusal};
use crate::numbers::algebraic::{Inverse, Ratio};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Word {
    Pi,
    Degree,
    GoldenRatio,
    /// The name of a radical of this order.
    Radical(usize),
    Ratio(Ratio),
    /// A ratio of π times its argument, such as `cospi`.
    RatioOfPi(Ratio),
    /// A ratio of an angle in degrees, such as `cosd`.
    RatioOfDegrees(Ratio),
    Inverse(Inverse),
    Exponential,
    Absolute,
    /// A conversion that keeps the value, such as Sage's `AA`.
    Same,
    /// A conversion that keeps the value of an integer only.
    Whole,
    /// A function of several arguments.
    Function(Function),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Quotient,
    Power,
    RealRadical,
    PrincipalRadical,
    /// A radical of a number, or Mathematica's root of a polynomial.
    Root,
    /// SymPy's.
    ComplexRootOf,
    /// Maple's, or SymPy's.
    RootOf,
    /// PARI/GP's list, which an index may follow.
    Roots,
    /// PARI/GP's element of a number field.
    Mod,
    /// SymPy's polynomial.
    Poly,
}

pub const GREEK: [(&str, char); 22] = [
    ("alpha", 'α'),
    ("beta", 'β'),
    ("gamma", 'γ'),
    ("delta", 'δ'),
    ("epsilon", 'ε'),
    ("zeta", 'ζ'),
    ("eta", 'η'),
    ("theta", 'θ'),
    ("iota", 'ι'),
    ("kappa", 'κ'),
    ("lambda", 'λ'),
    ("mu", 'μ'),
    ("nu", 'ν'),
    ("xi", 'ξ'),
    ("rho", 'ρ'),
    ("sigma", 'σ'),
    ("tau", 'τ'),
    ("upsilon", 'υ'),
    ("phi", 'φ'),
    ("chi", 'χ'),
    ("psi", 'ψ'),
    ("omega", 'ω'),
];

/// The words that join a condition to an equation.
pub const CONDITIONS: [&str; 9] = [
    "and", "or", "if", "in", "for", "with", "where", "gcd", "assuming",
];

pub const MODULI: [&str; 4] = ["mod", "pmod", "bmod", "modulo"];

pub fn word(name: &str) -> Option<Word> {
    Some(match name {
        "pi" | "π" => Word::Pi,
        "deg" | "degree" | "degrees" => Word::Degree,
        "goldenratio" | "golden_ratio" => Word::GoldenRatio,
        "sqrt" | "squareroot" => Word::Radical(2),
        "cbrt" | "cuberoot" | "curt" => Word::Radical(3),
        "asin" | "arcsin" => Word::Inverse(Inverse::Sin),
        "acos" | "arccos" => Word::Inverse(Inverse::Cos),
        "atan" | "arctan" | "arctg" => Word::Inverse(Inverse::Tan),
        "exp" => Word::Exponential,
        "abs" => Word::Absolute,
        "aa" | "qq" | "qqbar" | "sr" => Word::Same,
        "zz" | "integer" => Word::Whole,
        "rational" | "fraction" => Word::Function(Function::Quotient),
        "pow" | "power" => Word::Function(Function::Power),
        "surd" | "real_root" | "nthroot" | "real_nth_root" => Word::Function(Function::RealRadical),
        "sqrtn" => Word::Function(Function::PrincipalRadical),
        "root" => Word::Function(Function::Root),
        "crootof" | "complexrootof" => Word::Function(Function::ComplexRootOf),
        "rootof" | "polynomial_root" => Word::Function(Function::RootOf),
        "polroots" | "polrootsreal" => Word::Function(Function::Roots),
        "mod" => Word::Function(Function::Mod),
        "poly" => Word::Function(Function::Poly),
        _ => {
            let with = |ending| ratio(name.strip_suffix(ending)?);
            ratio(name)
                .map(Word::Ratio)
                .or(with("pi").or(with("π")).map(Word::RatioOfPi))
                .or(with("d").map(Word::RatioOfDegrees))?
        }
    })
}

fn ratio(name: &str) -> Option<Ratio> {
    match name {
        "cotan" | "ctg" => Some(Ratio::Cot),
        "cosec" => Some(Ratio::Csc),
        "tg" => Some(Ratio::Tan),
        _ => Ratio::ALL.into_iter().find(|ratio| ratio.name() == name),
    }
}

/// The root signs that a name starts with where the rest is a word, as in `sqrtsqrt2`, and the
/// rest.
pub fn root_signs_before(name: &str) -> (Vec<char>, &str) {
    let (mut signs, mut rest) = (Vec::new(), name);
    while rest.len() > "sqrtn".len() {
        signs.push(match rest.get(..4) {
            Some("sqrt") => '√',
            Some("cbrt") => '∛',
            _ => break,
        });
        rest = &rest[4..];
    }
    match word(rest) {
        Some(_) => (signs, rest),
        None => (Vec::new(), name),
    }
}

/// Whether a name is a word that lacks the brackets around one letter, as `cosx` does.
pub fn lacks_brackets(name: &str) -> bool {
    let stem = name.strip_suffix(['x', 'y', 'z', 'θ']).unwrap_or_default();
    stem.len() > 1 && (word(stem).is_some() || check_algebraic(stem).is_err())
}

/// Whether a name is a usual pair of unknowns, side by side.
pub fn is_pair_of_unknowns(name: &str) -> bool {
    ["xy", "yx", "xz", "yz", "xyz", "ab", "mn", "pq", "uv"].contains(&name)
}

/// The letter that a name spells, as `alpha` and `varphi` do.
pub fn greek(name: &str) -> Option<char> {
    let name = name.strip_prefix("var").unwrap_or(name);
    let found = GREEK.iter().find(|(spelled, _)| *spelled == name);
    found.map(|(_, letter)| *letter)
}

pub fn is_minimal_polynomial(name: &str) -> bool {
    ["minpoly", "minimal_polynomial", "minimalpolynomial"].contains(&name)
}

/// What a comma may be in the brackets after a name.
pub fn commas_after(name: &str) -> Commas {
    match word(&name.to_lowercase()) {
        Some(Word::Function(_)) => Commas::BetweenArguments,
        Some(_) => Commas::Doubtful,
        None if name.chars().count() > 2 || ["Eq", "N", "n", "cf", "RR"].contains(&name) => {
            Commas::BetweenArguments
        }
        None => Commas::InNumerals,
    }
}

/// The order that a word gives before "root of".
pub fn ordinal(name: &str) -> Option<usize> {
    let orders = [
        "square", "cube", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth",
        "eleventh",
    ];
    let name = if ["cubic", "cubed", "third"].contains(&name) {
        "cube"
    } else {
        name
    };
    orders
        .iter()
        .position(|order| *order == name)
        .map(|position| position + 2)
}

/// A module's name, which a point joins to that of a function.
pub fn is_module(name: &str) -> bool {
    [
        "math", "sympy", "sp", "sym", "np", "numpy", "mp", "mpmath", "aa", "qqbar", "s", "gp",
        "pari",
    ]
    .contains(&name)
}

/// Refuses the names of things that are not real algebraic numbers.
pub fn check_algebraic(name: &str) -> Parsed<()> {
    let is_inverse = |prefix| {
        name.strip_prefix(prefix)
            .and_then(word)
            .is_some_and(|rest| matches!(rest, Word::Ratio(_)))
    };
    let reason: String = match name {
        "e" | "ℯ" | "ⅇ" => {
            "e is transcendental, so it has no minimal polynomial. If it is your unknown, write x."
                .into()
        }
        "log" | "ln" | "lg" => {
            "Logarithms are not read: that of an algebraic number other than 1 is transcendental."
                .into()
        }
        "sinh" | "cosh" | "tanh" => format!(
            "“{name}” is not read. Where the value is algebraic, as cosh(acosh(2)/3) is, give its polynomial or write it with radicals."
        ),
        "catalan" | "euler" | "eulergamma" | "euler_gamma" => {
            "This constant is not known to be algebraic.".into()
        }
        _ if is_inverse("arc") || is_inverse("a") => {
            "Of the inverse trigonometric functions, only acos, asin and atan are read.".into()
        }
        _ => return Ok(()),
    };
    Err(Refusal::OutOfReach(reason))
}
