//! From a relation in two letters to a Thue equation or inequality.

use super::denominators::Cleared;
use super::kind::Kind;
use super::problem::{Parsed, Refusal};
use super::rational::Calculator;
use super::statement::Statement;
use super::{letters, other_questions};
use crate::Unwatched;
use crate::numbers::expression::syntax::{Node, Relation};
use crate::numbers::expression::value::Value;
use crate::numbers::polynomial::{Polynomial, form::BinaryForm, isolate::real_roots};
use crate::prelude::*;
use crate::theorems::thue::{Condition, Problem};

const SHAPES: &str = "Write F = m, |F| <= M or 0 < |F| <= M, for a form F and a number m or M.";

/// An equation or inequality that was read from text.
pub struct TypedEquation {
    pub problem: Problem,
    /// The sizes, each at least 2, of the integers that were multiplied or raised to powers to make
    /// the constant side, ascending. They are only hints for factoring it.
    pub factors: Vec<IBig>,
    /// Noun phrases, such as "the label (1.1)", that are safe in prose and in TeX.
    pub passed_over: Vec<String>,
}

pub fn evaluate(statement: Statement) -> Parsed<TypedEquation> {
    let Statement {
        relation,
        is_thue_call,
        letters,
        mut passed_over,
    } = statement;
    if let Some(refusal) = other_questions::by_exponent(&relation)
        .or_else(|| other_questions::by_letters(&relation.sides, &letters))
    {
        return Err(refusal);
    }
    let sides = relation.sides.clone();
    let problem = if is_thue_call && letters.len() == 1 {
        if letters[0] != "x" {
            passed_over.push("the name of the polynomial's variable".into());
        }
        homogenised(&sides[0], &sides[1])?
    } else {
        let letters = letters::settable(&letters, &mut passed_over)?;
        if is_thue_call
            && !Calculator::new(Kind::Equation)
                .value(&sides[0])?
                .constant()
                .is_zero()
        {
            return Err(
                "The first argument must be a polynomial in one letter, or a form in two.".into(),
            );
        }
        compared(relation, &letters, &mut passed_over)?
    };
    Ok(TypedEquation {
        problem,
        factors: factors(&sides)?,
        passed_over,
    })
}

/// yⁿ·P(x/y) = m, where n is the degree of P, which is what PARI/GP and Magma mean by P and m.
fn homogenised(polynomial: &Node, value: &Node) -> Parsed<Problem> {
    let mut calculator = Calculator::new(Kind::Equation);
    let mut form = calculator.value(polynomial)?;
    let degree = form.degree();
    if degree == 0 {
        return Err("This has no unknowns left in it.".into());
    }
    let terms = form.terms.into_iter();
    form.terms = terms
        .map(|([power, _], coefficient)| ([power, degree - power], coefficient))
        .collect();
    let value = calculator.value(value)?;
    equal_to_zero(
        calculator.plus(&form, &value.negated())?,
        &["x".into(), "y".into()],
    )
}

/// The terms that have no letter, through any sums and signs around them.
fn constant_terms<'a>(node: &'a Node, found: &mut Vec<&'a Node>) {
    match node {
        _ if !node.has_letter() => found.push(node),
        Node::Sum(_) | Node::Negated(_) => node
            .parts()
            .into_iter()
            .for_each(|part| constant_terms(part, found)),
        _ => {}
    }
}

/// What is multiplied or raised to a power in `node`. It counts itself only as part of a product.
fn multiplied<'a>(node: &'a Node, is_factor: bool, found: &mut Vec<&'a Node>) {
    match node {
        Node::Negated(part) => multiplied(part, is_factor, found),
        Node::Power(base, _) => multiplied(base, true, found),
        Node::Product(factors) => {
            for (factor, _) in factors.iter().filter(|(_, divides)| !divides) {
                multiplied(factor, true, found);
            }
        }
        _ => found.extend(is_factor.then_some(node)),
    }
}

