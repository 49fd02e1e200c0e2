//! The keys that the checker reads, for a certificate that is given as an object.

use crate::interface::argument::Key;

macro_rules! keys {
    ($($name:ident $(: $inner:expr)?),*) => {
        &[$(keys!(@key $name $($inner)?)),*]
    };
    (@key $name:ident) => { Key::plain(stringify!($name)) };
    (@key $name:ident $inner:expr) => { Key::with(stringify!($name), $inner) };
}

/// A number, whose `base` has these keys.
macro_rules! number {
    ($base:expr) => {
        keys! {
            kind, m, n, t, z, eta, beta, gamma, sign, a, b, u, v, inverted, polynomial, between,
            steps: keys! { map, root }, base: $base
        }
    };
}

/// An `algebraic` number may have an `nthRoot` as its base, and that has a radical.
macro_rules! certificate {
    ($inner:expr) => {
        keys! {
            format, version, exponent, constant, ceiling, quotients,
            number: number!(number!(keys! { kind, m, n, a, b })),
            constants: keys! { status, C, log_d },
            attained_at: keys! { p, q },
            certificate: $inner
        }
    };
}

/// A result of `sharpen` holds a certificate.
pub const CERTIFICATE_KEYS: &[Key] = certificate!(certificate!(&[]));
