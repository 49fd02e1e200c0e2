//! The bound by units step by step: the inequalities, and then their figures for each root.

use super::phrases::basis_tex;
use crate::interface::export::latex::fit::breakable;
use crate::interface::export::tex::{Style, decimal};
use crate::limits::grouped;
use crate::numbers::interval::decimal::Decimal;
use crate::prelude::*;
use crate::theorems::logarithms::working::{Direction, Reduction, Working};
use crate::theorems::logarithms::{Class, RootBound, UnitProof};

/// About five pages of small type, over all the roots.
const MOST_CHARACTERS: usize = 20_000;

fn decimals(values: &[Decimal]) -> String {
    let each: Vec<String> = values.iter().map(decimal).collect();
    each.join(",\\allowbreak ")
}

fn triple(entries: &[IBig; 3]) -> String {
    let entries = entries
        .each_ref()
        .map(|entry| breakable(&entry.to_string()));
    format!("({})", entries.join(",\\allowbreak\n"))
}

fn coordinates(proof: &UnitProof, content: &IBig) -> String {
    let (n, r) = (proof.f.degree(), proof.rank);
    let most_size = proof.classes.iter().map(|class| &class.size).max();
    let m = most_size.expect("there is a lattice") * content;
    let f = match content.is_one() {
        true => "F(x,1)".into(),
        false => format!("F(x,1)/{content}"),
    };
    let (units, power) = match r {
        1 => (
            " Write $\\varepsilon_1$ for $\\varepsilon$, and $z_1$ for $z$.",
            "\\varepsilon_1^{z_1}",
        ),
        _ => ("", "\\prod\\varepsilon_l^{z_l}"),
    };
    format!(
        "\\emph{{Coordinates.}} Put $n={n}$, $r={r}$ and $f={f}$, and let $a$ be the leading coefficient of $f$.{units}
Every solution with coprime $x$ and $y$ lies in one of the lattices at the end of this appendix, with $m={m}$ the greatest $|F|$ that has one. The numbers $\\beta=x-\\alpha y$ of a lattice generate a fractional ideal $T$, and $T^h=(\\gamma)$.
In a cone such a solution has $y>0$, $|\\alpha-x/y|\\leq m/(Ky^n)$ and $\\beta^N=\\pm\\gamma^g{power}$, where $g$ is the index of the units and $N=gh\\leq N_{{\\max}}={}$.
Let $\\alpha_j$ run through the roots other than $\\alpha$, and mark the image under $\\alpha\\mapsto\\alpha_j$ by $j$.
Take $\\Delta\\leq\\min|\\alpha-\\alpha_j|$ and $c\\geq 2m/(K\\Delta)$, and put $\\eta=c/y^n$. Suppose that $\\eta\\leq 1$, as both bounds below cover any other $y$.
Then $\\beta_j=y(\\alpha-\\alpha_j)(1+\\xi_j)$ with $|\\xi_j|\\leq\\eta/2$, so $|\\log(1+\\xi_j)|\\leq\\eta$.
For each real $\\alpha_j$ and one of each conjugate pair, let $U$ be the matrix with the rows $(\\log|\\varepsilon_{{l,j}}|)_l$, and let $V$ be at least the greatest sum of sizes along a row of $U^{{-1}}$.
Put $\\delta=U^{{-1}}(1,\\dots,1)$ and $\\lambda=U^{{-1}}(\\log|\\alpha-\\alpha_j|-\\log|\\gamma_j|/h)_j$. Taking logarithms gives, for each $l$,
\\[|z_l/N-\\delta_l\\log y-\\lambda_l|\\leq V\\eta.\\eqno(\\mathrm{{A1}})\\]",
        proof.most_denominator
    )
}

