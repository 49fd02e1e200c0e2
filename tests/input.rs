//! Typed input: what is read, what is refused, and that nothing panics.

mod common;

use common::seeded;
use proptest::prelude::*;
use serde_json::{Value, json};
use thue_explorer::*;

#[test]
fn integers_are_read_as_people_paste_them() {
    let spellings = [
        (
            "1189",
            "1,189| 1189\n|1 189|1\u{202f}189|1\u{a0}189|1_189|1'189|1’189|+1189|１１８９|𝟏𝟏𝟖𝟗|1\\,189|1{,}189|$1189$|1189.|1189.0|\u{feff}1189;",
        ),
        (
            "1189",
            "29*41|29×41|29·41|29 \\cdot 41|29(41)|1.189e3|1.189E+3|1.189 E3|1.189×10³|1.189 x 10^3|1.189*^3|11890e-1|2378/2|\\frac{2378}{2}",
        ),
        ("-19", "-19|−19|–19|—19|‐19|－19|- 19|(-19)|-(20-1)|1-20"),
        (
            "1000000",
            "10^6|10**6|10^{6}|10⁶|1e6|1,000,000|1.000.000|10,00,000|1 000\n000|10^(2*3)|1/10⁻⁶|\\left(10^3\\right)^2",
        ),
        ("512", "2^3^2|2^{3^2}"),
        ("-4", "-2^2|−2²"),
        ("721", "6!+1"),
        ("123456789012345", "12345 67890 12345"),
        ("123456789012345678901234", "12345678901234567890\\\n1234"),
    ];
    for (value, texts) in spellings {
        for text in texts.split('|') {
            assert_eq!(
                parse_integer("b", text).map(|integer| integer.to_string()),
                Ok(value.into()),
                "{text}"
            );
        }
    }
    assert_eq!(
        parse_integer("b", &"9".repeat(limits::DIGITS)).unwrap() + 1u8,
        IBig::from(10).pow(limits::DIGITS)
    );
}

#[test]
fn bad_integers_are_refused_with_their_cause() {
    let causes = [
        ("", "Nothing is entered"),
        ("35.5", "not a whole number"),
        ("1.189", "not a whole number"),
        ("1.000", "ambiguous"),
        ("1,189e3", "ambiguous"),
        ("--19", "ambiguous"),
        ("6/2(3)", "ambiguous"),
        ("12 34", "grouped"),
        ("1,18", "grouped"),
        ("0,189", "grouped"),
        ("1,189 000", "grouped"),
        ("0x10", "“x” cannot be read"),
        ("<b>35</b>", "“<” cannot be read"),
        ("(35", "“)” is missing"),
        ("35)", "out of place"),
        ("3=3", "out of place"),
        ("3+", "ends too soon"),
        ("1/0", "divides by zero"),
        ("4^(1/2)", "power must be a whole number"),
        ("9^9^9^9", "limit of 25,000 digits"),
        ("10^25000", "limit of 25,000 digits"),
        ("1e99999999999", "limit of 25,000 digits"),
        ("99999999!", "limit of 25,000 digits"),
        (&"(".repeat(5000), "levels of brackets"),
        (&"+10^24000".repeat(20_000), "too much work"),
        (&"0e50000+".repeat(30_000), "digits in all its numbers"),
        ("1189 (3)", "a label"),
        ("2^3 100", "an exponent and a factor"),
        (&"1".repeat(400_000), "characters"),
    ];
    for (text, cause) in causes {
        let error = parse_integer("b", text).unwrap_err();
        assert!(
            error.field == "b"
                && error.message.contains(cause)
                && error.message.contains("For b, give"),
            "{error}"
        );
    }
}

