//! A list of solutions with the argument for it, as plain values that the exports render.

use super::measured::{Measured, Unreached};
use super::named::NamedForm;
use super::problem::Problem;
use super::tail::Tail;
use super::units::{Shortfall, UnitBound};
use crate::numbers::algebraic::Algebraic;
use crate::numbers::polynomial::form::{BinaryForm, Factors, Point};
use crate::numbers::primes::Leftover;
use crate::prelude::*;
use crate::theorems::measure::claim::{Claim, Status};

pub struct Proof {
    pub problem: Problem,
    /// By y and then x: both signs for an equation, and one of each pair for an inequality.
    pub found: Vec<Point>,
    pub argument: Argument,
    /// For a named form whose list is not complete: how its own method fell short.
    pub setback: Option<Setback>,
}

pub struct Setback {
    pub obstacle: Unreached,
    /// The best measure found, if the form is irreducible.
    pub claim: Option<Claim>,
}

pub enum Argument {
    /// F = 0, and F has no linear factor.
    Origin,
    /// There is no solution modulo this.
    Congruence(IBig),
    /// No value of F, over its content, has exactly this power of the prime.
    Valuation {
        prime: IBig,
        exponent: usize,
    },
    /// The same holds, at one of these primes, for each size that an inequality allows.
    NoLattice(Vec<IBig>),
    Power(Box<Power>),
    Divisors(Divisors),
    /// An indefinite quadratic takes none of the values, which are made of these primes.
    Cycles(Vec<IBig>),
    Search(Box<Search>),
    /// This factor of the right side is in the way, and nothing is ruled out.
    Unfactored(Leftover),
    /// A named form with this setback is too large for any other method.
    Unsearched(Unreached),
}

/// F = constant·base^exponent.
pub struct Power {
    pub constant: IBig,
    pub base: BinaryForm,
    pub exponent: usize,
    /// For the problem that this leaves of the base. `None` if no integer is a value that serves.
    pub proof: Option<Proof>,
}

/// The first factor's value divides the right side.
pub struct Divisors {
    pub factors: Factors,
    /// The real roots of F(x, 1), ascending.
    pub roots: Vec<Algebraic>,
    /// Of the right side over the factors' constant, with their exponents.
    pub primes: Vec<(IBig, usize)>,
    /// How many positive divisors were left to try.
    pub tried: usize,
}

/// Small solutions are searched for, and the others are multiples of the real roots' convergents.
pub struct Search {
    /// F, or the product of its different factors if one is repeated.
    pub form: BinaryForm,
    /// M, the greatest |F| that the search allows for.
    pub most: IBig,
    /// The real roots of F(x, 1), ascending.
    pub roots: Vec<Algebraic>,
    pub small: Small,
    /// The edges of each, by ascending x/y. A named form has none.
    pub cones: Vec<[Point; 2]>,
    /// One for each cone, or for each positive root of a named form.
    pub tails: Vec<Tail>,
    pub ceiling: Ceiling,
}

/// How the solutions that the tails leave out were found.
pub enum Small {
    /// For each y up to a bound, by integer roots.
    Direct { form: NamedForm, up_to: usize },
    /// Along this many lines, in the sectors outside the cones.
    Sectors { lines: IBig },
    /// In `count` lattices, as far as 10^digits, past which every solution is in a cone.
    Lattices {
        /// Of M over F's content, with their exponents.
        primes: Vec<(IBig, usize)>,
        count: usize,
        digits: usize,
    },
}

/// How far the tails go.
pub enum Ceiling {
    /// To a bound for each.
    Measures(Vec<Measured>),
    Units(Box<UnitBound>),
    /// To y = 10^digits, because the root of the tail at `position` has no bound.
    Searched {
        digits: usize,
        position: usize,
        obstacle: Unreached,
        shortfall: Shortfall,
    },
}

impl Proof {
    /// The argument that does the work: for a power of a form, that for its base.
    pub fn core(&self) -> &Argument {
        match &self.argument {
            Argument::Power(power) => power.proof.as_ref().map_or(&self.argument, Proof::core),
            argument => argument,
        }
    }

