use std::ops::{Range, RangeInclusive};

use super::{
    families::{family, scattered},
    inputs::{best_route, check, problem, problems, small_plans},
    oracles::simulate,
    scene::{DESKTOP, labels, read_back, viewing},
};
use crate::{
    Problem,
    analysis::chances::{Chance, Chances},
    figure::{
        Figure,
        frame::{Frame, Plot},
        scene::Part,
    },
    task::timeline::Timeline,
};

/// Every pulse that can find the rover at a shelter within the bounds, straight from the rules.
fn by_the_rules(problem: &Problem, positions: RangeInclusive<u64>, waited: Range<u64>) -> Vec<Chance> {
    let at_shelter = |&position: &u64| {
        let [first, end] = [waited.start, waited.end].map(|it| (position + it).div_ceil(problem.period));
        (first..end).map(move |pulse| Chance { position, waited: pulse * problem.period - position })
    };
    problem.shelters.iter().filter(|shelter| positions.contains(shelter)).flat_map(at_shelter).collect()
}

fn sorted(mut chances: Vec<Chance>) -> Vec<Chance> {
    chances.sort();
    chances
}

/// The points and the cells of a frame account for each chance in it exactly once.
fn check_cloud(figure: Figure) -> (usize, usize) {
    let frame = Frame::new(figure);
    let cloud = frame.cloud();
    let sizes = (cloud.points.len(), cloud.cells.len());
    if frame.has_too_many_laps() {
        let has_shelters = figure.problem.shelters.iter().any(|it| frame.position.integers().contains(it));
        assert_eq!((sizes, labels(figure).contains("zoom in to see")), ((0, 0), has_shelters));
        return sizes;
    }
    let mut expected = by_the_rules(figure.problem, frame.position.integers(), frame.waited.whole_numbers());
    for column in cloud.cells.chunk_by(|first, second| first.positions == second.positions) {
        let (mut inside, outside): (Vec<Chance>, _) =
            expected.iter().partition(|it| column[0].positions.contains(&it.position));
        for cell in column {
            assert_eq!(
                inside.extract_if(.., |it| cell.waited.contains(&it.waited)).count() as u64,
                cell.count
            );
        }
        expected = [inside, outside].concat();
    }
    assert_eq!(sorted(cloud.points), sorted(expected));
    sizes
}

#[test]
fn the_index_counts_and_lists_what_the_rules_give() {
    for problems in [problems(400, 30, 0, 150), problems(1_000_000_000_000, 1_000_000_000_000, 0, 200)] {
        check(
            300,
            (problems, [0.0..1.0f64, 0.0..1.0, 0.0..3.0, 0.0..3.0]),
            |(problem, [left, width, low, height])| {
                let [left, right] = [left, left + width].map(|share| (share * problem.base as f64) as u64);
                let [low, high] = [low, low + height].map(|laps| (laps * problem.period as f64) as u64);
                let (chances, expected) =
                    (Chances::new(&problem), by_the_rules(&problem, left..=right, low..high));
                let in_range = chances.at(&problem, left..=right);
                assert_eq!(in_range.count(low..high), expected.len() as u64);
                assert_eq!(sorted(in_range.list(low..high)), expected);
            },
        );
    }
}

#[test]
fn the_chances_drawn_are_those_passed_by_in_any_viewport() {
    check(1000, (small_plans(), 0.0..1.0, 0.0..1.5), |((problem, waits), start, length): (_, f64, f64)| {
        let (chances, route) = (Chances::new(&problem), Timeline::price(&problem, waits.clone()));
        let [from, until] = [start, start + length].map(|share| share * route.arrival() as f64);
        let figure = Figure { chances: Some(&chances), ..viewing(&problem, &route, from, until) };
        check_cloud(figure);
        let seconds = simulate(&problem, &waits);
        let is_taken = |chance: &Chance| {
            seconds.get(chance.time() as usize).is_some_and(|it| it.position == chance.position)
        };
        let passed = Frame::new(figure).cloud().points.into_iter().filter(|chance| !is_taken(chance));
        let expected: Vec<_> = passed.map(|chance| (chance.position, chance.time())).collect();
        assert_eq!(read_back(figure, Part::Chance, Plot::Lower), expected);
    });
}

