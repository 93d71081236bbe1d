//! The rows of the itinerary and of the table, for JavaScript.

#![expect(missing_docs, reason = "each method converts the values of one that is documented there")]

use wasm_bindgen::prelude::*;

use super::{Explorer, Solved, explorer::JsView, from_js, to_js};
use crate::explorer::lists::List;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "List")]
    pub type JsList;
}

impl JsList {
    fn read(self) -> Result<List, JsValue> {
        from_js(self.into())
    }
}

#[wasm_bindgen]
impl Solved {
    #[wasm_bindgen(unchecked_return_type = "Outline")]
    pub fn outline(&self, list: JsList) -> Result<JsValue, JsValue> {
        Ok(to_js(&self.0.outline(list.read()?)))
    }

    #[wasm_bindgen(unchecked_return_type = "Row")]
    pub fn row(&self, list: JsList, index: usize) -> Result<JsValue, JsValue> {
        Ok(to_js(&self.0.row(list.read()?, index)))
    }

    #[wasm_bindgen(js_name = placeOf, unchecked_return_type = "Place")]
    pub fn place_of(&self, list: JsList, index: usize) -> Result<JsValue, JsValue> {
        Ok(to_js(&self.0.place_of(list.read()?, index)))
    }

    #[wasm_bindgen(js_name = rowAt)]
    pub fn row_at(&self, list: JsList, time: f64) -> Result<usize, JsValue> {
        Ok(self.0.row_at(list.read()?, time as u64))
    }

    #[wasm_bindgen(js_name = entryNear, unchecked_return_type = "[row: number, remark: string | undefined]")]
    pub fn entry_near(&self, text: &str) -> Result<JsValue, JsValue> {
        Ok(to_js(&self.0.entry_near(text)?))
    }
}

#[wasm_bindgen]
impl Explorer {
    #[wasm_bindgen(unchecked_return_type = "Working[] | undefined")]
    pub fn workings(&self) -> JsValue {
        to_js(&self.0.workings())
    }

    #[wasm_bindgen(js_name = chosenRow)]
    pub fn chosen_row(&self, list: JsList, view: JsView) -> Result<Option<usize>, JsValue> {
        Ok(self.0.chosen_row(list.read()?, view.read()?))
    }
}
