//! The lattices in which F = ±m has all its solutions, for a primitive irreducible F.
//!
//! Let pᵏ exactly divide m. On a lattice write F = pᶜ·G with G primitive at p. A point of it with
//! coprime coordinates either has exactly pᶜ in its value, or is a root of G modulo p, and then it
//! lies in that root's sublattice of index p. Going down from ℤ² in this way meets every point
//! with coprime x and y before c passes the power of p in its value.
//!
//! Below a simple root there is one lattice for each further power of p, by Hensel's lemma. Those
//! are counted with no descent, and are made only when they are to be searched.

use super::stop::{Attempt, Excess, within};
use crate::numbers::integer::half_gcd;
use crate::numbers::integer::long_product::{power, quotient_and_remainder, times};
use crate::numbers::polynomial::Polynomial;
use crate::numbers::polynomial::form::{BinaryForm, Point, combined};
use crate::numbers::polynomial::residue_roots::roots_modulo;
use crate::prelude::*;
use crate::{Progress, Result};
use dashu_int::ops::{ExtendedGcd, RemEuclid};

/// On `basis`, F = (m/dⁿ)·G for a primitive G. The solutions are d times its points with G = ±1.
pub struct Lattice {
    /// d.
    pub multiple: IBig,
    pub basis: [Point; 2],
}

/// d times the lattice ℤ·w + index·ℤ², where no prime of the index divides both entries of w.
#[derive(Clone)]
struct Cyclic {
    multiple: IBig,
    index: IBig,
    w: Point,
}

/// The lattices that one prime of m allows.
struct Allowed {
    p: IBig,
    exponent: usize,
    /// Those of the levels on the way down.
    kept: Vec<Cyclic>,
    /// Each stands for its own lattice and all those below.
    simple: Vec<Level>,
}

/// What each prime of m allows, as far as the first that allows nothing.
pub struct Choices(Vec<Allowed>);

/// From this length of an index, the half-gcd does most of a basis's reduction.
const LONG_INDEX_BITS: usize = 512;

fn standard_basis() -> [Point; 2] {
    [[1, 0], [0, 1]].map(|point| point.map(int))
}

impl Cyclic {
    /// For coprime indices.
    fn meet(&self, other: &Cyclic) -> Cyclic {
        let index = &self.index * &other.index;
        let w = combined(&other.index, &self.w, &self.index, &other.w);
        Cyclic {
            multiple: &self.multiple * &other.multiple,
            w: w.map(|entry| entry % &index),
            index,
        }
    }

    fn lattice(self) -> Lattice {
        let [x, y] = &self.w;
        let (height, scale, _) = y.gcd_ext(&self.index);
        let height = IBig::from(height);
        let width = &self.index / &height;
        let slanted = [(scale * x).rem_euclid(&width).into(), height];
        let mut basis = [[width, IBig::ZERO], slanted];
        if self.index.bits() >= LONG_INDEX_BITS {
            let [[a, b], [c, d]] = basis;
            let steps = half_gcd::steps(a.clone(), c.clone(), self.index.bits() / 2 + 1);
            let ((a, c), (b, d)) = (steps.unwind(&a, &c), steps.unwind(&b, &d));
            basis = [[a, b], [c, d]];
        }
        Lattice {
            multiple: self.multiple,
            basis: reduced(basis),
        }
    }
}

/// Lagrange's reduction, which leaves the shortest vector first.
fn reduced([mut u, mut v]: [Point; 2]) -> [Point; 2] {
    let dot = |a: &Point, b: &Point| &a[0] * &b[0] + &a[1] * &b[1];
    loop {
        let length = dot(&u, &u);
        let nearest = (dot(&u, &v) * 2u8 + &length).floor_div(&(&length * 2u8));
        v = combined(&IBig::ONE, &v, &-nearest, &u);
        if dot(&v, &v) >= length {
            return [u, v];
        }
        (u, v) = (v, u);
    }
}

/// A lattice on the way down, on which F = p^taken·`form`.
struct Level {
    basis: [Point; 2],
    index: IBig,
    form: BinaryForm,
    taken: usize,
}

impl Level {
    /// The sublattice with this basis in the level's own coordinates, which has the index p.
    fn below(&self, step: &[Point; 2], p: &IBig) -> Level {
        let [u, v] = &self.basis;
        let mut form = self.form.on_basis(step);
        let mut taken = self.taken;
        while form.f.coefficients().iter().all(|c| (c % p).is_zero()) {
            (form, taken) = (form.over(p), taken + 1);
        }
        Level {
            basis: step.each_ref().map(|[a, b]| combined(a, u, b, v)),
            index: &self.index * p,
            form,
            taken,
        }
    }

    /// Whether the level has one sublattice with coprime points, at a simple root. The same then
    /// holds of that, with one more p taken.
    fn is_simple(&self, p: &IBig) -> bool {
        let divides = |value: &IBig| (value % p).is_zero();
        self.basis[0].iter().all(divides)
            && self.form.f.coefficients().iter().rposition(|c| !divides(c)) == Some(1)
    }
}

