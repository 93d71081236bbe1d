//! Changing a wait by hand, for JavaScript.

#![expect(missing_docs, reason = "each method converts the values of one that is documented there")]

use wasm_bindgen::prelude::*;

use super::{Explorer, to_js};
use crate::figure::scene::point;

#[wasm_bindgen]
impl Explorer {
    #[wasm_bindgen(js_name = handleAt)]
    pub fn handle_at(&self, x: f64, y: f64, reach: f64) -> Option<f64> {
        self.0.handle_at(point(x, y), reach).map(|position| position as f64)
    }

    #[wasm_bindgen(unchecked_return_type = "Trial | undefined")]
    pub fn grab(&mut self, x: f64, y: f64, reach: f64) -> JsValue {
        to_js(&self.0.grab(point(x, y), reach))
    }

    #[wasm_bindgen(js_name = dragWait, unchecked_return_type = "Trial | undefined")]
    pub fn drag_wait(&mut self, y: f64) -> JsValue {
        to_js(&self.0.drag_wait(y))
    }

    #[wasm_bindgen(js_name = draggedPlan)]
    pub fn dragged_plan(&self, typed: &str) -> Option<String> {
        self.0.dragged_plan(typed)
    }

    pub fn release(&mut self) {
        self.0.release();
    }

    #[wasm_bindgen(js_name = visitHandle, unchecked_return_type = "Trial | undefined")]
    pub fn visit_handle(&mut self, forwards: bool) -> JsValue {
        to_js(&self.0.visit_handle(forwards))
    }

    #[wasm_bindgen(js_name = nudgeWait, unchecked_return_type = "Nudge")]
    pub fn nudge_wait(
        &mut self,
        longer: bool,
        #[wasm_bindgen(js_name = toPulse)] to_pulse: bool,
        typed: &str,
    ) -> JsValue {
        to_js(&self.0.nudge_wait(longer, to_pulse, typed))
    }
}
