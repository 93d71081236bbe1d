//! The second route: choosing it, and what it costs.

use serde::Serialize;

use super::{Explorer, questions::Price};
use crate::{
    Refusal,
    analysis::{
        chances::Chance,
        rivals::{Rival, never_stopping, waiting_only_at_start},
        via::route_via,
    },
    figure::scene::Point,
    reader::{
        number::Numeral,
        plan::{read_plan, toggle_wait},
    },
    story::moment::describe_entry,
    wording::numbers::grouped,
};

/// A second route, with the user's text where it takes one.
#[derive(Clone, Copy)]
pub enum Choice<'a> {
    NeverStopping,
    WaitingOnlyAtStart,
    Via(&'a str),
    Plan(&'a str),
}

/// How the second route stands to the best one.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Standing {
    pub name: String,
    pub price: Price,
    pub ties: bool,
    pub verdict: String,
    /// The contestants' table entry for the shelter that it goes by.
    pub entry: Option<String>,
}

impl Explorer {
    /// Lays a second route over the best one, or takes it away.
    pub fn compare(&mut self, choice: Option<Choice>) -> Result<Option<Standing>, Refusal> {
        // A refused plan must not leave the previous one in the picture.
        self.rival = None;
        self.rival = choice.map(|choice| self.rival_for(choice)).transpose()?;
        Ok(self.rival.as_ref().map(|rival| self.standing(rival)))
    }

    fn rival_for(&self, choice: Choice) -> Result<Rival, Refusal> {
        let problem = self.problem();
        Ok(match choice {
            Choice::NeverStopping => Rival::new(never_stopping(problem), "never stopping"),
            Choice::WaitingOnlyAtStart => {
                Rival::new(waiting_only_at_start(problem), "waiting only at the start")
            }
            Choice::Plan(plan) => Rival::new(read_plan(problem, plan)?, "your plan"),
            Choice::Via(text) => {
                let shelter = Numeral::parse_within(text, problem.base, "A position")?;
                let route = route_via(problem, &self.best, self.table(), shelter)?;
                let via = Some(Chance::nearest(problem, &route, shelter));
                Rival { route, name: format!("a catch at {}", grouped(shelter)), via }
            }
        })
    }

    fn standing(&self, rival: &Rival) -> Standing {
        let excess = rival.excess(&self.best);
        let subject = if rival.via.is_some() { "Going by there" } else { "That" };
        let verdict = if rival.via.is_some_and(|catch| catch.is_taken_by(&self.best)) {
            "The best route catches a pulse there.".into()
        } else if rival.route.waits() == self.best.waits() {
            "That is the best route itself.".into()
        } else if excess == 0 {
            format!("{subject} ties: it is as good as the best.")
        } else {
            format!("{subject} costs {} more than the best.", grouped(excess))
        };
        let entry = rival.via.and_then(|catch| describe_entry(self.problem(), self.table(), catch.position));
        Standing {
            name: rival.name.clone(),
            price: Price::of(&rival.route),
            ties: excess == 0,
            verdict,
            entry,
        }
    }

    /// The shelter that a click at a point chooses.
    pub fn shelter_at(&self, pointer: Point) -> Option<u64> {
        self.frame().spot_at(pointer).shelter
    }

    /// Where a click at a point edits the plan: there, or else at the start or among crowded shelters.
    pub fn stop_at(&self, pointer: Point) -> Option<u64> {
        self.shelter_at(pointer).or_else(|| self.frame().shelter_at(pointer))
    }

    /// Moves the rover to the next or the previous shelter, and returns it. It steps from the rover,
    /// or else from the shelter chosen, or else from the edge of the view.
    pub fn visit_shelter(&mut self, forwards: bool) -> Option<u64> {
        let position_at = |time: f64| self.best.position_at(time as u64);
        let chosen = self.rival.as_ref().and_then(|rival| Some(rival.via?.position));
        let shelters = &self.problem().shelters;
        let (from, may_stay) = match self.rover_in_view().map(position_at).or(chosen) {
            Some(position) => (position, chosen != Some(position)),
            None => (position_at(if forwards { self.view.from } else { self.view.until }), true),
        };
        let passed = shelters.partition_point(|&shelter| shelter < from + u64::from(forwards != may_stay));
        let row = passed + usize::from(forwards);
        (1..=shelters.len()).contains(&row).then(|| self.visit_entry(row))
    }

    /// The plan with a wait at `position` added or taken away.
    pub fn toggle_wait(&self, plan: &str, position: u64) -> Result<String, Refusal> {
        toggle_wait(self.problem(), plan, position)
    }
}
