//! The solver against brute force.

use super::cover::{Allowance, Cone, Cones, Cover};
use super::lattices::Choices;
use super::points::Points;
use super::proof::{Argument, Proof};
use super::stop::{Attempt, Endless, Excess, Stop};
use super::*;
use crate::numbers::polynomial::form::Point;
use crate::numbers::primes::Effort;
use crate::testing::*;
use proptest::sample::select;

pub const REQUEST: Request = Request {
    search_digits: 5,
    field_digits: 0,
    constants: None,
    hints: &[],
    progress: &Unwatched,
};

/// Every listed point is a solution, and every solution with |x| and |y| within the box is listed.
pub fn assert_agrees_with_brute_force(proof: &Proof, [width, height]: [i32; 2]) {
    let Problem {
        form, condition, ..
    } = &proof.problem;
    let is_solution = |point: &Point| condition.allows(&form.at(point));
    assert!(proof.found.iter().all(is_solution), "{:?}", proof.problem);
    let is_listed =
        |&(x, y): &(i32, i32)| matches!(condition, Condition::Equals(_)) || (y, x) > (0, 0);
    let expected: Vec<Point> = (-height..=height)
        .flat_map(|y| (-width..=width).map(move |x| (x, y)))
        .filter(is_listed)
        .map(|(x, y)| [int(x), int(y)])
        .filter(is_solution)
        .collect();
    let is_inside = |[x, y]: &&Point| x.magnitude() <= int(width) && y.magnitude() <= int(height);
    let found: Vec<Point> = proof.found.iter().filter(is_inside).cloned().collect();
    assert_eq!(found, expected, "{:?}", proof.problem);
}

fn equation(form: &BinaryForm, value: &IBig) -> Problem {
    Problem::new(form.clone(), Condition::Equals(value.clone()))
}

fn is_irreducible(form: &BinaryForm) -> bool {
    form.factors(&Unwatched).unwrap().is_irreducible()
}

/// Primitive irreducible forms, often with high powers of 2, 3 and 5 in their discriminants and
/// leading coefficients.
fn ramified_forms() -> impl Strategy<Value = BinaryForm> {
    let scale = || select(vec![1, 1, 2, 3, 4, 8, 9, 25]);
    (binary_form(2..6), scale(), 0..4, scale())
        .prop_map(|(form, a, b, d)| {
            let moved = form.on_basis(&[[a, 0], [b, d]].map(|point| point.map(int)));
            moved.over(&moved.content())
        })
        .prop_filter("it has a cover", |form| {
            is_irreducible(form) && (form.degree > 2 || cycles::discriminant(form).sgn() < 0)
        })
}

/// Points whose coordinates often have high powers in them, and common factors.
fn smooth_points() -> impl Strategy<Value = Point> {
    let coordinate = || (-7..8, select(vec![1, 1, 1, 2, 4, 8, 9]));
    (coordinate(), coordinate(), select(vec![1, 1, 2, 3, 4]))
        .prop_map(|((a, b), (c, d), common)| [int(a * b * common), int(c * d * common)])
        .prop_filter("it is not the origin", |point| *point != Point::default())
}

/// The solutions with y up to 2⁶⁴, by lattices or by sectors, however few lines there are.
fn found(problem: &Problem, uses_lattices: bool) -> Vec<Point> {
    let (form, size) = (&problem.form, problem.condition.most());
    let roots = small::irreducible_roots(form, &Unwatched).unwrap();
    let mut points = Points::new(problem);
    let cones = if uses_lattices {
        let cones = Cones::of_irreducible(form, &size, &roots, &Unwatched).unwrap();
        let primes = REQUEST.factorise(&size, Effort::Full).unwrap().primes;
        let choices = Choices::new(form, &primes, &Unwatched).unwrap();
        for lattice in choices.lattices(10_000).unwrap() {
            let content = form.on_basis(&lattice.basis).content();
            assert_eq!(content * lattice.multiple.pow(form.degree), size);
        }
        let digits = small::digits_outside_cones(&cones, &Unwatched).unwrap();
        small::by_lattices(&choices, digits, &mut points, &Unwatched).unwrap();
        cones
    } else {
        let cover = small::cover(form, &size, &roots, None, &mut points, &Unwatched).unwrap();
        small::by_sectors(&cover, &size, &mut points, &Unwatched).unwrap();
        cover.cones
    };
    for cone in cones.each {
        cone.search(64, &mut points, &Unwatched).unwrap();
    }
    points.listed()
}

