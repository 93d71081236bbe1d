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
        let layout = Layout::new(&figure, &extents, &details);
        let time = Scale::new(times, layout.diagram_bottom, layout.diagram_top);

        let is_tall = (high - low) * TALLEST_STEP > layout.rise && layout.rise > 0.0;
        let waited = if is_tall {
            Scale::new((low, high), layout.ground, layout.ground - layout.rise)
        } else {
            let high = high.max(low + layout.rise / TALLEST_STEP);
            Scale { low, high, low_pixel: layout.ground, pixels_per_unit: -TALLEST_STEP }
        };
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
