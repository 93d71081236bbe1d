//! What a line of pasted text is for.

use super::line::{without_comment, words};

const COLUMNS: [&str; 4] = ["b", "p", "d", "n"];

pub enum Role<'a> {
    /// Blank, a rule, a comment, a code fence, a "Copy" button or the names of the columns.
    Decoration,
    /// The names of the columns, but not in the task's order.
    ShuffledColumns,
    /// Names the input, an output, or both as columns. `rest` is what follows a colon.
    Label { input: bool, output: Option<Output>, rest: &'a str },
    /// Mostly words.
    Prose,
    /// Should be numbers.
    Data(&'a str),
}

/// Whose output a label names. A judge's report has several, and the later kinds are more surely the answer.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Output {
    Contestants,
    Unnamed,
    Jurys,
}

/// The role of a tidy line.
pub fn role(line: &str) -> Role<'_> {
    let content = without_comment(line);
    if begins_with_number(content) {
        return Role::Data(content);
    }
    let (name, rest) = line.split_once([':', '=']).unwrap_or((line, ""));
    let (input, output) = (mentions(name, &["input", "stdin", "syöte"]), output_named(name));
    if (input || output.is_some()) && is_prose(name) {
        Role::Label { input, output, rest: if begins_with_number(rest) { without_comment(rest) } else { "" } }
    } else if is_decoration(content) {
        let columns =
            words(content).filter_map(|word| COLUMNS.iter().position(|name| word.eq_ignore_ascii_case(name)));
        if columns.is_sorted() { Role::Decoration } else { Role::ShuffledColumns }
    } else if is_prose(content) {
        Role::Prose
    } else {
        Role::Data(content)
    }
}

fn output_named(label: &str) -> Option<Output> {
    if !mentions(label, &["output", "stdout", "answer", "expected", "tuloste"]) {
        None
    } else if mentions(label, &["your", "my", "user", "participant", "contestant", "actual", "wrong"]) {
        Some(Output::Contestants)
    } else if mentions(label, &["answer", "expected", "correct", "jury"]) {
        Some(Output::Jurys)
    } else {
        Some(Output::Unnamed)
    }
}

fn mentions(text: &str, names: &[&str]) -> bool {
    let is_break =
        |character: char| character == '’' || (character.is_ascii() && !character.is_ascii_alphabetic());
    text.split(is_break).any(|word| is_one_of(word, names))
}

fn begins_with_number(text: &str) -> bool {
    words(text).next().is_some_and(starts_as_number)
}

fn starts_as_number(word: &str) -> bool {
    word.trim_start_matches(['+', '-', '−', '–', '.']).starts_with(|first: char| first.is_ascii_digit())
}

fn is_one_of(word: &str, names: &[&str]) -> bool {
    names.iter().any(|name| word.eq_ignore_ascii_case(name))
}

fn is_decoration(line: &str) -> bool {
    let is_fence = line.trim_start().starts_with("```") && words(line).count() <= 1;
    let is_rule = |word: &str| word.bytes().all(|byte| byte.is_ascii_punctuation());
    is_fence
        || words(line).all(|word| is_rule(word) || is_one_of(word, &["copy"]) || is_one_of(word, &COLUMNS))
}

/// A mistyped `l8 4 5 2` or an assignment `b=18` is not prose: skipping it would lose data.
fn is_prose(line: &str) -> bool {
    let assigns = line.split('=').skip(1).any(|value| starts_as_number(value.trim_start()));
    !assigns && 2 * words(line).filter(|word| starts_as_number(word)).count() <= words(line).count()
}
