//! One input of the task, checked and ready to solve.

use std::{
    fmt,
    ops::{Range, RangeInclusive},
};

/// An input within the hard limits, with its shelters in order. [`read`](crate::read) makes one.
///
/// It prints in the judge's format.
///
/// ```
/// let problem = tycho::read(b"18, 4, 5, 2\n[15, 8]")?.problem;
/// assert_eq!((problem.base(), problem.period(), problem.hit_damage()), (18, 4, 5));
/// assert_eq!(problem.shelters(), [8, 15]);
/// assert_eq!(problem.to_string(), "18 4 5 2\n8\n15\n");
/// # Ok::<(), tycho::Refusal>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    pub(crate) base: u64,
    pub(crate) period: u64,
    pub(crate) hit_damage: u64,
    pub(crate) shelters: Vec<u64>,
}

impl Problem {
    /// `b`, the position where the journey ends.
    pub fn base(&self) -> u64 {
        self.base
    }

    /// `p`, the seconds from one pulse to the next.
    pub fn period(&self) -> u64 {
        self.period
    }

    /// `d`, the damage from a pulse that finds the rover in the open.
    pub fn hit_damage(&self) -> u64 {
        self.hit_damage
    }

    /// The shelters' positions: distinct, ascending, and strictly between 0 and the base.
    pub fn shelters(&self) -> &[u64] {
        &self.shelters
    }

    /// Tells problems apart, short of a freak. It is saved with work, and the standard hasher may change.
    pub(crate) fn fingerprint(&self) -> u64 {
        let mix =
            |hash: u64, &number: &u64| (hash.rotate_left(29) ^ number).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        self.shelters.iter().fold([self.base, self.period, self.hit_damage].iter().fold(0, mix), mix)
    }

    /// Whether a pulse does no harm at `position`.
    pub(crate) fn is_sheltered(&self, position: u64) -> bool {
        position == 0 || position == self.base || self.shelters.binary_search(&position).is_ok()
    }

    /// The indices of the shelters at those positions.
    pub(crate) fn shelters_within(&self, positions: RangeInclusive<u64>) -> Range<usize> {
        let start = self.shelters.partition_point(|shelter| shelter < positions.start());
        start..start + self.shelters[start..].partition_point(|shelter| shelter <= positions.end())
    }

    /// The seconds from `time` to the next pulse, or 0 if one falls on it.
    ///
    /// Of a position, this is its *phase*: the time that the rover must have waited, modulo the
    /// period, to be there at a pulse.
    pub(crate) fn phase(&self, time: u64) -> u64 {
        time.next_multiple_of(self.period) - time
    }

    /// The pulses of a journey that ends at `arrival`, not counting one on arrival.
    pub(crate) fn pulses_before(&self, arrival: u64) -> u64 {
        (arrival - 1) / self.period
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(out, "{} {} {} {}", self.base, self.period, self.hit_damage, self.shelters.len())?;
        self.shelters.iter().try_for_each(|shelter| writeln!(out, "{shelter}"))
    }
}
