//! Each rover's damage so far, on a card in a corner of the upper panel.

use super::rovers;
use crate::{
    figure::{
        frame::{Frame, Panel},
        scene::{Align, Label, Rect, Scene, Tone, point},
    },
    wording::numbers::grouped,
};

/// The forms of the card, best first: whether its figures are large, and whether it names the routes.
const FORMS: [(bool, bool); 4] = [(true, true), (true, false), (false, true), (false, false)];
/// From the panel's corner to the card.
const INSET: (f64, f64) = (12.0, 3.0);

pub fn draw(frame: &Frame, scene: &mut Scene) {
    let figure = &frame.figure;
    let (Some(rover), Some(second), true) = (figure.rover, figure.second_route(), figure.shows_totals) else {
        return;
    };
    let (routes, across, up) = ([figure.route, second], &frame.position, &frame.time);
    let rows = |time: u64| (time, routes.map(|route| route.damage_by(time.min(route.arrival()))));
    let last = rows(figure.route.arrival().max(second.arrival()));

    // A card is placed for its last and widest figures, so that it holds still as they grow.
    let places = FORMS.into_iter().flat_map(|form| {
        let paper = card(frame, form, last, last)
            .iter()
            .map(Label::bounds)
            .reduce(Rect::joined)
            .expect("it has rows");
        let top_left = (across.low_pixel + INSET.0 - paper.left, up.high_pixel() + INSET.1 - paper.top);
        let bottom_right =
            (across.high_pixel() - INSET.0 - paper.right, up.low_pixel - INSET.1 - paper.bottom);
        [top_left, bottom_right].map(|(right, down)| (form, (right, down), paper.moved(right, down)))
    });
    let is_inside = |paper: Rect| {
        [point(paper.left, paper.top), point(paper.right, paper.bottom)]
            .iter()
            .all(|&it| frame.holds(Panel::Upper, it))
    };
    let places: Vec<_> = places.filter(|place| is_inside(place.2)).collect();
    let courses = [Some(frame.first_course(Panel::Upper)), frame.second_course(Panel::Upper)];
    let hides_route = |paper: Rect| courses.iter().flatten().any(|it| it.crosses(paper.grown(rovers::REACH)));
    let hides_rover = |paper: Rect| {
        let mut centres =
            routes.iter().filter_map(|route| rovers::place(frame, Panel::Upper, route, rover.time));
        centres.any(|centre| paper.distance(centre) < rovers::REACH)
    };
    // If the routes leave no corner free, the smallest card steps aside as the rovers come.
    let place = places
        .iter()
        .find(|it| !hides_route(it.2) && !hides_rover(it.2))
        .or_else(|| places.iter().rev().find(|it| !hides_rover(it.2)));
    if let Some(&(form, (right, down), _)) = place {
        let moved = |label: Label| Label { anchor: label.anchor.moved(right, down), ..label };
        scene.card(card(frame, form, rows(rover.time as u64), last).into_iter().map(moved).collect());
    }
}

/// Its labels for a time and the two damages by then, with room for the `last` of those.
fn card(
    frame: &Frame,
    (is_large, has_names): (bool, bool),
    now: (u64, [u64; 2]),
    last: (u64, [u64; 2]),
) -> Vec<Label> {
    let (tones, row_height) = if is_large {
        ([Tone::LargeRover, Tone::LargeRival], 31.0)
    } else {
        ([Tone::Rover, Tone::Rival], 14.0)
    };
    let origin = point(0.0, 0.0);
    let right = Label::new(grouped(last.1[0].max(last.1[1])), origin, Align::Left, tones[0]).bounds().right;
    let names = [("best route", Tone::Rover), (frame.figure.rival.map_or("", |it| &it.name), Tone::Rival)];
    let heading = if has_names { format!("damage by time {}", grouped(now.0)) } else { "damage".into() };
    let mut labels = vec![Label::new(heading, origin, Align::Left, Tone::Quiet)];
    for (row, (name, tone)) in names.into_iter().enumerate() {
        let at = point(right, 7.5 + (row as f64 + 0.5) * row_height);
        labels.push(Label::new(grouped(now.1[row]), at, Align::Right, tones[row]));
        labels.extend(has_names.then(|| Label::new(name, at.moved(7.0, 0.0), Align::Left, tone)));
    }
    labels
}
