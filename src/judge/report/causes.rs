//! What the program did on a failing input, and what may be behind that.

use super::{
    errors::{self, error_lines},
    excerpt::{last_lines, marked, name_of_unseen},
    megabytes, seconds,
};
use crate::{
    judge::{Crash, Ending, Exhibit, Failure, Fault, Intake, Judgement, Outcome, Stack, trial::Overrun},
    wording::{
        message::quoted,
        numbers::{counted, decimal, grouped},
        report::EVERY_NUMBER,
    },
};

impl Judgement {
    pub(super) fn what_happened(&self, failure: &Failure) -> Vec<String> {
        let Failure { outcome, answer, .. } = failure;
        let (earlier, last) = outcome.split_output();
        let excess = outcome.claim().map_or(0, |claim| claim.value - i128::from(*answer));
        let miss =
            format!("too {} by {}", if excess < 0 { "low" } else { "high" }, grouped(excess.unsigned_abs()));
        let with_errors = |sentence: String| match errors::excerpt(&outcome.errors) {
            Some((lead, lines)) => (format!("{sentence} {lead}"), lines),
            None => (sentence, Vec::new()),
        };
        let (sentence, excerpt) = match &failure.fault {
            Fault::WrongNumber if earlier.is_empty() => {
                (format!("The program's number is {miss}."), Vec::new())
            }
            Fault::WrongNumber => {
                (format!("The last line is {miss}, and other lines precede it:"), last_lines(earlier))
            }
            Fault::NoNumber if last.is_empty() => with_errors("The program printed nothing.".into()),
            Fault::NoNumber => {
                ("In place of the answer, the program printed:".into(), last_lines(&outcome.output))
            }
            Fault::ExtraLines => (
                "The last line is right, but other lines precede it. Send these to standard error:".into(),
                last_lines(earlier),
            ),
            Fault::Notation => {
                ("The value is right, but it must be plain digits:".into(), vec![marked(last)])
            }
            Fault::Flood => {
                ("The program was stopped for printing without end:".into(), last_lines(&outcome.output))
            }
            Fault::Crash(Crash::Memory) => {
                let limit = megabytes(self.setting.memory_limit);
                (
                    format!("The program used more memory than the limit of {limit}, its stack included."),
                    Vec::new(),
                )
            }
            Fault::Crash(crash) => with_errors(format!("The program crashed with {crash}.")),
            Fault::TimeOut if outcome.intake == Intake::Closed => (
                "The program closed standard input, and was still running when it was stopped.".into(),
                Vec::new(),
            ),
            Fault::TimeOut => {
                let limit = seconds(self.setting.time_limit);
                (format!("The program was still running after the time limit of {limit}."), Vec::new())
            }
        };
        let unseen = name_of_unseen(&outcome.output)
            .filter(|_| outcome.ending == Ending::Finished)
            .map(|name| format!("The output has a character that cannot be seen: {name}."));
        [sentence].into_iter().chain(excerpt).chain(unseen).collect()
    }

    pub(super) fn warnings(&self) -> impl Iterator<Item = String> {
        let warnings = &self.remarks.warnings;
        let lead =
            (!warnings.is_empty()).then(|| "The compiler warned of this, which may be the cause:".into());
        lead.into_iter().chain(warnings.iter().map(|warning| marked(warning)))
    }

    pub(super) fn likely_causes(&self, exhibit: &Exhibit) -> Vec<String> {
        let failure = &exhibit.failure;
        let small_stack = self.small_stack(failure);
        let mut lines = Vec::new();
        if let Some(again) = &exhibit.second_thoughts {
            lines.push(format!(
                "The program does not fail the same way twice: run again on this input, it {}.",
                deed(again, failure.answer)
            ));
            lines.extend(small_stack.is_none().then(|| why_erratic([&failure.outcome, again]).into()));
        }
        lines.extend(small_stack);
        lines.extend(self.wrong_streams(exhibit).map(String::from));
        if failure.fault == Fault::TimeOut && !self.tally.is_cut_short {
            lines.extend(self.overrun.map(|overrun| self.margin(overrun)));
            lines.extend(self.setting.is_cpython.then(|| {
                let advice = if self.remarks.detours.is_empty() { ": try pypy3" } else { "" };
                format!("This was CPython. Contests run PyPy, which is often several times faster{advice}.")
            }));
        }
        for slip in self.slips_behind(failure) {
            lines.push(format!("{EVERY_NUMBER}, on every run, matches {}", slip.description()));
        }
        let extra_lines = self.tally.faults.iter().filter(|&fault| *fault == Fault::ExtraLines).count();
        if extra_lines > 0 && self.exhibits.iter().all(|shown| shown.failure.fault != Fault::ExtraLines) {
            let tests = counted(extra_lines as u64, "test");
            lines.push(format!("On {tests} the last line is right, but other lines precede it."));
        }
        lines
    }

