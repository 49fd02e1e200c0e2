//! Mathematics as TeX that both LaTeX with amsmath and KaTeX accept.

use crate::numbers::integer::quadratic::Pair;
use crate::numbers::interval::decimal::{Decimal, compact_text};
use crate::numbers::polynomial::Polynomial;
use crate::prelude::*;
use crate::theorems::hypergeometric::{Order, gain::Gain, pair::ConstantPair};
use crate::theorems::measure::{Subject, carried::Carried, nth_root::NthRoot, radical::Radical};
use crate::theorems::measure::{claim::Claim, periodic::Surd};

/// How long integers are written: in full for copying, or by their ends and length for the screen.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Style {
    Full,
    Short,
}

/// A number as it appears in an inequality, and the equations that define the symbols in it.
pub struct Named {
    pub symbol: String,
    pub definitions: Vec<String>,
}

/// `3.5e-7` as 3.5·10⁻⁷. Other text is unchanged.
pub fn scientific(text: &str) -> String {
    match text.split_once('e') {
        Some(("1", power)) => format!("10^{{{power}}}"),
        Some((mantissa, power)) => format!("{mantissa}\\cdot 10^{{{power}}}"),
        None => text.into(),
    }
}

pub fn decimal(value: &Decimal) -> String {
    scientific(&value.plain())
}

/// A positive rational, exactly, with trailing zeros gathered into a power of ten.
pub fn rational(value: &RBig) -> String {
    scientific(&compact_text(value))
}

/// 𝒞_{m,n}, which serves one m. The paper's 𝒞ₙ serves every m below n/2 at once.
pub fn constant_c(Order { m, n }: Order) -> String {
    format!("\\mathcal{{C}}_{{{m},{n}}}")
}

/// The equations that give 𝒞_{m,n} and log 𝒟_{m,n} their values.
pub fn constants(order: Order, pair: &ConstantPair) -> [String; 2] {
    subscripted_constants(&format!("{},{}", order.m, order.n), pair)
}

pub fn subscripted_constants(subscript: &str, pair: &ConstantPair) -> [String; 2] {
    [
        format!("\\mathcal{{C}}_{{{subscript}}}={}", rational(&pair.c)),
        format!(
            "\\log\\mathcal{{D}}_{{{subscript}}}={}",
            rational(&pair.log_d)
        ),
    ]
}

/// tan(π·numerator/denominator).
pub fn tangent((numerator, denominator): (i64, usize), power: &str) -> String {
    let sign = if numerator < 0 { "-" } else { "" };
    let multiple = if numerator.abs() == 1 {
        String::new()
    } else {
        numerator.abs().to_string()
    };
    format!("\\tan{power}\\left({sign}\\frac{{{multiple}\\pi}}{{{denominator}}}\\right)")
}

pub fn gain(gain: &Gain) -> String {
    let power = |(p, exponent): &(usize, RBig)| match usize::try_from(exponent.numerator()) {
        Ok(whole) if exponent.is_int() => int(*p).pow(whole).to_string(),
        _ => format!("{p}^{{{exponent}}}"),
    };
    if gain.powers.is_empty() {
        "1".into()
    } else {
        gain.powers
            .iter()
            .map(power)
            .collect::<Vec<_>>()
            .join("\\cdot ")
    }
}

/// |α − p/q| compared with a right-hand side.
pub fn distance(symbol: &str, comparison: &str) -> String {
    format!("\\left|{symbol}-\\frac{{p}}{{q}}\\right| {comparison}")
}

/// The right-hand side of a measure, where there is one. An asymptotic measure has an unnamed
/// constant.
pub fn measure_bound(claim: &Claim) -> Option<String> {
    let c = claim.c.as_ref().map_or("c".into(), decimal);
    Some(format!(
        "> \\frac{{1}}{{{c}\\,|q|^{{{}}}}}",
        decimal(claim.exponent.as_ref()?)
    ))
}

/// The right-hand side of a sharpened inequality.
pub fn sharpened_bound(constant: &str, exponent: &str) -> String {
    format!(
        "> \\frac{{{}}}{{|q|^{{{}}}}}",
        scientific(constant),
        scientific(exponent)
    )
}

impl Style {
    pub fn integer(self, value: &IBig) -> String {
        let digits = crate::numbers::integer::text::digits(value);
        let sign = if value.sgn() < 0 { "-" } else { "" };
        if self == Style::Full || digits.len() <= 20 {
            return format!("{sign}{digits}");
        }
        let length = digits.len();
        format!(
            "{sign}\\underset{{{length}\\text{{ digits}}}}{{{}\\ldots{}}}",
            &digits[..5],
            &digits[length - 5..]
        )
    }

    pub fn fraction(self, p: &IBig, q: &IBig) -> String {
        if q.is_one() {
            self.integer(p)
        } else {
            format!("\\frac{{{}}}{{{}}}", self.integer(p), self.integer(q))
        }
    }

    /// A sum of coefficients times monomials, with zero terms left out.
    pub fn sum(self, terms: impl IntoIterator<Item = (IBig, String)>) -> String {
        let mut text = String::new();
        for (coefficient, monomial) in terms
            .into_iter()
            .filter(|(coefficient, _)| !coefficient.is_zero())
        {
            text += if coefficient.sgn() < 0 {
                "-"
            } else if text.is_empty() {
                ""
            } else {
                "+"
            };
            if !coefficient.magnitude().is_one() || monomial.is_empty() {
                text += &self.integer(&coefficient.magnitude());
            }
            text += &monomial;
        }
        if text.is_empty() { "0".into() } else { text }
    }

