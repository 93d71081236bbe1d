//! What happens at one second of a route.

use super::place::place;
use crate::{
    Problem,
    analysis::{chances::Chance, rivals::Rival},
    task::timeline::Timeline,
    wording::numbers::grouped,
};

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

/// Where the second rover is at `time`, and what it has taken by then.
pub fn describe_race(problem: &Problem, Rival { route, name, .. }: &Rival, time: u64) -> String {
    let time = time.min(route.arrival());
    let (here, damage) = (place(problem, route.position_at(time)), grouped(route.damage_by(time)));
    format!("Second rover ({name}): at {here}, at time {}; damage {damage}.", grouped(time))
}

/// By how much the route misses a chance.
pub fn describe_miss(problem: &Problem, route: &Timeline, chance: Chance) -> String {
    let (reached, left) = (route.reaches(chance.position), route.leaves(chance.position));
    let miss = match chance.time().checked_sub(left) {
        Some(seconds) => format!("leaves {} s too early", grouped(seconds)),
        None => format!("comes {} s too late", grouped(reached - chance.time())),
    };
    let takes_another = Chance::nearest(problem, route, chance.position).is_taken_by(route);
    let instead = if takes_another { " It is sheltered from another pulse here." } else { "" };
    format!("A chance: the route {miss} for the pulse at time {}.{instead}", grouped(chance.time()))
}
