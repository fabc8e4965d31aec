//! The binary floating-point formats, and rounding to them.

use super::{Dyadic, IBig, bit_length};
use crate::error::{Error, refuse};
use serde::{Deserialize, Serialize};
use std::{fmt, str::FromStr};

/// A binary floating-point format.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Format {
    /// IEEE 754 binary32: C's `float`.
    F32,
    /// IEEE 754 binary64: C's `double`.
    #[default]
    F64,
    /// The x87 extended format: `long double` on x86.
    F80,
    /// IEEE 754 binary128.
    F128,
}

impl Format {
    pub(crate) const ALL: [Self; 4] = [Self::F32, Self::F64, Self::F80, Self::F128];

    /// The significand's bits, t. Every integer up to 2^t in magnitude is exact.
    pub const fn precision(self) -> u32 {
        match self {
            Self::F32 => 24,
            Self::F64 => 53,
            Self::F80 => 64,
            Self::F128 => 113,
        }
    }

    /// The bits of the whole encoding, by which formats are named.
    pub(crate) const fn width(self) -> u32 {
        match self {
            Self::F32 => 32,
            Self::F64 => 64,
            Self::F80 => 80,
            Self::F128 => 128,
        }
    }

    /// 2^`emax` is the first power of two that overflows.
    pub(crate) const fn emax(self) -> i64 {
        match self {
            Self::F32 => 128,
            Self::F64 => 1024,
            Self::F80 | Self::F128 => 16384,
        }
    }

    /// 2^`emin` is the smallest subnormal.
    pub(crate) const fn emin(self) -> i64 {
        3 - self.emax() - self.precision() as i64
    }

    /// 2^t, the last integer before the first gap.
    pub(crate) fn limit(self) -> IBig {
        IBig::ONE << self.precision() as usize
    }

    /// The exponent of the last place of floats near `x`.
    pub(crate) fn last_place(self, x: &Dyadic) -> i64 {
        (x.binade() - i64::from(self.precision())).max(self.emin())
    }

    /// To nearest, ties to even, with no largest exponent: see [`Self::overflows`].
    pub(crate) fn round(self, x: &Dyadic) -> Dyadic {
        x.round_to_multiple(self.last_place(x))
    }

    pub(crate) fn overflows(self, rounded: &Dyadic) -> bool {
        rounded.binade() > self.emax()
    }

    pub(crate) fn holds(self, x: &Dyadic) -> bool {
        x.exponent() >= self.last_place(x) && !self.overflows(x)
    }

    /// The float nearest to `a` / `b`, for `b` not zero, with no largest exponent.
    pub(crate) fn quotient(self, a: &Dyadic, b: &Dyadic) -> Dyadic {
        let shift = bit_length(b.mantissa()) as i64
            + i64::from(self.precision())
            + 2
            + (b.exponent() - a.exponent());
        let scaled = a.scaled(shift);
        let quotient = scaled.floor_quotient(b);
        // A sticky digit stands for the remainder, so that rounding once is right.
        let inexact = &Dyadic::from(quotient.clone()) * b != scaled;
        self.round(&Dyadic::new((quotient << 1) + IBig::from(inexact), -1 - shift))
    }

    /// The float nearest to the square root of `a`, which is not negative.
    pub(crate) fn root(self, a: &Dyadic) -> Dyadic {
        // No float and no tie lies strictly between two neighbours that are this close.
        let [below, above] = a.roots(a.binade() / 2 - i64::from(self.precision()) - 4);
        self.round(&(&below + &above).scaled(-1))
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "f{}", self.width())
    }
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        match Self::ALL.into_iter().find(|format| format.to_string().eq_ignore_ascii_case(name)) {
            Some(format) => Ok(format),
            None => refuse!("unknown format `{name}`; use f32, f64, f80 or f128"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::seeded;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded(2000))]

        #[test]
        fn rounding_agrees_with_the_hardware(x in prop::num::f64::NORMAL, scale in -160..130i64) {
            let x = Dyadic::from_f64(x).unwrap();
            let x = Dyadic::new(x.mantissa().clone(), x.exponent() - x.binade() + scale);
            let rounded = Format::F32.round(&x);
            let finite = (!Format::F32.overflows(&rounded)).then_some(rounded);
            prop_assert_eq!(finite, Dyadic::from_f64(f64::from(x.to_f64() as f32)));
        }

        #[test]
        fn roots_agree_with_the_hardware(
            a in prop::num::f64::NORMAL | prop::num::f64::SUBNORMAL | prop::num::f64::ZERO,
        ) {
            let root = Format::F64.root(&Dyadic::from_f64(a.abs()).unwrap());
            prop_assert_eq!(Some(root), Dyadic::from_f64(a.abs().sqrt()));
        }

        #[test]
        fn quotients_agree_with_the_hardware(
            a in prop::num::f64::NORMAL | prop::num::f64::SUBNORMAL | prop::num::f64::ZERO,
            b in prop::num::f64::NORMAL | prop::num::f64::SUBNORMAL,
        ) {
            let exact = |x| Dyadic::from_f64(x).unwrap();
            let rounded = Format::F64.quotient(&exact(a), &exact(b));
            let finite = (!Format::F64.overflows(&rounded)).then_some(rounded);
            prop_assert_eq!(finite, Dyadic::from_f64(a / b));
        }
    }
}
