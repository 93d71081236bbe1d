use super::{
    families::{FAMILIES, family},
    inputs::{best_route, check, problem, problems, small_problems},
    oracles::{search, search_from, simulate},
};
use crate::{Problem, analysis::table::Table, least_damage, solve, solve_via};

fn agrees_with_search(problem: Problem) {
    let (table, from_start) = (Table::new(&problem), search_from(&problem, 0));
    let best = solve(&problem);
    for (index, &shelter) in problem.shelters.iter().enumerate() {
        let at_pulse = from_start[shelter as usize][0];
        let entry = table.entry(&problem, index + 1);
        assert_eq!(entry.damage, at_pulse, "{problem} at {shelter}");
        let before = entry.from as usize;
        let last_leg = search_from(&problem, before as u64)[shelter as usize][0];
        assert_eq!(from_start[before][0] + last_leg, at_pulse, "{problem} at {shelter}");

        let home = search_from(&problem, shelter).pop().unwrap().into_iter().min().unwrap();
        let via = solve_via(&problem, shelter).unwrap();
        let catches =
            |waits| simulate(&problem, waits).iter().any(|it| it.sheltered && it.position == shelter);
        assert_eq!(via.damage, at_pulse + home, "{problem} via {shelter}");
        assert_eq!(simulate(&problem, &via.waits).last().unwrap().damage, via.damage);
        assert!(catches(&via.waits), "{problem} via {shelter}");
        assert_eq!(via == best, catches(&best.waits), "{problem} via {shelter}");
    }
}

#[test]
fn the_table_and_the_route_by_each_shelter_agree_with_the_search() {
    check(600, small_problems(), agrees_with_search);
    // Ties are common where a hit costs next to nothing.
    check(400, problems(40, 6, 2, 10), agrees_with_search);
    check(40, problems(200, 40, 9, 40), agrees_with_search);
}

#[test]
fn a_tie_takes_another_route_for_the_same_damage() {
    let problem = problem("18 4 1 2 8 15");
    let (best, via) = (solve(&problem), solve_via(&problem, 15).unwrap());
    assert_eq!([best.damage, via.damage], [search(&problem); 2]);
    assert_eq!((best.waits.len(), via.waits.len()), (0, 1));
}

#[test]
fn free_hits_still_wait_for_the_catch() {
    assert_eq!(solve_via(&problem("65 20 0 3 14 25 33"), 25).unwrap().damage, 80);
}

#[test]
fn on_large_inputs_the_table_leads_to_the_answer() {
    for name in FAMILIES {
        let problem = problem(&family(name, 20_000));
        let table = Table::new(&problem);
        let finishes = (0..=20_000).map(|row| table.entry(&problem, row).finish);
        assert_eq!(finishes.min(), Some(least_damage(&problem)), "{name}");
        assert!(
            solve_via(&problem, problem.shelters[9_999]).unwrap().damage
                >= best_route(&problem).itinerary.damage
        );
    }
}

#[test]
fn the_extremes_are_exact() {
    let damage = |text, shelter| solve_via(&problem(text), shelter).unwrap().damage;
    assert_eq!(damage("1000000000000 1 1000000 1 999999999999", 999_999_999_999), 1_000_000_999_998_000_000);
    assert_eq!(damage("1000000000000 999999999999 1000000 1 1", 1), 1_999_999_999_998);
}

#[test]
fn a_position_that_is_no_shelter_is_refused() {
    let refusal = |text, position| solve_via(&problem(text), position).unwrap_err().to_string();
    assert_eq!(refusal("65 20 100 3 14 25 33", 27), "27 is not one of the shelters. The nearest is at 25.");
    assert!(refusal("65 20 100 3 14 25 33", 0).ends_with("14."));
    assert!(refusal("65 20 100 3 14 25 33", u64::MAX).ends_with("33."));
    assert!(refusal("18 4 100 0", 18).ends_with("This input has none."));
}
