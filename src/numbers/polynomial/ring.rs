//! Polynomials over ℤ.

use crate::heartbeat;
use crate::numbers::integer::long_product::times;
use crate::numbers::integer::{power_mod, small_gcd};
use crate::prelude::*;

/// A polynomial with integer coefficients.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Polynomial {
    /// From the constant term up, with no trailing zero.
    coefficients: Vec<IBig>,
}

impl Polynomial {
    /// The polynomial with these coefficients, constant term first.
    pub fn new(mut coefficients: Vec<IBig>) -> Polynomial {
        while coefficients.last().is_some_and(IBig::is_zero) {
            coefficients.pop();
        }
        Polynomial { coefficients }
    }

    /// The coefficients, constant term first. Empty for the zero polynomial.
    pub fn coefficients(&self) -> &[IBig] {
        &self.coefficients
    }

    /// leading·x^degree + constant, for degree ≥ 1.
    pub(crate) fn binomial(leading: IBig, degree: usize, constant: IBig) -> Polynomial {
        let mut coefficients = vec![IBig::ZERO; degree + 1];
        (coefficients[0], coefficients[degree]) = (constant, leading);
        Polynomial::new(coefficients)
    }

    /// The degree, taken as 0 for the zero polynomial.
    pub(crate) fn degree(&self) -> usize {
        self.coefficients.len().saturating_sub(1)
    }

    pub(crate) fn leading(&self) -> IBig {
        self.coefficients.last().cloned().unwrap_or_default()
    }

    /// The bits of the longest coefficient.
    pub(crate) fn height(&self) -> usize {
        self.coefficients.iter().map(IBig::bits).max().unwrap_or(0)
    }

    pub(crate) fn map(&self, change: impl Fn(usize, &IBig) -> IBig) -> Polynomial {
        Polynomial::new(
            self.coefficients
                .iter()
                .enumerate()
                .map(|(power, c)| change(power, c))
                .collect(),
        )
    }

    pub(crate) fn plus(&self, other: &Polynomial) -> Polynomial {
        let (long, short) = if self.coefficients.len() >= other.coefficients.len() {
            (self, other)
        } else {
            (other, self)
        };
        long.map(|power, c| c + short.coefficients.get(power).unwrap_or(&IBig::ZERO))
    }

    pub(crate) fn minus(&self, other: &Polynomial) -> Polynomial {
        self.plus(&other.map(|_, c| -c))
    }

    pub(crate) fn coefficient(&self, power: usize) -> IBig {
        self.coefficients.get(power).cloned().unwrap_or_default()
    }

    /// With −x in place of x.
    pub(crate) fn mirrored(&self) -> Polynomial {
        self.map(|power, c| if power % 2 == 0 { c.clone() } else { -c })
    }

    /// With x + `step` in place of x.
    pub(crate) fn shifted(&self, step: &IBig) -> Polynomial {
        let mut coefficients = self.coefficients.clone();
        for first in (0..self.degree()).take_while(|_| !step.is_zero()) {
            for power in (first + 1..coefficients.len()).rev() {
                let (lower, higher) = coefficients.split_at_mut(power);
                match step.is_one() {
                    true => lower[power - 1] += &higher[0],
                    false => lower[power - 1] += times(&higher[0], step),
                }
            }
            heartbeat::count(coefficients[first].bits(), 64 * self.degree());
        }
        Polynomial { coefficients }
    }

    /// x^degree·f(1/x), for a degree no less than its own.
    pub(crate) fn reversed(&self, degree: usize) -> Polynomial {
        Polynomial::new((0..=degree).rev().map(|i| self.coefficient(i)).collect())
    }

    /// By Descartes' rule, the number of positive roots is this or is less by an even number.
    pub(crate) fn sign_changes(&self) -> usize {
        let signs = || {
            self.coefficients
                .iter()
                .map(IBig::sgn)
                .filter(|&sign| sign != 0)
        };
        signs().zip(signs().skip(1)).filter(|(a, b)| a != b).count()
    }

