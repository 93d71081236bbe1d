//! One row of the table as a still picture: a strip for each candidate with its sum, and a last one for the finish.

mod leg;
mod sums;
mod words;

use super::{
    EXPORT_SIZE, FILE_SIZE,
    draw::header::write,
    header::{self, MARGIN, ROW_HEIGHT, input_line},
    render::svg,
    scene::{Align, Label, Mark, Part, Point, Rect, Scene, Size, Tone, point},
};
use crate::{
    Problem,
    analysis::worked_row::{Leg, WorkedRow},
    wording::numbers::grouped,
};
use leg::Road;
use sums::Sums;

/// A figure of this width has long sentences. It shows five candidates even if it must shrink, and a narrower one two.
const WIDE: f64 = 600.0;
const FEWEST_CANDIDATES: (usize, usize) = (5, 2);
/// Spare height goes between the strips, up to this much for each.
const MOST_AIR: f64 = 26.0;
const EXPORT_AIR: f64 = 6.0;

/// Everything that decides the picture of a row.
#[derive(Clone, Copy)]
pub struct RowFigure<'a> {
    pub problem: &'a Problem,
    pub row: &'a WorkedRow,
    /// Whether each strip says which range of phase it is from.
    pub has_ranges: bool,
    pub size: Size,
}

impl RowFigure<'_> {
    pub fn scene(self) -> Scene {
        let (magnification, legs) = self.fit();
        let size = Size { width: self.size.width / magnification, height: self.size.height / magnification };
        let spare = size.height - self.draw(&legs, size.width, 0.0, false).size.height;
        let air = (spare / (legs.len() + 1) as f64).clamp(0.0, MOST_AIR).floor();
        Scene { size, magnification, ..self.draw(&legs, size.width, air, false) }
    }

    /// The same strips, as high as they need to be. Those of a narrow screen get the room of any exported figure.
    pub fn export(self) -> Scene {
        let (scale, legs) = self.fit();
        let width = EXPORT_SIZE.width.max(self.size.width / scale);
        Scene { magnification: FILE_SIZE.width / width, ..self.draw(&legs, width, EXPORT_AIR, true) }
    }

    pub fn to_svg(self) -> String {
        svg::document(
            &self.export(),
            &[words::title(&self), words::finish_title(&self), input_line(self.problem)],
        )
    }

    /// The scale of the picture, and as many candidates as fit at that.
    fn fit(&self) -> (f64, Vec<Leg>) {
        let most = self.row.cheapest.len();
        let fewest =
            most.min(if self.size.width >= WIDE { FEWEST_CANDIDATES.0 } else { FEWEST_CANDIDATES.1 });
        let legs = |count| self.row.legs(count, self.has_ranges);
        let fits = |scale: f64, count| {
            let (width, height) = (self.size.width / scale, self.size.height / scale);
            let taken = self.draw(&legs(count), width, 0.0, false).size;
            taken.width <= width && taken.height <= height
        };
        let mut scales = (11..=20).rev().map(|twentieths| f64::from(twentieths) / 20.0);
        let scale = scales.find(|&scale| fits(scale, fewest)).unwrap_or(0.5);
        (scale, legs((fewest..=most).rev().find(|&count| fits(scale, count)).unwrap_or(fewest)))
    }

    /// Draws from the top down. The scene ends where the drawing does, and is wider than `width` if it must be.
    fn draw(&self, legs: &[Leg], width: f64, air: f64, is_export: bool) -> Scene {
        let drives = leg::drives(self, legs);
        let width = width.max(leg::least_width(self.problem, &drives) + 2.0 * MARGIN);
        let mut scene = Scene::new(Size { width, height: 4.0 });
        paragraph(&words::title(self), Tone::Title, &mut scene);
        if is_export {
            paragraph(&input_line(self.problem), Tone::Quiet, &mut scene);
        }
        paragraph(&words::introduction(self, legs.len(), width >= WIDE), Tone::Quiet, &mut scene);
        let (legend, legend_top) = (words::legend(self, legs, width >= WIDE), scene.size.height + 3.0);
        scene.size.height = legend_top + header::height(&legend, width) + 3.0;

        let sums = Sums::new(self, legs, &drives, width);
        let road = Road::new(self.problem, &drives, sums.room_for_strips);
        if !legs.is_empty() {
            let x = point(road.end, scene.size.height + ROW_HEIGHT / 2.0);
            scene.size.height = sums.write_headings(scene.size.height, &mut scene);
            let name = format!("x = {}", grouped(self.row.entry.position));
            scene.labels.extend(sums.are_beside.then(|| Label::new(name, x, Align::Centre, Tone::Shelter)));
        }
        for (index, drive) in drives.iter().enumerate() {
            if index == legs.len() {
                self.introduce_finish(&mut scene);
            }
            let top = scene.size.height;
            let level = top + air / 2.0 + drive.height();
            let (start, bottom) = road.draw(drive, level, &mut scene);
            scene.size.height = sums.write(index, point(start, level), bottom, &mut scene) + air / 2.0;
            if legs.get(index).is_some_and(|leg| leg.damage == self.row.entry.damage) {
                let area = Rect { left: 2.0, top, right: width - 2.0, bottom: scene.size.height };
                self.mark_least(legs[index], area, sums.place_of_verdict(level), &mut scene);
            }
        }
        for (entry, at) in legend.iter().zip(header::wrap(&legend, width)) {
            write(entry, at.moved(0.0, legend_top), &mut scene);
        }
        scene
    }

    fn introduce_finish(&self, scene: &mut Scene) {
        let Size { width, height } = scene.size;
        scene.add(
            Part::Axis,
            vec![Mark::Rule(point(MARGIN, height + 4.0), point(width - MARGIN, height + 4.0))],
        );
        scene.size.height += 9.0;
        paragraph(&words::finish_title(self), Tone::Title, scene);
        paragraph(&words::verdict(self, width >= WIDE), Tone::Plain, scene);
    }

    /// Of equal candidates, the table's own has the band.
    fn mark_least(&self, leg: Leg, area: Rect, (at, align): (Point, Align), scene: &mut Scene) {
        let is_least = leg.from == self.row.entry.from;
        scene.labels.push(Label::new(if is_least { "least" } else { "a tie" }, at, align, Tone::Shelter));
        if is_least {
            scene.layers.insert(0, (Part::Least, vec![Mark::Box(area)]));
        }
    }
}

/// Writes a text at the foot of the scene, on as many lines as it takes.
fn paragraph(text: &str, tone: Tone, scene: &mut Scene) {
    let (width, line_height) = (scene.size.width, if tone == Tone::Title { 21.0 } else { ROW_HEIGHT });
    let mut words = text.split(' ').peekable();
    while let Some(first) = words.next() {
        let at = point(MARGIN, scene.size.height + line_height / 2.0);
        let mut line = Label::new(first, at, Align::Left, tone);
        while let Some(word) = words.peek() {
            let longer = Label { text: format!("{} {word}", line.text), ..line };
            if longer.bounds().right > width {
                break;
            }
            line = longer;
            words.next();
        }
        scene.labels.push(line);
        scene.size.height += line_height;
    }
}
