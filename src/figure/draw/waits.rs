//! The waits of both routes, as bars. They lie over every other mark.

use crate::{
    Wait,
    figure::{
        course::Course,
        frame::{Frame, Panel},
        scene::{Mark, Part, Rect, Scene, point},
        series::{FEW, Series},
        trace::column_ends,
    },
};

/// Half the width of a bar, and its least height. The second route's are larger, to show under the first's.
const FIRST_BAR: (f64, f64) = (3.0, 11.0);
const SECOND_BAR: (f64, f64) = (4.5, 14.0);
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
    /// The length of its first wait.
    pub seconds: u64,
    pub is_second: bool,
}

pub fn draw(frame: &Frame, panel: Panel, first: &Course, second: Option<&Course>, scene: &mut Scene) {
    let mut all = Vec::new();
    if frame.detail(Series::Waits).is_marked() {
        all.extend(bars(first, first.columns.iter().copied(), false));
    }
    if let Some(second) = second.filter(|it| it.columns.len() as u64 <= FEW) {
        // A wait that both routes make is drawn once.
        let is_shared = |wait: &Wait| first.route.wait_at(wait.from) == Some(wait);
        let own = second.columns.iter().copied().filter(|it| !matches!(it, [wait] if is_shared(wait)));
        all.extend(bars(second, own, true));
    }
    for (part, is_second) in [(Part::RivalWait, true), (Part::Wait, false)] {
        scene.add(
            part,
            all.iter().filter(|it| it.is_second == is_second).map(|it| Mark::Box(it.outline)).collect(),
        );
    }
    super::lengths::draw(frame, panel, [Some(first), second], &all, scene);
}

/// A stroke for each column, for waits that are too many for bars.
pub fn band(course: &Course) -> Vec<Mark> {
    let stroke = |column: &&[Wait]| {
        let Rect { left, top, right, bottom } = Bar::new(course, column, (0.0, FIRST_BAR.1), false).outline;
        Mark::Line(vec![point(left, bottom), point(right, top)])
    };
    course.columns.iter().map(stroke).collect()
}

/// Bars make no pile. Where two would meet, a wait that is too short to see joins the other, and waits that
/// can be seen keep to their true heights.
fn bars<'a>(course: &Course, columns: impl Iterator<Item = &'a [Wait]>, is_second: bool) -> Vec<Bar> {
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
    fn new(
        course: &Course,
        column: &[Wait],
        (half_width, least_height): (f64, f64),
        is_second: bool,
    ) -> Self {
        let [foot, head] = column_ends(column, course.times).map(|end| course.place(end));
        let exact =
            Rect { left: foot.x - half_width, top: head.y, right: head.x + half_width, bottom: foot.y };
        let padding = (least_height - exact.height()).max(0.0) / 2.0;
        let outline = Rect { top: exact.top - padding, bottom: exact.bottom + padding, ..exact };
        Self { outline, exact, count: column.len(), seconds: column[0].seconds(), is_second }
    }
}