    /// The form y^degree·f(x/y), at two polynomials.
    pub(crate) fn form_at(&self, degree: usize, x: &Polynomial, y: &Polynomial) -> Polynomial {
        let mut sum = Polynomial::new(Vec::new());
        let mut power = Polynomial::new(vec![IBig::ONE]);
        for index in (0..=degree).rev() {
            sum = x
                .times(&sum)
                .plus(&Polynomial::new(vec![self.coefficient(index)]).times(&power));
            power = y.times(&power);
        }
        sum
    }

    /// With x^power in place of x.
    pub(crate) fn at_power(&self, power: usize) -> Polynomial {
        let spread = |index: usize| {
            if index.is_multiple_of(power) {
                self.coefficient(index / power)
            } else {
                IBig::ZERO
            }
        };
        Polynomial::new((0..=self.degree() * power).map(spread).collect())
    }

    /// The greatest k for which this is a polynomial in x^k, for a positive degree.
    pub(crate) fn stride(&self) -> usize {
        let powers = self
            .coefficients
            .iter()
            .zip(0..)
            .filter(|(c, _)| !c.is_zero());
        powers.fold(0, |common, (_, power)| small_gcd(common, power)) as usize
    }

    pub(crate) fn times(&self, other: &Polynomial) -> Polynomial {
        let mut product = vec![IBig::ZERO; self.coefficients.len() + other.coefficients.len()];
        for (i, a) in self
            .coefficients
            .iter()
            .enumerate()
            .filter(|(_, a)| !a.is_zero())
        {
            for (j, b) in other.coefficients.iter().enumerate() {
                product[i + j] += times(a, b);
            }
        }
        Polynomial::new(product)
    }

    pub(crate) fn derivative(&self) -> Polynomial {
        Polynomial::new(
            self.coefficients
                .iter()
                .enumerate()
                .skip(1)
                .map(|(power, c)| c * power)
                .collect(),
        )
    }

    /// q^degree times the value at p/q.
    pub(crate) fn at(&self, p: &IBig, q: &IBig) -> IBig {
        let horner = |(sum, power): (IBig, IBig), c: &IBig| {
            (times(&sum, p) + times(c, &power), times(&power, q))
        };
        self.coefficients
            .iter()
            .rev()
            .fold((IBig::ZERO, IBig::ONE), horner)
            .0
    }

    /// Holds the value at every point of the interval.
    pub(crate) fn at_interval(&self, x: &Interval) -> Interval {
        self.coefficients
            .iter()
            .rev()
            .fold(x.bits().small(0), |sum, c| sum * x + x.bits().of(c))
    }

    /// The gcd of `start` and the coefficients.
    pub(crate) fn content_with(&self, start: &IBig) -> IBig {
        self.coefficients.iter().fold(start.clone(), |common, c| {
            if common.is_one() {
                common
            } else {
                gcd(&common, c)
            }
        })
    }

    /// Divided by its content, with a positive leading coefficient.
    pub(crate) fn primitive(&self) -> Polynomial {
        let content = self.content_with(&self.leading().magnitude()) * self.leading().sgn();
        self.map(|_, c| c / &content)
    }

    /// The quotient in ℤ\[x\] by a non-zero polynomial, if it divides exactly.
    pub(crate) fn divided(&self, divisor: &Polynomial) -> Option<Polynomial> {
        let mut rest = self.coefficients.clone();
        let leading = divisor.leading();
        let longest = self.height() + 2 * self.degree();
        let mut quotient = vec![IBig::ZERO; rest.len().checked_sub(divisor.degree())?];
        for power in (0..quotient.len()).rev() {
            quotient[power] = &rest[power + divisor.degree()] / &leading;
            // No factor has a longer coefficient, by Mignotte's bound.
            (quotient[power].bits() <= longest).then_some(())?;
            for (offset, c) in divisor.coefficients.iter().enumerate() {
                rest[power + offset] -= times(&quotient[power], c);
            }
            rest[power + divisor.degree()].is_zero().then_some(())?;
        }
        rest.iter()
            .all(IBig::is_zero)
            .then(|| Polynomial::new(quotient))
    }

