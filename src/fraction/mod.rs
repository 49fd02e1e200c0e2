//! Certified continued fractions of real algebraic numbers.

mod expansion;
mod growth;

pub use expansion::Expansion;
pub use growth::Growth;
