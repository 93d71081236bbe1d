use super::{
    families::family,
    inputs::{best_route, check, problem, sample_1, small_plans},
    oracles::{Second, simulate},
};
use crate::{
    Problem, Wait,
    analysis::{
        chances::{Chance, Chances},
        rivals::{Rival, never_stopping},
    },
    figure::{
        Figure, Rover,
        frame::{Frame, Plot},
        scene::{Mark, Part, Point, Rect, Size},
        series::Series,
    },
    solve_via,
    task::timeline::Timeline,
    wording::numbers::roughly,
};

pub const SAMPLE_1: &str = "18 4 5 2 8 15";
pub const SAMPLE_5: &str = "65 20 100 3 14 25 33";
pub const SMALLEST: Size = Size { width: 270.0, height: 300.0 };
pub const DESKTOP: Size = Size { width: 900.0, height: 540.0 };

/// What a figure borrows.
pub struct Solved {
    pub problem: Problem,
    pub route: Timeline,
    chances: Chances,
}

impl Solved {
    pub fn new(text: &str) -> Self {
        let problem = problem(text);
        Self { route: best_route(&problem), chances: Chances::new(&problem), problem }
    }

    pub fn figure(&self, size: Size) -> Figure<'_> {
        Figure::whole(&self.problem, &self.route, size)
    }

    pub fn with_chances(&self, size: Size) -> Figure<'_> {
        Figure { chances: Some(&self.chances), ..self.figure(size) }
    }

    pub fn never_stopping(&self) -> Rival {
        self.plan("never stopping", &[])
    }

    pub fn plan(&self, name: &str, stops: &[(u64, u64)]) -> Rival {
        Rival::new(Timeline::price(&self.problem, Wait::schedule(stops.to_vec())), name, &self.route)
    }

    pub fn via(&self, shelter: u64) -> Rival {
        let route = Timeline::price(&self.problem, solve_via(&self.problem, shelter).unwrap().waits);
        let via = Some(Chance::nearest(&self.problem, &route, shelter));
        Rival { via, ..Rival::new(route, format!("sheltering at {shelter}").as_str(), &self.route) }
    }
}

pub fn viewing<'a>(problem: &'a Problem, route: &'a Timeline, from: f64, until: f64) -> Figure<'a> {
    let whole = Figure::whole(problem, route, DESKTOP);
    Figure { view: whole.view.showing(from, until), ..whole }
}

/// The marks of a part, without the symbols in the legend and in the lower plot's caption.
pub fn marks(figure: Figure, part: Part) -> Vec<Mark> {
    let layout = Frame::new(figure).layout;
    let is_symbol = |mark: &Mark| {
        let Rect { top, bottom, .. } = mark.bounds();
        bottom <= layout.header_bottom
            || (layout.divide()..layout.lower_top - 12.0).contains(&top.midpoint(bottom))
    };
    figure.scene().marks(part).filter(|mark| !is_symbol(mark)).cloned().collect()
}

pub fn points_of(mark: &Mark) -> Vec<Point> {
    match *mark {
        Mark::Line(ref points) => points.clone(),
        Mark::Rule(from, to) => vec![from, to],
        Mark::Box(it) => vec![Point { x: it.left, y: it.top }, Point { x: it.right, y: it.bottom }],
        Mark::Dot(at, _) | Mark::Diamond(at, _) | Mark::Arch(at, _) | Mark::Bolt(at, _) => vec![at],
    }
}

pub fn labels(figure: Figure) -> String {
    figure.scene().labels.into_iter().map(|label| label.text).collect::<Vec<_>>().join("|")
}

/// The `(position, time)` that the dots and diamonds of a part stand for, read back from their pixels.
pub fn read_back(figure: Figure, part: Part, plot: Plot) -> Vec<(u64, u64)> {
    let frame = Frame::new(figure);
    let centres = marks(figure, part).into_iter().filter_map(|mark| match mark {
        Mark::Dot(centre, _) | Mark::Diamond(centre, _) => Some(centre),
        _ => None,
    });
    let exact = |value: f64| {
        assert!((value - value.round()).abs() < 1e-3, "{value} is off its integer");
        value.round() as u64
    };
    let read = |Point { x, y }| {
        let position = exact(frame.position.value(x));
        let time = if plot == Plot::Upper {
            exact(frame.time.value(y))
        } else {
            position + exact(frame.waited.value(y))
        };
        (position, time)
    };
    centres.filter(|centre| (centre.y < frame.layout.divide()) == (plot == Plot::Upper)).map(read).collect()
}

