//! The routes' lines, with their hits and waits. The second lies under the first.

use super::{seconds, waits};
use crate::figure::{
    course::Course,
    frame::{Frame, Plot},
    scene::{Mark, Part, Scene},
    series::{Item, Series},
};

/// A hit's radius, from the most crowded to the roomiest.
const HIT_RADII: (f64, f64) = (2.5, 4.5);
/// A hit in a wait lies under it, and is large enough to show either side.
const WAITING_HIT_RADIUS: f64 = 7.0;
/// The second route's hits are larger by this, to show under the first's.
const SECOND_GROWTH: f64 = 0.75;

pub fn draw(frame: &Frame, plot: Plot, scene: &mut Scene) {
    let (first, second) = (frame.first_course(plot), frame.second_course(plot));
    if let Some(second) = &second {
        // The glow is wider than the first route, so that it shows where the two coincide.
        scene.add(Part::RivalGlow, vec![second.line()]);
        scene.add(Part::Rival, vec![second.line()]);
    }
    if !frame.detail(Series::Waits).is_marked() {
        // So many waits run together into a band, which would bury the route if it lay on top.
        scene.add(Part::WaitBand, waits::band(&first));
    }
    scene.add(Part::Route, vec![first.line()]);
    if plot == Plot::Lower {
        scene.add(Part::Second, seconds::dots(frame));
    }
    if let Some(second) = &second {
        scene.add(Part::RivalHit, hits(second, frame.detail(Series::RivalHits).marked(), SECOND_GROWTH));
    }
    scene.add(Part::Hit, hits(&first, frame.detail(Series::Hits).marked(), 0.0));
    waits::draw(frame, plot, &first, second.as_ref(), scene);
}

fn hits(course: &Course, hits: &[Item], growth: f64) -> Vec<Mark> {
    let dot = |hit: &Item| {
        let radius = match course.route.wait_at(hit.time) {
            Some(_) => WAITING_HIT_RADIUS,
            None => (hit.room * 0.3).clamp(HIT_RADII.0, HIT_RADII.1),
        };
        Mark::Dot(course.place((hit.position as f64, hit.time as f64)), radius + growth)
    };
    hits.iter()
        .filter(|hit| (course.times.0..=course.times.1).contains(&(hit.time as f64)))
        .map(dot)
        .collect()
}
