//! A true list of solutions would not show that the bound is right, so these test the proof itself.

pub mod cases;

use super::coordinates::relative_to;
use super::evaluator::beta;
use super::matrix::Elimination;
use super::reduction::Search;
use super::sizes::unit_matrix;
use super::*;
use crate::testing::*;
use cases::{Case, FAULTS, by_hand, form};

fn lies_in(class: &Class, [x, y]: &[IBig; 2]) -> bool {
    let [[x1, y1], [x2, y2]] = &class.basis;
    let index = x1 * y2 - x2 * y1;
    ((x * y2 - y * x2) % &index).is_zero() && ((x * y1 - y * x1) % &index).is_zero()
}

/// Checks what the proof says of each small solution, and counts those near enough to a root for
/// its estimate to apply.
fn check_known_solutions(case: &Case) -> usize {
    let question = Question {
        f: &case.f,
        classes: &case.classes,
        witness: &case.witness,
    };
    let bits = Bits(2 * question.likely_bits());
    let mut embeddings = Embeddings::new(&case.f, &Unwatched).unwrap();
    let sizes = Sizes::new(&question, &mut embeddings, bits, &Unwatched).unwrap();
    let most = usize::try_from(case.prove().unwrap().most_denominator).unwrap();
    let points = (1..60).flat_map(|y| (-90..90).map(move |x| [int(x), int(y)]));
    let mut near = 0;
    for point in points {
        let size = case.f.at(&point[0], &point[1]).magnitude();
        let holds = |class: &Class| class.size == size && lies_in(class, &point);
        let Some(class) = case.classes.iter().position(holds) else {
            continue;
        };
        for (place, approach) in case.approaches.iter().enumerate() {
            let matrix = unit_matrix(&sizes.units, place);
            let inverse = Elimination::new(&matrix, &Unwatched).unwrap().inverse();
            let log = |root| sizes.log(&beta(root, &point)).unwrap().re();
            let mut logs: Vec<Interval> = sizes.roots.iter().map(log).collect();
            let ln_distance = logs.remove(place);
            let ratios = relative_to(&sizes.generators[class], &logs, &inverse.unwrap(), place);
            let is_whole = |z: Interval| {
                let error = &z - bits.of(&z.nearest().unwrap());
                error.abs().below(&bits.small(1).times_two_to(-100)) == Some(true)
            };
            assert!((1..=most).any(|n| ratios.iter().all(|ratio| is_whole(ratio * n))));

            let coordinates = Coordinates::new(&sizes, place, &approach.slope, &Unwatched).unwrap();
            let ln_y = sizes.ln(&bits.of(&point[1])).unwrap();
            let room = sizes.ln(&(bits.of(&size) / bits.ratio(&approach.slope)));
            let ln_eta = &coordinates.ln_c - &ln_y * case.f.degree();
            let excess = ln_distance + &ln_y * (case.f.degree() - 1) - room.unwrap();
            if excess.sgn() == Some(-1) && ln_eta.sgn() == Some(-1) {
                near += 1;
                let allowed = ln_eta.exp() * exact(&coordinates.inverse_norm);
                for (l, ratio) in ratios.iter().enumerate() {
                    let expected = &coordinates.delta[l] * &ln_y + &coordinates.lambdas[class][l];
                    assert_eq!((ratio - expected).abs().below(&allowed), Some(true));
                }
            }
        }
    }
    near
}

#[test]
fn known_solutions_have_rational_coordinates_where_the_proof_expects_them() {
    let cases = [
        by_hand(),
        Case::new(form(&[1, 0, -1, 1]), [1]),
        Case::new(form(&[1, 0, 0, -2]), [1, 3, 6, 10]),
        Case::new(form(&[-3, 1, 0, 7]), 1..=40),
        Case::new(form(&[1, 0, 0, -11]), 1..=30),
        Case::new(form(&[1, 0, 0, 0, -2]), [1]),
        Case::new(form(&[1, 0, 0, 0, -2]), [49]),
        Case::new(form(&[1, 1, -4, -3, 3, 1]), [1, 11]),
    ];
    let near = cases.iter().map(check_known_solutions);
    assert!(near.filter(|&count| count > 0).count() >= 6);
}

#[test]
fn the_regulator_and_the_index_are_bounded_from_above() {
    // PARI gives the regulators 0.84928…, 1.34737… and 2.15800….
    let mut doubled = Case::new(form(&[1, 0, 0, -2]), [1]);
    (doubled.witness.units.units[0].iter_mut()).for_each(|(_, exponent)| *exponent *= 2);
    for (case, regulator, most_index) in [
        (by_hand(), "0.850", 4),
        (doubled, "2.70", 13),
        (Case::new(form(&[1, 0, 0, 0, -2]), [1]), "2.16", 10),
    ] {
        let proof = case.prove().unwrap();
        let powers = proof.witness.generators.iter().map(|g| &g.power);
        assert_eq!(proof.regulator.plain(), regulator);
        assert_eq!(proof.most_denominator, powers.max().unwrap() * most_index);
    }
}

