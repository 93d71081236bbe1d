//! Words beside a plot's name: where a second route has gone, and what the chances are.

use super::header::write;
use crate::{
    figure::{
        frame::{Frame, Plot},
        header::{MARGIN, Phrase},
        layout::NAME_LIFT,
        scene::{Part, Rect, Scene, Tone, point},
        trace::times_between,
    },
    wording::numbers::grouped,
};

const CHANCES: [Part; 4] = [Part::Chance, Part::ManyChances, Part::SomeChances, Part::FewChances];

pub fn draw(frame: &Frame, scene: &mut Scene) {
    say_where_second_route_is(frame, scene);
    explain_chances(frame, scene);
}

fn say_where_second_route_is(frame: &Frame, scene: &mut Scene) {
    let Some(rival) = frame.figure.second() else { return };
    let (across, layout) = (&frame.position, &frame.layout);
    if frame.second_course(Plot::Upper).is_none() {
        let [ours, theirs] = [frame.figure.route, &rival.route].map(|it| it.reaches(across.high as u64));
        let gap = format!(
            "{} s {}",
            grouped(ours.abs_diff(theirs)),
            if theirs < ours { "ahead" } else { "behind" }
        );
        remark(layout.upper_top, &[], &[&format!("{} is {gap}", rival.name), &gap], Tone::Rival, scene);
    }
    let waited = times_between(&rival.route, (across.low, across.high)).1 - across.high;
    if waited > frame.waited.high + 0.01 {
        let height = format!("up to {} s", grouped(waited.round() as u64));
        remark(layout.lower_top, &[], &[&format!("↑ second route: {height}"), &height], Tone::Rival, scene);
    }
}

fn explain_chances(frame: &Frame, scene: &mut Scene) {
    let Some(chances) = frame.figure.chances_at(frame.position.integers()) else { return };
    let (symbols, texts): (&[Part], &[&str]) = if scene.layers.iter().any(|layer| CHANCES.contains(&layer.0))
    {
        (&CHANCES, &["where the rover could be sheltered from a pulse", "could be sheltered", "chance"])
    } else if frame.has_too_many_laps() && !chances.shelters().is_empty() {
        (&[], &["zoom in to see where the rover could be sheltered", "zoom in for chances"])
    } else if !frame.figure.titled {
        // Whoever has just asked for them is owed an answer. The reader of an export has not asked.
        (&[], &["the best route takes every chance in view", "no other chance"])
    } else {
        return;
    };
    remark(frame.layout.lower_top, symbols, texts, Tone::Quiet, scene);
}

/// Writes the first of the `texts` that fits over the plot at `top`, to the left of any earlier remark.
fn remark(top: f64, symbols: &'static [Part], texts: &[&str], tone: Tone, scene: &mut Scene) {
    let y = top - NAME_LIFT;
    let earlier = scene.labels.iter().filter(|label| label.anchor.y == y && label.anchor.x > MARGIN);
    let right = earlier.map(|label| label.anchor.x).fold(scene.size.width, f64::min) - MARGIN;
    for &text in texts {
        let phrase = Phrase { symbols, text: text.into(), tone };
        let at = point(right - phrase.width(), y);
        if scene.has_room(Rect { left: at.x, ..phrase.label(at).bounds() }, MARGIN - 1.0) {
            return write(&phrase, at, scene);
        }
    }
}
