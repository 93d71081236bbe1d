//! The title, the legend and the tally. They come after the marks, so as to name only what is drawn.

use crate::figure::{
    frame::Frame,
    header::{self, Phrase, SYMBOL_WIDTH, wrap},
    scene::{Mark, Part, Point, Rect, Scene},
};

pub fn draw(frame: &Frame, scene: &mut Scene) {
    let (figure, layout) = (&frame.figure, &frame.layout);
    if figure.titled {
        scene.labels.extend(header::title(figure));
    }
    let mut legend = header::legend(figure, &frame.contents);
    legend.retain(|entry| entry.symbol_in(scene).is_some());
    for (phrases, top, bottom) in [
        (legend, layout.legend_top, layout.tally_top),
        (header::tally(figure, &frame.contents), layout.tally_top, layout.header_bottom),
    ] {
        // The header cannot grow during a drag, so what finds no room is left out.
        for (phrase, at) in
            phrases.iter().zip(wrap(&phrases, figure.size.width)).filter(|(_, at)| top + at.y < bottom)
        {
            write(phrase, at.moved(0.0, top), scene);
        }
    }
}

pub fn write(phrase: &Phrase, at: Point, scene: &mut Scene) {
    scene.labels.push(phrase.label(at));
    let Some(part) = phrase.symbol_in(scene) else { return };
    let centre = at.moved(SYMBOL_WIDTH / 2.0 - 2.0, 0.0);
    let (left, right) = (centre.moved(-7.0, 0.0), centre.moved(7.0, 0.0));
    let (top, bottom) = (centre.moved(0.0, -6.0), centre.moved(0.0, 6.0));
    let block = |centre, half_width, half_height| Mark::Box(Rect::around(centre, half_width, half_height));
    let symbol = match part {
        Part::Wait | Part::RivalWait
            if scene.marks(part).take(1).all(|mark| matches!(mark, Mark::Dot(..))) =>
        {
            vec![Mark::Dot(centre, 4.25)]
        }
        Part::Wait | Part::RivalWait => vec![block(centre, 3.0, 5.5)],
        Part::ShelterBand | Part::RivalChance => vec![block(centre, 5.0, 6.0)],
        Part::ShelterBar => [-4.0, 0.0, 4.0].map(|x| block(centre.moved(x, 1.0), 1.25, 4.0)).into(),
        Part::ManyChances | Part::SomeChances | Part::FewChances | Part::WaitBand | Part::PeriodMore => {
            vec![block(centre, 7.0, 4.0)]
        }
        Part::PulseLine | Part::ClosePulseLine => vec![Mark::Rule(left, right)],
        Part::Hit | Part::RivalHit => vec![Mark::Dot(centre, 4.0)],
        Part::Sheltered | Part::RivalSheltered => vec![Mark::Dot(centre, 5.0)],
        Part::Chance => vec![Mark::Diamond(centre, 4.5)],
        Part::HitBolt | Part::ShelteredBolt => vec![Mark::Bolt(bottom.moved(2.0, 1.0), 14.0)],
        _ => vec![Mark::Line(vec![left, right])],
    };
    scene.add(part, symbol);
    if matches!(part, Part::ShelterBand | Part::RivalChance) {
        scene.add(Part::ShelterLine, vec![Mark::Rule(top, bottom)]);
    }
}
