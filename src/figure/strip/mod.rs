//! The strip: a route alone, in the manner of the statement's figures. It runs to the right as the
//! rover drives. It comes down to the ruler in a wait at the start, and climbs in any later one.

mod ornaments;
mod path;
mod ruler;

use super::{
    Figure,
    draw::lanes,
    frame::DOT_SPACING,
    render,
    scale::Scale,
    scene::{Align, Label, Point, Scene, Size, Tone, point},
    series::{Detail, Series},
    trace::position_at,
};
use crate::{Itinerary, Problem, task::timeline::Timeline, wording::numbers::roughly};

/// The pixels that a second takes, driven or waited, unless the strip would then be too large.
const SECOND: f64 = 26.0;
/// The most pixels that a route runs and climbs.
const LONGEST: f64 = 910.0;
const TALLEST: f64 = 182.0;
/// The blank edge around the content, which also parts one strip from the next.
const PADDING: f64 = 8.0;
/// A mark on the route reaches this far from its centre at most.
const OVERHANG: f64 = 10.0;
const LANE_HEIGHT: f64 = 28.0;
const COUNT_HEIGHT: f64 = 16.0;

/// One route, laid out.
struct Strip<'a> {
    figure: Figure<'a>,
    position: Scale,
    /// The seconds between the route and its lowest level.
    height: Scale,
}

impl<'a> Strip<'a> {
    /// Lays the route out at `step` pixels for a second of waiting, with its highest mark at `top`.
    fn new(problem: &'a Problem, route: &'a Timeline, step: f64, top: f64) -> Self {
        let (base, high) = (problem.base as f64, seconds_high(problem, route) as f64);
        let (left, length) = (PADDING + OVERHANG, LONGEST.min(base * SECOND));
        let mut strip = Self {
            figure: Figure::whole(problem, route, Size { width: length, height: TALLEST }),
            position: Scale::new((0.0, base), left, left + length),
            height: Scale { low: 0.0, high, low_pixel: 0.0, pixels_per_unit: -step },
        };
        let highest = ornaments::top(&strip).min(strip.height.high_pixel() - OVERHANG);
        strip.height.low_pixel = (top - highest).round();
        strip
    }

    /// Whether there is room for a dot at every position.
    fn has_dots(&self) -> bool {
        self.position.unit() >= DOT_SPACING
    }

    /// Whether there is also room for a dot at every second of a wait.
    fn has_dots_in_waits(&self) -> bool {
        self.has_dots() && self.height.unit() >= DOT_SPACING
    }

    fn place(&self, (position, time): (f64, f64)) -> Point {
        let since_start = time - position - self.figure.route.leaves(0) as f64;
        point(self.position.pixel(position), self.height.pixel(since_start.abs()))
    }

    /// Where the route is at `time`.
    fn at(&self, time: u64) -> Point {
        self.place((position_at(self.figure.route, time as f64), time as f64))
    }

    fn detail(&self, series: Series) -> Detail {
        let count = series.count_before(&self.figure, self.figure.problem.base + 1);
        Detail::choose(series, &self.figure, 0..count, self.position.pixels(), self.position.high)
    }

    /// The positions before the base at which a series has a symbol: all of its positions, or none.
    fn symbols(&self, series: Series) -> Vec<u64> {
        let (base, before) =
            (self.figure.problem.base, |position| series.count_before(&self.figure, position));
        if self.has_dots() {
            return (0..base).filter(|&position| before(position) < before(position + 1)).collect();
        }
        let mut positions: Vec<u64> = self.detail(series).symbols().iter().map(|it| it.position).collect();
        positions.retain(|&position| position < base);
        positions.dedup();
        positions
    }

    /// Draws the strip, and returns the height at which it ends.
    fn draw(&self, scene: &mut Scene) -> f64 {
        path::draw(self, scene);
        let legible_waits = path::label_waits(self, scene);
        ornaments::draw(self, scene);
        let mut bottom = ruler::draw(self, self.height.low_pixel + path::depth(self), scene);
        for series in [Series::Shelters, Series::Waits, Series::Hits, Series::Sheltered] {
            let shown = if series == Series::Waits { legible_waits } else { self.symbols(series).len() };
            bottom += self.account_for(series, shown as u64, bottom, scene);
        }
        bottom
    }

