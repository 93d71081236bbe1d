//! The rows of the itinerary, and those of the contestants' table, where row 0 is the start.

use serde::Serialize;

use super::{Explorer, Solved};
use crate::{
    analysis::{
        chances::Chance,
        table::{Entry, position_of, row_at},
    },
    story::{
        legs::{self, Leg},
        reasons::working,
    },
};

const FEW_ROWS: usize = 60;

/// A row of the itinerary.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Row {
    pub action: &'static str,
    pub sentence: String,
    pub times: String,
    pub pulses: String,
    pub damage: u128,
}

impl Solved {
    pub fn row(&self, index: usize) -> Row {
        self.row_of(legs::leg(&self.best, index))
    }

    /// Rows for the page to measure: all of a few, or else made-up ones that no real one is longer than.
    pub fn longest_rows(&self) -> Vec<Row> {
        match legs::leg_count(&self.best) {
            count @ ..=FEW_ROWS => (0..count).map(|index| self.row(index)).collect(),
            _ => legs::longest(self.problem(), &self.best).map(|leg| self.row_of(leg)).into(),
        }
    }

    fn row_of(&self, leg: Leg) -> Row {
        Row {
            action: leg.action.name(),
            sentence: leg.sentence(self.problem()),
            times: leg.times(),
            pulses: leg.pulses(),
            damage: leg.damage_so_far.into(),
        }
    }

    pub fn entry(&self, row: usize) -> Entry {
        self.table().entry(self.problem(), row)
    }

    /// A made-up entry that no real one exceeds in any column.
    pub fn largest_entry(&self) -> Entry {
        let problem = self.problem();
        let position = position_of(problem, problem.shelters.len());
        // Any shelter can be reached straight from the start, with a wait of less than a period.
        let finish = self.entry(0).finish + problem.period + problem.hit_damage;
        Entry { position, phase: problem.period - 1, damage: finish, from: position, finish }
    }

    /// Whether the best route is sheltered from a pulse at this row. With `d = 0` that gains nothing, so
    /// only the start is marked.
    pub fn is_in_best_chain(&self, row: usize) -> bool {
        let (problem, best) = (self.problem(), &self.best);
        row == 0
            || (problem.hit_damage > 0
                && Chance::nearest(problem, best, position_of(problem, row)).is_taken_by(best))
    }

    /// The row at the best route's position at `time`, or else the last one before it.
    pub fn entry_at(&self, time: u64) -> usize {
        self.problem().shelters_within(0..=self.best.position_at(time)).end
    }
}

impl Explorer {
    /// The row of the chosen shelter, and the row that it comes from.
    pub fn chosen_entries(&self) -> Option<[usize; 2]> {
        let row = row_at(self.problem(), self.chosen_shelter()?)?;
        Some([row, self.solved.table().source(row)])
    }

    /// The sum behind the chosen shelter's entry.
    pub fn working(&self) -> Option<String> {
        let [entry, source] = self.chosen_entries()?.map(|row| self.solved.entry(row));
        Some(working(self.problem(), entry, source, self.route_on_show().itinerary.damage))
    }
}
