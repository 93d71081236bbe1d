//! Moving the viewport and the rover. Points are CSS pixels from the corner of the diagram.

use wasm_bindgen::prelude::*;

use super::Explorer;
use crate::{
    figure::{Rover, frame::Frame, overview, pick::Dive, scene::point, viewport::Viewport},
    reader::number::Numeral,
    story::{
        events::{next_event, previous_event},
        legs::leg,
    },
};

impl Explorer {
    fn frame(&self) -> Frame<'_> {
        Frame::new(self.figure())
    }

    fn pause_at(&mut self, time: u64) {
        self.rover = Some(Rover { time: time as f64, pace: 0.0 });
    }

    /// Puts the rover at `time` and zooms in on it, with all of a wait that begins there.
    fn visit(&mut self, time: u64) {
        let wait = self.best.wait_at(time).filter(|wait| wait.from == time);
        self.view = self.view.reading(time, wait.map_or(time, |wait| wait.until));
        self.pause_at(time);
    }
}

#[wasm_bindgen]
impl Explorer {
    /// The start of the viewport.
    #[wasm_bindgen(getter, js_name = viewFrom)]
    pub fn view_from(&self) -> f64 {
        self.view.from
    }

    /// The end of the viewport.
    #[wasm_bindgen(getter, js_name = viewUntil)]
    pub fn view_until(&self) -> f64 {
        self.view.until
    }

    /// Shows a range of time, as far as it lies in the journey.
    pub fn show(&mut self, from: f64, until: f64) {
        self.view = self.view.showing(from, until);
    }

    /// Shows the whole journey.
    pub fn fit(&mut self) {
        self.view = Viewport::whole(self.best.arrival());
    }

    /// Zooms in whole seconds, about the rover if it is in view and otherwise about the middle.
    pub fn zoom(&mut self, factor: f64) {
        let rover = self.rover_time().filter(|&time| self.view.contains(time));
        self.view =
            self.view.zoomed(factor, rover.unwrap_or(self.view.from.midpoint(self.view.until))).snapped();
    }

    /// Zooms about a point.
    #[wasm_bindgen(js_name = zoomAt)]
    pub fn zoom_at(&mut self, factor: f64, x: f64, y: f64) {
        let dive = Dive::zoom(self.dive, self.figure(), point(x, y), factor);
        (self.view, self.dive) = (dive.view, Some(dive));
    }

    /// Pans in whole seconds, by a share of the span.
    pub fn pan(&mut self, share: f64) {
        self.view = self.view.panned(share).snapped();
    }

    /// Pans as if the picture were dragged.
    pub fn drag(&mut self, right: f64, down: f64) {
        let Frame { position, time, .. } = self.frame();
        self.view = self.view.panned(down / time.pixels() - right / position.pixels());
    }

    /// The time at `x` on an overview strip of that `width`.
    #[wasm_bindgen(js_name = overviewTime)]
    pub fn overview_time(&self, x: f64, width: f64) -> f64 {
        overview::time_scale(&self.figure(), width).value(x)
    }

    /// Marks and returns the second at a point.
    pub fn hover(&mut self, x: f64, y: f64) -> f64 {
        let second = self.frame().second_at(point(x, y));
        self.hover = Some(second);
        second as f64
    }

    /// Takes the hover mark away.
    pub fn unhover(&mut self) {
        self.hover = None;
    }

    /// The position of the shelter at a point.
    #[wasm_bindgen(js_name = shelterAt)]
    pub fn shelter_at(&self, x: f64, y: f64) -> Option<f64> {
        self.frame().shelter_at(point(x, y)).map(|position| position as f64)
    }

    /// Where the rover is, once it has been placed.
    #[wasm_bindgen(getter, js_name = roverTime)]
    pub fn rover_time(&self) -> Option<f64> {
        self.rover.map(|rover| rover.time)
    }

    /// Puts the rover at `time`, moving at `pace`, and brings the viewport along if it leaves.
    #[wasm_bindgen(js_name = moveRover)]
    pub fn move_rover(&mut self, time: f64, pace: f64) {
        let time = time.max(0.0).min(self.arrival());
        self.rover = Some(Rover { time, pace });
        self.view = self.view.following(time, pace > 0.0);
    }

    /// Goes to the next or the previous wait or sheltered pulse, and says whether there was one.
    #[wasm_bindgen(js_name = visitEvent)]
    pub fn visit_event(&mut self, forwards: bool) -> bool {
        let find = if forwards { next_event } else { previous_event };
        find(&self.best, self.rover_time().map(|time| time as u64))
            .inspect(|&time| self.visit(time))
            .is_some()
    }

    /// Goes to a row of the itinerary.
    #[wasm_bindgen(js_name = visitLeg)]
    pub fn visit_leg(&mut self, index: usize) {
        let leg = leg(&self.best, index);
        self.view = self.view.reading(leg.from, leg.until);
        self.pause_at(leg.from);
    }

    /// Goes to a typed time.
    #[wasm_bindgen(js_name = visitTime)]
    pub fn visit_time(&mut self, text: &str) -> Result<(), JsValue> {
        self.visit(Numeral::parse_within(text, self.best.arrival(), "The time")?);
        Ok(())
    }

    /// Goes to where the rover reaches a typed position.
    #[wasm_bindgen(js_name = visitPosition)]
    pub fn visit_position(&mut self, text: &str) -> Result<(), JsValue> {
        self.visit(self.best.reaches(Numeral::parse_within(text, self.problem().base, "The position")?));
        Ok(())
    }
}
