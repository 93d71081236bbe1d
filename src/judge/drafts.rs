//! The families of test inputs. Every draft is valid contest input.

use super::{cuts::with_gaps, phases::Phases};
use crate::{
    Problem, Wait,
    analysis::{generator::Random, groups::Group},
    solve,
    task::limits::{MAX_BASE, MAX_HIT_DAMAGE},
};

/// An input without shelters.
pub fn frame(base: u64, period: u64, hit_damage: u64) -> Problem {
    Problem { base, period, hit_damage, shelters: Vec::new() }
}

/// Every track up to `last_base` with at most three shelters, the shortest first, with each `d` given.
pub fn tiniest(last_base: u64, hit_damages: &[u64]) -> impl Iterator<Item = Problem> {
    (2..=last_base).flat_map(move |base| {
        let mut sets: Vec<u32> = (0..1 << (base - 1)).filter(|set: &u32| set.count_ones() <= 3).collect();
        sets.sort_by_key(|set| set.count_ones());
        sets.into_iter().flat_map(move |set| {
            let shelters = move || (1..base).filter(|position| set >> (position - 1) & 1 == 1).collect();
            (1..base).flat_map(move |period| {
                hit_damages.iter().map(move |&hit_damage| Problem {
                    base,
                    period,
                    hit_damage,
                    shelters: shelters(),
                })
            })
        })
    })
}

/// The longest track, with every mix of a landmark for `p`, an end of its range for `d`, and shelters at the ends.
pub fn corners() -> impl Iterator<Item = Problem> {
    const LAST: u64 = MAX_BASE - 1;
    const PERIODS: [u64; 8] = [1, LAST, 1_000_000, (1 << 32) + 1, 100, 1 << 31, 2, MAX_BASE / 2];
    const SHELTERS: [&[u64]; 4] = [&[], &[1, LAST], &[LAST], &[1]];
    [MAX_HIT_DAMAGE, 0, 1].into_iter().flat_map(|hit_damage| {
        SHELTERS.into_iter().flat_map(move |shelters| {
            PERIODS.map(|period| Problem { base: MAX_BASE, period, hit_damage, shelters: shelters.into() })
        })
    })
}

/// Numbers of every size within `limits`, and up to `most_shelters` in any pattern.
pub fn varied(limits: Group, most_shelters: u64, random: &mut Random) -> Problem {
    let (count, phases) = (random.within(1..=most_shelters), random.pick(&Phases::ALL));
    extreme(limits, count, phases, random)
}

/// Numbers of every size within `limits`, and `count` shelters if they fit.
pub fn extreme(limits: Group, count: u64, phases: Phases, random: &mut Random) -> Problem {
    worth_waiting(random, |random| {
        let period = random.extreme(1..=limits.max_period.min(limits.max_base - 1));
        let roomy = (period * (count + 1)).clamp(period + 1, limits.max_base);
        let base = match random.within(0..=3) {
            0 => random.extreme(period + 1..=limits.max_base),
            1 => random.within(roomy..=(2 * roomy).min(limits.max_base)),
            _ => random.extreme(roomy..=limits.max_base),
        };
        furnish(base, period, count, phases, random)
    })
}

/// Short tracks with several pulses, where every coincidence of positions and times is common.
pub fn small(most_shelters: u64, random: &mut Random) -> Problem {
    worth_waiting(random, |random| {
        let (period, count) = (random.within(2..=12), random.within(2..=most_shelters));
        let base = random.within(period + 1..=period * (count + 2));
        furnish(base, period, count, random.pick(&[Phases::Scattered, Phases::Braided]), random)
    })
}

/// A period that only the last group allows.
pub fn huge_period(count: u64, random: &mut Random) -> Problem {
    worth_waiting(random, |random| {
        let shortest = random.pick(&[1_000_001, 1 << 32]);
        let period = random.extreme(shortest..=MAX_BASE / (count.min(5) + 1));
        let base = random.extreme(period * count.min(5) + 1..=MAX_BASE);
        furnish(base, period, count, random.pick(&Phases::ALL), random)
    })
}

/// Waits of a few seconds, mixed with waits that look like those when cut to 32 bits.
pub fn wrapping(random: &mut Random) -> Problem {
    let (period, hit_damage) = (random.extreme(1 << 33..=MAX_BASE / 8), random.extreme(100..=MAX_HIT_DAMAGE));
    let count = random.within(1..=4);
    let gap = |index| {
        let wraps = if index % 2 == 0 { 1 << 32 } else { 0 };
        period - wraps - random.within(0..=hit_damage / 4)
    };
    let mut gaps: Vec<u64> = (0..count).map(gap).collect();
    gaps.rotate_left(random.within(0..=count - 1) as usize);
    gaps.push(period + random.within(0..=period));
    with_gaps(&frame(0, period, hit_damage), gaps)
}

