//! The steps of a bound by units and linear forms in logarithms.

mod phrases;
mod witness;
mod working;

use crate::interface::export::tex::{self, Style};
use crate::interface::prose::{counted, listed};
use crate::limits::grouped;
use crate::numbers::field::expand::Expander;
use crate::numbers::field::witness::{Element, Generator};
use crate::prelude::*;
use crate::theorems::logarithms::{Class, UnitProof};
use phrases::{at_most, basis_tex, unit_name, written};

/// Up to this many lattices are named one by one.
const MOST_NAMED: usize = 3;

struct Writer<'a> {
    proof: &'a UnitProof,
    /// That of the form F, which is this times the proof's.
    content: &'a IBig,
    expander: Expander<'a>,
    style: Style,
    unknowns: [&'a str; 2],
    on_screen: bool,
}

impl Writer<'_> {
    /// Where the reader finds what is too long for a sentence.
    fn elsewhere(&self) -> &'static str {
        match self.on_screen || !witness::has_room(self.proof) {
            true => "given in the GP script",
            false => "given in the appendix",
        }
    }

    fn cite(&self, journal: &str) -> String {
        match self.on_screen {
            true => String::new(),
            false => format!(" ({})", journal.replace(". ", ".~")),
        }
    }

    fn field(&self) -> String {
        let (proof, [x, _]) = (self.proof, self.unknowns);
        let ((real, pairs), rank) = (proof.signature, proof.rank);
        let embeddings = match pairs {
            0 => "is totally real".into(),
            _ => format!(
                "has {} and {} of complex ones",
                counted(real, "real embedding"),
                counted(pairs, "pair")
            ),
        };
        let names: Vec<String> = (0..rank).map(|index| unit_name(index, rank)).collect();
        let products = proof.witness.units.units.iter();
        let values = written(products.map(|unit| self.expander.unit(unit)), self.style);
        let units = match values {
            Some(values) => {
                let equations = names.iter().zip(values);
                let equations = equations.map(|(name, value)| format!("${name}={value}$"));
                listed(&equations.collect::<Vec<_>>())
            }
            None if rank <= 2 => format!("${}$ {}", names.join("$ and $"), self.elsewhere()),
            None => format!(
                "${},\\dots,{}$ {}",
                names[0],
                names[rank - 1],
                self.elsewhere()
            ),
        };
        let claim = match rank {
            1 => format!("The unit {units} has infinite order, and"),
            _ => format!("The units {units} are independent, with"),
        };
        format!(
            "For a root $\\alpha$ of $F({x},1)$, the field $\\mathbf{{Q}}(\\alpha)$ {embeddings}, so its unit rank is ${rank}$. {claim} regulator $R\\leq {}$.",
            tex::decimal(&proof.regulator)
        )
    }

    /// h, and γ in full if that is short.
    fn generator(&self, class: &Class, generator: &Generator) -> String {
        let gamma = self.expander.generator(&class.basis, generator);
        let gamma = match written([gamma].into_iter(), self.style) {
            Some(value) => format!("$\\gamma={}$", value[0]),
            None => format!("$\\gamma$ {}", self.elsewhere()),
        };
        match self.most_power() {
            Some(_) => format!("$h={}$ and {gamma}", self.style.integer(&generator.power)),
            None => gamma,
        }
    }

    /// The greatest h, unless all are 1 and go unmentioned.
    fn most_power(&self) -> Option<&IBig> {
        let powers = self.proof.witness.generators.iter().map(|g| &g.power);
        powers.max().filter(|most| !most.is_one())
    }

    /// Whether there is one lattice and its γ is 1, so that β is a unit.
    fn is_unit_equation(&self) -> bool {
        let ([class], [generator]) = (&self.proof.classes[..], &self.proof.witness.generators[..])
        else {
            return false;
        };
        let gamma = self.expander.generator(&class.basis, generator);
        let is_one = |gamma: Element| gamma.numerator.coefficients() == [gamma.denominator];
        class.size.is_one() && self.most_power().is_none() && gamma.is_some_and(is_one)
    }

    fn lattices(&self) -> String {
        let (classes, generators) = (&self.proof.classes, &self.proof.witness.generators);
        let [x, y] = self.unknowns;
        let beta = format!("$\\beta={x}-\\alpha {y}$");
        if self.is_unit_equation() {
            return format!(
                "At a solution of $|F|={}$, {beta} is an algebraic integer of norm $\\pm1$, and so a unit.",
                self.style.integer(self.content)
            );
        }
        let principal = match self.most_power() {
            Some(_) => "Also $T^h=(\\gamma)$",
            None => "Also $T=(\\gamma)$",
        };
        if let [class] = &classes[..] {
            let [[x1, y1], [x2, y2]] = &class.basis;
            let generator = self.generator(class, &generators[0]);
            let linear = |x: &IBig, y: &IBig| {
                (self.style).sum([(x.clone(), String::new()), (-y, "\\alpha".into())])
            };
            let (place, ideal) = match (x1 * y2 - x2 * y1).magnitude().is_one() {
                true => (String::new(), "1,\\alpha".into()),
                false => (
                    format!(
                        " in the lattice with basis {}",
                        basis_tex(class, self.style)
                    ),
                    format!("{},{}", linear(x1, y1), linear(x2, y2)),
                ),
            };
            let size = self.style.integer(&(&class.size * self.content));
            return format!(
                "At a solution of $|F|={size}${place}, {beta} lies in the fractional ideal $T=({ideal})$ and has its norm, so it generates $T$. {principal} with {generator}."
            );
        }
        let general = format!(
            "On each of the {} lattices, the numbers {beta} generate a fractional ideal $T$. At a solution $\\beta$ has the norm of $T$, and so generates it alone. {principal}",
            grouped(classes.len())
        );
        if classes.len() <= MOST_NAMED {
            let named = classes.iter().zip(generators).map(|(class, generator)| {
                let basis = basis_tex(class, self.style);
                format!("{} for the basis {basis}", self.generator(class, generator))
            });
            return format!("{general}, with {}.", named.collect::<Vec<_>>().join("; "));
        }
        let power = self
            .most_power()
            .map(|most| format!("$1\\leq h\\leq {}$ and ", at_most(most)));
        format!(
            "{general}, with {}$\\gamma$ {}.",
            power.unwrap_or_default(),
            self.elsewhere()
        )
    }

    /// Whether N is 1, so that the units are fundamental and N goes unmentioned.
    fn is_fundamental(&self) -> bool {
        self.proof.most_denominator.is_one()
    }

    fn coordinates(&self) -> String {
        let (rank, [_, y]) = (self.proof.rank, self.unknowns);
        let power = |index: usize| format!("{}^{{z_{{{}}}}}", unit_name(index, rank), index + 1);
        let (subject, product, integers, (each, z)) = match rank {
            1 => (
                "$\\pm\\varepsilon$ generate",
                "\\varepsilon^{z}".into(),
                "an integer $z$",
                ("", "z"),
            ),
            _ => (
                "these units and $-1$ generate",
                power(0) + if rank > 2 { "\\cdots" } else { "" } + &power(rank - 1),
                "integers $z_l$",
                ("each ", "z_l"),
            ),
        };
        let (index, denominator) = match self.most_power() {
            None => ("N", "N"),
            Some(_) => ("g", "N=gh"),
        };
        let gamma = |exponent: &str| match self.is_unit_equation() {
            true => String::new(),
            false => format!("\\gamma{exponent}"),
        };
        let (consequence, coordinate) = match self.is_fundamental() {
            true => (
                format!(
                    "below $5R$ among all units. That index must be $1$, so $\\beta=\\pm{}{product}$ for {integers}",
                    gamma("")
                ),
                format!("{each}${z}$"),
            ),
            false => (
                format!(
                    "${index}<5R$ among all units. Hence $\\beta^N=\\pm{}{product}$ for {integers}, where ${denominator}\\leq {}$",
                    gamma(&format!("^{index}")),
                    at_most(&self.proof.most_denominator)
                ),
                format!("{each}${z}/N$"),
            ),
        };
        format!(
            "By Friedman's theorem{} every number field has a regulator above $0.2$, so {subject} a group of index {consequence}. Near a real root, the sizes of the other conjugates make {coordinate} a linear function of $\\log {y}$, up to $O({y}^{{-{}}})$.",
            self.cite("Invent. Math. 98, 1989"),
            self.proof.f.degree()
        )
    }

    fn linear_form(&self) -> String {
        let [_, y] = self.unknowns;
        let quotient = "(\\alpha-\\alpha'')\\beta'/((\\alpha-\\alpha')\\beta'')";
        let product = match self.is_fundamental() {
            true => quotient.into(),
            false => format!("\\bigl({quotient}\\bigr)^N"),
        };
        format!(
            "Let $\\alpha'$ and $\\alpha''$ be two other roots, with their $\\beta'$ and $\\beta''$. For large ${y}$, ${product}$ is $1+O({y}^{{-{}}})$ but not $1$, and it is a product of powers of {} fixed numbers. Matveev's lower bound{}, in the form given by Bugeaud, Mignotte and Siksek{}, then bounds ${y}$. Two simultaneous approximations, found by lattice reduction, bring that bound down. This is the method of Bilu and Hanrot{}, with any independent units as Hanrot allows{}. {} each step with its figures.",
            self.proof.f.degree(),
            self.proof.rank + 2,
            self.cite("Izv. Math. 64, 2000"),
            self.cite("Ann. of Math. 163, 2006"),
            self.cite("J. Number Theory, 1996"),
            self.cite("Math. Comp., 2000"),
            match self.on_screen {
                true => "The LaTeX export has",
                false => "The appendix has",
            },
        )
    }
}

