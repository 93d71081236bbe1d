//! The rover during playback. With a second route there are two.

use crate::{
    figure::{
        Rover,
        frame::{Frame, Plot},
        scene::{Mark, Part, Point, Scene, point},
        trace::position_at,
    },
    story::moment::pulse_hits,
    task::timeline::Timeline,
};

/// How long a pulse flashes, in seconds of playback. Pulses that come faster would strobe, and do not flash.
const FLASH_SECONDS: f64 = 0.35;
const RADIUS: f64 = 7.0;
/// The second rover is the larger, so that both show where they drive together.
const SECOND_RADIUS: f64 = 10.5;
/// How far a rover and the ring of a hit reach from their centre, which keeps them off the axes' numbers.
pub const REACH: f64 = 13.0;

pub fn draw(frame: &Frame, plot: Plot, scene: &mut Scene) {
    let Some(rover) = frame.figure.rover else { return };
    flash(frame, plot, rover, scene);
    if let Some(centre) = frame.figure.second_route().and_then(|route| place(frame, plot, route, rover.time))
    {
        scene.add(Part::RivalRover, vec![Mark::Dot(centre, SECOND_RADIUS)]);
    }
    if let Some(centre) = place(frame, plot, frame.figure.route, rover.time) {
        let axis = match plot {
            Plot::Upper => point(frame.position.low_pixel, centre.y),
            Plot::Lower => point(centre.x, frame.layout.axis_y),
        };
        scene.add(Part::Guide, vec![Mark::Rule(axis, centre)]);
        scene.add(Part::Rover, vec![Mark::Dot(centre, RADIUS)]);
    }
}

/// Where the rover of a route is drawn, if that is in view. It stays at the base once it has arrived.
fn place(frame: &Frame, plot: Plot, route: &Timeline, time: f64) -> Option<Point> {
    let time = time.min(route.arrival() as f64);
    Some(frame.place(plot, position_at(route, time), time)).filter(|&centre| frame.holds(plot, centre))
}

fn flash(frame: &Frame, plot: Plot, rover: Rover, scene: &mut Scene) {
    let figure = &frame.figure;
    let pulse = rover.time as u64 / figure.problem.period * figure.problem.period;
    let (since, duration) = (rover.time - pulse as f64, FLASH_SECONDS * rover.pace);
    if pulse == 0 || duration > figure.problem.period as f64 || since > duration {
        return;
    }
    let ends = [frame.position.low_pixel, frame.position.high_pixel()]
        .map(|x| point(x, frame.time.pixel(pulse as f64)));
    if plot == Plot::Upper && frame.holds(plot, ends[0]) {
        scene.add(Part::Flash, vec![Mark::Line(ends.into())]);
    }
    let progress = if duration > 0.0 { since / duration } else { 0.0 };
    for route in [figure.route].into_iter().chain(figure.second_route()) {
        if pulse < route.arrival()
            && pulse_hits(figure.problem, route, pulse) == Some(true)
            && let Some(centre) = place(frame, plot, route, pulse as f64)
        {
            scene.add(Part::Flash, vec![Mark::Dot(centre, REACH - 3.0 * (1.0 - progress))]);
        }
    }
}
