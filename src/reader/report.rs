//! The report of `tycho-judge`, whose words are our own and so need no notes.

use std::ops::Range;

use super::{
    Reading, lenient,
    line::{Lines, cut},
    locate::{evident_input, has_header},
    role::begins_with_number,
};
use crate::{
    Note, Refusal,
    wording::{
        message::quoted_within,
        report::{ANSWER, EVERY_NUMBER, GROUP, IN_A_FILE, INPUT, LEAST_DAMAGE, LONG_INPUT, NO_CONDITIONS},
    },
};

const LONGEST_PATH: usize = 120;
/// More than a report has. Each is compared with the earlier ones, which must not take quadratic time.
const MOST_SLIPS: usize = 32;

/// What a reading keeps of the report that it came from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Report {
    /// The line on which the input begins.
    pub line: usize,
    /// The judge's sentences on the slips that gave all the program's numbers.
    pub slips: Vec<String>,
}

/// The parts of a report that matter, as they are met.
#[derive(Default)]
struct Parts<'a> {
    /// Where its first line begins.
    start: Option<usize>,
    /// A score or an explanation has been met, which no other judge words like ours.
    is_ours: bool,
    /// The first failure that is in a file: its line, and the path.
    filed: Option<(usize, &'a str)>,
    /// The first failure that is shown in full: its line, and its bytes from `Input` to the answer.
    exhibit: Option<(usize, Range<usize>)>,
    slips: Vec<String>,
}

impl<'a> Parts<'a> {
    fn of(text: &'a str) -> Self {
        let (mut parts, mut lines) = (Self::default(), Lines::new(text));
        let (mut from, mut previous, mut is_in_exhibit) = (0, "", false);
        while let Some((number, line)) = lines.next() {
            let (line, until) = (line.trim(), text.len() - lines.rest().len());
            let is_score = line.starts_with(GROUP) && line.ends_with(NO_CONDITIONS);
            let path = path_in(line);
            if is_score || path.is_some() || line == INPUT {
                parts.start.get_or_insert(from);
            }
            parts.is_ours |= is_score || path.is_some() || is_explanation(line);
            if line == INPUT && parts.exhibit.is_none() {
                (parts.exhibit, is_in_exhibit) = (Some((number, from..from)), true);
            } else if let Some((_, bytes)) = parts.exhibit.as_mut().filter(|_| is_in_exhibit) {
                (bytes.end, is_in_exhibit) = (until, previous != ANSWER);
            } else if parts.exhibit.is_none() {
                parts.filed = parts.filed.or(path.map(|path| (number, path)));
            }
            if line.starts_with(EVERY_NUMBER)
                && parts.slips.len() < MOST_SLIPS
                && !parts.slips.iter().any(|it| it == line)
            {
                parts.slips.push(line.into());
            }
            (from, previous) = (until, if line.is_empty() { previous } else { line });
        }
        parts
    }
}

/// Whether a line begins an input, which may have been pasted in after the report.
fn has_loose_input(text: &str) -> bool {
    Lines::new(text).map(|(_, line)| line.trim()).any(|line| begins_with_number(line) && has_header(line))
}

fn is_explanation(line: &str) -> bool {
    line.starts_with(LEAST_DAMAGE) && cut(line, &['=']).1.ends_with('.')
}

fn path_in(line: &str) -> Option<&str> {
    Some(line.strip_prefix(LONG_INPUT)?.split_once(IN_A_FILE)?.1.trim())
}

fn file_name(path: &str) -> &str {
    path.rsplit_once(['/', '\\']).map_or(path, |(_, name)| name)
}

/// The first failure whose input the report holds, unless `text` is no report, or has another input first.
pub fn read(text: &str) -> Option<Result<Reading, Refusal>> {
    let Parts { start, is_ours, filed, exhibit, slips } = Parts::of(text);
    if !is_ours || evident_input(&text[..start?]).is_some() {
        return None;
    }
    let filed = filed.map(|(line, path)| {
        let path = if path.len() > LONGEST_PATH { file_name(path) } else { path };
        (line, format!("input is in the file {}", quoted_within(path, LONGEST_PATH)))
    });
    let Some((line, bytes)) = exhibit else {
        let (line, place) = filed.filter(|_| !has_loose_input(text))?;
        return Some(Err(Refusal::at(line, format!("This report’s {place}. Open that file."))));
    };
    // A report that was edited until its input is in doubt is read like any other text.
    let mut reading = lenient::read(&text[bytes]).ok().filter(|reading| reading.notes.is_empty())?;
    reading.notes.extend(filed.map(|(line, place)| {
        Note::assumption(line, format!("This failure’s {place}, so a later one was read."))
    }));
    Some(Ok(Reading { report: Some(Report { line: line + 1, slips }), ..reading }))
}

/// The name, without its folder, of the first file that the report in `text` gives in place of an input.
#[cfg(any(target_arch = "wasm32", test))]
pub fn file_named_by_report(text: &str) -> Option<&str> {
    Lines::new(text).find_map(|(_, line)| path_in(line.trim())).map(file_name)
}

/// The failure in `report` whose input went to the file called `name`, with that `input` put in its place.
#[cfg(any(target_arch = "wasm32", test))]
pub fn with_input(report: &str, name: &str, input: &str) -> Option<String> {
    let is_that_file = |line: &str| path_in(line.trim()).map(file_name) == Some(name);
    let mut lines = Lines::new(report);
    lines.find(|(_, line)| is_that_file(line))?;
    Some(format!("{INPUT}\n{}\n{}", input.trim_end(), lines.rest()))
}
