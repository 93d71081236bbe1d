//! Which tests there are: the samples, each group's limits, and rounds that hold a little of every family.

use std::collections::HashSet;

use super::{
    drafts::{self, frame},
    groups::Groups,
    phases::Phases::{self, *},
    traps,
};
use crate::{
    Problem, Refusal,
    analysis::{
        generator::{Random, Size, generate},
        groups::{ANY, GROUPS, Group},
    },
    least_damage,
    task::limits::{CONTEST_MAX_SHELTERS, MAX_BASE, MAX_HIT_DAMAGE},
};

const MILLION: u64 = 1_000_000;

const SAMPLES: [(u64, u64, u64, &[u64]); 5] = [
    (18, 4, 5, &[8, 15]),
    (18, 4, 0, &[8, 15]),
    (18, 10, 100, &[8, 15]),
    (18, 4, 100, &[]),
    (65, 20, 100, &[14, 25, 33]),
];

pub const SAMPLE_COUNT: usize = SAMPLES.len();
/// The suite opens with the samples and a test at the limits of each group.
pub const OPENING_COUNT: usize = SAMPLE_COUNT + GROUPS.len();
/// The family of the tests in which all remainders differ.
pub const FULL_TREE: &str = "full-tree";
const FULL_TREE_COUNT: usize = 5;
/// The opening tests and the full trees are run first, and however slow the program is.
pub const LEADING_COUNT: usize = OPENING_COUNT + FULL_TREE_COUNT;

/// `b`, `p`, `d` and the phases of the full-size test of each round.
const FULL_SIZES: [(u64, u64, u64, Phases); 20] = [
    (MAX_BASE, 9_999_991, MILLION, Creeping),
    (MAX_BASE, 1, MILLION, Scattered),
    (MAX_BASE, MILLION, 300, Braided),
    (MAX_BASE, (1 << 32) + 15, MILLION, Close),
    (3 * MILLION, 97, 7, Scattered),
    (MAX_BASE, MILLION, MILLION, Scattered),
    (MAX_BASE, 99_999_999_977, MILLION, Scattered),
    (MAX_BASE, 100, 999_999, Equal),
    (MAX_BASE, 999_983, 12, Creeping),
    (MAX_BASE, 1_000_000_007, 999_999, Braided),
    (CONTEST_MAX_SHELTERS + 1, 3, MILLION, Scattered),
    (MAX_BASE, MILLION, 5000, Equal),
    (MAX_BASE, MILLION, 0, Scattered),
    (MAX_BASE, 5 * MILLION, 999, Borderline),
    (MAX_BASE - 1, 2, 999_999, Scattered),
    (MAX_BASE, MILLION, MILLION, Falling),
    (MAX_BASE, (1 << 31) - 1, MILLION, Equal),
    (1000 * MILLION, 65_536, 20, Scattered),
    (MAX_BASE, 100, 30, Borderline),
    (MAX_BASE, 8 * MILLION, 40, Close),
];

#[derive(Clone)]
pub struct Test {
    pub family: &'static str,
    pub problem: Problem,
    pub answer: u64,
    pub groups: Groups,
}

pub struct Suite {
    pub tests: Vec<Test>,
    pub(crate) seed: u64,
}

impl Suite {
    /// Our own tests. A seed gives the same ones on every platform.
    pub fn new(seed: u64) -> Self {
        let random = &mut Random::new(seed);
        let sample = |(base, period, hit_damage, shelters): (_, _, _, &[u64])| {
            ("sample", Problem { base, period, hit_damage, shelters: shelters.into() })
        };
        let mut inputs: Vec<_> = SAMPLES.map(sample).into();
        inputs.extend((0..GROUPS.len()).map(|index| ("limits", at_limits(index, random))));
        let mut corners = traps::top_remainders().chain(drafts::corners());
        let mut tiniest = drafts::tiniest(4, &[0, 1, 3]);
        for (index, (base, period, hit_damage, phases)) in FULL_SIZES.into_iter().enumerate() {
            inputs.extend(corners.by_ref().take(6).map(|problem| ("corner", problem)));
            inputs.extend(round(random));
            inputs.extend(tiniest.by_ref().take(6).map(|problem| ("tiniest", problem)));
            let full = drafts::full(frame(base, period, hit_damage), CONTEST_MAX_SHELTERS, phases, random);
            inputs.extend([("full-size", full), other_large(index, random)]);
            inputs.extend(trap(index));
        }
        // A new family goes last, so that the files of a seed keep their numbers.
        inputs.extend(full_trees().map(|problem| (FULL_TREE, problem)));
        let mut seen = HashSet::new();
        inputs.retain(|(_, problem)| seen.insert(problem.fingerprint()));
        Self { tests: inputs.into_iter().map(|(family, problem)| Test::new(family, problem)).collect(), seed }
    }

    /// A suite of the user's own input, which is refused if it breaks the contest's rules. The seed is for shrinking.
    pub fn of(problem: Problem, seed: u64) -> Result<Self, Refusal> {
        if !is_valid(&problem) {
            return Err(Refusal::new("A program need only solve contest input, with p < b and n ≤ 100,000."));
        }
        Ok(Self { tests: vec![Test::new("given", problem)], seed })
    }

    pub(super) fn is_given(&self) -> bool {
        self.tests.len() == 1
    }
}

impl Test {
    fn new(family: &'static str, problem: Problem) -> Self {
        let answer = least_damage(&problem);
        Self { family, groups: Groups::of(&problem, answer), problem, answer }
    }

    /// Even a quadratic program answers at once on a test that is not large.
    pub fn is_large(&self) -> bool {
        self.problem.shelters.len() > 1000
    }
}

