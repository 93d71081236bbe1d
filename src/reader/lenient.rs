//! Finds the input, and any outputs, among whatever was copied with them.

use super::{
    Reading,
    far::{last_near_line, opening},
    grouping::THOUSANDS_ADVICE,
    line::Lines,
    locate::{Preamble, commented_input, has_input_numbers, headed_and_evident_input},
    number::fault_in,
    sighting::{Fate, Sightings},
    stretch::Stretch,
    trailer::Trailer,
};
use crate::{Note, Refusal};

/// The input is the text's first numbers if they make one, and otherwise the first lines that are
/// evidently meant as one. Their refusal is final, so a typo never leads on to another input.
pub fn read(text: &str) -> Result<Reading, Refusal> {
    // Without numbers, there is no need to work out what each line that is skipped would have meant.
    let refusal = match read_from(if has_input_numbers(text) { text } else { "" }, None) {
        Ok(reading) => return Ok(reading),
        Err(refusal) => refusal,
    };
    let outcome = search(text, text).unwrap_or(Err(refusal));
    if outcome.is_err()
        && opening(text).len() < text.len()
        && let Some(Ok(reading)) = search(opening(text), text)
    {
        return Ok(reading);
    }
    outcome
}

/// Reads `text` from the first lines of its `start` that are evidently meant as an input, if there are any.
fn search(start: &str, text: &str) -> Option<Result<Reading, Refusal>> {
    let (headed, evident) = headed_and_evident_input(start);
    // A comment may point out an earlier input, but it never spoils one that is evident without it.
    if let Some(headed) = headed.filter(|&line| evident.is_none_or(|evident| line < evident)) {
        let outcome = read_from(text, Some(headed));
        if outcome.is_ok() || evident.is_none() {
            return Some(outcome);
        }
    }
    evident.or_else(|| commented_input(start)).map(|line| read_from(text, Some(line)))
}

/// Reads the input that begins on that line, or else at the first numbers.
pub fn read_from(text: &str, first_line: Option<usize>) -> Result<Reading, Refusal> {
    let (mut lines, mut seen) = (Lines::new(text), Sightings::default());
    let preamble = Preamble::take(&mut lines, first_line, &mut seen)?;
    let Stretch { draft, beside_header, .. } = Stretch::take(&mut lines, &preamble, &mut seen)?;
    let (base, announced) = (draft.base().unwrap_or(0), draft.announced().unwrap_or(0));
    let mut trailer = Trailer::new(&preamble, base, beside_header, &mut seen);
    let rest = lines.rest();
    let next_input = if draft.is_complete() { trailer.take(lines) } else { None };
    let outputs = trailer.outputs;

    // If splitting a line left numbers over, it was one number after all.
    let surplus = seen.first(Fate::Surplus).map(|surplus| surplus.line);
    let left_over = surplus.or(next_input.as_ref().filter(|next| !next.is_labelled).map(|next| next.line));
    if let Some(doubtful) = seen.first(Fate::Split)
        && left_over.is_some_and(|line| line <= last_near_line(text, rest))
    {
        return Err(fault_in(&doubtful.text, doubtful.line, THOUSANDS_ADVICE));
    }
    let mut notes = seen.notes(announced);
    if let Some(next) = next_input {
        notes.push(Note::assumption(next.line, "Another input starts here. Only the first was read.".into()));
    }
    let problem = draft.finish(&mut notes)?;
    Ok(outputs.into_reading(problem, notes))
}
