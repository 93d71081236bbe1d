//! Ways to make an input smaller. A cut may give an invalid one, which the shrinker then passes over.

use std::ops::Range;

use crate::{Problem, analysis::generator::Random, solver::best_route, task::limits::MAX_HIT_DAMAGE};

/// With up to this many shelters, an input can be followed by hand.
pub const HANDFUL: usize = 3;

/// Orders inputs by how hard they are to follow. Within a handful, a short track beats a shelter less.
pub fn size(problem: &Problem) -> impl Ord {
    let Problem { base, period, hit_damage, shelters } = problem;
    (shelters.len().max(HANDFUL), base, shelters.len(), period, hit_damage, shelters)
}

pub fn without(problem: &Problem, shelters: Range<usize>) -> Problem {
    let mut cut = problem.clone();
    cut.shelters.drain(shelters);
    cut
}

/// Keeps the shelters at which the best route catches a pulse.
pub fn only_catches(problem: &Problem) -> Problem {
    let route = best_route(problem);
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

/// Another period, with the same wait from each shelter to the next, as far as it fits.
pub fn keeping_waits(problem: &Problem, period: u64) -> Problem {
    with_period(problem, period, |index, _| index < problem.shelters.len())
}

/// Another period, with every gap as close to a whole number of them as it was.
pub fn keeping_margins(problem: &Problem, period: u64) -> Problem {
    with_period(problem, period, |_, wait| 2 * wait < problem.period)
}

/// Each gap keeps its spare periods, and either its wait or else its distance past those periods.
fn with_period(problem: &Problem, period: u64, keeps_wait: impl Fn(usize, u64) -> bool) -> Problem {
    let fit = |(index, gap): (usize, u64)| {
        let wait = problem.phase(gap);
        let rest = if keeps_wait(index, wait) { period.saturating_sub(wait) } else { problem.period - wait };
        spare_periods(problem, gap) * period + rest.clamp(1, period)
    };
    Problem { period, ..with_gaps(problem, gaps(problem).into_iter().enumerate().map(fit)) }
}

/// A shorter period, with the phases and `d` in proportion.
pub fn scaled(problem: &Problem, period: u64) -> Problem {
    let scale = |value| (u128::from(value) * u128::from(period)).div_ceil(problem.period.into()) as u64;
    Problem { hit_damage: scale(problem.hit_damage), ..with_remainders(problem, period, scale) }
}

/// A shorter period, with every remainder as it was, as far as it fits.
pub fn keeping_remainders(problem: &Problem, period: u64) -> Problem {
    with_remainders(problem, period, |remainder| remainder.min(period - 1))
}

/// A lower `d`, with the phases in proportion, so that the same waits pay.
pub fn cheaper(problem: &Problem, hit_damage: u64) -> Problem {
    let phase = |shelter| problem.phase(shelter);
    let nearer = |&shelter: &u64| shelter + phase(shelter) - phase(shelter) * hit_damage / problem.hit_damage;
    Problem { hit_damage, shelters: problem.shelters.iter().map(nearer).collect(), ..*problem }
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

/// Changes several things at once, and may raise some, to get out of a place where no one cut helps.
pub fn shaken(problem: &Problem, random: &mut Random) -> Problem {
    let mut cut = problem.clone();
    if !cut.shelters.is_empty() && random.one_in(4) {
        cut.shelters.remove(random.within(0..=cut.shelters.len() as u64 - 1) as usize);
    }
    if random.one_in(2) {
        cut = keeping_margins(&cut, random.within(cut.period.div_ceil(2)..=2 * cut.period));
    }
    let any = random.of_any_size(0..=MAX_HIT_DAMAGE);
    cut.hit_damage = random.pick(&[cut.hit_damage, MAX_HIT_DAMAGE, any]);
    let shake = |gap| {
        let most = random.within(0..=spare_periods(&cut, gap));
        closed(&cut, gap, most) + random.pick(&[0, 1, 1, 1, 1, 2]) - 1
    };
    with_gaps(&cut, gaps(&cut).into_iter().map(shake))
}

fn with_remainders(problem: &Problem, period: u64, remainder: impl Fn(u64) -> u64) -> Problem {
    let place = |position: &u64| position / problem.period * period + remainder(position % problem.period);
    let shelters = problem.shelters.iter().map(place).collect();
    Problem { base: place(&problem.base), period, hit_damage: problem.hit_damage, shelters }
}
