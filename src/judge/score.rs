//! Runs the tests within the budget: first those that can cost points, then the rest for a better find.

use std::time::Duration;

use super::{
    cuts::size,
    outcome::{Failure, Fault, Verdict},
    suite::Test,
    trial::{Stage, Trial},
};

/// With up to this many shelters, even a quadratic program answers at once.
const FEW_SHELTERS: usize = 1000;

#[derive(Default)]
pub struct Tally {
    pub total: usize,
    pub run: usize,
    /// One for each test that was failed.
    pub faults: Vec<Fault>,
    /// Tests that could have cost points, had there been time for them.
    pub left_out: usize,
}

/// Gives the smallest of the failures of the best kind.
pub fn run_tests(trial: &mut Trial, tests: &[Test]) -> (Tally, Option<Failure>) {
    let mut scorer = Scorer { trial, tally: Tally { total: tests.len(), ..Tally::default() }, found: None };
    let mut spare = Vec::new();
    for test in tests {
        // A failure needs time to be shrunk.
        let deadline = scorer.trial.budget(if scorer.found.is_some() { 35 } else { 48 });
        if !scorer.can_cost_points(test) {
            spare.push(test);
        } else if scorer.trial.spent < deadline {
            scorer.run(test, scorer.trial.time_limit);
        } else {
            scorer.tally.left_out += 1;
        }
    }
    scorer.look_further(spare);
    (scorer.tally, scorer.found)
}

struct Scorer<'a, 'b> {
    trial: &'a mut Trial<'b>,
    tally: Tally,
    found: Option<Failure>,
}

impl Scorer<'_, '_> {
    fn can_cost_points(&self, test: &Test) -> bool {
        test.groups
            .iter()
            .zip(self.trial.verdicts)
            .any(|(&belongs, verdict)| belongs && verdict <= Verdict::Passed)
    }

    /// Tests of groups that are already lost may still show a wrong number, or a smaller input.
    fn look_further(&mut self, mut tests: Vec<&Test>) {
        tests.sort_by_key(|test| test.problem.shelters.len().max(FEW_SHELTERS));
        let mut patience = 4 * self.trial.time_limit;
        for test in tests {
            let has_wrong_number = self.tally.faults.contains(&Fault::WrongNumber);
            if patience.is_zero()
                || self.trial.spent >= self.trial.budget(if has_wrong_number { 8 } else { 38 })
            {
                break;
            }
            let is_small = test.problem.shelters.len() <= FEW_SHELTERS;
            let limit = if is_small { self.trial.hasty_limit() } else { self.trial.time_limit };
            if matches!(self.run(test, limit), Some(Fault::TimeOut | Fault::Flood)) {
                // The tests after a large one are no smaller, so it tells more.
                patience = patience.saturating_sub(if is_small { limit } else { 2 * limit });
            }
        }
    }

    fn run(&mut self, test: &Test, limit: Duration) -> Option<Fault> {
        self.trial.stage = Stage::Testing { done: self.tally.run, total: self.tally.total };
        let Some(failure) = self.trial.run(&test.problem, limit) else {
            self.tally.run += 1;
            self.trial.record(test.groups, Verdict::Passed);
            return None;
        };
        let fault = failure.fault.clone();
        if self.trial.counts(&fault, limit) {
            self.tally.run += 1;
            self.tally.faults.push(fault.clone());
            let is_worse =
                |found: &Failure| (&found.fault, size(&found.problem)) > (&fault, size(&test.problem));
            if self.found.as_ref().is_none_or(is_worse) {
                self.found = Some(failure);
            }
        }
        Some(fault)
    }
}
