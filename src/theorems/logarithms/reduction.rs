//! Bringing the first bound down. At a solution, z_b − θ·z_s − μ·N is tiny for integers z_b, z_s
//! and N of bounded size. Two simultaneous approximations to θ and μ leave them one direction at
//! most.

use super::coordinates::Coordinates;
use super::sizes::Sizes;
use super::working::{Direction, PLACES, Reduction, above, approximation, exact, rounded_up};
use super::{Attempt, Failure, ceiling, greatest};
use crate::Progress;
use crate::numbers::integer::lattice::Lattice;
use crate::numbers::interval::decimal::Decimal;
use crate::prelude::*;
use std::collections::btree_map::{BTreeMap, Entry};

/// Bits by which q may pass B·N_max at the first try. Each later try has twice as many.
const FIRST_MARGIN: usize = 10;
/// A lattice's first coordinate is q·2^Q_SHIFT, so that rounding θ and μ costs little.
const Q_SHIFT: usize = 8;

/// A real number that lies in [floor, floor + width]/2^scale.
struct Scaled {
    floor: IBig,
    width: IBig,
    scale: usize,
}

impl Scaled {
    fn new(value: &Interval, scale: usize) -> Attempt<Scaled> {
        let hull = value.times_two_to(scale as isize).integer_hull();
        let (floor, top) = hull.ok_or(Failure::Vague)?;
        let width = top - &floor;
        match width.bits() {
            0..=2 => Ok(Scaled {
                floor,
                width,
                scale,
            }),
            excess => Err(Failure::Short(excess)),
        }
    }

    /// For entry = q·floor − p·2^scale: that p, and a bound on |q·value − p|·2^scale.
    fn approximation(&self, q: &IBig, entry: &IBig) -> (IBig, IBig) {
        let p = (q * &self.floor - entry) >> self.scale;
        let error = q * &self.floor - (&p << self.scale);
        (p, error.magnitude() + q.magnitude() * &self.width)
    }
}

/// Two independent (q, p, p′).
pub struct Triples(pub [[IBig; 3]; 2]);

impl Triples {
    /// (S₀, N₀) of the primitive vector that is orthogonal to both (q, −p, −p′).
    pub fn direction(&self) -> [IBig; 2] {
        let cross = cross(&self.0);
        let content = gcd(&gcd(&cross[0], &cross[1]), &cross[2]);
        let [_, s, n] = cross.map(|entry| entry / &content);
        [s, n]
    }

    /// The greater |q|.
    fn most_q(&self) -> IBig {
        self.0[0][0].magnitude().max(self.0[1][0].magnitude())
    }
}

/// The cross product of the two (q, −p, −p′).
fn cross(triples: &[[IBig; 3]; 2]) -> [IBig; 3] {
    let [a, b] = triples
        .each_ref()
        .map(|[q, p, p_prime]| [q.clone(), -p, -p_prime]);
    [(1, 2), (2, 0), (0, 1)].map(|(i, j)| &a[i] * &b[j] - &a[j] * &b[i])
}

/// The part of the search for triples that does not depend on μ.
pub struct Search {
    theta: Scaled,
    /// A reduced basis of the (q·2^Q_SHIFT, q·floor − p·2^scale).
    rows: Vec<Vec<IBig>>,
    /// B and N_max.
    most: [IBig; 2],
    /// In the lattice, 2^unit stands for 1.
    unit: usize,
}

impl Search {
    /// For |z_s| ≤ most[0] and 0 < N ≤ most[1].
    pub fn new(
        theta: &Interval,
        most: [IBig; 2],
        margin: usize,
        progress: &dyn Progress,
    ) -> Attempt<Search> {
        let unit = most[0].bits() + most[1].bits() + margin + Q_SHIFT;
        let theta = Scaled::new(theta, unit + most[0].bits())?;
        let rows = vec![
            vec![IBig::ONE << Q_SHIFT, theta.floor.clone()],
            vec![IBig::ZERO, IBig::ONE << theta.scale],
        ];
        Ok(Search {
            rows: Lattice::reduced(rows, progress)?.rows,
            theta,
            most,
            unit,
        })
    }

    /// Two independent triples with |qθ − p|·B + |qμ − p′|·N_max < 1/2, if reduction finds them.
    pub fn triples(&self, mu: &Interval, progress: &dyn Progress) -> Attempt<Option<Triples>> {
        let mu = Scaled::new(mu, self.unit + self.most[1].bits())?;
        let mut rows = vec![vec![IBig::ZERO, IBig::ZERO, IBig::ONE << mu.scale]];
        for row in &self.rows {
            let third = (&row[0] >> Q_SHIFT) * &mu.floor;
            rows.push(vec![row[0].clone(), row[1].clone(), third]);
        }
        let rows = Lattice::reduced(rows, progress)?.rows;
        let mut triples = rows.iter().filter_map(|row| {
            let q = &row[0] >> Q_SHIFT;
            let (p, theta_error) = self.theta.approximation(&q, &row[1]);
            let (p_prime, mu_error) = mu.approximation(&q, &row[2]);
            // The two scales have B and N_max, raised to powers of 2, built in.
            ((theta_error + mu_error).bits() < self.unit).then_some([q, p, p_prime])
        });
        let Some((a, b)) = triples.next().zip(triples.next()) else {
            return Ok(None);
        };
        let found = [a, b];
        let are_independent = cross(&found).iter().any(|entry| !entry.is_zero());
        Ok(are_independent.then_some(Triples(found)))
    }
}

