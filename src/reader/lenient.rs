//! Finds the input, and any outputs, among whatever was copied with them.

use super::{
    Reading,
    line::Lines,
    locate::{Preamble, evident_input},
    stretch::Stretch,
    trailer::Trailer,
};
use crate::Refusal;

/// The input is the text's first numbers if they make one, and otherwise the first lines that are
/// evidently meant as one. Their refusal is final, so a typo never leads on to another input.
pub fn read(text: &str) -> Result<Reading, Refusal> {
    read_from(text, None).or_else(|refusal| read_from(text, Some(evident_input(text).ok_or(refusal)?)))
}

/// Reads the input that begins on that line, or else at the first numbers.
pub fn read_from(text: &str, first_line: Option<usize>) -> Result<Reading, Refusal> {
    let mut lines = Lines::new(text);
    let preamble = Preamble::take(&mut lines, first_line)?;
    let mut stretch = Stretch::take(&mut lines, &preamble)?;
    let trailer = Trailer::take(lines, preamble, &mut stretch);

    let mut notes = stretch.notes(trailer.has_numbers_left())?;
    notes.extend(trailer.notes());
    let problem = stretch.draft.finish(&mut notes)?;
    Ok(trailer.outputs.into_reading(problem, notes))
}
