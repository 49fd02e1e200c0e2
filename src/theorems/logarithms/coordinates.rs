//! Where the rational coordinates z/N of a solution near one root α must lie: each is within
//! ‖U⁻¹‖·η of δ·log y + λ, as soon as η ≤ 1.

use super::evaluator::Logs;
use super::matrix::{Elimination, Matrix, apply, row_size};
use super::sizes::{Sizes, unit_matrix};
use super::working::{PLACES, above, exact, rounded_down, rounded_up};
use super::{Attempt, greatest};
use crate::Progress;
use crate::numbers::interval::Disc;
use crate::numbers::interval::decimal::Decimal;
use crate::prelude::*;

pub struct Coordinates {
    /// At least ‖U⁻¹‖, the greatest sum of sizes along a row.
    pub inverse_norm: Decimal,
    pub delta: Vec<Interval>,
    /// At least each |δ_l|.
    pub most_delta: Decimal,
    /// One λ for each class.
    pub lambdas: Vec<Vec<Interval>>,
    /// At least each |λ_l|.
    pub most_lambda: Decimal,
    /// At most each |α − α_j|.
    pub gap: Decimal,
    /// At least 2m/(K·gap). Then η = c/yⁿ.
    pub c: Decimal,
    pub ln_c: Interval,
    /// log(α − α_j) for each other place j.
    pub differences: Vec<Disc>,
}

/// U⁻¹·(logs − log|γ|/h), for logarithms at each place but one.
pub fn relative_to(
    generator: &Logs,
    logs: &[Interval],
    inverse: &Matrix,
    omitted: usize,
) -> Vec<Interval> {
    let own = (generator.moduli.iter().enumerate()).filter(|(place, _)| *place != omitted);
    let differences = logs.iter().zip(own).map(|(log, (_, own))| log - own);
    apply(inverse, &differences.collect::<Vec<_>>())
}

impl Coordinates {
    pub fn new(
        sizes: &Sizes,
        place: usize,
        slope: &RBig,
        progress: &dyn Progress,
    ) -> Attempt<Coordinates> {
        let inverse = Elimination::new(&unit_matrix(&sizes.units, place), progress)?.inverse()?;
        let alpha = &sizes.roots[place];
        let others = (0..sizes.roots.len()).filter(|&other| other != place);
        let differences = others.map(|other| sizes.log(&alpha.minus(&sizes.roots[other])));
        let differences = differences.collect::<Attempt<Vec<Disc>>>()?;
        let distances: Vec<Interval> = differences.iter().map(Disc::re).collect();

        let mut lambdas = Vec::new();
        for generator in &sizes.generators {
            progress.step(
                "Bounding the solutions",
                lambdas.len(),
                sizes.generators.len(),
            )?;
            lambdas.push(relative_to(generator, &distances, &inverse, place));
        }

        let bits = Bits::START;
        let ln_inverse_gap = (distances.iter()).fold(-&distances[0], |most, log| most.max(&-log));
        let gap = rounded_down(&(-&exact(&above(&ln_inverse_gap)?)).exp())?;
        let c = rounded_up(&(bits.of(&sizes.most_size) * 2 / (bits.ratio(slope) * exact(&gap))))?;
        let delta = apply(&inverse, &vec![bits.small(1); inverse.len()]);
        let most_lambda = greatest(lambdas.iter().flatten().map(Interval::abs));
        Ok(Coordinates {
            inverse_norm: rounded_up(&greatest(inverse.iter().map(|row| row_size(row))))?,
            most_delta: rounded_up(&greatest(delta.iter().map(Interval::abs)))?,
            delta,
            most_lambda: above(&most_lambda)?,
            lambdas,
            gap,
            ln_c: sizes.ln(&exact(&c))?,
            c,
            differences,
        })
    }

    /// The digits after the point to which δ and λ are approximated, so that δ_s keeps as many as θ.
    pub fn places(&self) -> usize {
        let (_, power) = self.most_delta.normalised();
        PLACES + usize::try_from(-power).unwrap_or(0)
    }
}
