//! Proving 𝒞 and 𝒟 for one m and n. `docs/mathematics.md` has the argument, and defines its
//! symbols.
//!
//! All of it is integer arithmetic that rounds towards the weaker claim. Doubles only plan the
//! work.

mod large_r;
pub mod logarithm;
pub mod numerator;
mod plan;
pub mod sieve;
pub mod small_r;

pub use large_r::Cover;
pub use plan::{Plan, check_reach, default_log_d, least_log_d};

use super::Order;
use super::pair::ConstantPair;
use crate::numbers::interval::decimal::Decimal;
use crate::prelude::*;
use crate::{Error, Progress, Result};
use logarithm::POINT;
use sieve::Sieve;
use small_r::{Rate, Survey, Worst};
use std::{cell::RefCell, rc::Rc};

/// Proofs, and lists of prospects, that are remembered.
const REMEMBERED: usize = 256;
/// The sieve that prospects are estimated from. The worst r has been inside it wherever that was
/// looked at.
const PROSPECT_SIEVE: u32 = 1 << 22;

/// Constants that hold for every r and d, with the figures of their proof.
pub struct Proof {
    /// With m < n/2.
    pub order: Order,
    pub pair: ConstantPair,
    /// 𝒞, which is the greatest bound on a need rounded up to three digits.
    pub c: Decimal,
    pub worst: Worst,
    pub plan: Plan,
    pub survey: Survey,
    pub cover: Cover,
}

impl std::fmt::Debug for Proof {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        self.pair.fmt(out)
    }
}

impl Worst {
    /// A number above every need.
    fn ceiling(&self, bits: Bits) -> Interval {
        bits.small(self.ln_need + 1)
            .times_two_to(-(POINT as isize))
            .exp()
    }

    pub fn rounded_up(&self) -> Decimal {
        Decimal::around(&self.ceiling(Bits::START), 3)
            .expect("it is positive")
            .1
    }
}

impl Proof {
    /// Whether this proof shows that another 𝒞 is valid with the same 𝒟.
    pub fn covers(&self, c: &RBig) -> bool {
        self.worst.ceiling(Bits::START).below(&Bits::START.ratio(c)) == Some(true)
    }

    /// The greatest need for a larger log 𝒟, proved by the same run. Each r beyond the survey has
    /// gained at least the last small r times the difference.
    pub fn worst_at(&self, log_d: &RBig) -> Worst {
        let mut worst = self.survey.worst(Rate::below(log_d));
        let gained =
            Rate::below(&(log_d - &self.pair.log_d)).times(self.survey.last_r.into(), POINT);
        worst.ln_need = worst.ln_need.max(self.worst.ln_need - gained);
        worst
    }

    /// The offered values of log 𝒟 from this one up.
    pub fn larger_log_d(&self) -> Result<Vec<RBig>> {
        let larger = plan::offered_log_d(self.order.n)?
            .into_iter()
            .filter(|log_d| *log_d > self.pair.log_d);
        Ok(std::iter::once(self.pair.log_d.clone())
            .chain(larger)
            .collect())
    }
}

type Memory<Key, Value> = RefCell<Vec<(Key, Rc<Value>)>>;

fn remembered<Key: PartialEq, Value>(
    memory: &'static std::thread::LocalKey<Memory<Key, Value>>,
    key: Key,
    work: impl FnOnce() -> Result<Value>,
) -> Result<Rc<Value>> {
    if let Some(known) = memory.with_borrow(|list| {
        list.iter()
            .find(|entry| entry.0 == key)
            .map(|entry| entry.1.clone())
    }) {
        return Ok(known);
    }
    let value = Rc::new(work()?);
    memory.with_borrow_mut(|list| {
        list.truncate(REMEMBERED - 1);
        list.insert(0, (key, value.clone()));
    });
    Ok(value)
}

/// Proves a 𝒞 for this log 𝒟, at the smaller of m and n − m.
pub fn prove(order: Order, log_d: &RBig, progress: &dyn Progress) -> Result<Rc<Proof>> {
    thread_local! {
        static PROOFS: Memory<(Order, RBig), Proof> = const { RefCell::new(Vec::new()) };
    }
    let order = order.below_half();
    remembered(&PROOFS, (order, log_d.clone()), || {
        let plan = Plan::new(order.n, log_d)?;
        let rate = Rate::below(log_d);
        let sieve = Sieve::new(order, plan.sieve, progress)?;
        let survey = Survey::new(&sieve, rate, progress)?;
        let worst = survey.worst(rate);
        let cover = large_r::cover(
            &sieve,
            plan.terms,
            rate,
            worst.ln_need,
            progress,
            |_, _, _| {},
        )?;
        let failure = || {
            Error::out_of_reach(
                "logD",
                "The proof does not close for this log 𝒟. Give a slightly larger one.",
            )
        };
        let c = worst.rounded_up();
        let pair = ConstantPair {
            c: c.value(),
            log_d: log_d.clone(),
        };
        Ok(Proof {
            order,
            pair,
            c,
            worst,
            plan,
            survey,
            cover: cover.ok_or_else(failure)?,
        })
    })
}

/// The pairs that [`prove`] is expected to give for the offered values of log 𝒟, ascending. They
/// are not proved.
pub fn prospects(order: Order, progress: &dyn Progress) -> Result<Rc<Vec<ConstantPair>>> {
    thread_local! {
        static PROSPECTS: Memory<Order, Vec<ConstantPair>> = const { RefCell::new(Vec::new()) };
    }
    let order = order.below_half();
    remembered(&PROSPECTS, order, || {
        let offered = plan::offered_log_d(order.n)?;
        let survey = Survey::new(
            &Sieve::new(order, PROSPECT_SIEVE, progress)?,
            Rate::below(&offered[0]),
            progress,
        )?;
        let pair = |log_d: RBig| ConstantPair {
            c: survey.worst(Rate::below(&log_d)).rounded_up().value(),
            log_d,
        };
        Ok(offered.into_iter().map(pair).collect())
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    #[test]
    fn lemma_3_is_proved_wherever_it_is_used() {
        let orders =
            (3..=crate::limits::N).flat_map(|n| (1..n).filter_map(move |m| Order::new(m, n).ok()));
        let used: Vec<_> = orders
            .filter_map(|order| Some((order, ConstantPair::lemma_3(order)?)))
            .collect();
        assert_eq!(used.len(), 7);
        for (order, printed) in used {
            assert!(
                prove(order, &printed.log_d, &Unwatched)
                    .unwrap()
                    .covers(&printed.c),
                "{order:?}"
            );
        }
        let printed = ConstantPair::printed(13).unwrap();
        assert!(
            !prove(Order { m: 3, n: 13 }, &printed.log_d, &Unwatched)
                .unwrap()
                .covers(&printed.c)
        );
    }

    #[test]
    fn one_run_gives_the_constants_of_separate_runs() {
        let order = Order { m: 2, n: 5 };
        let strong = prove(order, &default_log_d(5).unwrap(), &Unwatched).unwrap();
        for log_d in strong.larger_log_d().unwrap().iter().step_by(4) {
            let separate = prove(order, log_d, &Unwatched).unwrap();
            assert_eq!(strong.worst_at(log_d).rounded_up(), separate.c);
            assert!(
                prospects(order, &Unwatched)
                    .unwrap()
                    .contains(&separate.pair)
            );
        }
    }
}
