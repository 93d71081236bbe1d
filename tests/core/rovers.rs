//! Playback with a second route on show.

use super::{
    scene::{DESKTOP, SAMPLE_1, SAMPLE_5, Solved, labels, read_back},
    tidiness::PHONE,
};
use crate::{
    analysis::rivals::Rival,
    figure::{Figure, Rover, frame::Panel, scene::Part},
};

fn racing<'a>(figure: Figure<'a>, rival: &'a Rival, time: f64) -> Figure<'a> {
    Figure { rival: Some(rival), rover: Some(Rover { time, pace: 2.0 }), shows_totals: true, ..figure }
}

#[test]
fn the_statements_example_runs_to_29_against_33_in_large_figures() {
    let solved = Solved::new(SAMPLE_1);
    let rival = solved.never_stopping();
    let at = |size, time| racing(solved.figure(size), &rival, time);
    for size in [DESKTOP, PHONE] {
        for (time, damages) in
            [(0.0, ["0", "0"]), (15.5, ["25", "25"]), (16.0, ["26", "31"]), (19.0, ["29", "33"])]
        {
            let labels = at(size, time).scene().labels;
            let large: Vec<_> =
                labels.iter().filter(|label| label.font_size() >= 24).map(|it| &it.text).collect();
            assert_eq!(large, damages);
        }
    }
    assert!(labels(at(PHONE, 19.0)).contains("|damage|29|33"));
    assert!(labels(at(DESKTOP, 19.0)).contains("|damage by time 19|29|best route|33|never stopping"));
    assert!(!labels(Figure { shows_totals: false, ..at(DESKTOP, 19.0) }).contains("damage"));
    assert!(!at(DESKTOP, 19.0).to_svg().contains("damage by time"));
}

#[test]
fn the_totals_find_a_place_however_long_a_plan_waits() {
    let solved = Solved::new(SAMPLE_5);
    for (size, position, seconds) in [DESKTOP, PHONE].into_iter().flat_map(|size| {
        [0, 14, 33, 64].into_iter().flat_map(move |at| [5, 60, 1000].map(|it| (size, at, it)))
    }) {
        let rival = solved.plan("your plan", &[(position, seconds)]);
        assert!(
            labels(racing(solved.figure(size), &rival, 40.0)).contains("|damage"),
            "{size:?} {position} {seconds}"
        );
    }
}

#[test]
fn the_best_route_does_not_race_itself() {
    let solved = Solved::new(SAMPLE_1);
    assert!(!labels(racing(solved.figure(DESKTOP), &solved.via(15), 16.0)).contains("damage by time"));
}

#[test]
fn each_rover_keeps_to_its_route_and_stays_at_the_base() {
    let solved = Solved::new(SAMPLE_1);
    let rival = solved.plan("your plan", &[(8, 12)]);
    for (time, first, second) in
        [(10.0, (10, 10), (8, 10)), (25.0, (18, 19), (13, 25)), (30.0, (18, 19), (18, 30))]
    {
        let figure = racing(solved.figure(DESKTOP), &rival, time);
        for panel in [Panel::Upper, Panel::Lower] {
            let places = [Part::Rover, Part::RivalRover].map(|part| read_back(figure, part, panel));
            assert_eq!(places, [[first], [second]]);
        }
    }
}
