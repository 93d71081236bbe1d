use super::{
    editorial,
    families::{FAMILIES, family, scattered},
    inputs::{check, problem, problems, sample_1},
    oracles::{search, simulated_damage},
};
use crate::{Itinerary, Problem, Wait, least_damage, solve, task::timeline::Timeline};

/// Solves, and holds the itinerary to the rules.
fn solve_checked(problem: &Problem) -> Itinerary {
    let best = solve(problem);
    assert_eq!(Timeline::price(problem, best.waits.clone()).itinerary, best);
    assert_eq!(least_damage(problem), best.damage);
    assert!(best.waits.is_sorted_by(|first, second| first.position < second.position));
    let mut waited = 0;
    for wait in &best.waits {
        assert!(problem.is_sheltered(wait.position) && wait.until > wait.from);
        assert_eq!(wait.from, wait.position + waited);
        assert!(wait.position == 0 || wait.until % problem.period == 0, "a later wait ends at a pulse");
        waited = wait.waited();
    }
    best
}

fn agrees_with_search(problem: Problem) {
    let best = solve_checked(&problem);
    assert_eq!(best.damage, search(&problem), "{problem}");
    assert_eq!(simulated_damage(&problem, &best.waits), best.damage, "{problem}");
}

fn agrees_with_editorial(text: &str) -> Itinerary {
    let best = solve_checked(&problem(text));
    assert_eq!(best.damage, editorial::solve(text).0, "{}", text.lines().next().unwrap());
    best
}

#[test]
fn the_samples_take_the_statements_routes() {
    let waits = |text| solve_checked(&problem(text)).waits;
    assert_eq!(solve_checked(&sample_1()).waits, [Wait { position: 15, from: 15, until: 16 }]);
    assert_eq!(waits("18 4 0 2 8 15"), []);
    assert_eq!(waits("18 10 100 2 8 15"), [Wait { position: 0, from: 0, until: 2 }]);
    assert_eq!(waits("18 4 100 0"), []);
    assert_eq!(waits("65 20 100 3 14 25 33"), Wait::schedule([(0, 6), (33, 1)]));
}

#[test]
fn every_tiny_case_agrees_with_the_search() {
    for base in 1..=10 {
        for set in 0..1 << (base - 1) {
            let shelters: Vec<u64> = (1..base).filter(|position| set >> (position - 1) & 1 == 1).collect();
            for period in 1..=base + 1 {
                for hit_damage in [0, 1, 2, 3, 4, 5, 7, 30] {
                    agrees_with_search(Problem { base, period, hit_damage, shelters: shelters.clone() });
                }
            }
        }
    }
}

#[test]
fn random_cases_agree_with_the_search() {
    check(4000, problems(120, 20, 40, 30), agrees_with_search);
    check(300, problems(600, 90, 4, 300), agrees_with_search);
}

#[test]
fn shelters_are_passed_over_only_when_no_wait_for_them_can_pay() {
    check(1000, problems(600, 200, 6, 30), agrees_with_search);
    // Each wait is d − 1, so the last shelter's phase is just short of d × n, which is short of p.
    let shelters: String = (1..=50_000u64).map(|pulse| format!("{}\n", pulse * (1_000_001 - 19))).collect();
    let best = agrees_with_editorial(&format!("50000050001 1000001 20 50000\n{shelters}"));
    assert_eq!((best.waits.len(), best.hits), (50_000, 0));
}

#[test]
fn staircases_of_every_length_agree_with_the_editorial() {
    for steps in (1..70).chain([127, 128, 129, 300]) {
        for hit_damage in [1, 7, 1000] {
            agrees_with_editorial(&scattered(steps * hit_damage + steps % 3, hit_damage, 3000, 100_000));
        }
    }
}

#[test]
fn large_inputs_that_wait_often_agree_with_the_editorial() {
    let periods_and_damages = [
        (7, 3),
        (100, 10),
        (100, 100),
        (100, 1_000_000),
        (999_983, 9_000),
        (999_983, 999_982),
        (999_983, 999_983),
        (999_983, 999_984),
        (20_000_003, 1_000_000),
        (3_000_000_019, 1_000_000),
    ];
    for (period, hit_damage) in periods_and_damages {
        let best = agrees_with_editorial(&scattered(period, hit_damage, 100_000, 10_000_000));
        assert!(best.waits.len() >= if period > 1 << 31 { 0 } else { 1000 }, "{period} {hit_damage}");
    }
}

#[test]
fn a_period_past_32_bits_still_waits_where_it_pays() {
    let period: u64 = 9_000_000_001;
    let shelters: Vec<String> = (1..=100).map(|pulse| (pulse * (period - 1000)).to_string()).collect();
    let best = agrees_with_editorial(&format!("905000000000 {period} 1000000 100\n{}", shelters.join("\n")));
    assert_eq!((best.waits.len(), best.hits, best.damage), (100, 0, 905_000_100_000));
}

#[test]
fn the_benchmarks_families_agree_with_the_editorial() {
    for name in FAMILIES {
        let text = family(name, 100_000);
        let best = agrees_with_editorial(&text);
        assert!(name == "rising" || best.waits.len() > 500, "{name}");

        let stops = editorial::solve(&text).1.into_iter().map(|(at, seconds)| (at as u64, seconds as u64));
        assert_eq!(Timeline::price(&problem(&text), Wait::schedule(stops)).itinerary.damage, best.damage);
    }
    assert_eq!(solve(&problem(&family("always-waiting", 1000))).waits.len(), 1000);
}

#[test]
fn the_extremes_are_exact() {
    let damage = |text| agrees_with_editorial(text).damage;
    assert_eq!(damage("1000000000000 1 1000000 0"), 1_000_000_999_999_000_000);
    assert_eq!(damage("999999999999 1 999999 2 1 999999999998"), 999_999_999_996_000_003);
    assert_eq!(damage("1000000000000 1000000000000 1000000 1 999999999999"), 1_000_000_000_000);
    assert_eq!(damage("1000000000000 999999999999 1000000 1 999999999998"), 1_000_000_000_001);
    assert_eq!(damage("1 1 1000000 0"), 1);
}
