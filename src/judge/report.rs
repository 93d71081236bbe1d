//! A judgement for its reader. The page understands the failure in it, pasted alone or with the rest.

use std::path::Path;

use super::{Ending, Failure, Fault, Judgement, Outcome, Verdict};
use crate::{
    Problem,
    analysis::groups::{ANY, GROUPS, Group},
    solver::best_route,
    story::legs::place,
    task::timeline::Timeline,
    wording::{
        message::quoted,
        numbers::{counted, decimal, grouped},
    },
};

/// Of waits or of hits.
const MOST_LISTED: u64 = 5;
/// Of the program's own text.
const MOST_LINES: usize = 6;
const MOST_COLUMNS: usize = 160;

impl Judgement {
    /// The failure's input, if it is too long to be read in a terminal.
    pub fn long_input(&self) -> Option<&Problem> {
        self.failure.as_ref().map(|failure| &failure.problem).filter(|problem| problem.shelters.len() > 20)
    }

    /// `file` is where the failure's input was saved. If there is none, the report holds the input.
    pub fn report(&self, file: Option<&Path>) -> String {
        let mut paragraphs = vec![self.score()];
        if let Some(failure) = &self.failure {
            paragraphs.extend([exhibit(failure, file), self.explanation(failure, file)]);
        }
        paragraphs.iter().map(|lines| lines.join("\n")).collect::<Vec<_>>().join("\n\n")
    }

    fn score(&self) -> Vec<String> {
        let row = |(number, (group, verdict)): (u32, (Group, Verdict))| {
            let earned = if verdict == Verdict::Passed { group.points } else { 0 };
            let points = if verdict == Verdict::Untested {
                String::new()
            } else {
                format!("{earned}/{}", group.points)
            };
            format!("Group {number}  {:12}  {points:>5}  {}", words(verdict), conditions(group))
        };
        let mut lines: Vec<String> = (1..).zip(GROUPS.into_iter().zip(self.verdicts)).map(row).collect();
        let (tally, points) = (&self.tally, self.points());
        lines.push(match (tally.total, &self.failure) {
            (1, None) => "The program passed this input. One input gives no score.".into(),
            (1, Some(_)) => "The program failed this input. One input gives no score.".into(),
            (_, None) => format!("{points} of 100 points, on {}", counted(tally.run as u64, "test")),
            (_, Some(_)) => format!("{points} of 100 points"),
        });
        if tally.left_out > 0 {
            let left_out = counted(tally.left_out as u64, "more test");
            lines.push(format!(
                "There was no time for {left_out}. A longer --time-limit gives the whole run more time too."
            ));
        }
        lines
    }

    fn explanation(&self, failure: &Failure, file: Option<&Path>) -> Vec<String> {
        let route = best_route(&failure.problem);
        let mut lines = self.what_happened(failure);
        lines.push(format!("The least damage is {} = {}.", grouped(failure.answer), route.make_up()));
        lines.push(route_in_words(&failure.problem, &route));

        if let Some(again) = &self.second_thoughts {
            lines.push(format!(
                "The program does not fail the same way twice: run again on this input, it {}.",
                deed(again, failure.answer)
            ));
            let is_timing = failure.fault == Fault::TimeOut || again.ending == Ending::TimedOut;
            lines.push(String::from(if is_timing {
                "It may be close to the time limit."
            } else {
                "Look for a value that is never set, an index out of range, or randomness."
            }));
        }
        for slip in &self.slips {
            lines.push(format!(
                "Every number that the program printed, on every run, matches {}",
                slip.description()
            ));
        }
        let extra_lines = self.tally.faults.iter().filter(|&fault| *fault == Fault::ExtraLines).count();
        if extra_lines > 0 && failure.fault != Fault::ExtraLines {
            let tests = counted(extra_lines as u64, "test");
            lines.push(format!("On {tests} the last line is right, but other lines precede it."));
        }
        let way = if file.is_some() { "Drop that file on" } else { "Paste this report into" };
        lines.push(format!("{way} the page to see the route."));
        lines
    }

