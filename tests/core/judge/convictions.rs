//! Every wrong program fails a test of every seed, and no right one does.

use super::{
    QUICK_SUITE, SUITES, failing_input, judged, prints,
    programs::{Mistake, Type, Value, beam, greedy, leg, looking_back, with_trees},
};
use crate::{
    Problem,
    analysis::rivals::{never_stopping, waiting_only_at_start},
    judge::Exhibit,
    least_damage,
};

pub type Program = (String, Box<dyn Fn(&Problem) -> i64>);

fn named(name: &str, program: impl Fn(&Problem) -> i64 + 'static) -> Program {
    (name.into(), Box::new(program))
}

fn making(mistake: Mistake) -> Program {
    named(&format!("{mistake:?}"), move |problem| with_trees(problem, mistake))
}

/// Quadratic, so it is only given small inputs.
fn with_leg(name: &str, leg: fn(i64, i64, i64) -> i64) -> Program {
    named(name, move |problem| match problem.shelters.len() {
        ..=100 => looking_back(problem, 100, leg),
        _ => least_damage(problem) as i64,
    })
}

/// One too high where `is_wrong` says so.
fn wrong_if(name: &str, is_wrong: fn(&Problem) -> bool) -> Program {
    named(name, move |problem| least_damage(problem) as i64 + i64::from(is_wrong(problem)))
}

pub fn wrong_on_few_shelters() -> Vec<Program> {
    use {Mistake::*, Value::*};
    let values = [
        Base,
        Period,
        Position,
        Remainder,
        SortedRemainder,
        Quotient,
        Lap,
        Key,
        Laps,
        Damage,
        LastLeg,
        LastHits,
        LastHitsDamage,
        Answer,
    ];
    let narrow = values
        .into_iter()
        .flat_map(|value| [Type::Int, Type::Unsigned, Type::Float].map(|kind| Holds(value, kind)));
    let rounded = [Laps, Damage, LastHitsDamage, Answer].map(|value| Holds(value, Type::Double));
    let infinities = [1 << 30, 10i64.pow(15), 10i64.pow(18), 10i64.pow(18) + 7, i64::MAX / 10].map(Infinity);
    let others = [
        NarrowsTime,
        MultipliesFirst,
        TreeInfinity(1_000_000_000),
        MissesHitAtMultiple,
        PulseOnArrival,
        WaitsAtBase,
        MustCatch,
        MustCatchLast,
        LapForEqualPhase,
        NoLapForNextPhase,
        IgnoresEqualPhase,
        IgnoresLowestPhase,
        IgnoresHighestPhase,
        NeverLaps,
        SplitsEqualPhases,
        RemaindersBelow(99),
        RemaindersBelow(1_000_005),
        TreeSpans(1_000_000_000),
        TreeSpans(1 << 38),
        TreeSpans(499_999_999_990),
    ];
    let mut programs: Vec<Program> =
        narrow.chain(rounded).chain(infinities).chain(others).map(making).collect();
    programs.extend([
        named("never waits", |problem| never_stopping(problem).itinerary.damage as i64),
        named("waits only at the start", |problem| waiting_only_at_start(problem).itinerary.damage as i64),
        named("greedy", greedy),
        named("looks back one", |problem| looking_back(problem, 1, leg)),
        with_leg("floor plus one", |gap, p, d| (gap / p + 1) * (p + d) - d),
        with_leg("misses a hit at a multiple", |gap, p, d| {
            leg(gap, p, d) - if gap % p == 0 && gap > p { d } else { 0 }
        }),
        with_leg("ceiling of a float", |gap, p, d| (gap as f32 / p as f32).ceil() as i64 * (p + d) - d),
        with_leg("ceiling with a margin", |gap, p, d| {
            (gap as f64 / p as f64 - 1e-9).ceil() as i64 * (p + d) - d
        }),
        with_leg("multiplies first", |gap, p, d| ((gap + p - 1) / p * p).wrapping_mul(p + d) / p - d),
        with_leg("32-bit gap", |gap, p, d| leg((gap as u32).into(), p, d)),
        with_leg("32-bit wait", |gap, p, d| gap + i64::from((-gap).rem_euclid(p) as u32) + (gap - 1) / p * d),
        with_leg(
            "waits less than d",
            |gap, p, d| if (-gap).rem_euclid(p) < d { leg(gap, p, d) } else { 1 << 61 },
        ),
        with_leg("waits at most 10^5", |gap, p, d| {
            if (-gap).rem_euclid(p) <= 100_000 { leg(gap, p, d) } else { 1 << 61 }
        }),
        wrong_if("d = 0", |problem| problem.hit_damage == 0 && problem.period > 1_000_000),
        wrong_if("n = 0", |problem| problem.shelters.is_empty() && problem.period > 1 << 32),
        wrong_if("p = 1", |problem| problem.period == 1 && problem.shelters.len() > 2),
        wrong_if("p = b - 1", |problem| problem.period == problem.base - 1 && problem.base > 1 << 32),
        wrong_if("the longest period", |problem| problem.period == 999_999_999_999),
        wrong_if("the shortest track", |problem| problem.base == 2 && problem.shelters.len() == 1),
        wrong_if("a shelter at each end", |problem| {
            problem.base > 1000 && problem.is_sheltered(1) && problem.is_sheltered(problem.base - 1)
        }),
    ]);
    programs
}

