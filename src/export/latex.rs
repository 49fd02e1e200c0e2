//! Passages for a paper. They need amsmath alone, and each says what it rests on in its own text.
//!
//! Proof steps are sentences with `$…$` around their mathematics, so that the page can show the same ones.

use super::claim::{Claim, PAPER, Status};
use super::tex::{self, Style};
use crate::arith::decimal::{Decimal, exact_text};
use crate::arith::{matrix::Convergents, prelude::*};
use crate::hypergeometric::constants::Basis;
use crate::inequality::{Form, Solved, reach::QUARTIC_ANGLES};
use crate::measure::{Subject, sharpen::Sharpened};

fn citation() -> String {
    PAPER.replace('“', "``").replace('”', "''").replace("P. M. ", "P.~M.~")
}

/// "Theorem 1 with …", for use inside a sentence.
pub fn grounds(claim: &Claim, source: &str) -> String {
    let n = claim.subject.order().n;
    let values = |c: &RBig, log_d: &RBig| {
        format!(
            "$\\mathcal{{C}}_{{{n}}}={}$ and $\\log\\mathcal{{D}}_{{{n}}}={}$",
            tex::rational(c),
            tex::rational(log_d)
        )
    };
    let constants = match &claim.basis {
        Basis::Explicit(given) => format!("{} from its Lemma 3", values(&given.c, &given.log_d)),
        Basis::Assumed(given) => format!("the assumed constants {}", values(&given.c, &given.log_d)),
        Basis::Asymptotic(_) => format!("Chudnovsky's limit for $\\mathcal{{D}}_{{{n}}}$"),
    };
    format!("Theorem {} of {source}, with {constants}", claim.theorem())
}

/// The words that lead into an inequality.
pub fn lead(claim: &Claim, scope: &str) -> String {
    match (claim.status(), claim.refuted_at) {
        (Status::Asymptotic, _) => format!("There is an effectively computable $c>0$ such that, for {scope},"),
        (Status::Assumed, Some(r)) => format!(
            "The assumed constants fail at $r={r}$, so this is not proved. If they were valid then, for {scope},"
        ),
        (Status::Assumed, None) => format!("If the assumed constants are valid then, for {scope},"),
        _ => format!("For {scope},"),
    }
}

fn inequality(claim: &Claim, scope: &str, bound: &str) -> String {
    let named = Style::Full.subject(&claim.subject, claim.is_member);
    let definitions: Vec<String> = named.definitions.iter().map(|definition| format!("${definition}$")).collect();
    let (stop, rest) = match definitions.is_empty() {
        true => ('.', String::new()),
        false => (',', format!("where {}, and powers take their principal values.\n", definitions.join(", "))),
    };
    format!("{}\n\\[\n{}{stop}\n\\]\n{rest}", lead(claim, scope), tex::distance(&named.symbol, bound))
}

/// The clause that says how the theorem was applied, where the number itself does not show it.
fn application(claim: &Claim, style: Style) -> String {
    match &claim.subject {
        Subject::Root(root) => format!(
            ", applied to $n={}$, $t={}$ and $z={}$ as in its Lemma 2",
            root.angle.n,
            style.integer(root.t()),
            style.integer(&root.z)
        ),
        Subject::NthRoot(number) => format!(", carried over through ${}$", style.scaling(number)),
        _ => String::new(),
    }
}

pub fn measure(claim: &Claim) -> String {
    let grounds = format!("{}{}", grounds(claim, &citation()), application(claim, Style::Full));
    let body = match tex::measure_bound(claim) {
        Some(bound) => {
            format!("{}This follows from {grounds}.", inequality(claim, &Style::Full.scope(&claim.subject), &bound))
        }
        None => {
            let named = Style::Full.subject(&claim.subject, claim.is_member);
            let definitions: String = named.definitions.iter().map(|definition| format!(", ${definition}$")).collect();
            format!(
                "For ${}${definitions}, no irrationality measure follows from {grounds}, since $E\\leq 1$.",
                named.symbol
            )
        }
    };
    format!("% {}\n{body}\n", claim.status_line())
}

/// An upper bound with `places` decimals, as TeX.
fn above(value: &Interval, places: usize) -> String {
    Decimal::above(&value.max(&value.bits().small(0)), places).map(|bound| tex::decimal(&bound)).unwrap_or_default()
}

/// The exponent κ + 1 and the constant c to enough places for a reader to follow a proof.
fn fine_measure(claim: &Claim, ln_c: &Interval) -> String {
    let kappa = claim.bound.kappa.as_ref().map(|kappa| above(kappa, 10)).unwrap_or_default();
    format!("$\\kappa<{kappa}$ and $c<10^{{{}}}$", above(&(ln_c / ln_c.bits().ln_ten()), 4))
}

