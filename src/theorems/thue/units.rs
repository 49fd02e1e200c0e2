//! Bounding the solutions in the cones by units, where a root has no measure that serves.
//!
//! A solution is a multiple of a coprime one, which lies in one of the lattices of its own value.
//! The search for a witness is heuristic, and [`logarithms::prove`] takes none of it on trust.

use super::cover::Cones;
use super::lattices::Choices;
use super::problem::Problem;
use super::request::Request;
use crate::numbers::field::search::Field;
use crate::numbers::primes::{Effort, Leftover};
use crate::prelude::*;
use crate::theorems::logarithms::{self, Approach, Class, UnitProof, Witness};
use crate::{Result, limits};
use std::collections::BTreeSet;

/// A bound on the coprime solutions in each cone.
pub struct UnitBound {
    pub proof: UnitProof,
    /// The primes of every value that the problem allows, over the form's content.
    pub primes: Vec<IBig>,
}

/// Why units gave no bound.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Shortfall {
    /// The caller asked for no attempt.
    NotTried,
    /// The degree is past the limit.
    Degree,
    /// The field's discriminant has `digits`, or was too long to compute, and `most` are allowed.
    Field {
        digits: Option<usize>,
        most: usize,
    },
    /// The problem allows too many values, or they have too many lattices.
    Lattices,
    Unfactored(Leftover),
    /// The search gave up, or what it found did not stand.
    NoWitness,
}

type Outcome<T> = Result<std::result::Result<T, Shortfall>>;

/// The lattices of the coprime solutions, with the primes that they come from.
struct Classes {
    classes: Vec<Class>,
    primes: BTreeSet<IBig>,
    /// For a problem with one size: a prime whose power in it is in no value of the form.
    impossible: Option<(IBig, usize)>,
}

impl Classes {
    /// `effort` is for factoring a right side of one size.
    fn new(problem: &Problem, effort: Effort, request: &Request) -> Outcome<Classes> {
        let content = problem.form.content();
        let form = &problem.form.over(&content);
        let [least, most] = problem.condition.sizes();
        let is_one_size = least == most;
        let (least, most) = (least.ceil_div(&content), most / content);
        let count = usize::try_from(&most - &least + 1u8).ok();
        let Some(count) = count.filter(|&count| count <= limits::UNIT_VALUES) else {
            return Ok(Err(Shortfall::Lattices));
        };
        let effort = if count == 1 { effort } else { Effort::Quick };
        let (mut lattices, mut primes, mut impossible) = (BTreeSet::new(), BTreeSet::new(), None);
        for offset in 0..count {
            request
                .progress
                .step("Finding the lattices", offset, count)?;
            let size = &least + offset;
            let factors = request.factorise(&size, effort)?;
            if let Some(leftover) = factors.worst_leftover() {
                return Ok(Err(Shortfall::Unfactored(leftover.clone())));
            }
            let choices = Choices::new(form, &factors.primes, request.progress)?;
            let Ok(each) = choices.lattices(limits::UNIT_LATTICES - lattices.len()) else {
                return Ok(Err(Shortfall::Lattices));
            };
            let of_coprime = |multiple: &IBig| &size / multiple.pow(form.degree);
            lattices.extend(each.map(|lattice| (of_coprime(&lattice.multiple), lattice.basis)));
            let position = choices.impossible_prime().filter(|_| is_one_size);
            impossible = position.map(|position| factors.primes[position].clone());
            primes.extend(factors.primes.into_iter().map(|(p, _)| p));
        }
        let class = |(size, basis)| Class { size, basis };
        Ok(Ok(Classes {
            classes: lattices.into_iter().map(class).collect(),
            primes,
            impossible,
        }))
    }

    fn witness(&self, field: Field, request: &Request) -> Result<Option<Witness>> {
        let Request { progress, .. } = *request;
        let Some(mut finder) = field.search(progress)? else {
            return Ok(None);
        };
        let mut generators = Vec::new();
        for Class { size, basis } in &self.classes {
            let done = generators.len() as f64 / self.classes.len() as f64;
            let stage = |_: &str, _| progress.report("Finding generators", done);
            match finder.generator(basis, size, &stage)? {
                Some(generator) => generators.push(generator),
                None => return Ok(None),
            }
        }
        let units = finder.units();
        Ok(Some(Witness { units, generators }))
    }

    fn bound(self, cones: &Cones, field: Field, request: &Request) -> Outcome<UnitBound> {
        let Some(witness) = self.witness(field, request)? else {
            return Ok(Err(Shortfall::NoWitness));
        };
        let content = cones.form.content();
        let f = cones.form.over(&content).f;
        let approaches = cones.each.iter().map(|cone| Approach {
            root: cone.closeness.root.clone(),
            slope: cone.closeness.slope.value() / RBig::from(content.clone()),
        });
        let approaches: Vec<Approach> = approaches.collect();
        let verdict = logarithms::prove(&f, &self.classes, &approaches, witness, request.progress)?;
        let is_in_reach = |proof: &UnitProof| {
            proof
                .bounds
                .iter()
                .all(|bound| bound.digits <= limits::REACH_DIGITS)
        };
        let bound = verdict.ok().filter(is_in_reach).map(|proof| UnitBound {
            proof,
            primes: self.primes.into_iter().collect(),
        });
        Ok(bound.ok_or(Shortfall::NoWitness))
    }
}

/// What units prove.
pub enum Finding {
    Bound(Box<UnitBound>),
    /// No value of the form has exactly this power of the prime, as the right side does.
    Impossible(IBig, usize),
    /// No size that an inequality allows has a lattice. These are their primes.
    NoLattice(Vec<IBig>),
}

fn attempt(
    cones: &Cones,
    problem: &Problem,
    field: Field,
    effort: Effort,
    request: &Request,
) -> Outcome<Finding> {
    Ok(match Classes::new(problem, effort, request)? {
        Err(shortfall) => Err(shortfall),
        Ok(Classes {
            impossible: Some((prime, exponent)),
            ..
        }) => Ok(Finding::Impossible(prime, exponent)),
        Ok(none) if none.classes.is_empty() => {
            Ok(Finding::NoLattice(none.primes.into_iter().collect()))
        }
        Ok(classes) => classes
            .bound(cones, field, request)?
            .map(|bound| Finding::Bound(Box::new(bound))),
    })
}

/// For a problem on the cones' form, which is irreducible.
pub fn find(cones: &Cones, problem: &Problem, request: &Request) -> Outcome<Finding> {
    let most = request.field_digits;
    if most == 0 {
        return Ok(Err(Shortfall::NotTried));
    }
    if cones.form.degree > limits::FIELD_DEGREE {
        return Ok(Err(Shortfall::Degree));
    }
    let field = Field::new(&cones.form.over(&cones.form.content()).f, request.progress)?;
    let digits = field.discriminant_digits();
    if digits <= most {
        return attempt(cones, problem, field, Effort::Full, request);
    }
    let digits = field.is_discriminant_known().then_some(digits);
    let too_large = Shortfall::Field { digits, most };
    if most < limits::FIELD_DIGITS || digits.is_none() {
        return Ok(Err(too_large));
    }
    // Some families have their units in plain sight, however large the field.
    let outcome = attempt(cones, problem, field.briefly(), Effort::Quick, request)?;
    Ok(outcome.map_err(|_| too_large))
}
