//! The legend's entries, and where each goes.

use super::{
    Figure,
    scene::{Part, Point, point, text_width},
};

pub const ROW_HEIGHT: f64 = 18.0;
pub const MARGIN: f64 = 8.0;
const GAP: f64 = 7.0;

/// Each name, with the forms in which that thing is drawn.
const ENTRIES: [(&str, &[Part]); 9] = [
    ("route", &[Part::Route]),
    ("second", &[Part::Second]),
    ("wait", &[Part::Wait, Part::WaitBand, Part::WaitCore]),
    ("shelter", &[Part::ShelterBand, Part::Arch]),
    ("pulse", &[Part::PulseLine, Part::ClosePulseLine]),
    ("hit", &[Part::Hit, Part::HitBolt, Part::RivalHit]),
    (SHELTERED, &[Part::Sheltered, Part::ShelteredBolt]),
    ("chance taken", &[Part::TakenChance]),
    ("chance passed", &[Part::ManyChances, Part::Chance]),
];
const SHELTERED: &str = "sheltered pulse";
/// Beside chances that the route passes, its sheltered pulses are those that it takes.
const SHELTERED_AMONG_CHANCES: &str = "sheltered: chance taken";

pub struct Entry {
    pub name: String,
    /// The middle of the name's left edge.
    pub name_at: Point,
    /// Each form, with its centre.
    pub samples: Vec<(Part, Point)>,
}

/// The entries for the parts that are `drawn`, wrapped to the width.
pub fn entries(figure: &Figure, drawn: &dyn Fn(Part) -> bool) -> Vec<Entry> {
    let rival = figure.rival.map(|rival| rival.caption(figure.route));
    let for_rival = rival.as_deref().map(|name| (name, &[Part::Rival, Part::RivalCatch][..]));
    let title_rows = if figure.titled { figure.title().len() as f64 + 0.9 } else { 0.0 };
    let mut next = point(MARGIN, ROW_HEIGHT * (title_rows + 0.6));
    let mut entries = Vec::new();
    for (name, forms) in ENTRIES.into_iter().chain(for_rival) {
        let forms = || forms.iter().copied().filter(|&form| drawn(form));
        let indent: f64 = forms().map(sample_width).sum();
        if indent == 0.0 {
            continue;
        }
        let name = if name == SHELTERED && drawn(Part::Chance) { SHELTERED_AMONG_CHANCES } else { name };
        if next.x + indent + text_width(name) + 2.0 > figure.size.width {
            next = point(MARGIN, next.y + ROW_HEIGHT);
        }
        let mut samples = Vec::new();
        for form in forms() {
            samples.push((form, next.moved(sample_width(form) / 2.0, 0.0)));
            next.x += sample_width(form);
        }
        entries.push(Entry { name: name.into(), name_at: next.moved(2.0, 0.0), samples });
        next.x += text_width(name) + GAP;
    }
    entries
}

/// The height of the title and the legend.
pub fn height(figure: &Figure, drawn: &dyn Fn(Part) -> bool) -> f64 {
    entries(figure, drawn).last().map_or(0.0, |entry| entry.name_at.y) + ROW_HEIGHT / 2.0
}

fn sample_width(part: Part) -> f64 {
    match part {
        Part::Route | Part::Rival | Part::PulseLine | Part::ClosePulseLine => 18.0,
        Part::Wait | Part::WaitBand | Part::Second => 9.0,
        _ => 13.0,
    }
}
