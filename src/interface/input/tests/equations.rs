//! Typed equations: spellings, what is passed over, and refusals.

use crate::interface::input::{is_equation, parse_equation};
use crate::theorems::thue::Problem;

/// Each line is an equation, and other spellings of it. ↵ is a line break.
const SPELLINGS: &str = r"
x^3-2y^3=6 ¦ x^3-2y^3=6 (1.1) ¦ x³ − 2y³ = 6. (3) ¦ x^3-2y^3=6 \qquad (4) ¦ x^3-2y^3 = 6 [12] ¦ x^3-2y^3=6 \tag{1} ¦ x^3-2y^3=6 (2.3a) ¦ x^3-2y^3=6↵(5)
x^3-2y^3=6 ¦ (1) x^3-2y^3=6 ¦ (2)   x^3-2y^3=6 ¦ 3) x^3-2y^3=6 ¦ (b) x^3-2y^3=6 ¦ (2): x^3-2y^3=6 ¦ \begin{align}\label{a} x^3-2y^3 &= 6, \\ \end{align}
x^3-2y^3=6 ¦ х^3-2у^3=6 ¦ 𝐱^3-2𝑦^3=6 ¦ ｘ^3-2ｙ^3=6 ¦ X^3 - 2y^3 + x - x = 6 ¦ x^3+-2*y^3=6 ¦ x.x.x - 2.y^3 = (2)(3) ¦ F(x,y) = x^3-2y^3 = 6
x^3-2y^3=6 ¦ Solve x^3-2y^3=6 in integers. ¦ x^3-2y^3=6, \quad x,y \in \mathbb{Z} ¦ Find all integer solutions to x^3-2y^3=6 ¦ x^3-2y^3=6 for x, y in Z ¦ var('x y'); x^3-2*y^3 == 6 ¦ d = 2; x^3 - dy^3 = 6
x^3-2y^3=6 ¦ thue(thueinit(x^3-2,1),6) ¦ thue(y^3-2, 6) ¦ thue(x**3 - 2*y**3, 6, x, y) ¦ ? P = x^3-2; tnf = thueinit(P);↵? thue(tnf, 6) ¦ thue(x^3-2*y^3=6, [x,y])
x^3-2y^3=6 ¦ Solutions(Thue(z^3 - 2), 6); ¦ R<t> := PolynomialRing(Integers());↵f := t^3-2;↵T := Thue(f);↵Solutions(T, 6); ¦ isolve(x^3-2*y^3=6)
x^3-2y^3=6 ¦ Reduce[x^3 - 2 y^3 == 6, {x, y}, Integers] ¦ Solve[x^3 - 2 y^3 == 6, Integers] ¦ diophantine(x**3 - 2*y**3 - 6) ¦ eq = Eq(x**3 - 2*y**3, 6)
x^3-2y^3=6 ¦ {\displaystyle x^{3}-2y^{3}=6} ¦ {\displaystyle x^{3}-2y^{3}=6,\qquad (1)} ¦ {\displaystyle x^3-2y^3=6.} (2) ¦ {\displaystyle (1.1)\qquad x^3-2y^3=6} ¦ [x^3-2*y^3 == 6] ¦ x^3-2y^3=6 ... (3) ¦ >> x.^3 - 2.*y.^3 == 6 ¦ {x^3 \over 2} - y^3 = 3
x^3-2y^3=6 ¦ x^3-2y^3=6 \quad (x, y \in \mathbb{Z}) ¦ x^3-2y^3=6, where x and y are integers. ¦ x^3-2y^3=6 integer solutions ¦ solve x^3-2y^3=6 for x, y ¦ Solve the Thue equation x^3-2y^3=6 ¦ Find all integers x, y such that x^3-2y^3=6
x^3-2y^3=6 ¦ NumberTheory:-ThueSolve(x^3-2*y^3=6) ¦ Solve[x^3-2y^3==6, {x,y} ∈ Integers]
x^3-2y^3=6 ¦ x^3-2y^3=6 \quad (x,y\in\mathbb Z) ¦ x^3-2y^3=6, x \in {\bf Z}, y \in {\bf Z} ¦ x^3-2y^3=6, (x,y) ∈ ℤ² ¦ x^3-2y^3=6, (x,y) ∈ ℤ×ℤ ¦ x^3-2y^3=6 in rational integers ¦ solve in integers x^3-2y^3=6 ¦ var('x y', domain='integer'); x^3-2*y^3==6
x^3-2y^3=6 ¦ Reduce[x^3-2y^3==6 && Element[{x,y},Integers], {x,y}] ¦ Solve[{x^3-2y^3==6, Element[x|y,Integers]},{x,y}] ¦ Solve[x^3-2y^3==6 && x ∈ Integers && y ∈ Integers, {x,y}]
x^3-2y^3=6 ¦ print(thue(x^3-2,6)) \\ all solutions ¦ print Solutions(Thue(x^3-2),6); // 1 ¦ x^3-2y^3=6 # x³ ¦ $x^3-2y^3=6$ %main ¦ x^3-2y^3==6 (* Thue *) ¦ t=thueinit(x^3-2); \\ first↵thue(t,6) \\ [[2, 1]] ¦ x^3-2y^3=6 (**)
x^3-2y^3=6 ¦ x^3-2y^3=6 \quad\text{in } x,y\in\mathbb{Z} ¦ x^3-2y^3=6 in x, y ∈ Z ¦ x^3-2y^3=6 % Nagell (1925)
x^3-2y^3=6 ¦ (x/y)^3 - 2 = 6/y^3 ¦ 1 - 2y^3x^-3 = 6x^-3
x^3-2y^3=6 ¦ X^3 - 2y^3 + x - x = 6, x,y in Z
x^3-2y^3=1729 ¦ x^3-2\,y^3=1\,729 ¦ x^3-2y^3=1 729
x^3+y^3=4104 ¦ x^3+y^3=4\,104 ¦ x^3+y^3=4\,104\ \text{in integers} ¦ x^3+y^3=2^3\,3^3\,19
|x^23-2y^23|=1 ¦ x^23-2y^23=\pm1
x^13-2y^13=2000 ¦ $x^13-2\,y^13=2\,000$
x_1^3-2x_2^3=6 ¦ x1^3 - 2*x2^3 = 6 ¦ x1*x1*x1 - 2x2x2x2 = 6 ¦ Reduce[x1^3-2 x2^3==6,{x1,x2},Integers]
|x^4+y^4|<=100 ¦ x^4+y^4<=100 ¦ 101 > x^4+y^4 ¦ -x^4-y^4 >= -100 ¦ x^4 <= 100 - y^4 ¦ 0 < x^4+y^4 <= 100 ¦ -7 <= x^4/2+y^4/2 <= 50
11<=|-x^2-y^2|<=20 ¦ -20 <= -x^2-y^2 < -10
x^3-2xy^2=100 ¦ thue(x^3-2*x,100) ¦ x^3-2xy^2 = 2^2 5^2 ¦ x^3-2xy^2 = 40\frac{5}{2}
|x^3-2y^3|=1 ¦ x^3 = 2y^3 ± 1 ¦ x^3-2y^3 = +-1 ¦ x^3-2y^3 = \pm 1 \quad (2) ¦ x^3 = 2y^3 +/- 1
x_1^3-2x_2^3=1 ¦ x^3_1 - 2x^3_2 = 1 ¦ x^{3}_{1} - 2x^{3}_2 = 1 ¦ x³₁ - 2x³₂ = 1
x^3-2y^3=1 ¦ (3-1)\quad x^3-2y^3=1 ¦ x^3-2y^3-1=0 (2) ¦ (0.5)x^3 - y^3 = 1/2 ¦ Solve[{x^3-2y^3==1},{x,y},Integers] ¦ isolve({x^3-2*y^3=1})
x^3-2y^3=0 ¦ |x^3-2y^3| = 0
x-2y=1 ¦ x = 2y + 1 ¦ thue(x-2, 1)
x*y=6 ¦ xy = 6
θ^3-2φ^3=1 ¦ \vartheta^3-2ϕ^3=1 ¦ \Theta^3 - 2Φ^3 = 1 ¦ 𝜽^3 - 2phi^3 = 1
";

