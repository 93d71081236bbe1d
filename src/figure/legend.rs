//! The legend's entries, and where each goes.

use super::{
    Figure,
    scene::{Part, Point, point, text_width},
};

pub const ROW_HEIGHT: f64 = 18.0;
pub const MARGIN: f64 = 8.0;
const GAP: f64 = 9.0;

/// Each name, with the forms in which that thing is drawn.
const ENTRIES: [(&str, &[Part]); 7] = [
    ("route", &[Part::Route]),
    ("wait", &[Part::Wait, Part::WaitBand, Part::WaitCore]),
    ("shelter", &[Part::ShelterBand, Part::Arch]),
    ("pulse", &[Part::PulseLine, Part::ClosePulseLine]),
    ("hit", &[Part::Hit, Part::HitBolt]),
    ("sheltered pulse", &[Part::Sheltered, Part::ShelteredBolt]),
    ("chance to shelter", &[Part::ManyChances, Part::Chance, Part::TakenChance]),
];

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
    let for_rival =
        rival.iter().flat_map(|name| [(&name[..], &[Part::Rival][..]), ("its hits", &[Part::RivalHit])]);
    let title_rows = if figure.titled { figure.title().len() as f64 + 0.9 } else { 0.0 };
    let mut next = point(MARGIN, ROW_HEIGHT * (title_rows + 0.6));
    let mut entries = Vec::new();
    for (name, forms) in ENTRIES.into_iter().chain(for_rival) {
        let forms = || forms.iter().copied().filter(|&form| drawn(form));
        let indent: f64 = forms().map(sample_width).sum();
        if indent == 0.0 {
            continue;
        }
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
        Part::Route | Part::Rival | Part::PulseLine | Part::ClosePulseLine => 20.0,
        Part::Wait | Part::WaitBand => 8.0,
        _ => 13.0,
    }
}
