//! The macro that lists functions by name.

/// Turns a result into what the caller's language takes.
pub trait Writer {
    type Output;
    fn write(&self, result: &impl serde::Serialize) -> Self::Output;
}

/// Declares each function's argument type, the TypeScript interface `$table` of all their
/// signatures, `FUNCTIONS`, and `call`, which gives `None` for a name that is not listed. Unless
/// `ALL`, `call` knows only the first screen's functions.
macro_rules! functions {
    (
        $table:ident, watched by $progress:ident;
        $(
            $function:ident($arguments:ident { $($field:ident: $type:ty),* $(,)? }
            $(optional { $($optional:ident: $optional_type:ty),* $(,)? })?) -> $result:ty = $body:expr;
        )*
    ) => {
        $($crate::interface::argument::object! {
            struct $arguments { $($field: $type),* } $(optional { $($optional: $optional_type),* })?
        })*

        /// Each function's argument and result.
        #[cfg(feature = "wasm")]
        #[derive(tsify::Tsify)]
        #[allow(dead_code, non_snake_case, reason = "it only declares TypeScript types")]
        struct $table {
            $($function: ($arguments, $result),)*
        }

        /// Each function's name, and the keys that it reads.
        pub const FUNCTIONS: &[(&str, &[$crate::interface::argument::Key])] =
            &[$((stringify!($function), $arguments::KEYS),)*];

        pub fn call<const ALL: bool, W: $crate::interface::calls::table::Writer>(
            name: &str,
            given: $crate::interface::argument::Object,
            $progress: &dyn $crate::Progress,
            writer: &W,
        ) -> $crate::Result<Option<W::Output>> {
            match name {
                $(stringify!($function) if const { ALL || $crate::interface::calls::is_for_first_screen(stringify!($function)) } => {
                    let $arguments { $($field,)* $($($optional,)*)? } = $arguments::from_keys(given)?;
                    let result: $result = $body?;
                    Ok(Some(writer.write(&result)))
                })*
                _ => Ok(None),
            }
        }
    };
}

pub(super) use functions;
