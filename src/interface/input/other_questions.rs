//! Sound questions that are not Thue equations. Each is refused by its name, with where to go next.

use super::problem::{Refusal, quoted};
use crate::numbers::expression::syntax::{Node, Relation};
use crate::numbers::expression::value::Value;
use crate::numbers::polynomial::Polynomial;
use crate::prelude::*;

const MATSCHKE: &str = "Von Känel and Matschke's SageMath code (github.com/bmatschke/solving-classical-diophantine-equations)";

fn beyond(message: impl Into<String>) -> Refusal {
    Refusal::OutOfReach(message.into())
}

pub fn congruence() -> Refusal {
    beyond(
        "This is a congruence, and congruences are not solved here. SageMath's solve_mod solves them.",
    )
}

pub fn second_condition() -> Refusal {
    beyond(
        "This has a second condition, and only one equation is solved here. Give that alone, and pick from its solutions those that meet the rest.",
    )
}

pub fn other_domain(domain: &str) -> Refusal {
    beyond(format!(
        "This asks for solutions in “{domain}”, and only integer solutions are found here. For those, write Integers."
    ))
}

pub fn stated_domain() -> Refusal {
    beyond(
        "This asks for solutions in a domain other than ℤ, and only the solutions in all integers are found here. For those, give the equation alone. Any positive ones are among them.",
    )
}

pub fn elliptic_curve_call() -> Refusal {
    beyond(
        "“EllipticCurve” gives an elliptic curve, not a Thue equation. SageMath's EllipticCurve(…).integral_points() finds its integer points.",
    )
}

pub fn has_unknown_exponent(node: &Node) -> bool {
    matches!(node, Node::Power(_, exponent) if exponent.has_letter())
        || node.parts().into_iter().any(has_unknown_exponent)
}

/// The degree of an expression whose terms, as written, all have the same.
fn written_degree(node: &Node) -> Option<usize> {
    match node {
        _ if !node.has_letter() => Some(0),
        Node::Letter(_) => Some(1),
        Node::Negated(part) | Node::Absolute(part) => written_degree(part),
        Node::Sum(terms) => {
            let degree = written_degree(&terms[0])?;
            terms[1..]
                .iter()
                .all(|term| written_degree(term) == Some(degree))
                .then_some(degree)
        }
        Node::Product(factors) => factors
            .iter()
            .try_fold(0, |total: usize, (factor, divides)| {
                total.checked_add(written_degree(factor).filter(|&degree| degree == 0 || !divides)?)
            }),
        Node::Power(base, exponent) => match &**exponent {
            Node::Numeral(count) => {
                written_degree(base)?.checked_mul(count.integer()?.try_into().ok()?)
            }
            _ => None,
        },
        _ => None,
    }
}

/// Whether it is a product of numbers and parameters, to powers that may be unknown.
fn is_product_of_powers(node: &Node) -> bool {
    match node {
        Node::Power(base, _) => is_product_of_powers(base),
        Node::Product(_) | Node::Negated(_) => node.parts().into_iter().all(is_product_of_powers),
        Node::Letter(_) => true,
        _ => !node.has_letter(),
    }
}

fn collect_letters(node: &Node, found: &mut Vec<usize>) {
    match node {
        Node::Letter(position) if !found.contains(position) => found.push(*position),
        _ => node
            .parts()
            .into_iter()
            .for_each(|part| collect_letters(part, found)),
    }
}

fn is_thue_mahler(form: &Node, right: &Node) -> bool {
    let [mut letters, mut others] = [Vec::new(), Vec::new()];
    collect_letters(form, &mut letters);
    collect_letters(right, &mut others);
    letters.len() == 2
        && others.iter().all(|other| !letters.contains(other))
        && written_degree(form).is_some_and(|degree| degree >= 3)
        && is_product_of_powers(right)
}

/// The refusal of a relation with an unknown in an exponent.
pub fn by_exponent(Relation { sides, signs }: &Relation) -> Option<Refusal> {
    sides.iter().any(has_unknown_exponent).then(|| {
        match (&sides[..], &signs[..]) {
            ([left, right], ['='])
                if is_thue_mahler(left, right) || is_thue_mahler(right, left) =>
            {
                beyond(format!(
                    "This is a Thue–Mahler equation: its right side has unknown exponents. {MATSCHKE} solves those of degree 3. Here, give each exponent a value."
                ))
            }
            _ => beyond(format!(
                "This is an exponential equation: it has an unknown in an exponent. {MATSCHKE} solves some, such as Ramanujan and Nagell's x² + 7 = 2ⁿ. Here, give each exponent a value."
            )),
        }
    })
}

