//! Fills a scene from a frame, one part of the picture a file.

mod axes;
mod backdrop;
mod chances;
mod header;
pub mod lanes;
mod lines;
mod pointers;
mod pulses;
mod rival;
mod routes;
mod rovers;

use super::{
    frame::{Frame, Panel},
    scene::Scene,
};

/// Marks are drawn in this order. A label that comes earlier keeps its place against a later one.
pub fn scene(frame: &Frame) -> Scene {
    let mut scene = Scene::new(frame.figure.size);
    axes::draw(frame, &mut scene);
    backdrop::draw(frame, &mut scene);
    lanes::draw(frame, &mut scene);
    chances::draw_passed(frame, &mut scene);
    axes::label_long_pulses(frame, &mut scene);
    for panel in [Panel::Upper, Panel::Lower] {
        rival::draw(frame, panel, &mut scene);
        routes::draw(frame, panel, &mut scene);
        pulses::draw(frame, panel, &mut scene);
    }
    chances::draw_taken(frame, &mut scene);
    chances::explain(frame, &mut scene);
    pointers::draw_handles(frame, &mut scene);
    for panel in [Panel::Upper, Panel::Lower] {
        pointers::draw_hover(frame, panel, &mut scene);
        rovers::draw(frame, panel, &mut scene);
    }
    rovers::draw_scores(frame, &mut scene);
    header::draw(frame, &mut scene);
    scene
}
