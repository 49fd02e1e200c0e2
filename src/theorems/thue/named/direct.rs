//! Solving 0 < |F(x, y)| ≤ M by a named form's own method, which takes any constants and far longer
//! integers than that for any form.
//!
//! Up to a bound Y₁ the values of y are searched directly. Beyond it every solution has
//! |α − x/y| ≤ M/(K·yⁿ) < 1/(2y²) for a real root α, so x/y is a convergent of α.

use super::form::NamedForm;
use super::reach::{self, Measures, Obstacle};
use crate::numbers::algebraic::Algebraic;
use crate::numbers::interval::decimal::Decimal;
use crate::prelude::*;
use crate::theorems::hypergeometric::constants::Constants;
use crate::theorems::measure::{Subject, claim::Claim};
use crate::theorems::thue::measured::Measured;
use crate::theorems::thue::points::Points;
use crate::theorems::thue::problem::Problem;
use crate::theorems::thue::proof::{Argument, Ceiling, Proof, Search, Setback, Small};
use crate::theorems::thue::stop::{Attempt, Excess, Stop, within};
use crate::theorems::thue::tail::Closeness;
use crate::{Progress, Result, limits};
use std::rc::Rc;

/// Y₁, if the work is within the limits.
fn direct_range(form: &NamedForm, most: &IBig) -> Attempt<usize> {
    let weight = (most.bits().max(form.height()) / limits::bits(100)).max(1);
    let most_listed = limits::SOLUTIONS / weight;
    let is_short = form.solutions_about(most) <= most_listed as f64;
    within(is_short, Excess::Solutions(most_listed))?;
    let most_searched = limits::DIRECT_SEARCH / weight;
    form.direct_range(most)
        .filter(|&range| range <= most_searched)
        .ok_or(Stop::TooLarge(Excess::DirectSearch(most_searched)))
}

fn search_directly(
    form: &NamedForm,
    most: &IBig,
    up_to: usize,
    points: &mut Points,
    progress: &dyn Progress,
) -> Attempt<()> {
    for y in 0..=up_to {
        if y % 1024 == 0 {
            progress.step("Searching small y", y, up_to)?;
        }
        for (mut x, last) in form.ranges(&int(y), most) {
            while x <= last {
                for sign in form.mirrors(1) {
                    points.add([&x * sign, int(y)])?;
                }
                x += 1u8;
            }
        }
    }
    Ok(())
}

fn claim(subject: Subject, constants: Option<Constants>, progress: &dyn Progress) -> Result<Claim> {
    let claim = Claim::new(subject, true, constants.as_ref(), progress)?;
    claim.unrefuted().map(|()| claim)
}

/// Each positive root with its bound.
fn bounds(
    form: &NamedForm,
    most: &IBig,
    measures: Measures,
    progress: &dyn Progress,
) -> Result<Vec<(Closeness, Measured)>> {
    let claim = Rc::new(claim(measures.subject, measures.constants, progress)?);
    let (slope, _) = Decimal::around(&form.ln_slope().exp(), 6).expect("the slope is positive");
    let bounded = measures.roots.into_iter().map(|root| {
        let closeness = Closeness {
            // The form is irreducible wherever it has measures.
            root: Algebraic::of_irreducible(root.value),
            slope: slope.clone(),
            degree: form.degree(),
            most: most.clone(),
        };
        let measured = Measured::new(claim.clone(), root.scale, &root.ln_c, &closeness);
        (closeness, measured)
    });
    Ok(bounded.collect())
}

/// `problem` is on this form, and allows no |F| above `most`, which is positive.
pub fn solve(
    form: &NamedForm,
    problem: &Problem,
    most: &IBig,
    constants: Option<&Constants>,
    progress: &dyn Progress,
) -> Attempt<std::result::Result<Proof, Setback>> {
    let up_to = direct_range(form, most)?;
    let bounds = match reach::measures(form, most, constants, progress)? {
        Ok(None) => Vec::new(),
        Ok(Some(measures)) => bounds(form, most, measures, progress)?,
        Err(obstacle) => {
            let Obstacle {
                kind,
                subject,
                constants,
            } = *obstacle;
            let best = subject.map(|subject| claim(subject, constants, progress));
            return Ok(Err(Setback {
                obstacle: kind,
                claim: best.transpose()?,
            }));
        }
    };

    let mut points = Points::new(problem);
    search_directly(form, most, up_to, &mut points, progress)?;
    let signs = form.mirrors(form.root_sign());
    let (mut roots, mut tails, mut measures) = (Vec::new(), Vec::new(), Vec::new());
    for (closeness, measured) in bounds {
        for sign in &signs {
            match sign {
                1 => roots.push(closeness.root.clone()),
                _ => roots.insert(0, closeness.root.negated()),
            }
        }
        tails.push(closeness.search(&IBig::ONE, measured.bits(), &signs, &mut points, progress)?);
        measures.push(measured);
    }
    let search = Search {
        form: problem.form.clone(),
        most: most.clone(),
        roots,
        small: Small::Direct {
            form: form.clone(),
            up_to,
        },
        cones: Vec::new(),
        tails,
        ceiling: Ceiling::Measures(measures),
    };
    Ok(Ok(Proof {
        problem: problem.clone(),
        found: points.listed(),
        argument: Argument::Search(Box::new(search)),
        setback: None,
    }))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;
    use crate::theorems::thue::Condition;
    use crate::theorems::thue::tests::assert_agrees_with_brute_force;

    fn solved(form: &NamedForm, most: u32) -> Option<Proof> {
        let problem = Problem::new(form.expanded(), Condition::Between(int(1), int(most)));
        solve(form, &problem, &int(most), None, &Unwatched)
            .unwrap()
            .ok()
    }

    fn forms() -> impl Strategy<Value = NamedForm> {
        let quartic = proptest::sample::select(vec![6, 24, 51, 210, 29, 5, 145, 119])
            .prop_map(|t| NamedForm::Quartic { t: int(-t) });
        let binomial = (
            proptest::sample::select(vec![4usize, 5, 7]),
            20i32..400,
            1i32..3,
            any::<(bool, bool)>(),
        );
        let signed = |value: i32, negative| int(if negative { -value } else { value });
        prop_oneof![
            quartic,
            binomial.prop_map(move |(n, b, scale, signs)| NamedForm::Binomial {
                n,
                a: signed((b + 1) * scale.pow(n as u32), signs.0),
                b: signed(b, signs.1)
            })
        ]
    }

    proptest! {
        #![proptest_config(seeded(80))]

        #[test]
        fn the_solver_agrees_with_brute_force(
            form in forms(),
            most in prop_oneof![1u32..600, 1u32..300_000],
        ) {
            let proof = solved(&form, most);
            prop_assume!(proof.is_some());
            assert_agrees_with_brute_force(&proof.unwrap(), [300, 70]);
        }
    }

    #[test]
    fn a_solution_far_beyond_the_direct_search_is_found() {
        let binomial = |a, b| solved(&NamedForm::Binomial { n: 4, a, b }, 1).unwrap();
        let proof = binomial(int(1), int(10).pow(24) + 1u8);
        assert!(proof.found.contains(&[int(1_000_000), int(1)]));
        let proof = binomial(int(1000).pow(4) + 1u8, int(1));
        let small = &proof.search().unwrap().small;
        assert!(matches!(small, Small::Direct { up_to: ..1000, .. }));
        assert!(proof.found.contains(&[int(-1), int(1000)]));
    }
}
