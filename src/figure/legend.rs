//! The legend's entries, and where each goes.

use super::{
    Figure,
    contents::Contents,
    scene::{Part, Point, point, text_width},
    series::Series,
};
use crate::wording::numbers::grouped;

pub const ROW_HEIGHT: f64 = 18.0;
pub const MARGIN: f64 = 8.0;
const GAP: f64 = 7.0;

/// One symbol and its name.
pub struct Entry {
    pub part: Part,
    pub name: String,
    /// The middle of its left edge.
    pub at: Point,
}

impl Entry {
    pub fn symbol_width(&self) -> f64 {
        match self.part {
            Part::Route | Part::Rival | Part::PulseLine => 19.0,
            _ => 14.0,
        }
    }

    pub fn width(&self) -> f64 {
        self.symbol_width() + text_width(&self.name) + GAP
    }
}

/// The entries, wrapped to the width. Chances are explained over their own panel instead.
pub fn entries(figure: &Figure, contents: &Contents) -> Vec<Entry> {
    let title_rows = if figure.titled { figure.title().len() as f64 + 0.9 } else { 0.0 };
    let mut next = point(MARGIN, ROW_HEIGHT * (title_rows + 0.6));
    let mut entries = Vec::new();
    for (part, name) in names(figure, contents) {
        let Some(name) = name else { continue };
        let mut entry = Entry { part, name, at: next };
        if next.x + entry.width() - GAP > figure.size.width {
            entry.at = point(MARGIN, next.y + ROW_HEIGHT);
        }
        next = entry.at.moved(entry.width(), 0.0);
        entries.push(entry);
    }
    entries
}

/// A symbol is named if the journey has any and they are drawn at this scale, whether or not one is in
/// view. Otherwise the legend would change its height, and move the panels, as one pans.
fn names(figure: &Figure, contents: &Contents) -> [(Part, Option<String>); 7] {
    let (route, named) = (figure.route, |name: &str, is_shown: bool| is_shown.then(|| name.to_owned()));
    let is_marked = |series| contents.detail(series).is_marked();
    let has_rival_hits = figure.rival.is_some() && is_marked(Series::RivalHits);
    [
        (Part::Route, named("route", true)),
        (
            if is_marked(Series::Waits) { Part::Wait } else { Part::WaitBand },
            named("wait", !route.waits().is_empty()),
        ),
        (Part::ShelterBand, name_of_bands(figure, contents)),
        (
            Part::PulseLine,
            named("pulse", contents.crowding <= 1.0 && route.arrival() >= figure.problem.period),
        ),
        (Part::Hit, named("hit", has_rival_hits || (is_marked(Series::Hits) && route.itinerary.hits > 0))),
        (
            Part::Sheltered,
            named("sheltered", is_marked(Series::Sheltered) && route.sheltered_by(route.arrival()) > 0),
        ),
        (Part::Rival, figure.rival.map(|rival| rival.caption(route))),
    ]
}

/// Where only some of the shelters in view have a band, the name says which.
fn name_of_bands(figure: &Figure, contents: &Contents) -> Option<String> {
    let shelters = contents.detail(Series::Shelters);
    if shelters.is_marked() {
        return Some(if figure.problem.shelters.is_empty() { "start, base" } else { "shelter" }.into());
    }
    let banded = contents.shelter_bands(figure.problem.base).len() as u64;
    let which = if contents.detail(Series::Sheltered).is_marked() { "used" } else { "waited at" };
    (banded > 0).then(|| format!("shelters {which}: {} of {}", grouped(banded), grouped(shelters.count())))
}
