//! Ways to make an input smaller. A cut may give an invalid one, which the shrinker then passes over.

use std::{
    hash::{DefaultHasher, Hash, Hasher},
    ops::Range,
};

use crate::{Problem, solve, task::timeline::Timeline};

/// With up to this many shelters, an input can be followed by hand.
pub const HANDFUL: usize = 3;

/// Orders inputs by how hard they are to follow. Within a handful, a short track beats a shelter less.
pub fn size(problem: &Problem) -> impl Ord {
    let Problem { base, period, hit_damage, shelters } = problem;
    (shelters.len().max(HANDFUL), base, shelters.len(), period, hit_damage, shelters)
}

/// Tells inputs apart without keeping them.
pub fn fingerprint(problem: &Problem) -> u64 {
    let mut hasher = DefaultHasher::new();
    (problem.base, problem.period, problem.hit_damage, &problem.shelters).hash(&mut hasher);
    hasher.finish()
}

pub fn without(problem: &Problem, shelters: Range<usize>) -> Problem {
    let mut cut = problem.clone();
    cut.shelters.drain(shelters);
    cut
}

/// Keeps the shelters at which the best route catches a pulse.
pub fn only_catches(problem: &Problem) -> Problem {
    let route = Timeline::price(problem, solve(problem).waits);
    let mut cut = problem.clone();
    cut.shelters.retain(|&shelter| {
        problem.phase(route.reaches(shelter)) <= route.leaves(shelter) - route.reaches(shelter)
    });
    cut
}

/// The distances from the start to the first shelter, and so on to the base.
pub fn gaps(problem: &Problem) -> Vec<u64> {
    let ends = problem.shelters.iter().chain([&problem.base]);
    ends.zip([0].iter().chain(&problem.shelters)).map(|(end, start)| end - start).collect()
}

pub fn with_gaps(problem: &Problem, gaps: impl IntoIterator<Item = u64>) -> Problem {
    let mut base = 0;
    let advance = |gap| {
        base += gap;
        base
    };
    let mut shelters: Vec<u64> = gaps.into_iter().map(advance).collect();
    shelters.pop();
    Problem { base, shelters, ..*problem }
}

pub fn with_gap(problem: &Problem, index: usize, gap: u64) -> Problem {
    let mut gaps = gaps(problem);
    gaps[index] = gap;
    with_gaps(problem, gaps)
}

/// The whole periods that can be taken out of a gap, which keeps every phase.
pub fn spare_periods(problem: &Problem, gap: u64) -> u64 {
    (gap - 1) / problem.period
}

/// Leaves at most `most` spare periods in `gap`.
pub fn closed(problem: &Problem, gap: u64, most: u64) -> u64 {
    gap - spare_periods(problem, gap).saturating_sub(most) * problem.period
}

/// A shorter period, with every gap as many periods long, and as far off a whole number of them as fits.
pub fn keeping_waits(problem: &Problem, period: u64) -> Problem {
    let shorten = |gap: u64| {
        let wait = problem.phase(gap);
        let rest = problem.period - wait;
        spare_periods(problem, gap) * period
            + if wait < rest { period - wait.min(period - 1) } else { rest.min(period) }
    };
    Problem { period, ..with_gaps(problem, gaps(problem).into_iter().map(shorten)) }
}

/// A shorter period, with the phases and `d` in proportion.
pub fn scaled(problem: &Problem, period: u64) -> Problem {
    let scale = |value| (u128::from(value) * u128::from(period)).div_ceil(problem.period.into()) as u64;
    Problem { hit_damage: scale(problem.hit_damage), ..with_remainders(problem, period, scale) }
}

/// The shortest period that keeps the phases in their order.
pub fn ranked(problem: &Problem) -> Problem {
    let positions = problem.shelters.iter().chain([&0, &problem.base]);
    let mut remainders: Vec<u64> = positions.map(|position| position % problem.period).collect();
    remainders.sort_unstable();
    remainders.dedup();
    let rank = |remainder| remainders.partition_point(|&other| other < remainder) as u64;
    with_remainders(problem, remainders.len() as u64, rank)
}

fn with_remainders(problem: &Problem, period: u64, remainder: impl Fn(u64) -> u64) -> Problem {
    let place = |position: &u64| position / problem.period * period + remainder(position % problem.period);
    let shelters = problem.shelters.iter().map(place).collect();
    Problem { base: place(&problem.base), period, hit_damage: problem.hit_damage, shelters }
}
