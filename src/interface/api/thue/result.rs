//! What the solvers return.

use crate::interface::api::measure::Measure;
use crate::interface::api::number::Number;
use crate::interface::api::values::Int;
use crate::numbers::interval::decimal::Real;
use crate::theorems::measure::claim::Status;
use crate::theorems::thue::measured::Unreached;

/// The result of [`solve_thue`](crate::solve_thue) and [`solve_equation`](crate::solve_equation).
#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ThueSolutions {
    /// The solutions found, by y and then x: both signs for an equation, and one of each pair ±(x,
    /// y) for an inequality.
    #[cfg_attr(feature = "wasm", tsify(type = "[Int, Int][]"))]
    pub found: Vec<[Int; 2]>,
    /// F at each of them.
    pub found_values: Vec<Int>,
    /// Whether the problem is F = ±m. Then `found` has one of each pair ±(x, y), and the statement
    /// and the exports list both.
    pub lists_negatives: bool,
    /// Whether there is proved to be no other.
    pub complete: bool,
    /// If not: `found` has every solution with |y| ≤ 10 to this power. `None` if the form was too
    /// large to search.
    pub searched_digits: Option<usize>,
    /// `found`, if it is complete. For a named form it has only one of each pair ±(x, y).
    #[cfg_attr(feature = "wasm", tsify(type = "[Int, Int][] | null"))]
    pub solutions: Option<Vec<[Int; 2]>>,
    /// F at each solution.
    pub values: Option<Vec<Int>>,
    /// Explicit or assumed for a complete list, and otherwise none.
    pub status: Status,
    /// How the list was proved complete.
    pub method: Option<ThueMethod>,
    /// The published theorems that this proof takes on trust. An elementary one has none.
    pub rests_on: Vec<String>,
    /// Why the list is not proved complete.
    pub obstacle: Option<Unreached>,
    /// The same in a sentence.
    pub reason: Option<String>,
    /// What may finish the list, in a sentence or two.
    pub next_step: Option<String>,
    /// The PARI/GP command that those sentences speak of, if any.
    pub gp_call: Option<String>,
    /// The factor of the right side that is in the way, if one is.
    pub unfactored: Option<Int>,
    /// The digits of the field's discriminant, if they are too many for a proof by units.
    pub field_digits: Option<usize>,
    /// A measure that was used, or for a named form the best one found.
    pub measure: Option<Measure>,
    /// The inequality or equation in TeX.
    pub problem: String,
    /// The same as text in x and y, with its denominators cleared.
    pub equation: String,
    /// The same as text in the unknowns that were typed.
    pub reading: String,
    /// The same, but with |F| = m written as the equation F = ±m, as the statement has it.
    pub subject: String,
    /// What stood around the typed equation and was passed over, such as its label.
    pub passed_over: Vec<String>,
    /// The unknowns in TeX, in the order of each pair.
    pub unknowns: (String, String),
    /// The real roots of F(x, 1), ascending, where the argument used them.
    pub roots: Vec<FormRoot>,
    /// The proof and the exports, for a complete list.
    pub proof: Option<ThueReport>,
    /// The same for a list that is proved only as far as `searched_digits`.
    pub partial: Option<ThueReport>,
}

/// How a list of solutions was proved complete.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum ThueMethod {
    /// There is no solution modulo something.
    Congruence,
    /// From the form's factors: through the divisors of the right side, or because that is 0 or is
    /// not the power that it would have to be.
    Factors,
    /// An indefinite quadratic's reduced forms show that it has no solution.
    Reduction,
    /// The form has no irrational real root, so a finite search is enough.
    Search,
    /// Each irrational real root belongs to a factor, and has Liouville's bound.
    Liouville,
    /// Each real root has a measure from the paper's theorems.
    Hypergeometric,
    /// Units and linear forms in logarithms bound the solutions.
    Units,
}

/// The proof of what is claimed for a list of solutions. Sentences have `$…$` around their
/// mathematics.
#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ThueReport {
    /// The result in a sentence.
    pub statement: String,
    /// The steps of the proof.
    pub steps: Vec<String>,
    /// Every y up to this one was searched directly. It is 0 where the search went by sectors.
    pub searched_to: usize,
    /// The statement, solutions and proof as a passage for a paper.
    pub latex: String,
    /// A PARI/GP script that solves it from scratch and compares.
    pub gp: String,
    /// x, y, F and the status. An inequality has one of each pair ±(x, y), and a column that says so.
    pub csv: String,
}

/// A real root of a form.
#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FormRoot {
    /// The root, in the form that every function takes.
    #[cfg_attr(feature = "wasm", tsify(type = "NumberInput"))]
    pub number: Number,
    /// Its value.
    pub value: Real,
    /// Its degree.
    pub degree: usize,
}
