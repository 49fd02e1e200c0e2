//! A real algebraic number, as its minimal polynomial and a bracket that holds no other root.

use super::arithmetic::allow_part;
use crate::numbers::interval::decimal::Decimal;
use crate::numbers::polynomial::factoring::irreducible_factors;
use crate::numbers::polynomial::{Polynomial, isolate::real_roots, real_root::RealRoot};
use crate::prelude::*;
use crate::{Error, Progress, Result, Unwatched};
use std::cell::RefCell;
use std::rc::Rc;

/// Bits up to which an enclosure is narrowed to single out a root. Typed integers have about a
/// third as many.
const MOST_BITS: usize = 1 << 18;

pub const TOO_NEAR: &str =
    "This number lies too near another root of its polynomial to be told from it. Simplify it.";

/// Clones share the bracket, and so the work of narrowing it.
#[derive(Clone, Debug)]
pub struct Algebraic {
    /// Primitive, with a positive leading coefficient.
    polynomial: Polynomial,
    root: Rc<RefCell<RealRoot>>,
}

impl Algebraic {
    /// For a root of an irreducible polynomial.
    pub fn of_irreducible(root: RealRoot) -> Algebraic {
        Algebraic {
            polynomial: root.polynomial().primitive(),
            root: Rc::new(RefCell::new(root)),
        }
    }

    pub fn rational(value: &RBig) -> Algebraic {
        let polynomial = Polynomial::new(vec![
            -value.numerator(),
            value.denominator().as_ibig().clone(),
        ]);
        let floor = value.floor();
        let ceiling = if value.is_int() {
            floor.clone()
        } else {
            &floor + 1u8
        };
        Algebraic::of_irreducible(RealRoot::between(
            Rc::new(polynomial),
            floor,
            ceiling,
            0,
            -1,
        ))
    }

    /// For a root of any polynomial.
    pub fn of_root(root: RealRoot, progress: &dyn Progress) -> Result<Algebraic> {
        let factors = irreducible_factors(&root.polynomial().squarefree(), progress)?;
        Ok(Algebraic::among_factors(&root, &factors))
    }

    /// The bracket holds no other root of any factor, so only the right one changes sign or
    /// vanishes across it.
    fn among_factors(root: &RealRoot, factors: &[Polynomial]) -> Algebraic {
        let found = factors
            .iter()
            .find_map(|factor| root.as_root_of(factor))
            .expect("one factor has the root");
        let number = Algebraic::of_irreducible(found);
        number
            .as_rational()
            .map_or(number, |value| Algebraic::rational(&value))
    }

    /// The distinct real roots of a polynomial of positive degree, ascending.
    pub fn real_roots(polynomial: &Polynomial, progress: &dyn Progress) -> Result<Vec<Algebraic>> {
        let roots = real_roots(polynomial, progress)?;
        let Some(first) = roots.first() else {
            return Ok(Vec::new());
        };
        let factors = irreducible_factors(first.polynomial(), progress)?;
        Ok(roots
            .iter()
            .map(|root| Algebraic::among_factors(root, &factors))
            .collect())
    }

    /// The number that `enclose` holds at every precision, given distinct irreducible polynomials
    /// of which one has it as a root.
    pub fn select(
        mut candidates: Vec<Polynomial>,
        enclose: impl Fn(Bits) -> Interval,
        progress: &dyn Progress,
    ) -> Result<Algebraic> {
        for bits in (7..=MOST_BITS.ilog2()).map(|power| Bits(1 << power)) {
            progress.step("Singling out the root", 0, 1)?;
            let enclosure = enclose(bits);
            if candidates.len() > 1 {
                candidates.retain(|candidate| {
                    candidate
                        .at_interval(&enclosure)
                        .sgn()
                        .is_none_or(|sign| sign == 0)
                });
            }
            let [polynomial] = &candidates[..] else {
                continue;
            };
            if let [constant, leading] = polynomial.coefficients() {
                return Ok(Algebraic::rational(
                    &(RBig::from(-constant) / RBig::from(leading.clone())),
                ));
            }
            allow_part(polynomial.degree())?;
            if let Some(root) = RealRoot::alone_in(polynomial, &enclosure) {
                return Ok(Algebraic::of_irreducible(root));
            }
        }
        Err(Error::new("text", TOO_NEAR))
    }

    pub fn negated(&self) -> Algebraic {
        Algebraic::of_irreducible(self.real_root().negated())
    }

    pub fn polynomial(&self) -> &Polynomial {
        &self.polynomial
    }

