//! Every lost group has one of the failing inputs shown in it.

use super::{
    QUICK_SUITE, SUITES, convictions::wrong_on_few_shelters, crashes, ends, judged, only, prints, quadratic,
    right, start_only,
};
use crate::{
    Problem,
    analysis::rivals::waiting_only_at_start,
    judge::{Crash, Ending, Fault, Groups, Judgement, Outcome, Verdict},
    least_damage,
    tests::inputs::problem,
};

fn lost(judgement: &Judgement) -> Groups {
    Groups::with(|index| judgement.verdicts[index] > Verdict::Passed)
}

/// Each failure's input, and the numbers of the groups that it is shown for.
fn shown(judgement: &Judgement) -> Vec<(Problem, Vec<usize>)> {
    let shown: Vec<_> = judgement.exhibits.iter().map(|it| (it.failure.problem.clone(), it.groups)).collect();
    for (input, groups) in &shown {
        assert!(Groups::of(input, least_damage(input)).includes(*groups), "{input}");
    }
    assert_eq!(shown.iter().map(|&(_, groups)| groups).collect::<Groups>(), lost(judgement));
    shown.into_iter().map(|(input, groups)| (input, groups.numbers())).collect()
}

#[test]
fn a_program_for_group_1_is_shown_why_it_lost_that_too() {
    let judgement = judged(&QUICK_SUITE, |problem| {
        prints(waiting_only_at_start(problem).itinerary.damage.min(10u64.pow(18)))
    });
    let expected = [
        (problem("5 2 2 2 2 3"), vec![2, 3, 4, 5, 6, 7]),
        (problem("999999000002 1 1000000 0"), vec![1, 4, 5, 6, 7]),
    ];
    assert_eq!(shown(&judgement), expected);
}

#[test]
fn a_program_for_group_5_is_shown_its_crash_there_and_not_a_smaller_one_elsewhere() {
    let judgement = judged(&QUICK_SUITE, |problem| match (problem.period, problem.shelters.last()) {
        (1_000_000_000.., _) => ends(Ending::Crashed(Crash::Memory)),
        (_, Some(&last)) if last >= 1 << 31 => crashes(""),
        _ => right(problem),
    });
    assert_eq!(shown(&judgement), [(problem("2147483649 1 0 1 2147483648"), vec![1, 4, 5, 6, 7])]);
}

#[test]
fn one_failure_is_shown_if_one_test_fails_in_every_lost_group() {
    for (name, program) in wrong_on_few_shelters() {
        let judgement = judged(&QUICK_SUITE, |problem| prints(program(problem)));
        let mut failed = QUICK_SUITE.tests.iter().filter(|test| program(&test.problem) != test.answer as i64);
        let most = if failed.any(|test| test.groups == lost(&judgement)) { 1 } else { 2 };
        let shown = shown(&judgement);
        let handy = shown.iter().filter(|(input, _)| input.shelters.len() <= 3).count();
        assert!(handy <= most && shown.len() <= 2, "{name}");
    }
}

#[test]
fn a_mistake_that_needs_many_shelters_in_some_group_is_first_shown_with_few() {
    let program = |problem: &Problem| {
        prints(least_damage(problem) + u64::from(problem.shelters.len() as u64 * problem.period >= 5000))
    };
    let shown = shown(&judged(&QUICK_SUITE, program));
    let sizes: Vec<_> = shown.iter().map(|(input, groups)| (input.shelters.len(), &groups[..])).collect();
    assert!(matches!(sizes[..], [(3, [1, 4, 6, 7]), (50.., [3, 5])]), "{sizes:?}");
}

#[test]
fn one_time_out_does_for_a_quadratic_program() {
    let judgement = judged(&SUITES[0], |problem| quadratic(problem, right(problem)));
    assert!(matches!(&shown(&judgement)[..], [(_, groups)] if groups == &[1, 5, 6, 7]));
}

#[test]
fn a_group_is_shown_a_failure_of_its_own_verdict_and_the_best_kind_comes_first() {
    let judgement = judged(&SUITES[0], |problem| quadratic(problem, start_only(problem)));
    let groups: Vec<_> = shown(&judgement).into_iter().map(|(_, groups)| groups).collect();
    let faults: Vec<_> = judgement.exhibits.iter().map(|exhibit| &exhibit.failure.fault).collect();
    assert_eq!(groups, [vec![2, 3, 4, 5, 6, 7], vec![1]]);
    assert_eq!(faults, [&Fault::WrongNumber, &Fault::TimeOut]);
}

#[test]
fn a_group_that_is_lost_only_in_shrinking_gets_its_failure_too() {
    let program = |problem: &Problem| -> Outcome {
        match (problem.period, problem.base) {
            (2000.., _) => prints(0),
            (1, _) => crashes(""),
            _ => right(problem),
        }
    };
    let judgement = judged(&only("9000000 2000000 1 0"), program);
    assert_eq!(shown(&judgement)[0], (problem("2001 2000 0 0"), vec![1, 4, 6, 7]));
    assert_eq!(shown(&judgement)[1..], [(problem("2 1 0 0"), vec![2, 3, 5])]);
}
