//! Proved irrationality measures |α − p/q| > 1/(c·|q|^(κ+1)), after Paul M. Voutier, "Thue's
//! Fundamentaltheorem, II: Further Refinements and Examples".
//!
//! Every digit and every yes or no in a result is exact or proved by intervals, given the
//! constants that the result's [`Status`] names. Bad input gives an [`Error`] that
//! names the field, and input past one of the [`limits`] is refused before any work. Long calls
//! report to a [`Progress`], which can cancel them.
//!
//! ```
//! use thue_explorer::{Number, Unwatched, measure, parse_real, sharpen};
//!
//! // √39·tan(8π/7), from the paper's Theorem 5.
//! let number = Number::Root { n: 7, t: (-39).into(), z: 3.into() };
//! let statement = measure(&number, None, &Unwatched)?.statement;
//! assert_eq!((statement.exponent.unwrap(), statement.c.unwrap()), ("3.26983".into(), "6.38e48".into()));
//!
//! // A slightly larger exponent trades that c for the best possible constant.
//! let sharpened = sharpen(&number, &parse_real("exponent", "3.28")?, None, &Unwatched)?;
//! assert_eq!(sharpened.rounded_down, "0.00743253");
//! # Ok::<(), thue_explorer::Error>(())
//! ```

mod error;
mod heartbeat;
mod interface;
pub mod limits;
mod numbers;
mod prelude;
mod progress;
#[cfg(test)]
mod testing;
mod theorems;

pub use dashu_int::IBig;
pub use dashu_ratio::RBig;
pub use error::{Error, Result};
pub use interface::api::approximant::approximant;
pub use interface::api::certificate::{
    CertificateStatement, CheckedClaim, Claimed, Verdict, check_certificate,
};
pub use interface::api::denominator::{Denominator, denominator};
pub use interface::api::family::{
    ClosedMeasure, Member, convergent, convergent_with, family_member, family_member_with,
};
pub use interface::api::finite_range::{FiniteRange, finite_range};
pub use interface::api::fraction::{ContinuedFraction, Period, Quotient, continued_fraction};
pub use interface::api::identify::{Identity, identify};
pub use interface::api::measure::{
    BestRadical, ConstantsInUse, ConstantsSource, Measure, PaperMeasure, RootFacts, Route,
    RouteKind, Scaling, Statement, best_measure, best_radical, measure,
};
pub use interface::api::number::Number;
pub use interface::api::proved_constants::{CurvePoint, ProvedConstants, proved_constants};
pub use interface::api::scan::{Cloud, Grid, Scan, scan_family, scan_family_with};
pub use interface::api::search::{Found, Search, search};
pub use interface::api::sharpen::{ClosedForm, Sharpening, sharpen};
pub use interface::api::thue::{
    Form, FormRoot, ThueMethod, ThueOptions, ThueReport, ThueSolutions, solve_equation,
    solve_equation_with, solve_thue,
};
pub use interface::api::values::{Fraction, Int};
pub use interface::calls::{call, function_names};
pub use interface::input::{parse_integer, parse_polynomial, parse_real};
pub use numbers::integer::quadratic::Pair;
pub use numbers::interval::decimal::Real;
pub use numbers::polynomial::Polynomial;
pub use progress::{Progress, Unwatched};
pub use theorems::certificate::{Certificate, checker::CheckStep};
pub use theorems::family::scan::Counts;
pub use theorems::hypergeometric::constants::Constants;
pub use theorems::measure::claim::Status;
pub use theorems::measure::liouville::Attainment;
pub use theorems::measure::{hypothesis::Hypothesis, quadratic::Sign};
pub use theorems::search::SearchRange;
pub use theorems::thue::measured::Unreached;
