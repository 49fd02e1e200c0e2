//! Charts. One routine draws a [`Chart`] on any plotters backend: a canvas for the screen, SVG for
//! download.
//!
//! Logarithmic quantities arrive as logarithms and are drawn on linear axes with their own ticks,
//! because the ranges here (b to 10¹⁰⁰⁰ and beyond) are far outside a double.

mod draw;
mod ticks;

pub use draw::draw;
use plotters::prelude::{IntoDrawingArea, SVGBackend};
use serde::Deserialize;

/// plotters takes whole coordinates, so it draws in this many units to a CSS pixel.
pub const UNITS: f64 = 8.0;

/// Lengths are in CSS pixels, and colours are `#rrggbb`.
#[derive(Deserialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Chart {
    pub width: f64,
    pub height: f64,
    /// Top, right, bottom and left, around the plotting area.
    pub margin: (f64, f64, f64, f64),
    /// Device pixels to a CSS pixel, so that thin lines fall on whole ones.
    pub pixel_ratio: f64,
    pub paper: String,
    pub ink: String,
    pub muted: String,
    pub x: Axis,
    pub y: Axis,
    pub series: Vec<Series>,
    pub shade: Option<Shade>,
    pub rings: Vec<(f64, f64)>,
    /// Lines of text to put under the chart with a legend. With `None` there is no legend.
    pub caption: Option<Vec<String>>,
}

#[derive(Deserialize, tsify::Tsify)]
pub struct Axis {
    pub min: f64,
    pub max: f64,
    pub label: String,
    pub scale: AxisScale,
}

#[derive(Clone, Copy, PartialEq, Eq, Deserialize, tsify::Tsify)]
#[serde(rename_all = "lowercase")]
pub enum AxisScale {
    Linear,
    /// Linear, with ticks at integers only.
    Whole,
    /// Values are log₁₀ of what the ticks show.
    Log,
    /// Values are log₁₀ log₁₀ of what the ticks show.
    LogLog,
}

/// `count` points, whose x and y alternate in the chart's data. A NaN breaks a line.
#[derive(Clone, Deserialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Series {
    /// For the legend. Empty to stay out of it.
    pub name: String,
    pub colour: String,
    pub opacity: f64,
    pub marker: Option<Marker>,
    /// A marker's radius.
    pub size: f64,
    pub hollow: bool,
    pub line: Option<Line>,
    /// The line's thickness.
    pub weight: f64,
    /// Whether the points are the corners of a region to tint.
    pub filled: bool,
    /// Written at the right end of the line.
    pub label: Option<String>,
    pub label_below: bool,
    pub count: usize,
}

#[derive(Clone, Copy, Deserialize, tsify::Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Marker {
    Circle,
    Square,
    Triangle,
    Diamond,
}

#[derive(Clone, Copy, PartialEq, Eq, Deserialize, tsify::Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Line {
    Solid,
    Dashed,
}

/// Tints the chart to the right of `from`.
#[derive(Deserialize, tsify::Tsify)]
pub struct Shade {
    pub from: f64,
    pub label: String,
}

/// The chart as a file of its own, with room below for the legend and caption.
pub fn svg(chart: &Chart, data: &[f64]) -> Result<String, String> {
    let width = chart.width.ceil();
    let height = (chart.height + draw::footer_height(chart)).ceil();
    let mut text = String::new();
    let units = ((width * UNITS) as u32, (height * UNITS) as u32);
    let area = SVGBackend::with_string(&mut text, units).into_drawing_area();
    draw(chart, data, &area)
        .and_then(|()| area.present())
        .map_err(|error| error.to_string())?;
    drop(area);
    Ok(text.replacen(
        &format!("width=\"{}\" height=\"{}\"", units.0, units.1),
        &format!("width=\"{width}\" height=\"{height}\" stroke-linejoin=\"round\""),
        1,
    ))
}
