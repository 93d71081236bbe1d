//! Each wait's length, beside its bar wherever it hides nothing and plainly belongs to that bar.

use crate::{
    figure::{
        bars::Bar,
        course::Course,
        frame::{Frame, Plot},
        scene::{Align, Label, Mark, Part, Point, Rect, Scene, Tone, point, text_width},
    },
    wording::numbers::{counted, grouped},
};

/// Half a label's height, with a pixel to spare.
const HALF_HEIGHT: f64 = 7.5;
/// A label reaches this far past the top and the foot of its plot at most.
const OVERHANG: (f64, f64) = (11.0, 14.0);
/// The marks that a label must not hide.
const SOLID: &[Part] = &[
    Part::Wait,
    Part::RivalWait,
    Part::Hit,
    Part::RivalHit,
    Part::Sheltered,
    Part::RivalSheltered,
    Part::ShelterBar,
    Part::Chance,
];
/// A layer with more marks than this, such as a cloud of chances, can spare the few that a label hides.
const MOST_SOLID: usize = 200;
/// To save time, a label is checked only against the marks within its width plus this many pixels of its bar.
const SURROUNDINGS: f64 = 50.0;
/// Every other bar of its route is at least this many times as far from a label as its own.
const CLEARLY_FURTHER: f64 = 1.5;

/// Takes the first course and the second, and the bars of both.
pub fn draw(frame: &Frame, plot: Plot, courses: [Option<&Course>; 2], bars: &[Bar], scene: &mut Scene) {
    let solid = scene.layers.iter().filter(|(part, marks)| SOLID.contains(part) && marks.len() <= MOST_SOLID);
    let arrows = frame.arrows().map(|[up, down]| up.bounds().joined(down.bounds()).grown(1.0));
    let solid: Vec<Mark> = solid.flat_map(|layer| &layer.1).cloned().chain(arrows.map(Mark::Box)).collect();
    let rings: Vec<Rect> =
        scene.marks(Part::Sheltered).chain(scene.marks(Part::RivalSheltered)).map(Mark::bounds).collect();
    let (across, up) = (&frame.position, frame.height(plot));
    let is_inside = |area: Rect| {
        area.left >= across.low_pixel - 5.0
            && area.top >= up.high_pixel() - OVERHANG.0
            && area.bottom <= up.low_pixel + OVERHANG.1
    };
    let pulses_by = |y: f64| (up.value(y) / frame.figure.problem.period as f64).floor();
    let has_lines = plot == Plot::Upper && !frame.contents.pulse_lines().is_empty();
    let cuts_a_pulse =
        |y: f64| has_lines && pulses_by(y - HALF_HEIGHT).max(0.0) > pulses_by(y + HALF_HEIGHT).max(0.0);

    for bar in bars {
        let text = if bar.count == 1 {
            format!("{} s", grouped(bar.wait.seconds()))
        } else {
            counted(bar.count as u64, "wait")
        };
        let around = bar.outline.grown(text_width(&text) + SURROUNDINGS);
        let solid: Vec<&Mark> = solid.iter().filter(|it| it.touches(around, 0.0)).collect();
        let (own_rings, other_rings): (Vec<Rect>, Vec<Rect>) = rings
            .iter()
            .filter(|it| it.overlaps(&around))
            .partition(|it| bar.outline.distance(it.centre()) < 1.0);
        let mut others: Vec<&Bar> =
            bars.iter().filter(|&it| it.outline.overlaps(&around) && !std::ptr::eq(it, bar)).collect();
        // The nearest bars rule out most places, so they are asked first.
        others.sort_by_key(|other| (other.outline.left - bar.outline.left).abs() as u32);
        let is_good = |area: Rect| {
            is_inside(area)
                && others.iter().all(|other| is_nearer(area, bar, other))
                && solid.iter().all(|it| !it.touches(area, 1.0))
                && other_rings
                    .iter()
                    .all(|ring| area.distance(ring.centre()) > area.distance(nearest(bar, area, 0.0)))
                && courses.iter().flatten().all(|course| !course.crosses(area.grown(2.0)))
                && !is_cut_off(area, bar, courses)
        };
        let tone = if bar.is_second { Tone::Rival } else { Tone::Wait };
        // A label steps back from a ring or from arrows that it would cover.
        let with_arrows = arrows.filter(|it| it.overlaps(&bar.outline)).map(|it| Rect {
            top: it.top,
            bottom: it.bottom.max(bar.outline.bottom),
            ..bar.outline
        });
        let labels = [bar.outline]
            .into_iter()
            .chain(own_rings.last().map(|ring| ring.joined(bar.outline)))
            .chain(with_arrows)
            .flat_map(|it| places(it, cuts_a_pulse))
            .map(|(at, align)| Label::new(&text, at, align, tone));
        labels.filter(|label| is_good(label.bounds())).any(|label| scene.label_on_paper(label));
    }
}

