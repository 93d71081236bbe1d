//! What the reader assumed. The notes stay short however much of a text they are about.

use crate::{Note, wording::message::quoted, wording::numbers::counted};

/// What became of a line or a number.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fate {
    Skipped,
    /// A line was split into numbers, but could be one.
    Split,
    Rounded,
    Surplus,
    BesideHeader,
    UnlabelledOutput,
    PassedOver,
}

/// The first of several things with one fate, which one note covers.
pub struct Sighting {
    fate: Fate,
    pub text: String,
    pub line: usize,
    others: u64,
}

#[derive(Default)]
pub struct Sightings(Vec<Sighting>);

impl Sightings {
    pub fn record(&mut self, fate: Fate, text: &str, line: usize) {
        match self.0.iter_mut().find(|first| first.fate == fate) {
            Some(first) => first.others += 1,
            None => self.0.push(Sighting { fate, text: text.into(), line, others: 0 }),
        }
    }

    pub fn first(&self, fate: Fate) -> Option<&Sighting> {
        self.0.iter().find(|first| first.fate == fate)
    }

    /// `announced` is the input's `n`.
    pub fn notes(&self, announced: u64) -> Vec<Note> {
        let mut notes = Vec::new();
        for Sighting { fate, text, line, others } in &self.0 {
            let noun = if matches!(fate, Fate::Skipped | Fate::Split) { "more line" } else { "more number" };
            let verb = if *others == 0 { "was" } else { &format!("and {} were", counted(*others, noun)) };
            let outcome = match fate {
                Fate::Skipped => "skipped as text",
                Fate::Split if text.contains(',') => "split at the commas, which gives n shelters",
                Fate::Split => continue,
                Fate::Rounded => "taken as exact, but a spreadsheet may have rounded it",
                Fate::Surplus => &format!("ignored, since n is {announced}"),
                Fate::BesideHeader => "taken as the expected answer, not as a shelter",
                Fate::UnlabelledOutput => "taken as an output, not as a shelter",
                Fate::PassedOver => "taken as a program’s output, not as the expected answer",
            };
            notes.push(Note::assumption(*line, format!("{} {verb} {outcome}.", quoted(text))));
        }
        notes
    }
}
