//! The second route: choosing it, and what it costs.

use serde::Serialize;

use super::{Explorer, questions::Price};
use crate::{
    Refusal,
    analysis::{
        chances::Chance,
        rivals::{OWN_PLAN, Rival, never_stopping, waiting_only_at_start},
        via::route_via,
    },
    figure::{Rover, scene::Point},
    reader::{number::Numeral, plan::read_plan},
    story::{moment::describe_entry, reasons::working},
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
    pub heading: String,
    pub price: Price,
    pub ties: bool,
    /// `4 more`, `a tie`, or `the best route itself`.
    pub margin: String,
    pub verdict: String,
    /// The contestants' table entry for the shelter that it goes by.
    pub entry: Option<String>,
    /// The sum behind that entry, and how its `finish` stands to this route.
    pub working: Option<String>,
}

impl Explorer {
    /// Lays a second route over the best one, or takes it away.
    pub fn compare(&mut self, choice: Option<Choice>) -> Result<Option<Standing>, Refusal> {
        // A refused plan must not leave the previous one in the picture.
        self.rival = None;
        let outcome = choice.map(|choice| self.rival_for(choice)).transpose().map(|rival| self.rival = rival);
        // The clock may have run on for a second rover that is now gone.
        let end = self.end_time() as f64;
        self.rover = self.rover.map(|rover| Rover { time: rover.time.min(end), ..rover });
        outcome.map(|()| self.rival.as_ref().map(|rival| self.standing(rival)))
    }

    fn rival_for(&self, choice: Choice) -> Result<Rival, Refusal> {
        let (problem, best) = (self.problem(), &self.best);
        Ok(match choice {
            Choice::NeverStopping => Rival::new(never_stopping(problem), "never stopping", best),
            Choice::WaitingOnlyAtStart => {
                Rival::new(waiting_only_at_start(problem), "waiting only at the start", best)
            }
            Choice::Plan(plan) => Rival::new(read_plan(problem, plan)?, OWN_PLAN, best),
            Choice::Via(text) => {
                let shelter = Numeral::parse_within(text, problem.base, "A position")?;
                let route = route_via(problem, best, self.table(), shelter)?;
                let via = Some(Chance::nearest(problem, &route, shelter));
                Rival { via, ..Rival::new(route, &format!("sheltering at {}", grouped(shelter)), best) }
            }
        })
    }

    fn standing(&self, rival: &Rival) -> Standing {
        let (problem, excess) = (self.problem(), rival.excess(&self.best));
        let subject = if rival.via.is_some() { "Sheltering from a pulse there" } else { "That" };
        let mut verdict = match excess {
            0 if rival.is_best && rival.via.is_some() => {
                "The best route is sheltered from a pulse there.".into()
            }
            0 if rival.is_best => "That is the best route itself.".into(),
            0 => format!("{subject} ties: it is as good as the best."),
            _ => format!("{subject} costs {} more than the best.", grouped(excess)),
        };
        // A shelter has a chance for each pulse, and the one that was clicked may be a dearer one.
        if let Some(chance) = rival.via {
            verdict += &format!(" That pulse is at time {}.", grouped(chance.time()));
        }
        let work_out = |[chosen, source]: [usize; 2]| {
            working(problem, self.entry(chosen), self.entry(source), rival.route.itinerary.damage)
        };
        Standing {
            name: rival.name.clone(),
            heading: rival.heading(),
            price: Price::of(&rival.route),
            ties: excess == 0,
            margin: rival.margin(&self.best),
            verdict,
            entry: rival.via.and_then(|chance| describe_entry(problem, self.table(), chance.position)),
            working: self.chosen_entries().map(work_out),
        }
    }

    /// The shelter that a click at a point chooses.
    pub fn shelter_at(&self, pointer: Point) -> Option<u64> {
        self.frame().clicked_shelter(pointer)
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
}