/// The root modulo p^exponent of an f that has degree 1 modulo p. Newton's iteration finds it along
/// with the inverse of the slope there.
fn lifted_root(f: &Polynomial, p: &IBig, exponent: usize) -> IBig {
    let slope = f.derivative();
    let (_, mut inverse, _) = f.coefficient(1).gcd_ext(p);
    let mut root = -f.coefficient(0) * &inverse % p;
    for halvings in (0..exponent.next_power_of_two().ilog2()).rev() {
        let modulus = power(p, exponent.div_ceil(1 << halvings));
        let reduced = |value: IBig| quotient_and_remainder(&value, &modulus).1;
        let at = |f: &Polynomial, x: &IBig| {
            (f.coefficients().iter()).rfold(IBig::ZERO, |sum, c| reduced(times(&sum, x) + c))
        };
        root = reduced(&root - times(&at(f, &root), &inverse));
        if halvings > 0 {
            inverse = reduced(times(
                &inverse,
                &(int(2) - times(&inverse, &at(&slope, &root))),
            ));
        }
    }
    root
}

impl Allowed {
    /// The lattices whose points may have exactly p^exponent in their value.
    fn new(
        form: &BinaryForm,
        p: &IBig,
        exponent: usize,
        progress: &dyn Progress,
    ) -> Result<Allowed> {
        let (mut kept, mut simple) = (Vec::new(), Vec::new());
        let mut waiting = vec![Level {
            basis: standard_basis(),
            index: IBig::ONE,
            form: form.clone(),
            taken: 0,
        }];
        while let Some(level) = waiting.pop() {
            progress.step("Finding the lattices", level.taken, exponent)?;
            let is_coprime = |point: &&Point| point.iter().any(|entry| !(entry % p).is_zero());
            let w = level.basis.iter().find(is_coprime);
            let Some((w, left)) = w.zip(exponent.checked_sub(level.taken)) else {
                continue;
            };
            if left > 0 && level.is_simple(p) {
                simple.push(level);
                continue;
            }
            if left.is_multiple_of(form.degree) {
                kept.push(Cyclic {
                    multiple: power(p, left / form.degree),
                    index: level.index.clone(),
                    w: w.clone(),
                });
            }
            if left > 0 {
                let [right, up] = standard_basis();
                let times_p = |point: &Point| point.each_ref().map(|entry| entry * p);
                for root in roots_modulo(&level.form.f, p, progress)? {
                    waiting.push(level.below(&[times_p(&right), [root, IBig::ONE]], p));
                }
                if (level.form.at(&right) % p).is_zero() {
                    waiting.push(level.below(&[times_p(&up), right], p));
                }
            }
        }
        Ok(Allowed {
            p: p.clone(),
            exponent,
            kept,
            simple,
        })
    }

    fn count(&self) -> usize {
        let below = |level: &Level| (self.exponent - level.taken) / level.form.degree + 1;
        self.kept.len() + self.simple.iter().map(below).sum::<usize>()
    }

    fn each(&self) -> Vec<Cyclic> {
        let p = &self.p;
        let mut each = self.kept.clone();
        for level in &self.simple {
            let (left, n) = (self.exponent - level.taken, level.form.degree);
            let [u, v] = &level.basis;
            let w = combined(&lifted_root(&level.form.f, p, left), u, &IBig::ONE, v);
            each.extend((left % n..=left).step_by(n).map(|depth| Cyclic {
                multiple: power(p, (left - depth) / n),
                index: &level.index * power(p, depth),
                w: w.clone(),
            }));
        }
        each
    }
}

impl Choices {
    /// `primes` are those of m, with their exponents.
    pub fn new(
        form: &BinaryForm,
        primes: &[(IBig, usize)],
        progress: &dyn Progress,
    ) -> Result<Choices> {
        let mut choices = Choices(Vec::new());
        for (p, exponent) in primes {
            choices.0.push(Allowed::new(form, p, *exponent, progress)?);
            if choices.impossible_prime().is_some() {
                break;
            }
        }
        Ok(choices)
    }

    /// The position of a prime whose power in m is in no value of F.
    pub fn impossible_prime(&self) -> Option<usize> {
        (self.0.last()?.count() == 0).then(|| self.0.len() - 1)
    }

    pub fn count(&self) -> IBig {
        self.0.iter().map(|allowed| int(allowed.count())).product()
    }

