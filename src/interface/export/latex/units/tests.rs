use super::*;
use crate::theorems::logarithms::tests::cases::{Case, by_hand};

#[test]
fn short_units_and_generators_are_multiplied_out() {
    let proof = by_hand().prove().unwrap();
    let steps = field_steps(&proof, &IBig::ONE, Style::Full, ["x", "y"], false).join(" ");
    for part in [
        "is totally real, so its unit rank is $2$",
        "$\\varepsilon_{1}=\\alpha$ and $\\varepsilon_{2}=\\alpha-1$",
        "$R\\leq 0.850$",
        "$h=2$ and $\\gamma=\\alpha^{2}+6\\alpha+9$ for the basis $(-3,1)$, $(17,0)$",
        "$N=gh\\leq 8$",
    ] {
        assert!(steps.contains(part), "{part} is not in {steps}");
    }
    assert!(
        appendix(&proof, &IBig::ONE, ["x", "y"])
            .contains("$h=2$ and $\\gamma=e^h\\allowbreak\ne_{3}^{-2}$")
    );
}

#[test]
fn a_unit_equation_speaks_of_no_ideal() {
    let proof = Case::planted(3, &int(1)).prove().unwrap();
    let steps = field_steps(&proof, &IBig::ONE, Style::Short, ["a", "b"], true).join(" ");
    assert!(steps.contains("$\\beta^N=\\pm\\varepsilon^{z}$") && !steps.contains("gamma"));
}

#[test]
fn a_long_witness_is_left_to_the_script() {
    let mut proof = Case::planted(3, &int(10).pow(70)).prove().unwrap();
    let field = |proof: &UnitProof| {
        field_steps(proof, &IBig::ONE, Style::Full, ["x", "y"], false).remove(0)
    };
    assert!(field(&proof).contains("given in the appendix"));
    let elements = &mut proof.witness.units.elements;
    elements.resize(500, elements[0].clone());
    assert!(field(&proof).contains("given in the GP script"));
    assert!(appendix(&proof, &IBig::ONE, ["x", "y"]).contains("too long to print"));
}

#[test]
fn a_long_bound_is_rounded_up() {
    assert_eq!(at_most(&(int(10).pow(30) + 1u8)), "1.1\\cdot 10^{30}");
    assert_eq!(at_most(&int(999_999)), "999999");
}
