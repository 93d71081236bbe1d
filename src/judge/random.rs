//! Draws that favour the numbers at which programs break.

use std::ops::RangeInclusive;

use crate::analysis::generator::Random;

impl Random {
    pub(super) fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.within(0..=choices.len() as u64 - 1) as usize]
    }

    pub(super) fn one_in(&mut self, times: u64) -> bool {
        self.within(1..=times) == 1
    }

    /// As likely to have one number of digits as another.
    pub(super) fn of_any_size(&mut self, range: RangeInclusive<u64>) -> u64 {
        let (least, most) = range.into_inner();
        let bits = self.within(least.max(1).ilog2().into()..=most.max(1).ilog2().into());
        self.within(least.max((1 << bits) - 1)..=most.min((2 << bits) - 1))
    }

    /// At or near an end of the range or a round number, or else of any size.
    pub(super) fn extreme(&mut self, range: RangeInclusive<u64>) -> u64 {
        let (least, most) = range.clone().into_inner();
        let any = self.of_any_size(range);
        let landmark = match self.within(0..=7) {
            0 => least,
            1 | 2 => most,
            3 => any.next_power_of_two(),
            4 => 10u64.pow(any.max(1).ilog10()),
            5 if most > 1 << 32 => self.pick(&[1 << 31, 1 << 32]),
            _ => return any,
        };
        let far = self.of_any_size(0..=landmark / 1000);
        let offset = self.pick(&[0, 0, 1, 1, 2, far]);
        if self.one_in(2) { landmark + offset } else { landmark.saturating_sub(offset) }.clamp(least, most)
    }
}
