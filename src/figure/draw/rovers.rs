//! The rover during playback. With a second route there are two, and their damage so far is shown.

use crate::{
    figure::{
        Rover,
        frame::{Frame, Panel},
        scene::{Align, Label, Mark, Part, Point, Scene, Tone, point},
        trace::position_at,
    },
    story::moment::pulse_hits,
    task::timeline::Timeline,
    wording::numbers::grouped,
};

/// How long a pulse flashes, in seconds of playback. Pulses that come faster would strobe, and do not flash.
const FLASH_SECONDS: f64 = 0.35;
const RADIUS: f64 = 8.0;
/// The second rover is the larger, so that both show where they drive together.
const SECOND_RADIUS: f64 = 12.0;
/// In pixels, the height under which the upper panel has no free corner.
const LOW_PANEL: f64 = 110.0;
/// Under this width a card with two named rows would reach the route.
const NARROW_PANEL: f64 = 420.0;

pub fn draw(frame: &Frame, panel: Panel, scene: &mut Scene) {
    let Some(rover) = frame.figure.rover else { return };
    flash(frame, panel, rover, scene);
    if let Some(centre) = frame.figure.rival.and_then(|rival| place(frame, panel, &rival.route, rover.time)) {
        scene.add(Part::RivalRover, vec![Mark::Dot(centre, SECOND_RADIUS)]);
    }
    if let Some(centre) = place(frame, panel, frame.figure.route, rover.time) {
        let axis = match panel {
            Panel::Upper => point(frame.position.low_pixel, centre.y),
            Panel::Lower => point(centre.x, frame.layout.axis_y),
        };
        scene.add(Part::Guide, vec![Mark::Rule(axis, centre)]);
        scene.add(Part::Rover, vec![Mark::Dot(centre, RADIUS)]);
    }
}

/// Where the rover of a route is drawn, if that is in view. It stays at the base once it has arrived.
fn place(frame: &Frame, panel: Panel, route: &Timeline, time: f64) -> Option<Point> {
    let time = time.min(route.arrival() as f64);
    Some(frame.place(panel, position_at(route, time), time)).filter(|&centre| frame.holds(panel, centre))
}

fn flash(frame: &Frame, panel: Panel, rover: Rover, scene: &mut Scene) {
    let figure = &frame.figure;
    let pulse = rover.time as u64 / figure.problem.period * figure.problem.period;
    let (since, duration) = (rover.time - pulse as f64, FLASH_SECONDS * rover.pace);
    if pulse == 0 || duration > figure.problem.period as f64 || since > duration {
        return;
    }
    let ends = [frame.position.low_pixel, frame.position.high_pixel()]
        .map(|x| point(x, frame.time.pixel(pulse as f64)));
    if panel == Panel::Upper && frame.holds(panel, ends[0]) {
        scene.add(Part::Flash, vec![Mark::Line(ends.into())]);
    }
    let progress = if duration > 0.0 { since / duration } else { 0.0 };
    for route in [figure.route].into_iter().chain(figure.rival.map(|rival| &rival.route)) {
        if pulse < route.arrival()
            && pulse_hits(figure.problem, route, pulse) == Some(true)
            && let Some(centre) = place(frame, panel, route, pulse as f64)
        {
            scene.add(Part::Flash, vec![Mark::Dot(centre, 14.0 + 8.0 * progress)]);
        }
    }
}

/// A card with each rover's damage so far, in the corner that a rising route leaves empty. Its figures are
/// large if the upper panel has room for that.
pub fn draw_scores(frame: &Frame, scene: &mut Scene) {
    let (Some(rover), Some(rival)) = (frame.figure.rover, frame.figure.rival) else { return };
    // On a low panel the card hides the route, which is worth that only during playback.
    if !frame.figure.shows_totals || rival.is_best || (rover.pace == 0.0 && frame.time.pixels() < LOW_PANEL) {
        return;
    }
    let (time, corner) =
        (rover.time as u64, point(frame.position.low_pixel + 14.0, frame.layout.upper_top + 10.0));
    let damage = |route: &Timeline| grouped(route.damage_by(time.min(route.arrival())));
    let (first, second) = (damage(frame.figure.route), damage(&rival.route));
    for ([first_tone, second_tone], row_height) in
        [([Tone::LargeRover, Tone::LargeRival], 31.0), ([Tone::Rover, Tone::Rival], 14.0)]
    {
        // The figures keep to the width of the larger final damage, so that nothing shifts as they grow.
        let widest = Label::new(grouped(rival.route.itinerary.damage), corner, Align::Left, second_tone);
        let at = point(widest.bounds().right, corner.y + 7.5 + row_height / 2.0);
        let (figure_width, panel_width) = (at.x - corner.x, frame.position.pixels());
        let is_one_row = panel_width < NARROW_PANEL && figure_width < panel_width / 4.0;
        let next = if is_one_row { at.moved(figure_width + 26.0, 0.0) } else { at.moved(0.0, row_height) };
        if next.x > scene.size.width || next.y + row_height / 2.0 > frame.layout.divide() {
            continue;
        }
        let beside = |text, at: Point, tone| Label::new(text, at.moved(7.0, 0.0), Align::Left, tone);
        let mut labels = vec![
            Label::new(format!("damage by time {}", grouped(time)), corner, Align::Left, Tone::Quiet),
            Label::new(first, at, Align::Right, first_tone),
            if is_one_row { beside("vs", at, Tone::Quiet) } else { beside("best route", at, Tone::Rover) },
            Label::new(second, next, Align::Right, second_tone),
        ];
        labels.extend((!is_one_row).then(|| beside(&rival.name, next, Tone::Rival)));
        return scene.card(labels);
    }
}
