//! PARI/GP scripts that prove a result again, and print it. `docs/scripts.md` has their contract.
//!
//! A script defines functions, which come from the `.gp` files here, and then a `verify()` that
//! holds the data and calls them. Each literal in it states the problem or is checked, and what is
//! printed is built from its variables. All of that is one expression, so each definition stands in
//! brackets, and none has braces.

mod constant;
mod measure;
mod script;
mod thue;
mod units;

pub use constant::{finite_range, liouville_constant};
pub use thue::thue;

use super::latex::SharpeningProof;
use crate::numbers::integer::text::spaced;
use crate::numbers::interval::decimal::Decimal;
use crate::numbers::polynomial::real_root::RealRoot;
use crate::prelude::*;
use crate::theorems::hypergeometric::{Order, prover::Proof};
use crate::theorems::measure::Subject;
use crate::theorems::measure::claim::Claim;
use crate::theorems::measure::figures::{Figures, with_reach};
use measure::cancellation;
use script::{DECIMALS, SHARP, Script};

/// The status of what rests on no theorem.
const EXACT: &str = "Status: exact. No theorem or constant is assumed.";

fn digits(bits: usize) -> usize {
    bits * 31 / 100 + 1
}

fn list(values: &[IBig]) -> String {
    spaced(values).replace(' ', ", ")
}

/// A measure's κ and log₁₀ c, and the log₁₀ of the bound that they give, for `reach_digits`.
fn set_figures(script: &mut Script, figures: &Figures, log10_bound: &Decimal) {
    script.uses(DECIMALS);
    script.uses(include_str!("reach.gp"));
    let written = [&figures.kappa, &figures.log10_c, log10_bound].map(Decimal::plain);
    script.set("figures", format!("[{}]", written.join(", ")));
}

/// Sets `constant`, `ceiling` and `attained`, for [`state_inequality`].
fn set_inequality(script: &mut Script, (floor, ceiling): &(Decimal, Decimal), [p, q]: [&IBig; 2]) {
    script.set("constant", floor.plain());
    script.set("ceiling", ceiling.plain());
    script.set("attained", format!("[{p}, {q}]"));
}

/// The last step, once the inequality with this exponent is proved for q up to `max_q`.
fn state_inequality(script: &mut Script, exponent: &str, max_q: &str) {
    script.uses(DECIMALS);
    script.uses(SHARP);
    script.uses(include_str!("ceiling.gp"));
    script.call(format!(
        "state_inequality(name, alpha, {exponent}, {max_q}, constant, ceiling, attained)"
    ));
}

/// Sets `P` and `ends`. `root` must be narrow enough to hold no other root.
fn set_root(script: &mut Script, root: &RealRoot) {
    let coefficients = list(root.polynomial().coefficients());
    let ends = list(&[root.lo.clone(), root.hi.clone()]);
    script.uses(include_str!("root.gp"));
    script.step("The number is the root of P between the ends.");
    script.set("P", format!("Polrev([{coefficients}])"));
    script.set("ends", format!("[{ends}]/2^{}", root.scale));
}

pub fn constants(proof: &Proof) -> String {
    let mut script = Script::new();
    script.credit("The constants are defined in");
    script.step("The constants, for this m alone.");
    script.set("m", proof.order.m);
    script.set("n", proof.order.n);
    script.set("C", proof.c.plain());
    script.set("logD", &proof.pair.log_d);
    script.prove("m", proof.plan);
    let status =
        "Status: explicit. It rests on one published bound on primes in arithmetic progressions.";
    script.finish(status, 38)
}

fn state_liouville(script: &mut Script, claim: &Claim) {
    let (Some(exponent), Some(c)) = (&claim.exponent, &claim.c) else {
        unreachable!("Liouville's bound is explicit")
    };
    script.uses(DECIMALS);
    script.uses(include_str!("stated-liouville.gp"));
    script.set("exponent_stated", exponent.plain());
    script.set("c_stated", c.value());
    script.call("state_liouville(name, kappa, liouville, exponent_stated, c_stated)");
}

