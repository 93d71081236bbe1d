//! All that a user can do to a view. Each action gives a new one.

use serde::Deserialize;

use super::{
    Explorer,
    view::{Motion, Topic, View},
};
use crate::{
    Refusal,
    figure::{
        frame::Frame,
        pick::Dive,
        scene::{Point, point},
    },
    reader::number::Numeral,
};

/// At normal speed the part in view takes this long to play, unless that would be slower than `SLOWEST_PACE`.
const SECONDS_PER_VIEW: f64 = 12.0;
const SLOWEST_PACE: f64 = 2.0;

/// A pointer, in pixels from the corner of the diagram.
#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Pointer {
    pub x: f64,
    pub y: f64,
}

impl From<Pointer> for Point {
    fn from(Pointer { x, y }: Pointer) -> Self {
        point(x, y)
    }
}

/// A `bool` says whether to go forwards.
#[derive(Clone, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", rename_all_fields = "camelCase")]
pub enum Action {
    Fit,
    CloseUp,
    /// By a factor, about the rover if it is in view and otherwise about the middle.
    Zoom(f64),
    ZoomAt(f64, Pointer),
    /// By a share of what is in view.
    Pan(f64),
    /// As if the picture were pulled so many pixels right and down.
    Slide(f64, f64),
    ShowFrom(f64),

    Point(Pointer),
    Leave,
    Click(Pointer),
    /// Takes the rover and the handle out of the picture, and lets go of the chosen shelter.
    Clear,

    Play,
    Pause,
    /// Plays on for so many of the clock's seconds. Unless it `glides`, the rover jumps and nothing flashes.
    Advance {
        seconds: f64,
        speed: f64,
        glides: bool,
    },
    StepTo(f64),
    StepBy(f64),
    NextEvent(bool),
    GoToTime(String),
    GoToPosition(String),

    /// Chooses the shelter at a position.
    Choose(u64),
    NextShelter(bool),
    NextHandle(bool),

    /// Takes hold of the handle or the wait's bar that the pointer is on.
    Grab(Pointer),
    DragTo(Pointer),
    /// Changes the wait at the handle by a second, or as far as a pulse.
    Nudge {
        longer: bool,
        to_pulse: bool,
    },
    EndEdit,
}

impl Explorer {
    pub(super) fn act_on_journey(&self, before: View, action: Action) -> Result<View, Refusal> {
        // The picture holds still under a drag, whatever else is pressed or turned.
        if before.edit.is_some() && !matches!(action, Action::DragTo(_) | Action::EndEdit) {
            return Ok(before);
        }
        // The pointer's spot is out of date after anything else has happened.
        let (view, range) = (View { spot: None, ..before }, self.range(before));
        let with_pointers_handle = View { handle: before.handle_on_show(), ..view };
        Ok(self.fitted(match action {
            Action::Fit => view.showing(self.whole()),
            Action::CloseUp => view.showing(self.close_up(range, view.rover_in_view())),
            Action::Zoom(factor) => {
                let anchor = view.rover_in_view().unwrap_or(view.from.midpoint(view.until));
                view.showing(range.zoomed(factor, anchor).snapped())
            }
            Action::ZoomAt(factor, pointer) => {
                let (dive, range) = Dive::zoom(view.dive, self.figure(view), pointer.into(), factor);
                View { dive: Some(dive), ..view.showing(range) }
            }
            Action::Pan(share) => view.showing(range.panned(share).snapped()),
            Action::Slide(right, down) => {
                let Frame { position, time, .. } = self.frame(view);
                view.showing(range.panned(down / time.pixels() - right / position.pixels()))
            }
            Action::ShowFrom(time) => view.showing(range.showing(time, time + range.span())),

            Action::Point(_) if matches!(view.motion, Motion::Playing(_)) => view,
            Action::Point(pointer) => View { spot: Some(self.frame(before).spot_at(pointer.into())), ..view },
            Action::Leave => view,
            Action::Click(pointer) => self.click(before, pointer.into()),
            Action::Clear => view.cleared(),

            Action::Play => {
                let time = self.rover_to_go_on_from(view).filter(|&time| time < self.end_of_play(view));
                self.with_rover(view, time.unwrap_or(view.from.ceil()), Motion::Playing(0.0))
            }
            Action::Pause => self.with_rover(view, view.rover.unwrap_or(0.0).floor(), Motion::Stepped),
            Action::Advance { seconds, speed, glides } => self.advance(view, seconds, speed, glides),
            Action::StepTo(time) => self.with_rover(view, time, Motion::Stepped),
            Action::StepBy(seconds) => {
                let time = self.rover_to_go_on_from(view).unwrap_or(view.from);
                self.with_rover(view, time.floor() + seconds, Motion::Stepped)
            }
            Action::NextEvent(forwards) => self.next_event(view, forwards),
            Action::GoToTime(text) => {
                self.go_to(view, Numeral::parse_within(&text, self.end_time(), "The time")?, false)
            }
            Action::GoToPosition(text) => {
                let position = Numeral::parse_within(&text, self.problem().base, "The position")?;
                self.go_to(view, self.best().reaches(position), false)
            }

            Action::Choose(position) => self.pick(view, position, Topic::Shelter),
            Action::NextShelter(forwards) => self.next_place(view, forwards, Topic::Shelter),
            Action::NextHandle(forwards) => self.next_place(with_pointers_handle, forwards, Topic::Wait),

            Action::Grab(pointer) => self.grab(with_pointers_handle, pointer.into()).unwrap_or(before),
            Action::DragTo(pointer) => self.drag_to(view, pointer.y),
            Action::Nudge { longer, to_pulse } => self.nudge(with_pointers_handle, longer, to_pulse),
            Action::EndEdit => View { edit: None, ..view },
        }))
    }

