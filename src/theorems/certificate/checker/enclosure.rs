//! Proving that an interval holds α = (B·w + σ(B))/(C·w + σ(C)), where w is the principal
//! (η/σ(η))^(m/n).
//!
//! For real x put X = B − x·C. Then x = α exactly when −σ(X)/X = w. The n-th power of −σ(X)/X is
//! (η/σ(η))^m where one coordinate of η^m·Xⁿ vanishes: that coordinate is α's polynomial. A change
//! of its sign gives a root in the interval, and the root is α if −σ(X)/X stays nearer w than any
//! other n-th root all across the interval.

use super::claim::Definition;
use super::exact::{Fraction, Pair, times};
use super::fixed::{Fixed, ln};
use super::long::multiplied;
use super::reason::{Checked, ensure};
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

/// Proves that α lies strictly between the ends, and returns an upper bound on ln|B₁ − α·C₁|.
pub fn holds_alpha(
    alpha: &Definition,
    ends: &[Fraction; 2],
    go_on: &dyn Fn(f64) -> Checked<()>,
) -> Checked<Fixed> {
    let wrong = "The quotients are not those of this number, or are too few to single it out.";
    let [first, second] = ends.each_ref().map(|(p, q)| {
        (
            multiplied(&alpha.b.0, q) - multiplied(&alpha.c.0, p),
            multiplied(&alpha.b.1, q) - multiplied(&alpha.c.1, p),
        )
    });
    let inner =
        |u: &Pair, v: &Pair| multiplied(&u.0, &v.0) - multiplied(&multiplied(&u.1, &v.1), &alpha.t);
    let principal = if alpha.t.is_positive() {
        // w is the only positive root, and −σ(X)/X > 0 where X has a negative norm.
        [
            inner(&first, &first),
            inner(&first, &second),
            inner(&second, &second),
        ]
        .iter()
        .all(BigInt::is_negative)
    } else {
        // arctan(X₁/(X₂√|t|)) is half the argument of −σ(X)/X, and for different roots differs by
        // π/n or more. The doubles are within 10⁻¹², and a positive inner product keeps X from
        // going the long way round.
        let (u1, u2) = &alpha.eta;
        let half_argument =
            arctan(&(u2 * -&alpha.t), u1, &alpha.t) * f64::from(alpha.m) / f64::from(alpha.n);
        let near = |(x, y): &Pair| {
            !y.is_zero()
                && (arctan(x, y, &alpha.t) - half_argument).abs() < 1.0 / f64::from(alpha.n)
        };
        near(&first) && near(&second) && inner(&first, &second).is_positive()
    };
    ensure(principal, wrong)?;
    let sign = polynomial_sign(alpha, &first, &|| go_on(0.4))?;
    ensure(
        sign * polynomial_sign(alpha, &second, &|| go_on(0.7))? == -BigInt::one(),
        wrong,
    )?;
    let ln_gap = |(x, _): &Pair, (_, q): &Fraction| {
        Fixed::ln_ratio(&(x.abs().max(BigInt::one()), q.clone()))
    };
    Ok(ln_gap(&first, &ends[0]).max(&ln_gap(&second, &ends[1])))
}

/// arctan(x/(y√|t|)) as a double, for y ≠ 0.
fn arctan(x: &BigInt, y: &BigInt, t: &BigInt) -> f64 {
    if x.is_zero() {
        return 0.0;
    }
    let size = Fixed::ln_ratio(&(x.abs(), y.abs()))
        .minus(&ln(&t.abs()).half())
        .approximate()
        .exp()
        .atan();
    if x.is_negative() == y.is_negative() {
        size
    } else {
        -size
    }
}

/// The sign of α's polynomial at X. Products keep their leading bits and a bound on the error in
/// the norm
/// |x| + s·|y|, which is submultiplicative for s ≥ √|t|. Enough bits make them exact.
fn polynomial_sign(
    alpha: &Definition,
    x: &Pair,
    go_on: &dyn Fn() -> Checked<()>,
) -> Checked<BigInt> {
    let s: BigInt = alpha.t.abs().sqrt() + 1;
    let norm = |(x, y): &Pair| x.abs() + multiplied(&y.abs(), &s);
    let mut kept = 2 * norm(x).bits() + 256;
    loop {
        let multiply = |(u, u_error): &(Pair, BigInt), (v, v_error): &(Pair, BigInt)| {
            go_on()?;
            let product = times(u, v, &alpha.t);
            let error = multiplied(&norm(u), v_error) + multiplied(&(norm(v) + v_error), u_error);
            Ok::<_, String>(match norm(&product).bits().saturating_sub(kept) {
                0 => (product, error),
                cut => (
                    (product.0 >> cut, product.1 >> cut),
                    (error >> cut) + 2 + &s,
                ),
            })
        };
        let power = |base: &Pair, exponent: u32| {
            let base = (base.clone(), BigInt::zero());
            (0..exponent.ilog2())
                .rev()
                .try_fold(base.clone(), |power, bit| {
                    let square = multiply(&power, &power)?;
                    if exponent >> bit & 1 == 1 {
                        multiply(&square, &base)
                    } else {
                        Ok(square)
                    }
                })
        };
        let ((rational, irrational), error) =
            multiply(&power(&alpha.eta, alpha.m)?, &power(x, alpha.n)?)?;
        let value = if alpha.n % 2 == 1 {
            rational
        } else {
            irrational
        };
        if error.is_zero() || value.abs() > error {
            return Ok(value.signum());
        }
        kept *= 2;
        ensure(
            kept < 1 << 26,
            "The sign of α's polynomial could not be decided within the checker's precision.",
        )?;
    }
}
