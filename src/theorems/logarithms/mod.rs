//! A bound on the solutions near a real root, from any independent units, Matveev's lower bound for
//! linear forms in logarithms and Friedman's for regulators. docs/units.md has the argument, and
//! defines the symbols that are used here.

mod coordinates;
mod evaluator;
mod first_bound;
mod matrix;
mod reduction;
mod sizes;
#[cfg(test)]
pub mod tests;
pub mod working;

pub use crate::numbers::field::check::Rejection;

use crate::numbers::algebraic::Algebraic;
use crate::numbers::field::check::{Checked, Verdict};
use crate::numbers::field::roots::Embeddings;
use crate::numbers::field::witness::{Generator, Units};
use crate::numbers::interval::decimal::Decimal;
use crate::numbers::polynomial::Polynomial;
use crate::prelude::*;
use crate::{Error, Progress, Result};
use coordinates::Coordinates;
use first_bound::first_bound;
use sizes::Sizes;
use working::{Matveev, Working, approximation, exact};

/// The precision past which a witness is given up.
const MOST_BITS: usize = 1 << 16;

/// On the lattice with this basis [[x₁, y₁], [x₂, y₂]], F = size·G for a primitive G.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Class {
    pub size: IBig,
    pub basis: [[IBig; 2]; 2],
}

/// A real root α, and a K > 0.
#[derive(Clone, Debug)]
pub struct Approach {
    pub root: Algebraic,
    pub slope: RBig,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Witness {
    pub units: Units,
    /// One for each class.
    pub generators: Vec<Generator>,
}

/// Two bounds on y for one approach, each over all the classes. With no class, both are 0.
#[derive(Clone, Debug, Default)]
pub struct RootBound {
    /// Matveev's theorem gives y ≤ 10^first_digits.
    pub first_digits: IBig,
    /// The reduction gives y ≤ Y = 10^digits.
    pub digits: usize,
    /// `None` with no class.
    pub working: Option<Working>,
}

#[derive(Clone, Debug)]
pub struct UnitProof {
    pub f: Polynomial,
    pub classes: Vec<Class>,
    pub witness: Witness,
    /// The numbers of real roots and of conjugate pairs.
    pub signature: (usize, usize),
    pub rank: usize,
    /// At least the regulator R′ of the witness's units.
    pub regulator: Decimal,
    /// N_max, which is at least N = g·h for every class.
    pub most_denominator: IBig,
    pub matveev: Matveev,
    /// One for each approach.
    pub bounds: Vec<RootBound>,
}

/// Why an attempt at one precision ended early.
#[derive(Debug)]
enum Failure {
    /// Some interval is too wide to use.
    Vague,
    /// About this many more bits are needed.
    Short(usize),
    Rejected(Rejection),
    Stopped(Error),
}

impl From<Error> for Failure {
    fn from(error: Error) -> Failure {
        Failure::Stopped(error)
    }
}

type Attempt<T> = std::result::Result<T, Failure>;

/// An integer that is at least every point of the interval.
fn ceiling(value: &Interval) -> Attempt<IBig> {
    Ok(value.integer_hull().ok_or(Failure::Vague)?.1)
}

/// Holds the greatest of 0 and the values.
fn greatest(values: impl IntoIterator<Item = Interval>) -> Interval {
    let zero = Bits(64).small(0);
    values
        .into_iter()
        .fold(zero, |most, value| most.max(&value))
}

/// What every attempt starts from.
struct Question<'a> {
    f: &'a Polynomial,
    classes: &'a [Class],
    witness: &'a Witness,
}

impl Question<'_> {
    fn check(&self, progress: &dyn Progress) -> Result<Verdict<()>> {
        let Witness { units, generators } = self.witness;
        if generators.len() != self.classes.len() {
            return Ok(Err(Rejection::Generator));
        }
        let checked = match Checked::new(self.f, units, progress)? {
            Ok(checked) => checked,
            Err(rejection) => return Ok(Err(rejection)),
        };
        for (index, (class, generator)) in self.classes.iter().zip(generators).enumerate() {
            progress.step("Checking the generators", index, generators.len())?;
            if let Err(rejection) = checked.generator(&class.size, &class.basis, generator) {
                return Ok(Err(rejection));
            }
        }
        Ok(Ok(()))
    }

    /// Enough for units of moderate size: twice the bits of the first bound, and what the exponents
    /// lose.
    fn likely_bits(&self) -> usize {
        let Witness { units, generators } = self.witness;
        let cofactors = generators.iter().map(|generator| &generator.cofactor);
        let factors = units.units.iter().chain(cofactors).flatten();
        let exponent_bits = factors.map(|(_, exponent)| exponent.bits()).max();
        let bits_per_number = 11 + 3 * self.f.degree().ilog2() as usize;
        let first_bound_bits = 50 + (units.units.len() + 2) * bits_per_number;
        2 * first_bound_bits + 64 + exponent_bits.unwrap_or(0)
    }
}

