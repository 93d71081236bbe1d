//! The handles by which a route's waits are dragged.

use super::{
    frame::{Frame, Panel},
    scene::Point,
    series::Series,
};

/// Shelters fewer pixels apart than this have no handles, which would lie on top of each other.
const LEAST_ROOM: f64 = 3.0;
/// A plan may wait anywhere in the open. A step of a drag redraws every wait in view, so there is a limit.
const MOST_WAITS: usize = 1000;

/// Where the rover leaves the start or a shelter.
#[derive(Clone, Copy)]
pub struct Handle {
    pub position: u64,
    pub panel: Panel,
    pub centre: Point,
    /// How far it moves for a second more of waiting.
    pub pixels_per_second: f64,
}

impl Frame<'_> {
    /// They are on the second route if there is one, and there are none unless each shelter in view is drawn.
    pub fn handles(&self) -> Vec<Handle> {
        let route = self.figure.route_on_show();
        let positions = self.position.integers();
        let waits =
            route.waits_before(positions.end() + 1).saturating_sub(route.waits_before(*positions.start()));
        let shelters = self.detail(Series::Shelters);
        if !shelters.is_marked() || waits > MOST_WAITS {
            return Vec::new();
        }
        let with_room = shelters.marked().iter().filter(|shelter| shelter.room >= LEAST_ROOM);
        let start = positions.contains(&0).then_some(0);
        let mut handles = Vec::new();
        for position in start.into_iter().chain(with_room.map(|shelter| shelter.position)) {
            for panel in [Panel::Upper, Panel::Lower] {
                let centre = self.place(panel, position as f64, route.leaves(position) as f64);
                if self.holds(panel, centre) {
                    handles.push(Handle {
                        position,
                        panel,
                        centre,
                        pixels_per_second: self.height(panel).unit(),
                    });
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