fn products() -> impl Strategy<Value = BinaryForm> {
    vec((binary_form(1..4), 1usize..4), 1..4)
        .prop_map(|parts| BinaryForm::product(parts.iter().map(|(part, power)| (part, *power))))
        .prop_filter("it is short", |form| form.degree <= 9)
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn inequalities_agree_with_brute_force(
        form in prop_oneof![3 => binary_form(2..7), 1 => products()],
        most in prop_oneof![1i32..30, 1i32..3000],
        width in 0i32..4,
    ) {
        let least = (most - width.pow(9)).max(1);
        let problem = Problem::new(form, Condition::Between(int(least), int(most)));
        match solve(&problem, &REQUEST) {
            Err(Stop::Endless(_)) => prop_assume!(false),
            outcome => assert_agrees_with_brute_force(&outcome.unwrap(), [70, 50]),
        }
    }

    #[test]
    fn lattices_agree_with_sectors_and_brute_force(form in ramified_forms(), at in smooth_points()) {
        let problem = equation(&form, &form.at(&at));
        let by_lattices = found(&problem, true);
        prop_assert!(by_lattices.contains(&at));
        prop_assert_eq!(&by_lattices, &found(&problem, false));
        let proof = Proof { problem, found: by_lattices, argument: Argument::Origin, setback: None };
        assert_agrees_with_brute_force(&proof, [40, 40]);
    }

    #[test]
    fn a_planted_solution_with_a_long_right_side_is_found(
        form in ramified_forms(),
        x in -1_000_000i32..1_000_000,
        y in 1i32..1_000_000,
    ) {
        let at = [int(x), int(y)];
        prop_assert!(found(&equation(&form, &form.at(&at)), true).contains(&at));
    }

    #[test]
    fn the_cones_alone_are_those_of_the_cover(form in ramified_forms(), most in natural(90)) {
        let most = most + 1u8;
        let roots = small::irreducible_roots(&form, &Unwatched).unwrap();
        let allowance = Allowance { lines: 0, first_lines: Some(0) };
        let cover = Cover::new(&form, &most, &roots, allowance, &mut |_| Ok(()), &Unwatched).unwrap();
        let alone = Cones::of_irreducible(&form, &most, &roots, &Unwatched).unwrap();
        let figures = |cones: Cones| {
            Vec::from_iter(cones.each.into_iter().map(|Cone { edges, closeness }| (edges, closeness.slope.value())))
        };
        prop_assert_eq!(figures(alone), figures(cover.cones));
    }

    #[test]
    fn forms_that_factor_agree_with_brute_force(
        form in products(),
        at in smooth_points(),
        factor in select(vec![1, 1, 1, -1, 2, 4]),
    ) {
        let value = form.at(&at) * int(factor);
        prop_assume!(!value.is_zero() && !is_irreducible(&form));
        match solve(&equation(&form, &value), &REQUEST) {
            Err(Stop::Endless(_)) => prop_assume!(false),
            outcome => {
                let proof = outcome.unwrap();
                prop_assert!(matches!(
                    proof.argument,
                    Argument::Divisors(_) | Argument::Power(_) | Argument::Congruence(_)
                ));
                prop_assert!(factor != 1 || proof.found.contains(&at));
                assert_agrees_with_brute_force(&proof, [50, 50]);
            }
        }
    }
}

