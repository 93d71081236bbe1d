//! The route painted on canvases and written to files.

use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

use super::{Explorer, canvas::paint};
use crate::{
    figure::{overview, render::style::Theme, scene::Size},
    story::legs::csv,
};

/// Enough for a slide on a dense screen.
const EXPORT_PIXEL_RATIO: f64 = 2.0;

fn theme(dark: bool) -> Theme {
    if dark { Theme::Dark } else { Theme::Light }
}

#[wasm_bindgen]
impl Explorer {
    /// Paints the diagram at a size in CSS pixels, which pointers then refer to.
    pub fn paint(
        &mut self,
        canvas: &HtmlCanvasElement,
        width: f64,
        height: f64,
        ratio: f64,
        dark: bool,
    ) -> Result<(), JsValue> {
        self.size = Size { width: width.max(200.0), height: height.max(300.0) };
        paint(&self.figure().scene(), canvas, ratio, theme(dark))
    }

    /// Paints the overview strip.
    #[wasm_bindgen(js_name = paintOverview)]
    pub fn paint_overview(
        &self,
        canvas: &HtmlCanvasElement,
        width: f64,
        height: f64,
        ratio: f64,
        dark: bool,
    ) -> Result<(), JsValue> {
        paint(&overview::scene(&self.figure(), Size { width, height }), canvas, ratio, theme(dark))
    }

    /// Paints what [`Self::svg`] writes, for a PNG.
    #[wasm_bindgen(js_name = paintExport)]
    pub fn paint_export(&self, canvas: &HtmlCanvasElement) -> Result<(), JsValue> {
        paint(&self.figure().for_export().scene(), canvas, EXPORT_PIXEL_RATIO, Theme::Light)
    }

    /// The current view as SVG.
    pub fn svg(&self) -> String {
        self.figure().to_svg()
    }

    /// The itinerary as CSV.
    pub fn csv(&self) -> String {
        csv(&self.best)
    }

    /// The itinerary as JSON.
    pub fn json(&self) -> String {
        self.best.itinerary.to_json()
    }
}