    /// A positive surd's numerator with a positive term first, given how its root is written.
    pub fn surd_numerator(self, surd: &Surd, root: String) -> String {
        let mut terms = [
            (surd.whole.clone(), String::new()),
            (surd.multiple.clone(), root),
        ];
        if surd.whole.sgn() < 0 {
            terms.reverse();
        }
        self.sum(terms)
    }

    pub fn polynomial(self, polynomial: &Polynomial) -> String {
        self.polynomial_in(polynomial, "x")
    }

    /// (x + y√t)/2.
    fn half(self, pair: &Pair, t: &IBig) -> String {
        let whole = |pair: Pair| {
            self.sum([
                (pair.x, String::new()),
                (pair.y, format!("\\sqrt{{{}}}", self.integer(t))),
            ])
        };
        let even = pair.x.residue(2) == 0 && pair.y.residue(2) == 0;
        if even {
            whole(pair.divided(&int(2)))
        } else {
            format!("\\frac{{{}}}{{2}}", whole(pair.clone()))
        }
    }

    /// √|t|·tan(π·angle).
    pub fn root(self, t: &IBig, angle: (i64, usize)) -> String {
        match t.magnitude() {
            _ if angle.0 == 0 => "0".into(),
            size if size.is_one() => tangent(angle, ""),
            size => format!("\\sqrt{{{}}}\\,{}", self.integer(&size), tangent(angle, "")),
        }
    }

    pub fn radical(self, Radical { order, a, b, .. }: &Radical) -> String {
        let base = if b.is_one() {
            format!("{{{}}}", self.integer(a))
        } else {
            format!("\\left({}\\right)", self.fraction(a, b))
        };
        format!("{base}^{{{}/{}}}", order.m, order.n)
    }

    /// The equation that gives an n-th root from its base.
    pub fn scaling(
        self,
        NthRoot {
            n,
            a,
            b,
            base,
            scale,
        }: &NthRoot,
    ) -> String {
        let factor = if scale.u == scale.v {
            String::new()
        } else {
            format!("{}\\cdot", self.fraction(&scale.u, &scale.v))
        };
        let shown = if scale.inverted {
            Radical {
                a: base.b.clone(),
                b: base.a.clone(),
                ..base.clone()
            }
        } else {
            base.clone()
        };
        format!(
            "\\sqrt[{n}]{{{}}}={factor}{}",
            self.fraction(a, b),
            self.radical(&shown)
        )
    }

    pub fn subject(self, subject: &Subject, is_member: bool) -> Named {
        self.subject_as(subject, is_member, "\\alpha")
    }

    /// `letter` names a number of Theorem 1, which has no short formula.
    pub fn subject_as(self, subject: &Subject, is_member: bool, letter: &str) -> Named {
        let power = |Order { m, n }| format!("^{{{m}/{n}}}");
        let (symbol, definitions) = match subject {
            Subject::Root(root) => (
                self.root(
                    root.t(),
                    if is_member {
                        root.angle.fraction()
                    } else {
                        root.angle.lemma_2_fraction()
                    },
                ),
                vec![],
            ),
            Subject::Carried(Carried { target, .. }) | Subject::Liouville(target) => {
                return self.target(target);
            }
            Subject::Radical(number) => (self.radical(number), vec![]),
            Subject::NthRoot(number) => (
                format!(
                    "\\sqrt[{}]{{{}}}",
                    number.n,
                    self.fraction(&number.a, &number.b)
                ),
                vec![],
            ),
            Subject::FieldRadical(number) => {
                let [a, b] = [&number.a, &number.b].map(|pair| self.half(pair, &number.t));
                (
                    format!("(a/b){}", power(number.order)),
                    vec![format!("a={a}"), format!("b={b}")],
                )
            }
            Subject::Quadratic(number) => {
                let sign = number.sign.symbol();
                let [eta, beta, gamma] = [&number.eta(), &number.beta, &number.gamma]
                    .map(|pair| self.half(pair, &number.t));
                let alpha = format!(
                    "{letter}=\\frac{{\\beta w{sign}\\sigma(\\beta)}}{{\\gamma w{sign}\\sigma(\\gamma)}}"
                );
                let w = format!("w=(\\eta/\\sigma(\\eta)){}", power(number.order));
                let sigma = format!(
                    "\\sigma(\\sqrt{{{0}}})=-\\sqrt{{{0}}}",
                    self.integer(&number.t)
                );
                (
                    letter.into(),
                    vec![
                        alpha,
                        w,
                        format!("\\eta={eta}"),
                        format!("\\beta={beta}"),
                        format!("\\gamma={gamma}"),
                        sigma,
                    ],
                )
            }
        };
        Named {
            symbol,
            definitions,
        }
    }

    /// What p and q range over, as text with `$…$` around its mathematics.
    pub fn scope(self, subject: &Subject) -> String {
        match subject {
            Subject::FieldRadical(number) => {
                format!(
                    "all algebraic integers $p$ and $q\\neq 0$ of $\\mathbf{{Q}}(\\sqrt{{{}}})$",
                    self.integer(&number.t)
                )
            }
            _ => "all integers $p$ and $q\\neq 0$".into(),
        }
    }
}

pub fn letter_to(letter: &str, power: usize) -> String {
    match power {
        0 => String::new(),
        1 => letter.into(),
        _ => format!("{letter}^{{{power}}}"),
    }
}
