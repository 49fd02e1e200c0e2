//! Scripts for the constants that need no theorem: at Liouville's exponent, and in a finite range.

use super::script::Script;
use super::{digits, set_inequality, set_root, state_inequality};
use crate::interface::export::latex::{LiouvilleProof, RangeProof};
use crate::interface::export::plain;
use crate::numbers::polynomial::real_root::RealRoot;
use crate::prelude::*;
use crate::theorems::measure::liouville::{Attainment, Tail};

const LEAST: &str = include_str!("least.gp");

/// The digits of the last convergent of these quotients, or a few more.
fn length(quotients: &[IBig]) -> usize {
    let last = crate::numbers::integer::matrix::Convergents::of(quotients);
    digits(last.p.bits().max(last.q.bits()))
}

const CHECK_CONSTANT: &str = "if(least <= constant, error(\"the constant is too large\"));";

pub fn liouville_constant(proof: &LiouvilleProof) -> String {
    let result = proof.result;
    let mut script = Script::new();
    script.algebraic(&proof.target.value);
    script.identify();
    script.set("d", "poldegree(P)");
    script.step("The claim: q^d*|alpha - p/q| is above the constant, but not the ceiling.");
    set_inequality(
        &mut script,
        &result.bounds,
        [&result.witness.p, &result.witness.q],
    );
    script.uses(LEAST);
    let count = match &result.tail {
        Tail::Slope { from, .. } => {
            script.uses(include_str!("late.gp"));
            script.step("Only convergents matter: the early ones, and a bound for the rest.");
            *from
        }
        Tail::Period { cycle, .. } => {
            script.uses(include_str!("period.gp"));
            script.step(
                "Only convergents matter. After two periods each value lies between an \
                 earlier one and a limit.",
            );
            cycle.count()
        }
    };
    script.set("a", format!("first_quotients(alpha, {})", count + 1));
    script.set("early", "least_value(alpha, d, a)");
    match &result.tail {
        Tail::Slope { slope, .. } => script.set(
            "late",
            format!("late_bound(P, alpha, a, {})", slope.plain()),
        ),
        Tail::Period { cycle, .. } => {
            script.set("late", format!("least_limit(P, a, {})", cycle.length))
        }
    }
    script.set("least", "min(early, late)");
    script.line(CHECK_CONSTANT);
    if result.attainment != Attainment::Unknown {
        let is_attained = u8::from(result.attainment == Attainment::Attained);
        script.step("The best constant, and whether a fraction attains it.");
        script.set("is_attained", is_attained);
        script.line("if(is_attained != (early < late), error(\"the attainment differs\"));");
    }
    // Two values may differ by as little as 1/q², and each loses that much to cancellation.
    let length = length(proof.quotients);
    if let Some(best) = result.closed_form() {
        script.uses(include_str!("closed-form.gp"));
        script.set("best", plain::surd(best));
        script.call("check_closed_form(best, least)");
    }
    state_inequality(&mut script, "d", "oo");
    let f = proof.target.value.polynomial();
    let polynomial = digits(f.height() + f.degree() * proof.target.radius().bits());
    script.finish(&proof.status_line(), 200 + 4 * length + 2 * polynomial)
}

/// `root` must be narrow enough to hold no other root. `quotients` go some way past the range.
pub fn finite_range(proof: &RangeProof, root: &RealRoot, quotients: &[IBig]) -> String {
    let result = proof.result;
    let mut script = Script::new();
    set_root(&mut script, root);
    script.set("alpha", "root_between(P, ends)");
    script.set("name", "root_name(P, ends)");
    script.step(
        "The claim: for 1 <= q <= max_q, q^d*|alpha - p/q| is above the constant, but not the ceiling.",
    );
    script.set("d", 2);
    match proof.power_of_ten() {
        Some(power) => script.set("max_q", format!("10^{power}")),
        None => script.set("max_q", &result.max_q),
    }
    set_inequality(
        &mut script,
        &result.bounds,
        [&result.least.p, &result.least.q],
    );
    script.uses(LEAST);
    script.step("Only the convergents in the range matter.");
    script.set("a", format!("first_quotients(alpha, {})", result.last + 2));
    script.line("if(last_denominator(a) <= max_q, error(\"the convergents end too soon\"));");
    script.set("least", "least_value(alpha, d, a)");
    script.line(CHECK_CONSTANT);
    state_inequality(&mut script, "d", "max_q");
    let precision = 200 + 2 * (length(quotients) + digits(root.polynomial().height()));
    script.finish(&RangeProof::status_line(), precision)
}
