//! A verdict names what the checker proved, however the file spells it.

use serde_json::{Value, json};
use thue_explorer::{CheckedClaim, Unwatched, Verdict, call, check_certificate, parse_real};

fn samples() -> Vec<Value> {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/samples")).unwrap();
    let files = folder.map(|entry| std::fs::read(entry.unwrap().path()).unwrap());
    let values = files.map(|file| serde_json::from_slice::<Value>(&file).unwrap());
    let found: Vec<Value> = values.filter(|value| value["format"].is_string()).collect();
    assert!(found.len() >= 9);
    found
}

fn check(certificate: &Value) -> Verdict {
    check_certificate(certificate.to_string().as_bytes(), &Unwatched).unwrap()
}

fn called(name: &str, argument: Value) -> Value {
    serde_json::from_str(&call(name, &argument, &Unwatched).unwrap()).unwrap()
}

fn sharpened(number: Value, exponent: &str) -> Value {
    called("sharpen", json!({ "number": number, "exponent": exponent }))
}

fn typed(text: &str) -> Value {
    json!({ "kind": "typed", "text": text })
}

/// The pointers to a value and to all that is inside it.
fn pointers(value: &Value, pointer: String) -> Vec<String> {
    let inner: Vec<(String, &Value)> = match value {
        Value::Object(entries) => entries.iter().map(|(k, v)| (k.clone(), v)).collect(),
        Value::Array(items) => (0..).map(|i: u32| i.to_string()).zip(items).collect(),
        _ => Vec::new(),
    };
    let below = inner
        .into_iter()
        .flat_map(|(key, inner)| pointers(inner, format!("{pointer}/{key}")));
    below.chain([pointer.clone()]).collect()
}

/// Ways in which another program, or a forger, might write the same value.
fn respellings(value: &Value) -> Vec<Value> {
    let text = match value {
        Value::String(text) => text.clone(),
        Value::Array(_) | Value::Object(_) => {
            return vec![json!([value]), json!(value.to_string())];
        }
        other => other.to_string(),
    };
    let (sign, size) = text.split_at(usize::from(text.starts_with('-')));
    let (whole, decimals) = size.split_once('.').unwrap_or((size, ""));
    let (places, zeros) = (decimals.len(), "0".repeat(decimals.len()));
    let texts = [
        text.clone(),
        format!(" {text}\n"),
        format!("\u{a0}{text}\u{2003}"),
        format!("+{text}"),
        format!("{text}."),
        format!("{text}_"),
        format!("{sign}00{size}"),
        format!("{sign}{whole}.{decimals}000"),
        format!("{sign}{whole}{decimals}/1{zeros}"),
        format!("{sign}{whole}{decimals}E-{places}"),
        format!("{sign}.{whole}{decimals}e+{}", whole.len()),
        format!(".{sign}{whole}{decimals}e{}", whole.len() + sign.len()),
        text.replace('-', "−"),
        text.to_uppercase(),
    ];
    let numbers = [text.clone(), format!("{text}.0"), format!("{text}e0")];
    let numbers = numbers
        .iter()
        .filter_map(|text| serde_json::from_str(text).ok());
    let texts = texts.into_iter().map(Value::from);
    texts.chain(numbers).chain([json!([value])]).collect()
}

/// What a claim means to the rest of the product, which has a parser of its own.
fn meaning(claim: &CheckedClaim) -> Value {
    let real = |text: &str| match text {
        "" => String::new(),
        _ => parse_real("value", text).unwrap().to_string(),
    };
    let constants = ["C", "logD"].map(|key| real(claim.constants[key].as_str().unwrap()));
    let identity = called("identify", json!({ "number": claim.number }));
    let inequality = [&claim.exponent, &claim.constant, &claim.ceiling].map(|text| real(text));
    json!([
        identity["minimalPolynomial"],
        identity["value"]["lo"].as_str().unwrap()[..20],
        inequality,
        constants,
        claim.constants["status"],
        claim.caution,
    ])
}

#[test]
fn under_any_respelling_a_valid_verdict_means_the_same() {
    for sample in samples() {
        let original = check(&sample).claim.unwrap();
        let expected = meaning(&original);
        let mut accepted = 0;
        for pointer in pointers(&sample, String::new()) {
            let mut spellings = respellings(sample.pointer(&pointer).unwrap());
            spellings.dedup();
            for spelling in spellings {
                let mut certificate = sample.clone();
                *certificate.pointer_mut(&pointer).unwrap() = spelling.clone();
                let Some(claim) = check(&certificate).claim else {
                    continue;
                };
                accepted += 1;
                if json!(claim) == json!(original) {
                    continue;
                }
                // Only a rational has more than one form in a verdict.
                let rationals = ["between", "exponent", "constant", "ceiling"];
                assert!(
                    rationals.iter().any(|key| pointer.contains(key)),
                    "{pointer}"
                );
                assert_eq!(meaning(&claim), expected, "{pointer} as {spelling}");
            }
        }
        assert!(accepted > 50);
    }
}

#[test]
fn a_coefficient_written_as_a_double_is_not_taken_for_zero() {
    let mut certificate = sharpened(typed("x^3 - x - 2"), "5")["certificate"].take();
    certificate["number"]["polynomial"] = json!(["-2", -1.0, "0", "1"]);
    let claim = check(&certificate).claim.unwrap();
    assert_eq!(claim.statement.definitions[0], "\\alpha^{3}-\\alpha-2=0");
    assert_eq!(meaning(&claim)[0], json!(["-2", "-1", "0", "1"]));

    certificate["constant"] = json!("1000");
    let claimed = check(&certificate).claimed.unwrap();
    assert_eq!(claimed.number, claim.number);
    assert_eq!(claimed.statement.definitions, claim.statement.definitions);
}

