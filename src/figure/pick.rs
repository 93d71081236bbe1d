//! From a pointer back to the route.

use super::{
    Figure,
    cloud::{RADII, SPECK_RADIUS},
    contents::Band,
    frame::{Frame, Panel},
    scale::{Scale, integers},
    scene::Point,
    series::{Detail, Series},
    trace::times_between,
    viewport::Viewport,
};
use crate::analysis::chances::Chance;

/// How near, in pixels, a pointer must be to take hold of something.
const REACH: f64 = 10.0;
/// Shelters are tapped, and a finger is wider than a pointer.
const SHELTER_REACH: f64 = 16.0;
/// A click counts as on a mark up to this many pixels outside it.
const CLICK_SLACK: f64 = 2.0;
/// With more chances than this within reach, a pointer means none of them.
const MOST_CHANCES_IN_REACH: u64 = 40;

/// What a pointer means.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spot {
    pub second: u64,
    /// One that can be told from its neighbours.
    pub shelter: Option<u64>,
    /// One that the route passes by.
    pub chance: Option<Chance>,
}

/// Turns of the wheel with the pointer held still. They keep to one time, because the position
/// axis is fitted anew at each turn and would slide another time under the pointer.
#[derive(Clone, Copy)]
pub struct Dive {
    pointer: Point,
    anchor: f64,
    pub view: Viewport,
}

impl Dive {
    /// Zooms at `pointer`, as part of the `last` dive if nothing has moved since.
    pub fn zoom(last: Option<Self>, figure: Figure, pointer: Point, factor: f64) -> Self {
        let anchor = match last {
            Some(dive) if (dive.pointer, dive.view) == (pointer, figure.view) => dive.anchor,
            _ => Frame::new(figure).anchor_at(pointer),
        };
        Self { pointer, anchor, view: figure.view.zoomed(factor, anchor) }
    }
}

