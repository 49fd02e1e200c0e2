//! The trial of the inequality that defines 𝒞 and 𝒟.

use crate::interface::api::denominator::checked;
use crate::interface::api::values::real;
use crate::interface::export::tex;
use crate::numbers::interval::decimal::Real;
use crate::prelude::*;
use crate::theorems::hypergeometric::audit::Audit;
use crate::theorems::hypergeometric::constants::{Basis, Constants};
use crate::theorems::hypergeometric::limit::chudnovsky_limit;
use crate::theorems::hypergeometric::limit::is_below_limit;
use crate::theorems::hypergeometric::pair::ConstantPair;
use crate::{Progress, Result, limits};

#[derive(serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct ConstantsTrial {
    /// For r = 0, 1, …: the logarithm of the inequality's left side times 𝒩^r, as a double.
    ln_growth: Vec<f64>,
    limit: Real,
    /// The constants on trial: the user's, or else Lemma 3's as printed, which are for m < n/2.
    /// With neither, 𝒟 is Chudnovsky's limit.
    tried: Option<TriedConstants>,
    /// The r that needs the largest 𝒞, and that 𝒞.
    worst_r: usize,
    worst_need: Real,
    first_failure: Option<usize>,
}

#[derive(serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct TriedConstants {
    supplied: bool,
    /// Whether results elsewhere rest on them for this m.
    in_use: bool,
    /// Whether log 𝒟 is below Chudnovsky's limit, which refutes them whatever the trial finds.
    below_limit: bool,
    tex: String,
    ln_c: f64,
    log_d: f64,
}

pub fn constants_trial(
    m: usize,
    n: usize,
    d: &IBig,
    last: usize,
    constants: Option<&Constants>,
    progress: &dyn Progress,
) -> Result<ConstantsTrial> {
    let order = checked(m, n, d)?;
    limits::within("upTo", last, 1, limits::R)?;
    let supplied = constants.and_then(Constants::supplied);
    let basis = supplied
        .cloned()
        .or(ConstantPair::printed(n).filter(|_| order == order.below_half()))
        .map_or(Basis::Asymptotic(n), Basis::Assumed);
    let mut audit = Audit::new(order, d, last, progress)?;
    let below_limit = basis
        .constants()
        .map_or(Ok(false), |given| is_below_limit(n, &given.log_d))?;
    let tried = basis.constants().map(|given| TriedConstants {
        supplied: supplied.is_some(),
        below_limit,
        in_use: supplied.is_some() || ConstantPair::lemma_3(order).is_some(),
        tex: tex::constants(order, given).join(",\\ "),
        ln_c: Bits::START.ratio(&given.c).ln_approximate(),
        log_d: basis.log_d(Bits::START).approximate(),
    });
    let limit = real(|bits| chudnovsky_limit(n, bits))?;
    let (worst_r, worst_need) = audit.worst(&basis)?;
    let first_failure = audit.first_failure(&basis)?;
    Ok(ConstantsTrial {
        ln_growth: audit.ln_growth,
        limit,
        tried,
        worst_r,
        worst_need,
        first_failure,
    })
}
