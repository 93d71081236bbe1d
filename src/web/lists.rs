//! The route in words for JavaScript: what its waiting buys, and the rows of the itinerary and the table.

#![expect(missing_docs, reason = "each method converts the values of one that is documented there")]

use wasm_bindgen::prelude::*;

use super::{Explorer, to_js};
use crate::story::legs::leg_count;

#[wasm_bindgen]
impl Explorer {
    #[wasm_bindgen(getter)]
    pub fn benefit(&self) -> String {
        self.0.benefit()
    }

    #[wasm_bindgen(getter, js_name = legCount)]
    pub fn leg_count(&self) -> usize {
        leg_count(self.0.best())
    }

    #[wasm_bindgen(js_name = legAt)]
    pub fn leg_at(&self, time: f64) -> usize {
        self.0.leg_at(time as u64)
    }

    #[wasm_bindgen(unchecked_return_type = "Row")]
    pub fn row(&self, index: usize) -> JsValue {
        to_js(&self.0.row(index))
    }

    #[wasm_bindgen(js_name = longestRows, unchecked_return_type = "Row[]")]
    pub fn longest_rows(&self) -> JsValue {
        to_js(&self.0.longest_rows())
    }

    #[wasm_bindgen(getter, js_name = shelterCount)]
    pub fn shelter_count(&self) -> usize {
        self.0.problem().shelters.len()
    }

    pub fn entry(&self, row: usize) -> Vec<u64> {
        self.0.entry(row).columns().into()
    }

    #[wasm_bindgen(js_name = largestEntry)]
    pub fn largest_entry(&self) -> Vec<u64> {
        self.0.largest_entry().columns().into()
    }

    #[wasm_bindgen(js_name = isInBestChain)]
    pub fn is_in_best_chain(&self, row: usize) -> bool {
        self.0.is_in_best_chain(row)
    }

    #[wasm_bindgen(js_name = chosenEntries)]
    pub fn chosen_entries(&self) -> Vec<usize> {
        self.0.chosen_entries().map_or(Vec::new(), Vec::from)
    }

    #[wasm_bindgen(getter, js_name = roverRow)]
    pub fn rover_row(&self) -> Option<usize> {
        self.0.rover_row()
    }

    #[wasm_bindgen(js_name = visitEntry)]
    pub fn visit_entry(&mut self, row: usize) -> f64 {
        self.0.visit_entry(row) as f64
    }
}
