//! What the rover drives through: shelters and pulses.

use crate::figure::{
    contents::Band,
    frame::{Frame, Panel},
    scene::{Mark, Part, Rect, Scene, point},
};

/// Pulse lines pale below this spacing, in pixels.
const CLOSE_PULSES: f64 = 11.0;
/// Half a band's width. The narrowest still shows either side of a wait.
const HALF_BANDS: (f64, f64) = (3.0, 5.0);
/// Shelters closer than this share a band's line.
const CLOSE_SHELTERS: f64 = 2.0;

pub fn draw(frame: &Frame, scene: &mut Scene) {
    shelter_bands(frame, scene);
    pulse_lines(frame, scene);
    slanted_pulse_lines(frame, scene);
}

/// The bands run through both panels, which shows that they share their positions.
fn shelter_bands(frame: &Frame, scene: &mut Scene) {
    let (layout, mut bands, mut lines) = (&frame.layout, Vec::new(), Vec::new());
    let mut last_line = f64::MIN;
    for &Band { position, room } in &frame.contents.bands {
        let (x, half) =
            (frame.position.pixel(position as f64), (room * 0.2).clamp(HALF_BANDS.0, HALF_BANDS.1));
        for (top, bottom) in [(layout.upper_top, layout.upper_bottom), (layout.lower_top, layout.axis_y)] {
            bands.push(Mark::Box(Rect { left: x - half, top, right: x + half, bottom }));
        }
        if x - last_line >= CLOSE_SHELTERS {
            lines.push(Mark::Rule(point(x, layout.upper_top), point(x, layout.upper_bottom)));
            // The lower panel gets only the foot of the line, which would otherwise run through the chances.
            lines.push(Mark::Rule(point(x, layout.ground), point(x, layout.axis_y)));
            last_line = x;
        }
    }
    scene.add(Part::ShelterBand, bands);
    scene.add(Part::ShelterLine, lines);
}

fn pulse_lines(frame: &Frame, scene: &mut Scene) {
    let period = frame.figure.problem.period;
    let (left, right) = (frame.position.low_pixel, frame.position.high_pixel());
    let lines = frame.contents.pulse_lines().map(|pulse| {
        let y = frame.time.pixel((pulse * period) as f64);
        Mark::Rule(point(left, y), point(right, y))
    });
    let are_close = period as f64 * frame.time.unit() < CLOSE_PULSES;
    scene.add(if are_close { Part::ClosePulseLine } else { Part::PulseLine }, lines.collect());
}

/// The same pulses in the lower panel, where a chance is the point at which one crosses a shelter.
fn slanted_pulse_lines(frame: &Frame, scene: &mut Scene) {
    let (across, up, period) = (&frame.position, &frame.waited, frame.figure.problem.period);
    let pulses = frame.figure.pulses_within((across.low + up.low, across.high + up.high));
    let has_chances = frame.shown_chances_at(across.integers()).is_some_and(|it| !it.shelters().is_empty());
    if !has_chances || frame.contents.crowding.max(frame.figure.crowding(&pulses)) > 1.0 {
        return;
    }
    let lines = pulses.map(|pulse| {
        let time = (pulse * period) as f64;
        let ends = [(time - up.high).max(across.low), (time - up.low).min(across.high)];
        Mark::Line(ends.map(|position| frame.place(Panel::Lower, position, time)).into())
    });
    scene.add(Part::SlantedPulseLine, lines.collect());
}
