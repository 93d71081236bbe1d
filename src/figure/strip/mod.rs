//! The strip: a route alone, in the manner of the statement's figures. It runs to the right as the
//! rover drives. It comes down to the ruler in a wait at the start, and climbs in any later one.

mod ornaments;
mod path;
mod ruler;

use super::{
    Figure,
    draw::lane,
    headline, render,
    scale::Scale,
    scene::{Align, Label, Layer, Point, Scene, Size, Tone, point},
    series::{Detail, Series},
    trace::position_at,
};
use crate::{
    Itinerary, Problem,
    analysis::rivals::Name,
    task::timeline::Timeline,
    wording::numbers::{counted, roughly},
};

/// The pixels that a second takes, driven or waited, unless the strip would then be too large.
const SECOND: f64 = 26.0;
/// The most pixels that a route runs and climbs.
const LONGEST: f64 = 910.0;
const TALLEST: f64 = 182.0;
/// The blank edge around the content, which also parts one strip from the next.
const PADDING: f64 = 8.0;
/// A mark on the route reaches this far from its centre at most.
const OVERHANG: f64 = 10.0;
const LANE_HEIGHT: f64 = 12.0;
/// A line of words.
const ROW_HEIGHT: f64 = 16.0;
/// A hit that is this many pixels from the middle of an arch stands beside it, and not under it.
const CLEAR_OF_AN_ARCH: f64 = 5.5;
/// The least pixels between the dots for the seconds, and between any marks that can be told apart.
const DOT_SPACING: f64 = 7.0;

fn dot_radius(spacing: f64) -> f64 {
    (spacing * 0.27).min(5.0)
}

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
        let tops = strip.ornaments().into_iter().flat_map(|layer| layer.1).map(|mark| mark.bounds().top);
        let highest = tops.fold(strip.height.high_pixel() - OVERHANG, f64::min);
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

    /// The positions before the base at which a series has a symbol.
    fn symbols(&self, series: Series) -> Vec<u64> {
        let (base, before) =
            (self.figure.problem.base, |position| series.count_before(&self.figure, position));
        if self.has_dots() {
            return (0..base).filter(|&position| before(position) < before(position + 1)).collect();
        }
        let detail = Some(self.detail(series)).filter(Detail::has_symbols);
        let mut positions = detail.map_or(Vec::new(), |it| it.positions_before(base));
        if matches!(series, Series::Shelters | Series::Sheltered) {
            // A hit under an arch would look sheltered, so that arch is left out with its bolt.
            let hits = self.detail(Series::Hits).positions_before(base);
            positions.retain(|&position| {
                hits.iter().all(|&hit| self.pixels_between(position, hit) >= CLEAR_OF_AN_ARCH)
            });
        }
        positions
    }

    fn pixels_between(&self, one: u64, other: u64) -> f64 {
        one.abs_diff(other) as f64 * self.position.unit()
    }

    /// As in the statement the base has no arch, and a pulse on arrival has no bolt.
    fn ornaments(&self) -> [Layer; 3] {
        let positions = [Series::Shelters, Series::Hits, Series::Sheltered].map(|it| self.symbols(it));
        let highest_at =
            |position| self.at(if position == 0 { 0 } else { self.figure.route.leaves(position) });
        ornaments::layers(positions, self.position.unit(), highest_at)
    }

    /// Draws the strip, and returns the height at which it ends.
    fn draw(&self, scene: &mut Scene) -> f64 {
        path::draw(self, scene);
        let legible_waits = path::label_waits(self, scene);
        for (part, marks) in self.ornaments() {
            scene.add(part, marks);
        }
        let mut ruler_y = self.height.low_pixel + path::depth(self);
        if self.symbols(Series::Shelters).len() < self.figure.problem.shelters.len() {
            let rows = (ruler_y, ruler_y + LANE_HEIGHT);
            lane::draw(&self.figure, &self.position, &self.detail(Series::Shelters), rows, scene);
            ruler_y = rows.1;
        }
        let bottom = ruler::draw(self, ruler_y, scene);
        write(self.caption(legible_waits), bottom, Tone::Quiet, scene)
    }

    /// Counts whatever cannot be counted by its symbols, because some are left out, shared or run together.
    /// Like them, it leaves out a pulse that comes at the base.
    fn caption(&self, legible_waits: usize) -> String {
        let count = |series: Series| {
            let count = series.count_before(&self.figure, self.figure.problem.base);
            if series == Series::Waits {
                return waits_in_words(count, count - legible_waits as u64);
            }
            let mut symbols = self.symbols(series);
            symbols.dedup_by(|next, last| self.pixels_between(*last, *next) < DOT_SPACING);
            (count > symbols.len() as u64).then(|| roughly(count, series.noun()))
        };
        let counts = [Series::Shelters, Series::Waits, Series::Hits, Series::Sheltered].map(count);
        counts.into_iter().flatten().collect::<Vec<_>>().join("; ")
    }
}

