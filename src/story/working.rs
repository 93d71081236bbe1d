//! A row of the table worked out in figures, under the names that the page's formulas use.

use serde::Serialize;

use super::place::place;
use crate::{
    Problem,
    analysis::{
        recurrence::key,
        table::Table,
        worked_row::{Leg, MOST_CANDIDATES, WorkedRow},
    },
    wording::numbers::{counted, grouped},
};

/// An equals sign at which no line breaks.
const IS: &str = "\u{a0}=\u{a0}";

/// A small table whose last column holds candidates.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Working {
    pub caption: String,
    pub headings: [&'static str; 4],
    pub rows: Vec<[String; 4]>,
    /// For each row, the position from which its leg comes.
    pub sources: Vec<Option<u64>>,
    /// The index of the row that has the least candidate.
    pub least: Option<usize>,
}

/// The cheapest few candidates.
pub fn by_recurrence(problem: &Problem, row: &WorkedRow) -> Working {
    let [x, p, d] = [row.position, problem.period, problem.hit_damage].map(grouped);
    let which = match row.index {
        1 => "The only candidate".into(),
        count @ ..=MOST_CANDIDATES => format!("The {count} candidates"),
        count => format!("The {MOST_CANDIDATES} cheapest of {} candidates", grouped(count as u64)),
    };
    let cells = |leg: &Leg| [leg.from, leg.so_far, leg.periods, leg.damage].map(grouped);
    Working {
        caption: format!("{which} for x{IS}{x}, with p{IS}{p} and d{IS}{d}"),
        headings: ["from y", "damage(y)", "k", "candidate"],
        rows: row.cheapest.iter().map(cells).collect(),
        sources: row.cheapest.iter().map(|leg| Some(leg.from)).collect(),
        least: row.cheapest.iter().position(|&leg| leg == row.least),
    }
}

/// The one candidate that each range of phase has.
pub fn by_ranges(problem: &Problem, table: &Table, row: &WorkedRow) -> Working {
    let [x, phase, periods] =
        [row.position, problem.phase(row.position), row.position.div_ceil(problem.period)].map(grouped);
    let cells = |(range, leg): (String, Option<Leg>)| match leg {
        Some(leg) => [
            range,
            // No key is above the start's, which is 0.
            match key(problem, table, leg.source) {
                0 => "0".into(),
                below => format!("−{}", grouped(below.unsigned_abs())),
            },
            grouped(leg.from),
            grouped(leg.damage),
        ],
        None => [range, "none".into(), String::new(), String::new()],
    };
    Working {
        caption: format!("For x = {x}, the phase is {phase} and ceil(x / p){IS}{periods}"),
        headings: ["phase", "least key", "from y", "candidate"],
        rows: [format!("A: ≤ {phase}"), format!("B: > {phase}")]
            .into_iter()
            .zip(row.by_range)
            .map(cells)
            .collect(),
        sources: row.by_range.map(|leg| Some(leg?.from)).into(),
        least: row.by_range.iter().position(|&leg| leg == Some(row.least)),
    }
}

/// The `lit` candidate in a sentence, or else the row itself.
pub fn describe(problem: &Problem, row: &WorkedRow, lit: Option<Leg>) -> String {
    let leg = lit.unwrap_or(row.least);
    let [here, from] = [row.position, leg.from].map(|position| place(problem, position));
    let [so_far, damage] = [leg.so_far, leg.damage].map(grouped);
    if lit.is_none() {
        return format!("Least damage at {here} as a pulse comes: {damage}, from {from}.");
    }
    let [periods, hits] = [counted(leg.periods, "period"), counted(leg.hits(), "hit")];
    format!("From {from} with {so_far}, the leg takes {periods} and {hits}, which makes {damage}.")
}
