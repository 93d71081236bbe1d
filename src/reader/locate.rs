//! Where in a text the input begins.

use super::{
    line::{Lines, count_words, cut, is_comment, lines_with_digits, lone_word, tidy, without_comment, words},
    number::{exact_value, fault_in},
    role::{Role, Whose, commented_label, is_wrong_verdict, mentions_input, role, starts_as_number},
    sighting::{Fate, Sightings},
};
use crate::Refusal;

/// What stands before the input.
#[derive(Default)]
pub struct Preamble {
    /// The output that the input's heading names as a second column.
    pub column: Option<Whose>,
    pub has_wrong_verdict: bool,
    /// The bytes of the input's first line, once tidy, that come before its numbers.
    pub lead_in: usize,
}

impl Preamble {
    /// Takes the lines before `first_line`, or else those before the first numbers.
    pub fn take(lines: &mut Lines, first_line: Option<usize>, seen: &mut Sightings) -> Result<Self, Refusal> {
        let mut preamble = Self::default();
        while let Some((number, line)) = lines.next() {
            let line = tidy(line);
            let role = role(&line);
            let is_first = first_line.map_or(role.has_input_numbers(), |first| first == number);
            if first_line == Some(number) {
                preamble.lead_in = if is_comment(&line) {
                    line.len() - cut(&line, &[':', '=']).1.len()
                } else {
                    lead_in(without_comment(&line)).unwrap_or(0)
                };
            }
            let skipped = if is_first { &line[..preamble.lead_in] } else { &line };
            preamble.has_wrong_verdict |= is_wrong_verdict(skipped);
            match role {
                Role::ShuffledColumns => {
                    let fault = "has the columns in another order. An input begins b p d n.";
                    return Err(fault_in(&line, number, fault));
                }
                Role::Input { column, .. } => preamble.column = column,
                Role::Decoration => {}
                _ if skipped.is_empty() => {}
                _ => seen.record(Fate::Skipped, skipped, number),
            }
            if is_first {
                lines.put_back();
                break;
            }
        }
        Ok(preamble)
    }
}

/// Whether an input could begin on any line, without being pointed out.
pub fn has_input_numbers(text: &str) -> bool {
    lines_with_digits(text).any(|(_, line)| role(&line).has_input_numbers())
}

/// The line of the first thing that is meant as an input, typos or not: numbers under an input
/// label, a header, or nearly a header with a lone number next. Failing those, a header after words.
pub fn evident_input(text: &str) -> Option<usize> {
    first_evident(text, |_| None)
}

/// Like [`evident_input`], but a commented heading such as Markdown's `## Input` counts as a label.
pub fn headed_input(text: &str) -> Option<usize> {
    first_evident(text, commented_heading)
}

/// [`headed_input`] and [`evident_input`]. They differ only after a commented heading, so one search mostly does.
pub fn headed_and_evident_input(text: &str) -> (Option<usize>, Option<usize>) {
    let mut has_heading = false;
    let headed = first_evident(text, |line| commented_heading(line).inspect(|_| has_heading = true));
    (headed, if has_heading { evident_input(text) } else { headed })
}

fn commented_heading(line: &str) -> Option<Role<'_>> {
    commented_label(line).filter(|label| !label.has_input_numbers())
}

/// The line of a comment like `// input: 18 4 100 0`, if all other numbers are in comments or are outputs.
pub fn commented_input(text: &str) -> Option<usize> {
    let mut first = None;
    for (number, line) in lines_with_digits(text) {
        let role = role(&line);
        let has_digits = without_comment(&line).contains(|character: char| character.is_ascii_digit());
        let is_output = matches!(role, Role::Output { rest: Some(rest), .. } if lone_word(rest).is_some());
        if role.has_input_numbers() || (has_digits && !is_output) {
            return None;
        }
        first = first.or(commented_label(&line).filter(Role::has_input_numbers).map(|_| number));
    }
    first
}

