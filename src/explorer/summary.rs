//! What the page says of a solved input as a whole.

use serde::Serialize;

use super::{Solved, checking::Pasted};
use crate::{
    Note, Problem,
    analysis::{groups::memberships, stability::range_of_hit_damage},
    story::{csv::csv, reasons::benefit},
    task::timeline::make_up,
};

/// A route's damage, and how it comes about. A `u128` crosses as a BigInt.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Price {
    pub damage: u128,
    pub make_up: String,
}

impl Price {
    pub fn new(problem: &Problem, arrival: u64, hits: u64) -> Self {
        let damage = (arrival + problem.hit_damage * hits).into();
        Self { damage, make_up: make_up(arrival, hits, problem.hit_damage) }
    }
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Summary {
    pub price: Price,
    pub arrival: u64,
    /// `b p d n`, with the `d` in force.
    pub header: [u64; 4],
    /// Tells this problem from others, whatever their text.
    pub fingerprint: String,
    /// What the waiting buys against never stopping, in a line.
    pub benefit: String,
    pub notes: Vec<Note>,
    pub pasted: Pasted,
}

impl Solved {
    pub fn summary(&self) -> Summary {
        let (problem, best) = (self.problem(), &self.best);
        Summary {
            price: Price::new(problem, best.arrival(), best.itinerary.hits),
            arrival: best.arrival(),
            header: [problem.base, problem.period, problem.hit_damage, problem.shelters.len() as u64],
            fingerprint: format!("{:x}", problem.fingerprint()),
            benefit: benefit(problem, best),
            notes: self.reading.notes.clone(),
            pasted: self.pasted(),
        }
    }

    /// The lowest and the highest `d` for which the route shown is a best one.
    pub fn hit_damage_range(&self) -> (u64, u64) {
        range_of_hit_damage(self.problem(), &self.best.itinerary).into_inner()
    }

    /// The itinerary, for a spreadsheet.
    pub fn csv(&self) -> String {
        csv(&self.best)
    }

    /// The numbers of the test groups that the input is in. One that breaks the contest's rules is in none.
    pub fn groups(&self) -> Vec<u8> {
        let is_valid = !self.reading.notes.iter().any(Note::breaks_rules);
        let memberships = memberships(self.problem(), self.best.itinerary.damage);
        (1..).zip(memberships).filter(|&(_, belongs)| is_valid && belongs).map(|(number, _)| number).collect()
    }
}
