//! One solved input and how it is being looked at.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::{Exact, bytes_of, to_js};
use crate::{
    Problem, Reading, Refusal,
    analysis::rivals::{never_stopping, waiting_only_at_start},
    figure::{Figure, Rival, Rover, pick::Dive, scene::Size, viewport::Viewport},
    reader::number::Numeral,
    reader::plan::read_plan,
    task::limits::MAX_HIT_DAMAGE,
    task::timeline::Timeline,
};

/// The page's model. Its methods are spread over this folder by subject.
#[wasm_bindgen]
pub struct Explorer {
    /// Its problem has the `d` in force, which may not be the input's.
    pub(super) reading: Reading,
    input_hit_damage: u64,
    pub(super) best: Timeline,
    rival: Option<Rival>,
    pub(super) view: Viewport,
    pub(super) size: Size,
    pub(super) rover: Option<Rover>,
    pub(super) hover: Option<u64>,
    pub(super) dive: Option<Dive>,
}

fn best_route(problem: &Problem) -> Timeline {
    Timeline::price(problem, crate::solve(problem).waits)
}

fn price(route: &Timeline) -> JsValue {
    #[derive(Serialize)]
    #[serde(rename_all = "camelCase")]
    struct Price {
        damage: Exact,
        make_up: String,
    }
    to_js(&Price { damage: route.itinerary.damage.into(), make_up: route.make_up() })
}

impl Explorer {
    pub(super) fn problem(&self) -> &Problem {
        &self.reading.problem
    }

    pub(super) fn figure(&self) -> Figure<'_> {
        let Self { view, size, rover, hover, .. } = *self;
        Figure {
            rival: self.rival.as_ref(),
            view,
            rover,
            hover,
            ..Figure::whole(self.problem(), &self.best, size)
        }
    }
}

#[wasm_bindgen]
impl Explorer {
    /// Reads and solves an input, or throws a `Refusal`.
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "Uint8Array")] input: &JsValue,
    ) -> Result<Self, JsValue> {
        let reading = crate::read(&bytes_of(input)?)?;
        let best = best_route(&reading.problem);
        Ok(Self {
            input_hit_damage: reading.problem.hit_damage,
            reading,
            view: Viewport::whole(best.arrival()),
            best,
            rival: None,
            size: Size { width: 800.0, height: 500.0 },
            rover: None,
            hover: None,
            dive: None,
        })
    }

    /// The least damage and its make-up.
    #[wasm_bindgen(getter, unchecked_return_type = "Price")]
    pub fn answer(&self) -> JsValue {
        price(&self.best)
    }

    /// The time at which the best route ends.
    #[wasm_bindgen(getter)]
    pub fn arrival(&self) -> f64 {
        self.best.arrival() as f64
    }

    /// The answer that came with the input.
    #[wasm_bindgen(getter)]
    pub fn expected(&self) -> Option<u64> {
        self.reading.expected
    }

    /// The reader's notes.
    #[wasm_bindgen(getter, unchecked_return_type = "Note[]")]
    pub fn notes(&self) -> JsValue {
        to_js(&self.reading.notes)
    }

    /// The `d` in force.
    #[wasm_bindgen(getter, js_name = hitDamage)]
    pub fn hit_damage(&self) -> u32 {
        self.problem().hit_damage as u32
    }

    /// The `d` that the input gave.
    #[wasm_bindgen(getter, js_name = inputHitDamage)]
    pub fn input_hit_damage(&self) -> u32 {
        self.input_hit_damage as u32
    }

    /// Solves again for another `d`, which drops the rival and the rover.
    #[wasm_bindgen(js_name = setHitDamage)]
    pub fn set_hit_damage(&mut self, text: &str) -> Result<(), JsValue> {
        self.reading.problem.hit_damage = Numeral::parse_within(text, MAX_HIT_DAMAGE, "d")?;
        self.best = best_route(self.problem());
        let whole = Viewport::whole(self.best.arrival());
        self.view = if self.view.is_whole() { whole } else { whole.showing(self.view.from, self.view.until) };
        (self.rival, self.rover, self.hover) = (None, None, None);
        Ok(())
    }

    /// Lays a second route over the best one and prices it. `plan` is read for the kind `"plan"`.
    #[wasm_bindgen(unchecked_return_type = "Price | undefined")]
    pub fn compare(&mut self, kind: &str, plan: &str) -> Result<JsValue, JsValue> {
        // A refused plan must not leave the previous one in the picture.
        self.rival = None;
        self.rival = self.rival_of_kind(kind, plan)?;
        Ok(self.rival.as_ref().map_or(JsValue::UNDEFINED, |rival| price(&rival.route)))
    }

    fn rival_of_kind(&self, kind: &str, plan: &str) -> Result<Option<Rival>, Refusal> {
        let (route, name) = match kind {
            "straight" => (never_stopping(self.problem()), "never stopping"),
            "start" => (waiting_only_at_start(self.problem()), "waiting only at the start"),
            "plan" => (read_plan(self.problem(), plan)?, "your plan"),
            _ => return Ok(None),
        };
        Ok(Some(Rival { route, name }))
    }
}
