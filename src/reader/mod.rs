//! Text to problem. `docs/input.md` lists the accepted forms.

pub mod clean;
mod decode;
pub mod draft;
mod expected;
mod lenient;
pub mod line;
pub mod number;
mod pattern;
pub mod plan;
mod role;
mod sighting;
pub mod stream;

pub use decode::decode;

use crate::{Note, Problem, Refusal, task::limits::check_text_size};

/// What was found in an input text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// The input itself.
    pub problem: Problem,
    /// An answer that came with it, as in a table of samples.
    pub expected: Option<u64>,
    /// What was assumed, and which of the contest's rules are broken. Show these to the user.
    pub notes: Vec<Note>,
}

/// Reads an input as a judge gives it, or as people paste and save it.
///
/// It takes time and memory in proportion to the text, whatever the text claims.
///
/// ```
/// let reading = tycho::read(b"Input\n18 4 5 2\n8\n15\nOutput\n29\n")?;
/// assert_eq!(reading.problem.shelters(), [8, 15]);
/// assert_eq!(reading.expected, Some(29));
/// # Ok::<(), tycho::Refusal>(())
/// ```
///
/// # Errors
///
/// A text that is malformed, ambiguous or past the hard limits is refused, with its line and cause.
pub fn read(bytes: &[u8]) -> Result<Reading, Refusal> {
    check_text_size(bytes.len() as u64)?;
    match clean::read(bytes) {
        Some(reading) => Ok(reading),
        None => lenient::read(&decode(bytes)),
    }
}
