//! `scan_family`, and the other data behind the chart of κ against b.

use super::{Int, real};
use crate::arith::decimal::{Decimal, Real};
use crate::arith::{matrix::Convergents, prelude::*};
use crate::export::claim::Status;
use crate::export::{csv, tex};
use crate::family::closed_form::ClosedForm;
use crate::family::estimate::{Estimator, Position, Span, Verdict};
use crate::family::scan::{Counts, scan};
use crate::family::{Family, cursor::Cursor, track::Track};
use crate::{Progress, Result, error::require, limits};
use std::f64::consts::{LN_10, LOG10_E};

/// The pixels of a chart. A scan keeps one point in each, so its memory does not grow with the range.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grid {
    /// The range of log₁₀ b.
    pub x: (f64, f64),
    /// The range of κ.
    pub y: (f64, f64),
    /// Pixels across.
    pub columns: usize,
    /// Pixels down.
    pub rows: usize,
    /// Whether to place the closed form's κ as well.
    pub closed_form: bool,
}

/// One member for each pixel that has any, as parallel lists. The doubles place pixels and prove nothing.
#[derive(Clone, Debug, Default, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Cloud {
    /// row·columns + column, with row 0 at the least κ.
    pub cell: Vec<usize>,
    /// b less the first b of the scan.
    pub offset: Vec<usize>,
    /// κ, roughly.
    pub kappa: Vec<f32>,
    /// The parity class, as in [`Member::band`](crate::Member::band).
    pub band: Vec<u8>,
}

/// The result of [`scan_family`].
#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Scan {
    /// Exact counts over the whole range.
    pub counts: Counts,
    /// Theorem 1's points.
    pub points: Cloud,
    /// The closed form's points, if the grid asks for them.
    pub closed_points: Cloud,
}

struct Canvas {
    grid: Grid,
    /// Columns to a unit of log₁₀ b, and rows to a unit of κ.
    per_unit: (f64, f64),
    taken: Vec<u64>,
    cloud: Cloud,
}

impl Canvas {
    fn place(&mut self, offset: u64, at: &Position, kappa: f64) {
        let Grid { x, y, columns, rows, .. } = self.grid;
        let row = (kappa - y.0) * self.per_unit.1;
        if !(0.0..rows as f64).contains(&row) {
            return;
        }
        let column = (at.ln_b * LOG10_E - x.0) * self.per_unit.0;
        let cell = row as usize * columns + (column as usize).min(columns - 1);
        if (-1.0..columns as f64 + 1.0).contains(&column) && self.taken[cell / 64] >> (cell % 64) & 1 == 0 {
            self.taken[cell / 64] |= 1 << (cell % 64);
            self.cloud.cell.push(cell);
            self.cloud.offset.push(offset as usize);
            self.cloud.kappa.push(kappa as f32);
            self.cloud.band.push(at.parity() as u8);
        }
    }
}

/// Theorem 1 for every b with `from` ≤ b ≤ `to`. With no grid, the points fill 400 × 200 pixels with κ up to 9.
///
/// ```
/// use thue_explorer::{Unwatched, scan_family};
/// let counts = scan_family(4, 1, &13.into(), &20_000.into(), None, &Unwatched)?.counts;
/// assert_eq!((counts.coprime, counts.measured, counts.beats_liouville), (12_154, 4_705, 206));
/// # Ok::<(), thue_explorer::Error>(())
/// ```
pub fn scan_family(
    n: usize,
    k: usize,
    from: &IBig,
    to: &IBig,
    grid: Option<&Grid>,
    progress: &dyn Progress,
) -> Result<Scan> {
    let mut family = Family::new(n, k)?;
    crate::family::scan::length(from, to)?;
    let x = (from.ln_approximate() / LN_10, to.ln_approximate() / LN_10 + 1e-6);
    let grid = grid.copied().unwrap_or(Grid { x, y: (1.0, 9.0), columns: 400, rows: 200, closed_form: false });
    limits::within("columns", grid.columns, 1, limits::GRID)?;
    limits::within("rows", grid.rows, 1, limits::GRID)?;
    require!(grid.x.0 < grid.x.1, "x", "x must be two numbers, the smaller first.");
    require!(grid.y.0 < grid.y.1, "y", "y must be two numbers, the smaller first.");
    let per_unit = (grid.columns as f64 / (grid.x.1 - grid.x.0), grid.rows as f64 / (grid.y.1 - grid.y.0));
    let canvas =
        || Canvas { grid, per_unit, taken: vec![0; (grid.columns * grid.rows).div_ceil(64)], cloud: Cloud::default() };
    let (mut theorem, mut closed, estimator) = (canvas(), canvas(), Estimator::new(&family));
    let counts = scan(&mut family, from, to, progress, |point| {
        theorem.place(point.offset, &point.position, point.kappa.hi);
        if grid.closed_form
            && let Verdict::Kappa(kappa) = estimator.closed_form(&point.position)
        {
            closed.place(point.offset, &point.position, kappa.hi);
        }
    })?;
    Ok(Scan { counts, points: theorem.cloud, closed_points: closed.cloud })
}

/// A family's constants, and its first convergents as doubles for the chart.
#[derive(serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct FamilyTrack {
    n: usize,
    k: usize,
    /// The status of those members that have a measure.
    status: Status,
    /// Every k for this n.
    choices: Vec<usize>,
    tan_squared: Real,
    tan_squared_tex: String,
    /// deg α − 1 for nearly all members.
    liouville: usize,
    /// n/(8 − n) in lowest terms, the limit of κ along the convergents, for n < 8.
    limit: Option<(usize, usize)>,
    quotients: Vec<Int>,
    log10_b: Vec<f64>,
    kappa: Vec<Option<f32>>,
    closed_kappa: Vec<Option<f32>>,
}

