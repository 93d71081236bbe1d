//! The three axes, with their ticks and names.

use crate::{
    figure::{
        frame::Frame,
        legend::MARGIN,
        scale::Scale,
        scene::{Align, Label, Mark, Part, Point, Scene, Tone, point},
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
/// From this width on, a name says more.
const WIDE: f64 = 720.0;
/// From the top of a panel to the middle of its name.
pub const NAME_LIFT: f64 = 16.0;

pub fn draw(frame: &Frame, scene: &mut Scene) {
    let (x, layout) = (frame.position.low_pixel - STAND_OFF, &frame.layout);
    let track = if scene.size.width >= WIDE { "↑ time waited so far (s)" } else { "↑ time waited (s)" };
    vertical(scene, &frame.time, point(x, layout.diagram_top), "↑ time (s)");
    vertical(scene, &frame.waited, point(x, layout.track_top), track);
    horizontal(frame, scene);
    let ends = [MARGIN, scene.size.width - MARGIN].map(|x| point(x, layout.divide()));
    scene.add(Part::Divide, vec![Mark::Rule(ends[0], ends[1])]);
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

fn vertical(scene: &mut Scene, scale: &Scale, top: Point, name: &str) {
    let ticks = ticks(scale.integers(), ROW_SPACING / scale.unit());
    scene.label(Label::new(
        full_name(name, &ticks),
        point(MARGIN, top.y - NAME_LIFT),
        Align::Left,
        Tone::Plain,
    ));
    let mut rules = vec![Mark::Rule(point(top.x, scale.low_pixel), top)];
    for (value, text) in ticks.labelled {
        let at = point(top.x, scale.pixel(value as f64));
        rules.push(Mark::Rule(at.moved(-TICK_LENGTH, 0.0), at));
        scene.label(Label::new(text, at.moved(-TICK_LENGTH - 2.0, 0.0), Align::Right, Tone::Quiet));
    }
    scene.add(Part::Axis, rules);
}

fn horizontal(frame: &Frame, scene: &mut Scene) {
    let (scale, y) = (&frame.position, frame.layout.axis_y);
    let ticks = ticks(scale.integers(), COLUMN_SPACING / scale.unit());
    let middle = point(scale.low_pixel.midpoint(scale.high_pixel()), y + 30.0);
    let name = if ticks.origin == 0 && scene.size.width >= WIDE / 2.0 {
        "position in both panels"
    } else {
        "position"
    };
    scene.label(Label::new(full_name(name, &ticks), middle, Align::Centre, Tone::Plain));
    let mut rules = vec![Mark::Rule(point(scale.low_pixel, y), point(scale.high_pixel(), y))];
    for (value, text) in ticks.labelled {
        let at = point(scale.pixel(value as f64), y);
        rules.push(Mark::Rule(at, at.moved(0.0, TICK_LENGTH)));
        scene.label(Label::new(text, at.moved(0.0, 14.0), Align::Centre, Tone::Quiet));
    }
    let base = frame.figure.problem.base;
    if scale.integers().contains(&base) {
        let at = point(scale.pixel(base as f64), y);
        rules.push(Mark::Rule(at, at.moved(0.0, TICK_LENGTH)));
        scene.label(Label::new("base", at.moved(0.0, 30.0), Align::Centre, Tone::Plain));
    }
    scene.add(Part::Axis, rules);
}
