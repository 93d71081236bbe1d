//! The strips' sums, in aligned columns: beside the strips where there is room, and otherwise under them.

use super::{
    RowFigure,
    leg::{self, Drive},
};
use crate::{
    analysis::worked_row::Leg,
    figure::{
        header::{MARGIN, ROW_HEIGHT},
        scene::{Align, Label, Point, Scene, Tone, point, text_width},
    },
    wording::numbers::grouped,
};

/// Over the strip's name and the terms of its sum.
const HEADINGS: [&str; 5] = ["", "damage(y)", "periods × p", "hits × d", "in all"];
/// The least blank between two columns under the strips, and the blank between those beside them.
const GAPS: (f64, f64) = (7.0, 12.0);
/// From the middle of a strip's start to the end of its name.
const NAME_GAP: f64 = 16.0;

type Cells = [String; 5];

pub struct Sums {
    /// For each strip.
    rows: Vec<Cells>,
    /// For each column: its right edge, and how many lines down it is.
    columns: Vec<Point>,
    pub are_beside: bool,
    /// The left and the right edge.
    pub room_for_strips: (f64, f64),
}

impl Sums {
    /// Where the figures for `p` and `d` would take a line more, their letters stand in.
    pub fn new(figure: &RowFigure, legs: &[Leg], drives: &[Drive], width: f64) -> Self {
        let figures = [figure.problem.period, figure.problem.hit_damage].map(grouped);
        let strips = leg::least_width(figure.problem, drives) + leg::width_of_endings(drives);
        let [in_figures, in_letters] = [figures, ["p".into(), "d".into()]]
            .map(|names| Self::place(cells(figure, legs, &names), strips, width));
        if in_figures.lines() <= in_letters.lines() { in_figures } else { in_letters }
    }

    fn place(rows: Vec<Cells>, least_for_strips: f64, width: f64) -> Self {
        let widths: [f64; 5] = std::array::from_fn(|column| {
            rows.iter().map(|cells| text_width(&cells[column])).fold(text_width(HEADINGS[column]), f64::max)
        });
        let (left, right) = (MARGIN, width - MARGIN);
        let terms: f64 = widths[1..].iter().map(|width| width + GAPS.1).sum();
        let beside = (left + widths[0] + 4.0, right - terms);
        let are_beside = beside.1 - beside.0 >= least_for_strips;
        let gap = if right - left - widths[0] >= terms { GAPS.1 } else { GAPS.0 };

        // From the right, so that the total is at the edge. A column that has no room goes a line up.
        let mut columns = Vec::new();
        let mut next = point(right, 0.0);
        for width in widths.into_iter().rev() {
            let at = if next.x - width >= left { next } else { point(right, next.y - 1.0) };
            columns.insert(0, at);
            next = at.moved(-width - gap, 0.0);
        }
        columns.iter_mut().for_each(|at| at.y -= next.y);
        Self { rows, columns, are_beside, room_for_strips: if are_beside { beside } else { (left, right) } }
    }

    /// The lines that a sum takes under its strip.
    fn lines(&self) -> f64 {
        if self.are_beside { 0.0 } else { self.columns[4].y + 1.0 }
    }

    /// Returns the height at which they end.
    pub fn write_headings(&self, top: f64, scene: &mut Scene) -> f64 {
        self.write_terms(HEADINGS, top + ROW_HEIGHT / 2.0, Tone::Quiet, scene);
        top + self.lines().max(1.0) * ROW_HEIGHT
    }

    /// Writes the name and the sum of the strip that begins at `start` and reaches down to `bottom`, and returns the
    /// height at which they end.
    pub fn write(&self, index: usize, start: Point, bottom: f64, scene: &mut Scene) -> f64 {
        let cells = self.rows[index].each_ref().map(String::as_str);
        let (at, align) = if self.are_beside {
            (start.moved(-NAME_GAP, 0.0), Align::Right)
        } else {
            (point(MARGIN, bottom + ROW_HEIGHT / 2.0 - 1.0), Align::Left)
        };
        scene.labels.push(Label::new(cells[0], at, align, Tone::Shelter));
        self.write_terms(cells, at.y, Tone::Plain, scene);
        bottom + self.lines() * ROW_HEIGHT
    }

    fn write_terms(&self, cells: [&str; 5], y: f64, tone: Tone, scene: &mut Scene) {
        for (text, at) in cells.into_iter().zip(&self.columns).skip(1) {
            scene.labels.push(Label::new(text, point(at.x, y + at.y * ROW_HEIGHT), Align::Right, tone));
        }
    }

    /// Where to say that the strip along `y` is the least: over its total, or else in its free corner.
    pub fn place_of_verdict(&self, y: f64) -> (Point, Align) {
        if self.are_beside {
            (point(self.columns[4].x, y - ROW_HEIGHT), Align::Right)
        } else {
            (point(MARGIN, y - 36.0), Align::Left)
        }
    }
}

/// For each of the `legs`, and then for the finish.
fn cells(figure: &RowFigure, legs: &[Leg], [p, d]: &[String; 2]) -> Vec<Cells> {
    let RowFigure { problem, row, has_ranges, .. } = *figure;
    let sum = |name, so_far: u64, seconds, hits: u64, total: u64| {
        [
            name,
            grouped(so_far),
            seconds,
            format!("+ {} × {d}", grouped(hits)),
            format!("= {}", grouped(total)),
        ]
    };
    let candidate = |leg: &Leg| {
        let (range, periods) = match (has_ranges, leg.is_in_b) {
            (false, _) => ("", grouped(leg.periods)),
            (true, false) => (", in A", grouped(leg.periods)),
            (true, true) => (", in B", format!("({} + 1)", grouped(leg.periods - 1))),
        };
        let name = format!("y = {}{range}", grouped(leg.from));
        sum(name, leg.so_far, format!("+ {periods} × {p}"), leg.periods - 1, leg.damage)
    };
    let (entry, to_go) = (row.entry, problem.base - row.entry.position);
    let seconds = format!("+ {} s", grouped(to_go));
    let finish = sum(
        format!("x = {}", grouped(entry.position)),
        entry.damage,
        seconds,
        problem.pulses_before(to_go),
        entry.finish,
    );
    legs.iter().map(candidate).chain([finish]).collect()
}
