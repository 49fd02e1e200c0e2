//! What a list rests on, or why it is not complete.

use crate::interface::export::status::{PAPER, PRIMES_PAPER};
use crate::interface::export::tex::scientific;
use crate::limits;
use crate::numbers::algebraic::Algebraic;
use crate::numbers::interval::decimal::Decimal;
use crate::numbers::primes::{Leftover, PrimeTest};
use crate::prelude::*;
use crate::theorems::hypergeometric::constants::Basis;
use crate::theorems::thue::measured::Unreached;
use crate::theorems::thue::proof::{Argument, Ceiling, Proof, Search, Small};
use crate::theorems::thue::units::Shortfall;

const MATVEEV: &str = "Matveev's lower bound for linear forms in logarithms (Izv. Math. 64, 2000), \
                       as stated by Bugeaud, Mignotte and Siksek (Ann. of Math. 163, 2006)";
const FRIEDMAN: &str = "Friedman's lower bound for regulators (Invent. Math. 98, 1989)";
const PRIMALITY: &str = "The primality tests of Miller and Rabin, within Sorenson and Webster's \
                         bound, and of Adleman, Pomerance, Rumely, Cohen and Lenstra beyond it";

/// A number in a reason. LaTeX has it whole and in a formula, so that a long one can be named.
fn number(digits: String, is_tex: bool) -> String {
    match digits.len() {
        _ if is_tex => format!("${}$", scientific(&digits)),
        ..=80 => digits,
        length => format!(
            "{}...{} ({} digits)",
            &digits[..10],
            &digits[length - 10..],
            limits::grouped(length)
        ),
    }
}

fn near(root: &Algebraic, is_tex: bool) -> String {
    let digits = Decimal::around(&root.interval(Bits(64)), 6);
    let (below, _) = digits.expect("an irrational root has a sign");
    format!("the real root near {}", number(below.plain(), is_tex))
}

fn unfactored(leftover: &Leftover, is_tex: bool) -> String {
    let number = number(leftover.value().to_string(), is_tex);
    let advice = "If you know its factors, type the right side as a product.";
    match leftover {
        Leftover::Composite(_) => format!(
            "The right side has the composite factor {number}, which did not split with the \
             effort allowed. {advice}"
        ),
        Leftover::Untested(_) => format!(
            "The right side has the factor {number}, which is too long to test or to split. {advice}"
        ),
        Leftover::ProbablePrime(_) => format!(
            "The right side has the factor {number}, which is probably prime but too long to prove \
             so. If it is not prime, solutions may be missing."
        ),
    }
}

fn of_units(shortfall: &Shortfall, is_tex: bool) -> String {
    let too_large = "Units would bound the solutions, but";
    match shortfall {
        // The page exports this result after the proof by units is cancelled, too.
        Shortfall::NotTried => "No proof by units was carried out.".into(),
        Shortfall::Degree => format!(
            "{too_large} they are searched for only up to degree {}.",
            limits::FIELD_DEGREE
        ),
        Shortfall::Field { digits: None, .. } => {
            format!("{too_large} the form is too large for its field to be searched.")
        }
        Shortfall::Field {
            digits: Some(digits),
            most,
        } => format!(
            "{too_large} the field is too large: the least discriminant found for it has {} \
             digits, and the limit is {most}.",
            limits::grouped(*digits)
        ),
        Shortfall::Lattices => format!(
            "{too_large} only for up to {} values of the form, in {} lattices.",
            limits::grouped(limits::UNIT_VALUES),
            limits::grouped(limits::UNIT_LATTICES)
        ),
        Shortfall::Unfactored(leftover) => {
            format!(
                "{too_large} they need the primes of the right side. {}",
                unfactored(leftover, is_tex)
            )
        }
        Shortfall::NoWitness => {
            format!("{too_large} the search for them did not succeed with the effort allowed.")
        }
    }
}

