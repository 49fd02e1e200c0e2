//! Ruling out a sector's lines by congruences, for an equation with a long right side. Bisecting one
//! line there takes thousands of long products.

use crate::numbers::integer::factor::small_primes;
use crate::numbers::polynomial::Polynomial;
use crate::prelude::*;

/// A line passes each with a chance of about two in three.
const PRIMES: usize = 60;

/// For G(a, b) = `value`, where G(1, t) = g(t).
pub struct Sieve<'a> {
    g: &'a Polynomial,
    degree: usize,
    value: &'a IBig,
    /// Modulo each prime that has been needed: the value, and g's coefficients from the last down.
    residues: Vec<(u64, Vec<u64>)>,
}

impl<'a> Sieve<'a> {
    pub fn new(g: &'a Polynomial, degree: usize, value: &'a IBig) -> Sieve<'a> {
        Sieve {
            g,
            degree,
            value,
            residues: Vec::new(),
        }
    }

    /// Whether some prime shows that no b goes with this a.
    pub fn rules_out(&mut self, a: &IBig) -> bool {
        (0..PRIMES).any(|position| {
            let p = small_primes()[position] as u64;
            if position == self.residues.len() {
                let each = (0..=self.degree)
                    .rev()
                    .map(|i| self.g.coefficient(i).residue(p));
                self.residues.push((self.value.residue(p), each.collect()));
            }
            let (value, coefficients) = &self.residues[position];
            let a = a.residue(p);
            let at = |b: u64| {
                let horner = |(sum, power), c: &u64| ((sum * b + c * power) % p, power * a % p);
                coefficients.iter().fold((0, 1), horner).0
            };
            (0..p).all(|b| at(b) != *value)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    proptest! {
        #![proptest_config(seeded(60))]

        #[test]
        fn only_the_line_with_a_solution_passes(form in binary_form(3..7), a in 1..21, b in natural(200)) {
            prop_assume!(form.factors(&Unwatched).unwrap().is_irreducible());
            let value = form.at(&[b + (IBig::ONE << 100), int(a)]);
            let mut sieve = Sieve::new(&form.f, form.degree, &value);
            prop_assert_eq!(Vec::from_iter((1..21).filter(|&a| !sieve.rules_out(&int(a)))), [a]);
        }
    }
}
