use crate::figure::{
    render::style::{Ink, PAPER, Theme, style},
    scene::Part,
};

/// As WCAG 2 defines it.
fn contrast(inks: [Ink; 2], theme: Theme) -> f64 {
    let [first, second] = inks.map(|ink| {
        let channel = |at: usize| {
            let level = f64::from(u8::from_str_radix(&ink.in_theme(theme)[at..at + 2], 16).unwrap()) / 255.0;
            if level <= 0.04045 { level / 12.92 } else { ((level + 0.055) / 1.055).powf(2.4) }
        };
        0.2126 * channel(1) + 0.7152 * channel(3) + 0.0722 * channel(5) + 0.05
    });
    (first / second).max(second / first)
}

#[test]
fn hits_sheltered_pulses_waits_and_bands_differ_without_colour() {
    let fill = |part| style(part).fill.unwrap();
    for theme in [Theme::Light, Theme::Dark] {
        for (first, second) in [
            (fill(Part::Hit), fill(Part::Second)),
            (fill(Part::Hit), fill(Part::Sheltered)),
            (fill(Part::HitBolt), fill(Part::ShelteredBolt)),
            (style(Part::Wait).stroke.unwrap(), fill(Part::ShelterBand)),
            (style(Part::Wait).stroke.unwrap(), style(Part::ShelterLine).stroke.unwrap()),
        ] {
            let ratio = contrast([first, second], theme);
            assert!(ratio >= 3.0, "{} and {}: {ratio}", first.in_theme(theme), second.in_theme(theme));
        }
    }
}

#[test]
fn pulse_lines_and_shelters_stand_three_to_one_and_the_route_far_more() {
    let stroke = |part| style(part).stroke.unwrap();
    for theme in [Theme::Light, Theme::Dark] {
        for ground in [PAPER, style(Part::ShelterBand).fill.unwrap()] {
            for part in [Part::PulseLine, Part::ShelterLine] {
                let ratio = contrast([stroke(part), ground], theme);
                assert!(ratio >= 3.0, "{part:?}: {ratio}");
                assert!(contrast([stroke(Part::Route), ground], theme) > 2.0 * ratio);
            }
        }
    }
}

#[test]
fn the_best_route_is_the_strongest_line() {
    let [best, second] = [Part::Route, Part::Rival].map(style);
    assert!(best.width > second.width && !best.dashed);
    for theme in [Theme::Light, Theme::Dark] {
        let [best, second] = [best, second].map(|line| contrast([line.stroke.unwrap(), PAPER], theme));
        assert!(best > 1.5 * second && second >= 3.0);
    }
}
