//! Factoring into proved primes, with a fixed effort.
//!
//! The hints and the methods of [`search`] only propose divisors: [`powers`] splits by exact gcds
//! and divisions, so a wrong proposal can cost time but not truth. A factor is called prime only by
//! trial division or by [`primality`].
//!
//! The methods are written here because the libraries that have them take no fixed effort, and can
//! neither report progress nor be cancelled.

mod budget;
mod characters;
mod curves;
mod cyclotomic;
mod jacobi_sums;
mod powers;
mod primality;
mod rho;
mod search;
mod sieve;
mod small;
#[cfg(test)]
mod tests;

use crate::numbers::integer::factor::{small_primes, trial_divide};
use crate::prelude::*;
use crate::{Progress, Result};
use budget::{Budget, MILLION};
use powers::{Power, refined, with_least_base};
pub use primality::PrimeTest;
use primality::{Verdict, verdict};
use search::Search;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// From this length, division by blocks of primes beats the other ways to find small factors.
const LONG_BITS: usize = 1500;
/// A full effort divides long numbers by the primes below this.
const LONG_TRIAL_BOUND: usize = 1 << 22;

/// A full effort proves every prime of up to 40 digits that it finds, however many there are.
const ALWAYS_PROVED_BITS: usize = 133;

/// How much work to do before giving up. It is a count of operations, the same on every machine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effort {
    /// A few tens of milliseconds.
    Quick,
    /// About ten seconds.
    Full,
}

/// A factor above 1 that is not proved prime.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Leftover {
    /// Proved composite, but not split.
    Composite(IBig),
    /// A strong probable prime to bases 2 and 3 at least.
    ProbablePrime(IBig),
    /// Too long to test with the effort that was left.
    Untested(IBig),
}

impl Leftover {
    pub fn value(&self) -> &IBig {
        let (Leftover::Composite(value)
        | Leftover::ProbablePrime(value)
        | Leftover::Untested(value)) = self;
        value
    }
}

/// A positive integer m as a product of powers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Factorisation {
    /// Proved primes, ascending, with their exponents.
    pub primes: Vec<(IBig, usize)>,
    /// The rest of m, with exponents; coprime to each other and to the primes. Empty if m is fully
    /// factored.
    pub leftovers: Vec<(Leftover, usize)>,
}

impl Factorisation {
    /// A factor that did not split, or else one that was not proved prime.
    pub fn worst_leftover(&self) -> Option<&Leftover> {
        let each = self.leftovers.iter().map(|(leftover, _)| leftover);
        each.min_by_key(|leftover| matches!(leftover, Leftover::ProbablePrime(_)))
    }
}

/// For m ≥ 1. `hints` are any integers that may share factors with m; they are never trusted. It
/// fails only when it is cancelled.
pub fn factorise(
    m: &IBig,
    hints: &[IBig],
    effort: Effort,
    progress: &dyn Progress,
) -> Result<Factorisation> {
    assert!(m.sgn() > 0, "only a positive integer is factored");
    // Proofs have a budget of their own, so that a factor found late is still proved.
    let (for_search, for_proofs) = match effort {
        Effort::Quick => (15 * MILLION, 15 * MILLION),
        Effort::Full => (8000 * MILLION, 5000 * MILLION),
    };
    let mut search = Search::new(Budget::new("Factoring", for_search, progress));
    let mut proofs = Budget::new("Proving primes", for_proofs, progress);
    let (mut primes, rest) = without_small_primes(m, hints, effort, &mut search.budget)?;
    let mut leftovers = Vec::new();

    // The least base goes first, so that a hopeless one cannot starve it.
    let mut open: BinaryHeap<Reverse<Power>> = rest.into_iter().map(Reverse).collect();
    while let Some(Reverse(power)) = open.pop() {
        let (base, exponent) = with_least_base(power, &mut search.budget)?;
        if effort == Effort::Full && base.bits() <= ALWAYS_PROVED_BITS {
            proofs.assure(100 * MILLION);
        }
        let leftover = match verdict(&base, &mut proofs)? {
            Verdict::Prime => {
                primes.push((base, exponent));
                continue;
            }
            Verdict::ProbablePrime => {
                leftovers.push((Leftover::ProbablePrime(base), exponent));
                continue;
            }
            Verdict::Composite => Leftover::Composite,
            Verdict::Untested => Leftover::Untested,
        };
        let divisors = search.divisors(&base)?;
        if divisors.is_empty() {
            leftovers.push((leftover(base), exponent));
        } else {
            let parts = refined(vec![(base, exponent)], &divisors, &mut search.budget)?;
            open.extend(parts.into_iter().map(Reverse));
        }
    }
    primes.sort();
    Ok(Factorisation { primes, leftovers })
}

/// The prime powers in m that trial division finds, and the rest as the hints split it. The bases
/// of the rest are coprime, above 1, and free of primes below 2¹⁶.
fn without_small_primes(
    m: &IBig,
    hints: &[IBig],
    effort: Effort,
    budget: &mut Budget,
) -> Result<(Vec<Power>, Vec<Power>)> {
    let (mut primes, rest) = if m.bits() < LONG_BITS {
        let (powers, rest) = trial_divide(m);
        (powers.into_iter().map(|(p, e)| (int(p), e)).collect(), rest)
    } else {
        small::divide_out(m, small_primes(), budget)?
    };
    if rest.bits() <= 32 {
        // A composite of this size has a prime below 2¹⁶.
        primes.extend((!rest.is_one()).then_some((rest, 1)));
        return Ok((primes, Vec::new()));
    }
    let mut parts = refined(vec![(rest, 1)], hints, budget)?;
    if effort == Effort::Full && parts.iter().any(|(base, _)| base.bits() >= LONG_BITS) {
        let further = &small::primes_below(LONG_TRIAL_BOUND)[small_primes().len()..];
        let long = |(base, _): &&mut Power| base.bits() >= LONG_BITS;
        for (base, exponent) in parts.iter_mut().filter(long) {
            let (found, rest) = small::divide_out(base, further, budget)?;
            primes.extend(found.into_iter().map(|(p, count)| (p, count * *exponent)));
            *base = rest;
        }
        parts.retain(|(base, _)| !base.is_one());
    }
    Ok((primes, parts))
}
