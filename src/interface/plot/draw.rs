//! The drawing routine.

use super::{Chart, Line, Marker, Series, UNITS, ticks::ticks};
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

const TEXT_SIZE: f64 = 12.0;
const FOOTER_LINE: f64 = 18.0;
const DASH: f64 = 5.0;

type Point = (f64, f64);
type Drawn<B> = Result<(), DrawingAreaErrorKind<<B as DrawingBackend>::ErrorType>>;

fn colour(hex: &str) -> RGBColor {
    let [_, red, green, blue] = u32::from_str_radix(hex.trim_start_matches('#'), 16)
        .unwrap_or(0)
        .to_be_bytes();
    RGBColor(red, green, blue)
}

fn units((x, y): Point) -> (i32, i32) {
    ((x * UNITS).round() as i32, (y * UNITS).round() as i32)
}

fn stroke(colour: RGBAColor, width: f64) -> ShapeStyle {
    colour.stroke_width((width * UNITS) as u32)
}

/// A guess, as an SVG file cannot know its reader's font.
fn text_width(text: &str) -> f64 {
    text.chars().count() as f64 * TEXT_SIZE * 0.46
}

/// Digits are wider than the letters of prose.
fn numeral_width(text: &str) -> f64 {
    text.chars().count() as f64 * TEXT_SIZE * 0.56
}

fn legend(chart: &Chart) -> impl Iterator<Item = &Series> {
    chart.series.iter().filter(|series| !series.name.is_empty())
}

pub fn footer_height(chart: &Chart) -> f64 {
    chart.caption.as_ref().map_or(0.0, |lines| {
        (legend(chart).count() + lines.len() + 1) as f64 * FOOTER_LINE
    })
}

/// Works in CSS pixels.
struct Pen<'a, B: DrawingBackend> {
    chart: &'a Chart,
    area: &'a DrawingArea<B, Shift>,
    /// The plotting area's top left and bottom right corners.
    corners: (Point, Point),
}

pub fn draw<B: DrawingBackend>(
    chart: &Chart,
    mut data: &[f64],
    area: &DrawingArea<B, Shift>,
) -> Drawn<B> {
    let (top, right, bottom, left) = chart.margin;
    let pen = Pen {
        chart,
        area,
        corners: ((left, top), (chart.width - right, chart.height - bottom)),
    };
    area.fill(&colour(&chart.paper))?;
    pen.axes()?;
    for series in &chart.series {
        let own;
        (own, data) = data.split_at(data.len().min(2 * series.count));
        let points: Vec<Point> = own
            .chunks_exact(2)
            .map(|point| pen.place((point[0], point[1])))
            .collect();
        series
            .filled
            .then(|| pen.region(series, points.clone()))
            .transpose()?;
        let end = pen.line(series, &points)?;
        end.map_or(Ok(()), |end| pen.label(series, end))?;
        points
            .into_iter()
            .filter(|&point| pen.holds(point))
            .try_for_each(|point| pen.marker(series, point))?;
    }
    let ink = colour(&chart.ink).to_rgba();
    for point in chart
        .rings
        .iter()
        .map(|&ring| pen.place(ring))
        .filter(|&point| pen.holds(point))
    {
        area.draw(&Circle::new(
            units(point),
            (8.0 * UNITS) as i32,
            stroke(colour(&chart.paper).to_rgba(), 4.0),
        ))?;
        area.draw(&Circle::new(
            units(point),
            (8.0 * UNITS) as i32,
            stroke(ink, 2.0),
        ))?;
    }
    pen.footer()
}

