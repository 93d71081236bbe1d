use std::cell::Cell;

use proptest::{prelude::*, sample::select};

use super::{
    families::{FAMILIES, family, scattered},
    inputs::{best_route, check, problem, small_plans},
    scene::{DESKTOP, SAMPLE_1, SAMPLE_5, SMALLEST, Solved, labels, marks, points_of},
};
use crate::{
    Wait,
    analysis::{
        chances::Chances,
        rivals::{Rival, never_stopping},
    },
    figure::{
        Figure, Rover,
        frame::{Frame, Plot},
        handles::Handle,
        scene::{Label, Mark, Part, Rect, Scene, Size, Tone, point, text_width},
        ticks::{Notation, round_numbers},
    },
    task::timeline::Timeline,
};

pub const PHONE: Size = Size { width: 298.0, height: 380.0 };
pub const PHONE_ON_ITS_SIDE: Size = Size { width: 390.0, height: 290.0 };

/// No hit touches a shelter's band or its line.
fn check_hits_in_the_open(scene: &Scene) {
    let bounds = |parts: &'static [Part]| parts.iter().flat_map(|&part| scene.marks(part)).map(Mark::bounds);
    for band in bounds(&[Part::ShelterBand, Part::ShelterLine, Part::CloseShelterLine, Part::RivalChance]) {
        assert!(bounds(&[Part::Hit, Part::RivalHit]).all(|hit| !hit.overlaps(&band)), "{band:?}");
    }
}

/// Bounded work, nothing outside the picture, no label over another, no hit in a shelter, and every long number
/// with its commas.
pub fn check_clear(scene: &Scene) {
    check_hits_in_the_open(scene);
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
    let mut numbers =
        scene.labels.iter().flat_map(|label| label.text.split(|it: char| !it.is_ascii_digit() && it != '.'));
    assert!(numbers.all(|digits| digits.len() <= 3 || digits.contains('.')), "{:?}", scene.labels);
}

