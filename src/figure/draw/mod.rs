//! Fills a scene from a frame, one part of the picture a file.

pub mod axes;
pub mod backdrop;
mod chances;
pub mod clearings;
pub mod header;
pub mod lane;
mod lengths;
mod pointers;
mod remarks;
pub mod routes;
mod rovers;
mod seconds;
mod totals;
mod waits;

use super::{
    frame::{Frame, Plot},
    scene::Scene,
};

/// Marks are drawn in this order. A label that comes earlier keeps its place against a later one.
pub fn scene(frame: &Frame) -> Scene {
    let mut scene = Scene::new(frame.figure.size);
    let chances = chances::layers(frame);
    let ornaments = seconds::ornaments(frame, &chances);
    axes::draw(frame, &mut scene);
    backdrop::draw(frame, ornaments.is_empty(), &mut scene);
    for (part, marks) in chances.into_iter().chain(ornaments) {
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