/// What all the roots share. F must have been named. It is `content` times the proof's form, and has a lattice.
pub fn field_steps(
    proof: &UnitProof,
    content: &IBig,
    style: Style,
    unknowns: [&str; 2],
    on_screen: bool,
) -> Vec<String> {
    let writer = Writer {
        proof,
        content,
        expander: Expander::new(&proof.f, &proof.witness.units),
        style,
        unknowns,
        on_screen,
    };
    vec![
        writer.field(),
        writer.lattices(),
        writer.coordinates(),
        writer.linear_form(),
    ]
}

/// The two bounds for one approach, whose root has just been called α.
pub fn bound_sentence(proof: &UnitProof, approach: usize, [_, y]: [&str; 2]) -> String {
    let bound = &proof.bounds[approach];
    format!(
        "For this $\\alpha$, Matveev's theorem gives $\\log_{{10}}{y}\\leq {}$, and the reduction gives ${y}\\leq 10^{{{}}}$.",
        at_most(&bound.first_digits),
        bound.digits
    )
}

/// What a referee needs to redo [`field_steps`] and [`bound_sentence`], in paragraphs that may break
/// after any term. The caller passes it through [`fit`](super::fit()).
pub fn appendix(proof: &UnitProof, content: &IBig, [x, y]: [&str; 2]) -> String {
    let renaming = match [x, y] {
        ["x", "y"] => String::new(),
        _ => format!(" Here $(x,y)$ stands for the unknowns $({x},{y})$."),
    };
    let paragraphs = [working::paragraphs, witness::paragraphs].map(|part| part(proof, content));
    format!(
        "\\par\\medskip\\noindent\\emph{{Appendix.}}{renaming}\\par\n{{\\raggedright\\small\\parskip=\\smallskipamount\n{}\\par}}\n",
        paragraphs.concat().join("\\par\n")
    )
}

#[cfg(test)]
mod tests;
