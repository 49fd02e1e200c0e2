//! `check_certificate`. A verdict is made from the checker's [`Claim`], never from the file.

mod caution;
mod result;
mod statement;

pub use result::{CertificateStatement, CheckedClaim, Claimed, Verdict};

use crate::interface::argument::Argument;
use crate::interface::export::plain;
use crate::interface::export::status::{PAPER, PRIMES_PAPER};
use crate::interface::prose::superscript;
use crate::theorems::certificate::checker::claim::{Claim, Subject};
use crate::theorems::certificate::checker::{self, Applied, CheckStep, Failure, Findings, Source};
use crate::theorems::certificate::{convert, decode::decode, vouch};
use crate::{Number, Progress, Result, Status, continued_fraction, limits};
use caution::caution;
use serde_json::Value;
use statement::{is_assumed, statement};

/// Checks a certificate file, in UTF-8 or UTF-16, and perhaps in a Markdown fence. A file that is
/// unreadable or false gives a verdict, not an error: the only error is cancellation.
///
/// ```
/// let verdict = thue_explorer::check_certificate(b"{\"format\": ", &thue_explorer::Unwatched)?;
/// assert!(!verdict.valid && verdict.reason.unwrap().contains("cut short"));
/// # Ok::<(), thue_explorer::Error>(())
/// ```
pub fn check_certificate(file: &[u8], progress: &dyn Progress) -> Result<Verdict> {
    match decode(file) {
        Ok(certificate) => check_json(&certificate, progress),
        Err(reason) => Ok(unreadable(reason)),
    }
}

/// Checks a certificate, or its JSON text.
pub fn check_value(certificate: &Value, progress: &dyn Progress) -> Result<Verdict> {
    match certificate {
        Value::String(text) => check_certificate(text.as_bytes(), progress),
        object => check_json(object, progress),
    }
}

fn check_json(given: &Value, progress: &dyn Progress) -> Result<Verdict> {
    // Of a whole result of `sharpen`, only the certificate is read, and the verdict states its claim.
    let is_result = given["format"].is_null() && given["certificate"].is_object();
    let certificate = if is_result {
        &given["certificate"]
    } else {
        given
    };
    let claim = match checker::read(certificate) {
        Ok(claim) => claim,
        Err(reason) => return Ok(unreadable(reason)),
    };
    match judged(&claim, progress)? {
        Ok(found) => valid(&claim, found, progress),
        Err(failure) => rejected(&claim, failure, progress),
    }
}

/// The outer error is a cancellation.
fn judged(
    claim: &Claim,
    progress: &dyn Progress,
) -> Result<std::result::Result<Findings, Failure>> {
    let cancellation = std::cell::OnceCell::new();
    let watch = |done: f64| {
        progress
            .step("Checking", (done * 100.0) as usize, 100)
            .map_err(|error| cancellation.set(error))
            .is_ok()
    };
    let outcome = checker::check(claim, &watch);
    if let Some(error) = cancellation.into_inner() {
        return Err(error);
    }
    if let Ok(found) = &outcome
        && let Some(applied) = &found.applied
        && let Some(reason) = vouch::fault_in_constants(applied, progress)?
    {
        return Ok(Err(Failure {
            step: CheckStep::Constants,
            reason,
            index: None,
        }));
    }
    Ok(outcome)
}

fn valid(claim: &Claim, found: Findings, progress: &dyn Progress) -> Result<Verdict> {
    Ok(Verdict {
        valid: true,
        status: Some(match is_assumed(&claim.subject) {
            true => Status::Assumed,
            false => Status::Explicit,
        }),
        trusts: Some(trusts(found.applied.as_ref())),
        claim: Some(CheckedClaim {
            number: as_input(&claim.subject),
            constants: claim.subject.written_constants(),
            exponent: claim.exponent.to_string(),
            constant: claim.constant.to_string(),
            ceiling: claim.ceiling.to_string(),
            kappa: found.kappa,
            log10c: found.log10_c,
            quotients: claim.quotients.len(),
            statement: statement(claim),
            caution: caution(claim, progress)?,
        }),
        ..Verdict::default()
    })
}

