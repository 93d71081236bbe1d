use std::collections::HashSet;

use super::SUITES;
use crate::{
    Problem,
    analysis::groups::GROUPS,
    judge::{Suite, Test},
    least_damage, read, solve,
    tests::{editorial, inputs::problem},
};

fn texts(suite: &Suite) -> Vec<String> {
    suite.tests.iter().map(|test| test.problem.to_string()).collect()
}

#[test]
fn every_test_is_contest_input_with_the_editorial_s_answer() {
    for suite in &*SUITES {
        let texts = texts(suite);
        assert_eq!(texts.iter().collect::<HashSet<_>>().len(), texts.len());
        for (test, text) in suite.tests.iter().zip(texts) {
            let reading = read(text.as_bytes()).unwrap();
            assert!(reading.notes.is_empty() && reading.problem == test.problem, "{}", test.family);
            assert_eq!(test.answer, editorial::solve(&text).0);
        }
    }
}

#[test]
fn a_seed_gives_the_same_tests_and_another_gives_others() {
    let first = texts(&SUITES[0]);
    assert!(first == texts(&Suite::new(SUITES[0].seed)));
    assert!(texts(&SUITES[1]).iter().filter(|text| !first.contains(text)).count() > 600);
}

#[test]
fn the_samples_and_each_group_s_limits_come_first() {
    for suite in &*SUITES {
        for (number, test) in (1..=5).zip(&suite.tests) {
            let sample = std::fs::read_to_string(format!("tests/fixtures/samples/{number}.in")).unwrap();
            assert_eq!(test.problem, problem(&sample));
        }
        for (index, (group, test)) in GROUPS.iter().zip(&suite.tests[5..]).enumerate() {
            let Problem { base, period, ref shelters, .. } = test.problem;
            let limits = (group.max_base, group.max_period.min(base - 1), group.max_shelters.min(base - 1));
            assert!(test.groups.has(index));
            assert_eq!((base, period, shelters.len() as u64), limits);
        }
    }
}

#[test]
fn both_end_shelters_matter_at_full_size_in_each_large_group() {
    let needs_both_ends = |Test { problem, answer, .. }: &Test| {
        let ends = [&problem.shelters[1..], &problem.shelters[..problem.shelters.len() - 1]];
        ends.iter().all(|&rest| least_damage(&Problem { shelters: rest.into(), ..problem.clone() }) > *answer)
    };
    for suite in &*SUITES {
        for index in [0, 1, 3, 4, 5, 6] {
            let is_full = |test: &&Test| test.problem.shelters.len() as u64 == GROUPS[index].max_shelters;
            let mut tests = suite.tests.iter().filter(|test| test.groups.has(index)).filter(is_full);
            assert!(tests.any(needs_both_ends), "group {}", index + 1);
        }
    }
}

#[test]
fn waits_pay_under_huge_periods_with_few_shelters_and_with_many() {
    for suite in &*SUITES {
        let huge = suite.tests.iter().map(|test| &test.problem).filter(|problem| problem.period > 1 << 32);
        let waiting: Vec<usize> = huge
            .filter(|problem| solve(problem).waits.len() > 1)
            .map(|problem| problem.shelters.len())
            .collect();
        assert!(waiting.iter().filter(|&&count| count <= 5).count() >= 5 && waiting.contains(&100_000));
    }
}

#[test]
fn a_program_that_looks_back_over_all_but_one_shelter_misses_the_best_route() {
    for suite in &*SUITES {
        let stretches = suite.tests.iter().filter(|test| test.family == "useless-stretch");
        let longest: Vec<_> = stretches.filter(|test| test.problem.shelters.len() == 100_000).collect();
        assert_eq!(longest.len(), 2);
        for Test { problem, answer, .. } in longest {
            let keeping =
                |shelters: &[u64]| least_damage(&Problem { shelters: shelters.into(), ..problem.clone() });
            let (first, last) = (problem.shelters[0], problem.shelters[99_999]);
            assert_eq!(keeping(&[first, last]), *answer);
            assert!(keeping(&problem.shelters[1..]).min(keeping(&problem.shelters[..99_999])) > *answer);
        }
    }
}

#[test]
fn an_input_that_the_contest_could_not_have_had_is_refused() {
    let too_many = Problem { base: 200_000, period: 5, hit_damage: 1, shelters: (1..=100_001).collect() };
    assert!(Suite::of(too_many, 1).is_err() && Suite::of(problem("5 5 1 0"), 1).is_err());
}

#[test]
fn a_tree_that_grows_on_demand_needs_25_nodes_a_shelter_somewhere() {
    // Neighbours in order share the nodes above their highest different bit.
    let nodes = |Problem { period, shelters, .. }: &Problem| {
        let mut remainders: Vec<u64> = shelters.iter().map(|shelter| shelter % period).collect();
        remainders.sort_unstable();
        remainders.windows(2).map(|pair| u64::BITS - (pair[0] ^ pair[1]).leading_zeros()).sum::<u32>()
    };
    for suite in &*SUITES {
        assert!(suite.tests.iter().any(|test| nodes(&test.problem) > 2_500_000));
    }
}

#[test]
fn the_first_shelter_matters_past_a_long_rise_and_past_a_useless_tail() {
    let of_family = |family| SUITES[0].tests.iter().filter(move |test| test.family == family);
    assert_eq!((of_family("comeback").count(), of_family("useless-tail").count()), (2, 5));
    for Test { problem, answer, .. } in of_family("comeback") {
        // The first shelter and those after the rise save a hit each, for one second's wait.
        let hits = problem.shelters.len() as u64 / 2 - 2;
        assert_eq!(*answer, problem.base + 1 + hits * problem.hit_damage);
    }
    for Test { problem, answer, .. } in of_family("useless-tail") {
        let hits = problem.pulses_before(problem.base) - 1;
        assert_eq!(*answer, problem.base + hits * problem.hit_damage);
    }
}

#[test]
fn every_shelter_of_a_full_tree_has_a_remainder_of_its_own_and_nearly_every_one_saves_a_hit() {
    let full_trees = SUITES[0].tests.iter().filter(|test| test.family == "full-tree");
    let lowest_groups_and_misses = full_trees.map(|Test { problem, groups, .. }| {
        let remainders = problem.shelters.iter().chain(&[0]).map(|stop| stop % problem.period);
        assert_eq!(remainders.collect::<HashSet<_>>().len(), problem.shelters.len() + 1);
        let best = solve(problem);
        assert_eq!(problem.pulses_before(best.arrival), problem.shelters.len() as u64);
        (groups.numbers()[0], best.hits)
    });
    assert_eq!(lowest_groups_and_misses.collect::<Vec<_>>(), [(4, 0), (6, 0), (6, 0), (7, 0), (6, 3)]);
}

#[test]
fn the_tests_that_a_seed_gave_in_a_release_keep_their_places() {
    // Each answer is weighted by its test's number. The sum is from the release's `--write-tests`.
    let weighted = (1..=957).zip(&SUITES[0].tests).map(|(number, test)| number * u128::from(test.answer));
    assert_eq!(weighted.sum::<u128>(), 9_751_061_874_737_496_489_089);
}
