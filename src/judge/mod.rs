//! Judges a program by its outputs: chooses the tests, scores them and shrinks its failures.
//!
//! A program is a function from a [`Request`] to an [`Outcome`], so nothing here starts a process or
//! reads a clock. `docs/judge.md` describes the whole.

mod crash;
mod cuts;
mod drafts;
mod exhibits;
mod groups;
mod json;
mod order;
mod outcome;
mod phases;
mod random;
mod remarks;
mod report;
mod schedule;
mod score;
mod setting;
mod shrink;
mod suite;
mod suspects;
mod symptoms;
mod traps;
mod trial;

use std::{path::PathBuf, time::Duration};

pub use crash::Crash;
pub use exhibits::Exhibit;
pub use groups::Groups;
pub use order::most_telling_first;
pub use outcome::{Ending, Failure, Fault, Intake, Outcome, Verdict};
pub use remarks::{Detour, Remarks};
pub use report::visible;
pub use setting::{MEGABYTE, Setting, Stack};
pub use suite::{Suite, Test, is_valid};
pub use trial::{Request, Stage};

use crate::{Problem, analysis::claim::Slip, least_damage};
use score::Tally;
use symptoms::Symptoms;
use trial::{Overrun, Peak, Trial};

/// With more shelters than this, an input is too long to be read in a terminal.
const MOST_SHELTERS_SHOWN: usize = 20;

/// All that was found out about a program.
pub struct Judgement {
    pub verdicts: [Verdict; 7],
    /// Every lost group has the input of one of these in it.
    pub exhibits: Vec<Exhibit>,
    /// Whoever built the program fills these in, for the report.
    pub remarks: Remarks,
    /// The slips that account for every number that the program printed.
    pub(crate) slips: Vec<Slip>,
    pub(crate) tally: Tally,
    symptoms: Symptoms,
    overrun: Option<Overrun>,
    peak: Peak,
    setting: Setting,
}

impl Judgement {
    pub fn points(&self) -> u32 {
        Groups::with(|index| self.verdicts[index] == Verdict::Passed).points()
    }

    /// Offers `save` each failing input that is too long to be read. The report holds those that get no file.
    pub fn save_long_inputs(&mut self, mut save: impl FnMut(&Problem) -> Option<PathBuf>) {
        for Exhibit { failure, file, .. } in &mut self.exhibits {
            if failure.problem.shelters.len() > MOST_SHELTERS_SHOWN {
                *file = save(&failure.problem);
            }
        }
    }

    /// The slips that are named with a failure.
    fn slips_behind(&self, failure: &Failure) -> &[Slip] {
        if failure.fault == Fault::WrongNumber { &self.slips } else { &[] }
    }
}

pub fn judge(suite: &Suite, setting: Setting, mut program: impl FnMut(Request) -> Outcome) -> Judgement {
    let mut trial = Trial::new(&mut program, setting.time_limit);
    let tally = score::run_tests(&mut trial, &suite.tests);
    let exhibits = exhibits::gather(&mut trial, suite, &tally);
    let is_erratic = exhibits.iter().any(|exhibit| exhibit.second_thoughts.is_some());
    let slips = if is_erratic || tally.is_cut_short {
        Vec::new()
    } else {
        trial.cross_examine(suite.seed);
        trial.suspects.convicted()
    };
    let Trial { verdicts, symptoms, overrun, peak, .. } = trial;
    Judgement {
        verdicts,
        exhibits,
        remarks: Remarks::default(),
        slips,
        tally,
        symptoms,
        overrun,
        peak,
        setting,
    }
}

/// Like [`judge`], for a program whose runs may fail. It is not run again after its first error.
pub fn try_judge<Error>(
    suite: &Suite,
    setting: Setting,
    mut program: impl FnMut(Request) -> Result<Outcome, Error>,
) -> Result<Judgement, Error> {
    let mut error = None;
    let judgement = judge(suite, setting, |request| {
        let problem = request.problem;
        if error.is_none() {
            match program(request) {
                Ok(outcome) => return outcome,
                Err(first) => error = Some(first),
            }
        }
        // A right answer that comes after the end of the schedule leaves the judge nothing more to do.
        Outcome {
            ending: Ending::Finished,
            output: least_damage(problem).to_string(),
            errors: String::new(),
            intake: Intake::Read,
            time: Duration::ZERO,
            memory: 0,
            elapsed: Duration::from_secs(u32::MAX.into()),
        }
    });
    error.map_or(Ok(judgement), Err)
}
