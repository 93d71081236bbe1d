//! What a line of pasted text is for.

use super::line::{count_words, cut, is_comment, without_comment, words};

const COLUMNS: [&str; 4] = ["b", "p", "d", "n"];

pub enum Role<'a> {
    /// Blank, a rule, a comment, a code fence, a "Copy" button or the names of the columns.
    Decoration,
    /// The names of the columns, but not in the task's order.
    ShuffledColumns,
    /// Names the input, and perhaps an output as a second column. `rest` is any numbers after a colon.
    Input { column: Option<Whose>, rest: Option<&'a str> },
    /// Names an output.
    Output { whose: Whose, rest: Option<&'a str> },
    /// Mostly words.
    Prose,
    /// Should be numbers.
    Data(&'a str),
}

impl Role<'_> {
    /// Whether an input could begin on a line with this role.
    pub fn has_input_numbers(&self) -> bool {
        matches!(self, Self::Data(_) | Self::Input { rest: Some(_), .. })
    }
}

/// Whose an output is. A judge's report has several, and the later kinds are more surely the answer.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Whose {
    Contestants,
    Unlabelled,
    /// Under a plain "Output".
    Anyones,
    Samples,
    Jurys,
}

/// The role of a tidy line, in which a comment counts for nothing.
pub fn role(line: &str) -> Role<'_> {
    let content = without_comment(line);
    if begins_with_number(content) {
        Role::Data(content)
    } else if let Some(label) = label(content) {
        label
    } else if is_decoration(content) {
        let columns = || words(content).filter_map(column);
        // Two names are more likely a formula, like `n < b`.
        if columns().is_sorted() || columns().count() < 3 { Role::Decoration } else { Role::ShuffledColumns }
    } else if is_prose(content) {
        Role::Prose
    } else {
        Role::Data(content)
    }
}

/// What a line that is all comment names, as Markdown's `## Input` and `// answer: 29` do.
pub fn commented_label(line: &str) -> Option<Role<'_>> {
    is_comment(line).then(|| label(line))?
}

fn label(line: &str) -> Option<Role<'_>> {
    let (name, rest) = cut(line, &[':', '=']);
    let (output, rest) = (output_named(name), begins_with_number(rest).then(|| without_comment(rest)));
    let label = if mentions_input(name) {
        Role::Input { column: output, rest }
    } else {
        Role::Output { whose: output?, rest }
    };
    is_prose(name).then_some(label)
}

pub fn mentions_input(text: &str) -> bool {
    mentions(text, &["input", "stdin", "syöte"])
}

fn output_named(label: &str) -> Option<Whose> {
    if !mentions(label, &["output", "stdout", "answer", "expected", "tuloste"]) {
        return None;
    }
    // In `Wrong answer, expected: 29` the number is the right one.
    let is_wrong =
        mentions(label, &["wrong"]) && !words(label).last().is_some_and(|last| mentions(last, &["expected"]));
    if mentions(label, &["your", "my", "user", "participant", "contestant", "actual"]) || is_wrong {
        Some(Whose::Contestants)
    } else if mentions(label, &["answer", "expected", "correct", "jury"]) {
        Some(Whose::Jurys)
    } else if mentions(label, &["sample", "example"]) {
        Some(Whose::Samples)
    } else {
        Some(Whose::Anyones)
    }
}

pub fn is_wrong_verdict(line: &str) -> bool {
    mentions(line, &["wa", "incorrect"]) || (mentions(line, &["wrong"]) && mentions(line, &["answer"]))
}

/// Whether one of `names` is a word of `text`, even with a button's "Copy" glued to it.
pub fn mentions(text: &str, names: &[&str]) -> bool {
    let is_break =
        |character: char| character == '’' || (character.is_ascii() && !character.is_ascii_alphabetic());
    let mut words = text.split(is_break).map(|word| word.strip_suffix("Copy").unwrap_or(word));
    words.any(|word| names.iter().any(|name| word.eq_ignore_ascii_case(name)))
}

pub fn begins_with_number(text: &str) -> bool {
    words(text).next().is_some_and(starts_as_number)
}

pub fn starts_as_number(word: &str) -> bool {
    word.trim_start_matches(['+', '-', '−', '–', '.']).starts_with(|first: char| first.is_ascii_digit())
}

fn column(word: &str) -> Option<usize> {
    COLUMNS.iter().position(|name| word.eq_ignore_ascii_case(name))
}

/// Whether a line without its comment holds nothing to read.
pub fn is_decoration(line: &str) -> bool {
    let is_fence = line.trim_start().starts_with("```") && words(line).nth(1).is_none();
    let is_rule = |word: &str| word.bytes().all(|byte| byte.is_ascii_punctuation());
    is_fence
        || words(line)
            .all(|word| is_rule(word) || word.eq_ignore_ascii_case("copy") || column(word).is_some())
}

/// A mistyped `l8 4 5 2` or an assignment `b=18` is not prose: skipping it would lose data.
pub fn is_prose(line: &str) -> bool {
    let assigns = line.split('=').skip(1).any(|value| starts_as_number(value.trim_start()));
    let (numbers, others) = count_words(line, starts_as_number);
    !assigns && numbers <= others
}
