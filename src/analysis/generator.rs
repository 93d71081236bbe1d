//! Seeded inputs for a test group. All arithmetic is on `u64`, so a seed gives the same input on
//! every platform.

use std::ops::RangeInclusive;

use rand_pcg::{Pcg32, rand_core::Rng};

use super::groups::Group;
use crate::{Problem, solve, task::limits::MAX_HIT_DAMAGE};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Size {
    /// Fits the picture second by second.
    Small,
    /// Fits it pulse by pulse.
    Medium,
    /// As many shelters and as far a base as the group allows, but for leaving room to wait.
    Full,
}

/// A valid input of `group` whose best route is hit and waits: at the start in group 1, and at
/// least twice in the others.
pub fn generate(group: Group, size: Size, seed: u64) -> Problem {
    let mut random = Random::new(seed);
    // Most drafts pass, so this seldom goes round more than a few times.
    loop {
        let problem = draft(group, size, &mut random);
        let best = solve(&problem);
        if best.hits > 0 && best.waits.len() >= if group.waits_only_at_start { 1 } else { 2 } {
            return problem;
        }
    }
}

pub struct Random(Pcg32);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(Pcg32::new(seed, 0))
    }

    pub fn within(&mut self, range: RangeInclusive<u64>) -> u64 {
        range.start() + self.0.next_u64() % (range.end() - range.start() + 1)
    }
}

fn draft(group: Group, size: Size, random: &mut Random) -> Problem {
    let (count, longest_period) = match size {
        Size::Small => (6, 8),
        Size::Medium => (20, 100),
        // Waiting would seldom pay with a period far above the largest d.
        Size::Full => (group.max_shelters, 5 * MAX_HIT_DAMAGE),
    };
    let count = count.min(group.max_shelters).min(group.max_base / 4);
    let longest_period = longest_period.min(group.max_period).min(2 * group.max_base / count);
    let period = random.within(longest_period / 2 + 1..=longest_period);
    let hit_damage = random.within(period / 2..=2 * period).min(MAX_HIT_DAMAGE);
    let roomy_base = (count * period * 3 / 2 + random.within(1..=period)).min(group.max_base);
    let base = if size == Size::Full { group.max_base } else { roomy_base };

    let mut problem = Problem { base, period, hit_damage, shelters: Vec::new() };
    problem.shelters = if group.waits_only_at_start {
        in_step(&problem, count, random)
    } else {
        spread(count, base - 1, random)
    };
    problem
}

/// `count` distinct numbers from 1 to `last`, ascending.
pub fn spread(count: u64, last: u64, random: &mut Random) -> Vec<u64> {
    let mut gaps: Vec<u64> = (0..count).map(|_| random.within(0..=last - count)).collect();
    gaps.sort_unstable();
    gaps.into_iter().zip(1..).map(|(gap, index)| gap + index).collect()
}

/// Shelters of one phase, with a decoy before every other one. Catching a decoy's pulse means
/// missing the next shelter's or waiting a period more, so waiting at the start is enough.
fn in_step(problem: &Problem, count: u64, random: &mut Random) -> Vec<u64> {
    let period = problem.period;
    let phase = random.within(1..=period - 1);
    let decoys = count / 3;
    let mut shelters = Vec::new();
    for (index, pulse) in (0..).zip(spread(count - decoys, problem.base / period, random)) {
        let shelter = pulse * period - phase;
        if index % 2 == 1 && index / 2 < decoys {
            shelters.push(shelter - random.within(1..=period - 1));
        }
        shelters.push(shelter);
    }
    shelters
}
