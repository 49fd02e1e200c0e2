//! `solve_thue` and `solve_equation`.

mod form;
mod next_step;
mod refusal;
mod report;
mod result;

pub use form::Form;
pub use result::{FormRoot, ThueMethod, ThueReport, ThueSolutions};

use crate::interface::input::parse_equation;
use crate::prelude::*;
use crate::theorems::hypergeometric::constants::Constants;
use crate::theorems::thue::{self, Condition, Problem, Request};
use crate::{Error, Progress, Result, error::require, limits};
use refusal::refusal;

/// How many digits of y are searched where a list cannot be proved complete, unless more are asked
/// for.
const SEARCH_DIGITS: usize = 1000;

/// How far a solver goes. What is left out has its default.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ThueOptions {
    /// A list that is not proved complete has every solution with |y| up to 10 to this power.
    pub search_digits: Option<usize>,
    /// The most digits in the discriminant of a field whose units are searched for. With 0 there is
    /// no such search, and with the default, [`limits::FIELD_DIGITS`], it may take many seconds.
    pub field_digits: Option<usize>,
    /// The constants of any measure that is used.
    pub constants: Option<Constants>,
}

impl ThueOptions {
    fn request<'a>(&'a self, progress: &'a dyn Progress) -> Result<Request<'a>> {
        let search_digits = self.search_digits.unwrap_or(SEARCH_DIGITS);
        limits::within("searchDigits", search_digits, 1, limits::REACH_DIGITS)?;
        let field_digits = self.field_digits.unwrap_or(limits::FIELD_DIGITS);
        limits::within("fieldDigits", field_digits, 0, limits::FIELD_DIGITS)?;
        Ok(Request {
            search_digits,
            field_digits,
            constants: self.constants.as_ref(),
            hints: &[],
            progress,
        })
    }
}

/// Solves a Thue equation or inequality that is given as text. Where the list is not proved
/// complete, the result says why, and how far it was searched: by default to |y| ≤ 10¹⁰⁰⁰. A
/// problem with infinitely many solutions is refused.
///
/// ```
/// use thue_explorer::{Unwatched, solve_equation};
/// let answer = solve_equation("x^3 - 48y^3 = 320", None, None, &Unwatched)?;
/// let pairs: Vec<String> = answer.found.iter().map(|[x, y]| format!("({x}, {y})")).collect();
/// assert!(answer.complete && pairs == ["(-4, -2)", "(1868, 514)"]);
/// # Ok::<(), thue_explorer::Error>(())
/// ```
pub fn solve_equation(
    text: &str,
    search_digits: Option<usize>,
    constants: Option<&Constants>,
    progress: &dyn Progress,
) -> Result<ThueSolutions> {
    let options = ThueOptions {
        search_digits,
        constants: constants.cloned(),
        ..ThueOptions::default()
    };
    solve_equation_with(text, &options, progress)
}

/// [`solve_equation`] with every option.
///
/// ```
/// use thue_explorer::{ThueMethod, ThueOptions, Unwatched, solve_equation_with};
/// let mut options = ThueOptions::default();
/// let answer = solve_equation_with("x^4 - 2y^4 = 1", &options, &Unwatched)?;
/// assert_eq!(answer.method, Some(ThueMethod::Units));
/// options.field_digits = Some(0);
/// assert!(!solve_equation_with("x^4 - 2y^4 = 1", &options, &Unwatched)?.complete);
/// # Ok::<(), thue_explorer::Error>(())
/// ```
pub fn solve_equation_with(
    text: &str,
    options: &ThueOptions,
    progress: &dyn Progress,
) -> Result<ThueSolutions> {
    let request = options.request(progress)?;
    require!(
        request.constants.and_then(Constants::supplied).is_none(),
        "C",
        "Constants belong to one m and n, and for a typed equation those are found by a search. \
         Leave out 𝒞, or give a form."
    );
    let typed = parse_equation(text)?;
    let hints = &typed.factors;
    let proof = thue::solve(&typed.problem, &Request { hints, ..request });
    let proof = proof.map_err(|stop| refusal("equation", &typed.problem, stop))?;
    Ok(ThueSolutions {
        passed_over: typed.passed_over,
        ..ThueSolutions::new(&proof)?
    })
}

/// All integer solutions of 0 < |F(x, y)| ≤ `bound`, with y > 0 or y = 0 < x. With `equals`, only
/// those of F(x, y) = `equals`; for odd n these carry whichever sign gives that value.
///
/// ```
/// use thue_explorer::{Form, IBig, Unwatched, solve_thue};
/// let b = IBig::from(10).pow(12);
/// let found = solve_thue(&Form::Binomial { n: 5, a: &b + 1, b }, &1.into(), None, None, &Unwatched)?;
/// let pairs: Vec<String> = found.solutions.unwrap().iter().map(|[x, y]| format!("({x}, {y})")).collect();
/// assert_eq!(pairs, ["(1, 1)"]);
/// # Ok::<(), thue_explorer::Error>(())
/// ```
pub fn solve_thue(
    form: &Form,
    bound: &IBig,
    equals: Option<&IBig>,
    constants: Option<&Constants>,
    progress: &dyn Progress,
) -> Result<ThueSolutions> {
    let options = ThueOptions {
        constants: constants.cloned(),
        ..ThueOptions::default()
    };
    solve_form(form, Some(bound), equals, &options, progress)
}

/// Tries the named form's own method, which takes any constants and far longer integers, and then
/// that for any form.
pub fn solve_form(
    form: &Form,
    bound: Option<&IBig>,
    equals: Option<&IBig>,
    options: &ThueOptions,
    progress: &dyn Progress,
) -> Result<ThueSolutions> {
    let request = options.request(progress)?;
    let form = form.checked()?;
    if let Some(bound) = bound {
        require!(
            bound.sgn() > 0,
            "bound",
            "The bound must be a positive integer."
        );
        require!(
            equals.is_none_or(|value| !value.is_zero() && value.magnitude() <= *bound),
            "equals",
            "The value of F must not be 0, and at most the bound in size."
        );
    }
    let condition = match (equals, bound) {
        (Some(value), _) => Condition::Equals(value.clone()),
        (None, Some(bound)) => Condition::Between(IBig::ONE, bound.clone()),
        (None, None) => {
            return Err(Error::new(
                "bound",
                "bound is missing. Give it, or give equals.",
            ));
        }
    };
    let field = if bound.is_some() { "bound" } else { "equals" };
    let problem = Problem::new(form.expanded(), condition);
    let proof = thue::solve_named(&form, &problem, bound, &request);
    let proof = proof.map_err(|stop| refusal(field, &problem, stop))?;
    Ok(ThueSolutions::new(&proof)?.up_to_sign(&proof.problem.form))
}
