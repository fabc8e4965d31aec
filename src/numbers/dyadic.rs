//! Numbers of the form m * 2^e: every float, and every sum or product of floats.

use super::{IBig, bit_length};
use dashu_int::ops::{DivEuclid, DivRem, SquareRoot, UnsignedAbs};
use std::cmp::Ordering;
use std::fmt;
use std::iter::Sum;
use std::ops::{Add, Mul, Neg, Sub};

/// The mantissa is odd, or zero with exponent zero, so equal values are equal fields.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Dyadic {
    mantissa: IBig,
    exponent: i64,
}

impl Dyadic {
    pub fn new(mantissa: impl Into<IBig>, exponent: i64) -> Self {
        let mantissa = mantissa.into();
        match mantissa.trailing_zeros() {
            Some(0) => Self { mantissa, exponent },
            Some(zeros) => Self { mantissa: mantissa >> zeros, exponent: exponent + zeros as i64 },
            None => Self::default(),
        }
    }

    /// `None` for infinities and NaN.
    pub fn from_f64(x: f64) -> Option<Self> {
        let fraction = (x.to_bits() & ((1 << 52) - 1)) as i64;
        let (mantissa, exponent) = match ((x.to_bits() >> 52) & 0x7ff) as i64 {
            0x7ff => return None,
            0 => (fraction, -1074),
            biased => (fraction | 1 << 52, biased - 1075),
        };
        Some(Self::new(if x < 0.0 { -mantissa } else { mantissa }, exponent))
    }

    /// Exact whenever `f64` holds the value.
    pub fn to_f64(&self) -> f64 {
        // In two halves, because a subnormal's power of two is itself out of range.
        let exponent = self.exponent.clamp(-4000, 4000) as i32;
        let half = exponent / 2;
        self.mantissa.to_f64().value() * 2f64.powi(half) * 2f64.powi(exponent - half)
    }

    /// `None` unless it is an integer that fits.
    pub fn to_i128(&self) -> Option<i128> {
        (self.is_integer() && self.binade() <= 128).then(|| self.floor().try_into().ok())?
    }

    pub fn mantissa(&self) -> &IBig {
        &self.mantissa
    }

    pub fn exponent(&self) -> i64 {
        self.exponent
    }

    pub fn is_zero(&self) -> bool {
        self.mantissa.is_zero()
    }

    pub fn is_negative(&self) -> bool {
        self.mantissa.sign() == dashu_int::Sign::Negative
    }

    pub fn is_integer(&self) -> bool {
        self.exponent >= 0
    }

    pub fn abs(&self) -> Self {
        if self.is_negative() { -self } else { self.clone() }
    }

    /// The k with 2^(k-1) <= |self| < 2^k; zero for zero.
    pub fn binade(&self) -> i64 {
        self.exponent + bit_length(&self.mantissa) as i64
    }

    /// About how many binary digits it takes to write out, on both sides of the point.
    pub fn digits(&self) -> u64 {
        bit_length(&self.mantissa) as u64 + self.exponent.unsigned_abs()
    }

    /// Times 2^`exponent`.
    pub fn scaled(&self, exponent: i64) -> Self {
        Self::new(self.mantissa.clone(), self.exponent + exponent)
    }

    /// `None` unless the quotient is dyadic.
    pub fn checked_div(&self, divisor: &Self) -> Option<Self> {
        let (quotient, rest) =
            (!divisor.is_zero()).then(|| (&self.mantissa).div_rem(&divisor.mantissa))?;
        rest.is_zero().then(|| Self::new(quotient, self.exponent - divisor.exponent))
    }

    /// The floor of the quotient, for a `divisor` that is not zero.
    pub fn floor_quotient(&self, divisor: &Self) -> IBig {
        let (a, b) = self.aligned(divisor, |a, b| (a.clone(), b.clone())).0;
        if divisor.is_negative() { (-a).div_euclid(-b) } else { a.div_euclid(b) }
    }

    /// The multiples of 2^`exponent` just below and just above the root of the magnitude.
    pub fn roots(&self, exponent: i64) -> [Self; 2] {
        let whole = IBig::from(self.abs().scaled(-2 * exponent).floor().unsigned_abs().sqrt());
        let below = Self::new(whole.clone(), exponent);
        let is_exact = &below * &below == self.abs();
        [below, Self::new(whole + IBig::from(!is_exact), exponent)]
    }

    /// `None` unless the square root is dyadic.
    pub fn checked_root(&self) -> Option<Self> {
        let [below, above] = self.roots(self.exponent.div_euclid(2));
        (below == above && !self.is_negative()).then_some(below)
    }

    pub fn trunc(&self) -> IBig {
        if self.is_negative() { self.ceil() } else { self.floor() }
    }

    pub fn floor(&self) -> IBig {
        match usize::try_from(self.exponent) {
            Ok(left) => &self.mantissa << left,
            Err(_) => &self.mantissa >> self.exponent.unsigned_abs() as usize,
        }
    }

