//! Cuts a failure down to the smallest input that can be found to fail in the same way.

use std::{collections::HashSet, time::Duration};

use super::{
    cuts::{self, HANDFUL, size},
    drafts,
    groups::Groups,
    outcome::{Failure, Fault},
    schedule::{self, Seconds},
    suite::is_valid,
    trial::{Stage, Trial},
};
use crate::{
    Problem,
    analysis::{
        generator::Random,
        groups::{ANY, Group},
    },
    least_damage,
    task::limits::MAX_HIT_DAMAGE,
};

/// With more shelters than this, there is no time to try each one's moves.
const MOST_TO_MOVE: usize = 40;

/// What shrinking is held to.
#[derive(Clone, Copy)]
pub struct Terms {
    /// The input stays in all of these.
    pub groups: Groups,
    /// Shrinking ends when the trial has spent this much time.
    pub deadline: Duration,
    pub seed: u64,
}

pub fn shrink(trial: &mut Trial, failure: Failure, terms: Terms) -> Failure {
    let hasty_limit = trial.hasty_limit();
    if failure.fault != Fault::TimeOut {
        // A smaller input that takes far longer is not going to fail in the same way.
        let limit = (schedule::HASTY_MARGIN * failure.outcome.time).clamp(hasty_limit, trial.time_limit);
        return Shrinker::new(trial, failure, terms, limit, schedule::SHRINKING).finish();
    }
    // Each step of a time-out costs a whole limit. A hang shows under a short one too, so that goes first.
    let hang =
        Shrinker::new(trial, failure.clone(), terms, hasty_limit, schedule::SHRINKING_A_TIME_OUT).finish();
    if hang.problem == failure.problem {
        return failure;
    }
    let long_limit = trial.time_limit * schedule::SURE_TIME_OUT_PERCENT / 100;
    match trial.run(&hang.problem, long_limit) {
        Some(confirmed) if confirmed.fault == Fault::TimeOut => confirmed,
        _ => Shrinker::new(trial, failure, terms, long_limit, schedule::SHRINKING_A_TIME_OUT).finish(),
    }
}

struct Shrinker<'a, 'b> {
    trial: &'a mut Trial<'b>,
    smallest: Failure,
    terms: Terms,
    time_limit: Duration,
    runs_left: u32,
    tried: HashSet<u64>,
}

impl<'a, 'b> Shrinker<'a, 'b> {
    fn new(
        trial: &'a mut Trial<'b>,
        failure: Failure,
        terms: Terms,
        time_limit: Duration,
        seconds: Seconds,
    ) -> Self {
        let terms = Terms { deadline: terms.deadline.min(trial.deadline_in(seconds)), ..terms };
        Self {
            trial,
            smallest: failure,
            terms,
            time_limit,
            runs_left: schedule::MOST_SHRINKING_RUNS,
            tried: HashSet::new(),
        }
    }

    fn finish(mut self) -> Failure {
        self.descend();
        // Cuts can stall where no one change keeps the fault, so look elsewhere too, but not for long.
        let deadline = self.trial.deadline_in(schedule::LOOKING_ELSEWHERE);
        self.try_tiniest(deadline);
        self.try_at_random(deadline, &mut Random::new(self.terms.seed));
        self.smallest
    }

    fn descend(&mut self) {
        while self.has_budget() {
            let before = self.current();
            self.drop_shelters();
            self.lower_numbers();
            if self.smallest.problem.shelters.len() <= MOST_TO_MOVE {
                self.move_shelters();
            }
            if self.smallest.problem == before {
                break;
            }
        }
    }

    fn drop_shelters(&mut self) {
        let count = |problem: &Problem| problem.shelters.len() as u64;
        self.lower(count, |problem, kept| cuts::without(problem, kept as usize..problem.shelters.len()));
        self.lower(count, |problem, kept| cuts::without(problem, 0..(count(problem) - kept) as usize));
        self.attempt(cuts::only_catches(&self.smallest.problem));
        // The journey may also end at a shelter, or begin at one.
        self.lower(count, |problem, kept| {
            cuts::with_gaps(problem, cuts::gaps(problem).into_iter().take(kept as usize + 1))
        });
        self.lower(count, |problem, kept| {
            cuts::with_gaps(problem, cuts::gaps(problem).into_iter().skip((count(problem) - kept) as usize))
        });

        let mut length = self.smallest.problem.shelters.len() / 2;
        while length > 0 {
            let (mut first, mut misses) = (0, 0);
            let most_misses =
                if self.smallest.problem.shelters.len() <= MOST_TO_MOVE { MOST_TO_MOVE } else { 6 };
            while first + length <= self.smallest.problem.shelters.len() && misses < most_misses {
                if !self.attempt(cuts::without(&self.smallest.problem, first..first + length)) {
                    (first, misses) = (first + length, misses + 1);
                }
            }
            length /= 2;
        }
    }

