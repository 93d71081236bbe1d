//! The handle by which a wait is dragged. It stands where the route on show leaves the start or a shelter.

use serde::{Deserialize, Serialize};

use super::{
    frame::{Frame, Panel},
    scene::{Point, point},
};

/// From the middle of a handle to the tip of either arrow, in pixels.
pub const ARROW_TIP: f64 = 15.0;
/// How far from its middle a handle can be taken: across, and up or down. That is all of it, and room for a finger.
const REACH: (f64, f64) = (14.0, ARROW_TIP + 6.0);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Handle {
    pub position: u64,
    pub panel: Panel,
}

impl Frame<'_> {
    /// The middle of a handle, if its position is in view. A wait that outgrows the panel leaves it at the edge.
    pub fn place_handle(&self, Handle { position, panel }: Handle) -> Option<Point> {
        let (left, scale) = (self.figure.route_on_show().leaves(position), self.height(panel));
        let at = self.place(panel, position as f64, left as f64);
        Some(point(at.x, at.y.max(scale.high_pixel()).min(scale.low_pixel)))
            .filter(|&it| self.holds(panel, it))
    }

    /// The figure's handle, if the pointer is on it.
    pub fn handle_under(&self, pointer: Point) -> Option<Handle> {
        self.figure.handle.filter(|&handle| self.is_on_handle(handle, pointer))
    }

    pub(super) fn is_on_handle(&self, handle: Handle, pointer: Point) -> bool {
        let is_near = |at: Point| (at.x - pointer.x).abs() <= REACH.0 && (at.y - pointer.y).abs() <= REACH.1;
        self.place_handle(handle).is_some_and(is_near)
    }
}
