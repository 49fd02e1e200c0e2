//! Proofs that a polynomial stays irreducible over a number field, which give the degree of a sum, a
//! product or a root with no factoring over ℤ. Each has a fixed effort, and `false` proves nothing.
//!
//! A simple root of an irreducible f modulo p lifts to ℤₚ, and so puts f's field inside ℚₚ. What
//! factors over that field then factors modulo p.

use super::modular::{Field, Residues, degrees_of_products};
use crate::numbers::integer::factor::{prime_powers, small_primes};
use crate::numbers::integer::small_gcd;
use crate::numbers::polynomial::Polynomial;
use crate::{Progress, Result, Unwatched};

const STAGE: &str = "Finding the degree";
/// A field of degree d lies in ℚₚ for at least one p in d. A search goes on for this many times as
/// long as that suggests.
const PATIENCE: usize = 8;

fn odd_primes() -> impl DoubleEndedIterator<Item = Field> {
    small_primes()[1..].iter().map(|&p| Field(p as u64))
}

/// The product of x − r over the simple roots r of f modulo the prime, if it has any.
fn simple_roots(field: Field, f: &Polynomial) -> Option<Residues> {
    let (f, x) = (field.image(f)?, [0, 1]);
    let all = field.gcd(&f, &field.minus(&field.power(&x, field.0, &f), &x));
    (all.len() > 1).then_some(())?;
    let repeated = field.gcd(&all, &field.repeated_part(&f));
    Some(field.divided(&all, &repeated).0).filter(|simple| simple.len() > 1)
}

/// Whether g is irreducible over the field that roots of the `base` generate. They must be disjoint,
/// so that any roots of theirs in ℚₚ will do.
fn stays_irreducible(
    g: &Polynomial,
    base: &[&Polynomial],
    progress: &dyn Progress,
) -> Result<bool> {
    let (m, n) = (
        base.iter().map(|f| f.degree()).product::<usize>(),
        g.degree(),
    );
    // A factor of degree d gives a field of degree m·d, which holds a root of g.
    let mut open: Vec<usize> = (1..n).filter(|d| (m * d).is_multiple_of(n)).collect();
    let mut work = 0;
    for (done, field) in odd_primes().take(2 * PATIENCE * m * n).enumerate() {
        if open.is_empty() || work > PATIENCE * m.pow(3).max(10_000) {
            break;
        }
        if done.is_multiple_of(16) {
            progress.step(STAGE, 0, 1)?;
        }
        let Some(image) = field.image(g).filter(|image| field.is_squarefree(image)) else {
            continue;
        };
        let possible = degrees_of_products(&field.by_degree(&field.monic(&image), &Unwatched)?);
        let has_root = |f: &&Polynomial| {
            work += f.degree().pow(2);
            simple_roots(field, f).is_some()
        };
        if open.iter().any(|&d| !possible[d]) && base.iter().rev().all(has_root) {
            open.retain(|&d| possible[d]);
        }
    }
    Ok(open.is_empty())
}

/// Whether roots of these irreducible polynomials generate a field whose degree is the product of
/// theirs.
pub fn are_disjoint(mut polynomials: Vec<&Polynomial>, progress: &dyn Progress) -> Result<bool> {
    polynomials.sort_by_key(|f| std::cmp::Reverse(f.degree()));
    for count in 1..polynomials.len() {
        if !stays_irreducible(polynomials[count], &polynomials[..count], progress)? {
            return Ok(false);
        }
    }
    Ok(true)
}

/// The sums of the first `count` powers of a monic polynomial's roots, by Newton's identities.
fn power_sums(Field(p): Field, f: &[u64], count: usize) -> Vec<u64> {
    let lower = || f.iter().rev().skip(1);
    let mut sums: Vec<u64> = Vec::new();
    for k in 1..=count {
        let own = lower().nth(k - 1).map_or(0, |c| c * k as u64);
        let earlier: u64 = lower().zip(sums.iter().rev()).map(|(c, sum)| c * sum).sum();
        sums.push((p - (own + earlier) % p) % p);
    }
    sums
}

/// Whether the products of a root of f and a root of g are all different, as they are if they
/// differ modulo a prime.
pub fn have_distinct_products(f: &Polynomial, g: &Polynomial) -> bool {
    let count = f.degree() * g.degree();
    let differ = |field: Field| {
        let sums = |f| Some(power_sums(field, &field.monic(&field.image(f)?), count));
        let pairs = sums(f)?.into_iter().zip(sums(g)?);
        let sums: Vec<u64> = pairs.map(|(a, b)| a * b % field.0).collect();
        let mut descending = vec![1];
        for k in 1..=count as u64 {
            let sum: u64 = descending
                .iter()
                .rev()
                .zip(&sums)
                .map(|(c, sum)| c * sum)
                .sum();
            descending.push((field.0 - sum % field.0) * field.inverse(k) % field.0);
        }
        descending.reverse();
        Some(field.is_squarefree(&descending))
    };
    (odd_primes().rev().take(PATIENCE)).any(|field| differ(field) == Some(true))
}

