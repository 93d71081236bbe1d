//! The route of a strip: its line, a dot for each second, and the lengths of waits that have no dots.

use super::{Strip, dot_radius};
use crate::{
    figure::{
        scene::{Align, Label, Mark, Part, Scene, Tone},
        series::Series,
        trace::{corners, wait_columns},
    },
    wording::numbers::grouped,
};

/// Where there are no other dots, a hit's has this radius.
const LONE_HIT: f64 = 4.0;
/// A wait's label is at least this far under the route.
const LABEL_DROP: f64 = 14.0;

pub fn draw(strip: &Strip, scene: &mut Scene) {
    let route = strip.figure.route;
    let journey = (0.0, route.arrival() as f64);
    let columns = wait_columns(route, journey, &|wait| strip.position.pixel(wait.position as f64));
    let line = corners(route, journey, &columns).into_iter().map(|corner| strip.place(corner));
    scene.add(Part::Route, vec![Mark::Line(line.collect())]);
    dots(strip, scene);
}

/// Writes the lengths of waits that have no dots, and returns how many waits can be read either way.
pub fn label_waits(strip: &Strip, scene: &mut Scene) -> usize {
    let route = strip.figure.route;
    if strip.has_dots_in_waits() {
        return route.waits().len();
    }
    let (positions, labels_before) = (strip.symbols(Series::Waits), scene.labels.len());
    for (index, &position) in positions.iter().enumerate() {
        let (from, until) = (route.reaches(position), route.leaves(position));
        let rise = strip.at(from).y - strip.at(until).y;
        // The route only rises from here, so nothing is drawn below it and to the right.
        let at = strip.at(until).moved(8.0, LABEL_DROP.max(rise / 2.0));
        let label = Label::new(format!("{} s", grouped(until - from)), at, Align::Left, Tone::Plain);
        // A label that is neither beside its own wait nor clear of the next could be taken for the next's.
        let is_clear_of = |&next: &u64| label.bounds().right < strip.position.pixel(next as f64);
        if rise >= 2.0 * LABEL_DROP || positions.get(index + 1).is_none_or(is_clear_of) {
            scene.label(label);
        }
    }
    scene.labels.len() - labels_before
}

/// The pixels that the route needs under its lowest level, for its dots or for a wait's label.
pub fn depth(strip: &Strip) -> f64 {
    let may_have_labels = !strip.has_dots_in_waits() && !strip.symbols(Series::Waits).is_empty();
    if may_have_labels { LABEL_DROP + 10.0 } else { 12.0 }
}

fn dots(strip: &Strip, scene: &mut Scene) {
    let route = strip.figure.route;
    let (mut hits, mut unharmed) = (Vec::new(), Vec::new());
    for time in dotted_times(strip) {
        if route.is_hit_at(time) { &mut hits } else { &mut unharmed }.push(time);
    }
    // A few hits are marked wherever they are, even between the dots or on a route that has none.
    let detail = strip.detail(Series::Hits);
    if detail.is_marked() {
        hits = detail.marked().iter().map(|hit| hit.time).collect();
    }

    let spacing = if strip.has_dots_in_waits() { strip.height.unit() } else { strip.position.unit() };
    let radius = if strip.has_dots() { dot_radius(spacing) } else { LONE_HIT };
    let dots = |times: &[u64], radius| times.iter().map(|&time| Mark::Dot(strip.at(time), radius)).collect();
    scene.add(Part::Second, dots(&unharmed, radius));
    // An open dot's outline adds to its size, and a filled one is to look no smaller.
    scene.add(Part::Hit, dots(&hits, radius + 0.9));
}

/// Every second if there is room, or else those at which the rover reaches or leaves a position.
fn dotted_times(strip: &Strip) -> Vec<u64> {
    let route = strip.figure.route;
    if strip.has_dots_in_waits() {
        return (0..=route.arrival()).collect();
    }
    let mut times = Vec::new();
    if strip.has_dots() {
        for position in strip.position.integers() {
            times.extend([route.reaches(position), route.leaves(position)]);
        }
    }
    times.dedup();
    times
}
