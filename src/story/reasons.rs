//! Why the numbers are what they are: a row of the table worked out, and what the waiting buys.

use super::legs::place;
use crate::{
    Problem,
    analysis::{rivals::never_stopping, table::Entry},
    task::timeline::Timeline,
    wording::numbers::{counted, grouped},
};

/// The sum behind `entry`, from the `source` row. `at_best` is the damage of the best route that is
/// sheltered there, which the row's own `finish` may exceed.
pub fn working(problem: &Problem, entry: Entry, source: Entry, at_best: u64) -> String {
    let distance = entry.position - source.position;
    let [before, laps, p, d, damage, distance, finish] = [
        source.damage,
        distance.div_ceil(problem.period),
        problem.period,
        problem.hit_damage,
        entry.damage,
        distance,
        entry.finish,
    ]
    .map(grouped);
    let (here, from) = (place(problem, entry.position), place(problem, source.position));
    let ending = if at_best < entry.finish {
        format!("; going on in the best way, as drawn, ends at {}", grouped(at_best))
    } else {
        String::new()
    };
    format!(
        "Damage at {here}: {before} + {laps} × ({p} + {d}) − {d} = {damage}, coming from {from}, with \
         ⌈{distance} / {p}⌉ = {laps}. Driving straight on, with every later pulse a hit, finishes at {finish}{ending}."
    )
}

/// What the `best` route gains over never stopping.
pub fn benefit(problem: &Problem, best: &Timeline) -> String {
    let (straight, best) = (never_stopping(problem).itinerary, &best.itinerary);
    match straight.damage - best.damage {
        0 => "Waiting gains nothing here: no route beats never stopping.".into(),
        saving => format!(
            "Never stopping costs {}. Waiting {} s in all means {} fewer, and saves {}.",
            grouped(straight.damage),
            grouped(best.arrival - problem.base),
            counted(straight.hits - best.hits, "hit"),
            grouped(saving)
        ),
    }
}
