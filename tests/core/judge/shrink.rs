use std::time::Duration;

use super::{
    QUICK_SUITE, SUITES, after, ends, failing_input, first_failure, hangs, judged, only, prints,
    programs::{Mistake, Type, Value, leg, looking_back, with_trees},
    timed,
};
use crate::{
    Problem,
    analysis::rivals::{never_stopping, waiting_only_at_start},
    judge::{Crash, Ending, Fault, Suite},
    least_damage,
    tests::{families::family, inputs::problem},
};

#[test]
fn numbers_end_up_as_small_as_the_fault_allows() {
    for (mistake, smallest) in [
        (Mistake::PulseOnArrival, "2 1 1 0"),
        (Mistake::Holds(Value::Answer, Type::Int), "2149 1 999759 0"),
        (Mistake::Holds(Value::Lap, Type::Int), "2146483649 2146483648 1000000 1 1"),
        (Mistake::NarrowsTime, "4294967297 3 0 1 4294967296"),
        (Mistake::Infinity(10i64.pow(18)), "999999000002 1 1000000 0"),
        (Mistake::Infinity(i64::MAX / 10), "922336281351 1 1000000 0"),
    ] {
        let judgement = judged(&QUICK_SUITE, |problem| prints(with_trees(problem, mistake)));
        assert_eq!(*failing_input(&judgement), problem(smallest), "{mistake:?}");
    }
}

#[test]
fn numbers_that_must_move_together_come_down_too() {
    let narrow_tree = |problem: &Problem| prints(with_trees(problem, Mistake::TreeSpans(1_000_000_000)));
    let judgement = judged(&only("2001999903 1000999950 499976 2 1000000002 2000999952"), narrow_tree);
    assert_eq!(*failing_input(&judgement), problem("2000000002 1000000001 3 2 1000000000 2000000000"));

    let never_waits_long = |problem: &Problem| match problem.period {
        ..=1_000_000 => prints(least_damage(problem)),
        _ => prints(never_stopping(problem).itinerary.damage),
    };
    let judgement = judged(&only("1000002 1000001 2640 1 997362"), never_waits_long);
    assert_eq!(*failing_input(&judgement), problem("1000002 1000001 2 1 1000000"));

    let clashes = |problem: &Problem| {
        let is_clash = matches!(problem.shelters[..], [first, second] if first as u32 == second as u32);
        prints(least_damage(problem) + u64::from(is_clash))
    };
    let judgement = judged(&only("180388626435 180388626434 1 2 1 180388626433"), clashes);
    assert_eq!(failing_input(&judgement).shelters, [1, (1 << 32) + 1]);
}

#[test]
fn a_given_input_of_any_size_comes_down_to_the_tiniest() {
    for input in [family("random", 100_000), family("huge-period", 5000), "15 7 4 2 7 11".into()] {
        let judgement =
            judged(&only(&input), |problem| prints(waiting_only_at_start(problem).itinerary.damage));
        assert_eq!(*failing_input(&judgement), problem("5 2 2 2 2 3"));
    }
}

#[test]
fn a_fault_that_needs_many_shelters_keeps_hardly_more() {
    let judgement = judged(&QUICK_SUITE, |problem| prints(looking_back(problem, 30, leg)));
    assert!((32..=34).contains(&failing_input(&judgement).shelters.len()), "{}", failing_input(&judgement));

    let mut runs = 0;
    let judgement = judged(&only(&family("random", 100_000)), |problem| {
        runs += 1;
        prints(least_damage(problem) + u64::from(problem.shelters.len() == 100_000))
    });
    let packed = Problem { base: 100_001, period: 1, hit_damage: 0, shelters: (1..=100_000).collect() };
    assert!(*failing_input(&judgement) == packed && runs < 6000);
}

#[test]
fn a_failure_stays_of_its_kind() {
    let crash = |status| ends(Ending::Crashed(Crash::Status(status)));
    let judgement = judged(&only("900 40 7 4 100 200 300 400"), |problem| match problem.base {
        ..10 => prints(-1),
        10..50 => crash(1),
        _ => crash(2),
    });
    assert_eq!(*failing_input(&judgement), problem("50 1 0 0"));
}

#[test]
fn a_hang_is_cut_down_but_mere_slowness_stays_well_over_the_limit() {
    let suite = Suite::of(SUITES[0].tests[8].problem.clone(), 1).unwrap();
    let hang =
        judged(
            &suite,
            |problem| if problem.shelters.len() >= 2 { hangs() } else { prints(least_damage(problem)) },
        );
    assert_eq!(*failing_input(&hang), problem("3 1 0 2 1 2"));

    let second_by_second =
        |problem: &Problem| after(Duration::from_nanos(problem.base), prints(least_damage(problem)));
    let (slow, time) = timed(&suite, second_by_second);
    let input = failing_input(&slow);
    assert!(input.shelters.len() <= 3 && input.base > 3_000_000_000, "{input}");
    assert!(slow.exhibits[0].second_thoughts.is_none() && time < Duration::from_secs(40));
}

#[test]
fn a_program_that_does_not_fail_the_same_way_twice_is_called_out() {
    let mut runs = 0;
    let fails_once = judged(&QUICK_SUITE, |problem| {
        runs += 1;
        prints(least_damage(problem) + u64::from(runs == 20))
    });
    assert_eq!(first_failure(&fails_once).fault, Fault::WrongNumber);
    assert!(
        fails_once.report().contains("does not fail the same way twice: run again on this input, it passed")
    );

    let prints_garbage = judged(&QUICK_SUITE, |_| {
        runs += 1;
        prints(-runs)
    });
    assert!(prints_garbage.report().contains("does not fail the same way twice"));
    assert!(!judged(&QUICK_SUITE, |_| prints(-1)).report().contains("twice"));
}
