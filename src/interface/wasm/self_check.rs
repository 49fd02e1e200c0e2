//! Catching an engine that computes SIMD wrongly, as some releases of Safari do.

use crate::numbers::integer::long_product::{matrix_times, times};
use crate::prelude::*;
use wasm_bindgen::prelude::*;

/// Whether products that are long enough for the transform agree with dashu's, which has none.
#[wasm_bindgen(js_name = multipliesRightly)]
pub fn multiplies_rightly() -> bool {
    let (a, b) = (int(3).pow(8_000), -int(7).pow(5_000));
    let known = &a * &b;
    let [[doubled, cancelled]] = matrix_times([[&a, &b], [&a, &-&b]], [[&b, &a]]);
    times(&a, &b) == known && doubled == known * 2 && cancelled.is_zero()
}