/// Why the list is not complete, in a sentence or two of plain text or of LaTeX.
pub fn reason(proof: &Proof, is_tex: bool) -> Option<String> {
    let form = proof
        .search()
        .map_or(&proof.problem.form, |search| &search.form);
    let n = form.degree;
    let root = match proof.search() {
        Some(Search {
            tails,
            ceiling: Ceiling::Searched { position, .. },
            ..
        }) => near(&tails[*position].closeness.root, is_tex),
        _ => "a real root".into(),
    };
    if let Argument::Unfactored(leftover) = proof.core() {
        return Some(unfactored(leftover, is_tex));
    }
    let of_measures = match proof.obstacle()? {
        Unreached::Unfactored | Unreached::ProbablePrime => unreachable!("they have a leftover"),
        Unreached::Reducible => {
            "The form is reducible over ℚ, so its roots have lower degree and this method does \
             not apply."
                .into()
        }
        Unreached::NoMeasure | Unreached::WeakMeasure | Unreached::Asymptotic => {
            format!("For {root}, no measure with an exponent below {n} was found.")
        }
        Unreached::TooFar => format!(
            "For {root}, the exponent is so near {n} that the bound it gives has more than {} \
             digits.",
            limits::grouped(limits::REACH_DIGITS)
        ),
    };
    Some(match proof.shortfall() {
        Some(shortfall) => format!("{of_measures} {}", of_units(shortfall, is_tex)),
        None => of_measures,
    })
}

/// What a list that is not complete leaves open, with no comma.
pub fn gap(proof: &Proof) -> String {
    let y = &proof.problem.unknowns[1];
    match proof.searched_digits() {
        Some(digits) if proof.shortfall() == Some(&Shortfall::NotTried) => format!(
            "|{y}| > 10^{digits} is not ruled out as no measure gave a bound and no proof by units \
             was carried out"
        ),
        Some(digits) => format!(
            "|{y}| > 10^{digits} is not ruled out as neither a measure nor units gave a bound"
        ),
        None => "other solutions are not ruled out as the right side is not fully factored".into(),
    }
}

/// One line of ASCII that heads each export.
pub fn status_line(proof: &Proof) -> String {
    let small = proof.search().map(|search| &search.small);
    match (proof.obstacle(), proof.searched_digits()) {
        (Some(_), Some(digits)) => format!(
            "Status: INCOMPLETE. Solutions whose second unknown is above 10^{digits} in size are \
             not ruled out."
        ),
        (Some(_), None) => {
            "Status: INCOMPLETE. Other solutions, of any size, are not ruled out.".into()
        }
        (None, _) => match (small, proof.measures()) {
            (Some(Small::Direct { .. }), [first, ..]) => first.claim.status_line(),
            _ if proof.units().is_some() => {
                "Status: explicit. The list is complete, by the theorems of Matveev and Friedman."
                    .into()
            }
            _ => "Status: explicit. The list is complete.".into(),
        },
    }
}

fn of_constants(basis: &Basis) -> Option<String> {
    match basis {
        Basis::Elementary => None,
        Basis::Lemma3(_) => Some(format!("Lemma 3 of {PAPER}")),
        Basis::Proved(_) => Some(format!("A bound on ψ from {PRIMES_PAPER}")),
        Basis::Asymptotic(_) => Some("Chudnovsky's limit".into()),
        Basis::Assumed(_) | Basis::Prospective(_) => {
            Some("The constants that were supplied".into())
        }
    }
}

/// With repeats. No match here has a wildcard, so a new kind of step must say what it trusts.
fn theorems(proof: &Proof) -> Vec<String> {
    match &proof.argument {
        Argument::Power(power) => power.proof.iter().flat_map(theorems).collect(),
        Argument::Search(search) => match &search.ceiling {
            Ceiling::Measures(measures) => (measures.iter())
                .filter_map(|measured| of_constants(&measured.claim.basis))
                .collect(),
            Ceiling::Units(_) => vec![MATVEEV.into(), FRIEDMAN.into()],
            Ceiling::Searched { .. } => Vec::new(),
        },
        Argument::Origin
        | Argument::Congruence(_)
        | Argument::Valuation { .. }
        | Argument::NoLattice(_)
        | Argument::Divisors(_)
        | Argument::Cycles(_)
        | Argument::Unfactored(_)
        | Argument::Unsearched(_) => Vec::new(),
    }
}

/// The published results, and any supplied constants, that a complete list takes on trust.
/// Theorems 1 and 2 are not among them, since docs/theorems.md proves them.
pub fn rests_on(proof: &Proof) -> Vec<String> {
    let mut trusted = Vec::new();
    for source in theorems(proof) {
        if !trusted.contains(&source) {
            trusted.push(source);
        }
    }
    let is_past_trial_division = |p: &&IBig| PrimeTest::of(p) != PrimeTest::TrialDivision;
    if proof.primes().iter().any(is_past_trial_division) {
        trusted.push(PRIMALITY.into());
    }
    trusted
}
