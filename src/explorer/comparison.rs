//! The second route: choosing it, and what it costs.

use std::{cell::Cell, rc::Rc};

use serde::{Deserialize, Serialize};

use super::{Explorer, Solved, summary::Price, view::View};
use crate::{
    Refusal,
    analysis::{
        chances::Chance,
        rivals::{Name, Rival, margin, never_stopping, waiting_only_at_start},
        via::route_via,
    },
    reader::plan::{plan_name, read_plan},
    wording::numbers::grouped,
};

/// The second routes, by their names in a link.
#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Choice {
    None,
    Straight,
    Start,
    Plan,
}

/// How the second route stands to the best one.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Standing {
    pub name: String,
    pub price: Price,
    /// `4 more`, `a tie`, or `the best route itself`.
    pub margin: String,
}

impl Explorer {
    /// Only [`Choice::Plan`] reads the `plan`.
    pub fn new(solved: Rc<Solved>, choice: Choice, plan: &str) -> Result<Self, Refusal> {
        let problem = solved.problem();
        let named = match choice {
            Choice::None => None,
            Choice::Straight => Some((never_stopping(problem), "never stopping".into())),
            Choice::Start => Some((waiting_only_at_start(problem), "waiting only at the start".into())),
            Choice::Plan => Some((read_plan(problem, plan)?, Name::of_plan(plan_name(plan.as_bytes())))),
        };
        let compared = named.map(|(route, name)| Rc::new(Rival::new(route, name, &solved.best)));
        let has_plan = matches!(choice, Choice::Plan);
        Ok(Self { solved, compared, has_plan, sheltering: None, row: None, prepared: Cell::default() })
    }

    /// The best route that is sheltered from a pulse at a shelter.
    pub(super) fn sheltering_at(&self, shelter: u64) -> Option<Rival> {
        let (problem, best) = (self.problem(), self.best());
        let route = route_via(problem, best, self.solved.table(), shelter).ok()?;
        let via = Some(Chance::nearest(problem, &route, shelter));
        Some(Rival {
            via,
            ..Rival::new(route, Name::Ours(format!("sheltering at {}", grouped(shelter))), best)
        })
    }

    /// That of the plan on show, or of the one that a drag is about to make.
    pub(super) fn name_of_plan(&self) -> Name {
        self.compared.as_ref().filter(|_| self.has_plan).map_or(Name::of_plan(None), |plan| plan.name.clone())
    }

    /// While a wait is being changed, it is about the route with that change.
    pub fn standing(&self, view: View) -> Option<Standing> {
        let (name, arrival, hits, is_best) = match self.change_in(view) {
            Some(edit) => {
                let prepared = self.prepare(edit.position);
                let (arrival, hits) = prepared.wait.outcome(self.problem(), edit.seconds);
                (self.name_of_plan(), arrival, hits, prepared.as_best == Some(edit.seconds))
            }
            None => {
                let Rival { route, name, is_best, .. } = self.rival()?;
                (name.clone(), route.arrival(), route.itinerary.hits, *is_best)
            }
        };
        let price = Price::new(self.problem(), arrival, hits);
        let margin = margin(price.damage as u64 - self.best().itinerary.damage, is_best);
        Some(Standing { name: name.to_string(), price, margin })
    }
}
