//! Factoring over ℤ: modulo a prime, then modulo a power of it, and then by putting those factors
//! together.

pub mod extensions;
mod lift;
mod modular;
mod recombine;

use crate::numbers::integer::factor::small_primes;
use crate::numbers::polynomial::Polynomial;
use crate::prelude::*;
use crate::{Error, Progress, Result};
use lift::{Modulus, lift};
use modular::{Field, degrees_of_products};
use recombine::{modulus_bits, recombine};

/// Primes that are compared for the fewest factors.
const PRIMES_TRIED: usize = 5;

/// The irreducible factors of a primitive squarefree polynomial of positive degree, each primitive,
/// in no set order.
pub fn irreducible_factors(whole: &Polynomial, progress: &dyn Progress) -> Result<Vec<Polynomial>> {
    let degree = whole.degree();
    // Which degrees a true factor may have, by every prime so far.
    let mut possible = vec![true; degree + 1];
    let mut patterns = Vec::new();
    for field in small_primes()[1..].iter().map(|&p| Field(p as u64)) {
        progress.step("Factoring", 0, 1)?;
        let Some(residues) = field
            .image(whole)
            .filter(|image| field.is_squarefree(image))
        else {
            continue;
        };
        let parts = field.by_degree(&field.monic(&residues), progress)?;
        possible
            .iter_mut()
            .zip(degrees_of_products(&parts))
            .for_each(|(so_far, now)| *so_far &= now);
        if !possible[1..degree].contains(&true) {
            return Ok(vec![whole.clone()]);
        }
        let count: usize = parts
            .iter()
            .map(|(each, part)| (part.len() - 1) / each)
            .sum();
        patterns.push((count, field, parts));
        if patterns.len() == PRIMES_TRIED {
            break;
        }
    }
    let no_prime = || {
        Error::new(
            "number",
            "This polynomial cannot be factored here: every small prime divides its discriminant.",
        )
    };
    let (count, field, parts) = patterns
        .into_iter()
        .min_by_key(|pattern| pattern.0)
        .ok_or_else(no_prime)?;
    let mut factors = Vec::new();
    for (each, part) in parts {
        factors.extend(field.split(each, part, progress)?);
    }
    let mut digit_bits = 40 + 2 * count;
    loop {
        let exponent =
            (modulus_bits(whole, digit_bits) as f64 / (field.0 as f64).log2()) as usize + 2;
        let lifted = lift(whole, &factors, field, exponent, progress)?;
        if let Some(found) = recombine(
            whole,
            &lifted,
            &Modulus(int(field.0).pow(exponent)),
            digit_bits,
            progress,
        )? {
            return Ok(found);
        }
        digit_bits *= 2;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    fn sorted(mut factors: Vec<Polynomial>) -> Vec<Polynomial> {
        factors.sort_by_key(|factor| factor.coefficients().to_vec());
        factors
    }

    proptest! {
        #![proptest_config(seeded(150))]

        #[test]
        fn planted_factors_come_back(lists in vec(vec(signed(50), 2..9), 1..5), spread in 1usize..4) {
            // Eisenstein's criterion at 2 makes each irreducible, with x^spread for x too.
            let eisenstein = |list: &Vec<IBig>| {
                let odd_ends = |i: usize, c: &IBig| if i == 0 { c * 4u8 + 2u8 } else if i + 1 == list.len() { c * 2u8 + 1u8 } else { c * 2u8 };
                Polynomial::new(list.iter().enumerate().map(|(i, c)| odd_ends(i, c)).collect()).at_power(spread).primitive()
            };
            let mut planted = sorted(lists.iter().map(eisenstein).collect());
            planted.dedup();
            let whole = planted.iter().fold(Polynomial::new(vec![int(1)]), |product, factor| product.times(factor));
            prop_assert_eq!(sorted(irreducible_factors(&whole, &Unwatched).unwrap()), planted);
        }
    }

    #[test]
    fn x_to_the_n_less_one_has_a_factor_for_each_divisor() {
        for n in [2, 12, 60, 105, 120] {
            let factors =
                irreducible_factors(&Polynomial::binomial(int(1), n, int(-1)), &Unwatched).unwrap();
            assert_eq!(
                factors.len(),
                (1..=n).filter(|divisor| n % divisor == 0).count()
            );
        }
    }
}
