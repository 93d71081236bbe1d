//! Commas and spaces that may stand inside a number rather than between two.

use super::{
    line::{is_separator, words},
    number::{fault_in, is_digits, is_grouped, is_leading_group},
};
use crate::Refusal;

pub const THOUSANDS_ADVICE: &str =
    "seems to have thousands separators or a decimal comma. Write each number as plain digits.";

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

/// The number, if the text is one with thousands commas, as our own verdicts write them.
pub fn number_with_commas(text: &str) -> Option<&str> {
    let number = text.trim_matches(|it| is_separator(it) || it == '\'').trim_end_matches('.');
    is_grouped(number.trim_start_matches(['-', '−']), ',').then_some(number)
}

fn comma_groups(line: &str) -> impl Iterator<Item = &str> {
    line.split(is_separator).map(|group| group.trim_matches(',')).filter(|group| !group.is_empty())
}

fn has_inner_commas(group: &str) -> bool {
    let whole = group.split('.').next().unwrap_or(group);
    is_grouped(whole, ',')
        || group.split_once(',').is_some_and(|(left, right)| is_digits(left) && is_digits(right))
}
