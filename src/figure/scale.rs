//! How the numbers of an axis become pixels.

use std::ops::{Range, RangeInclusive};

/// Maps `low..=high` to pixels.
#[derive(Clone, Copy)]
pub struct Scale {
    pub low: f64,
    pub high: f64,
    pub low_pixel: f64,
    /// Negative for an axis that runs up.
    pub pixels_per_unit: f64,
}

impl Scale {
    pub fn new((low, high): (f64, f64), low_pixel: f64, high_pixel: f64) -> Self {
        Self { low, high, low_pixel, pixels_per_unit: (high_pixel - low_pixel) / (high - low) }
    }

    /// The origin is subtracted before anything is rounded, so depth costs no precision.
    pub fn pixel(&self, value: f64) -> f64 {
        self.low_pixel + (value - self.low) * self.pixels_per_unit
    }

    pub fn value(&self, pixel: f64) -> f64 {
        self.low + (pixel - self.low_pixel) / self.pixels_per_unit
    }

    pub fn high_pixel(&self) -> f64 {
        self.pixel(self.high)
    }

    /// The length of the axis.
    pub fn pixels(&self) -> f64 {
        (self.high - self.low) * self.unit()
    }

    /// The pixels between neighbouring integers.
    pub fn unit(&self) -> f64 {
        self.pixels_per_unit.abs()
    }

    pub fn integers(&self) -> RangeInclusive<u64> {
        integers((self.low, self.high))
    }

    /// The same as a half-open range, which is never reversed.
    pub fn whole_numbers(&self) -> Range<u64> {
        let (first, last) = self.integers().into_inner();
        first..first.max(last + 1)
    }
}

pub fn integers((low, high): (f64, f64)) -> RangeInclusive<u64> {
    low.ceil() as u64..=high as u64
}
