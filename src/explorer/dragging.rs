//! Trying a route by hand: one wait of the route on show is changed, by a pointer or by keys.

use std::ops::RangeInclusive;

use serde::Serialize;

use super::{Explorer, questions::Price};
use crate::{
    Problem,
    analysis::{
        rivals::{OWN_PLAN, Rival},
        table::position_of,
        varied_wait::VariedWait,
    },
    figure::{Figure, Held, scene::Point, viewport::Viewport},
    reader::plan_editing::plan_with_wait,
    story::legs::place,
    task::timeline::make_up,
    wording::numbers::grouped,
};

/// A pointer that has moved fewer pixels than this is taken to be clicking, and changes nothing.
const STILL: f64 = 3.0;
/// A pulse draws a handle to itself from this many pixels away.
const SNAP_PIXELS: f64 = 6.0;
/// Where single seconds can be pointed at, it does so from less than a second, so that none is skipped.
const SNAP_SECONDS: f64 = 0.75;

/// A route with one wait changed by hand.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Trial {
    pub position: u64,
    pub seconds: u64,
    /// Whether the wait differs from that of the route on show.
    pub changed: bool,
    pub price: Price,
    pub ties: bool,
    /// `Wait 3 s at shelter 8`.
    pub wait: String,
    /// `4 more than the best`.
    pub margin: String,
}

/// What a key has made of the plan.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Nudge {
    pub trial: Trial,
    pub plan: String,
}

/// One wait of the route on show, as it is being changed.
struct Edit {
    wait: VariedWait,
    original: u64,
    seconds: u64,
    /// The seconds that make the route the best one itself.
    as_best: Option<u64>,
}

/// A handle that is being held.
pub(super) struct Drag {
    edit: Edit,
    grabbed_y: f64,
    pixels_per_second: f64,
    /// The picture stays laid out for this view and this second route, so that its axes hold still.
    view: Viewport,
    rival: Option<Rival>,
    positions: RangeInclusive<u64>,
    /// What is in view of the changed route.
    excerpt: Option<Rival>,
}

impl Drag {
    pub(super) fn figure<'a>(&'a self, at_rest: Figure<'a>) -> Figure<'a> {
        let held = Some(Held { position: self.edit.wait.position, rival: self.excerpt.as_ref() });
        Figure { view: self.view, rival: self.rival.as_ref(), held, rover: None, hover: None, ..at_rest }
    }

    /// The wait that a pointer at height `y` asks for.
    fn seconds_at(&self, problem: &Problem, y: f64) -> u64 {
        let (Edit { wait, original, .. }, rise) = (&self.edit, self.grabbed_y - y);
        if rise.abs() < STILL {
            return *original;
        }
        let wanted = (*original as f64 + rise / self.pixels_per_second).min(wait.longest() as f64).max(0.0);
        let reach =
            if self.pixels_per_second >= STILL { SNAP_SECONDS } else { SNAP_PIXELS / self.pixels_per_second };
        let miss = |seconds: u64| (seconds as f64 - wanted).abs();
        // The nearest wait with which the rover leaves `position` just as a pulse comes.
        let meeting_a_pulse = |position: u64| {
            let least = problem.phase(wait.without.leaves(position));
            let laps = ((wanted - least as f64) / problem.period as f64).round() as u64;
            Some(least + laps * problem.period).filter(|&it| miss(it) <= reach && it <= wait.longest())
        };
        // A wait is also worth taking for a pulse at a later shelter, and at the start only for that.
        let later = &problem.shelters[problem.shelters_within(wait.position + 1..=*self.positions.end())];
        let for_later =
            || later.iter().filter_map(|&it| meeting_a_pulse(it)).min_by_key(|&it| miss(it) as u64);
        if wanted == 0.0 {
            0
        } else {
            meeting_a_pulse(wait.position).or_else(for_later).unwrap_or(wanted.round() as u64)
        }
    }
}

impl Explorer {
    /// The position of the handle within `reach` pixels of a point.
    pub fn handle_at(&self, pointer: Point, reach: f64) -> Option<u64> {
        self.frame().handle_at(pointer, reach).map(|handle| handle.position)
    }

    /// Takes hold of that handle. This is the only step of a drag whose time grows with `n`.
    pub fn grab(&mut self, pointer: Point, reach: f64) -> Option<Trial> {
        self.release();
        let frame = self.frame();
        let handle = frame.handle_at(pointer, reach)?;
        let edit = self.edit_at(handle.position);
        let trial = self.trial(&edit);
        self.drag = Some(Drag {
            edit,
            grabbed_y: pointer.y,
            pixels_per_second: handle.pixels_per_second,
            view: self.view,
            rival: self.rival.clone(),
            positions: frame.position.low as u64..=frame.position.high.ceil() as u64,
            excerpt: None,
        });
        self.hover = None;
        Some(trial)
    }

