//! Theorem 1 for every b in a range. Doubles decide what their error bound allows, and the exact
//! path the rest.

use super::Family;
use super::cursor::Cursor;
use super::estimate::{Estimator, Position, Span, Verdict};
use crate::numbers::integer::small_gcd;
use crate::prelude::*;
use crate::theorems::measure::angle::square_class;
use crate::{Progress, Result, error::require, limits};

/// Up to here, a and b fit in machine words.
const NARROW: u64 = 10u64.pow(limits::NARROW_SCAN_DIGITS as u32);

/// How many b in a range pass each test. Every count is exact.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Counts {
    /// a and b are coprime.
    pub coprime: usize,
    /// a is not 0 as well, so that b gives a member. This leaves out at most b = 1.
    pub members: usize,
    /// E > 1 as well.
    pub measured: usize,
    /// κ < deg α − 1 as well.
    pub beats_liouville: usize,
}

/// A member with a measure.
pub struct Measured {
    /// b less the first b of the scan.
    pub offset: u64,
    pub position: Position,
    pub kappa: Span,
}

/// gcd(a, b) in coordinates where it is cheap. Two successive convergents are a basis of ℤ², and
/// when their denominators are near √b, so are the coordinates of a point (a, b) near the line of
/// slope tan²θ.
struct Coordinates {
    first: (u64, u64),
    basis: [(u64, u64); 2],
}

impl Coordinates {
    fn new(
        family: &Family,
        cursor: &Cursor,
        last: &IBig,
        progress: &dyn Progress,
    ) -> Result<Option<Coordinates>> {
        if *last > int(NARROW) {
            return Ok(None);
        }
        let mut expansion = family.expansion(1, progress)?;
        let index = expansion.reach_denominator(last.bits() / 2, progress)?;
        let basis = expansion.convergent(index - 1);
        let word = |value: &IBig| u64::try_from(value).expect("it is narrow");
        let basis = [
            (word(&basis.p), word(&basis.q)),
            (word(&basis.p_before), word(&basis.q_before)),
        ];
        Ok(Some(Coordinates {
            first: (word(&cursor.a()), word(&cursor.b())),
            basis,
        }))
    }

    #[inline]
    fn coprime(&self, cursor: &Cursor) -> bool {
        let a = self.first.0 + cursor.rise;
        let b = self.first.1 + cursor.steps;
        // Each coordinate is at most b + q in size, so the products may wrap.
        let coordinate = |(p, q): (u64, u64)| {
            (a.wrapping_mul(q).wrapping_sub(b.wrapping_mul(p)) as i64).unsigned_abs()
        };
        let u = coordinate(self.basis[0]);
        let v = coordinate(self.basis[1]);
        (u | v) & 1 == 1 && small_gcd(u, v) == 1
    }
}

/// The number of values in from..=to, if a scan may take them.
pub fn length(from: &IBig, to: &IBig) -> Result<usize> {
    require!(from.sgn() > 0, "from", "from must be a positive integer.");
    require!(from <= to, "to", "to must be at least from.");
    let digits = to.bits() * 3 / 10 + 1;
    let most = if *to <= int(NARROW) {
        limits::SCAN
    } else {
        limits::WIDE_SCAN / digits / digits.div_ceil(1000)
    };
    let length = usize::try_from(to - from + 1u8)
        .ok()
        .filter(|&length| length <= most);
    length.ok_or_else(|| {
        crate::Error::out_of_reach(
            "to",
            format!(
                "A scan of b this large takes at most {} values.",
                limits::grouped(most)
            ),
        )
    })
}

