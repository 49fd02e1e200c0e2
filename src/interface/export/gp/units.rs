//! The witness of a bound by units, its figures, and the GP functions that check them.

use crate::numbers::field::witness::{Element, Generator, Place, Product};
use crate::numbers::interval::decimal::Decimal;
use crate::prelude::*;
use crate::theorems::logarithms::working::{Reduction, Working};
use crate::theorems::logarithms::{Class, RootBound, UnitProof};

/// Defines `check_witness`, `has_class`, `check_shared_figures` and `unit_bound`. They need
/// `are_whole` and `exactly`.
pub const FUNCTIONS: &str = concat!(
    include_str!("units.gp"),
    "\n",
    include_str!("unit-logs.gp"),
    "\n",
    include_str!("unit-bound.gp"),
);

const COLUMNS: usize = 96;

/// With more reductions than this, a triple is given by its q alone.
const MOST_IN_FULL: usize = 200;

fn list(items: impl IntoIterator<Item = String>) -> String {
    format!("[{}]", items.into_iter().collect::<Vec<_>>().join(", "))
}

fn integers(values: &[IBig]) -> String {
    list(values.iter().map(IBig::to_string))
}

fn fraction(element: &Element) -> String {
    let numerator = integers(element.numerator.coefficients());
    format!("[{numerator}, {}]", element.denominator)
}

/// GP counts from 1.
fn product(product: &Product) -> String {
    let term = |(index, exponent): &(usize, IBig)| format!("[{}, {exponent}]", index + 1);
    list(product.iter().map(term))
}

fn class((class, generator): (&Class, &Generator)) -> String {
    let [[x1, y1], [x2, y2]] = &class.basis;
    list([
        class.size.to_string(),
        format!("[{x1}, {x2}; {y1}, {y2}]"),
        list(generator.multipliers.iter().map(|s| integers(s))),
        generator.power.to_string(),
        product(&generator.cofactor),
    ])
}

/// Indented lines, broken at spaces where there are any. GP ignores a break within a number.
fn wrapped(mut rest: &str) -> String {
    let mut lines = String::new();
    while rest.len() > COLUMNS {
        let end = rest[..COLUMNS].rfind(' ').unwrap_or(COLUMNS);
        lines += &format!("  {}\n", &rest[..end]);
        rest = rest[end..].trim_start();
    }
    format!("{lines}  {rest}")
}

/// The second argument of `check_witness`.
pub fn witness(proof: &UnitProof) -> String {
    let units = &proof.witness.units;
    let place = |Place { p, root }: &Place| format!("[{p}, {root}]");
    let classes = proof.classes.iter().zip(&proof.witness.generators);
    let parts = [
        (
            "Algebraic integers: [coefficients from the constant up, denominator].",
            list(units.integers.iter().map(fraction)),
        ),
        (
            "The factor base: [p, a root of f modulo p].",
            list(units.base.iter().map(place)),
        ),
        (
            "Elements, as multiples of the integers.",
            list(units.elements.iter().map(|element| integers(element))),
        ),
        (
            "Units, as lists of [element, exponent].",
            list(units.units.iter().map(product)),
        ),
        (
            "Lattices: [size, basis, multipliers of the ideal's two generators, h, cofactor].",
            list(classes.map(class)),
        ),
    ];
    let parts = parts.map(|(comment, part)| format!("  \\\\ {comment}\n{}", wrapped(&part)));
    format!("[\n{}]", parts.join(",\n"))
}

fn decimals(values: &[Decimal]) -> String {
    list(values.iter().map(Decimal::plain))
}

/// The second argument of `check_shared_figures`.
pub fn shared_figures(proof: &UnitProof) -> String {
    list([
        proof.regulator.plain(),
        proof.most_denominator.to_string(),
        decimals(&proof.matveev.heights),
        proof.matveev.constant.plain(),
    ])
}

fn working(bound: &RootBound) -> &Working {
    bound.working.as_ref().expect("there is a lattice")
}

/// The `figures` of `unit_bound`.
pub fn root_figures(bound: &RootBound) -> String {
    let working = working(bound);
    list([
        working.gap.plain(),
        working.c.plain(),
        working.inverse_norm.plain(),
        decimals(&working.delta),
        working.most_delta.plain(),
        working.most_lambda.plain(),
        working.first.plain(),
        working.most_exponent.plain(),
        (working.s + 1).to_string(),
        bound.first_digits.to_string(),
        bound.digits.to_string(),
    ])
}