fn state_theorem(script: &mut Script, claim: &Claim) {
    script.uses(include_str!("stated.gp"));
    script.call("show_rates(alpha, E, Q, kappa, logc)");
    let Some(exponent) = &claim.exponent else {
        return script.call("state_no_measure(name, E)");
    };
    script.set("exponent_stated", exponent.plain());
    let c = claim.c.as_ref().map(Decimal::normalised);
    let c = c.map(|(mantissa, power)| format!("{mantissa}, {power}"));
    script.set("c_stated", format!("[{}]", c.unwrap_or_default()));
    if let Subject::FieldRadical(_) = claim.subject {
        script.uses(include_str!("stated-field.gp"));
        script.call("state_measure_in_field(name, t, kappa, logc, exponent_stated, c_stated)");
    } else {
        script.call("state_measure(name, kappa, logc, exponent_stated, c_stated)");
    }
}

pub fn measure(claim: &Claim) -> String {
    let mut script = Script::new();
    script.measure(claim);
    script.step("What is stated must follow from that.");
    match claim.subject {
        Subject::Liouville(_) => state_liouville(&mut script, claim),
        _ => state_theorem(&mut script, claim),
    }
    script.finish(&claim.status_line(), 60 + cancellation(&claim.subject))
}

/// `last_digits` is the length of the last convergent's denominator.
pub fn sharpening(proof: &SharpeningProof, last_digits: usize) -> String {
    let SharpeningProof { claim, result, .. } = proof;
    let ln_c = claim
        .bound
        .ln_c
        .as_ref()
        .expect("a sharpened measure has a c");
    let (figures, reach) = with_reach(claim, ln_c, proof.exponent, &result.bounds.0.value());
    let mut script = Script::new();
    script.measure(claim);
    script.uses(include_str!("sharpen.gp"));
    script.step("The claim: q^lambda*|alpha - p/q| is above the constant, but not the ceiling.");
    script.set("lambda", proof.exponent);
    set_inequality(
        &mut script,
        &result.bounds,
        [&proof.attained.p, &proof.attained.q],
    );
    script.step(
        "The measure settles q >= Q0, and the convergents settle the rest. The figures are bounds \
         on kappa, log10(c) and log10(Q0).",
    );
    set_figures(&mut script, &figures, &reach);
    script.call("reach_digits(kappa, logc, lambda, constant, figures)");
    script.set("count", result.examined);
    script.call("check_convergents(alpha, kappa, logc, lambda, constant, count)");
    state_inequality(&mut script, "lambda", "oo");
    let precision = 200 + 2 * last_digits + 2 * cancellation(&claim.subject);
    script.finish(&proof.status_line(), precision)
}

/// Checks the first quotients, the last and the sum of all. `root` must be narrow enough to hold no
/// other root.
pub fn continued_fraction(root: &RealRoot, rational: bool, quotients: &[IBig]) -> String {
    let count = quotients.len();
    let mut script = Script::new();
    set_root(&mut script, root);
    script.uses(include_str!("fraction.gp"));
    script.step("Its stated partial quotients: how many, the first few, the last and their sum.");
    script.set("count", count);
    script.set("first", format!("[{}]", list(&quotients[..count.min(40)])));
    script.set("last", &quotients[count - 1]);
    script.set("total", quotients.iter().sum::<IBig>());
    let finder = if rational {
        "rational_root"
    } else {
        "irrational_root"
    };
    script.set("alpha", format!("{finder}(P, ends)"));
    script.call("check_quotients(root_name(P, ends), alpha, count, first, last, total)");
    let bits: usize = quotients.iter().map(|quotient| quotient.bits() + 1).sum();
    script.finish(EXACT, 200 + 2 * digits(bits + root.polynomial().height()))
}

pub fn denominator(Order { m, n }: Order, r: usize, value: &IBig) -> String {
    let mut script = Script::new();
    script.uses(include_str!("denominator.gp"));
    script.step("The stated D_(m,n,r).");
    script.set("m", m);
    script.set("n", n);
    script.set("r", r);
    script.set("stated", value);
    script.call("check_denominator(m, n, r, stated)");
    script.finish(EXACT, 38)
}
