//! The arithmetic inside a field, against the one that factors.

use super::*;
use crate::numbers::polynomial::Polynomial;
use crate::testing::*;

fn fraction(above: i64, below: i64) -> RBig {
    RBig::from(above) / RBig::from(below)
}

/// Combines the parts in turn, in both ways, with a power between.
fn compare(parts: &[(Element, bool, i8)]) {
    let mut so_far = parts[0].0.clone();
    for (part, adds, exponent) in &parts[1..] {
        let mut arithmetic = Arithmetic::new(&Unwatched);
        let Ok(power) = arithmetic.power(part, &int(*exponent)) else {
            assert_eq!(part.number.as_rational(), Some(RBig::ZERO));
            continue;
        };
        let operation = [Operation::Times, Operation::Plus][usize::from(*adds)];
        let plain = (so_far.number.combined(operation, &power.number, &Unwatched)).unwrap();
        so_far = arithmetic.combined(&so_far, operation, &power).unwrap();
        assert!(so_far.number.equals(&plain, &Unwatched).unwrap());
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn cyclotomic_fields_agree_with_factoring(
        n in 3i64..8,
        draws in vec((0usize..9, -20i64..20, any::<bool>(), -2i8..4), 2..5),
    ) {
        let mut arithmetic = Arithmetic::new(&Unwatched);
        let mut part = |kind: usize, k: i64| {
            let angle = Angle::of_turns(fraction(k, n));
            let square = Element::real(Algebraic::rational(&fraction(k.signum() * 4, n)));
            match kind {
                0..6 => arithmetic.ratio(Ratio::ALL[kind], &angle).ok(),
                6 => arithmetic.root(&square, 2, false).ok(),
                _ => arithmetic.point(&angle).ok(),
            }
        };
        let parts: Vec<_> = (draws.into_iter())
            .filter_map(|(kind, k, adds, exponent)| Some((part(kind, k)?, adds, exponent)))
            .collect();
        prop_assume!(!parts.is_empty());
        compare(&parts);
    }

    #[test]
    fn simple_fields_agree_with_factoring(
        coefficients in vec(1i64..9, 6),
        draws in vec((-5i64..5, any::<bool>(), -2i8..4), 2..5),
    ) {
        let f = Polynomial::new(coefficients.into_iter().map(int).collect());
        let root = Element::real(Algebraic::real_roots(&f, &Unwatched).unwrap().remove(0));
        let shifted = |(shift, adds, exponent)| {
            let shift = Element::real(Algebraic::rational(&fraction(shift, 3)));
            (Arithmetic::new(&Unwatched).plus(&root, &shift).unwrap(), adds, exponent)
        };
        compare(&draws.into_iter().map(shifted).collect::<Vec<_>>());
    }
}

fn radical(arithmetic: &mut Arithmetic, radicand: i32, order: usize) -> Element {
    let radicand = Element::real(Algebraic::rational(&radicand.into()));
    arithmetic.root(&radicand, order, true).unwrap()
}

fn sum_of_square_roots(arithmetic: &mut Arithmetic, squares: &[i32]) -> Result<Element> {
    let zero = Element::real(Algebraic::rational(&RBig::ZERO));
    squares.iter().try_fold(zero, |sum, &square| {
        let term = radical(arithmetic, square, 2);
        arithmetic.plus(&sum, &term)
    })
}

#[test]
fn a_degree_past_the_limit_is_refused_with_no_factoring() {
    let never_factors = |stage: &str, _: f64| stage != "Factoring";
    let arithmetic = &mut Arithmetic::new(&never_factors);
    let assert_refused = |outcome: Result<Element>, degree: usize| {
        let message = outcome.err().unwrap().message;
        assert!(message.contains(&format!("degree {degree},")), "{message}");
    };
    let [a, b] = [2, 3].map(|radicand| radical(arithmetic, radicand, 20));
    assert_refused(arithmetic.plus(&a, &b), 400);
    let one = Element::real(Algebraic::rational(&RBig::ONE));
    let moved = arithmetic.plus(&a, &one).unwrap();
    assert_refused(arithmetic.times(&moved, &b), 400);
    assert_refused(arithmetic.root(&moved, 12, true), 240);

    let small = &mut Arithmetic::new(&Unwatched);
    let [first, second] = [[2, 3, 5, 7], [11, 13, 17, 19]]
        .map(|squares| sum_of_square_roots(small, &squares).unwrap());
    assert_refused(arithmetic.plus(&first, &second), 256);
}

#[test]
fn disjoint_fields_give_what_factoring_gives() {
    let arithmetic = &mut Arithmetic::new(&Unwatched);
    let a = sum_of_square_roots(arithmetic, &[2, 3, 5]).unwrap();
    // The products repeat, as both sets of conjugates are symmetric. 5^(1/8) has √5 in its field.
    for (radicand, is_disjoint) in [(7, true), (5, false)] {
        let b = radical(arithmetic, radicand, 8);
        assert_eq!(a.is_disjoint_from(&b, &Unwatched).unwrap(), is_disjoint);
        for operation in [Operation::Plus, Operation::Times] {
            let plain = a.number.combined(operation, &b.number, &Unwatched).unwrap();
            let quick = arithmetic.combined(&a, operation, &b).unwrap();
            assert!(quick.number.equals(&plain, &Unwatched).unwrap());
        }
    }
}
