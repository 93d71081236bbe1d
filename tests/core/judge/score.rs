use std::time::Duration;

use super::{
    MINUTE_OR_SO, QUICK_SUITE, SUITES, after, crashes, ends, failing_input, first_failure, hangs, judged,
    only, prints,
    programs::{Mistake, Type, Value, with_trees},
    quadratic, right, start_only, timed,
};
use crate::{
    Problem,
    judge::{Ending, Fault, Outcome, Verdict::*},
    least_damage,
    tests::families::family,
};

#[test]
fn partial_solutions_get_their_due() {
    for suite in &*SUITES {
        let judgement = judged(suite, |problem| quadratic(problem, right(problem)));
        assert_eq!(judgement.verdicts, [Slow, Passed, Passed, Passed, Slow, Slow, Slow]);
        assert_eq!(judgement.points(), 37);

        let points = |program: &dyn Fn(&Problem) -> Outcome| judged(suite, program).points();
        assert_eq!(points(&start_only), 18);
        assert_eq!(points(&|problem| prints(least_damage(problem) as i32)), 22);
    }
}

#[test]
fn a_mistake_costs_just_the_groups_in_which_it_shows() {
    for (mistake, points) in [
        (Mistake::MultipliesFirst, 90),
        (Mistake::Holds(Value::Lap, Type::Int), 90),
        (Mistake::RemaindersBelow(1_000_000), 90),
        (Mistake::RemaindersBelow(1000), 42),
        (Mistake::NarrowsTime, 22),
        (Mistake::Infinity(10i64.pow(18)), 22),
    ] {
        let judgement = judged(&QUICK_SUITE, |problem| prints(with_trees(problem, mistake)));
        assert_eq!(judgement.points(), points, "{mistake:?}");
    }
}

#[test]
fn a_wrong_answer_is_sought_and_shown_before_a_crash_or_a_time_out() {
    let wrong_if = |problem: &Problem, is_wrong| least_damage(problem) + u64::from(is_wrong);
    let hangs_on_sample_4 = |problem: &Problem| match problem.shelters.len() {
        0 => hangs(),
        _ => prints(wrong_if(problem, problem.period > 1 << 32)),
    };
    let crashes_on_sample_2 = |problem: &Problem| match problem.hit_damage {
        0 => crashes(""),
        _ => prints(wrong_if(problem, problem.base > 1 << 32)),
    };
    let slow_and_wrong_when_large =
        |problem: &Problem| quadratic(problem, prints(wrong_if(problem, problem.shelters.len() > 3000)));
    let programs: [&dyn Fn(&Problem) -> Outcome; 3] =
        [&hangs_on_sample_4, &crashes_on_sample_2, &slow_and_wrong_when_large];
    for program in programs {
        let (judgement, time) = timed(&SUITES[0], program);
        assert_eq!((&first_failure(&judgement).fault, judgement.verdicts[6]), (&Fault::WrongNumber, Wrong));
        assert!(time < MINUTE_OR_SO);
    }
}

#[test]
fn a_wrong_answer_is_sought_in_a_program_that_is_too_slow_for_a_given_input() {
    let judgement =
        judged(&only(&family("random", 100_000)), |problem| quadratic(problem, start_only(problem)));
    assert_eq!(failing_input(&judgement).to_string(), "5 2 2 2\n2\n3\n");
}

#[test]
fn any_program_is_judged_in_about_a_minute() {
    let (judgement, time) = timed(&SUITES[0], |_| hangs());
    assert_eq!((judgement.verdicts, failing_input(&judgement).to_string()), ([Slow; 7], "2 1 0 0\n".into()));
    assert!(time < MINUTE_OR_SO / 2);

    let (judgement, time) = timed(&SUITES[0], |_| after(Duration::from_millis(50), ends(Ending::Flooded)));
    assert!(judgement.verdicts == [Wrong; 7] && time < MINUTE_OR_SO / 10);

    let dawdling = |output| after(Duration::from_millis(1990), prints(output));
    let (right, time) = timed(&SUITES[0], |problem| dawdling(least_damage(problem)));
    assert!(right.points() == 100 && time < MINUTE_OR_SO);
    assert!(right.report().contains("There was no time for"));
    let (wrong, time) = timed(&SUITES[0], |problem| dawdling(least_damage(problem).min(10u64.pow(18))));
    assert!(wrong.points() == 22 && time < MINUTE_OR_SO);

    let (troubled, time) = timed(&SUITES[0], |problem| match (problem.period, problem.shelters.len()) {
        (1_000_001.., _) => dawdling(0),
        (..=100, 1001..) => after(Duration::from_millis(1990), crashes("")),
        (_, 1001..) => hangs(),
        _ => dawdling(least_damage(problem)),
    });
    assert!(troubled.exhibits.len() == 3 && time < MINUTE_OR_SO, "{time:?}");
}

#[test]
fn the_samples_each_group_s_limits_and_the_full_trees_are_run_however_busy_the_machine() {
    let starved = |problem: &Problem| Outcome { elapsed: Duration::from_secs(30), ..right(problem) };
    let judgement = judged(&SUITES[0], starved);
    assert_eq!((judgement.points(), judgement.tally.run), (100, 17));
}

#[test]
fn one_input_tests_only_its_own_groups() {
    let judgement = judged(&only("5000 200 0 0"), |problem| prints(least_damage(problem)));
    assert_eq!(judgement.verdicts, [Passed, Untested, Untested, Passed, Untested, Passed, Passed]);
}

#[test]
fn a_failure_met_in_shrinking_counts_against_its_groups() {
    assert_eq!(judged(&only("5000000 2000000 9 0"), |_| prints(0)).verdicts, [Wrong; 7]);
}

#[test]
fn a_tree_that_is_one_cell_short_loses_groups_6_and_7_however_slowly_it_starts() {
    // The start has rank 0, so the shelters' least remainder has rank 1.
    for mistake in [Mistake::LosesRankOfFullTree(1), Mistake::LosesRankOfFullTree(100_000)] {
        for (suite, start) in SUITES.iter().zip([150, 600, 1900].map(Duration::from_millis)) {
            let judgement = judged(suite, |problem| after(start, prints(with_trees(problem, mistake))));
            assert_eq!(judgement.points(), 75, "{mistake:?}, seed {}", suite.seed);
        }
    }
}

#[test]
fn a_tree_with_one_cell_for_its_last_two_remainders_loses_groups_6_and_7_at_once() {
    let starved = |problem: &Problem| Outcome {
        elapsed: Duration::from_secs(30),
        ..prints(with_trees(problem, Mistake::RanksAtMost(100_000)))
    };
    assert_eq!(judged(&SUITES[0], starved).verdicts[5..], [Wrong; 2]);
}
