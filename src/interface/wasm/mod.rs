//! The boundary with JavaScript. serde-wasm-bindgen carries arguments and results, and refusals are
//! thrown as Errors.

mod canvas;
mod listener;
mod panics;
mod self_check;

use crate::interface::calls::{Writer, call_with};
use crate::interface::plot::{self, Chart};
use crate::{Error, Progress, heartbeat};
use listener::Listener;
use plotters::prelude::IntoDrawingArea;
use std::rc::Rc;
use wasm_bindgen::prelude::*;

/// The page's small wasm is built with `--cfg first_screen`, and has only that screen's functions.
const IS_WHOLE: bool = !cfg!(first_screen);

struct JavaScript;

impl Writer for JavaScript {
    type Output = JsValue;

    fn write(&self, result: &impl serde::Serialize) -> JsValue {
        result
            .serialize(&serde_wasm_bindgen::Serializer::json_compatible())
            .expect("results have only text keys")
    }
}

/// An Error with the fields of the refusal.
fn thrown(error: &Error) -> JsValue {
    js_sys::Object::assign(
        &js_sys::Error::new(&error.message),
        JavaScript.write(error).unchecked_ref(),
    )
    .into()
}

fn watched(
    on_progress: Option<js_sys::Function>,
    work: impl FnOnce(&dyn Progress) -> crate::Result<JsValue>,
) -> Result<JsValue, JsValue> {
    let listener = Rc::new(Listener::new(on_progress));
    let beating = listener.clone();
    let result = heartbeat::heard_by(Rc::new(move || beating.hear_beat()), || work(&*listener));
    match listener.thrown.take() {
        Some(error) => Err(error),
        None if listener.cancelled.get() => Err(thrown(&Error::cancellation())),
        None => result.map_err(|error| thrown(&error)),
    }
}

/// Runs a function by name, on an argument made of JSON's values. `on_progress(stage, done)`
/// cancels it by returning `false`, or by throwing what the call then throws.
#[wasm_bindgen]
pub fn call(
    name: &str,
    argument: JsValue,
    on_progress: Option<js_sys::Function>,
) -> Result<JsValue, JsValue> {
    let argument = serde_wasm_bindgen::from_value(argument)?;
    watched(on_progress, |progress| {
        call_with::<IS_WHOLE, _>(name, &argument, progress, &JavaScript)
    })
}

/// Whether the page's small wasm has the function of this name.
#[wasm_bindgen(js_name = isForFirstScreen)]
pub fn is_for_first_screen(name: &str) -> bool {
    crate::interface::calls::is_for_first_screen(name)
}

/// The keys that a function looks at, each with the keys that are looked at inside its value.
#[wasm_bindgen(js_name = keysOf)]
pub fn keys_of(name: &str) -> JsValue {
    JavaScript.write(&crate::interface::calls::keys_of(name))
}

/// Checks a certificate file's bytes.
#[cfg(not(first_screen))]
#[wasm_bindgen(js_name = checkFile)]
pub fn check_file(bytes: &[u8], on_progress: Option<js_sys::Function>) -> Result<JsValue, JsValue> {
    watched(on_progress, |progress| {
        Ok(JavaScript.write(&crate::check_certificate(bytes, progress)?))
    })
}

/// Draws a chart on a canvas whose size is the chart's times its pixel ratio.
#[wasm_bindgen(js_name = drawChart)]
pub fn draw_chart(
    context: web_sys::CanvasRenderingContext2d,
    chart: JsValue,
    data: &[f64],
) -> Result<(), JsValue> {
    let chart: Chart = serde_wasm_bindgen::from_value(chart)?;
    plot::draw(
        &chart,
        data,
        &canvas::Canvas::new(context, &chart).into_drawing_area(),
    )
    .map_err(|error| JsError::new(&error.to_string()).into())
}

/// The same chart as an SVG file.
#[wasm_bindgen(js_name = chartSvg)]
pub fn chart_svg(chart: JsValue, data: &[f64]) -> Result<String, JsValue> {
    plot::svg(&serde_wasm_bindgen::from_value(chart)?, data)
        .map_err(|reason| JsError::new(&reason).into())
}
