//! What each pulse does to the route, and the statement's arches and bolts in the lower panel.

use crate::figure::{
    frame::{Frame, Panel},
    render::outline::ARCH_HEIGHT,
    scene::{Mark, Part, Point, Scene},
    series::{Item, Series},
};

/// Between a dot of the route and what stands over it.
const LIFT: f64 = 8.0;
const BOLT_HEIGHT: f64 = 17.0;

pub fn draw(frame: &Frame, panel: Panel, scene: &mut Scene) {
    let [hits, sheltered] = [Series::Hits, Series::Sheltered].map(|series| frame.detail(series).marked());
    let centre = |item: &Item| frame.on_route(panel, item.time as f64);
    let radius = |item: &Item| (item.room * 0.3).clamp(2.5, 4.5);
    scene.add(Part::Hit, hits.iter().map(|item| Mark::Dot(centre(item), radius(item))).collect());
    let diamond = |item: &Item| Mark::Diamond(centre(item), radius(item) * 1.25);
    scene.add(Part::Sheltered, sheltered.iter().map(diamond).collect());
    // A short wait would vanish under the diamond that ends it, so the diamond gets a core of its colour.
    let waited_for = sheltered.iter().filter(|item| frame.figure.route.wait_at(item.time).is_some());
    scene.add(
        Part::WaitCore,
        waited_for.map(|item| Mark::Diamond(centre(item), radius(item) * 0.6)).collect(),
    );
    if panel == Panel::Lower && frame.layout.has_ornaments {
        let [hits, sheltered] =
            [Series::Hits, Series::Sheltered].map(|series| frame.detail(series).symbols());
        // As in the statement, the base has no arch, or it would be taken for one of the n shelters.
        let sheltered =
            &sheltered[..sheltered.partition_point(|item| item.position < frame.figure.problem.base)];
        scene.add(Part::Arch, arches(frame, sheltered, hits));
        scene.add(Part::HitBolt, bolts(frame, hits, 0.0));
        scene.add(Part::ShelteredBolt, bolts(frame, sheltered, ARCH_HEIGHT + 3.0));
    }
}

/// The point just over the route's highest at `position`.
fn above(frame: &Frame, position: u64) -> Point {
    let waited = (frame.figure.route.leaves(position) - position) as f64;
    let view = frame.figure.view;
    let (highest, lowest) =
        (frame.on_route(Panel::Lower, view.until).y, frame.on_route(Panel::Lower, view.from).y);
    Point {
        x: frame.position.pixel(position as f64),
        y: frame.waited.pixel(waited).min(lowest).max(highest) - LIFT,
    }
}

/// Every shelter's if they have room, and in any case one under each bolt that is stopped.
fn arches(frame: &Frame, sheltered: &[Item], hits: &[Item]) -> Vec<Mark> {
    let shelters = frame.detail(Series::Shelters).symbols();
    let is_unmarked = |pulse: &&Item| shelters.iter().all(|shelter| shelter.position != pulse.position);
    let under_bolts = one_per_position(sheltered).filter(is_unmarked);
    let arch = |item: &Item| {
        let to_bolt = hits.iter().map(|hit| hit.position.abs_diff(item.position)).min().unwrap_or(u64::MAX);
        let half_width = (item.room * 0.36).min(to_bolt as f64 * frame.position.unit() - 6.0);
        Mark::Arch(above(frame, item.position), half_width.clamp(2.0, 8.0))
    };
    shelters.iter().chain(under_bolts).map(arch).collect()
}

fn bolts(frame: &Frame, pulses: &[Item], lift: f64) -> Vec<Mark> {
    let height = |item: &Item| (item.room * 1.2).clamp(9.0, BOLT_HEIGHT);
    one_per_position(pulses)
        .map(|item| Mark::Bolt(above(frame, item.position).moved(0.0, -lift), height(item)))
        .collect()
}

fn one_per_position(pulses: &[Item]) -> impl Iterator<Item = &Item> {
    pulses.chunk_by(|first, second| first.position == second.position).map(|together| &together[0])
}
