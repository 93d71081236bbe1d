//! Where the waits of both routes stand in a plot, as bars.

use super::{
    course::Course,
    frame::Frame,
    scene::Rect,
    series::{FEW, Series},
    trace::column_ends,
};
use crate::Wait;

/// Half the width of a bar, and its least height. The second route's are larger, to show under the first's.
pub const FIRST_BAR: (f64, f64) = (3.0, 11.0);
const SECOND_BAR: (f64, f64) = (4.5, 14.0);
/// A bar reaches this far under its plot at most.
pub const FOOT: f64 = 6.0;
/// A least height is at most this share of the gap between pulse lines, or a bar would seem to last from an earlier pulse.
const MOST_OF_A_PERIOD: f64 = 0.6;
/// A wait of fewer pixels than this is too short to see.
const VISIBLE: f64 = 4.0;
/// Bars closer than this would run together.
const BAR_GAP: f64 = 1.5;

/// One wait, or several that are too close to tell apart.
pub struct Bar {
    pub outline: Rect,
    /// The outline without a least height.
    exact: Rect,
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
            bars.extend(parted(first, first.columns.iter().copied(), false));
        }
        if let Some(second) = second.filter(|it| it.columns.len() as u64 <= FEW) {
            // A wait that both routes make is drawn once.
            let is_shared = |wait: &Wait| first.route.wait_at(wait.from) == Some(wait);
            let own = second.columns.iter().copied().filter(|it| !matches!(it, [wait] if is_shared(wait)));
            bars.extend(parted(second, own, true));
        }
        bars
    }
}

/// Bars that do not overlap. Where two would, a wait that is too short to see joins the other, and waits that
/// can be seen keep to their true heights.
fn parted<'a>(course: &Course, columns: impl Iterator<Item = &'a [Wait]>, is_second: bool) -> Vec<Bar> {
    let mut bars: Vec<Bar> = Vec::new();
    for column in columns {
        let mut bar = Bar::new(course, column, if is_second { SECOND_BAR } else { FIRST_BAR }, is_second);
        while let Some(last) = bars.pop_if(|last| last.outline.grown(BAR_GAP).overlaps(&bar.outline)) {
            if last.exact.height().min(bar.exact.height()) >= VISIBLE {
                bars.push(Bar { outline: last.exact, ..last });
                bar.outline = bar.exact;
                break;
            }
            bar = Bar {
                count: last.count + bar.count,
                ..if bar.exact.height() >= VISIBLE { bar } else { last }
            };
        }
        bars.push(bar);
    }
    bars
}

impl Bar {
    /// Its top is exactly where the wait ends, which is mostly on a pulse. So a short one grows downwards.
    pub fn new(
        course: &Course,
        column: &[Wait],
        (half_width, least_height): (f64, f64),
        is_second: bool,
    ) -> Self {
        let [foot, head] = column_ends(column, course.times).map(|end| course.place(end));
        let exact =
            Rect { left: foot.x - half_width, top: head.y, right: head.x + half_width, bottom: foot.y };
        let shrinking = course.pulse_gap().map_or(1.0, |gap| (MOST_OF_A_PERIOD * gap / FIRST_BAR.1).min(1.0));
        let least_height = (least_height * shrinking).max(VISIBLE + 0.5);
        let bottom = (exact.top + least_height).min(course.floor() + FOOT).max(exact.bottom);
        Self { outline: Rect { bottom, ..exact }, exact, count: column.len(), wait: column[0], is_second }
    }
}
