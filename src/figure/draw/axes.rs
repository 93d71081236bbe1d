//! The three axes. What the task names, its shelters and its pulses, is labelled before any round number.

use crate::figure::{
    frame::Frame,
    header::MARGIN,
    layout::NAME_LIFT,
    scale::Scale,
    scene::{Align, Label, Mark, Part, Scene, Tone, point, text_width},
    ticks::{LABEL_ROOM, Notation, round_numbers},
};

const TICK_LENGTH: f64 = 4.0;
/// The least pixels between the numbers of pulses, and between round numbers on a tall vertical axis.
const ROW_SPACINGS: (f64, f64) = (14.0, 28.0);
/// The least blank between round numbers on the position axis, and between one and a shelter's.
const COLUMN_GAP: f64 = 44.0;
const SHELTER_GAP: f64 = 24.0;
/// From the position axis to the middle of its numbers, and of its name.
const NUMBER_DROP: f64 = 12.5;
const NAME_DROP: f64 = 26.5;

/// A number to write on a vertical axis.
type Row = (u64, Tone);

pub fn draw(frame: &Frame, scene: &mut Scene) {
    let (notation, rows) = time_rows(frame);
    name(scene, frame.layout.upper_top, notation.names("↑ time (s)"));
    vertical(scene, &frame.time, notation, &rows);
    let (notation, rows) = round_rows(&frame.waited, None);
    name(scene, frame.layout.lower_top, notation.names("↑ time waited (s)"));
    vertical(scene, &frame.waited, notation, &rows);
    horizontal(frame, scene);
}

/// Writes the first of the `texts` that fits over a plot.
fn name(scene: &mut Scene, top: f64, texts: impl IntoIterator<Item = String>) {
    let at = point(MARGIN, top - NAME_LIFT);
    texts.into_iter().any(|text| scene.label(Label::new(text, at, Align::Left, Tone::Quiet)));
}

/// The times of the pulses, or round numbers if fewer than two pulses are in view.
fn time_rows(frame: &Frame) -> (Notation, Vec<Row>) {
    let (scale, period, lines) = (&frame.time, frame.figure.problem.period, frame.contents.pulse_lines());
    let least_step = ROW_SPACINGS.0 / (period as f64 * scale.unit());
    let pulses = round_numbers(lines.start..=lines.end.max(1) - 1, least_step);
    let times: Vec<u64> = pulses.into_iter().filter(|&pulse| pulse > 0).map(|pulse| pulse * period).collect();
    if times.len() < 2 {
        return round_rows(scale, times.first().copied());
    }
    let start = scale.integers().contains(&0).then_some((0, Tone::Quiet));
    let rows = times.iter().map(|&time| (time, Tone::Pulse)).chain(start).collect();
    (Notation::of_pulses(scale.integers(), &times, period), rows)
}

/// Round numbers, and a lone `pulse` if it can be written as briefly as they can.
fn round_rows(scale: &Scale, pulse: Option<u64>) -> (Notation, Vec<Row>) {
    let round = round_numbers(
        scale.integers(),
        (scale.pixels() / 2.5).clamp(ROW_SPACINGS.0, ROW_SPACINGS.1) / scale.unit(),
    );
    let notation = Notation::short(scale.integers(), &round).unwrap_or(Notation::in_full(scale.integers()));
    let pulse = pulse.filter(|&time| notation.fits(&[time])).map(|time| (time, Tone::Pulse));
    (notation, pulse.into_iter().chain(round.into_iter().map(|value| (value, Tone::Quiet))).collect())
}

fn vertical(scene: &mut Scene, scale: &Scale, notation: Notation, rows: &[Row]) {
    let on_axis = |y| point(LABEL_ROOM + 2.0 + TICK_LENGTH, y);
    let mut rules = Vec::new();
    for &(value, tone) in rows {
        let at = on_axis(scale.pixel(value as f64));
        if scene.label(Label::new(notation.write(value), point(LABEL_ROOM, at.y), Align::Right, tone)) {
            rules.push(Mark::Rule(at.moved(-TICK_LENGTH, 0.0), at));
        }
    }
    scene.add(Part::Axis, rules);
}

