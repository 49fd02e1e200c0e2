//! Conveniences on dashu's integers.

use super::half_gcd;
use dashu_int::{
    IBig, Sign, Word,
    ops::{Abs, DivEuclid, Gcd, SquareRoot, UnsignedAbs},
};
use std::f64::consts::LN_2;

pub fn int(value: impl Into<IBig>) -> IBig {
    value.into()
}

/// The non-negative greatest common divisor, with gcd(0, 0) = 0. Subquadratic, unlike dashu's own.
pub fn gcd(a: &IBig, b: &IBig) -> IBig {
    const HALF_GCD_FROM_BITS: usize = 200_000;
    let (mut a, mut b) = (a.magnitude(), b.magnitude());
    while a.bits().min(b.bits()) > HALF_GCD_FROM_BITS {
        (a, b) = (b.clone(), a % b);
        let keep = a.bits() / 2;
        (a, b) = half_gcd::remainders(a, b, keep);
    }
    if a.is_zero() || b.is_zero() { a + b } else { a.gcd(b).into() }
}

pub trait Integer {
    fn magnitude(&self) -> IBig;
    /// The bit length of the magnitude.
    fn bits(&self) -> usize;
    /// −1, 0 or 1.
    fn direction(&self) -> i32;
    /// The least non-negative residue.
    fn residue(&self, modulus: u64) -> u64;
    /// The exponent of `prime` in a non-zero integer, counted no further than `cap`.
    fn valuation(&self, prime: usize, cap: usize) -> usize;
    /// ⌊self / divisor⌋ for a positive divisor.
    fn floor_div(&self, divisor: &IBig) -> IBig;
    /// ⌈self / divisor⌉ for a positive divisor.
    fn ceil_div(&self, divisor: &IBig) -> IBig;
    /// ⌊self^(1/n)⌋, where self ≥ 0 or n is odd.
    fn floor_root(&self, n: usize) -> IBig;
    /// ⌈self^(1/n)⌉, where self ≥ 0 or n is odd.
    fn ceil_root(&self, n: usize) -> IBig;
    /// The n-th root of a non-negative perfect n-th power.
    fn exact_root(&self, n: usize) -> Option<IBig>;
    /// The nearest double, or an infinity.
    fn approximate(&self) -> f64;
    /// ln|self| as a double, within 10⁻¹⁵·(1 + ln|self|) for an integer of any size.
    fn ln_approximate(&self) -> f64;
}

impl Integer for IBig {
    fn magnitude(&self) -> IBig {
        self.abs()
    }

    fn bits(&self) -> usize {
        let (_, words) = self.as_sign_words();
        words.last().map_or(0, |top| words.len() * Word::BITS as usize - top.leading_zeros() as usize)
    }

    fn direction(&self) -> i32 {
        match self.sign() {
            Sign::Negative => -1,
            Sign::Positive => i32::from(!self.is_zero()),
        }
    }

    fn residue(&self, modulus: u64) -> u64 {
        match self.as_ubig() {
            Some(natural) => natural % modulus,
            None => (modulus - self.unsigned_abs() % modulus) % modulus,
        }
    }

    fn valuation(&self, prime: usize, cap: usize) -> usize {
        let (mut rest, mut count) = (self.unsigned_abs(), 0);
        while count < cap && &rest % prime == 0 {
            rest /= prime;
            count += 1;
        }
        count
    }

    fn floor_div(&self, divisor: &IBig) -> IBig {
        self.div_euclid(divisor)
    }

    fn ceil_div(&self, divisor: &IBig) -> IBig {
        -(-self).div_euclid(divisor)
    }

    fn floor_root(&self, n: usize) -> IBig {
        match self.as_ubig() {
            Some(natural) if n == 2 => natural.sqrt().into(),
            Some(_) => natural_root(self, n),
            None => -(-self).ceil_root(n),
        }
    }

    fn ceil_root(&self, n: usize) -> IBig {
        if self.direction() > 0 { (self - 1u8).floor_root(n) + 1u8 } else { -(-self).floor_root(n) }
    }

