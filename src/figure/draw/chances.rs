//! The chances that the route passes by, in the lower plot.

use crate::figure::{
    cloud::{Cell, Cloud, SPECK_RADIUS, mean_density},
    frame::Frame,
    scale::Scale,
    scene::{Layer, Mark, Part, Point, Rect},
};

pub fn layers(frame: &Frame) -> Vec<Layer> {
    let Cloud { points, cells } = frame.cloud();
    let radius = frame.chance_radius(points.len() as u64);
    let passed = points.iter().filter(|chance| !chance.is_taken_by(frame.figure.route));
    let mut layers = density(frame, &cells);
    layers.push((Part::Chance, passed.map(|&chance| diamond(frame.place_chance(chance), radius)).collect()));
    layers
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
fn density(frame: &Frame, cells: &[Cell]) -> Vec<Layer> {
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
    let layer =
        |(shade, part)| (part, cells.iter().filter(|it| shade_of(it) == shade).map(outline).collect());
    Part::CHANCE_SHADES.into_iter().enumerate().map(layer).collect()
}
