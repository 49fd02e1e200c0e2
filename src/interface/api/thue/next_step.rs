//! What someone can do about a list that is not complete.

use crate::interface::export::plain;
use crate::limits;
use crate::numbers::primes::Leftover;
use crate::prelude::*;
use crate::theorems::thue::proof::{Argument, Proof};
use crate::theorems::thue::units::Shortfall;
use crate::theorems::thue::{Condition, Problem, cycles::discriminant};

pub struct NextStep {
    pub advice: String,
    /// The PARI/GP command that the advice speaks of.
    pub gp_call: Option<String>,
}

const BY_GP: &str = "The free program PARI/GP may finish it, by the call below. The 1 in thueinit \
                     makes its list unconditional, which can take very long. With 0 there it is \
                     quicker, but assumes the generalised Riemann hypothesis.";

/// For a power of a form, the problem on its base, which has the same solutions.
fn innermost(proof: &Proof) -> &Problem {
    match &proof.argument {
        Argument::Power(power) => power.proof.as_ref().map_or(&proof.problem, innermost),
        _ => &proof.problem,
    }
}

/// A call of gp's `thue`, which takes a polynomial's degree for the form's, and one value at a time.
fn thue_call(problem: &Problem) -> Option<String> {
    let Problem {
        form, condition, ..
    } = problem;
    let is_finite = form.degree >= 3 || discriminant(form).sgn() < 0;
    (is_finite && form.f.degree() == form.degree).then_some(())?;
    let field = format!("thueinit({}, 1)", plain::polynomial_for_gp(&form.f));
    Some(match condition {
        Condition::Equals(value) => format!("thue({field}, {value})"),
        Condition::Between(least, most) if least == most => {
            format!("T = {field}; concat(thue(T, {most}), thue(T, -{most}))")
        }
        Condition::Between(least, most) => format!(
            "T = {field}; concat([concat(thue(T, m), thue(T, -m)) | m <- [{least}..{most}]])"
        ),
    })
}

fn by_gp(problem: &Problem, prelude: &str) -> Option<NextStep> {
    Some(NextStep {
        advice: BY_GP.into(),
        gp_call: Some(format!("{prelude}{}", thue_call(problem)?)),
    })
}

/// For a range of sizes that is too wide for one proof by units.
fn by_parts(least: &IBig, most: &IBig, content: &IBig) -> NextStep {
    let width = int(limits::UNIT_VALUES) * content;
    let last = (least + &width - 1u8).min(most.clone());
    // Within the limit on values, it is the lattices that were too many.
    let last = match last == *most {
        true => (least + most) / 2u8,
        false => last,
    };
    let advice = format!(
        "Lower the bound, or take the range in parts, such as {least} <= |F| <= {last} and then \
         from {} on.",
        &last + 1u8
    );
    NextStep {
        advice,
        gp_call: None,
    }
}

/// Whether the caller's `fieldDigits` kept units from being tried in full.
fn was_held_back(proof: &Proof) -> bool {
    let degree = innermost(proof).form.degree;
    match proof.shortfall() {
        Some(Shortfall::NotTried) => proof.roots().iter().all(|root| root.degree() == degree),
        Some(Shortfall::Field { most, .. }) => *most < limits::FIELD_DIGITS,
        _ => false,
    }
}

/// `None` for a complete list, and where nothing is known that would help.
pub fn next_step(proof: &Proof) -> Option<NextStep> {
    proof.obstacle()?;
    let problem = innermost(proof);
    match (proof.leftover(), proof.shortfall(), &problem.condition) {
        (Some(Leftover::ProbablePrime(_)), ..) => by_gp(problem, "default(factor_proven, 1); "),
        (Some(leftover), ..) => Some(NextStep {
            advice: "The free program PARI/GP may find the factors, by the call below.".into(),
            gp_call: Some(format!("factor({})", leftover.value())),
        }),
        _ if was_held_back(proof) => Some(NextStep {
            advice: "Leave out fieldDigits, so that units are tried as far as they go.".into(),
            gp_call: None,
        }),
        // The sizes of a power's base are not those that were typed.
        (_, Some(Shortfall::Lattices), Condition::Between(least, most))
            if least < most && *problem == proof.problem =>
        {
            Some(by_parts(least, most, &problem.form.content()))
        }
        _ => by_gp(problem, ""),
    }
}
