//! Going from one event or shelter to the next. Every step goes on from what is in view.

use std::ops::{Range, RangeInclusive};

use super::{
    Explorer,
    view::{Motion, Topic, View},
};
use crate::{
    analysis::table::{position_of, row_at_or_before},
    figure::{
        frame::Plot,
        handles::Handle,
        series::{FEW, Series},
    },
    story::events::{next_event, previous_event},
};

/// With this many pixels a position, a step of one second can be seen.
const LEGIBLE_SECOND: f64 = 3.0;

impl Explorer {
    /// The rover's time, if the rover is in view. Once it has arrived, that is whenever the base is in view.
    pub(super) fn rover_to_go_on_from(&self, view: View) -> Option<f64> {
        view.rover.filter(|time| self.range(view).contains(time.min(self.best().arrival() as f64)))
    }

    pub(super) fn next_event(&self, view: View, forwards: bool) -> View {
        let (best, hits) = (self.best(), self.hits_to_visit(view));
        let rover = self.rover_to_go_on_from(view).map(|time| time as u64);
        let event = if forwards {
            let just_before_view = (view.from.ceil() as u64).checked_sub(1);
            next_event(best, rover.or(just_before_view).map(|time| time.min(best.arrival())), hits)
        } else {
            previous_event(best, Some(rover.unwrap_or(view.until as u64 + 1).min(best.arrival() + 1)), hits)
        };
        match event {
            Some(time) => View { motion: Motion::Stepped, ..self.go_to(view, time, true) },
            None => nothing_further(view, forwards),
        }
    }

    /// The hits that count as events: all if they are few, and otherwise those marked in the view.
    /// Stepping through a trillion hits would never reach the next wait.
    fn hits_to_visit(&self, view: View) -> Range<u64> {
        if self.best().itinerary.hits <= FEW {
            return 0..self.best().itinerary.hits;
        }
        let frame = self.frame(view);
        let marked = frame.detail(Series::Hits).marked();
        let first = marked.first().map_or(0, |hit| self.best().hits_by(hit.time) - 1);
        first..first + marked.len() as u64
    }

    /// Puts the rover at `from`, and zooms only if that moment, or a wait that begins then, cannot be read without.
    pub(super) fn go_to(&self, view: View, from: u64, is_event: bool) -> View {
        let until =
            self.best().wait_at(from).filter(|wait| wait.from == from).map_or(from, |wait| wait.until);
        let view = self.with_rover(view, from as f64, Motion::Placed);
        let (frame, range) = (self.frame(view), self.range(view));
        // With a line for each pulse, every event has a mark of its own, and a wait its length.
        let is_legible = frame.position.unit() >= LEGIBLE_SECOND || (is_event && self.has_pulse_lines(range));
        let is_in_view = range.contains(until.min(self.best().arrival()) as f64);
        if is_legible && is_in_view { view } else { view.showing(range.reading(from, until)) }
    }

    /// Puts the handle at the start or a shelter, and brings that into view. [`Topic::Shelter`] also chooses it.
    pub(super) fn pick(&self, view: View, position: u64, topic: Topic) -> View {
        let position = position_of(self.problem(), row_at_or_before(self.problem(), position));
        let plot = view.handle.map_or(Plot::Upper, |handle| handle.plot);
        let view = if topic == Topic::Shelter { View { chosen: Some(position), ..view } } else { view };
        let view = View { handle: Some(Handle { position, plot }), ..view.at_rest(topic) };
        if self.positions_in(view).contains(&position) {
            return view;
        }
        view.showing(self.range(view).following(self.best().reaches(position) as f64))
    }

    /// Picks the next or the previous shelter. The start can be picked for its wait, but not chosen.
    pub(super) fn next_place(&self, view: View, forwards: bool, topic: Topic) -> View {
        let positions = self.positions_in(view);
        let picked = self.picked_in(view).or(view.chosen.filter(|it| positions.contains(it)));
        let edge = if forwards { *positions.start() } else { *positions.end() };
        let from = picked.or(view.rover_in_view().map(|time| self.position_at(time))).unwrap_or(edge);
        // A step moves on from a place that is picked already. Otherwise it may stop right where it begins.
        let row = row_at_or_before(self.problem(), from);
        let is_at_row = position_of(self.problem(), row) == from;
        let first = usize::from(topic == Topic::Shelter);
        let row = match (forwards, picked.is_some()) {
            (true, is_picked) => Some((row + usize::from(is_picked || !is_at_row)).max(first)),
            (false, is_picked) => row.checked_sub(usize::from(is_picked)),
        };
        match row.filter(|row| (first..=self.problem().shelters.len()).contains(row)) {
            Some(row) => self.pick(view, position_of(self.problem(), row), topic),
            None => nothing_further(view, forwards),
        }
    }

    /// The handle's position, if that is in view.
    pub(super) fn picked_in(&self, view: View) -> Option<u64> {
        view.handle.map(|handle| handle.position).filter(|it| self.positions_in(view).contains(it))
    }

    pub(super) fn positions_in(&self, view: View) -> RangeInclusive<u64> {
        self.position_at(view.from.ceil())..=self.position_at(view.until)
    }
}

fn nothing_further(view: View, forwards: bool) -> View {
    let topic = if forwards { Topic::NothingLater } else { Topic::NothingEarlier };
    let motion = if view.motion == Motion::Placed { Motion::Placed } else { Motion::Stepped };
    View { topic, motion, ..view }
}
