//! Wall-clock time, without that in which this process was suspended.

use std::time::{Duration, Instant};

/// A process that looks at the time every few milliseconds, and finds this much gone, was not running.
const LONGEST_LAP: Duration = Duration::from_millis(250);

pub struct Stopwatch(Instant);

impl Stopwatch {
    pub fn start() -> Self {
        Self(Instant::now())
    }

    pub fn peek(&self) -> Duration {
        self.0.elapsed()
    }

    pub fn lap(&mut self) -> Duration {
        let lap = self.peek();
        self.0 += lap;
        lap.min(LONGEST_LAP)
    }
}
