//! One strip: a drive from a shelter, with a hit every period, to the row's own shelter or to the base.

use super::RowFigure;
use crate::{
    Problem,
    analysis::worked_row::Leg,
    figure::{
        header::ROW_HEIGHT,
        scene::{ARCH_HEIGHT, Align, Label, Mark, Part, Point, Rect, Scene, Tone, point, text_width},
    },
    wording::numbers::grouped,
};

/// The least pixels for a period, at which two arches still stand apart.
const LEAST_PERIOD: f64 = 26.0;
/// The stretch after a strip's last hit is drawn from this long up to a period, so that the hit is clear of the wait.
const DOORWAY: f64 = 23.0;
const HALF_ARCH: f64 = 9.5;
/// From the middle of an arch to the outside of its stroke.
const EDGE: f64 = HALF_ARCH + 2.0;
/// An arch stands round the rover, from this far under its middle.
const ARCH_FOOT: f64 = 4.0;
const DOT_RADIUS: f64 = 4.0;
const BOLT_HEIGHT: f64 = 13.0;
/// From the rover up to the tip of a bolt: in the open, and over an arch.
const BOLT_LIFTS: (f64, f64) = (7.0, ARCH_HEIGHT - ARCH_FOOT + 3.0);
/// How far the shortest and the longest wait rise.
const WAIT_HEIGHTS: (f64, f64) = (8.5, 16.0);
/// The blank over a strip, and what it takes under its line.
const HEADROOM: f64 = 3.0;
const DEPTH: f64 = 8.0;
/// A broken strip keeps its first hit, and at least so many at its end.
const FEWEST_LAST_HITS: u64 = 2;
const MORE_HITS: &str = "more hits";

pub struct Drive {
    from: u64,
    to: u64,
    /// The seconds until the next pulse. A drive to the base has no wait.
    wait: Option<u64>,
    has_period_more: bool,
}

/// A drive for each of the `legs`, and then the finish.
pub fn drives(&RowFigure { problem, row, has_ranges, .. }: &RowFigure, legs: &[Leg]) -> Vec<Drive> {
    let x = row.entry.position;
    let drive = |&Leg { from, is_in_b, .. }: &Leg| Drive {
        from,
        to: x,
        wait: Some(problem.phase(x - from)),
        has_period_more: has_ranges && is_in_b,
    };
    let finish = Drive { from: x, to: problem.base, wait: None, has_period_more: false };
    legs.iter().map(drive).chain([finish]).collect()
}

impl Drive {
    /// The pixels that it needs over its line.
    pub fn height(&self) -> f64 {
        HEADROOM + BOLT_HEIGHT + BOLT_LIFTS.1 + if self.wait.is_some() { WAIT_HEIGHTS.1 } else { 0.0 }
    }

    fn ending(&self) -> (String, Tone) {
        match self.wait {
            None => ("base".into(), Tone::Plain),
            Some(0) => ("no wait".into(), Tone::Quiet),
            Some(seconds) => (format!("wait {} s", grouped(seconds)), Tone::Wait),
        }
    }
}

/// The pixels that the words at the drives' ends take, right of the last shelter's arch.
pub fn width_of_endings(drives: &[Drive]) -> f64 {
    drives.iter().map(|drive| text_width(&drive.ending().0) + 4.0).fold(0.0, f64::max)
}

/// The pixels in which each drive keeps its start, its first hit, its last two and its wait, if it has to be broken.
pub fn least_width(problem: &Problem, drives: &[Drive]) -> f64 {
    let most_hits = drives.iter().map(|drive| problem.pulses_before(drive.to - drive.from)).fold(0, u64::max);
    2.0 * EDGE + (FEWEST_LAST_HITS + 1) as f64 * LEAST_PERIOD + break_for(most_hits) + 1.0
}

/// The least pixels from the hit before a break to the one after it, with room for the count.
fn break_for(hits: u64) -> f64 {
    text_width(&grouped(hits)).max(text_width(MORE_HITS)) + LEAST_PERIOD + 6.0
}

/// The one scale of all the strips, which end under each other.
pub struct Road<'a> {
    problem: &'a Problem,
    /// The leftmost start and the common end, in pixels.
    start: f64,
    pub end: f64,
    unit: f64,
    /// Whether the words for a wait stand to its right. Otherwise they are over the strip.
    has_room_for_endings: bool,
}

impl<'a> Road<'a> {
    pub fn new(problem: &'a Problem, drives: &[Drive], (left, right): (f64, f64)) -> Self {
        let endings = width_of_endings(drives);
        let has_room_for_endings = right - left - endings >= least_width(problem, drives);
        let (start, end) = (left + EDGE, right - EDGE - if has_room_for_endings { endings } else { 0.0 });
        let longest = drives.iter().map(|drive| drive.to - drive.from).fold(1, u64::max);
        let unit = ((end - DOORWAY - start) / longest as f64).max(LEAST_PERIOD / problem.period as f64);
        Self { problem, start, end, unit, has_room_for_endings }
    }

