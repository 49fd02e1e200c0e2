//! How the primes that an argument uses were proved.

use super::{Writer, listing};
use crate::limits::grouped;
use crate::numbers::primes::PrimeTest;

/// The most primes that a sentence lists.
const MOST_NAMED: usize = 6;

const TESTS: [(PrimeTest, &str); 2] = [
    (
        PrimeTest::StrongTest,
        "Miller and Rabin's test to the first 13 prime bases, which Sorenson and Webster showed to \
         be enough for a number of that size",
    ),
    (
        PrimeTest::JacobiSums,
        "the test by Jacobi sums of Adleman, Pomerance, Rumely, Cohen and Lenstra",
    ),
];

impl Writer<'_> {
    /// One step, unless trial division proves every prime.
    pub(super) fn primality(&self) -> Option<String> {
        let primes = self.proof.primes();
        let sentence = |(test, name): &(PrimeTest, &str)| {
            let proved = primes.iter().filter(|prime| PrimeTest::of(prime) == *test);
            let proved = Vec::from_iter(proved.map(|prime| self.style.integer(prime)));
            let subject = match proved.len() {
                0 => return None,
                1 => format!("The factor {} is", listing(&proved)),
                2..=MOST_NAMED => format!("The factors {} are", listing(&proved)),
                count => format!("Of the factors, {} are", grouped(count)),
            };
            Some(format!("{subject} proved prime by {name}."))
        };
        let sentences: Vec<String> = TESTS.iter().filter_map(sentence).collect();
        (!sentences.is_empty()).then(|| sentences.join(" "))
    }
}
