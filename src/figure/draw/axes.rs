//! The three axes, with their ticks and names.

use crate::{
    figure::{
        frame::Frame,
        scale::Scale,
        scene::{Align, Label, Mark, Part, Scene, Tone, point},
        ticks::{Ticks, ticks},
    },
    wording::numbers::grouped,
};

const TICK_LENGTH: f64 = 5.0;
/// The least pixels between ticks.
const ROW_SPACING: f64 = 24.0;
const COLUMN_SPACING: f64 = 52.0;
/// Vertical axes stand off the plot, clear of the marks at its first position.
const STAND_OFF: f64 = 8.0;

pub fn draw(frame: &Frame, scene: &mut Scene) {
    let x = frame.position.low_pixel - STAND_OFF;
    vertical(scene, &frame.time, x, "time (s)", frame.time.high_pixel() - 15.0);
    vertical(scene, &frame.waited, x, "track: time waited (s)", frame.layout.track_top - 10.0);
    horizontal(frame, scene);
}

/// The axis's name, with what it takes to read the ticks.
fn full_name(name: &str, ticks: &Ticks) -> String {
    match (ticks.origin, ticks.labelled.last().and_then(|(_, label)| label.chars().last())) {
        (1.., _) => format!("{name}, from {}", grouped(ticks.origin)),
        (_, Some('G')) => format!("{name}, G = 10⁹"),
        (_, Some('T')) => format!("{name}, T = 10¹²"),
        _ => name.into(),
    }
}

fn vertical(scene: &mut Scene, scale: &Scale, x: f64, name: &str, name_y: f64) {
    let ticks = ticks(scale.integers(), ROW_SPACING / scale.unit());
    scene.label(Label::new(full_name(name, &ticks), point(8.0, name_y), Align::Left, Tone::Plain));
    let mut rules = vec![Mark::Rule(point(x, scale.low_pixel), point(x, scale.high_pixel()))];
    for (value, text) in ticks.labelled {
        let at = point(x, scale.pixel(value as f64));
        rules.push(Mark::Rule(at.moved(-TICK_LENGTH, 0.0), at));
        scene.label(Label::new(text, at.moved(-TICK_LENGTH - 2.0, 0.0), Align::Right, Tone::Quiet));
    }
    scene.add(Part::Axis, rules);
}

fn horizontal(frame: &Frame, scene: &mut Scene) {
    let (scale, y) = (&frame.position, frame.layout.axis_y);
    let ticks = ticks(scale.integers(), COLUMN_SPACING / scale.unit());
    let middle = point(scale.low_pixel.midpoint(scale.high_pixel()), y + 31.0);
    scene.label(Label::new(full_name("position", &ticks), middle, Align::Centre, Tone::Plain));
    let mut rules = vec![Mark::Rule(point(scale.low_pixel, y), point(scale.high_pixel(), y))];
    for (value, text) in ticks.labelled {
        let at = point(scale.pixel(value as f64), y);
        rules.push(Mark::Rule(at, at.moved(0.0, TICK_LENGTH)));
        scene.label(Label::new(text, at.moved(0.0, 15.0), Align::Centre, Tone::Quiet));
    }
    let base = frame.figure.problem.base;
    if scale.integers().contains(&base) {
        let at = point(scale.pixel(base as f64), y);
        rules.push(Mark::Rule(at, at.moved(0.0, TICK_LENGTH)));
        scene.label(Label::new("base", at.moved(0.0, 31.0), Align::Centre, Tone::Plain));
    }
    scene.add(Part::Axis, rules);
}
