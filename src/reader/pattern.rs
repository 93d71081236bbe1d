//! Reads a run of lines that look alike, each in a few vector instructions.
//!
//! Shelters ascend, so almost every line is as long as the one before. Assuming that it is, and
//! checking, spares the search for each line's end and lets the processor overlap the lines.
//! Converting the digits in vector registers is faster than doing so in ordinary 64-bit ones.

use std::array;

use wide::{bytemuck::cast, i16x8, i32x8, u8x16, u16x8};

/// The bytes that are looked at together: room for 13 digits and a line end.
const WIDTH: usize = 16;
/// Multiplying a multiple of 5 by this, modulo 2^64, divides it by 5.
const ONE_FIFTH: u64 = 0xcccc_cccc_cccc_cccd;

/// A line of so many digits and then certain spaces.
pub struct Pattern {
    length: usize,
    digits: usize,
    /// The line with `0` for each digit. An exclusive or leaves the digits' values, and 0 for a space.
    zeros: u8x16,
    /// The most that each of those may be.
    most: u8x16,
    /// Clears what follows the line.
    mask: u8x16,
}

impl Pattern {
    /// The pattern of `line`, which begins with that many digits, unless it has no end or is too long.
    pub fn of(line: &[u8], digits: usize) -> Option<Self> {
        let each = |digit: u8, space: fn(u8) -> u8| {
            let byte = |at| line.get(at).map_or(0, |&byte| if at < digits { digit } else { space(byte) });
            u8x16::from_array(array::from_fn(byte))
        };
        // `sixteen_digits` pairs up bytes in little-endian order.
        let fits = cfg!(target_endian = "little") && (digits + 1..=WIDTH).contains(&line.len());
        fits.then(|| Self {
            length: line.len(),
            digits,
            zeros: each(b'0', |space| space),
            most: each(9, |_| 0),
            mask: each(0xff, |_| 0xff),
        })
    }

    /// Takes up to `most` lines that fit and ascend from `previous`, which rules out leading zeros.
    pub fn take_run(&self, rest: &mut &[u8], mut previous: u64, most: usize, shelters: &mut Vec<u64>) {
        // A line reads as its number with zeros after it, which a shift and a product divide away.
        let padding = (WIDTH - self.digits) as u32;
        let fifths = ONE_FIFTH.wrapping_pow(padding);
        let allowed = rest.len().min(most * self.length + WIDTH - self.length);
        let mut text = &rest[..allowed];
        while let Some(&bytes) = text.first_chunk() {
            let values = (u8x16::from_array(bytes) ^ self.zeros) & self.mask;
            let position = (sixteen_digits(values) >> padding).wrapping_mul(fifths);
            if values.max(self.most) != self.most || position <= previous {
                break;
            }
            shelters.push(position);
            (previous, text) = (position, &text[self.length..]);
        }
        *rest = &rest[allowed - text.len()..];
    }
}

/// The number whose digits are these bytes. Each step joins neighbours: into pairs, fours, eights.
fn sixteen_digits(digits: u8x16) -> u64 {
    let weights = |high: i16| i16x8::from_array([high, 1, high, 1, high, 1, high, 1]);
    // Without `const`, the page's module builds this vector anew for each line.
    let pairs: i16x8 = cast((cast::<_, u16x8>(digits) * const { u16x8::splat(1 + (10 << 8)) }) >> 8);
    let fours = pairs.dot(weights(100));
    let [high, low, ..] =
        i16x8::from_i32x8_saturate(cast::<_, i32x8>([fours, fours])).dot(weights(10_000)).to_array();
    u64::from(high as u32) * 100_000_000 + u64::from(low as u32)
}
