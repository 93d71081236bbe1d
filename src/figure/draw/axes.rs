//! The three axes. What the task names, its shelters and its pulses, is labelled before any round number.

use crate::{
    figure::{
        frame::Frame,
        legend::MARGIN,
        scale::Scale,
        scene::{Align, Label, Mark, Part, Point, Scene, Tone, point, text_width},
        ticks::{LONGEST_LABEL, Ticks, ticks},
    },
    wording::numbers::grouped,
};

const TICK_LENGTH: f64 = 5.0;
/// The least pixels between round ticks.
const ROW_SPACING: f64 = 24.0;
const COLUMN_SPACING: f64 = 52.0;
/// The least pixels between pulses at which each is labelled.
const PULSE_SPACING: f64 = 14.0;
/// Vertical axes stand off the plot, clear of the marks at its first position.
const STAND_OFF: f64 = 8.0;
/// From this width on, a name says more.
const WIDE: f64 = 720.0;
/// From the top of a panel to the middle of its name.
pub const NAME_LIFT: f64 = 18.0;

pub fn draw(frame: &Frame, scene: &mut Scene) {
    let (x, layout) = (frame.position.low_pixel - STAND_OFF, &frame.layout);
    let waited = if scene.size.width >= WIDE { "↑ time waited so far (s)" } else { "↑ time waited (s)" };
    vertical(scene, &frame.time, point(x, layout.upper_top), "↑ time (s)", &labelled_pulses(frame));
    vertical(scene, &frame.waited, point(x, layout.lower_top), waited, &[]);
    horizontal(frame, scene);
    let ends = [MARGIN, scene.size.width - MARGIN].map(|x| point(x, layout.divide()));
    scene.add(Part::Divide, vec![Mark::Rule(ends[0], ends[1])]);
}

/// The times of the pulses, if each has a line and room for a label.
fn labelled_pulses(frame: &Frame) -> Vec<u64> {
    let period = frame.figure.problem.period;
    let have_room = period as f64 * frame.time.unit() >= PULSE_SPACING;
    frame.contents.pulse_lines().filter(|_| have_room).map(|pulse| pulse * period).collect()
}

/// Times that are too long for the margin stand at the left end of their pulses' lines instead.
pub fn label_long_pulses(frame: &Frame, scene: &mut Scene) {
    let (ticks, pulses) = (row_ticks(&frame.time), labelled_pulses(frame));
    for &time in pulses.iter().filter(|_| !fit_the_margin(&ticks, &pulses)) {
        let at = point(frame.position.low_pixel + 8.0, frame.time.pixel(time as f64));
        let label = Label::new(grouped(time), at, Align::Left, Tone::Pulse);
        // The earliest lines meet the route at their left ends, and have their right ends free.
        let is_on_route = frame.on_route_at_x(label.bounds().right).y < label.bounds().bottom;
        let far_end = point(frame.position.high_pixel() - 8.0, at.y);
        scene.label_on_paper(if is_on_route {
            Label { anchor: far_end, align: Align::Right, ..label }
        } else {
            label
        });
    }
}

fn row_ticks(scale: &Scale) -> Ticks {
    ticks(scale.integers(), ROW_SPACING / scale.unit())
}

fn fit_the_margin(ticks: &Ticks, times: &[u64]) -> bool {
    times.iter().all(|&time| ticks.exactly(time).len() <= LONGEST_LABEL)
}

/// The axis's name, with what it takes to read the ticks.
fn full_name(name: &str, ticks: &Ticks) -> String {
    match (ticks.origin, ticks.labelled.last().and_then(|(_, label)| label.chars().last())) {
        (1.., _) => format!("{name}, from {}", grouped(ticks.origin)),
        (_, Some('G')) => format!("{name}, G = 10⁹"),
        (_, Some('T')) => format!("{name}, T = 10¹²"),
        _ => name.into(),
    }
}

