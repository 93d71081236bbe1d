//! Keeps the notes short however much of a text they are about.

use crate::{Note, wording::message::quoted, wording::numbers::counted};

/// The first of several like things, which one note covers.
pub struct Sighting {
    pub text: String,
    pub line: usize,
    others: u64,
}

impl Sighting {
    pub fn new(text: &str, line: usize) -> Self {
        Self { text: text.chars().take(64).collect(), line, others: 0 }
    }

    pub fn record(slot: &mut Option<Self>, text: &str, line: usize) {
        match slot {
            Some(first) => first.others += 1,
            None => *slot = Some(Self::new(text, line)),
        }
    }

    /// `“13” was`, or `“13” and 2 more numbers were`.
    fn subject(&self, noun: &str) -> String {
        match self.others {
            0 => format!("{} was", quoted(&self.text)),
            others => format!("{} and {} were", quoted(&self.text), counted(others, &format!("more {noun}"))),
        }
    }
}

/// A note for each thing that was seen, from the noun that counts it and what became of it.
pub fn notes_on(sightings: &[(Option<&Sighting>, &str, &str)]) -> Vec<Note> {
    let mut notes = Vec::new();
    for (sighting, noun, fate) in sightings {
        if let Some(first) = sighting {
            notes.push(Note::assumption(first.line, format!("{} {fate}", first.subject(noun))));
        }
    }
    notes
}
