//! The rows of the contestants' table, as the page lists them. Row 0 is the start.

use super::Explorer;
use crate::analysis::{
    chances::Chance,
    table::{Entry, position_of, row_at},
};

impl Explorer {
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

    /// The row of the shelter that the second route goes by, and the row that it comes from.
    pub fn chosen_entries(&self) -> Option<[usize; 2]> {
        let row = row_at(self.problem(), self.rival.as_ref()?.via?.position)?;
        Some([row, self.table().source(row)])
    }

    /// The row at the rover's position, or else the last one before it.
    pub fn rover_row(&self) -> Option<usize> {
        self.rover_position().map(|position| self.problem().shelters_within(0..=position).end)
    }

    /// Moves the rover to a row's position, and returns that.
    pub fn visit_entry(&mut self, row: usize) -> u64 {
        let position = position_of(self.problem(), row);
        self.move_rover(self.best.reaches(position) as f64, 0.0);
        position
    }
}
