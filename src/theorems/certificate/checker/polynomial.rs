//! Polynomials over ℤ, constant term first.

use super::exact::Fraction;
use super::long::{floor_quotient, multiplied};
use super::reason::{Checked, ensure};
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

pub type Polynomial = Vec<BigInt>;

/// a·f + b·g.
pub fn combination(a: &BigInt, f: &Polynomial, b: &BigInt, g: &Polynomial) -> Polynomial {
    let term = |factor: &BigInt, list: &Polynomial, i: usize| {
        list.get(i)
            .map_or_else(BigInt::zero, |c| multiplied(c, factor))
    };
    (0..f.len().max(g.len()))
        .map(|i| term(a, f, i) + term(b, g, i))
        .collect()
}

pub fn product(f: &Polynomial, g: &Polynomial) -> Polynomial {
    let mut product = vec![BigInt::zero(); f.len() + g.len() - 1];
    for (i, a) in f.iter().enumerate().filter(|(_, a)| !a.is_zero()) {
        g.iter()
            .enumerate()
            .for_each(|(j, b)| product[i + j] += multiplied(a, b));
    }
    product
}

/// Whether g is f times a polynomial over ℤ.
pub fn divides(
    f: &Polynomial,
    mut g: Polynomial,
    go_on: &dyn Fn() -> Checked<()>,
) -> Checked<bool> {
    let leading = &f[f.len() - 1];
    // No factor of g has a longer coefficient, by Mignotte's bound.
    let longest = g.iter().map(BigInt::bits).max().unwrap_or(0) + 2 * g.len() as u64;
    for offset in (0..(g.len() + 1).saturating_sub(f.len())).rev() {
        go_on()?;
        let quotient = &g[offset + f.len() - 1] / leading;
        if quotient.bits() > longest {
            return Ok(false);
        }
        f.iter()
            .enumerate()
            .for_each(|(i, c)| g[offset + i] -= multiplied(&quotient, c));
    }
    Ok(g.iter().all(BigInt::is_zero))
}

pub fn derivative(f: &Polynomial) -> Polynomial {
    f.iter().enumerate().skip(1).map(|(i, c)| c * i).collect()
}

/// Whether f is proved to have no zero from the first end up to the second.
pub fn keeps_its_sign(
    f: &Polynomial,
    ends: &[Fraction; 2],
    go_on: &dyn Fn() -> Checked<()>,
) -> Checked<bool> {
    let ([lo, hi], _) = range(f, ends, go_on)?;
    Ok(lo.is_positive() || hi.is_negative())
}

/// Bounds on f from the first end up to the second, by Horner's rule on intervals, with the number
/// of their bits that are after the point.
pub fn range(
    f: &Polynomial,
    [(p, q), (r, s)]: &[Fraction; 2],
    go_on: &dyn Fn() -> Checked<()>,
) -> Checked<([BigInt; 2], u64)> {
    let size = (p.bits().saturating_sub(q.bits())).max(r.bits().saturating_sub(s.bits())) + 1;
    let point = 3 * q.bits().max(s.bits()) + f.len() as u64 * size + 128;
    let x = [
        floor_quotient(&(p << point), q),
        -floor_quotient(&(-r << point), s),
    ];
    let mut sum = [BigInt::zero(), BigInt::zero()];
    for c in f.iter().rev() {
        go_on()?;
        let mut corners = [(0, 0), (0, 1), (1, 0), (1, 1)].map(|(i, j)| multiplied(&sum[i], &x[j]));
        corners.sort();
        sum = [
            (&corners[0] >> point) + (c << point),
            (&corners[3] >> point) + 1 + (c << point),
        ];
    }
    Ok((sum, point))
}

/// The sign of f(p/q). Horner's rule keeps its leading bits and a bound on the error. Enough bits
/// make it exact.
pub fn sign_at(
    f: &Polynomial,
    (p, q): &Fraction,
    go_on: &dyn Fn() -> Checked<()>,
) -> Checked<BigInt> {
    let mut kept = 2 * q.bits() + 256;
    loop {
        // The sum so far and the power of q, each with its error, both over the same power of two.
        let (mut sum, mut sum_error) = (BigInt::zero(), BigInt::zero());
        let (mut power, mut power_error) = (BigInt::one(), BigInt::zero());
        for (i, c) in f.iter().enumerate().rev() {
            go_on()?;
            sum = multiplied(&sum, p) + multiplied(c, &power);
            sum_error = multiplied(&sum_error, &p.abs()) + multiplied(&c.abs(), &power_error);
            let cut = power.bits().saturating_sub(kept);
            if cut > 0 {
                (sum, sum_error) = (sum >> cut, (sum_error >> cut) + 2);
                (power, power_error) = (power >> cut, (power_error >> cut) + 2);
            }
            if i > 0 {
                (power, power_error) = (multiplied(&power, q), multiplied(&power_error, q));
            }
        }
        if sum_error.is_zero() || sum.abs() > sum_error {
            return Ok(sum.signum());
        }
        kept *= 2;
        ensure(
            kept < 1 << 26,
            "The sign of α's polynomial could not be decided within the checker's precision.",
        )?;
    }
}
