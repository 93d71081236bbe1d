//! The chances on the track: faint where the route passes them by, and solid where it takes them.

use super::axes::NAME_LIFT;
use crate::{
    figure::{
        cloud::{Cell, Cloud, mean_density},
        frame::{Frame, Panel},
        legend::MARGIN,
        scale::Scale,
        scene::{Align, Label, Mark, Part, Point, Rect, Scene, Tone, point},
        series::Series,
    },
    wording::numbers::grouped,
};

const LARGEST_RADIUS: f64 = 4.5;
/// Smaller than this, a square looks the same as a diamond and is far quicker to paint.
const SPECK_RADIUS: f64 = 1.8;
/// The least pixels between two taken chances that both get a mark.
const TAKEN_SPACING: f64 = 3.0;

/// Under the routes.
pub fn draw_passed(frame: &Frame, scene: &mut Scene) {
    let Cloud { points, cells } = frame.cloud();
    density(frame, &cells, scene);
    let room = (frame.position.pixels() * frame.waited.pixels() / points.len() as f64).sqrt();
    let radius = (room * 0.13).clamp(1.2, LARGEST_RADIUS);
    let passed = points.iter().filter(|chance| !chance.is_taken_by(frame.figure.route));
    scene.add(Part::Chance, passed.map(|&chance| diamond(frame.on_track(chance), radius)).collect());
}

/// Over the route. Where sheltered pulses have marks, those are the chances taken.
pub fn draw_taken(frame: &Frame, scene: &mut Scene) {
    let figure = &frame.figure;
    if figure.chances.is_none() || frame.has_too_many_laps() || frame.detail(Series::Sheltered).is_marked() {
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

/// Beside the track's name, in the longest words that fit: what a chance is, or why none is drawn.
pub fn explain(frame: &Frame, scene: &mut Scene) {
    let is_chance =
        |part| matches!(part, Part::Chance | Part::TakenChance) || Part::CHANCE_SHADES.contains(&part);
    let strip = frame.figure.chances_at(frame.position.integers());
    let saving = grouped(frame.figure.problem.hit_damage);
    let texts: &[&str] = if scene.layers.iter().any(|layer| is_chance(layer.0)) {
        &[
            &format!("A chance is where a shelter can catch a pulse. Each one taken saves {saving}."),
            "A chance is where a shelter can catch a pulse.",
            "chance: a shelter can catch a pulse",
            "chance: shelter meets pulse",
            "chance: safe pulse",
        ]
    } else if frame.has_too_many_laps() && strip.is_some_and(|strip| !strip.shelters().is_empty()) {
        &["Chances repeat too often: zoom in to see them", "zoom in for chances"]
    } else {
        return;
    };
    scene.has_chances = true;
    let at = point(scene.size.width - MARGIN, frame.layout.track_top - NAME_LIFT);
    texts.iter().any(|&text| scene.label(Label::new(text, at, Align::Right, Tone::Quiet)));
}