    pub fn degree(&self) -> usize {
        self.polynomial.degree()
    }

    pub fn as_rational(&self) -> Option<RBig> {
        (self.degree() == 1).then(|| {
            RBig::from(-self.polynomial.coefficient(0)) / RBig::from(self.polynomial.leading())
        })
    }

    /// Ready for expansion.
    pub fn real_root(&self) -> RealRoot {
        self.root.borrow().clone()
    }

    /// An enclosure whose relative width is about 2^−bits.
    pub fn interval(&self, bits: Bits) -> Interval {
        if let Some(value) = self.as_rational() {
            return bits.ratio(&value);
        }
        // A heartbeat may call back into the crate, so the cell is not borrowed while the work goes
        // on.
        let mut root = self.real_root();
        let mut more = bits.0 as isize;
        while !root.interval(bits).is_tight(bits.0 - 4) {
            root.refine(root.accuracy() + more, &Unwatched)
                .expect("nothing cancels it");
            more *= 2;
        }
        let interval = root.interval(bits);
        self.root.replace(root);
        interval
    }

    /// q·α − p for an irrational α and q ≥ 0, with a relative error below 2^−bits however much
    /// cancels.
    pub fn distance(&self, p: &IBig, q: &IBig, bits: Bits) -> Interval {
        let mut root = self.real_root();
        let distance = root
            .distance(p, q, bits, &Unwatched)
            .expect("nothing cancels it");
        self.root.replace(root);
        distance
    }

    pub fn sgn(&self) -> i32 {
        self.interval(Bits(32))
            .sgn()
            .expect("a tight interval has a sign")
    }

    /// A b with 2^(b−1) ≤ |f| < 1.1·2^b at this number, which must not be a root of f.
    pub fn bits_of_value(&self, f: &Polynomial, progress: &dyn Progress) -> Result<isize> {
        let mut bits = Bits::START;
        loop {
            progress.step("Enclosing the number", 0, 1)?;
            let size = f.at_interval(&self.interval(bits)).abs();
            if let (true, Some(above)) = (size.is_tight(4), size.binary_size()) {
                return Ok(above);
            }
            bits = Bits(2 * bits.0);
        }
    }

    /// The sign of this number less a rational.
    pub fn compare(&self, other: &RBig) -> i32 {
        if let Some(value) = self.as_rational() {
            return value.cmp(other) as i32;
        }
        let sign =
            |power: u32| (self.interval(Bits(1 << power)) - Bits(1 << power).ratio(other)).sgn();
        (7..)
            .find_map(sign)
            .expect("an irrational number differs from it")
    }

    /// Decimals on either side of an irrational number, across which its polynomial is monotone
    /// with room to spare. They are the two integers over 10^places, where places is the third
    /// value.
    pub fn bracket(&self) -> (IBig, IBig, usize) {
        let slope = self.polynomial.derivative();
        let size = self.interval(Bits(32)).ln_approximate() / std::f64::consts::LN_10;
        let mut significant = 7;
        loop {
            let places = (significant as f64 - size).max(0.0) as usize;
            let bits = Bits(4 * significant.max(size as usize) + 64);
            let unit = bits.of(&int(10).pow(places));
            let (lo, hi) = (self.interval(bits) * &unit)
                .integer_hull()
                .expect("it is bounded");
            if slope
                .at_interval(&(bits.dyadic(&(&lo - 4u8), &(&hi + 4u8), 0) / unit))
                .sgn()
                .is_some()
            {
                return (lo, hi, places);
            }
            significant += significant / 2;
        }
    }

    /// The ends of the [`bracket`](Self::bracket), lower first.
    pub fn decimal_bracket(&self) -> [Decimal; 2] {
        let (lo, hi, places) = self.bracket();
        [lo, hi].map(|digits| Decimal {
            digits,
            exponent: -int(places),
        })
    }

    /// Whether this is the number that `enclose` holds, which must be a root of the same
    /// polynomial.
    pub fn is(&self, enclose: impl Fn(Bits) -> Interval) -> Result<bool> {
        let slope = self.polynomial.derivative();
        decide(|bits| {
            let (own, other) = (self.interval(bits), enclose(bits));
            match (&own - &other).sgn() {
                Some(sign) => Some(sign == 0),
                None => slope.at_interval(&own.hull(&other)).sgn().map(|_| true),
            }
        })
    }

    pub fn equals(&self, other: &Algebraic) -> Result<bool> {
        Ok(self.polynomial == other.polynomial && self.is(|bits| other.interval(bits))?)
    }
}