    /// Every intersection of one lattice for each prime, if there are at most `most`.
    pub fn lattices(&self, most: usize) -> Attempt<impl ExactSizeIterator<Item = Lattice>> {
        within(self.count() <= int(most), Excess::Lattices(most))?;
        let count = usize::try_from(self.count()).expect("it is within the limit");
        let primes = self.0.iter().filter(|_| count > 0);
        let each: Vec<Vec<Cyclic>> = primes.map(Allowed::each).collect();
        Ok((0..count).map(move |mut number| {
            let mut common = Cyclic {
                multiple: IBig::ONE,
                index: IBig::ONE,
                w: Point::default(),
            };
            for kept in &each {
                common = common.meet(&kept[number % kept.len()]);
                number /= kept.len();
            }
            common.lattice()
        }))
    }
}

impl Lattice {
    /// G, up to sign the only primitive form of which F is a multiple on the lattice.
    pub fn form(&self, form: &BinaryForm) -> BinaryForm {
        let moved = form.on_basis(&self.basis);
        moved.over(&moved.content())
    }

    /// The point with these coordinates, times d.
    pub fn point(&self, [a, b]: &Point) -> Point {
        let [u, v] = &self.basis;
        combined(a, u, b, v).map(|entry| entry * &self.multiple)
    }

    /// Bits that hold the second coordinate of each point whose x and y have at most `bits`.
    pub fn coordinate_bits(&self, bits: usize) -> usize {
        let [u, v] = &self.basis;
        let index = &u[0] * &v[1] - &u[1] * &v[0];
        (bits + u[0].bits().max(u[1].bits()) + 2).saturating_sub(index.bits())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;
    use proptest::sample::select;
    use std::collections::BTreeSet;

    /// Goes down one level at a time, by trying every sublattice of index p.
    fn plainly(
        form: &BinaryForm,
        p: i32,
        exponent: usize,
        basis: [Point; 2],
        into: &mut Vec<Lattice>,
    ) {
        let taken = form
            .on_basis(&basis)
            .content()
            .valuation(p as usize, usize::MAX);
        if taken > exponent || basis.as_flattened().iter().all(|entry| entry % p == 0) {
            return;
        }
        let [u, v] = &basis;
        let finite = (0..p).map(|root| [[p, 0], [root, 1]]);
        for step in finite.chain([[[1, 0], [0, p]]]) {
            let below = step.map(|[a, b]| combined(&int(a), u, &int(b), v));
            if form
                .on_basis(&below)
                .content()
                .valuation(p as usize, usize::MAX)
                > taken
            {
                plainly(form, p, exponent, below, into);
            }
        }
        if (exponent - taken).is_multiple_of(form.degree) {
            let multiple = int(p).pow((exponent - taken) / form.degree);
            into.push(Lattice { multiple, basis });
        }
    }

    /// The multiple, the index and the least vectors' lengths, which a reduced basis must have.
    fn shape(lattice: Lattice) -> [IBig; 4] {
        let [u, v] = lattice.basis;
        let index = (&u[0] * &v[1] - &u[1] * &v[0]).magnitude();
        let [first, second] = [u, v].map(|[x, y]| x.pow(2) + y.pow(2));
        [lattice.multiple, index, first, second]
    }

    proptest! {
        #![proptest_config(seeded(120))]

        #[test]
        fn lifting_gives_the_lattices_of_the_plain_descent(
            form in binary_form(2..6),
            p in select(vec![2, 3, 5, 7]),
            stretches in (0usize..3, 0usize..3),
            exponent in 0usize..24,
        ) {
            let form = form.on_basis(&[[int(p).pow(stretches.0), int(0)], [int(1), int(p).pow(stretches.1)]]);
            let form = form.over(&form.content());
            prop_assume!(form.factors(&Unwatched).unwrap().is_irreducible());
            let mut expected = Vec::new();
            plainly(&form, p, exponent, standard_basis(), &mut expected);
            let choices = Choices::new(&form, &[(int(p), exponent)], &Unwatched).unwrap();
            prop_assert_eq!(choices.count(), int(expected.len()));
            let found: Vec<Lattice> = choices.lattices(usize::MAX).unwrap().collect();
            for lattice in &found {
                let content = form.on_basis(&lattice.basis).content();
                prop_assert_eq!(content * lattice.multiple.pow(form.degree), int(p).pow(exponent));
            }
            let expected = expected.into_iter().map(|lattice| Lattice { basis: reduced(lattice.basis), ..lattice });
            prop_assert_eq!(BTreeSet::from_iter(found.into_iter().map(shape)), BTreeSet::from_iter(expected.map(shape)));
        }

        #[test]
        fn a_long_basis_is_reduced_as_by_lagrange_alone(slant in natural(1500), width in natural(1500), height in natural(700)) {
            let (width, height) = (width + 1u8, height + 1u8);
            let index = &width * &height;
            prop_assume!(gcd(&slant, &height).is_one());
            let w = [slant, height];
            let plain = Lattice { multiple: IBig::ONE, basis: reduced([[width, IBig::ZERO], w.clone()]) };
            prop_assert_eq!(shape(Cyclic { multiple: IBig::ONE, index, w }.lattice()), shape(plain));
        }
    }
}