fn first_bound(proof: &UnitProof) -> String {
    let matveev = &proof.matveev;
    format!(
        "\\emph{{The first bound.}} Take two different $j$ and $k$, put $\\rho=(\\alpha-\\alpha_k)/(\\alpha-\\alpha_j)$, and let
\\[\\Lambda=(\\rho\\beta_j/\\beta_k)^N-1=\\rho^N(\\gamma_j/\\gamma_k)^g\\prod(\\varepsilon_{{l,j}}/\\varepsilon_{{l,k}})^{{z_l}}-1.\\]
Here $w=\\rho\\beta_j/\\beta_k-1=(\\xi_j-\\xi_k)/(1+\\xi_k)$ has $0<|w|\\leq 2\\eta$. If $4N_{{\\max}}\\eta<1$, then $|\\Lambda-Nw|<N|w|$, so $0<|\\Lambda|<4N_{{\\max}}\\eta$.
The $t={}$ numbers that are raised to powers lie in a field of degree at most $D=n(n-1)(n-2)={}$.
In order, their logarithmic heights are at most $(4/n)\\log\\|f\\|_2+\\log 4$ for $\\rho$, then $2\\max h\\cdot(\\log|a|+\\max\\log^+|\\gamma|/h)$ for $\\gamma_j/\\gamma_k$, and then $2\\max\\bigl|\\log|\\varepsilon_l|\\bigr|$ for each $\\varepsilon_{{l,j}}/\\varepsilon_{{l,k}}$. The maxima are over all embeddings and lattices.
Matveev's $A_i$ may be $D$ times these plus $4$, so take $(A_1,\\dots,A_t)=({})$. If no exponent exceeds $B$ in size, his theorem gives $\\log|\\Lambda|>-C(1+\\log tB)$ for
\\[C={}\\geq 3\\cdot 30^{{t+4}}(t+1)^{{5.5}}D^2(1+\\log D)A_1\\cdots A_t.\\]
By (A1), $B(y)=N_{{\\max}}(\\max|\\delta_l|\\log y+\\max|\\lambda_l|+V+1)$ bounds the exponents. Take $L\\geq C$, and $B$ at least $B(y)$ at $\\log y=L$, such that
\\[nL-\\log(4N_{{\\max}}c)>C(1+\\log tB).\\eqno(\\mathrm{{A2}})\\]
With $\\log y$ for $L$ and $B(y)$ for $B$, this stays true for all $\\log y\\geq L$, where it would contradict the two bounds on $\\Lambda$. So $\\log y<L$, and each $|z_l|\\leq B$.",
        matveev.heights.len(),
        matveev.degree,
        decimals(&matveev.heights),
        decimal(&matveev.constant)
    )
}

