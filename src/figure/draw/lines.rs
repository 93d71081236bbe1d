//! A route, the first or the second, as a line in either panel.

use crate::{
    Wait,
    figure::{
        frame::{Frame, Panel},
        scene::Mark,
        trace::{corners, wait_columns},
    },
    task::timeline::Timeline,
};

/// The waits within `times`, grouped by pixel column.
pub fn columns<'a>(frame: &Frame, route: &'a Timeline, times: (f64, f64)) -> Vec<&'a [Wait]> {
    wait_columns(route, times, &|wait| frame.position.pixel(wait.position as f64))
}

pub fn line(frame: &Frame, panel: Panel, route: &Timeline, times: (f64, f64), columns: &[&[Wait]]) -> Mark {
    let corners = corners(route, times, columns).into_iter();
    Mark::Line(corners.map(|(position, time)| frame.place(panel, position, time)).collect())
}
