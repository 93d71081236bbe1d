//! Whatever is in view is drawn, or counted in words.

use proptest::{collection::vec, prelude::*, sample::select};

use super::{
    families::scattered,
    inputs::{best_route, check, problem},
    scene::{DESKTOP, SMALLEST, labels, marks, points_of},
    tidiness::{PHONE, PHONE_ON_ITS_SIDE, check_tidy},
};
use crate::{
    Problem,
    analysis::{
        chances::Chances,
        rivals::{Rival, never_stopping},
    },
    figure::{
        Figure,
        frame::Frame,
        scene::{Mark, Part, Size, point},
    },
    wording::numbers::roughly,
};

/// Up to so many, words will not do.
const FEW: usize = 50;
const FEW_PULSES: u64 = 40;
const SIZES: [Size; 5] = [DESKTOP, PHONE, PHONE_ON_ITS_SIDE, SMALLEST, Size { width: 1400.0, height: 300.0 }];

/// Shelters in tight groups, on a road of any length, under a few pulses or very many.
fn clustered() -> impl Strategy<Value = Problem> {
    let clusters = vec((0.0..1.0f64, vec(1..6u64, 1..12)), 1..6);
    let scales =
        (2..13u32, select(&[1, 1, 1, 40]), select(&[3, 10, 45, 200, 20_000]), select(&[0, 5, 1_000_000]));
    (clusters, scales).prop_map(|(clusters, (digits, repeats, pulses, hit_damage))| {
        let base = 10u64.pow(digits);
        let mut shelters = Vec::new();
        for (share, gaps) in clusters {
            let mut position = (share * base as f64) as u64;
            for gap in gaps.repeat(repeats) {
                position += gap;
                shelters.extend((position < base).then_some(position));
            }
        }
        shelters.sort_unstable();
        shelters.dedup();
        Problem { base, period: (base / pulses).clamp(2, 100_000 * pulses), hit_damage, shelters }
    })
}

fn check_complete(figure: Figure) {
    let (frame, Figure { problem, route, view, .. }) = (Frame::new(figure), figure);
    let words = labels(figure);
    let on_diagram = |part| -> Vec<Mark> {
        let is_above = |mark: &Mark| points_of(mark)[0].y < frame.layout.divide();
        marks(figure, part).into_iter().filter(is_above).collect()
    };
    let says = |count: u64, noun: &str| {
        let phrase = roughly(count, noun);
        let mut phrases = words.split(['|', ';']).map(|it| it.trim().trim_end_matches(" in view"));
        phrases.any(|it| it.trim_start_matches("Too many to draw: ") == phrase)
    };
    let accounts_for = |count: u64, few: u64, part, noun| {
        let is_drawn = on_diagram(part).len() as u64 == count;
        assert!(is_drawn || (count > few && says(count, noun)), "{count} {noun}s: {words}");
    };

    let (before, last) = ((view.from.ceil() as u64).saturating_sub(1), view.until as u64);
    accounts_for(route.hits_by(last) - route.hits_by(before), FEW as u64, Part::Hit, "hit");

    let (before, last) = ((frame.time.low.ceil() as u64).saturating_sub(1), frame.time.high as u64);
    let pulses = last / problem.period - before / problem.period;
    let lines = if on_diagram(Part::PulseLine).is_empty() { Part::ClosePulseLine } else { Part::PulseLine };
    accounts_for(pulses, FEW_PULSES, lines, "pulse");

    let (bands, band_lines) =
        (on_diagram(Part::ShelterBand), [Part::ShelterLine, Part::CloseShelterLine].map(on_diagram).concat());
    let is_near = |marks: &[Mark], position: u64, reach: f64| {
        let x = frame.position.pixel(position as f64);
        marks.iter().map(Mark::bounds).any(|it| (it.left - reach..=it.right + reach).contains(&x))
    };
    let is_banded = |position| is_near(&bands, position, 0.0) && is_near(&band_lines, position, 2.0);
    let shelters: Vec<u64> =
        problem.shelters.iter().copied().filter(|it| frame.position.integers().contains(it)).collect();
    let is_counted = shelters.len() > FEW && says(shelters.len() as u64, "shelter");
    assert!(is_counted || shelters.into_iter().all(is_banded), "shelters: {words}");

    let is_in_view = |wait: &&crate::Wait| wait.from as f64 <= view.until && wait.until as f64 >= view.from;
    let waits: Vec<u64> = route.waits().iter().filter(is_in_view).map(|wait| wait.position).collect();
    let strokes = on_diagram(Part::Wait);
    // A short wait may share its neighbour's bar.
    let is_counted = waits.len() > FEW && says(waits.len() as u64, "wait");
    assert!(
        is_counted || waits.into_iter().all(|it| is_banded(it) && is_near(&strokes, it, 9.0)),
        "waits: {words}"
    );
}

