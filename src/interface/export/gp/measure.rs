//! The lines of `verify()` that define a claim's number, its constants and its measure.

use super::script::{DECIMALS, SHARP, Script};
use super::{digits, list};
use crate::limits;
use crate::numbers::algebraic::Algebraic;
use crate::numbers::integer::quadratic::Pair;
use crate::prelude::*;
use crate::theorems::hypergeometric::{Order, constants::Basis};
use crate::theorems::hypergeometric::{prover::Plan, refutation::trial_d};
use crate::theorems::measure::bound::Scale;
use crate::theorems::measure::carried::{Carried, Rule, Step};
use crate::theorems::measure::claim::Claim;
use crate::theorems::measure::{Subject, nth_root::NthRoot, quadratic::Sign, radical::Radical};

const CARRY: &str = include_str!("carry.gp");
const FIELD: &str = include_str!("field.gp");
const LIMIT: &str = include_str!("limit.gp");
const THEOREM_1: &str = include_str!("theorem-1.gp");
const THEOREM_2: &str = include_str!("theorem-2.gp");

/// What the functions for Theorems 1 and 2 return.
const MEASURE: &str = "[alpha, E, Q, kappa, logc, is_alpha, name]";

fn pairs(pairs: &[&Pair]) -> String {
    let each = pairs.iter().map(|pair| format!("[{}, {}]", pair.x, pair.y));
    format!("[{}]", each.collect::<Vec<_>>().join(", "))
}

/// Digits lost to cancellation when the definitions are evaluated as they stand.
pub(super) fn cancellation(subject: &Subject) -> usize {
    2 * digits(match subject {
        Subject::Root(root) => root.theorem.primitive.bits(root.t()) + root.z.bits(),
        Subject::Quadratic(number) => {
            [&number.primitive, &number.beta, &number.gamma]
                .map(|pair| pair.bits(&number.t))
                .iter()
                .sum::<usize>()
                + number.primitive.bits(&number.t)
        }
        Subject::Radical(base) | Subject::NthRoot(NthRoot { base, .. }) => base.a.bits(),
        Subject::FieldRadical(number) => number.a.bits(&number.t),
        Subject::Carried(route) => {
            return cancellation(&route.base)
                + 2 * digits(2 * route.map_bits() * route.root_order());
        }
        Subject::Liouville(_) => 0,
    })
}

impl Script {
    /// Appends lines that state the claim's number and leave `alpha`, `name`, `kappa` and `logc` set;
    /// also `E` and `Q` for a theorem. They overwrite the theorems' own letters: m, n, C, logD, t, z,
    /// k, a and b.
    pub fn measure(&mut self, claim: &Claim) {
        if let Some(target) = claim.subject.target() {
            self.algebraic(&target.value);
        }
        self.measure_of_root(claim);
    }

    /// The same where the claim's number, unless a theorem names it, is the root of `P` between the
    /// `ends`, which must have been set. A number that a theorem names also sets `is_alpha`.
    pub fn measure_of_root(&mut self, claim: &Claim) {
        if let Subject::Liouville(target) = &claim.subject {
            return self.liouville(&target.radius());
        }
        let order = claim.subject.order().expect("the others apply a theorem");
        self.credit("Theorems 1 and 2, and the lemmas, are those of");
        self.uses(SHARP);
        self.constants(claim, order);
        self.theorem(claim.subject.base(), claim.basis.reflects(order));
        if let Subject::Carried(route) = &claim.subject {
            self.route(route);
        }
    }

    /// Sets `scale`, for `carry`.
    pub fn scale(&mut self, Scale { u, v, inverted }: &Scale) {
        self.uses(CARRY);
        self.uses(include_str!("scale.gp"));
        self.set("scale", format!("[{u}, {v}, {}]", u8::from(*inverted)));
    }

    fn uses_orders(&mut self) {
        self.uses(DECIMALS);
        self.uses(include_str!("order.gp"));
        self.uses(include_str!("gain.gp"));
    }

    /// Proves `C` and `logD` for `n`, which must have been set, and the expression `m`.
    pub(super) fn prove(&mut self, m: &str, Plan { sieve, terms }: Plan) {
        self.uses_orders();
        self.uses(include_str!("prove.gp"));
        self.call(format!(
            "prove_constants({m}, n, C, logD, {sieve}, {terms})"
        ));
    }

    /// Sets m, n, C and logD unless they hold these already, and proves the constants or tries to
    /// refute them.
    fn constants(&mut self, claim: &Claim, order: Order) {
        let wanted = Some((order, claim.basis.constants().cloned()));
        if self.constants != wanted {
            self.constants = wanted;
            self.set_constants(&claim.basis, order);
        }
        if let Basis::Assumed(_) | Basis::Prospective(_) = claim.basis {
            self.uses(LIMIT);
            self.uses(include_str!("trial.gp"));
            let d = trial_d(&claim.subject.d().unwrap_or(IBig::ONE), order.n);
            let last = limits::CONSTANTS_TRIED;
            self.call(format!("try_constants(m, n, C, logD, {d}, {last})"));
        }
    }

    fn set_constants(&mut self, basis: &Basis, order: Order) {
        self.step(
            "The order m/n, and the constants. The theorem is Voutier's, and thue-explorer's manual \
             proves it with constants that serve one m.",
        );
        self.set("m", order.m);
        self.set("n", order.n);
        self.uses_orders();
        if let Some(pair) = basis.constants() {
            self.set("C", &pair.c);
            self.set("logD", &pair.log_d);
        } else {
            self.uses(LIMIT);
            self.line("C = oo; \\\\ None is known.");
            self.set("logD", "chudnovsky_limit(n)");
        }
        let m = if basis.reflects(order) { "n - m" } else { "m" };
        match basis {
            Basis::Proved(proof) => self.prove(m, proof.plan),
            Basis::Lemma3(pair) => {
                let plan = Plan::new(order.n, &pair.log_d).expect("Lemma 3 is in reach");
                self.prove(m, plan);
            }
            _ => {}
        }
    }

