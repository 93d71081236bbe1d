//! What the upper plot shows of each pulse: where its line is seen, and its hits and rings.

use std::cell::Cell;

use super::{
    families::{family, scattered},
    oracles::simulate,
    page::Page,
    scene::{DESKTOP, SAMPLE_5, Solved, labels, marks, read_back},
    tidiness::{PHONE, check_plans, overlap},
};
use crate::{
    explorer::{actions::Action, comparison::Choice},
    figure::{
        Figure,
        frame::{Frame, Plot},
        scene::{Mark, Part, Point, Scene, point},
        series::Series,
    },
};

/// Whether a pulse's line runs through a point, and no shelter's band is painted over it there.
fn shows_a_pulse(scene: &Scene, at: Point) -> bool {
    let is_line = |part| matches!(part, Part::PulseLine | Part::ClosePulseLine);
    let here =
        scene.layers.iter().filter(|(_, marks)| marks.iter().any(|it| it.bounds().distance(at) < 0.01));
    here.map(|layer| layer.0).rfind(|&part| is_line(part) || part == Part::ShelterBand).is_some_and(is_line)
}

#[test]
fn a_pulse_line_stops_at_each_band_and_nowhere_else() {
    let solved = Solved::new(SAMPLE_5);
    for figure in [solved.figure(DESKTOP), solved.figure(PHONE), solved.figure(DESKTOP).for_export()] {
        let (scene, frame) = (figure.scene(), Frame::new(figure));
        for time in [20.0, 40.0, 60.0] {
            let shows = |position| shows_a_pulse(&scene, frame.place(Plot::Upper, position, time));
            assert_eq!([0.0, 14.0, 25.0, 33.0, 65.0].map(shows), [false; 5]);
            assert_eq!([3.0, 11.0, 17.0, 29.0, 36.0, 62.0].map(shows), [true; 6]);
        }
    }
}

#[test]
fn among_shelters_too_many_for_a_band_each_the_lines_stay_whole() {
    let page = Page::new(&scattered(1000, 100, 5000, 30));
    let (scene, frame) = (page.explorer.scene(page.view), page.frame());
    assert!(!frame.detail(Series::Shelters).is_marked() && !frame.contents.bands.is_empty());
    for line in marks(frame.figure, Part::PulseLine).iter().chain(&marks(frame.figure, Part::ClosePulseLine))
    {
        let crossing = |band: &Mark| point(band.bounds().centre().x, line.bounds().top);
        assert!(marks(frame.figure, Part::ShelterBand).iter().all(|it| shows_a_pulse(&scene, crossing(it))));
    }
    assert!(frame.contents.pulse_lines().count() >= 12);
}

#[test]
fn a_hit_lies_on_an_unbroken_line() {
    let checked = Cell::new(0);
    check_plans(|figure| {
        let (scene, frame) = (figure.scene(), Frame::new(figure));
        let hits = [Part::Hit, Part::RivalHit].into_iter().flat_map(|part| marks(figure, part));
        for hit in hits.map(|it| it.bounds()).filter(|_| !frame.contents.pulse_lines().is_empty()) {
            let across = frame.position.low_pixel..=frame.position.high_pixel();
            for x in [hit.left - 1.0, hit.right + 1.0].into_iter().filter(|x| across.contains(x)) {
                assert!(shows_a_pulse(&scene, point(x, hit.centre().y)), "{hit:?}");
                checked.set(checked.get() + 1);
            }
        }
    });
    assert!(checked.get() > 2000, "{checked:?}");
}

#[test]
fn every_pulse_that_shelters_the_second_rover_has_a_ring_too() {
    let own_rings = Cell::new(0);
    check_plans(|figure| {
        let frame = Frame::new(figure);
        if !figure.view.is_whole() || frame.contents.pulse_lines().is_empty() {
            return;
        }
        let [first, second] = [figure.route, figure.route_on_show()].map(|route| {
            let seconds = simulate(figure.problem, route.waits()).into_iter();
            seconds.filter(|it| it.sheltered).map(|it| (it.position, it.time)).collect::<Vec<_>>()
        });
        assert_eq!(read_back(figure, Part::Sheltered, Plot::Upper), first);
        let time_of = |ring: &Mark| frame.time.value(ring.bounds().centre().y).round() as u64;
        let times: Vec<u64> = marks(figure, Part::RivalSheltered).iter().map(time_of).collect();
        assert_eq!(times, second.iter().filter(|it| !first.contains(it)).map(|it| it.1).collect::<Vec<_>>());
        own_rings.set(own_rings.get() + times.len());
    });
    assert!(own_rings.get() > 200, "{own_rings:?}");
}

#[test]
fn a_rover_that_is_hit_a_hair_past_the_shelter_is_drawn_clear_of_the_others_ring() {
    let mut page = Page::new(&family("always-waiting", 2000));
    let figure = page.compare(Choice::Straight, "").act(Action::Leave).frame().figure;
    let [rings, hits] = [Part::Sheltered, Part::RivalHit].map(|part| marks(figure, part));
    assert!(hits.len() >= 11);
    for (ring, hit) in rings.iter().zip(&hits) {
        assert!(!overlap(ring, hit) && hit.bounds().left > ring.bounds().right);
    }
}

#[test]
fn where_no_chance_is_drawn_it_is_the_best_route_that_is_said_to_miss_none() {
    let solved = Solved::new("12 5 6 1 4");
    let rival = solved.never_stopping();
    let words = labels(Figure { rival: Some(&rival), ..solved.with_chances(DESKTOP) });
    assert!(words.contains("|the best route takes every chance in view|"), "{words}");
}
