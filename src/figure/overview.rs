//! The narrow picture that shows where the viewport is in the whole journey.

use super::{
    Figure,
    scale::Scale,
    scene::{Mark, Part, Rect, Scene, point},
    trace::{corners, wait_columns},
};

const INSET: f64 = 6.0;
/// The window stays wide enough to see beside the rover's slider, however deep the zoom.
const NARROWEST_WINDOW: f64 = 10.0;

/// It runs until the later rover arrives, as the slider that lies over it does.
pub fn time_scale(figure: &Figure) -> Scale {
    let end = figure.route.arrival().max(figure.route_on_show().arrival());
    Scale::new((0.0, end as f64), INSET, figure.size.width - INSET)
}

/// Time runs to the right, and the line rises with the time waited.
pub fn scene(figure: &Figure) -> Scene {
    let (route, size, time) = (figure.route, figure.size, time_scale(figure));
    let total_wait = (route.arrival() - figure.problem.base).max(1) as f64;
    let waited = Scale::new((0.0, total_wait), size.height - INSET, INSET);
    let mut scene = Scene::new(size);

    let until = if figure.view.is_whole() { time.high } else { figure.view.until };
    let (left, right) = (time.pixel(figure.view.from), time.pixel(until));
    let widening = (NARROWEST_WINDOW - (right - left)).max(0.0) / 2.0;
    let window = Rect { left: left - widening, top: 1.0, right: right + widening, bottom: size.height - 1.0 };
    scene.add(Part::Window, vec![Mark::Box(window)]);

    let whole = (0.0, route.arrival() as f64);
    let columns = wait_columns(route, whole, &|wait| time.pixel(wait.from as f64));
    let place = |(position, at): (f64, f64)| point(time.pixel(at), waited.pixel(at - position));
    scene
        .add(Part::Route, vec![Mark::Line(corners(route, whole, &columns).into_iter().map(place).collect())]);
    scene
}
