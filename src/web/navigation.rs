//! The explorer's viewport, rover and pointer, for JavaScript.

#![expect(missing_docs, reason = "each method converts the values of one that is documented there")]

use wasm_bindgen::prelude::*;

use super::{Explorer, to_js};
use crate::figure::scene::point;

#[wasm_bindgen]
impl Explorer {
    #[wasm_bindgen(getter, js_name = viewFrom)]
    pub fn view_from(&self) -> f64 {
        self.0.view().from
    }

    #[wasm_bindgen(getter, js_name = viewUntil)]
    pub fn view_until(&self) -> f64 {
        self.0.view().until
    }

    pub fn show(&mut self, from: f64, until: f64) {
        self.0.show(from, until);
    }

    pub fn fit(&mut self) {
        self.0.fit();
    }

    pub fn zoom(&mut self, factor: f64) {
        self.0.zoom(factor);
    }

    #[wasm_bindgen(js_name = zoomAt)]
    pub fn zoom_at(&mut self, factor: f64, x: f64, y: f64) {
        self.0.zoom_at(factor, point(x, y));
    }

    pub fn pan(&mut self, share: f64) {
        self.0.pan(share);
    }

    pub fn drag(&mut self, right: f64, down: f64) {
        self.0.drag(right, down);
    }

    #[wasm_bindgen(js_name = overviewTime)]
    pub fn overview_time(&self, x: f64, width: f64) -> f64 {
        self.0.overview_time(x, width)
    }

    #[wasm_bindgen(unchecked_return_type = "Moment")]
    pub fn hover(&mut self, x: f64, y: f64) -> JsValue {
        to_js(&self.0.hover(point(x, y)))
    }

    pub fn unhover(&mut self) {
        self.0.unhover();
    }

    #[wasm_bindgen(js_name = shelterAt)]
    pub fn shelter_at(&self, x: f64, y: f64) -> Option<f64> {
        self.0.shelter_at(point(x, y)).map(|position| position as f64)
    }

    #[wasm_bindgen(getter, js_name = endTime)]
    pub fn end_time(&self) -> f64 {
        self.0.end_time() as f64
    }

    #[wasm_bindgen(getter, js_name = roverTime)]
    pub fn rover_time(&self) -> Option<f64> {
        self.0.rover_time()
    }

    #[wasm_bindgen(js_name = moveRover)]
    pub fn move_rover(&mut self, time: f64, pace: f64) {
        self.0.move_rover(time, pace);
    }

    #[wasm_bindgen(js_name = visitEvent)]
    pub fn visit_event(&mut self, forwards: bool) -> bool {
        self.0.visit_event(forwards)
    }

    #[wasm_bindgen(js_name = visitShelter)]
    pub fn visit_shelter(&mut self, forwards: bool) -> Option<f64> {
        self.0.visit_shelter(forwards).map(|position| position as f64)
    }

    #[wasm_bindgen(js_name = visitLeg)]
    pub fn visit_leg(&mut self, index: usize) {
        self.0.visit_leg(index);
    }

    #[wasm_bindgen(js_name = visitTime)]
    pub fn visit_time(&mut self, text: &str) -> Result<(), JsValue> {
        Ok(self.0.visit_time(text)?)
    }

    #[wasm_bindgen(js_name = visitPosition)]
    pub fn visit_position(&mut self, text: &str) -> Result<(), JsValue> {
        Ok(self.0.visit_position(text)?)
    }
}
