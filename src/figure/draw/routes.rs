//! The route with its waits.

use super::{
    lines::{columns, line},
    rival::covers_rival,
};
use crate::{
    Wait,
    figure::{
        frame::{DOT_SPACING, Frame, Panel},
        scene::{Align, Label, Mark, Part, Point, Rect, Scene, Tone, point},
        series::Series,
        trace::column_ends,
    },
    wording::numbers::grouped,
};

/// However short a wait is, it is drawn this many pixels tall.
const SHORTEST_WAIT: f64 = 9.0;
/// Half the width of a wait's bar.
const HALF_WAIT: f64 = 2.5;
/// The least pixels a wait, on average, at which each label plainly belongs to one.
const LABEL_SPACING: f64 = 40.0;

pub fn draw(frame: &Frame, panel: Panel, scene: &mut Scene) {
    let (route, times) = (frame.figure.route, (frame.figure.view.from, frame.figure.view.until));
    let columns = columns(frame, route, times);
    let route_line = vec![line(frame, panel, route, times, &columns)];

    let has_labels = columns.len() as f64 * LABEL_SPACING <= frame.position.pixels();
    let place = |(position, time)| frame.place(panel, position, time);
    let all_ends: Vec<_> = columns.iter().map(|column| column_ends(column, times).map(place)).collect();
    let mut strokes = Vec::new();
    for (column, &[bottom, top]) in columns.into_iter().zip(&all_ends) {
        let padding = (SHORTEST_WAIT - (bottom.y - top.y)).max(0.0) / 2.0;
        strokes.push([bottom.moved(0.0, padding), top.moved(0.0, -padding)]);
        if has_labels && let [wait] = column {
            label_wait(frame, panel, wait, [bottom, top], &all_ends, scene);
        }
    }
    if frame.detail(Series::Waits).has_lane() {
        // So many run together into a band, which would bury the route.
        scene.add(Part::WaitBand, strokes.iter().map(|ends| Mark::Line(ends.to_vec())).collect());
        scene.add(Part::Route, route_line);
    } else {
        scene.add(Part::Route, route_line);
        scene.add(Part::Wait, strokes.iter().map(bar).collect());
    }
    if panel == Panel::Lower {
        scene.add(Part::Second, second_dots(frame));
    }
}

fn bar(&[bottom, top]: &[Point; 2]) -> Mark {
    Mark::Box(Rect { left: bottom.x - HALF_WAIT, top: top.y, right: top.x + HALF_WAIT, bottom: bottom.y })
}

/// A wait's label goes below and to the right, where a rising route leaves room, or else above and to the left.
/// A label that would be nearer to another wait is left out.
fn label_wait(
    frame: &Frame,
    panel: Panel,
    wait: &Wait,
    ends: [Point; 2],
    all_ends: &[[Point; 2]],
    scene: &mut Scene,
) {
    let [bottom, top] = ends;
    let height = bottom.y - top.y;
    let (floor, clearance) = match panel {
        Panel::Upper => (frame.time.low_pixel - 1.0, 12.0),
        Panel::Lower if height >= 20.0 => (frame.layout.axis_y, 12.0),
        Panel::Lower => return,
    };
    let text = format!("{} s", grouped(wait.seconds()));
    let drop = (height / 2.0).max(clearance).min(floor - top.y);
    let mut right = Label::new(&text, top.moved(9.0, drop), Align::Left, Tone::Wait);
    if panel == Panel::Upper && drop < clearance - 3.0 {
        // At the foot of the panel there is no room under the route, so the label stands over it.
        right.anchor.y = frame.on_route_at_x(right.bounds().right).y.max(top.y - 24.0) - 9.0;
    }
    let left = Label::new(&text, bottom.moved(-9.0, -drop.max(clearance)), Align::Right, Tone::Wait);
    let is_cut_off = right.bounds().right > frame.figure.size.width;
    let has_room_left = left.bounds().left > frame.position.low_pixel;
    let label =
        if is_cut_off || (has_room_left && covers_rival(frame, panel, &right)) { left } else { right };
    if all_ends.iter().all(|&other| distance(&label, other) >= distance(&label, ends)) {
        scene.label_on_paper(label);
    }
}

/// From the middle of a label to the middle of a wait.
fn distance(label: &Label, [bottom, top]: [Point; 2]) -> f64 {
    let bounds = label.bounds();
    let middle = point(bounds.left.midpoint(bounds.right), bounds.top.midpoint(bounds.bottom));
    middle.distance(point(top.x, top.y.midpoint(bottom.y)))
}

/// A dot for each second, along whichever of driving and waiting has room for them.
fn second_dots(frame: &Frame) -> Vec<Mark> {
    let (route, view) = (frame.figure.route, frame.figure.view);
    if frame.position.unit() < DOT_SPACING {
        return Vec::new();
    }
    let radius = (frame.position.unit().min(frame.waited.unit().max(11.0)) * 0.28).min(4.0);
    let mut seconds = Vec::new();
    for position in frame.position.integers() {
        let (reached, left) = (route.reaches(position), route.leaves(position));
        if frame.waited.unit() >= DOT_SPACING {
            seconds.extend(reached.max(view.from as u64)..=left.min(view.until as u64));
        } else if (left - reached) as f64 * frame.waited.unit() >= DOT_SPACING {
            seconds.extend([reached, left]);
        } else if reached == left {
            // Dots at both ends of a tiny wait would hide it.
            seconds.push(reached);
        }
    }
    let in_view = seconds.into_iter().map(|second| second as f64).filter(|&second| view.contains(second));
    in_view.map(|second| Mark::Dot(frame.on_route(Panel::Lower, second), radius)).collect()
}
