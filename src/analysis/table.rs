//! The table that nearly every solution fills: the least damage at each shelter as a pulse comes.

use std::iter;

use crate::{
    Problem,
    solver::staircase::{START, Staircase},
};

pub struct Table {
    /// By shelter: the index of the one that catches the pulse before, or [`START`].
    predecessors: Vec<u32>,
    damages: Vec<u64>,
}

impl Table {
    pub fn new(problem: &Problem) -> Self {
        let Problem { period, hit_damage, ref shelters, .. } = *problem;
        let mut predecessors = Vec::with_capacity(shelters.len());
        Staircase::new(problem, shelters.len())
            .extend(shelters, |batch| predecessors.extend_from_slice(batch));
        // With d = 0 the staircase builds no chains, and none beats coming straight from the start.
        predecessors.resize(shelters.len(), START);

        let mut damages = Vec::with_capacity(shelters.len());
        for (shelter, &predecessor) in shelters.iter().zip(&predecessors) {
            let index = predecessor as usize;
            let (from, so_far) =
                if predecessor == START { (0, 0) } else { (shelters[index], damages[index]) };
            damages.push(so_far + (shelter - from).div_ceil(period) * (period + hit_damage) - hit_damage);
        }
        Self { predecessors, damages }
    }

    /// The least damage with which the rover can be at shelter number `index` as a pulse comes.
    pub fn damage(&self, index: usize) -> u64 {
        self.damages[index]
    }

    /// The shelters that catch a pulse on that way, by number, from `index` itself backwards.
    pub fn chain(&self, index: usize) -> impl Iterator<Item = usize> {
        let before = |&index: &usize| Some(self.predecessors[index]).filter(|&it| it != START);
        iter::successors(Some(index), move |index| before(index).map(|it| it as usize))
    }
}