pub struct SharpeningProof<'a> {
    pub claim: &'a Claim,
    pub exponent: &'a RBig,
    pub result: &'a Sharpened,
    pub attained: &'a Convergents,
    /// The index and value of the largest quotient after a₀.
    pub largest: (usize, &'a IBig),
}

impl SharpeningProof<'_> {
    pub fn bound(&self) -> String {
        tex::sharpened_bound(&self.result.bounds.0.plain(), &exact_text(self.exponent))
    }

    pub fn steps(&self, style: Style, source: &str) -> Vec<String> {
        let SharpeningProof { claim, result, attained, largest: (index, largest), .. } = self;
        let (lambda, last, (floor, ceiling)) = (tex::rational(self.exponent), result.last, &result.bounds);
        let (floor, ceiling, symbol) =
            (tex::decimal(floor), tex::decimal(ceiling), style.subject(&claim.subject, claim.is_member).symbol);
        let named = if symbol == "\\alpha" { String::new() } else { format!("$\\alpha={symbol}$ and ") };
        let measure = claim.bound.ln_c.as_ref().map(|ln_c| fine_measure(claim, ln_c)).unwrap_or_default();
        let others = match result.evaluated {
            1 => "one of them, which is".into(),
            count => format!("{count} of them, which are"),
        };
        vec![
            format!(
                "Put {named}$\\lambda={lambda}$. By {}{}, $|\\alpha-p/q|>1/(c\\,|q|^{{\\kappa+1}})$ with {measure}.",
                grounds(claim, source),
                application(claim, style)
            ),
            format!(
                "So $q^\\lambda|\\alpha-p/q|>{floor}$ for $q\\geq Q_0=({floor}\\,c)^{{1/(\\lambda-\\kappa-1)}}$, and $Q_0<10^{{{}}}$.",
                above(&result.log10_reach, 2)
            ),
            format!(
                "The partial quotients $a_0,\\ldots,a_{{{last}}}$ of $\\alpha$ are those of every point of an interval that holds it, and $q_{{{last}}}>Q_0$. The largest after $a_0$ is $a_{{{index}}}={}$.",
                style.integer(largest)
            ),
            format!(
                "Convergents are best approximations, so for $q<Q_0$ the least value of $q^\\lambda|\\alpha-p/q|$ is taken at one. The bound $|\\alpha-p_k/q_k|>1/((a_{{k+1}}+2)\\,q_k^2)$ disposes of all but {others} evaluated directly."
            ),
            format!(
                "The least value is taken at $p/q={}/{}$ and lies between ${floor}$ and ${ceiling}$. So the inequality holds, and fails with ${ceiling}$ in its numerator.",
                style.integer(&attained.p),
                style.integer(&attained.q)
            ),
        ]
    }

    pub fn passage(&self) -> String {
        let statement = inequality(self.claim, "all integers $p$ and $q\\neq 0$", &self.bound());
        format!(
            "% {}\n{statement}\n\\emph{{Proof.}}\n{}\n",
            self.claim.status_line(),
            self.steps(Style::Full, &citation()).join("\n")
        )
    }
}

pub struct ThueProof<'a> {
    pub form: &'a Form,
    pub bound: &'a IBig,
    /// Lists only the solutions with F equal to this.
    pub equals: Option<&'a IBig>,
    pub solved: &'a Solved,
    /// `None` for a form with no real root.
    pub claim: Option<&'a Claim>,
}

/// The inequality, or the equation that filters it.
pub fn thue_problem(form: &Form, bound: &IBig, equals: Option<&IBig>, style: Style) -> String {
    match equals {
        Some(value) => format!("{}={}", style.form(form), style.integer(value)),
        None => format!("0<\\lvert {}\\rvert\\leq {}", style.form(form), style.integer(bound)),
    }
}

