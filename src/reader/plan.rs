//! The user's own route, as lines of `position seconds`. `docs/formats.md` gives the format.

use super::{
    decode,
    grouping::check_grouping,
    line::{Lines, tidy, without_comment, words},
    number::{Token, fault_in},
};
use crate::{
    Itinerary, Problem, Refusal, Wait,
    task::limits::{MAX_ARRIVAL, MAX_SHELTERS, check_text_size},
    task::timeline::Timeline,
    wording::numbers::grouped,
};

/// Enough to wait at the start and at every shelter.
const MAX_STOPS: usize = MAX_SHELTERS as usize + 1;

/// Prices a plan: lines of `position seconds`, which may wait in the open as well as at shelters.
///
/// ```
/// let problem = tycho::read(b"18 4 5 2  8 15")?.problem;
/// assert_eq!(tycho::price_plan(&problem, b"")?.damage, 33);
/// assert_eq!(tycho::price_plan(&problem, b"15 1")?.damage, 29);
/// # Ok::<(), tycho::Refusal>(())
/// ```
///
/// # Errors
///
/// A plan that is malformed, waits at or past the base, or arrives after 10^13 s is refused.
pub fn price_plan(problem: &Problem, plan: &[u8]) -> Result<Itinerary, Refusal> {
    check_text_size(plan.len() as u64)?;
    Ok(read_plan(problem, &decode(plan))?.itinerary)
}

pub fn read_plan(problem: &Problem, plan: &str) -> Result<Timeline, Refusal> {
    let mut stops = Vec::new();
    let mut arrival = problem.base;
    for (number, line) in Lines::new(plan) {
        let line = tidy(line);
        let Some([position, seconds]) = read_stop(&line, number)? else { continue };
        if position.value >= problem.base {
            let base = grouped(problem.base);
            return Err(position.refusal(&format!("is not before the base: the journey ends at {base}.")));
        }
        arrival = arrival.saturating_add(seconds.value);
        if arrival > MAX_ARRIVAL {
            return Err(seconds.refusal("is too long: a plan must arrive within 10^13 s."));
        }
        if stops.len() == MAX_STOPS {
            return Err(Refusal::at(number, "The plan is too long: it may have 2,000,001 waits."));
        }
        stops.push((position.value, seconds.value));
    }
    // Sorting plain numbers, as the other readers do, spares the page a second copy of the sort.
    let mut positions: Vec<u64> = stops.iter().map(|stop| stop.0).collect();
    positions.sort_unstable();
    let mut totals = vec![0; positions.len()];
    for (position, seconds) in stops {
        totals[positions.partition_point(|&other| other < position)] += seconds;
    }
    Ok(Timeline::price(problem, Wait::schedule(positions.into_iter().zip(totals))))
}

/// The position and the seconds of a tidy line, unless it is blank or names the columns.
fn read_stop(line: &str, number: usize) -> Result<Option<[Token<'_>; 2]>, Refusal> {
    let line = without_comment(line);
    let mut words = words(line);
    match [words.next(), words.next(), words.next()] {
        [None, ..] | [Some("position"), Some("seconds"), None] => Ok(None),
        [Some(position), Some(seconds), None] => {
            check_grouping(line, number)?;
            let tokens = [Token::parse(position, number)?, Token::parse(seconds, number)?];
            match tokens.iter().find(|token| token.may_be_rounded) {
                Some(token) => {
                    Err(token.refusal("may have been rounded by a spreadsheet. Write all its digits."))
                }
                None => Ok(Some(tokens)),
            }
        }
        _ => Err(fault_in(
            line,
            number,
            "is not two numbers. Each line is a position, then the seconds to wait there.",
        )),
    }
}

/// The plan without its wait at `position` if it has one, and otherwise with a wait there until the
/// next pulse. Every other line stays as it was written.
pub fn toggle_wait(problem: &Problem, plan: &str, position: u64) -> Result<String, Refusal> {
    let reached = read_plan(problem, plan)?.reaches(position);
    let position_in = |line: &str| Some(read_stop(&tidy(line), 0).ok()??[0].value);
    let mut lines: Vec<&str> = Lines::new(plan).map(|(_, line)| line).collect();
    let line_count = lines.len();
    lines.retain(|line| position_in(line) != Some(position));
    let added = format!("{position} {}", problem.phase(reached + 1) + 1);
    if lines.len() == line_count {
        let later = lines.iter().position(|line| position_in(line) > Some(position));
        lines.insert(later.unwrap_or(line_count), &added);
    }
    Ok(lines.iter().flat_map(|line| [line, "\n"]).collect())
}
