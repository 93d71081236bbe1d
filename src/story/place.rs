//! A position in words.

use crate::{Problem, wording::numbers::grouped};

/// `the start`, `shelter 15`, `the base`, or `9, in the open`.
pub fn place(problem: &Problem, position: u64) -> String {
    match position {
        0 => "the start".into(),
        _ if position == problem.base => "the base".into(),
        _ if problem.is_sheltered(position) => format!("shelter {}", grouped(position)),
        _ => format!("{}, in the open", grouped(position)),
    }
}
