//! How the routes are looked at, as one plain value, and the figure that it gives.

use serde::{Deserialize, Serialize};

use super::Explorer;
use crate::{
    analysis::chances::Chance,
    figure::{
        Figure, Rover,
        frame::Frame,
        handles::Handle,
        overview,
        pick::{Dive, Spot},
        scene::{Scene, Size},
        viewport::Viewport,
    },
};

/// Anything that is left out gets its default, so the empty view is the one that an input opens on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
pub struct View {
    /// The diagram's size, in the pixels that pointers are given in.
    pub width: f64,
    pub height: f64,
    pub chances: bool,
    pub framing: Framing,
    /// The range of time in view.
    pub from: f64,
    pub until: f64,
    /// The rover's time, once it has been placed.
    pub rover: Option<f64>,
    pub motion: Motion,
    /// What the pointer is on.
    pub spot: Option<Spot>,
    /// The position of the chosen shelter. Choosing one changes no work.
    pub chosen: Option<u64>,
    pub lesson: Lesson,
    /// The place that the last click or key has picked.
    pub handle: Option<Handle>,
    /// The wait that is being changed, until the page has written it into the plan.
    pub edit: Option<Edit>,
    pub dive: Option<Dive>,
    pub topic: Topic,
}

/// How much of How to solve it is open.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Lesson {
    #[default]
    Closed,
    Recurrence,
    /// The spoiler too.
    Ranges,
}

/// What decides the range of time in view. The first two follow the route when `d` changes it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Framing {
    /// The whole journey if its pulses can be drawn, and otherwise a close-up.
    #[default]
    Opening,
    Whole,
    Range,
}

/// How the rover came to its time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Motion {
    #[default]
    Placed,
    Stepped,
    /// With the seconds of the journey that pass in one of the clock's, or 0 if the rover moves in jumps.
    Playing(f64),
}

/// What the line under the picture is about while the pointer is elsewhere.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Topic {
    #[default]
    Rover,
    /// The chosen shelter.
    Shelter,
    /// The wait at the handle.
    Wait,
    /// Play has stopped at the end of the view, before the end of the journey.
    EndOfView,
    NothingLater,
    NothingEarlier,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Edit {
    pub position: u64,
    pub seconds: u64,
    /// The height at which a pointer took hold. Keys have none.
    pub grip: Option<f64>,
}

impl View {
    /// There is only ever one: the pointer's, or else that of the last click or key.
    pub fn handle_on_show(self) -> Option<Handle> {
        self.spot.and_then(|spot| spot.handle).or(self.handle)
    }

    /// Without the rover, the handle and the chosen shelter.
    pub(super) fn cleared(self) -> Self {
        Self { handle: None, chosen: None, ..self.at_rest(Topic::Rover) }
    }

    /// Without the rover, and with the line under the picture on `topic`.
    pub(super) fn at_rest(self, topic: Topic) -> Self {
        Self { rover: None, motion: Motion::Placed, topic, ..self }
    }

    pub(super) fn showing(self, range: Viewport) -> Self {
        let framing = if range.is_whole() { Framing::Whole } else { Framing::Range };
        Self { framing, from: range.from, until: range.until, ..self }
    }

    pub(super) fn rover_in_view(self) -> Option<f64> {
        self.rover.filter(|time| (self.from..=self.until).contains(time))
    }
}

impl Explorer {
    /// Makes a view fit these routes, whichever it was made for. Every other method takes such a view.
    pub fn fitted(&self, view: View) -> View {
        let whole = self.whole();
        let range = match view.framing {
            Framing::Opening if !self.has_pulse_lines(whole) => self.close_up(whole, None),
            Framing::Opening | Framing::Whole => whole,
            Framing::Range => whole.showing(view.from, view.until),
        };
        let rover = view.rover.map(|time| time.clamp(0.0, self.end_time() as f64));
        View {
            from: range.from,
            until: range.until,
            rover,
            spot: view.spot.filter(|&spot| range.contains(spot.second as f64) && self.has_spot(spot)),
            chosen: view.chosen.filter(|&position| self.is_start_or_shelter(position)),
            handle: view.handle.filter(|handle| self.is_start_or_shelter(handle.position)),
            edit: view.edit.filter(|edit| self.is_start_or_shelter(edit.position)),
            ..view
        }
    }

    pub(super) fn is_start_or_shelter(&self, position: u64) -> bool {
        position < self.problem().base && self.problem().is_sheltered(position)
    }

    /// Whether what a pointer was on is there in this problem too.
    fn has_spot(&self, Spot { shelter, chance, handle, .. }: Spot) -> bool {
        let problem = self.problem();
        let is_missed = |it: Chance| it.time().is_multiple_of(problem.period) && !it.is_taken_by(self.best());
        let mut places = shelter.into_iter().chain(handle.map(|handle| handle.position));
        places.all(|it| self.is_start_or_shelter(it)) && chance.is_none_or(is_missed)
    }

    pub(super) fn whole(&self) -> Viewport {
        Viewport::whole(self.best().arrival())
    }

    pub(super) fn range(&self, view: View) -> Viewport {
        self.whole().showing(view.from, view.until)
    }

    pub(super) fn has_pulse_lines(&self, view: Viewport) -> bool {
        Figure { view, ..self.figure(View::default()) }.has_pulse_lines()
    }

    /// The figure as it stands before any edit. A drag keeps its layout, so that the axes hold still.
    pub fn figure(&self, view: View) -> Figure<'_> {
        let pace = if let Motion::Playing(pace) = view.motion { pace } else { 0.0 };
        Figure {
            rival: self.rival(),
            chances: view.chances.then(|| self.solved.chances()),
            view: self.range(view),
            rover: view.rover.map(|time| Rover { time, pace }),
            shows_totals: view.motion != Motion::Placed,
            hover: view.spot,
            handle: view.handle_on_show(),
            ..Figure::whole(self.problem(), self.best(), Size { width: view.width, height: view.height })
        }
    }

    pub(super) fn frame(&self, view: View) -> Frame<'_> {
        Frame::new(self.figure(view))
    }

    pub(super) fn journey_scene(&self, view: View) -> Scene {
        Figure { dragged: self.edited_route(view).as_ref(), ..self.figure(view) }.scene()
    }

    /// Here the view has the overview's size.
    pub fn overview(&self, view: View) -> Scene {
        overview::scene(&self.figure(view))
    }
}
