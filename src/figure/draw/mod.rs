//! Fills a scene from a frame, one part of the picture a file.

mod axes;
mod backdrop;
mod chances;
mod clearings;
pub mod header;
pub mod lane;
mod lengths;
mod outcomes;
mod pointers;
mod remarks;
mod routes;
mod rovers;
mod totals;
mod waits;

use super::{
    frame::{Frame, Plot},
    scene::Scene,
};

/// Marks are drawn in this order. A label that comes earlier keeps its place against a later one.
pub fn scene(frame: &Frame) -> Scene {
    let mut scene = Scene::new(frame.figure.size);
    axes::draw(frame, &mut scene);
    backdrop::draw(frame, &mut scene);
    for (part, marks) in chances::layers(frame) {
        scene.add(part, marks);
    }
    remarks::draw(frame, &mut scene);
    for plot in [Plot::Upper, Plot::Lower] {
        routes::draw(frame, plot, &mut scene);
    }
    clearings::clear_round_hits(&mut scene);
    header::draw(frame, &mut scene);
    pointers::draw_handles(frame, &mut scene);
    for plot in [Plot::Upper, Plot::Lower] {
        pointers::draw_hover(frame, plot, &mut scene);
        rovers::draw(frame, plot, &mut scene);
    }
    totals::draw(frame, &mut scene);
    scene
}
