//! The least damage and a route that takes it. `docs/algorithm.md` says why this is right.

pub mod staircase;

use std::{borrow::Cow, mem};

use crate::{Itinerary, Problem, Wait, task::timeline::Timeline};
use staircase::{START, Staircase};

/// A best itinerary, in O(n log n) time and O(n) memory whatever `b` and `p` are.
///
/// The wait before the first pulse that the route catches is taken at 0, and every later wait at
/// the shelter that catches its pulse. The same problem always gives the same route.
///
/// ```
/// let problem = tycho::read(b"18 10 100 2  8 15")?.problem;
/// let best = tycho::solve(&problem);
/// assert_eq!((best.damage, best.arrival, best.hits), (20, 20, 0));
/// assert_eq!((best.waits[0].position, best.waits[0].until), (0, 2));
/// # Ok::<(), tycho::Refusal>(())
/// ```
pub fn solve(problem: &Problem) -> Itinerary {
    if problem.hit_damage == 0 {
        return Timeline::price(problem, Vec::new()).itinerary;
    }
    let shelters = worth_a_wait(problem, problem.shelters.len(), &problem.shelters);
    let mut predecessors = Vec::with_capacity(shelters.len());
    let mut staircase = Staircase::new(problem, shelters.len());
    staircase.extend(&shelters, |batch| predecessors.extend_from_slice(batch));
    let (damage, last) = staircase.cheapest(|phase| drive_home(problem, phase));
    let waits = waits_up_to(problem, &shelters, last.owner, predecessors);
    let arrival = problem.base + waits.last().map_or(0, Wait::waited);
    Itinerary { damage, arrival, hits: (damage - arrival) / problem.hit_damage, waits }
}

/// [`solve`]'s route, ready for questions.
pub fn best_route(problem: &Problem) -> Timeline {
    Timeline::price(problem, solve(problem).waits)
}

/// The damage of [`solve`]'s itinerary, without the work of finding its route.
///
/// ```
/// let problem = tycho::read(b"1000000000000 1 1000000 0")?.problem;
/// assert_eq!(tycho::least_damage(&problem), 1_000_000_999_999_000_000);
/// # Ok::<(), tycho::Refusal>(())
/// ```
pub fn least_damage(problem: &Problem) -> u64 {
    let shelters = worth_a_wait(problem, problem.shelters.len(), &problem.shelters);
    least_damage_over(problem, &shelters, |phase| drive_home(problem, phase))
}

/// The least damage under another rule for the end of the journey.
///
/// `finish` stands in for [`drive_home`]. It must not fall as the phase rises, and a period more
/// must cost `p + d` more.
pub fn least_damage_with(problem: &Problem, finish: impl Fn(u64) -> u64) -> u64 {
    least_damage_over(problem, &problem.shelters, finish)
}

fn least_damage_over(problem: &Problem, shelters: &[u64], finish: impl Fn(u64) -> u64) -> u64 {
    let mut staircase = Staircase::new(problem, shelters.len());
    staircase.extend(shelters, |_| ());
    staircase.cheapest(finish).0
}

/// The damage of a journey that waits `waited` seconds and is hit by every pulse.
pub fn drive_home(problem: &Problem, waited: u64) -> u64 {
    let arrival = problem.base + waited;
    arrival + problem.hit_damage * problem.pulses_before(arrival)
}

/// Those of `shelters` that a best route might catch a pulse at, if the input has `count` in all.
///
/// Catches save at most `d` a shelter, so no best route waits longer than that in all.
pub fn worth_a_wait<'a>(problem: &Problem, count: usize, shelters: &'a [u64]) -> Cow<'a, [u64]> {
    let longest_wait = problem.hit_damage * count as u64;
    if longest_wait >= problem.period {
        return shelters.into();
    }
    let mut kept = Vec::with_capacity(shelters.len());
    kept.extend(shelters.iter().filter(|&&shelter| problem.phase(shelter) <= longest_wait));
    kept.into()
}

/// The waits of the chain that ends with shelter number `last`.
fn waits_up_to(problem: &Problem, shelters: &[u64], last: u32, mut links: Vec<u32>) -> Vec<Wait> {
    // Turned round in place, the links lead from the first shelter to the last.
    let (mut first, mut link, mut length) = (START, last, 0);
    while link != START {
        (first, link) = (link, mem::replace(&mut links[link as usize], first));
        length += 1;
    }
    let mut previous = 0;
    Wait::schedule((0..length).map(|_| {
        let shelter = shelters[first as usize];
        let stop = (if previous == 0 { 0 } else { shelter }, problem.phase(shelter - previous));
        (previous, first) = (shelter, links[first as usize]);
        stop
    }))
}
