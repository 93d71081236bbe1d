//! The title of an export, and a legend of what the scene holds.

use crate::figure::{
    Figure,
    legend::{self, MARGIN, ROW_HEIGHT},
    scene::{Align, Label, Mark, Part, Point, Rect, Scene, Tone, point},
};

pub fn draw(figure: &Figure, scene: &mut Scene) {
    for (row, line) in (0..).zip(if figure.titled { figure.title() } else { Vec::new() }) {
        let (tone, y) = if row == 0 { (Tone::Title, 0.85) } else { (Tone::Quiet, f64::from(row) + 1.0) };
        scene.label(Label::new(line, point(MARGIN, ROW_HEIGHT * y), Align::Left, tone));
    }
    // The darkest shade of a density stands for all of them.
    let stands_for = |drawn: Part, part| {
        drawn == part || (Part::CHANCE_SHADES.contains(&drawn) && part == Part::ManyChances)
    };
    for entry in legend::entries(figure, &|part| scene.layers.iter().any(|layer| stands_for(layer.0, part))) {
        for (part, centre) in entry.samples {
            scene.add(part, vec![sample(part, centre)]);
            if part == Part::ShelterBand {
                scene.add(
                    Part::ShelterLine,
                    vec![Mark::Rule(centre.moved(0.0, -6.0), centre.moved(0.0, 6.0))],
                );
            }
        }
        scene.label(Label::new(entry.name, entry.name_at, Align::Left, Tone::Plain));
    }
}

fn sample(part: Part, centre: Point) -> Mark {
    let (left, right) = (centre.moved(-8.0, 0.0), centre.moved(8.0, 0.0));
    let (top, bottom) = (centre.moved(0.0, -6.0), centre.moved(0.0, 6.0));
    match part {
        Part::Wait => Mark::Box(Rect::around(centre, 2.5, 6.0)),
        Part::WaitBand => Mark::Line(vec![top, bottom]),
        // A band and a density have like inks, so the first stands and the second lies.
        Part::ShelterBand => Mark::Box(Rect::around(centre, 4.5, 6.0)),
        Part::ManyChances => Mark::Box(Rect::around(centre, 6.0, 3.0)),
        Part::PulseLine | Part::ClosePulseLine => Mark::Rule(left, right),
        Part::Hit => Mark::Dot(centre, 4.5),
        Part::Second => Mark::Dot(centre, 3.0),
        Part::Sheltered | Part::RivalCatch => Mark::Diamond(centre, 5.5),
        Part::WaitCore => Mark::Diamond(centre, 3.0),
        Part::Chance | Part::TakenChance => Mark::Diamond(centre, 5.0),
        Part::Arch => Mark::Arch(bottom.moved(0.0, 1.0), 4.5),
        Part::HitBolt | Part::ShelteredBolt => Mark::Bolt(bottom.moved(0.0, 1.0), 14.0),
        Part::RivalHit => Mark::Cross(centre, 4.0),
        _ => Mark::Line(vec![left, right]),
    }
}
