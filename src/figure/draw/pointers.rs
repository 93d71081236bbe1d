//! What answers to a pointer on the page: the handle, and the rings at what is pointed at.

use crate::figure::{
    frame::{Frame, Plot},
    scene::{Mark, Part, Scene},
};

/// A handle marks its own place, and needs no ring.
pub fn draw_hover(frame: &Frame, plot: Plot, scene: &mut Scene) {
    if let Some(spot) = frame.figure.hover.filter(|spot| !spot.is_on_handle) {
        let chance = spot.chance.filter(|_| plot == Plot::Lower).map(|chance| frame.place_chance(chance));
        let centre = chance.unwrap_or_else(|| frame.on_route(plot, spot.second as f64));
        scene.add(Part::Guide, vec![Mark::Dot(centre, 8.0)]);
    }
}

pub fn draw_handles(frame: &Frame, scene: &mut Scene) {
    scene.add(Part::Handle, frame.arrows().into_iter().flatten().collect());
}
