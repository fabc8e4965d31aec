//! The two usual ways to represent the integers modulo p.

use super::Number;
use std::ops::RangeInclusive;

/// Which integers stand for the classes modulo p.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Residues {
    /// From 0 to p - 1.
    #[default]
    Positive,
    /// Around zero. For an even p, the extra one is positive: from 1 - p/2 to p/2.
    Balanced,
}

impl Residues {
    /// The residues modulo `p`.
    ///
    /// ```
    /// assert_eq!(obligen::Residues::Balanced.range(8192), -4095..=4096);
    /// ```
    pub fn range(self, p: u64) -> RangeInclusive<i128> {
        self.wide_range(p.into())
    }

    pub(crate) fn wide_range(self, p: i128) -> RangeInclusive<i128> {
        match self {
            Self::Positive => 0..=p - 1,
            Self::Balanced => -((p - 1) / 2)..=p / 2,
        }
    }

    /// The residue of `x` modulo `p`.
    #[track_caller]
    pub fn reduce<T: Number>(self, x: T, p: u64) -> T {
        match self {
            Self::Positive => x.modulo(p),
            Self::Balanced => x.balanced_modulo(p),
        }
    }
}
