//! Second routes, such as the simple ones that people try first.

use std::fmt::{self, Display};

use super::chances::Chance;
use crate::{
    Problem, Wait,
    solver::drive_home,
    task::timeline::Timeline,
    wording::{names::isolated, numbers::grouped},
};

/// What a second route is called.
#[derive(Clone)]
pub enum Name {
    /// In lower case, such as `never stopping`.
    Ours(String),
    /// What the user has called their plan. It keeps its own capitals.
    Given(String),
}

impl Name {
    /// That of the route which the user has typed or dragged.
    pub fn of_plan(given: Option<String>) -> Self {
        given.map_or("your plan".into(), Self::Given)
    }

    /// As a sentence begins with it.
    pub fn capitalised(&self) -> String {
        match self {
            Self::Ours(name) => name[..1].to_uppercase() + &name[1..],
            Self::Given(_) => self.to_string(),
        }
    }
}

impl From<&str> for Name {
    fn from(name: &str) -> Self {
        Self::Ours(name.into())
    }
}

impl Display for Name {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Ours(name) => out.write_str(name),
            Self::Given(name) => out.write_str(&isolated(name)),
        }
    }
}

/// A second route, laid over the first.
#[derive(Clone)]
pub struct Rival {
    pub route: Timeline,
    pub name: Name,
    /// The chance that it was made to take.
    pub via: Option<Chance>,
    /// Whether it is the best route over again, which would take too long to find out in every frame.
    pub is_best: bool,
}

impl Rival {
    pub fn new(route: Timeline, name: impl Into<Name>, best: &Timeline) -> Self {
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
