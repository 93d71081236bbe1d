//! The rover during playback, and the rings at what is pointed at.

use crate::{
    figure::{
        Rover,
        frame::{Frame, Panel},
        scene::{Mark, Part, Scene, point},
    },
    story::moment::pulse_hits,
};

/// How long a pulse flashes, in seconds of playback. Pulses that come faster would strobe, and do not flash.
const FLASH_SECONDS: f64 = 0.35;

pub fn draw(frame: &Frame, panel: Panel, scene: &mut Scene) {
    let view = frame.figure.view;
    if let Some(spot) = frame.figure.hover.filter(|spot| view.contains(spot.second as f64)) {
        let chance = spot.chance.filter(|_| panel == Panel::Track).map(|chance| frame.on_track(chance));
        let centre = chance.unwrap_or_else(|| frame.on_route(panel, spot.second as f64));
        scene.add(Part::Guide, vec![Mark::Dot(centre, 8.0)]);
    }
    if let Some(rover) = frame.figure.rover.filter(|rover| view.contains(rover.time)) {
        flash(frame, panel, rover, scene);
        let centre = frame.on_route(panel, rover.time);
        let axis = match panel {
            Panel::Diagram => point(frame.position.low_pixel, centre.y),
            Panel::Track => point(centre.x, frame.layout.axis_y),
        };
        scene.add(Part::Guide, vec![Mark::Rule(axis, centre)]);
        scene.add(Part::Rover, vec![Mark::Dot(centre, 8.0)]);
    }
}

fn flash(frame: &Frame, panel: Panel, rover: Rover, scene: &mut Scene) {
    let period = frame.figure.problem.period;
    let pulse = (rover.time as u64 / period * period) as f64;
    let duration = FLASH_SECONDS * rover.pace;
    if pulse == 0.0
        || duration > period as f64
        || rover.time - pulse > duration
        || pulse < frame.figure.view.from
    {
        return;
    }
    let progress = if duration > 0.0 { (rover.time - pulse) / duration } else { 0.0 };
    let centre = frame.on_route(panel, pulse);
    if panel == Panel::Diagram {
        let ends = [frame.position.low_pixel, frame.position.high_pixel()];
        scene.add(Part::Flash, vec![Mark::Line(ends.map(|x| point(x, centre.y)).into())]);
    }
    if pulse_hits(frame.figure.problem, frame.figure.route, pulse as u64) == Some(true) {
        scene.add(Part::Flash, vec![Mark::Dot(centre, 12.0 + 10.0 * progress)]);
    }
}
