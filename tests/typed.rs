//! Typed numbers: every spelling, every refusal, and that nothing panics.

mod common;

use common::seeded;
use proptest::prelude::*;
use thue_explorer::*;

fn identified(text: &str) -> Result<Identity> {
    identify(&Number::typed(text), &Unwatched)
}

/// Each line is a minimal polynomial, the value to four digits, and spellings.
const SPELLINGS: &str = r#"
x^{3}-2 ¦ 1.2599 ¦ 2^(1/3) ¦ 2**(1/3) ¦ ∛2 ¦ ³√2 ¦ 2¹ᐟ³ ¦ 2^⅓ ¦ CBRT(2) ¦ \sqrt[3]{2} ¦ \sqrt[3]2 ¦ sqrt[3]{2} ¦ $2^{\frac13}$ ¦ 4^(1/6) ¦ 2/cbrt(4)
x^{3}-2 ¦ 1.2599 ¦ The cube root of 2. ¦ the real cube root of 2 ¦ 3rd root of 2 ¦ root(2,3) ¦ root[3](2) ¦ Root(2, 3) ¦ surd(2,3) ¦ Surd[2, 3] ¦ CubeRoot[2]
x^{3}-2 ¦ 1.2599 ¦ sqrtn(2,3) ¦ 2**Rational(1,3) ¦ 2**(S(1)/3) ¦ Power[2, 1/3] ¦ AA(2).nth_root(3) ¦ sympy.cbrt(2) ¦ real_root(2, 3) ¦ Mod(x, x^3 - 2)
x^{3}-2 ¦ 1.2599 ¦ ? 2^(1/3) ¦ gp > a = 2^(1/3); ¦ %12 = x^3 - 2 ¦ sage: 2^(1/3) ¦ >>> cbrt(2) ¦ In[3]:= 2^(1/3) ¦ Out[3]= 2^(1/3) ¦ > alpha := 2^(1/3):
x^{3}-2 ¦ 1.2599 ¦ f(x) = x^3 - 2 ¦ f[x_] := x^3 - 2 ¦ f := t -> t^3 - 2; ¦ R.<t> = QQ[]; t^3 - 2 ¦ P<x> := PolynomialRing(Rationals()); f := x^3 - 2;
x^{3}-2 ¦ 1.2599 ¦ theta^3 = 2 ¦ \alpha^3_1 = 2 ¦ minimal polynomial of 2^(1/3) ¦ x^3-2=0 (1.1) ¦ \theta^3-2=0 ¦ X^3 - 2 ¦ x_1^3 - 2 ¦ x = 2^(1/3) ¦ the real root of x³ − 2 ¦ Root[-2 + #1^3 & , 1, 0] ¦ `x^3-2` ¦ Eq(x**3, 2) ¦ a1 = 2^(1/3)
x^{3}-7x+7 ¦ 1.3568 ¦ Root[7 - 7 # + #^3 &, 2] ¦ CRootOf(x**3 - 7*x + 7, 1) ¦ CRootOf(x**3-7*x+7,-2) ¦ rootof(x**3 - 7*x + 7, x, 1) ¦ polrootsreal(x^3-7*x+7)[2]
x^{3}-7x+7 ¦ 1.3568 ¦ RootOf(_Z^3-7*_Z+7, index = 1) ¦ RootOf(_Z^3-7*_Z+7, 1.36) ¦ RootOf(_Z^3-7*_Z+7, 1 .. 1.5) ¦ RootOf(_Z^3-7*_Z+7, index=real[2])
x^{3}-7x+7 ¦ 1.3568 ¦ (x^3-7*x+7).roots(AA)[1][0] ¦ AA.polynomial_root(x^3 - 7*x + 7, RIF(1, 1.5))
x^{3}-7x+7 ¦ 1.6920 ¦ X^3 - 7x + 7 ¦ x^3 = 7x - 7 ¦ RootOf(_Z^3-7*_Z+7, index = 2)
x^{4}-2 ¦ -1.1892 ¦ RootOf(_Z^4-2, index = 3) ¦ -∜2 ¦ -sqrt(sqrt(2)) ¦ -√√2
x^{3}+x^{2}-2x-1 ¦ 1.2469 ¦ 2cos(2pi/7) ¦ 2 cos 2π/7 ¦ 2\cos\frac{2\pi}{7} ¦ 2 Cos[(2 Pi)/7] ¦ 2*COS(2*PI/7) ¦ 2 Cos[2/7 \[Pi]] ¦ 2 sin(3𝜋/14) ¦ 2/sec(2pi/7)
8x^{3}-6x+1 ¦ 1.7364 ¦ sin 10° ¦ \sin 10^\circ ¦ Sin[10 Degree] ¦ cos(80 deg) ¦ \operatorname{sin}\bigl(\tfrac{\pi}{18}\bigr)
x^{2}-6x+1 ¦ 1.7157 ¦ tan^2(pi/8) ¦ tan²(π/8) ¦ tan(pi/8)^2 ¦ 3 - 2√2 ¦ 3-2sqrt2 ¦ (1+sqrt(2))^-2 ¦ |2√2 - 3|
x^{2}-x-1 ¦ 1.6180 ¦ 1/2 (1 + Sqrt[5]) ¦ GoldenRatio ¦ \frac{1+\sqrt5}2 ¦ 0.5 + 5^0.5/2 ¦ (2+sqrt(5))^(1/3) ¦ 1 + 1/Root[x^2-x-1, 2]
x-1 ¦ 1.0000 ¦ cbrt(2+sqrt(5)) + cbrt(2-sqrt(5)) ¦ sin(pi/7)^2 + cos(pi/7)^2 ¦ 1 + sqrt(2)+sqrt(3) - sqrt(5+2sqrt(6)) ¦ tan(pi/5)*cot(pi/5)
x^{3}-2 ¦ 1.2599 ¦ minpoly(2^(1/3)) ¦ MinimalPolynomial[2^(1/3), x] ¦ minimal_polynomial(cbrt(2), x) ¦ (2^(1/3)).minpoly('t') ¦ Poly(x**3 - 2, x, domain='ZZ') ¦ julia> 2^(1//3)
x^{3}-2 ¦ 1.2599 ¦ x^3 = 2 \qquad (3) ¦ x^3 = 2. (3) ¦ (1) x^3 - 2 ¦ 2^(1/3) \tag{4} ¦ ∛1̅+̅1̅ ¦ 2.nth_root(3) ¦ 2.^(1./3) ¦ RootOf(x^3 - 2, 0) ¦ 2¹/³ ¦ 𝐱^3 - 2
x^{3}-16 ¦ 2.5198 ¦ 2 2^(1/3) ¦ 2*(x^3-2).roots(AA)[0][0] ¦ 2^(1/3) 8^(1/3) ¦ 2 (x^3-2).roots(ring=AA, multiplicities=False)[0]
8x^{3}-4x^{2}-4x+1 ¦ 9.0096 ¦ cospi(1/7) ¦ cospi(1//7) ¦ cospi/7 ¦ sinpi(5/14) ¦ cosd(180/7) ¦ cos(%pi/7)
x^{3}-2 ¦ 1.2599 ¦ {\displaystyle x^{3}=2} ¦ {\displaystyle {\sqrt[{3}]{2}}.} ¦ [x == 2^(1/3)] ¦ (%o1) [x = 2^(1/3)] ¦ Out[1]= {{x -> 2^(1/3)}} ¦ solve x^3 - 2 = 0 ¦ >> 2.^(1./3) ¦ 2^{{{1}\over{3}}} ¦ ζ^3 = 2 ¦ ω^3 - 2 ¦ χ = λ^3 - 2 ¦ x^3~=~2 ¦ x^3 = 2 ... (1) ¦ 2¹⁄³ ¦ p(α) = α^3 - 2
x^{3}-3x+1 ¦ 1.5320 ¦ 2\cos\left(\frac13\cos^{-1}\left(-\frac12\right)\right) ¦ 2 cos(1/3 cos^(-1)(-1/2)) ¦ 2cos2π/9
x^{2}-x-1 ¦ 1.6180 ¦ {1+\sqrt5 \over 2} ¦ {\displaystyle \varphi ={\frac {1+{\sqrt {5}}}{2}}} ¦ 1 // 2 + (5 // 4) ^ (1 // 2)
x^{3}-2 ¦ 1.2599 ¦ contfrac(2^(1/3),,20) ¦ RealDigits[2^(1/3),10,50] ¦ evalf[50](2^(1/3)) ¦ print(N(2^(1/3), 20)); ¦ (2^(1/3)).n(digits=50) ¦ 2^(1/3) // FullSimplify // N ¦ convert(2^(1/3), confrac) ¦ sympy.N(2**Rational(1,3), 30) ¦ N[4^(1/3)*4^(1/3)/2,50] ¦ print(x^3-2)
x^{3}-2 ¦ 1.2599 ¦ FindRoot[x^3==2,{x,9}] ¦ NSolve[x^3==2,x,Reals] ¦ solve(x^3-2,x) ¦ x^3=2, x \in \mathbb R ¦ x1^3-2 ¦ ζ^3 - 2 ¦ \omega_1^3-2 ¦ \root 3 \of {2} ¦ {\it RootOf} \left( {{\it \_Z}}^{3}-2 \right) ¦ \text{Root}\left[\text{$\#$1}^3-2\&,1\right]
x^{3}-2 ¦ 1.2599 ¦ 2^(1/3) \\ root of x^3-2 ¦ 2^(1/3) /* c */ ¦ 2^(1/3) (* c³ *) ¦ 2^(1/3) // the root ¦ 2^(1/3) % the root ¦ 2^(1/3) # 1.26 ¦ \frac{1}{2}16^{1/3} ¦ 2\,4^{-{{1}\over{3}}}
x^{3}-7x+7 ¦ 1.3568 ¦ solve(x=1,1.5,x^3-7*x+7) ¦ fsolve(x^3-7*x+7,x=1..1.5) ¦ find_root(x^3-7*x+7,x,1,1.5) ¦ nsolve(x**3-7*x+7,1.36) ¦ \operatorname{CRootOf}{\left(x^{3}-7x+7,1\right)}
x^{3}-7x+7 ¦ 1.6920 ¦ fsolve(x^3-7*x+7) ¦ #^3 - 7 # + 7
x^{3}+3x^{2}+2x-1 ¦ 3.2471 ¦ n(n+1)(n+2)-1
x^{2}-x-1 ¦ 1.6180 ¦ φ^2 - φ - 1 ¦ ω^2 - ω - 1 ¦ φ = 1 + 1/φ ¦ x^-1 + x^-2 = 1 ¦ \frac1x + \frac{1}{x+1} = 1 ¦ (x^2-x-1)(x^2-7)^2/(x^2-7) = 0 ¦ (x^2-x-1)/(1/(x-5)) = 0
x^{2}-x-1 ¦ 1.6180 ¦ 1//2 + (5//4)^(1//2) # golden ratio ¦ x^2 = 1 + 1 x in R ¦ x1² = x1 + 1
x^{2}-23 ¦ 4.7958 ¦ \sqrt{23} ¦ sqrt23 ¦ \sqrt\mathrm{23}
x^{2}-19 ¦ 4.3588 ¦ \sqrt19 ¦ sqrt19
x^{2}-1729 ¦ 4.1581 ¦ \sqrt{1\,729} ¦ 1\,729^{1/2}
3x-32 ¦ 1.0666 ¦ 2^5/3
x^{30}-6 ¦ 1.0615 ¦ 2^(1/30) * 3^(1/30)
"#;

#[test]
fn every_spelling_names_its_number() {
    let mut faults = Vec::new();
    for line in SPELLINGS.trim().lines() {
        let [polynomial, digits, texts @ ..] = &line.split(" ¦ ").collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        for text in texts {
            let found = identified(text).map(|found| (found.polynomial, found.value.lo));
            if !found
                .as_ref()
                .is_ok_and(|(own, value)| own == polynomial && value.starts_with(digits))
            {
                faults.push(format!("{text}: {found:?}"));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn what_is_not_one_real_algebraic_number_is_refused_with_the_reason() {
    let causes = [
        ("pi", "transcendental"),
        ("sqrt(2)*pi", "transcendental"),
        ("e + 1", "transcendental"),
        ("exp(1)", "transcendental"),
        ("2^sqrt(2)", "must be rational"),
        ("log(2)", "Logarithms"),
        ("arctan(1/2)", "transcendental"),
        ("arcsec(2)", "only acos, asin and atan"),
        ("tan^-1(2)", "transcendental"),
        ("cos^-1(pi/7)", "inverse function"),
        ("sec^-1(2)", "inverse function"),
        (r"\zeta_7 + \zeta_7^6", "a root of unity"),
        ("ω + ω^2", "a root of unity"),
        ("φ^2 + φ - 1", "the golden ratio"),
        ("α^2 + α", "has no value"),
        (r"\beta = \alpha^2 - 2", "two letters"),
        ("b = a^2 - 2", "two letters"),
        ("(1+5^1/2)/2", "2^(1/3)"),
        ("x^3 - x - 1 — (3)", "a label"),
        ("x^3 ~= 2", "not equal"),
        (r"-2\frac{1}{2}", "mixed number"),
        (">> 2^(1/3)^2", "as MATLAB has it"),
        ("β := α^2 - 2", "two letters"),
        ("{{y -> 1 - 2 x}}", "two letters"),
        ("2**-1/3", "2^(1/3)"),
        ("5^2⁄3", "2^(1/3)"),
        ("√1⁄2", "sqrt(3/2)"),
        ("4 cos2 π/7", "write cos^2"),
        ("sqrt3(8)", "cube root or a product"),
        ("√5 − 1\n—\n2", "the bar of a fraction"),
        ("root(z^3 - 3*z + 1, z, 1)", "different orders"),
        ("[x == -sqrt(2), x == sqrt(2)]", "more than one formula"),
        (r"1 \over 2", "within braces"),
        (r"2{\tfrac {1}{2}}", "mixed number"),
        ("2 Re[E^(2 Pi I/9)]", "“Re” is not known"),
        ("2cosh(acosh(2)/3)", "give its polynomial"),
        ("1 + I", "not real"),
        ("sqrt(1 - sqrt(2))", "not real"),
        ("(-8)^(1/3)", "write surd(-8, 3)"),
        ("root(-8, 3)", "write surd(-8, 3)"),
        ("tan(1)", "tan(pi/7)"),
        ("cot(pi)", "pole"),
        ("1/(sqrt(2)+sqrt(3)-sqrt(5+2sqrt(6)))", "divides by zero"),
        ("1/2√2", "ambiguous"),
        ("2²√2", "root's order"),
        ("sqrt[3](2)", "cube root or a product"),
        ("cube root of 2 + 1", "how much"),
        ("cos pi/7/2", "where the angle ends"),
        ("1.2599...", "digits do not fix"),
        ("1.259921049894873?", "digits do not fix"),
        ("√2\n127", "second line"),
        ("phi + 1", "the golden ratio"),
        ("foo", "has no value"),
        ("gamma(1/3) + 1", "function that is not known"),
        ("zeta(3)", "function that is not known"),
        ("erf(1) + 1", "not known"),
        (r"\cos 2\pi\frac{1}{7}", "where the angle ends"),
        ("cos pi*(2/7)", "where the angle ends"),
        (r"\cos{2\pi}/7", "where the angle ends"),
        ("sqrt(8,3)", "a decimal or two arguments"),
        ("sqrt(8, 3)", "may change the question"),
        ("root of 2", "its square root"),
        ("sqrt[3] (2)", "cube root or a product"),
        ("0.(3)", "repeating decimal"),
        ("0.1(6)", "repeating decimal"),
        ("0.3̅", "repeating decimal"),
        (r"2\frac{1}{2}", "mixed number"),
        ("x3 = 1 + √2", "write x^3"),
        ("x^3 = 2 (3)", "a label"),
        ("7 200^(1/3)", "write 7*200"),
        (r"2\,101^{{{1}\over{3}}}", "write 2*101"),
        (r"2\,101\,\sqrt{3}", "write 2101"),
        ("√2 101", "write 2*101"),
        (
            r"\sqrt23",
            r"write \sqrt{23}. For the second, write \sqrt{2}*3",
        ),
        (r"\sqrt[3]23", "as TeX sets it"),
        (r"\frac123", r"\frac{1}{2}*3"),
        (r"\cos^23\pi/7", "as TeX sets it"),
        (r"\left(2\,101\right)^{{{1}\over{3}}}", "write 2*101"),
        ("ζ_7^3 - 2", "a root of unity"),
        ("N(2) + 1", "around the whole"),
        ("1 + evalf(2)", "around the whole"),
        ("contfrac(2^(1/3))[2]", "around the whole"),
        ("contfrac(2^(1/3), [1, 2])", "may change the question"),
        ("convert(1.26, rational)", "may change the question"),
        ("contfrac(x^3 - 2)", "has a letter"),
        ("100 // isqrt(50)", "rounds down"),
        ("2^(1/3) // Floor", "rounds down"),
        ("2^(1/3) /* open", "has no “*/”"),
        ("Solve[x^3 == 2, x, Integers]", "may change the question"),
        ("FindRoot[x^3 - 7x + 7, {x, 0}]", "does not single out"),
        ("x^2 = 2, x < 0", "does not choose a root"),
        ("(x^2-1)/(x-1) = 2", "no real root"),
        ("1/x = 0", "no real root"),
        ("1/x(x+1) = 2", "write 1/(2*x)"),
        ("Root[1/# - # + 1 &, 1]", "are numbered"),
        ("1+-sqrt(2)", "either sign"),
        ("sqrt(7//2)", "rounds down"),
        ("sqrt(Integer(7/2))", "may round"),
        ("2**(1//3)", "rounds down"),
        ("2ax^2 - 2", "two letters"),
        ("smallest root of x^3-7x+7", "do not choose a root"),
        ("[1,2]", "out of place"),
        ("2ⁿ - 8", "cannot be read"),
        ("cosx = 1/2", "in brackets"),
        ("erf(x) = x - 1", "“erf” is not known"),
        ("2*sqrt(2).minpoly()", "whole number"),
        ("Poly(x**3 - 2, x, modulus=7)", "may change the question"),
        (
            "R.<x> = PolynomialRing(GF(7)); x^3 - 2",
            "may change the question",
        ),
        ("(x^3-2).roots(AA)[0][1]", "only as"),
        (
            "RootOf(x^3-5*x+1, 0)",
            "SymPy's index or Maple's approximation",
        ),
        ("RootOf(x^3-5*x+1, 0.0)", "does not single out"),
        (&"0e50000+".repeat(30_000), "digits in all its numbers"),
        ("x3 - 2", "no operator"),
        ("x3 = 2", "write x^3"),
        ("x3 = 7x - 7", "no operator"),
        ("sqrt(x) = x - 1", "rational coefficients"),
        ("cos(x) = 1/2", "rational coefficients"),
        ("x^2 - sqrt(2)", "rational coefficients"),
        ("x^2 + y", "two letters"),
        ("x^2 + 1", "no real root"),
        ("Root[x^3 - 2, 2]", "not real"),
        ("Root[x^3 - 2, 0]", "numbered from 1 to 3"),
        ("RootOf(_Z^4-2, index = 2)", "not real"),
        ("RootOf(_Z^2-2, -2 .. 2)", "does not single out"),
        ("RootOf(_Z^3-2, -0.6)", "does not single out"),
        ("Root[(x-1)^2 (x-2), 2]", "repeated roots"),
        ("2^(1/201)", "limit of 200"),
        ("2^(1/10^30)", "limit of 400"),
        ("cos(pi/1009)", "limit"),
        ("2^(1/23) + 3^(1/19)", "limit of 400"),
        ("x^201 - 2", "limit of 200"),
        ("(1+sqrt(2))^(10^9)", "limit"),
        (&"sqrt(2)+".repeat(9000), "ends too soon"),
        (&("sqrt(2)+".repeat(9000) + "1"), "too much work"),
        (&"sqrt".repeat(9000), "levels"),
    ];
    for (text, cause) in causes {
        let error = identified(text).expect_err(text);
        assert!(
            error.field == "text" && error.message.contains(cause),
            "{text}: {error:?}"
        );
    }
}

#[test]
fn an_index_counts_distinct_real_roots() {
    let at = |text: &str, index| {
        identify(
            &Number::Typed {
                text: text.into(),
                index: Some(index),
            },
            &Unwatched,
        )
    };
    let polynomials =
        [0, 1, 2].map(|index| at("(x^2-2)^2 (3x-1) (x^2+1)", index).unwrap().polynomial);
    assert_eq!(polynomials, ["x^{2}-2", "3x-1", "x^{2}-2"]);
    assert_eq!(
        [at("x^2-2", 2), at("sqrt(2)", 1)].map(|refused| refused.unwrap_err().field),
        ["index", "index"]
    );
}

#[test]
fn the_reading_shows_what_binds_to_what() {
    for (text, reading) in [
        ("1+2^2/3", r"$1+\frac{{2}^{2}}{3}$"),
        ("-(1-√2)·3", r"$-\left(1-\sqrt{2}\right)\cdot 3$"),
        ("2*-sqrt(2)", r"$2 \left(-\sqrt{2}\right)$"),
        ("1-(2-sqrt(3))", r"$1-\left(2-\sqrt{3}\right)$"),
        (
            "? a = √2 \\quad (1.1)",
            r"$\sqrt{2}$, passing over the prompt, the name that it is given and the label (1.1)",
        ),
        (
            "print(ζ^3 - 2) # real",
            r"the only real root of $x^{3}-2$, passing over the call of print, the comment and the customary meaning of $\zeta$",
        ),
        ("3∛2", r"$3\cdot \sqrt[{3}]{2}$"),
        (
            "x^3-3x+1",
            "the largest of the 3 real roots of $x^{3}-3x+1$",
        ),
        (
            "Mod(x+1, x^3-2)",
            r"$\rho_{1}+1$, where $\rho_{1}$ is the only real root of $x^{3}-2$",
        ),
    ] {
        assert_eq!(identified(text).unwrap().reading.unwrap(), reading);
    }
}

fn scraps() -> impl Strategy<Value = String> {
    let pieces = r"0¦1¦2¦3¦7¦x¦y¦_Z¦#1¦&¦.¦..¦,¦ ¦+¦-¦*¦/¦^¦!¦=¦<¦≤¦|¦(¦(¦)¦)¦{¦}¦[¦]¦\¦\frac¦\sqrt¦sqrt¦√¦∛¦³¦pi¦°¦cos¦tan¦abs¦root¦RootOf(¦Mod(¦index=¦cube root of ¦th root of¦.nth_root¦;¦:=¦é¦x^3¦y^3¦x^2y¦(1/3)¦\text{¦.roots(AA)[¦thue(¦minpoly¦ (1)¦\tag{¦±¦//¦sage:¦̅¦\left¦_1¦I¦i¦im¦e^¦exp(¦acos(¦atan¦\over¦->¦⁄¦^-1¦(-1)^¦N(¦solve(x=¦FindRoot[¦print(¦# ¦/*¦*/¦\,¦101¦x1¦/x¦∈¦ℤ¦&&¦\root¦\of¦{\it ¦ζ";
    let piece = proptest::sample::select(pieces.split('¦').collect::<Vec<_>>());
    prop_oneof![9 => proptest::collection::vec(piece, 0..10).prop_map(|pieces| pieces.concat()), 1 => ".{0,12}"]
}

proptest! {
    #![proptest_config(seeded(40_000))]

    #[test]
    fn any_text_is_read_or_refused_by_name(text in scraps()) {
        prop_assert!(identified(&text).err().is_none_or(|error| error.field == "text"));
        prop_assert!(solve_equation(&text, Some(5), None, &Unwatched).err().is_none_or(|error| error.field == "equation"));
        prop_assert!(call("isEquation", &serde_json::json!({ "text": text }), &Unwatched).is_ok(), "{}", text);
    }
}
