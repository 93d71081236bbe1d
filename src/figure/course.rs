//! The part of a route, the first or the second, that one plot shows.

use super::{
    frame::{Frame, Plot},
    scene::{Mark, Point, Rect},
    trace::{corners, position_at, times_between, times_having_waited, wait_columns},
};
use crate::{Wait, task::timeline::Timeline};

pub struct Course<'a> {
    frame: &'a Frame<'a>,
    plot: Plot,
    pub route: &'a Timeline,
    pub times: (f64, f64),
    /// Its waits, grouped by pixel column.
    pub columns: Vec<&'a [Wait]>,
}

impl Frame<'_> {
    pub fn first_course(&self, plot: Plot) -> Course<'_> {
        Course::new(self, plot, self.figure.route, (self.figure.view.from, self.figure.view.until))
    }

    /// None if there is no second route, or if it is out of the plot.
    pub fn second_course(&self, plot: Plot) -> Option<Course<'_>> {
        let route = self.figure.second_route()?;
        let across = times_between(route, (self.position.low, self.position.high));
        let upright = match plot {
            Plot::Upper => (self.time.low, self.time.high),
            Plot::Lower => times_having_waited(route, (self.waited.low, self.waited.high)),
        };
        let times = (across.0.max(upright.0), across.1.min(upright.1));
        (times.0 < times.1).then(|| Course::new(self, plot, route, times))
    }
}

impl<'a> Course<'a> {
    fn new(frame: &'a Frame, plot: Plot, route: &'a Timeline, times: (f64, f64)) -> Self {
        let columns = wait_columns(route, times, &|wait| frame.position.pixel(wait.position as f64));
        Self { frame, plot, route, times, columns }
    }

    pub fn place(&self, (position, time): (f64, f64)) -> Point {
        self.frame.place(self.plot, position, time)
    }

    pub fn line(&self) -> Mark {
        Mark::Line(
            corners(self.route, self.times, &self.columns).into_iter().map(|it| self.place(it)).collect(),
        )
    }

    /// A route never descends, so it is enough to know its heights at the two sides of the `area`.
    pub fn crosses(&self, area: Rect) -> bool {
        let across = &self.frame.position;
        let (low, high) =
            (across.value(area.left).max(across.low), across.value(area.right).min(across.high));
        let (from, until) = times_between(self.route, (low, high.max(low)));
        let (from, until) = (from.max(self.times.0), until.min(self.times.1));
        let y = |time| self.place((position_at(self.route, time), time)).y;
        low <= high && from <= until && y(from) > area.top && y(until) < area.bottom
    }
}
