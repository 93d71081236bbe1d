//! One row of the table as a solution works it out: from every earlier row, or from two ranges of phase.

use super::table::{Table, position_of};
use crate::Problem;

/// A way to be at a row's position as a pulse comes, having been sheltered last at an earlier row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Candidate {
    /// The earlier row, and the periods from its pulse to this one's.
    pub source: usize,
    pub periods: u64,
    pub damage: u64,
}

pub fn candidate(problem: &Problem, table: &Table, source: usize, row: usize) -> Candidate {
    let periods = (position_of(problem, row) - position_of(problem, source)).div_ceil(problem.period);
    let damage = table.damage(source) + periods * (problem.period + problem.hit_damage) - problem.hit_damage;
    Candidate { source, periods, damage }
}

/// The `count` cheapest candidates for `row`, from the table's own upwards.
pub fn cheapest(problem: &Problem, table: &Table, row: usize, count: usize) -> Vec<Candidate> {
    let rank = |it: &Candidate| (it.damage, it.source != table.source(row));
    let mut found = Vec::with_capacity(count + 1);
    for next in (0..row).map(|source| candidate(problem, table, source, row)) {
        found.insert(found.partition_point(|it| rank(it) <= rank(&next)), next);
        found.truncate(count);
    }
    found
}

/// The part of a row's candidates that is the same for every later row.
pub fn key(problem: &Problem, table: &Table, row: usize) -> i64 {
    let periods = position_of(problem, row).div_ceil(problem.period);
    table.damage(row) as i64 - (periods * (problem.period + problem.hit_damage)) as i64
}

/// The earlier row of least [`key`] whose phase is at most that of `row`, and the same of greater phase.
/// Of equal keys, that of the table's own source is taken.
pub fn least_keys(problem: &Problem, table: &Table, row: usize) -> [Option<usize>; 2] {
    let phase = |row| problem.phase(position_of(problem, row));
    let own_phase = phase(row);
    [false, true].map(|is_greater| {
        (0..row)
            .filter(|&source| (phase(source) > own_phase) == is_greater)
            .min_by_key(|&source| (key(problem, table, source), source != table.source(row)))
    })
}
