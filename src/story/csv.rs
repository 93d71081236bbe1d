//! A route as its drives and waits, which are the rows of its CSV.

use std::fmt::Write;

use crate::task::timeline::Timeline;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Drive,
    Wait,
    Arrive,
}

impl Action {
    pub fn name(self) -> &'static str {
        match self {
            Self::Drive => "drive",
            Self::Wait => "wait",
            Self::Arrive => "arrive",
        }
    }
}

/// One row. Its pulses are those after `from`, up to and including `until`.
#[derive(Clone, Copy, Debug)]
pub struct Row {
    pub action: Action,
    pub from: u64,
    pub until: u64,
    pub start: u64,
    pub end: u64,
    pub hits: u64,
    pub sheltered: u64,
    pub damage_so_far: u64,
}

/// Drives and waits take turns, and the arrival comes last. A wait at 0 has no drive before it.
fn skipped_rows(route: &Timeline) -> usize {
    route.waits().first().is_some_and(|wait| wait.position == 0).into()
}

pub fn row_count(route: &Timeline) -> usize {
    2 * route.waits().len() + 2 - skipped_rows(route)
}

/// Row `index`, or the arrival for any index past the end.
pub fn row(route: &Timeline, index: usize) -> Row {
    let turn = index.min(row_count(route) - 1) + skipped_rows(route);
    let (behind, ahead) = route.waits().split_at(turn / 2);
    let (action, from, until) = match (turn % 2, ahead.first()) {
        (0, next) => {
            let from = behind.last().map_or(0, |wait| wait.until);
            (Action::Drive, from, next.map_or(route.arrival(), |wait| wait.from))
        }
        (_, Some(wait)) => (Action::Wait, wait.from, wait.until),
        (_, None) => (Action::Arrive, route.arrival(), route.arrival()),
    };
    Row {
        action,
        from,
        until,
        start: route.position_at(from),
        end: route.position_at(until),
        hits: route.hits_by(until) - route.hits_by(from),
        sheltered: route.sheltered_by(until) - route.sheltered_by(from),
        damage_so_far: route.damage_by(until),
    }
}

pub fn csv(route: &Timeline) -> String {
    let mut text =
        "action,from_time,until_time,from_position,to_position,hits,sheltered,damage_so_far\n".to_owned();
    for index in 0..row_count(route) {
        let Row { action, from, until, start, end, hits, sheltered, damage_so_far } = row(route, index);
        let _ = writeln!(
            text,
            "{},{from},{until},{start},{end},{hits},{sheltered},{damage_so_far}",
            action.name()
        );
    }
    text
}
