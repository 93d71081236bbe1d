//! Prices any route straight from the rules, and says where it is at any time.

use std::iter;

use crate::{
    Itinerary, Problem, Wait,
    wording::numbers::{counted, grouped},
};

/// Pulses in a row that find the rover at the same shelter. Pulse `k` is the one at time `k × p`.
#[derive(Clone, Copy)]
struct ShelteredRun {
    first_pulse: u64,
    sheltered_before: u64,
}

/// A priced itinerary, indexed so that every question takes one binary search.
#[derive(Clone)]
pub struct Timeline {
    pub itinerary: Itinerary,
    period: u64,
    hit_damage: u64,
    /// Ends with an empty run just after the journey's last pulse.
    runs: Vec<ShelteredRun>,
}

impl Timeline {
    /// Takes time in proportion to waits and shelters. The waits may be anywhere before the base.
    pub fn price(problem: &Problem, waits: Vec<Wait>) -> Self {
        let Problem { base, period, hit_damage, ref shelters } = *problem;
        let most_pulses = (base + waits.last().map_or(0, Wait::waited)) / period;
        let mut runs = Vec::with_capacity(most_pulses.min(shelters.len() as u64 + 2) as usize + 1);
        let (mut sheltered, mut waited) = (0, 0);
        let mut ahead = waits.iter().peekable();
        for position in iter::once(0).chain(shelters.iter().copied()).chain([base]) {
            let mut reached = position + waited;
            while let Some(wait) = ahead.next_if(|wait| wait.position <= position) {
                waited = wait.waited();
                reached = if wait.position == position { wait.from } else { position + waited };
            }
            let first_pulse = reached.div_ceil(period).max(1);
            if first_pulse * period <= position + waited {
                runs.push(ShelteredRun { first_pulse, sheltered_before: sheltered });
                sheltered += (position + waited) / period - first_pulse + 1;
            }
        }
        let arrival = base + waited;
        let pulses = arrival / period;
        runs.push(ShelteredRun { first_pulse: pulses + 1, sheltered_before: sheltered });
        let hits = pulses - sheltered;
        let itinerary = Itinerary { damage: arrival + hit_damage * hits, arrival, hits, waits };
        Self { itinerary, period, hit_damage, runs }
    }

    pub fn arrival(&self) -> u64 {
        self.itinerary.arrival
    }

    pub fn waits(&self) -> &[Wait] {
        &self.itinerary.waits
    }

    pub fn make_up(&self) -> String {
        make_up(self.arrival(), self.itinerary.hits, self.hit_damage)
    }

    /// How many waits have begun by `time`.
    pub fn waits_by(&self, time: u64) -> usize {
        self.waits().partition_point(|wait| wait.from <= time)
    }

    /// How many waits lie before `position`.
    pub fn waits_before(&self, position: u64) -> usize {
        self.waits().partition_point(|wait| wait.position < position)
    }

    /// The wait that `time` is in, its ends included.
    pub fn wait_at(&self, time: u64) -> Option<&Wait> {
        self.waits()[..self.waits_by(time)].last().filter(|wait| time <= wait.until)
    }

    pub fn waited_by(&self, time: u64) -> u64 {
        let last = self.waits()[..self.waits_by(time)].last();
        last.map_or(0, |wait| time.min(wait.until) - wait.position)
    }

    pub fn position_at(&self, time: u64) -> u64 {
        time - self.waited_by(time)
    }

    /// When the rover gets to `position`.
    pub fn reaches(&self, position: u64) -> u64 {
        let earlier = self.waits_before(position);
        position + self.waits()[..earlier].last().map_or(0, Wait::waited)
    }

    /// When the rover drives on from `position`.
    pub fn leaves(&self, position: u64) -> u64 {
        self.reaches(position + 1) - 1
    }

    /// How long the rover waits at `position`.
    pub fn seconds_at(&self, position: u64) -> u64 {
        self.leaves(position) - self.reaches(position)
    }

    /// The sheltered pulses up to and including `time`, which is at most the arrival.
    pub fn sheltered_by(&self, time: u64) -> u64 {
        let pulses = time / self.period;
        let begun = self.runs.partition_point(|run| run.first_pulse <= pulses);
        self.runs[..begun].last().map_or(0, |run| {
            (run.sheltered_before + pulses - run.first_pulse + 1).min(self.runs[begun].sheltered_before)
        })
    }

    pub fn hits_by(&self, time: u64) -> u64 {
        time / self.period - self.sheltered_by(time)
    }

    pub fn is_hit_at(&self, time: u64) -> bool {
        time > 0 && self.hits_by(time) > self.hits_by(time - 1)
    }

    pub fn damage_by(&self, time: u64) -> u64 {
        time + self.hit_damage * self.hits_by(time)
    }

    /// The time of the sheltered pulse that has `index` others before it.
    pub fn sheltered_time(&self, index: u64) -> u64 {
        let run = self.runs[self.runs.partition_point(|run| run.sheltered_before <= index) - 1];
        (run.first_pulse + index - run.sheltered_before) * self.period
    }

    /// The time of the hit that has `index` others before it.
    pub fn hit_time(&self, index: u64) -> u64 {
        let hits_before = |run: &ShelteredRun| run.first_pulse - 1 - run.sheltered_before;
        let next_run = self.runs[self.runs.partition_point(|run| hits_before(run) <= index)];
        (index + 1 + next_run.sheltered_before) * self.period
    }
}

/// How a route's damage comes about: `19 s + 2 hits × 5`.
pub fn make_up(arrival: u64, hits: u64, hit_damage: u64) -> String {
    format!("{} s + {} × {}", grouped(arrival), counted(hits, "hit"), grouped(hit_damage))
}
