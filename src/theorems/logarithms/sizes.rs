//! The logarithms of a checked witness at every place, and the regulator. No approach enters here.

use super::evaluator::{Evaluator, Logs, STAGE};
use super::matrix::{Elimination, Matrix};
use super::working::rounded_up;
use super::{Attempt, Failure, Question, Rejection};
use crate::Progress;
use crate::numbers::algebraic::Algebraic;
use crate::numbers::field::roots::Embeddings;
use crate::numbers::interval::decimal::Decimal;
use crate::numbers::interval::{Complex, Disc, Logarithms};
use crate::numbers::polynomial::Polynomial;
use crate::prelude::*;

/// By Friedman's theorem, every regulator is above the reciprocal of this.
const INVERSE_LEAST_REGULATOR: usize = 5;

pub struct Sizes<'a> {
    pub f: &'a Polynomial,
    /// One for each place.
    pub roots: Vec<Complex>,
    pub units: Vec<Logs>,
    /// Of each γ, divided by its h.
    pub generators: Vec<Logs>,
    /// The greatest h, and at least 1.
    pub most_power: IBig,
    /// The greatest size of a class.
    pub most_size: IBig,
    /// At least R′.
    pub regulator: Decimal,
    /// N_max.
    pub most_denominator: IBig,
    pub bits: Bits,
    fine: Evaluator,
    coarse: Logarithms,
}

/// U, with a row for each place but one and a column for each unit.
pub fn unit_matrix(units: &[Logs], omitted: usize) -> Matrix {
    let row = |place: usize| units.iter().map(|u| u.moduli[place].clone()).collect();
    let places = (0..=units.len()).filter(|&place| place != omitted);
    places.map(row).collect()
}

/// R′, in which each complex place counts twice. Independent units have R′ ≥ R_K > 1/5.
fn regulator(units: &[Logs], pairs: usize, progress: &dyn Progress) -> Attempt<Interval> {
    let doubled_rows = pairs.min(units.len());
    let determinant = Elimination::new(&unit_matrix(units, 0), progress)?.determinant;
    let regulator = determinant.times_two_to(doubled_rows as isize);
    match (&regulator * INVERSE_LEAST_REGULATOR).below(&Bits(64).small(1)) {
        Some(true) => Err(Failure::Rejected(Rejection::Rank)),
        _ if regulator.is_tight(20) => Ok(regulator),
        _ => Err(Failure::Vague),
    }
}

impl<'a> Sizes<'a> {
    /// For a witness that has passed the exact check and has as many units as the rank.
    pub fn new(
        question: &Question<'a>,
        embeddings: &mut Embeddings,
        bits: Bits,
        progress: &dyn Progress,
    ) -> Attempt<Sizes<'a>> {
        let Question {
            f,
            classes,
            witness,
        } = *question;
        let integers = &witness.units.integers;
        let heights = integers.iter().map(|integer| integer.numerator.height());
        let cancellation = 32 + heights.max().unwrap_or(0);
        let roots = embeddings.at(Bits(bits.0 + cancellation), progress)?;
        let fine = Evaluator::new(f.degree(), integers, &roots, bits, progress)?;
        let elements = fine.elements(question, progress)?;
        let unit_logs = |unit| fine.unit(unit, &elements);
        let units: Vec<Logs> = witness.units.units.iter().map(unit_logs).collect();
        let regulator = regulator(&units, embeddings.signature().1, progress)?;
        let regulator = rounded_up(&regulator)?;

        let mut generators = Vec::new();
        for (class, generator) in classes.iter().zip(&witness.generators) {
            progress.step(STAGE, generators.len(), classes.len())?;
            generators.push(fine.generator(&roots, class, generator, &elements)?);
        }

        let powers = witness.generators.iter().map(|generator| &generator.power);
        let most_power = powers.max().cloned().unwrap_or(IBig::ONE);
        // The index is a whole number strictly below 5·R′.
        let most_index = (regulator.value() * RBig::from(INVERSE_LEAST_REGULATOR)).ceil() - 1u8;
        let class_sizes = classes.iter().map(|class| &class.size);
        Ok(Sizes {
            f,
            roots,
            units,
            generators,
            most_denominator: most_index * &most_power,
            most_power,
            most_size: class_sizes.max().cloned().unwrap_or_default(),
            regulator,
            bits,
            fine,
            coarse: Logarithms::new(Bits(64)),
        })
    }

    /// The real place of a root of f: the only one that its enclosure meets.
    pub fn place_of(&self, root: &Algebraic) -> Attempt<usize> {
        let meeting = |enclosure: Interval| -> Option<usize> {
            let mut places = (0..self.roots.len()).filter(|&place| {
                let own = &self.roots[place];
                own.is_real() && (&own.re - &enclosure).sgn().is_none_or(|sign| sign == 0)
            });
            places.next().filter(|_| places.next().is_none())
        };
        meeting(root.interval(Bits(64)))
            .or_else(|| meeting(root.interval(self.roots[0].re.bits())))
            .ok_or(Failure::Vague)
    }

    /// The logarithm at full precision, with an argument only for rank 1.
    pub fn log(&self, value: &Complex) -> Attempt<Disc> {
        self.fine.log(value)
    }

    /// log|value|, to about 64 bits after the point.
    pub fn ln(&self, value: &Interval) -> Attempt<Interval> {
        let log = self.coarse.ln_modulus(&Complex::real(value.clone()));
        Ok(log.ok_or(Failure::Vague)?.re())
    }
}
