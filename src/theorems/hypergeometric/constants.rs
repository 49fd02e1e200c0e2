//! Which 𝒞 and 𝒟 are asked for, and which a result rests on.

use super::Order;
use super::limit::chudnovsky_limit;
use super::pair::ConstantPair;
use super::prover::{self, Proof};
use crate::prelude::*;
use crate::{Progress, Result, error::require, error::require_in_reach};
use std::rc::Rc;

/// A choice of 𝒞 and log 𝒟 for the paper's bound on the denominators of X_{m,n,r}.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Constants(pub(crate) Choice);

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Choice {
    Supplied(ConstantPair),
    /// At this log 𝒟, or at the default one.
    Proved(Option<RBig>),
    Explicit,
}

fn check_log_d(log_d: &RBig) -> Result<()> {
    const RANGE: &str =
        "log 𝒟 must be above 0 and at most 1000. Give the natural logarithm, such as 1.6.";
    require!(*log_d > RBig::ZERO, "logD", "{RANGE}");
    require_in_reach!(*log_d <= RBig::from(1000), "logD", "{RANGE}");
    Ok(())
}

impl Constants {
    /// Values to be assumed. Requires 𝒞 ≥ 1 and 0 < log 𝒟 ≤ 1000.
    pub fn new(c: RBig, log_d: RBig) -> Result<Constants> {
        require!(
            c >= RBig::ONE,
            "C",
            "𝒞 must be at least 1, as the bound at r = 0 shows."
        );
        check_log_d(&log_d)?;
        Ok(Constants(Choice::Supplied(ConstantPair { c, log_d })))
    }

    /// The default pair of [`proved_constants`](crate::proved_constants).
    pub fn proved() -> Constants {
        Constants(Choice::Proved(None))
    }

    /// The 𝒞 that [`proved_constants`](crate::proved_constants) gives for this log 𝒟.
    pub fn proved_at(log_d: RBig) -> Result<Constants> {
        check_log_d(&log_d)?;
        Ok(Constants(Choice::Proved(Some(log_d))))
    }

    /// Lemma 3's where it has some, and otherwise the default proved pair.
    pub fn explicit() -> Constants {
        Constants(Choice::Explicit)
    }

    /// Whether `sharpen` and `solve_thue` may pick their own constants, given this argument.
    pub(crate) fn are_open(constants: Option<&Constants>) -> bool {
        constants.is_none_or(|constants| constants.0 == Choice::Explicit)
    }

    /// The log 𝒟 at which a proof is asked for, if one is named.
    pub(crate) fn log_d(&self) -> Option<&RBig> {
        if let Choice::Proved(log_d) = &self.0 {
            log_d.as_ref()
        } else {
            None
        }
    }

    pub(crate) fn supplied(&self) -> Option<&ConstantPair> {
        if let Choice::Supplied(pair) = &self.0 {
            Some(pair)
        } else {
            None
        }
    }
}

/// What a measure rests on.
#[derive(Clone, Debug)]
pub enum Basis {
    /// Lemma 3, where it is true.
    Lemma3(ConstantPair),
    /// For the smaller of m and n − m.
    Proved(Rc<Proof>),
    /// The user's word.
    Assumed(ConstantPair),
    /// Chudnovsky's limit for this n, which gives an exponent but no constant.
    Asymptotic(usize),
    /// Stands in for `Proved` while choices are weighed. No result rests on it.
    Prospective(ConstantPair),
    /// Liouville's bound, which needs no constants.
    Elementary,
}

impl Basis {
    /// What the paper offers.
    pub fn paper(order: Order) -> Basis {
        ConstantPair::lemma_3(order).map_or(Basis::Asymptotic(order.n), Basis::Lemma3)
    }

    /// The basis with its true log 𝒟, but with no proof run and so no true 𝒞 where one is needed.
    /// Liouville's bound has no order.
    pub fn outlook(
        order: impl Into<Option<Order>>,
        constants: Option<&Constants>,
    ) -> Result<Basis> {
        let Some(order) = order.into() else {
            return Ok(Basis::Elementary);
        };
        let log_d = match constants.map(|constants| &constants.0) {
            None => return Ok(Basis::paper(order)),
            Some(Choice::Explicit) if ConstantPair::lemma_3(order).is_some() => {
                return Ok(Basis::paper(order));
            }
            Some(Choice::Supplied(pair)) => return Ok(Basis::Assumed(pair.clone())),
            Some(Choice::Proved(Some(log_d))) => log_d.clone(),
            Some(Choice::Proved(None) | Choice::Explicit) => prover::default_log_d(order.n)?,
        };
        prover::check_reach(order.n, &log_d)?;
        Ok(Basis::Prospective(ConstantPair {
            c: RBig::ONE,
            log_d,
        }))
    }

    pub fn new(
        order: impl Into<Option<Order>>,
        constants: Option<&Constants>,
        progress: &dyn Progress,
    ) -> Result<Basis> {
        let Some(order) = order.into() else {
            return Ok(Basis::Elementary);
        };
        match Basis::outlook(order, constants)? {
            Basis::Prospective(pair) => {
                Ok(Basis::Proved(prover::prove(order, &pair.log_d, progress)?))
            }
            basis => Ok(basis),
        }
    }

    pub fn constants(&self) -> Option<&ConstantPair> {
        match self {
            Basis::Lemma3(pair) | Basis::Assumed(pair) | Basis::Prospective(pair) => Some(pair),
            Basis::Proved(proof) => Some(&proof.pair),
            Basis::Asymptotic(_) | Basis::Elementary => None,
        }
    }

    /// Whether the theorem must be applied at n − m, for which alone the constants hold.
    pub fn reflects(&self, order: Order) -> bool {
        matches!(self, Basis::Proved(_) | Basis::Prospective(_)) && order.below_half() != order
    }

    /// Requires the basis of a theorem.
    pub fn log_d(&self, bits: Bits) -> Interval {
        match self {
            Basis::Asymptotic(n) => chudnovsky_limit(*n, bits),
            _ => bits.ratio(&self.constants().expect("a theorem has a 𝒟").log_d),
        }
    }
}
