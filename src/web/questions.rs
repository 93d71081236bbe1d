//! What the page asks about the route.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::{Exact, Explorer, to_js};
use crate::{
    Note,
    analysis::{claim, groups::memberships, stability::range_of_hit_damage},
    reader::plan::toggle_wait,
    story::{legs, moment},
};

#[wasm_bindgen]
impl Explorer {
    /// The rows of the itinerary.
    #[wasm_bindgen(getter, js_name = legCount)]
    pub fn leg_count(&self) -> usize {
        legs::leg_count(&self.best)
    }

    /// One row of the itinerary.
    #[wasm_bindgen(unchecked_return_type = "Leg")]
    pub fn leg(&self, index: usize) -> JsValue {
        #[derive(Serialize)]
        struct Row {
            action: &'static str,
            sentence: String,
            times: String,
            pulses: String,
            damage: Exact,
        }
        let leg = legs::leg(&self.best, index);
        to_js(&Row {
            action: leg.action.name(),
            sentence: leg.sentence(self.problem()),
            times: leg.times(),
            pulses: leg.pulses(),
            damage: leg.damage_so_far.into(),
        })
    }

    /// What happens in the second that `time` falls in.
    #[wasm_bindgen(unchecked_return_type = "Moment")]
    pub fn moment(&self, time: f64) -> JsValue {
        #[derive(Serialize)]
        struct Moment {
            time: u64,
            position: u64,
            damage: Exact,
            sentence: String,
            rival: Option<String>,
            leg: usize,
        }
        let (route, time) = (&self.best, (time as u64).min(self.best.arrival()));
        to_js(&Moment {
            time,
            position: route.position_at(time),
            damage: route.damage_by(time).into(),
            sentence: moment::describe(self.problem(), route, time),
            rival: self
                .figure()
                .rival
                .map(|rival| moment::describe_rival(&rival.route, rival.name, route.position_at(time))),
            leg: legs::leg_index_at(route, time),
        })
    }

    /// Judges what a program printed.
    #[wasm_bindgen(unchecked_return_type = "Verdict")]
    pub fn judge(&self, printed: &str) -> Result<JsValue, JsValue> {
        #[derive(Serialize)]
        struct Verdict {
            right: bool,
            sentence: String,
            slips: Vec<String>,
        }
        let verdict = claim::judge(self.problem(), self.best.itinerary.damage, printed)?;
        let slips = verdict.hints();
        Ok(to_js(&Verdict { right: verdict.excess == 0, sentence: verdict.sentence(), slips }))
    }

    /// The lowest and the highest `d` for which the route shown is a best one.
    #[wasm_bindgen(js_name = hitDamageRange, unchecked_return_type = "[number, number]")]
    pub fn hit_damage_range(&self) -> JsValue {
        to_js(&range_of_hit_damage(self.problem(), &self.best.itinerary).into_inner())
    }

    /// How the input stands to each test group.
    #[wasm_bindgen(unchecked_return_type = "Membership[]")]
    pub fn groups(&self) -> JsValue {
        let is_valid = !self.reading.notes.iter().any(Note::breaks_rules);
        to_js(&memberships(self.problem(), self.best.itinerary.damage, is_valid).as_slice())
    }

    /// The plan with a wait at `position` added or taken away.
    #[wasm_bindgen(js_name = toggleWait)]
    pub fn toggle_wait(&self, plan: &str, position: f64) -> Result<String, JsValue> {
        Ok(toggle_wait(self.problem(), plan, position as u64)?)
    }
}
