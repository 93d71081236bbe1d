//! What stands over the route of a strip: an arch at each shelter, and a bolt where a pulse comes.

use super::Strip;
use crate::figure::{
    render::outline::ARCH_HEIGHT,
    scene::{Mark, Part, Scene},
    series::Series,
};

/// From the middle of a dot to the foot of what stands over it.
const LIFT: f64 = 10.0;
/// From the top of an arch to the tip of the bolt that it stops.
const BOLT_GAP: f64 = 4.0;
/// Crowded ornaments shrink from the second of these sizes down to the first.
const BOLT_HEIGHTS: (f64, f64) = (10.0, 22.0);
const HALF_ARCHES: (f64, f64) = (2.5, 9.0);

pub fn draw(strip: &Strip, scene: &mut Scene) {
    for (part, marks) in layers(strip) {
        scene.add(part, marks);
    }
}

/// The height that the ornaments reach, in pixels running down.
pub fn top(strip: &Strip) -> f64 {
    let top = |mark: &Mark| match *mark {
        Mark::Arch(threshold, _) => threshold.y - ARCH_HEIGHT,
        Mark::Bolt(tip, height) => tip.y - height,
        _ => f64::MAX,
    };
    layers(strip).iter().flat_map(|layer| &layer.1).map(top).fold(f64::MAX, f64::min)
}

/// As in the statement the base has no arch, and a pulse on arrival has no bolt.
fn layers(strip: &Strip) -> [(Part, Vec<Mark>); 3] {
    let [mut arches, hits, sheltered] =
        [Series::Shelters, Series::Hits, Series::Sheltered].map(|series| strip.symbols(series));
    // A bolt is stopped by an arch even at the start, or among shelters too many to have one each.
    for &position in &sheltered {
        if let Err(index) = arches.binary_search(&position) {
            arches.insert(index, position);
        }
    }
    let room = |position: u64| {
        let distances = arches.iter().chain(&hits).map(|other| other.abs_diff(position));
        distances.filter(|&distance| distance > 0).fold(u64::MAX, u64::min) as f64 * strip.position.unit()
    };
    let highest_at = |position| if position == 0 { 0 } else { strip.figure.route.leaves(position) };
    let over = |position, lift: f64| strip.at(highest_at(position)).moved(0.0, -lift);
    let arch = |&position: &u64| {
        Mark::Arch(over(position, LIFT), (room(position) * 0.36).clamp(HALF_ARCHES.0, HALF_ARCHES.1))
    };
    let bolts = |positions: &[u64], lift| {
        let height = |position| (room(position) * 1.3).clamp(BOLT_HEIGHTS.0, BOLT_HEIGHTS.1);
        positions.iter().map(|&position| Mark::Bolt(over(position, lift), height(position))).collect()
    };
    [
        (Part::Arch, arches.iter().map(arch).collect()),
        (Part::HitBolt, bolts(&hits, LIFT)),
        (Part::ShelteredBolt, bolts(&sheltered, LIFT + ARCH_HEIGHT + BOLT_GAP)),
    ]
}
