//! The candidates that are shown for one row of the table. The list and the picture both take them from here.

use super::{
    chances::Chance,
    recurrence::{Candidate, candidate, cheapest, least_keys},
    table::{Entry, Table, position_of},
};
use crate::{Problem, task::timeline::Timeline};

/// More than a tall screen has room for.
pub const MOST_CANDIDATES: usize = 20;

/// A candidate's last leg. It leaves an earlier row's position on a pulse, drives, and waits for the next pulse.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Leg {
    /// The earlier row, its position and its damage.
    pub source: usize,
    pub from: u64,
    pub so_far: u64,
    pub periods: u64,
    /// The damage at its end.
    pub damage: u64,
    /// Whether it is from range B, of the rows whose phase is greater.
    pub is_in_b: bool,
}

pub struct WorkedRow {
    /// Its index, which is also the number of earlier rows.
    pub index: usize,
    pub entry: Entry,
    /// The cheapest candidates, from the table's own upwards.
    pub cheapest: Vec<Leg>,
    /// The cheapest of range A and of range B.
    pub by_range: [Option<Leg>; 2],
    /// The row whose finish is the answer.
    pub answer: Entry,
}

impl WorkedRow {
    /// Takes O(n log n) time at most.
    pub fn new(problem: &Problem, best: &Timeline, table: &Table, index: usize) -> Self {
        let entry = table.entry(problem, index);
        let leg = |source| {
            let Candidate { periods, damage, .. } = candidate(problem, table, source, index);
            let (from, so_far) = (position_of(problem, source), table.damage(source));
            Leg { source, from, so_far, periods, damage, is_in_b: problem.phase(from) > entry.phase }
        };
        // Of rows that tie, it is the one that the route on show goes by.
        let is_taken =
            |row| row == 0 || Chance::nearest(problem, best, position_of(problem, row)).is_taken_by(best);
        let is_answer =
            |&row: &usize| table.entry(problem, row).finish == best.itinerary.damage && is_taken(row);
        let answer = (0..=problem.shelters.len()).find(is_answer).expect("the best route ends in a finish");
        Self {
            index,
            entry,
            cheapest: cheapest(problem, table, index, MOST_CANDIDATES)
                .iter()
                .map(|it| leg(it.source))
                .collect(),
            by_range: least_keys(problem, table, index).map(|source| source.map(leg)),
            answer: table.entry(problem, answer),
        }
    }

    /// The `count` cheapest, in order of position. `with_ranges`, the cheapest of each range come before all others.
    pub fn legs(&self, count: usize, with_ranges: bool) -> Vec<Leg> {
        let mut legs: Vec<Leg> = self.by_range.into_iter().flatten().filter(|_| with_ranges).collect();
        let others: Vec<Leg> = self.cheapest.iter().copied().filter(|leg| !legs.contains(leg)).collect();
        legs.extend(others);
        legs.truncate(count);
        legs.sort_by_key(|leg| leg.from);
        legs
    }
}
