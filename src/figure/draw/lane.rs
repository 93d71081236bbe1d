//! The lane: shelters that are too many for a band each, as a tick each or as bars that count them.

use crate::figure::{
    Figure,
    scale::Scale,
    scene::{Mark, Part, Rect, Scene},
    series::Detail,
    ticks::round_step,
};

const NARROWEST_BAR: f64 = 6.0;

pub fn draw(figure: &Figure, scale: &Scale, shelters: &Detail, (top, bottom): (f64, f64), scene: &mut Scene) {
    let marks = match shelters {
        Detail::Symbols(items) | Detail::Marks(items) | Detail::Ticks(items) => {
            let tick = |x: f64| Mark::Box(Rect { left: x - 0.6, top, right: x + 0.6, bottom });
            items.iter().map(|item| tick(scale.pixel(item.position as f64))).collect()
        }
        Detail::Density { .. } => density(figure, scale, top, bottom),
    };
    scene.add(Part::ShelterBar, marks);
}

/// Bars on round positions, so that they slide rather than shimmer when one pans.
fn density(figure: &Figure, scale: &Scale, ceiling: f64, floor: f64) -> Vec<Mark> {
    let width = round_step(NARROWEST_BAR / scale.unit());
    let (first, last) = scale.integers().into_inner();
    let edges: Vec<Edge> = (first / width..=last / width + 1)
        .map(|bar| Edge::at(&figure.problem.shelters, bar * width))
        .collect();
    let bars = || edges.iter().zip(&edges[1..]);
    let tallest = bars().map(|(left, right)| left.height_to(right)).fold(0.0, f64::max);

    let x =
        |edge: &Edge| scale.pixel(edge.position as f64 - 0.5).max(scale.low_pixel).min(scale.high_pixel());
    let marks = bars().filter(|(left, right)| left.height_to(right) > 0.0).map(|(left, right)| {
        let height = ((floor - ceiling) * left.height_to(right) / tallest).max(1.0);
        Mark::Box(Rect {
            left: x(left),
            top: floor - height,
            right: (x(right) - 1.0).max(x(left) + 1.0),
            bottom: floor,
        })
    });
    marks.collect()
}

/// The border between two bars.
struct Edge {
    position: u64,
    before: usize,
    /// How far the edge is on the way from the last shelter before it to the next, from 0 to 1.
    progress: f64,
}

impl Edge {
    fn at(shelters: &[u64], position: u64) -> Self {
        let before = shelters.partition_point(|&shelter| shelter < position);
        let progress = match (shelters[..before].last(), shelters.get(before)) {
            (Some(previous), Some(next)) => ((position - previous) as f64 - 0.5) / (next - previous) as f64,
            _ => 0.5,
        };
        Self { position, before, progress }
    }

    /// Evenly spaced shelters fall into the bars two and three at a time, which shows as a moiré.
    /// Sharing each gap between the bars that it crosses levels that out.
    fn height_to(&self, right: &Self) -> f64 {
        let count = (right.before - self.before) as f64;
        let levelled = count + right.progress - self.progress;
        if levelled >= 0.5 { levelled } else { count }
    }
}
