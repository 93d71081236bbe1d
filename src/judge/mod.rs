//! Judges a program by its outputs: chooses the tests, scores them and shrinks a failure.
//!
//! A program is a function from a [`Request`] to an [`Outcome`], so nothing here starts a process or
//! reads a clock. `docs/judge.md` describes the whole.

mod cuts;
mod drafts;
mod json;
mod outcome;
mod phases;
mod random;
mod report;
mod score;
mod shrink;
mod suite;
mod suspects;
mod traps;
mod trial;

use std::time::Duration;

pub use outcome::{Ending, Failure, Fault, Outcome, Verdict};
pub use suite::{Suite, Test, is_valid};
pub use trial::{Request, Stage};

use crate::analysis::{claim::Slip, groups::GROUPS};
use score::Tally;
use trial::Trial;

/// All that was found out about a program.
pub struct Judgement {
    pub verdicts: [Verdict; 7],
    /// The best find, cut down.
    pub failure: Option<Failure>,
    /// How another run on the failure's input ended, if that was not the same.
    pub second_thoughts: Option<Outcome>,
    /// The slips that account for every number that the program printed.
    pub(crate) slips: Vec<Slip>,
    pub(crate) tally: Tally,
    time_limit: Duration,
}

impl Judgement {
    pub fn points(&self) -> u32 {
        let passed = GROUPS.iter().zip(self.verdicts).filter(|&(_, verdict)| verdict == Verdict::Passed);
        passed.map(|(group, _)| group.points).sum()
    }
}

pub fn judge(suite: &Suite, time_limit: Duration, mut program: impl FnMut(Request) -> Outcome) -> Judgement {
    let mut trial = Trial::new(&mut program, time_limit);
    let (tally, found) = score::run_tests(&mut trial, &suite.tests);
    let (mut failure, mut second_thoughts) = (None, None);
    if let Some(found) = found {
        let mut smallest = shrink::shrink(&mut trial, found, suite.seed);
        // Cutting a time-out down may have turned up a better find.
        if let (Fault::TimeOut, Some(wrong_answer)) = (&smallest.fault, trial.wrong_answer.take()) {
            smallest = shrink::shrink(&mut trial, wrong_answer, suite.seed);
        }
        trial.stage = Stage::Confirming;
        second_thoughts = trial.repeat(&smallest);
        trial.cross_examine(suite.seed);
        failure = Some(smallest);
    }
    let slips = if second_thoughts.is_none() { trial.suspects.convicted() } else { Vec::new() };
    Judgement { verdicts: trial.verdicts, failure, second_thoughts, slips, tally, time_limit }
}
