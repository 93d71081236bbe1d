use proptest::collection::vec;

use super::{
    inputs::{best_route, check, problem, sample_1},
    scene::{DESKTOP, viewing},
};
use crate::figure::{
    Figure,
    frame::{Frame, Plot},
    pick::Dive,
    viewport::Viewport,
};

#[test]
fn a_viewport_stays_within_the_journey() {
    let moves = vec((0..4, -3.0..3.0f64, 0.0..1.0f64), 1..60);
    check(500, (0..13u32, moves), |(digits, moves)| {
        let arrival = 10u64.pow(digits);
        let mut view = Viewport::whole(arrival);
        for (kind, amount, share) in moves {
            view = match kind {
                0 => view.zoomed(amount.exp().powi(3), view.from + share * view.span()),
                1 => view.panned(amount),
                2 => view.following(share * arrival as f64),
                _ => view.snapped(),
            };
            assert!(0.0 <= view.from && view.until <= arrival as f64, "{view:?}");
            assert!(view.span() >= 3.999f64.min(arrival as f64), "{view:?}");
        }
        assert_eq!(view.showing(f64::NAN, f64::INFINITY), view);
    });
}

#[test]
fn a_pointer_finds_each_second_of_sample_1_in_both_views() {
    let (problem, route) = (sample_1(), best_route(&sample_1()));
    let frame = Frame::new(Figure::whole(&problem, &route, DESKTOP));
    for plot in [Plot::Upper, Plot::Lower] {
        for second in 0..=19 {
            assert_eq!(frame.spot_at(frame.on_route(plot, second as f64).moved(2.0, -2.0)).second, second);
        }
    }
    let shelter_at = |time| frame.spot_at(frame.on_route(Plot::Lower, time).moved(3.0, -20.0)).shelter;
    assert_eq!([0.0, 8.0, 9.0, 15.0, 19.0].map(shelter_at), [None, Some(8), None, Some(15), None]);
}

#[test]
fn zooming_at_a_mark_dives_to_its_very_second() {
    let problem = problem("999999999500 1000 1000000 2 1000 500000000999");
    let route = best_route(&problem);
    let mut figure = viewing(&problem, &route, 0.0, 2e12);
    let pointer = Frame::new(figure).on_route(Plot::Upper, 500_000_000_999.0).moved(3.0, 1.0);
    let mut dive = None;
    for _ in 0..60 {
        let (deeper, view) = Dive::zoom(dive, figure, pointer, 1.6);
        (dive, figure.view) = (Some(deeper), view);
    }
    assert!(figure.view.span() < 4.1 && figure.view.contains(500_000_000_999.0), "{:?}", figure.view);
}
