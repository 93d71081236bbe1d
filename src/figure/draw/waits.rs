//! The waits of both routes, as bars. They lie over every other mark.

use super::lengths;
use crate::{
    Wait,
    figure::{
        bars::{Bar, FIRST_BAR},
        course::Course,
        frame::{Frame, Plot},
        scene::{Mark, Part, Rect, Scene, point},
    },
};

pub fn draw(frame: &Frame, plot: Plot, first: &Course, second: Option<&Course>, scene: &mut Scene) {
    let bars = frame.bars(first, second);
    for (part, is_second) in [(Part::RivalWait, true), (Part::Wait, false)] {
        scene.add(
            part,
            bars.iter().filter(|it| it.is_second == is_second).map(|it| Mark::Box(it.outline)).collect(),
        );
    }
    lengths::draw(frame, plot, [Some(first), second], &bars, scene);
}

/// A stroke for each column, for waits that are too many for bars.
pub fn band(course: &Course) -> Vec<Mark> {
    let stroke = |column: &&[Wait]| {
        let Rect { left, top, right, bottom } = Bar::new(course, column, (0.0, FIRST_BAR.1), false).outline;
        Mark::Line(vec![point(left, bottom), point(right, top)])
    };
    course.columns.iter().map(stroke).collect()
}
