//! Polynomials and forms as text that the parser reads back.

use super::tex::Style;
use crate::numbers::polynomial::{Polynomial, form::BinaryForm};
use crate::prelude::*;
use crate::theorems::measure::periodic::Surd;
use crate::theorems::thue::{Condition, Problem};

fn power(letter: &str, exponent: usize) -> String {
    match exponent {
        0 => String::new(),
        1 => letter.into(),
        _ => format!("{letter}^{exponent}"),
    }
}

fn sum(f: &Polynomial, monomial: impl Fn(usize) -> String) -> String {
    let text = Style::Full.sum(
        f.coefficients()
            .iter()
            .enumerate()
            .rev()
            .map(|(i, c)| (c.clone(), monomial(i))),
    );
    let (first, rest) = text.split_at(usize::from(text.starts_with('-')));
    first.to_owned() + &rest.replace('+', " + ").replace('-', " - ")
}

pub fn polynomial(f: &Polynomial) -> String {
    sum(f, |i| power("x", i))
}

/// A positive surd, as the parser and PARI/GP both read it.
pub fn surd(surd: &Surd) -> String {
    let times = if surd.multiple.magnitude().is_one() {
        ""
    } else {
        "*"
    };
    let root = format!("{times}sqrt({})", surd.radicand);
    let numerator = Style::Full.surd_numerator(surd, root);
    let numerator = numerator.replace('+', " + ").replace('-', " - ");
    match &surd.denominator {
        one if one.is_one() => numerator,
        denominator if surd.whole.is_zero() => format!("{numerator}/{denominator}"),
        denominator => format!("({numerator})/{denominator}"),
    }
}

/// The form of this degree that is f at y = 1.
pub fn form(f: &Polynomial, degree: usize) -> String {
    form_in(f, degree, ["x", "y"])
}

fn form_in(f: &Polynomial, degree: usize, [x, y]: [&str; 2]) -> String {
    sum(f, |i| power(x, i) + &power(y, degree - i))
}

pub fn problem(problem: &Problem, unknowns: [&str; 2]) -> String {
    let form = form_in(&problem.form.f, problem.form.degree, unknowns);
    match &problem.condition {
        Condition::Equals(value) => format!("{form} = {value}"),
        Condition::Between(least, most) if least.is_one() => format!("0 < |{form}| <= {most}"),
        Condition::Between(least, most) => format!("{least} <= |{form}| <= {most}"),
    }
}

/// As a statement has it, in the problem's own unknowns: |F| = m is the equation F = ±m.
pub fn subject(asked: &Problem) -> String {
    let unknowns = asked.unknowns.each_ref().map(String::as_str);
    match asked.condition.either_sign() {
        Some(size) => format!(
            "{} = ±{size}",
            form_in(&asked.form.f, asked.form.degree, unknowns)
        ),
        None => problem(asked, unknowns),
    }
}

/// With every product written out, as PARI/GP needs. `powers` gives the letters of the i-th term.
fn sum_for_gp<const N: usize>(f: &Polynomial, powers: impl Fn(usize) -> [String; N]) -> String {
    let monomial = |i: usize| {
        let written = powers(i).into_iter().filter(|power| !power.is_empty());
        let product: String = written.map(|power| format!("*{power}")).collect();
        let is_bare = f.coefficient(i).magnitude().is_one() && !product.is_empty();
        product[usize::from(is_bare)..].to_owned()
    };
    sum(f, monomial)
}

pub fn polynomial_for_gp(f: &Polynomial) -> String {
    sum_for_gp(f, |i| [power("x", i)])
}

pub fn form_for_gp(BinaryForm { f, degree }: &BinaryForm) -> String {
    sum_for_gp(f, |i| [power("x", i), power("y", degree - i)])
}
