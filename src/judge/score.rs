//! Runs the tests within the budget: first those that can cost points, then the rest for a better find.

use std::time::Duration;

use super::{
    groups::Groups,
    order::most_telling_first,
    outcome::{Fault, Verdict},
    schedule,
    suite::{LEADING_COUNT, SAMPLE_COUNT, Test},
    trial::{Stage, Trial},
};

#[derive(Default)]
pub struct Tally {
    pub total: usize,
    pub run: usize,
    /// The fault of each test that was failed.
    pub faults: Vec<Fault>,
    /// Tests that could have cost points, had there been time for them.
    pub left_out: usize,
    /// Whether the samples showed that the other tests had nothing to add.
    pub is_cut_short: bool,
}

pub fn run_tests(trial: &mut Trial, tests: &[Test]) -> Tally {
    let mut scorer = Scorer { trial, tally: Tally { total: tests.len(), ..Tally::default() } };
    let mut spare = Vec::new();
    for (index, test) in most_telling_first(tests).into_iter().enumerate() {
        let is_hopeless = scorer.trial.symptoms.is_hopeless();
        let has_had_its_chance = index == SAMPLE_COUNT || scorer.trial.spent >= schedule::PATIENCE;
        if is_hopeless && has_had_its_chance && scorer.trial.lost() == Groups::ALL {
            return Tally { is_cut_short: true, ..scorer.tally };
        }
        let has_failed = !scorer.trial.lost().is_empty();
        let end = if has_failed { schedule::TESTS_AFTER_FAILURE_END } else { schedule::TESTS_END };
        if !is_hopeless && scorer.trial.lost().includes(test.groups) {
            spare.push(test);
        } else if index < LEADING_COUNT || scorer.trial.spent < scorer.trial.budget(end) {
            let is_stuck = is_hopeless && scorer.trial.symptoms.has_closed_its_input;
            scorer.run(test, if is_stuck { scorer.trial.hasty_limit() } else { scorer.trial.time_limit });
        } else {
            scorer.tally.left_out += 1;
        }
    }
    scorer.look_further(spare);
    scorer.tally
}

struct Scorer<'a, 'b> {
    trial: &'a mut Trial<'b>,
    tally: Tally,
}

impl Scorer<'_, '_> {
    /// Tests of groups that are already lost may still show a wrong number, or a smaller input.
    fn look_further(&mut self, mut tests: Vec<&Test>) {
        tests.sort_by_key(|test| test.is_large().then_some(test.problem.shelters.len()));
        let mut patience = schedule::SEARCH_TIME_OUTS * self.trial.time_limit;
        for test in tests {
            let has_wrong_number = self.tally.faults.contains(&Fault::WrongNumber);
            let end =
                if has_wrong_number { schedule::SEARCH_AFTER_WRONG_NUMBER_END } else { schedule::SEARCH_END };
            if patience.is_zero() || self.trial.spent >= self.trial.budget(end) {
                break;
            }
            let is_small = !test.is_large();
            let limit = if is_small { self.trial.hasty_limit() } else { self.trial.time_limit };
            if matches!(self.run(test, limit), Some(Fault::TimeOut | Fault::Flood)) {
                // A large test counts double, since those after it are no smaller and will time out too.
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
        if failure.counts {
            self.tally.run += 1;
            self.tally.faults.push(failure.fault.clone());
        }
        Some(failure.fault)
    }
}
