//! A solved input, for JavaScript.

#![expect(missing_docs, reason = "each method converts the values of one that is documented there")]

use std::rc::Rc;

use wasm_bindgen::prelude::*;

use super::{bytes_of, from_js, to_js};
use crate::{analysis::table, explorer};

#[wasm_bindgen]
pub struct Solved(pub(super) Rc<explorer::Solved>);

#[wasm_bindgen]
impl Solved {
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "Uint8Array")] input: &JsValue,
    ) -> Result<Self, JsValue> {
        Ok(Self(explorer::Solved::new(&bytes_of(input)?)?.into()))
    }

    #[wasm_bindgen(js_name = withHitDamage)]
    pub fn with_hit_damage(&self, d: f64) -> Self {
        Self(self.0.with_hit_damage(d as u64).into())
    }

    #[wasm_bindgen(unchecked_return_type = "Summary")]
    pub fn summary(&self) -> JsValue {
        to_js(&self.0.summary())
    }

    #[wasm_bindgen(js_name = hitDamageRange, unchecked_return_type = "[number, number]")]
    pub fn hit_damage_range(&self) -> JsValue {
        to_js(&self.0.hit_damage_range())
    }

    pub fn groups(&self) -> Vec<u8> {
        self.0.groups()
    }

    #[wasm_bindgen(unchecked_return_type = "Checked")]
    pub fn check(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Outputs")] outputs: JsValue,
    ) -> Result<JsValue, JsValue> {
        Ok(to_js(&self.0.check(&from_js(outputs)?)))
    }

    pub fn csv(&self) -> String {
        self.0.csv()
    }

    pub fn json(&self) -> String {
        self.0.best.itinerary.to_json()
    }

    #[wasm_bindgen(js_name = tableCsv, unchecked_return_type = "Uint8Array<ArrayBuffer>")]
    pub fn table_csv(&self) -> Vec<u8> {
        table::csv(self.0.problem())
    }
}
