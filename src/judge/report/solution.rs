//! What a right program finds on a failing input.

use super::in_a_row;
use crate::{
    Problem,
    analysis::table::csv,
    story::place::place,
    task::timeline::Timeline,
    wording::{
        numbers::{counted, grouped},
        report::LEAST_DAMAGE,
    },
};

/// Of waits or of hits.
const MOST_LISTED: u64 = 5;
const MOST_SHELTERS_IN_TABLE: usize = 10;

pub fn damage(route: &Timeline) -> String {
    format!("{LEAST_DAMAGE}{} = {}.", grouped(route.itinerary.damage), route.make_up())
}

pub fn route(problem: &Problem, route: &Timeline) -> String {
    let (waits, hits) = (route.waits(), route.itinerary.hits);
    let wait = |index: u64| {
        let wait = &waits[index as usize];
        format!("{} s at {}", grouped(wait.seconds()), place(problem, wait.position))
    };
    let plan = match waits.len() as u64 {
        0 => "never stops".into(),
        count => format!("waits {}", listed(count, wait)),
    };
    let hit_times = listed(hits, |index| grouped(route.hit_time(index)));
    let harm = match hits {
        0 => "is never hit".into(),
        1 => format!("is hit at time {hit_times}"),
        _ => format!("is hit at times {hit_times}"),
    };
    format!("The best route {plan}, {harm}, and arrives at time {}.", grouped(route.arrival()))
}

/// No lines if it would be long. Its rows are indented, so that the page takes none for input.
pub fn table(problem: &Problem) -> Vec<String> {
    if problem.shelters.len() > MOST_SHELTERS_IN_TABLE {
        return Vec::new();
    }
    let csv = csv(problem);
    let title =
        "To lay beside your own table, with the least damage at each shelter as a pulse comes:".into();
    [title].into_iter().chain(String::from_utf8_lossy(&csv).lines().map(|row| format!("    {row}"))).collect()
}

/// `a, b and c`, or `a, b, c and 7 more times`.
fn listed(count: u64, item: impl Fn(u64) -> String) -> String {
    let shown = if count > MOST_LISTED { 3 } else { count };
    let mut items: Vec<String> = (0..shown).map(item).collect();
    items.extend((count > shown).then(|| counted(count - shown, "more time")));
    in_a_row(items)
}
