//! The candidates' last legs, with their hits and waits, and a ring wherever a leg begins or ends.

use super::{RowFigure, RowFrame};
use crate::{
    analysis::worked_row::Leg,
    figure::{
        draw::routes,
        frame::Plot,
        scene::{Align, Label, Mark, Part, Point, Rect, Scene, Tone},
        series::{FEW, Series},
    },
    wording::numbers::grouped,
};

const HIT_RADIUS: f64 = 4.0;
const RING_RADIUS: f64 = 4.5;
/// It shows round the ring of the shelter that it is at.
const COUNTED_HIT_RADIUS: f64 = 8.0;
/// It shows either side of the best way's bar.
const HALF_BAR: f64 = 4.5;
/// A label reaches this far under the plot at most, where nothing else is.
const OVERHANG: f64 = 19.0;
/// Where a ring's label may stand, best first. Rising legs leave room to the upper left and the lower right.
const LABEL_PLACES: [(f64, f64, Align); 3] =
    [(-7.0, -10.0, Align::Right), (9.0, 11.0, Align::Left), (-12.0, 11.0, Align::Right)];

/// A pulse that the recurrence counts as a hit.
pub struct CountedHit {
    position: u64,
    time: u64,
    pub is_sheltered: bool,
}

impl RowFigure<'_> {
    /// Those of a leg that are in view, unless they are too many to draw.
    pub(super) fn counted_hits(&self, leg: Leg) -> impl Iterator<Item = CountedHit> {
        let (problem, low) = (self.journey.problem, self.window().positions.0.ceil() as u64);
        let first = low.saturating_sub(leg.from).div_ceil(problem.period).max(1);
        let last = if leg.periods.saturating_sub(first) <= FEW { leg.hits() } else { 0 };
        (first..=last).map(move |pulse| {
            let position = leg.from + pulse * problem.period;
            CountedHit { position, time: leg.reaches(position), is_sheltered: problem.is_sheltered(position) }
        })
    }
}

/// They lie under the best way, whose own last leg is drawn with it.
pub fn draw(frame: &RowFrame, scene: &mut Scene) {
    let figure = &frame.figure;
    let mut others = figure.legs();
    others.retain(|&leg| leg != figure.row.least);
    let drives: Vec<Mark> = others.iter().map(|&leg| Mark::Line(corners(frame, leg)[..2].into())).collect();
    // The glow shows a leg where it runs along the best way.
    scene.add(Part::RivalGlow, drives.clone());
    let lit = figure.lit_leg().map(|leg| Mark::Line(corners(frame, leg).into()));
    scene.add(Part::LitLeg, lit.into_iter().collect());
    scene.add(Part::Rival, drives);
    let bars = others.iter().map(|&leg| corners(frame, leg)).filter(|[_, foot, head]| foot != head);
    let bar =
        |[_, foot, head]: [Point; 3]| Mark::Box(Rect { top: head.y, ..Rect::around(foot, HALF_BAR, 0.0) });
    scene.add(Part::RivalWait, bars.map(bar).collect());
    let hits = others.iter().flat_map(|&leg| figure.counted_hits(leg)).filter(|hit| !hit.is_sheltered);
    scene
        .add(Part::Hit, hits.map(|hit| Mark::Dot(frame.place(hit.position, hit.time), HIT_RADIUS)).collect());
}

/// As any route, but without the lengths of its waits, which are in no sum.
pub fn draw_way(frame: &RowFrame, scene: &mut Scene) {
    let mut way = Scene::new(scene.size);
    routes::draw(&frame.way, Plot::Upper, &mut way);
    scene.layers.extend(way.layers.into_iter().filter(|layer| layer.0 != Part::Backdrop));
}

/// The rings lie over the waits that they end. That of a candidate's start has its damage beside it, if
/// there is a place where that could be no other ring's.
pub fn draw_ends(frame: &RowFrame, scene: &mut Scene) {
    let (figure, legs) = (&frame.figure, frame.figure.legs());
    let starts = || legs.iter().filter(|leg| frame.is_in_view(leg.from));
    let on_way = frame.way.detail(Series::Sheltered).marked().iter().map(|it| (it.position, it.time));
    let ends = legs.iter().map(|leg| (figure.row.position, leg.ends(figure.journey.problem)));
    let mut rings: Vec<(u64, u64)> =
        on_way.chain(ends).chain(starts().map(|leg| (leg.from, leg.sets_off))).collect();
    rings.sort_unstable();
    rings.dedup();
    let rings: Vec<Point> = rings.into_iter().map(|(position, time)| frame.place(position, time)).collect();
    scene.add(Part::Sheltered, rings.iter().map(|&at| Mark::Dot(at, RING_RADIUS)).collect());
    let overcounted = legs.iter().flat_map(|&leg| figure.counted_hits(leg)).filter(|hit| hit.is_sheltered);
    let circle = |hit: CountedHit| Mark::Dot(frame.place(hit.position, hit.time), COUNTED_HIT_RADIUS);
    scene.add(Part::CountedHit, overcounted.map(circle).collect());

    for leg in starts() {
        let (start, [from, so_far]) =
            (frame.place(leg.from, leg.sets_off), [leg.from, leg.so_far].map(grouped));
        let is_nearest = |area: Rect| {
            rings
                .iter()
                .all(|&other| other == start || area.distance(other) >= area.distance(start) + RING_RADIUS)
        };
        let labels =
            [format!("damage({from}) = {so_far}"), format!("{so_far} so far")].into_iter().flat_map(|text| {
                LABEL_PLACES.map(|(right, down, align)| {
                    Label::new(&text, start.moved(right, down), align, Tone::Shelter)
                })
            });
        let free: Vec<Label> = labels
            .filter(|label| is_nearest(label.bounds()) && is_free(frame, label.bounds(), scene))
            .collect();
        free.into_iter().any(|label| scene.label_on_paper(label));
    }
}

/// Where a leg begins or comes into view, where it gets to the shelter, and where its wait ends.
pub fn corners(frame: &RowFrame, leg: Leg) -> [Point; 3] {
    let (shelter, low) = (frame.figure.row.position, frame.way.position.low.max(leg.from as f64));
    [
        frame.way.place(Plot::Upper, low, leg.sets_off as f64 + (low - leg.from as f64)),
        frame.place(shelter, leg.reaches(shelter)),
        frame.place(shelter, leg.ends(frame.figure.journey.problem)),
    ]
}

/// Whether a label would lie left of the shelter, and hide no leg, wait, hit or ring.
pub fn is_free(frame: &RowFrame, area: Rect, scene: &Scene) -> bool {
    let (way, padded) = (&frame.way, area.grown(1.5));
    let crosses = |leg: Leg| {
        let [start, end, _] = corners(frame, leg);
        let y =
            |x: f64| start.y + (end.y - start.y) * (x.clamp(start.x, end.x) - start.x) / (end.x - start.x);
        start.x < padded.right && y(padded.left) > padded.top && y(padded.right) < padded.bottom
    };
    let solid = [Part::Wait, Part::RivalWait, Part::Hit, Part::Sheltered, Part::CountedHit];
    area.left >= way.position.low_pixel
        && area.right < way.position.high_pixel()
        && area.bottom < way.layout.upper_bottom + if frame.figure.has_ranges { 0.0 } else { OVERHANG }
        && !way.first_course(Plot::Upper).crosses(padded)
        && !frame.figure.legs().into_iter().any(crosses)
        && !solid.into_iter().flat_map(|part| scene.marks(part)).any(|mark| mark.bounds().overlaps(&area))
}
