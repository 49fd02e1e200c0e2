//! Fractions, and elements of ℤ[√t].

use super::long::multiplied;
use num_bigint::BigInt;

/// A numerator and a positive denominator.
pub type Fraction = (BigInt, BigInt);

/// x + y√t.
pub type Pair = (BigInt, BigInt);

pub fn times((a, b): &Pair, (c, d): &Pair, t: &BigInt) -> Pair {
    let [ac, bd, ad, bc] = [(a, c), (b, d), (a, d), (b, c)].map(|(x, y)| multiplied(x, y));
    (ac + multiplied(&bd, t), ad + bc)
}
