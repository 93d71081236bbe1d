//! One figure laid out: its scales, how each series is shown, and where a moment is drawn.

use super::{
    Figure,
    contents::Contents,
    extents::Extents,
    layout::{Layout, TALLEST_STEP},
    scale::Scale,
    scene::{Point, point},
    series::{Detail, Series},
    trace::position_at,
};
use crate::analysis::chances::Chance;

const LEFT_MARGIN: f64 = 64.0;
const RIGHT_MARGIN: f64 = 24.0;
/// The radius of a mark on the route, from the most crowded to the roomiest.
pub const MARK_RADII: (f64, f64) = (2.5, 4.5);
/// The route climbs this share of the lower plot at most.
const ROUTE_SHARE: f64 = 0.9;

/// The two views of a route. The upper plots time, and the lower plots time waited, which is the same
/// picture sheared by `time − position`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub enum Plot {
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
        let layout = Layout::new(&figure, &contents);
        let time = Scale::new(times, layout.upper_bottom, layout.upper_top);

        // A chance or a second route may reach the top of the lower plot, where the route must leave room.
        let height = layout.ground - layout.lower_top;
        let route_high = figure.view.until - position_at(figure.route, figure.view.until);
        let step = TALLEST_STEP
            .min(height / (high - low).abs())
            .min(height * ROUTE_SHARE / (route_high - low).abs());
        let high = high.max(low + height / step);
        let waited = Scale { low, high, low_pixel: layout.ground, pixels_per_unit: -step };

        if let Some(dragged) = figure.dragged {
            figure.rival = Some(dragged);
            contents.follow_rival(&figure, &position);
        }
        Self { figure, position, time, waited, layout, contents }
    }

    pub fn detail(&self, series: Series) -> &Detail {
        self.contents.detail(series)
    }

    /// Marks shrink where the pulses that they belong to come close together.
    pub fn mark_radius(&self) -> f64 {
        let spacing = if self.contents.pulse_lines().is_empty() {
            self.position.pixels() / self.detail(Series::Sheltered).marked().len() as f64
        } else {
            self.figure.problem.period as f64 * self.position.unit()
        };
        (0.25 * spacing).clamp(MARK_RADII.0, MARK_RADII.1)
    }

    /// The vertical scale of a plot.
    pub fn height(&self, plot: Plot) -> &Scale {
        if plot == Plot::Upper { &self.time } else { &self.waited }
    }

    /// Whether a point lies within a plot, give or take its rounding.
    pub fn holds(&self, plot: Plot, Point { x, y }: Point) -> bool {
        let (across, up) = (&self.position, self.height(plot));
        (across.low_pixel - 0.5..=across.high_pixel() + 0.5).contains(&x)
            && (up.high_pixel() - 0.5..=up.low_pixel + 0.5).contains(&y)
    }

    /// Where a rover that is at `position` at `time` is drawn.
    pub fn place(&self, plot: Plot, position: f64, time: f64) -> Point {
        let y = match plot {
            Plot::Upper => self.time.pixel(time),
            Plot::Lower => self.waited.pixel(time - position),
        };
        point(self.position.pixel(position), y)
    }

    /// Where the route is at `time`.
    pub fn on_route(&self, plot: Plot, time: f64) -> Point {
        self.place(plot, position_at(self.figure.route, time), time)
    }

    /// Where a chance is drawn in the lower plot.
    pub fn place_chance(&self, chance: Chance) -> Point {
        self.place(Plot::Lower, chance.position as f64, chance.time() as f64)
    }
}
