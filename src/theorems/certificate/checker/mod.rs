//! The certificate checker. It computes with num-bigint and uses nothing of the prover's but the
//! limits and the heartbeat.
//!
//! It trusts Theorems 1 and 2, leaves the constants to [`vouch`](super::vouch), and proves the
//! rest:
//!
//! 1. α lies between the last convergent p_N/q_N and its mediant with the one before, so the
//!    quotients are α's own.
//! 2. A theorem, perhaps carried over, or Liouville's argument gives |α − p/q| > 1/(c·q^(κ+1)),
//!    which implies the claim for q ≥ q_N. At Liouville's own exponent, [`late`] does that.
//! 3. The claim holds at each earlier convergent, and so, convergents being best approximations,
//!    for all q < q_N.
//! 4. The claim with the ceiling in place of the constant fails at `attainedAt`.
//!
//! Only [`read()`] sees the JSON. The proof and the verdict both come from the [`Claim`] that it
//! gives.

pub mod claim;
mod convergents;
mod enclosure;
mod exact;
mod fields;
mod fixed;
mod late;
mod long;
mod numeral;
mod polynomial;
mod read;
mod read_route;
mod reason;
mod route;
mod theorem;
mod write;

pub use claim::Source;
pub use numeral::Numeral;
pub use theorem::Applied;

use claim::{Algebraic, Claim, Subject};
use convergents::{cylinder, first_doubt};
use exact::Fraction;
use fixed::{Fixed, ln};
use long::multiplied;
use num_bigint::BigInt;
use num_traits::Signed;
use reason::{GoOn, ensure};
use serde_json::Value;

/// What the checker found out on the way to accepting a certificate.
pub struct Findings {
    /// `None` for Liouville's bound.
    pub applied: Option<Applied>,
    /// Upper bounds, to six decimals.
    pub kappa: String,
    pub log10_c: String,
}

/// The part of a certificate's proof at which it fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum CheckStep {
    /// Reading the file.
    Reading,
    /// That the quotients are the number's own.
    Quotients,
    /// That the number has a measure with κ + 1 below the exponent.
    Measure,
    /// That the inequality holds at each convergent.
    Convergents,
    /// That the quotients reach to where the measure takes over.
    Reach,
    /// That the inequality fails with the ceiling.
    Ceiling,
    /// That 𝒞 and 𝒟 are valid.
    Constants,
}

pub struct Failure {
    pub step: CheckStep,
    pub reason: String,
    /// Of the convergent or quotient at fault.
    pub index: Option<usize>,
}

fn at(step: CheckStep, index: Option<usize>) -> impl Fn(String) -> Failure {
    move |reason| Failure {
        step,
        reason,
        index,
    }
}

/// Steps 1 and 2.
fn measure(claim: &Claim, ends: &[Fraction; 2], go_on: GoOn) -> Result<theorem::Measure, Failure> {
    let [of_quotients, of_measure] =
        [CheckStep::Quotients, CheckStep::Measure].map(|step| at(step, None));
    match &claim.subject {
        Subject::Direct(base) => {
            let ln_gap = enclosure::holds_alpha(&base.applied.definition(), ends, go_on)
                .map_err(of_quotients)?;
            theorem::measure(&base.applied, &base.constants, &ln_gap)
        }
        Subject::Carried(alpha, base) => {
            route::holds_root(alpha, ends, go_on).map_err(of_quotients)?;
            route::carried(
                alpha,
                &base.applied,
                &base.constants,
                cylinder(enough_for_steps(claim)),
                go_on,
            )
        }
        Subject::Liouville(alpha) => {
            route::holds_root(alpha, ends, go_on).map_err(of_quotients)?;
            route::liouville(alpha, ends)
        }
    }
    .map_err(of_measure)
}

fn doubted((k, is_false): (usize, bool)) -> Failure {
    let verdict = if is_false { "false" } else { "not proved" };
    at(CheckStep::Convergents, Some(k))(format!(
        "The inequality is {verdict} at convergent {k}: the constant is too large."
    ))
}

