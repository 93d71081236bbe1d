//! From a pointer back to the route.

use serde::{Deserialize, Serialize};

use super::{
    Figure,
    frame::{Frame, Plot},
    handles::Handle,
    layout::LANE_DROP,
    scale::{Scale, integers},
    scene::Point,
    series::Series,
    trace::times_between,
    viewport::Viewport,
};
use crate::analysis::chances::Chance;

/// How near, in pixels, a pointer must be to mean a mark.
const REACH: f64 = 12.0;
/// Half the width of a bar's outline, which counts as part of the bar.
const HALF_OUTLINE: f64 = 1.0;
/// With more chances than this within reach, a pointer means none of them.
const MOST_CHANCES_IN_REACH: u64 = 8;

/// What a pointer means. The words for it and a click on it both follow from this, so they agree.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Spot {
    pub second: u64,
    /// The shelter that the route is at in that second.
    pub shelter: Option<u64>,
    /// A chance at that shelter which the route passes by.
    pub chance: Option<Chance>,
    /// The handle to show, and whether a press would take hold of it.
    pub handle: Option<Handle>,
    pub is_on_handle: bool,
}

/// Turns of the wheel with the pointer held still. They keep to one time, because the position
/// axis is fitted anew at each turn and would slide another time under the pointer.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Dive {
    pointer: (f64, f64),
    anchor: f64,
    /// Where the view began after the last turn.
    from: f64,
}

impl Dive {
    /// Zooms at `pointer`, as part of the `last` dive if nothing has moved since.
    pub fn zoom(last: Option<Self>, figure: Figure, pointer: Point, factor: f64) -> (Self, Viewport) {
        let anchor = match last {
            Some(dive)
                if dive.pointer == (pointer.x, pointer.y) && (dive.from - figure.view.from).abs() < 0.01 =>
            {
                dive.anchor
            }
            _ => Frame::new(figure).anchor_at(pointer),
        };
        let view = figure.view.zoomed(factor, anchor);
        (Self { pointer: (pointer.x, pointer.y), anchor, from: view.from }, view)
    }
}

