//! The explorer's pictures and files, for JavaScript. `ratio` is device pixels to a CSS pixel.

#![expect(missing_docs, reason = "each method converts the values of one that is documented there")]

use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

use super::{Explorer, canvas::paint};
use crate::figure::scene::Size;

/// Enough for a slide on a dense screen.
const EXPORT_PIXEL_RATIO: f64 = 2.0;

#[wasm_bindgen]
impl Explorer {
    #[wasm_bindgen(js_name = showChances)]
    pub fn show_chances(&mut self, shown: bool) {
        self.0.show_chances(shown);
    }

    pub fn paint(
        &mut self,
        canvas: &HtmlCanvasElement,
        width: f64,
        height: f64,
        ratio: f64,
        dark: bool,
    ) -> Result<(), JsValue> {
        paint(&self.0.diagram(Size { width, height }, dark), canvas, ratio)
    }

    #[wasm_bindgen(js_name = paintOverview)]
    pub fn paint_overview(
        &self,
        canvas: &HtmlCanvasElement,
        width: f64,
        height: f64,
        ratio: f64,
        dark: bool,
    ) -> Result<(), JsValue> {
        paint(&self.0.overview(Size { width, height }, dark), canvas, ratio)
    }

    #[wasm_bindgen(js_name = paintExport)]
    pub fn paint_export(&self, canvas: &HtmlCanvasElement) -> Result<(), JsValue> {
        paint(&self.0.export(), canvas, EXPORT_PIXEL_RATIO)
    }

    pub fn svg(&self) -> String {
        self.0.svg()
    }

    pub fn csv(&self) -> String {
        self.0.csv()
    }

    pub fn json(&self) -> String {
        self.0.best().itinerary.to_json()
    }
}
