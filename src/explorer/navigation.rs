//! Moving the viewport, the rover and the pointer. Points are CSS pixels from the corner of the diagram.

use std::ops::Range;

use super::{Explorer, questions::Moment};
use crate::{
    Refusal,
    figure::{
        Rover,
        frame::Frame,
        pick::Dive,
        scene::Point,
        series::{FEW, Series},
        viewport::Viewport,
    },
    reader::number::Numeral,
    story::{
        events::{next_event, previous_event},
        legs::leg,
    },
};

impl Explorer {
    pub(super) fn frame(&self) -> Frame<'_> {
        Frame::new(self.figure())
    }

    pub fn view(&self) -> Viewport {
        self.view
    }

    /// Shows a range of time, as far as it lies in the journey.
    pub fn show(&mut self, from: f64, until: f64) {
        self.view = self.view.showing(from, until);
    }

    pub fn fit(&mut self) {
        self.view = Viewport::whole(self.best.arrival());
    }

    /// Zooms in whole seconds, about the rover if it is in view and otherwise about the middle.
    pub fn zoom(&mut self, factor: f64) {
        let anchor = self.rover_in_view().unwrap_or(self.view.from.midpoint(self.view.until));
        self.view = self.view.zoomed(factor, anchor).snapped();
    }

    pub fn zoom_at(&mut self, factor: f64, pointer: Point) {
        let dive = Dive::zoom(self.dive, self.figure(), pointer, factor);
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

    /// Marks what is at a point, and describes it.
    pub fn hover(&mut self, pointer: Point) -> Moment {
        let spot = self.frame().spot_at(pointer);
        self.hover = Some(spot);
        self.describe(spot)
    }

    pub fn unhover(&mut self) {
        self.hover = None;
    }

    /// Where the rover is, once it has been placed.
    pub fn rover_time(&self) -> Option<f64> {
        self.rover.map(|rover| rover.time)
    }

    pub(super) fn rover_position(&self) -> Option<u64> {
        self.rover_time().map(|time| self.best.position_at((time as u64).min(self.best.arrival())))
    }

    /// When the later of the two rovers arrives.
    pub fn end_time(&self) -> u64 {
        self.rival.as_ref().map_or(0, |rival| rival.route.arrival()).max(self.best.arrival())
    }

    pub(super) fn rover_in_view(&self) -> Option<f64> {
        self.rover_time().filter(|&time| self.view.contains(time))
    }

    /// Puts the rover at `time`, moving at `pace`, and brings the viewport along if it leaves.
    pub fn move_rover(&mut self, time: f64, pace: f64) {
        let time = time.max(0.0).min(self.end_time() as f64);
        self.rover = Some(Rover { time, pace });
        self.view = self.view.following(time, pace > 0.0);
    }

    /// Goes to the next or the previous event, and says whether there was one.
    pub fn visit_event(&mut self, forwards: bool) -> bool {
        let find = if forwards { next_event } else { previous_event };
        // The clock runs on for a second rover, but the best route has no event after its arrival.
        let latest = self.best.arrival() + u64::from(!forwards);
        let event =
            find(&self.best, self.rover_time().map(|time| latest.min(time as u64)), self.hits_to_visit());
        event.inspect(|&time| self.visit(time, true)).is_some()
    }

    /// The hits that count as events: all if they are few, and otherwise those marked in the view.
    /// Stepping through a trillion hits would never reach the next wait.
    fn hits_to_visit(&self) -> Range<u64> {
        if self.best.itinerary.hits <= FEW {
            return 0..self.best.itinerary.hits;
        }
        let frame = self.frame();
        let marked = frame.detail(Series::Hits).marked();
        let first = marked.first().map_or(0, |hit| self.best.hits_by(hit.time) - 1);
        first..first + marked.len() as u64
    }

    /// Goes to a row of the itinerary.
    pub fn visit_leg(&mut self, index: usize) {
        let leg = leg(&self.best, index);
        self.bring_into_view(leg.from, leg.until, false);
    }

    pub fn visit_time(&mut self, text: &str) -> Result<(), Refusal> {
        self.visit(Numeral::parse_within(text, self.best.arrival(), "The time")?, false);
        Ok(())
    }

    pub fn visit_position(&mut self, text: &str) -> Result<(), Refusal> {
        let position = Numeral::parse_within(text, self.problem().base, "The position")?;
        self.visit(self.best.reaches(position), false);
        Ok(())
    }

    /// Goes to `time`, with all of a wait that begins there.
    fn visit(&mut self, time: u64, is_event: bool) {
        let wait = self.best.wait_at(time).filter(|wait| wait.from == time);
        self.bring_into_view(time, wait.map_or(time, |wait| wait.until), is_event);
    }

    /// Puts the rover at `from`, and zooms only if what happens up to `until` cannot be read without.
    fn bring_into_view(&mut self, from: u64, until: u64, is_event: bool) {
        self.move_rover(from as f64, 0.0);
        let frame = self.frame();
        let is_legible = frame.shows_each_second() || (is_event && frame.sets_apart(from));
        if !(is_legible && self.view.contains(until as f64)) {
            self.view = self.view.reading(from, until);
        }
    }
}
