//! What the rover drives through: shelters and pulses.

use super::lane;
use crate::figure::{
    contents::Band,
    frame::Frame,
    layout::LANE_DROP,
    scene::{Mark, Part, Rect, Scene, point},
    series::Series,
};

/// Lines pale when they are fewer pixels apart than this on average, or their grid would drown the route.
const CLOSE_PULSES: f64 = 16.0;
const CLOSE_SHELTERS: f64 = 36.0;
/// Half the width of a band that has room. It shows either side of a wait.
const HALF_BAND: f64 = 6.0;
/// Shelters closer than this share a band's line.
const SAME_LINE: f64 = 2.0;

/// Where each shelter has a band, the bands lie over the pulse lines, which thus stop at them. Otherwise the lines stay
/// whole, since gaps at only some of the shelters would say that there are no others.
pub fn draw(frame: &Frame, scene: &mut Scene) {
    let (layout, shelters) = (&frame.layout, frame.detail(Series::Shelters));
    if shelters.is_marked() {
        pulse_lines(frame, scene);
        bands(frame, scene);
    } else {
        bands(frame, scene);
        pulse_lines(frame, scene);
        lane::draw(
            &frame.figure,
            &frame.position,
            shelters,
            (layout.ground + LANE_DROP, layout.axis_y),
            scene,
        );
    }
}

fn bands(frame: &Frame, scene: &mut Scene) {
    let (layout, mut bands, mut lines) = (&frame.layout, Vec::new(), Vec::new());
    let band = |x: f64, half: f64| {
        let rows = [(layout.upper_top, layout.upper_bottom), (layout.lower_top, layout.axis_y - 1.0)];
        rows.map(|(top, bottom)| Mark::Box(Rect { left: x - half, top, right: x + half, bottom }))
    };
    let mut last_line = f64::MIN;
    for &Band { position, room } in &frame.contents.bands {
        let x = frame.position.pixel(position as f64);
        bands.extend(band(x, (room * 0.25).clamp(1.5, HALF_BAND)));
        if x - last_line >= SAME_LINE {
            lines.push(Mark::Rule(point(x, layout.upper_top), point(x, layout.upper_bottom)));
            last_line = x;
        }
    }
    scene.add(Part::ShelterBand, bands);
    let chosen = frame.figure.rival.and_then(|rival| rival.via).map(|chance| chance.position);
    if let Some(position) = chosen.filter(|position| frame.position.integers().contains(position)) {
        scene.add(Part::RivalChance, band(frame.position.pixel(position as f64), HALF_BAND + 2.0).into());
    }
    let are_close = lines.len() as f64 * CLOSE_SHELTERS > frame.position.pixels();
    scene.add(if are_close { Part::CloseShelterLine } else { Part::ShelterLine }, lines);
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