fn status(family: &Family) -> Status {
    if family.basis().constants().is_some() { Status::Explicit } else { Status::Asymptotic }
}

/// With no k, the first family of this n.
pub fn family_track(n: usize, k: Option<usize>, count: usize, progress: &dyn Progress) -> Result<FamilyTrack> {
    let family = Family::new(n, k.unwrap_or(1))?;
    limits::within("count", count, 1, limits::CONVERGENT + 1)?;
    let track = Track::new(&family, count, progress)?;
    let kappa =
        (0..count).map(|index| Ok(track.kappa(&family, index)?.map(|kappa| kappa.hi as f32))).collect::<Result<_>>()?;
    let closed =
        |at| if let Verdict::Kappa(kappa) = track.estimator.closed_form(at) { Some(kappa.hi as f32) } else { None };
    let common = if n.is_multiple_of(4) { 4 } else { 2 - n % 2 };
    Ok(FamilyTrack {
        n,
        k: family.k,
        status: status(&family),
        choices: Family::choices(n),
        tan_squared: real(|bits| family.angle.tan(bits).pow(2))?,
        tan_squared_tex: tex::tangent(family.angle.fraction(), "^2"),
        liouville: family.angle.usual_degree() - 1,
        limit: (n < 8).then(|| (n / common, (8 - n) / common)),
        quotients: track.expansion.quotients[..count].iter().cloned().map(Int).collect(),
        log10_b: track.positions.iter().map(|at| at.ln_b / LN_10).collect(),
        kappa,
        closed_kappa: track.positions.iter().map(closed).collect(),
    })
}

/// κ rounded up at six decimals: from the estimate where its error bound settles them, else from `exact`.
fn rounded_up(verdict: Verdict, exact: impl FnOnce() -> Result<Option<Interval>>) -> Result<String> {
    let millionths = |value: f64| (value * 1e6).floor();
    Ok(match verdict {
        Verdict::NoMeasure => String::new(),
        Verdict::Kappa(Span { lo, hi }) if hi < 1e6 && millionths(lo - 1e-9) == millionths(hi + 1e-9) => {
            Decimal { digits: int(millionths(hi) as u64 + 1), exponent: int(-6) }.plain()
        }
        _ => exact()?.and_then(|kappa| Decimal::above(&kappa, 6)).map(|kappa| kappa.plain()).unwrap_or_default(),
    })
}

/// CSV for the convergents whose indices are listed, and then for the members with the listed b.
pub fn family_csv(n: usize, k: usize, indices: &[usize], members: &[IBig], progress: &dyn Progress) -> Result<String> {
    let mut family = Family::new(n, k)?;
    let count = indices.iter().max().map_or(1, |last| last.saturating_add(1));
    limits::within("indices", count, 1, limits::CONVERGENT + 1)?;
    require!(
        members.len() <= limits::CSV_ROWS,
        "b",
        "At most {} values of b are listed.",
        limits::grouped(limits::CSV_ROWS)
    );
    let (track, form, status) = (Track::new(&family, count, progress)?, ClosedForm::new(n, k), status(&family));
    let mut text =
        String::from("n,k,b,a,convergent,parity_class,status,kappa_rounded_up,closed_form_kappa_rounded_up\r\n");
    let mut row = |family: &mut Family, (a, b): (&IBig, &IBig), index: &str, at: &Position, verdicts: [Verdict; 2]| {
        let kappa = rounded_up(verdicts[0], || Ok(family.exact(a, b)?.map(|exact| exact.kappa)))?;
        let closed = rounded_up(verdicts[1], || match form.filter(|form| *b >= int(form.from)) {
            Some(form) => Ok(decide(|bits| form.at(a, b, &family.epsilon(a, b, bits).ok()?))?.map(|(kappa, _)| kappa)),
            None => Ok(None),
        })?;
        let (class, status) = (
            ["even", "congruent", "opposite"][at.parity() as usize],
            if kappa.is_empty() { Status::None } else { status },
        );
        csv::row(&mut text, &[&n, &k, b, a, &index, &class, &status.name(), &kappa, &closed]);
        Ok(())
    };
    let (mut fraction, mut listed) = (Convergents::EMPTY, std::collections::BTreeSet::new());
    for (index, at) in track.positions.iter().enumerate() {
        fraction.push(&track.expansion.quotients[index]);
        if indices.contains(&index) {
            progress.step("Writing convergents", index, count)?;
            row(
                &mut family,
                (&fraction.p, &fraction.q),
                &index.to_string(),
                at,
                [track.verdict(index), track.estimator.closed_form(at)],
            )?;
            listed.insert(fraction.q.clone());
        }
    }
    for (done, b) in members.iter().enumerate().filter(|(_, b)| b.direction() > 0 && !listed.contains(b)) {
        progress.step("Writing members", done, members.len())?;
        let (a, mut cursor) =
            (family.numerator(b, progress)?, Cursor::new(&mut family, b, track.estimator.modulus, progress)?);
        let (at, clear) = (cursor.position(), cursor.is_clear() && !a.is_zero());
        if gcd(&a, b).is_one() {
            let verdicts = if clear {
                [track.estimator.theorem(&at), track.estimator.closed_form(&at)]
            } else {
                [Verdict::Unsure; 2]
            };
            row(&mut family, (&a, b), "", &at, verdicts)?;
        }
    }
    Ok(text)
}