#[test]
fn marks_agree_with_the_simulation_in_any_viewport() {
    check(1500, (small_plans(), 0.0..1.0, 0.0..1.0), |((problem, waits), start, length): (_, f64, f64)| {
        let route = Timeline::price(&problem, waits.clone());
        let arrival = route.arrival() as f64;
        let figure = viewing(&problem, &route, start * arrival, (start + length) * arrival);
        let frame = Frame::new(figure);
        let mut seconds = simulate(&problem, &waits);
        seconds.retain(|second| figure.view.contains(second.time as f64));
        let those = |holds: fn(&Second) -> bool| -> Vec<(u64, u64)> {
            seconds.iter().filter(|it| holds(it)).map(|it| (it.position, it.time)).collect()
        };

        if frame.detail(Series::Hits).is_marked() {
            assert_eq!(read_back(figure, Part::Hit, Plot::Upper), those(|it| it.hit));
            assert_eq!(read_back(figure, Part::Sheltered, Plot::Upper), those(|it| it.sheltered));
        }
        assert_eq!(frame.detail(Series::Hits).count(), those(|it| it.hit).len() as u64);

        let in_view =
            |wait: &&Wait| wait.from as f64 <= figure.view.until && wait.until as f64 >= figure.view.from;
        let drawn = marks(figure, Part::Wait);
        assert_eq!(drawn.len(), 2 * waits.iter().filter(in_view).count());
        for (wait, mark) in waits.iter().filter(in_view).zip(drawn) {
            assert_eq!(frame.position.value(mark.bounds().centre().x).round(), wait.position as f64);
        }
    });
}

#[test]
fn sample_1_has_two_hits_and_two_rings_and_only_waits_in_the_lower_plot() {
    let (problem, route) = (sample_1(), best_route(&sample_1()));
    let figure = Figure::whole(&problem, &route, DESKTOP);
    let in_plot = |plot| [Part::Hit, Part::Sheltered].map(|part| read_back(figure, part, plot));
    assert_eq!(in_plot(Plot::Upper), [[(4, 4), (12, 12)], [(8, 8), (15, 16)]]);
    assert_eq!(in_plot(Plot::Lower), [[], []]);
    assert_eq!([Part::Wait, Part::PulseLine].map(|part| marks(figure, part).len()), [2, 4]);
}

#[test]
fn marks_near_a_trillion_are_exact_and_move_smoothly() {
    const END: u64 = 1_000_000_000_000;
    let problem = problem("1000000000000 7 1000000 2 999999999985 999999999991");
    let route = best_route(&problem);
    assert_eq!(route.waits(), Wait::schedule([(END - 9, 1)]));
    let figure_at =
        |shift: f64| viewing(&problem, &route, (END - 24) as f64 + shift, END as f64 - 0.5 + shift);
    let mut last_x = f64::MAX;
    for step in 0..32 {
        let figure = figure_at(f64::from(step) / 32.0);
        assert_eq!(read_back(figure, Part::Hit, Plot::Upper), [(END - 22, END - 22), (END - 2, END - 1)]);
        let Mark::Dot(centre, _) = marks(figure, Part::Hit)[0] else { panic!("a hit is a dot") };
        assert!(step == 0 || (1.0..1.2).contains(&(last_x - centre.x)), "{last_x} to {}", centre.x);
        last_x = centre.x;
    }
}

#[test]
fn a_wait_far_under_a_pixel_is_still_drawn() {
    let problem = problem("999999999500 1000 1000000 2 1000 500000000999");
    let route = best_route(&problem);
    let strokes = marks(Figure::whole(&problem, &route, DESKTOP), Part::Wait);
    assert_eq!(strokes.len(), 2);
    assert!(strokes.iter().all(|stroke| stroke.bounds().height() > 6.9));
}

