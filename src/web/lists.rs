//! The rows of the itinerary and of the table, for JavaScript.

#![expect(missing_docs, reason = "each method converts the values of one that is documented there")]

use wasm_bindgen::prelude::*;

use super::{Explorer, Solved, to_js};
use crate::story::legs::{leg_count, leg_index_at};

#[wasm_bindgen]
impl Solved {
    #[wasm_bindgen(getter, js_name = legCount)]
    pub fn leg_count(&self) -> usize {
        leg_count(&self.0.best)
    }

    #[wasm_bindgen(js_name = legAt)]
    pub fn leg_at(&self, time: f64) -> usize {
        leg_index_at(&self.0.best, (time as u64).min(self.0.best.arrival()))
    }

    #[wasm_bindgen(unchecked_return_type = "Row")]
    pub fn row(&self, index: usize) -> JsValue {
        to_js(&self.0.row(index))
    }

    #[wasm_bindgen(js_name = longestRows, unchecked_return_type = "Row[]")]
    pub fn longest_rows(&self) -> JsValue {
        to_js(&self.0.longest_rows())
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

    #[wasm_bindgen(js_name = entryAt)]
    pub fn entry_at(&self, time: f64) -> usize {
        self.0.entry_at(time as u64)
    }
}

#[wasm_bindgen]
impl Explorer {
    #[wasm_bindgen(js_name = chosenEntries)]
    pub fn chosen_entries(&self) -> Vec<usize> {
        self.0.chosen_entries().map_or(Vec::new(), Vec::from)
    }

    pub fn working(&self) -> Option<String> {
        self.0.working()
    }
}
