//! The second route: choosing it, and what it costs.

use std::{cell::Cell, rc::Rc};

use serde::{Deserialize, Serialize};

use super::{Explorer, Solved, summary::Price, view::View};
use crate::{
    Refusal,
    analysis::{
        chances::Chance,
        rivals::{OWN_PLAN, Rival, margin, never_stopping, waiting_only_at_start},
        via::route_via,
    },
    reader::{number::Numeral, plan::read_plan},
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
    Via,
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
    /// `text` is the shelter for [`Choice::Via`], and the plan for [`Choice::Plan`].
    pub fn new(solved: Rc<Solved>, choice: Choice, text: &str) -> Result<Self, Refusal> {
        let (problem, best) = (solved.problem(), &solved.best);
        let rival = match choice {
            Choice::None => None,
            Choice::Straight => Some(Rival::new(never_stopping(problem), "never stopping", best)),
            Choice::Start => {
                Some(Rival::new(waiting_only_at_start(problem), "waiting only at the start", best))
            }
            Choice::Plan => Some(Rival::new(read_plan(problem, text)?, OWN_PLAN, best)),
            Choice::Via => {
                let shelter = Numeral::parse_within(text, problem.base, "A position")?;
                let route = route_via(problem, best, solved.table(), shelter)?;
                let via = Some(Chance::nearest(problem, &route, shelter));
                Some(Rival { via, ..Rival::new(route, &format!("sheltering at {}", grouped(shelter)), best) })
            }
        };
        Ok(Self { solved, rival, prepared: Cell::default() })
    }

    /// The shelter at which the second route was made to be sheltered from a pulse.
    pub fn chosen_shelter(&self) -> Option<u64> {
        Some(self.rival.as_ref()?.via?.position)
    }

    /// While a wait is being changed, it is about the route with that change.
    pub fn standing(&self, view: View) -> Option<Standing> {
        let (name, arrival, hits, is_best) = match self.change_in(view) {
            Some(edit) => {
                let prepared = self.prepare(edit.position);
                let (arrival, hits) = prepared.wait.outcome(self.problem(), edit.seconds);
                (OWN_PLAN, arrival, hits, prepared.as_best == Some(edit.seconds))
            }
            None => {
                let Rival { route, name, is_best, .. } = self.rival.as_ref()?;
                (name.as_str(), route.arrival(), route.itinerary.hits, *is_best)
            }
        };
        let price = Price::new(self.problem(), arrival, hits);
        let margin = margin(price.damage as u64 - self.best().itinerary.damage, is_best);
        Some(Standing { name: name.into(), price, margin })
    }
}