    pub fn ceil(&self) -> IBig {
        -(-self).floor()
    }

    /// The nearest multiple of 2^`exponent`, ties to even.
    pub fn round_to_multiple(&self, exponent: i64) -> Self {
        if self.exponent >= exponent {
            return self.clone();
        }
        let dropped = (exponent - self.exponent) as usize;
        let nearest = ((&self.mantissa >> (dropped - 1)) + IBig::ONE) >> 1;
        // The mantissa is odd, so a tie is exactly one dropped digit.
        let odd_after_tie = dropped == 1 && nearest.trailing_zeros() == Some(0);
        Self::new(if odd_after_tie { nearest - IBig::ONE } else { nearest }, exponent)
    }

    /// `combine` on both mantissas, scaled to the smaller exponent, and that exponent.
    fn aligned<T>(&self, other: &Self, combine: impl Fn(&IBig, &IBig) -> T) -> (T, i64) {
        let (a, b) = (&self.mantissa, &other.mantissa);
        match self.exponent - other.exponent {
            _ if b.is_zero() => (combine(a, b), self.exponent),
            gap if gap == 0 || a.is_zero() => (combine(a, b), other.exponent),
            gap @ 1.. => (combine(&(a << gap as usize), b), other.exponent),
            gap => (combine(a, &(b << -gap as usize)), self.exponent),
        }
    }
}

impl From<IBig> for Dyadic {
    fn from(integer: IBig) -> Self {
        Self::new(integer, 0)
    }
}

impl From<i128> for Dyadic {
    fn from(integer: i128) -> Self {
        Self::new(integer, 0)
    }
}

impl Add for &Dyadic {
    type Output = Dyadic;
    fn add(self, other: Self) -> Dyadic {
        let (sum, exponent) = self.aligned(other, |a, b| a + b);
        Dyadic::new(sum, exponent)
    }
}

impl Sub for &Dyadic {
    type Output = Dyadic;
    fn sub(self, other: Self) -> Dyadic {
        let (difference, exponent) = self.aligned(other, |a, b| a - b);
        Dyadic::new(difference, exponent)
    }
}

impl Mul for &Dyadic {
    type Output = Dyadic;
    fn mul(self, other: Self) -> Dyadic {
        // A product of odd numbers is odd.
        match &self.mantissa * &other.mantissa {
            mantissa if mantissa.is_zero() => Dyadic::default(),
            mantissa => Dyadic { mantissa, exponent: self.exponent + other.exponent },
        }
    }
}

impl Neg for &Dyadic {
    type Output = Dyadic;
    fn neg(self) -> Dyadic {
        Dyadic { mantissa: -&self.mantissa, exponent: self.exponent }
    }
}

impl Sum for Dyadic {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::default(), |sum, term| &sum + &term)
    }
}

impl Ord for Dyadic {
    fn cmp(&self, other: &Self) -> Ordering {
        match self.mantissa.sign().cmp(&other.mantissa.sign()) {
            Ordering::Equal => self.aligned(other, IBig::cmp).0,
            unlike => unlike,
        }
    }
}

impl PartialOrd for Dyadic {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// Exactly, as a trace file writes it: a decimal integer or a hexadecimal float.
impl fmt::Display for Dyadic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if (0..=256).contains(&self.exponent) {
            return write!(f, "{}", self.floor());
        }
        let fraction_bits = bit_length(&self.mantissa) - 1;
        let padding = fraction_bits.next_multiple_of(4) - fraction_bits;
        let digits = format!("{:x}", self.abs().mantissa << padding);
        let sign = if self.is_negative() { "-" } else { "" };
        let point = if fraction_bits > 0 { "." } else { "" };
        write!(f, "{sign}0x1{point}{}p{}", &digits[1..], self.binade() - 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ties_go_to_even_on_both_sides_of_zero() {
        for (quarters, nearest) in [(2, 0), (6, 2), (10, 2), (-2, 0), (-6, -2), (3, 1), (-5, -1)] {
            assert_eq!(Dyadic::new(quarters, -2).round_to_multiple(0), Dyadic::from(nearest));
        }
    }

    #[test]
    fn fractions_print_as_hexadecimal_floats() {
        let print = |x: f64| Dyadic::from_f64(x).unwrap().to_string();
        assert_eq!(print(1.0 / 103.0), "0x1.3e22cbce4a902p-7");
        assert_eq!(print(-0.5), "-0x1p-1");
        assert_eq!(print(-1024.0), "-1024");
    }

    #[test]
    fn extreme_doubles_convert_both_ways() {
        for x in [f64::MAX, f64::MIN_POSITIVE, -5e-324, 1.5e-323, 0.0] {
            assert_eq!(Dyadic::from_f64(x).unwrap().to_f64(), x);
        }
    }
}
