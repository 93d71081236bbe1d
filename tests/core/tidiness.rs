use proptest::{prelude::*, sample::select};

use super::{
    families::{FAMILIES, family, scattered},
    inputs::{best_route, check, problem, small_plans},
    scene::{DESKTOP, points_of},
};
use crate::{
    Wait,
    analysis::{
        chances::Chances,
        rivals::{Rival, never_stopping},
    },
    figure::{
        Figure, Rover,
        frame::Frame,
        scene::{Part, Scene, Size, text_width},
        ticks::ticks,
    },
    task::timeline::Timeline,
};

pub const PHONE: Size = Size { width: 298.0, height: 380.0 };
pub const PHONE_ON_ITS_SIDE: Size = Size { width: 390.0, height: 290.0 };

/// Bounded work, nothing outside the picture, and no label over another.
pub fn check_tidy(scene: &Scene) {
    let is_cloud = |part| part == Part::Chance || Part::CHANCE_SHADES.contains(&part);
    let points_in = |cloud: bool| {
        let layers = scene.layers.iter().filter(move |layer| is_cloud(layer.0) == cloud);
        layers.flat_map(|layer| &layer.1).flat_map(points_of)
    };
    assert!(points_in(false).count() as f64 <= 10.0 * scene.size.width);
    assert!(points_in(true).count() as f64 <= (scene.size.width * scene.size.height / 12.0).min(16_001.0));
    let points = points_in(false).chain(points_in(true));
    for point in points {
        assert!(
            (0.0..=scene.size.width).contains(&point.x) && (0.0..=scene.size.height).contains(&point.y),
            "{point:?}"
        );
    }
    for (index, label) in scene.labels.iter().enumerate() {
        assert!(
            scene.labels[..index].iter().all(|other| !other.bounds().overlaps(&label.bounds())),
            "{label:?}"
        );
    }
    for name in ["↑ time (s)", "↑ time waited", "position", "route"] {
        assert!(scene.labels.iter().any(|label| label.text.starts_with(name)), "no {name}");
    }
}

#[test]
fn every_zoom_of_a_large_input_is_tidy() {
    let texts = FAMILIES.map(|name| family(name, 50_000));
    let extremes = [
        "1000000000000 1 1000000 0".into(),
        scattered(1, 5, 50_000, 3),
        scattered(3, 100, 50_000, 9_999_999),
    ];
    for text in texts.iter().chain(&extremes) {
        let problem = problem(text);
        let route = best_route(&problem);
        let rival = Rival::new(never_stopping(&problem), "never stopping", &route);
        let chances = Chances::new(&problem);
        for (size, rival, share) in [
            (DESKTOP, None, 0.37),
            (PHONE, None, 1.0),
            (PHONE_ON_ITS_SIDE, Some(&rival), 0.5),
            (PHONE, Some(&rival), 0.8),
            (DESKTOP, Some(&rival), 0.0),
        ] {
            let mut figure =
                Figure { rival, chances: Some(&chances), ..Figure::whole(&problem, &route, size) };
            while figure.view.span() > 4.5 {
                check_tidy(&figure.scene());
                figure.view = figure.view.zoomed(1.7, share * route.arrival() as f64);
            }
        }
    }
}

#[test]
fn any_plan_is_tidy_as_route_or_as_rival() {
    let stretches = select(&[1, 1000, 100_000_000_000]);
    check(
        800,
        (small_plans(), stretches, 0.0..1.0, 1.0..30.0f64),
        |((problem, waits), stretch, at, zoom): (_, u64, f64, _)| {
            let stretched =
                || Wait::schedule(waits.iter().map(|wait| (wait.position, wait.seconds() * stretch)));
            let rival =
                Rival::new(Timeline::price(&problem, stretched()), "your plan", &best_route(&problem));
            let chances = (zoom < 25.0).then(|| Chances::new(&problem));
            for (route, rival) in [(&best_route(&problem), Some(&rival)), (&rival.route, None)] {
                let whole =
                    Figure { rival, chances: chances.as_ref(), ..Figure::whole(&problem, route, PHONE) };
                let time = at * route.arrival() as f64;
                check_tidy(&whole.scene());
                let view = whole.view.zoomed(zoom.powi(3), time);
                check_tidy(&Figure { view, rover: Some(Rover { time, pace: 2.0 }), ..whole }.scene());
            }
        },
    );
}

#[test]
fn a_wait_is_not_labelled_under_its_neighbour() {
    // Waits of 7 s and 9 s, on a diagonal too flat to part them by height.
    let waits_labelled = |second: u64| {
        let problem = problem(&format!("1000000 1000 100 2 499993 {second}"));
        let route = Timeline::price(&problem, Wait::schedule([(499_993, 7), (second, 9)]));
        let flat = Figure::whole(&problem, &route, Size { width: 900.0, height: 300.0 });
        let lower_top = Frame::new(flat).layout.lower_top;
        let in_diagram = flat.scene().labels.into_iter().filter(|label| label.bounds().top < lower_top);
        in_diagram
            .map(|label| label.text)
            .filter(|text| ["7 s", "9 s"].contains(&&text[..]))
            .collect::<Vec<_>>()
    };
    assert_eq!(waits_labelled(799_984), ["7 s", "9 s"]);
    assert_eq!(waits_labelled(519_984), ["9 s"]);
}

#[test]
fn tick_labels_are_short_distinct_and_true() {
    let spans = (0..13u32, 1..10u64).prop_map(|(power, digit)| digit * 10u64.pow(power));
    check(
        5000,
        (0..1_000_000_000_000u64, 0..13u32, spans, 3.0..30.0),
        |(first, depth, span, count): (_, _, _, f64)| {
            let first = first / 10u64.pow(depth);
            let ticks = ticks(first..=first + span, span as f64 / count);
            assert!(!ticks.labelled.is_empty());
            for (value, label) in &ticks.labelled {
                let units = [("k", "e3"), ("M", "e6"), ("G", "e9"), ("T", "e12")];
                let number =
                    units.iter().fold(label.clone(), |label, (unit, power)| label.replace(unit, power));
                assert_eq!(ticks.origin + number.parse::<f64>().unwrap() as u64, *value);
                assert!(label.len() <= 7, "{label}");
            }
        },
    );
}

#[test]
fn labels_have_room_for_the_widest_common_font() {
    for (text, in_dejavu_sans) in [
        ("waiting only at the start: 1,000 more", 221.2),
        ("chance to shelter", 104.4),
        ("+12.5M", 47.1),
        ("b = 18; p = 4", 81.4),
        ("about 1.23 million hits", 134.7),
    ] {
        assert!((in_dejavu_sans..in_dejavu_sans * 1.15).contains(&text_width(text)), "{text}");
    }
}
