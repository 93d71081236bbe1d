//! The layout of one figure: where each panel is, and how numbers become pixels.

use std::ops::{Range, RangeInclusive};

use super::{
    Figure,
    extents::Extents,
    legend,
    scene::{Part, Point, point},
    series::{Detail, Series},
    trace::position_at,
    viewport::Viewport,
};
use crate::analysis::chances::Chance;

const LEFT_MARGIN: f64 = 64.0;
const RIGHT_MARGIN: f64 = 24.0;
/// Above each panel, for the name of its vertical axis.
const AXIS_NAME_HEIGHT: f64 = 25.0;
const POSITION_AXIS_HEIGHT: f64 = 42.0;
/// Between the track and the position axis.
const TRACK_CLEARANCE: f64 = 12.0;
/// Above the track, for an arch with a bolt on top.
const TRACK_HEADROOM: f64 = 42.0;
/// The tallest step for one second of waiting, as in the statement.
const TALLEST_STEP: f64 = 26.0;
/// A lane takes a twentieth of the height, within these bounds.
const LANE_HEIGHTS: (f64, f64) = (20.0, 28.0);
/// Lanes are left out rather than squeeze the two panels below this.
const LEAST_SHARED_HEIGHT: f64 = 130.0;
/// From the first count of pulses in view to the second, the diagram pales to a bare diagonal.
const PULSES_TO_BARE: (f64, f64) = (30.0, 70.0);
/// The track's share of the height beside a full diagram, and beside a bare one.
const TRACK_SHARES: (f64, f64) = (0.4, 0.75);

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
        integers((self.low, self.high))
    }

    /// The same as a half-open range, which is never reversed.
    pub fn whole_numbers(&self) -> Range<u64> {
        let (first, last) = self.integers().into_inner();
        first..first.max(last + 1)
    }
}

pub fn integers((low, high): (f64, f64)) -> RangeInclusive<u64> {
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
    /// Whether the track has those arches and bolts.
    pub has_ornaments: bool,
    pub axis_y: f64,
    /// The series that have a lane, from the top.
    pub lanes: Vec<Series>,
    pub lane_height: f64,
    pub lanes_top: f64,
    details: [Detail; 5],
}

impl<'a> Frame<'a> {
    pub fn new(figure: Figure<'a>) -> Self {
        let Extents { positions, times, waited } = Extents::fit(&figure);
        let position = Scale::new(positions, LEFT_MARGIN, figure.size.width - RIGHT_MARGIN);
        let details = Series::ALL.map(|series| {
            let indices = series.in_view(
                &figure,
                &integers((figure.view.from, figure.view.until)),
                &position.integers(),
            );
            Detail::choose(series, &figure, indices, position.pixels(), positions.1 - positions.0)
        });

        let has_symbols = |series: Series| !details[series as usize].symbols().is_empty();
        let mut lanes: Vec<Series> =
            Series::ALL.into_iter().filter(|&it| details[it as usize].has_lane()).collect();
        // Among the chances of crowded shelters, arches and bolts would only be in the way.
        let has_ornaments = figure.chances.is_none() || !lanes.contains(&Series::Shelters);
        let is_decorated = [Series::Shelters, Series::Hits, Series::Sheltered].into_iter().any(has_symbols);
        let headroom = if has_ornaments && (is_decorated || lanes.is_empty()) { TRACK_HEADROOM } else { 8.0 };
        let diagram_top = legend::height(&figure, &|part| may_draw(part, &figure, &lanes)) + AXIS_NAME_HEIGHT;

        let fixed = diagram_top + AXIS_NAME_HEIGHT + headroom + TRACK_CLEARANCE + POSITION_AXIS_HEIGHT;
        let lane_height = (figure.size.height / 20.0).round().clamp(LANE_HEIGHTS.0, LANE_HEIGHTS.1);
        lanes.truncate(((figure.size.height - fixed - LEAST_SHARED_HEIGHT) / lane_height) as usize);
        let lanes_top = figure.size.height - lanes.len() as f64 * lane_height;
        let axis_y = lanes_top - POSITION_AXIS_HEIGHT;
        let ground = axis_y - TRACK_CLEARANCE;
        let shared_height = (lanes_top - fixed).max(10.0);

        // Sized for the whole journey, so that the panels hold still while one pans.
        let whole = Extents::fit(&Figure { view: Viewport::whole(figure.route.arrival()), ..figure });
        let share = if has_ornaments { TRACK_SHARES.0 } else { share_for_chances(&figure) };
        let rise = (whole.waited.1 * TALLEST_STEP).min(shared_height * share);
        let step = if waited.1 > waited.0 && rise > 0.0 {
            (rise / (waited.1 - waited.0)).min(TALLEST_STEP)
        } else {
            TALLEST_STEP
        };
        // Rounding must not put the top just under a chance that the track was stretched to.
        let highest = (waited.0 + rise / step).max(waited.1);
        let diagram_bottom = diagram_top + shared_height - rise;
        Self {
            figure,
            position,
            time: Scale::new(times, diagram_bottom, diagram_top),
            waited: Scale { low: waited.0, high: highest, low_pixel: ground, pixels_per_unit: -step },
            track_top: diagram_bottom + AXIS_NAME_HEIGHT,
            has_ornaments,
            axis_y,
            lanes,
            lane_height,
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

    pub fn on_track(&self, chance: Chance) -> Point {
        self.place(Panel::Track, chance.position as f64, chance.time() as f64)
    }
}

/// Whether the legend must keep room for a part. What is drawn in the end depends on the room left.
fn may_draw(part: Part, figure: &Figure, lanes: &[Series]) -> bool {
    match part {
        Part::WaitBand | Part::ClosePulseLine => false,
        Part::Hit | Part::HitBolt => !lanes.contains(&Series::Hits),
        Part::Sheltered | Part::ShelteredBolt | Part::WaitCore => !lanes.contains(&Series::Sheltered),
        Part::RivalHit => !lanes.contains(&Series::RivalHits),
        Part::Chance => figure.chances.is_some(),
        Part::TakenChance => figure.chances.is_some() && lanes.contains(&Series::Sheltered),
        _ => true,
    }
}

/// Where chances carry the picture, the track takes the room that a bare diagonal does not need.
fn share_for_chances(figure: &Figure) -> f64 {
    let ((full, bare), (least, most)) = (PULSES_TO_BARE, TRACK_SHARES);
    let pulses = figure.view.span() / figure.problem.period as f64;
    least + (most - least) * ((pulses - full) / (bare - full)).clamp(0.0, 1.0)
}
