//! What a wait is dragged by: its bar, or a pair of arrows where the route on show leaves the start or a shelter.

use serde::{Deserialize, Serialize};

use super::{
    bars::Bar,
    frame::{Frame, Plot},
    scene::{Mark, Point, Rect, point},
};

/// From the middle of a handle to the tip of either arrow, in pixels.
const ARROW_TIP: f64 = 15.0;
const HALF_ARROW: f64 = 5.5;
/// How far from its middle a handle can be taken: across, and up or down. That is all of it, and room for a finger.
const REACH: (f64, f64) = (14.0, ARROW_TIP + 6.0);
/// How far outside a bar it can be taken.
const BAR_REACH: f64 = 5.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Handle {
    pub position: u64,
    pub plot: Plot,
}

impl Frame<'_> {
    /// The middle of a handle, if its position is in view. A wait that outgrows the plot leaves it at the edge.
    pub fn place_handle(&self, Handle { position, plot }: Handle) -> Option<Point> {
        let (left, scale) = (self.figure.route_on_show().leaves(position), self.height(plot));
        let at = self.place(plot, position as f64, left as f64);
        Some(point(at.x, at.y.max(scale.high_pixel()).min(scale.low_pixel)))
            .filter(|&it| self.holds(plot, it))
    }

    /// The figure's handle as two arrowheads, up and down, which leave the mark between them in sight.
    pub(super) fn arrows(&self) -> Option<[Mark; 2]> {
        let centre = self.place_handle(self.figure.handle?)?;
        let barb = ARROW_TIP - HALF_ARROW;
        let corners = [(-HALF_ARROW, barb), (0.0, ARROW_TIP), (HALF_ARROW, barb)];
        Some([-1.0, 1.0].map(|side| Mark::Line(corners.map(|(x, y)| centre.moved(x, side * y)).into())))
    }

    /// The handle that a press would take hold of: the figure's own, or that of a bar under the pointer.
    pub fn handle_under(&self, pointer: Point) -> Option<Handle> {
        self.nearest_handle(pointer, None)
    }

    /// The same, if the arrows of `another` were on show too.
    pub(super) fn nearest_handle(&self, pointer: Point, another: Option<Handle>) -> Option<Handle> {
        let by_bar = self
            .bar_within(BAR_REACH, pointer)
            .map(|bar| (Handle { position: bar.wait.position, plot: self.plot_at(pointer) }, bar.outline));
        let by_arrows = self.figure.handle.into_iter().chain(another).filter_map(|handle| {
            let centre = self.place_handle(handle)?;
            let is_within_reach = Rect::around(centre, REACH.0, REACH.1).distance(pointer) == 0.0;
            is_within_reach.then(|| (handle, Rect::around(centre, 0.0, ARROW_TIP)))
        });
        let grips = by_bar.into_iter().chain(by_arrows);
        let nearest =
            grips.min_by(|one, other| one.1.distance(pointer).total_cmp(&other.1.distance(pointer)));
        nearest.map(|(handle, _)| handle)
    }

    /// The nearest bar within `reach` of the pointer that stands at the start or a shelter, and so has a handle.
    pub(super) fn bar_within(&self, reach: f64, pointer: Point) -> Option<Bar> {
        let plot = self.plot_at(pointer);
        let distance = |bar: &Bar| bar.outline.distance(pointer);
        let bars = self.bars(&self.first_course(plot), self.second_course(plot).as_ref()).into_iter();
        bars.filter(|bar| distance(bar) <= reach && self.figure.problem.is_sheltered(bar.wait.position))
            .min_by(|one, other| distance(one).total_cmp(&distance(other)))
    }
}
