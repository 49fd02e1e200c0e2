//! The search for small solutions, and the convergents that settle the large ones.

use super::{Writer, counted, listing};
use crate::interface::export::latex::units::{bound_sentence, field_steps};
use crate::interface::export::latex::{
    ON_SCREEN, application, figures_tex, grounds, route_steps_to,
};
use crate::interface::export::tex;
use crate::numbers::polynomial::form::Point;
use crate::prelude::*;
use crate::theorems::logarithms::UnitProof;
use crate::theorems::thue::measured::Measured;
use crate::theorems::thue::named::{NamedForm, QUARTIC_ANGLES};
use crate::theorems::thue::proof::{Ceiling, Search, Small};
use crate::theorems::thue::tail::Tail;
use std::collections::BTreeSet;

/// The most fractions that a sentence lists.
const MOST_NAMED: usize = 6;

fn ratio([x, y]: &Point) -> RBig {
    RBig::from(x.clone()) / RBig::from(y.clone())
}

/// Whether a point or its negative lies strictly between a cone's edges.
fn is_in_cone([lower, upper]: &[Point; 2], point: &Point) -> bool {
    let turn = |from: &Point, to: &Point| (&from[0] * &to[1] - &from[1] * &to[0]).sgn();
    turn(lower, point) * turn(point, upper) > 0
}

