//! The first bound on log y, from Matveev's theorem.

use super::coordinates::Coordinates;
use super::sizes::Sizes;
use super::working::{Matveev, exact, rounded_up};
use super::{Attempt, greatest};
use crate::numbers::interval::decimal::Decimal;
use crate::prelude::*;

const BITS: Bits = Bits(64);

/// Upper bounds on the heights of ρ, of each γ's ratio and of each unit's ratio.
fn heights(sizes: &Sizes) -> Attempt<Vec<Interval>> {
    let f = sizes.f;
    let squared_length: IBig = f.coefficients().iter().map(|c| c * c).sum();
    let rho = sizes.ln(&BITS.of(&squared_length))? * 2 / f.degree() + sizes.ln(&BITS.small(4))?;
    let generator_logs = sizes.generators.iter().flat_map(|logs| logs.moduli.clone());
    let per_power = sizes.ln(&BITS.of(&f.leading()))? + greatest(generator_logs);
    let gamma = per_power * BITS.of(&sizes.most_power) * 2;
    let units = sizes.units.iter();
    let units = units.map(|unit| greatest(unit.moduli.iter().map(Interval::abs)) * 2);
    Ok([rho, gamma].into_iter().chain(units).collect())
}

/// The figures of log|Λ| > −C·(1 + log tB).
pub fn matveev(sizes: &Sizes) -> Attempt<Matveev> {
    let n = sizes.f.degree();
    let degree = int(n) * (n - 1) * (n - 2);
    let d = BITS.of(&degree);
    let modified = |height: &Interval| rounded_up(&(&d * height + 4));
    let heights = (heights(sizes)?.iter().map(modified)).collect::<Attempt<Vec<_>>>()?;
    let t = heights.len();
    let absolute = BITS.small(30).pow(t + 4) * 3 * BITS.small(t + 1).pow(11).sqrt();
    let of_field = d.pow(2) * (sizes.ln(&d)? + 1);
    let product = (heights.iter()).fold(absolute * of_field, |product, a| product * exact(a));
    Ok(Matveev {
        degree,
        heights,
        constant: rounded_up(&product)?,
    })
}

pub struct FirstBound {
    /// L, with log y < L at every solution.
    pub log_bound: Decimal,
    /// B at L, which is an integer.
    pub most_exponent: Decimal,
}

/// At a solution with η small, n·log y − log(4·N_max·c) < C·(1 + log tB). The left side gains on
/// the right once log y ≥ C, so any L ≥ C at which the inequality fails will do.
pub fn first_bound(
    sizes: &Sizes,
    matveev: &Matveev,
    coordinates: &Coordinates,
) -> Attempt<FirstBound> {
    let most_denominator = BITS.of(&sizes.most_denominator);
    let offset = sizes.ln(&(&most_denominator * 4))? + &coordinates.ln_c;
    let start = exact(&coordinates.most_lambda) + exact(&coordinates.inverse_norm) + 1;
    let (constant, growth) = (exact(&matveev.constant), exact(&coordinates.most_delta));
    let mut log_bound = matveev.constant.clone();
    loop {
        let bound = exact(&log_bound);
        let most_exponent = (&growth * &bound + &start) * &most_denominator;
        // Three digits of a number from 100 on make an integer.
        let most_exponent = rounded_up(&most_exponent.max(&BITS.small(100)))?;
        let lower = sizes.ln(&(exact(&most_exponent) * matveev.heights.len()))? + 1;
        let needed = (&constant * lower + &offset) / sizes.f.degree();
        if needed.below(&bound) == Some(true) {
            return Ok(FirstBound {
                log_bound,
                most_exponent,
            });
        }
        log_bound = rounded_up(&(needed * 9 / 8))?;
    }
}
