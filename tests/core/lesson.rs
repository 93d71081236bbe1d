//! The picture of a chosen row, held to the candidates that are listed for it.

use std::collections::BTreeSet;

use super::{
    families::{FAMILIES, family},
    inputs::{check, problems},
    page::{Page, SAMPLE_1, SAMPLE_5, at},
    scene::{DESKTOP, SMALLEST, points_of},
    tidiness::{PHONE, PHONE_ON_ITS_SIDE, check_clear},
};
use crate::{
    explorer::{actions::Action::*, comparison::Choice, lesson::Lesson},
    figure::scene::{Mark, Part, Point, Size, point},
};

fn row(text: &str, shelter: u64, lesson: Lesson) -> Page {
    let mut page = Page::new(text);
    page.open(lesson).act(Choose(shelter));
    page
}

fn texts(page: &Page) -> Vec<String> {
    page.explorer.scene(page.view).labels.into_iter().map(|label| label.text).collect()
}

fn says(page: &Page, words: &str) -> bool {
    texts(page).iter().any(|text| text.contains(words))
}

fn position_of(page: &Page, at: Point) -> u64 {
    page.explorer.row_figure(page.view).unwrap().position_scale().value(at.x).round() as u64
}

/// A part's marks without its symbol in the legend, which lies over the name of the time axis.
fn drawn(page: &Page, part: Part) -> Vec<Mark> {
    let scene = page.explorer.scene(page.view);
    let top = scene.labels.iter().find(|label| label.text.starts_with("↑ time")).unwrap().anchor.y;
    scene.marks(part).filter(|mark| mark.bounds().bottom > top).cloned().collect()
}

/// The cells of the list's candidates as numbers: y, damage(y), k and the cost.
fn listed(page: &Page) -> Vec<[u64; 4]> {
    let [candidates, _] = page.explorer.workings().unwrap();
    candidates
        .rows
        .into_iter()
        .map(|cells| cells.map(|cell| cell.replace(',', "").parse().unwrap()))
        .collect()
}

#[test]
fn the_drawn_legs_are_the_listed_candidates_and_their_pulses_and_hits_can_be_counted() {
    check(60, problems(38, 9, 30, 7), |problem| {
        for &x in &problem.shelters {
            let mut page = row(&problem.to_string(), x, Lesson::Recurrence);
            // From the start on, so that every leg is whole.
            page.act(Fit);
            if says(&page, "too many") {
                continue;
            }
            let (candidates, least) = (listed(&page), page.explorer.workings().unwrap()[0].least.unwrap());
            let others: Vec<u64> =
                drawn(&page, Part::Rival).iter().map(|it| position_of(&page, points_of(it)[0])).collect();
            let expected = candidates.iter().enumerate().filter(|it| it.0 != least).map(|it| it.1[0]);
            assert_eq!(others, expected.collect::<Vec<_>>(), "{problem} at {x}");
            let way = points_of(&drawn(&page, Part::Route)[0]);
            assert_eq!([way[0], way[way.len() - 1]].map(|it| position_of(&page, it)), [0, x]);

            for [y, _, k, cost] in candidates {
                page.view.lit = Some(y);
                let [start, arrival, end] = points_of(&drawn(&page, Part::LitLeg)[0])[..] else { panic!() };
                assert_eq!([start, arrival, end].map(|it| position_of(&page, it)), [y, x, x]);
                let all = |parts: [Part; 2]| {
                    parts.into_iter().flat_map(|it| drawn(&page, it)).map(|it| it.bounds().centre())
                };
                let pulses = all([Part::PulseLine, Part::ClosePulseLine])
                    .filter(|it| (end.y - 0.1..start.y - 0.1).contains(&it.y));
                assert_eq!(pulses.count() as u64, k, "{problem} from {y} to {x}");
                let is_on_leg = |it: &Point| {
                    it.distance(start) > 0.1
                        && it.distance(start) + it.distance(arrival) < start.distance(arrival) + 1e-6
                };
                let hits: BTreeSet<u64> = all([Part::Hit, Part::CountedHit])
                    .filter(is_on_leg)
                    .map(|it| position_of(&page, it))
                    .collect();
                assert_eq!(
                    hits,
                    (1..k).map(|pulse| y + pulse * problem.period).collect(),
                    "{problem} from {y} to {x}"
                );
                let sum = texts(&page)
                    .into_iter()
                    .skip_while(|it| !it.starts_with(&format!("from {y}: {k} period")));
                let total = sum.filter_map(|it| Some(it.split_once("= ")?.1.to_owned())).next().unwrap();
                assert_eq!(total.replace(|it: char| !it.is_ascii_digit(), ""), cost.to_string());
            }
        }
    });
}

#[test]
fn the_last_row_of_sample_5_has_its_sums_and_keeps_the_journeys_axis() {
    let page = row(SAMPLE_5, 33, Lesson::Recurrence);
    for words in [
        "Least damage at 33 as a pulse comes: 40",
        "damage(14) = 20",
        "from 0: 2 periods, 1 hit",
        "0 + 2 × 20 + 1 × 100 = 140",
        "20 + 1 × 20 + 0 × 100 = 40, least",
    ] {
        assert!(says(&page, words), "{words}");
    }
    for shelter in [14, 25, 33] {
        let page = row(SAMPLE_5, shelter, Lesson::Recurrence);
        let scale = page.explorer.row_figure(page.view).unwrap().position_scale();
        assert_eq!(scale.pixel(14.0), page.frame().position.pixel(14.0));
    }
    assert!(says(&row(SAMPLE_1, 15, Lesson::Recurrence), "counts it as a hit") && !says(&page, "counts it"));
    assert!(says(&row("60 7 9 4 5 13 24 37", 37, Lesson::Recurrence), "3 of those 4 are drawn"));
    assert!(!says(&page, "are drawn"));
}