impl<B: DrawingBackend> Pen<'_, B> {
    fn place(&self, (x, y): Point) -> Point {
        let ((left, top), (right, bottom)) = self.corners;
        let Chart {
            x: across, y: up, ..
        } = self.chart;
        (
            left + (x - across.min) / (across.max - across.min) * (right - left),
            bottom - (y - up.min) / (up.max - up.min) * (bottom - top),
        )
    }

    fn holds(&self, (x, y): Point) -> bool {
        let ((left, top), (right, bottom)) = self.corners;
        (left - 0.5..=right + 0.5).contains(&x) && (top - 0.5..=bottom + 0.5).contains(&y)
    }

    fn path(&self, points: &[Point], style: ShapeStyle) -> Drawn<B> {
        self.area.draw(&PathElement::new(
            points.iter().copied().map(units).collect::<Vec<_>>(),
            style,
        ))
    }

    fn text(&self, text: &str, at: Point, (across, up): (HPos, VPos), hex: &str) -> Drawn<B> {
        // plotters' backends divide a font's size by 1.24.
        let font = FontDesc::new(
            FontFamily::SansSerif,
            TEXT_SIZE * UNITS * 1.24,
            FontStyle::Normal,
        );
        self.area.draw_text(
            text,
            &font.color(&colour(hex)).pos(Pos::new(across, up)),
            units(at),
        )
    }

    fn axes(&self) -> Drawn<B> {
        let ((left, top), (right, bottom)) = self.corners;
        let chart = self.chart;
        let ink = colour(&chart.ink);
        let ratio = chart.pixel_ratio;
        let crisp = |value: f64| ((value * ratio).round() + ratio.round() % 2.0 / 2.0) / ratio;
        if let Some(shade) = &chart.shade {
            let from = self.place((shade.from, 0.0)).0.max(left);
            if from < right {
                self.area.draw(&Rectangle::new(
                    [units((from, top)), units((right, bottom))],
                    ink.mix(0.05).filled(),
                ))?;
                self.text(
                    &shade.label,
                    (right, top - 6.0),
                    (HPos::Right, VPos::Bottom),
                    &chart.muted,
                )?;
            }
        }
        let grid = stroke(ink.mix(0.09), 1.0);
        for (value, label) in ticks(&chart.x, ((right - left) / 56.0).max(3.0)) {
            let x = crisp(self.place((value, 0.0)).0);
            self.path(&[(x, top), (x, bottom)], grid)?;
            let overhangs = x + text_width(&label) / 2.0 > chart.width;
            self.text(
                &label,
                (x, bottom + 7.0),
                (
                    if overhangs { HPos::Right } else { HPos::Center },
                    VPos::Top,
                ),
                &chart.muted,
            )?;
        }
        let heights = ticks(&chart.y, ((bottom - top) / 36.0).max(3.0));
        // A label that lost its start would be another number, so long ones run into the plot.
        let fit = (heights.iter()).all(|(_, label)| numeral_width(label) <= left - 7.0);
        for (value, label) in heights {
            let y = crisp(self.place((0.0, value)).1);
            self.path(&[(left, y), (right, y)], grid)?;
            let (x, side) = match fit {
                true => (left - 7.0, HPos::Right),
                false => (2.0, HPos::Left),
            };
            self.text(&label, (x, y), (side, VPos::Center), &chart.muted)?;
        }
        self.path(
            &[
                (crisp(left), top),
                (crisp(left), crisp(bottom)),
                (right, crisp(bottom)),
            ],
            stroke(ink.mix(0.45), 1.0),
        )?;
        self.text(
            &chart.x.label,
            ((left + right) / 2.0, chart.height - 3.0),
            (HPos::Center, VPos::Bottom),
            &chart.ink,
        )?;
        let short = chart.y.label.chars().count() < 4;
        self.text(
            &chart.y.label,
            (if short { left - 14.0 } else { 2.0 }, top - 8.0),
            (HPos::Left, VPos::Bottom),
            &chart.ink,
        )
    }

    /// The part of a segment inside the plotting area. plotters would move the ends instead, which
    /// changes the slope.
    fn clipped(&self, from: Point, to: Point) -> Option<(Point, Point)> {
        let ((left, top), (right, bottom)) = self.corners;
        let dx = to.0 - from.0;
        let dy = to.1 - from.1;
        let mut enter = 0f64;
        let mut leave = 1f64;
        for (step, room) in [
            (-dx, from.0 - left),
            (dx, right - from.0),
            (-dy, from.1 - top),
            (dy, bottom - from.1),
        ] {
            match step {
                _ if step < 0.0 => enter = enter.max(room / step),
                _ if step > 0.0 => leave = leave.min(room / step),
                _ if room < 0.0 => return None,
                _ => {}
            }
        }
        let at = |share: f64| (from.0 + dx * share, from.1 + dy * share);
        ((dx + dy).is_finite() && enter <= leave).then(|| (at(enter), at(leave)))
    }

    /// Tints the part of a polygon that is inside the plotting area, by cutting it with each side
    /// in turn.
    fn region(&self, series: &Series, mut corners: Vec<Point>) -> Drawn<B> {
        let ((left, top), (right, bottom)) = self.corners;
        for (across, down, offset) in [
            (1.0, 0.0, -left),
            (-1.0, 0.0, right),
            (0.0, 1.0, -top),
            (0.0, -1.0, bottom),
        ] {
            let depth = |(x, y): Point| across * x + down * y + offset;
            let kept = |(&from, &to): (&Point, &Point)| {
                let share = depth(from) / (depth(from) - depth(to));
                let crossing = (
                    from.0 + (to.0 - from.0) * share,
                    from.1 + (to.1 - from.1) * share,
                );
                let crosses = (depth(from) >= 0.0) != (depth(to) >= 0.0);
                (depth(from) >= 0.0)
                    .then_some(from)
                    .into_iter()
                    .chain(crosses.then_some(crossing))
            };
            corners = corners
                .iter()
                .zip(corners.iter().cycle().skip(1))
                .flat_map(kept)
                .collect();
        }
        let tint = colour(&series.colour).mix(series.opacity).filled();
        self.area.draw(&Polygon::new(
            corners.into_iter().map(units).collect::<Vec<_>>(),
            tint,
        ))
    }

    /// Joins the points, and returns where the last visible part ends.
    fn line(
        &self,
        series: &Series,
        points: &[Point],
    ) -> Result<Option<Point>, DrawingAreaErrorKind<B::ErrorType>> {
        let Some(line) = series.line else {
            return Ok(None);
        };
        let mut runs: Vec<Vec<Point>> = Vec::new();
        for (from, to) in points
            .windows(2)
            .filter_map(|pair| self.clipped(pair[0], pair[1]))
        {
            match runs.last_mut() {
                Some(run) if run.last().is_some_and(|&last| units(last) == units(from)) => {
                    run.push(to)
                }
                _ => runs.push(vec![from, to]),
            }
        }
        runs.iter()
            .try_for_each(|run| self.run(series, line, run))?;
        Ok(runs.last().and_then(|run| run.last()).copied())
    }

    /// Writes a line's label beside its right end, on a patch of paper.
    fn label(&self, series: &Series, (x, y): Point) -> Drawn<B> {
        let (Some(label), ((_, top), (_, bottom))) = (&series.label, self.corners) else {
            return Ok(());
        };
        let below =
            y < top + 2.0 * TEXT_SIZE || (series.label_below && y < bottom - 1.4 * TEXT_SIZE);
        let middle = y + if below { 10.0 } else { -10.0 };
        let width = text_width(label);
        let patch = [(x - width - 8.0, middle - 7.5), (x - 2.0, middle + 7.5)].map(units);
        self.area.draw(&Rectangle::new(
            patch,
            colour(&self.chart.paper).mix(0.7).filled(),
        ))?;
        self.text(
            label,
            (x - 5.0 - width / 2.0, middle + 0.5),
            (HPos::Center, VPos::Center),
            &self.chart.ink,
        )
    }

    fn run(&self, series: &Series, line: Line, run: &[Point]) -> Drawn<B> {
        let style = stroke(colour(&series.colour).mix(series.opacity), series.weight);
        if line == Line::Solid {
            return self.path(run, style);
        }
        let points: Vec<(i32, i32)> = run.iter().copied().map(units).collect();
        self.area.draw(&plotters::element::DashedPathElement::new(
            points,
            (DASH * UNITS) as i32,
            (0.8 * DASH * UNITS) as i32,
            style,
        ))
    }

    fn marker(&self, series: &Series, (x, y): Point) -> Drawn<B> {
        let Some(marker) = series.marker else {
            return Ok(());
        };
        let size = series.size;
        let tint = colour(&series.colour).mix(series.opacity);
        let style = if series.hollow {
            stroke(tint, (size / 2.5).min(1.25))
        } else {
            tint.filled()
        };
        let polygon = |corners: &[Point]| {
            let corners: Vec<Point> = corners
                .iter()
                .map(|(dx, dy)| (x + dx * size, y + dy * size))
                .collect();
            match series.hollow {
                true => self.path(&[&corners[..], &corners[..2]].concat(), style),
                false => self.area.draw(&Polygon::new(
                    corners.into_iter().map(units).collect::<Vec<_>>(),
                    style,
                )),
            }
        };
        // At a pixel or so across, all shapes look alike, and a square is much the fastest.
        match if size < 1.2 { Marker::Square } else { marker } {
            Marker::Circle => {
                self.area
                    .draw(&Circle::new(units((x, y)), (size * UNITS) as i32, style))
            }
            // plotters' SVG gives a rectangle's outline no width.
            Marker::Square if series.hollow => {
                polygon(&[(-0.88, -0.88), (0.88, -0.88), (0.88, 0.88), (-0.88, 0.88)])
            }
            Marker::Square => self.area.draw(&Rectangle::new(
                [-0.88, 0.88].map(|d| units((x + d * size, y + d * size))),
                style,
            )),
            Marker::Triangle => polygon(&[(0.0, -1.3), (1.2, 0.85), (-1.2, 0.85)]),
            Marker::Diamond => polygon(&[(0.0, -1.3), (1.3, 0.0), (0.0, 1.3), (-1.3, 0.0)]),
        }
    }

    fn footer(&self) -> Drawn<B> {
        let Some(caption) = &self.chart.caption else {
            return Ok(());
        };
        let left = self.corners.0.0;
        let mut y = self.chart.height;
        for series in legend(self.chart) {
            y += FOOTER_LINE;
            series.line.map_or(Ok(()), |line| {
                self.run(series, line, &[(left, y), (left + 24.0, y)])
            })?;
            self.marker(
                &Series {
                    size: 3.5,
                    ..series.clone()
                },
                (left + 12.0, y),
            )?;
            self.text(
                &series.name,
                (left + 32.0, y),
                (HPos::Left, VPos::Center),
                &self.chart.ink,
            )?;
        }
        caption.iter().try_for_each(|line| {
            y += FOOTER_LINE;
            self.text(
                line,
                (left, y),
                (HPos::Left, VPos::Center),
                &self.chart.muted,
            )
        })
    }
}
