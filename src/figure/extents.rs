//! Fits the axes to the part of the route that is in view.

use super::{
    Figure,
    trace::{position_at, times_between},
};

/// A view inside a wait holds one position, and an axis needs more.
const FEWEST_POSITIONS: f64 = 4.0;
/// The seconds that even a flat track stretches by, to take in a second route.
const LEAST_STRETCH: f64 = 10.0;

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
            // An axis stretches to a rival close by, and lets go of one that would squash the route.
            let stretched = |(low, high): (f64, f64), (rival_low, rival_high): (f64, f64), most: f64| {
                let stretch =
                    |gap: f64| if view.is_whole() { gap } else { gap.min(2.0 * most - gap) }.max(0.0);
                (low - stretch(low - rival_low), high + stretch(rival_high - high))
            };
            let most_waited = (3.0 * (extents.waited.1 - extents.waited.0)).max(LEAST_STRETCH);
            extents.waited = stretched(extents.waited, (from - low, until - (low + width)), most_waited);
            extents.times = stretched(extents.times, (from, until), view.span());
        }
        extents
    }
}
