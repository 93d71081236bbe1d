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
        let ahead = &best.waits()[best.waits().partition_point(|wait| (wait.from as f64) < within.from)..];
        let mut waits = ahead.iter().take(2).map(|wait| wait.from as f64).filter(|&it| within.contains(it));
        // A wait at the start may be for a pulse far away. The next wait then shows better what waiting is for.
        let shows_its_pulse =
            |&time: &f64| best.sheltered_by(around(time).until as u64) > best.sheltered_by(time as u64);
        let wait = waits.clone().find(shows_its_pulse).or_else(|| waits.next());
        let shelters = &self.problem().shelters;
        let passed = shelters.partition_point(|&shelter| (best.reaches(shelter) as f64) < within.from);
        let shelter =
            shelters.get(passed).map(|&it| best.reaches(it) as f64).filter(|&it| within.contains(it));
        let subject = rover.or(wait).or(shelter);
        around(subject.unwrap_or(within.from))
    }
}
