//! What each pulse does to a rover: a dot where it hits, and a ring where the rover is sheltered.

use crate::{
    figure::{
        course::Course,
        frame::{Frame, MARK_RADII},
        scale::integers,
        scene::{Mark, Part, Point, Scene},
        series::{Item, Series},
    },
    task::timeline::Timeline,
};

/// A ring is so many times as large as a hit: on its own, and where it goes round a wait's mark.
const RING_SCALES: (f64, f64) = (1.25, 1.7);
/// The second route's marks are a little smaller than the first's, unless they have to show from under those.
const SECOND_SCALES: (f64, f64) = (0.9, 1.3);
/// A hit in a wait lies under it, and is large enough to show either side.
const WAITING_HIT_RADIUS: f64 = 8.0;
/// As many rings are drawn as there can be pulse lines, and more while each has this many pixels.
const RING_SPACING: f64 = 9.0;
const FEWEST_RINGS: f64 = 61.0;
/// Between one route's hit and the other's ring, with room for the ring's outline.
const CLEARANCE: f64 = 2.5;

/// One pulse, as it finds one rover.
struct Outcome {
    time: u64,
    position: u64,
    centre: Point,
    radius: f64,
}

pub fn draw(frame: &Frame, first: &Course, second: Option<&Course>, scene: &mut Scene) {
    let outcomes = |course, series| match frame.detail(series) {
        detail if detail.is_marked() => (rings(frame, course), hits(frame, course, detail.marked())),
        // Rings alone would make a route that is mostly hit look safe.
        _ => Default::default(),
    };
    let (own_rings, own_hits) = outcomes(first, Series::Hits);
    let (mut other_rings, other_hits) = second.map(|it| outcomes(it, Series::RivalHits)).unwrap_or_default();
    // Where both rovers are in one shelter, one ring serves.
    other_rings
        .retain(|ring| own_rings.iter().all(|own| (own.time, own.position) != (ring.time, ring.position)));

    let own = |outcomes: &[Outcome]| outcomes.iter().map(|it| Mark::Dot(it.centre, it.radius)).collect();
    let other = |outcomes: &[Outcome], like, unlike| {
        outcomes.iter().map(|it| it.beside(like, unlike, frame)).collect()
    };
    // Hits lie over rings, so that none is ever hidden.
    scene.add(Part::RivalSheltered, other(&other_rings, &own_rings, &own_hits));
    scene.add(Part::Sheltered, own(&own_rings));
    scene.add(Part::RivalHit, other(&other_hits, &own_hits, &own_rings));
    scene.add(Part::Hit, own(&own_hits));
}

fn outcome(course: &Course, time: u64, radius: f64) -> Outcome {
    let position = course.route.position_at(time);
    Outcome { time, position, centre: course.place((position as f64, time as f64)), radius }
}

fn hits(frame: &Frame, course: &Course, hits: &[Item]) -> Vec<Outcome> {
    let radius = |hit: &Item| match course.route.wait_at(hit.time) {
        Some(_) => WAITING_HIT_RADIUS,
        None => (hit.room * 0.3).clamp(MARK_RADII.0, frame.mark_radius()),
    };
    let in_view = hits.iter().filter(|hit| integers(course.times).contains(&hit.time));
    in_view.map(|hit| outcome(course, hit.time, radius(hit))).collect()
}

fn rings(frame: &Frame, course: &Course) -> Vec<Outcome> {
    let (route, (from, until)) = (course.route, integers(course.times).into_inner());
    let indices = route.sheltered_by(from.saturating_sub(1))..route.sheltered_by(until);
    if (indices.end - indices.start) as f64 > FEWEST_RINGS.max(frame.position.pixels() / RING_SPACING) {
        return Vec::new();
    }
    let ring = |time| {
        let waits_here =
            |it: &Timeline| it.wait_at(time).is_some_and(|wait| wait.position == route.position_at(time));
        let has_wait = waits_here(route) || waits_here(frame.figure.route_on_show());
        let scale = if has_wait { RING_SCALES.1 } else { RING_SCALES.0 };
        outcome(course, time, frame.mark_radius() * scale)
    };
    indices.map(|index| ring(route.sheltered_time(index))).collect()
}

impl Outcome {
    /// The second route's mark, given the first's of the same kind and of the other.
    ///
    /// Two rovers may be under a pixel apart when a pulse hits just one of them. So that the hit is not in the other's
    /// ring, this mark then moves along the pulse's line, to the side that its rover is on.
    fn beside(&self, like: &[Self], unlike: &[Self], frame: &Frame) -> Mark {
        let is_simultaneous = |other: &&Self| other.time == self.time;
        let (mut centre, mut radius) = (self.centre, self.radius * SECOND_SCALES.0);
        if let Some(over) = like.iter().find(is_simultaneous).filter(|it| it.centre.distance(centre) < radius)
        {
            radius = self.radius.max(over.radius) * SECOND_SCALES.1;
        }
        if let Some(other) = unlike.iter().find(is_simultaneous) {
            let apart = radius + other.radius + CLEARANCE;
            centre.x = if self.position > other.position {
                centre.x.max(other.centre.x + apart)
            } else {
                centre.x.min(other.centre.x - apart).max(frame.position.low_pixel)
            };
        }
        Mark::Dot(centre, radius)
    }
}
