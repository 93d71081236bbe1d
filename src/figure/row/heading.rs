//! The words over a row's picture: what it shows, what it cannot show, and the legend.

use super::RowFigure;
use crate::{
    figure::{
        header::{Phrase, input_line, stacked},
        scene::{Label, Part, Tone},
    },
    wording::numbers::grouped,
};

/// Under this width the legend is cut down, to stay on one row.
const NARROW: f64 = 520.0;

pub fn lines(figure: &RowFigure) -> Vec<Label> {
    let [x, damage] = [figure.row.position, figure.row.least.damage].map(grouped);
    let title = vec![
        (format!("Least damage at {x} as a pulse comes: {damage}"), Tone::Title),
        (format!("Least damage at {x} as a pulse comes: {damage}"), Tone::Plain),
        (format!("damage({x}) = {damage}"), Tone::Plain),
        (format!("Least damage at {x}"), Tone::Plain),
    ];
    let input = figure.journey.titled.then(|| vec![(input_line(figure.journey.problem), Tone::Quiet)]);
    let remark = excuses(figure).or_else(|| left_out(figure));
    let remark = remark.map(|texts| texts.map(|text| (text, Tone::Quiet)).to_vec());
    stacked([title].into_iter().chain(input).chain(remark), figure.journey.size.width)
}

/// That there are more candidates than legs, in full and in brief.
fn left_out(figure: &RowFigure) -> Option<[String; 2]> {
    let [drawn, all] = [figure.legs().len(), figure.row.index].map(|count| grouped(count as u64));
    (drawn != all).then(|| {
        [
            format!("The start and each earlier shelter give a way. {drawn} of those {all} are drawn."),
            format!("{drawn} of {all} ways are drawn."),
        ]
    })
}

/// Why a leg's pulses cannot all be counted, in full and in brief.
fn excuses(figure: &RowFigure) -> Option<[String; 2]> {
    let (window, legs) = (figure.window(), figure.legs());
    let cut = legs.iter().filter(|leg| (leg.from as f64) < window.positions.0).count();
    let legs_are = if cut == 1 { "1 leg is".into() } else { format!("{cut} legs are") };
    let (all_are, their) = if legs.len() == 1 { ("leg is", "its") } else { ("legs are", "their") };
    let twice = |text: String| [text.clone(), text];
    Some(match window.has_pulse_lines {
        true if cut == 0 => return None,
        true if figure.reach.is_some() || figure.lit.is_some() => {
            twice(format!("{legs_are} partly out of view."))
        }
        true => [
            format!("{legs_are} too long to draw with the pulses, and cut off at the left."),
            format!("{legs_are} too long, and cut off."),
        ],
        false if figure.reach.is_some() => twice("The pulses are too many to draw.".into()),
        false => [
            format!("The {all_are} too long to draw with {their} pulses."),
            format!("Too long to draw with {their} pulses."),
        ],
    })
}

pub fn legend(figure: &RowFigure) -> Vec<Phrase> {
    let is_narrow = figure.journey.size.width < NARROW;
    let entry = |symbols, full: &str, brief: Option<&str>| {
        (if is_narrow { brief } else { Some(full) }).map(|text| Phrase::entry(symbols, text))
    };
    let overcounts =
        figure.legs().into_iter().any(|leg| figure.counted_hits(leg).any(|hit| hit.is_sheltered));
    [
        entry(&[Part::Route], "best way", Some("best")),
        entry(&[Part::Wait, Part::WaitBand], "wait", Some("wait")),
        entry(&[Part::Rival], "another way’s last leg", Some("other")),
        entry(&[Part::RivalWait], "its wait", None),
        entry(&[Part::PulseLine, Part::ClosePulseLine], "pulse each period", None),
        entry(&[Part::Hit], "hit", Some("hit")),
        entry(&[Part::Sheltered], "sheltered", Some("sheltered")),
        entry(
            &[Part::CountedHit],
            "sheltered, but a leg that drives past counts it as a hit",
            Some("counted as a hit"),
        )
        .filter(|_| overcounts),
    ]
    .into_iter()
    .flatten()
    .collect()
}
