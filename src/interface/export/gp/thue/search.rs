//! The search for small solutions, and the convergents that settle the large ones.

use super::{LATTICES, give_primes};
use crate::interface::export::gp::measure::cancellation;
use crate::interface::export::gp::script::{DECIMALS, Script};
use crate::interface::export::gp::{digits, set_figures, units};
use crate::prelude::*;
use crate::theorems::logarithms::UnitProof;
use crate::theorems::thue::measured::Measured;
use crate::theorems::thue::proof::{Ceiling, Proof, Search, Small};

const CONVERGENTS: &str = include_str!("convergents.gp");
const BOUNDS: &str = include_str!("bounds.gp");

/// Digits that the script's reals need on top of the usual, to recompute this measure.
pub fn digits_lost(measured: &Measured) -> usize {
    let scale = measured
        .scale
        .iter()
        .map(|scale| scale.u.bits() + scale.v.bits());
    2 * cancellation(&measured.claim.subject) + digits(scale.sum())
}

/// Adds the next cone's bound to `bounds`, from `kappa` and the expression `log_c`.
fn bound_by_measure(script: &mut Script, measured: &Measured, log_c: &str) {
    script.uses(BOUNDS);
    script.step("Bounds on this root's kappa, on its log10(c), and so on log10(y).");
    set_figures(script, &measured.figures, &measured.log10_bound);
    script.uses(include_str!("measures.gp"));
    script.call(format!(
        "bound_by_measure(F, M, cones, ~bounds, kappa, {log_c}, figures)"
    ));
}

/// Sets `candidates` to `small` and the points of the cones, which `function` finds.
fn follow_convergents(script: &mut Script, search: &Search, function: &str) {
    let counts = search.tails.iter().map(|tail| tail.convergents.to_string());
    script.step("In a cone, a solution is a multiple of a convergent. This many cover each bound.");
    script.set("counts", format!("[{}]", Vec::from_iter(counts).join(", ")));
    script.set(
        "candidates",
        format!("concat(small, {function}(F, cones, least, M, bounds, counts))"),
    );
}

fn named(script: &mut Script, proof: &Proof, search: &Search, last: usize) {
    script.uses(include_str!("direct.gp"));
    script.step("Each y up to the last is searched directly.");
    if search.most != proof.problem.condition.most() {
        script.set("M", format!("max(M, {})", search.most));
    }
    script.set("last", last);
    let measures = proof.measures();
    let Some(first) = measures.first() else {
        return script.set("candidates", "by_one_sign(F, M, last)");
    };
    script.uses(CONVERGENTS);
    script.uses(include_str!("../root.gp"));
    script.uses(include_str!("named.gp"));
    script.set("K", search.tails[0].closeness.slope.plain());
    script.set("cones", "named_cones(F, M, last, K)");
    script.set("small", "by_small_y(F, M, last)");
    script.set("bounds", "List()");
    script.measure(&first.claim);
    for measured in measures {
        let log_c = match &measured.scale {
            Some(scale) => {
                script.step("The next root is u/v times that number, or times its reciprocal.");
                script.scale(scale);
                "root_log_c(next_cone(cones, bounds), is_alpha, kappa, logc, scale)"
            }
            None => "own_log_c(next_cone(cones, bounds), is_alpha, logc)",
        };
        script.set("root_logc", log_c);
        bound_by_measure(script, measured, "root_logc");
    }
    follow_convergents(script, search, "in_named_cones");
}

fn by_units(script: &mut Script, proof: &Proof, bound: &UnitProof) {
    script.step("The units, and a generator for each lattice. They are checked exactly.");
    script.uses(units::FUNCTIONS);
    script.line(format!("witness = {};", units::witness(bound)));
    script.set(
        "checked",
        "check_witness(slice(F)/form_content(F), witness)",
    );
    script.step("No lattice is missing. They come from these primes.");
    give_primes(script, proof);
    script.uses(LATTICES);
    script.uses(include_str!("classes.gp"));
    script.call("check_classes(checked, F, least, M, given)");
    script.step("The figures for Friedman's and Matveev's theorems: [R, N_max, each A, C].");
    script.set("figures", units::shared_figures(bound));
    script.set("shared", "check_shared_figures(~checked, figures)");
    script.uses(BOUNDS);
    script.uses(include_str!("unit-cones.gp"));
    for position in 0..bound.bounds.len() {
        script.step(
            "The next cone's [Delta, c, V, delta, max|delta|, max|lambda|, L, B, s], then its first \
             and its reduced bound on log10(y).",
        );
        script.set("figures", units::root_figures(&bound.bounds[position]));
        script.line("\\\\ Each lattice's [b, theta, mu, kappa, two triples, W, bound on log(y)].");
        script.line(format!(
            "reductions = {};",
            units::reductions(bound, position)
        ));
        script.call("bound_by_units(F, cones, ~bounds, ~checked, shared, figures, reductions)");
    }
}

/// Lines that set `bounds`, which has the log₁₀ of how far each cone is searched.
fn ceiling(script: &mut Script, proof: &Proof, search: &Search) {
    match &search.ceiling {
        Ceiling::Measures(measures) => {
            script.set("bounds", "List()");
            for measured in measures {
                script.uses(BOUNDS);
                script.step("The root in the next cone.");
                script.set("[P, ends]", "next_cone(cones, bounds)");
                script.measure_of_root(&measured.claim);
                bound_by_measure(script, measured, "logc");
            }
        }
        Ceiling::Units(bound) => {
            script.set("bounds", "List()");
            by_units(script, proof, &bound.proof);
        }
        Ceiling::Searched { digits, .. } => {
            script.step("No bound on y is proved, so the search stops at 10^searched.");
            script.set("searched", digits);
            script.set("bounds", "[searched | cone <- cones]");
        }
    }
}

fn set_cones(script: &mut Script, search: &Search) {
    let cones = search.cones.iter().zip(&search.tails).map(|(edges, tail)| {
        let [lower, upper] = edges.each_ref().map(|[x, y]| format!("{x}/{y}"));
        let slope = tail.closeness.slope.clone().trimmed().plain();
        format!("[[{lower}, {upper}], {slope}]")
    });
    script.step("Each irrational real root has a cone, given by its ends and its least slope K.");
    script.set(
        "cones",
        format!(
            "checked_cones(F, M, [{}])",
            Vec::from_iter(cones).join(", ")
        ),
    );
}

pub fn argue(script: &mut Script, proof: &Proof, search: &Search) {
    if let Small::Direct { up_to, .. } = &search.small {
        return named(script, proof, search, *up_to);
    }
    script.uses(DECIMALS);
    script.uses(CONVERGENTS);
    script.uses(include_str!("cover.gp"));
    if search.form != proof.problem.form {
        script.uses(include_str!("radical.gp"));
        script.step("F has a repeated factor, so the search is for a form with each factor once.");
        script.set("[F, least, M]", "radical(F, M)");
    }
    set_cones(script, search);
    if let Small::Lattices { digits, .. } = &search.small {
        script.step(
            "Outside the cones, |x| and |y| are below 10^places. Solutions there are found in \
             lattices, from these primes.",
        );
        script.set("places", digits);
        give_primes(script, proof);
        script.uses(LATTICES);
        script.uses(include_str!("large.gp"));
        script.set("small", "by_lattices(F, least, M, cones, given, places)");
    } else {
        script.step("The rest of the half plane is cut into sectors, and searched.");
        script.set("small", "outside_cones(F, cones, least, M)");
    }
    ceiling(script, proof, search);
    follow_convergents(script, search, "in_cones");
}
