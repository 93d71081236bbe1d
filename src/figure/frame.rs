//! One figure laid out: its scales, how each series is shown, and where a moment is drawn.

use super::{
    Figure,
    extents::Extents,
    layout::{Layout, TALLEST_STEP},
    scale::{Scale, integers},
    scene::{Point, point},
    series::{Detail, Series},
    trace::position_at,
};
use crate::analysis::chances::Chance;

const LEFT_MARGIN: f64 = 64.0;
const RIGHT_MARGIN: f64 = 24.0;
/// The least pixels between the dots for the seconds.
pub const DOT_SPACING: f64 = 8.0;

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
    pub layout: Layout,
    details: [Detail; 5],
}

impl<'a> Frame<'a> {
    pub fn new(figure: Figure<'a>) -> Self {
        let extents @ Extents { positions, times, waited: (low, high) } = Extents::fit(&figure);
        let position = Scale::new(positions, LEFT_MARGIN, figure.size.width - RIGHT_MARGIN);
        let seconds = integers((figure.view.from, figure.view.until));
        let details = Series::ALL.map(|series| {
            let indices = series.in_view(&figure, &seconds, &position.integers());
            Detail::choose(series, &figure, indices, position.pixels(), positions.1 - positions.0)
        });
        let layout = Layout::new(&figure, &extents, &details, position.unit() >= DOT_SPACING);
        let time = Scale::new(times, layout.diagram_bottom, layout.diagram_top);

        // A chance or a second route may reach the top of the track, where the route must leave room.
        let height = (layout.ground - layout.track_top).max(1.0);
        let route_height = (height - layout.headroom).max(1.0);
        let route_high = figure.view.until - position_at(figure.route, figure.view.until);
        let step = TALLEST_STEP.min(height / (high - low).abs()).min(route_height / (route_high - low).abs());
        let high = high.max(low + route_height / step);
        let waited = Scale { low, high, low_pixel: layout.ground, pixels_per_unit: -step };
        Self { figure, position, time, waited, layout, details }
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