    fn lower_numbers(&mut self) {
        let most_spare = |problem: &Problem| {
            cuts::spare_periods(problem, cuts::gaps(problem).into_iter().fold(1, u64::max))
        };
        let closed = |problem: &Problem, most| {
            cuts::with_gaps(
                problem,
                cuts::gaps(problem).into_iter().map(|gap| cuts::closed(problem, gap, most)),
            )
        };
        self.lower(most_spare, closed);
        // A fault that needs a large answer needs less of a track when hits cost more.
        self.lower(most_spare, |problem, most| Problem {
            hit_damage: MAX_HIT_DAMAGE,
            ..closed(problem, most)
        });
        self.attempt(cuts::ranked(&self.smallest.problem));
        // A fault of 32 bits may hold at only one period in 2^32, which no bisection would find.
        let wrapped = (1 << 32) + self.smallest.problem.period % (1 << 32);
        if wrapped < self.smallest.problem.period {
            self.attempt(cuts::keeping_margins(&self.smallest.problem, wrapped));
        }
        self.lower_period(cuts::keeping_margins);
        self.lower_period(cuts::keeping_waits);
        self.lower_period(cuts::keeping_remainders);
        self.lower_period(cuts::scaled);
        self.lower_period(|problem, period| Problem { period, ..problem.clone() });
        self.lower(
            |problem| problem.hit_damage,
            |problem, hit_damage| Problem { hit_damage, ..problem.clone() },
        );
        self.lower(|problem| problem.hit_damage, cuts::cheaper);
        let packed = vec![1; self.smallest.problem.shelters.len() + 1];
        self.attempt(Problem { period: 1, ..cuts::with_gaps(&self.smallest.problem, packed) });
    }

    fn move_shelters(&mut self) {
        for index in (0..=self.smallest.problem.shelters.len()).rev() {
            let gap = |problem: &Problem| cuts::gaps(problem)[index];
            self.lower(
                |problem| cuts::spare_periods(problem, gap(problem)),
                |problem, most| cuts::with_gap(problem, index, cuts::closed(problem, gap(problem), most)),
            );
            self.lower(gap, |problem, gap| cuts::with_gap(problem, index, gap));
        }
        for index in 0..self.smallest.problem.shelters.len() {
            self.lower(
                |problem| cuts::gaps(problem)[index],
                |problem, gap| {
                    let mut moved = problem.clone();
                    moved.shelters[index] -= cuts::gaps(problem)[index] - gap;
                    moved
                },
            );
        }
    }

    fn try_tiniest(&mut self, deadline: Duration) {
        let Problem { base, hit_damage, shelters, .. } = self.current();
        if base > 1000 && shelters.len() <= HANDFUL {
            return;
        }
        // A slow program has time for a few only, so those most like the failure go first.
        let (same_damage, other_damages) = ([hit_damage], [hit_damage, 1, 2, 9]);
        let alike =
            drafts::tiniest(7, &same_damage).filter(|problem| problem.shelters.len() == shelters.len());
        for problem in alike.chain(drafts::tiniest(7, &other_damages)) {
            if self.trial.spent < deadline && self.attempt(problem) {
                self.descend();
            }
        }
    }

    fn try_at_random(&mut self, deadline: Duration, random: &mut Random) {
        for _ in 0..schedule::MOST_RANDOM_INPUTS {
            let smallest = &self.smallest.problem;
            let candidate = if smallest.shelters.len() <= MOST_TO_MOVE && random.one_in(2) {
                cuts::shaken(smallest, random)
            } else {
                let is_any_track_better = smallest.shelters.len() > HANDFUL;
                let max_base =
                    if is_any_track_better { random.pick(&[30, ANY.max_base]) } else { smallest.base };
                drafts::varied(Group { max_base, ..ANY }, HANDFUL as u64, random)
            };
            if self.trial.spent < deadline && self.attempt(candidate) {
                self.descend();
            }
        }
    }

    fn lower_period(&mut self, cut: impl Fn(&Problem, u64) -> Problem) {
        self.lower(|problem| problem.period - 1, |problem, less_one| cut(problem, less_one + 1));
    }

    /// Looks for the least value of `measure` that still fails, by bisection. `cut` gives an input that value.
    fn lower(&mut self, measure: impl Fn(&Problem) -> u64, cut: impl Fn(&Problem, u64) -> Problem) {
        let problem = self.current();
        let now = measure(&problem);
        let mut fails = |value| value < now && self.has_budget() && self.attempt(cut(&problem, value));
        if (0..=3).any(&mut fails) {
            return;
        }
        // A few probes spare a whole bisection where the value is already as low as it goes.
        let probes = [now / 2, now - now / 16, now.saturating_sub(2), now.saturating_sub(1)];
        let Some(mut failing) = probes.into_iter().find(|&value| fails(value)) else { return };
        let mut passing = 3;
        while passing + 1 < failing {
            // While the two are far apart, their geometric mean finds the number of digits sooner.
            let middle = if failing > 16 * passing {
                passing * (failing / passing).isqrt()
            } else {
                passing.midpoint(failing)
            };
            if fails(middle) { failing = middle } else { passing = middle }
        }
    }

    /// Keeps `candidate` if it is valid, smaller, still in its groups, and fails in the same way.
    fn attempt(&mut self, candidate: Problem) -> bool {
        let smallest = &self.smallest.problem;
        let is_worth_a_run = self.has_budget() && is_valid(&candidate) && size(&candidate) < size(smallest);
        if !is_worth_a_run {
            return false;
        }
        let fingerprint = candidate.fingerprint();
        let is_new = !self.trial.passed_cuts.contains(&fingerprint) && self.tried.insert(fingerprint);
        if !is_new || !Groups::of(&candidate, least_damage(&candidate)).includes(self.terms.groups) {
            return false;
        }
        self.runs_left -= 1;
        self.trial.stage = Stage::shrinking(smallest);
        let Some(failure) = self.trial.run(&candidate, self.time_limit) else {
            self.trial.passed_cuts.insert(fingerprint);
            return false;
        };
        let is_alike = failure.fault == self.smallest.fault;
        if is_alike {
            self.smallest = failure;
        }
        is_alike
    }

    fn has_budget(&self) -> bool {
        self.runs_left > 0 && self.trial.spent < self.terms.deadline
    }

    fn current(&self) -> Problem {
        self.smallest.problem.clone()
    }
}
