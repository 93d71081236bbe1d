//! Playback with a second route on show.

use super::{
    scene::{DESKTOP, SAMPLE_1, SAMPLE_5, SMALLEST, Solved, labels, read_back},
    tidiness::{PHONE, PHONE_ON_ITS_SIDE},
};
use crate::{
    analysis::rivals::Rival,
    figure::{
        Figure, Rover,
        frame::Plot,
        scene::{Label, Part, Tone},
    },
    wording::numbers::grouped,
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
fn totals_of_any_length_can_be_read_whole_from_start_to_end_at_any_size() {
    for digits in 2..=12 {
        let solved = Solved::new(&format!("{} 1 1000000 0", 10u64.pow(digits)));
        let rival = solved.plan("waiting only at the start", &[(5, 9 * solved.problem.base)]);
        let (arrival, end) = (solved.route.arrival(), rival.route.arrival());
        for size in [SMALLEST, PHONE, PHONE_ON_ITS_SIDE, DESKTOP] {
            let whole = solved.figure(size);
            for (time, zoom) in [(0, 1.0), (arrival / 2, 1e12), (arrival, 1e3), (end, 1.0), (end, 1e12)] {
                let view = whole.view.zoomed(zoom, time.min(arrival) as f64);
                let scene = racing(Figure { view, ..whole }, &rival, time as f64).scene();
                let totals = [solved.route.damage_by(time.min(arrival)), rival.route.damage_by(time)];
                let tones = [[Tone::Rover, Tone::LargeRover], [Tone::Rival, Tone::LargeRival]];
                for (total, tones) in totals.map(grouped).into_iter().zip(tones) {
                    let is_it = |label: &&Label| {
                        tones.contains(&label.tone) && label.text.split(' ').next() == Some(&total)
                    };
                    let area = scene.labels.iter().find(is_it).expect(&total).bounds();
                    assert!(area.left >= 0.0 && area.right <= size.width, "{total} at {size:?}");
                    assert_eq!(scene.labels.iter().filter(|it| it.bounds().overlaps(&area)).count(), 1);
                }
            }
        }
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
        for plot in [Plot::Upper, Plot::Lower] {
            let places = [Part::Rover, Part::RivalRover].map(|part| read_back(figure, part, plot));
            assert_eq!(places, [[first], [second]]);
        }
    }
}