fn unreadable(reason: String) -> Verdict {
    Verdict {
        reason: Some(reason),
        step: Some(CheckStep::Reading),
        ..Verdict::default()
    }
}

fn rejected(claim: &Claim, mut failure: Failure, progress: &dyn Progress) -> Result<Verdict> {
    if failure.step == CheckStep::Quotients
        && let Some(index) = first_wrong_quotient(claim, progress)?
    {
        failure.index = Some(index);
        failure.reason = format!(
            "The quotients are not those of this number: quotient {index} is the first that differs."
        );
    }
    Ok(Verdict {
        reason: Some(failure.reason),
        step: Some(failure.step),
        index: failure.index,
        claimed: Some(Claimed {
            number: as_input(&claim.subject),
            exponent: claim.exponent.to_string(),
            constant: claim.constant.to_string(),
            statement: statement(claim),
        }),
        ..Verdict::default()
    })
}

/// The first quotient that differs from the prover's own expansion. This only explains a rejection,
/// so there is none for a number that the prover refuses.
fn first_wrong_quotient(claim: &Claim, progress: &dyn Progress) -> Result<Option<usize>> {
    let Ok(number) = Number::read("number", &as_input(&claim.subject)) else {
        return Ok(None);
    };
    let most = claim.quotients.len().min(limits::QUOTIENTS);
    let mut count = 0;
    while count < most {
        count = (count * 8).max(1000).min(most);
        let own = match continued_fraction(&number, count - 1, progress) {
            Err(error) if error.is_cancellation() => return Err(error),
            Err(_) => break,
            Ok(fraction) => fraction.quotients,
        };
        let mut pairs = own.iter().zip(&claim.quotients);
        if let Some(index) = pairs.position(|(own, given)| own.0 != convert::integer(given)) {
            return Ok(Some(index));
        }
    }
    Ok(None)
}

fn trusts(applied: Option<&Applied>) -> String {
    let Some(Applied {
        theorem,
        constants,
        order: (m, n),
        ..
    }) = applied
    else {
        return "Nothing, as the measure is Liouville's. No code is shared with the prover.".into();
    };
    let theorem = format!(
        "Theorem {theorem} of {PAPER}, which the manual proves in docs/theorems.md from the constants at m = {m} only"
    );
    let values = format!(
        "𝒞({m},{n}) = {} and log 𝒟({m},{n}) = {}",
        with_power_of_ten(&constants.c.to_string()),
        constants.log_d
    );
    let whose = match constants.source {
        Source::Lemma3 => ", which are Lemma 3's,",
        _ => "",
    };
    match constants.source {
        Source::Assumed => format!(
            "{theorem}, with {values}, which the certificate assumes. The prover's own code tried to refute them and failed. The rest of the check shares no code with the prover."
        ),
        _ => format!(
            "{theorem}, and one bound on ψ from {PRIMES_PAPER}. From that bound {values}{whose} were proved afresh, by the prover's own code. The rest of the check shares no code with the prover."
        ),
    }
}

/// `1.73e17` as 1.73 × 10¹⁷. Other text is unchanged.
fn with_power_of_ten(numeral: &str) -> String {
    match numeral.split_once('e') {
        Some((mantissa, power)) => format!("{mantissa} × 10{}", superscript(power)),
        None => numeral.into(),
    }
}

/// The number in a form that every function takes. One of kind `algebraic` is typed out, and keeps
/// its keys. If it is valid, its polynomial is strictly monotonic on the closed interval, so the
/// text names one root even where the polynomial is reducible.
fn as_input(subject: &Subject) -> Value {
    let mut input = subject.written_number();
    if let Subject::Carried(alpha, _) | Subject::Liouville(alpha) = subject {
        let polynomial = plain::polynomial(&convert::polynomial(&alpha.polynomial));
        let [lo, hi] = &alpha.between;
        input["kind"] = "typed".into();
        input["text"] = format!("RootOf({polynomial}, {lo} .. {hi})").into();
    }
    input
}
