//! Products of long integers by [`transform`](super::transform). In wasm, which has no 64-bit
//! widening multiply, this is several times faster than dashu, and a matrix product transforms each
//! entry only once.
//!
//! An integer is cut into digits of 48 bits. A coefficient of a sum of two products is then below
//! 2·2¹⁹·2⁹⁶ in size, under an eighth of the primes' product M, so its residues fix it.

use super::basic::Integer;
use super::transform::{self, Factor, LONGEST, P, PRIMES, negated, pointwise, reduced};
use super::word::power_mod;
use crate::heartbeat;
use dashu_int::{IBig, Word, ops::DivRemEuclid};
use wide::u32x4;

const DIGIT_BYTES: usize = 6;
const LIMB_BITS: u32 = 24;
const LIMB_MASK: i64 = (1 << LIMB_BITS) - 1;
/// The bits of the shorter factor from which a single product, and a product of matrices, gain by
/// transforms.
const SINGLE_FROM: usize = 6_000;
const MATRIX_FROM: usize = 2_500;
/// Quotients of up to this many bits are left to dashu.
const DIVISION_FROM: usize = 12_000;

/// How many values the transforms need for factors of these sizes, if they pay and are in range. It
/// is a multiple of a thirty-second of a power of two.
fn length(left_bits: usize, right_bits: usize, from: usize) -> Option<usize> {
    let digits = left_bits.div_ceil(8 * DIGIT_BYTES) + right_bits.div_ceil(8 * DIGIT_BYTES);
    Some(digits.next_multiple_of(digits.next_power_of_two().div_ceil(32)))
        .filter(|&length| left_bits.min(right_bits) >= from && length <= LONGEST)
}

/// The magnitude in words of 64 bits, with zeros to make up a multiple of three.
#[allow(
    clippy::useless_conversion,
    reason = "dashu's words have 32 bits on some targets"
)]
fn wide_words(value: &IBig) -> Vec<u64> {
    const PARTS: usize = (u64::BITS / Word::BITS) as usize;
    let (_, words) = value.as_sign_words();
    let joined = |parts: &[Word]| {
        parts
            .iter()
            .zip(0..)
            .map(|(&part, at)| u64::from(part) << (at * Word::BITS))
            .sum()
    };
    let mut wide: Vec<u64> = words.chunks(PARTS).map(joined).collect();
    wide.resize(wide.len().next_multiple_of(3), 0);
    wide
}

fn spectrum(value: &IBig, length: usize) -> Vec<u32x4> {
    heartbeat::count(length * 8 * DIGIT_BYTES, SINGLE_FROM);
    let shift = Factor::new(|_, _| 1 << LIMB_BITS);
    let digit = |bits: u64| {
        let [low, high] =
            [bits, bits >> LIMB_BITS].map(|limb| u32x4::splat(limb as u32 & LIMB_MASK as u32));
        reduced(low + shift.times(high))
    };
    let given = value.bits().div_ceil(8 * DIGIT_BYTES);
    let mut values = vec![u32x4::splat(0); length.next_power_of_two()];
    // Three words are four digits.
    let words = wide_words(value);
    for (digits, &[a, b, c]) in values.as_chunks_mut().0.iter_mut().zip(words.as_chunks().0) {
        *digits = [
            digit(a),
            digit(a >> 48 | b << 16),
            digit(b >> 32 | c << 32),
            digit(c >> 16),
        ];
    }
    if value.sgn() < 0 {
        values[..given]
            .iter_mut()
            .for_each(|digit| *digit = negated(*digit));
    }
    transform::forward(&mut values, given, length);
    values.truncate(length);
    values
}

/// The integer whose spectrum is `values` times 2³².
///
/// With yᵢ the residue times (M/pᵢ)⁻¹, a coefficient is Σ yᵢ·M/pᵢ less the nearest multiple of M.
/// That multiple is Σ yᵢ/pᵢ rounded, and since the sum is within 1/8 of an integer, 60-bit fixed
/// point finds it.
fn integer(mut values: Vec<u32x4>) -> IBig {
    let (known, whole_length) = (values.len(), values.len().next_power_of_two());
    values.resize(whole_length, u32x4::splat(0));
    transform::inverse(&mut values, known);
    values.truncate(known);
    let modulus: u128 = PRIMES.iter().map(|&p| u128::from(p)).product();
    let limbs =
        |value: u128| [0, 1, 2, 3, 4].map(|limb| (value >> (LIMB_BITS * limb)) as i64 & LIMB_MASK);
    let whole = limbs(modulus);
    let parts = PRIMES.map(|p| limbs(modulus / u128::from(p)));
    let shares = PRIMES.map(|p| (1 << 60) / i64::from(p));
    let scale = Factor::new(|_, p| {
        let divisor = (modulus / u128::from(p) % u128::from(p)) as u64 * whole_length as u64 % p;
        power_mod(divisor, p - 2, p) << 32
    });
    let mut bytes = Vec::with_capacity((values.len() + 3) * DIGIT_BYTES);
    let mut window = [0i64; 3];
    // Three more digits let the last coefficient and the sign run out.
    for value in values.into_iter().chain([u32x4::splat(0); 3]) {
        let scaled = scale.times(value);
        let [a, b, c, d] = scaled.min(scaled - P).to_array();
        let a = i64::from(a);
        let b = i64::from(b);
        let c = i64::from(c);
        let d = i64::from(d);
        let multiple =
            (a * shares[0] + b * shares[1] + c * shares[2] + d * shares[3] + (1 << 59)) >> 60;
        let limb = |at: usize| {
            a * parts[0][at] + b * parts[1][at] + c * parts[2][at] + d * parts[3][at]
                - multiple * whole[at]
        };
        let low = window[0] + limb(0);
        let high = window[1] + limb(1) + (low >> LIMB_BITS);
        window = [
            window[2] + limb(2) + (high >> LIMB_BITS),
            limb(3),
            -multiple * whole[4],
        ];
        bytes
            .extend_from_slice(&(low & LIMB_MASK | high << LIMB_BITS).to_le_bytes()[..DIGIT_BYTES]);
    }
    IBig::from_le_bytes(&bytes)
}