#[test]
fn a_form_moved_by_a_large_matrix_gets_a_bound_that_covers_its_solution() {
    for f in [form(&[1, 0, 0, -2]), form(&[1, 0, -4, 1, 1])] {
        let usual = Case::new(f.clone(), [1]).prove().unwrap().bounds[0].digits;
        // The matrix takes (−1, t) to (1, 0).
        let (s, t) = (int(10).pow(20), int(10).pow(60));
        let x = Polynomial::new(vec![s.clone(), &s * &t - 1u8]);
        let moved = f.form_at(f.degree(), &x, &Polynomial::new(vec![int(1), t.clone()]));
        assert!(moved.at(&int(-1), &t).is_one());
        let bounds = Case::new(moved, [1]).prove().unwrap().bounds;
        assert!(usual < 40 && bounds.iter().all(|bound| (60..120).contains(&bound.digits)));
    }
}

#[test]
fn a_solution_past_every_threshold_is_covered_by_its_direction() {
    for f in [
        form(&[1, 0, 0, -2]),
        form(&[1, -1, -2, 1]),
        form(&[1, 0, 0, 0, -2]),
    ] {
        let (case, y) = Case::at_convergent(f);
        assert_eq!(case.prove().unwrap().bounds[0].digits, y.to_string().len());
    }
}

#[test]
fn a_nearly_rational_theta_gets_a_bound_that_covers_its_solution() {
    for n in [3, 4] {
        let proof = Case::planted(n, &(int(10).pow(70) * 2u8)).prove().unwrap();
        assert!(
            proof
                .bounds
                .iter()
                .all(|bound| (71..200).contains(&bound.digits))
        );
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn triples_leave_the_direction_of_a_planted_point(z in signed(90), n in 1u32..5000) {
        let (bits, n) = (Bits(400), int(n));
        let theta = bits.small(2).sqrt();
        let z_b = (&theta * bits.of(&z)).nearest().unwrap();
        let mu = (bits.of(&z_b) - &theta * bits.of(&z)) / bits.of(&n);
        let search = Search::new(&theta, [IBig::ONE << 90, int(5000)], 10, &Unwatched).unwrap();
        let [s0, n0] = search.triples(&mu, &Unwatched).unwrap().unwrap().direction();
        prop_assert_eq!(s0 * n, n0 * z);
    }
}

#[test]
fn galois_fields_and_fields_with_subfields_get_small_bounds() {
    for f in [
        &[1, -1, -2, 1][..],
        &[1, 0, -10, 0, 1],
        &[1, 0, -4, 0, 2],
        &[1, 0, -1, 0, -1],
        &[1, 0, 0, 0, 0, 0, -2],
        &[1, 0, 0, -1, 0, 0, -1],
        &[1, 0, -8, 0, 20, 0, -16, 0, 2],
    ] {
        let proof = Case::new(form(f), [1, 2]).prove().unwrap();
        let is_usual = |bound: &RootBound| {
            bound.first_digits > int(10).pow(18) && (5..60).contains(&bound.digits)
        };
        assert!(
            proof.bounds.iter().all(is_usual),
            "{f:?}: {:?}",
            proof.bounds
        );
    }
}

#[test]
fn units_with_long_exponents_only_raise_the_bound() {
    let mut case = by_hand();
    let long = int(10).pow(200);
    case.witness.units.units = vec![
        vec![(0, &long + 1u8), (1, long.clone())],
        vec![(0, long.clone()), (1, &long - 1u8)],
    ];
    let proof = case.prove().unwrap();
    assert_eq!(proof.regulator.plain(), "0.850");
    assert!(proof.bounds.iter().all(|bound| bound.digits > 200));
}

#[test]
fn no_class_or_no_real_root_leaves_nothing_to_bound() {
    let proof = Case::new(form(&[1, 0, 0, -2]), []).prove().unwrap();
    let [bound] = &proof.bounds[..] else {
        panic!("there is one real root");
    };
    assert!(bound.digits == 0 && bound.first_digits.is_zero() && bound.working.is_none());
    let proof = Case::new(form(&[1, 0, 0, 1, 1]), [1]).prove().unwrap();
    assert_eq!((proof.signature, proof.bounds.len()), ((0, 2), 0));
}

#[test]
fn each_fault_in_a_witness_is_rejected() {
    let sound = by_hand();
    assert!(sound.prove().is_ok());
    for (index, (spoil, rejection, _)) in FAULTS.iter().enumerate() {
        let mut case = sound.clone();
        spoil(&mut case);
        assert_eq!(case.prove().err(), Some(*rejection), "fault {index}");
    }
    let mut foreign = sound;
    foreign.approaches[0].root = foreign.approaches[0].root.negated();
    assert_eq!(foreign.prove().err(), Some(Rejection::Approach));
}

#[test]
fn the_work_can_be_cancelled_at_every_report() {
    let case = Case::planted(3, &int(2));
    for allowed in 0.. {
        let count = std::cell::Cell::new(0);
        let progress = |_: &str, _: f64| count.replace(count.get() + 1) < allowed;
        let witness = case.witness.clone();
        match prove(&case.f, &case.classes, &case.approaches, witness, &progress) {
            Err(error) => assert!(error.is_cancellation()),
            Ok(verdict) => return assert!(verdict.is_ok() && count.get() == allowed),
        }
    }
}
