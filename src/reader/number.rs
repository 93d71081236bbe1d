//! One number, in the ways that people and programs write it.

use super::line::shown;
use crate::{Refusal, wording::message::quoted, wording::numbers::grouped};

/// A whole number as it was written.
#[derive(Clone, Copy)]
pub struct Numeral {
    pub negative: bool,
    /// Saturates, so that it is past every limit however long the text is.
    pub magnitude: u128,
    /// The last digits that a program's `E+` notation left out, and so may have rounded.
    pub hidden_digits: u32,
}

impl Numeral {
    /// Reads `14`, `+14`, `-14`, `14.0`, `1_000`, `1'000`, `1e12`, `2.5E+3`, `10^12` or `10**12`.
    /// The error completes a sentence about the text.
    pub fn parse(text: &str) -> Result<Self, &'static str> {
        const NOT_A_NUMBER: &str = "is not a number.";
        if let Ok(plain) = text.parse::<u64>() {
            return Ok(Self { negative: false, magnitude: plain.into(), hidden_digits: 0 });
        }
        if text.strip_prefix('#').is_some_and(|rest| rest.starts_with(|first: char| first.is_ascii_digit())) {
            return Err("is not a number. To make it a comment, put a space after the #.");
        }
        let negative = text.starts_with(['-', '−', '–']);
        let unsigned = text.strip_prefix(['+', '-', '−', '–']).unwrap_or(text);
        let (mantissa, exponent) = match unsigned.strip_prefix("10^").or(unsigned.strip_prefix("10**")) {
            Some(exponent) => ("1", exponent),
            None => unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0")),
        };
        if is_grouped(unsigned, '.') {
            return Err("may have thousands separators or a decimal point. Write it as plain digits.");
        }
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        if !whole.split(['_', '\'', '’']).all(is_digits) || !(fraction.is_empty() || is_digits(fraction)) {
            return Err(NOT_A_NUMBER);
        }
        let shift = i64::from(exponent.parse::<i32>().map_err(|_| NOT_A_NUMBER)?) - fraction.len() as i64;

        let mut digits = whole.bytes().chain(fraction.bytes()).filter(u8::is_ascii_digit);
        if digits.by_ref().rev().take(shift.min(0).unsigned_abs() as usize).any(|digit| digit != b'0') {
            return Err("is not a whole number.");
        }
        let zeros = shift.clamp(0, 40) as u32;
        let magnitude = digits
            .chain((0..zeros).map(|_| b'0'))
            .fold(0u128, |value, digit| value.saturating_mul(10).saturating_add((digit - b'0').into()));
        Ok(Self { negative, magnitude, hidden_digits: if exponent.starts_with('+') { zeros } else { 0 } })
    }

    /// Reads a field that holds one number, where spaces or commas can only be grouping its digits.
    pub fn parse_alone(text: &str) -> Result<Self, Refusal> {
        let text: String = text.chars().filter_map(shown).collect();
        let text = text.trim();
        if text.is_empty() {
            return Err(Refusal::new("There is no number."));
        }
        let joined: String =
            text.chars().map(|it| if matches!(it, ',' | ' ' | '\t') { '_' } else { it }).collect();
        let plain = if is_grouped(joined.trim_start_matches(['-', '−']), '_') { &joined } else { text };
        Self::parse(plain).map_err(|fault| Refusal::new(format!("{} {fault}", quoted(text))))
    }

    /// Reads a field that holds one number from 0 to `most`. `name` begins the refusal.
    pub fn parse_within(text: &str, most: u64, name: &str) -> Result<u64, Refusal> {
        if text.chars().filter_map(shown).all(char::is_whitespace) {
            return Err(Refusal::new(format!("Type a number from 0 to {}.", grouped(most))));
        }
        match Self::parse_alone(text)? {
            Self { negative: false, magnitude, .. } if magnitude <= most.into() => Ok(magnitude as u64),
            _ => Err(Refusal::new(format!("{name} must be from 0 to {}.", grouped(most)))),
        }
    }
}

/// A number of an input or a plan, which knows where it stood.
pub struct Token<'a> {
    pub text: &'a str,
    pub line: usize,
    /// Saturates like [`Numeral::magnitude`].
    pub value: u64,
    /// Written like `1E+12`, which is also how a spreadsheet shows 999,999,999,999.
    pub may_be_rounded: bool,
}

impl<'a> Token<'a> {
    pub fn parse(text: &'a str, line: usize) -> Result<Self, Refusal> {
        let refuse = |fault| Err(fault_in(text, line, fault));
        match Numeral::parse(text) {
            Err(fault) => refuse(fault),
            Ok(Numeral { negative: true, magnitude: 1.., .. }) => refuse("is negative."),
            Ok(Numeral { hidden_digits: 1.., .. }) if text.contains('.') => {
                refuse("hides its last digits: a spreadsheet may have rounded it. Write all its digits.")
            }
            Ok(Numeral { magnitude, hidden_digits, .. }) => {
                let value = magnitude.try_into().unwrap_or(u64::MAX);
                Ok(Self { text, line, value, may_be_rounded: hidden_digits > 0 })
            }
        }
    }

    pub fn refusal(&self, fault: &str) -> Refusal {
        fault_in(self.text, self.line, fault)
    }
}

/// The value of a word that is a number, with every digit known.
pub fn exact_value(word: &str) -> Option<u64> {
    let Numeral { negative, magnitude, hidden_digits } = Numeral::parse(word).ok()?;
    let is_exact = (!negative || magnitude == 0) && hidden_digits == 0 && magnitude < u64::MAX.into();
    is_exact.then_some(magnitude as u64)
}

/// Whether `text` shows the digits of `value` and nothing else, as a judge demands of an output.
pub fn is_plainly(text: &str, value: u64) -> bool {
    text.chars().filter_map(shown).collect::<String>().trim() == value.to_string()
}

/// A refusal that quotes `text` and goes on with `fault`.
pub fn fault_in(text: &str, line: usize, fault: &str) -> Refusal {
    Refusal::at(line, format!("{} {fault}", quoted(text)))
}

pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether `text` could begin a number with thousands separators.
pub fn is_leading_group(text: &str) -> bool {
    text.len() <= 3 && is_digits(text) && !text.starts_with('0')
}

/// Whether `text` looks like `12,345,678`, with `separator` for the comma.
pub fn is_grouped(text: &str, separator: char) -> bool {
    text.split_once(separator).is_some_and(|(first, rest)| {
        is_leading_group(first) && rest.split(separator).all(|group| group.len() == 3 && is_digits(group))
    })
}
