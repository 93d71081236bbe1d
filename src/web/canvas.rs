//! Paints a scene through web-sys.

use std::f64::consts::TAU;

use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use crate::figure::{
    render::{
        outline::{Pen, trace},
        style::{DASHES, FONT_FAMILY, PAPER, Theme, style, text_ink},
    },
    scene::{Align, Label, Mark, Part, Point, Rect, Scene, point},
};

/// Gives the canvas `ratio` device pixels for each of the scene's, and paints all of it.
pub fn paint(scene: &Scene, canvas: &HtmlCanvasElement, ratio: f64, dark: bool) -> Result<(), JsValue> {
    let ratio = ratio * scene.magnification;
    let theme = if dark { Theme::Dark } else { Theme::Light };
    let [width, height] = [scene.size.width, scene.size.height].map(|length| (length * ratio).round() as u32);
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    let context = canvas.get_context("2d")?.ok_or("This browser cannot draw on a canvas.")?.unchecked_into();
    let mut painter = Painter { context, ratio, theme };
    painter.context.set_transform(ratio, 0.0, 0.0, ratio, 0.0, 0.0)?;
    painter.context.set_line_join("round");
    painter.context.set_fill_style_str(PAPER.in_theme(theme));
    painter.context.fill_rect(0.0, 0.0, scene.size.width + 1.0, scene.size.height + 1.0);
    for (part, marks) in &scene.layers {
        painter.layer(*part, marks)?;
    }
    scene.labels.chunk_by(|one, next| one.tone == next.tone).try_for_each(|labels| painter.write(labels))
}

struct Painter {
    context: CanvasRenderingContext2d,
    ratio: f64,
    theme: Theme,
}

impl Painter {
    fn layer(&mut self, part: Part, marks: &[Mark]) -> Result<(), JsValue> {
        let style = style(part);
        if let Some(ink) = style.fill {
            self.context.set_fill_style_str(ink.in_theme(self.theme));
            self.paint_paths(part, marks, CanvasRenderingContext2d::fill);
        }
        if let Some(ink) = style.stroke {
            let dashes =
                if style.dashed { Array::of2(&DASHES[0].into(), &DASHES[1].into()) } else { Array::new() };
            self.context.set_line_dash(&dashes)?;
            self.context.set_line_width(if style.width == 1.0 {
                self.hairline() / self.ratio
            } else {
                style.width
            });
            self.context.set_stroke_style_str(ink.in_theme(self.theme));
            self.paint_paths(part, marks, CanvasRenderingContext2d::stroke);
        }
        Ok(())
    }

    /// A browser paints a lone circle or rectangle much faster than one in a path of many. But other boxes than bands
    /// may adjoin, and would show a seam.
    fn paint_paths(&mut self, part: Part, marks: &[Mark], paint: fn(&CanvasRenderingContext2d)) {
        let can_join = |mark: &Mark| part != Part::ShelterBand && !matches!(mark, Mark::Dot(..));
        for path in marks.chunk_by(|one, next| can_join(one) && can_join(next)) {
            self.context.begin_path();
            path.iter().for_each(|mark| trace(mark, self));
            paint(&self.context);
        }
    }

    /// The `labels` are of one tone.
    fn write(&self, labels: &[Label]) -> Result<(), JsValue> {
        self.context.set_font(&format!("{}px {FONT_FAMILY}", labels[0].font_size()));
        self.context.set_fill_style_str(text_ink(labels[0].tone).in_theme(self.theme));
        for label in labels {
            self.context.set_text_align(match label.align {
                Align::Left => "left",
                Align::Centre => "center",
                Align::Right => "right",
            });
            // Where the font is wider than the layout allowed for, it is squeezed rather than let overlap.
            let (Point { x, y }, bounds) = (label.baseline(), label.bounds());
            self.context.fill_text_with_max_width(&label.text, x, y, bounds.right - bounds.left)?;
        }
        Ok(())
    }

    /// The width of a hairline in whole device pixels.
    fn hairline(&self) -> f64 {
        self.ratio.round().max(1.0)
    }
}

impl Pen for Painter {
    fn move_to(&mut self, to: Point) {
        self.context.move_to(to.x, to.y);
    }

    fn line_to(&mut self, to: Point) {
        self.context.line_to(to.x, to.y);
    }

    fn curve_to(&mut self, first: Point, second: Point, to: Point) {
        self.context.bezier_curve_to(first.x, first.y, second.x, second.y, to.x, to.y);
    }

    fn rectangle(&mut self, Rect { left, top, right, bottom }: Rect) {
        self.context.rect(left, top, right - left, bottom - top);
    }

    fn circle(&mut self, centre: Point, radius: f64) {
        self.context.arc(centre.x, centre.y, radius, 0.0, TAU).expect_throw("a radius is positive");
    }

    fn close(&mut self) {
        self.context.close_path();
    }

    fn rule(&mut self, from: Point, to: Point) {
        let half = self.hairline() / 2.0;
        let snap = |length: f64| ((length * self.ratio - half).round() + half) / self.ratio;
        let [from, to] = [from, to].map(|end| point(snap(end.x), snap(end.y)));
        self.move_to(from);
        self.line_to(to);
    }
}