/// That the measure takes over by the denominator `last_q`, and step 3.
fn above_the_measure(
    claim: &Claim,
    kappa: &Fixed,
    ln_c: &Fixed,
    last_q: &BigInt,
) -> Result<(), Failure> {
    let exponent = Fixed::ratio(claim.exponent.value());
    let ln_constant = Fixed::ln_ratio(claim.constant.value());
    let excess = exponent.minus(kappa).minus(&Fixed::whole(1));
    let is_above = excess.is_positive() && exponent.minus(&Fixed::whole(2)).is_positive();
    ensure(is_above, "The exponent is not above κ + 1.").map_err(at(CheckStep::Measure, None))?;
    let far_enough = excess
        .times(&ln(last_q))
        .minus(ln_c)
        .minus(&ln_constant)
        .is_positive();
    let last = claim.quotients.len() - 1;
    // A false constant also calls for more quotients, and is the fault to name.
    let doubt = first_doubt(&claim.quotients, last, &exponent, &ln_constant);
    if let Some(doubt) = doubt.filter(|(_, is_false)| far_enough || *is_false) {
        return Err(doubted(doubt));
    }
    ensure(
        far_enough,
        "There are too few quotients: they end before the theorem takes over.",
    )
    .map_err(at(CheckStep::Reach, Some(last)))
}

fn is_the_degree(exponent: &Numeral, alpha: &Algebraic) -> bool {
    let (above, below) = exponent.value();
    *above == below * (alpha.polynomial.len() - 1)
}

/// The same where the exponent is the degree of α's polynomial, so that no measure is to spare.
fn at_the_degree(claim: &Claim, alpha: &Algebraic, go_on: GoOn) -> Result<(), Failure> {
    let constant = claim.constant.value();
    let exponent = Fixed::ratio(claim.exponent.value());
    let count = late::first_late(&claim.quotients);
    let ln_constant = Fixed::ln_ratio(constant);
    if let Some(doubt) = first_doubt(&claim.quotients, count, &exponent, &ln_constant) {
        return Err(doubted(doubt));
    }
    late::hold(&alpha.polynomial, &claim.quotients, constant, go_on)
        .map_err(at(CheckStep::Reach, Some(claim.quotients.len() - 1)))
}

/// The error says why the certificate cannot be read.
pub fn read(certificate: &Value) -> Result<Claim, String> {
    read::claim(certificate)
}

/// `watch` hears the share of the work that is done, and returns `false` to stop it.
pub fn check(claim: &Claim, watch: &dyn Fn(f64) -> bool) -> Result<Findings, Failure> {
    let go_on = |done: f64| ensure(watch(done), "The check was cancelled.");
    go_on(0.0).map_err(at(CheckStep::Reading, None))?;
    let ends = cylinder(&claim.quotients);
    let theorem::Measure {
        kappa,
        ln_c,
        applied,
    } = measure(claim, &ends, &go_on)?;

    let exponent = Fixed::ratio(claim.exponent.value());
    match &claim.subject {
        Subject::Liouville(alpha) if is_the_degree(&claim.exponent, alpha) => {
            at_the_degree(claim, alpha, &go_on)?
        }
        _ => above_the_measure(claim, &kappa, &ln_c, &ends[0].1)?,
    }

    let (p, q) = &claim.attained_at;
    let below_ceiling = |(end_p, end_q): &Fraction| {
        let above = multiplied(end_p, q) - multiplied(p, end_q);
        let distance = (above.abs() + 1, multiplied(end_q, q));
        Fixed::ln_ratio(claim.ceiling.value())
            .minus(&exponent.times(&ln(q)))
            .minus(&Fixed::ln_ratio(&distance))
            .is_positive()
    };
    ensure(
        ends.iter().all(below_ceiling),
        "The fraction attainedAt does not come below the ceiling.",
    )
    .map_err(at(CheckStep::Ceiling, None))?;
    Ok(Findings {
        applied,
        kappa: kappa.rounded_up(),
        log10_c: ln_c.over(&ln(&10.into())).rounded_up(),
    })
}

/// The first quotients, which enclose α more closely than any number in the certificate could call
/// for. Following all of them back through the steps would only be slower.
fn enough_for_steps(claim: &Claim) -> &[BigInt] {
    let quotients = &claim.quotients;
    let wanted = 64 * claim.subject.written_number().to_string().len() as u64;
    let mut bits = 0;
    let count = quotients.iter().position(|quotient| {
        bits += quotient.bits();
        bits > wanted
    });
    &quotients[..count.map_or(quotients.len(), |last| last + 1)]
}
