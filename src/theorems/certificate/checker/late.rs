//! The late convergents, where the exponent is the degree d of α's polynomial f.
//!
//! Every convergent from the K-th on lies between p_K/q_K and its mediant with the one before. If
//! |f′| ≤ M there and |q^d·f(p/q)| ≥ m at those convergents, the mean value theorem gives
//! q^d·|α − p/q| ≥ m/M.

use super::convergents::cylinder;
use super::exact::Fraction;
use super::long::multiplied;
use super::polynomial::{Polynomial, derivative, range};
use super::reason::{Checked, GoOn, ensure};
use num_bigint::BigInt;
use num_traits::{One, Signed};

/// The quotients that are kept back, to evaluate the convergents before them.
const FOLLOWING: usize = 40;

/// The K above. Earlier convergents are tested one by one.
pub fn first_late(quotients: &[BigInt]) -> usize {
    quotients.len().saturating_sub(FOLLOWING + 1)
}

/// The least |q²·f(p/q)| at any convergent of a root of the quadratic f, if these quotients show
/// the period.
///
/// Each quotient gives the polynomial of the next complete quotient, whose first coefficient is
/// ±q²·f(p/q). Its sign is chosen to keep the derivative at the root, so a polynomial that recurs
/// stands for the same root, and all later ones recur too.
fn least_in_period(f: &Polynomial, quotients: &[BigInt], go_on: GoOn) -> Checked<Option<BigInt>> {
    let mut form = [f[2].clone(), f[1].clone(), f[0].clone()];
    let mut least = f[2].abs();
    let mut awaited = None;
    for (index, quotient) in quotients.iter().enumerate() {
        go_on(0.8)?;
        let [a, b, c] = form;
        // Past a complete quotient with a negative conjugate, the expansion is purely periodic.
        let is_periodic = index > 0 && a.sign() != c.sign();
        let partial = &a * quotient + b;
        form = [-(&partial * quotient + c), -(partial + &a * quotient), -a];
        least = least.min(form[0].abs());
        match &awaited {
            Some(same) if *same == form => return Ok(Some(least)),
            None if is_periodic => awaited = Some(form.clone()),
            _ => {}
        }
    }
    Ok(None)
}

/// Proves q^d·|α − p/q| > constant at each late convergent. The quotients must be those of a root
/// of f.
pub fn hold(
    f: &Polynomial,
    quotients: &[BigInt],
    (above, below): &Fraction,
    go_on: GoOn,
) -> Checked<()> {
    let mut ends = cylinder(&quotients[..=first_late(quotients)]);
    ensure(
        ends[0].1 > f[f.len() - 1].abs(),
        "There are too few quotients to rule out a rational root.",
    )?;
    if multiplied(&ends[0].0, &ends[1].1) > multiplied(&ends[1].0, &ends[0].1) {
        ends.reverse();
    }
    let least = match f.len() {
        3 => least_in_period(f, quotients, go_on)?,
        _ => None,
    };
    let ([lo, hi], point) = range(&derivative(f), &ends, &|| go_on(0.9))?;
    let slope = lo.abs().max(hi.abs());
    ensure(
        above * slope < (least.unwrap_or_else(BigInt::one) * below) << point,
        "The inequality is not proved past these quotients: the constant is too large, or they are too few.",
    )
}
