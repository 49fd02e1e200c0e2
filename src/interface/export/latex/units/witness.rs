//! The witness in full, in ragged paragraphs that may break after any term.

use super::phrases::{basis_tex, element_tex, unit_name};
use crate::interface::export::tex::Style;
use crate::limits::grouped;
use crate::numbers::field::witness::{Coordinates, Product};
use crate::prelude::*;
use crate::theorems::logarithms::UnitProof;

/// About ten pages of small type.
const MOST_CHARACTERS: usize = 45_000;
const LINE: usize = 80;

/// Roughly the characters that a number takes in print. A long one gets a name and a line.
fn width(value: &IBig) -> usize {
    match value.bits() * 3 / 10 + 1 {
        digits @ ..=16 => digits + 2,
        digits => digits + LINE,
    }
}

pub fn has_room(proof: &UnitProof) -> bool {
    let units = &proof.witness.units;
    let numbers = |values: &[IBig]| 8 + values.iter().map(width).sum::<usize>();
    let product = |product: &Product| {
        let factors = product.iter().map(|(_, exponent)| 3 + width(exponent));
        LINE + factors.sum::<usize>()
    };
    let integers = (units.integers.iter()).map(|w| numbers(w.numerator.coefficients()));
    let elements = units.elements.iter().map(|element| numbers(element));
    let bases = proof.classes.iter().flat_map(|class| &class.basis);
    let generators = proof.witness.generators.iter().map(|generator| {
        let [first, second] = &generator.multipliers;
        numbers(first) + numbers(second) + product(&generator.cofactor)
    });
    let total = (integers.chain(elements).chain(generators))
        .chain(bases.map(|point| numbers(point)))
        .chain(units.units.iter().map(product));
    total.sum::<usize>() + 11 * units.base.len() <= MOST_CHARACTERS
}

fn tuple(coordinates: &Coordinates) -> String {
    let entries: Vec<String> = coordinates.iter().map(IBig::to_string).collect();
    format!("[{}]", entries.join(",\\allowbreak "))
}

fn powers(product: &Product) -> Vec<String> {
    let factors = product.iter().filter(|(_, exponent)| !exponent.is_zero());
    let power = |(index, exponent): &(usize, IBig)| match exponent.is_one() {
        true => format!("e_{{{}}}", index + 1),
        false => format!("e_{{{}}}^{{{exponent}}}", index + 1),
    };
    factors.map(power).collect()
}

fn formulas(items: impl Iterator<Item = String>) -> String {
    let items: Vec<String> = items.map(|item| format!("${item}$")).collect();
    items.join(",\n")
}

fn in_full(proof: &UnitProof, content: &IBig) -> Vec<String> {
    let units = &proof.witness.units;
    let integers = units.integers.iter().zip(1..);
    let integers =
        integers.map(|(w, i)| format!("\\omega_{{{i}}}={}", element_tex(w, Style::Full)));
    let elements = units.elements.iter().zip(1..);
    let mut paragraphs = vec![
        format!(
            "\\emph{{The units and generators.}} Write $[c_1,c_2,\\dots]$ for $\\sum c_i\\omega_i$, with the algebraic integers\n{}.",
            formulas(integers)
        ),
        format!(
            "Put\n{}.",
            formulas(elements.map(|(e, i)| format!("e_{{{i}}}={}", tuple(e))))
        ),
    ];
    if !units.base.is_empty() {
        let places = units.base.iter();
        paragraphs.push(format!(
            "The prime factors of the $e_i$ are among the ideals of norm $\\ell$ at which $\\alpha\\equiv\\nu$, for $(\\ell,\\nu)$ equal to\n{}.",
            formulas(places.map(|place| format!("({},{})", place.p, place.root)))
        ));
    }
    paragraphs.extend(units.units.iter().enumerate().map(|(index, unit)| {
        let name = unit_name(index, proof.rank);
        format!("${name}={}$.", powers(unit).join("\\allowbreak\n"))
    }));
    paragraphs.push(
        "For a lattice with basis $(x_1,y_1)$, $(x_2,y_2)$, put $e=s_1(x_1-\\alpha y_1)+s_2(x_2-\\alpha y_2)$."
            .into(),
    );
    for (class, generator) in proof.classes.iter().zip(&proof.witness.generators) {
        let power = &generator.power;
        let mut factors = powers(&generator.cofactor);
        factors.insert(0, if power.is_one() { "e" } else { "e^h" }.into());
        paragraphs.push(format!(
            "For $|F|={}$ and the basis {}:\n$s_1={}$,\n$s_2={}$,\n$h={power}$ and $\\gamma={}$.",
            &class.size * content,
            basis_tex(class, Style::Full),
            tuple(&generator.multipliers[0]),
            tuple(&generator.multipliers[1]),
            factors.join("\\allowbreak\n")
        ));
    }
    paragraphs
}

/// The units and generators that [`field_steps`](super::field_steps) speaks of.
pub fn paragraphs(proof: &UnitProof, content: &IBig) -> Vec<String> {
    match has_room(proof) {
        true => in_full(proof, content),
        false => vec![format!(
            "The units and generators, made of {} elements of the field, are too long to print. The GP script for this result lists and checks them and the lattices.",
            grouped(proof.witness.units.elements.len() + proof.classes.len())
        )],
    }
}