fn vertical(scene: &mut Scene, scale: &Scale, top: Point, name: &str, pulses: &[u64]) {
    let ticks = row_ticks(scale);
    scene.label(Label::new(
        full_name(name, &ticks),
        point(MARGIN, top.y - NAME_LIFT),
        Align::Left,
        Tone::Plain,
    ));
    let pulses = if fit_the_margin(&ticks, pulses) { pulses } else { &[] };
    let named = pulses.iter().map(|&time| (time, ticks.exactly(time), Tone::Pulse));
    let is_clear =
        |value: u64| pulses.iter().all(|pulse| pulse.abs_diff(value) as f64 * scale.unit() >= ROW_SPACING);
    let round = ticks.labelled.iter().filter(|tick| tick.0 == 0 || is_clear(tick.0));
    let mut rules = vec![Mark::Rule(point(top.x, scale.low_pixel), top)];
    for (value, text, tone) in named.chain(round.map(|(value, text)| (*value, text.clone(), Tone::Quiet))) {
        let at = point(top.x, scale.pixel(value as f64));
        if scene.label(Label::new(text, at.moved(-TICK_LENGTH - 2.0, 0.0), Align::Right, tone)) {
            rules.push(Mark::Rule(at.moved(-TICK_LENGTH, 0.0), at));
        }
    }
    scene.add(Part::Axis, rules);
}

fn horizontal(frame: &Frame, scene: &mut Scene) {
    let (scale, y, base) = (&frame.position, frame.layout.axis_y, frame.figure.problem.base);
    let ticks = ticks(scale.integers(), COLUMN_SPACING / scale.unit());
    let middle = point(scale.low_pixel.midpoint(scale.high_pixel()), y + 30.0);
    let name = if ticks.origin == 0 && scene.size.width >= WIDE / 2.0 {
        "position in both panels"
    } else {
        "position"
    };
    scene.label(Label::new(full_name(name, &ticks), middle, Align::Centre, Tone::Plain));

    let on_axis = |value: u64| point(scale.pixel(value as f64), y);
    let mut marked = label_shelters(frame, &ticks, scene);
    if scale.integers().contains(&base) {
        let under = |text, down, tone| Label::new(text, on_axis(base).moved(0.0, down), Align::Centre, tone);
        if scene.label(under(ticks.exactly(base), 14.0, Tone::Quiet)) || marked.is_empty() {
            scene.label(under("base".into(), 30.0, Tone::Plain));
        } else {
            // Under a shelter's number, the word alone would seem to name that one.
            let text = format!("base at {}", ticks.exactly(base));
            scene.label(Label { align: Align::Right, ..under(text, 30.0, Tone::Plain) });
        }
        marked.push(base);
    }
    for (value, text) in ticks.labelled {
        let label = Label::new(text, on_axis(value).moved(0.0, 14.0), Align::Centre, Tone::Quiet);
        // A round number close beside a shelter's would be hard to tell from it.
        if scene.label_clear_by(label, if value == 0 { 3.0 } else { 10.0 }) {
            marked.push(value);
        }
    }
    let mut rules = vec![Mark::Rule(point(scale.low_pixel, y), point(scale.high_pixel(), y))];
    rules.extend(marked.into_iter().map(on_axis).map(|at| Mark::Rule(at, at.moved(0.0, TICK_LENGTH))));
    scene.add(Part::Axis, rules);
}

/// Labels the shelters that have bands, unless a third of them have no room, and returns those that it labelled.
fn label_shelters(frame: &Frame, ticks: &Ticks, scene: &mut Scene) -> Vec<u64> {
    let (bands, earlier_labels) =
        (frame.contents.shelter_bands(frame.figure.problem.base), scene.labels.len());
    let mut labelled = Vec::new();
    for (index, band) in bands.iter().enumerate() {
        let (text, x) = (ticks.exactly(band.position), frame.position.pixel(band.position as f64));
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
            Label::new(&text, point(x + shift, frame.layout.axis_y + 14.0), align, Tone::Shelter)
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
