//! Fits the axes to the part of the route that is in view.

use super::{
    Figure,
    trace::{position_at, times_between},
};

/// A view inside a wait holds one position, and an axis needs more.
const FEWEST_POSITIONS: f64 = 4.0;

/// The lowest and highest value on each axis.
pub struct Extents {
    pub positions: (f64, f64),
    pub times: (f64, f64),
    pub waited: (f64, f64),
}

impl Extents {
    pub fn fit(figure: &Figure) -> Self {
        let (view, base) = (figure.view, figure.problem.base as f64);
        let (first, last) = (position_at(figure.route, view.from), position_at(figure.route, view.until));
        let width = (last - first).max(FEWEST_POSITIONS).min(base);
        let low = (first - (width - (last - first)) / 2.0).min(base - width).max(0.0);
        let mut extents = Self {
            positions: (low, low + width),
            times: (view.from, view.until),
            waited: (view.from - first, view.until - last),
        };
        if let Some(rival) = figure.rival {
            let (from, until) = times_between(&rival.route, extents.positions);
            extents.waited = (extents.waited.0.min(from - low), extents.waited.1.max(until - (low + width)));
            // The time axis stretches to a rival close by, and lets go of one that would squash the route.
            let stretch = |seconds: f64| {
                if view.is_whole() { seconds } else { seconds.min(2.0 * view.span() - seconds) }.max(0.0)
            };
            extents.times = (view.from - stretch(view.from - from), view.until + stretch(until - view.until));
        }
        extents
    }
}
