//! What answers to a pointer on the page: the handle, and the rings at what is pointed at.

use crate::figure::{
    frame::{Frame, Panel},
    handles::ARROW_TIP,
    scene::{Mark, Part, Point, Scene},
};

/// A handle marks its own place, and needs no ring.
pub fn draw_hover(frame: &Frame, panel: Panel, scene: &mut Scene) {
    if let Some(spot) = frame.figure.hover.filter(|spot| !spot.is_on_handle) {
        let chance = spot.chance.filter(|_| panel == Panel::Lower).map(|chance| frame.place_chance(chance));
        let centre = chance.unwrap_or_else(|| frame.on_route(panel, spot.second as f64));
        scene.add(Part::Guide, vec![Mark::Dot(centre, 8.0)]);
    }
}

pub fn draw_handles(frame: &Frame, scene: &mut Scene) {
    let centre = frame.figure.handle.and_then(|handle| frame.place_handle(handle));
    scene.add(Part::Handle, centre.into_iter().flat_map(arrows).collect());
}

/// Two arrowheads, up and down, which leave the mark between them in sight.
fn arrows(centre: Point) -> [Mark; 2] {
    [-1.0, 1.0].map(|side| {
        let corners = [(-5.5, ARROW_TIP - 5.5), (0.0, ARROW_TIP), (5.5, ARROW_TIP - 5.5)];
        Mark::Line(corners.map(|(right, away)| centre.moved(right, side * away)).into())
    })
}
