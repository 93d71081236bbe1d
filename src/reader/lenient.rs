//! Finds the input, and an expected answer, among whatever was copied with them.

use std::ops::ControlFlow;

use super::{
    Reading,
    draft::Draft,
    expected::Outputs,
    line::{check_grouping, could_be_one_number, numbered_lines, tidy, words},
    number::{THOUSANDS_ADVICE, Token, fault_in, is_digits},
    role::{Output, Role, role},
    sighting::Sighting,
};
use crate::{Note, Refusal};

pub fn read(text: &str) -> Result<Reading, Refusal> {
    let mut reader = Reader::default();
    for (number, line) in numbered_lines(text).filter(|(_, line)| !line.is_empty()) {
        if reader.take_line(&tidy(line), number)?.is_break() {
            break;
        }
    }
    reader.finish()
}

#[derive(Default)]
struct Reader {
    draft: Draft,
    /// The input stands under a heading with an output column.
    in_table: bool,
    /// An output label has been seen, and its number has not.
    in_output: Option<Output>,
    outputs: Outputs,
    /// The number that ends the header's line, if it looks like the answer rather than a shelter.
    beside_header: Option<Sighting>,
    /// A line that was split into numbers but could be one.
    doubtful: Option<Sighting>,
    rounded: Option<Sighting>,
    surplus: Option<Sighting>,
    prose: Option<Sighting>,
    next_input_line: Option<usize>,
}

impl Reader {
    fn take_line(&mut self, line: &str, number: usize) -> Result<ControlFlow<()>, Refusal> {
        // The bulk of any long text.
        if is_digits(line) && self.draft.announced().is_some() && !self.draft.is_complete() {
            self.take_token(&Token::parse(line, number)?)?;
            return Ok(ControlFlow::Continue(()));
        }
        let role = role(line);
        if let Role::Label { .. } = role {
            self.end_input()?;
        }
        let (before, after) = (self.draft.is_empty(), self.draft.is_complete());
        match role {
            Role::ShuffledColumns if before => {
                return Err(fault_in(
                    line,
                    number,
                    "has the columns in another order. An input begins b p d n.",
                ));
            }
            Role::Decoration | Role::ShuffledColumns => {}
            Role::Label { input: true, output, rest } if before => {
                self.in_table = output.is_some();
                self.take_data(rest, number)?;
            }
            Role::Label { .. } if before => Sighting::record(&mut self.prose, line, number),
            Role::Label { input: false, output, rest } if after => {
                self.in_output = output;
                self.take_data(rest, number)?;
            }
            Role::Label { .. } => {
                self.next_input_line = Some(number);
                return Ok(ControlFlow::Break(()));
            }
            Role::Prose if before || after => {
                self.in_output = None;
                Sighting::record(&mut self.prose, line, number);
            }
            Role::Prose => self.take_data(line, number)?,
            Role::Data(data) => self.take_data(data, number)?,
        }
        Ok(ControlFlow::Continue(()))
    }

    fn take_data(&mut self, line: &str, number: usize) -> Result<(), Refusal> {
        if self.draft.is_complete() {
            self.take_trailer(line, number);
            return Ok(());
        }
        check_grouping(line, number)?;
        let holds_header = self.draft.is_empty() && words(line).nth(3).is_some();
        if !holds_header && could_be_one_number(line) {
            Sighting::record(&mut self.doubtful, line, number);
        }
        let mut words = words(line).peekable();
        while let Some(word) = words.next() {
            let ends_header_line = holds_header && self.draft.announced().is_some() && words.peek().is_none();
            if ends_header_line && let Some(answer) = self.answer_column(line, word) {
                self.outputs.offer(Output::Unnamed, answer, number);
                Sighting::record(&mut self.beside_header, word, number);
            } else if self.draft.is_complete() {
                Sighting::record(&mut self.surplus, word, number);
            } else {
                self.take_token(&Token::parse(word, number)?)?;
            }
        }
        Ok(())
    }

    fn take_token(&mut self, token: &Token) -> Result<(), Refusal> {
        if token.may_be_rounded {
            Sighting::record(&mut self.rounded, token.text, token.line);
        }
        self.draft.push(token)
    }

    /// No shelter is past the base and no answer is short of it, which tells the two apart.
    fn answer_column(&self, line: &str, last_word: &str) -> Option<u64> {
        let value = exact_value(last_word)?;
        let has_own_cell = line.split(['\t', '|']).any(|cell| cell.trim() == last_word);
        (Some(value) >= self.draft.base() || (self.in_table && has_own_cell)).then_some(value)
    }

    /// Numbers after the last shelter. One alone under an output label may be the expected answer.
    fn take_trailer(&mut self, line: &str, number: usize) {
        for word in words(line) {
            let is_alone = words(line).nth(1).is_none();
            match (self.in_output.take(), exact_value(word)) {
                (Some(output), Some(value)) if is_alone => self.outputs.offer(output, value, number),
                _ => Sighting::record(&mut self.surplus, word, number),
            }
        }
    }

    /// At the end of the input: if it is a shelter short, the number beside the header was that shelter.
    fn end_input(&mut self) -> Result<(), Refusal> {
        if !self.in_table
            && !self.draft.is_complete()
            && let Some(beside) = self.beside_header.take()
        {
            self.outputs = Outputs::default();
            self.draft.push(&Token::parse(&beside.text, beside.line)?)?;
        }
        Ok(())
    }

    fn finish(mut self) -> Result<Reading, Refusal> {
        self.end_input()?;
        let mut notes = Vec::new();
        if let Some(doubtful) = &self.doubtful {
            if self.surplus.is_some() {
                return Err(fault_in(&doubtful.text, doubtful.line, THOUSANDS_ADVICE));
            }
            if doubtful.text.contains(',') {
                notes.push(doubtful.note("line", "split at the commas, which gives n shelters."));
            }
        }
        let ignored = format!("ignored, since n is {}.", self.draft.announced().unwrap_or(0));
        let expected = self.outputs.expected();
        let unannounced_answer = self.beside_header.filter(|_| !self.in_table);
        let sightings = [
            (unannounced_answer, "number", "taken as the expected answer, not as a shelter."),
            (self.prose, "line", "skipped as text."),
            (self.rounded, "number", "taken as exact, but a spreadsheet may have rounded it."),
            (self.surplus, "number", &ignored),
            (self.outputs.passed_over, "number", "taken as a program’s output, not as the expected answer."),
        ];
        notes.extend(sightings.into_iter().filter_map(|(first, noun, fate)| Some(first?.note(noun, fate))));
        if let Some(line) = self.next_input_line {
            notes.push(Note::assumption(line, "Another input starts here. Only the first was read.".into()));
        }
        let problem = self.draft.finish(&mut notes)?;
        Ok(Reading { problem, expected, notes })
    }
}

fn exact_value(word: &str) -> Option<u64> {
    let token = Token::parse(word, 0).ok()?;
    (!token.may_be_rounded && token.value < u64::MAX).then_some(token.value)
}
