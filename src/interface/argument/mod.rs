//! Reading the npm package's arguments. Every failure names the innermost key.
//!
//! A shape is written once, with [`object!`] or [`tagged!`], which give its Rust type, its reader
//! and its TypeScript type. serde's own readers would not do, because they cannot tell a value's
//! parser which field it is reading.

mod keys;
mod object;
#[cfg(any(first_screen, test))]
mod plain_numerals;
mod scalars;
mod shapes;
mod strays;

#[cfg(feature = "wasm")]
pub use keys::key_tree;
pub use keys::{Key, camel_case};
pub use object::{Argument, Object, unreadable};
pub use scalars::{CountInput, IntegerInput, PairInput, PolynomialInput, RealInput, Written};
pub(crate) use shapes::{object, tagged};
pub use strays::{check_keys_of_kind, is_one};