impl ThueProof<'_> {
    pub fn status_line(&self) -> String {
        self.claim.map_or(
            "Status: explicit. The form has no real root, so a direct search is complete.".into(),
            Claim::status_line,
        )
    }

    pub fn steps(&self, style: Style, source: &str) -> Vec<String> {
        let (n, limit, searched) = (self.form.degree(), style.integer(self.bound), self.solved.searched_to);
        let mut steps = vec![format!(
            "Put $F={}$ and $M={limit}$. For each $y$ with $0\\leq y\\leq {searched}$, the $x$ with $|F(x,y)|\\leq M$ are found directly by integer roots.",
            style.form(self.form)
        )];
        let (Some(claim), Some(measures)) = (self.claim, &self.solved.measures) else {
            steps.push(format!(
                "The two terms of $F$ have the same sign, so for $y>{searched}$ the second alone exceeds $M$."
            ));
            return steps;
        };
        let slope = Decimal::around(&self.solved.slope, 6).map(|(below, _)| tex::decimal(&below)).unwrap_or_default();
        let constant = if let Form::Quartic { .. } = self.form {
            "|t|^{3/2}".into()
        } else {
            format!("|a|^{{1/{n}}}|b|^{{{}/{n}}}", n - 1)
        };
        let letters = if let Form::Quartic { .. } = self.form {
            "x^4+6tx^2y^2+t^2y^4".into()
        } else {
            format!("ax^{{{n}}}-by^{{{n}}}")
        };
        steps.push(format!("Writing $F={letters}$, put $K={constant}\\geq {slope}$. For $y>{searched}$ a solution has $\\bigl|\\alpha-|x|/y\\bigr|\\leq M/(Ky^{{{n}}})<1/(2y^2)$, where $\\pm\\alpha$ is a real root of $F(x,1)$. So $|x|/y$ in lowest terms is a convergent of $\\alpha$."));
        steps.push(format!("The measure comes from {}{}.", grounds(claim, source), application(claim, style)));
        for ((root, tail), angle) in measures.roots.iter().zip(&self.solved.tails).zip(QUARTIC_ANGLES) {
            let symbol = if let Form::Quartic { t } = self.form {
                style.root(t, angle.fraction())
            } else {
                style.subject(&claim.subject, false).symbol
            };
            let hits: Vec<String> = tail
                .hits
                .iter()
                .map(|(p, q)| format!("${}/{}$", style.integer(&p.magnitude()), style.integer(q)))
                .collect();
            let outcome = if hits.is_empty() {
                "none gives a further solution".into()
            } else {
                format!("further solutions come only from {}", hits.join(", "))
            };
            steps.push(format!(
                "For $\\alpha={symbol}$ it gives $|\\alpha-p/q|>1/(c\\,|q|^{{\\kappa+1}})$ with {}, so $y<(cM/K)^{{1/({}-\\kappa)}}<10^{{{}}}$. The first {} convergents cover that range, and {outcome}.",
                fine_measure(claim, &root.ln_c), n - 1, above(&tail.log10_bound, 2), tail.convergents,
            ));
        }
        steps
    }

    /// The words before the list of solutions.
    pub fn lead(&self, count: usize, style: Style) -> String {
        let assumed = self.claim.is_some_and(|claim| claim.status() == Status::Assumed);
        let (start, problem) = (
            if assumed { "If the assumed constants are valid, " } else { "" },
            thue_problem(self.form, self.bound, self.equals, style),
        );
        let has = match count {
            0 => "no solution".into(),
            1 => "exactly one solution".into(),
            _ => format!("exactly {count} solutions"),
        };
        let up_to_sign = count > 0 && (self.equals.is_none() || self.form.degree().is_multiple_of(2));
        format!(
            "{start}${problem}$ has {has} in integers{}.",
            if up_to_sign { ", up to changing the signs of both $x$ and $y$" } else { "" }
        )
    }

    pub fn passage(&self, listed: &[[IBig; 2]]) -> String {
        let pairs: Vec<String> = listed.iter().map(|[x, y]| format!("$({x},{y})$")).collect();
        let list =
            if pairs.is_empty() { String::new() } else { format!("As pairs $(x,y)$:\n{}.\n", pairs.join(",\n")) };
        let (lead, steps) = (self.lead(listed.len(), Style::Full), self.steps(Style::Full, &citation()).join("\n"));
        format!("% {}\n{lead}\n{list}\n\\emph{{Proof.}}\n{steps}\n", self.status_line())
    }
}

/// One line of a table of search results.
pub fn search_row(claim: &Claim, degree: usize) -> String {
    let Subject::Root(root) = &claim.subject else { return String::new() };
    let kappa = claim.bound.kappa.as_ref().map(|kappa| above(kappa, 5)).unwrap_or_default();
    let symbol = Style::Full.subject(&claim.subject, false).symbol;
    format!(
        "${}$ & ${}$ & ${}$ & ${symbol}$ & ${degree}$ & ${kappa}$ & {} \\\\",
        root.angle.n,
        root.t(),
        root.z,
        claim.status().name()
    )
}

/// The first quotients of a number, after any `preamble` that defines its name.
pub fn continued_fraction(name: &str, preamble: &str, quotients: &[IBig], complete: bool) -> String {
    const SHOWN: usize = 20;
    let rest: Vec<String> = quotients[1..].iter().take(SHOWN).map(IBig::to_string).collect();
    let dots = (!complete || quotients.len() > SHOWN + 1).then_some("\\ldots".into());
    let rest = rest.into_iter().chain(dots).collect::<Vec<_>>().join(", ");
    format!("{preamble}\\[\n{name}=[{}{}{rest}].\n\\]\n", quotients[0], if rest.is_empty() { "" } else { "; " })
}
