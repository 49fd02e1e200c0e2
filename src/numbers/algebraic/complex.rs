//! A complex algebraic number, as its minimal polynomial and a way to enclose it.
//!
//! A number is not real once an enclosure misses the axis. It is real once an enclosure meets only
//! one of its polynomial's certified roots, and that is a real one.

use super::arithmetic::allow_part;
use super::number::{Algebraic, TOO_NEAR};
use crate::numbers::field::roots::Embeddings;
use crate::numbers::interval::Complex;
use crate::numbers::polynomial::{Polynomial, real_root::RealRoot};
use crate::prelude::*;
use crate::{Error, Progress, Result};
use std::cell::RefCell;
use std::rc::Rc;

/// The most operations that an enclosure may repeat. Past it, a number is enclosed as a certified
/// root instead.
const MOST_OPERATIONS: usize = 100;

type Enclose = dyn Fn(Bits, &dyn Progress) -> Result<Complex>;

/// Rectangles that hold one number, and shrink to it as the precision grows.
#[derive(Clone)]
pub struct Enclosure {
    at: Rc<Enclose>,
    operations: usize,
}

impl Enclosure {
    /// `at` may enclose each of the `operands`.
    pub fn new(
        operands: &[&Exact],
        at: impl Fn(Bits, &dyn Progress) -> Result<Complex> + 'static,
    ) -> Enclosure {
        let operations = operands.iter().map(|operand| match operand {
            Exact::Real(_) => 0,
            Exact::Nonreal(number) => number.enclosure.operations,
        });
        Enclosure {
            at: Rc::new(at),
            operations: 1 + operations.sum::<usize>(),
        }
    }

    pub fn at(&self, bits: Bits, progress: &dyn Progress) -> Result<Complex> {
        (self.at)(bits, progress)
    }
}

#[derive(Clone)]
pub struct Nonreal {
    /// Irreducible and primitive, with a positive leading coefficient.
    polynomial: Polynomial,
    enclosure: Enclosure,
    /// The sign of its imaginary part, which is not 0.
    pub side: i32,
}

#[derive(Clone)]
pub enum Exact {
    Real(Algebraic),
    Nonreal(Nonreal),
}

fn may_be_zero(z: &Complex) -> bool {
    [&z.re, &z.im]
        .iter()
        .all(|part| part.sgn().is_none_or(|sign| sign == 0))
}

fn value_at(f: &Polynomial, z: &Complex) -> Complex {
    let constant = |c: &IBig| Complex::real(z.re.bits().of(c));
    let descending = f.coefficients().iter().rev();
    descending.fold(constant(&IBig::ZERO), |sum, c| {
        sum.times(z).plus(&constant(c))
    })
}

/// [`try_decide`], with its refusals on the field `text`.
pub fn settle<T>(attempt: impl FnMut(Bits) -> Result<Option<T>>) -> Result<T> {
    try_decide(attempt).map_err(|error| error.on("text"))
}

/// The position among the `roots` of one of them or of its conjugate, and the sign of its imaginary
/// part.
fn locate(
    roots: &mut Embeddings,
    enclosure: &Enclosure,
    progress: &dyn Progress,
) -> Result<(usize, i32)> {
    settle(|bits| {
        let z = enclosure.at(bits, progress)?;
        let raised = Complex {
            re: z.re,
            im: z.im.abs(),
        };
        let all = roots.at(Bits(bits.0 / 2), progress)?;
        let met: Vec<usize> = (0..all.len())
            .filter(|&index| may_be_zero(&all[index].minus(&raised)))
            .collect();
        Ok(match met[..] {
            [index] if index < roots.signature().0 => Some((index, 0)),
            [index] => z.im.sgn().map(|side| (index, side)),
            _ => None,
        })
    })
}

impl Exact {
    pub fn rational(value: &RBig) -> Exact {
        Exact::Real(Algebraic::rational(value))
    }

