//! The shape of each mark.

use crate::figure::scene::{ARCH_HEIGHT, Mark, Point, Rect};

/// Something that can follow a path: a canvas, or the text of an SVG path.
pub trait Pen {
    fn move_to(&mut self, to: Point);
    fn line_to(&mut self, to: Point);
    fn curve_to(&mut self, first_control: Point, second_control: Point, to: Point);
    fn rectangle(&mut self, bounds: Rect);
    fn circle(&mut self, centre: Point, radius: f64);
    fn close(&mut self);

    fn rule(&mut self, from: Point, to: Point) {
        self.move_to(from);
        self.line_to(to);
    }
}

/// A bolt of height 1, from its tip.
const BOLT: [(f64, f64); 7] =
    [(-0.1, 0.0), (0.3, -0.62), (0.05, -0.62), (0.24, -1.0), (-0.08, -1.0), (-0.28, -0.44), (-0.02, -0.44)];

pub fn trace(mark: &Mark, pen: &mut dyn Pen) {
    match *mark {
        Mark::Rule(from, to) => pen.rule(from, to),
        Mark::Line(ref points) => polyline(points, pen),
        Mark::Box(bounds) => pen.rectangle(bounds),
        Mark::Dot(centre, radius) => pen.circle(centre, radius),
        Mark::Diamond(centre, radius) => {
            let corners = [(0.0, -radius), (radius, 0.0), (0.0, radius), (-radius, 0.0)];
            polygon(&corners.map(|(right, down)| centre.moved(right, down)), pen);
        }
        Mark::Arch(threshold, half_width) => {
            // A cubic rises three quarters of the way to its control points.
            let control = |side: f64| threshold.moved(side * half_width * 0.9, -ARCH_HEIGHT / 0.75);
            pen.move_to(threshold.moved(-half_width, 0.0));
            pen.curve_to(control(-1.0), control(1.0), threshold.moved(half_width, 0.0));
        }
        Mark::Bolt(tip, height) => {
            polygon(&BOLT.map(|(right, down)| tip.moved(right * height, down * height)), pen)
        }
    }
}

fn polyline(points: &[Point], pen: &mut dyn Pen) {
    if let [first, rest @ ..] = points {
        pen.move_to(*first);
        rest.iter().for_each(|&next| pen.line_to(next));
    }
}

fn polygon(points: &[Point], pen: &mut dyn Pen) {
    polyline(points, pen);
    pen.close();
}
