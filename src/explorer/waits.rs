//! Changing one wait of the route on show, by dragging its handle or by keys.

use std::rc::Rc;

use super::{
    Explorer,
    view::{Edit, Topic, View},
};
use crate::{
    analysis::{rivals::Rival, varied_wait::VariedWait},
    figure::{handles::Handle, scene::Point},
    reader::plan_editing::plan_with_wait,
    task::limits::MAX_ARRIVAL,
};

/// A pointer that has moved fewer pixels than this is taken to be clicking, and changes nothing.
const STILL: f64 = 3.0;
/// A dragged handle snaps to a pulse from this many pixels away.
const SNAP_PIXELS: f64 = 6.0;
/// Where single seconds can be pointed at, it snaps from less than a second away, so that none is skipped.
const SNAP_SECONDS: f64 = 0.75;

/// The route on show, ready to be priced for any length of one wait.
pub struct Prepared {
    pub wait: VariedWait,
    /// The seconds that make the route the best one itself.
    pub as_best: Option<u64>,
}

impl Explorer {
    /// Takes O(n log n) time, unless the last call was for the same position.
    pub(super) fn prepare(&self, position: u64) -> Rc<Prepared> {
        let kept = self.prepared.take().filter(|prepared| prepared.wait.position == position);
        let prepared = kept.unwrap_or_else(|| {
            let wait = VariedWait::new(self.problem(), self.route_on_show(), position);
            Rc::new(Prepared { as_best: wait.seconds_to_match(self.best()), wait })
        });
        self.prepared.set(Some(prepared.clone()));
        prepared
    }

    pub(super) fn grab(&self, view: View, pointer: Point) -> Option<View> {
        let handle @ Handle { position, .. } = self.frame(view).handle_under(pointer)?;
        let edit =
            Edit { position, seconds: self.route_on_show().seconds_at(position), grip: Some(pointer.y) };
        Some(View { edit: Some(edit), handle: Some(handle), ..view.at_rest(Topic::Wait) })
    }

    /// Follows the pointer to height `y`.
    pub(super) fn drag_to(&self, view: View, y: f64) -> View {
        let (Some(edit), Some(handle)) = (view.edit, view.handle) else { return view };
        let (rise, pixels_per_second) =
            (edit.grip.unwrap_or(y) - y, self.frame(view).height(handle.plot).unit());
        let original = self.route_on_show().seconds_at(edit.position);
        let wanted = original as f64 + rise / pixels_per_second;
        let reach = if pixels_per_second >= STILL { SNAP_SECONDS } else { SNAP_PIXELS / pixels_per_second };
        let seconds =
            if rise.abs() < STILL { original } else { self.snapped(view, edit.position, wanted, reach) };
        View { edit: Some(Edit { seconds, ..edit }), ..view }
    }

    /// The `wanted` wait at `position`, or one within `reach` of it that shelters the rover from a pulse.
    fn snapped(&self, view: View, position: u64, wanted: f64, reach: f64) -> u64 {
        let (problem, wait) = (self.problem(), &self.prepare(position).wait);
        let wanted = wanted.min(wait.longest() as f64);
        let miss = |seconds: u64| (seconds as f64 - wanted).abs();
        // The nearest wait with which the rover leaves `shelter` just as a pulse comes.
        let meeting_a_pulse = |shelter: u64| {
            let least = problem.phase(wait.without.leaves(shelter));
            let laps = ((wanted - least as f64) / problem.period as f64).round() as u64;
            Some(least + laps * problem.period).filter(|&it| miss(it) <= reach && it <= wait.longest())
        };
        // A wait is also worth taking for a pulse at a later shelter, and at the start only for that.
        let later = &problem.shelters[problem.shelters_within(position + 1..=*self.positions_in(view).end())];
        let for_later =
            || later.iter().filter_map(|&it| meeting_a_pulse(it)).min_by_key(|&it| miss(it) as u64);
        if wanted <= 0.0 {
            0
        } else {
            meeting_a_pulse(position).or_else(for_later).unwrap_or(wanted.round() as u64)
        }
    }

    /// Without a handle in view, it takes the place that the rover has last passed, or else the first in view.
    pub(super) fn nudge(&self, view: View, longer: bool, to_pulse: bool) -> View {
        let view = match self.picked_in(view).or(view.chosen) {
            Some(position) if self.positions_in(view).contains(&position) => {
                self.pick(view, position, Topic::Wait)
            }
            _ => self.next_place(view, view.rover_in_view().is_none(), Topic::Wait),
        };
        let Some(position) = self.picked_in(view) else { return view };
        let (problem, route) = (self.problem(), self.route_on_show());
        let (left, seconds) = (route.leaves(position), route.seconds_at(position));
        let seconds = match (longer, to_pulse) {
            (true, false) => seconds + 1,
            (true, true) => seconds + problem.phase(left + 1) + 1,
            (false, false) => seconds.saturating_sub(1),
            (false, true) => seconds.saturating_sub(problem.period - problem.phase(left)),
        };
        let longest = MAX_ARRIVAL - route.arrival() + route.seconds_at(position);
        View { edit: Some(Edit { position, seconds: seconds.min(longest), grip: None }), ..view }
    }

    /// The edit, unless it leaves the wait as it is.
    pub(super) fn change_in(&self, view: View) -> Option<Edit> {
        view.edit.filter(|edit| edit.seconds != self.route_on_show().seconds_at(edit.position))
    }

    /// As much of the changed route as is in view.
    pub(super) fn edited_route(&self, view: View) -> Option<Rival> {
        let Edit { position, seconds, .. } = self.change_in(view)?;
        let (prepared, across) = (self.prepare(position), self.frame(view).position);
        let positions = (across.low as u64).min(position)..=(across.high.ceil() as u64).max(position);
        let route = prepared.wait.excerpt(self.problem(), seconds, positions);
        Some(Rival {
            route,
            name: self.name_of_plan(),
            via: None,
            is_best: prepared.as_best == Some(seconds),
        })
    }

    /// The text of the changed route's plan, which keeps all that was `typed` before.
    pub fn edited_plan(&self, view: View, typed: &str) -> Option<String> {
        let Edit { position, seconds, .. } = self.change_in(view)?;
        Some(plan_with_wait(self.problem(), self.route_on_show(), typed, position, seconds))
    }
}
