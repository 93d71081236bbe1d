//! The class names in an SVG. People's style sheets use them, so a part that is renamed keeps its class.

use crate::figure::scene::Part;

/// The `class` attribute of a part's path.
pub fn class(part: Part) -> &'static str {
    match part {
        Part::Backdrop => "Backdrop",
        Part::Axis => "Axis",
        Part::PulseLine => "PulseLine",
        Part::ClosePulseLine => "PulseLine ClosePulseLine",
        Part::ShelterBand | Part::ShelterLine | Part::CloseShelterLine => "ShelterBand",
        Part::Arch => "Arch",
        Part::Route => "Route",
        Part::Second => "Second",
        Part::Wait => "Wait",
        Part::WaitBand => "WaitBand",
        Part::Hit => "Hit",
        Part::HitBolt => "HitBolt",
        Part::ShelteredBolt => "ShelteredBolt",
        Part::Chance => "Chance",
        Part::FewChances => "FewChances",
        Part::SomeChances => "SomeChances",
        Part::ManyChances => "ManyChances",
        Part::ShelterBar => "ShelterBar",
        Part::Rival => "Rival",
        Part::RivalWait => "RivalWait",
        Part::RivalHit => "RivalHit",
        Part::RivalChance => "RivalCatch",
        Part::Guide => "Guide",
        Part::Flash => "Flash",
        Part::Rover => "Rover",
        Part::RivalRover => "RivalRover",
        Part::Handle => "Handle",
        Part::Window => "Window",
        Part::Sheltered => "Sheltered",
        Part::RivalSheltered => "Sheltered RivalSheltered",
        Part::Least => "Least",
        Part::PeriodMore => "PeriodMore",
    }
}
