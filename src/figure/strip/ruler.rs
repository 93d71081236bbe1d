//! The ruler under a strip.

use super::Strip;
use crate::{
    figure::{
        scene::{Align, Label, Mark, Part, Scene, Tone, point, text_width},
        series::Series,
        ticks::round_step,
    },
    wording::numbers::grouped,
};

/// The ends and round positions have long ticks, and shelters short ones.
const LONG_TICK: f64 = 12.0;
const SHORT_TICK: f64 = 6.0;
/// From the ruler to the middle of its numbers, and to its lower edge.
const NUMBER_DROP: f64 = 22.0;
const HEIGHT: f64 = 34.0;
/// As in the statement, round ticks are at least five positions apart.
const LEAST_STEP: f64 = 5.0;
/// With more shelters than this, their numbers would crowd out the round ones.
const MOST_NUMBERED: usize = 10;

/// Draws the ruler at the height `y`, and returns the height at which it ends.
pub fn draw(strip: &Strip, y: f64, scene: &mut Scene) -> f64 {
    let base = strip.figure.problem.base;
    let at = |position: u64| point(strip.position.pixel(position as f64), y);
    let tick = |position, length| Mark::Rule(at(position), at(position).moved(0.0, length));
    let mut number = |position, tone| {
        scene.label(Label::new(grouped(position), at(position).moved(0.0, NUMBER_DROP), Align::Centre, tone))
    };

    // Where two numbers would touch, the one that is written first stays.
    let mut rules = vec![Mark::Rule(at(0), at(base))];
    for end in [0, base] {
        number(end, Tone::Plain);
        rules.push(tick(end, LONG_TICK));
    }
    let shelters = strip.symbols(Series::Shelters);
    for &shelter in if shelters.len() <= MOST_NUMBERED { &shelters[..] } else { &[] } {
        if number(shelter, Tone::Plain) {
            rules.push(tick(shelter, SHORT_TICK));
        }
    }
    let step = round_step(LEAST_STEP.max((text_width(&grouped(base)) + 24.0) / strip.position.unit()));
    for position in (1..base.div_ceil(step)).map(|index| index * step) {
        number(position, Tone::Quiet);
        rules.push(tick(position, LONG_TICK));
    }
    scene.add(Part::Axis, rules);
    y + HEIGHT
}