#[test]
fn text_at_a_limit_is_read_and_text_past_it_is_out_of_reach() {
    let around = |opening: &str, closing: &str, count| {
        format!("{}1{}", opening.repeat(count), closing.repeat(count))
    };
    let written_out = |degree: usize, digits: usize| {
        let terms = (0..=degree).map(|power| format!("{}x^{power}", "9".repeat(digits)));
        terms.collect::<Vec<_>>().join(" + ")
    };
    let number = |text: String| identify(&Number::typed(&text), &Unwatched).map(drop);
    let polynomial = |text: String| parse_polynomial("polynomial", &text).map(drop);
    let defined = |count: usize| {
        let names = &["a", "b", "c", "d", "f"][..count];
        let text = format!(
            "{} = 1; x^2 + y^2 = {}",
            names.join(" = 1; "),
            names.join("*")
        );
        solve_equation(&text, None, None, &Unwatched).map(drop)
    };
    type Reader<'a> = &'a dyn Fn(usize) -> Result<()>;
    let cases: [(usize, Reader); 11] = [
        (limits::NESTING, &|n| number(around("(", ")", n))),
        (limits::NESTING, &|n| number(around("sqrt(", ")", n))),
        (limits::NESTING, &|n| number(around("\\frac{1}{", "}", n))),
        (limits::NESTING, &|n| number(around("1^", "", n))),
        (limits::NESTING, &|n| number(around("√", "", n))),
        (limits::NESTING, &|n| number(around("evalf(", ")", n))),
        (limits::METHODS, &|n| {
            number(format!("(1){}", ".sqrt()".repeat(n)))
        }),
        (limits::DEFINITIONS, &defined),
        (limits::TEXT_LENGTH, &|n| number(" ".repeat(n - 1) + "1")),
        (limits::DEGREE, &|n| polynomial(written_out(n, 600))),
        (limits::POLYNOMIAL_DIGITS / 100, &|n| {
            polynomial(written_out(99, n))
        }),
    ];
    for (index, (limit, read)) in cases.into_iter().enumerate() {
        assert_eq!(read(limit), Ok(()), "{index}");
        assert!(read(limit + 1).unwrap_err().out_of_reach, "{index}");
    }
}

#[test]
fn reals_take_a_decimal_comma_unless_it_could_mark_thousands() {
    for (text, value) in [
        ("4,6", "23/5"),
        ("4.594", "2297/500"),
        ("4,5943", "45943/10000"),
        ("0,594", "297/500"),
        ("1.234,5", "2469/2"),
        ("1,234.5", "2469/2"),
        (".5", "1/2"),
        ("4,9·10⁶", "4900000"),
        ("14/3", "14/3"),
    ] {
        assert_eq!(
            parse_real("exponent", text).unwrap().to_string(),
            value,
            "{text}"
        );
    }
    assert!(
        parse_real("exponent", "4,594")
            .unwrap_err()
            .message
            .contains("ambiguous")
    );
}

#[test]
fn polynomials_are_read_in_any_letter_and_form() {
    let coefficients = |text: &str| {
        parse_polynomial("polynomial", text).map(|found| format!("{:?}", found.coefficients()))
    };
    for text in [
        "x^3-2",
        "x³ − 2",
        "y**3 = 2",
        "θ^{3}-2",
        "𝑥³–2",
        "T^3 == 2",
        "x·x·x - 2",
        "x^3/2 - 1",
        "1/2 x^3 - 1",
        "x^3 - 4 - -2",
        "0.5x^3 - 1",
        "0,5x^3 = 1",
        "(x-1)(x^2+x+1) - 1",
        "\\frac{1}{2}x^3 - 1",
    ] {
        assert_eq!(coefficients(text), Ok("[-2, 0, 0, 1]".into()), "{text}");
    }
    for (text, cause) in [
        ("x + y", "two letters"),
        ("x3 - 2", "no operator"),
        ("x - 6/2(3)", "ambiguous"),
        ("1/x", "not a polynomial"),
        ("x - x + 1", "constant"),
        ("e^2 - 2e+1", "power of ten"),
        ("x^101", "degree"),
        ("(10^9000x+1)^9", "limit"),
    ] {
        assert!(
            coefficients(text).unwrap_err().message.contains(cause),
            "{text}"
        );
    }
}