    /// A series gets a lane at `top` if none of it is `shown` on the route, and a count if only some is,
    /// as when pulses share a bolt. Returns the height that this takes.
    fn account_for(&self, series: Series, shown: u64, top: f64, scene: &mut Scene) -> f64 {
        let detail = self.detail(series);
        if shown == series.count_before(&self.figure, self.figure.problem.base) {
            0.0
        } else if shown == 0 {
            lanes::draw_lane(&self.figure, &self.position, series, &detail, (top, LANE_HEIGHT), scene);
            LANE_HEIGHT
        } else {
            let at = point(self.position.low_pixel, top + COUNT_HEIGHT / 2.0);
            scene.label(Label::new(roughly(detail.count(), series.noun()), at, Align::Left, Tone::Quiet));
            COUNT_HEIGHT
        }
    }
}

/// The wait at the start or all the later ones together, whichever is longer.
fn seconds_high(problem: &Problem, route: &Timeline) -> u64 {
    route.leaves(0).max(route.arrival() - problem.base - route.leaves(0))
}

/// A strip for each of the `routes`, from the top down and to one scale, cropped to what is drawn.
pub fn scene(problem: &Problem, routes: &[&Timeline]) -> Scene {
    let unit = SECOND.min(LONGEST / problem.base as f64);
    let highest = routes.iter().map(|route| seconds_high(problem, route)).fold(1, u64::max);
    let step = unit.max(DOT_SPACING).min(TALLEST / highest as f64);

    // The scene has no right edge until it is cropped, so that no label is dropped for crossing one.
    let mut scene = Scene::new(Size { width: f64::MAX, height: 0.0 });
    let mut right = 0.0;
    for route in routes {
        let strip = Strip::new(problem, route, step, scene.size.height + PADDING);
        scene.size.height = strip.draw(&mut scene) + PADDING;
        right = strip.position.high_pixel() + OVERHANG;
    }
    let right = scene.labels.iter().map(|label| label.bounds().right).fold(right, f64::max);
    scene.size.width = (right + PADDING).ceil();
    scene
}

/// [`scene`] as SVG. Each route's damage is in the title, which is not drawn but read out.
pub fn document(problem: &Problem, routes: &[&Timeline]) -> String {
    let title: Vec<String> = routes.iter().map(|route| format!("Damage {}", super::priced(route))).collect();
    render::svg::document(&scene(problem, routes), &title)
}

/// A strip of the whole journey for each of the figure's routes, whatever its view.
#[cfg_attr(not(test), allow(dead_code))]
pub fn scene_of(figure: Figure) -> Scene {
    scene(figure.problem, &routes_of(figure))
}

/// [`scene_of`] as SVG.
pub fn document_of(figure: Figure) -> String {
    document(figure.problem, &routes_of(figure))
}

/// The best route comes last, as in the statement.
fn routes_of(figure: Figure<'_>) -> Vec<&Timeline> {
    figure.rival.iter().map(|rival| &rival.route).chain([figure.route]).collect()
}

/// A route as an SVG document in the manner of the statement's figures: a dot a second, filled at a
/// hit, with arches, bolts and a ruler. It has no visible title or legend, and is cropped to its content.
///
/// `itinerary` must belong to `problem`, as for [`svg`](crate::svg).
///
/// ```
/// let problem = tycho::read(b"18 4 5 2  8 15")?.problem;
/// let never_stopping = tycho::price_plan(&problem, b"")?;
/// assert!(tycho::strip_svg(&problem, &never_stopping).contains("<title>Damage 33 = "));
/// # Ok::<(), tycho::Refusal>(())
/// ```
pub fn strip_svg(problem: &Problem, itinerary: &Itinerary) -> String {
    let route = Timeline::price(problem, itinerary.waits.clone());
    document_of(Figure::whole(problem, &route, super::EXPORT_SIZE))
}