/// One inequality |z_b − θ·z_s − μ·N| ≤ κ·N·η, with a μ for each class.
struct Inequality {
    /// `None` for the inequality between arguments.
    b: Option<usize>,
    theta: Interval,
    kappa: Decimal,
}

struct Reducer<'a> {
    sizes: &'a Sizes<'a>,
    coordinates: &'a Coordinates,
    s: usize,
    /// B and N_max.
    most: [IBig; 2],
    pi: Interval,
    inequalities: Vec<Inequality>,
    /// By inequality and margin.
    searches: BTreeMap<(usize, usize), Search>,
}

impl Reducer<'_> {
    fn mu(&self, inequality: &Inequality, class: usize) -> Interval {
        let lambda = &self.coordinates.lambdas[class];
        match (inequality.b, &self.sizes.generators[class].argument) {
            (Some(b), _) => &lambda[b] - &inequality.theta * &lambda[self.s],
            (None, Some(argument)) => (self.coordinates.differences[0].im() - argument) / &self.pi,
            (None, None) => unreachable!("the units and the generators have arguments alike"),
        }
    }

    /// What the triples give, and whether it is modest. A direction that fixes a huge log y is more
    /// likely an accident of the triples than a solution.
    fn conclude(
        &self,
        triples: Triples,
        inequality: &Inequality,
        class: usize,
    ) -> Attempt<(Reduction, bool)> {
        let (coordinates, bits) = (self.coordinates, self.sizes.bits);
        // Past the threshold, η < 1/W.
        let w = exact(&inequality.kappa) * Bits(64).of(&(triples.most_q() * &self.most[1] * 2u8));
        let w = rounded_up(&w.max(&Bits(64).small(1)))?;
        let threshold = (self.sizes.ln(&exact(&w))? + &coordinates.ln_c) / self.sizes.f.degree();
        let (mut bound, mut is_modest) = (threshold.clone(), true);
        let direction = match triples.direction() {
            [_, n] if n.is_zero() => Direction::Flat,
            [_, n] if n.magnitude() > self.most[1] => Direction::LongDenominator,
            [s, _] if s.magnitude() > self.most[0] => Direction::LongNumerator,
            [s, n] => {
                let (delta, lambda) = (
                    &coordinates.delta[self.s],
                    &coordinates.lambdas[class][self.s],
                );
                let centre = (bits.of(&s) / bits.of(&n) - lambda) / delta;
                let fixed = centre + exact(&coordinates.inverse_norm) / (exact(&w) * delta.abs());
                is_modest = ceiling(&fixed)? <= ceiling(&threshold.abs())? * 2u8 + 50u8;
                bound = bound.max(&fixed);
                Direction::Fixed {
                    ratio: [s * n.sgn(), n.magnitude()],
                    lambda: approximation(lambda, coordinates.places())?,
                }
            }
        };
        let reduction = Reduction {
            b: inequality.b,
            theta: approximation(&inequality.theta, PLACES)?,
            mu: approximation(&self.mu(inequality, class), PLACES)?,
            kappa: inequality.kappa.clone(),
            triples: triples.0,
            w,
            direction,
            log_bound: above(&greatest([bound]))?,
        };
        Ok((reduction, is_modest))
    }

    /// The margin grows until the triples serve or the precision runs short.
    fn reduce(&mut self, class: usize, progress: &dyn Progress) -> Attempt<Reduction> {
        let mut margin = FIRST_MARGIN;
        let mut best: Option<Reduction> = None;
        loop {
            for (index, inequality) in self.inequalities.iter().enumerate() {
                progress.step("Reducing the bound", class, self.sizes.generators.len())?;
                let mu = self.mu(inequality, class);
                let search = match self.searches.entry((index, margin)) {
                    Entry::Occupied(known) => known.into_mut(),
                    Entry::Vacant(new) => {
                        let most = self.most.clone();
                        new.insert(Search::new(&inequality.theta, most, margin, progress)?)
                    }
                };
                let Some(triples) = search.triples(&mu, progress)? else {
                    continue;
                };
                let (found, is_modest) = self.conclude(triples, inequality, class)?;
                let better = best.filter(|best| best.log_bound.value() < found.log_bound.value());
                let better = better.unwrap_or(found);
                if is_modest {
                    return Ok(better);
                }
                best = Some(better);
            }
            margin *= 2;
        }
    }
}

/// One reduction for each class, given that each |z_l| ≤ `most_exponent` and that δ_s is not 0.
pub fn reductions(
    sizes: &Sizes,
    coordinates: &Coordinates,
    s: usize,
    most_exponent: IBig,
    progress: &dyn Progress,
) -> Attempt<Vec<Reduction>> {
    let (delta, pi) = (&coordinates.delta, sizes.bits.pi());
    let between_moduli = |b: usize| {
        let theta = &delta[b] / &delta[s];
        Ok(Inequality {
            b: Some(b),
            kappa: rounded_up(&((theta.abs() + 1) * exact(&coordinates.inverse_norm)))?,
            theta,
        })
    };
    let inequalities = match &sizes.units[0].argument {
        Some(argument) => vec![Inequality {
            b: None,
            theta: -argument / &pi,
            kappa: rounded_up(&(Bits(64).small(1) / &pi))?,
        }],
        None => (0..delta.len())
            .filter(|&b| b != s)
            .map(between_moduli)
            .collect::<Attempt<_>>()?,
    };
    let mut reducer = Reducer {
        sizes,
        coordinates,
        s,
        most: [most_exponent, sizes.most_denominator.clone()],
        pi,
        inequalities,
        searches: BTreeMap::new(),
    };
    (0..sizes.generators.len())
        .map(|class| reducer.reduce(class, progress))
        .collect()
}
