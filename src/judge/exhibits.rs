//! Chooses the failures to show: as few as will put one in every lost group.

use std::{cmp::Reverse, path::PathBuf, time::Duration};

use super::{
    cuts::{HANDFUL, size},
    groups::Groups,
    outcome::{Failure, Fault, Outcome},
    schedule,
    score::Tally,
    shrink::{Terms, shrink},
    suite::Suite,
    trial::{Stage, Trial},
};
use crate::{Problem, analysis::groups::GROUPS, least_damage};

/// A failure as it is shown.
pub struct Exhibit {
    pub failure: Failure,
    /// The groups that its input is in, except those for which a better failure is shown.
    pub groups: Groups,
    /// How another run on its input ended, if that was not the same.
    pub second_thoughts: Option<Outcome>,
    /// Where its input was saved, if it was.
    pub file: Option<PathBuf>,
}

impl Exhibit {
    fn new(failure: Failure, second_thoughts: Option<Outcome>) -> Self {
        Self { groups: failure.groups, failure, second_thoughts, file: None }
    }

    fn confirmed(trial: &mut Trial, failure: Failure) -> Self {
        let second_thoughts = trial.repeat(&failure);
        Self::new(failure, second_thoughts)
    }
}

/// Whether its input has so few shelters that it can be followed by hand.
fn is_handy(failure: &Failure) -> bool {
    failure.problem.shelters.len() <= HANDFUL
}

/// Shrinks a failure for every lost group, and gives them with the best find first.
pub fn gather(trial: &mut Trial, suite: &Suite, tally: &Tally) -> Vec<Exhibit> {
    let mut exhibits: Vec<Exhibit> = Vec::new();
    let mut has_sought_a_handy_one = false;
    // Shrinking may lose further groups, or turn up a better find for one.
    loop {
        let explained = exhibits.iter().map(|exhibit| accounts_for(trial, &exhibit.failure)).collect();
        let open = trial.lost() - explained;
        match best_find(trial, open) {
            Some(found) if tally.is_cut_short => {
                let second_thoughts = trial.repeat_until(schedule::PATIENCE, &found);
                exhibits.push(Exhibit::new(found, second_thoughts));
            }
            Some(found) => exhibits.push(refine(trial, found, open, suite.seed)),
            None if has_sought_a_handy_one => break,
            None => {
                exhibits.extend(handy_wrong_number(trial, &exhibits, suite.seed));
                has_sought_a_handy_one = true;
            }
        }
    }
    // The way in which the user's own input failed is shown first, unless it is a time-out, which says little.
    let asked_about = tally.faults.first().filter(|&fault| suite.is_given() && *fault != Fault::TimeOut);
    arrange(exhibits, |Exhibit { failure, .. }| {
        let fault = &failure.fault;
        (Some(fault) != asked_about, fault.rank(), *fault == Fault::WrongNumber && !is_handy(failure))
    })
}

/// The groups that the failure's input is in, and whose verdict is the one that it shows.
fn accounts_for(trial: &Trial, failure: &Failure) -> Groups {
    failure.groups & Groups::with(|index| trial.verdicts[index] == failure.fault.verdict())
}

fn best_find(trial: &Trial, open: Groups) -> Option<Failure> {
    let finds = open.indices().filter_map(|index| trial.finds[index].as_deref());
    finds
        .min_by_key(|find| (find.fault.rank(), Reverse(accounts_for(trial, find).len()), size(&find.problem)))
        .cloned()
}

fn refine(trial: &mut Trial, found: Failure, open: Groups, seed: u64) -> Exhibit {
    let deadline = trial.budget(schedule::SHRINKING_END);
    trial.stage = Stage::shrinking(&found.problem);
    let widest = widen(trial, found.clone(), open, deadline);
    let groups = accounts_for(trial, &widest);
    // Half of the time is kept for the failures that are still to come.
    let deadline = if groups.includes(open) { deadline } else { (trial.spent + deadline) / 2 };
    let smallest = shrink(trial, widest, Terms { groups, deadline, seed });
    if smallest.fault != Fault::TimeOut {
        return Exhibit::confirmed(trial, smallest);
    }
    // If the shrunk time-out does not repeat, the original one is shown, which has repeated.
    let is_steady = smallest.counts || trial.repeat(&smallest).is_none();
    Exhibit::new(if is_steady { smallest } else { found }, None)
}

/// A mistake that needs many shelters within its groups may need few outside them.
fn handy_wrong_number(trial: &mut Trial, exhibits: &[Exhibit], seed: u64) -> Option<Exhibit> {
    let failures = exhibits.iter().map(|exhibit| &exhibit.failure);
    let wrong_numbers = failures.filter(|failure| failure.fault == Fault::WrongNumber);
    let smallest = wrong_numbers.min_by_key(|failure| size(&failure.problem)).filter(|it| !is_handy(it))?;
    let deadline =
        trial.deadline_in(schedule::SEEKING_A_HANDY_INPUT).min(trial.budget(schedule::SHRINKING_END));
    let failure = shrink(trial, smallest.clone(), Terms { groups: Groups::default(), deadline, seed });
    is_handy(&failure).then(|| Exhibit::confirmed(trial, failure))
}

/// Tries to bring a failure into more of the `open` groups, by a short period or by making waits useless.
fn widen(trial: &mut Trial, mut failure: Failure, open: Groups, deadline: Duration) -> Failure {
    let Problem { period, hit_damage, .. } = failure.problem;
    let short_period = period.min(GROUPS[4].max_period);
    for (period, hit_damage) in [(short_period, 0), (1, hit_damage), (period, 0)] {
        let candidate = Problem { period, hit_damage, ..failure.problem.clone() };
        let gained = Groups::of(&candidate, least_damage(&candidate)) - failure.groups;
        let is_of_use = |index| open.has(index) && trial.verdicts[index] == failure.fault.verdict();
        if trial.spent < deadline && gained.indices().any(is_of_use) {
            let wider = trial.run(&candidate, trial.time_limit);
            failure = wider.filter(|wider| wider.fault == failure.fault).unwrap_or(failure);
        }
    }
    failure
}

/// Puts the best first, drops those that others make needless, and leaves each group to the best kind in it.
fn arrange<Rank: Ord>(mut exhibits: Vec<Exhibit>, rank: impl Fn(&Exhibit) -> Rank) -> Vec<Exhibit> {
    exhibits.sort_by(|first, second| {
        (rank(first), size(&first.failure.problem)).cmp(&(rank(second), size(&second.failure.problem)))
    });
    for index in (0..exhibits.len()).rev() {
        let mut exhibit = exhibits.remove(index);
        let groups_of_those = |is_wanted: &dyn Fn(&Exhibit) -> bool| -> Groups {
            exhibits.iter().filter(|other| is_wanted(other)).map(|other| other.groups).collect()
        };
        if !groups_of_those(&|other| rank(other) <= rank(&exhibit)).includes(exhibit.groups) {
            exhibit.groups = exhibit.groups - groups_of_those(&|other| rank(other) < rank(&exhibit));
            exhibits.insert(index, exhibit);
        }
    }
    exhibits
}
