//! Picks the expected answer, and the user's own output, from the outputs that came with an input.

use super::{
    Reading,
    number::exact_value,
    role::Whose,
    sighting::{Fate, Sightings},
};
use crate::{Note, Problem};

/// The value of an output, which unlike an input's numbers may have thousands commas.
pub fn output_value(word: &str) -> Option<u64> {
    exact_value(&word.replace(',', ""))
}

#[derive(Default)]
pub struct Outputs {
    /// The surest answer so far, with its line.
    surest: Option<(Whose, u64, usize)>,
    contestants: Option<String>,
    anyones: Option<String>,
    pub has_wrong_verdict: bool,
}

impl Outputs {
    pub fn offer(&mut self, whose: Whose, word: &str, line: usize, seen: &mut Sightings) {
        let value = output_value(word);
        match whose {
            // Its label leaves nothing to assume.
            Whose::Contestants if self.contestants.is_none() => return self.contestants = Some(word.into()),
            Whose::Anyones if value.is_some() => _ = self.anyones.get_or_insert_with(|| word.into()),
            // No jury writes `-5` or `1e+18`.
            Whose::Anyones | Whose::Contestants => _ = self.contestants.get_or_insert_with(|| word.into()),
            _ => {}
        }
        match value.filter(|_| whose > self.surest.map_or(Whose::Contestants, |surest| surest.0)) {
            Some(value) => {
                if let Some((_, value, line)) = self.surest.replace((whose, value, line)) {
                    seen.record(Fate::PassedOver, &value.to_string(), line);
                }
            }
            None => seen.record(Fate::PassedOver, word, line),
        }
    }

    pub fn has_expected(&self) -> bool {
        self.surest.is_some()
    }

    pub fn into_reading(self, problem: Problem, notes: Vec<Note>) -> Reading {
        let is_official = self.surest.is_some_and(|surest| surest.0 >= Whose::Samples);
        let printed = self.contestants.or(self.anyones.filter(|_| is_official || self.has_wrong_verdict));
        Reading {
            problem,
            expected: self.surest.map(|surest| surest.1),
            printed,
            notes,
            is_official,
            report: None,
        }
    }
}