    /// The solutions as they are written out: for F = ±m, each of `found` and then its negative.
    pub fn listed(&self) -> Vec<Point> {
        let signs: &[i32] = match self.problem.condition.either_sign() {
            Some(_) => &[1, -1],
            None => &[1],
        };
        let signed = |[x, y]: &Point| {
            signs
                .iter()
                .map(|&sign| [x * sign, y * sign])
                .collect::<Vec<_>>()
        };
        self.found.iter().flat_map(signed).collect()
    }

    pub fn search(&self) -> Option<&Search> {
        match self.core() {
            Argument::Search(search) => Some(search),
            _ => None,
        }
    }

    /// The real roots of F(x, 1), ascending, where the argument has them.
    pub fn roots(&self) -> &[Algebraic] {
        match self.core() {
            Argument::Search(search) => &search.roots,
            Argument::Divisors(divisors) => &divisors.roots,
            _ => &[],
        }
    }

    /// The primes that the argument takes the right side to have.
    pub fn primes(&self) -> Vec<&IBig> {
        fn bases(powers: &[(IBig, usize)]) -> Vec<&IBig> {
            powers.iter().map(|(p, _)| p).collect()
        }
        match &self.argument {
            Argument::Valuation { prime, .. } => vec![prime],
            Argument::Cycles(primes) | Argument::NoLattice(primes) => primes.iter().collect(),
            Argument::Divisors(divisors) => bases(&divisors.primes),
            Argument::Power(power) => power.proof.iter().flat_map(Proof::primes).collect(),
            Argument::Search(search) => match &search.ceiling {
                Ceiling::Units(units) => units.primes.iter().collect(),
                Ceiling::Measures(_) | Ceiling::Searched { .. } => match &search.small {
                    Small::Lattices { primes, .. } => bases(primes),
                    Small::Direct { .. } | Small::Sectors { .. } => Vec::new(),
                },
            },
            Argument::Origin
            | Argument::Congruence(_)
            | Argument::Unfactored(_)
            | Argument::Unsearched(_) => Vec::new(),
        }
    }

    /// The measures that bound the solutions.
    pub fn measures(&self) -> &[Measured] {
        match self.search().map(|search| &search.ceiling) {
            Some(Ceiling::Measures(measures)) => measures,
            _ => &[],
        }
    }

    /// The units that bound the solutions.
    pub fn units(&self) -> Option<&UnitBound> {
        match &self.search()?.ceiling {
            Ceiling::Units(units) => Some(units),
            _ => None,
        }
    }

    /// Why units do not, where no measure does either.
    pub fn shortfall(&self) -> Option<&Shortfall> {
        match &self.search()?.ceiling {
            Ceiling::Searched { shortfall, .. } => Some(shortfall),
            _ => None,
        }
    }

    /// The factor of the right side that keeps the list from being proved complete.
    pub fn leftover(&self) -> Option<&Leftover> {
        match (self.core(), self.shortfall()) {
            (Argument::Unfactored(leftover), _) | (_, Some(Shortfall::Unfactored(leftover))) => {
                Some(leftover)
            }
            _ => None,
        }
    }

    /// Why the list is not proved complete.
    pub fn obstacle(&self) -> Option<Unreached> {
        match self.core() {
            Argument::Origin
            | Argument::Congruence(_)
            | Argument::Valuation { .. }
            | Argument::NoLattice(_)
            | Argument::Power(_)
            | Argument::Divisors(_)
            | Argument::Cycles(_) => None,
            Argument::Unfactored(Leftover::ProbablePrime(_)) => Some(Unreached::ProbablePrime),
            Argument::Unfactored(_) => Some(Unreached::Unfactored),
            Argument::Search(search) => match search.ceiling {
                Ceiling::Measures(_) | Ceiling::Units(_) => None,
                Ceiling::Searched { obstacle, .. } => Some(obstacle),
            },
            Argument::Unsearched(obstacle) => Some(*obstacle),
        }
    }

    /// For a list that is not complete: it has every solution with |y| ≤ 10 to this power.
    pub fn searched_digits(&self) -> Option<usize> {
        match self.search()?.ceiling {
            Ceiling::Searched { digits, .. } => Some(digits),
            _ => None,
        }
    }

    pub fn status(&self) -> Status {
        let is_assumed = |measured: &Measured| measured.claim.status() == Status::Assumed;
        if self.obstacle().is_some() {
            Status::None
        } else if self.measures().iter().any(is_assumed) {
            Status::Assumed
        } else {
            Status::Explicit
        }
    }
}
