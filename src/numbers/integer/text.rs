//! Decimal digits. A long integer is halved by a power of ten, with divisions that cost a few long
//! products.

use super::basic::{Integer, int};
use super::long_product::{quotient_and_remainder, times};
use dashu_int::IBig;

/// dashu writes pieces of this many digits.
const PIECE_DIGITS: usize = 4096;

/// The digits of |value|.
pub fn digits(value: &IBig) -> String {
    crate::heartbeat::count(value.bits(), value.bits());
    // dashu's general formatter is slow to start, and nearly all of a million quotients are short.
    if let Ok(small) = u32::try_from(value) {
        return itoa::Buffer::new().format(small).into();
    }
    if value.bits() < 16 * PIECE_DIGITS {
        return value.magnitude().to_string();
    }
    let mut powers = vec![int(10).pow(PIECE_DIGITS)];
    while let Some(last) = powers
        .last()
        .filter(|last| 2 * (last.bits() - 1) < value.bits())
    {
        powers.push(times(last, last));
    }
    let mut text = String::new();
    write_padded(value.magnitude(), &powers, &mut text);
    text.trim_start_matches('0').into()
}

/// Appends `PIECE_DIGITS`·2^(number of powers) digits, for a value below the square of the last
/// power.
fn write_padded(value: IBig, powers: &[IBig], text: &mut String) {
    match powers.split_last() {
        Some((power, smaller)) => {
            let (high, low) = quotient_and_remainder(&value, power);
            write_padded(high, smaller, text);
            write_padded(low, smaller, text);
        }
        None => *text += &format!("{:0>PIECE_DIGITS$}", value.to_string()),
    }
}

/// The integers with a space between each two.
pub fn spaced<'a>(values: impl IntoIterator<Item = &'a IBig>) -> String {
    let mut text = String::new();
    for value in values {
        match u32::try_from(value) {
            Ok(small) => text += itoa::Buffer::new().format(small),
            Err(_) => text.extend([if value.sgn() < 0 { "-" } else { "" }, &digits(value)]),
        }
        text.push(' ');
    }
    text.pop();
    text
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::heartbeat::beats_in;
    use crate::testing::*;

    proptest! {
        #![proptest_config(seeded(30))]

        #[test]
        fn digits_agree_with_dashu(value in signed(300_000), zeros in 0usize..70_000, nudge in -1i32..2) {
            let round = int(10).pow(zeros) + nudge;
            let expected = format!("{value} {round}");
            prop_assert!(spaced([&value, &round]) == expected);
        }
    }

    #[test]
    fn writing_a_long_integer_has_a_heartbeat() {
        assert!(beats_in(|| digits(&(int(1) << 1_000_000))) > 10);
    }

    #[test]
    fn writing_many_short_integers_has_a_heartbeat() {
        assert!(beats_in(|| (0..100_000).for_each(|value| _ = digits(&int(value)))) > 10);
    }
}
