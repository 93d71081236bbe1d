//! A time-out counts only if it repeats.

use std::time::Duration;

use super::{QUICK_SUITE, SETTING, SUITES, after, hangs, judged, quadratic, right, timed_in};
use crate::{Problem, judge::Setting};

#[test]
fn a_slow_first_start_costs_nothing_even_if_it_has_to_run_its_course() {
    for (slow_starts, seconds) in [(1, 3), (1, 600), (2, 3), (2, 9)] {
        let mut starts = 0;
        let judgement = judged(&QUICK_SUITE, |problem| {
            starts += 1;
            after(
                Duration::from_millis(if starts <= slow_starts { 1000 * seconds } else { 7 }),
                right(problem),
            )
        });
        assert_eq!(judgement.points(), 100);
        assert!(judgement.report().contains("Longest time: 0.007 s"));
    }
}

#[test]
fn a_stall_now_and_then_costs_nothing_and_hides_no_failure() {
    let stalling = |program: fn(&Problem) -> _| {
        let mut runs = 0;
        judged(&QUICK_SUITE, |problem| {
            runs += 1;
            if runs % 100 == 9 { hangs() } else { program(problem) }
        })
    };
    assert_eq!(stalling(right).points(), 100);
    assert_eq!(stalling(super::start_only).points(), 18);
}

#[test]
fn the_report_says_by_how_much_a_slow_program_missed() {
    let linear =
        |problem: &Problem| after(Duration::from_micros(43 * problem.shelters.len() as u64), right(problem));
    let (judgement, _) = timed_in(Setting { is_cpython: true, ..SETTING }, &SUITES[0], linear);
    let report = judgement.report();
    assert_eq!(judgement.points(), 37);
    assert!(
        report.contains("with 100,000 shelters, it took 4.3 s, which is 2.2 times the limit."),
        "{report}"
    );
    assert!(report.contains("Contests run PyPy"));

    let report = judged(&SUITES[0], |problem| quadratic(problem, right(problem))).report();
    assert!(
        report.contains("it had no answer after 5 times the limit.") && !report.contains("PyPy"),
        "{report}"
    );
}
