//! `denominator`, and the trial of the inequality that defines 𝒞 and 𝒟.

use super::{Int, real};
use crate::arith::{decimal::Real, prelude::*};
use crate::export::gp;
use crate::export::tex::{self, Style};
use crate::hypergeometric::constants::{Basis, Constants, Gain, chudnovsky_limit};
use crate::hypergeometric::denominators::{Ledger, lemma_6_divisor};
use crate::hypergeometric::{Order, audit::audit, series::coefficient};
use crate::{Progress, Result, error::require, limits};

/// The terms of X that are written before the dots.
const LEADING_TERMS: usize = 5;

/// The denominator of X_{m,n,r}, and what can be cancelled from it at 1 − √d·x.
#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Denominator {
    /// D_{m,n,r}.
    pub value: Int,
    /// The largest N_{d,m,n,r}.
    pub numerator: Int,
    /// The divisor of N that Lemma 6 gives.
    pub lemma6_divisor: Int,
    /// 𝒩_{d,n} in TeX.
    pub gain: String,
    /// X_{m,n,r} in TeX, with its middle terms left out when it is long.
    pub polynomial: String,
    /// D and N, for a paper.
    pub latex: String,
    /// A PARI/GP script that recomputes D from the coefficients.
    pub gp: String,
}

fn checked(m: usize, n: usize, d: &IBig) -> Result<Order> {
    let order = Order::new(m, n)?;
    require!(!d.is_zero(), "d", "d must be an integer other than 0.");
    Ok(order)
}

/// D_{m,n,r}, with N_{d,m,n,r} for a d other than 0. Its cost is nearly linear in r·n.
///
/// ```
/// assert_eq!(thue_explorer::denominator(1, 4, 10, &1.into())?.value.to_string(), "853461");
/// # Ok::<(), thue_explorer::Error>(())
/// ```
pub fn denominator(m: usize, n: usize, r: usize, d: &IBig) -> Result<Denominator> {
    let order = checked(m, n, d)?;
    limits::within("r", r, 0, limits::R)?;
    let (value, numerator) = Ledger::new(order, d, r).at(r);
    let term = |power: usize| {
        let (p, q) = coefficient(order, r, power);
        if power == 0 { "1".into() } else { Style::Short.fraction(&p, &q) + &tex::x_to(power) }
    };
    let terms: Vec<String> = match r <= LEADING_TERMS + 1 {
        true => (0..=r).map(term).collect(),
        false => (0..LEADING_TERMS).map(term).chain(["\\cdots".into(), term(r)]).collect(),
    };
    let (value, numerator) = (value.value(), numerator.value());
    Ok(Denominator {
        latex: format!("\\[\nD_{{{m},{n},{r}}}={value},\\qquad N_{{{d},{m},{n},{r}}}={numerator}.\n\\]\n"),
        gp: gp::denominator(order, r, &value),
        value: Int(value),
        numerator: Int(numerator),
        lemma6_divisor: Int(lemma_6_divisor(d, n, r)),
        gain: tex::gain(&Gain::new(d, n)),
        polynomial: format!("X_{{{m},{n},{r}}}(x)={}", terms.join("+")),
    })
}

#[derive(serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct ConstantsTrial {
    /// For r = 0, 1, …: the logarithm of the inequality's left side times 𝒩^r, as a double.
    ln_growth: Vec<f64>,
    limit: Real,
    /// The constants on trial: the user's, or else Lemma 3's as printed. With neither, 𝒟 is Chudnovsky's limit.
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
    tex: String,
    ln_c: f64,
    log_d: f64,
}

pub fn constants_trial(
    m: usize,
    n: usize,
    d: &IBig,
    last: usize,
    supplied: Option<&Constants>,
    progress: &dyn Progress,
) -> Result<ConstantsTrial> {
    let order = checked(m, n, d)?;
    limits::within("upTo", last, 1, limits::R)?;
    let basis = Basis::new(order, supplied.or(Constants::printed(n).as_ref()));
    let found = audit(order, d, &basis, last, progress)?;
    let tried = basis.constants().map(|given| TriedConstants {
        supplied: supplied.is_some(),
        in_use: Basis::new(order, supplied).constants().is_some(),
        tex: format!(
            "\\mathcal{{C}}={},\\ \\log\\mathcal{{D}}={}",
            tex::rational(&given.c),
            tex::rational(&given.log_d)
        ),
        ln_c: Bits::START.ratio(&given.c).ln_approximate(),
        log_d: basis.log_d(Bits::START).approximate(),
    });
    let (limit, (worst_r, worst_need)) = (real(|bits| chudnovsky_limit(n, bits))?, found.worst);
    Ok(ConstantsTrial {
        ln_growth: found.ln_growth,
        limit,
        tried,
        worst_r,
        worst_need,
        first_failure: found.first_failure,
    })
}