    /// Draws a drive along `y`. Gives the pixel at which it starts, and the height at which it ends.
    pub fn draw(&self, drive: &Drive, y: f64, scene: &mut Scene) -> (f64, f64) {
        let pulses = self.draw_line(drive, y, scene);
        let (start, hits) = (pulses[0].1, &pulses[1..]);
        if drive.has_period_more {
            let left = pulses[pulses.len() - 1].1;
            let area = Rect { left, top: y - 5.0, right: self.end, bottom: y + 5.0 };
            scene.layers.insert(0, (Part::PeriodMore, vec![Mark::Box(area)]));
        }
        // No pulse comes at time 0.
        shelter(point(start, y), (drive.from > 0).then_some(Part::ShelteredBolt), scene);
        let mut overcharged = Vec::new();
        for &(position, x) in hits {
            if self.problem.is_sheltered(position) {
                shelter(point(x, y), Some(Part::HitBolt), scene);
                overcharged.push(x);
            } else {
                scene.add(Part::HitBolt, vec![Mark::Bolt(point(x, y - BOLT_LIFTS.0), BOLT_HEIGHT)]);
            }
        }
        scene.add(Part::Hit, hits.iter().map(|&(_, x)| Mark::Dot(point(x, y), DOT_RADIUS)).collect());
        self.draw_end(drive, y, scene);
        (start, self.explain(&overcharged, y + DEPTH, scene))
    }

    /// Gives the position and the pixel of the start, and of each hit that is not left out by a break.
    fn draw_line(&self, &Drive { from, to, .. }: &Drive, y: f64, scene: &mut Scene) -> Vec<(u64, f64)> {
        let (period, hits) = (self.problem.period, self.problem.pulses_before(to - from));
        let position = |pulse: u64| from + pulse * period;
        let (period_pixels, last_share) =
            (period as f64 * self.unit, (to - position(hits)) as f64 / period as f64);
        let last_pulse = self.end - DOORWAY - last_share * (period_pixels - DOORWAY);
        let from_end = |pulse| (position(pulse), last_pulse - (hits - pulse) as f64 * period_pixels);
        let line = |left, right| Mark::Line(vec![point(left, y), point(right, y)]);
        let periods_after = |left: f64| ((last_pulse - left) / period_pixels + 1e-6) as u64;
        if hits <= periods_after(self.start).max(FEWEST_LAST_HITS + 2) {
            scene.add(Part::Route, vec![line(from_end(0).1, self.end)]);
            return (0..=hits).map(from_end).collect();
        }
        let first_hit = self.start + period_pixels;
        let last_hits = (periods_after(first_hit + break_for(hits)) + 1).clamp(FEWEST_LAST_HITS, hits - 2);
        let resumed = hits - last_hits + 1;
        let (left, right) = (first_hit + period_pixels / 2.0, from_end(resumed).1 - period_pixels / 2.0);
        scene.add(Part::Route, vec![line(self.start, left), line(right, self.end)]);
        for (text, lift) in [(grouped(resumed - 2), 14.0), (MORE_HITS.into(), 0.0)] {
            scene.labels.push(Label::new(
                text,
                point(left.midpoint(right), y - lift),
                Align::Centre,
                Tone::Pulse,
            ));
        }
        [(from, self.start), (position(1), first_hit)]
            .into_iter()
            .chain((resumed..=hits).map(from_end))
            .collect()
    }

    fn draw_end(&self, drive: &Drive, y: f64, scene: &mut Scene) {
        let foot = point(self.end, y);
        match drive.wait {
            None => {
                scene.add(Part::Route, vec![Mark::Line(vec![foot.moved(0.0, -5.0), foot.moved(0.0, 5.0)])])
            }
            Some(0) => shelter(foot, Some(Part::ShelteredBolt), scene),
            Some(seconds) => {
                let share = seconds as f64 / self.problem.period as f64;
                let head = foot.moved(0.0, -WAIT_HEIGHTS.0 - share * (WAIT_HEIGHTS.1 - WAIT_HEIGHTS.0));
                let bar = Rect { top: head.y + DOT_RADIUS, ..Rect::around(foot, 3.0, 1.0) };
                scene.add(Part::Wait, vec![Mark::Box(bar)]);
                shelter(head, Some(Part::ShelteredBolt), scene);
            }
        }
        let (text, tone) = drive.ending();
        let (at, align) = match (self.has_room_for_endings, drive.wait) {
            (true, _) => (foot.moved(EDGE + 4.0, -2.0), Align::Left),
            (false, Some(_)) => (foot.moved(-EDGE, 9.5 - drive.height()), Align::Right),
            (false, None) => (foot.moved(EDGE, -13.0), Align::Right),
        };
        scene.labels.push(Label::new(text, at, align, tone));
    }

    /// The recurrence charges every pulse on the way, even one that finds the rover at a shelter.
    fn explain(&self, overcharged: &[f64], top: f64, scene: &mut Scene) -> f64 {
        let text = match overcharged {
            [] => return top,
            [_] => "at a shelter, but charged as a hit",
            _ => "at shelters, but charged as hits",
        };
        let half = text_width(text) / 2.0;
        let x = overcharged[0].min(self.end + HALF_ARCH - half).max(self.start - HALF_ARCH + half);
        scene.labels.push(Label::new(
            text,
            point(x, top + ROW_HEIGHT / 2.0 - 1.0),
            Align::Centre,
            Tone::Pulse,
        ));
        top + ROW_HEIGHT
    }
}

/// The rover under an arch, and the `bolt` of the pulse that comes then. Unless that is charged, the rover is a ring.
fn shelter(rover: Point, bolt: Option<Part>, scene: &mut Scene) {
    scene.add(Part::Arch, vec![Mark::Arch(rover.moved(0.0, ARCH_FOOT), HALF_ARCH)]);
    if bolt != Some(Part::HitBolt) {
        scene.add(Part::Sheltered, vec![Mark::Dot(rover, DOT_RADIUS)]);
    }
    if let Some(part) = bolt {
        scene.add(part, vec![Mark::Bolt(rover.moved(0.0, -BOLT_LIFTS.1), BOLT_HEIGHT)]);
    }
}
