use std::{collections::HashSet, ptr, time::Duration};

use super::{QUICK_SUITE, SETTING, SUITES, after, judged, prints};
use crate::{
    Problem,
    judge::{Stage, Test, judge, most_telling_first},
    least_damage,
};

#[test]
fn every_test_is_run_once_and_every_family_early() {
    for suite in &*SUITES {
        let order = most_telling_first(&suite.tests);
        let distinct: HashSet<_> = order.iter().map(|&test| ptr::from_ref(test)).collect();
        assert_eq!([order.len(), distinct.len()], [suite.tests.len(); 2]);
        assert!(order.iter().zip(&suite.tests[..12]).all(|(&first, leading)| ptr::eq(first, leading)));

        let families = |tests: &[&Test]| tests.iter().map(|test| test.family).collect::<HashSet<_>>();
        assert_eq!(families(&order[..120]), families(&order));
    }
}

#[test]
fn only_the_suite_s_own_inputs_are_announced_as_tests() {
    let mut announced = 0;
    let judgement = judge(&QUICK_SUITE, SETTING, |request| {
        announced += usize::from(matches!(request.stage, Stage::Testing { .. }));
        // Its failures are in different groups, so the judge tries to bring one into more.
        let Problem { base, period, .. } = *request.problem;
        let is_sample_5 = *request.problem == QUICK_SUITE.tests[4].problem;
        prints(least_damage(request.problem) + u64::from(is_sample_5 || (period > 100 && base > 1000)))
    });
    assert_eq!(announced, judgement.tally.run);
}

#[test]
fn a_program_with_a_slow_start_meets_every_large_test_even_after_a_failure() {
    for suite in &*SUITES {
        let mut unmet: Vec<_> =
            suite.tests.iter().filter(|test| test.is_large() && test.groups.has(5)).collect();
        assert!(unmet.len() > 25);
        judged(suite, |problem: &Problem| {
            unmet.retain(|test| test.problem != *problem);
            let time = Duration::from_micros(150_000 + 4 * problem.shelters.len() as u64);
            after(time, prints(least_damage(problem) + u64::from(problem.period > 1_000_000)))
        });
        assert!(unmet.is_empty());
    }
}