/// The places round a bar to try, best first. A rising route leaves room to the lower right and the upper left.
fn places(bar: Rect, cuts_a_pulse: impl Fn(f64) -> bool) -> Vec<(Point, Align)> {
    let (Rect { left, top, right, bottom }, Point { x, y }) = (bar, bar.centre());
    let rightwards = |gap: f64| {
        [y, y + 4.0, top + 10.0, bottom + 3.0, bottom + 7.0].map(|y| (point(right + gap, y), Align::Left))
    };
    let leftwards = [y, top + 2.0, top - 5.0].map(|y| (point(left - 5.0, y), Align::Right));
    let over_and_under = [top - 9.0, bottom + 9.0].map(|y| (point(x, y), Align::Centre));
    // At the ends of the axis there is room on one side only.
    let at_ends = [
        (left, top - 9.0, Align::Left),
        (left, top - 14.0, Align::Left),
        (left, top - 20.0, Align::Left),
        (right, bottom + 16.0, Align::Right),
    ]
    .map(|(x, y, align)| (point(x, y), align));
    let mut near = [&rightwards(5.0)[..], &over_and_under, &leftwards].concat();
    near.sort_by_key(|place| cuts_a_pulse(place.0.y));
    [&near[..], &rightwards(15.0), &at_ends].concat()
}

/// The point of a bar's centre line that is nearest to an area, but at least `inset` from either end.
fn nearest(bar: &Bar, area: Rect, inset: f64) -> Point {
    let (centre, reach) = (bar.outline.centre(), (bar.outline.height() / 2.0 - inset).max(0.0));
    centre.moved(0.0, (area.centre().y - centre.y).clamp(-reach, reach))
}

/// Whether a label at `area` would be taken for that of its `own` bar. Between bars of different routes it may stand
/// halfway, since its colour tells them apart. But if its own bar is much the longer, it must be nearer to that.
fn is_nearer(area: Rect, own: &Bar, other: &Bar) -> bool {
    let [to_own, to_other] = [own, other].map(|bar| area.distance(nearest(bar, area, 0.0)));
    if own.is_second == other.is_second {
        to_other >= CLEARLY_FURTHER * to_own
    } else if own.outline.height() > other.outline.height() + 8.0 {
        to_other >= to_own + 1.5
    } else {
        to_other >= to_own - 1.5
    }
}

/// Whether the other route alone runs between a label and its bar.
fn is_cut_off(area: Rect, bar: &Bar, courses: [Option<&Course>; 2]) -> bool {
    let way = area.joined(Rect::around(nearest(bar, area, 10.0), 0.0, 0.0));
    let way = Rect { left: way.left + 6.0, right: way.right - 6.0, ..way };
    let [first, second] = courses.map(|course| course.is_some_and(|it| it.crosses(way)));
    if bar.is_second { first && !second } else { second && !first }
}