#[test]
fn the_ranges_differ_in_shape_and_each_has_its_listed_leg() {
    check(60, problems(38, 9, 30, 7), |problem| {
        for (index, &x) in problem.shelters.iter().enumerate() {
            let mut page = row(&problem.to_string(), x, Lesson::Ranges);
            page.act(Fit);
            let [_, ranges] = page.explorer.workings().unwrap();
            for (range, (name, part)) in [("A", Part::RowInA), ("B", Part::RowInB)].into_iter().enumerate() {
                let earlier = [0].iter().chain(&problem.shelters[..index]).copied();
                let expected: Vec<u64> =
                    earlier.filter(|&y| (problem.phase(y) > problem.phase(x)) == (range == 1)).collect();
                let marks = drawn(&page, part);
                let positions =
                    marks.iter().map(|it| position_of(&page, it.bounds().centre())).filter(|&it| it < x);
                assert_eq!(positions.collect::<Vec<_>>(), expected, "{problem} at {x}");
                assert!(marks.iter().all(|it| matches!(it, Mark::Diamond(..)) == (range == 1)));
                assert_eq!(ranges.sources[range].is_some(), !expected.is_empty());
                assert!(ranges.sources[range].is_none_or(|y| says(&page, &format!("{name}, from {y}:"))));
            }
            assert_eq!(drawn(&page, Part::RangeB).len(), 1 + usize::from(ranges.sources[1].is_some()));
        }
    });
    assert!(says(&row(SAMPLE_5, 33, Lesson::Ranges), "by 15 − 7 = 8 s: one period more"));
    assert!(!says(&row(SAMPLE_5, 33, Lesson::Recurrence), "B"));
}

#[test]
fn a_leg_that_is_too_long_is_said_to_be_and_the_view_moves_to_hold_it_when_it_is_lit() {
    let mut page = row("9000 10 1000 3 100 8000 8025", 8025, Lesson::Recurrence);
    assert!(
        says(&page, "2 legs are too long to draw with the pulses")
            && !drawn(&page, Part::PulseLine).is_empty()
    );
    page.act(Light(Some(100)));
    assert!(says(&page, "The legs are too long to draw with their pulses."));
    assert_eq!(position_of(&page, points_of(&drawn(&page, Part::LitLeg)[0])[0]), 100);
    assert_eq!(page.act(Light(Some(7))).view.lit, None);
}

#[test]
fn a_click_chooses_another_row_and_letting_go_leaves_the_journey_as_it_was() {
    let mut page = Page::new(SAMPLE_5);
    page.compare(Choice::Plan, "14 6").act(Zoom(1.5));
    let before = page.explorer.scene(page.view).layers;
    page.open(Lesson::Ranges);
    assert_eq!(page.explorer.scene(page.view).layers, before);
    assert!(page.explorer.workings().is_none());
    page.act(Choose(25)).act(Zoom(2.0)).act(Pan(-0.25)).act(Fit);
    assert_eq!(page.act(Nudge { longer: true, to_pulse: false }).view.edit, None);
    for chosen in [Some(33), None] {
        let x = page.explorer.row_figure(page.view).unwrap().position_scale().pixel(33.0);
        assert_eq!(page.act(Click(at(point(x - 5.0, 200.0)))).view.chosen, chosen);
    }
    assert_eq!(page.explorer.scene(page.view).layers, before);
    assert!(page.act(Choose(25)).act(Play).explorer.workings().is_none(), "a rover drives the journey");
}

#[test]
fn any_row_is_tidy_at_any_size_and_in_an_export() {
    let extremes = [
        "1000000000000 1 1000000 3 1 2 999999999999",
        "1000000000000 999999999999 1000000 3 1 2 999999999998",
    ];
    let small =
        [SAMPLE_1, SAMPLE_5, "10 2 0 9 1 2 3 4 5 6 7 8 9"].into_iter().chain(extremes).map(String::from);
    for text in small.chain(FAMILIES.map(|name| family(name, 5000))) {
        let mut page = Page::new(&text);
        let shelters = page.problem().shelters.clone();
        for x in [0, shelters.len() / 2, shelters.len() - 1].map(|index| shelters[index]) {
            for lesson in [Lesson::Recurrence, Lesson::Ranges] {
                page.open(lesson).act(Clear).act(Choose(x));
                check_clear(&page.explorer.export(page.view));
                let first = Light(Some(listed(&page)[0][0]));
                for action in [Leave, first, Fit, Zoom(1e15)] {
                    page.act(action);
                    for Size { width, height } in [DESKTOP, PHONE, PHONE_ON_ITS_SIDE, SMALLEST] {
                        (page.view.width, page.view.height) = (width, height);
                        let scene = page.explorer.scene(page.view);
                        check_clear(&scene);
                        assert!(
                            scene.labels.iter().all(|it| it.bounds().right <= width),
                            "{:?}",
                            scene.labels
                        );
                    }
                }
            }
        }
    }
}