/// An input within `limits` that has one of its numbers pushed to an end of its range.
pub fn edge(limits: Group, random: &mut Random) -> Problem {
    let mut problem = varied(limits, 6, random);
    let base = problem.base;
    match random.within(0..=6) {
        0 => problem.hit_damage = 0,
        1 | 2 => problem.shelters.clear(),
        3 => problem.period = 1,
        4 => problem.period = base - 1,
        5 => problem.shelters.insert(0, 1),
        _ => problem.shelters.push(base - 1),
    }
    problem.shelters.dedup();
    problem
}

/// Answers of up to just over 10^18, which neither a double nor a small infinity holds.
pub fn huge_answer(random: &mut Random) -> Problem {
    let [base, hit_damage] = [MAX_BASE, MAX_HIT_DAMAGE].map(|most| most - random.pick(&[0, 0, 0, 1, 3]));
    let mut problem = frame(base, random.pick(&[1, 1, 1, 2, 3, 7]), hit_damage);
    problem.shelters = Phases::Scattered.place(&problem, random.within(0..=4), random);
    problem
}

/// Two runs of catches, with so long a stretch of useless shelters between that a program which looks
/// back only so far never joins them.
pub fn useless_stretch(period: u64, count: u64, random: &mut Random) -> Problem {
    // Each period of the stretch offers a catch. The runs must offer more, and a lap must cost more.
    let run = (1 + 2 * count / period).min(count / 3);
    let hit_damage = random.extreme(1..=(period / (8 * run)).clamp(1, MAX_HIT_DAMAGE));
    let wait = random.pick(&[0, hit_damage / 3]);
    let mut shelters: Vec<u64> = (1..=run).map(|pulse| pulse * period - wait).collect();

    let can_spread = run == 1 && period < MAX_BASE / (2 * count);
    let step = if can_spread && random.one_in(2) { period + 1 } else { 1 };
    let stretch = (run * period + period / 8..).step_by(step as usize);
    let is_far_from_runs = |position: &u64| (1..period - 2 * wait).contains(&(position % period));
    shelters.extend(stretch.filter(is_far_from_runs).take((count - 2 * run) as usize));

    let resume = shelters[shelters.len() - 1] / period + 2;
    let wait = wait * random.within(1..=2);
    shelters.extend((resume..resume + run).map(|pulse| pulse * period - wait));
    Problem { base: (resume + run) * period - period / 2, period, hit_damage, shelters }
}

/// Exactly `count` shelters, of which the first and the last each save a hit if there is room for that.
pub fn full(mut problem: Problem, count: u64, phases: Phases, random: &mut Random) -> Problem {
    let &Problem { base, period, hit_damage, .. } = &problem;
    if base < 4 * period + count {
        problem.shelters = phases.place(&problem, count, random);
        return problem;
    }
    let inner = phases.place(&frame(base - 3 * period, period, hit_damage), count - 2, random);
    problem.shelters = inner.into_iter().map(|shelter| shelter + period).collect();
    // The best route is in the open for its first pulse and its last: put a shelter under each.
    let waits = solve(&problem).waits;
    let at_start = waits.first().filter(|wait| wait.position == 0).map_or(0, Wait::waited);
    let in_all = waits.last().map_or(0, Wait::waited);
    problem.shelters.insert(0, period - at_start);
    problem.shelters.push(problem.pulses_before(base + in_all) * period - in_all);
    problem
}

/// Chooses `d` and the shelters, and often moves the base so that a pulse comes just as the rover does.
fn furnish(base: u64, period: u64, count: u64, phases: Phases, random: &mut Random) -> Problem {
    let near_period = random.within(period / 4..=2 * period);
    let [extreme, any] = [random.extreme(1..=MAX_HIT_DAMAGE), random.of_any_size(1..=period)];
    let choices = [extreme, extreme, any, any, near_period, near_period, period, MAX_HIT_DAMAGE];
    let mut problem = frame(base, period, random.pick(&choices).clamp(1, MAX_HIT_DAMAGE));
    problem.shelters = phases.place(&problem, count.min(base - 1), random);

    if random.one_in(2) {
        let last = problem.shelters[problem.shelters.len() - 1];
        let any = random.pick(&problem.shelters);
        let caught = random.pick(&[last, any]);
        let nearer = base - (base - caught) % period + random.within(0..=2) - 1;
        if (last.max(period) + 1..base).contains(&nearer) {
            problem.base = nearer;
        }
    }
    problem
}

/// Draws again, a few times, while the best route never waits: most programs get those right.
fn worth_waiting(random: &mut Random, mut draft: impl FnMut(&mut Random) -> Problem) -> Problem {
    for _ in 0..random.pick(&[0, 3, 8, 8]) {
        let problem = draft(random);
        if !solve(&problem).waits.is_empty() {
            return problem;
        }
    }
    draft(random)
}
