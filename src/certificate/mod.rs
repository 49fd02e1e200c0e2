//! Certificates for sharpened inequalities. `docs/certificates.md` describes the format.

pub mod checker;
pub mod decode;
mod format;

pub use format::Certificate;