/// Whether `scale` times a root of the irreducible f is no k-th power in its field.
fn is_no_power(f: &Polynomial, scale: i64, k: u64, progress: &dyn Progress) -> Result<bool> {
    let primes = odd_primes().filter(|field| small_gcd(k, field.0 - 1) > 1);
    let mut with_roots = 0;
    for field in primes.take(PATIENCE * (f.degree() + 8)) {
        progress.step(STAGE, 0, 1)?;
        let Some(roots) = simple_roots(field, f).filter(|roots| roots[0] != 0) else {
            continue;
        };
        let scaled = [0, scale.rem_euclid(field.0 as i64) as u64];
        let symbol = field.power(&scaled, (field.0 - 1) / small_gcd(k, field.0 - 1), &roots);
        if field.divided(&symbol, &roots).1 != [1] {
            return Ok(true);
        }
        with_roots += 1;
        if with_roots == 2 * PATIENCE {
            break;
        }
    }
    Ok(false)
}

/// Whether f(x^order) is irreducible, for an irreducible f. By Capelli's theorem it is, unless a
/// root of f is a q-th power in its field for a prime q of the order, or the order is a multiple of
/// 4 and the root is −4 times a fourth power.
pub fn is_irreducible_at_power(
    f: &Polynomial,
    order: usize,
    progress: &dyn Progress,
) -> Result<bool> {
    let primes = prime_powers(order).into_iter().map(|(q, _)| (1, q as u64));
    for (scale, k) in primes.chain(order.is_multiple_of(4).then_some((-4, 4))) {
        if !is_no_power(f, scale, k, progress)? {
            return Ok(false);
        }
    }
    Ok(true)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numbers::polynomial::factoring::irreducible_factors;
    use crate::numbers::polynomial::power_sums::{of_powers, of_products, of_sums};
    use crate::testing::*;

    fn is_irreducible(f: &Polynomial) -> bool {
        let factors = irreducible_factors(&f.squarefree(), &Unwatched).unwrap();
        factors[0].degree() == f.degree()
    }

    /// From so few fields that many pairs overlap.
    fn irreducible() -> impl Strategy<Value = Polynomial> {
        let binomial =
            (1..4, 2usize..7, -9..10).prop_map(|(a, n, c)| Polynomial::binomial(int(a), n, int(c)));
        let dense = vec(-2..3, 2..5)
            .prop_map(|lower| Polynomial::new(lower.into_iter().chain([1]).map(int).collect()));
        (prop_oneof![binomial, dense], -1..2)
            .prop_map(|(f, step)| f.shifted(&int(step)).primitive())
            .prop_filter("it is irreducible", is_irreducible)
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn disjoint_fields_are_those_in_which_the_sums_do_not_factor(f in irreducible(), g in irreducible()) {
            let is_proved = are_disjoint(vec![&f, &g], &Unwatched).unwrap();
            let is_true = is_irreducible(&of_sums(&f, &g, &Unwatched).unwrap());
            // A prime degree has a prime that shows it, where other degrees need not.
            let must_be_proved = is_true && f.degree().min(g.degree()) <= 3;
            prop_assert!(is_proved == is_true || !is_proved && !must_be_proved);
            let products = of_products(&f, &g, &Unwatched).unwrap();
            prop_assert_eq!(have_distinct_products(&f, &g), products.squarefree() == products);
        }

        #[test]
        fn roots_agree_with_factoring(f in irreducible(), power in 1usize..5, scale in prop_oneof![Just(1), Just(-4)], order in 2usize..9) {
            let f = of_powers(&f, power, &Unwatched).unwrap().squarefree();
            let f = f.map(|i, c| c * int(scale).pow(f.degree() - i)).primitive();
            prop_assert_eq!(is_irreducible_at_power(&f, order, &Unwatched).unwrap(), is_irreducible(&f.at_power(order)));
        }
    }

    #[test]
    fn fields_that_are_disjoint_in_pairs_need_not_be_so_together() {
        let are = |squares: &[i32]| {
            let each = Vec::from_iter(
                squares
                    .iter()
                    .map(|&square| Polynomial::binomial(int(1), 2, int(-square))),
            );
            are_disjoint(each.iter().collect(), &Unwatched).unwrap()
        };
        assert!(are(&[2, 3, 5, 7, 11, 13, 17, 19]));
        assert!(!are(&[2, 3, 5, 7, 11, 13, 17, 2 * 7 * 17]));
    }
}
