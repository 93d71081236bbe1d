//! One figure laid out: its scales, how each series is shown, and where a moment is drawn.

use super::{
    Figure,
    contents::Contents,
    extents::Extents,
    layout::{Layout, TALLEST_STEP},
    scale::Scale,
    scene::{Point, point},
    series::{Detail, Series},
    trace::{position_at, times_between},
};
use crate::analysis::chances::Chance;

const LEFT_MARGIN: f64 = 64.0;
const RIGHT_MARGIN: f64 = 24.0;
/// The least pixels between the dots for the seconds.
pub const DOT_SPACING: f64 = 8.0;

/// The two views of a route. The upper plots time, and the lower plots time waited, which is the same
/// picture sheared by `time − position`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub enum Panel {
    Upper,
    Lower,
}

pub struct Frame<'a> {
    pub figure: Figure<'a>,
    pub position: Scale,
    pub time: Scale,
    pub waited: Scale,
    pub layout: Layout,
    pub contents: Contents,
}

impl<'a> Frame<'a> {
    pub fn new(mut figure: Figure<'a>) -> Self {
        let extents @ Extents { positions, times, waited: (low, high) } = Extents::fit(&figure);
        let position = Scale::new(positions, LEFT_MARGIN, figure.size.width - RIGHT_MARGIN);
        let mut contents = Contents::decide(&figure, &extents, &position);
        let mut layout = Layout::new(&figure, &extents, &contents);
        let time = Scale::new(times, layout.upper_bottom, layout.upper_top);

        // A chance or a second route may reach the top of the lower panel, where the route must leave room.
        let height = (layout.ground - layout.lower_top).max(1.0);
        let route_height = (height - layout.headroom).max(1.0);
        let route_high = figure.view.until - position_at(figure.route, figure.view.until);
        let step = TALLEST_STEP.min(height / (high - low).abs()).min(route_height / (route_high - low).abs());
        let high = high.max(low + height / step);
        let waited = Scale { low, high, low_pixel: layout.ground, pixels_per_unit: -step };

        if let Some(dragged) = figure.held.and_then(|held| held.rival) {
            figure.rival = Some(dragged);
            contents.follow_rival(&figure, &position);
            layout.reword(&figure, &contents);
        }
        Self { figure, position, time, waited, layout, contents }
    }

    pub fn detail(&self, series: Series) -> &Detail {
        self.contents.detail(series)
    }

    /// The vertical scale of a panel.
    pub fn height(&self, panel: Panel) -> &Scale {
        if panel == Panel::Upper { &self.time } else { &self.waited }
    }

    /// Whether a point lies within a panel, give or take its rounding.
    pub fn holds(&self, panel: Panel, Point { x, y }: Point) -> bool {
        let (across, up) = (&self.position, self.height(panel));
        (across.low_pixel - 0.5..=across.high_pixel() + 0.5).contains(&x)
            && (up.high_pixel() - 0.5..=up.low_pixel + 0.5).contains(&y)
    }

    /// Where a rover that is at `position` at `time` is drawn.
    pub fn place(&self, panel: Panel, position: f64, time: f64) -> Point {
        let y = match panel {
            Panel::Upper => self.time.pixel(time),
            Panel::Lower => self.waited.pixel(time - position),
        };
        point(self.position.pixel(position), y)
    }

    /// Where the route is at `time`.
    pub fn on_route(&self, panel: Panel, time: f64) -> Point {
        self.place(panel, position_at(self.figure.route, time), time)
    }

    /// Where the route leaves the pixel column `x` of the upper panel.
    pub fn on_route_at_x(&self, x: f64) -> Point {
        let position = self.position.value(x);
        self.place(Panel::Upper, position, times_between(self.figure.route, (position, position)).1)
    }

    /// Where a chance is drawn in the lower panel.
    pub fn place_chance(&self, chance: Chance) -> Point {
        self.place(Panel::Lower, chance.position as f64, chance.time() as f64)
    }
}
