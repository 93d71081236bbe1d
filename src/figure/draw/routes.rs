//! The routes' lines, with what happens on them. The second lies under the first.

use super::{outcomes, waits};
use crate::figure::{
    frame::{Frame, Plot},
    scene::{Part, Scene},
    series::Series,
};

pub fn draw(frame: &Frame, plot: Plot, scene: &mut Scene) {
    let (first, second) = (frame.first_course(plot), frame.second_course(plot));
    if !frame.detail(Series::Waits).is_marked() {
        // So many waits run together into a band, which would bury the routes if it lay on top.
        scene.add(Part::WaitBand, waits::band(&first));
    }
    if let Some(second) = &second {
        scene.add(Part::Rival, vec![second.line()]);
    }
    scene.add(Part::Route, vec![first.line()]);
    if plot == Plot::Upper {
        outcomes::draw(frame, &first, second.as_ref(), scene);
    }
    waits::draw(frame, plot, &first, second.as_ref(), scene);
}
