//! The candidates that are shown for one row of the table. The list and the picture both take them from here.

use super::{
    recurrence::{Candidate, candidate, cheapest, least_keys},
    table::{Table, position_of},
};
use crate::{Problem, Wait, task::timeline::Timeline};

pub const MOST_CANDIDATES: usize = 3;

/// A candidate's last leg. It leaves an earlier row's position on a pulse, drives, and waits for the next pulse.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Leg {
    /// The earlier row, and its position.
    pub source: usize,
    pub from: u64,
    /// The time and the damage with which the best way to there ends.
    pub sets_off: u64,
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
    pub position: u64,
    /// The best way to be there as a pulse comes. Only its part up to that pulse means anything.
    pub way: Timeline,
    /// The last leg of that way.
    pub least: Leg,
    /// The cheapest few candidates, in order of position.
    pub cheapest: Vec<Leg>,
    /// The cheapest of range A and of range B.
    pub by_range: [Option<Leg>; 2],
    pub rows_in_b: usize,
}

impl WorkedRow {
    /// `index` is a shelter's row. Takes O(n) time.
    pub fn new(problem: &Problem, table: &Table, index: usize) -> Self {
        let position = position_of(problem, index);
        let is_in_b = |row| problem.phase(position_of(problem, row)) > problem.phase(position);
        // Where the best way to a row waits, and for how long, from that row backwards.
        let stops_to = |row| {
            table.chain(row).map(|row| {
                let [here, before] = [row, table.source(row)].map(|it| position_of(problem, it));
                (here, problem.phase(here - before))
            })
        };
        let leg = |source| {
            let Candidate { periods, damage, .. } = candidate(problem, table, source, index);
            let from = position_of(problem, source);
            let sets_off = from + stops_to(source).map(|(_, seconds)| seconds).sum::<u64>();
            let so_far = table.damage(source);
            Leg { source, from, sets_off, so_far, periods, damage, is_in_b: is_in_b(source) }
        };
        let stops: Vec<(u64, u64)> = stops_to(index).collect();
        Self {
            index,
            position,
            way: Timeline::price(problem, Wait::schedule(stops.into_iter().rev())),
            least: leg(table.source(index)),
            cheapest: cheapest(problem, table, index, MOST_CANDIDATES)
                .iter()
                .map(|it| leg(it.source))
                .collect(),
            by_range: least_keys(problem, table, index).map(|source| source.map(leg)),
            rows_in_b: (0..index).filter(|&row| is_in_b(row)).count(),
        }
    }

    /// The cheapest few and, `with_ranges`, the cheapest of each range: each once, in order of position.
    pub fn legs(&self, with_ranges: bool) -> Vec<Leg> {
        let mut legs = self.cheapest.clone();
        legs.extend(self.by_range.into_iter().flatten().filter(|_| with_ranges));
        legs.sort_by_key(|leg| leg.from);
        legs.dedup();
        legs
    }
}

impl Leg {
    /// The time at which it gets to `position`.
    pub fn reaches(self, position: u64) -> u64 {
        self.sets_off + position - self.from
    }

    /// The time of the pulse that it ends on.
    pub fn ends(self, problem: &Problem) -> u64 {
        self.sets_off + self.periods * problem.period
    }

    /// The recurrence counts every pulse but the last as a hit, even one that finds the rover at a shelter.
    pub fn hits(self) -> u64 {
        self.periods - 1
    }
}
