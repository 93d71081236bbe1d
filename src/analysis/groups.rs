//! The contest's seven test groups.

use super::rivals::waiting_only_at_start;
use crate::{
    Problem,
    task::limits::{CONTEST_MAX_SHELTERS, MAX_BASE, MAX_PERIOD},
};

#[derive(Clone, Copy)]
pub struct Group {
    #[allow(dead_code, reason = "Only the judge gives points, and not every build has it.")]
    pub points: u32,
    pub max_base: u64,
    pub max_period: u64,
    pub max_shelters: u64,
    pub waits_only_at_start: bool,
}

pub const ANY: Group = Group {
    points: 10,
    max_base: MAX_BASE,
    max_period: MAX_PERIOD,
    max_shelters: CONTEST_MAX_SHELTERS,
    waits_only_at_start: false,
};

pub const GROUPS: [Group; 7] = [
    Group { points: 18, max_period: 1_000_000, waits_only_at_start: true, ..ANY },
    Group { points: 15, max_base: 1000, max_period: 100, max_shelters: 10, ..ANY },
    Group { points: 7, max_base: 1000, ..ANY },
    Group { points: 15, max_period: 1_000_000, max_shelters: 1000, ..ANY },
    Group { points: 20, max_period: 100, ..ANY },
    Group { points: 15, max_period: 1_000_000, ..ANY },
    ANY,
];

/// Whether valid contest input with this `answer` is in each group.
pub fn memberships(problem: &Problem, answer: u64) -> [bool; 7] {
    GROUPS.map(|group| {
        problem.base <= group.max_base
            && problem.period <= group.max_period
            && problem.shelters.len() as u64 <= group.max_shelters
            && (!group.waits_only_at_start || waiting_only_at_start(problem).itinerary.damage == answer)
    })
}
