//! A route as its drives and waits, which are the rows of its CSV.

use std::fmt::Write;

use crate::{Problem, task::timeline::Timeline, wording::numbers::grouped};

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
pub struct Leg {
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

pub fn leg_count(route: &Timeline) -> usize {
    2 * route.waits().len() + 2 - skipped_rows(route)
}

/// Row `index`, or the arrival for any index past the end.
pub fn leg(route: &Timeline, index: usize) -> Leg {
    let row = index.min(leg_count(route) - 1) + skipped_rows(route);
    let (behind, ahead) = route.waits().split_at(row / 2);
    let (action, from, until) = match (row % 2, ahead.first()) {
        (0, next) => {
            let from = behind.last().map_or(0, |wait| wait.until);
            (Action::Drive, from, next.map_or(route.arrival(), |wait| wait.from))
        }
        (_, Some(wait)) => (Action::Wait, wait.from, wait.until),
        (_, None) => (Action::Arrive, route.arrival(), route.arrival()),
    };
    Leg {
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

/// `the start`, `shelter 15`, `the base`, or `9, in the open`.
pub fn place(problem: &Problem, position: u64) -> String {
    match position {
        0 => "the start".into(),
        _ if position == problem.base => "the base".into(),
        _ if problem.is_sheltered(position) => format!("shelter {}", grouped(position)),
        _ => format!("{}, in the open", grouped(position)),
    }
}

pub fn csv(route: &Timeline) -> String {
    let mut text =
        "action,from_time,until_time,from_position,to_position,hits,sheltered,damage_so_far\n".to_owned();
    for index in 0..leg_count(route) {
        let Leg { action, from, until, start, end, hits, sheltered, damage_so_far } = leg(route, index);
        let _ = writeln!(
            text,
            "{},{from},{until},{start},{end},{hits},{sheltered},{damage_so_far}",
            action.name()
        );
    }
    text
}