#[test]
fn a_verdict_repeats_an_ordinary_certificate() {
    for sample in samples() {
        let mut claim = json!(check(&sample).claim.unwrap());
        if let Some(number) = claim["number"].as_object_mut()
            && number.remove("text").is_some()
        {
            number["kind"] = "algebraic".into();
        }
        for key in ["number", "constants", "exponent", "constant", "ceiling"] {
            assert_eq!(claim[key], sample[key]);
        }
    }
}

#[test]
fn the_number_that_a_verdict_names_has_the_quotients_that_were_checked() {
    for sample in samples() {
        let claim = check(&sample).claim.unwrap();
        let argument = json!({ "number": claim.number, "upTo": claim.quotients - 1 });
        let checked: Vec<&str> = sample["quotients"].as_str().unwrap().split(' ').collect();
        assert_eq!(
            called("continuedFraction", argument)["quotients"],
            json!(checked)
        );
    }
}

#[test]
fn the_checker_states_what_the_prover_stated() {
    let quadratic = |m: u32, sign: &str| {
        json!({
            "kind": "quadratic", "m": m, "n": 3, "t": 5, "sign": sign,
            "eta": [2001, -1], "beta": [3, 1], "gamma": [2, 0],
        })
    };
    let radical = |m: u32, n: u32, a: u32, b: u32| json!({ "kind": "radical", "m": m, "n": n, "a": a, "b": b });
    let numbers = [
        json!({ "kind": "root", "n": 7, "t": -39, "z": 3 }),
        json!({ "kind": "root", "n": 7, "t": -39, "z": -3 }),
        quadratic(1, "+"),
        quadratic(2, "-"),
        radical(2, 3, 128, 125),
        radical(3, 4, 81, 80),
        json!({ "kind": "nthRoot", "n": 4, "a": 5 }),
        json!({ "kind": "nthRoot", "n": 3, "a": 1, "b": 2 }),
        json!({ "kind": "nthRoot", "n": 6, "a": 4 }),
    ];
    for number in numbers {
        for exponent in ["3.5", "20/3", "7"] {
            let proved = sharpened(number.clone(), exponent);
            let claim = json!(check(&proved["certificate"]).claim.unwrap());
            let definitions = &proved["measure"]["statement"]["definitions"];
            assert_eq!(claim["statement"]["inequality"], proved["inequality"]);
            assert_eq!(&claim["statement"]["definitions"], definitions);
            assert_eq!(claim["caution"], proved["caution"], "{number}");
        }
    }
}

#[test]
fn a_reducible_polynomial_names_one_root_with_its_own_degree() {
    let mut certificate = sharpened(typed("sqrt(2)"), "4.5")["certificate"].take();
    // (x² − 2)(x − 3), and (x² − 2)(x + 1)².
    for polynomial in [json!([6, -2, -3, 1]), json!([-2, -4, -1, 2, 1])] {
        certificate["number"]["polynomial"] = polynomial;
        let quotients = format!("1{}", " 2".repeat(99));
        certificate["quotients"] = quotients.into();
        let claim = check(&certificate).claim.unwrap();
        assert_eq!(meaning(&claim)[0], json!(["-2", "0", "1"]));
        assert!(claim.caution.unwrap().ends_with("the exponent 2."));
    }
    certificate["number"]["between"] = json!(["-2", "2"]);
    assert!(check(&certificate).reason.unwrap().contains("too wide"));
}

#[test]
fn a_whole_result_is_checked_by_the_certificate_that_it_holds() {
    let mut result = sharpened(typed("2^(1/3)"), "3.5");
    result["exponent"] = "2".into();
    assert_eq!(check(&result).claim.unwrap().exponent, "3.5");
    result["certificate"]["constant"] = "1000".into();
    assert!(!check(&result).valid);
}

#[test]
fn what_is_no_certificate_is_refused_with_its_cause() {
    let result = sharpened(json!({ "kind": "nthRoot", "n": 3, "a": 2 }), "3.5");
    let text = result["certificate"].to_string();
    let export = |key: &str| result[key].as_str().unwrap().to_owned();
    for (file, cause) in [
        (
            text.replace("radical", "Radical"),
            "“kind” of “base” is “Radical”",
        ),
        (text.replace("nthRoot", "nthroot"), "write “nthRoot”"),
        (text.replace("nthRoot", "cube"), "“kind” of “number”"),
        (text.replace("radical", "root"), "may have: radical."),
        (text.replace('"', "”"), "curly quotation marks"),
        (text.replace('"', "'"), "straight double"),
        (text.replace(':', ":\u{a0}"), "non-breaking"),
        (text.replace(' ', "\n"), "A line is broken"),
        (text.repeat(2), "one certificate alone"),
        (format!("[{text}]"), "it is a list"),
        (json!(text).to_string(), "encoded twice"),
        (result["measure"].to_string(), "Only sharpening"),
        (export("gp"), "a PARI/GP script"),
        (export("latex"), "it is LaTeX"),
    ] {
        let verdict = check_certificate(file.as_bytes(), &Unwatched).unwrap();
        let reason = verdict.reason.unwrap();
        assert!(reason.contains(cause), "{cause}: {reason}");
    }
}