fn bound(
    sizes: &Sizes,
    matveev: &Matveev,
    approach: &Approach,
    progress: &dyn Progress,
) -> Attempt<RootBound> {
    let place = sizes.place_of(&approach.root)?;
    if sizes.generators.is_empty() {
        return Ok(RootBound::default());
    }
    let coordinates = Coordinates::new(sizes, place, &approach.slope, progress)?;
    let first = first_bound(sizes, matveev, &coordinates)?;
    let s = matrix::largest(coordinates.delta.iter()).ok_or(Failure::Vague)?;
    let most_exponent = first.most_exponent.value().floor();
    let reductions = reduction::reductions(sizes, &coordinates, s, most_exponent, progress)?;
    let reduced = greatest(reductions.iter().map(|each| exact(&each.log_bound)));
    let ln_ten = sizes.ln(&Bits::START.small(10))?;
    let digits = usize::try_from(ceiling(&(reduced / &ln_ten))?);
    let delta = (coordinates.delta.iter()).map(|each| approximation(each, coordinates.places()));
    Ok(RootBound {
        first_digits: ceiling(&(exact(&first.log_bound) / ln_ten))?,
        digits: digits.map_err(|_| Failure::Rejected(Rejection::Precision))?,
        working: Some(Working {
            delta: delta.collect::<Attempt<_>>()?,
            gap: coordinates.gap,
            c: coordinates.c,
            inverse_norm: coordinates.inverse_norm,
            most_delta: coordinates.most_delta,
            most_lambda: coordinates.most_lambda,
            first: first.log_bound,
            most_exponent: first.most_exponent,
            s,
            reductions,
        }),
    })
}

/// For a primitive irreducible f of degree n ≥ 3, with a leading coefficient of either sign.
///
/// For each approach it proves that every (x, y) with y > 0 in a class's lattice that has
/// |F(x, y)| = size and |α − x/y| ≤ size/(K·yⁿ) has y ≤ Y. Nothing in the witness is trusted.
pub fn prove(
    f: &Polynomial,
    classes: &[Class],
    approaches: &[Approach],
    witness: Witness,
    progress: &dyn Progress,
) -> Result<Verdict<UnitProof>> {
    let minimal = f.primitive();
    let fits = |Approach { root, slope }: &Approach| {
        *root.polynomial() == minimal && slope.numerator().sgn() > 0
    };
    if f.degree() < 3 || !approaches.iter().all(fits) {
        return Ok(Err(Rejection::Approach));
    }
    let question = Question {
        f,
        classes,
        witness: &witness,
    };
    if let Err(rejection) = question.check(progress)? {
        return Ok(Err(rejection));
    }
    let mut embeddings = Embeddings::new(f, progress)?;
    let signature = embeddings.signature();
    let rank = signature.0 + signature.1 - 1;
    if witness.units.units.len() != rank {
        return Ok(Err(Rejection::Rank));
    }
    let mut bits = question.likely_bits();
    while bits <= MOST_BITS {
        let mut attempt = || -> Attempt<_> {
            let sizes = Sizes::new(&question, &mut embeddings, Bits(bits), progress)?;
            let matveev = first_bound::matveev(&sizes)?;
            let bounds = (approaches.iter()).map(|each| bound(&sizes, &matveev, each, progress));
            let bounds = bounds.collect::<Attempt<_>>()?;
            Ok((sizes.regulator, sizes.most_denominator, matveev, bounds))
        };
        match attempt() {
            Ok((regulator, most_denominator, matveev, bounds)) => {
                return Ok(Ok(UnitProof {
                    f: f.clone(),
                    classes: classes.to_vec(),
                    witness,
                    signature,
                    rank,
                    regulator,
                    most_denominator,
                    matveev,
                    bounds,
                }));
            }
            Err(Failure::Vague) => bits *= 2,
            Err(Failure::Short(more)) => bits += more + 64 + bits / 8,
            Err(Failure::Rejected(rejection)) => return Ok(Err(rejection)),
            Err(Failure::Stopped(error)) => return Err(error),
        }
    }
    Ok(Err(Rejection::Precision))
}
