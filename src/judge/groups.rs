//! Sets of the contest's groups.

use std::ops::{BitAnd, BitOr, Sub};

use crate::{
    Problem,
    analysis::groups::{GROUPS, memberships},
};

/// Groups are given by their index, which is one less than their number.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Groups(u8);

impl Groups {
    pub const ALL: Self = Self((1 << GROUPS.len()) - 1);

    /// Those that valid input belongs to.
    pub fn of(problem: &Problem, answer: u64) -> Self {
        let memberships = memberships(problem, answer);
        Self::with(|index| memberships[index])
    }

    pub fn with(is_member: impl Fn(usize) -> bool) -> Self {
        Self((0..GROUPS.len()).map(|index| u8::from(is_member(index)) << index).sum())
    }

    pub fn has(self, index: usize) -> bool {
        self.0 >> index & 1 == 1
    }

    pub fn includes(self, other: Self) -> bool {
        (other - self).is_empty()
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn len(self) -> u32 {
        self.0.count_ones()
    }

    pub fn indices(self) -> impl Iterator<Item = usize> {
        (0..GROUPS.len()).filter(move |&index| self.has(index))
    }

    pub fn points(self) -> u32 {
        self.indices().map(|index| GROUPS[index].points).sum()
    }

    pub fn numbers(self) -> Vec<usize> {
        self.indices().map(|index| index + 1).collect()
    }
}

impl BitAnd for Groups {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl BitOr for Groups {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl Sub for Groups {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}

impl FromIterator<Self> for Groups {
    /// Their union.
    fn from_iter<Sets: IntoIterator<Item = Self>>(sets: Sets) -> Self {
        sets.into_iter().fold(Self::default(), BitOr::bitor)
    }
}
