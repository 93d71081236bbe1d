//! The lines of the input itself, from its header to its last shelter.

use std::mem;

use super::{
    clean,
    draft::Draft,
    grouping::{check_grouping, could_be_one_number},
    line::{Lines, tidy, words},
    locate::Preamble,
    number::{Token, exact_value, is_digits},
    role::{Role, role},
    sighting::{Fate, Sightings},
};
use crate::Refusal;

pub struct Stretch<'a> {
    pub draft: Draft,
    /// The number that ends the header's line, and that line, if it looks like the answer.
    pub beside_header: Option<(String, usize)>,
    /// The input stands under a heading with an output column.
    in_table: bool,
    seen: &'a mut Sightings,
}

impl<'a> Stretch<'a> {
    /// Takes lines until the input is whole, or a label or the end of the text cuts it short.
    pub fn take(lines: &mut Lines, preamble: &Preamble, seen: &'a mut Sightings) -> Result<Self, Refusal> {
        let in_table = preamble.column.is_some();
        let mut stretch = Self { draft: Draft::default(), beside_header: None, in_table, seen };
        let mut lead_in = preamble.lead_in;
        while !stretch.draft.is_complete()
            && let Some((number, line)) = lines.next()
        {
            let (is_first, had_header) = (stretch.draft.is_empty(), stretch.draft.announced().is_some());
            // Most lines of a long text are plain digits, which need no closer look.
            if had_header && is_digits(line) {
                stretch.take_word(line, number)?;
                continue;
            }
            let line = tidy(line);
            let line = &line[mem::take(&mut lead_in)..];
            match role(line) {
                Role::Decoration | Role::ShuffledColumns => {}
                Role::Data(data) => stretch.take_data(data, number)?,
                Role::Input { rest: Some(data), .. } if is_first => stretch.take_data(data, number)?,
                Role::Prose => stretch.take_data(line, number)?,
                Role::Input { .. } | Role::Output { .. } => {
                    lines.put_back();
                    break;
                }
            }
            if !had_header
                && let Some((base, count)) = stretch.draft.base().zip(stretch.draft.awaited())
                && let Some(shelters) = clean::take_lines(lines, base, count)
            {
                stretch.draft.set_shelters(shelters);
            }
        }
        if !in_table && let Some((word, line)) = stretch.beside_header.take() {
            if stretch.draft.is_complete() {
                stretch.seen.record(Fate::BesideHeader, &word, line);
                stretch.beside_header = Some((word, line));
            } else {
                // The input is a shelter short, so this was that shelter.
                stretch.take_word(&word, line)?;
            }
        }
        Ok(stretch)
    }

    fn take_data(&mut self, line: &str, number: usize) -> Result<(), Refusal> {
        check_grouping(line, number)?;
        let holds_header = self.draft.is_empty() && words(line).nth(3).is_some();
        if !holds_header && could_be_one_number(line) {
            self.seen.record(Fate::Split, line, number);
        }
        let mut words = words(line).peekable();
        while let Some(word) = words.next() {
            let ends_header_line = holds_header && self.draft.announced().is_some() && words.peek().is_none();
            if ends_header_line && self.is_answer(line, word) {
                self.beside_header = Some((word.into(), number));
            } else if self.draft.is_complete() {
                self.seen.record(Fate::Surplus, word, number);
            } else {
                self.take_word(word, number)?;
            }
        }
        Ok(())
    }

    fn take_word(&mut self, word: &str, line: usize) -> Result<(), Refusal> {
        let token = Token::parse(word, line)?;
        if token.may_be_rounded {
            self.seen.record(Fate::Rounded, word, line);
        }
        self.draft.push(&token)
    }

    /// No shelter is past the base and no answer is short of it, which tells the two apart.
    fn is_answer(&self, line: &str, last_word: &str) -> bool {
        let has_own_cell = || line.split(['\t', '|']).any(|cell| cell.trim() == last_word);
        exact_value(last_word)
            .is_some_and(|value| Some(value) >= self.draft.base() || (self.in_table && has_own_cell()))
    }
}
