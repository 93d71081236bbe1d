//! What a run of the program came to, and what is wrong with that.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::{crash::Crash, groups::Groups};
use crate::{Problem, analysis::claim::Claim};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Ending {
    /// By itself, with status 0.
    Finished,
    Crashed(Crash),
    TimedOut,
    /// It was stopped for printing too much.
    Flooded,
}

/// What a program was seen to do with standard input.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Intake {
    Read,
    /// On some drives, one that maps the file or opens it again leaves no trace either.
    Untouched,
    /// It had closed or replaced it, untouched, when it ran out of time.
    Closed,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Outcome {
    pub ending: Ending,
    pub output: String,
    /// The end of standard error.
    pub errors: String,
    pub intake: Intake,
    /// The program's own, which is held to the limit.
    pub time: Duration,
    /// The most bytes in use, in this run or an earlier one within the limit. 0 if not known.
    pub memory: u64,
    /// By the wall clock since the previous outcome, so that the judge's own work counts against its budget too.
    pub elapsed: Duration,
}

impl Outcome {
    /// The output before its last line, and that line, without the space round them.
    pub(super) fn split_output(&self) -> (&str, &str) {
        let output = self.output.trim();
        let (earlier, last) = output.rsplit_once('\n').unwrap_or(("", output));
        (earlier.trim_end(), last.trim_start())
    }

    /// The number on the last line of a run that finished.
    pub(super) fn claim(&self) -> Option<Claim> {
        let last = self.split_output().1;
        let is_one_word = !last.contains(char::is_whitespace);
        (self.ending == Ending::Finished && is_one_word).then(|| Claim::parse(last).ok())?
    }

    pub(super) fn fault(&self, answer: u64) -> Option<Fault> {
        let (earlier, last) = self.split_output();
        match &self.ending {
            Ending::Crashed(cause) => Some(Fault::Crash(cause.clone())),
            Ending::TimedOut => Some(Fault::TimeOut),
            Ending::Flooded => Some(Fault::Flood),
            Ending::Finished if last == answer.to_string() => {
                (!earlier.is_empty()).then_some(Fault::ExtraLines)
            }
            Ending::Finished => Some(match self.claim() {
                Some(claim) if claim.value == answer.into() => Fault::Notation,
                Some(_) => Fault::WrongNumber,
                None => Fault::NoNumber,
            }),
        }
    }
}

/// A way to fail.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fault {
    WrongNumber,
    NoNumber,
    /// The last line is right, but others precede it.
    ExtraLines,
    /// The right number, written like `29.0`.
    Notation,
    Flood,
    Crash(Crash),
    TimeOut,
}

impl Fault {
    /// The better the find, the lower.
    pub(super) fn rank(&self) -> u8 {
        match self {
            Self::WrongNumber => 0,
            Self::NoNumber => 1,
            Self::ExtraLines => 2,
            Self::Notation => 3,
            Self::Flood => 4,
            Self::Crash(_) => 5,
            Self::TimeOut => 6,
        }
    }

    pub fn verdict(&self) -> Verdict {
        match self {
            Self::Crash(_) => Verdict::Crashed,
            Self::TimeOut => Verdict::Slow,
            _ => Verdict::Wrong,
        }
    }
}

/// A group takes the last of these that any of its tests earns.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    Untested,
    Passed,
    Slow,
    Crashed,
    Wrong,
}

#[derive(Clone, Debug)]
pub struct Failure {
    pub problem: Problem,
    pub answer: u64,
    pub groups: Groups,
    pub outcome: Outcome,
    pub fault: Fault,
    /// Whether it is held against the program. A time-out is, only if it was no mere stall.
    pub counts: bool,
}