#[test]
fn each_failed_hypothesis_has_its_own_field_and_message() {
    let quadratic = json!({ "kind": "quadratic", "m": 1, "n": 3, "t": 5, "eta": [2001, -1], "beta": [3, 1], "gamma": [2, 0], "sign": "+" });
    let complex =
        json!({ "kind": "radical", "m": 1, "n": 4, "t": -1, "a": [200, 2], "b": [200, -2] });
    let root = json!({ "kind": "root", "n": 6, "t": -4, "z": 1 });
    let cases = [
        (&quadratic, json!({ "n": 2 }), "n"),
        (&quadratic, json!({ "m": 3 }), "m"),
        (&quadratic, json!({ "m": 2, "n": 4 }), "m"),
        (&quadratic, json!({ "t": 9 }), "t"),
        (&quadratic, json!({ "beta": [3, 2] }), "beta"),
        (&quadratic, json!({ "gamma": [1, 0] }), "gamma"),
        (&quadratic, json!({ "gamma": [0, 0] }), "gamma"),
        (&quadratic, json!({ "beta": [4, 0] }), "beta"),
        (&quadratic, json!({ "eta": [5, 0] }), "eta"),
        (&quadratic, json!({ "eta": [1, -1] }), "eta"),
        (&quadratic, json!({ "eta": [2001, 1] }), "eta"),
        (&quadratic, json!({ "t": -3, "eta": [0, 1] }), "eta"),
        (
            &quadratic,
            json!({ "t": -1, "eta": [4, 22], "beta": [4, 2], "gamma": [2, 4] }),
            "gamma",
        ),
        (&quadratic, json!({ "sign": "±" }), "sign"),
        (&complex, json!({ "t": 2 }), "t"),
        (&complex, json!({ "a": [1, 1] }), "a"),
        (&complex, json!({ "b": [1, 1] }), "b"),
        (&complex, json!({ "b": [0, 0] }), "b"),
        (&complex, json!({ "b": [-200, -2] }), "a"),
        (&complex, json!({ "t": -5, "a": [2, 2], "b": [2, -2] }), "a"),
        (&complex, json!({ "t": null, "a": 80, "b": 81 }), "a"),
        (&root, json!({ "t": 4 }), "t"),
        (&root, json!({ "z": 2 }), "z"),
        (&root, json!({ "z": 0 }), "z"),
    ];
    let mut messages = std::collections::BTreeSet::new();
    for (base, changes, field) in cases {
        let mut number = base.clone();
        number
            .as_object_mut()
            .unwrap()
            .extend(changes.as_object().unwrap().clone());
        let error = call("measure", &json!({ "number": number }), &Unwatched).unwrap_err();
        assert_eq!(error.field, field, "{changes}");
        assert!(messages.insert(error.message), "{changes}");
    }
}

fn scraps() -> impl Strategy<Value = String> {
    let pieces = "0|1|9|12|000|999999|x|e|E|.|,| |\n|_|'|+|-|−|*|**|/|^|!|=|(|)|{|}|[|]|\\|\\frac|\\cdot|²|⁻|×|１|\u{200b}|<|;";
    let piece = proptest::sample::select(pieces.split('|').collect::<Vec<_>>());
    prop_oneof![6 => proptest::collection::vec(piece, 0..12).prop_map(|pieces| pieces.concat()), 1 => ".{0,12}"]
}