#[test]
fn clustered_inputs_lose_nothing_at_any_size_or_zoom() {
    let views = (
        select(&SIZES),
        select(&[1.0, 1.0, 3.0, 1e2, 1e5, 1e12]),
        any::<prop::sample::Index>(),
        any::<bool>(),
    );
    check(1200, (clustered(), views), |(problem, (size, zoom, shelter, has_rival))| {
        let (route, chances) = (best_route(&problem), Chances::new(&problem));
        let rival = has_rival.then(|| Rival::new(never_stopping(&problem), "never stopping", &route));
        let whole = Figure {
            rival: rival.as_ref(),
            chances: Some(&chances),
            ..Figure::whole(&problem, &route, size)
        };
        let anchor = problem.shelters.get(shelter.index(problem.shelters.len() + 1)).unwrap_or(&0);
        let figure = Figure { view: whole.view.zoomed(zoom, route.reaches(*anchor) as f64), ..whole };
        check_complete(figure);
        check_tidy(&figure.scene());
    });
}

#[test]
fn a_pointer_on_the_lane_means_the_nearest_shelter_in_view() {
    let mut pointed = 0;
    for count in [60, 101, 3000] {
        let problem = problem(&scattered(100, 10, count, 20));
        let (route, chances) = (best_route(&problem), Chances::new(&problem));
        for (size, zoom) in SIZES.into_iter().flat_map(|size| [(size, 1.0), (size, 1.1), (size, 20.0)]) {
            let whole = Figure { chances: Some(&chances), ..Figure::whole(&problem, &route, size) };
            let figure = Figure { view: whole.view.zoomed(zoom, 0.4 * whole.view.until), ..whole };
            let frame = Frame::new(figure);
            let in_view = &problem.shelters[problem.shelters_within(frame.position.integers())];
            for mark in marks(figure, Part::ShelterBar).iter().map(Mark::bounds) {
                for pointer in [mark.centre(), point(mark.left, mark.top), mark.centre().moved(2.0, 15.0)] {
                    let distance = |shelter: u64| (frame.position.pixel(shelter as f64) - pointer.x).abs();
                    let nearest = in_view.iter().copied().map(distance).fold(f64::MAX, f64::min);
                    let meant = frame.spot_at(pointer).shelter.expect("a shelter");
                    assert!(distance(meant) < nearest + 1e-6, "{meant} at {size:?}");
                    pointed += 1;
                }
            }
        }
    }
    assert!(pointed > 3000, "{pointed}");
}

#[test]
fn pulse_lines_have_half_the_height_and_the_plots_hold_still_as_one_pans() {
    let views =
        (270.0..1500.0f64, 300.0..900.0f64, select(&[0.3, 12.0, 40.0, 90.0, 3000.0]), any::<[bool; 3]>());
    check(
        500,
        (clustered(), views),
        |(problem, (width, height, periods, [is_least, has_rival, has_chances]))| {
            let (route, chances) = (best_route(&problem), Chances::new(&problem));
            let rival = Rival::new(never_stopping(&problem), "sheltering at 999,999,999,999", &route);
            let size = if is_least { SMALLEST } else { Size { width, height } };
            let whole = Figure {
                rival: has_rival.then_some(&rival),
                chances: has_chances.then_some(&chances),
                ..Figure::whole(&problem, &route, size)
            };
            let starts =
                problem.shelters.iter().step_by(problem.shelters.len() / 6 + 1).chain([&0, &problem.base]);
            let frames: Vec<Frame> = starts
                .map(|&start| {
                    whole.view.showing(start as f64, start as f64 + periods * problem.period as f64)
                })
                .map(|view| Frame::new(Figure { view, ..whole }))
                .collect();
            let rows = |Frame { layout, .. }: &Frame| {
                [layout.upper_top, layout.upper_bottom, layout.lower_top, layout.axis_y]
            };
            for frame in &frames {
                assert!(
                    frame.contents.pulse_lines().is_empty()
                        || frame.time.pixels() >= size.height / 2.0 - 1e-6
                );
                assert!(frame.waited.pixels() >= 9.0 - 1e-6, "{}", frame.waited.pixels());
                assert_eq!(rows(frame), rows(&frames[0]));
            }
        },
    );
}

#[test]
fn pairs_of_shelters_and_a_few_waits_among_very_many_keep_their_bands() {
    let shelters = (1..=20_000u64).map(|index| (index * 50 - index / 2000).to_string());
    let few_waits = format!("1000040 50 100 20000 {}", shelters.collect::<Vec<_>>().join(" "));
    assert_eq!(best_route(&problem(&few_waits)).waits().len(), 10);
    for text in ["1000 100 100 4 190 195 580 585", "100 20 100 4 17 18 55 56", &few_waits] {
        let (problem, route) = (problem(text), best_route(&problem(text)));
        for size in SIZES {
            check_complete(Figure::whole(&problem, &route, size));
        }
    }
}
