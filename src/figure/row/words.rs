//! What the picture of a row says in words.

use super::RowFigure;
use crate::{
    analysis::worked_row::Leg,
    figure::{header::Phrase, scene::Part},
    wording::numbers::grouped,
};

pub fn title(RowFigure { row, .. }: &RowFigure) -> String {
    format!("damage({}) = {}", grouped(row.entry.position), grouped(row.entry.damage))
}

pub fn finish_title(RowFigure { row, .. }: &RowFigure) -> String {
    format!("finish({}) = {}", grouped(row.entry.position), grouped(row.entry.finish))
}

/// What the title means, and which candidates have a strip.
pub fn introduction(figure: &RowFigure, drawn: usize, is_wide: bool) -> String {
    let RowFigure { problem, row, has_ranges, .. } = *figure;
    if row.index == 0 {
        return "The journey starts at 0, with no damage.".into();
    }
    let [x, phase, all] =
        [row.entry.position, problem.phase(row.entry.position), row.index as u64].map(grouped);
    let mut text = if is_wide {
        format!(
            "The least damage with which to be at shelter {x} as a pulse comes. \
             Each strip sets off from y: the start, or an earlier shelter as a pulse comes."
        )
    } else {
        "The least damage at x as a pulse comes, from an earlier shelter y or the start.".into()
    };
    if has_ranges {
        text += &format!(
            " The phase of x, −x mod p, is {phase}. A y is in B if its phase is greater, and otherwise in A."
        );
    }
    if drawn < row.index {
        let ranges = if has_ranges { ", and A’s and B’s cheapest," } else { "" };
        text += &format!(" Only the cheapest ways{ranges} are drawn: {drawn} of {all}.");
    }
    text
}

pub fn legend(RowFigure { problem, has_ranges, .. }: &RowFigure, legs: &[Leg], is_wide: bool) -> Vec<Phrase> {
    let mut entries = vec![
        Phrase::entry(&[], format!("A pulse every p = {} s:", grouped(problem.period))),
        Phrase::entry(&[Part::HitBolt], format!("hit, d = {}", grouped(problem.hit_damage))),
    ];
    entries.extend((!legs.is_empty()).then(|| Phrase::entry(&[Part::ShelteredBolt], "sheltered")));
    let has_b = *has_ranges && legs.iter().any(|leg| leg.is_in_b);
    let than = if is_wide { " than ceil(x / p) − ceil(y / p)" } else { "" };
    entries.extend(has_b.then(|| Phrase::entry(&[Part::PeriodMore], format!("B takes a period more{than}"))));
    entries
}

/// Whether this finish is the answer, or else which is.
pub fn verdict(RowFigure { problem, row, .. }: &RowFigure, is_wide: bool) -> String {
    let meaning = if is_wide {
        format!("Then straight to the base at {}. ", grouped(problem.base))
    } else {
        String::new()
    };
    if row.entry.finish == row.answer.finish {
        return format!("{meaning}No finish is lower, so this is the answer.");
    }
    let [position, finish] = [row.answer.position, row.answer.finish].map(grouped);
    format!("{meaning}The answer is the least finish: finish({position}) = {finish}.")
}
