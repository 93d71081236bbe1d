//! What follows the input: outputs, words, numbers left over, and perhaps another input.

use super::{
    line::{Lines, cut, lone_word, tidy, words},
    locate::{Preamble, evident_input, has_header},
    number::{Numeral, exact_value},
    outputs::Outputs,
    role::{Role, Whose, begins_with_number, is_prose, is_wrong_verdict, mentions, role, starts_as_number},
    sighting::{Fate, Sightings},
};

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

pub struct NextInput {
    pub line: usize,
    pub is_labelled: bool,
}

pub struct Trailer<'a> {
    pub outputs: Outputs,
    base: u64,
    /// The output that the input's heading names as a second column.
    column: Option<Whose>,
    section: Section,
    seen: &'a mut Sightings,
}

impl<'a> Trailer<'a> {
    pub fn new(
        preamble: &Preamble,
        base: u64,
        beside_header: Option<(String, usize)>,
        seen: &'a mut Sightings,
    ) -> Self {
        let mut trailer =
            Self { outputs: Outputs::default(), base, column: preamble.column, section: Section::Open, seen };
        trailer.outputs.has_wrong_verdict = preamble.has_wrong_verdict;
        if let Some((word, line)) = beside_header {
            trailer.outputs.offer(trailer.whose_or(Whose::Anyones), &word, line, trailer.seen);
        }
        trailer
    }

    /// Takes the lines up to the next input.
    pub fn take(&mut self, mut lines: Lines) -> Option<NextInput> {
        loop {
            let (number, line) = lines.next()?;
            let line = tidy(line);
            match role(&line) {
                Role::Decoration | Role::ShuffledColumns => continue,
                Role::Input { .. } => {
                    lines.put_back();
                    if evident_input(lines.rest()).is_some() {
                        return Some(NextInput { line: number, is_labelled: true });
                    }
                    self.seen.record(Fate::Skipped, &line, number);
                    return None;
                }
                // A checker's sentence, like `expected: '29', found: '33'`.
                Role::Output { rest: Some(rest), .. } if !words(rest).all(starts_as_number) => {
                    self.section = Section::Closed;
                    self.seen.record(Fate::Skipped, &line, number);
                }
                Role::Output { whose, rest } => {
                    self.section = Section::Awaiting(whose);
                    self.take_numbers(rest.unwrap_or(""), number);
                }
                _ if self.section == Section::Open && has_header(&line) => {
                    return Some(NextInput { line: number, is_labelled: !begins_with_number(&line) });
                }
                Role::Data(data) if begins_with_number(data) && !is_prose(data) => {
                    self.take_numbers(data, number);
                }
                Role::Prose | Role::Data(_) => self.take_words(&line, number),
            }
            self.outputs.has_wrong_verdict |= is_wrong_verdict(&line);
        }
    }

    fn take_numbers(&mut self, line: &str, number: usize) {
        if self.take_output(line, number) {
            return;
        }
        for word in words(line) {
            self.seen.record(Fate::Surplus, word, number);
            if self.section != Section::Open {
                self.section = Section::Closed;
            }
        }
    }

    /// Words may be an output's label in any language, with its number after a colon or on the next line.
    fn take_words(&mut self, line: &str, number: usize) {
        let (label, rest) = cut(line, b":=");
        self.section = if mentions(label, &["time", "memory", "score", "points", "seed", "stderr", "debug"]) {
            Section::Closed
        } else if mentions(label, &["got", "received", "printed"]) && words(label).nth(2).is_none() {
            Section::Awaiting(Whose::Contestants)
        } else {
            Section::Open
        };
        if !self.take_output(rest, number) {
            self.seen.record(Fate::Skipped, line, number);
        }
    }

    /// An output stands alone. Without a label it must reach the base, as every answer does.
    fn take_output(&mut self, text: &str, number: usize) -> bool {
        let Some(word) = lone_word(text) else { return false };
        match self.section {
            Section::Awaiting(whose) if Numeral::parse(word).is_ok() => {
                self.outputs.offer(whose, word, number, self.seen);
                self.section = Section::Closed;
            }
            Section::Open if !self.outputs.has_expected() && exact_value(word) >= Some(self.base) => {
                self.outputs.offer(self.whose_or(Whose::Unlabelled), word, number, self.seen);
                if self.column.is_none() {
                    self.seen.record(Fate::UnlabelledOutput, word, number);
                }
            }
            _ => return false,
        }
        true
    }

    /// Whose a number without a label of its own is: the jury's if the heading says so.
    fn whose_or(&self, otherwise: Whose) -> Whose {
        if self.column >= Some(Whose::Samples) { Whose::Samples } else { otherwise }
    }
}
