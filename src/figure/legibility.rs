//! Whether a moment can be read from the picture as it is, or takes a closer view.

use super::{
    frame::{Frame, Plot},
    series::Series,
};

/// With this many pixels a position, a step of one second can be seen.
const LEGIBLE_SECOND: f64 = 3.0;
/// The pixels at which two marks, or the ends of a wait, are plainly apart.
const APART: f64 = 9.0;

impl Frame<'_> {
    pub fn shows_each_second(&self) -> bool {
        self.position.unit() >= LEGIBLE_SECOND
    }

    /// Whether the event at `time` has a mark of its own, clear of all others, and any wait its true length.
    pub fn sets_apart(&self, time: u64) -> bool {
        let route = self.figure.route;
        let are_apart = |first: u64, second: u64| {
            let distance =
                |plot| self.on_route(plot, first as f64).distance(self.on_route(plot, second as f64));
            distance(Plot::Upper).max(distance(Plot::Lower)) >= APART
        };
        let here = route.position_at(time);
        let is_clear_of_end =
            |end: u64| end == here || end.abs_diff(here) as f64 * self.position.unit() >= APART;
        let is_clear_of = |series| {
            let detail = self.detail(series);
            detail.is_marked()
                && detail.marked().iter().all(|it| it.position == here || are_apart(it.time, time))
        };
        route.wait_at(time).is_none_or(|wait| are_apart(wait.from, wait.until))
            && [0, self.figure.problem.base].into_iter().all(is_clear_of_end)
            && [Series::Shelters, Series::Waits, Series::Hits, Series::Sheltered].into_iter().all(is_clear_of)
    }
}
