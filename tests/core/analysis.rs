use super::{
    inputs::{check, problem, problems, sample_1, small_problems},
    oracles::{search, search_by_arrival, search_waiting_at_start, simulated_damage},
};
use crate::{
    Problem,
    analysis::{
        claim::{Slip, judge},
        groups::memberships,
        rivals::{never_stopping, waiting_only_at_start},
        stability::range_of_hit_damage,
    },
    least_damage, solve,
};

fn slips(problem: &Problem, printed: &str) -> Vec<Slip> {
    judge(problem, least_damage(problem), printed).unwrap().slips
}

fn groups(problem: &Problem) -> Vec<usize> {
    let all = memberships(problem, least_damage(problem));
    (1..).zip(all).filter(|&(_, belongs)| belongs).map(|(number, _)| number).collect()
}

#[test]
fn the_rivals_agree_with_brute_force() {
    assert_eq!(never_stopping(&sample_1()).make_up(), "18 s + 3 hits × 5");
    check(1500, small_problems(), |problem| {
        assert_eq!(never_stopping(&problem).itinerary.damage, simulated_damage(&problem, &[]));
        let at_start = waiting_only_at_start(&problem).itinerary;
        assert_eq!(at_start.damage, search_waiting_at_start(&problem));
        assert!(at_start.waits.iter().all(|wait| wait.position == 0));
        assert_eq!(groups(&problem).contains(&1), at_start.damage == search(&problem));
    });
}

#[test]
fn the_range_of_d_is_exact() {
    assert_eq!(range_of_hit_damage(&sample_1(), &solve(&sample_1())), 1..=1_000_000);
    check(400, problems(50, 14, 8, 10), |problem| {
        let best = solve(&problem);
        let range = range_of_hit_damage(&problem, &best);
        let ends = [*range.end(), (range.end() + 1).min(1_000_000), 1_000_000];
        for hit_damage in (0..25).chain(ends) {
            let is_best =
                search(&Problem { hit_damage, ..problem.clone() }) == best.arrival + hit_damage * best.hits;
            assert_eq!(range.contains(&hit_damage), is_best, "d = {hit_damage}");
        }
    });
}

#[test]
fn a_slip_is_named_exactly_when_it_gives_the_number() {
    check(300, small_problems(), |problem| {
        let by_arrival = search_by_arrival(&problem);
        let least_with = |extra: &dyn Fn(u64) -> u64| {
            (0..).zip(&by_arrival).map(|(clock, damage)| damage + extra(clock)).min().unwrap()
        };
        let wrong_answers = [
            (Slip::NeverWaiting, simulated_damage(&problem, &[])),
            (Slip::WaitingOnlyAtStart, search_waiting_at_start(&problem)),
            (Slip::WaitingAtBase, least_with(&|clock| (problem.period - clock) % problem.period)),
            (Slip::PulseOnArrival, least_with(&|clock| if clock == 0 { problem.hit_damage } else { 0 })),
        ];
        let answer = search(&problem);
        for claim in (answer - 1..answer + 15).chain(wrong_answers.map(|(_, damage)| damage)) {
            let matching = wrong_answers.iter().filter(|&&(_, damage)| damage == claim && claim != answer);
            assert_eq!(
                slips(&problem, &claim.to_string()),
                matching.map(|&(slip, _)| slip).collect::<Vec<_>>()
            );
        }
    });
}

#[test]
fn slips_of_arithmetic_are_named() {
    let large = problem("999999999999 1 999999 2 1 999999999998");
    let answer: u64 = 999_999_999_996_000_003;
    assert_eq!(slips(&large, &(answer as i32).to_string()), [Slip::Overflow32]);
    assert_eq!(slips(&large, &(answer % (1 << 32)).to_string()), [Slip::Overflow32]);
    assert_eq!(slips(&large, "999999999996000000"), [Slip::Double]);
    assert_eq!(slips(&large, "1e+18"), [Slip::Double]);
    assert_eq!(slips(&large, "999999999996000500"), []);
    assert_eq!(slips(&large, "1000000000000000000"), []);
    assert_eq!(
        slips(&problem("1000000000000 1 1000000 0"), "1,000,000,000,000,000,000"),
        [Slip::SmallInfinity]
    );
}

#[test]
fn hints_own_up_to_chance_and_know_negative_numbers_and_infinities() {
    let hints =
        |problem: &Problem, printed: &str| judge(problem, least_damage(problem), printed).unwrap().hints();
    assert_eq!(
        hints(&problem("1305844 1305843 1000000 1 1305842"), "2305844"),
        [
            "One way to get this number is never waiting.",
            "A match on one input may be chance, and the cause something else."
        ]
    );
    assert!(hints(&sample_1(), "-2000000")[0].contains("overflows"));
    let infinities = [
        999_999_999,
        1_000_000_007,
        0x3f3f3f3f,
        2_147_483_647,
        4 * 10u64.pow(18),
        1 << 62,
        u64::MAX / 2,
        u64::MAX,
    ];
    for infinity in infinities {
        assert!(hints(&sample_1(), &infinity.to_string())[0].contains("infinity"), "{infinity}");
    }
    for plain in ["29", "0", "1000", "1234567890123", "99999999999999999999999"] {
        assert_eq!(hints(&sample_1(), plain), [""; 0], "{plain}");
    }
    assert!(judge(&sample_1(), 29, "inf").is_err_and(|refusal| refusal.to_string().contains("infinity")));
    assert_eq!(slips(&problem("922336281351 1 1000000 0"), "922337203685477580"), [Slip::SmallInfinity]);
}

#[test]
fn a_verdict_says_which_way_and_how_far() {
    let excess = |printed| judge(&sample_1(), 29, printed).map(|verdict| verdict.excess);
    assert_eq!([" 29\n", "-1000", "33"].map(|printed| excess(printed).unwrap()), [0, -1029, 4]);
    for bad in ["", "2 9", "29.5", "abc", "1e99", "2,9"] {
        assert!(excess(bad).is_err(), "{bad}");
    }
}

#[test]
fn groups_follow_the_table_at_its_edges() {
    assert_eq!(groups(&sample_1()), [2, 3, 4, 5, 6, 7]);
    assert_eq!(groups(&problem("1000 100 0 10 1 2 3 4 5 6 7 8 9 10")), [1, 2, 3, 4, 5, 6, 7]);
    assert_eq!(groups(&problem("1000 100 0 11 1 2 3 4 5 6 7 8 9 10 11")), [1, 3, 4, 5, 6, 7]);
    assert_eq!(groups(&problem("1001 101 0 0")), [1, 4, 6, 7]);
    assert_eq!(groups(&problem("9000000 1000001 0 0")), [7]);
    let with_shelters = |count| Problem {
        base: 9_000_000,
        period: 1_000_000,
        hit_damage: 0,
        shelters: (1..=count).collect(),
    };
    assert_eq!(groups(&with_shelters(1000)), [1, 4, 6, 7]);
    assert_eq!(groups(&with_shelters(1001)), [1, 6, 7]);
}