    fn exact_root(&self, n: usize) -> Option<IBig> {
        // Nearly every non-square fails Euler's criterion at one of these primes, which is far cheaper than a root.
        let non_residue = |p: u64| power_mod(self.residue(p), p / 2, p) == p - 1;
        let possible = self.direction() >= 0
            && !(n == 2 && self.bits() > 256 && [251, 257, 263, 269, 271].into_iter().any(non_residue));
        possible.then(|| self.floor_root(n)).filter(|root| root.pow(n) == *self)
    }

    fn approximate(&self) -> f64 {
        self.to_f64().value()
    }

    fn ln_approximate(&self) -> f64 {
        let shift = self.bits().saturating_sub(64);
        (self >> shift).approximate().abs().ln() + shift as f64 * LN_2
    }
}

/// Newton's iteration, which descends to ⌊x^(1/n)⌋ from any start above it. The start comes from the root of
/// the leading half of x, so few steps run at full size even for large n.
fn natural_root(x: &IBig, n: usize) -> IBig {
    if x.bits() <= n {
        return int(x.direction());
    }
    let half = x.bits() / n / 2;
    let mut root = if half <= 16 {
        // The root is below 2³⁵, where the double is off by far less than 1.
        int((x.ln_approximate() / n as f64).exp() as u64 + 2)
    } else {
        (natural_root(&(x >> (half * n)), n) + 1u8) << half
    };
    loop {
        let next = (&root * (n - 1) + x / root.pow(n - 1)) / n;
        if next >= root {
            return root;
        }
        root = next;
    }
}

/// The greatest common divisor of two machine words, by the binary method.
pub fn small_gcd(mut a: u64, mut b: u64) -> u64 {
    if a == 0 || b == 0 {
        return a | b;
    }
    let twos = (a | b).trailing_zeros();
    a >>= a.trailing_zeros();
    b >>= b.trailing_zeros();
    while a != b {
        let difference = a.abs_diff(b);
        (a, b) = (a.min(b), difference >> a.wrapping_sub(b).trailing_zeros());
    }
    a << twos
}

pub fn coprime(a: usize, b: usize) -> bool {
    small_gcd(a as u64, b as u64) == 1
}

/// base^exponent modulo a modulus below 2³².
pub fn power_mod(base: u64, exponent: u64, modulus: u64) -> u64 {
    (0..u64::BITS - exponent.leading_zeros()).rev().fold(1 % modulus, |power, bit| {
        let square = power * power % modulus;
        if exponent >> bit & 1 == 1 { square * (base % modulus) % modulus } else { square }
    })
}

/// The product of many integers, multiplied in a balanced tree.
pub fn product(factors: &[IBig]) -> IBig {
    match factors {
        [] => IBig::ONE,
        [only] => only.clone(),
        _ => product(&factors[..factors.len() / 2]) * product(&factors[factors.len() / 2..]),
    }
}

/// The numerator and the positive denominator of p/q in lowest terms, for q ≠ 0.
pub fn lowest_terms(p: &IBig, q: &IBig) -> (IBig, IBig) {
    let common = gcd(p, q) * q.direction();
    (p / &common, q / &common)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn roots_bracket_their_argument(x in natural(900), n in 1usize..40, nudge in -1i32..2) {
            for x in [x.clone(), (x.pow(n) + nudge).magnitude()] {
                let root = x.floor_root(n);
                prop_assert!(root.pow(n) <= x && x < (&root + 1u8).pow(n));
                prop_assert_eq!(x.ceil_root(n), &root + u8::from(root.pow(n) != x));
            }
        }

        #[test]
        fn the_binary_gcd_agrees_with_dashu(a in 0u64..1 << 40, b in 0u64..1 << 40, common in 1u64..5000) {
            prop_assert_eq!(int(small_gcd(a * common, b * common)), gcd(&int(a * common), &int(b * common)));
        }
    }

    #[test]
    fn the_subquadratic_gcd_agrees_with_dashu() {
        let common = int(7).pow(20_000) + 2u8;
        let (a, b) = ((int(3).pow(150_000) + 1u8) * &common, int(5).pow(110_000) * &common);
        assert_eq!(gcd(&a, &b), IBig::from((&a).gcd(&b)));
    }
}
