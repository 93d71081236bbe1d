//! The waits of both routes. They lie over every other mark.

use super::lengths;
use crate::{
    Wait,
    figure::{
        bars::Bar,
        course::Course,
        frame::{Frame, Plot},
        scene::{Mark, Part, Rect, Scene},
        trace::column_ends,
    },
};

/// Half the width of the band that very many waits make.
const HALF_BAND: f64 = 3.5;

pub fn draw(frame: &Frame, plot: Plot, first: &Course, second: Option<&Course>, scene: &mut Scene) {
    let bars = frame.bars(first, second);
    for (part, is_second) in [(Part::RivalWait, true), (Part::Wait, false)] {
        scene.add(part, bars.iter().filter(|it| it.is_second == is_second).map(Bar::mark).collect());
    }
    lengths::draw(frame, plot, [Some(first), second], &bars, scene);
}

/// For waits that are too many for a mark each: a speck on the route for each column, or a stroke if it is taller.
pub fn band(course: &Course) -> Vec<Mark> {
    let speck = |column: &&[Wait]| {
        let [foot, head] = column_ends(column, course.times).map(|end| course.place(end));
        let span = Rect { left: foot.x, top: head.y, right: head.x, bottom: foot.y };
        Mark::Box(span.joined(Rect::around(span.centre(), HALF_BAND, HALF_BAND / 2.0)))
    };
    course.columns.iter().map(speck).collect()
}