fn factors(sides: &[Node]) -> Parsed<Vec<IBig>> {
    let (mut terms, mut parts, mut sizes) = (Vec::new(), Vec::new(), Vec::new());
    sides
        .iter()
        .for_each(|side| constant_terms(side, &mut terms));
    terms
        .into_iter()
        .for_each(|term| multiplied(term, false, &mut parts));
    let mut calculator = Calculator::new(Kind::Equation);
    for part in parts {
        sizes.extend(
            calculator
                .value(part)?
                .integer()
                .map(|value| value.magnitude()),
        );
    }
    sizes.retain(|size| *size > IBig::ONE);
    sizes.sort();
    sizes.dedup();
    Ok(sizes)
}

/// The numerator of a value with no constant term, with the unknowns put in order.
fn problem(form: &Value, condition: Condition, letters: &[String]) -> Parsed<Problem> {
    let degrees = || form.terms.keys().map(|[first, second]| first + second);
    let (lowest, degree) = degrees()
        .min()
        .zip(degrees().max())
        .ok_or("This has no unknowns left in it.")?;
    let [first, second] = letters else {
        return Err(
            "This has only one unknown. For a root of a polynomial, use the number's page.".into(),
        );
    };
    if lowest < degree {
        let fault = format!("it has terms of degree {degree} and of degree {lowest}");
        if let Condition::Equals(value) = condition {
            let mut curve = form.clone();
            curve.terms.insert([0, 0], -value);
            if let Some(refusal) = other_questions::by_curve(&curve, &fault) {
                return Err(refusal);
            }
        }
        return Err(format!(
            "This is not homogeneous: {fault}. In a Thue equation every term but the constant has the same degree."
        ).into());
    }
    let is_in_order = (first.to_lowercase(), first) < (second.to_lowercase(), second);
    let powers = |power| {
        if is_in_order {
            [power, degree - power]
        } else {
            [degree - power, power]
        }
    };
    let f = Polynomial::new(
        (0..=degree)
            .map(|power| form.terms.get(&powers(power)).cloned().unwrap_or_default())
            .collect(),
    );
    let unknowns = if is_in_order {
        [first, second]
    } else {
        [second, first]
    }
    .map(String::clone);
    Ok(Problem {
        form: BinaryForm { f, degree },
        condition,
        unknowns,
    })
}

fn equation(sides: &[Node], letters: &[String], calculator: &mut Calculator) -> Parsed<Problem> {
    let mut sides: Vec<Node> = sides.to_vec();
    sides.sort_by_key(|side| !side.has_letter());
    let Cleared {
        numerator,
        divisors,
    } = Cleared::new(&Node::difference(sides), calculator)?;
    let problem = equal_to_zero(numerator, letters)?;
    match divisors.iter().all(|divisor| is_never_zero(divisor, &problem, letters)) {
        true => Ok(problem),
        false => Err(Refusal::OutOfReach(
            "With its denominators cleared, this may gain solutions at which one of them is 0. Give it with them cleared, and leave out any such solution.".into(),
        )),
    }
}

/// Whether a divisor is a monomial that is 0 at no solution of the equation.
fn is_never_zero(divisor: &Value, problem: &Problem, letters: &[String]) -> bool {
    let (Condition::Equals(value), [powers]) = (
        &problem.condition,
        &Vec::from_iter(divisor.terms.keys())[..],
    ) else {
        return false;
    };
    let BinaryForm { f, degree } = &problem.form;
    (0..2)
        .filter(|&position| powers[position] > 0)
        .all(|position| {
            let is_first = letters[position] == problem.unknowns[0];
            // Where this letter is 0, the form is this multiple of a power of the other.
            let coefficient = f.coefficient(if is_first { 0 } else { *degree });
            !value.is_zero()
                && (coefficient.is_zero()
                    || problem.condition.root(&coefficient, *degree).is_none())
        })
}

/// The sign of a form that is 0 only at (0, 0).
fn definite_sign(form: &Value, letters: &[String]) -> Parsed<Option<i32>> {
    let BinaryForm { f, degree } =
        problem(form, Condition::Between(IBig::ONE, IBig::ONE), letters)?.form;
    let sign = f.coefficient(degree).sgn();
    // A few values settle most forms that have many real roots, which are slow to isolate.
    let keeps_sign = (-50..=50).all(|p| f.at(&int(p), &int(7)).sgn() == sign);
    let is_definite = degree % 2 == 0
        && keeps_sign
        && real_roots(&f, &Unwatched).is_ok_and(|roots| roots.is_empty());
    Ok(is_definite.then_some(sign))
}