    /// Follows the pointer to height `y`.
    pub fn drag_wait(&mut self, y: f64) -> Option<Trial> {
        let mut drag = self.drag.take()?;
        let seconds = drag.seconds_at(self.problem(), y);
        drag.edit.seconds = seconds;
        let trial = self.trial(&drag.edit);
        drag.excerpt = trial.changed.then(|| {
            let mut route = drag.edit.wait.excerpt(self.problem(), seconds, drag.positions.clone());
            // The legend gives the damage of the whole plan.
            route.itinerary.damage = trial.price.damage as u64;
            Rival { route, name: OWN_PLAN.into(), via: None, is_best: drag.edit.as_best == Some(seconds) }
        });
        self.drag = Some(drag);
        Some(trial)
    }

    /// The plan as the drag now stands. `typed` is the plan's text from before the drag.
    pub fn dragged_plan(&self, typed: &str) -> Option<String> {
        let (edit, route) = (&self.drag.as_ref()?.edit, self.figure().route_on_show());
        Some(plan_with_wait(self.problem(), route, typed, edit.wait.position, edit.seconds))
    }

    /// Lets go. The dragged route stays only if its plan is then compared.
    pub fn release(&mut self) {
        self.drag = None;
    }

    /// Moves the rover to the next or the previous place that can have a handle, and tells the wait there.
    pub fn visit_handle(&mut self, forwards: bool) -> Option<Trial> {
        let row = self.row_for_keys();
        let is_there = self.rover_position() == Some(position_of(self.problem(), row));
        let row = match (forwards, is_there) {
            (true, _) if self.rover.is_some() => row + 1,
            (false, true) => row.checked_sub(1)?,
            _ => row,
        };
        let position = (row <= self.problem().shelters.len()).then(|| self.visit_entry(row))?;
        Some(self.trial(&self.edit_at(position)))
    }

    /// Makes the wait at the rover's handle longer or shorter, by a second or as far as a pulse.
    pub fn nudge_wait(&mut self, longer: bool, to_pulse: bool, typed: &str) -> Nudge {
        let position = self.visit_entry(self.row_for_keys());
        let (problem, route, mut edit) =
            (self.problem(), self.figure().route_on_show(), self.edit_at(position));
        let left = route.leaves(position);
        let step = match (to_pulse, longer) {
            (false, _) => 1,
            (true, true) => problem.phase(left + 1) + 1,
            (true, false) => problem.period - problem.phase(left),
        };
        edit.seconds = if longer {
            (edit.original + step).min(edit.wait.longest())
        } else {
            edit.original.saturating_sub(step)
        };
        Nudge {
            trial: self.trial(&edit),
            plan: plan_with_wait(problem, route, typed, position, edit.seconds),
        }
    }

    /// The Table's row of the handle that keys act on: the rover's, or else the chosen shelter's, or else the start's.
    fn row_for_keys(&self) -> usize {
        self.rover_row().or(self.chosen_entries().map(|[chosen, _]| chosen)).unwrap_or(0)
    }

    fn edit_at(&self, position: u64) -> Edit {
        let route = self.figure().route_on_show();
        let (wait, original) = (VariedWait::new(self.problem(), route, position), route.seconds_at(position));
        Edit { as_best: wait.seconds_to_match(&self.best), wait, original, seconds: original }
    }

    fn trial(&self, &Edit { ref wait, original, seconds, as_best }: &Edit) -> Trial {
        let problem = self.problem();
        let (arrival, hits) = wait.outcome(problem, seconds);
        let damage = arrival + problem.hit_damage * hits;
        let (here, excess) = (place(problem, wait.position), damage - self.best.itinerary.damage);
        Trial {
            position: wait.position,
            seconds,
            changed: seconds != original,
            price: Price { damage: damage.into(), make_up: make_up(arrival, hits, problem.hit_damage) },
            ties: excess == 0,
            wait: match seconds {
                0 => format!("No wait at {here}"),
                _ => format!("Wait {} s at {here}", grouped(seconds)),
            },
            margin: match excess {
                0 if as_best == Some(seconds) => "the best route itself".into(),
                0 => "as good as the best".into(),
                _ => format!("{} more than the best", grouped(excess)),
            },
        }
    }
}
