//! Tests the bounds (4) of docs/theorems.md on the product's approximants, with one m's constants.
//!
//! A measure follows from |q_r| < k₀·Q^r and |q_r·α − p_r| ≤ ℓ₀·E^−r, with
//! c = 2k₀·Q·(E·max(1, 2ℓ₀))^κ. So the theorems' c has k₀ = outer·𝒞/2 and ℓ₀ = inner·𝒞/2, in the
//! words of [`Terms`](super::bound::Terms).

use super::Subject;
use super::approximant::approximant;
use super::quadratic::{Quadratic, Sign};
use super::radical::Radical;
use super::root::Root;
use crate::numbers::integer::quadratic::Pair;
use crate::testing::*;
use crate::theorems::hypergeometric::constants::{Basis, Constants};
use crate::theorems::hypergeometric::{Order, denominators::Ledger, pair::ConstantPair};

const BITS: Bits = Bits::START;

/// Whether each of the two bounds holds at r, with `growth` in place of 𝒞·(𝒟/𝒩)^r.
fn bounds_hold(subject: &Subject, r: usize, growth: &Interval) -> [bool; 2] {
    let basis = Basis::Asymptotic(subject.order().unwrap().n);
    let terms = subject.terms(&basis, BITS).unwrap();
    let (p, q) = approximant(subject, r)
        .unwrap()
        .unwrap_or((IBig::ONE, IBig::ZERO));
    let error = match q.is_zero() {
        true => BITS.small(1),
        false => subject
            .real_root()
            .unwrap()
            .distance(&p, &q, BITS, &Unwatched)
            .unwrap(),
    };
    let most_q = terms.outer * growth * terms.large.pow(r) / 2;
    let most_error = terms.inner * growth * terms.small.pow(r) / 2;
    [BITS.of(&q).below(&most_q), error.abs().below(&most_error)].map(Option::unwrap)
}

/// G·D/N at the subject's own m and d: the left side of the inequality that defines the constants.
fn exact_growth(subject: &Subject, r: usize) -> Interval {
    let order @ Order { m, n } = subject.order().unwrap();
    let (denominator, numerator) = Ledger::new(order, &subject.d().unwrap(), r).at(r);
    let gamma = (1..=r).fold(BITS.small(1), |product, k| product * (k * n) / (k * n - m));
    gamma * BITS.of(&denominator.value()) / BITS.of(&numerator.value())
}

/// 𝒞·(𝒟/𝒩)^r.
fn allowed_growth(subject: &Subject, r: usize, pair: &ConstantPair) -> Interval {
    let ln_rate = BITS.ratio(&pair.log_d) - subject.gain().ln(BITS);
    BITS.ratio(&pair.c) * (ln_rate * r).exp()
}

fn order() -> impl Strategy<Value = Order> {
    (1usize..13, 3usize..14).prop_filter_map("m/n is an order", |(m, n)| Order::new(m, n).ok())
}

/// Numbers of each kind that a theorem names, with E > 1 at Chudnovsky's limit.
fn subject() -> impl Strategy<Value = Subject> {
    let radical = (order(), 2i32..100_000, 1i32..40).prop_map(|(order, b, step)| {
        Radical::new(order, &int(b + step), &int(b)).map(Subject::Radical)
    });
    let root = (4usize..8, 2i32..300, 1i32..60)
        .prop_map(|(n, t, z)| Root::new(n, -int(t), int(z)).map(Subject::Root));
    let field = proptest::sample::select(vec![-15, -7, -4, -3, -1, 2, 3, 5, 12, 45]);
    let entries = proptest::array::uniform4(-9i32..9);
    let quadratic = (
        order(),
        field,
        50i32..100_000,
        1i32..10,
        entries,
        any::<bool>(),
    )
        .prop_map(|(order, t, u1, u2, [a, b, c, d], is_plus)| {
            let sign = if is_plus { Sign::Plus } else { Sign::Minus };
            let [beta, gamma] = [Pair::new(2 * a, 2 * b), Pair::new(2 * c, 2 * d)];
            Quadratic::new(order, int(t), &Pair::new(u1, -u2), beta, gamma, sign)
                .map(Subject::Quadratic)
        });
    let has_measure = |subject: &Subject| {
        let basis = Basis::Asymptotic(subject.order().unwrap().n);
        subject.bound(&basis).unwrap().kappa.is_some()
    };
    prop_oneof![radical, root, quadratic].prop_filter_map("a theorem applies", move |subject| {
        subject.ok().filter(has_measure)
    })
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn both_bounds_hold_with_the_denominators_of_one_m(subject in subject(), far in 8usize..120) {
        for r in (0..8).chain([far]) {
            prop_assert_eq!(bounds_hold(&subject, r, &exact_growth(&subject, r)), [true; 2], "r = {}", r);
            prop_assert_ne!(approximant(&subject, r).unwrap(), approximant(&subject, r + 1).unwrap());
        }
    }
}

#[test]
fn a_pair_bounds_the_approximants_of_its_own_m_where_it_fails_for_another() {
    let radical = |m| {
        let order = Order::new(m, 13).unwrap();
        Subject::Radical(Radical::new(order, &int(2), &int(1)).unwrap())
    };
    let proved = Basis::new(radical(1).order(), Some(&Constants::proved()), &Unwatched).unwrap();
    for pair in [
        proved.constants().unwrap(),
        &ConstantPair::printed(13).unwrap(),
    ] {
        let at = |m| bounds_hold(&radical(m), 674, &allowed_growth(&radical(m), 674, pair));
        assert_eq!(at(1), [true; 2]);
        let [bounds_q, _] = at(3);
        assert!(!bounds_q);
    }
}
