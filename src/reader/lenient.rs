//! Finds the input, and any outputs, among whatever was copied with them.

use super::{
    Reading,
    grouping::THOUSANDS_ADVICE,
    line::Lines,
    locate::{Preamble, commented_input, evident_input, headed_input},
    number::fault_in,
    opening::{REACH, TRAILER_REACH, within_reach},
    sighting::{Fate, Sightings},
    stretch::Stretch,
    trailer::Trailer,
};
use crate::{Note, Refusal};

pub fn read(text: &str) -> Result<Reading, Refusal> {
    search(within_reach(text), |first_line| read_from(text, first_line), |refusal| refusal)
}

/// Refuses a long text by its opening, unless an input begins there and has no fault so far.
pub fn check_opening(opening: &str) -> Result<(), Refusal> {
    let in_opening = |mut refusal: Refusal| {
        refusal.cause.insert_str(0, &format!("No input was found in the first {} KiB. ", REACH >> 10));
        refusal
    };
    search(opening, |first_line| check_start(opening, first_line), in_opening)
}

/// The input is the text's first numbers if they make one, and otherwise the first lines that are
/// evidently meant as one. Their refusal is final, so a typo never leads on to another input.
/// If there are no such lines, the refusal of the first numbers is passed through `nothing_found`.
fn search<T>(
    text: &str,
    try_from: impl Fn(Option<usize>) -> Result<T, Refusal>,
    nothing_found: impl Fn(Refusal) -> Refusal,
) -> Result<T, Refusal> {
    let refusal = match try_from(None) {
        Ok(found) => return Ok(found),
        Err(refusal) => refusal,
    };
    let evident = evident_input(text);
    // A comment may point out an earlier input, but it never spoils one that is evident without it.
    if let Some(headed) = headed_input(text).filter(|&line| evident.is_none_or(|evident| line < evident)) {
        let outcome = try_from(Some(headed));
        if outcome.is_ok() || evident.is_none() {
            return outcome;
        }
    }
    try_from(Some(evident.or_else(|| commented_input(text)).ok_or_else(|| nothing_found(refusal))?))
}

/// Like [`read_from`], for the opening of a long text. The input may go on past the end of that.
pub fn check_start(opening: &str, first_line: Option<usize>) -> Result<(), Refusal> {
    let (mut lines, mut seen) = (Lines::new(opening), Sightings::default());
    let preamble = Preamble::take(&mut lines, first_line, &mut seen)?;
    let Stretch { draft, .. } = Stretch::take(&mut lines, &preamble, &mut seen)?;
    let may_go_on = !draft.is_empty() && lines.rest().is_empty();
    if may_go_on { Ok(()) } else { draft.finish(&mut Vec::new()).map(drop) }
}

/// Reads the input that begins on that line, or else at the first numbers.
pub fn read_from(text: &str, first_line: Option<usize>) -> Result<Reading, Refusal> {
    let (mut lines, mut seen) = (Lines::new(text), Sightings::default());
    let preamble = Preamble::take(&mut lines, first_line, &mut seen)?;
    let Stretch { draft, beside_header, .. } = Stretch::take(&mut lines, &preamble, &mut seen)?;
    let (base, announced) = (draft.base().unwrap_or(0), draft.announced().unwrap_or(0));
    let mut trailer = Trailer::new(&preamble, base, beside_header, &mut seen);
    let first_unread = lines.keep_within(TRAILER_REACH);
    let next_input = if draft.is_complete() { trailer.take(lines) } else { None };
    let outputs = trailer.outputs;

    // If splitting a line left numbers over, it was one number after all.
    if let Some(doubtful) = seen.first(Fate::Split)
        && (seen.first(Fate::Surplus).is_some() || next_input.as_ref().is_some_and(|next| !next.is_labelled))
    {
        return Err(fault_in(&doubtful.text, doubtful.line, THOUSANDS_ADVICE));
    }
    let mut notes = seen.notes(announced);
    if let Some(next) = next_input {
        notes.push(Note::assumption(next.line, "Another input starts here. Only the first was read.".into()));
    } else if let Some(line) = first_unread {
        let text = format!(
            "The text was not read from here on, which is {} MiB after the input.",
            TRAILER_REACH >> 20
        );
        notes.push(Note::assumption(line, text));
    }
    let problem = draft.finish(&mut notes)?;
    Ok(outputs.into_reading(problem, notes))
}
