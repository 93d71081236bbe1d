//! The waits of both routes, as bars with their lengths beside them. They lie over every other mark.

use crate::{
    Wait,
    figure::{
        course::Course,
        frame::{Frame, Panel},
        scene::{Align, Label, Mark, Part, Point, Rect, Scene, Tone, point},
        series::{FEW, Series},
        trace::column_ends,
    },
    wording::numbers::{counted, grouped},
};

/// Half the width of a bar, and its least height. The second route's are larger, to show under the first's.
const FIRST_BAR: (f64, f64) = (3.0, 11.0);
const SECOND_BAR: (f64, f64) = (4.5, 14.0);
/// The gaps between a bar and its label, in the order in which they are tried.
const LABEL_GAPS: [f64; 3] = [5.0, 15.0, 28.0];
/// A label reaches this far past the top and the foot of its panel at most.
const OVERHANG: f64 = 11.0;
/// What a label must not hide. Chances are among them only while they are few.
const SOLID: [Part; 10] = [
    Part::Wait,
    Part::RivalWait,
    Part::Hit,
    Part::RivalHit,
    Part::Second,
    Part::Arch,
    Part::HitBolt,
    Part::ShelteredBolt,
    Part::ShelterBar,
    Part::Chance,
];
const MOST_SOLID: usize = 200;

/// One wait, or several that are too close to tell apart.
struct Bar {
    outline: Rect,
    /// The pixels that it would take if it had no least height.
    true_height: f64,
    count: usize,
    seconds: u64,
    is_second: bool,
}

pub fn draw(frame: &Frame, panel: Panel, scene: &mut Scene) {
    let courses = [Some(frame.first_course(panel)), frame.second_course(panel)];
    let mut all = Vec::new();
    if let Some(first) = courses[0].as_ref().filter(|_| frame.detail(Series::Waits).is_marked()) {
        all.extend(bars(first, first.columns.iter().copied(), false));
    }
    if let Some(second) = courses[1].as_ref().filter(|it| it.columns.len() as u64 <= FEW) {
        // A wait that both routes make is drawn once.
        let is_shared = |wait: &Wait| frame.figure.route.wait_at(wait.from) == Some(wait);
        let own = second.columns.iter().copied().filter(|it| !matches!(it, [wait] if is_shared(wait)));
        all.extend(bars(second, own, true));
    }
    for (part, is_second) in [(Part::RivalWait, true), (Part::Wait, false)] {
        scene.add(
            part,
            all.iter().filter(|it| it.is_second == is_second).map(|it| Mark::Box(it.outline)).collect(),
        );
    }

    let solid = scene.layers.iter().filter(|(part, marks)| SOLID.contains(part) && marks.len() <= MOST_SOLID);
    let solid: Vec<Rect> = solid.flat_map(|layer| &layer.1).map(Mark::bounds).collect();
    let (across, up) = (&frame.position, frame.height(panel));
    let is_free = |area: Rect| {
        area.left >= across.low_pixel - 4.0
            && area.top >= up.high_pixel() - OVERHANG
            && area.bottom <= up.low_pixel + OVERHANG
            && courses.iter().flatten().all(|course| !course.crosses(area.grown(2.0)))
            && solid.iter().all(|other| !other.overlaps(&area.grown(0.75)))
    };
    // The handle says how long a wait is while it is held.
    let held = frame.figure.held.map(|held| across.pixel(held.position as f64));
    for bar in all.iter().filter(|bar| !(bar.is_second && held.is_some_and(|x| (x - bar.x()).abs() < 0.5))) {
        let [own, other] = [bar.is_second, !bar.is_second].map(|it| courses[usize::from(it)].as_ref());
        let is_plainly_its = |area: Rect| {
            let way = area.joined(Rect::around(bar.nearest_to(area, 10.0), 0.0, 0.0));
            let way = Rect { left: way.left + 6.0, right: way.right - 6.0, ..way };
            let crosses = |course: Option<&Course>| course.is_some_and(|it| it.crosses(way));
            (crosses(own) || !crosses(other)) && all.iter().all(|rival| bar.outdoes(rival, area))
        };
        let is_good = |label: &Label| is_free(label.bounds()) && is_plainly_its(label.bounds());
        bar.labels().filter(is_good).any(|label| scene.label_on_paper(label));
    }
}