fn reduction(rank: usize) -> String {
    let origin = match rank {
        1 => {
            "Let $\\alpha_1$ be the root with a positive imaginary part, and $s=1$. Put $\\theta=-\\arg(\\varepsilon_{1,1})/\\pi$ and $\\mu=(\\arg(\\alpha-\\alpha_1)-\\arg(\\gamma_1)/h)/\\pi$, on the branches that give the values below, and take $\\kappa\\geq 1/\\pi$. Comparing arguments in the equation for $\\beta^N$ gives an integer $z_b$ with"
        }
        _ => {
            "For two indices $s$ and $b$, put $\\theta=\\delta_b/\\delta_s$ and $\\mu=\\lambda_b-\\theta\\lambda_s$, and take $\\kappa\\geq(1+|\\theta|)V$. Eliminating $\\log y$ from (A1) gives"
        }
    };
    format!(
        "\\emph{{The reduction.}} {origin} $|z_b-\\theta z_s-\\mu N|\\leq\\kappa N\\eta$.
Take two independent triples of integers $(q,p,p')$ with
\\[|q\\theta-p|B+|q\\mu-p'|N_{{\\max}}<1/2,\\eqno(\\mathrm{{A3}})\\]
and $W\\geq\\max(1,2|q|N_{{\\max}}\\kappa)$ for both. Either $\\log y\\leq\\log(cW)/n$, or $\\eta<1/W$. In the second case the integer $qz_b-pz_s-p'N$ is below $1$ in size for both triples, and so is $0$.
Then $(z_b,z_s,N)$ is a whole multiple of the primitive vector $(B_0,S_0,N_0)$ that is orthogonal to both $(q,-p,-p')$. That is impossible if $N_0=0$, $|N_0|>N_{{\\max}}$ or $|S_0|>B$. Otherwise (A1) gives
\\[\\log y\\leq(S_0/N_0-\\lambda_s)/\\delta_s+V/(W|\\delta_s|).\\eqno(\\mathrm{{A4}})\\]
Each bound on $\\log y$ below is at least $\\log(cW)/n$, and at least (A4) where that applies. The sign $\\approx$ means within one unit of the last place. Checking (A3) needs $\\theta$ and $\\mu$ recomputed, to about twice as many digits as $q$ has."
    )
}

/// `place` names the lattice, if there are several.
fn of_class(reduction: &Reduction, place: &str) -> String {
    let index = (reduction.b).map_or(String::new(), |b| format!("$b={}$, ", b + 1));
    let direction = match &reduction.direction {
        Direction::Flat => "Here $N_0=0$".into(),
        Direction::LongDenominator => "Here $|N_0|>N_{\\max}$".into(),
        Direction::LongNumerator => "Here $|S_0|>B$".into(),
        Direction::Fixed {
            ratio: [s, n],
            lambda,
        } => format!(
            "Here (A4) applies, with $S_0/N_0={}/{n}$ and $\\lambda_s\\approx {}$",
            breakable(&s.to_string()),
            decimal(lambda)
        ),
    };
    let [first, second] = reduction.triples.each_ref().map(triple);
    format!(
        "{place} {index}$\\theta\\approx {}$, $\\mu\\approx {}$ and $\\kappa={}$, with the triples\\\\\n${first}$,\\\\\n${second}$\\\\\nand $W={}$. {direction}. So $\\log y\\leq {}$.",
        decimal(&reduction.theta),
        decimal(&reduction.mu),
        decimal(&reduction.kappa),
        decimal(&reduction.w),
        decimal(&reduction.log_bound)
    )
}

/// Every class's reduction if there is `room`, and otherwise the one that decides the bound.
fn of_classes(classes: &[Class], working: &Working, content: &IBig, room: usize) -> Vec<String> {
    let written = |(class, reduction): (&Class, &Reduction)| match classes.len() {
        1 => of_class(reduction, "The reduction has"),
        _ => {
            let (size, basis) = (&class.size * content, basis_tex(class, Style::Full));
            of_class(
                reduction,
                &format!("For $|F|={size}$ and the basis {basis}:"),
            )
        }
    };
    let pairs = || classes.iter().zip(&working.reductions);
    let mut left = room;
    let fitting = |text: String| {
        left = left.checked_sub(text.len())?;
        Some(text)
    };
    if let Some(all) = pairs().map(written).map(fitting).collect() {
        return all;
    }
    let worst = pairs().max_by_key(|(_, reduction)| reduction.log_bound.value());
    let mut paragraphs = vec![written(worst.expect("there is a lattice"))];
    if classes.len() > 1 {
        paragraphs.push(format!(
            "That is the greatest bound of the {} lattices. The others are too long to print, and the GP script for this result repeats each.",
            grouped(classes.len())
        ));
    }
    paragraphs
}

fn of_root(proof: &UnitProof, position: usize, content: &IBig) -> Vec<String> {
    let RootBound {
        digits, working, ..
    } = &proof.bounds[position];
    let working = working.as_ref().expect("there is a lattice");
    let (heading, count) = ("\\emph{The figures", proof.bounds.len());
    let heading = match count {
        1 => format!("{heading}.}}"),
        _ => format!(
            "{heading} for cone {} of {count}, from the left.}}",
            position + 1
        ),
    };
    let mut paragraphs = vec![format!(
        "{heading} $\\Delta={}$, $c={}$ and $V={}$. Also $\\delta\\approx({})$, $\\max|\\delta_l|\\leq {}$ and $\\max|\\lambda_l|\\leq {}$.\nThen (A2) holds with $L={}$ and $B={}$.{}",
        decimal(&working.gap),
        decimal(&working.c),
        decimal(&working.inverse_norm),
        decimals(&working.delta),
        decimal(&working.most_delta),
        decimal(&working.most_lambda),
        decimal(&working.first),
        decimal(&working.most_exponent),
        match proof.rank {
            1 => String::new(),
            _ => format!(" Take $s={}$.", working.s + 1),
        }
    )];
    paragraphs.extend(of_classes(
        &proof.classes,
        working,
        content,
        MOST_CHARACTERS / count,
    ));
    paragraphs.push(format!("Hence $y\\leq 10^{{{digits}}}$ in this cone."));
    paragraphs
}

/// For a proof with a lattice, whose form is F over `content`.
pub fn paragraphs(proof: &UnitProof, content: &IBig) -> Vec<String> {
    let mut paragraphs = vec![
        coordinates(proof, content),
        first_bound(proof),
        reduction(proof.rank),
    ];
    let roots = 0..proof.bounds.len();
    paragraphs.extend(roots.flat_map(|position| of_root(proof, position, content)));
    paragraphs
}
