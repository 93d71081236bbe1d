//! The chances in the lower panel: faint where the route passes them by, and solid where it takes them.

use super::{axes::NAME_LIFT, header::draw_entry};
use crate::figure::{
    cloud::{Cell, Cloud, RADII, SPECK_RADIUS, mean_density},
    frame::{Frame, Panel},
    legend::{Entry, MARGIN},
    scale::Scale,
    scene::{Align, Label, Mark, Part, Point, Rect, Scene, Tone, point},
    series::Series,
};

/// What a chance is, from the fullest words to the fewest.
const EXPLANATIONS: [&str; 5] = [
    "chance: a pulse meets a shelter. Being there avoids that hit, but the wait may let in another pulse",
    "chance: where the rover could be sheltered from a pulse",
    "chance: a pulse meets a shelter",
    "chance to be sheltered",
    "chance",
];
/// The least pixels between two taken chances that both get a mark.
const TAKEN_SPACING: f64 = 3.0;

/// These lie under the routes.
pub fn draw_passed(frame: &Frame, scene: &mut Scene) {
    let Cloud { points, cells } = frame.cloud();
    density(frame, &cells, scene);
    let radius = frame.chance_radius(points.len() as u64);
    let passed = points.iter().filter(|chance| !chance.is_taken_by(frame.figure.route));
    scene.add(Part::Chance, passed.map(|&chance| diamond(frame.place_chance(chance), radius)).collect());
}

/// These lie over the route. Where sheltered pulses have marks of their own, no more are needed.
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
        centres.extend(figure.view.contains(time as f64).then(|| frame.on_route(Panel::Lower, time as f64)));
        index = Series::Sheltered.count_before(figure, figure.route.position_at(time) + step);
    }
    let radius = (frame.position.pixels() / centres.len() as f64 * 0.45).clamp(2.4, RADII.1);
    scene.add(Part::TakenChance, centres.into_iter().map(|centre| diamond(centre, radius)).collect());
}

/// A speck is a square, which looks the same as a diamond and is far quicker to paint.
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
    // The edges are on whole pixels, or seams would show between the cells.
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

/// Says beside the lower panel's name what its chances are, or why none is drawn.
pub fn explain(frame: &Frame, scene: &mut Scene) {
    let is_drawn = |parts: &[Part]| scene.layers.iter().any(|layer| parts.contains(&layer.0));
    let [has_points, has_density, has_taken] =
        [&[Part::Chance][..], &Part::CHANCE_SHADES, &[Part::TakenChance]].map(is_drawn);
    let mut right = point(scene.size.width - MARGIN, frame.layout.lower_top - NAME_LIFT);
    let has_shelters =
        frame.figure.chances_at(frame.position.integers()).is_some_and(|it| !it.shelters().is_empty());
    if frame.has_too_many_laps() && has_shelters {
        let texts = ["Chances repeat too often: zoom in to see them", "zoom in for chances"];
        texts.into_iter().any(|text| scene.label(Label::new(text, right, Align::Right, Tone::Quiet)));
    }
    // Each entry stands to the left of the last, in the longest words that leave room for the axis's name.
    let mut add = |part, names: &[&str], scene: &mut Scene| {
        for name in names {
            let mut entry = Entry { part, name: (*name).into(), at: right };
            entry.at.x -= entry.width() - MARGIN;
            let symbol = Rect::around(entry.at, MARGIN, 1.0);
            if scene.labels.iter().all(|it| !it.bounds().overlaps(&symbol))
                && draw_entry(&entry, Tone::Quiet, scene)
            {
                right = entry.at.moved(-MARGIN, 0.0);
                break;
            }
        }
    };
    if has_taken {
        add(Part::TakenChance, &[if has_points || has_density { "taken" } else { "sheltered" }], scene);
    }
    if has_points || has_density {
        add(if has_density { Part::ManyChances } else { Part::Chance }, &EXPLANATIONS, scene);
    }
}