/// Calls `visit` on each member with a measure, in order of b.
pub fn scan(
    family: &mut Family,
    from: &IBig,
    to: &IBig,
    progress: &dyn Progress,
    mut visit: impl FnMut(&Measured),
) -> Result<Counts> {
    let length = length(from, to)?;
    let estimator = Estimator::new(family);
    let mut cursor = Cursor::new(family, from, estimator.modulus, progress)?;
    let coordinates = Coordinates::new(family, &cursor, to, progress)?;
    let degree = family.angle.usual_degree();
    let subfields = family.angle.subfields();
    let report_mask = if coordinates.is_some() { 0xffff } else { 0xff };
    let mut counts = Counts::default();
    for step in 0..length {
        if step & report_mask == 0 {
            progress.step("Scanning", step, length)?;
        }
        if step > 0 {
            cursor.advance();
        }
        let clear = cursor.is_clear();
        let coprime = match &coordinates {
            Some(coordinates) if clear => coordinates.coprime(&cursor),
            _ if clear => gcd(&cursor.a(), &cursor.b()).is_one(),
            _ => gcd(&family.numerator(&cursor.b(), progress)?, &cursor.b()).is_one(),
        };
        if !coprime {
            continue;
        }
        counts.coprime += 1;
        let position = cursor.position();
        // Only b = 1 can be coprime to a = 0, which the estimate does not cover.
        let is_past_one = position.b > 1.0 || position.b_shift != 0.0;
        if !is_past_one && family.numerator(&IBig::ONE, progress)?.is_zero() {
            continue;
        }
        counts.members += 1;
        let verdict = if clear && is_past_one {
            estimator.theorem(&position)
        } else {
            Verdict::Unsure
        };
        let quick = match verdict {
            Verdict::NoMeasure => continue,
            Verdict::Kappa(kappa) if kappa.lo > (degree - 1) as f64 => Some((kappa, false)),
            Verdict::Kappa(kappa) => {
                let halved = square_class(&-(cursor.a() * cursor.b()), &subfields).is_some();
                (!halved && kappa.hi < (degree - 1) as f64).then_some((kappa, true))
            }
            Verdict::Unsure => None,
        };
        let found = match quick {
            Some(found) => Some(found),
            None => {
                let a = family.numerator(&cursor.b(), progress)?;
                family
                    .exact(&a, &cursor.b())
                    .map_err(|error| error.on("to"))?
                    .map(|exact| (Span::of(&exact.kappa), exact.beats_liouville))
            }
        };
        if let Some((kappa, beats_liouville)) = found {
            counts.measured += 1;
            counts.beats_liouville += usize::from(beats_liouville);
            visit(&Measured {
                offset: cursor.steps,
                position,
                kappa,
            });
        }
    }
    Ok(counts)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    fn assert_agrees_with_the_exact_path(n: usize, k: usize, from: IBig, length: u64) {
        let mut family = Family::new(n, k).unwrap();
        let mut seen = Vec::new();
        let mut expected = Counts::default();
        let counts = scan(
            &mut family,
            &from,
            &(&from + length - 1u8),
            &Unwatched,
            |point| seen.push((point.offset, point.kappa)),
        );
        let mut seen = seen.into_iter();
        for offset in 0..length {
            let b = &from + offset;
            let a = family.numerator(&b, &Unwatched).unwrap();
            expected.coprime += usize::from(gcd(&a, &b).is_one());
            expected.members += usize::from(gcd(&a, &b).is_one() && !a.is_zero());
            if let Some(exact) = gcd(&a, &b)
                .is_one()
                .then(|| family.exact(&a, &b).unwrap())
                .flatten()
            {
                expected.measured += 1;
                expected.beats_liouville += usize::from(exact.beats_liouville);
                let (at, span) = seen.next().unwrap();
                let kappa = exact.kappa.approximate();
                assert!(
                    at == offset && span.lo <= kappa && kappa <= span.hi,
                    "n = {n}, k = {k}, b = {b}"
                );
            }
        }
        assert_eq!(counts.unwrap(), expected, "n = {n}, k = {k}, from {from}");
    }

    #[test]
    fn the_fast_path_agrees_with_the_exact_one_from_the_first_b() {
        for n in (4..=14).chain([18, 30]) {
            Family::choices(n).into_iter().for_each(|k| {
                assert_agrees_with_the_exact_path(n, k, int(1), if n < 9 { 300 } else { 40 })
            });
        }
    }

    proptest! {
        #![proptest_config(seeded(60))]

        #[test]
        fn the_fast_path_agrees_with_the_exact_one_at_any_size((n, k) in paper_family(), from in prop_oneof![natural(47), natural(1200)]) {
            assert_agrees_with_the_exact_path(n, k, from + 1u8, 30);
        }

        #[test]
        fn the_fast_path_agrees_with_the_exact_one_around_convergents(n in 4usize..9, choice in 0usize..4, index in 6usize..90) {
            let k = Family::choices(n)[choice % Family::choices(n).len()];
            let b = Family::new(n, k).unwrap().expansion(100, &Unwatched).unwrap().convergent(index).q;
            assert_agrees_with_the_exact_path(n, k, b - 3u8, 7);
        }
    }
}