/// Each line is part of a message, and texts that are refused with it.
const SLIPS: &str = r"
a label or an index ¦ (2) x^3-2y^3=1 ¦ 3. x^3-2y^3=1 ¦ x^3-2y^3=2 (3) ¦ x^3-2y^3=1(2) ¦ (2)x^3-2y^3=1 ¦ (2) -x^3+2y^3=1 ¦ x^3-2y^3 (2) = 1 ¦ x^3-2y^3=6 (2-3) ¦ x^3-2y^3=2³(2) ¦ 3. 2x^3-y^3=1 ¦ Solve the Thue equation (1.1) x^3-2y^3=1 ¦ Solve equation 2. x^3-2y^3=1 ¦ 1. (2) x^3-2y^3=1 ¦ {(2) x^3-2y^3=1}
a label or a factor ¦ 1.1   x^3-2y^3=1 ¦ x^3-2y^3=1   (3·2) ¦ x^3-2y^3=1 (3·2) ¦ x^3-2y^3=1 \qquad {(4)}
a label or ¦ (1-2) x^3-2y^3=6 ¦ x^3-2y^3=1 — (4) ¦ x^3-2y^3=5 —(3) ¦ x^3 = 2y^3 + 1—(1) ¦ {x^3-2y^3=5 -(3)} ¦ x^3-2y^3=1 — (2), where x and y are integers ¦ x^3-2y^3=1 - (2) in integers
punctuation or a minus ¦ Solve the Thue equation — x^3-2y^3=1 ¦ Solve:- x^3-2y^3=1
The slash after an exponent ¦ |x^3-2y^3| <= 1000^1/3
more than one formula ¦ {x^3-2y^3=1, x=1}
mixed number ¦ x^3-2y^3 = 2{1\over 2} ¦ x^3 - 2\frac{1}{2}y^3 = 1
a footnote ¦ x^3-2y^3=6.²
a mark in a list ¦ - $x^3 - 2y^3 = 6$
some journals ¦ x^3 - 3x^2y -↵- 2y^3 = 1
no operator ¦ x^3-2y^3=6   127 ¦ x3+x2y-2y3=1 ¦ x^3-2y^3=2x3^2
write 2109. For the second, write 2*109 ¦ x^3-2\,y^3=2\,109 ¦ x^3-2\,109\,y^3=1 ¦ x^3-2y^3=2\,109^2 ¦ x^3 - 2 y^3 == 2 109
write 2*10007 ¦ x^3+y^3=2\,10007
write ^{23}. For the second, write ^{2}*3 ¦ $x^3-2y^3=2^23^2$
not definite ¦ x^4-2y^4<=100 ¦ x^3+y^3<=100 ¦ x^2y^2<=4 ¦ 999999x^2-2000xy+y^2<=5 ¦ 1<=x^2-3y^2<=5
out of place ¦ x^3-2y^3=2\\times 3 ¦ x^3-2y^3=7\\2 ¦ $x^3 - 2y^3 = 6$! ¦ x^3-2y^3={1,100} ¦ 2.3. x^3-2y^3=1
either sign ¦ x^3 = 2y^3 +- 1 ¦ x^3 +- 2y^3 = 1
one sign at a time ¦ x^3 ± 2y^3 = 1 ¦ x^3 = ±2y^3 + 1 ¦ x^3-2y^3 = ±6 + 1 ¦ x^3-2y^3 = 2 ± 1
a list ¦ x^3-2y^3=1,2 ¦ x^3-2y^3=1,10,100
a whole number ¦ x^3+y^3=1.729
not equal ¦ x^3-2y^3 != 1
second line ¦ x^3-2y^3=1↵y^3 ¦ x^3-2y^3=6↵127
a Greek letter or a product ¦ n^3 + nu^2 = 2
cannot name an unknown ¦ ж^3-2y^3=1 ¦ Θ^3 - 2θΘ^2 = 1
“FindInstance” is not known ¦ FindInstance[x^3-2y^3==1,{x,y},Integers]
may change the question ¦ thue(x^3-2, 6, [1]) ¦ thue(x^3-2*y^3=6, [x,y], 3) ¦ Solutions(Thue(x^3-2), 6 : Exact := false) ¦ Solve[x^3-2y^3==6, x, Integers] ¦ R.<x,y> = PolynomialRing(GF(7)); x^3-2*y^3 == 1
does not ask for integer ¦ Solve[x^3-2y^3==6, {x,y}] ¦ solve(x^3-2*y^3==6, x, y)
a form in two ¦ thue(x^3-2*y^3+1, 6)
never used ¦ m = 5; x^3-2y^3=1
no right side ¦ thueinit(x^3-2)
not homogeneous ¦ x^3 - 2y^4 = 1
";

