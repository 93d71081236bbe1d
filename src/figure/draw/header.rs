//! The title of an export, and the legend.

use crate::figure::{
    Figure,
    scene::{Align, Label, Mark, Part, Point, Rect, Scene, Tone, point, text_width},
};

const ROW_HEIGHT: f64 = 20.0;
const MARGIN: f64 = 8.0;
const SAMPLE_WIDTH: f64 = 16.0;

pub fn height(figure: &Figure) -> f64 {
    legend(figure).last().map_or(0.0, |(_, _, at)| at.y) + ROW_HEIGHT / 2.0
}

pub fn draw(figure: &Figure, scene: &mut Scene) {
    for (row, line) in (0..).zip(title(figure)) {
        let tone = if row == 0 { Tone::Title } else { Tone::Quiet };
        scene.label(Label::new(line, point(MARGIN, ROW_HEIGHT * (f64::from(row) + 0.8)), Align::Left, tone));
    }
    for (part, name, at) in legend(figure) {
        scene.add(part, vec![sample(part, at.moved(SAMPLE_WIDTH / 2.0, 0.0))]);
        if let Some(other) = other_form(part) {
            scene.add(other, vec![sample(other, at.moved(SAMPLE_WIDTH * 1.3, 0.0))]);
        }
        scene.label(Label::new(name, at.moved(indent(part), 0.0), Align::Left, Tone::Plain));
    }
}

fn title(figure: &Figure) -> Vec<String> {
    if figure.titled { figure.title() } else { Vec::new() }
}

/// The entries with the middle of their left edges, wrapped to the width.
fn legend(figure: &Figure) -> Vec<(Part, &'static str, Point)> {
    let mut entries = vec![
        (Part::Route, "route"),
        (Part::Wait, "wait"),
        (Part::ShelterBand, "shelter"),
        (Part::PulseLine, "pulse"),
        (Part::Hit, "hit"),
        (Part::Sheltered, "sheltered pulse"),
    ];
    if let Some(rival) = figure.rival {
        entries.extend([(Part::Rival, rival.name), (Part::RivalHit, "its hits")]);
    }
    let title_rows = if figure.titled { title(figure).len() as f64 + 0.6 } else { 0.0 };
    let mut next = point(MARGIN, ROW_HEIGHT * (title_rows + 0.6));
    let place = |(part, name): (Part, &'static str)| {
        let width = indent(part) + text_width(name);
        let at = if next.x + width > figure.size.width { point(MARGIN, next.y + ROW_HEIGHT) } else { next };
        next = at.moved(width + 14.0, 0.0);
        (part, name, at)
    };
    entries.into_iter().map(place).collect()
}

/// The second way in which the same thing is drawn.
fn other_form(part: Part) -> Option<Part> {
    match part {
        Part::ShelterBand => Some(Part::Arch),
        Part::Wait => Some(Part::WaitCore),
        Part::Hit => Some(Part::HitBolt),
        Part::Sheltered => Some(Part::ShelteredBolt),
        _ => None,
    }
}

fn indent(part: Part) -> f64 {
    SAMPLE_WIDTH * if other_form(part).is_some() { 2.0 } else { 1.3 }
}

fn sample(part: Part, centre: Point) -> Mark {
    let (left, right) = (centre.moved(-SAMPLE_WIDTH / 2.0, 0.0), centre.moved(SAMPLE_WIDTH / 2.0, 0.0));
    let (top, bottom) = (centre.moved(0.0, -6.0), centre.moved(0.0, 6.0));
    match part {
        Part::Wait => Mark::Line(vec![top, bottom]),
        Part::ShelterBand => {
            Mark::Box(Rect { left: centre.x - 6.0, top: top.y, right: centre.x + 3.0, bottom: bottom.y })
        }
        Part::PulseLine => Mark::Rule(left, right),
        Part::Hit => Mark::Dot(centre, 4.5),
        Part::Sheltered => Mark::Diamond(centre, 5.5),
        Part::WaitCore => Mark::Diamond(centre, 5.0),
        Part::Arch => Mark::Arch(bottom.moved(0.0, 1.0), 5.0),
        Part::HitBolt | Part::ShelteredBolt => Mark::Bolt(bottom.moved(0.0, 1.0), 14.0),
        Part::RivalHit => Mark::Cross(centre, 4.0),
        _ => Mark::Line(vec![left, right]),
    }
}
