//! The chances in view: points where they fit, and a density where they do not.

use std::ops::{Range, RangeInclusive};

use super::{frame::Frame, scale::Scale};
use crate::analysis::chances::{Chance, ChancesInRange};

/// Under this many pixels a lap, every shelter has a chance beside any route, which tells nothing.
const LOWEST_LAP: f64 = 14.0;
/// The square pixels that a point needs, on average.
const POINT_AREA: f64 = 24.0;
/// Bounds the time of a frame, and the size of an SVG.
const MOST_POINTS: f64 = 8000.0;
/// The least width and height of a cell of the density.
const CELL_SIDE: f64 = 10.0;
/// A cell with this many or fewer, and with far fewer than the others, keeps its points.
const LONE: u64 = 3;
/// The radii of a chance's mark, from the most crowded to the roomiest.
pub const RADII: (f64, f64) = (1.2, 4.5);
/// Smaller than this, a chance is a mere speck.
pub const SPECK_RADIUS: f64 = 1.8;

#[derive(Default)]
pub struct Cloud {
    pub points: Vec<Chance>,
    pub cells: Vec<Cell>,
}

/// A part of the lower plot with too many chances to draw.
pub struct Cell {
    pub positions: RangeInclusive<u64>,
    pub waited: Range<u64>,
    pub count: u64,
}

impl Cell {
    pub fn density(&self) -> f64 {
        self.count as f64 / self.area()
    }

    fn area(&self) -> f64 {
        (self.positions.end() + 1 - self.positions.start()) as f64
            * (self.waited.end - self.waited.start) as f64
    }
}

pub fn mean_density(cells: &[Cell]) -> f64 {
    cells.iter().map(|cell| cell.count as f64).sum::<f64>() / cells.iter().map(Cell::area).sum::<f64>()
}

impl Frame<'_> {
    pub fn has_too_many_laps(&self) -> bool {
        self.figure.problem.period as f64 * self.waited.unit() < LOWEST_LAP
    }

    /// Empty while chances are switched off or give way.
    pub fn cloud(&self) -> Cloud {
        let Some(chances) = self.shown_chances_at(self.position.integers()) else { return Cloud::default() };
        let waited = self.waited.whole_numbers();
        let most_points = (self.position.pixels() * self.waited.pixels() / POINT_AREA).min(MOST_POINTS);
        if chances.count(waited.clone()) as f64 <= most_points {
            return Cloud { points: chances.list(waited), cells: Vec::new() };
        }
        let cells = self.cells();
        let mean = mean_density(&cells);
        let mut cloud = Cloud::default();
        for cell in cells {
            let is_lone = cell.count <= LONE && cell.density() < mean / 8.0;
            match self.shown_chances_at(cell.positions.clone()) {
                Some(chances) if is_lone => cloud.points.extend(chances.list(cell.waited)),
                _ => cloud.cells.push(cell),
            }
        }
        cloud
    }

    /// The radius of each mark when `count` chances share the plot.
    pub fn chance_radius(&self, count: u64) -> f64 {
        let room = (self.position.pixels() * self.waited.pixels() / count as f64).sqrt();
        (room * 0.13).clamp(RADII.0, RADII.1)
    }

    pub fn shown_chances_at(&self, positions: RangeInclusive<u64>) -> Option<ChancesInRange<'_>> {
        self.figure.chances_at(positions).filter(|_| !self.has_too_many_laps())
    }

    /// Those that hold any.
    fn cells(&self) -> Vec<Cell> {
        let rows = pieces(&self.waited);
        let mut cells = Vec::new();
        for column in pieces(&self.position) {
            let positions = column.start..=column.end - 1;
            let Some(chances) = self.shown_chances_at(positions.clone()) else { break };
            for waited in rows.clone() {
                let count = chances.count(waited.clone());
                cells.extend((count > 0).then(|| Cell { positions: positions.clone(), waited, count }));
            }
        }
        cells
    }
}

/// An axis cut at multiples of a power of two, so that the cells slide rather than shimmer when one pans.
fn pieces(scale: &Scale) -> impl Iterator<Item = Range<u64>> + Clone {
    let Range { start, end } = scale.whole_numbers();
    let step = ((CELL_SIDE / scale.unit()).ceil() as u64).next_power_of_two();
    (start / step..end.div_ceil(step)).map(move |index| start.max(index * step)..end.min((index + 1) * step))
}
