//! A judgement for its reader. The page understands each failure in it, pasted alone or with the rest.

mod causes;
mod errors;
mod excerpt;
mod score;
mod solution;

pub use errors::error_lines;
pub use excerpt::visible;

use std::time::Duration;

use super::{Exhibit, Fault, Judgement, MEGABYTE};
use crate::{
    solver::best_route,
    wording::{
        numbers::{counted, decimal, grouped},
        report::{ANSWER, IN_A_FILE, INPUT, LONG_INPUT},
    },
};

impl Judgement {
    pub fn report(&self) -> String {
        let mut paragraphs = vec![self.score(), self.how_it_ran()];
        for (number, exhibit) in (1..).zip(&self.exhibits) {
            paragraphs.push([vec![self.heading(number, exhibit)], input_and_numbers(exhibit)].concat());
            paragraphs.push(self.explanation(exhibit));
        }
        paragraphs.iter().map(|lines| lines.join("\n")).collect::<Vec<_>>().join("\n\n")
    }

    fn heading(&self, number: usize, exhibit: &Exhibit) -> String {
        let place = match self.exhibits.len() {
            1 => String::new(),
            count => format!(" {number} of {count}"),
        };
        let groups: Vec<String> = exhibit.groups.numbers().iter().map(usize::to_string).collect();
        let noun = if groups.len() == 1 { "group" } else { "groups" };
        format!("Failure{place}, for {noun} {}", in_a_row(groups))
    }

    fn explanation(&self, exhibit: &Exhibit) -> Vec<String> {
        let failure = &exhibit.failure;
        let mut lines = self.what_happened(failure);
        lines.extend(self.warnings());
        let best = best_route(&failure.problem);
        lines.push(solution::damage(&best));
        // A route is of no help with a program that does not get as far as the task.
        let is_route_of_use = !self.tally.is_cut_short;
        lines.extend(is_route_of_use.then(|| solution::route(&failure.problem, &best)));
        lines.extend(self.likely_causes(exhibit));
        if is_route_of_use {
            if failure.fault == Fault::WrongNumber {
                lines.extend(solution::table(&failure.problem));
            }
            let way = match (&exhibit.file, self.exhibits.len()) {
                (Some(_), _) => "Drop that file on",
                (None, 1) => "Paste this report into",
                (None, _) => "Paste this failure, from its heading on, into",
            };
            lines.push(format!("{way} the page to see the route."));
        }
        lines
    }
}

/// The input, the program's number and the answer, under the labels that the reader knows.
fn input_and_numbers(Exhibit { failure, file, .. }: &Exhibit) -> Vec<String> {
    let mut lines = match file {
        Some(path) => {
            let shelters = counted(failure.problem.shelters.len() as u64, "shelter");
            let path = visible(&path.to_string_lossy());
            vec![format!("{LONG_INPUT}{shelters}{IN_A_FILE}{path}")]
        }
        None => vec![INPUT.into(), failure.problem.to_string().trim_end().into()],
    };
    let printed = excerpt::as_seen(failure.outcome.split_output().1);
    // An output that differs only in unseen characters is left out, since it would look like the answer.
    let looks_right = failure.fault == Fault::Notation && printed == failure.answer.to_string();
    if failure.outcome.claim().is_some() && !looks_right {
        lines.extend(["Your output".into(), printed]);
    }
    lines.extend([ANSWER.into(), failure.answer.to_string()]);
    lines
}

/// Joins the items as in `a, b and c`.
fn in_a_row(mut items: Vec<String>) -> String {
    let last = items.pop().unwrap_or_default();
    if items.is_empty() { last } else { format!("{} and {last}", items.join(", ")) }
}

fn seconds(time: Duration) -> String {
    format!("{} s", decimal(time.as_micros().div_ceil(1000) as u64, 3))
}

fn megabytes(bytes: u64) -> String {
    format!("{} MB", grouped(bytes.div_ceil(MEGABYTE)))
}
