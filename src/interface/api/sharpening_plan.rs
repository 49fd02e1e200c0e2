//! Which measure a sharpening starts from.

use super::claim::claim;
use super::number::Number;
use super::target::{routes, subject, target};
use crate::prelude::*;
use crate::theorems::hypergeometric::constants::Constants;
use crate::theorems::measure::claim::Claim;
use crate::theorems::measure::{
    Method, Subject, prospects::prospects, reach::Reach, sharpen::Sharpener,
};
use crate::{Error, Progress, Result};

/// A ln Q₀ that takes no time to reach.
const SHORT_REACH: f64 = 10_000.0;

/// A measure, with the n and log 𝒟 that it needs proved, if any.
pub type Candidate = (Reach, Option<(usize, RBig)>);

pub struct SharpeningPlan<'a> {
    number: &'a Number,
    pub sharpener: Sharpener,
    /// With the constants that were asked for, or else with the paper's. Where the number names no
    /// theorem, and the constants are open, it is Liouville's.
    pub first: Claim,
    /// Beside Liouville's.
    route: Option<Subject>,
    /// Whether proved constants may take over.
    is_open: bool,
}

/// The measures that proved constants are expected to give.
struct Alternatives {
    subject: Subject,
    constants: Vec<Constants>,
    reaches: Vec<Reach>,
}

impl<'a> SharpeningPlan<'a> {
    pub fn new(
        number: &'a Number,
        constants: Option<&Constants>,
        progress: &dyn Progress,
    ) -> Result<Self> {
        let is_open = Constants::are_open(constants);
        let (first, route) = if is_open && number.is_routed() {
            let found = routes(number, progress)?;
            (
                Claim::new(found.by_liouville, false, None, progress)?,
                found.by_theorem,
            )
        } else {
            (
                claim(number, constants.filter(|_| !is_open), progress)?,
                None,
            )
        };
        first.unrefuted()?;
        Ok(SharpeningPlan {
            number,
            sharpener: Sharpener::new(&first.subject, progress)?,
            first,
            route,
            is_open,
        })
    }

    fn alternatives(&self, progress: &dyn Progress) -> Result<Alternatives> {
        let subject = match (self.is_open, self.number) {
            (true, Number::NthRoot { .. }) => {
                subject(self.number, Some(&Constants::proved()), progress)?
            }
            _ => self.route.as_ref().unwrap_or(&self.first.subject).clone(),
        };
        let found = if self.is_open {
            prospects(&subject, progress)?
        } else {
            Vec::new()
        };
        let with_reach = found
            .into_iter()
            .filter_map(|one| Some((one.constants, self.sharpener.reach(&one.bound)?)));
        let (constants, reaches) = with_reach.unzip();
        Ok(Alternatives {
            subject,
            constants,
            reaches,
        })
    }

    /// Every measure that may be used.
    pub fn reaches(&self, progress: &dyn Progress) -> Result<Vec<Candidate>> {
        let Alternatives {
            subject,
            constants,
            reaches,
        } = self.alternatives(progress)?;
        let to_prove = constants
            .iter()
            .map(|constants| Some((subject.order()?.n, constants.log_d()?.clone())));
        let first = self
            .sharpener
            .reach(&self.first.bound)
            .map(|reach| (reach, None));
        Ok(reaches.into_iter().zip(to_prove).chain(first).collect())
    }

    /// The first claim if it reaches the exponent, and otherwise the one that needs the shortest
    /// continued fraction. Liouville's gives way only where it would need a long one.
    pub fn claim_for(self, exponent: &RBig, progress: &dyn Progress) -> Result<(Claim, Sharpener)> {
        let first = self.sharpener.reach(&self.first.bound);
        let length = |reach: &Reach| Some(reach.ln_q0_at_most(exponent)?.approximate());
        let first_length = first.as_ref().and_then(length);
        if first_length.is_some_and(|length| self.route.is_none() || length < SHORT_REACH) {
            return Ok((self.first, self.sharpener));
        }
        let Alternatives {
            subject,
            constants,
            mut reaches,
        } = self.alternatives(progress)?;
        let in_reach = constants
            .iter()
            .zip(&reaches)
            .filter_map(|(constants, reach)| Some((constants, length(reach)?)));
        let shorter =
            in_reach.filter(|(_, length)| first_length.is_none_or(|first| *length < first));
        match shorter.min_by(|a, b| a.1.total_cmp(&b.1)) {
            Some((constants, _)) => Ok((
                Claim::new(subject, self.first.is_member, Some(constants), progress)?,
                self.sharpener,
            )),
            None if first_length.is_some() => Ok((self.first, self.sharpener)),
            None => {
                reaches.extend(first);
                self.out_of_reach(&reaches, exponent, progress)
            }
        }
    }

    /// Liouville's claim if the exponent is the degree, and otherwise the refusal.
    fn out_of_reach(
        self,
        reaches: &[Reach],
        exponent: &RBig,
        progress: &dyn Progress,
    ) -> Result<(Claim, Sharpener)> {
        let Some(degree) = self.first.degree else {
            return Err(Reach::refusal(reaches, exponent));
        };
        let liouvilles = RBig::from(degree);
        let is_liouvilles = self.first.method() == Method::Liouville;
        if *exponent == liouvilles && is_liouvilles {
            return Ok((self.first, self.sharpener));
        }
        if *exponent == liouvilles && self.is_open {
            let subject = Subject::Liouville(target(self.number, progress)?.0);
            let sharpener = Sharpener::new(&subject, progress)?;
            return Ok((Claim::new(subject, false, None, progress)?, sharpener));
        }
        let reaches_it = |reach: &Reach| reach.ln_q0_at_most(&liouvilles).is_some();
        if is_liouvilles && !reaches.iter().any(reaches_it) {
            let reason = match *exponent < liouvilles {
                true => "The smallest exponent that can be reached is",
                false => "An exponent this near Liouville's is out of reach. Use Liouville's own,",
            };
            let refusal = Error::out_of_reach("exponent", format!("{reason} {degree}."));
            return Err(refusal.suggesting(degree.to_string()));
        }
        Err(Reach::refusal(reaches, exponent))
    }
}