fn wrong_on_many_shelters() -> Vec<Program> {
    use Mistake::*;
    let mistakes = [
        ReadsAtMost(9),
        ReadsAtMost(999),
        ReadsAtMost(65_535),
        ReadsAtMost(99_999),
        SkipsFirstOf(100_000),
        EndsAmongLast(99_999),
        RanksAtMost(1000),
        RanksAtMost(65_536),
        RemaindersBelow(999_999),
    ];
    let mut programs: Vec<Program> = mistakes.map(making).into();
    for size in [5, 50, 300] {
        programs.push(named(&format!("looks back {size}"), move |problem| looking_back(problem, size, leg)));
        programs.push(named(&format!("beam of {size}"), move |problem| beam(problem, size)));
    }
    programs
}

#[test]
fn wrong_programs_are_convicted_for_every_seed() {
    for (name, program) in wrong_on_few_shelters().into_iter().chain(wrong_on_many_shelters()) {
        for suite in &*SUITES {
            let mut tests: Vec<_> = suite.tests.iter().collect();
            tests.sort_by_key(|test| test.problem.shelters.len());
            assert!(
                tests.iter().any(|test| program(&test.problem) != test.answer as i64),
                "{name}, seed {}",
                suite.seed
            );
        }
    }
}

#[test]
fn a_mistake_that_shows_with_three_shelters_is_handed_back_with_no_more() {
    for (name, program) in wrong_on_few_shelters() {
        let judgement = judged(&QUICK_SUITE, |problem| prints(program(problem)));
        assert!(failing_input(&judgement).shelters.len() <= 3, "{name}: {}", failing_input(&judgement));
        for Exhibit { failure, .. } in &judgement.exhibits {
            assert_ne!(program(&failure.problem), least_damage(&failure.problem) as i64, "{name}");
        }
    }
}

#[test]
fn right_programs_are_never_convicted() {
    for suite in &*SUITES {
        let judgement =
            judged(suite, |problem| prints(format!(" {}\r\n\n", with_trees(problem, Mistake::None))));
        assert_eq!((judgement.points(), judgement.tally.run), (100, suite.tests.len()));
        assert!(judgement.exhibits.is_empty());
    }
    for test in QUICK_SUITE.tests.iter().filter(|test| test.problem.shelters.len() <= 100) {
        assert_eq!(
            [looking_back(&test.problem, 100, leg), beam(&test.problem, 101)],
            [test.answer as i64; 2]
        );
    }
}