    /// A sentence on the stack, if the crash is one that a contest's stack might have prevented.
    fn small_stack(&self, Failure { fault, outcome, .. }: &Failure) -> Option<String> {
        let is_said = ["StackOverflowError", "overflowed its stack", "stack-overflow"]
            .iter()
            .any(|words| outcome.errors.contains(words));
        if !is_said && !matches!(fault, Fault::Crash(crash) if crash.may_be_of_stack()) {
            return None;
        }
        match self.setting.stack {
            Stack::AsInContest => None,
            Stack::Capped(bytes) => Some(format!(
                "This system holds the stack to {}. In a contest it may grow to the memory limit.",
                megabytes(bytes)
            )),
            Stack::Fixed => Some(
                "The stack may be smaller than in a contest. Give the judge the source file, and it sets the size."
                    .into(),
            ),
        }
    }

    /// Asks whether the program reads or writes files, as many templates do, unless a better cause is known.
    fn wrong_streams(&self, exhibit: &Exhibit) -> Option<&'static str> {
        let Failure { fault, outcome, .. } = &exhibit.failure;
        // The values that it failed to read may be anything, and differ from run to run.
        let may_use_unread_values = exhibit.second_thoughts.is_some() && !self.symptoms.has_read;
        let may_be_of_no_input = |line: &&str| {
            [
                "No such file",
                ".txt",
                "ENOENT",
                "FileNotFound",
                "NoSuchFile",
                "NotFound,",
                "bad_alloc",
                "length_error",
                "bad_array_new",
            ]
            .iter()
            .any(|words| line.contains(words))
        };
        // A program that gives up by itself says why, even if it is in words that we do not know.
        let last_words = matches!(fault, Fault::Crash(Crash::Status(_))) && !outcome.errors.trim().is_empty();
        let said = error_lines(&outcome.errors).or(last_words.then(|| outcome.errors.lines().collect()));
        let is_explained = match said {
            Some(lines) => !lines.iter().any(may_be_of_no_input),
            None => matches!(fault, Fault::Crash(_)) && !self.remarks.warnings.is_empty(),
        };
        if *fault == Fault::Crash(Crash::Memory) || is_explained {
            None
        } else if self.symptoms.ignores_its_input() || may_use_unread_values {
            Some("The program does not seem to read standard input. Does it open a file, such as input.txt?")
        } else {
            (self.tally.is_cut_short && *fault == Fault::NoNumber && outcome.output.trim().is_empty())
                .then_some("The answer must go to standard output. Does it go to a file, such as output.txt?")
        }
    }

    fn margin(&self, Overrun { shelters, time, has_finished }: Overrun) -> String {
        let tenths = |value: f64| decimal((10.0 * value).round() as u64, 1);
        let opening = format!("Given more time on an input with {}, it", counted(shelters as u64, "shelter"));
        let times = tenths(time.div_duration_f64(self.setting.time_limit));
        match has_finished {
            true => format!("{opening} took {}, which is {times} times the limit.", seconds(time)),
            false => format!("{opening} had no answer after {times} times the limit."),
        }
    }
}

/// Completes "it …".
fn deed(outcome: &Outcome, answer: u64) -> String {
    match &outcome.ending {
        Ending::Finished if outcome.fault(answer).is_none() => "passed".into(),
        Ending::Finished => format!("printed {}", quoted(outcome.split_output().1)),
        Ending::Crashed(crash) => format!("crashed with {crash}"),
        Ending::TimedOut => "ran out of time".into(),
        Ending::Flooded => "printed without end".into(),
    }
}

fn why_erratic(outcomes: [&Outcome; 2]) -> &'static str {
    let either_is = |ending: Ending| outcomes.iter().any(|outcome| outcome.ending == ending);
    if either_is(Ending::TimedOut) {
        "It may be close to the time limit."
    } else if either_is(Ending::Crashed(Crash::Memory)) {
        "It may be close to the memory limit."
    } else {
        "Look for a value that is never set, an index out of range, or randomness."
    }
}