fn equal_to_zero(mut difference: Value, letters: &[String]) -> Parsed<Problem> {
    let constant = difference.terms.remove(&[0, 0]).unwrap_or_default();
    problem(&difference, Condition::Equals(-constant), letters)
}

/// The least integer above a value, or at it too unless that is `strict`.
fn least_above(value: &RBig, strict: bool) -> IBig {
    if strict {
        value.floor() + 1u8
    } else {
        value.ceil()
    }
}

fn compared(
    Relation {
        mut sides,
        mut signs,
    }: Relation,
    letters: &[String],
    passed_over: &mut Vec<String>,
) -> Parsed<Problem> {
    let mut calculator = Calculator::new(Kind::Equation);
    let has_bars = sides.iter().any(|side| matches!(side, Node::Absolute(_)));
    if !has_bars && matches!(signs[..], [] | ['=']) {
        return equation(&sides, letters, &mut calculator);
    }
    if signs.iter().all(|sign| ">≥".contains(*sign)) || (signs == ['='] && !sides[0].has_letter())
    {
        sides.reverse();
        signs = signs
            .iter()
            .rev()
            .map(|sign| {
                ['<', '≤', '='][">≥=".chars().position(|other| other == *sign).unwrap_or(2)]
            })
            .collect();
    }
    // With no bars, terms may stand on both sides.
    if !has_bars && matches!(signs[..], ['<' | '≤']) {
        let difference = calculator.value(&Node::difference(sides))?;
        let bound = Value::ratio(-difference.constant(), difference.denominator.clone());
        let form = calculator.plus(&difference, &bound)?;
        sides = [form, bound].map(Node::Numeral).into();
    }
    let (lower, middle, upper) = match (&sides[..], &signs[..]) {
        ([middle, value], ['=']) => (Some((value, '≤')), middle, (value, '≤')),
        ([middle, upper], [sign @ ('<' | '≤')]) => (None, middle, (upper, *sign)),
        ([lower, middle, upper], [first @ ('<' | '≤'), second @ ('<' | '≤')]) => {
            (Some((lower, *first)), middle, (upper, *second))
        }
        _ => return Err(SHAPES.into()),
    };
    let form = calculator.value(if let Node::Absolute(inside) = middle {
        inside
    } else {
        middle
    })?;
    let mut scaled = |side: &Node| match side.has_letter() {
        true => Parsed::Err(SHAPES.into()),
        false => Ok(calculator.value(side)?.rational() * RBig::from(form.denominator.clone())),
    };
    let mut most = -least_above(&-scaled(upper.0)?, upper.1 == '<');
    let mut least = lower
        .map(|(side, sign)| scaled(side).map(|value| least_above(&value, sign == '<')))
        .transpose()?;
    if !form.constant().is_zero() && !has_bars {
        return Err(SHAPES.into());
    }
    if !has_bars && least != Some(-&most) {
        match (definite_sign(&form, letters)?, least.take()) {
            (Some(1), lower) => least = lower,
            (Some(_), Some(lower)) => (least, most) = (Some(-most), -lower),
            (Some(_), None) => return Err(Refusal::OutOfReach(
                "This form is definite, and the inequality holds at all but finitely many points. For the points where it fails, turn the sign around.".into(),
            )),
            (None, _) => return Err(format!(
                "This form is not definite, so with no bars an inequality must bound it on both sides, by -M and M. {SHAPES}"
            )
            .into()),
        }
    }
    if signs == ['='] && most.is_zero() && least == Some(IBig::ZERO) {
        return equal_to_zero(form, letters);
    }
    if least.as_ref().is_none_or(|least| least.sgn() <= 0) {
        passed_over.push("the points where the form is 0, such as (0, 0)".into());
    }
    let least = least.unwrap_or_default().max(IBig::ONE);
    if !form.constant().is_zero() {
        return Err("Between the bars there must be a form, with no constant term.".into());
    }
    if most < least {
        return Err("No whole number above 0 is within these bounds on |F|.".into());
    }
    problem(&form, Condition::Between(least, most), letters)
}
