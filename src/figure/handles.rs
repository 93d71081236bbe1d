//! The handles by which a route's waits are dragged.

use super::{
    frame::{Frame, Panel},
    scene::Point,
    series::{Detail, Series},
};

/// A plan may wait anywhere in the open. A step of a drag redraws every wait in view, so there is a limit.
const MOST_WAITS: usize = 1000;

/// Where the rover leaves the start or a shelter.
#[derive(Clone, Copy)]
pub struct Handle {
    pub position: u64,
    pub centre: Point,
    /// How far it moves for a second more of waiting.
    pub pixels_per_second: f64,
}

impl Frame<'_> {
    /// They are on the second route if there is one, and there are none unless the shelters in view have room.
    pub fn handles(&self) -> Vec<Handle> {
        let route = self.figure.rival.map_or(self.figure.route, |rival| &rival.route);
        let positions = self.position.integers();
        let waits_before = |position: u64| route.waits().partition_point(|wait| wait.position < position);
        let waits = waits_before(positions.end() + 1).saturating_sub(waits_before(*positions.start()));
        let (Detail::Symbols(shelters), ..=MOST_WAITS) = (self.detail(Series::Shelters), waits) else {
            return Vec::new();
        };
        let start = positions.contains(&0).then_some(0);
        let mut handles = Vec::new();
        for position in start.into_iter().chain(shelters.iter().map(|shelter| shelter.position)) {
            for (panel, scale) in [(Panel::Diagram, &self.time), (Panel::Track, &self.waited)] {
                let centre = self.place(panel, position as f64, route.leaves(position) as f64);
                if (scale.high_pixel() - 0.5..=scale.low_pixel + 0.5).contains(&centre.y) {
                    handles.push(Handle { position, centre, pixels_per_second: scale.unit() });
                }
            }
        }
        handles
    }

    /// The nearest handle within `reach` pixels.
    pub fn handle_at(&self, pointer: Point, reach: f64) -> Option<Handle> {
        let distance = |handle: &Handle| handle.centre.distance(pointer);
        let near = self.handles().into_iter().filter(|handle| distance(handle) <= reach);
        near.min_by(|first, second| distance(first).total_cmp(&distance(second)))
    }
}