impl Frame<'_> {
    fn panel_at(&self, pointer: Point) -> Panel {
        if pointer.y < self.layout.divide() { Panel::Upper } else { Panel::Lower }
    }

    /// The time that the pointer's column stands for, or its height where it is beside a wait.
    fn time_at(&self, pointer: Point) -> f64 {
        let (view, panel) = (self.figure.view, self.panel_at(pointer));
        let position = self.position.value(pointer.x).max(self.position.low).min(self.position.high);
        let by_column =
            times_between(self.figure.route, (position, position)).0.max(view.from).min(view.until);

        // The route never descends, so bisection finds where it is level with the pointer.
        let (mut low, mut high) = (view.from, view.until);
        for _ in 0..48 {
            let middle = low.midpoint(high);
            if self.on_route(panel, middle).y > pointer.y { low = middle } else { high = middle }
        }
        let (by_height, by_column_point) = (self.on_route(panel, high), self.on_route(panel, by_column));
        let is_beside = by_height.distance(pointer) < by_column_point.distance(pointer).min(3.0 * REACH);
        if is_beside { high } else { by_column }
    }

    pub fn spot_at(&self, pointer: Point) -> Spot {
        let (route, view) = (self.figure.route, self.figure.view);
        let in_view = |time: f64| time.round().max(view.from.ceil()).min(view.until.floor()) as u64;
        let second = in_view(self.anchor_at(pointer));
        let chance = self.chance_at(pointer).map(|(chance, _)| chance);
        let distance = |at: Point| at.distance(pointer);
        let to_route = distance(self.on_route(Panel::Lower, second as f64));
        if let Some(chance) =
            chance.filter(|&it| !it.is_taken_by(route) && distance(self.place_chance(it)) < to_route)
        {
            let second = in_view(route.reaches(chance.position) as f64);
            return Spot { second, shelter: Some(chance.position), chance: Some(chance) };
        }
        let are_apart = !matches!(self.detail(Series::Shelters), Detail::Density { .. });
        let here = Some(route.position_at(second))
            .filter(|it| self.figure.problem.shelters.binary_search(it).is_ok());
        let shelter = if are_apart { self.shelter_at(pointer).filter(|&it| it > 0) } else { here };
        Spot { second, shelter: shelter.or(chance.map(|it| it.position)), chance: None }
    }

    /// The shelter that a click chooses. Unlike pointing, a click must be on a mark that stands apart:
    /// one anywhere else is meant for the picture as a whole.
    pub fn clicked_shelter(&self, pointer: Point) -> Option<u64> {
        self.clicked_chance(pointer).map(|chance| chance.position).or_else(|| self.clicked_band(pointer))
    }

    fn clicked_chance(&self, pointer: Point) -> Option<Chance> {
        let (chance, within_reach) = self.chance_at(pointer)?;
        let in_view = self.shown_chances_at(self.position.integers())?.count(self.waited.whole_numbers());
        let radius = if within_reach == 1 { RADII.1 } else { self.chance_radius(in_view) };
        (radius >= SPECK_RADIUS && self.place_chance(chance).distance(pointer) <= radius + CLICK_SLACK)
            .then_some(chance)
    }

    /// A band can be clicked from the top of the upper panel down to its label under the axis.
    fn clicked_band(&self, pointer: Point) -> Option<u64> {
        let distance = |band: &Band| (self.position.pixel(band.position as f64) - pointer.x).abs();
        let bands = self.contents.shelter_bands(self.figure.problem.base).iter();
        let band = bands.min_by(|first, second| distance(first).total_cmp(&distance(second)))?;
        let is_level =
            (self.layout.upper_top - REACH..=self.layout.axis_y + 2.0 * REACH).contains(&pointer.y);
        (is_level && distance(band) <= (band.room / 4.0).clamp(5.0, SHELTER_REACH)).then_some(band.position)
    }

    /// The nearest of the chances within reach, and how many those are.
    fn chance_at(&self, pointer: Point) -> Option<(Chance, usize)> {
        let within_reach = |scale: &Scale, pixel: f64| {
            let (value, reach) = (scale.value(pixel), REACH / scale.unit());
            ((value - reach).max(scale.low), (value + reach).min(scale.high))
        };
        let strip = self.shown_chances_at(integers(within_reach(&self.position, pointer.x)))?;
        let (low, high) = within_reach(&self.waited, pointer.y);
        let waited = low.ceil() as u64..high as u64 + 1;
        if low > high || strip.count(waited.clone()) > MOST_CHANCES_IN_REACH {
            return None;
        }
        let near = strip.list(waited);
        let nearest =
            near.iter().min_by_key(|&&it| (self.place_chance(it).distance(pointer) * 16.0) as u64)?;
        Some((*nearest, near.len()))
    }

    /// The marked second within reach of `time`, unless each second is wide enough to point at.
    fn marked_near(&self, panel: Panel, time: f64) -> Option<u64> {
        let pointed = self.on_route(panel, time);
        let distance = |other: f64| self.on_route(panel, other).distance(pointed);
        if distance(time + 1.0) >= REACH {
            return None;
        }
        let marked = [Series::Sheltered, Series::Waits, Series::Hits, Series::Shelters];
        let seconds = marked.iter().flat_map(|&series| self.detail(series).marked()).map(|item| item.time);
        let in_view = seconds.filter(|&second| self.figure.view.contains(second as f64));
        in_view
            .filter(|&second| distance(second as f64) < REACH)
            .min_by_key(|&second| distance(second as f64) as u64)
    }

    /// The time at the pointer, drawn to a mark nearby: a pixel may hold billions of seconds, and the
    /// wheel could not otherwise dive at one.
    fn anchor_at(&self, pointer: Point) -> f64 {
        let time = self.time_at(pointer);
        self.marked_near(self.panel_at(pointer), time).map_or(time, |second| second as f64)
    }

    /// The shelter in the pointer's column. The start counts as one.
    pub fn shelter_at(&self, pointer: Point) -> Option<u64> {
        let shelters = &self.figure.problem.shelters;
        let next = shelters.partition_point(|&shelter| self.position.pixel(shelter as f64) < pointer.x);
        let either_side =
            [Some(next.checked_sub(1).map_or(0, |index| shelters[index])), shelters.get(next).copied()];
        let distance = |&shelter: &u64| (self.position.pixel(shelter as f64) - pointer.x).abs();
        let near = either_side.into_iter().flatten().filter(|shelter| distance(shelter) <= SHELTER_REACH);
        near.min_by(|first, second| distance(first).total_cmp(&distance(second)))
    }
}
