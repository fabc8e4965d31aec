//! Closed intervals with exact ends.

use super::IBig;
use std::fmt;
use std::ops::{Add, Mul, Neg, RangeInclusive, Sub};

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Interval<T> {
    pub lo: T,
    pub hi: T,
}

/// An interval with integer ends.
pub(crate) type Range = Interval<IBig>;

impl<T: Clone + Ord> Interval<T> {
    pub fn new(lo: impl Into<T>, hi: impl Into<T>) -> Self {
        Self { lo: lo.into(), hi: hi.into() }
    }

    pub fn point(x: T) -> Self {
        Self { lo: x.clone(), hi: x }
    }

    pub fn contains(&self, inner: &Self) -> bool {
        self.lo <= inner.lo && inner.hi <= self.hi
    }

    pub fn intersection(&self, other: &Self) -> Self {
        Self { lo: (&self.lo).max(&other.lo).clone(), hi: (&self.hi).min(&other.hi).clone() }
    }

    /// The image under a nondecreasing function.
    pub fn map<U>(&self, f: impl Fn(&T) -> U) -> Interval<U> {
        Interval { lo: f(&self.lo), hi: f(&self.hi) }
    }

    pub fn magnitude(&self) -> T
    where
        for<'a> &'a T: Neg<Output = T>,
    {
        (-&self.lo).max(self.hi.clone())
    }
}

impl From<RangeInclusive<i128>> for Range {
    fn from(range: RangeInclusive<i128>) -> Self {
        Self::new(*range.start(), *range.end())
    }
}

/// Implements the operators for one type of ends. A blanket implementation
/// would send the compiler through `Interval<Interval<..>>` without end.
macro_rules! arithmetic {
    ($end:ty) => {
        impl Add for &Interval<$end> {
            type Output = Interval<$end>;
            fn add(self, other: Self) -> Self::Output {
                Interval { lo: &self.lo + &other.lo, hi: &self.hi + &other.hi }
            }
        }

        impl Sub for &Interval<$end> {
            type Output = Interval<$end>;
            fn sub(self, other: Self) -> Self::Output {
                Interval { lo: &self.lo - &other.hi, hi: &self.hi - &other.lo }
            }
        }

        impl Neg for &Interval<$end> {
            type Output = Interval<$end>;
            fn neg(self) -> Self::Output {
                Interval { lo: -&self.hi, hi: -&self.lo }
            }
        }

        impl Mul for &Interval<$end> {
            type Output = Interval<$end>;
            fn mul(self, other: Self) -> Self::Output {
                let (a, b) = (self, other);
                let mut corners = [&a.lo * &b.lo, &a.lo * &b.hi, &a.hi * &b.lo, &a.hi * &b.hi];
                corners.sort_unstable();
                let [lo, _, _, hi] = corners;
                Interval { lo, hi }
            }
        }
    };
}
arithmetic!(IBig);
arithmetic!(super::Dyadic);

impl<T: fmt::Display> fmt::Display for Interval<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "[{}, {}]", self.lo, self.hi)
    }
}
