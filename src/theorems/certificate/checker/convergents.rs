//! What the quotients alone say: where the number lies, and whether the claim holds at each
//! convergent.

use super::exact::Fraction;
use super::fixed::{Fixed, ln};
use super::long::multiplied;
use crate::heartbeat;
use num_bigint::BigInt;
use num_traits::{One, Zero};

/// [p, p′, q, q′] for the last two convergents of the quotients.
fn convergents(quotients: &[BigInt]) -> [BigInt; 4] {
    if quotients.len() <= 16 {
        let identity = [BigInt::one(), BigInt::zero(), BigInt::zero(), BigInt::one()];
        return quotients.iter().fold(identity, |[p, p1, q, q1], a| {
            [multiplied(a, &p) + p1, p, multiplied(a, &q) + q1, q]
        });
    }
    let (left, right) = quotients.split_at(quotients.len() / 2);
    let [a, b, c, d] = convergents(left);
    let [e, f, g, h] = convergents(right);
    [
        [&a, &e, &b, &g],
        [&a, &f, &b, &h],
        [&c, &e, &d, &g],
        [&c, &f, &d, &h],
    ]
    .map(|[w, x, y, z]| multiplied(w, x) + multiplied(y, z))
}

/// The ends of the interval of numbers whose continued fraction starts with these quotients.
pub fn cylinder(quotients: &[BigInt]) -> [Fraction; 2] {
    let [p, p1, q, q1] = convergents(quotients);
    [(p.clone(), q.clone()), (p + p1, q + q1)]
}

/// Tests the claim by q^λ·|α − p/q| = q^(λ−2)/([a_{k+1}; a_{k+2}, …] + 1/[a_k; …, a_1]) at
/// convergent k.
///
/// Returns the first k below `count` at which the claim is not proved, and whether it is proved
/// false there.
pub fn first_doubt(
    quotients: &[BigInt],
    count: usize,
    exponent: &Fixed,
    ln_constant: &Fixed,
) -> Option<(usize, bool)> {
    const WINDOW: usize = 60;
    let power = exponent.minus(&Fixed::whole(2));
    let ln_two = ln(&2.into());
    let longest = quotients[1..].iter().map(BigInt::bits).max().unwrap_or(0);
    // q·2^dropped is a lower bound on q_k, kept short by rounding down.
    let mut q = BigInt::one();
    let mut q1 = BigInt::zero();
    let mut dropped = 0;
    for k in 0..count {
        heartbeat::count(1024, 1024);
        // The denominator above is less than a_{k+1} + 2, so bit lengths dispose of most k, and in
        // the end of all.
        let room = power
            .times(&Fixed::whole(q.bits() - 1 + dropped))
            .times(&ln_two)
            .minus(ln_constant);
        let fits = |bits: u64| {
            room.minus(&ln_two.times(&Fixed::whole(bits + 1)))
                .is_positive()
        };
        if fits(longest) {
            break;
        }
        if !fits(quotients[k + 1].bits()) {
            let ahead = cylinder(&quotients[k + 1..quotients.len().min(k + 1 + WINDOW)]);
            let behind = cylinder(
                &quotients[1..=k]
                    .iter()
                    .rev()
                    .take(WINDOW)
                    .cloned()
                    .collect::<Vec<_>>(),
            );
            let ln_q = ln(&q).plus(&ln_two.times(&Fixed::whole(dropped)));
            let allowed = power.times(&ln_q).minus(ln_constant);
            let needed =
                |(a, b): &Fraction, (c, d): &Fraction| Fixed::ln_ratio(&(a * c + d * b, b * c));
            let behind = &behind[..if k <= WINDOW { 1 } else { 2 }];
            let needs: Vec<Fixed> = ahead
                .iter()
                .flat_map(|ahead| behind.iter().map(|behind| needed(ahead, behind)))
                .collect();
            if !needs.iter().all(|need| allowed.minus(need).is_positive()) {
                // The bound on q_k is short by far less than this share.
                let slack = power.times(&Fixed::ratio(&(BigInt::one(), BigInt::one() << 100)));
                return Some((
                    k,
                    needs
                        .iter()
                        .all(|need| need.minus(&allowed).minus(&slack).is_positive()),
                ));
            }
        }
        (q, q1) = (&quotients[k + 1] * &q + q1, q);
        let excess = q.bits().saturating_sub(200);
        (q, q1, dropped) = (q >> excess, q1 >> excess, dropped + excess);
    }
    None
}
