//! Which log 𝒟 are offered, and how much work each is given. A poor plan can make a proof fail,
//! never make it false.

use crate::numbers::integer::{coprime, factor::totient};
use crate::numbers::interval::decimal::exact_text;
use crate::prelude::*;
use crate::theorems::hypergeometric::limit::chudnovsky_limit;
use crate::{Error, Result, error::require_in_reach, limits};
use std::{cell::RefCell, collections::BTreeMap};

/// Chudnovsky's limit plus (fixed + per_totient·φ(n))/100,000, rounded down to `places` decimals.
fn above_limit(n: usize, fixed: usize, per_totient: usize, places: usize) -> Result<RBig> {
    let scale = int(10).pow(places);
    let excess = |bits: Bits| bits.small(fixed + per_totient * totient(n)) / 100_000;
    let digits =
        decide(|bits| ((chudnovsky_limit(n, bits) + excess(bits)) * bits.of(&scale)).floor())?;
    Ok(RBig::from(digits) / RBig::from(scale))
}

/// Links that name no log 𝒟 rely on this, so it never changes.
pub fn default_log_d(n: usize) -> Result<RBig> {
    above_limit(n, 1000, 200, 3)
}

/// What the published bound loses for each unit of a very large r, where its error is x/23200, with
/// the best K₀. The terms left out lose 1/(2K₀), and are included.
fn least_loss(n: usize) -> f64 {
    let terms = 11_600 / totient(n);
    let points = (1..n * terms).filter(|&point| coprime(point, n));
    points.map(|point| n as f64 / point as f64).sum::<f64>() / 23_200.0 + 0.5 / terms as f64
}

/// Just beyond the sieve the published bound loses about 3.5 times this, over √X.
fn weight(n: usize) -> f64 {
    (totient(n) as f64).max(0.6 * n as f64)
}

/// The distance from the limit, times 100,000, that the largest sieve reaches with some room.
fn least_excess(n: usize) -> usize {
    thread_local! {
        static KNOWN: RefCell<BTreeMap<usize, usize>> = const { RefCell::new(BTreeMap::new()) };
    }
    KNOWN.with_borrow_mut(|known| {
        *known
            .entry(n)
            .or_insert_with(|| (1e5 * least_loss(n) + 13.0 * weight(n)) as usize + 25)
    })
}

/// The least log 𝒟 that is attempted.
pub fn least_log_d(n: usize) -> Result<RBig> {
    above_limit(n, least_excess(n), 0, 4)
}

pub fn check_reach(n: usize, log_d: &RBig) -> Result<()> {
    require_in_reach!(
        *log_d <= RBig::from(1000),
        "logD",
        "log 𝒟 must be at most 1000. Give the natural logarithm, such as 1.6."
    );
    let least = least_log_d(n)?;
    if *log_d >= least {
        return Ok(());
    }
    let reason = match Bits::START
        .ratio(log_d)
        .below(&chudnovsky_limit(n, Bits::START))
    {
        Some(true) => format!("No 𝒞 is valid with a log 𝒟 below Chudnovsky's limit for n = {n}."),
        _ => format!("This log 𝒟 is too near Chudnovsky's limit for n = {n}."),
    };
    let least = exact_text(&least);
    Err(Error::out_of_reach(
        "logD",
        format!("{reason} The least log 𝒟 that can be proved is {least}."),
    )
    .suggesting(least))
}

/// Round values of log 𝒟 from the least up, whose distances from the limit grow by about an eighth
/// each time.
pub fn offered_log_d(n: usize) -> Result<Vec<RBig>> {
    let mut offered = vec![least_log_d(n)?, default_log_d(n)?];
    let mut excess = least_excess(n);
    while excess < 200_000 {
        excess += excess / 8;
        offered.push(above_limit(
            n,
            excess,
            0,
            6 - excess.ilog10().min(4) as usize,
        )?);
    }
    offered.sort();
    offered.dedup();
    Ok(offered)
}

#[derive(Clone, Copy, Debug)]
pub struct Plan {
    /// X.
    pub sieve: u32,
    /// K₀.
    pub terms: u64,
}

impl Plan {
    /// The sieve and the terms left out each get a share of the distance from the limit, and what
    /// remains sets the width of the blocks.
    pub fn new(n: usize, log_d: &RBig) -> Result<Plan> {
        check_reach(n, log_d)?;
        let excess = (Bits::START.ratio(log_d) - chudnovsky_limit(n, Bits::START)).approximate();
        let room = excess - 0.55e-5 * least_excess(n) as f64;
        let root = 8.0 * weight(n) / room;
        let sieve = ((root * root) as usize)
            .clamp(1000 * n, limits::SIEVE)
            .next_multiple_of(1000);
        Ok(Plan {
            sieve: sieve as u32,
            terms: (2.0 / room) as u64 + 2,
        })
    }
}
