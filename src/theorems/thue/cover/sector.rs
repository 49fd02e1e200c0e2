//! Searching a sector in which |F| only grows, one line at a time.

use super::sieve::Sieve;
use crate::heartbeat;
use crate::numbers::polynomial::Polynomial;
use crate::numbers::polynomial::form::{Point, combined};
use crate::prelude::*;
use crate::theorems::thue::stop::Attempt;
use std::ops::RangeInclusive;

/// From this length of a right side, each line is first tried modulo small primes.
const SIEVE_FROM_BITS: usize = 512;

/// The points a·u + b·v with a ≥ 1 and 0 ≤ b ≤ a·width, where |F(u + t·v)| is positive and
/// increases for t from 0 to the width. So |F| ≥ aⁿ·|F(u)| there, which bounds a.
pub struct Sector {
    pub u: Point,
    pub v: Point,
    /// |F(u + t·v)|.
    pub along: Polynomial,
    /// `None` if it has no end.
    pub width: Option<IBig>,
    /// The greatest a.
    pub lines: IBig,
}

/// The least b ≥ 0 that passes a test which, once passed, stays passed. The cost grows with the
/// guess's error.
fn least_passing(passes: impl Fn(&IBig) -> bool, guess: IBig) -> IBig {
    let mut stride = IBig::ONE;
    let (mut failing, mut passing) = (&guess - 1u8, guess);
    if passes(&passing) {
        while failing.sgn() >= 0 && passes(&failing) {
            stride <<= 1;
            (passing, failing) = (failing.clone(), (failing - &stride).max(int(-1)));
        }
    } else {
        loop {
            (failing, passing) = (passing.clone(), passing + &stride);
            stride <<= 1;
            if passes(&passing) {
                break;
            }
        }
    }
    while &passing - &failing > IBig::ONE {
        let middle = (&passing + &failing) >> 1;
        if passes(&middle) {
            passing = middle
        } else {
            failing = middle
        }
    }
    passing
}

impl Sector {
    /// Visits each point at which the form, of degree n, has one of these sizes.
    pub fn search(
        &self,
        n: usize,
        sizes: &RangeInclusive<&IBig>,
        visit: &mut dyn FnMut(Point) -> Attempt<()>,
        watch: &mut dyn FnMut() -> Attempt<()>,
    ) -> Attempt<()> {
        let (least, most) = (*sizes.start(), *sizes.end());
        let mut recent = [IBig::ZERO, IBig::ZERO];
        let mut line = vec![IBig::ZERO; n + 1];
        let mut a = IBig::ONE;
        let mut sieve = (least == most && most.bits() >= SIEVE_FROM_BITS)
            .then(|| Sieve::new(&self.along, n, most));
        while a <= self.lines {
            watch()?;
            if sieve.as_mut().is_some_and(|sieve| sieve.rules_out(&a)) {
                a += 1u8;
                continue;
            }
            heartbeat::count(most.bits(), most.bits());
            let mut power = IBig::ONE;
            for (index, coefficient) in line.iter_mut().enumerate() {
                *coefficient = self.along.coefficient(n - index) * &power;
                power *= &a;
            }
            let last = self.width.as_ref().map(|width| width * &a);
            let is_past = |b: &IBig| last.as_ref().is_some_and(|last| b > last);
            let size = |b: &IBig| line[1..].iter().fold(line[0].clone(), |sum, c| sum * b + c);
            // The first b moves smoothly from line to line.
            let guess = (&recent[1] * 2u8 - &recent[0]).max(IBig::ZERO);
            let mut b = least_passing(|b| is_past(b) || size(b) >= *least, guess);
            recent = [std::mem::take(&mut recent[1]), b.clone()];
            while !is_past(&b) && size(&b) <= *most {
                watch()?;
                visit(combined(&a, &self.u, &b, &self.v))?;
                b += 1u8;
            }
            a += 1u8;
        }
        Ok(())
    }
}
