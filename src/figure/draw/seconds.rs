//! The lower plot as the statement's strip: a dot a second, with arches and bolts.

use crate::figure::{
    frame::{Frame, Plot},
    ornaments,
    scene::{Layer, Mark},
    series::Series,
    strip::dot_radius,
};

/// Between an ornament and anything else.
const CLEARANCE: f64 = 1.5;

/// A wait's seconds have none, since its bar stands for them, and a hit has its own.
pub fn dots(frame: &Frame) -> Vec<Mark> {
    if !frame.contents.is_strip {
        return Vec::new();
    }
    let (route, view) = (frame.figure.route, frame.figure.view);
    let times = frame.position.integers().filter(|&it| route.seconds_at(it) == 0).map(|it| route.reaches(it));
    let radius = dot_radius(frame.position.unit()).min(4.0);
    let dot = |time| Mark::Dot(frame.on_route(Plot::Lower, time as f64), radius);
    times.filter(|&time| view.contains(time as f64) && !route.is_hit_at(time)).map(dot).collect()
}

/// All or none: they give way if the plot is too low, or if a second route or a chance would run through one.
pub fn ornaments(frame: &Frame, chances: &[Layer]) -> Vec<Layer> {
    if !frame.has_ornaments {
        return Vec::new();
    }
    let (route, view) = (frame.figure.route, frame.figure.view);
    // As in the statement, the base has no arch, or it would be taken for one of the n shelters.
    let positions = [Series::Shelters, Series::Hits, Series::Sheltered]
        .map(|series| frame.detail(series).positions_before(frame.figure.problem.base));
    let layers = ornaments::layers(positions, frame.position.unit(), |position| {
        let time = (route.leaves(position) as f64).clamp(view.from, view.until);
        let at = frame.on_route(Plot::Lower, time);
        at.moved(frame.position.pixel(position as f64) - at.x, 0.0)
    });
    let second = frame.second_course(Plot::Lower);
    let is_in_the_way = |ornament: &Mark| {
        let area = ornament.bounds().grown(CLEARANCE);
        second.as_ref().is_some_and(|course| course.crosses(area))
            || chances.iter().flat_map(|layer| &layer.1).any(|chance| chance.bounds().overlaps(&area))
    };
    if layers.iter().flat_map(|layer| &layer.1).any(is_in_the_way) { Vec::new() } else { layers.into() }
}
