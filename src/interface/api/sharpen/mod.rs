//! `sharpen`.

mod liouville;
mod result;

pub use result::{ClosedForm, Sharpening};

use super::fraction::records;
use super::measure::report;
use super::number::Number;
use super::sharpening_plan::SharpeningPlan;
use super::values::{Fraction, Int};
use crate::interface::export::gp;
use crate::interface::export::latex::{self, SharpeningProof};
use crate::interface::export::tex::{self, Style};
use crate::numbers::fraction::Growth;
use crate::numbers::interval::decimal::exact_text;
use crate::prelude::*;
use crate::theorems::certificate::Certificate;
use crate::theorems::hypergeometric::constants::Constants;
use crate::theorems::measure::{Subject, liouville::Attainment};
use crate::{Progress, Result, error::require_in_reach};
use liouville::at_liouvilles_exponent;

/// The best constant c* with |α − p/q| ≥ c*/|q|^exponent, for an exponent above κ + 1. An exponent
/// out of reach is refused, with the smallest reachable one as the error's suggestion.
///
/// With no `constants` it uses Lemma 3's if they reach the exponent, and otherwise proves those
/// that need the shortest continued fraction. For a typed number Liouville's bound is among the
/// choices.
///
/// It also takes Liouville's own exponent, the degree. Where no theorem reaches that, a quadratic
/// irrational gets c* in closed form, and any other number gets c* or a constant near 1/|f′(α)|,
/// for f its minimal polynomial. [`Sharpening::attainment`] says which.
///
/// ```
/// use thue_explorer::{Number, Unwatched, check_certificate, parse_real, sharpen};
/// let number = Number::Root { n: 7, t: (-19).into(), z: 19.into() };
/// let found = sharpen(&number, &parse_real("exponent", "4.6")?, None, &Unwatched)?;
/// assert_eq!(found.rounded_down, "0.0975840");
/// assert!(check_certificate(&serde_json::to_vec(&found.certificate).unwrap(), &Unwatched)?.valid);
/// # Ok::<(), thue_explorer::Error>(())
/// ```
pub fn sharpen(
    number: &Number,
    exponent: &RBig,
    constants: Option<&Constants>,
    progress: &dyn Progress,
) -> Result<Sharpening> {
    require_in_reach!(
        *exponent <= RBig::from(1_000_000),
        "exponent",
        "The exponent must be at most 1,000,000."
    );
    let (claim, mut sharpener) =
        SharpeningPlan::new(number, constants, progress)?.claim_for(exponent, progress)?;
    if let Subject::Liouville(target) = &claim.subject
        && *exponent == RBig::from(target.value.degree())
    {
        return at_liouvilles_exponent(number, &claim, target, sharpener.expansion, progress);
    }
    let result = sharpener.sharpen(&claim.subject, &claim.bound, exponent, progress)?;
    let attained = sharpener.expansion.convergent(result.index);
    let quotients = &sharpener.expansion.quotients[..=result.last];
    let largest = records(quotients)
        .pop()
        .expect("a proof has many quotients");
    let proof = SharpeningProof {
        claim: &claim,
        exponent,
        result: &result,
        attained: &attained,
        largest: (largest.index, &largest.value),
    };
    let mut growth = Growth::new();
    quotients[1..]
        .iter()
        .for_each(|quotient| _ = growth.push(quotient));
    let measure = report(&claim, number.clone())?;
    Ok(Sharpening {
        constant: result.constant.clone(),
        attainment: Attainment::Attained,
        closed_form: None,
        ceiling: result.bounds.1.plain(),
        sharpness: proof.sharpness(Style::Short),
        exponent: exact_text(exponent),
        rounded_down: result.bounds.0.plain(),
        last_index: result.last,
        reach_digits: result.log10_reach.approximate() as usize + 1,
        lead: latex::lead(&claim, "all integers $p$ and $q\\neq 0$"),
        inequality: tex::distance(&measure.statement.symbol, &proof.bound()),
        caution: claim.caution_at(exponent),
        steps: proof.steps(Style::Short, latex::ON_SCREEN),
        certificate: Certificate::new(
            &claim.subject,
            &claim.basis,
            exponent,
            &result.bounds,
            (&attained.p, &attained.q),
            quotients,
        ),
        latex: proof.passage(),
        gp: gp::sharpening(&proof, (growth.ln_q() / std::f64::consts::LN_10) as usize),
        attained_at: Fraction {
            p: Int(attained.p.clone()),
            q: Int(attained.q.clone()),
        },
        largest: largest.clone(),
        measure,
    })
}
