//! Round numbers along an axis, with labels that stay short at any depth.

use std::ops::RangeInclusive;

use crate::wording::numbers::{decimal, grouped};

/// The most characters that fit beside a vertical axis.
pub const LONGEST_LABEL: usize = 6;

pub struct Ticks {
    /// What the labels count from. It is 0 unless the full values would be too long.
    pub origin: u64,
    /// The value that decides their unit.
    largest: u64,
    pub labelled: Vec<(u64, String)>,
}

impl Ticks {
    /// A label for any value on the same axis, with every digit that matters.
    pub fn exactly(&self, value: u64) -> String {
        let (plus, value) = (if self.origin > 0 { "+" } else { "" }, value - self.origin);
        let digits = match abbreviated(value, self.largest) {
            short if plus.len() + short.len() <= LONGEST_LABEL => short,
            _ if value < 1_000_000 => value.to_string(),
            _ => grouped(value),
        };
        format!("{plus}{digits}")
    }
}

/// The first of 1, 2, 5, 10, 20, … that is at least `least`.
pub fn round_step(least: f64) -> u64 {
    let mut steps = (0..18).flat_map(|power| [1, 2, 5].map(|digit| digit * 10u64.pow(power)));
    steps.find(|&step| step as f64 >= least).unwrap_or(u64::MAX)
}

pub fn ticks(range: RangeInclusive<u64>, least_step: f64) -> Ticks {
    let (first, last) = range.into_inner();
    let step = round_step(least_step);
    let counting_from = |origin: u64| {
        let plus = if origin > 0 { "+" } else { "" };
        let values = (first.div_ceil(step)..=last / step).map(|index| index * step);
        // 23415 is shorter than 23.415k.
        let largest = if step < 1000 && last - origin < 1_000_000 { 0 } else { last - origin };
        let label = |value| format!("{plus}{}", abbreviated(value - origin, largest));
        Ticks { origin, largest, labelled: values.map(|value| (value, label(value))).collect() }
    };
    let absolute = counting_from(0);
    if absolute.labelled.iter().all(|(_, label)| label.len() <= LONGEST_LABEL) {
        return absolute;
    }
    let unit = 10u64.pow(last.saturating_sub(first).max(1).ilog10() + 1);
    counting_from(first / unit * unit)
}

/// `value` exactly, in the unit that suits the `largest` beside it: `2.5M`.
fn abbreviated(value: u64, largest: u64) -> String {
    let thousands = if largest < 10_000 || value == 0 { 0 } else { (largest.ilog10() / 3).min(4) };
    decimal(value, 3 * thousands) + ["", "k", "M", "G", "T"][thousands as usize]
}
