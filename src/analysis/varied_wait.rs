//! A route with one wait left open, priced for any length of that wait in O(log n) time.
//!
//! A longer wait delays the rest of the journey by the same seconds. A stay at a shelter then gains a
//! pulse when its end is delayed past one, and loses a pulse when its beginning is. So it is enough to
//! keep the later stays' ends and beginnings in order of how far each is from its next pulse.

use std::ops::RangeInclusive;

use crate::{
    Problem, Wait,
    task::{limits::MAX_ARRIVAL, timeline::Timeline},
};

pub struct VariedWait {
    /// The start, or a shelter.
    pub position: u64,
    /// The route that does not wait there.
    pub without: Timeline,
    /// In order: the delays, from 1 s to a period, at which a stay gains a pulse and at which one loses a pulse.
    gains: Vec<u64>,
    losses: Vec<u64>,
}

impl VariedWait {
    /// Takes O(n log n) time.
    pub fn new(problem: &Problem, route: &Timeline, position: u64) -> Self {
        let without = Timeline::price(problem, Wait::schedule(stops_except(route, position)));
        let to_next_pulse = |time: u64| problem.period - time % problem.period;
        let (mut gains, mut losses) = (vec![to_next_pulse(without.leaves(position))], Vec::new());
        let later = &problem.shelters[problem.shelters_within(position + 1..=problem.base)];
        for &shelter in later.iter().chain([&problem.base]) {
            gains.push(to_next_pulse(without.leaves(shelter)));
            losses.push(to_next_pulse(without.reaches(shelter) - 1));
        }
        gains.sort_unstable();
        losses.sort_unstable();
        Self { position, without, gains, losses }
    }

    /// The longest wait that a plan may have there.
    pub fn longest(&self) -> u64 {
        MAX_ARRIVAL - self.without.arrival()
    }

    /// The arrival and the hits of the whole route.
    pub fn outcome(&self, problem: &Problem, seconds: u64) -> (u64, u64) {
        let (laps, delay) = (seconds / problem.period, seconds % problem.period);
        let passed = |delays: &[u64]| delays.partition_point(|&needed| needed <= delay) as u64;
        // A whole period more shelters one more pulse here, and changes nothing later.
        let sheltered = self.without.sheltered_by(self.without.arrival()) + laps + passed(&self.gains)
            - passed(&self.losses);
        let arrival = self.without.arrival() + seconds;
        (arrival, arrival / problem.period - sheltered)
    }

    /// Enough of the route to draw it at `positions`, which include the varied wait's, in time that
    /// follows what lies there. Its times and its hits are true at those positions only.
    pub fn excerpt(&self, problem: &Problem, seconds: u64, positions: RangeInclusive<u64>) -> Timeline {
        let all = self.without.waits();
        let [first, split, end] = [*positions.start(), self.position, positions.end() + 1]
            .map(|position| self.without.waits_before(position));
        let reached = self.without.reaches(self.position);
        // One earlier wait is kept, since its times hold all the waiting before it.
        let mut waits = all[first.saturating_sub(1)..split].to_vec();
        waits.extend((seconds > 0).then_some(Wait {
            position: self.position,
            from: reached,
            until: reached + seconds,
        }));
        let delayed = |wait: &Wait| Wait { from: wait.from + seconds, until: wait.until + seconds, ..*wait };
        waits.extend(all[split..end].iter().map(delayed));
        let shelters = problem.shelters[problem.shelters_within(positions)].to_vec();
        Timeline::price(&Problem { shelters, ..*problem }, waits)
    }

    /// The wait with which the route is `other`, if there is one.
    pub fn seconds_to_match(&self, other: &Timeline) -> Option<u64> {
        let agrees_elsewhere =
            stops_except(other, self.position).eq(stops_except(&self.without, self.position));
        agrees_elsewhere.then(|| other.seconds_at(self.position))
    }
}

/// The position and the seconds of every wait but the one at `position`.
fn stops_except(route: &Timeline, position: u64) -> impl Iterator<Item = (u64, u64)> {
    route.waits().iter().map(|wait| (wait.position, wait.seconds())).filter(move |stop| stop.0 != position)
}