/// The `reductions` of `unit_bound`, for the root at `position`.
pub fn reductions(proof: &UnitProof, position: usize) -> String {
    let is_in_full = proof.classes.len() * proof.bounds.len() <= MOST_IN_FULL;
    let triple = |entries: &[IBig; 3]| integers(&entries[..if is_in_full { 3 } else { 1 }]);
    let written = |reduction: &Reduction| {
        wrapped(&list([
            reduction.b.map_or(0, |b| b + 1).to_string(),
            reduction.theta.plain(),
            reduction.mu.plain(),
            reduction.kappa.plain(),
            list(reduction.triples.iter().map(triple)),
            reduction.w.plain(),
            reduction.log_bound.plain(),
        ]))
    };
    let each = working(&proof.bounds[position])
        .reductions
        .iter()
        .map(written);
    format!("[\n{}]", Vec::from_iter(each).join(",\n"))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::interface::export::gp::script::{DECIMALS, WHOLE};
    use crate::theorems::logarithms::tests::cases::{Case, FAULTS, by_hand, form};
    use std::io::Write;
    use std::process::{Command, Stdio};

    /// What gp prints, errors included.
    fn run(script: &str) -> String {
        let mut gp = Command::new("gp")
            .args(["-q", "-f", "-s", "64M"])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .expect("gp is installed");
        let whole = format!("{{\n{WHOLE}{DECIMALS}{FUNCTIONS}}}\n{script}\n");
        gp.stdin
            .take()
            .unwrap()
            .write_all(whole.as_bytes())
            .unwrap();
        let output = gp.wait_with_output().unwrap();
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
    }

    /// Prints the log₁₀ of each Y. Each lattice is asked for by another basis.
    fn script(case: &Case, proof: &UnitProof) -> String {
        let f = integers(case.f.coefficients());
        let mut lines = vec![format!(
            "checked = check_witness(Polrev({f}), {});",
            witness(proof)
        )];
        for Class { size, basis } in &case.classes {
            let [[x1, y1], [x2, y2]] = basis;
            let basis = format!("[{x1}, {x2}; {y1}, {y2}]*[1, 2; 1, 1]");
            lines.push(format!("has_class(checked, {size}, {basis});"));
        }
        let shared = shared_figures(proof);
        lines.push(format!("shared = check_shared_figures(checked, {shared});"));
        for (position, approach) in case.approaches.iter().enumerate() {
            let (lo, hi, places) = approach.root.bracket();
            lines.push(format!(
                "print(unit_bound(checked, shared, [{lo}, {hi}]/10^{places}, {}, {}, {}));",
                approach.slope,
                root_figures(&proof.bounds[position]),
                reductions(proof, position)
            ));
        }
        format!("{{\n{}\n}}", lines.join("\n"))
    }

    /// gp confirms every figure, and refuses a first root's bound of one digit fewer.
    fn assert_confirmed(case: &Case) {
        let mut proof = case.prove().unwrap();
        let own: String = (proof.bounds.iter())
            .map(|b| format!("{}\n", b.digits))
            .collect();
        assert_eq!(run(&script(case, &proof)), own, "{:?}", case.f);
        proof.bounds[0].digits -= 1;
        assert!(run(&script(case, &proof)).contains("user error: the stated bound is too small"));
    }

    #[test]
    fn gp_confirms_the_same_bounds() {
        for case in [
            by_hand(),
            Case::new(form(&[1, 0, 0, -2]), 1..=10),
            Case::new(form(&[-6, 1, 0, 7]), 1..=12),
            Case::new(form(&[1, 0, -10, 0, 1]), [1, 8]),
            Case::new(form(&[4, -3, 0, 5, 2, -9, -2]), [1, 2, 4]),
        ] {
            assert_confirmed(&case);
        }
    }

    #[test]
    fn gp_refuses_a_bound_below_a_solution_past_every_threshold() {
        for n in [3, 4] {
            let case = Case::planted(n, &int(10).pow(70));
            assert_confirmed(&case);
            let mut proof = case.prove().unwrap();
            let workings = proof.bounds.iter_mut().flat_map(|bound| &mut bound.working);
            for reduction in workings.flat_map(|working| &mut working.reductions) {
                // The solution has log y > 161.
                reduction.log_bound = Decimal {
                    digits: int(160),
                    exponent: IBig::ZERO,
                };
            }
            let output = run(&script(&case, &proof));
            assert!(
                output.contains("user error: a stated bound on log(y)"),
                "{output}"
            );
        }
        for f in [form(&[1, 0, 0, -2]), form(&[1, 0, 0, 0, -2])] {
            assert_confirmed(&Case::at_convergent(f).0);
        }
    }

    #[test]
    fn gp_rejects_each_fault_in_a_witness() {
        let sound = by_hand();
        let proof = sound.prove().unwrap();
        for (index, (spoil, _, message)) in FAULTS.iter().enumerate() {
            let mut case = sound.clone();
            spoil(&mut case);
            let spoiled = UnitProof {
                classes: case.classes,
                witness: case.witness,
                ..proof.clone()
            };
            let script = script(&sound, &spoiled);
            let output = run(&format!(
                "attempt() = {script}\niferr(attempt(), e, print(e))"
            ));
            let is_refused = output.starts_with("error(") && output.contains(message);
            assert!(is_refused, "fault {index}: {output}");
        }
    }

    #[test]
    fn the_functions_fit_the_page_and_use_no_number_field_routine() {
        assert!(FUNCTIONS.lines().all(|line| line.len() <= 100));
        assert!(!FUNCTIONS.contains("nfinit") && !FUNCTIONS.contains("thue"));
    }
}