#[test]
fn a_small_input_shows_each_shelters_nearest_chance() {
    check(1000, small_plans(), |(problem, waits)| {
        let (chances, route) = (Chances::new(&problem), Timeline::price(&problem, waits));
        let frame =
            Frame::new(Figure { chances: Some(&chances), ..Figure::whole(&problem, &route, DESKTOP) });
        for &shelter in &problem.shelters {
            let stay = route.reaches(shelter)..=route.leaves(shelter);
            let miss = |chance: &Chance| stay.clone().map(|time| time.abs_diff(chance.time())).min();
            let nearest = Chance::nearest(&problem, &route, shelter);
            assert_eq!(
                Some(miss(&nearest)),
                by_the_rules(&problem, shelter..=shelter, 0..200).iter().map(miss).min()
            );
            assert!(frame.waited.integers().contains(&nearest.waited));
        }
    });
}

#[test]
fn the_samples_show_what_they_pass_by_and_no_more() {
    let passed = |text| {
        let problem = problem(text);
        let (chances, route) = (Chances::new(&problem), best_route(&problem));
        let figure = Figure { chances: Some(&chances), ..Figure::whole(&problem, &route, DESKTOP) };
        (read_back(figure, Part::Chance, Plot::Lower), labels(figure).contains("could be sheltered"))
    };
    assert_eq!(passed("18 4 5 2 8 15"), (vec![], false));
    assert_eq!(passed("18 10 100 2 8 15"), (vec![(15, 20)], true));
    assert_eq!(passed("65 20 100 3 14 25 33"), (vec![(25, 40)], true));
}

#[test]
fn large_inputs_get_points_or_a_density_or_a_word_as_one_zooms() {
    let mut kinds = [0; 3];
    for text in [family("random", 30_000), family("small-period", 30_000), scattered(4000, 10, 60_000, 2000)]
    {
        let problem = problem(&text);
        let (chances, route) = (Chances::new(&problem), best_route(&problem));
        let mut figure = Figure { chances: Some(&chances), ..Figure::whole(&problem, &route, DESKTOP) };
        while figure.view.span() > 4.5 {
            match check_cloud(figure) {
                (_, 1..) => kinds[0] += 1,
                (1.., _) => kinds[1] += 1,
                _ => kinds[2] += usize::from(Frame::new(figure).has_too_many_laps()),
            }
            figure.view = figure.view.zoomed(2.3, 0.9999 * route.arrival() as f64);
        }
    }
    assert!(kinds.iter().all(|&count| count > 0), "{kinds:?}");
}

#[test]
fn lone_chances_keep_their_points_beside_a_dense_row() {
    let mut shelters: Vec<u64> = (1..=20_000).map(|pulse| pulse * 10_000 - 3000).collect();
    shelters[9_999] += 2000;
    let problem = Problem { base: 200_001_000, period: 10_000, hit_damage: 50, shelters };
    let (chances, route) = (Chances::new(&problem), best_route(&problem));
    let figure = Figure { chances: Some(&chances), ..Figure::whole(&problem, &route, DESKTOP) };
    assert!(check_cloud(figure).1 > 0);
    assert_eq!(read_back(figure, Part::Chance, Plot::Lower), [(99_999_000, 100_000_000)]);
}

#[test]
fn chances_near_a_trillion_are_exact() {
    const END: u64 = 1_000_000_000_000;
    let problem = problem("1000000000000 7 1000000 3 999999999985 999999999989 999999999991");
    let (chances, route) = (Chances::new(&problem), best_route(&problem));
    for step in 0..16 {
        let view = viewing(&problem, &route, (END - 24) as f64 + f64::from(step) / 16.0, END as f64);
        let figure = Figure { chances: Some(&chances), ..view };
        assert_eq!(check_cloud(figure), (3, 0));
        assert_eq!(read_back(figure, Part::Chance, Plot::Lower), [(END - 11, END - 8)]);
    }
}
