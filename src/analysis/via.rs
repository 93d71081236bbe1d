//! Why not this shelter? The best route among those that catch a pulse there.

use super::{
    chances::Chance,
    table::{Table, position_of},
};
use crate::{
    Itinerary, Problem, Refusal, Wait, solve, solver::best_route, task::timeline::Timeline,
    wording::numbers::grouped,
};

/// The best itinerary that catches a pulse at the shelter at `position`, in O(n log n) time.
///
/// It is [`solve`]'s own wherever that one catches a pulse there.
///
/// ```
/// let problem = tycho::read(b"65 20 100 3  14 25 33")?.problem;
/// assert_eq!(tycho::solve_via(&problem, 33)?, tycho::solve(&problem));
/// assert_eq!(tycho::solve_via(&problem, 25)?.damage, 180);
/// # Ok::<(), tycho::Refusal>(())
/// ```
///
/// # Errors
///
/// A position that is none of the `n` shelters is refused.
pub fn solve_via(problem: &Problem, position: u64) -> Result<Itinerary, Refusal> {
    Ok(route_via(problem, &best_route(problem), &Table::new(problem), position)?.itinerary)
}

pub fn route_via(
    problem: &Problem,
    best: &Timeline,
    table: &Table,
    position: u64,
) -> Result<Timeline, Refusal> {
    let shelters = &problem.shelters;
    let index = shelters.binary_search(&position).map_err(|next| no_shelter(shelters, position, next))?;
    if Chance::nearest(problem, best, position).is_taken_by(best) {
        return Ok(Timeline::price(problem, best.waits().to_vec()));
    }
    let mut catches: Vec<u64> = table.chain(index + 1).map(|row| position_of(problem, row)).collect();
    catches.reverse();
    catches.extend(catches_after(problem, index));

    // As on the best route, the first wait is taken at 0.
    let later = catches.windows(2).map(|pair| (pair[1], problem.phase(pair[1] - pair[0])));
    let stops = [(0, problem.phase(catches[0]))].into_iter().chain(later);
    Ok(Timeline::price(problem, Wait::schedule(stops)))
}

/// The shelters to wait for after number `index`. A catch resets the clock, so what is left is the
/// same task with its start moved.
fn catches_after(problem: &Problem, index: usize) -> impl Iterator<Item = u64> {
    let start = problem.shelters[index];
    let shelters = problem.shelters[index + 1..].iter().map(|shelter| shelter - start).collect();
    let rest = Problem { base: problem.base - start, shelters, ..*problem };
    solve(&rest).waits.into_iter().filter_map(move |wait| match wait.position {
        0 => {
            rest.shelters.iter().find(|&&shelter| rest.phase(shelter) == wait.seconds()).map(|it| start + it)
        }
        shelter => Some(start + shelter),
    })
}

/// `next` is the index of the first shelter past `position`.
fn no_shelter(shelters: &[u64], position: u64, next: usize) -> Refusal {
    let either_side = &shelters[next.saturating_sub(1)..shelters.len().min(next + 1)];
    let advice = match either_side.iter().min_by_key(|shelter| shelter.abs_diff(position)) {
        Some(&nearest) => format!("The nearest is at {}.", grouped(nearest)),
        None => "This input has none.".into(),
    };
    Refusal::new(format!("{} is not one of the shelters. {advice}", grouped(position)))
}
