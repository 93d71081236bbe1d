//! Keeps the notes short however much of a text they are about.

use crate::{Note, wording::message::quoted, wording::numbers::counted};

/// The first of several like things, which one note covers.
pub struct Sighting {
    pub text: String,
    pub line: usize,
    others: u64,
}

impl Sighting {
    pub fn record(slot: &mut Option<Self>, text: &str, line: usize) {
        match slot {
            Some(first) => first.others += 1,
            None => *slot = Some(Self { text: text.chars().take(64).collect(), line, others: 0 }),
        }
    }

    /// `“13” was`, or `“13” and 2 more numbers were`.
    fn subject(&self, noun: &str) -> String {
        match self.others {
            0 => format!("{} was", quoted(&self.text)),
            others => format!("{} and {} were", quoted(&self.text), counted(others, &format!("more {noun}"))),
        }
    }

    pub fn note(&self, noun: &str, fate: &str) -> Note {
        Note::assumption(self.line, format!("{} {fate}", self.subject(noun)))
    }
}
