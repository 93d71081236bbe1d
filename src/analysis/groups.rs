//! The contest's seven test groups.

use serde::Serialize;

use super::rivals::waiting_only_at_start;
use crate::{
    Problem,
    task::limits::{CONTEST_MAX_SHELTERS, MAX_BASE, MAX_PERIOD},
    wording::numbers::grouped,
};

#[derive(Clone, Copy)]
pub struct Group {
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

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Membership {
    pub points: u32,
    pub belongs: bool,
    /// The group's conditions if the input belongs, and otherwise the ones that it fails.
    pub reason: String,
}

/// How the input stands to each group. One that breaks the contest's rules is in none.
pub fn memberships(problem: &Problem, answer: u64, is_valid: bool) -> [Membership; 7] {
    GROUPS.map(|group| {
        let bounds = [
            ("b", problem.base, group.max_base, ANY.max_base),
            ("p", problem.period, group.max_period, ANY.max_period),
            ("n", problem.shelters.len() as u64, group.max_shelters, ANY.max_shelters),
        ];
        let (mut met, mut failed) = (Vec::new(), Vec::new());
        if !is_valid {
            failed.push("not valid contest input".to_owned());
        }
        for (name, value, most, _) in bounds.into_iter().filter(|&(_, _, most, general)| most < general) {
            if value <= most {
                met.push(format!("{name} ≤ {}", grouped(most)));
            } else {
                failed.push(format!("{name} = {} is over {}", grouped(value), grouped(most)));
            }
        }
        if group.waits_only_at_start {
            match waiting_only_at_start(problem).itinerary.damage - answer {
                0 => met.push("a best route waits nowhere but at 0".into()),
                excess => failed.push(format!("waiting only at 0 costs {} more", grouped(excess))),
            }
        }
        let belongs = failed.is_empty();
        let reasons = if belongs { met } else { failed };
        let reason = if reasons.is_empty() { "no extra conditions".into() } else { reasons.join("; ") };
        Membership { points: group.points, belongs, reason }
    })
}