    /// The number in `enclosure`, given distinct irreducible polynomials of which one has it as a
    /// root.
    pub(super) fn select(
        mut candidates: Vec<Polynomial>,
        enclosure: Enclosure,
        progress: &dyn Progress,
    ) -> Result<Exact> {
        let (polynomial, side) = settle(|bits| {
            progress.step("Singling out the root", 0, 1)?;
            let z = enclosure.at(bits, progress)?;
            if candidates.len() > 1 {
                candidates.retain(|candidate| may_be_zero(&value_at(candidate, &z)));
            }
            Ok((candidates.len() == 1).then(|| (candidates.remove(0), z.im.sgn())))
        })?;
        if let [constant, leading] = polynomial.coefficients() {
            let value = RBig::from(-constant) / RBig::from(leading.clone());
            return Ok(Exact::rational(&value));
        }
        allow_part(polynomial.degree())?;
        match side {
            Some(side @ (-1 | 1)) if enclosure.operations <= MOST_OPERATIONS => {
                Ok(Exact::Nonreal(Nonreal {
                    polynomial,
                    enclosure,
                    side,
                }))
            }
            _ => Exact::certified(polynomial, &enclosure, progress),
        }
    }

    fn certified(
        polynomial: Polynomial,
        enclosure: &Enclosure,
        progress: &dyn Progress,
    ) -> Result<Exact> {
        let mut roots = certified_roots(&polynomial, progress)?;
        let (index, side) = locate(&mut roots, enclosure, progress)?;
        if side == 0 {
            let root = settle(|bits| {
                let value = enclosure.at(bits, progress)?.re;
                Ok(RealRoot::alone_in(&polynomial, &value))
            })?;
            return Ok(Exact::Real(Algebraic::of_irreducible(root)));
        }
        let roots = RefCell::new(roots);
        let enclosure = Enclosure::new(&[], move |bits, progress| {
            let Complex { re, im } = roots.borrow_mut().at(bits, progress)?.swap_remove(index);
            let im = im * bits.small(side);
            Ok(Complex { re, im })
        });
        Ok(Exact::Nonreal(Nonreal {
            polynomial,
            enclosure,
            side,
        }))
    }

    pub fn polynomial(&self) -> &Polynomial {
        match self {
            Exact::Real(number) => number.polynomial(),
            Exact::Nonreal(number) => &number.polynomial,
        }
    }

    pub fn degree(&self) -> usize {
        self.polynomial().degree()
    }

    pub fn as_real(&self) -> Option<&Algebraic> {
        match self {
            Exact::Real(number) => Some(number),
            Exact::Nonreal(_) => None,
        }
    }

    pub fn as_rational(&self) -> Option<RBig> {
        self.as_real()?.as_rational()
    }

    /// The r with this number equal to r·i, if r is rational and not 0.
    pub fn as_multiple_of_i(&self) -> Option<RBig> {
        let (Exact::Nonreal(number), [constant, middle, leading]) =
            (self, self.polynomial().coefficients())
        else {
            return None;
        };
        middle.is_zero().then_some(())?;
        Some(RBig::from(constant.exact_root(2)? * number.side) / RBig::from(leading.exact_root(2)?))
    }

    pub fn enclosed(&self, bits: Bits, progress: &dyn Progress) -> Result<Complex> {
        match self {
            Exact::Real(number) => Ok(Complex::real(number.interval(bits))),
            Exact::Nonreal(number) => number.enclosure.at(bits, progress),
        }
    }

    pub fn conjugate(&self) -> Exact {
        let Exact::Nonreal(number) = self else {
            return self.clone();
        };
        let original = number.enclosure.clone();
        Exact::Nonreal(Nonreal {
            polynomial: number.polynomial.clone(),
            enclosure: Enclosure::new(&[self], move |bits, progress| {
                let Complex { re, im } = original.at(bits, progress)?;
                Ok(Complex { re, im: -&im })
            }),
            side: -number.side,
        })
    }

    pub fn equals(&self, other: &Exact, progress: &dyn Progress) -> Result<bool> {
        match (self, other) {
            (Exact::Real(a), Exact::Real(b)) => a.equals(b).map_err(|error| error.on("text")),
            (Exact::Nonreal(a), Exact::Nonreal(b))
                if a.polynomial == b.polynomial && a.side == b.side =>
            {
                let mut roots = certified_roots(&a.polynomial, progress)?;
                let place = locate(&mut roots, &a.enclosure, progress)?;
                Ok(place == locate(&mut roots, &b.enclosure, progress)?)
            }
            _ => Ok(false),
        }
    }
}

fn certified_roots(polynomial: &Polynomial, progress: &dyn Progress) -> Result<Embeddings> {
    Embeddings::new(polynomial, progress).map_err(|error| match error.is_cancellation() {
        true => error,
        false => Error::new("text", TOO_NEAR),
    })
}
