//! Second routes, such as the simple ones that people try first.

use super::chances::Chance;
use crate::{Problem, Wait, solver::drive_home, task::timeline::Timeline, wording::numbers::grouped};

/// The name of the route that the user has typed or dragged.
pub const OWN_PLAN: &str = "your plan";

/// A second route, laid over the first.
#[derive(Clone)]
pub struct Rival {
    pub route: Timeline,
    pub name: String,
    /// The chance that it was made to take.
    pub via: Option<Chance>,
    /// Whether it is the best route over again, which would take too long to find out in every frame.
    pub is_best: bool,
}

impl Rival {
    pub fn new(route: Timeline, name: &str, best: &Timeline) -> Self {
        Self { is_best: route.waits() == best.waits(), route, name: name.into(), via: None }
    }
}

/// How a route that takes `excess` more damage stands to the best: `4 more`, `a tie`, or `the best route itself`.
pub fn margin(excess: u64, is_best: bool) -> String {
    match excess {
        0 if is_best => "the best route itself".into(),
        0 => "a tie".into(),
        _ => format!("{} more", grouped(excess)),
    }
}

pub fn never_stopping(problem: &Problem) -> Timeline {
    Timeline::price(problem, Vec::new())
}

/// The best route that waits nowhere but at 0; of equals, the one that waits least.
///
/// Waiting `w` there catches a pulse at just the shelters of phase `w`, so only phases are tried.
pub fn waiting_only_at_start(problem: &Problem) -> Timeline {
    let mut phases: Vec<u64> = problem.shelters.iter().map(|&shelter| problem.phase(shelter)).collect();
    phases.sort_unstable();
    let catches = phases.chunk_by(u64::eq).map(|equal| (equal[0], equal.len() as u64));
    let damage = |&(wait, caught): &(u64, u64)| drive_home(problem, wait) - problem.hit_damage * caught;
    let wait = [(0, 0)].into_iter().chain(catches).min_by_key(damage).map_or(0, |(wait, _)| wait);
    Timeline::price(problem, Wait::schedule([(0, wait)]))
}
