//! The measure of a number that is given as the one root of a polynomial f in an interval.
//!
//! With no base it is Liouville's. Otherwise let T undo the steps. The base θ is a root of a
//! polynomial P, and f divides P(T(x)), so T(α) is a root of P. It is θ itself, because T takes an
//! interval around α to one that holds no other.

use super::claim::{Algebraic, Constants, Definition, Number, Step};
use super::enclosure::holds_alpha;
use super::exact::{Fraction, times};
use super::fixed::{Fixed, ln};
use super::long::multiplied;
use super::polynomial::{
    Polynomial, combination, derivative, divides, keeps_its_sign, product, sign_at,
};
use super::reason::{Checked, GoOn, ensure};
use super::theorem::{self, Measure};
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

fn is_below((p, q): &Fraction, (r, s): &Fraction) -> bool {
    multiplied(p, s) < multiplied(r, q)
}

/// Proves that the interval has one root of f, and that it lies strictly between the ends.
pub fn holds_root(alpha: &Algebraic, ends: &[Fraction; 2], go_on: GoOn) -> Checked<()> {
    let f = &alpha.polynomial;
    let between = alpha.between.each_ref().map(|end| end.value().clone());
    let [lo, hi] = &between;
    let wrong = "The quotients are not those of this number, or are too few to single it out.";
    ensure(
        ends.iter()
            .all(|end| is_below(lo, end) && is_below(end, hi)),
        wrong,
    )?;
    ensure(
        keeps_its_sign(&derivative(f), &between, &|| go_on(0.3))?,
        "The interval “between” is too wide to single out one root.",
    )?;
    ensure(
        sign_at(f, &ends[0], &|| go_on(0.4))? * sign_at(f, &ends[1], &|| go_on(0.7))?
            == -BigInt::one(),
        wrong,
    )
}

/// Only fractions in lowest terms with a denominator of q_N or more need the measure, and those are
/// not roots of f.
pub fn liouville(alpha: &Algebraic, ends: &[Fraction; 2]) -> Checked<Measure> {
    let f = &alpha.polynomial;
    ensure(
        ends[0].1 > f[f.len() - 1].abs(),
        "There are too few quotients to rule out a rational root.",
    )?;
    // No integer lies between the ends, so this is above |α| + 1.
    let [(p, q), (r, s)] = ends;
    let radius: BigInt = (p + r).abs() / (q + s) + 2;
    let c = derivative(f)
        .iter()
        .rev()
        .fold(BigInt::zero(), |sum, c| sum * &radius + c.abs());
    Ok(Measure {
        kappa: Fixed::whole(f.len() as u64 - 2),
        ln_c: ln(&c),
        applied: None,
    })
}

/// The polynomial whose roots are the x with T(x) a root of the base's.
fn pulled_back(base: &Definition, steps: &[Step], go_on: GoOn) -> Checked<Polynomial> {
    let one = BigInt::one();
    let mut image = [vec![BigInt::zero(), one.clone()], vec![one.clone()]];
    for step in steps.iter().rev() {
        let [above, below] = &image;
        image = match step {
            Step::Map([a, b, c, d]) => [
                combination(d, above, &-b, below),
                combination(&-c, above, a, below),
            ],
            Step::Root(k) => image
                .each_ref()
                .map(|part| (1..*k).fold(part.clone(), |power, _| product(&power, part))),
        };
    }
    let [above, below] = &image;
    let x = [
        combination(&base.b.0, below, &-&base.c.0, above),
        combination(&base.b.1, below, &-&base.c.1, above),
    ];
    let eta = (1..base.m).fold(base.eta.clone(), |power, _| {
        times(&power, &base.eta, &base.t)
    });
    let mut power = [vec![eta.0], vec![eta.1]];
    for _ in 0..base.n {
        go_on(0.9)?;
        power = [
            combination(
                &one,
                &product(&x[0], &power[0]),
                &base.t,
                &product(&x[1], &power[1]),
            ),
            combination(
                &one,
                &product(&x[0], &power[1]),
                &one,
                &product(&x[1], &power[0]),
            ),
        ];
    }
    let [rational, irrational] = power;
    Ok(if base.n % 2 == 1 {
        rational
    } else {
        irrational
    })
}

/// The ends of the interval that a step takes onto this one.
fn undone(step: &Step, ends: &[Fraction; 2]) -> Checked<[Fraction; 2]> {
    let earlier = ends.each_ref().map(|(p, q)| match step {
        Step::Map([a, b, c, d]) => (d * p - b * q, a * q - c * p),
        Step::Root(k) => (p.pow(*k), q.pow(*k)),
    });
    let [first, second] = if let Step::Map(_) = step {
        [&earlier[0].1, &earlier[1].1]
    } else {
        [&ends[0].0, &ends[1].0]
    };
    ensure(
        (first * second).is_positive(),
        "There are too few quotients to follow the steps back.",
    )?;
    Ok(earlier.map(|(p, q)| (p * q.signum(), q.abs())))
}

/// The measure after a step whose result lies between these ends.
fn after(step: &Step, ends: &[Fraction; 2], before: Measure) -> Measure {
    let greater = |bound: &dyn Fn(&Fraction) -> Fixed| bound(&ends[0]).max(&bound(&ends[1]));
    match step {
        Step::Map([a, b, c, d]) => {
            let h = |(p, q): &Fraction| (a * q - c * p).abs();
            let outside =
                greater(&|end| Fixed::ln_ratio(&((a * d - b * c).abs() * &end.1, h(end))));
            let inside =
                greater(&|end| Fixed::ln_ratio(&(h(end) + c.abs() * &end.1, end.1.clone())));
            Measure {
                ln_c: before
                    .ln_c
                    .plus(&outside)
                    .plus(&before.kappa.times(&inside)),
                ..before
            }
        }
        Step::Root(k) => {
            let size = greater(&|(p, q)| Fixed::ln_ratio(&(p.abs() + q, q.clone())));
            let less_one = Fixed::whole(u64::from(k - 1));
            Measure {
                kappa: before
                    .kappa
                    .times(&Fixed::whole(u64::from(*k)))
                    .plus(&less_one),
                ln_c: before
                    .ln_c
                    .plus(&ln(&(*k).into()))
                    .plus(&less_one.times(&size)),
                ..before
            }
        }
    }
}

/// `ends` must hold α.
pub fn carried(
    alpha: &Algebraic,
    base: &Number,
    given: &Constants,
    ends: [Fraction; 2],
    go_on: GoOn,
) -> Checked<Measure> {
    let definition = base.definition();
    let not_the_number = "The steps do not take the base to this number.";
    let mut intervals = vec![ends];
    for step in alpha.steps.iter().rev() {
        intervals.insert(0, undone(step, &intervals[0])?);
    }
    ensure(
        divides(
            &alpha.polynomial,
            pulled_back(&definition, &alpha.steps, go_on)?,
            &|| go_on(0.9),
        )?,
        not_the_number,
    )?;
    let ln_gap =
        holds_alpha(&definition, &intervals[0], &|_| go_on(0.9)).map_err(|_| not_the_number)?;
    let of_base = theorem::measure(base, given, &ln_gap)?;
    // The rule for a map needs κ ≥ 1 at the one fraction that it sends to infinity.
    ensure(
        of_base.kappa.minus(&Fixed::whole(1)).is_positive(),
        "The base's κ is not above 1.",
    )?;
    Ok(alpha
        .steps
        .iter()
        .zip(&intervals[1..])
        .fold(of_base, |measure, (step, ends)| after(step, ends, measure)))
}
