//! Euclid's algorithm in subquadratic time.
//!
//! Call (a, b) *roomy for s* when b ≥ 2^s and a − b ≥ 2^s. Let steps with matrix M take (a, b),
//! with a < 2^n, to a pair roomy for s. M's entries are below 2^(n−s), so moving a and b by at most
//! e moves each remainder by at most e·2^(n−s), provided both move the same way. If
//! 2e·2^(n−s) < 2^s the remainders stay positive and ordered, which means the quotients are also
//! those of the moved pair. So quotients found from leading bits are true quotients.

use super::basic::{Integer, int};
use super::matrix::Convergents;
use crate::Result;
use dashu_int::IBig;

/// Bits removed by one pass in machine words.
const WORD_STRIDE: usize = 64;
/// Up to this many bits to remove, passes in machine words beat splitting the work in two.
const SPLIT_ABOVE: usize = 1024;

struct Euclid<'a> {
    quotients: &'a mut Vec<IBig>,
    /// Hears the number of quotients so far, and may cancel.
    watch: &'a dyn Fn(usize) -> Result<()>,
}

/// Appends quotients that every (a + u)/(b + v) with 0 ≤ u, v ≤ 2 shares: about as many as half of
/// a's bits fix.
pub fn shared_quotients(
    a: IBig,
    b: IBig,
    into: &mut Vec<IBig>,
    watch: &dyn Fn(usize) -> Result<()>,
) -> Result<()> {
    let keep = a.bits() / 2 + 3;
    Euclid {
        quotients: into,
        watch,
    }
    .reduce(a, b, keep, None)
    .map(drop)
}

/// The last pair of remainders of a ≥ b ≥ 0 that is roomy for `keep`, or (a, b) itself.
pub fn remainders(a: IBig, b: IBig, keep: usize) -> (IBig, IBig) {
    let mut euclid = Euclid {
        quotients: &mut Vec::new(),
        watch: &|_| Ok(()),
    };
    euclid.reduce(a, b, keep, None).expect("nothing cancels it")
}

/// The steps that lead to those [`remainders`].
pub fn steps(a: IBig, b: IBig, keep: usize) -> Convergents {
    let mut euclid = Euclid {
        quotients: &mut Vec::new(),
        watch: &|_| Ok(()),
    };
    let mut steps = Convergents::EMPTY;
    (euclid.reduce(a, b, keep, Some(&mut steps))).expect("nothing cancels it");
    steps
}

