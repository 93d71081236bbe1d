//! What happens at one second of a route.

use super::legs::place;
use crate::{Problem, task::timeline::Timeline, wording::numbers::grouped};

/// Whether a pulse falls on `time`, and if so whether it hits.
pub fn pulse_hits(problem: &Problem, route: &Timeline, time: u64) -> Option<bool> {
    let is_pulse = time > 0 && time.is_multiple_of(problem.period);
    is_pulse.then(|| !problem.is_sheltered(route.position_at(time)))
}

pub fn describe(problem: &Problem, route: &Timeline, time: u64) -> String {
    let position = route.position_at(time);
    let here = place(problem, position);
    let doing = match route.wait_at(time) {
        Some(wait) if time == wait.until => format!("Leaves {here} after {} s.", grouped(wait.seconds())),
        Some(wait) => {
            format!("Waits {} s at {here}, until {}.", grouped(wait.seconds()), grouped(wait.until))
        }
        None if position == 0 => "Sets off.".into(),
        None if position == problem.base => "Arrives at the base.".into(),
        None if problem.is_sheltered(position) => format!("Passes {here}."),
        None => "Drives in the open.".into(),
    };
    match pulse_hits(problem, route, time) {
        Some(true) => format!("{doing} Hit by a pulse: +{}.", grouped(problem.hit_damage)),
        Some(false) => format!("{doing} Sheltered from a pulse."),
        None => doing,
    }
}

/// How a second route, called `name`, fares at a position.
pub fn describe_rival(rival: &Timeline, name: &str, position: u64) -> String {
    let (reached, left) = (rival.reaches(position), rival.leaves(position));
    let stay = if left > reached { format!(", waits {} s", grouped(left - reached)) } else { String::new() };
    format!(
        "With {name}: here at time {}{stay}; damage {}.",
        grouped(reached),
        grouped(rival.damage_by(left))
    )
}
