//! Binary forms over ℤ.

use super::ring::Polynomial;
use crate::numbers::polynomial::factoring::irreducible_factors;
use crate::prelude::*;
use crate::{Progress, Result};

/// [x, y].
pub type Point = [IBig; 2];

/// a·u + b·v.
pub fn combined(a: &IBig, u: &Point, b: &IBig, v: &Point) -> Point {
    [0, 1].map(|i| a * &u[i] + b * &v[i])
}

/// F(x, y) = y^degree·f(x/y), which is not 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BinaryForm {
    pub f: Polynomial,
    pub degree: usize,
}

/// A form as `constant` times a product of powers.
#[derive(Clone, Debug)]
pub struct Factors {
    pub constant: IBig,
    /// Distinct, primitive and irreducible, by ascending degree.
    pub powers: Vec<(BinaryForm, usize)>,
}

impl BinaryForm {
    pub fn at(&self, [x, y]: &Point) -> IBig {
        self.f.at(x, y) * y.pow(self.degree - self.f.degree())
    }

    /// F(u + t·v), as a polynomial in t.
    pub fn along(&self, u: &Point, v: &Point) -> Polynomial {
        let [x, y] = [0, 1].map(|i| Polynomial::new(vec![u[i].clone(), v[i].clone()]));
        self.f.form_at(self.degree, &x, &y)
    }

    /// The form whose value at (X, Y) is F(X·u + Y·v).
    pub fn on_basis(&self, [u, v]: &[Point; 2]) -> BinaryForm {
        BinaryForm {
            f: self.along(v, u),
            degree: self.degree,
        }
    }

    /// The gcd of the coefficients.
    pub fn content(&self) -> IBig {
        self.f.content_with(&IBig::ZERO)
    }

    /// For a divisor of the content.
    pub fn over(&self, divisor: &IBig) -> BinaryForm {
        BinaryForm {
            f: self.f.map(|_, coefficient| coefficient / divisor),
            degree: self.degree,
        }
    }

    pub fn product<'a>(powers: impl IntoIterator<Item = (&'a BinaryForm, usize)>) -> BinaryForm {
        let one = BinaryForm {
            f: Polynomial::new(vec![IBig::ONE]),
            degree: 0,
        };
        let each = |(factor, exponent)| std::iter::repeat_n(factor, exponent);
        powers
            .into_iter()
            .flat_map(each)
            .fold(one, |so_far, factor| BinaryForm {
                f: so_far.f.times(&factor.f),
                degree: so_far.degree + factor.degree,
            })
    }

    /// The greatest e for which `divisor`^e divides this form, for a divisor of positive degree.
    pub fn multiplicity_of(&self, divisor: &BinaryForm) -> usize {
        let powers_of_y = |form: &BinaryForm| form.degree - form.f.degree();
        let most = (powers_of_y(self).checked_div(powers_of_y(divisor))).unwrap_or(self.degree);
        let quotients = std::iter::successors(Some(self.f.clone()), |f| f.divided(&divisor.f));
        quotients.skip(1).take(most).count()
    }

    pub fn factors(&self, progress: &dyn Progress) -> Result<Factors> {
        let irreducible = match self.f.degree() {
            0 => Vec::new(),
            _ => irreducible_factors(&self.f.squarefree(), progress)?,
        };
        let mut powers = Vec::new();
        let mut rest = self.f.clone();
        for f in irreducible {
            let mut exponent = 0;
            while let Some(quotient) = rest.divided(&f) {
                (rest, exponent) = (quotient, exponent + 1);
            }
            let degree = f.degree();
            powers.push((BinaryForm { f, degree }, exponent));
        }
        if self.f.degree() < self.degree {
            let y = BinaryForm {
                f: Polynomial::new(vec![IBig::ONE]),
                degree: 1,
            };
            powers.push((y, self.degree - self.f.degree()));
        }
        powers.sort_by_cached_key(|(factor, _)| {
            let coefficients = factor.f.coefficients();
            let size: IBig = coefficients.iter().map(IBig::magnitude).sum();
            (factor.degree, size, coefficients.to_vec())
        });
        Ok(Factors {
            constant: rest.leading(),
            powers,
        })
    }
}

impl Factors {
    pub fn is_squarefree(&self) -> bool {
        self.powers.iter().all(|(_, exponent)| *exponent == 1)
    }

    pub fn is_irreducible(&self) -> bool {
        self.powers.len() == 1 && self.is_squarefree()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn the_factors_multiply_back(parts in vec((binary_form(1..4), 1usize..4), 1..4)) {
            let form = BinaryForm::product(parts.iter().map(|(part, power)| (part, *power)));
            let Factors { constant, powers } = form.factors(&Unwatched).unwrap();
            let product = BinaryForm::product(powers.iter().map(|(part, power)| (part, *power)));
            prop_assert_eq!(form.over(&constant), product);
            prop_assert_eq!(constant.magnitude(), form.content());
        }
    }
}