impl Writer<'_> {
    fn fraction(&self, value: &RBig) -> String {
        let numerator = self.style.integer(value.numerator());
        match value.is_int() {
            true => numerator,
            false => format!(
                "{numerator}/{}",
                self.style.integer(value.denominator().as_ibig())
            ),
        }
    }

    /// What the convergents give, where these are the ratios of the solutions in question.
    fn outcome(&self, name: &str, ratios: BTreeSet<RBig>) -> String {
        match ratios.len() {
            0 => "none of them gives a solution".into(),
            1..=MOST_NAMED => {
                let mut named: Vec<String> =
                    ratios.iter().map(|ratio| self.fraction(ratio)).collect();
                named[0] = format!("{name}={}", named[0]);
                format!("solutions arise only at {}", listing(&named))
            }
            count => format!("{count} of them give solutions"),
        }
    }

    /// The measure, and the bound that it gives.
    fn bound(&self, measured: &Measured, n: usize) -> String {
        format!(
            "$|\\alpha-p/q|>1/(c\\,|q|^{{\\kappa+1}})$ with {}, so \
             ${}<(cM/K)^{{1/({}-\\kappa)}}<10^{{{}}}$",
            figures_tex(&measured.figures),
            self.y,
            n - 1,
            tex::decimal(&measured.log10_bound),
        )
    }

    fn covering(tail: &Tail) -> String {
        match tail.convergents {
            1 => "The first convergent covers".into(),
            count => format!("The first {} cover", counted(count, "convergent")),
        }
    }

    /// Why F and M are not the problem's own, for a form with a repeated factor.
    fn without_repeats(&self, search: &Search) -> String {
        let problem = &self.proof.problem;
        let content = problem.form.content();
        let exponent = problem.form.multiplicity_of(&search.form);
        let multiple = match content.is_one() {
            true => String::new(),
            false => self.style.integer(&content),
        };
        let least = format!("{multiple}{}", tex::letter_to("|F|", exponent));
        format!(
            "This $F$ has each irreducible factor of the given form once, and the given form is \
             ${multiple}{}$ times a form with integer coefficients. At a solution neither is $0$, so \
             ${least}\\leq {}$, and $M$ is the greatest integer that this allows for $|F|$. \
             A point that is found below counts as a solution only if it meets the given condition.",
            tex::letter_to("F", exponent),
            self.style.integer(&problem.condition.most())
        )
    }

    pub(super) fn search(&self, search: &Search) -> Vec<String> {
        let Writer { x, y, .. } = self;
        let defined = format!(
            "Put $F({x},{y})={}$ and $M={}$.",
            self.form(&search.form),
            self.style.integer(&search.most)
        );
        let why = match search.form == self.proof.problem.form {
            true => String::new(),
            false => format!(" {}", self.without_repeats(search)),
        };
        let size = match search.small {
            Small::Lattices { .. } => "|F|=M",
            _ => "0<|F|\\leq M",
        };
        let opening = format!(
            "{defined}{why} Every solution has ${size}$, and up to sign it has ${y}\\geq 0$."
        );
        let mut steps = match &search.small {
            Small::Direct { form, up_to } => return self.named(opening, search, form, *up_to),
            Small::Sectors { lines } => vec![opening, self.sectors(search, lines)],
            Small::Lattices {
                primes,
                count,
                digits,
            } => vec![
                opening,
                self.lattices(search, primes, *count),
                self.in_lattices(search, *digits),
            ],
        };
        if self.source != ON_SCREEN {
            let last = steps.last_mut().expect("there is an opening");
            *last += " The GP script for this result repeats that search in exact arithmetic.";
        }
        if let Ceiling::Units(units) = &search.ceiling {
            steps.extend(self.units(search, &units.proof));
        }
        steps.extend(self.cones(search));
        steps
    }

    fn lattices(&self, search: &Search, primes: &[(IBig, usize)], count: usize) -> String {
        let content = search.form.content();
        let size = match content.is_one() {
            true => "M".into(),
            false => format!("M/{}", self.style.integer(&content)),
        };
        let factors = match primes {
            [(_, 1)] => format!("${size}$ is prime"),
            _ => format!("In primes, ${size}={}$", self.product(primes)),
        };
        let (lattices, on_each) = match count {
            1 => ("one lattice".into(), "On it"),
            _ => (format!("one of {}", counted(count, "lattice")), "On each"),
        };
        format!(
            "{factors}. Following the roots of $F$ modulo the prime powers that divide it puts \
             every solution in {lattices}. {on_each}, $F(i\\mathbf{{u}}+j\\mathbf{{v}})=M\\,G(i,j)$ \
             for a form $G$ with integer coefficients, so a solution has $G=\\pm 1$."
        )
    }

    fn in_lattices(&self, search: &Search, digits: usize) -> String {
        let Writer { x, y, .. } = self;
        let found = self.found_outside_cones(search);
        if search.tails.is_empty() {
            return format!(
                "No such $G$ has a real root, so a direct search finds every point with \
                 $G=\\pm 1$. That gives {found}."
            );
        }
        format!(
            "{}, $|F({x},1)|$ is bounded away from $0$, which gives \
             $|{x}|,|{y}|<10^{{{digits}}}$. The points with $G=\\pm 1$ in that range are found by a \
             direct search away from the real roots of $G$, and by convergents near them. Outside \
             the {cones} that gives {found}.",
            Self::outside_cones(search),
            cones = if search.tails.len() == 1 {
                "cone"
            } else {
                "cones"
            }
        )
    }

    /// From the solutions in the cones to the field's lattices, and the bound that they share.
    fn units(&self, search: &Search, proof: &UnitProof) -> Vec<String> {
        let Writer { x, y, .. } = self;
        let content = search.form.content();
        let mut steps = field_steps(
            proof,
            &content,
            self.style,
            [x, y],
            self.source == ON_SCREEN,
        );
        if search.most != content {
            let lattices = match proof.classes.len() {
                1 => "one lattice".into(),
                count => format!("one of {}", counted(count, "lattice")),
            };
            steps[1] = format!(
                "Every solution is a multiple of a point with coprime ${x}$ and ${y}$, so from here \
                 on take those. Following the roots of $F$ modulo the prime powers in its value \
                 puts such a point in {lattices}, on which $F$ is that value times a form. {}",
                steps[1]
            );
        }
        steps
    }

    fn outside_cones(search: &Search) -> String {
        match search.tails.len() {
            1 => "Outside one narrow cone".into(),
            count => format!("Outside {count} narrow cones"),
        }
    }

    fn sectors(&self, search: &Search, lines: &IBig) -> String {
        let region = match search.tails.len() {
            0 => "That half plane".into(),
            _ => format!("{}, that half plane", Self::outside_cones(search)),
        };
        let left = match usize::try_from(lines).expect("they were searched") {
            0 => "That leaves only the sectors' edges".into(),
            count => format!(
                "Each value of $i$ is a line, which leaves {} and the sectors' edges",
                counted(count, "line")
            ),
        };
        let has_linear_factor = search.form.f.degree() < search.form.degree
            || search.roots.iter().any(|root| root.degree() == 1);
        let beside_zeros = match has_linear_factor {
            true => " Beside a line on which $F=0$, it is $\\mathbf{v}$ that lies along it.",
            false => "",
        };
        format!(
            "{region} is cut into sectors. Each has a lattice basis $\\mathbf{{u}}$, \
             $\\mathbf{{v}}$ for which $|F(\\mathbf{{u}}+\\tau\\mathbf{{v}})|$ is positive and grows \
             across it from $\\tau=0$.{beside_zeros} So its points have \
             $|F(i\\mathbf{{u}}+j\\mathbf{{v}})|\\geq i^{{{}}}|F(\\mathbf{{u}})|$, and that bounds $i$. \
             {left}, where a direct search finds {}.",
            search.form.degree,
            self.found_outside_cones(search)
        )
    }

    /// The solutions that lie in no cone, as a noun phrase.
    fn found_outside_cones(&self, search: &Search) -> String {
        let is_in_any_cone =
            |point: &Point| search.cones.iter().any(|edges| is_in_cone(edges, point));
        let found = BTreeSet::from_iter(&self.proof.found);
        let is_repeat = |[x, y]: &Point| (y.sgn(), x.sgn()) < (0, 0) && found.contains(&[-x, -y]);
        let mut points = self.proof.found.iter().collect::<Vec<_>>();
        points.retain(|point| !is_in_any_cone(point) && !is_repeat(point));
        match points.len() {
            0 => "no solution".into(),
            1..=MOST_NAMED => {
                let named = Vec::from_iter(points.iter().map(|point| self.point(point)));
                format!("{}, up to sign", listing(&named))
            }
            count => format!("{}, up to sign", counted(count, "solution")),
        }
    }

    /// The first cone has the argument, and the others only their figures.
    fn cone(&self, edges: &[Point; 2], tail: &Tail, is_first: bool) -> String {
        let Writer { x, y, .. } = self;
        let [lower, upper] = edges.each_ref().map(|edge| self.fraction(&ratio(edge)));
        let cone = format!("${lower}<{x}/{y}<{upper}$");
        let least_y = self.style.integer(&(&edges[0][1] + &edges[1][1]));
        let slope = tex::decimal(&tail.closeness.slope.clone().trimmed());
        if !is_first {
            return format!(
                "The same holds for the root $\\alpha$ in the cone {cone}, with ${y}\\geq {least_y}$ \
                 and $K={slope}$."
            );
        }
        format!(
            "The cone {cone} holds one root $\\alpha$ of $F({x},1)$. Inside it \
             ${y}\\geq {least_y}$, and $F({x},1)$ has a slope of at least $K={slope}$ in size. So a \
             solution has $|\\alpha-{x}/{y}|\\leq M/(K{y}^{{{}}})<1/(2{y}^2)$, and ${x}/{y}$ in lowest \
             terms is a convergent of $\\alpha$.",
            tail.closeness.degree
        )
    }

    fn cones(&self, search: &Search) -> Vec<String> {
        let mut steps = Vec::new();
        for (position, (edges, tail)) in search.cones.iter().zip(&search.tails).enumerate() {
            let inside = (self.proof.found.iter()).filter(|point| is_in_cone(edges, point));
            let outcome = self.outcome(
                &format!("{}/{}", self.x, self.y),
                inside.map(ratio).collect(),
            );
            let (cone, covering) = (self.cone(edges, tail, position == 0), Self::covering(tail));
            match &search.ceiling {
                Ceiling::Measures(measures) => {
                    let measured = &measures[position];
                    let bound = self.bound(measured, search.form.degree);
                    steps.extend([
                        cone,
                        route_steps_to(
                            &measured.claim,
                            &measured.figures,
                            self.style,
                            &self.source,
                        )
                        .join(" "),
                        format!("Hence {bound}. {covering} that range. In the cone, {outcome}."),
                    ]);
                }
                Ceiling::Units(units) => steps.push(format!(
                    "{cone} {} {covering} that range. In the cone, {outcome}.",
                    bound_sentence(&units.proof, position, [&self.x, &self.y])
                )),
                Ceiling::Searched { digits, .. } => steps.push(format!(
                    "{cone} {covering} ${}\\leq 10^{{{digits}}}$. In the cone, {outcome}.",
                    self.y
                )),
            }
        }
        steps
    }

    /// A named form is in x and y.
    fn named(
        &self,
        opening: String,
        search: &Search,
        form: &NamedForm,
        up_to: usize,
    ) -> Vec<String> {
        let n = form.degree();
        let mut steps = vec![format!(
            "{opening} For each $y\\leq {up_to}$, the $x$ with $|F|\\leq M$ are found directly by \
             integer roots."
        )];
        let measures = self.proof.measures();
        let Some(Measured { claim, .. }) = measures.first() else {
            steps.push(format!(
                "The two terms of $F$ have the same sign, so for $y>{up_to}$ the second alone \
                 exceeds $M$."
            ));
            return steps;
        };
        let (letters, slope) = match form {
            NamedForm::Quartic { .. } => ("x^4+6tx^2y^2+t^2y^4".into(), "|t|^{3/2}".into()),
            NamedForm::Binomial { .. } => (
                format!("ax^{{{n}}}-by^{{{n}}}"),
                format!("|a|^{{1/{n}}}|b|^{{{}/{n}}}", n - 1),
            ),
        };
        steps.push(format!(
            "Writing $F={letters}$, put $K={slope}\\geq {}$. For $y>{up_to}$ a solution has \
             $\\bigl|\\alpha-|x|/y\\bigr|\\leq M/(Ky^{{{n}}})<1/(2y^2)$, where $\\pm\\alpha$ is a \
             real root of $F(x,1)$. So $|x|/y$ in lowest terms is a convergent of $\\alpha$.",
            tex::decimal(&search.tails[0].closeness.slope)
        ));
        steps.push(format!(
            "The measure comes from {}{}.",
            grounds(claim, &self.source),
            application(&claim.subject, &claim.basis, self.style)
        ));
        for ((measured, tail), angle) in measures.iter().zip(&search.tails).zip(QUARTIC_ANGLES) {
            let symbol = match form {
                NamedForm::Quartic { t } => self.style.root(t, angle.fraction()),
                NamedForm::Binomial { .. } => self.style.subject(&claim.subject, false).symbol,
            };
            steps.push(format!(
                "For $\\alpha={symbol}$ it gives {}. {} that range.",
                self.bound(measured, n),
                Self::covering(tail)
            ));
        }
        let far = self
            .proof
            .found
            .iter()
            .filter(|[_, y]| y.magnitude() > int(up_to));
        let ratios = far.map(|point| ratio(&point.each_ref().map(IBig::magnitude)));
        steps.push(format!(
            "Those convergents are tried. For $y>{up_to}$, {}.",
            self.outcome("|x/y|", ratios.collect())
        ));
        steps
    }
}
