//! Patience sorting on a circle: the cheapest way to be at each phase, one shelter after another.

use std::{array, hint::select_unpredictable, ops::Range};

use crate::Problem;

/// The owner of the step that stands for catching no pulse at all.
pub const START: u32 = u32::MAX;

/// Shelters whose binary searches run side by side, so that none waits for another's memory.
const LANES: usize = 8;
/// Shelters between two rounds of housekeeping.
const BATCH: usize = 1024;

/// The best chain of catches that ends at a step.
#[derive(Clone, Copy)]
pub struct Chain {
    /// `p + d` for each lap round the circle, less `d` for each catch.
    cost: i64,
    /// The index of its last shelter.
    pub owner: u32,
}

const EMPTY_CHAIN: Chain = Chain { cost: 0, owner: START };

/// The steps are `head..tail` of both vectors, in order of phase. The ring turns by sliding.
pub struct Staircase<'a> {
    problem: &'a Problem,
    /// From `tail` on these are `u64::MAX`, which stops any search.
    phases: Vec<u64>,
    chains: Vec<Chain>,
    head: usize,
    tail: usize,
    /// The steps of height `d` that it takes to make up a lap's `p + d`.
    most_steps: usize,
    shelters_seen: u32,
}

impl<'a> Staircase<'a> {
    /// Ready for `count` shelters, which come through [`Self::extend`] and not from `problem`.
    pub fn new(problem: &'a Problem, count: usize) -> Self {
        let steps_in_lap = problem.period.div_ceil(problem.hit_damage.max(1)) + 1;
        let most_steps = steps_in_lap.min(count as u64 + 1) as usize;
        let capacity = (2 * most_steps + 2 * BATCH).min(count + 1);
        let (mut phases, mut chains) = (Vec::with_capacity(capacity), Vec::with_capacity(capacity));
        phases.push(0);
        chains.push(EMPTY_CHAIN);
        Self { problem, phases, chains, head: 0, tail: 1, most_steps, shelters_seen: 0 }
    }

    /// Takes the next shelters. `record` gets each one's predecessor, in order.
    pub fn extend(&mut self, shelters: &[u64], mut record: impl FnMut(&[u32])) {
        // When hits are free, no catch is worth a wait.
        if self.problem.hit_damage == 0 {
            return;
        }
        let mut predecessors = [START; BATCH];
        for batch in shelters.chunks(BATCH) {
            self.make_room(batch.len());
            let (groups, rest) = batch.as_chunks::<LANES>();
            let (for_groups, for_rest) = predecessors[..batch.len()].as_chunks_mut();
            self.add(groups, for_groups);
            self.add::<1>(rest.as_chunks().0, for_rest.as_chunks_mut().0);
            record(&predecessors[..batch.len()]);
        }
    }

    /// The least of `finish(phase) + cost` over the steps, and its chain. Ties go to the lowest phase.
    pub fn cheapest(&self, finish: impl Fn(u64) -> u64) -> (u64, Chain) {
        let ending = |step: usize| {
            let chain = self.chains[step];
            (finish(self.phases[step]).wrapping_add_signed(chain.cost), chain)
        };
        (self.head..self.tail).map(ending).min_by_key(|ending| ending.0).expect("there is always a step")
    }

    fn make_room(&mut self, shelters: usize) {
        // Sliding back only after a whole turn keeps the copying linear.
        if self.head >= self.most_steps {
            self.phases.drain(..self.head);
            self.chains.drain(..self.head);
            (self.head, self.tail) = (0, self.tail - self.head);
        }
        self.phases.resize(self.tail + shelters, u64::MAX);
        self.chains.resize(self.tail + shelters, EMPTY_CHAIN);
    }

    fn add<const N: usize>(&mut self, groups: &[[u64; N]], predecessors: &mut [[u32; N]]) {
        let Self { problem, mut head, mut tail, most_steps, mut shelters_seen, .. } = *self;
        // A catch saves d, so one that begins a lap costs p in all.
        let (lap, catch) = (problem.period as i64, -(problem.hit_damage as i64));
        // Equal lengths share their bounds checks.
        let (phases, chains) = (&mut self.phases[..self.chains.len()], &mut self.chains[..]);
        for (shelters, predecessors) in groups.iter().zip(predecessors) {
            let group = array::from_fn(|lane| problem.phase(shelters[lane]));
            let found: [usize; N] = search(phases, head..tail, &group);
            for lane in 0..N {
                let phase = group[lane];
                // Steps only move down, so the group's earlier shelters can only have pushed this on.
                let mut next = found[lane].max(head);
                while phases[next] <= phase {
                    next += 1;
                }
                let is_new_lap = next == head;
                let before = chains[select_unpredictable(is_new_lap, tail, next) - 1];
                let change = select_unpredictable(is_new_lap, lap, catch);
                phases[next] = phase;
                chains[next] = Chain { cost: before.cost + change, owner: shelters_seen };
                predecessors[lane] = before.owner;
                shelters_seen += 1;
                tail += usize::from(next == tail);
                head = tail.saturating_sub(most_steps);
            }
        }
        (self.head, self.tail, self.shelters_seen) = (head, tail, shelters_seen);
    }
}

/// For each target, the first of `steps` whose phase is above it. No branch depends on the data.
fn search<const N: usize>(phases: &[u64], steps: Range<usize>, targets: &[u64; N]) -> [usize; N] {
    let mut found = [steps.start; N];
    let mut candidates = steps.len() + 1;
    while candidates > 1 {
        let half = candidates / 2;
        for (step, &target) in found.iter_mut().zip(targets) {
            *step = select_unpredictable(phases[*step + half - 1] <= target, *step + half, *step);
        }
        candidates -= half;
    }
    found
}