/// The refusal of a relation in more than two letters.
pub fn by_letters(sides: &[Node], letters: &[String]) -> Option<Refusal> {
    (letters.len() > 2).then(|| {
    let is_low = |side: &Node| written_degree(side).is_some_and(|degree| degree <= 2);
    let program = match sides.iter().all(is_low) {
        true => {
            " SymPy's diophantine solves linear equations, and quadratic forms in three unknowns."
        }
        false => "",
    };
        beyond(format!(
            "This has a third unknown: its letters are {}. Only equations in two are solved here, so give any parameter a value.{program}",
            quoted(letters)
        ))
    })
}

/// a·y² + b(x)·y + c(x), where y is the letter at this position and a is a number: [c, b, a].
fn as_quadratic(curve: &Value, position: usize) -> Option<[Polynomial; 3]> {
    let mut parts = [(); 3].map(|()| vec![IBig::ZERO; curve.degree() + 1]);
    for (powers, coefficient) in &curve.terms {
        parts.get_mut(powers[position])?[powers[1 - position]] = coefficient.clone();
    }
    let is_quadratic = !parts[2][0].is_zero() && parts[2][1..].iter().all(IBig::is_zero);
    is_quadratic.then(|| parts.map(Polynomial::new))
}

/// The name of the curve a·y² + b(x)·y + c(x) = 0 and a program for it, if it is smooth.
fn double_cover([c, b, a]: &[Polynomial; 3]) -> Option<(&'static str, String)> {
    let a = a.coefficient(0);
    let discriminant = Polynomial::new(
        (0..=c.degree().max(2 * b.degree()))
            .map(|power| {
                let of_square: IBig = (0..=power)
                    .map(|low| b.coefficient(low) * b.coefficient(power - low))
                    .sum();
                of_square - int(4) * &a * c.coefficient(power)
            })
            .collect(),
    );
    let degree = discriminant.degree();
    // The test for a repeated root is quick only for a small polynomial.
    let is_small = degree <= 12 && discriminant.height() <= 1000;
    if degree < 3 || !is_small || discriminant.squarefree().degree() < degree {
        return None;
    }
    if degree > 3 || b.degree() > 1 {
        let name = if degree <= 4 {
            "a curve of genus 1"
        } else {
            "a hyperelliptic curve"
        };
        return Some((name, "PARI/GP's hyperellratpoints lists its points up to a given height, with no proof that there are no more.".into()));
    }
    let [a1, a3, a2, a4, a6] = [
        b.coefficient(1),
        b.coefficient(0),
        -c.coefficient(2),
        -c.coefficient(1),
        -c.coefficient(0),
    ]
    .map(|coefficient| coefficient * a.sgn());
    let is_weierstrass = a.magnitude().is_one() && c.coefficient(3) == -&a;
    let is_mordell = is_weierstrass
        && [&a1, &a2, &a3, &a4]
            .iter()
            .all(|coefficient| coefficient.is_zero());
    let program = match is_weierstrass && discriminant.height() < 100 {
        true => format!("SageMath's EllipticCurve([{a1}, {a2}, {a3}, {a4}, {a6}]).integral_points(both_signs=True) finds its integer points."),
        false => "Once it is scaled to Weierstrass form, SageMath's EllipticCurve(…).integral_points() finds its integer points.".into(),
    };
    Some((
        if is_mordell {
            "Mordell's equation, an elliptic curve"
        } else {
            "an elliptic curve"
        },
        program,
    ))
}

/// The refusal of `curve` = 0, if it is of a well-known kind. `fault` says why it is no Thue
/// equation.
pub fn by_curve(curve: &Value, fault: &str) -> Option<Refusal> {
    let (name, program) = match curve.degree() {
        2 => (
            "a general conic",
            "SymPy's diophantine finds its integer points.".into(),
        ),
        _ => (0..2).find_map(|position| double_cover(&as_quadratic(curve, position)?))?,
    };
    Some(beyond(format!(
        "This is {name}, and not a Thue equation: {fault}. {program}"
    )))
}
