//! The second route, under the first.

use super::lines::{columns, line};
use crate::{
    analysis::rivals::Rival,
    figure::{
        frame::{Frame, Panel},
        scene::{Align, Label, Mark, Part, Scene, Tone, point},
        series::{Item, Series},
        trace::{times_between, times_having_waited},
    },
    wording::numbers::grouped,
};

/// Larger than a hit of the first route, so that it shows where both are hit.
const CROSS_RADIUS: f64 = 6.5;
const CATCH_RADIUS: f64 = 9.5;

pub fn draw(frame: &Frame, panel: Panel, scene: &mut Scene) {
    let Some(rival) = frame.figure.rival else { return };
    let across = times_between(&rival.route, (frame.position.low, frame.position.high));
    let upright = match panel {
        Panel::Diagram => (frame.time.low, frame.time.high),
        Panel::Track => times_having_waited(&rival.route, (frame.waited.low, frame.waited.high)),
    };
    let times = (across.0.max(upright.0), across.1.min(upright.1));
    if times.0 >= times.1 {
        if panel == Panel::Diagram {
            say_where(frame, rival, scene);
        }
        return;
    }
    let columns = columns(frame, &rival.route, times);
    let path = vec![line(frame, panel, &rival.route, times, &columns)];
    // Wider than the first route, so that it shows where the two coincide.
    scene.add_beneath(Part::RivalGlow, path.clone());
    scene.add(Part::Rival, path);
    // With a margin, since the track may end at the very height of the catch.
    if let Some(catch) =
        rival.via.filter(|catch| (times.0 - 0.01..=times.1 + 0.01).contains(&(catch.time() as f64)))
    {
        let centre = frame.place(panel, catch.position as f64, catch.time() as f64);
        scene.add(Part::RivalCatch, vec![Mark::Diamond(centre, CATCH_RADIUS)]);
    }

    let hits = frame.detail(Series::RivalHits).marked().iter();
    let radius = |hit: &Item| (hit.room * 0.4).clamp(4.0, CROSS_RADIUS);
    let cross =
        |hit: &Item| Mark::Cross(frame.place(panel, hit.position as f64, hit.time as f64), radius(hit));
    let in_view = hits.filter(|hit| (times.0..=times.1).contains(&(hit.time as f64)));
    scene.add(Part::RivalHit, in_view.map(cross).collect());
}

/// In the corner that a rising route leaves empty.
fn say_where(frame: &Frame, rival: &Rival, scene: &mut Scene) {
    let position = frame.position.high as u64;
    let (ours, theirs) = (frame.figure.route.reaches(position), rival.route.reaches(position));
    let side = if theirs < ours { "ahead" } else { "behind" };
    let corner = point(frame.position.high_pixel() - 8.0, frame.time.low_pixel - 8.0);
    let lines =
        [(rival.name.clone(), -15.0), (format!("is {} s {side}", grouped(ours.abs_diff(theirs))), 0.0)];
    for (text, rise) in lines {
        scene.label_on_paper(Label::new(text, corner.moved(0.0, rise), Align::Right, Tone::Rival));
    }
}

pub fn covers_rival(frame: &Frame, panel: Panel, label: &Label) -> bool {
    let bounds = label.bounds();
    frame.figure.rival.is_some_and(|rival| {
        let (low, high) = (frame.position.value(bounds.left), frame.position.value(bounds.right));
        let (from, until) = times_between(&rival.route, (low, high));
        frame.place(panel, low, from).y > bounds.top && frame.place(panel, high, until).y < bounds.bottom
    })
}
