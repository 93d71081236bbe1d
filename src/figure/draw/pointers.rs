//! What answers to a pointer on the page: the handles, and the rings at what is pointed at.

use crate::{
    figure::{
        frame::{Frame, Panel},
        scene::{Align, Label, Mark, Part, Point, Scene, Tone, point, text_width},
    },
    wording::numbers::grouped,
};

pub fn draw_hover(frame: &Frame, panel: Panel, scene: &mut Scene) {
    if let Some(spot) = frame.figure.hover.filter(|spot| frame.figure.view.contains(spot.second as f64)) {
        let chance = spot.chance.filter(|_| panel == Panel::Lower).map(|chance| frame.place_chance(chance));
        let centre = chance.unwrap_or_else(|| frame.on_route(panel, spot.second as f64));
        scene.add(Part::Guide, vec![Mark::Dot(centre, 8.0)]);
    }
}

/// During a drag there is only the one that is held, in both panels, with its wait.
pub fn draw_handles(frame: &Frame, scene: &mut Scene) {
    let Some(held) = frame.figure.held else {
        let shown =
            frame.handles().into_iter().filter(|it| frame.figure.handle == Some((it.position, it.panel)));
        return scene.add(Part::Handle, shown.flat_map(|handle| arrows(handle.centre)).collect());
    };
    let route = frame.figure.route_on_show();
    for panel in [Panel::Upper, Panel::Lower] {
        let (at, scale) = (
            frame.place(panel, held.position as f64, route.leaves(held.position) as f64),
            frame.height(panel),
        );
        // The axes hold still, so a wait that outgrows its panel leaves the handle at the edge.
        let centre = point(at.x, at.y.max(scale.high_pixel()).min(scale.low_pixel));
        scene.add(Part::Handle, arrows(centre).into());
        let text = format!("{} s", grouped(route.seconds_at(held.position)));
        let (gap, align) = if centre.x - text_width(&text) > frame.position.low_pixel + 11.0 {
            (-11.0, Align::Right)
        } else {
            (11.0, Align::Left)
        };
        scene.label_on_paper(Label::new(
            text,
            point(centre.x + gap, centre.y.max(scale.high_pixel() + 9.0) - 9.0),
            align,
            Tone::Rover,
        ));
    }
}

/// Two arrowheads, up and down, which leave the mark between them in sight.
fn arrows(centre: Point) -> [Mark; 2] {
    [-1.0, 1.0].map(|side| {
        let corners = [(-3.5, 7.5), (0.0, 11.0), (3.5, 7.5)];
        Mark::Line(corners.map(|(right, away)| centre.moved(right, side * away)).into())
    })
}
