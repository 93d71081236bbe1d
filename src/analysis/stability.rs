//! How far `d` can move before another route does better.

use std::ops::RangeInclusive;

use crate::{Itinerary, Problem, solve, task::limits::MAX_HIT_DAMAGE};

/// The values of `d`, within the limits, for which `best` is still a best route.
///
/// Each route's damage is a line in `d`, and the least of them is concave, so `best` touches it
/// along an interval. Newton's method finds each end: solve at the far limit, move to where that
/// route's line crosses ours, and repeat until ours is no longer beaten.
pub fn range_of_hit_damage(problem: &Problem, best: &Itinerary) -> RangeInclusive<u64> {
    let mut trial = problem.clone();
    let mut end_towards = |limit: u64| {
        trial.hit_damage = limit;
        loop {
            let other = solve(&trial);
            if other.damage == best.arrival + trial.hit_damage * best.hits {
                return trial.hit_damage;
            }
            let (seconds, hits) = (other.arrival.abs_diff(best.arrival), other.hits.abs_diff(best.hits));
            trial.hit_damage = if other.hits < best.hits { seconds / hits } else { seconds.div_ceil(hits) };
        }
    };
    end_towards(0)..=end_towards(MAX_HIT_DAMAGE)
}
