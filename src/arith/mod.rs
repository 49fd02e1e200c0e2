//! Exact and interval arithmetic. Nothing here knows the paper.

pub mod ball;
pub mod decimal;
mod elementary;
pub mod factor;
pub mod half_gcd;
pub mod integer;
pub mod interval;
pub mod isolate;
pub mod long_product;
pub mod matrix;
pub mod polynomial;
pub mod quadratic;
pub mod real_root;
mod rolle;
mod transform;

/// The number types and traits that nearly every module uses.
pub mod prelude {
    pub use super::integer::{Integer, gcd, int};
    pub use super::interval::{Bits, Interval, decide};
    pub use dashu_int::IBig;
    pub use dashu_ratio::RBig;
}
