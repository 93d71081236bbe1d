//! Where the waits of both routes stand in a plot: as bars of their true height, or as dots if that is too little.

use super::{
    course::Course,
    frame::Frame,
    scene::{Mark, Rect},
    series::{FEW, Series},
    trace::column_ends,
};
use crate::Wait;

/// Half the width of a bar. The second route's marks are larger, to show under the first's.
const HALF_BAR: f64 = 3.0;
const SECOND_GROWTH: f64 = 1.0;
/// A wait of fewer pixels than this is a dot.
const SHORTEST_BAR: f64 = 9.0;
/// Marks closer than this would run together.
const GAP: f64 = 1.0;

/// One wait, or several that are too close to tell apart.
pub struct Bar {
    pub outline: Rect,
    is_dot: bool,
    pub count: usize,
    /// The first of the waits that the outline is drawn round.
    pub wait: Wait,
    pub is_second: bool,
}

impl Frame<'_> {
    /// The bars of two courses in one plot. A course with too many waits has none.
    pub fn bars(&self, first: &Course, second: Option<&Course>) -> Vec<Bar> {
        let mut bars = Vec::new();
        if self.detail(Series::Waits).is_marked() {
            bars.extend(parted(first.columns.iter().map(|column| self.bar(first, column, false))));
        }
        if let Some(second) = second.filter(|it| it.columns.len() as u64 <= FEW) {
            // A wait that both routes make is drawn once.
            let is_shared = |wait: &Wait| first.route.wait_at(wait.from) == Some(wait);
            let own = second.columns.iter().filter(|it| !matches!(it, [wait] if is_shared(wait)));
            bars.extend(parted(own.map(|column| self.bar(second, column, true))));
        }
        bars
    }

    /// A dot is where the wait ends, which is mostly on a pulse, and so inside that one's ring.
    fn bar(&self, course: &Course, column: &[Wait], is_second: bool) -> Bar {
        let [foot, head] = column_ends(column, course.times).map(|end| course.place(end));
        let growth = if is_second { SECOND_GROWTH } else { 0.0 };
        let (half_width, radius) = (HALF_BAR + growth, self.mark_radius() - 0.25 + growth);
        let is_dot = foot.y - head.y < SHORTEST_BAR;
        let outline = if is_dot {
            Rect::around(head, radius, radius)
        } else {
            Rect { left: foot.x - half_width, top: head.y, right: head.x + half_width, bottom: foot.y }
        };
        Bar { outline, is_dot, count: column.len(), wait: column[0], is_second }
    }
}

impl Bar {
    pub fn mark(&self) -> Mark {
        if self.is_dot {
            Mark::Dot(self.outline.centre(), self.outline.height() / 2.0)
        } else {
            Mark::Box(self.outline)
        }
    }

    /// Two bars are never level with each other, so only a dot can run into a neighbour.
    fn runs_into(&self, other: &Self) -> bool {
        match (self.mark(), other.mark()) {
            (Mark::Dot(centre, radius), mark) | (mark, Mark::Dot(centre, radius)) => {
                mark.touches(Rect::around(centre, 0.0, 0.0), radius + GAP)
            }
            _ => false,
        }
    }
}

/// Marks that do not overlap. Where two would, a dot joins the other.
fn parted(all: impl Iterator<Item = Bar>) -> Vec<Bar> {
    let mut bars: Vec<Bar> = Vec::new();
    for mut bar in all {
        while let Some(last) = bars.pop_if(|last| last.runs_into(&bar)) {
            bar = Bar { count: last.count + bar.count, ..if bar.is_dot { last } else { bar } };
        }
        bars.push(bar);
    }
    bars
}