/// Whether the contest's rules allow it.
pub fn is_valid(problem: &Problem) -> bool {
    let &Problem { base, period, hit_damage, ref shelters } = problem;
    (1..base).contains(&period)
        && base <= MAX_BASE
        && hit_damage <= MAX_HIT_DAMAGE
        && shelters.len() as u64 <= CONTEST_MAX_SHELTERS
        && [0].iter().chain(shelters).chain([&base]).is_sorted_by(|before, after| before < after)
}

/// A test of group number `index + 1` with the largest `b`, `p` and `n` that it allows.
fn at_limits(index: usize, random: &mut Random) -> Problem {
    let Group { max_base, max_period, max_shelters, waits_only_at_start, .. } = GROUPS[index];
    let (hit_damage, phases) = if waits_only_at_start { (1000, InStep) } else { (MAX_HIT_DAMAGE, Creeping) };
    let limits = frame(max_base, max_period.min(max_base - 1), hit_damage);
    // Only a draft for group 1 can fall outside its group, and few do.
    loop {
        let problem = drafts::full(limits.clone(), max_shelters.min(max_base - 1), phases, random);
        if Groups::of(&problem, least_damage(&problem)).has(index) {
            return problem;
        }
    }
}

/// These are for groups 4, 6 and 7. Where the waits add up to over `p`, the best route passes the extreme
/// remainders on its way. Where they do not, it starts with one and ends with the other.
fn full_trees() -> [Problem; FULL_TREE_COUNT] {
    [
        traps::all_remainders_differ(MILLION, 2101, 1000),
        traps::all_remainders_differ(MILLION, 21, CONTEST_MAX_SHELTERS),
        traps::all_remainders_differ(MILLION, 3, CONTEST_MAX_SHELTERS),
        traps::all_remainders_differ(9_999_991, 211, CONTEST_MAX_SHELTERS),
        traps::extremes_out_of_order(CONTEST_MAX_SHELTERS),
    ]
}

/// The tests of one round that take a program no time.
fn round(random: &mut Random) -> Vec<(&'static str, Problem)> {
    let [_, tiny, short, few, quick_pulses, slow_pulses, any] = GROUPS;
    let mut inputs =
        vec![("huge-answer", drafts::huge_answer(random)), ("wrapping", drafts::wrapping(random))];
    for (limits, most_shelters) in [(any, 3), (slow_pulses, 5), (quick_pulses, 10)] {
        inputs.extend([
            ("extreme", drafts::varied(limits, 3, random)),
            ("small", drafts::small(most_shelters, random)),
            ("huge-period", drafts::huge_period(random.within(1..=most_shelters), random)),
            ("edge", drafts::edge(limits, random)),
            ("extreme", drafts::varied(limits, 8, random)),
            ("small", drafts::small(2 * most_shelters, random)),
            ("huge-period", drafts::huge_period(random.of_any_size(2..=20 * most_shelters), random)),
            ("equal-phases", drafts::extreme(limits, random.of_any_size(2..=60), Equal, random)),
            ("medium", drafts::extreme(limits, random.extreme(8..=1000), random.pick(&Phases::ALL), random)),
        ]);
    }
    inputs.extend([tiny, tiny, short].map(|limits| ("short-track", drafts::varied(limits, 10, random))));
    let group = random.pick(&[tiny, short, few]);
    let period = random.within(2..=group.max_period.min(group.max_base / 12));
    let longest = frame(group.max_base, period, random.extreme(1..=MAX_HIT_DAMAGE));
    let count = group.max_shelters.min(group.max_base / 2);
    inputs.extend([
        ("limits", drafts::full(longest, count, random.pick(&Phases::ALL), random)),
        ("crowded", drafts::extreme(short, random.within(20..=999), Scattered, random)),
    ]);
    let period = random.pick(&[40, 100, 1000, MILLION, 1 << 33]);
    inputs.push(("useless-stretch", drafts::useless_stretch(period, random.extreme(8..=1000), random)));
    inputs
}

/// The second large test of a round. Those of middling size show what a slow program has time to get wrong.
fn other_large(round: usize, random: &mut Random) -> (&'static str, Problem) {
    let mut stretch = |period, count| ("useless-stretch", drafts::useless_stretch(period, count, random));
    let start_only =
        |max_period, seed| ("start-only", generate(Group { max_period, ..GROUPS[0] }, Size::Full, seed));
    match round {
        0 => stretch(MILLION, CONTEST_MAX_SHELTERS),
        2 => start_only(MILLION, random.within(0..=MILLION)),
        4 => stretch(100, 5000),
        6 => stretch(1 << 33, CONTEST_MAX_SHELTERS),
        8 => start_only(100, random.within(0..=MILLION)),
        10 => stretch(MILLION, 5000),
        _ => (
            "large",
            drafts::extreme(ANY, random.of_any_size(1001..=20_000), random.pick(&Phases::ALL), random),
        ),
    }
}

/// The first rounds each have one trap, and the quickest come first.
fn trap(round: usize) -> Option<(&'static str, Problem)> {
    let comeback = |period, count| ("comeback", traps::comeback(period, count));
    let tail = |period, count| ("useless-tail", traps::useless_tail(period, count));
    Some(match round {
        0 => comeback(MILLION, 1000),
        1 => tail(100, 400),
        2 => tail(MILLION, 1000),
        3 => tail(100, 2400),
        4 => comeback(MILLION, CONTEST_MAX_SHELTERS),
        5 => ("far-apart", traps::far_apart(CONTEST_MAX_SHELTERS)),
        6 => tail(MILLION, CONTEST_MAX_SHELTERS),
        7 => tail(100, CONTEST_MAX_SHELTERS),
        _ => return None,
    })
}
