//! Putting a pair of constants to the prover.

use crate::interface::export::tex;
use crate::limits::grouped;
use crate::numbers::interval::decimal::exact_text;
use crate::prelude::*;
use crate::theorems::hypergeometric::audit::ExactNeed;
use crate::theorems::hypergeometric::constants::{Basis, Constants};
use crate::theorems::hypergeometric::refutation::refute;
use crate::theorems::hypergeometric::{Order, pair::ConstantPair, prover};
use crate::{Progress, Result};

/// The exact denominator is worked out while r·n is at most this.
const EXACT_UP_TO: usize = 8_000_000;

#[derive(serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Judgement {
    /// `None` where neither a proof nor a refutation was found.
    valid: Option<bool>,
    /// The words that name the pair and its m, with `$…$` around their mathematics.
    subject: String,
    /// The rest of the sentence.
    predicate: String,
    supplied: bool,
    /// Whether m > n/2, so that the proved constants are those of n − m.
    is_above_half: bool,
    /// The pair as doubles, for the chart of the proved pairs: log 𝒟 and log₁₀ 𝒞. `None` if those
    /// are for another m.
    point: Option<(f64, f64)>,
}

/// Why the prover cannot be asked about this pair, if it cannot.
fn beyond_the_prover(order: Order, pair: &ConstantPair) -> Result<Option<String>> {
    if order != order.below_half() {
        return Ok(Some("the prover takes $m<n/2$ only".into()));
    }
    let least = prover::least_log_d(order.n)?;
    Ok((pair.log_d < least)
        .then(|| format!("the prover reaches down to ${}$ only", exact_text(&least))))
}

fn verdict(
    order: Order,
    pair: &ConstantPair,
    progress: &dyn Progress,
) -> Result<(Option<bool>, String)> {
    if let Some(reason) = beyond_the_prover(order, pair)? {
        return Ok(match refute(order, &IBig::ONE, pair, progress)? {
            Some(why) => (
                Some(false),
                format!("are false: they {}.", why.predicate("$")),
            ),
            None => (None, format!("are not decided: {reason}.")),
        });
    }
    let proof = prover::prove(order, &pair.log_d, progress)?;
    let enough = format!(
        "${}={}$ is proved to be enough",
        tex::constant_c(order),
        tex::decimal(&proof.c)
    );
    if proof.covers(&pair.c) {
        let spare = if pair.c > proof.pair.c {
            format!(" Even {enough}.")
        } else {
            String::new()
        };
        return Ok((
            Some(true),
            format!("are proved, for every $r$ and $d$.{spare}"),
        ));
    }
    let (r, d) = (proof.worst.r as usize, &proof.worst.d);
    let basis = Basis::Assumed(pair.clone());
    Ok(
        match r > 0 && r * order.n <= EXACT_UP_TO && ExactNeed::new(order, d, r).fails(r, &basis)? {
            true => (
                Some(false),
                format!(
                    "are false: they fail, for instance at $r={}$, $d={d}$, whereas {enough}.",
                    grouped(r).replace(',', "{,}")
                ),
            ),
            false => (None, format!("are not decided, though {enough}.")),
        },
    )
}

/// Judges supplied constants at this very m, or else Lemma 3's as printed if it has any for n.
pub fn judge_constants(
    m: usize,
    n: usize,
    constants: Option<&Constants>,
    progress: &dyn Progress,
) -> Result<Option<Judgement>> {
    let order = Order::new(m, n)?;
    let is_above_half = order != order.below_half();
    let supplied = constants.and_then(Constants::supplied).cloned();
    let is_supplied = supplied.is_some();
    if is_above_half && !is_supplied {
        return Ok(Some(Judgement {
            valid: None,
            subject: format!("Constants for $m={m}$"),
            predicate: format!(
                "are neither proved here nor needed. For $m>n/2$ the theorems are applied at \
                 $n-m={}$, with the constants of that $m$.",
                n - m
            ),
            supplied: false,
            is_above_half,
            point: None,
        }));
    }
    let whose = if is_supplied {
        "your constants"
    } else {
        "Lemma 3’s constants"
    };
    let Some(pair) = supplied.or(ConstantPair::printed(n)) else {
        return Ok(None);
    };
    let (valid, predicate) = verdict(order, &pair, progress)?;
    let [c, log_d] = tex::constants(order, &pair);
    let log10_c = Bits::START.ratio(&pair.c).ln_approximate() / std::f64::consts::LN_10;
    Ok(Some(Judgement {
        valid,
        subject: format!("For $m={m}$, {whose} ${c}$ and ${log_d}$"),
        predicate,
        supplied: is_supplied,
        is_above_half,
        point: (!is_above_half).then(|| (pair.log_d.to_f64().value(), log10_c)),
    }))
}