/// Each of these has a solution only if it has one with y below 2,000.
#[test]
fn an_indefinite_quadratic_is_endless_exactly_when_a_search_finds_a_solution() {
    let mut ruled_out = 0;
    for [c, b, a] in [
        [-34, 0, 1],
        [-82, 0, 1],
        [-79, 0, 1],
        [-5, 1, 3],
        [-18, 0, 4],
        [7, -9, -2],
    ] {
        let f = Polynomial::new([c, b, a].map(int).into());
        let form = BinaryForm { f, degree: 2 };
        // A value that the content does not divide is ruled out earlier, by a congruence.
        let content = num_integer::gcd(num_integer::gcd(a, b), c);
        for value in (-40i64..=40).filter(|&value| value != 0 && value % content == 0) {
            let has_x = |y: i64| {
                let square = (b * b - 4 * a * c) * y * y + 4 * a * value;
                let root = square.max(0).isqrt();
                root * root == square && [root, -root].iter().any(|r| (r - b * y) % (2 * a) == 0)
            };
            match cycles::rule_out(&equation(&form, &int(value)), &REQUEST) {
                Ok(_) => {
                    assert!(!(0..2000).any(has_x), "{form:?} takes {value}");
                    ruled_out += 1;
                }
                Err(Stop::Endless(kind)) => {
                    assert!(matches!(*kind, Endless::Pell(_, true)) && (0..2000).any(has_x));
                }
                Err(stop) => panic!("{stop:?}"),
            }
        }
    }
    assert!(ruled_out > 200);
}

/// The outcome, and how many reports of progress came before it.
fn counted(problem: &Problem) -> (Attempt<Proof>, usize) {
    let reports = std::cell::Cell::new(0);
    let progress = &|_: &str, _: f64| {
        reports.set(reports.get() + 1);
        true
    };
    let outcome = solve(
        problem,
        &Request {
            progress,
            ..REQUEST
        },
    );
    (outcome, reports.get())
}

fn pure_cubic() -> BinaryForm {
    let f = Polynomial::binomial(int(1), 3, int(-2));
    BinaryForm { f, degree: 3 }
}

#[test]
fn a_long_right_side_is_ruled_out_or_refused_with_no_cover() {
    let (outcome, reports) = counted(&equation(&pure_cubic(), &int(10).pow(4001)));
    let argument = outcome.unwrap().argument;
    assert!(matches!(argument, Argument::Valuation { prime, exponent: 4001 } if prime == int(2)));
    assert!(reports < 400, "{reports}");

    let (outcome, reports) = counted(&equation(&pure_cubic(), &int(5).pow(27_000)));
    assert!(matches!(outcome, Err(Stop::TooLarge(Excess::Lattices(_)))));
    assert!(reports < 400, "{reports}");

    let between = Condition::Between(int(1), int(10).pow(19_000));
    let (outcome, reports) = counted(&Problem::new(pure_cubic(), between));
    assert!(matches!(outcome, Err(Stop::TooLarge(Excess::Solutions(_)))));
    assert!(reports < 100, "{reports}");
}

/// 2 and 3 are ramified and 7 is inert, so there is one lattice.
#[test]
fn a_long_right_side_with_one_lattice_costs_little() {
    let multiple = int(42).pow(200);
    let (outcome, reports) = counted(&equation(&pure_cubic(), &multiple.pow(3)));
    let found = outcome.unwrap().found;
    assert_eq!(found, [[-&multiple, -&multiple], [multiple, IBig::ZERO]]);
    assert!(reports < 1500, "{reports}");
}

#[test]
fn the_first_lines_are_searched_for_a_long_right_side() {
    let point = [int(10).pow(60) + 7u8, int(13)];
    let value = pure_cubic().at(&point);
    let roots = small::irreducible_roots(&pure_cubic(), &Unwatched).unwrap();
    let problem = equation(&pure_cubic(), &value);
    let mut points = Points::new(&problem);
    let cover = small::cover(
        &problem.form,
        &value,
        &roots,
        Some(20),
        &mut points,
        &Unwatched,
    )
    .unwrap();
    small::by_sectors(&cover, &value, &mut points, &Unwatched).unwrap();
    assert_eq!(points.listed(), [point]);
}
