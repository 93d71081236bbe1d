//! Writes a changed wait into the user's plan, and loses nothing that was typed there.

use std::fmt::Write;

use super::{
    line::{Lines, tidy, without_comment},
    plan::{Columns, EARLIER_PLAN, read_plan},
};
use crate::{Problem, task::timeline::Timeline};

/// The plan of `route` with a wait of `seconds` at `position`.
///
/// If `typed` is a plan of that route, only the number concerned changes. Any other text follows the
/// new plan as comments.
pub fn plan_with_wait(
    problem: &Problem,
    route: &Timeline,
    typed: &str,
    position: u64,
    seconds: u64,
) -> String {
    if read_plan(problem, typed).is_ok_and(|plan| plan.waits() == route.waits()) {
        return with_wait(typed, position, seconds);
    }
    let mut written = String::new();
    for wait in route.waits().iter().filter(|wait| wait.position != position) {
        let _ = writeln!(written, "{} {}", wait.position, wait.seconds());
    }
    let mut plan = with_wait(&written, position, seconds);
    if !typed.trim().is_empty() {
        plan.extend([EARLIER_PLAN, "\n"]);
        for (_, line) in Lines::new(typed) {
            let is_comment = without_comment(&tidy(line)).is_empty();
            plan.extend([if is_comment { "" } else { "# " }, line, "\n"]);
        }
    }
    plan
}

/// Sets the wait in a plan that can be read. A new line goes before the first later position.
fn with_wait(plan: &str, position: u64, seconds: u64) -> String {
    let (mut edited, mut columns) = (String::new(), Columns::default());
    let (mut unwritten, mut first_later) = (seconds, None);
    for (number, line) in Lines::new(plan) {
        if let Some([at, _]) = columns.plain_stop(line).filter(|&[at, _]| at != position) {
            first_later = first_later.or((at > position).then_some((edited.len(), columns)));
            edited.extend([line, "\n"]);
            continue;
        }
        let (stop, comment) = line.split_at(without_comment(line).len());
        let stop = tidy(stop);
        match columns.read_stop(&stop, number) {
            Ok(Some([at, old])) if at.value == position => {
                // Waits at one position add up, so the first line takes all the seconds and the others none.
                let start = old.text.as_ptr().addr() - stop.as_ptr().addr();
                let (before, after) = (&stop[..start], &stop[start + old.text.len()..]);
                let _ = writeln!(edited, "{before}{unwritten}{after}{comment}");
                unwritten = 0;
                continue;
            }
            Ok(Some([at, _])) if at.value > position => {
                first_later = first_later.or(Some((edited.len(), columns)))
            }
            _ => {}
        }
        edited.extend([line, "\n"]);
    }
    if unwritten > 0 {
        let (offset, columns) = first_later.unwrap_or((edited.len(), columns));
        let [first, second] = columns.arranged([position, seconds]);
        edited.insert_str(offset, &format!("{first} {second}\n"));
    }
    edited
}
