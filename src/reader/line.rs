//! Lines of pasted text: how they look on a screen, and where the numbers part.

use std::borrow::Cow;

use super::number::{THOUSANDS_ADVICE, fault_in, is_digits, is_grouped, is_leading_group};
use crate::Refusal;

/// The lines of `text` with their numbers, whichever way they end.
pub fn numbered_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(text.lines().flat_map(|line| line.split('\r')))
}

/// The line as it looked on the screen that it was copied from.
pub fn tidy(line: &str) -> Cow<'_, str> {
    const HTML_SPACES: [&str; 7] = ["&nbsp;", "&#160;", "<br>", "<br/>", "<br />", "<pre>", "</pre>"];
    if line.bytes().all(|byte| matches!(byte, b'\t' | b' '..=b'~') && byte != b'&' && byte != b'<') {
        return line.into();
    }
    let is_invisible = |it| matches!(it, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}');
    let visible = line.trim_end_matches(['\0', '\x1a']).chars().filter(|&it| !is_invisible(it));
    let plain = |character: char| match character {
        '\t' => character,
        _ if character.is_whitespace() => ' ',
        // The full-width forms that East Asian keyboards type.
        '！'..='～' => char::from((character as u32 - 0xfee0) as u8),
        _ => character,
    };
    let spaced: String = visible.map(plain).collect();
    HTML_SPACES
        .iter()
        .filter(|space| line.contains(*space))
        .fold(spaced, |line, space| line.replace(space, " "))
        .into()
}

fn is_separator(character: char) -> bool {
    matches!(character, ' ' | '\t' | ';' | '|' | '[' | ']' | '(' | ')' | '{' | '}' | '"' | '`' | '>')
}

/// The pieces of a line between its separators.
pub fn words(line: &str) -> impl DoubleEndedIterator<Item = &str> {
    let pieces = line.split(|character| is_separator(character) || character == ',');
    pieces.map(|word| word.trim_matches('\'')).filter(|word| !word.is_empty())
}

/// A comment starts at `//`, or at `#` and a space. A spreadsheet's `#N/A` is no comment.
pub fn without_comment(line: &str) -> &str {
    let hashes = line.find("# ").or_else(|| line.ends_with('#').then_some(line.len()));
    let code = hashes.map_or(line, |end| line[..end].trim_end_matches('#'));
    code.split_once("//").map_or(code, |(code, _)| code)
}

/// Refuses a line whose commas or spaces surely stand inside a number, like `1,000 20` or `1 000`.
pub fn check_grouping(line: &str, line_number: usize) -> Result<(), Refusal> {
    let refuse = |text| Err(fault_in(text, line_number, THOUSANDS_ADVICE));
    if let Some(number) = comma_groups(line).find(|group| has_inner_commas(group))
        && comma_groups(line).count() > 1
    {
        return refuse(number);
    }
    let is_padded_group = |word: &str| word.len() == 3 && word.starts_with('0') && is_digits(word);
    let mut pairs = words(line).zip(words(line).skip(1));
    if pairs.any(|(first, second)| is_leading_group(first) && is_padded_group(second)) {
        return refuse(line);
    }
    Ok(())
}

/// Whether the whole line could be one number as well as several, like `12,345` or `12 345`.
pub fn could_be_one_number(line: &str) -> bool {
    comma_groups(line).any(has_inner_commas) || is_grouped(line.trim_matches(is_separator), ' ')
}

fn comma_groups(line: &str) -> impl Iterator<Item = &str> {
    line.split(is_separator).map(|group| group.trim_matches(',')).filter(|group| !group.is_empty())
}

fn has_inner_commas(group: &str) -> bool {
    let whole = group.split('.').next().unwrap_or(group);
    is_grouped(whole, ',')
        || group.split_once(',').is_some_and(|(left, right)| is_digits(left) && is_digits(right))
}
