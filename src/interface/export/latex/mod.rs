//! Passages for a paper. They need amsmath alone, and each says what it rests on in its own text.
//!
//! Proof steps are sentences with `$…$` around their mathematics, so that the page can show the
//! same ones.

pub mod constants;
mod finite_range;
mod fit;
mod liouville;
mod route;
mod sharpening;
pub mod tables;
pub mod thue;
pub mod units;

pub use finite_range::RangeProof;
pub use fit::fit;
pub use liouville::{LiouvilleProof, surd_tex};
pub use route::{route_steps, route_steps_to};
pub use sharpening::SharpeningProof;

use super::tex::{self, Style};
use crate::interface::export::status::{PAPER, PRIMES_PAPER};
use crate::prelude::*;
use crate::theorems::hypergeometric::{Order, constants::Basis, pair::ConstantPair};
use crate::theorems::measure::Subject;
use crate::theorems::measure::claim::{Claim, Status};
use crate::theorems::measure::figures::{Figures, decimal_above};
use crate::theorems::measure::nth_root::NthRoot;

/// What the page calls the paper.
pub const ON_SCREEN: &str = "the paper";

/// Why a pair of constants for one m is enough.
const ONE_M: &str = "Voutier asks for constants that serve every $m<n/2$, but his theorems are \
                     proved from those of one $m$ in thue-explorer's manual, at docs/theorems.md";

fn cited(work: &str) -> String {
    work.replace('“', "``")
        .replace('”', "''")
        .replace(". ", ".~")
}

fn citation() -> String {
    cited(PAPER)
}

/// "Theorem 1 with …", for use inside a sentence.
pub fn grounds(claim: &Claim, source: &str) -> String {
    let Some(order) = claim.subject.order() else {
        return "Liouville's argument, which needs only the minimal polynomial".into();
    };
    let n = order.n;
    let both = |[c, log_d]: [String; 2]| format!("${c}$ and ${log_d}$");
    let for_one_m = |order: Order, pair: &ConstantPair, origin: &str| {
        format!(
            "{}{origin} (for $m={}$ and $n={n}$, the only $m$ that is needed: {ONE_M})",
            both(tex::constants(order, pair)),
            order.m
        )
    };
    let constants = match &claim.basis {
        Basis::Elementary => unreachable!("a theorem has constants"),
        Basis::Lemma3(pair) if ConstantPair::lemma_3_serves_every_m(n) => {
            let values = both(tex::subscripted_constants(&n.to_string(), pair));
            format!("{values} from its Lemma 3")
        }
        Basis::Lemma3(pair) => for_one_m(order, pair, " from its Lemma 3"),
        // The page says once, apart from the proof, what these rest on.
        Basis::Proved(proof) if source == ON_SCREEN => {
            format!(
                "the proved constants {}",
                both(tex::constants(proof.order, &proof.pair))
            )
        }
        Basis::Proved(proof) => {
            let primes = cited(PRIMES_PAPER);
            let origin =
                format!(", which thue-explorer proves from a sieve and a bound of {primes}");
            for_one_m(proof.order, &proof.pair, &origin)
        }
        Basis::Assumed(pair) | Basis::Prospective(pair) => {
            format!("the assumed constants {}", for_one_m(order, pair, ""))
        }
        Basis::Asymptotic(_) => format!("Chudnovsky's limit for $\\mathcal{{D}}_{{{n}}}$"),
    };
    format!("{} of {source}, with {constants}", claim.method().name())
}

/// The words that lead into an inequality.
pub fn lead(claim: &Claim, scope: &str) -> String {
    match (claim.status(), claim.refutation) {
        (Status::Asymptotic, _) => {
            format!("There is an effectively computable $c>0$ such that, for {scope},")
        }
        (Status::Assumed, Some(why)) => format!(
            "The assumed constants {}, so this is not proved. If they were valid then, for {scope},",
            why.predicate("$")
        ),
        (Status::Assumed, None) => format!("If the assumed constants are valid then, for {scope},"),
        _ => format!("For {scope},"),
    }
}

fn inequality(claim: &Claim, scope: &str, bound: &str) -> String {
    let named = Style::Full.subject(&claim.subject, claim.is_member);
    let definitions: Vec<String> = named
        .definitions
        .iter()
        .map(|definition| format!("${definition}$"))
        .collect();
    let principal = if claim.subject.target().is_some() {
        ""
    } else {
        ", and powers take their principal values"
    };
    let (stop, rest) = match definitions.is_empty() {
        true => ('.', String::new()),
        false => (
            ',',
            format!("where {}{principal}.\n", definitions.join(", ")),
        ),
    };
    format!(
        "{}\n\\[\n{}{stop}\n\\]\n{rest}",
        lead(claim, scope),
        tex::distance(&named.symbol, bound)
    )
}

