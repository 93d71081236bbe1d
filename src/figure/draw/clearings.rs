//! Breaks off a shelter's band round any hit that touches it.
//!
//! A band is some pixels wide, which may be millions of positions. A hit inside one would look sheltered.
//! Where the band is gone, the pulse's line shows whole.

use crate::figure::scene::{Mark, Part, Rect, Scene, point};

const BANDS: [Part; 4] = [Part::ShelterBand, Part::ShelterLine, Part::CloseShelterLine, Part::RivalChance];
const HITS: [Part; 2] = [Part::Hit, Part::RivalHit];
/// The blank between a hit and the ends of a broken band. A piece of band that is shorter than this is left out.
const CLEARANCE: f64 = 4.0;
/// At least this much of the pulse's line shows either side of a hit.
const LINE_SHOWN: f64 = 1.5;

pub fn clear_round_hits(scene: &mut Scene) {
    let mut hits: Vec<Rect> =
        HITS.iter().flat_map(|&part| scene.marks(part)).map(|hit| hit.bounds().grown(LINE_SHOWN)).collect();
    hits.sort_by(|one, other| one.top.total_cmp(&other.top));
    // A shelter's line breaks wherever its band does.
    let bands: Vec<Rect> = scene.marks(Part::ShelterBand).map(Mark::bounds).collect();
    for (_, marks) in scene.layers.iter_mut().filter(|layer| BANDS.contains(&layer.0)) {
        *marks = marks.iter().flat_map(|mark| pieces(mark, &bands, &hits)).collect();
    }
}

/// What is left of an upright band or line. The `hits` come from the top down.
fn pieces(mark: &Mark, bands: &[Rect], hits: &[Rect]) -> Vec<Mark> {
    let whole = mark.bounds();
    let own_band = bands.iter().find(|band| band.distance(whole.centre()) == 0.0);
    let area = own_band.filter(|_| matches!(mark, Mark::Rule(..))).unwrap_or(&whole);
    let (mut spans, mut top) = (Vec::new(), whole.top);
    for hit in hits.iter().filter(|hit| hit.overlaps(area)) {
        spans.push((top, hit.top - CLEARANCE));
        top = top.max(hit.bottom + CLEARANCE);
    }
    spans.push((top, whole.bottom));
    let piece = |(top, bottom)| match mark {
        Mark::Rule(..) => Mark::Rule(point(whole.left, top), point(whole.left, bottom)),
        _ => Mark::Box(Rect { top, bottom, ..whole }),
    };
    spans.into_iter().filter(|(top, bottom)| bottom - top >= CLEARANCE).map(piece).collect()
}