fn horizontal(frame: &Frame, scene: &mut Scene) {
    let (scale, y, base) = (&frame.position, frame.layout.axis_y, frame.figure.problem.base);
    let notation = Notation::in_full(scale.integers());
    let on_axis = |value: u64| point(scale.pixel(value as f64), y);
    let under =
        |value, text, drop, tone| Label::new(text, on_axis(value).moved(0.0, drop), Align::Centre, tone);
    let middle = point(scale.low_pixel.midpoint(scale.high_pixel()), y + NAME_DROP);
    let [name, _] = notation.names("position");
    scene.label(scene.inside(Label::new(name, middle, Align::Centre, Tone::Quiet)));

    let mut marked = label_shelters(frame, notation, scene);
    if scale.integers().contains(&base) {
        let number = notation.write(base);
        // Under a shelter's number, the word alone would seem to name that one.
        let is_numbered = scene.label(scene.inside(under(base, number.clone(), NUMBER_DROP, Tone::Quiet)));
        let word = if is_numbered { "base".into() } else { format!("base at {number}") };
        scene.label(scene.inside(under(base, word, NAME_DROP, Tone::Quiet)));
        marked.push(base);
    }
    let widest = text_width(&notation.write(*scale.integers().end()));
    // As in the statement, they are at least five apart, if the axis is long enough for three.
    let least_step =
        ((widest + COLUMN_GAP) / scale.unit()).max(if scale.high - scale.low < 15.0 { 1.0 } else { 5.0 });
    for value in round_numbers(scale.integers(), least_step) {
        let label = under(value, notation.write(value), NUMBER_DROP, Tone::Quiet);
        if scene.label_clear_by(label, if value == 0 { 3.0 } else { SHELTER_GAP }) {
            marked.push(value);
        }
    }
    let mut rules = vec![Mark::Rule(point(scale.low_pixel, y), point(scale.high_pixel(), y))];
    rules.extend(marked.into_iter().map(on_axis).map(|at| Mark::Rule(at, at.moved(0.0, TICK_LENGTH))));
    scene.add(Part::Axis, rules);
}

/// Labels the shelters that have bands, unless a third of them have no room, and returns those that it labelled.
fn label_shelters(frame: &Frame, notation: Notation, scene: &mut Scene) -> Vec<u64> {
    let (bands, earlier_labels) =
        (frame.contents.shelter_bands(frame.figure.problem.base), scene.labels.len());
    let mut labelled = Vec::new();
    for (index, band) in bands.iter().enumerate() {
        let (text, x) = (notation.write(band.position), frame.position.pixel(band.position as f64));
        let gap_to = |other: usize| {
            bands.get(other).map_or(f64::MAX, |it| (frame.position.pixel(it.position as f64) - x).abs())
        };
        let (before, after, width) =
            (gap_to(index.wrapping_sub(1)), gap_to(index + 1), text_width(&text) + 4.0);
        // Close neighbours lean away from each other, but no label leans in under another shelter.
        let centred = Some((Align::Centre, 0.0));
        let leftwards = (before >= width).then(|| (Align::Right, (after / 2.0 - 3.0).min(3.0)));
        let rightwards = (after >= width).then(|| (Align::Left, (3.0 - before / 2.0).max(-3.0)));
        let tries =
            if after < width { [leftwards, centred, rightwards] } else { [centred, rightwards, leftwards] };
        let place = |(align, shift)| {
            Label::new(&text, point(x + shift, frame.layout.axis_y + NUMBER_DROP), align, Tone::Shelter)
        };
        if tries.into_iter().flatten().any(|way| scene.label_clear_by(place(way), 4.0)) {
            labelled.push(band.position);
        }
    }
    if 3 * labelled.len() < 2 * bands.len() {
        scene.labels.truncate(earlier_labels);
        labelled.clear();
    }
    labelled
}
