//! The strip that shows where the viewport is in the whole journey.

use super::{
    Figure,
    scale::Scale,
    scene::{Mark, Part, Rect, Scene, Size, point},
    trace::{corners, wait_columns},
};
use crate::task::timeline::Timeline;

const INSET: f64 = 6.0;
/// The window stays wide enough to see, however deep the zoom.
const NARROWEST_WINDOW: f64 = 6.0;

pub fn time_scale(route: &Timeline, width: f64) -> Scale {
    Scale::new((0.0, route.arrival() as f64), INSET, width - INSET)
}

/// Time runs to the right, and the line rises with the time waited.
pub fn scene(figure: &Figure, size: Size) -> Scene {
    let (route, time) = (figure.route, time_scale(figure.route, size.width));
    let total_wait = (route.arrival() - figure.problem.base).max(1) as f64;
    let waited = Scale::new((0.0, total_wait), size.height - INSET, INSET);
    let mut scene = Scene::new(size);

    let (left, right) = (time.pixel(figure.view.from), time.pixel(figure.view.until));
    let widening = (NARROWEST_WINDOW - (right - left)).max(0.0) / 2.0;
    let window = Rect { left: left - widening, top: 1.0, right: right + widening, bottom: size.height - 1.0 };
    scene.add(Part::Window, vec![Mark::Box(window)]);

    let whole = (time.low, time.high);
    let columns = wait_columns(route, whole, &|wait| time.pixel(wait.from as f64));
    let place = |(position, at): (f64, f64)| point(time.pixel(at), waited.pixel(at - position));
    scene
        .add(Part::Route, vec![Mark::Line(corners(route, whole, &columns).into_iter().map(place).collect())]);
    scene
}
