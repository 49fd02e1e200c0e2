//! The boundary with JavaScript. Arguments and results cross it as JSON text, and errors are thrown as JSON text.

mod canvas;

use crate::plot::{self, Chart};
use crate::{Error, Progress};
use plotters::prelude::IntoDrawingArea;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const INPUT_TYPES: &str = include_str!("inputs.d.ts");

struct Listener(Option<js_sys::Function>);

impl Progress for Listener {
    fn report(&self, stage: &str, done: f64) -> bool {
        let heard = |listener: &js_sys::Function| listener.call2(&JsValue::NULL, &stage.into(), &done.into());
        self.0.as_ref().is_none_or(|listener| heard(listener).is_ok_and(|answer| answer != JsValue::FALSE))
    }
}

fn thrown(error: Error) -> String {
    serde_json::to_string(&error).expect("an error is plain text")
}

/// Runs a function by name. `listener(stage, done)` cancels it by returning `false` or throwing.
#[wasm_bindgen]
pub fn call(name: &str, arguments: &str, listener: Option<js_sys::Function>) -> Result<String, String> {
    let unreadable = |_| thrown(Error::new("arguments", "The argument must be one plain object, not deeply nested."));
    crate::call(name, &serde_json::from_str(arguments).map_err(unreadable)?, &Listener(listener)).map_err(thrown)
}

/// Checks a certificate file's bytes.
#[wasm_bindgen(js_name = checkFile)]
pub fn check_file(bytes: &[u8], listener: Option<js_sys::Function>) -> Result<String, String> {
    let verdict = crate::check_certificate(bytes, &Listener(listener)).map_err(thrown)?;
    Ok(serde_json::to_string(&verdict).expect("a verdict has only text keys"))
}

fn chart(json: &str) -> Result<Chart, String> {
    serde_json::from_str(json).map_err(|error| error.to_string())
}

/// Draws a chart on a canvas whose size is the chart's times its pixel ratio.
#[wasm_bindgen(js_name = drawChart)]
pub fn draw_chart(context: web_sys::CanvasRenderingContext2d, json: &str, data: &[f64]) -> Result<(), String> {
    let chart = chart(json)?;
    plot::draw(&chart, data, &canvas::Canvas::new(context, &chart).into_drawing_area())
        .map_err(|error| error.to_string())
}

/// The same chart as an SVG file.
#[wasm_bindgen(js_name = chartSvg)]
pub fn chart_svg(json: &str, data: &[f64]) -> Result<String, String> {
    plot::svg(&chart(json)?, data)
}
