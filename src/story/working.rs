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
    wording::numbers::{grouped, signed},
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
    /// The index of the row that has the least candidate.
    pub least: Option<usize>,
}

/// The cheapest candidates, in order of position.
pub fn by_recurrence(problem: &Problem, row: &WorkedRow) -> Working {
    let [x, p, d] = [row.entry.position, problem.period, problem.hit_damage].map(grouped);
    let which = match row.index {
        1 => "The only candidate".into(),
        count @ ..=MOST_CANDIDATES => format!("The {count} candidates"),
        count => format!("The {MOST_CANDIDATES} cheapest of {} candidates", grouped(count as u64)),
    };
    let legs = row.legs(MOST_CANDIDATES, false);
    let cells = |leg: &Leg| [leg.from, leg.so_far, leg.periods, leg.damage].map(grouped);
    Working {
        caption: format!("{which} for x{IS}{x}, with p{IS}{p} and d{IS}{d}"),
        headings: ["from y", "damage(y)", "k", "candidate"],
        rows: legs.iter().map(cells).collect(),
        least: legs.iter().position(|leg| leg.from == row.entry.from),
    }
}

/// The one candidate that each range of phase has.
pub fn by_ranges(problem: &Problem, table: &Table, row: &WorkedRow) -> Working {
    let [x, phase, periods] =
        [row.entry.position, row.entry.phase, row.entry.position.div_ceil(problem.period)].map(grouped);
    let cells = |(range, leg): (String, Option<Leg>)| match leg {
        Some(leg) => [range, signed(key(problem, table, leg.source)), grouped(leg.from), grouped(leg.damage)],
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
        least: row.by_range.iter().position(|leg| leg.is_some_and(|leg| leg.from == row.entry.from)),
    }
}

/// What the picture of a row shows, in a sentence or two.
pub fn describe(problem: &Problem, WorkedRow { index, entry, answer, .. }: &WorkedRow) -> String {
    let [here, from] = [entry.position, entry.from].map(|position| place(problem, position));
    let [damage, finish] = [entry.damage, entry.finish].map(grouped);
    let row = match index {
        0 => "The start has damage 0.".into(),
        _ => format!("Least damage at {here} as a pulse comes: {damage}, from {from}."),
    };
    let verdict = if entry.finish == answer.finish { ", which is the answer" } else { "" };
    format!("{row} Its finish is {finish}{verdict}.")
}
