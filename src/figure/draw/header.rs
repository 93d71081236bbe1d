//! The title of an export, and the legend.

use crate::figure::{
    frame::Frame,
    legend::{Entry, MARGIN, ROW_HEIGHT},
    scene::{Align, Label, Mark, Part, Rect, Scene, Tone, point},
};

pub fn draw(frame: &Frame, scene: &mut Scene) {
    let figure = &frame.figure;
    for (row, line) in (0..).zip(if figure.titled { figure.title() } else { Vec::new() }) {
        let (tone, y) = if row == 0 { (Tone::Title, 0.85) } else { (Tone::Quiet, f64::from(row) + 1.0) };
        scene.label(Label::new(line, point(MARGIN, ROW_HEIGHT * y), Align::Left, tone));
    }
    for entry in &frame.layout.legend {
        draw_entry(entry, Tone::Plain, scene);
    }
}

/// Draws a symbol with its name if the name has room, and says whether it had.
pub fn draw_entry(entry: &Entry, tone: Tone, scene: &mut Scene) -> bool {
    if !scene.label(Label::new(&entry.name, entry.at.moved(entry.symbol_width(), 0.0), Align::Left, tone)) {
        return false;
    }
    let centre = entry.at.moved(entry.symbol_width() / 2.0 - 1.5, 0.0);
    let (left, right) = (centre.moved(-7.5, 0.0), centre.moved(7.5, 0.0));
    let (top, bottom) = (centre.moved(0.0, -6.0), centre.moved(0.0, 6.0));
    let symbol = match entry.part {
        Part::Wait => Mark::Box(Rect::around(centre, 2.5, 6.0)),
        Part::WaitBand => Mark::Line(vec![top, bottom]),
        // A band and a density have like inks, so the first stands and the second lies.
        Part::ShelterBand => Mark::Box(Rect::around(centre, 4.5, 6.0)),
        Part::ManyChances => Mark::Box(Rect::around(centre, 6.0, 3.0)),
        Part::PulseLine => Mark::Rule(left, right),
        Part::Hit => Mark::Dot(centre, 4.5),
        Part::Sheltered | Part::Chance | Part::TakenChance => Mark::Diamond(centre, 5.0),
        _ => Mark::Line(vec![left, right]),
    };
    scene.add(entry.part, vec![symbol]);
    if entry.part == Part::ShelterBand {
        scene.add(Part::ShelterLine, vec![Mark::Rule(top, bottom)]);
    }
    true
}
