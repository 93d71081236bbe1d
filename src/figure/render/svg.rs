//! A scene as SVG text, on white.

use std::fmt::{self, Display, Write};

use super::{
    class::class,
    outline::{Pen, trace},
    style::{DASHES, FONT_FAMILY, Ink, PAPER, Theme, style, text_ink},
};
use crate::figure::scene::{Align, Label, Mark, Part, Point, Rect, Scene};

pub fn document(scene: &Scene, title: &[String]) -> String {
    let (width, height) = (Length(scene.size.width), Length(scene.size.height));
    let [file_width, file_height] = [width.0, height.0].map(|length| Length(length * scene.magnification));
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{file_width}\" height=\"{file_height}\" \
         viewBox=\"0 0 {width} {height}\" role=\"img\" font-family=\"{FONT_FAMILY}\" stroke-linejoin=\"round\">\n\
         <title>{}</title>\n<rect width=\"{width}\" height=\"{height}\" fill=\"{}\"/>\n",
        escaped(&title.join(". ")),
        colour(Some(PAPER)),
    );
    svg.extend(scene.layers.iter().map(|(part, marks)| path(*part, marks, scene.magnification)));
    svg.extend(scene.labels.iter().map(text));
    svg + "</svg>"
}

/// A label may hold the name of a user's plan.
fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

fn colour(ink: Option<Ink>) -> &'static str {
    ink.map_or("none", |ink| ink.in_theme(Theme::Light))
}

fn path(part: Part, marks: &[Mark], magnification: f64) -> String {
    let mut data = PathData(String::new());
    marks.iter().for_each(|mark| trace(mark, &mut data));
    let style = style(part);
    let [dash, gap] = DASHES.map(Length);
    let dashes = if style.dashed { format!(" stroke-dasharray=\"{dash} {gap}\"") } else { String::new() };
    let (fill, stroke, width) = (colour(style.fill), colour(style.stroke), Length(style.width));
    // Smoothed over two pixels, a hairline would lose half its contrast. A magnified one is no hairline.
    let is_hairline = magnification == 1.0 && matches!(marks, [Mark::Rule(..), ..]);
    let edges = if is_hairline { " shape-rendering=\"crispEdges\"" } else { "" };
    let class = class(part);
    format!(
        "<path class=\"{class}\" fill=\"{fill}\" stroke=\"{stroke}\" stroke-width=\"{width}\"{dashes}{edges} d=\"{}\"/>\n",
        data.0
    )
}

fn text(label: &Label) -> String {
    let anchor = match label.align {
        Align::Left => "start",
        Align::Centre => "middle",
        Align::Right => "end",
    };
    let Point { x, y } = label.baseline();
    let (x, y, size, fill) = (Length(x), Length(y), label.font_size(), colour(Some(text_ink(label.tone))));
    format!(
        "<text x=\"{x}\" y=\"{y}\" font-size=\"{size}\" text-anchor=\"{anchor}\" fill=\"{fill}\">{}</text>\n",
        escaped(&label.text)
    )
}

/// Prints to a hundredth of a pixel.
struct Length(f64);

impl Display for Length {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}", (self.0 * 100.0).round() / 100.0)
    }
}

struct PathData(String);

impl PathData {
    fn command(&mut self, command: &str, to: Point) {
        let _ = write!(self.0, "{command}{} {}", Length(to.x), Length(to.y));
    }
}

impl Pen for PathData {
    fn move_to(&mut self, to: Point) {
        self.command("M", to);
    }

    fn line_to(&mut self, to: Point) {
        self.command("L", to);
    }

    fn curve_to(&mut self, first_control: Point, second_control: Point, to: Point) {
        self.command("C", first_control);
        self.command(" ", second_control);
        self.command(" ", to);
    }

    fn rectangle(&mut self, Rect { left, top, right, bottom }: Rect) {
        let [x, y, width, height] = [left, top, right - left, bottom - top].map(Length);
        let _ = write!(self.0, "M{x} {y}h{width}v{height}H{x}Z");
    }

    fn circle(&mut self, centre: Point, radius: f64) {
        let half_turn = format!("A{0} {0} 0 0 1 ", Length(radius));
        self.move_to(centre.moved(radius, 0.0));
        self.command(&half_turn, centre.moved(-radius, 0.0));
        self.command(&half_turn, centre.moved(radius, 0.0));
        self.close();
    }

    fn close(&mut self) {
        self.0.push('Z');
    }
}
