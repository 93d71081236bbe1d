//! The words over the diagram: an export's title, the legend, and a count of what is too crowded to draw.

use super::{
    Figure,
    contents::{Band, Contents},
    headline, priced,
    scene::{Align, Label, Part, Point, Scene, Tone, point, text_width},
    series::{FEW, Series},
};
use crate::{
    Problem,
    analysis::rivals::{Name, margin},
    task::timeline::Timeline,
    wording::{
        names::cut,
        numbers::{counted, grouped, roughly},
    },
};

pub const ROW_HEIGHT: f64 = 15.0;
pub const MARGIN: f64 = 8.0;
/// A legend's symbol, with the gap before its name.
pub const SYMBOL_WIDTH: f64 = 18.0;
const GAP: f64 = 7.0;
const MOST_LEGEND_ROWS: f64 = 3.0;
const WIDEST_NAME: f64 = 240.0;
/// No count takes more room than this one, once it is rounded.
const WIDEST_COUNT: u64 = 1_234_000_000_000;

/// Words that stay together on a row.
pub struct Phrase {
    /// A legend's entry shows the first of these that the picture has, and is left out if it has none.
    pub symbols: &'static [Part],
    pub text: String,
    pub tone: Tone,
}

impl Phrase {
    pub fn entry(symbols: &'static [Part], text: impl Into<String>) -> Self {
        Self { symbols, text: text.into(), tone: Tone::Plain }
    }

    /// Its words, when the middle of its left edge is `at`.
    pub fn label(&self, at: Point) -> Label {
        let indent = if self.symbols.is_empty() { 0.0 } else { SYMBOL_WIDTH };
        Label::new(&self.text, at.moved(indent, 0.0), Align::Left, self.tone)
    }

    pub fn symbol_in(&self, scene: &Scene) -> Option<Part> {
        self.symbols.iter().copied().find(|&part| scene.marks(part).next().is_some())
    }

    pub fn width(&self) -> f64 {
        self.label(point(0.0, 0.0)).bounds().right
    }
}

/// Where each phrase goes when they are wrapped to `width`, with y down from the first row's top.
pub fn wrap(phrases: &[Phrase], width: f64) -> Vec<Point> {
    let mut next = point(MARGIN, ROW_HEIGHT / 2.0);
    let place = |phrase: &Phrase| {
        let fits = next.x == MARGIN || next.x + phrase.width() <= width;
        let at = if fits { next } else { point(MARGIN, next.y + ROW_HEIGHT) };
        next = at.moved(phrase.width() + GAP, 0.0);
        at
    };
    phrases.iter().map(place).collect()
}

pub fn height(phrases: &[Phrase], width: f64) -> f64 {
    wrap(phrases, width).last().map_or(0.0, |at| at.y + ROW_HEIGHT / 2.0)
}

/// Lines from the top down. Each has the first of its forms that fits in `width`, or else the last.
fn stacked(lines: impl Iterator<Item = Vec<(String, Tone)>>, width: f64) -> Vec<Label> {
    let fitting = |(index, forms): (usize, Vec<(String, Tone)>)| {
        let at = point(MARGIN, ROW_HEIGHT + index as f64 * (ROW_HEIGHT + 1.0));
        let labels = forms.into_iter().map(|(text, tone)| Label::new(text, at, Align::Left, tone));
        labels.reduce(|first, next| if first.bounds().right <= width { first } else { next })
    };
    lines.enumerate().filter_map(fitting).collect()
}

/// A route's name, cut to what the narrowest figure has room for.
pub fn shortened(name: &Name) -> String {
    let Name::Given(given) = name else { return name.to_string() };
    let mut cuts =
        (1..=given.chars().count()).rev().map(|longest| Name::Given(cut(given, longest)).to_string());
    cuts.find(|name| text_width(name) <= WIDEST_NAME).unwrap_or_default()
}

pub fn input_line(problem: &Problem) -> String {
    let [b, p, d, n] =
        [problem.base, problem.period, problem.hit_damage, problem.shelters.len() as u64].map(grouped);
    format!("b = {b}; p = {p}; d = {d}; n = {n}")
}

/// An export's damage and input, and how its second route stands. That of a part says first that it is one.
pub fn title(figure: &Figure) -> Vec<Label> {
    let (best, width) = (figure.route, figure.size.width);
    let heading = |text: String| vec![(text.clone(), Tone::Title), (text, Tone::Plain)];
    let mut lines = if figure.view.is_whole() {
        let name = figure.name.map(shortened);
        let mut forms = heading(headline(name.clone(), best));
        forms.extend(
            name.map(|name| (format!("{name}: damage {}", grouped(best.itinerary.damage)), Tone::Plain)),
        );
        vec![forms]
    } else {
        let [seconds, all] = [figure.view.span().round() as u64, best.arrival()].map(grouped);
        let damages = [priced(best), grouped(best.itinerary.damage)];
        vec![
            heading(format!("Part of the journey: {seconds} s of {all} s")),
            damages.map(|damage| (format!("The whole journey’s damage is {damage}"), Tone::Plain)).into(),
        ]
    };
    let input = input_line(figure.problem);
    // The input stands beside the first line if there is room.
    let first = stacked(lines.iter().take(1).cloned(), width).remove(0);
    let beside =
        Label::new(&input, point(first.bounds().right + MARGIN, ROW_HEIGHT + 1.4), Align::Left, Tone::Quiet);
    let beside = Some(beside).filter(|label| label.bounds().right <= width);
    lines.extend(beside.is_none().then(|| vec![(input, Tone::Quiet)]));
    lines.extend(figure.rival.map(|rival| {
        let margin = margin(rival.route.itinerary.damage - best.itinerary.damage, rival.is_best);
        let prices = [format!("{} ({margin})", priced(&rival.route)), margin];
        prices.map(|price| (format!("Against {}: {price}", shortened(&rival.name)), Tone::Rival)).into()
    }));
    let mut labels = stacked(lines.into_iter(), width);
    labels.splice(1..1, beside);
    labels
}

