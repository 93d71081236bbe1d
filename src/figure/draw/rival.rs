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

/// The second route's marks are larger than the first's, and lie under them, so that both show.
const HIT_RADII: (f64, f64) = (4.0, 6.5);
const CHANCE_RADIUS: f64 = 9.5;

pub fn draw(frame: &Frame, panel: Panel, scene: &mut Scene) {
    let Some(rival) = frame.figure.rival else { return };
    let across = times_between(&rival.route, (frame.position.low, frame.position.high));
    let upright = match panel {
        Panel::Upper => (frame.time.low, frame.time.high),
        Panel::Lower => times_having_waited(&rival.route, (frame.waited.low, frame.waited.high)),
    };
    if panel == Panel::Lower && upright.1 + 0.01 < across.1 {
        say_how_high(frame, across.1 - frame.position.high, scene);
    }
    let times = (across.0.max(upright.0), across.1.min(upright.1));
    if times.0 >= times.1 {
        if panel == Panel::Upper {
            say_where(frame, rival, scene);
        }
        return;
    }
    let columns = columns(frame, &rival.route, times);
    let path = vec![line(frame, panel, &rival.route, times, &columns)];
    // The glow is wider than the first route, so that it shows where the two coincide.
    scene.add_beneath(Part::RivalGlow, path.clone());
    scene.add(Part::Rival, path);
    // The range has a margin, since the panel may end at the very height of the chance.
    if let Some(chance) =
        rival.via.filter(|chance| (times.0 - 0.01..=times.1 + 0.01).contains(&(chance.time() as f64)))
    {
        let centre = frame.place(panel, chance.position as f64, chance.time() as f64);
        scene.add(Part::RivalChance, vec![Mark::Diamond(centre, CHANCE_RADIUS)]);
    }

    let hits = frame.detail(Series::RivalHits).marked().iter();
    let radius = |hit: &Item| (hit.room * 0.25 + 1.5).clamp(HIT_RADII.0, HIT_RADII.1);
    let dot = |hit: &Item| Mark::Dot(frame.place(panel, hit.position as f64, hit.time as f64), radius(hit));
    let in_view = hits.filter(|hit| (times.0..=times.1).contains(&(hit.time as f64)));
    scene.add(Part::RivalHit, in_view.map(dot).collect());
}

/// Tells how far a second route goes on past the top of the lower panel.
fn say_how_high(frame: &Frame, waited: f64, scene: &mut Scene) {
    // During a drag the handle has the figure, and may stand just here.
    if frame.figure.held.is_none() {
        let at = point(frame.position.low_pixel + 14.0, frame.waited.high_pixel() + 6.0);
        let text = format!("↑ second route: up to {} s", grouped(waited.round() as u64));
        scene.label_on_paper(Label::new(text, at, Align::Left, Tone::Rival));
    }
}

/// Names a second route that is out of view, in the corner that a rising route leaves empty.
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