fn first_evident(text: &str, mut heading: impl FnMut(&str) -> Option<Role<'_>>) -> Option<usize> {
    let mut is_labelled = false;
    // An input does not begin in the middle of a run of numbers, so `run` keeps where that began.
    let (mut run, mut near_header, mut after_words) = (None, None, None);
    for (number, line) in Lines::new(text) {
        let whole_line = tidy(line);
        let line = without_comment(&whole_line);
        // Most lines of a long text that is no input are mere words, which only end a run of numbers.
        let may_have_numbers = line.bytes().any(|byte| byte.is_ascii_digit() || byte == b'#');
        if !is_labelled && !may_have_numbers && !mentions_input(&whole_line) {
            run = None;
            continue;
        }
        let (content, is_data) = match heading(&whole_line).unwrap_or_else(|| role(line)) {
            Role::Decoration | Role::ShuffledColumns => {
                run = run.filter(|_| is_labelled);
                continue;
            }
            Role::Input { rest, .. } => {
                // A label with one word after it, as in `Input file: 3.in`, is not about the lines below.
                is_labelled = lone_word(cut(line, &[':']).1).is_none();
                (run, near_header) = (None, None);
                (rest.unwrap_or(""), false)
            }
            Role::Output { .. } => {
                is_labelled = false;
                ("", false)
            }
            Role::Prose => (line, false),
            Role::Data(data) => (data, true),
        };
        let start = run.unwrap_or(number);
        let (numbers, others) = count_words(content, resembles_number);
        if is_data && (numbers, others) == (1, 0) && near_header.is_some() {
            return near_header;
        }
        if is_header(content) || (is_labelled && numbers > others && words(content).any(starts_as_number)) {
            return Some(start);
        }
        // Numbers that ascend after a colon are more likely a list of test groups than a header.
        let value = cut(line, &[':']).1;
        if lead_in(line).is_some() || (is_near_header(value) && !words(value).map(exact_value).is_sorted()) {
            if is_labelled {
                return Some(number);
            }
            near_header = Some(*after_words.get_or_insert(number));
        } else if value.is_empty() && is_near_header(content) {
            near_header = Some(start);
        } else if is_data {
            near_header = None;
        }
        // If a sentence follows "Input", that is the heading of a section of the statement.
        is_labelled &= words(line).nth(LONGEST_HEADING).is_none();
        let is_in_run = is_data && (is_labelled || words(content).all(|word| exact_value(word).is_some()));
        run = is_in_run.then_some(start);
    }
    after_words
}

/// The words of `Sample Input 1  Sample Output 1`.
const LONGEST_HEADING: usize = 6;

/// Whether the line holds the start of an input, with or without words before it.
pub fn has_header(line: &str) -> bool {
    is_header(line) || lead_in(line).is_some()
}

/// Whether the line begins with `b p d n`, but for a typo. A table's row seldom has `0 < p < b`.
fn is_header(line: &str) -> bool {
    let mut words = words(line);
    let Some(base) = words.next().filter(|base| starts_as_number(base) || resembles_number(base)) else {
        return false;
    };
    let (Some(period), Some(hit_damage), Some(count)) = (words.next(), words.next(), words.next()) else {
        return false;
    };
    // A speaker's name is no typo, as in a chat's `[12:30] anna: 18 4` or `12:30 <anna> 18 4`.
    let is_speaker = period.starts_with('<') || (period.ends_with(':') && !starts_as_number(period));
    let typos = [base, period, hit_damage, count].iter().filter(|word| !resembles_number(word)).count();
    let is_row = || exact_value(base).zip(exact_value(period)).is_some_and(|(b, p)| !(1..b).contains(&p));
    typos <= 1 && !is_speaker && !is_row()
}

/// Whether the line is a header with a word lost, split or garbled.
fn is_near_header(line: &str) -> bool {
    words(line).nth(5).is_none() && matches!(count_words(line, resembles_number), (3..=5, 0) | (3..=4, 1))
}

/// The length of the words before a header, as in `Eingabe: 18 4 5 2` or `solve("18 4 5 2`.
fn lead_in(line: &str) -> Option<usize> {
    let mut rest = line;
    for _ in 0..4 {
        rest = rest.split_once([':', '=', '"', '\'', '(', '>'])?.1;
        if is_header(rest) {
            return (!is_header(line)).then_some(line.len() - rest.len());
        }
    }
    None
}

/// A number, a mistyped one like `l8`, or a spreadsheet's `#N/A`. A formula is none of these.
fn resembles_number(word: &str) -> bool {
    if !word.bytes().any(|byte| byte.is_ascii_digit()) {
        return word.starts_with('#');
    }
    word.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"+-.^*_'=".contains(&byte))
        && word.bytes().filter(u8::is_ascii_alphabetic).count() <= 2
}