impl Euclid<'_> {
    /// Takes steps while the remainders stay roomy for `keep`, and multiplies them into `matrix` if
    /// one is wanted.
    fn reduce(
        &mut self,
        mut a: IBig,
        mut b: IBig,
        keep: usize,
        mut matrix: Option<&mut Convergents>,
    ) -> Result<(IBig, IBig)> {
        let room = a.bits().saturating_sub(keep);
        let longest = if room > SPLIT_ABOVE {
            room / 2 + 8
        } else {
            WORD_STRIDE
        };
        if room > 16 * SPLIT_ABOVE {
            (self.watch)(self.quotients.len())?;
        }
        while b.bits() > keep && a > b {
            // The leading 2·stride bits, kept roomy for stride + 2, leave the whole pair roomy for
            // `keep`.
            let stride = (a.bits() - keep).min(longest).min(a.bits() / 2);
            let shift = a.bits() - 2 * stride;
            let top_a = &a >> shift;
            let top_b = &b >> shift;
            let before = self.quotients.len();
            let mut steps = Convergents::EMPTY;
            if stride <= WORD_STRIDE {
                steps = self.reduce_words(&top_a, &top_b, stride + 2);
                (a, b) = steps.unwind(&a, &b);
            } else {
                let low_a = &a - (&top_a << shift);
                let low_b = &b - (&top_b << shift);
                let (high_a, high_b) = self.reduce(top_a, top_b, stride + 2, Some(&mut steps))?;
                let (low_a, low_b) = steps.unwind(&low_a, &low_b);
                (a, b) = ((high_a << shift) + low_a, (high_b << shift) + low_b);
            }
            if self.quotients.len() == before {
                let quotient = &a / &b;
                let remainder = &a - &quotient * &b;
                if remainder.bits() <= keep || (&b - &remainder).bits() <= keep {
                    break;
                }
                (a, b) = (b, remainder);
                steps.push(&quotient);
                self.quotients.push(quotient);
            }
            if let Some(matrix) = matrix.as_deref_mut() {
                *matrix = if matrix.q.is_zero() {
                    steps
                } else {
                    matrix.then(&steps)
                };
            }
        }
        Ok((a, b))
    }

    fn reduce_words(&mut self, a: &IBig, b: &IBig, keep: usize) -> Convergents {
        let word = |value: &IBig| u128::try_from(value).expect("two strides fit in two words");
        let mut a = word(a);
        let mut b = word(b);
        let floor = 1u128 << keep;
        let mut p = 1u64;
        let mut q = 0u64;
        let mut p_before = 0u64;
        let mut q_before = 1u64;
        let mut odd = false;
        while b >= floor {
            let (quotient, remainder) = divided(a, b);
            if remainder < floor || b - remainder < floor {
                break;
            }
            (a, b, odd) = (b, remainder, !odd);
            (p, p_before, q, q_before) = (quotient * p + p_before, p, quotient * q + q_before, q);
            self.quotients.push(int(quotient));
        }
        Convergents {
            p: int(p),
            q: int(q),
            p_before: int(p_before),
            q_before: int(q_before),
            odd,
        }
    }
}

/// For a ≥ b whose quotient fits in a word. Two-word division is slow in wasm, so the high words
/// give all but the last unit or two of the quotient, where they are long enough.
#[inline(always)]
fn divided(a: u128, b: u128) -> (u64, u128) {
    let shift = 64 - a.leading_zeros().min(64);
    let (high_a, high_b) = ((a >> shift) as u64, (b >> shift) as u64);
    if high_b >> 33 == 0 {
        return ((a / b) as u64, a % b);
    }
    let mut quotient = high_b.checked_add(1).map_or(0, |above| high_a / above);
    let mut remainder = a - u128::from(quotient) * b;
    while remainder >= b {
        (quotient, remainder) = (quotient + 1, remainder - b);
    }
    (quotient, remainder)
}

/// All the quotients of p/q for q > 0, one division at a time. The last is at least 2 unless it is
/// the only one.
pub fn all_quotients(p: &IBig, q: &IBig) -> Vec<IBig> {
    let mut a = p.clone();
    let mut b = q.clone();
    let mut quotients = Vec::new();
    while !b.is_zero() {
        let quotient = a.floor_div(&b);
        (a, b) = (b.clone(), a - &quotient * b);
        quotients.push(quotient);
    }
    quotients
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    fn shared(a: &IBig, b: &IBig) -> Vec<IBig> {
        let mut quotients = Vec::new();
        shared_quotients(a.clone(), b.clone(), &mut quotients, &|_| Ok(())).unwrap();
        quotients
    }

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn quotients_are_those_of_every_nearby_fraction(b in natural(12_000), extra in natural(12_000)) {
            let a = &b + extra + 2u8;
            let b = b + 1u8;
            let fast = shared(&a, &b);
            for (u, v) in [(0u8, 0u8), (2, 0), (0, 2)] {
                prop_assert!(all_quotients(&(&a + u), &(&b + v)).starts_with(&fast));
            }
        }

        #[test]
        fn huge_and_tiny_quotients_come_back(list in vec(prop_oneof![20 => natural(2), 1 => natural(3000)], 1..300)) {
            let list: Vec<IBig> = list.into_iter().map(|quotient| quotient + 1u8).collect();
            let product = Convergents::of(&[list.clone(), vec![int(1); 40]].concat());
            let shift = product.p.bits() + 16;
            prop_assert!(shared(&(product.p << shift), &(product.q << shift)).starts_with(&list));
        }
    }
}
