//! Round numbers along an axis, and the one notation in which all of an axis's numbers are written.

use std::ops::RangeInclusive;

use super::scene::text_width;
use crate::wording::numbers::{decimal, grouped};

/// The pixels that a number has beside a vertical axis.
pub const LABEL_ROOM: f64 = 50.0;

/// The first of 1, 2, 5, 10, 20, … that is at least `least`.
pub fn round_step(least: f64) -> u64 {
    let mut steps = (0..18).flat_map(|power| [1, 2, 5].map(|digit| digit * 10u64.pow(power)));
    steps.find(|&step| step as f64 >= least).unwrap_or(u64::MAX)
}

/// The round numbers in a range, at least `least_step` apart.
pub fn round_numbers(range: RangeInclusive<u64>, least_step: f64) -> Vec<u64> {
    let step = round_step(least_step);
    (range.start().div_ceil(step)..=range.end() / step).map(|index| index * step).collect()
}

#[derive(Clone, Copy)]
pub struct Notation {
    /// What the numbers count from.
    origin: u64,
    unit: Unit,
}

#[derive(Clone, Copy)]
enum Unit {
    /// `1,500`.
    One,
    /// `1.5M`, with this power of a thousand.
    Thousands(u32),
    /// `3p`, as the statement writes the times of pulses.
    Period(u64),
}

impl Notation {
    const PLAIN: Self = Self { origin: 0, unit: Unit::One };

    /// With every digit, or deep in a long journey with those that change, if that saves a group of three.
    pub fn in_full(range: RangeInclusive<u64>) -> Self {
        let (last, origin) = (*range.end(), origins(range)[1]);
        if last < 1_000_000 || last / 1000 < last - origin {
            Self::PLAIN
        } else {
            Self { origin, ..Self::PLAIN }
        }
    }

    /// The plainest in which all the `values` of a range fit beside a vertical axis.
    pub fn short(range: RangeInclusive<u64>, values: &[u64]) -> Option<Self> {
        let thousands = |origin: u64| Unit::Thousands(((range.end() - origin).max(1).ilog10() / 3).min(4));
        let notations = origins(range.clone())
            .map(|origin| [Unit::One, thousands(origin)].map(|unit| Self { origin, unit }));
        notations.into_iter().flatten().find(|notation| notation.fits(values))
    }

    /// The same for an axis that has nothing but the `times` of pulses.
    pub fn of_pulses(range: RangeInclusive<u64>, times: &[u64], period: u64) -> Self {
        let in_periods = |origin| Self { origin, unit: Unit::Period(period) };
        let notations = [Self::PLAIN, Self::in_full(range), in_periods(0)];
        notations.into_iter().find(|notation| notation.fits(times)).unwrap_or(in_periods(times[0]))
    }

    pub fn fits(self, values: &[u64]) -> bool {
        values.iter().all(|&value| text_width(&self.write(value)) <= LABEL_ROOM)
    }

    /// Exactly, whatever the unit.
    pub fn write(self, value: u64) -> String {
        let (plus, value) = (if self.origin > 0 { "+" } else { "" }, value - self.origin);
        let number = match self.unit {
            _ if value == 0 => "0".into(),
            Unit::One => grouped(value),
            Unit::Thousands(power) => decimal(value, 3 * power) + ["", "k", "M", "G", "T"][power as usize],
            Unit::Period(period) if value == period => "p".into(),
            Unit::Period(period) => grouped(value / period) + "p",
        };
        format!("{plus}{number}")
    }

    /// An axis's name with what it takes to read its numbers, and then without the unit, for want of room.
    pub fn names(self, name: &str) -> [String; 2] {
        let name =
            if self.origin > 0 { format!("{name}, from {}", grouped(self.origin)) } else { name.into() };
        let unit = match self.unit {
            Unit::Thousands(3) => ", G = 10⁹".into(),
            Unit::Thousands(4) => ", T = 10¹²".into(),
            Unit::Period(period) => format!(", p = {}", grouped(period)),
            _ => String::new(),
        };
        [format!("{name}{unit}"), name]
    }
}

/// What a range may be counted from: 0, the digits that all of it shares, or one digit more.
fn origins(range: RangeInclusive<u64>) -> [u64; 3] {
    let (first, last) = range.into_inner();
    let unit = 10u64.pow(last.saturating_sub(first).max(1).ilog10());
    [0, first - first % (10 * unit), first - first % unit]
}
