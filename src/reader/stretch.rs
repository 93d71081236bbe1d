//! The lines of the input itself, from its header to its last shelter.

use std::mem;

use super::{
    clean,
    draft::Draft,
    line::{Lines, check_grouping, could_be_one_number, tidy, words},
    locate::Preamble,
    number::{THOUSANDS_ADVICE, Token, exact_value, fault_in, is_digits},
    role::{Role, role},
    sighting::{Sighting, notes_on},
};
use crate::{Note, Refusal};

#[derive(Default)]
pub struct Stretch {
    pub draft: Draft,
    /// The number that ends the header's line, if it looks like the answer rather than a shelter.
    pub beside_header: Option<(u64, Sighting)>,
    /// What follows the last shelter on its line.
    pub surplus: Option<Sighting>,
    /// The input stands under a heading with an output column.
    in_table: bool,
    /// A line that was split into numbers but could be one.
    doubtful: Option<Sighting>,
    rounded: Option<Sighting>,
}

impl Stretch {
    /// Takes lines until the input is whole, or a label or the end of the text cuts it short.
    pub fn take(lines: &mut Lines, preamble: &Preamble) -> Result<Self, Refusal> {
        let mut stretch = Self { in_table: preamble.column.is_some(), ..Self::default() };
        let mut lead_in = preamble.lead_in;
        while !stretch.draft.is_complete()
            && let Some((number, line)) = lines.next()
        {
            let (is_first, had_header) = (stretch.draft.is_empty(), stretch.draft.announced().is_some());
            // The bulk of any long text that is not clean.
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
        // If the input is a shelter short, the number beside the header was that shelter.
        if !stretch.in_table
            && !stretch.draft.is_complete()
            && let Some((_, beside)) = stretch.beside_header.take()
        {
            stretch.take_word(&beside.text, beside.line)?;
        }
        Ok(stretch)
    }

    fn take_data(&mut self, line: &str, number: usize) -> Result<(), Refusal> {
        check_grouping(line, number)?;
        let holds_header = self.draft.is_empty() && words(line).nth(3).is_some();
        if !holds_header && could_be_one_number(line) {
            Sighting::record(&mut self.doubtful, line, number);
        }
        let mut words = words(line).peekable();
        while let Some(word) = words.next() {
            let ends_header_line = holds_header && self.draft.announced().is_some() && words.peek().is_none();
            if ends_header_line && let Some(answer) = self.answer_column(line, word) {
                self.beside_header = Some((answer, Sighting::new(word, number)));
            } else if self.draft.is_complete() {
                Sighting::record(&mut self.surplus, word, number);
            } else {
                self.take_word(word, number)?;
            }
        }
        Ok(())
    }

    fn take_word(&mut self, word: &str, line: usize) -> Result<(), Refusal> {
        let token = Token::parse(word, line)?;
        if token.may_be_rounded {
            Sighting::record(&mut self.rounded, word, line);
        }
        self.draft.push(&token)
    }

    /// No shelter is past the base and no answer is short of it, which tells the two apart.
    fn answer_column(&self, line: &str, last_word: &str) -> Option<u64> {
        let value = exact_value(last_word)?;
        let has_own_cell = || line.split(['\t', '|']).any(|cell| cell.trim() == last_word);
        (Some(value) >= self.draft.base() || (self.in_table && has_own_cell())).then_some(value)
    }

    /// What was assumed. A line that could be one number is refused if splitting it left numbers over.
    pub fn notes(&self, has_numbers_left: bool) -> Result<Vec<Note>, Refusal> {
        if has_numbers_left && let Some(doubtful) = &self.doubtful {
            return Err(fault_in(&doubtful.text, doubtful.line, THOUSANDS_ADVICE));
        }
        let with_commas = self.doubtful.as_ref().filter(|line| line.text.contains(','));
        let unannounced = self.beside_header.as_ref().filter(|_| !self.in_table).map(|beside| &beside.1);
        Ok(notes_on(&[
            (with_commas, "line", "split at the commas, which gives n shelters."),
            (unannounced, "number", "taken as the expected answer, not as a shelter."),
            (self.rounded.as_ref(), "number", "taken as exact, but a spreadsheet may have rounded it."),
        ]))
    }
}
