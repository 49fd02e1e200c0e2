//! Refusing a key that a function does not read but a related function does. Whoever gives such a
//! key means it to change the answer, so ignoring it would answer another question.

use super::keys_read;
use crate::interface::argument::{Object, camel_case, is_one};
use crate::{Error, Result};
use serde_json::Value;

enum Functions {
    /// All that take this key, by the table of calls.
    Taking(&'static str),
    Named(&'static str),
}
use Functions::{Named, Taking};

struct Unheeded {
    functions: Functions,
    key: &'static str,
    /// Whether a value asks for what the function does anyway.
    is_harmless: fn(&Value) -> bool,
    remedy: &'static str,
}

const UNHEEDED: &[Unheeded] = &[
    Unheeded {
        functions: Taking("number"),
        key: "index",
        is_harmless: |_| false,
        remedy: "Put it inside number.",
    },
    Unheeded {
        functions: Taking("constants"),
        key: "C",
        is_harmless: |_| false,
        remedy: "Put it inside constants.",
    },
    Unheeded {
        functions: Taking("constants"),
        key: "logD",
        // A `Measure` has the real logD, and may be spread into an argument.
        is_harmless: Value::is_object,
        remedy: "Put it inside constants.",
    },
    Unheeded {
        functions: Named("provedConstants"),
        key: "constants",
        is_harmless: |value| *value == "proved",
        remedy: "Give logD beside m and n.",
    },
    Unheeded {
        functions: Named("bestMeasure"),
        key: "constants",
        is_harmless: |value| *value == "proved",
        remedy: "It uses the default proved pair. For others, call measure.",
    },
    Unheeded {
        functions: Named("search"),
        key: "constants",
        is_harmless: |_| false,
        remedy: "It uses the paper's. For others, call measure on what it finds.",
    },
    Unheeded {
        functions: Named("bestRadical"),
        key: "m",
        is_harmless: is_one,
        remedy: "It measures (a/b)^(1/n). Raise a and b to the power m.",
    },
];

fn of(function: &str) -> impl Iterator<Item = &'static Unheeded> {
    let own = keys_read(function);
    let takes = move |name: &str| own.iter().any(|key| camel_case(key.name) == name);
    UNHEEDED.iter().filter(move |entry| match entry.functions {
        Taking(key) => takes(key) && !takes(entry.key),
        Named(name) => name == function,
    })
}

#[cfg(feature = "wasm")]
pub fn keys(function: &str) -> impl Iterator<Item = &'static str> {
    of(function).map(|entry| entry.key)
}

pub fn refuse(function: &str, given: Object) -> Result<()> {
    let is_asked = |entry: &&Unheeded| {
        let value = &given.0[entry.key];
        !value.is_null() && !(entry.is_harmless)(value)
    };
    match of(function).find(is_asked) {
        Some(Unheeded { key, remedy, .. }) => Err(Error::new(
            key,
            format!("{function} takes no {key}. {remedy}"),
        )),
        None => Ok(()),
    }
}
