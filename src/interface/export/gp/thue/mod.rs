//! Scripts that solve a Thue equation or inequality again, and compare the solutions.
//!
//! Each argument leaves `candidates` set to points among which, up to sign, are all the solutions.

mod search;

use super::list;
use super::script::Script;
use crate::interface::export::latex::thue::{status_line, unknowns};
use crate::interface::export::plain::form_for_gp;
use crate::numbers::polynomial::form::Point;
use crate::prelude::*;
use crate::theorems::thue::Condition;
use crate::theorems::thue::proof::{Argument, Power, Proof};

const LATTICES: &str = include_str!("lattices.gp");

fn points<'a>(list: impl IntoIterator<Item = &'a Point>) -> String {
    let pairs: Vec<String> = list
        .into_iter()
        .map(|[x, y]| format!("[{x}, {y}]"))
        .collect();
    format!("[{}]", pairs.join(", "))
}

const SIZES: &str = "[F, least, M, signs]";

/// Sets `problem` and `listed`, and from the first F, least, M and signs.
fn state(script: &mut Script, proof: &Proof) {
    let problem = &proof.problem;
    let [x, y] = unknowns(problem).map(|name| name.replace(['{', '}', '\\'], ""));
    script.uses(include_str!("form.gp"));
    script.uses(include_str!("problem.gp"));
    script.step(&match [&*x, &*y] {
        ["x", "y"] => "The problem.".into(),
        _ => format!("The problem. Here x stands for the unknown {x}, and y for the unknown {y}."),
    });
    script.line("my(x = 'x, y = 'y);");
    script.set("F", form_for_gp(&problem.form));
    match &problem.condition {
        Condition::Equals(value) => {
            script.set("right", value);
            script.set("problem", "equation(F, right)");
        }
        Condition::Between(least, most) => {
            script.set("least", least);
            script.set("M", most);
            script.set("problem", "inequality(F, least, M)");
        }
    }
    script.set(SIZES, "problem");
    script.set("listed", points(&proof.found));
}

/// Sets `given` to the primes of the right side.
fn give_primes(script: &mut Script, proof: &Proof) {
    let primes: Vec<IBig> = proof.primes().into_iter().cloned().collect();
    script.uses(include_str!("primes.gp"));
    script.set("given", format!("[{}]", list(&primes)));
}

/// Leaves the base in F, with its own sizes and signs.
fn take_root(script: &mut Script, power: &Power) {
    script.uses(include_str!("power.gp"));
    script.step("F is a multiple of a power of another form, which takes its place.");
    script.set("base", form_for_gp(&power.base));
    script.set(SIZES, "base_problem(F, least, M, signs, base)");
    match &power.proof {
        Some(inner) => argue(script, inner),
        None => script.set("candidates", "by_no_value(least, M, signs)"),
    }
}

fn argue(script: &mut Script, proof: &Proof) {
    let candidates = match &proof.argument {
        Argument::Power(power) => return take_root(script, power),
        Argument::Search(found) => return search::argue(script, proof, found),
        Argument::Unfactored(_) | Argument::Unsearched(_) => return,
        Argument::Origin => {
            script.uses(include_str!("origin.gp"));
            script.step("F vanishes only at the origin.");
            "by_origin(M)".into()
        }
        Argument::Congruence(modulus) => {
            script.uses(include_str!("congruence.gp"));
            script.step("A congruence rules out every solution.");
            match *modulus == proof.problem.form.content() {
                true => "by_content(F, least, M)".into(),
                false => format!("by_congruence(F, least, M, signs, {modulus})"),
            }
        }
        Argument::Valuation { prime, .. } => {
            script.uses(LATTICES);
            script.step("The power of one prime in the right side rules out every solution.");
            format!("by_valuation(F, least, M, {prime})")
        }
        Argument::NoLattice(_) => {
            script.step("F takes none of these sizes, which are made of these primes.");
            give_primes(script, proof);
            script.uses(LATTICES);
            "by_no_lattice(F, least, M, given)".into()
        }
        Argument::Divisors(_) => {
            script.step("A factor of F divides the right side, which is made of these primes.");
            give_primes(script, proof);
            script.uses(include_str!("divisors.gp"));
            "by_divisors(F, least, M, signs, given)".into()
        }
        Argument::Cycles(_) => {
            script.step("F takes no such value. The values are made of these primes.");
            give_primes(script, proof);
            script.uses(LATTICES);
            script.uses(include_str!("cycles.gp"));
            "by_cycles(F, least, M, signs, given)".into()
        }
    };
    script.set("candidates", candidates);
}

/// Checks the list, and prints as much as the argument has shown.
fn conclude(script: &mut Script, proof: &Proof) {
    const PARTIAL: &str = include_str!("partial.gp");
    match (proof.obstacle(), proof.searched_digits()) {
        (None, _) => {
            script.uses(include_str!("complete.gp"));
            script.step("The list is complete.");
            script.call("state_complete(problem, listed, candidates)");
        }
        (Some(_), Some(_)) => {
            script.uses(PARTIAL);
            script.step("The list is right as far as the search went.");
            script.call("state_searched(problem, listed, candidates, searched)");
        }
        (Some(_), None) => {
            script.uses(PARTIAL);
            script.step("Nothing is ruled out, so the listed points are only substituted.");
            script.call("state_substituted(problem, listed)");
        }
    }
}

pub fn thue(proof: &Proof) -> String {
    let mut script = Script::new();
    state(&mut script, proof);
    argue(&mut script, proof);
    conclude(&mut script, proof);
    let lost = proof.measures().iter().map(search::digits_lost).max();
    script.finish(&status_line(proof), 100 + lost.unwrap_or(0))
}
