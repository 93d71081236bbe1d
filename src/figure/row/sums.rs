//! Each candidate's sum, right of the shelter and level with where its leg gets there.

use super::{RowFigure, RowFrame, legs::corners};
use crate::{
    analysis::worked_row::Leg,
    figure::scene::{Align, Label, Mark, Part, Rect, Scene, Tone, point, text_width},
    wording::numbers::{counted, grouped},
};

const LINE_HEIGHT: f64 = 14.0;
/// Between two sums.
const GAP: f64 = 9.0;
/// From the shelter to the sums, for the lines that lead to them.
pub const INDENT: f64 = 30.0;
/// The sums take this share of the figure's width and this many pixels at most, if they have any form that does.
const MOST_SHARE: f64 = 0.5;
const MOST_WIDTH: f64 = 320.0;

pub struct Sums {
    sums: Vec<(Leg, Vec<String>)>,
    /// From the shelter to the figure's right edge.
    pub width: f64,
}

impl Sums {
    /// All have the fullest form in which all fit.
    pub fn new(figure: &RowFigure, height: f64) -> Self {
        let in_form = |form: usize| {
            let sum = |leg| (leg, forms(figure, leg)[form].clone());
            let sums: Vec<(Leg, Vec<String>)> = figure.legs().into_iter().map(sum).collect();
            let widest = sums.iter().flat_map(|sum| &sum.1).map(|line| text_width(line)).fold(0.0, f64::max);
            Self { sums, width: INDENT + widest + 4.0 }
        };
        let fits = |it: &Self| {
            it.width <= MOST_WIDTH.min(MOST_SHARE * figure.journey.size.width)
                && it.step() * it.sums.len() as f64 <= height + 2.0 * GAP
        };
        (0..FORMS).map(in_form).find(fits).unwrap_or_else(|| in_form(FORMS - 1))
    }

    /// From the top of one sum to the top of the next.
    fn step(&self) -> f64 {
        self.sums[0].1.len() as f64 * LINE_HEIGHT + GAP
    }
}

const FORMS: usize = 5;

/// The lines of a leg's sum, from the fullest form to the briefest.
fn forms(figure: &RowFigure, leg: Leg) -> [Vec<String>; FORMS] {
    let (problem, least) = (figure.journey.problem, figure.row.least);
    let [y, so_far, k, hits, p, d, total] =
        [leg.from, leg.so_far, leg.periods, leg.hits(), problem.period, problem.hit_damage, leg.damage]
            .map(grouped);
    let range = match (figure.has_ranges, leg.is_in_b) {
        (false, _) => "",
        (true, false) => "A, ",
        (true, true) => "B, ",
    };
    let from = format!("{range}from {y}");
    let counts = format!("{}, {}", counted(leg.periods, "period"), counted(leg.hits(), "hit"));
    let (margin, cost) = match leg.damage - least.damage {
        0 if leg == least => ("least".into(), format!("{total}, least")),
        0 => ("a tie".into(), format!("{total}, a tie")),
        more => (format!("{} more", grouped(more)), total),
    };
    let sum = format!("{so_far} + {k} × {p} + {hits} × {d}");
    [
        vec![format!("{from}: {counts}"), format!("{sum} = {cost}")],
        vec![format!("{from}: {counts}"), sum, format!("= {cost}")],
        vec![from.clone(), counts, cost.clone()],
        vec![from, cost],
        vec![format!("{range}{margin}")],
    ]
}

pub fn draw(frame: &RowFrame, scene: &mut Scene) {
    let (layout, step) = (&frame.way.layout, frame.sums.step());
    let mut sums: Vec<_> =
        frame.sums.sums.iter().map(|(leg, lines)| (corners(frame, *leg)[1], leg, lines)).collect();
    sums.sort_by(|one, other| one.0.y.total_cmp(&other.0.y).then(other.1.from.cmp(&one.1.from)));
    let middles = spread(
        &sums.iter().map(|sum| sum.0.y).collect::<Vec<_>>(),
        step,
        (layout.upper_top + step / 2.0 - GAP, layout.upper_bottom - step / 2.0 + GAP),
    );
    for ((arrival, &leg, lines), middle) in sums.into_iter().zip(middles) {
        let (left, top) = (arrival.x + INDENT, middle - (lines.len() - 1) as f64 * LINE_HEIGHT / 2.0);
        let tone = if leg == frame.figure.row.least { Tone::Plain } else { Tone::Rival };
        let line = |(index, text)| {
            Label::new(text, point(left, top + index as f64 * LINE_HEIGHT), Align::Left, tone)
        };
        let labels: Vec<Label> = lines.iter().enumerate().map(line).collect();
        let area = labels.iter().map(Label::bounds).reduce(Rect::joined).expect("a sum has lines");
        if Some(leg.from) == frame.figure.lit {
            scene.add(Part::Window, vec![Mark::Box(area.grown(3.0))]);
        }
        let leader = vec![arrival.moved(7.0, 0.0), point(left - 10.0, middle), point(left - 4.0, middle)];
        let bracket = Mark::Rule(point(left - 4.0, area.top), point(left - 4.0, area.bottom));
        scene.add(Part::Leader, vec![Mark::Line(leader), bracket]);
        scene.labels.extend(labels);
    }
}

/// Heights that are at least `step` apart and within `limits`, near the `wanted` ones, which are in order.
fn spread(wanted: &[f64], step: f64, (least, most): (f64, f64)) -> Vec<f64> {
    // With the steps taken out they need only be in order. Neighbours that are not share their mean.
    let mut groups: Vec<(f64, usize)> = Vec::new();
    for (index, height) in wanted.iter().enumerate() {
        let (mut sum, mut count) = (height - index as f64 * step, 1);
        while let Some(last) = groups.pop_if(|last| last.0 / last.1 as f64 > sum / count as f64) {
            (sum, count) = (sum + last.0, count + last.1);
        }
        groups.push((sum, count));
    }
    let most = most - (wanted.len() - 1) as f64 * step;
    let levels =
        groups.into_iter().flat_map(|(sum, count)| vec![(sum / count as f64).min(most).max(least); count]);
    levels.enumerate().map(|(index, level)| level + index as f64 * step).collect()
}
