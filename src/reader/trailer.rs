//! What follows the input: outputs, words, numbers left over, and perhaps another input.

use super::{
    grouping::number_with_commas,
    line::{Lines, count_words, cut, lone_word, tidy, without_comment, words},
    locate::{Preamble, has_header, headed_input},
    number::{Numeral, exact_value},
    outputs::{Outputs, output_value},
    role::{
        Role, Whose, begins_with_number, commented_label, is_prose, is_wrong_verdict, mentions, role,
        starts_as_number,
    },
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
    /// False once a comment has named another input, since commented outputs are then that one's.
    heeds_comments: bool,
    seen: &'a mut Sightings,
}

impl<'a> Trailer<'a> {
    pub fn new(
        preamble: &Preamble,
        base: u64,
        beside_header: Option<(String, usize)>,
        seen: &'a mut Sightings,
    ) -> Self {
        let mut trailer = Self {
            outputs: Outputs::default(),
            base,
            column: preamble.column,
            section: Section::Open,
            heeds_comments: true,
            seen,
        };
        trailer.outputs.has_wrong_verdict = preamble.has_wrong_verdict;
        if let Some((word, line)) = beside_header {
            trailer.outputs.offer(trailer.whose_or(Whose::Anyones), &word, line, trailer.seen);
        }
        trailer
    }

    /// Takes the lines up to the next input.
    pub fn take(&mut self, mut lines: Lines) -> Option<NextInput> {
        loop {
            let from_here = lines.rest();
            let (number, whole_line) = lines.next()?;
            let whole_line = tidy(whole_line);
            let labelled_input =
                || headed_input(from_here).map(|_| NextInput { line: number, is_labelled: true });
            match commented_label(&whole_line).filter(|_| self.heeds_comments) {
                Some(Role::Output { whose, rest }) => self.take_commented_output(whose, rest, number),
                Some(label) if !is_remark(&whole_line, lines.rest()) => {
                    if !label.has_input_numbers()
                        && let Some(next) = labelled_input()
                    {
                        return Some(next);
                    }
                    self.heeds_comments = false;
                }
                _ => {}
            }
            let line = without_comment(&whole_line);
            match role(line) {
                Role::Decoration | Role::ShuffledColumns => {}
                Role::Input { .. } if is_remark(line, lines.rest()) => {
                    self.section = Section::Open;
                    self.seen.record(Fate::Skipped, line, number);
                }
                Role::Input { .. } => {
                    let next = labelled_input();
                    if next.is_none() {
                        self.seen.record(Fate::Skipped, line, number);
                    }
                    return next;
                }
                // This is a checker's sentence, like `expected: '29', found: '33'`.
                Role::Output { rest: Some(rest), .. } if !words(rest).all(starts_as_number) => {
                    self.section = Section::Closed;
                    self.seen.record(Fate::Skipped, line, number);
                }
                Role::Output { whose, rest } => {
                    self.section = Section::Awaiting(whose);
                    self.take_numbers(rest.unwrap_or(""), number);
                }
                _ if self.section == Section::Open
                    && has_header(line)
                    && number_with_commas(cut(line, &[':', '=']).1).is_none() =>
                {
                    return Some(NextInput { line: number, is_labelled: !begins_with_number(line) });
                }
                Role::Data(data) if begins_with_number(data) && !is_prose(data) => {
                    self.take_numbers(data, number);
                }
                Role::Prose | Role::Data(_) => self.take_words(line, number),
            }
            self.outputs.has_wrong_verdict |= is_wrong_verdict(&whole_line);
        }
    }

    /// A comment may give an output, or be the heading of one. Its other numbers count for nothing.
    fn take_commented_output(&mut self, whose: Whose, rest: Option<&str>, number: usize) {
        match rest.map(lone_number) {
            Some(Some(word)) => self.outputs.offer(whose, word, number, self.seen),
            Some(None) => {}
            None => self.section = Section::Awaiting(whose),
        }
    }

    fn take_numbers(&mut self, line: &str, number: usize) {
        // Without a label, `12,345` may just as well be two shelters too many.
        let may_be_output = self.section != Section::Open || lone_word(line).is_some();
        if may_be_output && self.take_output(line, number) {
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
        let (label, rest) = cut(line, &[':', '=']);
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
        let Some(word) = lone_number(text) else { return false };
        match self.section {
            Section::Awaiting(whose) => {
                self.outputs.offer(whose, word, number, self.seen);
                self.section = Section::Closed;
            }
            Section::Open if !self.outputs.has_expected() && output_value(word) >= Some(self.base) => {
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

/// The one number that is all of `text`, as it is written.
fn lone_number(text: &str) -> Option<&str> {
    lone_word(text).filter(|word| Numeral::parse(word).is_ok()).or_else(|| number_with_commas(text))
}

/// Whether a line that names the input only says something about it, like `Input file: 3.in` or
/// `End of input` just over an output. Any other such line begins the next input.
fn is_remark(line: &str, following: &str) -> bool {
    let value = cut(line, &[':', '=']).1;
    if words(value).next().is_some() {
        return count_words(value, starts_as_number).0 < 3
            && words(value).any(|word| exact_value(word).is_none());
    }
    let is_blank = |line: &str| commented_label(line).is_none() && matches!(role(line), Role::Decoration);
    let mut below = Lines::new(following).map(|(_, line)| tidy(line)).filter(|line| !is_blank(line));
    below.next().is_some_and(|line| match commented_label(&line).unwrap_or_else(|| role(&line)) {
        Role::Output { .. } => true,
        Role::Data(data) => lone_word(data).is_some() && below.next().is_none(),
        _ => false,
    })
}
