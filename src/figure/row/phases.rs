//! The two ranges of phase: which earlier rows are in each, and the period more that a leg from B takes.

use super::{RowFrame, legs::is_free, sums::INDENT};
use crate::{
    analysis::{
        table::{position_of, row_at_or_before},
        worked_row::Leg,
    },
    figure::{
        draw::axes,
        header::ROW_HEIGHT,
        scene::{Align, Label, Mark, Part, Rect, Scene, Tone, point},
        ticks::round_step,
    },
    wording::numbers::{counted, grouped},
};

/// With more rows than this in view, only some have a mark.
const MOST_MARKS: f64 = 300.0;
/// With no more than this, the marks are large.
const FEW_MARKS: usize = 40;

/// B's part of the plot of phases, and its period more, have one shade.
pub fn shade(frame: &RowFrame, scene: &mut Scene) {
    if frame.figure.has_ranges {
        let range = across(frame, frame.way.layout.lower_top, border(frame));
        let areas = [range].into_iter().chain(extra_period(frame).map(|(_, area)| area));
        scene.add(Part::RangeB, areas.map(Mark::Box).collect());
    }
}

pub fn draw(frame: &RowFrame, scene: &mut Scene) {
    let (figure, way) = (&frame.figure, &frame.way);
    if !figure.has_ranges {
        return;
    }
    let (problem, row) = (figure.journey.problem, figure.row);
    let own_phase = problem.phase(row.position);
    let place = |at: u64| point(way.position.pixel(at as f64), height_of(frame, problem.phase(at)));

    let low = way.position.low.ceil() as u64;
    let rows = low.checked_sub(1).map_or(0, |before| row_at_or_before(problem, before) + 1)..row.index;
    let every = round_step(rows.len() as f64 / MOST_MARKS) as usize;
    let radius = if rows.len() <= FEW_MARKS { 3.5 } else { 2.0 };
    let starts = figure.legs().into_iter().map(|leg| leg.from).filter(|&from| frame.is_in_view(from));
    let sampled = (rows.start.next_multiple_of(every)..rows.end).step_by(every);
    let mut positions: Vec<u64> = sampled.map(|row| position_of(problem, row)).chain(starts).collect();
    positions.sort_unstable();
    positions.dedup();
    let (in_b, in_a): (Vec<u64>, Vec<u64>) =
        positions.into_iter().partition(|&it| problem.phase(it) > own_phase);

    let note =
        if every == 1 { String::new() } else { format!(", of one shelter in {}", grouped(every as u64)) };
    if !figure.is_short() {
        axes::phase(way, own_phase, &note, scene);
    }
    let line = across(frame, border(frame), border(frame));
    scene.add(Part::Leader, vec![Mark::Rule(point(line.left, line.top), point(line.right, line.top))]);
    scene.add(Part::Window, figure.lit.map(|from| Mark::Dot(place(from), 8.0)).into_iter().collect());
    scene.add(Part::RowInA, in_a.into_iter().map(|it| Mark::Dot(place(it), radius)).collect());
    scene.add(Part::RowInB, in_b.into_iter().map(|it| Mark::Diamond(place(it), 1.4 * radius)).collect());
    scene.add(Part::Sheltered, vec![Mark::Dot(place(row.position), 4.5)]);

    name_ranges(frame, scene);
}

/// Each name stands on its own side of the border, however thin that side is.
fn name_ranges(frame: &RowFrame, scene: &mut Scene) {
    let (way, row) = (&frame.way, frame.figure.row);
    let y = border(frame).min(way.layout.ground - ROW_HEIGHT / 2.0).max(way.layout.lower_top);
    let phase = grouped(frame.figure.journey.problem.phase(row.position));
    for (range, sign, count, side) in
        [("B", ">", row.rows_in_b, -1.0), ("A", "≤", row.index - row.rows_in_b, 1.0)]
    {
        let rows = counted(count as u64, "row");
        let texts = [
            format!("{range}: phase {sign} {phase} ({rows})"),
            format!("{range}: phase {sign} {phase}"),
            format!("{range}: {rows}"),
            range.into(),
        ];
        let at = point(way.position.high_pixel() + INDENT, y + side * ROW_HEIGHT / 2.0);
        if texts.into_iter().any(|text| scene.label(Label::new(text, at, Align::Left, Tone::Plain))) {
            let symbol = at.moved(-9.0, 0.0);
            let (part, mark) = if side < 0.0 {
                (Part::RowInB, Mark::Diamond(symbol, 4.9))
            } else {
                (Part::RowInA, Mark::Dot(symbol, 3.5))
            };
            scene.add(part, vec![mark]);
        }
    }
}

/// Says why B's leg takes the shaded period. It comes last, since it may lie over no other mark.
pub fn explain_extra_period(frame: &RowFrame, scene: &mut Scene) {
    let Some((leg, area)) = extra_period(frame) else { return };
    let problem = frame.figure.journey.problem;
    let [greater, own] = [leg.from, frame.figure.row.position].map(|it| problem.phase(it));
    let [greater, own, late] = [greater, own, greater - own].map(grouped);
    let texts = [
        format!("B misses a pulse by {greater} − {own} = {late} s: one period more"),
        format!("B misses by {greater} − {own} = {late} s: one period more"),
        format!("B misses by {late} s: one period more"),
        "B: one period more".into(),
        "B: + 1 period".into(),
    ];
    let at = point(area.left + 10.0, (area.top + ROW_HEIGHT * 0.7).min(area.centre().y));
    let labels = texts.map(|text| Label::new(text, at, Align::Left, Tone::Plain));
    let free: Vec<Label> = labels.into_iter().filter(|label| is_free(frame, label.bounds(), scene)).collect();
    free.into_iter().any(|label| scene.label_on_paper(label));
}

/// The last period of the leg from B that is pointed at, or else of the cheapest.
fn extra_period(frame: &RowFrame) -> Option<(Leg, Rect)> {
    let (figure, problem) = (&frame.figure, frame.figure.journey.problem);
    let leg = figure
        .lit_leg()
        .filter(|leg| leg.is_in_b)
        .or(figure.row.by_range[1])
        .filter(|_| figure.has_ranges)?;
    let [top, bottom] =
        [0, problem.period].map(|before| frame.way.time.pixel((leg.ends(problem) - before) as f64));
    Some((leg, across(frame, top, bottom.min(frame.way.layout.upper_bottom))))
}

/// Where a phase is plotted. On a short figure that is in the lane of its range.
fn height_of(frame: &RowFrame, phase: u64) -> f64 {
    let (figure, layout) = (&frame.figure, &frame.way.layout);
    let is_in_b = phase > figure.journey.problem.phase(figure.row.position);
    match figure.is_short() {
        true => border(frame).midpoint(if is_in_b { layout.lower_top } else { layout.ground }),
        false => frame.way.waited.pixel(phase as f64),
    }
}

/// The height between the ranges. A row of equal phase lies on it or under it.
fn border(frame: &RowFrame) -> f64 {
    let (figure, scale) = (&frame.figure, &frame.way.waited);
    let above_own = figure.journey.problem.phase(figure.row.position) as f64 + 0.5;
    scale.pixel(if figure.is_short() { scale.high / 2.0 } else { above_own.min(scale.high) })
}

fn across(frame: &RowFrame, top: f64, bottom: f64) -> Rect {
    Rect { left: frame.way.position.low_pixel, top, right: frame.way.position.high_pixel(), bottom }
}
