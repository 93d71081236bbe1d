//! The rules followed second by second, with nothing clever.

use std::{cmp::Reverse, collections::BinaryHeap};

use crate::{Problem, Wait};

fn in_the_open(problem: &Problem, position: u64) -> bool {
    position != 0 && position != problem.base && !problem.shelters.contains(&position)
}

/// The least damage of reaching the base at each time modulo the period, by Dijkstra's search over
/// every move and every wait, anywhere.
pub fn search_by_arrival(problem: &Problem) -> Vec<u64> {
    search_from(problem, 0).pop().unwrap()
}

/// The least damage of being at each position at each time modulo the period, for a rover that is
/// at `start` as the clock begins or a pulse has just come.
pub fn search_from(problem: &Problem, start: u64) -> Vec<Vec<u64>> {
    let period = problem.period as usize;
    let mut settled = vec![vec![u64::MAX; period]; problem.base as usize + 1];
    let mut queue = BinaryHeap::from([Reverse((0, start, 0))]);
    while let Some(Reverse((damage, position, clock))) = queue.pop() {
        if settled[position as usize][clock] != u64::MAX {
            continue;
        }
        settled[position as usize][clock] = damage;
        for next in [position, position + 1].into_iter().filter(|_| position < problem.base) {
            let clock = (clock + 1) % period;
            let pulse = if clock == 0 && in_the_open(problem, next) { problem.hit_damage } else { 0 };
            queue.push(Reverse((damage + 1 + pulse, next, clock)));
        }
    }
    settled
}

pub fn search(problem: &Problem) -> u64 {
    search_by_arrival(problem).into_iter().min().unwrap()
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Second {
    pub time: u64,
    pub position: u64,
    pub damage: u64,
    pub hit: bool,
    pub sheltered: bool,
}

/// Every second of a route, from 0 to its arrival.
pub fn simulate(problem: &Problem, waits: &[Wait]) -> Vec<Second> {
    let mut seconds = vec![Second::default()];
    let mut now = seconds[0];
    while now.position < problem.base {
        let is_waiting = waits.iter().any(|wait| (wait.from..wait.until).contains(&now.time));
        let (time, position) = (now.time + 1, now.position + u64::from(!is_waiting));
        let pulse = time % problem.period == 0;
        let hit = pulse && in_the_open(problem, position);
        let damage = now.damage + 1 + if hit { problem.hit_damage } else { 0 };
        now = Second { time, position, damage, hit, sheltered: pulse && !hit };
        seconds.push(now);
    }
    seconds
}

pub fn simulated_damage(problem: &Problem, waits: &[Wait]) -> u64 {
    simulate(problem, waits).last().unwrap().damage
}

/// The least damage with no wait but one at 0, by trying every length.
pub fn search_waiting_at_start(problem: &Problem) -> u64 {
    let damage = |seconds| simulated_damage(problem, &Wait::schedule([(0, seconds)]));
    (0..=2 * problem.period).map(damage).min().unwrap()
}
