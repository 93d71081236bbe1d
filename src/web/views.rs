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

    #[wasm_bindgen(js_name = showHandles)]
    pub fn show_handles(&mut self, shown: bool) {
        self.0.show_handles(shown);
    }

    pub fn resize(&mut self, width: f64, height: f64) {
        self.0.resize(Size { width, height });
    }

    /// Returns whether the switch for chances makes a difference to this picture.
    pub fn paint(&self, canvas: &HtmlCanvasElement, ratio: f64, dark: bool) -> Result<bool, JsValue> {
        paint(&self.0.diagram(dark), canvas, ratio).map(|()| self.0.has_chances())
    }

    #[wasm_bindgen(getter, js_name = diagramTop)]
    pub fn diagram_top(&self) -> f64 {
        self.0.diagram_top()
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

    /// Paints the figure, or with `strip` a strip for each route on show.
    #[wasm_bindgen(js_name = paintExport)]
    pub fn paint_export(&self, canvas: &HtmlCanvasElement, strip: bool) -> Result<(), JsValue> {
        paint(&if strip { self.0.strip_export() } else { self.0.export() }, canvas, EXPORT_PIXEL_RATIO)
    }

    /// Writes the figure, or with `strip` a strip for each route on show.
    pub fn svg(&self, strip: bool) -> String {
        if strip { self.0.strip_svg() } else { self.0.svg() }
    }

    pub fn csv(&self) -> String {
        self.0.csv()
    }

    #[wasm_bindgen(js_name = tableCsv, unchecked_return_type = "Uint8Array<ArrayBuffer>")]
    pub fn table_csv(&self) -> Vec<u8> {
        self.0.table_csv()
    }

    pub fn json(&self) -> String {
        self.0.best().itinerary.to_json()
    }
}