    /// The primitive polynomial with the same roots, each once.
    ///
    /// The gcd with the derivative is read from the digits of an integer gcd (Char, Geddes and
    /// Gonnet): at a point above twice the height plus two, a candidate that divides both
    /// polynomials is their gcd, and every large enough point gives one.
    pub(crate) fn squarefree(&self) -> Polynomial {
        let whole = self.primitive();
        let slope = whole.derivative();
        if whole.degree() <= 1 || whole.is_coprime_modulo_a_prime(&slope) {
            return whole;
        }
        let mut shift = slope.height().max(whole.height()) + 8;
        loop {
            let point = IBig::ONE << shift;
            let mut common = gcd(&whole.at(&point, &IBig::ONE), &slope.at(&point, &IBig::ONE));
            let mut digits = Vec::new();
            while !common.is_zero() {
                let above = (&common + (&point >> 1)) >> shift;
                digits.push(common - (&above << shift));
                common = above;
            }
            let candidate = Polynomial::new(digits).primitive();
            if let Some(quotient) = slope
                .divided(&candidate)
                .and_then(|_| whole.divided(&candidate))
            {
                return quotient;
            }
            shift += shift / 2;
        }
    }

    /// A quick proof of coprimality: a common factor would survive modulo a prime that spares the
    /// leading term.
    fn is_coprime_modulo_a_prime(&self, other: &Polynomial) -> bool {
        const PRIME: u64 = (1 << 31) - 1;
        let reduced = |polynomial: &Polynomial| {
            polynomial
                .coefficients
                .iter()
                .map(|c| c.residue(PRIME))
                .collect()
        };
        let (mut a, mut b): (Vec<u64>, Vec<u64>) = (reduced(self), reduced(other));
        if a.last() == Some(&0) {
            return false;
        }
        loop {
            while b.last() == Some(&0) {
                b.pop();
            }
            let Some(&leading) = b.last() else {
                return a.len() == 1;
            };
            let inverse = power_mod(leading, PRIME - 2, PRIME);
            while a.len() >= b.len() {
                let factor = PRIME - a[a.len() - 1] * inverse % PRIME;
                let offset = a.len() - b.len();
                a[offset..]
                    .iter_mut()
                    .zip(&b)
                    .for_each(|(x, y)| *x = (*x + factor * y) % PRIME);
                a.pop();
            }
            std::mem::swap(&mut a, &mut b);
        }
    }
}

/// The binomial coefficients C(n, 0), …, C(n, n).
pub fn binomials(n: usize) -> Vec<IBig> {
    let mut row = vec![IBig::ONE];
    (0..n).for_each(|k| row.push(&row[k] * (n - k) / (k + 1)));
    row
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn shifting_agrees_with_substitution(coefficients in vec(signed(90), 0..8), step in prop_oneof![signed(2), signed(90)]) {
            let f = Polynomial::new(coefficients);
            let [x, one] = [vec![step.clone(), int(1)], vec![int(1)]].map(Polynomial::new);
            prop_assert_eq!(f.shifted(&step), f.form_at(f.degree(), &x, &one));
            prop_assert_eq!(f.shifted(&step).reversed(9), f.form_at(9, &x.reversed(1), &one.reversed(1)));
        }

        #[test]
        fn the_squarefree_part_has_each_root_once(roots in btree_map(-40i32..40, 1usize..4, 1..6), scale in natural(90)) {
            let mut whole = Polynomial::new(vec![int(-6)]);
            let mut expected = Polynomial::new(vec![int(1)]);
            for (root, multiplicity) in roots {
                let factor = Polynomial::new(vec![int(-root), &scale + 1u8]);
                expected = expected.times(&factor);
                whole = (0..multiplicity).fold(whole, |whole, _| whole.times(&factor));
            }
            prop_assert_eq!(whole.squarefree(), expected.primitive());
        }
    }

    #[test]
    fn many_short_products_have_a_heartbeat() {
        let f = Polynomial::new(vec![int(10).pow(600); 100]);
        assert!(heartbeat::beats_in(|| f.times(&f)) > 10);
        assert!(
            heartbeat::beats_in(|| f.times(&f).shifted(&IBig::ONE))
                > heartbeat::beats_in(|| f.times(&f))
        );
    }
}
