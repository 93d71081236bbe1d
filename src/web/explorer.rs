//! The routes on show, for JavaScript. `ratio` is device pixels to one of the picture's.

#![expect(missing_docs, reason = "each method converts the values of one that is documented there")]

use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

use super::{Solved, canvas::paint, from_js, to_js};
use crate::{
    explorer::{self, view::View},
    figure::{overview, strip},
};

/// Enough for a slide on a dense screen.
const EXPORT_PIXEL_RATIO: f64 = 2.0;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "View")]
    pub type JsView;
}

impl JsView {
    pub(super) fn read(self) -> Result<View, JsValue> {
        from_js(self.into())
    }
}

#[wasm_bindgen]
pub struct Explorer(pub(super) explorer::Explorer);

#[wasm_bindgen]
impl Explorer {
    #[wasm_bindgen(constructor)]
    pub fn new(
        solved: &Solved,
        #[wasm_bindgen(unchecked_param_type = "Choice")] choice: JsValue,
        plan: &str,
    ) -> Result<Self, JsValue> {
        Ok(Self(explorer::Explorer::new(solved.0.clone(), from_js(choice)?, plan)?))
    }

    pub fn choosing(&self, chosen: Option<f64>, is_in_lesson: bool) -> Self {
        Self(self.0.choosing(chosen.map(|position| position as u64), is_in_lesson))
    }

    #[wasm_bindgen(getter, js_name = endTime)]
    pub fn end_time(&self) -> f64 {
        self.0.end_time() as f64
    }

    #[wasm_bindgen(unchecked_return_type = "Required<View>")]
    pub fn fitted(&self, view: JsView) -> Result<JsValue, JsValue> {
        Ok(to_js(&self.0.fitted(view.read()?)))
    }

    #[wasm_bindgen(unchecked_return_type = "Required<View>")]
    pub fn act(
        &self,
        view: JsView,
        #[wasm_bindgen(unchecked_param_type = "Action")] action: JsValue,
    ) -> Result<JsValue, JsValue> {
        Ok(to_js(&self.0.act(view.read()?, from_js(action)?)?))
    }

    #[wasm_bindgen(unchecked_return_type = "Words")]
    pub fn words(&self, view: JsView) -> Result<JsValue, JsValue> {
        Ok(to_js(&self.0.words(view.read()?)))
    }

    #[wasm_bindgen(js_name = editedPlan)]
    pub fn edited_plan(&self, view: JsView, typed: &str) -> Result<Option<String>, JsValue> {
        Ok(self.0.edited_plan(view.read()?, typed))
    }

    pub fn paint(
        &self,
        view: JsView,
        canvas: &HtmlCanvasElement,
        ratio: f64,
        dark: bool,
    ) -> Result<(), JsValue> {
        paint(&self.0.scene(view.read()?), canvas, ratio, dark)
    }

    #[wasm_bindgen(js_name = paintOverview)]
    pub fn paint_overview(
        &self,
        view: JsView,
        canvas: &HtmlCanvasElement,
        ratio: f64,
        dark: bool,
    ) -> Result<(), JsValue> {
        paint(&self.0.overview(view.read()?), canvas, ratio, dark)
    }

    /// The time at `x` on the overview, whose size the view has.
    #[wasm_bindgen(js_name = overviewTime)]
    pub fn overview_time(&self, view: JsView, x: f64) -> Result<f64, JsValue> {
        Ok(overview::time_scale(&self.0.figure(view.read()?)).value(x))
    }

    /// Paints the figure, or with `strips` a strip for each route on show.
    #[wasm_bindgen(js_name = paintExport)]
    pub fn paint_export(
        &self,
        view: JsView,
        canvas: &HtmlCanvasElement,
        strips: bool,
    ) -> Result<(), JsValue> {
        let view = view.read()?;
        let scene = if strips { strip::scene_of(self.0.figure(view)) } else { self.0.export(view) };
        paint(&scene, canvas, EXPORT_PIXEL_RATIO, false)
    }

    /// Writes what [`Self::paint_export`] paints.
    pub fn svg(&self, view: JsView, strips: bool) -> Result<String, JsValue> {
        let view = view.read()?;
        Ok(if strips { strip::document_of(self.0.figure(view)) } else { self.0.svg(view) })
    }
}