const OUT_OF_REACH: &str = r"
Mordell's equation ¦ y^2 = x^3 + 17 ¦ x^3 - y^2 = 2
EllipticCurve([0, -1, 1, -10, -20]) ¦ y^2 + y = x^3 - x^2 - 10x - 20 ¦ x^3 - x^2 - 10x - 20 = y^2 + y
an elliptic curve ¦ x^3 - 2y^2 = 1 ¦ EllipticCurve([0,17]).integral_points()
hyperelliptic ¦ y^2 = x^5 - x + 1
all but finitely many ¦ x^4+y^4>=100 ¦ -x^4-y^4<=100
may gain solutions ¦ (x/y)^3-2=1/y^3 ¦ (y/x)^3-2=1/x^3 ¦ 1-2(y/x)^3=-2/x^3 ¦ x/y=2 ¦ (x^3-2y^3-1)/(x-y)=0
other than ℤ ¦ x^3-2y^3=1 in N ¦ x^3-2y^3=1 for x, y in N ¦ x^3-2y^3=1 (x,y\in\mathbb Q) ¦ x^3-2y^3=1 in positive integers ¦ x^3-2y^3=1 over the rationals ¦ x^3-2y^3=1 for x, y positive ¦ Reduce[x^3-2y^3==1 && Element[{x,y},Rationals],{x,y}]
Thue–Mahler ¦ x^3-2y^3 = \pm 2^{z_1}3^{z_2} ¦ x^3-2y^3 = 2^a 3^b, \gcd(x,y)=1 ¦ x^3-2y^3=p_1^{z_1}\cdots p_s^{z_s} ¦ x^3-2y^3 = 2^a*3^b ¦ 5^n = x^3 + xy^2 + y^3
exponential ¦ x^2 + 7 = 2^n ¦ x^n - 2y^n = 1
conic ¦ x^2 - 2y^2 + x = 3
third unknown ¦ x^3 + y^3 = z^3 ¦ x^3 - 2y^3 = m
congruence ¦ x^3-2y^3 = 1 (mod 7) ¦ x^3-2y^3 \equiv 1 \pmod 7 ¦ Solve[x^3-2y^3==1, {x,y}, Modulus -> 7]
“Reals” ¦ Reduce[x^3-2y^3==1, {x,y}, Reals]
second condition ¦ x^3-2y^3=1, x>0 ¦ Reduce[x^3-2y^3==1 && x>0, {x,y}, Integers] ¦ x^3-2y^3=1 and y > 0 ¦ x^3-2y^3=1, x,y\in\mathbb Z^+ ¦ x^3-2y^3=1, x ∈ ℤ ¦ x^3-2y^3=1 \\ where x>0 ¦ Solve[x^3-2y^3==1 && Element[x,Integers],{x,y}]
";

