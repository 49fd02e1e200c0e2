//! Every function by name: what the npm package and the page call.

mod certificate_keys;
mod first_screen;
mod inputs;
mod page;
mod public;
mod table;
mod unheeded;

pub use first_screen::is_for_first_screen;
pub use table::Writer;

#[cfg(feature = "wasm")]
use crate::interface::argument::key_tree;
use crate::interface::argument::{Key, Object};
use crate::{Error, Progress, Result};
use serde_json::Value;

fn table() -> impl Iterator<Item = &'static (&'static str, &'static [Key])> {
    public::FUNCTIONS.iter().chain(page::FUNCTIONS)
}

/// The names that [`call`] takes. Not part of the Rust API.
#[doc(hidden)]
pub fn function_names() -> impl Iterator<Item = &'static str> {
    table().map(|(name, _)| *name)
}

/// The keys that a function reads. None for a name that is not listed.
fn keys_read(name: &str) -> &'static [Key] {
    let row = table().find(|(own, _)| *own == name);
    row.map_or(&[], |(_, keys)| keys)
}

pub fn call_with<const ALL: bool, W: Writer>(
    name: &str,
    arguments: &Value,
    progress: &dyn Progress,
    writer: &W,
) -> Result<W::Output> {
    let given = Object(arguments);
    unheeded::refuse(name, given)?;
    match public::call::<ALL, W>(name, given, progress, writer)? {
        Some(result) => Ok(result),
        None => page::call::<ALL, W>(name, given, progress, writer)?
            .ok_or_else(|| Error::new("name", "There is no function of this name.")),
    }
}

/// The tree of the keys that a function looks at.
#[cfg(feature = "wasm")]
pub fn keys_of(name: &str) -> Value {
    let read = keys_read(name).iter().copied();
    let keys: Vec<_> = read.chain(unheeded::keys(name).map(Key::plain)).collect();
    key_tree(&keys)
}

struct JsonText;

impl Writer for JsonText {
    type Output = String;

    fn write(&self, result: &impl serde::Serialize) -> String {
        serde_json::to_string(result).expect("results have only text keys")
    }
}

/// Calls a function by its name in the npm package. Not part of the Rust API: the page's functions
/// may change.
#[doc(hidden)]
pub fn call(name: &str, arguments: &Value, progress: &dyn Progress) -> Result<String> {
    call_with::<true, _>(name, arguments, progress, &JsonText)
}
