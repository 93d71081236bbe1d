//! Where to look when there are too many pulses to draw.

use super::Explorer;
use crate::figure::viewport::Viewport;

/// The pulses in a close-up, and how many of them come before what it is about.
const PULSES: f64 = 12.0;
const PULSES_BEFORE: f64 = 3.0;

impl Explorer {
    /// A dozen pulses round the `rover`, or else round the first thing that is worth seeing `within` a view.
    pub(super) fn close_up(&self, within: Viewport, rover: Option<f64>) -> Viewport {
        let (best, period) = (self.best(), self.problem().period as f64);
        let around = |time: f64| {
            let from = time.floor() - PULSES_BEFORE * period;
            within.showing(from, from + PULSES * period)
        };
        let first_shelter = |range: Viewport| {
            let shelters = &self.problem().shelters;
            let passed = shelters.partition_point(|&shelter| (best.reaches(shelter) as f64) < range.from);
            shelters.get(passed).map(|&shelter| best.reaches(shelter) as f64).filter(|&it| range.contains(it))
        };
        let ahead = &best.waits()[best.waits().partition_point(|wait| (wait.from as f64) < within.from)..];
        let waits = ahead.iter().take(2).map(|wait| wait.from as f64).filter(|&time| within.contains(time));
        // A wait at the start may be for a shelter far away. The next wait then has more to show.
        let with_shelter = waits.clone().find(|&time| first_shelter(around(time)).is_some());
        let subject = rover.or(with_shelter).or(waits.clone().next()).or_else(|| first_shelter(within));
        around(subject.unwrap_or(within.from))
    }
}