/// The clause that says how the theorem was applied, where the number itself does not show it.
fn application(subject: &Subject, basis: &Basis, style: Style) -> String {
    let Some(Order { m, n }) = subject.order() else {
        return String::new();
    };
    match subject {
        Subject::Quadratic(_) if basis.reflects(Order { m, n }) => format!(
            ", applied at $m={}$ with $\\sigma(2\\beta\\eta/g_1)$ and $\\sigma(2\\gamma\\eta/g_1)$ for $\\beta$ and $\\gamma$, which gives the same $\\alpha$",
            n - m
        ),
        _ if basis.reflects(Order { m, n }) => {
            format!(
                ", carried over through $w^{{{m}/{n}}}=w/w^{{{}/{n}}}$",
                n - m
            )
        }
        Subject::Root(root) => format!(
            ", applied to $n={}$, $t={}$ and $z={}$ as in its Lemma 2",
            root.angle.n,
            style.integer(root.t()),
            style.integer(&root.z)
        ),
        Subject::NthRoot(number) => format!(
            ", carried over through ${}${}",
            style.scaling(number),
            effect_on_c(number, style)
        ),
        _ => String::new(),
    }
}

/// The factor of [`Terms::carried`](crate::theorems::measure::bound::Terms::carried), unless it is 1.
fn effect_on_c(NthRoot { base, scale, .. }: &NthRoot, style: Style) -> String {
    let shown = |value: &IBig| (!value.is_one()).then(|| style.integer(value));
    let factors = match scale.inverted {
        false => vec![
            shown(&scale.v),
            shown(&scale.u).map(|u| format!("{{{u}}}^\\kappa")),
        ],
        true => {
            let twice_u = style.integer(&(&scale.u * 2u8));
            let factor = format!("\\vartheta\\max(1,{twice_u}/\\vartheta)^\\kappa");
            vec![shown(&scale.v), Some(factor)]
        }
    };
    let product = Vec::from_iter(factors.into_iter().flatten()).join("\\cdot ");
    match scale.inverted {
        _ if product.is_empty() => String::new(),
        false => format!(", which multiplies $c$ by ${product}$"),
        true => format!(
            ", which multiplies $c$ by ${product}$ for $\\vartheta={}$",
            style.radical(base)
        ),
    }
}

fn line(sentence: Option<String>) -> String {
    sentence.map(|sentence| sentence + "\n").unwrap_or_default()
}

/// A line that calls the number α, if its inequality does not.
fn naming(claim: &Claim) -> String {
    let symbol = Style::Full.subject(&claim.subject, claim.is_member).symbol;
    line((symbol != "\\alpha").then(|| format!("Put $\\alpha={symbol}$.")))
}

pub fn measure(claim: &Claim) -> String {
    let grounds = format!(
        "{}{}",
        grounds(claim, &citation()),
        application(&claim.subject, &claim.basis, Style::Full)
    );
    let body = match tex::measure_bound(claim) {
        Some(bound) => {
            let proof = match &route_steps(claim, Style::Full, &citation())[..] {
                [] => format!("This follows from {grounds}."),
                steps => format!("\n\\emph{{Proof.}}\n{}{}", naming(claim), steps.join("\n")),
            };
            inequality(claim, &Style::Full.scope(&claim.subject), &bound)
                + &line(claim.caution())
                + &proof
        }
        None => {
            let named = Style::Full.subject(&claim.subject, claim.is_member);
            let definitions: String = named
                .definitions
                .iter()
                .map(|definition| format!(", ${definition}$"))
                .collect();
            format!(
                "For ${}${definitions}, no irrationality measure follows from {grounds}, since $E\\leq 1$.",
                named.symbol
            )
        }
    };
    fit(&format!("% {}\n{body}\n", claim.status_line()))
}

/// "κ < … and c < 10^…", with `$…$` around its mathematics.
fn figures_tex(figures: &Figures) -> String {
    format!(
        "$\\kappa{}{}$ and $c<10^{{{}}}$",
        if figures.is_kappa_exact { '=' } else { '<' },
        tex::decimal(&figures.kappa),
        tex::decimal(&figures.log10_c)
    )
}

/// An upper bound with `places` decimals, as TeX.
fn above(value: &Interval, places: usize) -> String {
    tex::decimal(&decimal_above(value, places))
}

/// The first quotients of a number, after any `preamble` that defines its name.
pub fn continued_fraction(
    name: &str,
    preamble: &str,
    quotients: &[IBig],
    complete: bool,
) -> String {
    const SHOWN: usize = 20;
    let rest: Vec<String> = quotients[1..]
        .iter()
        .take(SHOWN)
        .map(IBig::to_string)
        .collect();
    let dots = (!complete || quotients.len() > SHOWN + 1).then_some("\\ldots".into());
    let rest = rest
        .into_iter()
        .chain(dots)
        .collect::<Vec<_>>()
        .join(",\\allowbreak ");
    fit(&format!(
        "{preamble}${name}=[{}{}{rest}]$.\n",
        quotients[0],
        if rest.is_empty() { "" } else { "; " }
    ))
}
