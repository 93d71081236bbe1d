//! Each rover's damage so far, on a card in a part of the upper plot that both routes leave free.

use super::rovers::REACH;
use crate::{
    figure::{
        frame::{Frame, Plot},
        header::{Phrase, ROW_HEIGHT, shortened, wrap},
        scene::{Align, Label, Mark, Part, Rect, Scene, Tone, point},
    },
    task::timeline::Timeline,
    wording::numbers::grouped,
};

/// The forms of the card, best first: whether its figures are large, and whether it names the routes.
const FORMS: [(bool, bool); 4] = [(true, true), (true, false), (false, true), (false, false)];
/// Its places, as shares of the way across and down. A rising route leaves the first two free.
const PLACES: [(f64, f64); 4] = [(0.0, 0.0), (1.0, 1.0), (0.0, 0.5), (1.0, 0.5)];

pub fn draw(frame: &Frame, scene: &mut Scene) {
    let figure = &frame.figure;
    let Some(rover) = figure.rover.filter(|_| figure.shows_totals) else { return };
    let Some(second) = figure.second_route() else { return };
    // The totals are placed for their last and widest figures, so that they hold still as they grow.
    let (now, end) = (rover.time as u64, figure.route.arrival().max(second.arrival()));
    let (paper, labels) = on_card(frame, now, end).unwrap_or_else(|| over_legend(frame, now, end));
    scene.labels.retain(|label| !label.bounds().overlaps(&paper));
    scene.labels.extend(labels);
    scene.add(Part::Backdrop, vec![Mark::Box(paper)]);
}

/// The best card that fits clear of both routes: its paper, and its labels.
fn on_card(frame: &Frame, now: u64, end: u64) -> Option<(Rect, Vec<Label>)> {
    let (across, up) = (&frame.position, &frame.time);
    let courses = [Some(frame.first_course(Plot::Upper)), frame.second_course(Plot::Upper)];
    let plot = Rect {
        left: across.low_pixel + REACH + 1.0,
        top: up.high_pixel() + 3.0,
        right: across.high_pixel() - REACH - 1.0,
        bottom: up.low_pixel - 3.0,
    };
    let is_free = |paper: Rect| courses.iter().flatten().all(|course| !course.crosses(paper.grown(REACH)));
    FORMS.into_iter().find_map(|form| {
        let paper = card(frame, form, end).iter().map(Label::bounds).reduce(Rect::joined)?;
        let (spare_width, spare_height) =
            (plot.right - plot.left - paper.right, plot.height() - paper.height());
        let shifts =
            PLACES.map(|(x, y)| (plot.left + x * spare_width, plot.top - paper.top + y * spare_height));
        let fits = spare_width.min(spare_height) >= 0.0;
        let (right, down) = shifts.into_iter().find(|it| fits && is_free(paper.moved(it.0, it.1)))?;
        let moved = |label: Label| Label { anchor: label.anchor.moved(right, down), ..label };
        Some((paper.moved(right, down), card(frame, form, now).into_iter().map(moved).collect()))
    })
}

/// The same for a figure that has no room for a card. The totals then take the legend's place.
fn over_legend(frame: &Frame, now: u64, end: u64) -> (Rect, Vec<Label>) {
    let figure = &frame.figure;
    let phrases = |time| {
        let total = |route, name| format!("{} {name}", damage_by(route, time));
        [
            ("damage".into(), Tone::Quiet),
            (total(figure.route, "best route"), Tone::Rover),
            (total(figure.route_on_show(), "second route"), Tone::Rival),
        ]
        .map(|(text, tone)| Phrase { symbols: &[], text, tone })
    };
    let places = wrap(&phrases(end), figure.size.width);
    let bottom = places.iter().map(|at| at.y + ROW_HEIGHT / 2.0).fold(frame.layout.tally_top, f64::max);
    let labels = phrases(now).iter().zip(places).map(|(phrase, at)| phrase.label(at)).collect();
    (Rect { left: 0.0, top: 0.0, right: figure.size.width, bottom }, labels)
}

/// A rover that has arrived takes no more.
fn damage_by(route: &Timeline, time: u64) -> String {
    grouped(route.damage_by(time.min(route.arrival())))
}

/// A card's labels at `time`, with its corner at the origin.
fn card(frame: &Frame, (is_large, has_names): (bool, bool), time: u64) -> Vec<Label> {
    let Some(rival) = frame.figure.rival else { return Vec::new() };
    let (tones, row_height) = if is_large {
        ([Tone::LargeRover, Tone::LargeRival], 31.0)
    } else {
        ([Tone::Rover, Tone::Rival], 14.0)
    };
    let at_origin = |text, tone| Label::new(text, point(0.0, 0.0), Align::Left, tone);
    let right = at_origin(grouped(rival.route.itinerary.damage), tones[1]).bounds().right;
    let heading = if has_names { format!("damage by time {}", grouped(time)) } else { "damage".into() };
    let mut labels = vec![at_origin(heading, Tone::Quiet)];
    let rows = [
        (frame.figure.route, "best route".into(), Tone::Rover),
        (&rival.route, shortened(&rival.name), Tone::Rival),
    ];
    for (row, (route, name, tone)) in rows.into_iter().enumerate() {
        let at = point(right, 7.5 + (row as f64 + 0.5) * row_height);
        labels.push(Label::new(damage_by(route, time), at, Align::Right, tones[row]));
        labels.extend(has_names.then(|| Label::new(name, at.moved(7.0, 0.0), Align::Left, tone)));
    }
    labels
}