/// A stroke for each column of waits.
pub fn band(course: &Course) -> Vec<Mark> {
    let stroke = |column: &&[Wait]| {
        let Rect { left, top, right, bottom } = outline(course, column, (0.0, 9.0)).0;
        Mark::Line(vec![point(left, bottom), point(right, top)])
    };
    course.columns.iter().map(stroke).collect()
}

/// Also gives the true height.
fn outline(course: &Course, column: &[Wait], (half_width, least_height): (f64, f64)) -> (Rect, f64) {
    let [foot, head] = column_ends(column, course.times).map(|end| course.place(end));
    let padding = (least_height - (foot.y - head.y)).max(0.0) / 2.0;
    let (left, right) = (foot.x - half_width, head.x + half_width);
    (Rect { left, top: head.y - padding, right, bottom: foot.y + padding }, foot.y - head.y)
}

/// A wait that is too short to see joins a bar that it would overlap, rather than make a pile.
fn bars<'a>(course: &Course, columns: impl Iterator<Item = &'a [Wait]>, is_second: bool) -> Vec<Bar> {
    let size = if is_second { SECOND_BAR } else { FIRST_BAR };
    let mut bars: Vec<Bar> = Vec::new();
    for column in columns {
        let (outline, true_height) = outline(course, column, size);
        let mut bar =
            Bar { outline, true_height, count: column.len(), seconds: column[0].seconds(), is_second };
        while let Some(last) = bars.pop_if(|last| {
            last.outline.grown(1.5).overlaps(&bar.outline) && last.true_height.min(bar.true_height) < size.1
        }) {
            let count = last.count + bar.count;
            bar = Bar { count, ..if bar.true_height >= size.1 { bar } else { last } };
        }
        bars.push(bar);
    }
    bars
}

impl Bar {
    fn x(&self) -> f64 {
        self.outline.left.midpoint(self.outline.right)
    }

    /// The point of its centre line that is nearest to an area, but at least `inset` from either end.
    fn nearest_to(&self, area: Rect, inset: f64) -> Point {
        let Rect { top, bottom, .. } = self.outline;
        let reach = ((bottom - top) / 2.0 - inset).max(0.0);
        let middle = top.midpoint(bottom);
        point(self.x(), area.top.midpoint(area.bottom).clamp(middle - reach, middle + reach))
    }

    /// Whether a label in `area` is clearly nearer to this bar than to the `other`. Between routes, colour settles a tie.
    fn outdoes(&self, other: &Self, area: Rect) -> bool {
        let [own, others] = [self, other].map(|bar| area.distance(bar.nearest_to(area, 0.0)));
        let least = if self.is_second == other.is_second { 1.5 * own } else { own - 1.5 };
        std::ptr::eq(self, other) || others >= least
    }

    /// The places for its label, best first. A rising route leaves room to the lower right and the upper left.
    fn labels(&self) -> impl Iterator<Item = Label> {
        let text = if self.count == 1 {
            format!("{} s", grouped(self.seconds))
        } else {
            counted(self.count as u64, "wait")
        };
        let tone = if self.is_second { Tone::Rival } else { Tone::Wait };
        let Rect { left, top, right, bottom } = self.outline;
        let middle = top.midpoint(bottom);
        let beside = move |gap: f64| {
            let rightwards = [middle, middle + 4.0, top + 10.0, bottom + 3.0, bottom + 7.0];
            let leftwards = [middle, top + 2.0, top - 5.0];
            let rightwards = rightwards.map(|y| (point(right + gap, y), Align::Left));
            rightwards.into_iter().chain(leftwards.map(|y| (point(left - gap, y), Align::Right)))
        };
        let over_or_under = [
            (point(self.x(), top - 9.0), Align::Centre),
            (point(self.x(), bottom + 9.0), Align::Centre),
            (point(right, bottom + 16.0), Align::Right),
            (point(left, top - 9.0), Align::Left),
            (point(left, top - 20.0), Align::Left),
        ];
        let [near, further, far] = LABEL_GAPS.map(beside);
        let places = near.chain(further).chain(over_or_under).chain(far);
        places.map(move |(at, align)| Label::new(&text, at, align, tone))
    }
}
