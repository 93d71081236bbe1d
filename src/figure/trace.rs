//! A route as a continuous curve, thinned to what a row of pixels can show.

use crate::{Wait, task::timeline::Timeline};

/// Waits closer than this many pixels are drawn as one.
const COLUMN_WIDTH: f64 = 1.5;

pub fn position_at(route: &Timeline, time: f64) -> f64 {
    let second = time as u64;
    let (here, next) = (route.position_at(second), route.position_at(second + 1));
    here as f64 + (next - here) as f64 * time.fract()
}

/// From when the rover reaches `low` until it leaves `high`.
pub fn times_between(route: &Timeline, (low, high): (f64, f64)) -> (f64, f64) {
    (
        route.reaches(low.ceil() as u64) as f64 - (low.ceil() - low),
        route.leaves(high as u64) as f64 + high.fract(),
    )
}

/// From when the rover has waited `low` seconds in all until it has waited more than `high`.
pub fn times_having_waited(route: &Timeline, (low, high): (f64, f64)) -> (f64, f64) {
    let waits = route.waits();
    let during =
        |index: usize, waited: f64| waits.get(index).map_or(f64::MAX, |wait| wait.position as f64 + waited);
    let from = during(waits.partition_point(|wait| (wait.waited() as f64) < low), low);
    (
        if low > 0.0 { from } else { 0.0 },
        during(waits.partition_point(|wait| wait.waited() as f64 <= high), high),
    )
}

/// The waits that overlap `from..until`, grouped by the pixel column that `x` gives them.
/// Each group takes one binary search, so the work follows the width and not the waits.
pub fn wait_columns<'a>(
    route: &'a Timeline,
    (from, until): (f64, f64),
    x: &dyn Fn(&Wait) -> f64,
) -> Vec<&'a [Wait]> {
    let begun = &route.waits()[..route.waits_by(until as u64)];
    let mut rest = &begun[begun.partition_point(|wait| (wait.until as f64) < from)..];
    let mut columns = Vec::new();
    while let Some(first) = rest.first() {
        let edge = x(first) + COLUMN_WIDTH;
        let column;
        (column, rest) = rest.split_at(rest.partition_point(|wait| x(wait) < edge).max(1));
        columns.push(column);
    }
    columns
}

/// Where a column of waits begins and ends within `from..until`, as `(position, time)`.
pub fn column_ends(column: &[Wait], (from, until): (f64, f64)) -> [(f64, f64); 2] {
    let (first, last) = (column[0], column[column.len() - 1]);
    [
        (first.position as f64, (first.from as f64).max(from)),
        (last.position as f64, (last.until as f64).min(until)),
    ]
}

/// The corners of the route within `times`, as `(position, time)`.
pub fn corners(route: &Timeline, times: (f64, f64), columns: &[&[Wait]]) -> Vec<(f64, f64)> {
    let mut corners = vec![(position_at(route, times.0), times.0)];
    corners.extend(columns.iter().flat_map(|column| column_ends(column, times)));
    corners.push((position_at(route, times.1), times.1));
    corners
}