#[test]
fn a_pulse_flashes_briefly_and_never_strobes() {
    let (problem, route) = (sample_1(), best_route(&sample_1()));
    let flashes = |time, pace| {
        marks(
            Figure { rover: Some(Rover { time, pace }), ..Figure::whole(&problem, &route, DESKTOP) },
            Part::Flash,
        )
        .len()
    };
    // A hit lights its line and rings the rover in both views. A sheltered pulse only lights its line.
    assert_eq!([3.9, 4.0, 4.5, 5.0, 8.2].map(|time| flashes(time, 2.0)), [0, 3, 3, 0, 1]);
    assert_eq!(flashes(4.5, 32.0), 0);
}

#[test]
fn the_second_route_is_accounted_for_at_every_scale() {
    let problem = problem(&family("always-waiting", 2000));
    let route = best_route(&problem);
    let rival = Rival::new(never_stopping(&problem), "never stopping", &route);
    let whole = Figure { rival: Some(&rival), ..Figure::whole(&problem, &route, DESKTOP) };
    assert!(labels(whole).contains("; 2,000 second-route hits"));

    let close = Figure { view: whole.view.reading(49_999_999, 50_000_000), ..whole };
    assert!(labels(close).contains("never stopping is 1,000 s ahead"));
    assert_eq!(Frame::new(close).waited.unit(), 20.0, "the lower plot keeps its own scale");
}

#[test]
fn evenly_spaced_marks_give_level_bars() {
    let problem =
        Problem { base: 100_000, period: 7, hit_damage: 0, shelters: (371..100_000).step_by(371).collect() };
    let route = best_route(&problem);
    let bars = marks(Figure::whole(&problem, &route, DESKTOP), Part::ShelterBar);
    let tops: Vec<f64> =
        bars.iter().map(|bar| if let Mark::Box(bar) = bar { bar.top } else { 0.0 }).collect();
    assert!(tops.len() > 50);
    assert!(tops[1..tops.len() - 2].iter().all(|top| (top - tops[1]).abs() < 0.01), "{tops:?}");
}

#[test]
fn what_is_too_crowded_gets_a_short_count() {
    let problem = problem("1000000000000 1 1000000 0");
    assert!(
        labels(Figure::whole(&problem, &best_route(&problem), DESKTOP))
            .contains("|Too many to draw: 1 trillion pulses; about 1 trillion hits")
    );
    assert_eq!(
        [1, 999_999, 1_000_000, 1_234_999, 999_500_000, 45_600_000_000].map(|count| roughly(count, "hit")),
        [
            "1 hit",
            "999,999 hits",
            "1 million hits",
            "about 1.23 million hits",
            "about 1 billion hits",
            "45.6 billion hits"
        ]
    );
}

#[test]
fn a_second_route_that_is_the_best_is_not_drawn_again() {
    let solved = Solved::new(SAMPLE_5);
    let (alone, again) = (solved.figure(DESKTOP), solved.via(14));
    let both = Figure { rival: Some(&again), ..alone };
    for part in [Part::Rival, Part::RivalSheltered, Part::RivalWait, Part::RivalHit] {
        assert_eq!(marks(both, part), []);
    }
    assert_eq!(marks(both, Part::Route), marks(alone, Part::Route));
    let chosen = marks(both, Part::RivalChance)[0].bounds();
    assert_eq!(Frame::new(both).position.value(chosen.left.midpoint(chosen.right)).round(), 14.0);
}

#[test]
fn the_same_pulses_have_lines_at_every_size() {
    for (text, lines) in [("163 4 0 0", 40), ("164 4 0 0", 0)] {
        let solved = Solved::new(text);
        for size in [SMALLEST, DESKTOP, Size { width: 2000.0, height: 1400.0 }] {
            let figure = solved.figure(size);
            let drawn = marks(figure, Part::PulseLine).len() + marks(figure, Part::ClosePulseLine).len();
            assert_eq!((drawn, figure.has_pulse_lines()), (lines, lines > 0));
        }
    }
}
