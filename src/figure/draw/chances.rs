//! The chances on the track: faint where the route passes them by, and solid where it takes them.

use crate::figure::{
    cloud::{Cell, Cloud, mean_density},
    frame::{Frame, Panel},
    scale::Scale,
    scene::{Align, Label, Mark, Part, Point, Rect, Scene, Tone, point},
    series::Series,
};

const LARGEST_RADIUS: f64 = 4.5;
/// Smaller than this, a square looks the same as a diamond and is far quicker to paint.
const SPECK_RADIUS: f64 = 1.8;
/// The least pixels between two taken chances that both get a mark.
const TAKEN_SPACING: f64 = 3.0;

/// Under the routes.
pub fn draw_passed(frame: &Frame, scene: &mut Scene) {
    if frame.figure.chances.is_some() && frame.has_too_many_laps() {
        return say_why_not(frame, scene);
    }
    let Cloud { points, cells } = frame.cloud();
    density(frame, &cells, scene);
    let room = (frame.position.pixels() * frame.waited.pixels() / points.len() as f64).sqrt();
    let radius = (room * 0.13).clamp(1.2, LARGEST_RADIUS);
    let passed = points.iter().filter(|chance| !chance.is_taken_by(frame.figure.route));
    scene.add(Part::Chance, passed.map(|&chance| diamond(frame.on_track(chance), radius)).collect());
}

/// Over the route. Where sheltered pulses have symbols, those are the chances taken.
pub fn draw_taken(frame: &Frame, scene: &mut Scene) {
    let figure = &frame.figure;
    if figure.chances.is_none() || frame.has_too_many_laps() || !frame.detail(Series::Sheltered).has_lane() {
        return;
    }
    let step = (TAKEN_SPACING / frame.position.unit()).ceil() as u64;
    let end =
        Series::Sheltered.count_before(figure, frame.position.whole_numbers().end.min(figure.problem.base));
    let mut index = Series::Sheltered.count_before(figure, frame.position.whole_numbers().start.max(1));
    let mut centres = Vec::new();
    while index < end {
        let time = figure.route.sheltered_time(index);
        centres.extend(figure.view.contains(time as f64).then(|| frame.on_route(Panel::Track, time as f64)));
        index = Series::Sheltered.count_before(figure, figure.route.position_at(time) + step);
    }
    let radius = (frame.position.pixels() / centres.len() as f64 * 0.45).clamp(2.4, LARGEST_RADIUS);
    scene.add(Part::TakenChance, centres.into_iter().map(|centre| diamond(centre, radius)).collect());
}

fn diamond(centre: Point, radius: f64) -> Mark {
    if radius < SPECK_RADIUS {
        Mark::Box(Rect::around(centre, radius * 0.7, radius * 0.7))
    } else {
        Mark::Diamond(centre, radius)
    }
}

/// Three shades: well under the mean, about the mean, and well over it.
fn density(frame: &Frame, cells: &[Cell], scene: &mut Scene) {
    let mean = mean_density(cells);
    let shade_of = |cell: &Cell| match cell.density() / mean {
        ..0.5 => 0,
        ..1.7 => 1,
        _ => 2,
    };
    // Whole pixels, or seams would show between the cells.
    let edge =
        |scale: &Scale, value: u64| scale.pixel((value as f64 - 0.5).max(scale.low).min(scale.high)).round();
    let outline = |Cell { positions, waited, .. }: &Cell| {
        let (left, right) =
            (edge(&frame.position, *positions.start()), edge(&frame.position, positions.end() + 1));
        Mark::Box(Rect {
            left,
            top: edge(&frame.waited, waited.end),
            right,
            bottom: edge(&frame.waited, waited.start),
        })
    };
    for (shade, part) in Part::CHANCE_SHADES.into_iter().enumerate() {
        scene.add(part, cells.iter().filter(|cell| shade_of(cell) == shade).map(outline).collect());
    }
}

/// In the corner that a rising route leaves empty.
fn say_why_not(frame: &Frame, scene: &mut Scene) {
    let corner = point(frame.position.high_pixel(), frame.waited.low_pixel - 8.0);
    for (text, rise) in [("Chances repeat too often:", -15.0), ("zoom in to see them", 0.0)] {
        scene.label(Label::new(text, corner.moved(0.0, rise), Align::Right, Tone::Quiet));
    }
}