pub fn legend(figure: &Figure, contents: &Contents) -> Vec<Phrase> {
    let shelters = contents.detail(Series::Shelters);
    let bands = match contents.bands[..] {
        [Band { position: 0, .. }] => "start",
        [_] if contents.shelter_bands(figure.problem.base).is_empty() => "base",
        _ if contents.shelter_bands(figure.problem.base).is_empty() => "start, base",
        _ if shelters.is_marked() => "shelter",
        _ => "shelter used",
    };
    entries(figure, bands, shelters.count())
}

/// There is room for every entry that the journey may need, so that the plots hold still as one pans.
pub fn legend_height(figure: &Figure) -> f64 {
    height(&entries(figure, "shelter used", figure.problem.shelters.len() as u64), figure.size.width)
}

fn entries(figure: &Figure, bands: &str, shelters: u64) -> Vec<Phrase> {
    let scope = if figure.view.is_whole() { "" } else { " in view" };
    let lane = Phrase::entry(&[Part::ShelterBar], counted(shelters, "shelter") + scope);
    let entries = [
        Some(Phrase::entry(&[Part::Route], "route")),
        Some(Phrase::entry(&[Part::Wait, Part::WaitBand, Part::RivalWait], "wait")),
        Some(Phrase::entry(&[Part::ShelterBand], bands)),
        Some(Phrase::entry(&[Part::PulseLine, Part::ClosePulseLine], "pulse")),
        Some(Phrase::entry(&[Part::Hit, Part::RivalHit], "hit")),
        Some(Phrase::entry(&[Part::Sheltered, Part::RivalSheltered], "sheltered")),
        (shelters > FEW).then_some(lane),
        figure.rival.map(|rival| Phrase::entry(&[Part::Rival, Part::RivalChance], shortened(&rival.name))),
    ];
    let mut entries: Vec<Phrase> = entries.into_iter().flatten().collect();
    // The route is the one mark that explains itself.
    if height(&entries, figure.size.width) > MOST_LEGEND_ROWS * ROW_HEIGHT {
        entries.remove(0);
    }
    entries
}

/// Counts what has no marks.
pub fn tally(figure: &Figure, contents: &Contents) -> Vec<Phrase> {
    let pulses = if contents.crowding > 1.0 { contents.pulses.end - contents.pulses.start } else { 0 };
    let unmarked =
        |series| Some(contents.detail(series)).filter(|it| !it.is_marked()).map_or(0, |it| it.count());
    too_many(figure, [pulses, unmarked(Series::Waits), unmarked(Series::Hits), unmarked(Series::RivalHits)])
}

/// Enough for any view at this zoom, so that the plots hold still in a pan.
pub fn tally_height(figure: &Figure, contents: &Contents) -> f64 {
    if contents.crowding <= 1.0 {
        return height(&tally(figure, contents), figure.size.width);
    }
    let (first, second) = (figure.route, figure.second_route());
    let pulses = second.map_or(0, Timeline::arrival).max(first.arrival()) / figure.problem.period;
    let [waits, hits, second_hits] =
        [first.waits().len() as u64, first.itinerary.hits, second.map_or(0, |it| it.itinerary.hits)]
            .map(|count| if count > FEW { count } else { 0 });
    let widest = |count| if count < 1_000_000 { count } else { WIDEST_COUNT };
    height(&too_many(figure, [pulses, waits, hits, second_hits].map(widest)), figure.size.width)
}

/// One line, or more on a narrow figure.
fn too_many(figure: &Figure, counts: [u64; 4]) -> Vec<Phrase> {
    let nouns = ["pulse", Series::Waits.noun(), Series::Hits.noun(), Series::RivalHits.noun()];
    let mut lines: Vec<String> = Vec::new();
    for (count, noun) in counts.into_iter().zip(nouns).filter(|&(count, _)| count > 0) {
        let words = roughly(count, noun);
        let longer =
            lines.last().map_or(format!("Too many to draw: {words}"), |line| format!("{line}; {words}"));
        if MARGIN + text_width(&longer) <= figure.size.width {
            lines.pop();
            lines.push(longer);
        } else {
            lines.extend(lines.is_empty().then(|| "Too many to draw:".into()));
            lines.push(words);
        }
    }
    lines.into_iter().map(|text| Phrase { symbols: &[], text, tone: Tone::Quiet }).collect()
}
