//! Text to problem. `docs/input.md` lists the accepted forms.
//!
//! A judge's own file goes through [`clean`] alone. In any other text, [`locate`] finds where the
//! input begins, [`stretch`] reads it, and [`trailer`] looks through what follows for outputs.
//! Where that leaves doubts, [`report`] knows whether the words are our own judge's.

mod binary;
pub mod clean;
mod decode;
mod draft;
mod far;
mod grouping;
mod lenient;
mod line;
mod locate;
pub mod number;
mod outputs;
mod pattern;
pub mod plan;
pub mod plan_editing;
mod reading;
pub mod report;
mod role;
mod sighting;
pub mod stream;
mod stretch;
mod trailer;

pub use binary::check_is_text;
pub use decode::decode;
pub use reading::Reading;
#[cfg(any(target_arch = "wasm32", test))]
pub use report::file_named_by_report;

use crate::{Refusal, task::limits::check_text_size};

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
/// So is a file that is not text, such as an archive.
pub fn read(bytes: &[u8]) -> Result<Reading, Refusal> {
    check_text_size(bytes.len() as u64)?;
    if let Some(reading) = clean::read(bytes) {
        return Ok(reading);
    }
    check_is_text(bytes)?;
    let text = decode(bytes);
    match lenient::read(&text) {
        Ok(reading) if reading.notes.is_empty() => Ok(reading),
        doubtful => match report::read(&text) {
            Some(Err(_)) if doubtful.is_ok() && report::read(far::opening(&text)).is_none() => doubtful,
            report => report.unwrap_or(doubtful),
        },
    }
}
