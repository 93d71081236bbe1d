//! Fits the axes to the part of the route that is in view.

use super::{
    Figure,
    scale::integers,
    trace::{position_at, times_between},
};
use crate::analysis::chances::Chance;

/// A view inside a wait holds one position, and an axis needs more.
const FEWEST_POSITIONS: f64 = 4.0;
/// The seconds that even a flat lower plot stretches by, to take in a second route or a chance.
const LEAST_STRETCH: f64 = 10.0;
/// With so few shelters in view the lower plot reaches for a chance at each; with more, for the lowest few.
const FEW_SHELTERS: usize = 50;
const LOWEST_CHANCES: u64 = 8;

/// The lowest and highest value on each axis.
#[derive(Clone, Copy)]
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
                let stretch = |gap: f64| gap.min(2.0 * most - gap).max(0.0);
                (low - stretch(low - rival_low), high + stretch(rival_high - high))
            };
            // The whole view takes in all of it, unless that would flatten steps that have no other picture.
            let may_flatten = extents.is_flat() || figure.problem.shelters.len() <= FEW_SHELTERS;
            let most_waited = if view.is_whole() && may_flatten { f64::MAX } else { extents.most_stretch() };
            let most_time = if view.is_whole() { f64::MAX } else { view.span() };
            extents.waited = stretched(extents.waited, (from - low, until - (low + width)), most_waited);
            extents.times = stretched(extents.times, (from, until), most_time);
        }
        extents.reach_chances(figure);
        extents
    }

    /// Whether the lower plot has no height to speak of.
    pub fn is_flat(&self) -> bool {
        self.waited.1 - self.waited.0 < 0.5
    }

    /// How much taller the lower plot can get before its steps are hard to read.
    fn most_stretch(&self) -> f64 {
        (3.0 * (self.waited.1 - self.waited.0)).max(LEAST_STRETCH)
    }

    /// Raises the lower plot to the chances that the route passes under, which show why it stays low.
    fn reach_chances(&mut self, figure: &Figure) {
        let Some(chances) = figure.chances_at(integers(self.positions)) else { return };
        let high = self.waited.1;
        let are_few = chances.shelters().len() <= FEW_SHELTERS;
        let heights: Vec<u64> = if are_few {
            let nearest = |&shelter| Chance::nearest(figure.problem, figure.route, shelter).waited;
            chances.shelters().iter().map(nearest).collect()
        } else {
            vec![chances.height_of_next(high as u64, LOWEST_CHANCES)]
        };
        let reaches_any = self.is_flat() || (are_few && figure.view.is_whole());
        let limit = if reaches_any { f64::MAX } else { high + self.most_stretch() };
        let within_reach = heights.into_iter().map(|height| height as f64).filter(|&height| height <= limit);
        self.waited.1 = within_reach.fold(high, f64::max);
    }
}
