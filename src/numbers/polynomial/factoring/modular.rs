//! Polynomials modulo an odd prime below 2¹⁶, constant term first and with no trailing zero.

use crate::numbers::integer::power_mod;
use crate::numbers::polynomial::Polynomial;
use crate::prelude::*;
use crate::{Progress, Result};

pub type Residues = Vec<u64>;

#[derive(Clone, Copy)]
pub struct Field(pub u64);

fn trimmed(mut polynomial: Residues) -> Residues {
    while polynomial.last() == Some(&0) {
        polynomial.pop();
    }
    polynomial
}

/// For each degree up to the whole, whether some of the factors that [`Field::by_degree`] gives
/// have a product of that degree.
pub fn degrees_of_products(parts: &[(usize, Residues)]) -> Vec<bool> {
    let whole: usize = parts.iter().map(|(_, part)| part.len() - 1).sum();
    let mut sums = vec![false; whole + 1];
    sums[0] = true;
    for (each, part) in parts {
        for _ in 0..(part.len() - 1) / each {
            (*each..=whole)
                .rev()
                .for_each(|sum| sums[sum] |= sums[sum - each]);
        }
    }
    sums
}

impl Field {
    pub fn reduced(self, coefficients: impl IntoIterator<Item = u64>) -> Residues {
        trimmed(coefficients.into_iter().map(|c| c % self.0).collect())
    }

    pub fn inverse(self, value: u64) -> u64 {
        power_mod(value, self.0 - 2, self.0)
    }

    pub fn monic(self, a: &[u64]) -> Residues {
        let inverse = self.inverse(a[a.len() - 1]);
        self.reduced(a.iter().map(|c| c * inverse))
    }

    pub fn minus(self, a: &[u64], b: &[u64]) -> Residues {
        let at = |list: &[u64], index: usize| list.get(index).copied().unwrap_or(0);
        self.reduced((0..a.len().max(b.len())).map(|index| at(a, index) + self.0 - at(b, index)))
    }

    pub fn times(self, a: &[u64], b: &[u64]) -> Residues {
        let mut product = vec![0; a.len() + b.len()];
        for (offset, x) in a.iter().enumerate() {
            product[offset..]
                .iter_mut()
                .zip(b)
                .for_each(|(sum, y)| *sum += x * y);
        }
        self.reduced(product)
    }

    /// The quotient and the remainder, for b ≠ 0.
    pub fn divided(self, a: &[u64], b: &[u64]) -> (Residues, Residues) {
        let inverse = self.inverse(b[b.len() - 1]);
        let mut rest = a.to_vec();
        let mut quotient = vec![0; (a.len() + 1).saturating_sub(b.len())];
        for offset in (0..quotient.len()).rev() {
            quotient[offset] = rest[offset + b.len() - 1] % self.0 * inverse % self.0;
            let factor = self.0 - quotient[offset];
            rest[offset..]
                .iter_mut()
                .zip(b)
                .for_each(|(sum, y)| *sum += factor * y);
        }
        (quotient, self.reduced(rest))
    }

    /// The monic gcd, for a ≠ 0.
    pub fn gcd(self, a: &[u64], b: &[u64]) -> Residues {
        let (mut a, mut b) = (a.to_vec(), b.to_vec());
        while !b.is_empty() {
            a = self.divided(&a, &b).1;
            std::mem::swap(&mut a, &mut b);
        }
        self.monic(&a)
    }

    /// The s and t of least degrees with s·a + t·b = 1, for coprime a and b of positive degree.
    pub fn bezout(self, a: &[u64], b: &[u64]) -> [Residues; 2] {
        let mut row = [a.to_vec(), vec![1], vec![]];
        let mut next = [b.to_vec(), vec![], vec![1]];
        while !next[0].is_empty() {
            let quotient = self.divided(&row[0], &next[0]).0;
            row = [0, 1, 2]
                .map(|column| self.minus(&row[column], &self.times(&quotient, &next[column])));
            std::mem::swap(&mut row, &mut next);
        }
        let inverse = [self.inverse(row[0][0])];
        [self.times(&row[1], &inverse), self.times(&row[2], &inverse)]
    }

    pub fn power(self, base: &[u64], exponent: u64, modulus: &[u64]) -> Residues {
        (0..exponent.ilog2())
            .rev()
            .fold(base.to_vec(), |power, bit| {
                let square = self.divided(&self.times(&power, &power), modulus).1;
                if exponent >> bit & 1 == 1 {
                    self.divided(&self.times(&square, base), modulus).1
                } else {
                    square
                }
            })
    }

    /// The residues of a polynomial whose leading coefficient the prime spares.
    pub fn image(self, f: &Polynomial) -> Option<Residues> {
        let residues = self.reduced(f.coefficients().iter().map(|c| c.residue(self.0)));
        (residues.len() > f.degree()).then_some(residues)
    }

    /// The gcd with the derivative.
    pub fn repeated_part(self, a: &[u64]) -> Residues {
        let derivative = a.iter().zip(0..).skip(1).map(|(c, power)| c * power);
        self.gcd(a, &self.reduced(derivative))
    }

    pub fn is_squarefree(self, a: &[u64]) -> bool {
        self.repeated_part(a).len() == 1
    }

    /// For a monic squarefree polynomial: each degree that a factor has, with the product of those
    /// factors.
    pub fn by_degree(self, a: &[u64], progress: &dyn Progress) -> Result<Vec<(usize, Residues)>> {
        let x = [0, 1];
        let mut rest = a.to_vec();
        let mut frobenius = x.to_vec();
        let mut parts = Vec::new();
        let mut degree = 1;
        while 2 * degree < rest.len() {
            progress.step("Factoring", 2 * degree, rest.len())?;
            frobenius = self.power(&frobenius, self.0, &rest);
            let part = self.gcd(&rest, &self.minus(&frobenius, &x));
            if part.len() > 1 {
                rest = self.divided(&rest, &part).0;
                parts.push((degree, part));
            }
            degree += 1;
        }
        parts.extend((rest.len() > 1).then(|| (rest.len() - 1, rest)));
        Ok(parts)
    }

    /// The factors of a product of irreducible polynomials of one degree (Cantor and Zassenhaus).
    pub fn split(
        self,
        degree: usize,
        product: Residues,
        progress: &dyn Progress,
    ) -> Result<Vec<Residues>> {
        let mut seed = 1u64;
        let mut next_random = || {
            seed = seed
                .wrapping_mul(6_364_136_223_846_793_005)
                .wrapping_add(1_442_695_040_888_963_407);
            seed >> 33
        };
        let mut open = vec![product];
        let mut factors = Vec::new();
        while let Some(part) = open.pop() {
            if part.len() == degree + 1 {
                factors.push(part);
                continue;
            }
            // The norm of a random element is a square modulo about half of the factors.
            let mut conjugate = self.reduced((1..part.len()).map(|_| next_random()));
            let mut norm = conjugate.clone();
            for done in 1..degree {
                progress.step("Factoring", done, degree)?;
                conjugate = self.power(&conjugate, self.0, &part);
                norm = self.divided(&self.times(&norm, &conjugate), &part).1;
            }
            let common = self.gcd(
                &part,
                &self.minus(&self.power(&norm, self.0 / 2, &part), &[1]),
            );
            open.extend(
                [self.divided(&part, &common).0, common]
                    .into_iter()
                    .filter(|piece| piece.len() > 1),
            );
        }
        Ok(factors)
    }
}
