//! What the page asks about the route. Damage is a `u128` here, which crosses as a BigInt.

use serde::Serialize;

use super::Explorer;
use crate::{
    Note,
    analysis::{
        groups::{Membership, memberships},
        stability::range_of_hit_damage,
    },
    figure::pick::Spot,
    story::{
        legs::{self, Leg},
        moment, reasons,
    },
    task::timeline::Timeline,
};

const FEW_ROWS: usize = 60;

/// A route's damage, and how it comes about.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Price {
    pub damage: u128,
    pub make_up: String,
}

impl Price {
    pub fn of(route: &Timeline) -> Self {
        Self { damage: route.itinerary.damage.into(), make_up: route.make_up() }
    }
}

/// A row of the itinerary.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Row {
    pub action: &'static str,
    pub sentence: String,
    pub times: String,
    pub pulses: String,
    pub damage: u128,
}

/// One second of the route.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Moment {
    pub time: u64,
    pub position: u64,
    pub damage: u128,
    pub sentence: String,
    /// By how much the route misses the chance that is pointed at.
    pub miss: Option<String>,
    /// The contestants' table entry for the shelter.
    pub entry: Option<String>,
    /// How the second route fares at the same position.
    pub rival: Option<String>,
    /// Where the second rover is at the same time.
    pub race: Option<String>,
    /// The row of the itinerary.
    pub leg: usize,
}

impl Explorer {
    pub fn row(&self, index: usize) -> Row {
        self.row_of(legs::leg(&self.best, index))
    }

    /// Rows for the page to measure: all of a few, or else made-up ones that no real one is longer than.
    pub fn longest_rows(&self) -> Vec<Row> {
        match legs::leg_count(&self.best) {
            count @ ..=FEW_ROWS => (0..count).map(|index| self.row(index)).collect(),
            _ => legs::longest(self.problem(), &self.best).map(|leg| self.row_of(leg)).into(),
        }
    }

    fn row_of(&self, leg: Leg) -> Row {
        Row {
            action: leg.action.name(),
            sentence: leg.sentence(self.problem()),
            times: leg.times(),
            pulses: leg.pulses(),
            damage: leg.damage_so_far.into(),
        }
    }

    /// The row of the itinerary that is under way at `time`.
    pub fn leg_at(&self, time: u64) -> usize {
        legs::leg_index_at(&self.best, time)
    }

    pub fn moment(&self, time: u64) -> Moment {
        let second = time.min(self.best.arrival());
        let position = self.best.position_at(second);
        let shelter = self.problem().shelters.binary_search(&position).is_ok().then_some(position);
        let race = self.rival.as_ref().map(|rival| moment::describe_race(self.problem(), rival, time));
        Moment { race, ..self.describe(Spot { second, shelter, chance: None }) }
    }

    pub(super) fn describe(&self, Spot { second, shelter, chance }: Spot) -> Moment {
        let (problem, route) = (self.problem(), &self.best);
        let position = route.position_at(second);
        Moment {
            time: second,
            position,
            damage: route.damage_by(second).into(),
            sentence: moment::describe(problem, route, second),
            miss: chance.map(|chance| moment::describe_miss(problem, route, chance)),
            entry: shelter.and_then(|shelter| moment::describe_entry(problem, self.table(), shelter)),
            rival: self.rival.as_ref().map(|rival| moment::describe_rival(rival, route, position)),
            race: None,
            leg: self.leg_at(second),
        }
    }

    /// What the waiting buys against never stopping, in a line.
    pub fn benefit(&self) -> String {
        reasons::benefit(self.problem(), &self.best)
    }

    /// The lowest and the highest `d` for which the route shown is a best one.
    pub fn hit_damage_range(&self) -> (u64, u64) {
        range_of_hit_damage(self.problem(), &self.best.itinerary).into_inner()
    }

    /// How the input stands to each test group.
    pub fn groups(&self) -> [Membership; 7] {
        let is_valid = !self.reading.notes.iter().any(Note::breaks_rules);
        memberships(self.problem(), self.best.itinerary.damage, is_valid)
    }
}
