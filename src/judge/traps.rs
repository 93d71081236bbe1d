//! Fixed inputs, each against a shortcut that random ones let through.

use crate::{
    Problem,
    task::limits::{MAX_BASE, MAX_HIT_DAMAGE},
};

/// The longest periods that leave room for a chain of catches, with remainders at the very top of them,
/// where a tree that is too shallow does not reach.
pub fn top_remainders() -> impl Iterator<Item = Problem> {
    const PHASES: [&[u64]; 6] = [&[1, 1], &[1, 2], &[2, 1], &[0, 1], &[1, 1, 2], &[2, 1, 2]];
    PHASES.into_iter().map(|phases| {
        let period = (MAX_BASE - 1) / phases.len() as u64;
        let shelters = (1..).zip(phases).map(|(pulse, phase)| pulse * period - phase).collect();
        Problem { base: MAX_BASE, period, hit_damage: MAX_HIT_DAMAGE, shelters }
    })
}

/// Shelters that are each worth a wait of `step` seconds, which must have no factor in common with `period`.
/// All their remainders differ, and the one best route uses them all. So a tree over the ranks of the
/// remainders is full, and its first and last cells matter, whichever way it is sorted.
pub fn all_remainders_differ(period: u64, step: u64, count: u64) -> Problem {
    let shelters = (1..=count).map(|index| index * (period - step)).collect();
    Problem { base: (count + 1) * (period - step), period, hit_damage: MAX_HIT_DAMAGE, shelters }
}

/// All remainders differ here too, but the two least and the two greatest each come in the order that costs
/// a lap. So a tree that has one cell for the two at either end finds a route that is too cheap.
pub fn extremes_out_of_order(count: u64) -> Problem {
    // A catch must save more than a period, or the cheap route would not be the best one.
    let period = MAX_HIT_DAMAGE / 2;
    let phases = [period - 1, period - 2, 2, 1].into_iter().chain(3..);
    let shelters = (1..=count).zip(phases).map(|(pulse, phase)| pulse * period - phase).collect();
    Problem { base: count * period + 1, period, hit_damage: MAX_HIT_DAMAGE, shelters }
}

/// Remainders as far apart as can be, which take the most nodes in a tree that grows on demand.
pub fn far_apart(count: u64) -> Problem {
    let period = MAX_BASE - 1;
    let shelters = (1..=count).map(|index| index * (period / count)).collect();
    Problem { base: MAX_BASE, period, hit_damage: MAX_HIT_DAMAGE, shelters }
}

/// Phases that rise for nearly half of the way, each worth remembering, and then stay at the first.
/// That is the best one after all, and the furthest from the latest.
pub fn comeback(period: u64, count: u64) -> Problem {
    let rising = count / 2 - 1;
    let phase = |pulse| if pulse <= rising { pulse } else { 1 };
    let shelters = (1..=count).map(|pulse| pulse * period - phase(pulse)).collect();
    // A lap costs more than all the rising phases save.
    Problem { base: count * period + period / 2, period, hit_damage: period / count, shelters }
}

/// One free catch, and then only shelters whose wait is longer than all their catches save.
pub fn useless_tail(period: u64, count: u64) -> Problem {
    let half = period / 2;
    let tail = (period..).filter(|position| (1..=half).contains(&(position % period)));
    let shelters: Vec<u64> = [period].into_iter().chain(tail).take(count as usize).collect();
    let base = shelters[shelters.len() - 1] + 1;
    Problem { base, period, hit_damage: (half - 1) / count.div_ceil(half), shelters }
}
