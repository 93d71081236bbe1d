//! What follows the input: outputs, words, numbers left over, and perhaps another input.

use super::{
    line::{Lines, tidy, words},
    locate::{Preamble, evident_input, has_header},
    number::{Numeral, exact_value},
    outputs::Outputs,
    role::{Role, Whose, begins_with_number, is_prose, is_wrong_verdict, mentions, role},
    sighting::{Sighting, notes_on},
    stretch::Stretch,
};
use crate::Note;

/// What the last line of words makes of the numbers under it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Section {
    /// Nothing that the reader knows, so a number is told by its size.
    Open,
    /// The next number is that output.
    Awaiting(Whose),
    /// They are not the answer.
    Closed,
}

pub struct Trailer {
    pub outputs: Outputs,
    base: u64,
    announced: u64,
    /// The output that the input's heading names as a second column.
    column: Option<Whose>,
    section: Section,
    /// An output that only its size told from a shelter.
    unannounced: Option<Sighting>,
    skipped: Option<Sighting>,
    surplus: Option<Sighting>,
    /// The line of the next input, and whether a label says so.
    next_input: Option<(usize, bool)>,
}

impl Trailer {
    /// Takes the lines up to the next input.
    pub fn take(mut lines: Lines, preamble: Preamble, stretch: &mut Stretch) -> Self {
        let mut trailer = Self {
            outputs: Outputs::default(),
            base: stretch.draft.base().unwrap_or(0),
            announced: stretch.draft.announced().unwrap_or(0),
            column: preamble.column,
            section: Section::Open,
            unannounced: None,
            skipped: preamble.skipped,
            surplus: stretch.surplus.take(),
            next_input: None,
        };
        trailer.outputs.has_wrong_verdict = preamble.has_wrong_verdict;
        if let Some((value, beside)) = &stretch.beside_header {
            trailer.outputs.offer(trailer.whose_or(Whose::Anyones), &value.to_string(), beside.line);
        }
        while stretch.draft.is_complete()
            && let Some((number, line)) = lines.next()
        {
            let line = tidy(line);
            match role(&line) {
                Role::Decoration | Role::ShuffledColumns => continue,
                Role::Input { .. } => {
                    lines.put_back();
                    match evident_input(lines.rest()) {
                        Some(_) => trailer.next_input = Some((number, true)),
                        None => Sighting::record(&mut trailer.skipped, &line, number),
                    }
                    break;
                }
                Role::Output { whose, rest } => {
                    trailer.section = Section::Awaiting(whose);
                    trailer.take_numbers(rest.unwrap_or(""), number);
                }
                _ if trailer.section == Section::Open && has_header(&line) => {
                    trailer.next_input = Some((number, false));
                    break;
                }
                Role::Data(data) if begins_with_number(data) && !is_prose(data) => {
                    trailer.take_numbers(data, number);
                }
                Role::Prose | Role::Data(_) => trailer.take_words(&line, number),
            }
            trailer.outputs.has_wrong_verdict |= is_wrong_verdict(&line);
        }
        trailer
    }

    fn take_numbers(&mut self, line: &str, number: usize) {
        if self.take_output(line, number) {
            return;
        }
        for word in words(line) {
            Sighting::record(&mut self.surplus, word, number);
            if self.section != Section::Open {
                self.section = Section::Closed;
            }
        }
    }

    /// Words may be an output's label in any language, with its number after a colon or on the next line.
    fn take_words(&mut self, line: &str, number: usize) {
        let (label, rest) = line.split_once([':', '=']).unwrap_or((line, ""));
        self.section = if mentions(label, &["time", "memory", "score", "points", "seed", "stderr", "debug"]) {
            Section::Closed
        } else if mentions(label, &["got", "received", "printed"]) && words(label).nth(2).is_none() {
            Section::Awaiting(Whose::Contestants)
        } else {
            Section::Open
        };
        if !self.take_output(rest, number) {
            Sighting::record(&mut self.skipped, line, number);
        }
    }

    /// An output stands alone. Without a label it must reach the base, as every answer does.
    fn take_output(&mut self, text: &str, number: usize) -> bool {
        let mut words = words(text);
        let (Some(word), None) = (words.next(), words.next()) else { return false };
        match self.section {
            Section::Awaiting(whose) if Numeral::parse(word).is_ok() => {
                self.outputs.offer(whose, word, number);
                self.section = Section::Closed;
            }
            Section::Open if !self.outputs.has_expected() && exact_value(word) >= Some(self.base) => {
                self.outputs.offer(self.whose_or(Whose::Unlabelled), word, number);
                self.unannounced = self.column.is_none().then(|| Sighting::new(word, number));
            }
            _ => return false,
        }
        true
    }

    /// Whose a number without a label of its own is: the jury's if the heading says so.
    fn whose_or(&self, otherwise: Whose) -> Whose {
        if self.column >= Some(Whose::Samples) { Whose::Samples } else { otherwise }
    }

    /// Whether there are numbers that nothing accounts for.
    pub fn has_numbers_left(&self) -> bool {
        self.surplus.is_some() || matches!(self.next_input, Some((_, false)))
    }

    pub fn notes(&self) -> Vec<Note> {
        let passed_over = self.outputs.passed_over.as_ref();
        let mut notes = notes_on(&[
            (self.skipped.as_ref(), "line", "skipped as text."),
            (self.surplus.as_ref(), "number", &format!("ignored, since n is {}.", self.announced)),
            (self.unannounced.as_ref(), "number", "taken as an output, not as a shelter."),
            (passed_over, "number", "taken as a program’s output, not as the expected answer."),
        ]);
        if let Some((line, _)) = self.next_input {
            notes.push(Note::assumption(line, "Another input starts here. Only the first was read.".into()));
        }
        notes
    }
}
