//! A wavelet matrix: counts or lists the values of a stretch of a sequence that lie in a range.
//!
//! It is a radix sort, highest bit first, that remembers which way each value went at each bit.
//! A stretch splits into two stretches at every level, so a count takes one step a bit.

use std::ops::Range;

use crate::task::limits::MAX_SHELTERS;

/// While they are sorted, values carry their index in this many low bits.
const INDEX_BITS: u32 = MAX_SHELTERS.ilog2() + 1;

pub struct Wavelet {
    /// By bit, lowest first.
    levels: Vec<Level>,
    /// The indices, in the order that the last level leaves them.
    sorted: Vec<u32>,
}

struct Level {
    /// The bits of 64 values, and the ones before them.
    words: Vec<(u64, usize)>,
    zeros: usize,
}

impl Wavelet {
    /// Takes a value below 2^43 for each shelter.
    pub fn new(values: impl Iterator<Item = u64>) -> Self {
        let mut items: Vec<u64> = values.zip(0..).map(|(value, index)| value << INDEX_BITS | index).collect();
        let width = u64::BITS - items.iter().max().unwrap_or(&0).leading_zeros();
        let mut spare = vec![0; items.len()];
        let mut levels = Vec::new();
        for bit in (INDEX_BITS..width).rev() {
            levels.insert(0, Level::sort(&mut items, &mut spare, bit));
        }
        Self { levels, sorted: items.iter().map(|item| (item % (1 << INDEX_BITS)) as u32).collect() }
    }

    /// How many values of the stretch are less than `bound`.
    pub fn count_below(&self, mut stretch: Range<usize>, bound: u64) -> usize {
        if bound >> self.levels.len() > 0 {
            return stretch.len();
        }
        let mut count = 0;
        for (bit, level) in self.levels.iter().enumerate().rev() {
            let [zeros, ones] = level.split(stretch);
            (count, stretch) =
                if bound >> bit & 1 == 1 { (count + zeros.len(), ones) } else { (count, zeros) };
            if stretch.is_empty() {
                break;
            }
        }
        count
    }

    /// Visits the index and value of each one of the stretch that is among `values`.
    pub fn list(&self, stretch: Range<usize>, values: Range<u64>, mut visit: impl FnMut(usize, u64)) {
        let mut pending = vec![(stretch, 0, self.levels.len())];
        while let Some((stretch, least, bits)) = pending.pop() {
            if stretch.is_empty() || least >= values.end || least + (1 << bits) <= values.start {
                continue;
            }
            if let Some(bit) = bits.checked_sub(1) {
                let [zeros, ones] = self.levels[bit].split(stretch);
                pending.extend([(ones, least + (1 << bit), bit), (zeros, least, bit)]);
            } else {
                self.sorted[stretch].iter().for_each(|&index| visit(index as usize, least));
            }
        }
    }
}

impl Level {
    /// Moves the items that have `bit` set behind the others, and keeps the order within both.
    ///
    /// Not inlined, since a browser optimises a hot function only for its next call.
    #[inline(never)]
    fn sort(items: &mut [u64], spare: &mut [u64], bit: u32) -> Self {
        let mut words = Vec::with_capacity(items.len() / 64 + 1);
        let (mut zeros, mut ones) = (0, 0);
        for start in (0..=items.len()).step_by(64) {
            let (mut word, ones_before) = (0, ones);
            for at in start..items.len().min(start + 64) {
                let (item, one) = (items[at], items[at] >> bit & 1);
                word |= one << (at - start);
                // Writing to both sides spares a branch that could not be predicted.
                (items[zeros], spare[ones]) = (item, item);
                (zeros, ones) = (zeros + 1 - one as usize, ones + one as usize);
            }
            words.push((word, ones_before));
        }
        items[zeros..].copy_from_slice(&spare[..ones]);
        Self { words, zeros }
    }

    /// Where the zeros and the ones of a stretch went.
    fn split(&self, Range { start, end }: Range<usize>) -> [Range<usize>; 2] {
        let ones_before = |at: usize| {
            let (word, before) = self.words[at / 64];
            before + (word & ((1 << (at % 64)) - 1)).count_ones() as usize
        };
        let (low, high) = (ones_before(start), ones_before(end));
        [start - low..end - high, self.zeros + low..self.zeros + high]
    }
}
