//! Any real [`Number`] as a root of a polynomial, with its name.

use super::number::Number;
use crate::interface::export::tex::{Named, Style};
use crate::interface::input::check_index;
use crate::interface::input::parse_number;
use crate::numbers::algebraic::Algebraic;
use crate::numbers::interval::decimal::{REAL_BITS, Real};
use crate::numbers::polynomial::{Polynomial, isolate::real_roots, real_root::RealRoot};
use crate::prelude::*;
use crate::theorems::measure::target::{Name, Target};
use crate::{Progress, Result, error::require, error::require_in_reach, limits};
use std::rc::Rc;

pub fn value(root: &mut RealRoot, progress: &dyn Progress) -> Result<Real> {
    let mut more = REAL_BITS as isize;
    loop {
        if let Some(value) = Real::new(&root.interval(Bits::START)) {
            return Ok(value);
        }
        root.refine(root.accuracy() + more, progress)?;
        more *= 2;
    }
}

fn checked_roots(polynomial: &Polynomial, progress: &dyn Progress) -> Result<Vec<RealRoot>> {
    let range = format!("The degree must be from 1 to {}.", limits::DEGREE);
    require!(polynomial.degree() > 0, "polynomial", "{range}");
    require_in_reach!(
        polynomial.degree() <= limits::DEGREE,
        "polynomial",
        "{range}"
    );
    let bits = (polynomial.degree() + 1) as u64 * polynomial.height() as u64;
    limits::size(
        "polynomial",
        "Its coefficients together",
        bits,
        limits::POLYNOMIAL_DIGITS + 1000,
    )?;
    let roots = real_roots(polynomial, progress)?;
    require_in_reach!(
        !roots.is_empty(),
        "polynomial",
        "This polynomial has no real root. Give one that has."
    );
    Ok(roots)
}

/// How a number is written: on the screen, and in a paper after the words that define it.
pub struct Names {
    pub short: String,
    pub full: String,
    pub preamble: String,
    /// Equations that define the letters in `short`.
    pub definitions: Vec<String>,
}

impl Names {
    fn new(name: impl Fn(Style) -> Named) -> Names {
        let [short, full] = [Style::Short, Style::Full].map(name);
        let preamble = match full.definitions.is_empty() {
            true => String::new(),
            false => format!("With ${}$,\n", full.definitions.join("$, $")),
        };
        Names {
            short: short.symbol,
            full: full.symbol,
            preamble,
            definitions: short.definitions,
        }
    }
}

/// A typed number, and others that it may be an image of.
pub fn typed_target(
    text: &str,
    index: Option<usize>,
    progress: &dyn Progress,
) -> Result<(Target, Vec<Algebraic>)> {
    let typed = parse_number(text, index, progress)?;
    let target = Target {
        value: typed.value,
        name: Name::Expression(Rc::new(typed.expression)),
    };
    Ok((target, typed.parts))
}

pub fn named_target(target: &Target) -> (RealRoot, Names) {
    (
        target.value.real_root(),
        Names::new(|style| style.target(target)),
    )
}

pub fn resolve(number: &Number, progress: &dyn Progress) -> Result<(RealRoot, Names)> {
    match number {
        Number::Typed { text, index } => Ok(named_target(&typed_target(text, *index, progress)?.0)),
        Number::Polynomial { polynomial, index } => indexed_root(polynomial, *index, progress),
        _ => {
            let subject = number.named_subject(None, progress)?;
            let subject = subject.expect("a theorem names every other kind");
            let is_member = matches!(number, Number::Member { .. });
            let root = subject.real_root()?;
            Ok((root, Names::new(|style| style.subject(&subject, is_member))))
        }
    }
}

fn indexed_root(
    polynomial: &Polynomial,
    index: usize,
    progress: &dyn Progress,
) -> Result<(RealRoot, Names)> {
    let mut roots = checked_roots(polynomial, progress)?;
    check_index(index, roots.len())?;
    let preamble = format!(
        "For $\\alpha$ the real root of ${}$ that has {index} distinct real roots below it,\n",
        Style::Full.polynomial(polynomial)
    );
    Ok((
        roots.swap_remove(index),
        Names {
            short: "\\alpha".into(),
            full: "\\alpha".into(),
            preamble,
            definitions: Vec::new(),
        },
    ))
}