pub fn times(a: &IBig, b: &IBig) -> IBig {
    let Some(length) = length(a.bits(), b.bits(), SINGLE_FROM) else {
        heartbeat::count(a.bits(), b.bits());
        return a * b;
    };
    let mut values = spectrum(a, length);
    if std::ptr::eq(a, b) {
        values.iter_mut().for_each(|x| *x = pointwise(*x, *x));
    } else {
        values
            .iter_mut()
            .zip(spectrum(b, length))
            .for_each(|(x, y)| *x = pointwise(*x, y));
    }
    integer(values)
}

/// The product of many integers, multiplied in a balanced tree.
pub fn product(factors: &[IBig]) -> IBig {
    match factors {
        [] => IBig::ONE,
        [only] => only.clone(),
        _ => times(
            &product(&factors[..factors.len() / 2]),
            &product(&factors[factors.len() / 2..]),
        ),
    }
}

pub fn power(base: &IBig, exponent: usize) -> IBig {
    if base.bits() * exponent < 4 * SINGLE_FROM || exponent == 1 {
        return base.pow(exponent);
    }
    let half = power(base, exponent / 2);
    let square = times(&half, &half);
    if exponent % 2 == 1 {
        times(&square, base)
    } else {
        square
    }
}

/// A 2 × 2 matrix times each of some columns.
pub fn matrix_times<const COLUMNS: usize>(
    rows: [[&IBig; 2]; 2],
    columns: [[&IBig; 2]; COLUMNS],
) -> [[IBig; 2]; COLUMNS] {
    let longest = |entries: &[[&IBig; 2]]| {
        entries
            .as_flattened()
            .iter()
            .map(|entry| entry.bits())
            .max()
            .unwrap_or(0)
    };
    let Some(length) = length(longest(&rows), longest(&columns), MATRIX_FROM) else {
        return columns.map(|[x, y]| rows.map(|[a, b]| a * x + b * y));
    };
    let rows = rows.map(|row| row.map(|entry| spectrum(entry, length)));
    columns.map(|column| {
        let [x, y] = column.map(|entry| spectrum(entry, length));
        let dot = |[a, b]: &[Vec<u32x4>; 2]| {
            (0..length)
                .map(|at| reduced(pointwise(a[at], x[at]) + pointwise(b[at], y[at])))
                .collect()
        };
        rows.each_ref().map(|row| integer(dot(row)))
    })
}

/// a/b to within a few units: the leading half of the quotient, then the rest from what that
/// leaves. A caller that needs a proof must check the remainder.
pub fn rough_quotient(a: &IBig, b: &IBig) -> IBig {
    let quotient_bits = a.bits().saturating_sub(b.bits());
    let spare = b.bits().saturating_sub(quotient_bits + 32);
    let a = a >> spare;
    let b = b >> spare;
    if quotient_bits.min(b.bits()) <= DIVISION_FROM {
        return a / b;
    }
    let half = quotient_bits / 2;
    let high = rough_quotient(&(&a >> half), &b);
    rough_quotient(&(a - (times(&high, &b) << half)), &b) + (high << half)
}

/// ⌊a/b⌋ and what it leaves, for b > 0.
pub fn quotient_and_remainder(a: &IBig, b: &IBig) -> (IBig, IBig) {
    if a.bits().saturating_sub(b.bits()).min(b.bits()) <= DIVISION_FROM {
        heartbeat::count(a.bits().saturating_sub(b.bits()), b.bits());
        let (quotient, remainder) = a.div_rem_euclid(b);
        return (quotient, remainder.into());
    }
    let rough = rough_quotient(a, b);
    let (correction, remainder) = (a - times(&rough, b)).div_rem_euclid(b);
    (rough + correction, remainder.into())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    proptest! {
        #![proptest_config(seeded(60))]

        #[test]
        fn products_agree_with_dashu(entries in vec(signed(120_000), 6)) {
            let [a, b, c, d, x, y] = &entries[..] else { unreachable!() };
            prop_assert!(times(a, b) == a * b && times(x, x) == x * x);
            prop_assert!(matrix_times([[a, b], [c, d]], [[x, y]]) == [[a * x + b * y, c * x + d * y]]);
            let (dividend, divisor) = (a * b + x, y.magnitude() + 1u8);
            let (quotient, remainder) = quotient_and_remainder(&dividend, &divisor);
            prop_assert!(quotient == dividend.floor_div(&divisor) && quotient * divisor + remainder == dividend);
            prop_assert!(power(c, 5) == c.pow(5));
            prop_assert!(y.is_zero() || (rough_quotient(&(a * y + x), y) - a - x / y).bits() < 4);
        }
    }

    #[test]
    fn the_largest_coefficients_of_the_longest_transform_are_exact() {
        let bits = 8 * DIGIT_BYTES * LONGEST / 2;
        let full = (IBig::ONE << bits) - 1u8;
        let square = (IBig::ONE << (2 * bits)) - (IBig::ONE << (bits + 1)) + 1u8;
        assert_eq!(length(bits, bits, MATRIX_FROM), Some(LONGEST));
        assert!(
            matrix_times([[&full, &full], [&-&full, &-&full]], [[&full, &full]])
                == [[&square * 2, &square * -2]]
        );
    }
}
