//! Numbers to problem: the hard limits, which refuse, and the contest's rules, which only note.

use std::ops::RangeInclusive;

use super::number::Token;
use crate::{
    Note, Problem, Refusal,
    task::limits::{CONTEST_MAX_SHELTERS, MAX_BASE, MAX_HIT_DAMAGE, MAX_PERIOD, MAX_SHELTERS},
    wording::numbers::{counted, grouped},
};

pub const WHAT_AN_INPUT_IS: &str =
    "An input is four numbers, b p d n, then the positions of n shelters, such as: 18 4 5 2 8 15";

pub struct Field {
    name: &'static str,
    pub range: RangeInclusive<u64>,
    limit: &'static str,
}

pub const HEADER: [Field; 4] = [
    Field { name: "b", range: 1..=MAX_BASE, limit: "10^12" },
    Field { name: "p", range: 1..=MAX_PERIOD, limit: "10^12" },
    Field { name: "d", range: 0..=MAX_HIT_DAMAGE, limit: "10^6" },
    Field { name: "n", range: 0..=MAX_SHELTERS, limit: "2,000,000" },
];

/// The numbers of an input so far.
#[derive(Default)]
pub struct Draft {
    header: Vec<u64>,
    first_line: usize,
    header_end_line: usize,
    last_line: usize,
    shelters: Vec<u64>,
    out_of_order: Option<Note>,
    end_listed: Option<Note>,
}

impl Draft {
    pub fn is_empty(&self) -> bool {
        self.header.is_empty()
    }

    pub fn base(&self) -> Option<u64> {
        self.header.first().copied()
    }

    /// `n`, once the header is whole.
    pub fn announced(&self) -> Option<u64> {
        self.header.get(3).copied()
    }

    pub fn is_complete(&self) -> bool {
        self.announced() == Some(self.shelters.len() as u64)
    }

    /// Takes all the shelters at once. They ascend, strictly between 0 and the base.
    pub fn set_shelters(&mut self, shelters: Vec<u64>) {
        self.shelters = shelters;
    }

    /// `n`, while the header is all there is.
    pub fn awaited(&self) -> Option<u64> {
        self.announced().filter(|_| self.shelters.is_empty())
    }

    pub fn push(&mut self, token: &Token) -> Result<(), Refusal> {
        self.last_line = token.line;
        match HEADER.get(self.header.len()) {
            Some(field) => self.push_field(field, token),
            None => self.push_shelter(token),
        }
    }

    fn push_field(&mut self, Field { name, range, limit }: &Field, token: &Token) -> Result<(), Refusal> {
        if token.value < *range.start() {
            return Err(token.refusal(&format!("is too small: {name} must be at least 1.")));
        }
        if token.value > *range.end() {
            return Err(token.refusal(&format!("is too large: {name} is at most {limit}.")));
        }
        if self.is_empty() {
            self.first_line = token.line;
        }
        self.header_end_line = token.line;
        self.header.push(token.value);
        Ok(())
    }

    fn push_shelter(&mut self, token: &Token) -> Result<(), Refusal> {
        let (base, position, line) = (self.header[0], token.value, Some(token.line));
        if position > base {
            return Err(token.refusal(&format!(
                "is beyond the base, which is at {}.{}",
                grouped(base),
                self.doubt()
            )));
        }
        if (position == 0 || position == base) && self.end_listed.is_none() {
            let what = format!("{position} was left out, since 0 and the base are always sheltered.");
            self.end_listed = Some(Note::broken_rule(line, &what, "shelters lie strictly between them"));
        }
        if let Some(&previous) = self.shelters.last()
            && position < previous
            && self.out_of_order.is_none()
        {
            let what = format!("{position} comes after {previous}, so the shelters were sorted.");
            self.out_of_order = Some(Note::broken_rule(line, &what, "shelters come in increasing order"));
        }
        self.shelters.push(position);
        Ok(())
    }

    pub fn finish(mut self, notes: &mut Vec<Note>) -> Result<Problem, Refusal> {
        let &[base, period, hit_damage, announced] = self.header.as_slice() else {
            let missing = HEADER[self.header.len()].name;
            let cause = if self.is_empty() {
                "No numbers were found at the start of a line".into()
            } else {
                format!("{missing} is missing")
            };
            return Err(Refusal::at(self.last_line.max(1), format!("{cause}. {WHAT_AN_INPUT_IS}")));
        };
        if !self.is_complete() {
            return Err(self.cut_off(announced));
        }
        if self.first_line != self.header_end_line {
            let text = format!(
                "b p d n are not on one line. They were read as {base} {period} {hit_damage} {announced}."
            );
            notes.push(Note::assumption(self.first_line, text));
        }
        notes.extend(header_notes(self.first_line, base, period, announced));
        notes.extend(self.end_listed);
        if let Some(note) = self.out_of_order {
            notes.push(note);
            self.shelters.sort_unstable();
        }
        if let Some(pair) = self.shelters.windows(2).find(|pair| pair[0] == pair[1]) {
            let what = format!("{} is listed twice or more, and was counted once.", pair[0]);
            notes.push(Note::broken_rule(None, &what, "shelters are distinct"));
            self.shelters.dedup();
        }
        self.shelters.retain(|&position| position != 0 && position != base);
        Ok(Problem { base, period, hit_damage, shelters: self.shelters })
    }

    fn cut_off(&self, announced: u64) -> Refusal {
        let (announced, found) = (counted(announced, "shelter"), grouped(self.shelters.len() as u64));
        let (line, doubt) = (self.header_end_line, self.doubt());
        let cause =
            format!("The input ends early: {announced} announced on line {line}, {found} found.{doubt}");
        Refusal::at(self.last_line, cause)
    }

    /// A number missing from the header shifts all the rest, and shows as some later fault.
    fn doubt(&self) -> String {
        if self.first_line == self.header_end_line {
            return String::new();
        }
        format!(" Is one of b p d n missing from line {}?", self.first_line)
    }
}

/// The contest's rules that a header within the hard limits can still break.
pub fn header_notes(line: usize, base: u64, period: u64, announced: u64) -> Vec<Note> {
    let mut notes = Vec::new();
    if period >= base {
        let what = "No pulse comes before the rover can be home.";
        notes.push(Note::broken_rule(Some(line), what, "the contest has p < b"));
    }
    if announced > CONTEST_MAX_SHELTERS {
        let what = format!("There are {} shelters.", grouped(announced));
        notes.push(Note::broken_rule(Some(line), &what, "the contest has n ≤ 100,000"));
    }
    notes
}