    fn what_happened(&self, failure: &Failure) -> Vec<String> {
        let Failure { outcome, answer, .. } = failure;
        let (earlier, last) = outcome.split_output();
        let excess = outcome.claim().map_or(0, |claim| claim.value - i128::from(*answer));
        let miss =
            format!("too {} by {}", if excess < 0 { "low" } else { "high" }, grouped(excess.unsigned_abs()));
        let (sentence, text): (String, &str) = match &failure.fault {
            Fault::WrongNumber if earlier.is_empty() => (format!("The program's number is {miss}."), ""),
            Fault::WrongNumber => (format!("The last line is {miss}, and other lines precede it:"), earlier),
            Fault::NoNumber if last.is_empty() => ("The program printed nothing.".into(), ""),
            Fault::NoNumber => ("In place of the answer, the program printed:".into(), &outcome.output),
            Fault::ExtraLines => (
                "The last line is right, but other lines precede it. Send these to standard error:".into(),
                earlier,
            ),
            Fault::Notation => {
                (format!("The value of {} is right, but it must be plain digits.", quoted(last)), "")
            }
            Fault::Flood => ("The program was stopped for printing without end:".into(), &outcome.output),
            Fault::Crash(cause) if outcome.errors.trim().is_empty() => {
                (format!("The program crashed with {cause}."), "")
            }
            Fault::Crash(cause) => {
                (format!("The program crashed with {cause}. Its standard error ends:"), &outcome.errors)
            }
            Fault::TimeOut => {
                let seconds = decimal(self.time_limit.as_millis() as u64, 3);
                (format!("The program was still running after the time limit of {seconds} s."), "")
            }
        };
        [sentence].into_iter().chain(last_lines(text)).collect()
    }
}

fn words(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Untested => "not tested",
        Verdict::Passed => "passed",
        Verdict::Slow => "too slow",
        Verdict::Crashed => "crashed",
        Verdict::Wrong => "wrong answer",
    }
}

fn conditions(group: Group) -> String {
    let bounds = [
        ("b", group.max_base, ANY.max_base),
        ("p", group.max_period, ANY.max_period),
        ("n", group.max_shelters, ANY.max_shelters),
    ];
    let narrower = bounds.into_iter().filter(|(_, most, general)| most < general);
    let mut conditions: Vec<String> =
        narrower.map(|(name, most, _)| format!("{name} ≤ {}", grouped(most))).collect();
    conditions.extend(group.waits_only_at_start.then(|| "a best route waits only at 0".into()));
    if conditions.is_empty() { "no extra conditions".into() } else { conditions.join("; ") }
}

/// The input and both numbers, under the labels that the reader knows.
fn exhibit(failure: &Failure, file: Option<&Path>) -> Vec<String> {
    let Failure { problem, answer, outcome, .. } = failure;
    let mut lines = match file {
        Some(path) => {
            let shelters = counted(problem.shelters.len() as u64, "shelter");
            vec![format!("The failing input has {shelters}, so it is in a file: {}", path.display())]
        }
        None => vec!["Input".into(), problem.to_string().trim_end().into()],
    };
    if outcome.claim().is_some() {
        lines.extend(["Your output".into(), printable(outcome.split_output().1)]);
    }
    lines.extend(["Answer".into(), answer.to_string()]);
    lines
}

fn route_in_words(problem: &Problem, route: &Timeline) -> String {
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

/// `a, b and c`, or `a, b, c and 7 more times`.
fn listed(count: u64, item: impl Fn(u64) -> String) -> String {
    let shown = if count > MOST_LISTED { 3 } else { count };
    let mut items: Vec<String> = (0..shown).map(item).collect();
    items.extend((count > shown).then(|| counted(count - shown, "more time")));
    let last = items.pop().unwrap_or_default();
    if items.is_empty() { last } else { format!("{} and {last}", items.join(", ")) }
}

/// Completes "it …".
fn deed(outcome: &Outcome, answer: u64) -> String {
    match &outcome.ending {
        Ending::Finished if outcome.fault(answer).is_none() => "passed".into(),
        Ending::Finished => format!("printed {}", quoted(outcome.split_output().1)),
        Ending::Crashed(cause) => format!("crashed with {cause}"),
        Ending::TimedOut => "ran out of time".into(),
        Ending::Flooded => "printed without end".into(),
    }
}

/// The end of the program's own text, marked so that neither a person nor the page takes it for ours.
fn last_lines(text: &str) -> Vec<String> {
    let mut from_end = text.trim().lines().rev();
    let mut lines: Vec<String> = from_end.by_ref().take(MOST_LINES).map(printable).collect();
    lines.extend(from_end.next().map(|_| "…".into()));
    lines.iter().rev().map(|line| format!("  │ {line}")).collect()
}

/// Cut short, and without characters that would steer the terminal.
fn printable(line: &str) -> String {
    let mut characters = line.chars().map(|character| match character {
        '\t' => ' ',
        _ if character.is_control() => char::REPLACEMENT_CHARACTER,
        _ => character,
    });
    let start: String = characters.by_ref().take(MOST_COLUMNS).collect();
    if characters.next().is_some() { start + "…" } else { start }
}