/// The first entry of each line with each of the others.
fn pairs(table: &str) -> impl Iterator<Item = (&str, String)> {
    table.trim().lines().flat_map(|line| {
        let (first, others) = line.split_once(" ¦ ").unwrap();
        others
            .split(" ¦ ")
            .map(move |text| (first, text.replace('↵', "\n")))
    })
}

#[test]
fn every_spelling_names_its_equation() {
    let read = |text: &str| parse_equation(text).map(|typed| format!("{:?}", typed.problem));
    let is_wrong = |(plain, text): &(&str, String)| {
        read(text) != Ok(read(plain).unwrap()) || !is_equation(text)
    };
    let faults: Vec<_> = pairs(SPELLINGS)
        .filter(is_wrong)
        .map(|(_, text)| (read(&text), text))
        .collect();
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn a_refusal_names_its_cause_on_the_page_for_equations() {
    let mut faults = Vec::new();
    for (table, is_sound) in [(SLIPS, false), (OUT_OF_REACH, true)] {
        for (cause, text) in pairs(table) {
            let error = parse_equation(&text).err();
            let is_right = error.as_ref().is_some_and(|error| {
                error.message.contains(cause)
                    && error.out_of_reach == is_sound
                    && error.message.contains("For the equation, give") != is_sound
            });
            if !is_right || !is_equation(&text) {
                faults.push((text, error));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn the_unknowns_are_in_alphabetical_order() {
    let Problem { form, unknowns, .. } = parse_equation("x^3 - 2w^3 = 3").unwrap().problem;
    assert_eq!(
        format!("{unknowns:?} {:?}", form.f.coefficients()),
        r#"["w", "x"] [1, 0, 0, -2]"#
    );
}

#[test]
fn what_is_passed_over_is_named_in_words_of_our_own() {
    let passed_over = |text| parse_equation(text).unwrap().passed_over;
    assert!(passed_over("x^3-2y^3=1").is_empty());
    assert_eq!(
        passed_over("sage: x^3-2y^3=1 (1.1)"),
        ["the prompt", "the label (1.1)"]
    );
    assert_eq!(
        passed_over(r"x^3-2y^3=1. \tag{$\input a$}"),
        ["the tag", "the closing punctuation"]
    );
    assert_eq!(
        passed_over(r"print(x^3-2y^3=1) \\ this $input$"),
        ["the call of print", "the comment"]
    );
    assert_eq!(
        passed_over("x^4+y^4<=100"),
        ["the points where the form is 0, such as (0, 0)"]
    );
    assert!(passed_over("0<x^4+y^4<=100").is_empty());
}

#[test]
fn the_factors_of_the_constant_side_are_kept() {
    for (text, factors) in [
        ("x^3-2y^3 = 101*(10^3+9)^2", "[101, 1009]"),
        ("x^3-2y^3 + 7*1*(-11) = 0", "[7, 11]"),
        ("thue(x^3-2, -3^5*7)", "[3, 7]"),
        ("x^3-2y^3 = 2*3 + 1", "[]"),
        ("x^3-2*5*y^3 = 77", "[]"),
    ] {
        assert_eq!(
            format!("{:?}", parse_equation(text).unwrap().factors),
            factors,
            "{text}"
        );
    }
}
