//! The two lists of the page: the best route as a timetable, and the table that solutions fill.

use serde::{Deserialize, Serialize};

use super::{Explorer, Solved, view::View};
use crate::{
    Refusal,
    analysis::{
        chances::Chance,
        recurrence::key,
        table::{Entry, position_of, row_at_or_before},
    },
    reader::number::Numeral,
    story::timetable::{stop, stop_count, stop_index_at, widest_cells},
    wording::numbers::{grouped, signed},
};

#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum List {
    Itinerary,
    /// Row 0 is the start, and row `i` the `i`th shelter.
    Table,
}

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Row {
    pub cells: Vec<String>,
    /// `arrive` if its last cell is the answer, and `best` for the table's rows on the best route.
    pub class: &'static str,
}

/// What the page lays a list out by.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Outline {
    pub count: usize,
    pub headings: &'static [&'static str],
    /// A made-up row that no real one is wider than, in any column.
    pub widest: Vec<String>,
}

/// A row's position, and when the best route gets there.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Place {
    pub position: u64,
    pub time: u64,
}

impl Solved {
    fn row_count(&self, list: List) -> usize {
        match list {
            List::Itinerary => stop_count(&self.best),
            List::Table => self.problem().shelters.len() + 1,
        }
    }

    pub fn outline(&self, list: List) -> Outline {
        let (headings, widest): (&[&str], _) = match list {
            List::Itinerary => (
                &["position", "arrival time", "wait (s)", "hits so\u{a0}far", "damage so\u{a0}far"],
                widest_cells(&self.best).into(),
            ),
            List::Table => (
                &["position", "phase", "key", "damage", "from", "finish"],
                cells(self.largest_entry(), self.lowest_key()),
            ),
        };
        Outline { count: self.row_count(list), headings, widest }
    }

    pub fn row(&self, list: List, index: usize) -> Row {
        match list {
            List::Itinerary => Row {
                cells: stop(&self.best, index).cells(&self.best).into(),
                class: if index + 1 == self.row_count(list) { "arrive" } else { "" },
            },
            List::Table => {
                let entry = self.entry(index);
                let class = match self.is_in_best_chain(index) {
                    true if entry.finish == self.best.itinerary.damage => "best arrive",
                    true => "best",
                    false => "",
                };
                Row { cells: cells(entry, key(self.problem(), self.table(), index)), class }
            }
        }
    }

    pub fn place_of(&self, list: List, index: usize) -> Place {
        let position = match list {
            List::Itinerary => stop(&self.best, index).position,
            List::Table => position_of(self.problem(), index),
        };
        Place { position, time: self.best.reaches(position) }
    }

    /// The last row whose position the best route has reached by `time`.
    pub fn row_at(&self, list: List, time: u64) -> usize {
        match list {
            List::Itinerary => stop_index_at(&self.best, time),
            List::Table => row_at_or_before(self.problem(), self.best.position_at(time)),
        }
    }

    /// The row of the table that is nearest to the position in `text`, and a remark unless it is just there.
    pub fn entry_near(&self, text: &str) -> Result<(usize, Option<String>), Refusal> {
        let problem = self.problem();
        let position = Numeral::parse_within(text, problem.base, "The position")?;
        let before = row_at_or_before(problem, position);
        let is_nearer = |next: &u64| next - position < position - position_of(problem, before);
        let row = before + usize::from(problem.shelters.get(before).is_some_and(is_nearer));
        let [asked, found] = [position, position_of(problem, row)].map(grouped);
        let remark = format!("There is no shelter at {asked}. The nearest row is {found}.");
        Ok((row, (asked != found).then_some(remark)))
    }

    fn entry(&self, row: usize) -> Entry {
        self.table().entry(self.problem(), row)
    }

    /// A made-up entry that no real one exceeds in any column.
    fn largest_entry(&self) -> Entry {
        let problem = self.problem();
        let position = position_of(problem, problem.shelters.len());
        // Any shelter can be reached straight from the start, with a wait of less than a period.
        let finish = self.entry(0).finish + problem.period + problem.hit_damage;
        Entry { position, phase: problem.period - 1, damage: finish, from: position, finish }
    }

    /// It is the widest too, since no key is above the start's, which is 0.
    fn lowest_key(&self) -> i64 {
        (0..self.row_count(List::Table)).map(|row| key(self.problem(), self.table(), row)).fold(0, i64::min)
    }

    /// Whether the best route is sheltered from a pulse at this row. With `d = 0` that gains nothing, so
    /// only the start is marked.
    fn is_in_best_chain(&self, row: usize) -> bool {
        let (problem, best) = (self.problem(), &self.best);
        row == 0
            || (problem.hit_damage > 0
                && Chance::nearest(problem, best, position_of(problem, row)).is_taken_by(best))
    }
}

/// The columns of the CSV, with the key beside the phase.
fn cells(entry: Entry, key: i64) -> Vec<String> {
    let [position, phase, damage, from, finish] = entry.columns().map(grouped);
    vec![position, phase, signed(key), damage, from, finish]
}

impl Explorer {
    /// The table's is that of the chosen shelter, and the itinerary's is the rover's.
    pub fn chosen_row(&self, list: List, view: View) -> Option<usize> {
        match list {
            List::Table => view.chosen.map(|position| row_at_or_before(self.problem(), position)),
            List::Itinerary => view.rover.map(|time| self.solved.row_at(list, time as u64)),
        }
    }
}
