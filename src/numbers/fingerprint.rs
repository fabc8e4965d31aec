//! Numbers modulo one prime. That is a cheap way to guess that two of them are equal.

use super::Dyadic;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};

/// Modulo a Mersenne prime, powers of two repeat with this period.
const BITS: i64 = 61;
const PRIME: i64 = (1 << BITS) - 1;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Fingerprint(i64);

impl Fingerprint {
    pub fn of_number(number: &Dyadic) -> Self {
        let mantissa: i64 = number.mantissa() % PRIME;
        Self(mantissa.rem_euclid(PRIME)).times(Self(1 << number.exponent().rem_euclid(BITS)))
    }

    /// Of no number in particular, but the same for the same `key`.
    pub fn arbitrary(key: impl Hash) -> Self {
        let hash = BuildHasherDefault::<DefaultHasher>::default().hash_one(key);
        Self((hash as i64).rem_euclid(PRIME))
    }

    pub fn plus(self, other: Self) -> Self {
        Self((self.0 + other.0) % PRIME)
    }

    pub fn minus(self, other: Self) -> Self {
        Self((self.0 - other.0).rem_euclid(PRIME))
    }

    pub fn times(self, other: Self) -> Self {
        Self((i128::from(self.0) * i128::from(other.0) % i128::from(PRIME)) as i64)
    }

    /// The same for a polynomial and its opposite.
    pub fn unsigned(self) -> Self {
        Self(self.0.min(PRIME - self.0))
    }

    /// Whether it is the opposite of `other`; `None` unless it is that or `other` itself.
    pub fn opposes(self, other: Self) -> Option<bool> {
        (self.unsigned() == other.unsigned()).then_some(self != other)
    }
}