/// Arguments for any function: mostly small integers, where the degenerate cases live, and now and
/// then a wrong type.
fn arguments() -> impl Strategy<Value = Value> {
    let odd = || {
        proptest::sample::select(vec![
            json!(null),
            json!(1.5),
            json!("1e30"),
            json!([]),
            json!({}),
            json!(-1),
            json!(true),
            json!(1e300),
        ])
    };
    let small =
        |range: std::ops::Range<i64>| prop_oneof![60 => range.prop_map(Value::from), 1 => odd()];
    let kind = proptest::sample::select(vec![
        "member",
        "root",
        "quadratic",
        "radical",
        "complex",
        "nthRoot",
        "polynomial",
    ]);
    let counts = [
        small(3..10),
        small(1..4),
        small(1..4),
        small(0..30),
        small(1..60),
    ];
    (kind, counts, [small(-12..8), small(-9..30), small(-3..30)], proptest::array::uniform6(-4i64..5), scraps()).prop_map(|(kind, [n, m, k, index, size], [t, a, b], c, text)| {
        let polynomial = if c[0] == 0 { text } else { format!("({}x+{})^2({}x^3+{}x+{})", c[0], c[1], c[2], c[3], c[4]) };
        let mut flat = json!({
            "kind": kind, "n": n, "m": m, "k": k, "a": a, "b": b, "z": a, "polynomial": polynomial, "index": c[5].rem_euclid(3),
            "eta": [c[0] * c[5].pow(4), c[1]], "beta": [2 * c[2], 2 * c[3]], "gamma": [2 * c[4], 2 * c[5]], "sign": if c[1] % 2 == 0 { "+" } else { "-" },
        });
        if kind != "radical" {
            flat["t"] = t.clone();
        }
        let own_keys = match kind {
            "member" => "kind n k b",
            "root" => "kind n t z",
            "quadratic" => "kind m n t eta beta gamma sign",
            "radical" => "kind m n a b",
            "nthRoot" => "kind n a b",
            _ => "kind polynomial index",
        };
        let mut number: Value = own_keys.split(' ').map(|key| (key, flat[key].clone())).collect();
        if kind == "complex" {
            number = json!({ "kind": "radical", "m": m, "n": n, "t": t, "a": [2 * c[2], 2 * c[3]], "b": [2 * c[2], -2 * c[3]] });
        }
        let rest = json!({
            "number": number, "form": if c[0] > 0 { json!({ "kind": "quartic", "t": t }) } else { json!({ "kind": "binomial", "n": n, "a": a, "b": b }) },
            "r": index, "at": index, "upTo": index, "from": index, "to": size, "bound": size, "last": k, "count": size, "ell": k, "d": t,
            "exponent": size, "fromN": n, "toN": n, "maxT": size, "convergents": k, "indices": [index], "certificate": number,
            "maxQ": size, "equation": format!("{a}x^{n} + {b}y^{n} = {t}"), "text": polynomial, "caption": polynomial, "rows": [polynomial],
            "orders": polynomial, "improvements": [polynomial], "nearMisses": [],
        });
        flat.as_object_mut().unwrap().extend(rest.as_object().unwrap().clone());
        flat
    })
}

proptest! {
    #![proptest_config(seeded(20_000))]

    #[test]
    fn any_text_is_read_or_refused_by_name(text in scraps()) {
        let integer = parse_integer("field", &text);
        let errors = [integer.clone().err(), parse_real("field", &text).err(), parse_polynomial("field", &text).err()];
        prop_assert!(errors.into_iter().flatten().all(|error| error.field == "field"));
        if let Ok(value) = integer {
            prop_assert_eq!(parse_integer("field", &value.to_string()), Ok(value));
        }
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn any_arguments_give_a_result_or_name_a_field(given in arguments()) {
        for name in function_names() {
            let mut given = given.clone();
            if name != "convergent" {
                // Beside a number it would be refused before anything else is tried.
                given["index"].take();
            }
            if name == "solveThue" {
                // So would this be, beside a form.
                given["equation"].take();
            }
            if name == "familyCsv" {
                given["b"] = json!([given["b"]]);
            }
            if let Err(error) = call(name, &given, &Unwatched) {
                let named = error.field == "t" || given.to_string().contains(&format!("\"{}\":", error.field));
                prop_assert!(named && !error.message.contains("bits to decide"), "{name}: {error:?}");
            }
        }
    }
}

#[test]
fn the_manual_lists_every_limit() {
    let source = include_str!("../src/limits.rs");
    let manual = include_str!("../docs/limits.md");
    for (name, value) in source
        .lines()
        .filter_map(|line| line.strip_prefix("pub const ")?.split_once(": usize = "))
    {
        let value = value
            .trim_end_matches(';')
            .replace('_', ",")
            .replace(" << 20", " MB");
        assert!(
            manual.contains(&format!("| {value} | `{name}` |")),
            "{name}"
        );
    }
}
