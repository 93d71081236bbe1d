//! A route as a timetable: the start, each place where it waits, and the base. Rows are worked out on
//! demand, so that a million cost nothing.

use crate::{Wait, task::timeline::Timeline, wording::numbers::grouped};

/// One row. Its hits and damage are those up to the end of its wait.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stop {
    pub position: u64,
    pub reached: u64,
    pub seconds: u64,
    pub hits: u64,
    pub damage: u64,
}

/// A wait at the start has no row of its own.
fn later_waits(route: &Timeline) -> &[Wait] {
    &route.waits()[route.waits_before(1)..]
}

fn base(route: &Timeline) -> u64 {
    route.position_at(route.arrival())
}

pub fn stop_count(route: &Timeline) -> usize {
    later_waits(route).len() + 2
}

/// Row `index`, or the base for any index past the end.
pub fn stop(route: &Timeline, index: usize) -> Stop {
    let position = match index.checked_sub(1) {
        Some(wait) => later_waits(route).get(wait).map_or(base(route), |wait| wait.position),
        None => 0,
    };
    let (reached, left) = (route.reaches(position), route.leaves(position));
    Stop {
        position,
        reached,
        seconds: left - reached,
        hits: route.hits_by(left),
        damage: route.damage_by(left),
    }
}

/// The row of the last stop that the rover has reached by `time`.
pub fn stop_index_at(route: &Timeline, time: u64) -> usize {
    later_waits(route).partition_point(|wait| wait.from <= time) + usize::from(time >= route.arrival())
}

/// A made-up row that no real one is wider than, in any column.
pub fn widest_cells(route: &Timeline) -> [String; 5] {
    let position = later_waits(route).last().map_or(0, |wait| wait.position);
    let seconds = route.waits().iter().map(Wait::seconds).max().unwrap_or(0);
    Stop { position, seconds, ..stop(route, usize::MAX) }.cells(route)
}

impl Stop {
    pub fn cells(&self, route: &Timeline) -> [String; 5] {
        let place = match self.position {
            0 => "start".into(),
            position if position == base(route) => "base".into(),
            position => grouped(position),
        };
        let wait = if self.seconds > 0 { grouped(self.seconds) } else { String::new() };
        [place, grouped(self.reached), wait, grouped(self.hits), grouped(self.damage)]
    }
}
