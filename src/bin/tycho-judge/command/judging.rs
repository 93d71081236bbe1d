//! Judges a program that is ready to start, and keeps trouble with the tools out of the verdict.

use std::{collections::HashSet, time::Duration};

use tycho::judge::{Judgement, Request, Suite, try_judge};

use super::{
    program::Program,
    progress::Progress,
    runner::Runner,
    source::{Build, python::Lack},
    stop::Stop,
};

/// Why judging ended without a judgement.
enum Halt {
    Stop(Stop),
    /// Another Python has what this one lacks, so judging starts again with that one.
    Switch(Box<Program>),
}

impl From<Stop> for Halt {
    fn from(stop: Stop) -> Self {
        Self::Stop(stop)
    }
}

pub fn judge_program(
    program: &Program,
    suite: &Suite,
    time_limit: Duration,
    memory_limit: u64,
    progress: &Progress,
) -> Result<Judgement, Stop> {
    let mut runner = Runner::new(program, memory_limit);
    let mut lacks_met = HashSet::new();
    let judged = try_judge(suite, program.setting(time_limit, memory_limit), |request| {
        progress.show(request.stage);
        let outcome = runner.run(&request)?;
        if let Some(lack) = Lack::shown_by(&outcome).filter(|lack| lacks_met.insert(lack.gist())) {
            let request = Request { time_limit, ..request };
            for other in program.under_other_pythons(&lack) {
                let other = other?;
                if lack.is_made_up_for_by(&Runner::new(&other, memory_limit).run(&request)?) {
                    return Err(Halt::Switch(other.into()));
                }
            }
        }
        Ok(outcome)
    });
    drop(runner);
    match judged {
        Ok(mut judgement) => {
            judgement.remarks = program.build.as_ref().map(Build::remarks).unwrap_or_default();
            Ok(judgement)
        }
        Err(Halt::Switch(other)) => judge_program(&other, suite, time_limit, memory_limit, progress),
        Err(Halt::Stop(stop)) => Err(stop),
    }
}
