//! Decides whether an integer is prime, or says how far it got.

use super::budget::{Budget, Cost, product_cost};
use super::jacobi_sums;
use crate::Result;
use crate::prelude::*;
use dashu_int::monty::MontgomeryRepr;
use dashu_int::ops::{BitTest, UnsignedAbs};

const BASES: [u8; 13] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];
/// The least composite that is a strong probable prime to all the [`BASES`] (Sorenson and Webster,
/// "Strong pseudoprimes to twelve prime bases"; OEIS A014233).
const LEAST_PSEUDOPRIME: u128 = 3_317_044_064_679_887_385_961_981;
/// A number is not called a probable prime on fewer bases. Base 2 alone passes every 2ᵖ − 1.
const FEWEST_BASES: usize = 2;

/// How a factorisation proves a prime.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PrimeTest {
    TrialDivision,
    /// Miller and Rabin's, to all the [`BASES`].
    StrongTest,
    JacobiSums,
}

impl PrimeTest {
    /// The simplest that is used for a prime of this size.
    pub fn of(prime: &IBig) -> PrimeTest {
        match prime.bits() {
            ..=32 => PrimeTest::TrialDivision,
            _ if *prime < int(LEAST_PSEUDOPRIME) => PrimeTest::StrongTest,
            _ => PrimeTest::JacobiSums,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Prime,
    Composite,
    ProbablePrime,
    Untested,
}

impl Verdict {
    pub fn certain(is_prime: bool) -> Verdict {
        if is_prime {
            Verdict::Prime
        } else {
            Verdict::Composite
        }
    }
}

/// For an odd n above 41. Below [`LEAST_PSEUDOPRIME`] it is decided whatever is left of the budget.
pub fn verdict(n: &IBig, budget: &mut Budget) -> Result<Verdict> {
    let bases_decide = *n < int(LEAST_PSEUDOPRIME);
    let test_cost = n.bits() as Cost * product_cost(n);
    if !bases_decide && budget.left() < FEWEST_BASES as Cost * test_cost {
        return Ok(Verdict::Untested);
    }
    for (index, base) in BASES.into_iter().enumerate() {
        let needed = bases_decide || index < FEWEST_BASES;
        if !needed && budget.left() < 16 * test_cost {
            break;
        }
        if !is_strong_probable_prime(n, base, budget)? {
            return Ok(Verdict::Composite);
        }
    }
    if bases_decide {
        return Ok(Verdict::Prime);
    }
    Ok(jacobi_sums::decide(n, budget)?.unwrap_or(Verdict::ProbablePrime))
}

/// The test of Miller and Rabin, for an odd n above the base.
fn is_strong_probable_prime(n: &IBig, base: u8, budget: &mut Budget) -> Result<bool> {
    let cost = product_cost(n);
    let ring = MontgomeryRepr::new(n.unsigned_abs());
    let one = ring.reduce(1u8);
    let minus_one = -&one;
    let base = ring.reduce(base);
    let exponent = (n - 1u8).unsigned_abs();
    let twos = exponent.trailing_zeros().expect("n exceeds 1");
    let mut power = one.clone();
    // After each step, power = base^(exponent >> bit).
    for bit in (1..exponent.bit_len()).rev() {
        budget.spend(cost)?;
        power = power.sqr();
        if exponent.bit(bit) {
            power *= &base;
        }
        if (bit == twos && power == one) || (bit <= twos && power == minus_one) {
            return Ok(true);
        }
    }
    Ok(false)
}

#[cfg(test)]
mod tests {
    use super::super::small::is_small_prime;
    use super::super::tests::unlimited;
    use super::*;

    #[test]
    fn the_strong_test_passes_the_primes_and_the_known_pseudoprimes() {
        let passes = |n: u64| is_strong_probable_prime(&int(n), 2, &mut unlimited()).unwrap();
        let odd = (3..20_000).step_by(2);
        let wrong: Vec<u64> = odd.filter(|&n| passes(n) != is_small_prime(n)).collect();
        assert_eq!(wrong, [2047, 3277, 4033, 4681, 8321, 15_841]);
    }

    #[test]
    fn the_bound_fools_every_base_and_is_still_found_composite() {
        let n = int(LEAST_PSEUDOPRIME);
        for base in BASES {
            assert!(is_strong_probable_prime(&n, base, &mut unlimited()).unwrap());
        }
        assert_eq!(verdict(&n, &mut unlimited()).unwrap(), Verdict::Composite);
    }
}
