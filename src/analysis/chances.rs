//! The positions and times waited at which the rover would be at a shelter as a pulse comes.
//!
//! A shelter of phase φ has a chance where the time waited is φ, φ + p, φ + 2p, … A route is sheltered
//! from one pulse for each that it touches, though the waiting may let in others.

use std::ops::{Range, RangeInclusive};

use serde::{Deserialize, Serialize};

use super::wavelet::Wavelet;
use crate::{Problem, task::timeline::Timeline};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Chance {
    pub position: u64,
    pub waited: u64,
}

impl Chance {
    /// The chance at `shelter` that the route takes, or else misses by the fewest seconds.
    pub fn nearest(problem: &Problem, route: &Timeline, shelter: u64) -> Self {
        let (reached, left) = (route.reaches(shelter), route.leaves(shelter));
        let next = reached.next_multiple_of(problem.period);
        let previous = next - problem.period;
        let was_closer = previous >= shelter && reached - previous < next.saturating_sub(left);
        Self { position: shelter, waited: if was_closer { previous } else { next } - shelter }
    }

    /// The time of its pulse.
    pub fn time(self) -> u64 {
        self.position + self.waited
    }

    pub fn is_taken_by(self, route: &Timeline) -> bool {
        route.position_at(self.time()) == self.position
    }
}

/// The shelters' phases, indexed so that the work of a question does not grow with `n`.
pub struct Chances(Wavelet);

impl Chances {
    pub fn new(problem: &Problem) -> Self {
        Self(Wavelet::new(problem.shelters.iter().map(|&shelter| problem.phase(shelter))))
    }

    pub fn at<'a>(&'a self, problem: &'a Problem, positions: RangeInclusive<u64>) -> ChancesInRange<'a> {
        ChancesInRange { problem, phases: &self.0, shelters: problem.shelters_within(positions) }
    }
}

/// The chances of the shelters in a range of positions. Ask it about a few laps at a time.
pub struct ChancesInRange<'a> {
    problem: &'a Problem,
    phases: &'a Wavelet,
    shelters: Range<usize>,
}

impl ChancesInRange<'_> {
    pub fn shelters(&self) -> &[u64] {
        &self.problem.shelters[self.shelters.clone()]
    }

    pub fn count(&self, Range { start, end }: Range<u64>) -> u64 {
        let period = self.problem.period;
        let in_lap_below = |waited| self.phases.count_below(self.shelters.clone(), waited % period) as u64;
        (end / period - start / period) * self.shelters.len() as u64 + in_lap_below(end) - in_lap_below(start)
    }

    pub fn list(&self, Range { start, end }: Range<u64>) -> Vec<Chance> {
        let period = self.problem.period;
        let mut chances = Vec::new();
        for lap in (start / period..end.div_ceil(period)).map(|laps| laps * period) {
            self.phases.list(self.shelters.clone(), start.saturating_sub(lap)..end - lap, |index, phase| {
                chances.push(Chance { position: self.problem.shelters[index], waited: lap + phase });
            });
        }
        chances
    }

    /// How far up one must look to see `count` chances above `waited`, or else a whole lap.
    pub fn height_of_next(&self, waited: u64, count: u64) -> u64 {
        let (mut too_low, mut enough) = (waited, waited + self.problem.period);
        while enough - too_low > 1 {
            let middle = too_low.midpoint(enough);
            if self.count(waited + 1..middle + 1) < count { too_low = middle } else { enough = middle }
        }
        enough
    }
}
