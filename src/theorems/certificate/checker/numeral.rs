//! A rational with the form in which it is written, so that 0.0975840 is not shown as 6099/62500.

use super::exact::Fraction;
use super::long::from_digits;
use crate::limits;
use num_bigint::BigInt;
use num_traits::Signed;
use std::fmt;

/// Twice what the prover allows itself, so that rounding in its estimates never locks a certificate
/// out.
pub const DIGITS: usize = 2 * limits::CERTIFICATE_DIGITS;

pub fn parse_integer(text: &str) -> Option<BigInt> {
    let digits = text.strip_prefix('-').unwrap_or(text);
    (digits.len() <= limits::REACH_DIGITS && digits.bytes().all(|byte| byte.is_ascii_digit()))
        .then(|| from_digits(digits))?
        .map(|size| if digits == text { size } else { -size })
}

/// Its value and its text both come from the same integers. What the file had is not kept.
#[derive(Clone)]
pub struct Numeral {
    value: Fraction,
    form: Form,
}

#[derive(Clone)]
enum Form {
    Ratio,
    /// digits·10^(power − places).
    Decimal {
        digits: BigInt,
        places: usize,
        power: Option<i32>,
    },
}

impl Numeral {
    /// `23/5`, `4.6` or `4.6e-3`.
    pub fn parse(text: &str) -> Option<Numeral> {
        if let Some((p, q)) = text.split_once('/') {
            let value = parse_integer(p).zip(parse_integer(q).filter(BigInt::is_positive))?;
            let form = Form::Ratio;
            return Some(Numeral { value, form });
        }
        let (mantissa, power) = match text.split_once(['e', 'E']) {
            Some((mantissa, power)) => (mantissa, Some(power.parse::<i32>().ok()?)),
            None => (text, None),
        };
        let (whole, decimals) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let places = decimals.len();
        let shift = power.map_or(0, i64::from) - places as i64;
        if decimals.starts_with('-') || shift.abs() > DIGITS as i64 {
            return None;
        }
        let digits = parse_integer(&format!("{whole}{decimals}"))?;
        let ten_to = |power: i64| BigInt::from(10).pow(power.max(0) as u32);
        Some(Numeral {
            value: (&digits * ten_to(shift), ten_to(-shift)),
            form: Form::Decimal {
                digits,
                places,
                power,
            },
        })
    }

    pub fn value(&self) -> &Fraction {
        &self.value
    }
}

impl fmt::Display for Numeral {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Form::Decimal {
            digits,
            places,
            power,
        } = &self.form
        else {
            return write!(out, "{}/{}", self.value.0, self.value.1);
        };
        let size = digits.magnitude().to_string();
        let padded = "0".repeat((places + 1).saturating_sub(size.len())) + &size;
        let (whole, decimals) = padded.split_at(padded.len() - places);
        let sign = if digits.is_negative() { "-" } else { "" };
        let point = if decimals.is_empty() { "" } else { "." };
        write!(out, "{sign}{whole}{point}{decimals}")?;
        power.map_or(Ok(()), |power| write!(out, "e{power}"))
    }
}