    /// Applies the theorem that names `base`, at n − m if `reflects`.
    fn theorem(&mut self, base: &Subject, reflects: bool) {
        match base {
            Subject::Root(root) => {
                self.uses(FIELD);
                self.uses(THEOREM_1);
                self.uses(include_str!("lemma-2.gp"));
                self.step("Theorem 1 for sqrt(-t)*tan(angle*Pi), by Lemma 2 with this z.");
                let (numerator, denominator) = root.angle.fraction();
                self.set("t", root.t());
                self.set("angle", format!("{numerator}/{denominator}"));
                self.set("z", &root.z);
                self.set(MEASURE, "lemma_2(m, n, t, angle, z, C, logD)");
            }
            Subject::Quadratic(number) => {
                self.uses(FIELD);
                self.uses(THEOREM_1);
                self.step(
                    "Theorem 1. Each of eta, beta and gamma is [x, y] for (x + y*sqrt(t))/2.",
                );
                self.set("t", &number.t);
                self.set(
                    "pairs",
                    pairs(&[&number.eta(), &number.beta, &number.gamma]),
                );
                self.set("pm", if number.sign == Sign::Plus { 1 } else { -1 });
                let function = if reflects {
                    self.uses(include_str!("reflect.gp"));
                    "theorem_1_reflected"
                } else {
                    "theorem_1"
                };
                self.set(MEASURE, format!("{function}(m, n, t, pairs, pm, C, logD)"));
            }
            Subject::Radical(base) => self.radical(base, reflects),
            Subject::FieldRadical(number) => {
                self.uses(FIELD);
                self.uses(THEOREM_2);
                self.uses(include_str!("theorem-2-field.gp"));
                self.step("Theorem 2. Each of a and b is [x, y] for (x + y*sqrt(t))/2.");
                self.set("t", &number.t);
                self.set("pairs", pairs(&[&number.a, &number.b]));
                self.set(MEASURE, "theorem_2_in_field(m, n, t, pairs, C, logD)");
                if reflects {
                    self.set("[a, b]", "[embedded(in_field(pair, t), t) | pair <- pairs]");
                    self.reflect_theorem_2();
                }
            }
            Subject::NthRoot(number) => {
                self.radical(&number.base, reflects);
                self.step(
                    "The k-th root of the radicand is u/v times that number, or times its \
                     reciprocal. The scale is [u, v, whether it is the reciprocal].",
                );
                self.set("radicand", format!("{}/{}", number.a, number.b));
                self.set("k", number.n);
                self.scale(&number.scale);
                self.uses(include_str!("nth-root.gp"));
                self.set(
                    "[alpha, logc, is_alpha, name]",
                    "nth_root(radicand, k, is_alpha, kappa, logc, scale)",
                );
            }
            Subject::Carried(_) | Subject::Liouville(_) => unreachable!("a theorem names a base"),
        }
    }

    fn radical(&mut self, base: &Radical, reflects: bool) {
        self.uses(THEOREM_2);
        self.step("Theorem 2.");
        self.set("a", &base.a);
        self.set("b", &base.b);
        self.set(MEASURE, "theorem_2(m, n, a, b, C, logD)");
        if reflects {
            self.reflect_theorem_2();
        }
    }

    fn reflect_theorem_2(&mut self) {
        self.uses(CARRY);
        self.uses(include_str!("theorem-2-reflect.gp"));
        self.set("logc", "reflected_log_c(a, b, alpha, kappa, logc)");
    }

    /// Sets `P` and `ends`.
    pub(super) fn algebraic(&mut self, number: &Algebraic) {
        let (lo, hi, places) = number.bracket();
        let coefficients = list(number.polynomial().coefficients());
        self.step("The stated number, by its minimal polynomial.");
        self.set("P", format!("Polrev([{coefficients}])"));
        self.set("ends", format!("[{lo}, {hi}]/10^{places}"));
    }

    /// Sets `alpha` and `name` from `P` and `ends`.
    pub(super) fn identify(&mut self) {
        self.uses(include_str!("root.gp"));
        self.uses(include_str!("algebraic.gp"));
        self.set(
            "[alpha, name]",
            "[isolated_root(P, ends), root_name(P, ends)]",
        );
    }

    /// Also leaves c itself, an integer, in `liouville`.
    fn liouville(&mut self, radius: &IBig) {
        self.step("Liouville's bound.");
        self.identify();
        self.uses(include_str!("liouville.gp"));
        self.set(
            "[kappa, liouville]",
            format!("liouville_measure(P, alpha, {radius})"),
        );
        self.set("logc", "log(liouville)");
    }

    /// Carries the measure over from the base, which has just been defined, to the root of `P`.
    fn route(&mut self, route: &Carried) {
        let step = |step: &Step| match &step.rule {
            Rule::Map(map) => format!("[{}, {}, {}, {}]", map.a, map.b, map.c, map.d),
            Rule::Root(k) => format!("[{k}]"),
        };
        let steps: Vec<String> = route.steps.iter().map(step).collect();
        self.step("The maps and roots that lead from the theorem's number to the root of P.");
        self.identify();
        self.uses(include_str!("steps.gp"));
        self.set("steps", format!("[{}]", steps.join(", ")));
        self.set(
            "[kappa, logc]",
            "through_steps(P, alpha, is_alpha, kappa, logc, steps)",
        );
    }
}
