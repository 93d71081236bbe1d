//! From a pointer back to the route.

use super::{
    Figure,
    frame::{Frame, Panel},
    scene::Point,
    series::Series,
    trace::times_between,
    viewport::Viewport,
};

/// How near, in pixels, a pointer must be to take hold of something.
const REACH: f64 = 10.0;

/// Turns of the wheel with the pointer held still. They keep to one time, because the position
/// axis is fitted anew at each turn and would slide another time under the pointer.
#[derive(Clone, Copy)]
pub struct Dive {
    pointer: Point,
    anchor: f64,
    pub view: Viewport,
}

impl Dive {
    /// Zooms at `pointer`, as part of the `last` dive if nothing has moved since.
    pub fn zoom(last: Option<Self>, figure: Figure, pointer: Point, factor: f64) -> Self {
        let anchor = match last {
            Some(dive) if (dive.pointer, dive.view) == (pointer, figure.view) => dive.anchor,
            _ => Frame::new(figure).anchor_at(pointer),
        };
        Self { pointer, anchor, view: figure.view.zoomed(factor, anchor) }
    }
}

impl Frame<'_> {
    fn panel_at(&self, pointer: Point) -> Panel {
        if pointer.y < self.track_top { Panel::Diagram } else { Panel::Track }
    }

    /// The time that the pointer's column stands for, or its height where it is beside a wait.
    fn time_at(&self, pointer: Point) -> f64 {
        let (view, panel) = (self.figure.view, self.panel_at(pointer));
        let position = self.position.value(pointer.x).max(self.position.low).min(self.position.high);
        let by_column =
            times_between(self.figure.route, (position, position)).0.max(view.from).min(view.until);

        // The route never descends, so bisection finds where it is level with the pointer.
        let (mut low, mut high) = (view.from, view.until);
        for _ in 0..48 {
            let middle = low.midpoint(high);
            if self.on_route(panel, middle).y > pointer.y { low = middle } else { high = middle }
        }
        let (by_height, by_column_point) = (self.on_route(panel, high), self.on_route(panel, by_column));
        let is_beside = by_height.distance(pointer) < by_column_point.distance(pointer).min(3.0 * REACH);
        if is_beside { high } else { by_column }
    }

    /// The second that the pointer means.
    pub fn second_at(&self, pointer: Point) -> u64 {
        let seconds = self.figure.view.from.ceil()..=self.figure.view.until.floor();
        self.anchor_at(pointer).round().max(*seconds.start()).min(*seconds.end()) as u64
    }

    /// The marked second within reach of `time`, unless each second is wide enough to point at.
    fn marked_near(&self, panel: Panel, time: f64) -> Option<u64> {
        let pointed = self.on_route(panel, time);
        let distance = |other: f64| self.on_route(panel, other).distance(pointed);
        if distance(time + 1.0) >= REACH {
            return None;
        }
        let marked = [Series::Sheltered, Series::Waits, Series::Hits, Series::Shelters];
        let seconds = marked.iter().flat_map(|&series| self.detail(series).symbols()).map(|item| item.time);
        let in_view = seconds.filter(|&second| self.figure.view.contains(second as f64));
        in_view
            .filter(|&second| distance(second as f64) < REACH)
            .min_by_key(|&second| distance(second as f64) as u64)
    }

    /// The time at the pointer, drawn to a mark nearby: a pixel may hold billions of seconds, and the
    /// wheel could not otherwise dive at one.
    fn anchor_at(&self, pointer: Point) -> f64 {
        let time = self.time_at(pointer);
        self.marked_near(self.panel_at(pointer), time).map_or(time, |second| second as f64)
    }

    /// The shelter in the pointer's column. The start counts as one.
    pub fn shelter_at(&self, pointer: Point) -> Option<u64> {
        let shelters = &self.figure.problem.shelters;
        let next = shelters.partition_point(|&shelter| self.position.pixel(shelter as f64) < pointer.x);
        let either_side =
            [Some(next.checked_sub(1).map_or(0, |index| shelters[index])), shelters.get(next).copied()];
        let distance = |&shelter: &u64| (self.position.pixel(shelter as f64) - pointer.x).abs();
        let near = either_side.into_iter().flatten().filter(|shelter| distance(shelter) <= REACH);
        near.min_by(|first, second| distance(first).total_cmp(&distance(second)))
    }
}