impl Frame<'_> {
    pub(super) fn plot_at(&self, pointer: Point) -> Plot {
        if pointer.y < self.layout.divide() { Plot::Upper } else { Plot::Lower }
    }

    /// The time that the pointer's column stands for, or its height where it is beside a wait.
    fn time_at(&self, pointer: Point) -> f64 {
        let (view, plot) = (self.figure.view, self.plot_at(pointer));
        let position = self.position.value(pointer.x).max(self.position.low).min(self.position.high);
        let by_column =
            times_between(self.figure.route, (position, position)).0.max(view.from).min(view.until);

        // The route never descends, so bisection finds where it is level with the pointer.
        let (mut low, mut high) = (view.from, view.until);
        for _ in 0..48 {
            let middle = low.midpoint(high);
            if self.on_route(plot, middle).y > pointer.y { low = middle } else { high = middle }
        }
        let (by_height, by_column_point) = (self.on_route(plot, high), self.on_route(plot, by_column));
        let is_beside = by_height.distance(pointer) < by_column_point.distance(pointer).min(3.0 * REACH);
        if is_beside { high } else { by_column }
    }

    pub fn spot_at(&self, pointer: Point) -> Spot {
        let (route, view, plot) = (self.figure.route, self.figure.view, self.plot_at(pointer));
        let in_view = |time: f64| time.round().max(view.from.ceil()).min(view.until.floor()) as u64;
        let pointed = in_view(self.anchor_at(pointer));
        let to_route = self.on_route(Plot::Lower, pointed as f64).distance(pointer);
        let is_meant =
            |&it: &Chance| !it.is_taken_by(route) && self.place_chance(it).distance(pointer) < to_route;
        let in_lane = self.shelter_in_lane(pointer);
        let chance = self.chance_at(pointer).filter(|it| in_lane.is_none() && is_meant(it));
        let on_bar = || self.bar_within(HALF_OUTLINE, pointer).map(|bar| bar.wait.position);
        let second = match in_lane.or(chance.map(|it| it.position)).or_else(on_bar) {
            Some(position) => in_view(pointed.clamp(route.reaches(position), route.leaves(position)) as f64),
            None => pointed,
        };

        // Among shelters too many to have bands, a handle would only flicker from one to the next.
        let position = route.position_at(second);
        let has_band = self.contents.bands.iter().any(|band| band.position == position);
        let here = (has_band && position < self.figure.problem.base).then_some(Handle { position, plot });
        // A handle stays for as long as the pointer is on it, or its edges could never be reached.
        let held = self.nearest_handle(pointer, here);
        Spot {
            second,
            shelter: self.figure.problem.shelters.binary_search(&position).is_ok().then_some(position),
            chance,
            handle: held.or(here),
            is_on_handle: held.is_some(),
        }
    }

    /// The nearest shelter in view, if the pointer is on the lane of shelters or on the numbers under it.
    fn shelter_in_lane(&self, pointer: Point) -> Option<u64> {
        if self.detail(Series::Shelters).is_marked() || pointer.y < self.layout.ground + LANE_DROP {
            return None;
        }
        let (problem, position) = (self.figure.problem, self.position.value(pointer.x));
        let shelters = &problem.shelters[problem.shelters_within(self.position.integers())];
        let before = shelters.partition_point(|&shelter| (shelter as f64) < position);
        let distance = |&shelter: &u64| (shelter as f64 - position).abs();
        let neighbours = shelters[before.saturating_sub(1)..].iter().take(2).copied();
        neighbours.min_by(|one, other| distance(one).total_cmp(&distance(other)))
    }

    /// The nearest of the chances within reach.
    fn chance_at(&self, pointer: Point) -> Option<Chance> {
        let within_reach = |scale: &Scale, pixel: f64| {
            let (value, reach) = (scale.value(pixel), REACH / scale.unit());
            ((value - reach).max(scale.low), (value + reach).min(scale.high))
        };
        let chances = self.shown_chances_at(integers(within_reach(&self.position, pointer.x)))?;
        let (low, high) = within_reach(&self.waited, pointer.y);
        let waited = low.ceil() as u64..high as u64 + 1;
        if low > high || chances.count(waited.clone()) > MOST_CHANCES_IN_REACH {
            return None;
        }
        let distance = |&chance: &Chance| self.place_chance(chance).distance(pointer);
        chances.list(waited).into_iter().min_by(|first, second| distance(first).total_cmp(&distance(second)))
    }

    /// The marked second within reach of `time`, unless each second is wide enough to point at.
    fn marked_near(&self, plot: Plot, time: f64) -> Option<u64> {
        let pointed = self.on_route(plot, time);
        // A shelter's band runs from top to bottom, so height counts only within one wait.
        let distance = |other: f64| {
            let at = self.on_route(plot, other);
            if at.x == pointed.x { (at.y - pointed.y).abs() } else { (at.x - pointed.x).abs() }
        };
        if distance(time + 1.0) >= REACH {
            return None;
        }
        let marked = [Series::Sheltered, Series::Waits, Series::Hits, Series::Shelters];
        let seconds = marked.iter().flat_map(|&series| self.detail(series).marked()).map(|item| item.time);
        let in_view = seconds.chain([0]).filter(|&second| self.figure.view.contains(second as f64));
        in_view
            .filter(|&second| distance(second as f64) < REACH)
            .min_by_key(|&second| distance(second as f64) as u64)
    }

    /// The time at the pointer, or that of a mark near it. A pixel may hold billions of seconds, so without
    /// this the wheel could never zoom in on one mark.
    fn anchor_at(&self, pointer: Point) -> f64 {
        let time = self.time_at(pointer);
        self.marked_near(self.plot_at(pointer), time).map_or(time, |second| second as f64)
    }
}
