//! What stands over a route in the statement's figures: an arch at a shelter, and a bolt where a pulse comes.

use crate::figure::scene::{ARCH_HEIGHT, Layer, Mark, Part, Point};

/// From the middle of a dot to the foot of what stands over it.
const LIFT: f64 = 9.0;
/// From the top of an arch to the tip of the bolt that it stops.
const BOLT_GAP: f64 = 3.0;
/// Crowded ornaments shrink from the second of these sizes down to the first.
const BOLT_HEIGHTS: (f64, f64) = (10.0, 19.0);
const HALF_ARCHES: (f64, f64) = (2.5, 9.0);

/// Takes the positions of the shelters, the hits and the sheltered pulses, which are `unit` pixels apart,
/// and the route's highest point at any position.
pub fn layers(
    [shelters, hits, sheltered]: [Vec<u64>; 3],
    unit: f64,
    highest_at: impl Fn(u64) -> Point,
) -> [Layer; 3] {
    // A bolt is stopped by an arch even at the start, or among shelters too many to have one each.
    let mut arches = [&shelters[..], &sheltered].concat();
    arches.sort_unstable();
    arches.dedup();
    let room = |position: u64| {
        let distances = arches.iter().chain(&hits).map(|other| other.abs_diff(position));
        distances.filter(|&distance| distance > 0).fold(u64::MAX, u64::min) as f64 * unit
    };
    let over = |position, lift: f64| highest_at(position).moved(0.0, -lift);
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
