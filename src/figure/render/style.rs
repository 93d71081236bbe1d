//! Colours and line weights. `www/src/styles/theme.css` has the same paper and ink for the page.

use crate::figure::scene::{Part, Tone};

pub const FONT_FAMILY: &str = "Helvetica, Arial, 'Liberation Sans', sans-serif";
pub const DASHES: [f64; 2] = [6.0, 4.0];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Theme {
    Light,
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, reason = "only the page has it"))]
    Dark,
}

/// A colour in the light theme and in the dark one.
#[derive(Clone, Copy)]
pub struct Ink(&'static str, &'static str);

impl Ink {
    pub fn in_theme(self, theme: Theme) -> &'static str {
        if theme == Theme::Light { self.0 } else { self.1 }
    }
}

pub const PAPER: Ink = Ink("#ffffff", "#191d24");
const TEXT: Ink = Ink("#222b38", "#e3e7ee");
const QUIET: Ink = Ink("#5b6574", "#a2abb9");
const AXIS: Ink = Ink("#8a93a0", "#6f7988");
/// These two stand 3 to 1 against the paper and against a band, which a projector and a printer need.
const PULSE: Ink = Ink("#c96c62", "#b56762");
const BAND_LINE: Ink = Ink("#4f908a", "#4a8c87");
const PALE_PULSE: Ink = Ink("#e6b0aa", "#70423f");
const BAND: Ink = Ink("#e2efed", "#203236");
const HIT: Ink = Ink("#cc3a2e", "#ff7b6e");
const SAFE: Ink = Ink("#147a73", "#55c9bd");
const WAIT: Ink = Ink("#e89410", "#f5b23f");
const WAIT_TEXT: Ink = Ink("#965800", "#f5b23f");
const PALE_SHELTER: Ink = Ink("#95c4c0", "#3a7a74");
const CHANCE: Ink = Ink("#8cc2bd", "#488c86");
const CHANCE_SHADES: [Ink; 3] =
    [Ink("#f4f9f8", "#1b2328"), Ink("#e9f4f2", "#1d2a2e"), Ink("#d8ebe8", "#213738")];
const SOFT_WAIT: Ink = Ink("#f2bb60", "#a97a2a");
const RIVAL_BAND: Ink = Ink("#ebe3fb", "#342c4d");
const RIVAL_WAIT: Ink = Ink("#bda6ee", "#7f6ab3");
const RIVAL: Ink = Ink("#7b57c7", "#b79cf5");
const ROVER: Ink = Ink("#2460c7", "#7fb0ff");
const PERIOD_MORE: Ink = Ink("#b5cff7", "#35528a");
const WINDOW: Ink = Ink("#e6eefb", "#222f45");

#[derive(Clone, Copy)]
pub struct Style {
    pub fill: Option<Ink>,
    pub stroke: Option<Ink>,
    pub width: f64,
    pub dashed: bool,
}

pub fn style(part: Part) -> Style {
    let filled = |ink| Style { fill: Some(ink), stroke: None, width: 0.0, dashed: false };
    let stroked = |ink, width| Style { fill: None, stroke: Some(ink), width, dashed: false };
    match part {
        Part::Backdrop => filled(PAPER),
        Part::Axis => stroked(AXIS, 1.0),
        Part::PulseLine => stroked(PULSE, 1.0),
        Part::ClosePulseLine => stroked(PALE_PULSE, 1.0),
        Part::ShelterBand => filled(BAND),
        Part::ShelterLine => stroked(BAND_LINE, 1.0),
        Part::CloseShelterLine => stroked(PALE_SHELTER, 1.0),
        Part::Arch => stroked(AXIS, 2.5),
        Part::Route => stroked(TEXT, 1.75),
        Part::Second => Style { fill: Some(PAPER), ..stroked(TEXT, 1.25) },
        // Without colour, its outline is what tells a wait from the shelter's band that it lies in.
        Part::Wait => Style { fill: Some(WAIT), ..stroked(TEXT, 1.25) },
        Part::WaitBand => filled(SOFT_WAIT),
        // A hit's bolt is solid and a sheltered pulse's is hollow, so that they too differ without colour.
        Part::Hit | Part::HitBolt => filled(HIT),
        Part::ShelteredBolt => Style { fill: Some(PAPER), ..stroked(SAFE, 1.25) },
        Part::Chance => filled(CHANCE),
        Part::FewChances => filled(CHANCE_SHADES[0]),
        Part::SomeChances => filled(CHANCE_SHADES[1]),
        Part::ManyChances => filled(CHANCE_SHADES[2]),
        Part::ShelterBar => filled(PALE_SHELTER),
        Part::Rival => Style { dashed: true, ..stroked(RIVAL, 1.4) },
        Part::RivalWait => Style { fill: Some(RIVAL_WAIT), ..stroked(RIVAL, 1.25) },
        Part::RivalHit => filled(RIVAL),
        Part::RivalChance => filled(RIVAL_BAND),
        Part::Guide => stroked(ROVER, 1.0),
        Part::Flash => stroked(HIT, 1.5),
        Part::Rover => stroked(ROVER, 3.0),
        Part::RivalRover => stroked(RIVAL, 3.0),
        Part::Handle => stroked(ROVER, 2.0),
        Part::Window => Style { fill: Some(WINDOW), ..stroked(ROVER, 1.0) },
        Part::Sheltered => Style { fill: Some(PAPER), ..stroked(SAFE, 1.5) },
        Part::RivalSheltered => Style { fill: Some(PAPER), ..stroked(RIVAL, 1.4) },
        Part::Least => filled(BAND),
        Part::PeriodMore => filled(PERIOD_MORE),
    }
}

pub fn text_ink(tone: Tone) -> Ink {
    match tone {
        Tone::Title | Tone::Plain => TEXT,
        Tone::Quiet => QUIET,
        Tone::Wait => WAIT_TEXT,
        Tone::Shelter => SAFE,
        Tone::Pulse => HIT,
        Tone::Rover | Tone::LargeRover => ROVER,
        Tone::Rival | Tone::LargeRival => RIVAL,
    }
}
