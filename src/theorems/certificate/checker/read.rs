//! Reading a certificate's JSON into exact numbers, with every size bounded.

use super::claim::{Base, Claim, Constants, Given, Number, Quadratic, Radical, Source, Subject};
use super::fields::{TOO_LARGE, field, integer, natural, pair, positive, within_limit};
use super::numeral::parse_integer;
use super::read_route;
use super::reason::{Checked, ensure};
use super::theorem::check_eta;
use crate::limits;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed};
use serde_json::Value;

/// The last is new in version 2, and is no base.
const KINDS: [&str; 5] = ["root", "quadratic", "radical", "nthRoot", "algebraic"];

/// (m, n), with m = 1 for the kinds that have none.
fn order(object: &Value, has_m: bool) -> Checked<(u32, u32)> {
    let n = field(&object["n"], "n", "from 3 to 200", |text| {
        text.parse()
            .ok()
            .filter(|n| (3..=limits::N as u32).contains(n))
    })?;
    let m = |text: &str| text.parse().ok().filter(|m: &u32| *m < n && m.gcd(&n) == 1);
    Ok((
        if has_m {
            field(&object["m"], "m", "below n and coprime to it", m)?
        } else {
            1
        },
        n,
    ))
}

/// The kind of the object that has this name, which must be one of `kinds`.
fn kind(object: &Value, name: &str, kinds: &[&'static str]) -> Checked<&'static str> {
    let written = object["kind"].as_str().unwrap_or_default();
    let mut alike = kinds.iter();
    match alike.find(|kind| kind.eq_ignore_ascii_case(written)) {
        Some(kind) if *kind == written => Ok(kind),
        Some(kind) => Err(format!(
            "The “kind” of “{name}” is “{written}”. Kinds keep their case: write “{kind}”."
        )),
        None if !object.is_object() => Err(format!("“{name}” is missing or is not an object.")),
        None => Err(format!(
            "The “kind” of “{name}” is missing or is not one that it may have: {}.",
            kinds.join(", ")
        )),
    }
}

fn radical(object: &Value, has_m: bool) -> Checked<Radical> {
    let (m, n) = order(object, has_m)?;
    Ok(Radical {
        m,
        n,
        ratio: (natural(object, "a")?, natural(object, "b")?),
    })
}

fn given(object: &Value) -> Checked<Given> {
    // The kind of a `number` has been checked.
    Ok(match kind(object, "base", &KINDS[..4])? {
        "root" => {
            let (_, n) = order(object, false)?;
            let t = integer(object, "t")?;
            let z = integer(object, "z")?;
            ensure(t.is_negative(), "t is not negative.")?;
            within_limit(z.bits().max(t.bits() / 2), n)?;
            Given::Root { n, t, z }
        }
        "quadratic" => {
            let (m, n) = order(object, true)?;
            let t = integer(object, "t")?;
            let minus = field(&object["sign"], "sign", "+ or -", |sign| {
                ["+", "-"].contains(&sign).then(|| sign == "-")
            })?;
            Given::Other(Number::Quadratic(Quadratic {
                m,
                n,
                t,
                eta: pair(object, "eta")?,
                beta: pair(object, "beta")?,
                gamma: pair(object, "gamma")?,
                minus,
            }))
        }
        "radical" => Given::Other(Number::Radical(radical(object, true)?)),
        _ => {
            let root = radical(object, false)?;
            kind(&object["base"], "base", &["radical"])?;
            let base = radical(&object["base"], true)?;
            let scale = (natural(object, "u")?, natural(object, "v")?);
            within_limit(scale.0.bits().max(scale.1.bits()), root.n)?;
            within_limit(
                base.ratio.0.bits().max(base.ratio.1.bits()),
                base.m * root.n.div_ceil(base.n),
            )?;
            let inverted = object["inverted"]
                .as_bool()
                .ok_or("“inverted” is missing or is not true or false.")?;
            Given::Other(Number::Scaled {
                root,
                base,
                scale,
                inverted,
            })
        }
    })
}

fn quotients(certificate: &Value) -> Checked<Vec<BigInt>> {
    let text = certificate["quotients"]
        .as_str()
        .ok_or("“quotients” is missing or is not text.")?;
    let mut quotients = Vec::new();
    let mut bits = 0;
    for word in text.split_whitespace() {
        let quotient =
            parse_integer(word).filter(|quotient| quotients.is_empty() || quotient.is_positive());
        let quotient = quotient
            .ok_or_else(|| format!("Quotient {} is not a positive integer.", quotients.len()))?;
        bits += quotient.bits();
        ensure(
            bits <= 2 * limits::bits(limits::REACH_DIGITS) as u64
                && quotients.len() < 2 * limits::QUOTIENTS,
            TOO_LARGE,
        )?;
        quotients.push(quotient);
    }
    ensure(!quotients.is_empty(), "There are no quotients.")?;
    Ok(quotients)
}

fn base(object: &Value, constants: &Value, is_first_version: bool) -> Checked<Base> {
    let source = |status: &str| match status {
        "explicit" => Some(Source::Lemma3),
        "proved" if !is_first_version => Some(Source::Proved),
        "assumed" => Some(Source::Assumed),
        _ => None,
    };
    let source = field(
        &constants["status"],
        "status",
        "explicit, assumed or, from version 2, proved",
        source,
    )?;
    let given = given(object)?;
    let number = given.number();
    match (&number, source) {
        (Number::Quadratic(Quadratic { t, eta, .. }), _) => check_eta(t, eta)?,
        (Number::Radical(Radical { m, ratio, .. }), Source::Proved) => {
            within_limit(ratio.0.bits().max(ratio.1.bits()), *m)?
        }
        _ => {}
    }
    Ok(Base {
        given,
        applied: match source {
            Source::Proved => number.below_half()?,
            _ => number,
        },
        constants: Constants {
            c: positive(constants, "C")?,
            log_d: positive(constants, "logD")?,
            source,
        },
    })
}

fn subject(object: &Value, constants: &Value, is_first_version: bool) -> Checked<Subject> {
    if kind(object, "number", &KINDS)? != "algebraic" {
        let base = base(object, constants, is_first_version)?;
        return Ok(Subject::Direct(base.into()));
    }
    ensure(
        !is_first_version,
        "A number of kind algebraic needs “version” 2.",
    )?;
    if object["base"].is_null() {
        ensure(
            constants["status"] == "none",
            "A number with no base has Liouville's bound, and constants of status none.",
        )?;
        let alpha = read_route::algebraic(object, None)?;
        return Ok(Subject::Liouville(alpha.into()));
    }
    let base = base(&object["base"], constants, is_first_version)?;
    let alpha = read_route::algebraic(object, Some(&base.applied.definition()))?;
    Ok(Subject::Carried(alpha.into(), base.into()))
}

pub fn claim(certificate: &Value) -> Checked<Claim> {
    if certificate["format"] != "thue-explorer-certificate" {
        let cause = match certificate {
            Value::Array(_) => "it is a list. Give one certificate at a time.",
            Value::String(_) => {
                "it is one JSON string, as text that was encoded twice is. Give the object itself."
            }
            _ => {
                "its “format” is missing or is not “thue-explorer-certificate”. Only sharpening a measure makes one."
            }
        };
        return Err(format!("This is not a thue-explorer certificate: {cause}"));
    }
    let version = natural(certificate, "version")?;
    ensure(
        version <= 2.into(),
        "This certificate is in a newer version of the format than 2. Open it in a newer thue-explorer.",
    )?;
    let subject = subject(
        &certificate["number"],
        &certificate["constants"],
        version.is_one(),
    )?;
    let attained = &certificate["attainedAt"];
    let exponent = positive(certificate, "exponent")?;
    let (above, below) = exponent.value();
    ensure(
        above.bits().max(below.bits()) <= 8 * limits::bits(limits::REAL_DIGITS) as u64,
        TOO_LARGE,
    )?;
    Ok(Claim {
        subject,
        exponent,
        constant: positive(certificate, "constant")?,
        ceiling: positive(certificate, "ceiling")?,
        attained_at: (integer(attained, "p")?, natural(attained, "q")?),
        quotients: quotients(certificate)?,
    })
}
