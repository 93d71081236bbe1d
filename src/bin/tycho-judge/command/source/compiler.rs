//! Runs a compiler, and passes on its words if it fails.

use std::{
    ffi::OsString,
    path::Path,
    process::{Command, Stdio},
};

use tycho::judge::visible;

use super::ONLINE_JUDGE;
use crate::command::{advice, interrupts, stop::Stop};

/// The first error is the one to mend, and a template's can run to thousands of lines.
const MOST_LINES: usize = 40;

/// What a compiler said in failing.
pub struct Complaint(pub String);

pub fn run(command: &[OsString]) -> Result<Result<(), Complaint>, Stop> {
    let ended =
        Command::new(&command[0]).args(&command[1..]).env(ONLINE_JUDGE, "1").stdin(Stdio::null()).output();
    if interrupts::has_come() {
        return Err(Stop::Interrupted);
    }
    let ended = ended.map_err(|error| advice::why_not_started(&command[0], &error))?;
    let words = String::from_utf8_lossy(&[ended.stderr, ended.stdout].concat()).trim_end().to_owned();
    Ok(match ended.status.success() {
        true => Ok(()),
        false if words.is_empty() => Err(Complaint(ended.status.to_string())),
        false => Err(Complaint(words)),
    })
}

impl Complaint {
    pub fn about(self, source: &Path, compiler: &OsString) -> Stop {
        let lines: Vec<&str> = self.0.lines().collect();
        // Warnings may come before the first error.
        let first_error = lines.iter().position(|line| line.contains("error:") || line.starts_with("error["));
        let skipped = first_error.filter(|&index| index >= MOST_LINES - 5).map_or(0, |index| index - 5);
        let shown = &lines[skipped..lines.len().min(skipped + MOST_LINES)];

        let mut message = vec![format!("{} cannot compile {}:", compiler.display(), advice::shown(source))];
        message.extend((skipped > 0).then(|| "…".into()));
        message.extend(shown.iter().map(|line| visible(line)));
        message.extend((skipped + shown.len() < lines.len()).then(|| "…".into()));
        message.join("\n").into()
    }
}
