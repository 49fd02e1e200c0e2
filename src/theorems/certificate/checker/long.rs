//! Products and quotients of long integers, in pieces. One call of num-bigint can take seconds, in
//! which a caller would hear nothing.

use crate::heartbeat;
use num_bigint::BigInt;
use num_integer::Integer;

/// The longest factor that num-bigint is given.
const PIECE_BITS: u64 = if cfg!(test) { 1 << 10 } else { 1 << 18 };

/// The parts above and below 2^bits.
fn split(value: &BigInt, bits: u64) -> (BigInt, BigInt) {
    let high = value >> bits;
    let low = value - (&high << bits);
    (high, low)
}

/// As a quadratic in 2^bits: its values at 0, 1, −1, −2 and ∞.
fn values(value: &BigInt, bits: u64) -> [BigInt; 5] {
    let (rest, c) = split(value, bits);
    let (a, b) = split(&rest, bits);
    [c.clone(), &a + &b + &c, &a - &b + &c, &a * 4 - b * 2 + c, a]
}

/// By Toom and Cook's method, which is num-bigint's own, so that the pieces cost no more in all.
pub fn multiplied(a: &BigInt, b: &BigInt) -> BigInt {
    let (long, short) = if a.bits() >= b.bits() { (a, b) } else { (b, a) };
    if long.bits() <= PIECE_BITS || short.bits() <= PIECE_BITS / 64 {
        heartbeat::count(long.bits() as usize, short.bits() as usize);
        return a * b;
    }
    if long.bits() >= 2 * short.bits() {
        let half = long.bits() / 2;
        let (high, low) = split(long, half);
        return (multiplied(&high, short) << half) + multiplied(&low, short);
    }
    let third = long.bits().div_ceil(3);
    let (a, b) = (values(a, third), values(b, third));
    let [c0, at_one, at_minus_one, at_minus_two, c4] =
        [0, 1, 2, 3, 4].map(|i| multiplied(&a[i], &b[i]));
    // The product is c0 + c1·x + … + c4·x⁴.
    let c1_and_c3: BigInt = (&at_one - at_minus_one) >> 1;
    let c2 = at_one - &c1_and_c3 - &c0 - &c4;
    let c3 = (&c0 + &c2 * 4 + &c4 * 16 - &c1_and_c3 * 2 - at_minus_two) / 6;
    let c1 = c1_and_c3 - &c3;
    [c3, c2, c1, c0]
        .into_iter()
        .fold(c4, |sum, c| (sum << third) + c)
}

/// ⌊a/b⌋ for b > 0.
pub fn floor_quotient(a: &BigInt, b: &BigInt) -> BigInt {
    let length = a.bits().saturating_sub(b.bits());
    let spare = b.bits().saturating_sub(length + 64);
    // Whatever the guess, the quotient of what it leaves makes it exact.
    let guess = if a.bits() <= PIECE_BITS || length <= 64 {
        heartbeat::count(length as usize, b.bits() as usize);
        return a.div_floor(b);
    } else if spare > 0 {
        floor_quotient(&(a >> spare), &(b >> spare))
    } else {
        floor_quotient(&(a >> (length / 2)), b) << (length / 2)
    };
    floor_quotient(&(a - multiplied(&guess, b)), b) + guess
}

/// The integer with these decimal digits.
pub fn from_digits(digits: &str) -> Option<BigInt> {
    if digits.len() as u64 <= PIECE_BITS / 4 {
        heartbeat::count(4 * digits.len(), 4 * digits.len());
        return digits.parse().ok();
    }
    let (high, low) = digits.split_at(digits.len() / 2);
    let fives = BigInt::from(5).pow(low.len() as u32);
    Some((multiplied(&from_digits(high)?, &fives) << low.len()) + from_digits(low)?)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{seeded, signed};
    use proptest::prelude::*;

    fn long() -> impl Strategy<Value = BigInt> {
        signed(20_000).prop_map(|value| BigInt::from_signed_bytes_le(&value.to_le_bytes()))
    }

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn the_pieces_agree_with_num_bigint(a in long(), b in long(), nudge in -1..2) {
            prop_assert!(multiplied(&a, &b) == &a * &b);
            let divisor = BigInt::from(b.magnitude() + 1u8);
            for dividend in [&a * &divisor + nudge, a] {
                prop_assert!(floor_quotient(&dividend, &divisor) == dividend.div_floor(&divisor));
            }
            let digits = format!("00{divisor}");
            prop_assert!(from_digits(&digits) == Some(divisor));
        }
    }

    #[test]
    fn one_long_product_has_many_beats() {
        let a = (BigInt::from(1) << 200_000) / 7u8.pow(2);
        assert!(heartbeat::beats_in(|| multiplied(&a, &a)) > 3);
    }
}
