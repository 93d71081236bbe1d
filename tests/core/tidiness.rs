use proptest::{prelude::*, sample::select};

use super::{
    families::{FAMILIES, family, scattered},
    inputs::{best_route, check, problem, small_plans},
    scene::DESKTOP,
};
use crate::{
    Wait,
    analysis::rivals::never_stopping,
    figure::{
        Figure, Rival, Rover,
        scene::{Mark, Point, Scene, Size},
        ticks::ticks,
    },
    task::timeline::Timeline,
};

const PHONE: Size = Size { width: 326.0, height: 520.0 };

/// Bounded work, nothing outside the picture, and no label over another.
fn check_tidy(scene: &Scene) {
    let points: Vec<Point> = (scene.layers.iter().flat_map(|layer| &layer.1))
        .flat_map(|mark| match *mark {
            Mark::Line(ref points) => points.clone(),
            Mark::Rule(from, to) => vec![from, to],
            Mark::Box(it) => vec![Point { x: it.left, y: it.top }, Point { x: it.right, y: it.bottom }],
            Mark::Dot(at, _)
            | Mark::Diamond(at, _)
            | Mark::Cross(at, _)
            | Mark::Arch(at, _)
            | Mark::Bolt(at, _) => vec![at],
        })
        .collect();
    assert!(points.len() as f64 <= 10.0 * scene.size.width, "{} points", points.len());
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
    for name in ["time (s)", "track", "position", "sheltered pulse"] {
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
        let rival = Rival { route: never_stopping(&problem), name: "never stopping" };
        for (size, rival, share) in [
            (DESKTOP, None, 0.37),
            (PHONE, None, 1.0),
            (PHONE, Some(&rival), 0.8),
            (DESKTOP, Some(&rival), 0.0),
        ] {
            let mut figure = Figure { rival, ..Figure::whole(&problem, &route, size) };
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
            let rival = Rival { route: Timeline::price(&problem, stretched()), name: "your plan" };
            for (route, rival) in [(&best_route(&problem), Some(&rival)), (&rival.route, None)] {
                let whole = Figure { rival, ..Figure::whole(&problem, route, PHONE) };
                let time = at * route.arrival() as f64;
                check_tidy(&whole.scene());
                let view = whole.view.zoomed(zoom.powi(3), time);
                check_tidy(&Figure { view, rover: Some(Rover { time, pace: 2.0 }), ..whole }.scene());
            }
        },
    );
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