/// Nothing, unless some of the waits have neither dots nor a label to give their length.
fn waits_in_words(count: u64, without_length: u64) -> Option<String> {
    let left_out = match without_length {
        0 => return None,
        _ if without_length < count => counted(without_length, "length"),
        1 => "length".into(),
        _ => "lengths".into(),
    };
    Some(format!("{} ({left_out} not shown)", roughly(count, Series::Waits.noun())))
}

/// Writes any `text` on a row at `top`, and returns the height at which that ends.
fn write(text: String, top: f64, tone: Tone, scene: &mut Scene) -> f64 {
    if text.is_empty() {
        return top;
    }
    scene.label(Label::new(text, point(PADDING, top + ROW_HEIGHT / 2.0), Align::Left, tone));
    top + ROW_HEIGHT
}

/// The wait at the start or all the later ones together, whichever is longer.
fn seconds_high(problem: &Problem, route: &Timeline) -> u64 {
    route.leaves(0).max(route.arrival() - problem.base - route.leaves(0))
}

/// The figure's routes with their names and damage. The best comes last, as in the statement.
fn routes_of(figure: Figure<'_>) -> Vec<(&Timeline, String)> {
    let routes = match figure.second() {
        Some(rival) => {
            vec![(&rival.route, Some(rival.name.capitalised())), (figure.route, Some("Best route".into()))]
        }
        None => vec![(figure.route, figure.name.map(Name::capitalised))],
    };
    routes.into_iter().map(|(route, name)| (route, headline(name, route))).collect()
}

/// A strip of the whole journey for each of the figure's routes, to one scale, and cropped to what is drawn.
pub fn scene_of(figure: Figure) -> Scene {
    let (problem, routes) = (figure.problem, routes_of(figure));
    let unit = SECOND.min(LONGEST / problem.base as f64);
    let highest = routes.iter().map(|(route, _)| seconds_high(problem, route)).fold(1, u64::max);
    let step = unit.max(DOT_SPACING).min(TALLEST / highest as f64);

    // The scene has no right edge until it is cropped, so that no label is dropped for crossing one.
    let mut scene = Scene::new(Size { width: f64::MAX, height: 0.0 });
    let mut right = 0.0;
    for (route, name) in &routes {
        let mut top = scene.size.height + PADDING;
        if routes.len() > 1 || figure.name.is_some() {
            top = write(name.clone(), top, Tone::Plain, &mut scene) + PADDING / 2.0;
        }
        let strip = Strip::new(problem, route, step, top);
        scene.size.height = strip.draw(&mut scene) + PADDING;
        right = strip.position.high_pixel() + OVERHANG;
    }
    let right = scene.labels.iter().map(|label| label.bounds().right).fold(right, f64::max);
    scene.size.width = (right + PADDING).ceil();
    scene
}

/// [`scene_of`] as SVG. Each route's damage is in the title, which is read out.
pub fn document_of(figure: Figure) -> String {
    let title: Vec<String> = routes_of(figure).into_iter().map(|(_, name)| name).collect();
    render::svg::document(&scene_of(figure), &title)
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
    named_strip_svg(problem, itinerary, None)
}

/// The same for a plan that may have a `name`, which then stands over the strip.
pub fn named_strip_svg(problem: &Problem, itinerary: &Itinerary, name: Option<String>) -> String {
    let (route, name) = (Timeline::price(problem, itinerary.waits.clone()), name.map(Name::Given));
    document_of(Figure { name: name.as_ref(), ..Figure::whole(problem, &route, super::EXPORT_SIZE) })
}
