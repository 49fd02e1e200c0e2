//! The proof of a pair of constants, with the figures of one run.

use super::{ONE_M, PRIMES_PAPER, citation, cited, fit};
use crate::interface::export::tex;
use crate::limits::grouped_digits;
use crate::theorems::hypergeometric::{Order, prover::Proof};

fn grouped(count: impl ToString) -> String {
    grouped_digits(&count.to_string()).replace(',', "{,}")
}

/// The words before [`inequality`].
pub fn lead(proof: &Proof) -> String {
    format!(
        "Let $D_{{m,n,r}}$ be the least common denominator of $X_{{m,n,r}}$. Take $N_{{d,m,n,r}}$ to be the largest integer that divides $D_{{m,n,r}}X_{{m,n,r}}(1-\\sqrt d\\,x)$ over $\\mathbf{{Z}}[\\sqrt{{d_0}}]$, where $d_0$ is the squarefree part of $d$. For $m={}$, $n={}$, every integer $d\\neq 0$ and every $r\\geq 0$,",
        proof.order.m, proof.order.n
    )
}

pub fn inequality(proof: &Proof) -> String {
    let right = format!(
        "{}\\left(\\frac{{e^{{{}}}}}{{\\mathcal{{N}}_{{d,n}}}}\\right)^r",
        tex::decimal(&proof.c),
        tex::rational(&proof.pair.log_d)
    );
    format!(
        "\\frac{{\\Gamma(1-m/n)\\,r!}}{{\\Gamma(r+1-m/n)}}\\cdot\\frac{{D_{{m,n,r}}}}{{N_{{d,m,n,r}}}} < {right}"
    )
}

pub fn steps(proof: &Proof, primes: &str) -> Vec<String> {
    let Proof {
        order: Order { m, n },
        worst,
        plan,
        survey,
        cover,
        ..
    } = proof;
    let c = tex::decimal(&proof.c);
    let [stated_c, stated_log_d] = tex::constants(proof.order, &proof.pair);
    let tail = grouped(cover.tail_from);
    let blocks = match cover.blocks {
        0 => "No $r$ lies between that range and the next.".into(),
        count => format!(
            "Up to $r={}$, ${}$ blocks of $r$ each have their need below ${c}$ as well. They read $\\psi$ from the sieve up to $X$, and take that bound beyond it.",
            grouped(cover.tail_from - 1),
            grouped(count)
        ),
    };
    vec![
        format!("The claim is that ${stated_c}$ and ${stated_log_d}$ serve for this $m$. Theorem 1 and Theorem 2 need constants at one $m$ only: {ONE_M}."),
        "The paper takes the largest of three terms: $1$, the $\\Gamma$ factor above, and $n\\Gamma(r+1+m/n)/(m\\Gamma(m/n)\\,r!)$. They are the products over $1\\leq k\\leq r$ of $1$, of $1/(1-x)$ and of $1+x$, for $x=m/(kn)$. So the $\\Gamma$ factor above is the largest.".into(),
        "Call the left side, divided by $(\\mathcal{D}_{m,n}/\\mathcal{N}_{d,n})^r$ and taken at its worst $d$, the need of $r$. Its $\\Gamma$ factor is at most $2\\sqrt{r+1}$, and $\\mathcal{N}_{d,n}^r/N_{d,m,n,r}$ is at most the product of $\\sqrt p\\,(r+1)$ over the primes $p$ of $n$.".into(),
        format!("$\\log D_{{m,n,r}}$ is at most the sum of $\\log p$ over the prime powers $q=p^k$ coprime to ${n}$ with $0<A\\leq (r\\bmod q)<q-A$, where $A$ is the residue of ${m}/{n}$ modulo $q$."),
        format!(
            "A sieve to $X={}$ gives that sum for every $r\\leq {}$. With the exact $\\Gamma$ factor and numerator where they matter, the greatest bound on a need is at $r={}$, $d={}$, and is below ${c}$.",
            grouped(plan.sieve), grouped(survey.last_r), grouped(worst.r), worst.d
        ),
        format!(
            "For larger $r$ the sum is bounded by Chebyshev's $\\psi$ on residue classes modulo ${n}$, at ${}$ points for each class. By {primes}, $\\psi$ on a class is within $\\max(1.745\\sqrt x,\\,x/23200)$ of $x/\\varphi(n)$.",
            grouped(2 * plan.terms + 1)
        ),
        blocks,
        format!("At $r={tail}$ that bound alone gives a need below $1$. Its logarithm divided by $r$ only falls, so the same holds for every larger $r$."),
    ]
}

pub fn passage(proof: &Proof) -> String {
    let notation = format!("The notation is that of {}.", citation());
    let steps = steps(proof, &cited(PRIMES_PAPER)).join("\n");
    fit(&format!(
        "% Status: explicit.\n{notation}\n{}\n\\[\n{}.\n\\]\n\n\\emph{{Proof.}}\n{steps}\n",
        lead(proof),
        inequality(proof)
    ))
}