    /// A click chooses the shelter that it is on, or lets go of it. On the start's handle it says how long the
    /// wait is, and anywhere else it places the rover.
    fn click(&self, before: View, pointer: Point) -> View {
        let spot = self.frame(before).spot_at(pointer);
        let view = View { spot: None, handle: spot.handle, ..before };
        // Beside a plan, only its arrows show that a shelter is chosen.
        let marked = before.chosen.filter(|&it| !self.has_plan || self.picked_in(before) == Some(it));
        match spot.shelter {
            Some(position) if marked == Some(position) => view.cleared(),
            Some(position) => self.pick(view, position, Topic::Shelter),
            None if spot.is_on_handle && spot.handle.is_some_and(|handle| handle.position == 0) => {
                self.pick(view, 0, Topic::Wait)
            }
            None => self.with_rover(view, spot.second as f64, Motion::Placed),
        }
    }

    /// Play drives what is in view. The whole journey lasts until the later rover arrives.
    fn end_of_play(&self, view: View) -> f64 {
        if self.range(view).is_whole() { self.end_time() as f64 } else { view.until.floor() }
    }

    fn advance(&self, view: View, seconds: f64, speed: f64, glides: bool) -> View {
        let end = self.end_of_play(view);
        let pace = SLOWEST_PACE.max((end - view.from) / SECONDS_PER_VIEW) * speed;
        // The view may have been moved since the last step.
        let time = self.rover_to_go_on_from(view).unwrap_or(view.from.ceil()) + pace * seconds;
        if time < end {
            return self.with_rover(view, time, Motion::Playing(if glides { pace } else { 0.0 }));
        }
        let topic = if end < self.end_time() as f64 { Topic::EndOfView } else { Topic::Rover };
        View { topic, ..self.with_rover(view, end, Motion::Stepped) }
    }

    /// Puts the rover at `time`, and brings the view along if it leaves.
    pub(super) fn with_rover(&self, view: View, time: f64, motion: Motion) -> View {
        let range = self.range(view).following(time.clamp(0.0, self.best().arrival() as f64));
        // The keys go on from the handle, so one that the rover has left would take them back.
        let handle = view.handle.filter(|handle| handle.position == self.position_at(time));
        View { rover: Some(time), motion, handle, topic: Topic::Rover, ..view.showing(range) }
    }

    /// Where the best route is at `time`, which may be after its arrival.
    pub(super) fn position_at(&self, time: f64) -> u64 {
        self.best().position_at((time as u64).min(self.best().arrival()))
    }
}
