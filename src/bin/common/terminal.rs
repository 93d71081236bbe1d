//! How both commands speak: results on standard output, and all else on standard error.

use std::io::{self, Write};

use tycho::Reading;

/// Unlike `eprintln!`, does not panic when standard error is closed.
pub fn tell(kind: &str, message: &str) {
    let _ = writeln!(io::stderr(), "{kind}: {message}");
}

pub fn tell_notes(reading: &Reading) {
    for note in &reading.notes {
        tell("note", &note.to_string());
    }
}

/// A reader that stops early, like `head`, has what it wanted, so a broken pipe is no failure.
pub fn check_written(outcome: io::Result<()>) -> Result<(), String> {
    match outcome {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(format!("Cannot write: {error}")),
        _ => Ok(()),
    }
}
