//! The part of the plane between two lattice vectors, with the form as it looks from there.

use crate::numbers::integer::long_product::times;
use crate::numbers::polynomial::Polynomial;
use crate::numbers::polynomial::form::{BinaryForm, Point, combined};
use crate::prelude::*;

/// The points u + t·v with t ≥ 0, and their multiples, for a basis u, v of ℤ². Each region comes
/// from the last by a short step, which costs far less than substituting long vectors in F.
#[derive(Clone)]
pub struct Region {
    pub u: Point,
    pub v: Point,
    /// F(u + t·v).
    pub g: Polynomial,
    /// That of F.
    pub degree: usize,
}

impl Region {
    pub fn new(form: &BinaryForm, u: Point, v: Point) -> Region {
        Region {
            g: form.along(&u, &v),
            u,
            v,
            degree: form.degree,
        }
    }

    /// |F(u)|.
    pub fn size(&self) -> IBig {
        self.g.coefficient(0).magnitude()
    }

    /// From u + step·v to v.
    pub fn beyond(&self, step: &IBig) -> Region {
        Region {
            u: combined(&IBig::ONE, &self.u, step, &self.v),
            v: self.v.clone(),
            g: self.g.shifted(step),
            degree: self.degree,
        }
    }

    /// From v to u.
    pub fn turned(&self) -> Region {
        Region {
            u: self.v.clone(),
            v: self.u.clone(),
            g: self.g.reversed(self.degree),
            degree: self.degree,
        }
    }

    /// From u to −v.
    pub fn backwards(&self) -> Region {
        Region {
            u: self.u.clone(),
            v: self.v.each_ref().map(|entry| -entry),
            g: self.g.mirrored(),
            degree: self.degree,
        }
    }

    /// From u + v to u. Turning round makes a root that hugs one edge a large t, which takes one
    /// cut and not many.
    pub fn first_unit(&self) -> Region {
        self.turned().beyond(&IBig::ONE)
    }

    /// The coefficient of tⁱ in ∂F/∂x at u + t·v, up to a sign that is the same for every i. It
    /// comes from F(a·u + b·v) by the chain rule.
    pub fn slope(&self, i: usize) -> IBig {
        times(&self.g.coefficient(i), &self.v[1]) * (self.degree - i)
            - times(&self.g.coefficient(i + 1), &self.u[1]) * (i + 1)
    }

    /// At least the bits of the last coefficient of the slope.
    pub fn last_slope_bits(&self) -> usize {
        let [before, last] = [1, 0].map(|back| self.g.coefficient(self.degree - back).bits());
        (before + self.v[1].bits()).max(last + self.u[1].bits() + int(self.degree).bits()) + 1
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn steps_agree_with_substitution(form in binary_form(2..7), steps in vec((natural(20), any::<bool>()), 1..6)) {
            let mut region = Region::new(&form, [0, 1].map(int), [1, 0].map(int));
            for (step, goes_back) in steps {
                region = region.beyond(&step).first_unit();
                region = if goes_back { region.backwards() } else { region };
                let Region { u, v, g, degree } = &region;
                prop_assert_eq!(g, &form.along(u, v));
                let slope = BinaryForm { f: form.f.derivative(), degree: degree - 1 }.along(u, v);
                let sign = &u[0] * &v[1] - &u[1] * &v[0];
                prop_assert!((0..*degree).all(|i| region.slope(i) * &sign == slope.coefficient(i)));
                prop_assert!(region.slope(degree - 1).bits() <= region.last_slope_bits());
            }
        }
    }
}
