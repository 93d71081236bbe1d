//! The slips that account for everything that the program has printed so far.

use std::collections::BTreeSet;

use crate::{
    Problem,
    analysis::claim::{Claim, Slip},
};

/// Fewer different answers than this, all missed in one way, may be chance.
const ENOUGH_MISSES: usize = 3;

pub struct Suspects {
    slips: Vec<Slip>,
    missed_answers: BTreeSet<u64>,
    highest_claim: i128,
    lowest_wrong_claim: i128,
}

impl Suspects {
    pub fn new() -> Self {
        Self {
            slips: Slip::ALL.into(),
            missed_answers: BTreeSet::new(),
            highest_claim: i128::MIN,
            lowest_wrong_claim: i128::MAX,
        }
    }

    /// Takes a finished run. A right answer clears any slip that would have given a wrong one.
    pub fn weigh(&mut self, problem: &Problem, answer: u64, claim: Option<Claim>) {
        let Some(claim) = claim else { return self.slips.clear() };
        self.slips.retain(|slip| slip.gives(problem, answer, claim));
        self.highest_claim = self.highest_claim.max(claim.value);
        if claim.value != answer.into() {
            self.missed_answers.insert(answer);
            self.lowest_wrong_claim = self.lowest_wrong_claim.min(claim.value);
        }
        // A program has one infinity, and prints nothing above it.
        if self.highest_claim > self.lowest_wrong_claim {
            self.slips.retain(|&slip| slip != Slip::SmallInfinity);
        }
    }

    pub fn convicted(&self) -> Vec<Slip> {
        if self.missed_answers.len() >= ENOUGH_MISSES { self.slips.clone() } else { Vec::new() }
    }
}
