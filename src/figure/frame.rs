//! The layout of one figure: where each panel is, and how numbers become pixels.

use std::ops::RangeInclusive;

use super::{
    Figure,
    draw::header,
    extents::Extents,
    scene::{Point, point},
    series::{Detail, Series},
    trace::position_at,
};

pub const LANE_HEIGHT: f64 = 31.0;
const LEFT_MARGIN: f64 = 64.0;
const RIGHT_MARGIN: f64 = 24.0;
/// Above each panel, for the name of its vertical axis.
const AXIS_NAME_HEIGHT: f64 = 27.0;
const POSITION_AXIS_HEIGHT: f64 = 42.0;
/// Between the track and the position axis.
const TRACK_CLEARANCE: f64 = 12.0;
/// Above the track, for an arch with a bolt on top.
const TRACK_HEADROOM: f64 = 42.0;
/// The tallest step for one second of waiting, as in the statement.
const TALLEST_STEP: f64 = 26.0;

/// Maps `low..=high` to pixels.
#[derive(Clone, Copy)]
pub struct Scale {
    pub low: f64,
    pub high: f64,
    pub low_pixel: f64,
    /// Negative for an axis that runs up.
    pub pixels_per_unit: f64,
}

impl Scale {
    pub fn new((low, high): (f64, f64), low_pixel: f64, high_pixel: f64) -> Self {
        Self { low, high, low_pixel, pixels_per_unit: (high_pixel - low_pixel) / (high - low) }
    }

    /// The origin is subtracted before anything is rounded, so depth costs no precision.
    pub fn pixel(&self, value: f64) -> f64 {
        self.low_pixel + (value - self.low) * self.pixels_per_unit
    }

    pub fn value(&self, pixel: f64) -> f64 {
        self.low + (pixel - self.low_pixel) / self.pixels_per_unit
    }

    pub fn high_pixel(&self) -> f64 {
        self.pixel(self.high)
    }

    /// The length of the axis.
    pub fn pixels(&self) -> f64 {
        (self.high - self.low) * self.unit()
    }

    /// The pixels between neighbouring integers.
    pub fn unit(&self) -> f64 {
        self.pixels_per_unit.abs()
    }

    pub fn integers(&self) -> RangeInclusive<u64> {
        integers(self.low, self.high)
    }
}

fn integers(low: f64, high: f64) -> RangeInclusive<u64> {
    low.ceil() as u64..=high as u64
}

/// The two views of a route. The track is the diagram sheared by `time − position`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Panel {
    Diagram,
    Track,
}

pub struct Frame<'a> {
    pub figure: Figure<'a>,
    pub position: Scale,
    pub time: Scale,
    pub waited: Scale,
    /// Where the track's panel begins, above its arches and bolts.
    pub track_top: f64,
    pub axis_y: f64,
    pub lanes_top: f64,
    details: [Detail; 5],
}

impl<'a> Frame<'a> {
    pub fn new(figure: Figure<'a>) -> Self {
        let Extents { positions, times, waited } = Extents::fit(&figure);
        let position = Scale::new(positions, LEFT_MARGIN, figure.size.width - RIGHT_MARGIN);
        let details = Series::ALL.map(|series| {
            let indices =
                series.in_view(&figure, &integers(figure.view.from, figure.view.until), &position.integers());
            Detail::choose(series, &figure, indices, position.pixels(), positions.1 - positions.0)
        });

        let lanes = details.iter().filter(|detail| detail.has_lane()).count() as f64;
        let lanes_top = figure.size.height - lanes * LANE_HEIGHT;
        let axis_y = lanes_top - POSITION_AXIS_HEIGHT;
        let ground = axis_y - TRACK_CLEARANCE;
        let diagram_top = header::height(&figure) + AXIS_NAME_HEIGHT;
        let on_track = [Series::Shelters, Series::Hits, Series::Sheltered];
        let has_symbols = on_track.iter().any(|&series| !details[series as usize].symbols().is_empty());
        let headroom = if has_symbols || lanes == 0.0 { TRACK_HEADROOM } else { 5.0 };
        let shared_height = (ground - diagram_top - AXIS_NAME_HEIGHT - headroom).max(40.0);

        // Sized for the whole journey, so that the panels hold still while one pans.
        let longest = figure.route.arrival().max(figure.rival.map_or(0, |rival| rival.route.arrival()));
        let track_share = if lanes > 0.0 { 0.45 } else { 0.35 };
        let rise = ((longest - figure.problem.base) as f64 * TALLEST_STEP).min(shared_height * track_share);
        let step = (rise / (waited.1 - waited.0)).min(TALLEST_STEP);
        let diagram_bottom = diagram_top + shared_height - rise;
        Self {
            figure,
            position,
            time: Scale::new(times, diagram_bottom, diagram_top),
            waited: Scale {
                low: waited.0,
                high: waited.0 + rise / step,
                low_pixel: ground,
                pixels_per_unit: -step,
            },
            track_top: diagram_bottom + AXIS_NAME_HEIGHT,
            axis_y,
            lanes_top,
            details,
        }
    }

    pub fn detail(&self, series: Series) -> &Detail {
        &self.details[series as usize]
    }

    /// Where a rover that is at `position` at `time` is drawn.
    pub fn place(&self, panel: Panel, position: f64, time: f64) -> Point {
        let y = match panel {
            Panel::Diagram => self.time.pixel(time),
            Panel::Track => self.waited.pixel(time - position),
        };
        point(self.position.pixel(position), y)
    }

    /// Where the route is at `time`.
    pub fn on_route(&self, panel: Panel, time: f64) -> Point {
        self.place(panel, position_at(self.figure.route, time), time)
    }
}
