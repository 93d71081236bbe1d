//! What the waiting buys.

use crate::{
    Problem,
    analysis::rivals::never_stopping,
    task::timeline::Timeline,
    wording::numbers::{counted, grouped},
};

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