/// The same, with the axes and the route of a journey.
pub fn check_tidy(scene: &Scene) {
    check_clear(scene);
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

/// Any plan, seen as the route or as the second, at any size and zoom.
pub fn check_plans(property: impl Fn(Figure)) {
    let looks = (select(&[SMALLEST, PHONE, DESKTOP]), select(&[1.0, 1.0, 2.0, 5.0]), 0.0..1.0, any::<bool>());
    check(
        600,
        (small_plans(), select(&[1, 30]), looks),
        |((problem, waits), stretch, (size, zoom, at, has_chances)): (_, u64, (_, _, f64, _))| {
            let best = best_route(&problem);
            let waits = Wait::schedule(waits.iter().map(|wait| (wait.position, wait.seconds() * stretch)));
            let rival = Rival::new(Timeline::price(&problem, waits), "your plan", &best);
            let chances = has_chances.then(|| Chances::new(&problem));
            for (route, rival) in [(&best, Some(&rival)), (&rival.route, None)] {
                let whole =
                    Figure { rival, chances: chances.as_ref(), ..Figure::whole(&problem, route, size) };
                property(Figure { view: whole.view.zoomed(zoom, at * route.arrival() as f64), ..whole });
            }
        },
    );
}

#[test]
fn nothing_covers_a_wait_and_short_ones_make_no_pile() {
    check_plans(|figure| {
        let scene = figure.scene();
        for (index, (_, waits)) in scene.layers.iter().enumerate().filter(|(_, layer)| layer.0 == Part::Wait)
        {
            let later = scene.layers[index + 1..].iter().flat_map(|layer| &layer.1).map(Mark::bounds);
            let over: Vec<Rect> = later.chain(scene.labels.iter().map(Label::bounds)).collect();
            for (number, wait) in waits.iter().enumerate() {
                assert!(
                    wait.bounds().height() >= 4.0 && over.iter().all(|&it| !wait.touches(it, 0.0)),
                    "{wait:?}"
                );
                assert!(waits[..number].iter().all(|it| !overlap(it, wait)), "{waits:?}");
            }
        }
    });
}

/// Dots are round, and every other mark fills its bounds.
pub fn overlap(one: &Mark, other: &Mark) -> bool {
    match *one {
        Mark::Dot(centre, radius) => other.touches(Rect::around(centre, 0.0, 0.0), radius),
        _ => other.touches(one.bounds(), -1e-6),
    }
}

#[test]
fn a_bar_is_just_as_long_as_its_wait_and_a_dot_lies_on_the_route() {
    let (bars, dots) = (Cell::new(0), Cell::new(0));
    check_plans(|figure| {
        for figure in [figure, figure.for_export()] {
            let frame = Frame::new(figure);
            for (part, route) in [(Part::Wait, figure.route), (Part::RivalWait, figure.route_on_show())] {
                for mark in marks(figure, part) {
                    let bounds = mark.bounds();
                    let plot = if bounds.top < frame.layout.divide() { Plot::Upper } else { Plot::Lower };
                    let (position, up) =
                        (frame.position.value(bounds.centre().x).round(), frame.height(plot));
                    let [foot, head] = [route.reaches(position as u64), route.leaves(position as u64)]
                        .map(|time| time as f64)
                        .map(|time| {
                            if part == Part::Wait {
                                time.clamp(figure.view.from, figure.view.until)
                            } else {
                                time
                            }
                        })
                        .map(|time| frame.place(plot, position, time).y.clamp(up.high_pixel(), up.low_pixel));
                    if let Mark::Dot(centre, _) = mark {
                        assert!((centre.y - head).abs() < 1e-6 && foot - head < 11.0, "{mark:?}");
                        dots.set(dots.get() + 1);
                    } else {
                        assert!(
                            (bounds.top - head).abs().max((bounds.bottom - foot).abs()) < 1e-6,
                            "{mark:?}"
                        );
                        bars.set(bars.get() + 1);
                    }
                }
            }
        }
    });
    assert!(bars.get() > 500 && dots.get() > 500, "{bars:?} {dots:?}");
}

#[test]
fn a_short_wait_does_not_reach_back_to_the_pulse_before() {
    for (count, size) in [(12, PHONE), (30, PHONE), (39, DESKTOP)] {
        let solved = Solved::new(&family("always-waiting", count));
        let (figure, frame) = (solved.figure(size), Frame::new(solved.figure(size)));
        let waits: Vec<Rect> = marks(figure, Part::Wait).iter().map(Mark::bounds).collect();
        let upper: Vec<&Rect> = waits.iter().filter(|it| it.top < frame.layout.divide()).collect();
        assert_eq!(upper.len(), solved.route.waits().len());
        for wait in upper {
            let under_its_end = wait.bottom - wait.centre().y;
            assert!(under_its_end + 1.0 < solved.problem.period as f64 * frame.time.unit(), "{wait:?}");
        }
    }
}

#[test]
fn a_band_breaks_off_at_a_hit_beside_its_shelter_and_nowhere_else() {
    let bands_and_lines = |shelter: u64| {
        let problem = problem(&format!("1000000 600000 0 1 {shelter}"));
        let route = best_route(&problem);
        let figure = Figure::whole(&problem, &route, DESKTOP);
        check_tidy(&figure.scene());
        check_tidy(&figure.for_export().scene());
        [Part::ShelterBand, Part::ShelterLine].map(|part| marks(figure, part).len())
    };
    assert_eq!([500_000, 600_000].map(bands_and_lines), [[6, 3]; 2]);
    assert_eq!([599_999, 600_001, 610_000].map(bands_and_lines), [[7, 4]; 3]);
}

#[test]
fn a_handle_covers_no_length_and_takes_none_from_the_samples() {
    let lengths_beside = |figure: Figure, handle| {
        let scene = Figure { handle, ..figure }.scene();
        let is_length = |label: &&Label| {
            matches!(label.tone, Tone::Wait | Tone::Rival) && label.text.starts_with(char::is_numeric)
        };
        let lengths: Vec<Rect> = scene.labels.iter().filter(is_length).map(Label::bounds).collect();
        for arrow in scene.marks(Part::Handle).map(Mark::bounds) {
            assert!(lengths.iter().all(|length| !length.overlaps(&arrow)), "{arrow:?}");
        }
        lengths.len()
    };
    let handles = |route: &Timeline| -> Vec<Option<Handle>> {
        let in_both = |position| [Plot::Upper, Plot::Lower].map(|plot| Some(Handle { position, plot }));
        route.waits().iter().flat_map(|wait| in_both(wait.position)).collect()
    };
    check_plans(|figure| {
        for handle in handles(figure.route_on_show()) {
            lengths_beside(figure, handle);
        }
    });
    for text in [SAMPLE_1, "18 10 100 2 8 15", SAMPLE_5, "1000 100 100 2 97 640"] {
        let solved = Solved::new(text);
        for figure in [DESKTOP, PHONE].map(|size| solved.figure(size)) {
            for handle in handles(&solved.route) {
                assert!(lengths_beside(figure, handle) >= lengths_beside(figure, None), "{text} {handle:?}");
            }
        }
    }
}

#[test]
fn a_length_stands_nearest_to_a_wait_of_that_length_on_its_own_route() {
    let labelled = Cell::new([0; 2]);
    check_plans(|figure| {
        let frame = Frame::new(figure);
        let kinds = [(Tone::Wait, Part::Wait), (Tone::Rival, Part::RivalWait)];
        let bars = kinds.map(|(_, part)| marks(figure, part).iter().map(Mark::bounds).collect::<Vec<_>>());
        for label in figure.scene().labels {
            let Some(Ok(seconds)) =
                label.text.strip_suffix(" s").map(|it| it.replace(',', "").parse::<u64>())
            else {
                continue;
            };
            let kind = kinds.iter().position(|kind| kind.0 == label.tone).unwrap();
            let middle =
                |bar: &Rect| point(bar.left.midpoint(bar.right), label.anchor.y.clamp(bar.top, bar.bottom));
            let distance = |bar: &Rect| label.bounds().distance(middle(bar));
            let nearest =
                bars[kind].iter().min_by(|one, other| distance(one).total_cmp(&distance(other))).unwrap();
            let route = [figure.route, figure.route_on_show()][kind];
            assert_eq!(route.seconds_at(frame.position.value(middle(nearest).x).round() as u64), seconds);
            let is_in_its_plot =
                |bar: &&Rect| (bar.top < frame.layout.divide()) == (nearest.top < frame.layout.divide());
            assert!(
                bars[1 - kind]
                    .iter()
                    .filter(is_in_its_plot)
                    .all(|other| distance(other) > distance(nearest) - 2.0)
            );
            let mut counts = labelled.get();
            counts[kind] += 1;
            labelled.set(counts);
        }
    });
    assert!(labelled.get().iter().all(|&count| count > 500), "{labelled:?}");
}

#[test]
fn the_legend_has_what_is_drawn_and_nothing_else() {
    check_plans(|figure| {
        let words = format!("|{}|", labels(figure));
        for (name, parts) in [
            ("wait", &[Part::Wait, Part::WaitBand, Part::RivalWait][..]),
            ("pulse", &[Part::PulseLine, Part::ClosePulseLine]),
            ("hit", &[Part::Hit, Part::RivalHit]),
            ("sheltered", &[Part::Sheltered, Part::RivalSheltered]),
        ] {
            let is_drawn = parts.iter().any(|&part| !marks(figure, part).is_empty());
            assert_eq!(words.contains(&format!("|{name}|")), is_drawn, "{name} in {words}");
        }
    });
}

#[test]
fn nothing_hides_a_rover_and_no_ring_touches_an_axis_number() {
    check_plans(|figure| {
        let pulses = (figure.view.from as u64).div_ceil(figure.problem.period)
            ..=figure.view.until as u64 / figure.problem.period;
        for time in pulses.take(3).map(|pulse| (pulse * figure.problem.period) as f64 + 0.3) {
            let figure = Figure { rover: Some(Rover { time, pace: 1.0 }), shows_totals: true, ..figure };
            let (scene, frame) = (figure.scene(), Frame::new(figure));
            for (index, (part, marks)) in scene.layers.iter().enumerate() {
                let ([Mark::Dot(centre, radius)], Part::Rover | Part::RivalRover | Part::Flash) =
                    (&marks[..], part)
                else {
                    continue;
                };
                let paper = scene.layers[index..]
                    .iter()
                    .filter(|it| it.0 == Part::Backdrop)
                    .map(|it| it.1[0].bounds());
                let is_axis_number =
                    |it: &Rect| it.right < frame.position.low_pixel || it.top > frame.layout.axis_y;
                let numbers = scene.labels.iter().map(Label::bounds).filter(is_axis_number);
                assert!(paper.chain(numbers).all(|it| it.distance(*centre) > radius + 0.5), "{part:?}");
            }
        }
    });
}

#[test]
fn tick_labels_are_short_distinct_and_true() {
    let spans = (0..13u32, 1..10u64).prop_map(|(power, digit)| digit * 10u64.pow(power));
    check(
        5000,
        (0..1_000_000_000_000u64, 0..13u32, spans, 3.0..30.0),
        |(first, depth, span, count): (_, _, _, f64)| {
            let first = first / 10u64.pow(depth);
            let values = round_numbers(first..=first + span, span as f64 / count);
            let notation = Notation::short(first..=first + span, &values).unwrap();
            let [_, name] = notation.names("0");
            let origin: u64 = name.rsplit(' ').next().unwrap().replace(',', "").parse().unwrap();
            assert!(!values.is_empty());
            for value in values {
                let label = notation.write(value);
                let units = [(",", ""), ("k", "e3"), ("M", "e6"), ("G", "e9"), ("T", "e12")];
                let number =
                    units.iter().fold(label.clone(), |label, (unit, power)| label.replace(unit, power));
                assert_eq!(origin + number.parse::<f64>().unwrap() as u64, value);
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
