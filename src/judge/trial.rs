//! Runs the program, keeps the time, and notes what every run shows.

use std::time::Duration;

use super::{
    drafts,
    outcome::{Ending, Failure, Fault, Outcome, Verdict},
    suite::groups_of,
    suspects::Suspects,
};
use crate::{
    Problem,
    analysis::{generator::Random, groups::GROUPS},
    least_damage,
};

/// The time limit for which the budget is a minute.
const USUAL_LIMIT: Duration = Duration::from_secs(2);

/// One run that the judge asks for.
pub struct Request<'a> {
    pub problem: &'a Problem,
    pub time_limit: Duration,
    pub stage: Stage,
}

/// What the judge is doing, for a display of progress.
#[derive(Clone, Copy)]
pub enum Stage {
    Testing { done: usize, total: usize },
    Shrinking { shelters: usize, base: u64 },
    Confirming,
}

pub struct Trial<'a> {
    program: &'a mut dyn FnMut(Request) -> Outcome,
    pub time_limit: Duration,
    pub stage: Stage,
    pub spent: Duration,
    /// Of the runs that finished.
    quickest: Option<Duration>,
    pub verdicts: [Verdict; 7],
    pub suspects: Suspects,
    /// The first that any run gave.
    pub wrong_answer: Option<Failure>,
}

impl<'a> Trial<'a> {
    pub fn new(program: &'a mut dyn FnMut(Request) -> Outcome, time_limit: Duration) -> Self {
        Self {
            program,
            time_limit,
            stage: Stage::Confirming,
            spent: Duration::ZERO,
            quickest: None,
            verdicts: [Verdict::Untested; 7],
            suspects: Suspects::new(),
            wrong_answer: None,
        }
    }

    /// So many `seconds` of the budget's minute, which stretches with a longer time limit.
    pub fn budget(&self, seconds: u32) -> Duration {
        self.time_limit.max(USUAL_LIMIT) * seconds / USUAL_LIMIT.as_secs() as u32
    }

    /// Ample for a small input, unless the program is stuck on it.
    pub fn hasty_limit(&self) -> Duration {
        (self.time_limit / 10).max(4 * self.quickest.unwrap_or_default()).min(self.time_limit)
    }

    /// Overrunning a hasty limit is not held against the program.
    pub fn counts(&self, fault: &Fault, time_limit: Duration) -> bool {
        *fault != Fault::TimeOut || time_limit >= self.time_limit
    }

    /// Any failure counts against the groups of its input, be that a test or one found in shrinking.
    pub fn run(&mut self, problem: &Problem, time_limit: Duration) -> Option<Failure> {
        let answer = least_damage(problem);
        let outcome = self.observe(problem, answer, time_limit);
        let fault = outcome.fault(answer)?;
        if self.counts(&fault, time_limit) {
            self.record(groups_of(problem, answer), fault.verdict());
        }
        let failure = Failure { problem: problem.clone(), answer, outcome, fault };
        if failure.fault.verdict() == Verdict::Wrong {
            self.wrong_answer.get_or_insert_with(|| failure.clone());
        }
        Some(failure)
    }

    pub fn record(&mut self, groups: [bool; 7], verdict: Verdict) {
        for (so_far, _) in self.verdicts.iter_mut().zip(groups).filter(|&(_, belongs)| belongs) {
            *so_far = verdict.max(*so_far);
        }
    }

    /// Runs a failure again, up to ten times if that is quick, and gives the first outcome that differs.
    pub fn repeat(&mut self, failure: &Failure) -> Option<Outcome> {
        let deadline = self.spent + self.time_limit / 2;
        for _ in 0..10 {
            let again = self.observe(&failure.problem, failure.answer, self.time_limit);
            let is_same_number = again.ending != Ending::Finished
                || again.split_output().1 == failure.outcome.split_output().1;
            if again.fault(failure.answer).as_ref() != Some(&failure.fault) || !is_same_number {
                return Some(again);
            } else if self.spent >= deadline {
                break;
            }
        }
        None
    }

    /// Tries the suspected slips on fresh inputs, since those met in shrinking are much alike.
    pub fn cross_examine(&mut self, seed: u64) {
        let mut random = Random::new(!seed);
        let deadline = (self.spent + self.budget(3)).min(self.budget(58));
        for group in GROUPS.into_iter().cycle().take(100) {
            if self.spent >= deadline || self.suspects.convicted().is_empty() {
                break;
            }
            let problem = drafts::varied(group, 8, &mut random);
            self.observe(&problem, least_damage(&problem), self.hasty_limit());
        }
    }

    fn observe(&mut self, problem: &Problem, answer: u64, time_limit: Duration) -> Outcome {
        let outcome = (self.program)(Request { problem, time_limit, stage: self.stage });
        self.spent += outcome.elapsed;
        if outcome.ending == Ending::Finished {
            self.quickest = Some(outcome.elapsed.min(self.quickest.unwrap_or(Duration::MAX)));
            self.suspects.weigh(problem, answer, outcome.claim());
        }
        outcome
    }
}
