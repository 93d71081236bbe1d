//! Runs the program, keeps the time, and notes what every run shows.

use std::{cmp::Reverse, collections::HashSet, rc::Rc, time::Duration};

use super::{
    cuts::size,
    drafts,
    groups::Groups,
    outcome::{Ending, Failure, Intake, Outcome, Verdict},
    schedule::{self, Seconds},
    suspects::Suspects,
    symptoms::Symptoms,
};
use crate::{
    Problem,
    analysis::{generator::Random, groups::GROUPS},
    least_damage,
};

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

impl Stage {
    pub(super) fn shrinking(problem: &Problem) -> Self {
        Self::Shrinking { shelters: problem.shelters.len(), base: problem.base }
    }
}

/// How a slow program did when it was given ample time.
#[derive(Clone, Copy)]
pub struct Overrun {
    pub shelters: usize,
    pub time: Duration,
    pub has_finished: bool,
}

/// The most time and memory taken by any run that counts towards a verdict.
#[derive(Clone, Copy, Default)]
pub struct Peak {
    pub time: Duration,
    pub memory: u64,
}

pub struct Trial<'a> {
    program: &'a mut dyn FnMut(Request) -> Outcome,
    pub time_limit: Duration,
    pub stage: Stage,
    pub spent: Duration,
    /// The shortest time of any run that finished.
    quickest: Option<Duration>,
    pub verdicts: [Verdict; 7],
    /// Each lost group's best failure, which goes by its kind, then by how many groups it is in, then by size.
    pub finds: [Option<Rc<Failure>>; 7],
    /// The fingerprints of the inputs that were passed in shrinking, which no later failure need try again.
    pub passed_cuts: HashSet<u64>,
    pub suspects: Suspects,
    pub symptoms: Symptoms,
    pub overrun: Option<Overrun>,
    pub peak: Peak,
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
            finds: Default::default(),
            passed_cuts: HashSet::new(),
            suspects: Suspects::new(),
            symptoms: Symptoms::default(),
            overrun: None,
            peak: Peak::default(),
        }
    }

    /// What a time in the schedule comes to under this trial's time limit.
    pub fn budget(&self, seconds: Seconds) -> Duration {
        seconds.under(self.time_limit)
    }

    /// The deadline for a step that starts now and may take `seconds`.
    pub fn deadline_in(&self, seconds: Seconds) -> Duration {
        self.spent + self.budget(seconds)
    }

    /// A short time limit, which is ample for a small input unless the program is stuck on it.
    pub fn hasty_limit(&self) -> Duration {
        let ample = schedule::HASTY_MARGIN * self.quickest.unwrap_or_default();
        (self.time_limit / schedule::HASTY_PARTS).max(ample).min(self.time_limit)
    }

    pub fn lost(&self) -> Groups {
        Groups::with(|index| self.verdicts[index] > Verdict::Passed)
    }

    /// A failure counts against the groups of its input, be that a test or one met in shrinking.
    pub fn run(&mut self, problem: &Problem, time_limit: Duration) -> Option<Failure> {
        let answer = least_damage(problem);
        let mut outcome = self.observe(problem, answer, time_limit);
        // No more time will help a program that has thrown its input away.
        let is_stuck = outcome.intake == Intake::Closed && self.symptoms.is_hopeless();
        let is_in_doubt = outcome.ending == Ending::TimedOut && !is_stuck;
        let is_worth_repeating = is_in_doubt
            && time_limit >= self.time_limit
            && !self.lost().includes(Groups::of(problem, answer));
        if is_worth_repeating {
            outcome = self.insist(problem, answer, time_limit);
        }
        let counts = is_worth_repeating || !is_in_doubt;
        if counts {
            self.symptoms.note(&outcome, answer);
            self.peak.time = self.peak.time.max(outcome.time);
            self.peak.memory = self.peak.memory.max(outcome.memory);
        }

        let fault = outcome.fault(answer)?;
        let groups = Groups::of(problem, answer);
        let failure = Failure { problem: problem.clone(), answer, groups, outcome, fault, counts };
        if counts {
            self.record(groups, failure.fault.verdict());
            self.keep_if_best(&failure);
        }
        Some(failure)
    }

    pub fn record(&mut self, groups: Groups, verdict: Verdict) {
        for index in groups.indices() {
            self.verdicts[index] = verdict.max(self.verdicts[index]);
        }
    }

    /// Runs a failure again, several times if that is quick, and gives the first outcome that differs.
    pub fn repeat(&mut self, failure: &Failure) -> Option<Outcome> {
        self.repeat_until(self.spent + self.time_limit * schedule::REPEATING_PERCENT / 100, failure)
    }

    /// Like [`Self::repeat`], but makes no run once the `deadline` has passed.
    pub fn repeat_until(&mut self, deadline: Duration, failure: &Failure) -> Option<Outcome> {
        self.stage = Stage::Confirming;
        for _ in 0..schedule::MOST_REPEATS {
            if self.spent >= deadline {
                break;
            }
            let again = self.observe(&failure.problem, failure.answer, self.time_limit);
            let is_same_number = again.ending != Ending::Finished
                || again.split_output().1 == failure.outcome.split_output().1;
            if again.fault(failure.answer).as_ref() != Some(&failure.fault) || !is_same_number {
                return Some(again);
            }
        }
        None
    }

    /// Tries the suspected slips on fresh inputs, since those met in shrinking are much alike.
    pub fn cross_examine(&mut self, seed: u64) {
        let mut random = Random::new(!seed);
        let deadline =
            self.deadline_in(schedule::CROSS_EXAMINATION).min(self.budget(schedule::CROSS_EXAMINATION_END));
        for group in GROUPS.into_iter().cycle().take(schedule::MOST_FRESH_INPUTS) {
            if self.spent >= deadline || self.suspects.convicted().is_empty() {
                break;
            }
            let problem = drafts::varied(group, 8, &mut random);
            self.observe(&problem, least_damage(&problem), self.hasty_limit());
        }
    }

    /// Runs a time-out again. Until one has repeated, that is with ample time, which shows by how much
    /// the program misses, and lets a slow first start run its course.
    fn insist(&mut self, problem: &Problem, answer: u64, time_limit: Duration) -> Outcome {
        let ample_limit = schedule::AMPLE_LIMITS * self.time_limit;
        if self.overrun.is_some() || self.spent + ample_limit > self.budget(schedule::AMPLE_RUN_END) {
            return self.observe(problem, answer, time_limit);
        }
        let is_first_start = self.quickest.is_none();
        let outcome = self.observe(problem, answer, ample_limit);
        if outcome.time <= time_limit {
            return outcome;
        }
        if is_first_start && outcome.ending != Ending::TimedOut {
            let warm = self.observe(problem, answer, time_limit);
            if warm.ending != Ending::TimedOut {
                return warm;
            }
        }
        let has_finished = outcome.ending == Ending::Finished;
        self.overrun = Some(Overrun { shelters: problem.shelters.len(), time: outcome.time, has_finished });
        Outcome { ending: Ending::TimedOut, ..outcome }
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

    fn keep_if_best(&mut self, failure: &Failure) {
        let mut shared = None;
        for index in failure.groups.indices() {
            if self.finds[index].as_ref().is_none_or(|best| promise(failure) < promise(best)) {
                self.finds[index] = Some(Rc::clone(shared.get_or_insert_with(|| Rc::new(failure.clone()))));
            }
        }
    }
}

/// Sorts failures so that the best one to shrink comes first.
fn promise(failure: &Failure) -> impl Ord {
    (failure.fault.rank(), Reverse(failure.groups.len()), size(&failure.problem))
}
