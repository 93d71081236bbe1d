//! What the readers tell the user.

use std::{error::Error, fmt};

use serde::Serialize;

/// Why a text gave no answer. It prints as a sentence, after its line if it has one.
///
/// ```
/// let refusal = tycho::read(b"65 20 100 1\n330").unwrap_err();
/// assert_eq!(refusal.line(), Some(2));
/// assert_eq!(refusal.to_string(), "Line 2: “330” is beyond the base, which is at 65.");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refusal {
    line: Option<usize>,
    pub(crate) cause: String,
}

impl Refusal {
    pub(crate) fn new(cause: impl Into<String>) -> Self {
        Self { line: None, cause: cause.into() }
    }

    pub(crate) fn at(line: usize, cause: impl Into<String>) -> Self {
        Self { line: Some(line), cause: cause.into() }
    }

    /// The line at fault, counted from 1, unless the fault is in the text as a whole.
    pub fn line(&self) -> Option<usize> {
        self.line
    }
}

impl Error for Refusal {}

impl fmt::Display for Refusal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_message(out, self.line, &self.cause)
    }
}

/// Something that was assumed about the input, or a contest rule that it breaks.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Note {
    line: Option<usize>,
    text: String,
    breaks_rules: bool,
}

impl Note {
    pub(crate) fn assumption(line: usize, text: String) -> Self {
        Self { line: Some(line), text, breaks_rules: false }
    }

    pub(crate) fn broken_rule(line: Option<usize>, what: &str, rule: &str) -> Self {
        Self { line, text: format!("{what} This is not valid contest input: {rule}."), breaks_rules: true }
    }

    /// The line that it is about, counted from 1.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// Whether it says that the contest would not have given this input.
    ///
    /// ```
    /// let notes = tycho::read(b"65 20 100 2\n33\n14")?.notes;
    /// assert!(notes[0].breaks_rules());
    /// assert!(notes[0].to_string().starts_with("Line 3: 14 comes after 33"));
    /// # Ok::<(), tycho::Refusal>(())
    /// ```
    pub fn breaks_rules(&self) -> bool {
        self.breaks_rules
    }
}

impl fmt::Display for Note {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_message(out, self.line, &self.text)
    }
}

fn write_message(out: &mut fmt::Formatter<'_>, line: Option<usize>, text: &str) -> fmt::Result {
    match line {
        Some(line) => write!(out, "Line {line}: {text}"),
        None => out.write_str(text),
    }
}

/// The user's text in quotes, cut short, and without characters that would steer a terminal or
/// reverse the rest of the message.
pub fn quoted(text: &str) -> String {
    quoted_within(text, 32)
}

/// The same, with up to `longest` characters.
pub fn quoted_within(text: &str, longest: usize) -> String {
    let mut characters = text.trim().chars().map(|character| match character {
        '\t' => ' ',
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => char::REPLACEMENT_CHARACTER,
        _ if character.is_control() => char::REPLACEMENT_CHARACTER,
        _ => character,
    });
    let start: String = characters.by_ref().take(longest).collect();
    format!("“{start}{}”", if characters.next().is_some() { "…" } else { "" })
}
