//! Which root a root object names.

use super::denominators::Cleared;
use super::problem::ambiguous;
use super::rational::Calculator;
use crate::numbers::algebraic::Algebraic;
use crate::numbers::expression::syntax::{Choice, FoundRoot, Node, RootObject};
use crate::numbers::expression::value::Value;
use crate::prelude::*;
use crate::{Error, Progress, Result, error::require};

fn constant(node: &Node, calculator: &mut Calculator) -> Result<RBig> {
    require!(
        !node.has_letter(),
        "text",
        "A root is chosen by a number, not by a letter."
    );
    Ok(calculator
        .value(node)
        .map_err(|problem| problem.on("text"))?
        .rational())
}

/// The positions of the roots from `lo` to `hi`.
fn between(roots: &[Algebraic], lo: &RBig, hi: &RBig) -> Vec<usize> {
    (0..roots.len())
        .filter(|&position| roots[position].compare(lo) >= 0 && roots[position].compare(hi) <= 0)
        .collect()
}

/// The position among the real roots of the one that is numbered `number`, from `first`, in the
/// order of `choice`.
fn numbered(
    choice: &Choice,
    number: RBig,
    first: usize,
    roots: &[Algebraic],
    degree: usize,
) -> Result<usize> {
    // SymPy counts a negative index from the end.
    let place = number.numerator()
        + if first == 0 && number < RBig::ZERO {
            int(degree)
        } else {
            -int(first)
        };
    let place = usize::try_from(place)
        .ok()
        .filter(|&place| number.is_int() && place < degree);
    let place = place.ok_or_else(|| {
        Error::new(
            "text",
            format!(
                "This polynomial's roots are numbered from {first} to {}.",
                degree - 1 + first
            ),
        )
    })?;
    let negative = roots.iter().filter(|root| root.sgn() < 0).count();
    let upper_half = (degree - roots.len()) / 2;
    let order: Vec<Option<usize>> = match choice {
        Choice::ByArgument(_) => (negative..roots.len())
            .map(Some)
            .chain(vec![None; upper_half])
            .chain((0..negative).rev().map(Some))
            .collect(),
        _ => (0..roots.len()).map(Some).collect(),
    };
    let not_real = || {
        Error::out_of_reach(
            "text",
            "This root is not real. Give the polynomial alone, to choose among its real roots.",
        )
    };
    order.get(place).copied().flatten().ok_or_else(not_real)
}

/// The real root that is within a tenth of `point`, or a tenth of its size, and the only one within
/// some smaller distance.
fn near(roots: &[Algebraic], point: &RBig) -> Vec<usize> {
    let widest = point.clone().max(-point).max(RBig::ONE) / RBig::from(10);
    let reaches =
        std::iter::successors(Some(widest), |reach| Some(reach / RBig::from(2))).take(200);
    let mut inside = reaches.map(|reach| between(roots, &(point - &reach), &(point + &reach)));
    inside
        .find(|positions| positions.len() < 2)
        .unwrap_or_default()
}

/// Refuses an `index` past the last of `count` distinct real roots, of which there is at least one.
pub fn check_index(index: usize, count: usize) -> Result<()> {
    require!(
        index < count,
        "index",
        "The polynomial's distinct real roots number {count}, so index must be from 0 to {}.",
        count - 1
    );
    Ok(())
}

/// `index` settles an open choice, and is the largest root's by default.
pub fn find(
    object: &RootObject,
    index: Option<usize>,
    calculator: &mut Calculator,
    progress: &dyn Progress,
) -> Result<FoundRoot> {
    let Cleared {
        numerator,
        divisors,
    } = Cleared::new(&object.polynomial, calculator).map_err(|problem| problem.on("text"))?;
    let mut polynomial = numerator.polynomial();
    let degree = polynomial.degree();
    require!(
        degree > 0 || !divisors.is_empty() && !numerator.terms.is_empty(),
        "text",
        "This polynomial is a constant, which has no roots to choose from."
    );
    let mut roots = match degree {
        0 => Vec::new(),
        _ => Algebraic::real_roots(&polynomial, progress).map_err(|error| error.on("text"))?,
    };
    // Where a divisor is 0 the equation has no meaning, and so no root.
    for divisor in divisors.iter().map(Value::polynomial) {
        progress.step("Clearing denominators", 0, 1)?;
        let is_undefined = |root: &mut Algebraic| divisor.divided(root.polynomial()).is_some();
        for root in roots.extract_if(.., is_undefined) {
            while let Some(rest) = polynomial.divided(root.polynomial()) {
                polynomial = rest;
            }
        }
    }
    require!(
        divisors.is_empty()
            || matches!(
                object.choice,
                Choice::Open | Choice::Near(_) | Choice::Between(..)
            ),
        "text",
        "Only a polynomial's roots are numbered, and this divides by its letter."
    );
    let count = roots.len();
    if count == 0 {
        let subject = if divisors.is_empty() {
            "polynomial"
        } else {
            "equation"
        };
        let reason = format!("This {subject} has no real root. Give one that has.");
        return Err(Error::out_of_reach("text", reason));
    }
    let only = |positions: Vec<usize>| match positions[..] {
        [position] => Ok(position),
        _ => Err(Error::new(
            "text",
            "This does not single out one real root. Give the polynomial alone, and choose.",
        )),
    };
    let index = match &object.choice {
        Choice::Open => index.unwrap_or(count - 1),
        Choice::Near(point) => only(near(&roots, &constant(point, calculator)?))?,
        Choice::Between(lo, hi) => only(between(
            &roots,
            &constant(lo, calculator)?,
            &constant(hi, calculator)?,
        ))?,
        Choice::IndexOrNear(_) if count > 1 => {
            let readings = ambiguous(
                "A whole number in RootOf",
                ("SymPy's index", "write CRootOf(f, 1)"),
                ("Maple's approximation", "write RootOf(f, 1.0)"),
            );
            return Err(readings.on("text"));
        }
        Choice::IndexOrNear(number) if constant(number, calculator)?.is_zero() => 0,
        Choice::IndexOrNear(_) => only(Vec::new())?,
        choice @ (Choice::RealFirst { number, .. } | Choice::ByArgument(number)) => {
            require!(
                polynomial.squarefree().degree() == degree,
                "text",
                "Programs number repeated roots in different ways. Give the polynomial alone, and choose."
            );
            let first = if let Choice::RealFirst { first, .. } = choice {
                *first
            } else {
                1
            };
            numbered(choice, constant(number, calculator)?, first, &roots, degree)?
        }
    };
    check_index(index, count)?;
    Ok(FoundRoot {
        polynomial,
        roots,
        index,
    })
}
