//! A row of the table worked out in figures, under the names that the page's formulas use.

use serde::Serialize;

use crate::{
    Problem,
    analysis::{
        recurrence::{Candidate, candidate, cheapest, key, least_keys},
        table::{Table, position_of},
    },
    wording::numbers::grouped,
};

const MOST_CANDIDATES: usize = 3;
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

/// The cheapest few candidates for a shelter's `row`.
pub fn by_recurrence(problem: &Problem, table: &Table, row: usize) -> Working {
    let shown = cheapest(problem, table, row, MOST_CANDIDATES);
    let [x, p, d] = [position_of(problem, row), problem.period, problem.hit_damage].map(grouped);
    let which = match row {
        1 => "The only candidate".into(),
        ..=MOST_CANDIDATES => format!("The {row} candidates"),
        _ => format!("The {MOST_CANDIDATES} cheapest of {} candidates", grouped(row as u64)),
    };
    let cells = |&Candidate { source, periods, damage }: &Candidate| {
        [position_of(problem, source), table.damage(source), periods, damage].map(grouped)
    };
    Working {
        caption: format!("{which} for x{IS}{x}, with p{IS}{p} and d{IS}{d}"),
        headings: ["from y", "damage(y)", "k", "damage(y) + k × (p + d) − d"],
        rows: shown.iter().map(cells).collect(),
        least: shown.iter().position(|it| it.source == table.source(row)),
    }
}

/// The one candidate that each range of phase has for a shelter's `row`.
pub fn by_ranges(problem: &Problem, table: &Table, row: usize) -> Working {
    let (position, sources) = (position_of(problem, row), least_keys(problem, table, row));
    let [x, phase, periods] =
        [position, problem.phase(position), position.div_ceil(problem.period)].map(grouped);
    let cells = |(range, source): (String, Option<usize>)| match source {
        Some(source) => [
            range,
            // No key is above the start's, which is 0.
            match key(problem, table, source) {
                0 => "0".into(),
                below => format!("−{}", grouped(below.unsigned_abs())),
            },
            grouped(position_of(problem, source)),
            grouped(candidate(problem, table, source, row).damage),
        ],
        None => [range, "none".into(), String::new(), String::new()],
    };
    Working {
        caption: format!("For x = {x}, the phase is {phase} and ceil(x / p){IS}{periods}"),
        headings: ["phase", "least key", "from y", "candidate"],
        rows: [format!("A: ≤ {phase}"), format!("B: > {phase}")]
            .into_iter()
            .zip(sources)
            .map(cells)
            .collect(),
        least: sources.iter().position(|&source| source == Some(table.source(row))),
    }
}
