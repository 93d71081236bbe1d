//! What the rover drives through: shelters and pulses.

use crate::{
    figure::{
        frame::Frame,
        scene::{Align, Label, Mark, Part, Rect, Scene, Tone, point},
        series::Series,
    },
    wording::numbers::grouped,
};

/// Pulse lines pale below the first spacing, in pixels, and are left out below the second.
const CLOSE_PULSES: f64 = 14.0;
const CROWDED_PULSES: f64 = 6.0;

pub fn draw(frame: &Frame, scene: &mut Scene) {
    shelter_bands(frame, scene);
    pulse_lines(frame, scene);
}

fn shelter_bands(frame: &Frame, scene: &mut Scene) {
    let band = |position: u64, room: f64| {
        let (x, half) = (frame.position.pixel(position as f64), (room * 0.2).clamp(0.75, 5.0));
        Mark::Box(Rect {
            left: x - half,
            top: frame.time.high_pixel(),
            right: x + half,
            bottom: frame.time.low_pixel,
        })
    };
    let ends =
        [0, frame.figure.problem.base].into_iter().filter(|end| frame.position.integers().contains(end));
    let shelters = frame.detail(Series::Shelters).symbols().iter().map(|item| band(item.position, item.room));
    scene.add(Part::ShelterBand, ends.map(|end| band(end, f64::MAX)).chain(shelters).collect());
}

fn pulse_lines(frame: &Frame, scene: &mut Scene) {
    let period = frame.figure.problem.period;
    let (left, right) = (frame.position.low_pixel, frame.position.high_pixel());
    let spacing = period as f64 * frame.time.unit();
    if spacing < CROWDED_PULSES {
        // Level with the name of the time axis, in the longest form that fits beside it.
        let (at, every) = (point(right, frame.time.high_pixel() - 15.0), grouped(period));
        let texts =
            [format!("a pulse every {every} s: too close to draw"), format!("a pulse every {every} s")];
        texts.into_iter().any(|text| scene.label(Label::new(text, at, Align::Right, Tone::Quiet)));
        return;
    }
    let (first, last) = frame.time.integers().into_inner();
    let lines = (first.div_ceil(period).max(1)..=last / period).map(|pulse| {
        let y = frame.time.pixel((pulse * period) as f64);
        Mark::Rule(point(left, y), point(right, y))
    });
    scene.add(if spacing < CLOSE_PULSES { Part::ClosePulseLine } else { Part::PulseLine }, lines.collect());
}
