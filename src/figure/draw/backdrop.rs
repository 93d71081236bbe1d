//! What the rover drives through: shelters and pulses.

use crate::figure::{
    frame::Frame,
    scene::{Mark, Part, Rect, Scene, point},
    series::Series,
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
}

/// Through both panels, which shows that they share their positions.
fn shelter_bands(frame: &Frame, scene: &mut Scene) {
    let (layout, mut bands, mut lines) = (&frame.layout, Vec::new(), Vec::new());
    let mut last_line = f64::MIN;
    for (position, room) in banded(frame) {
        let (x, half) =
            (frame.position.pixel(position as f64), (room * 0.2).clamp(HALF_BANDS.0, HALF_BANDS.1));
        for (top, bottom) in [(layout.diagram_top, layout.diagram_bottom), (layout.track_top, layout.axis_y)]
        {
            bands.push(Mark::Box(Rect { left: x - half, top, right: x + half, bottom }));
        }
        if x - last_line >= CLOSE_SHELTERS {
            lines.push(Mark::Rule(point(x, layout.diagram_top), point(x, layout.diagram_bottom)));
            // On the track only a foot, since a line would run through the chances.
            lines.push(Mark::Rule(point(x, layout.ground), point(x, layout.axis_y)));
            last_line = x;
        }
    }
    scene.add(Part::ShelterBand, bands);
    scene.add(Part::ShelterLine, lines);
}

/// The positions that get a band, in order, with their room: the ends, and every shelter or else
/// those at which a wait or a sheltered pulse is drawn.
fn banded(frame: &Frame) -> Vec<(u64, f64)> {
    let problem = frame.figure.problem;
    let marked = [Series::Shelters, Series::Waits, Series::Sheltered].map(|it| frame.detail(it).marked());
    let ends = [0, problem.base].into_iter().filter(|end| frame.position.integers().contains(end));
    let items = marked.into_iter().flatten().map(|item| (item.position, item.room));
    let mut banded: Vec<(u64, f64)> = Vec::new();
    for (position, room) in ends.map(|end| (end, f64::MAX)).chain(items) {
        // There are few, and a sort would add kilobytes to the page.
        if let Err(index) = banded.binary_search_by_key(&position, |band| band.0)
            && problem.is_sheltered(position)
        {
            banded.insert(index, (position, room));
        }
    }
    banded
}

fn pulse_lines(frame: &Frame, scene: &mut Scene) {
    let period = frame.figure.problem.period;
    let (left, right) = (frame.position.low_pixel, frame.position.high_pixel());
    let lines = frame.layout.pulse_lines.clone().map(|pulse| {
        let y = frame.time.pixel((pulse * period) as f64);
        Mark::Rule(point(left, y), point(right, y))
    });
    let are_close = period as f64 * frame.time.unit() < CLOSE_PULSES;
    scene.add(if are_close { Part::ClosePulseLine } else { Part::PulseLine }, lines.collect());
}
