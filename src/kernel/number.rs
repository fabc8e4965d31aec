//! The trait that kernels are written over, and its meaning on hardware floats.

use super::Residues;
use crate::numbers::{Dyadic, Format, IBig, modulo};
use std::ops::{Add, AddAssign, Mul, MulAssign, Neg, RangeInclusive, Sub, SubAssign};

pub(crate) mod sealed {
    pub trait Sealed {
        /// Whether the value is an integer in `[0, p)`. A traced value cannot
        /// tell, so it answers yes and leaves an assertion to be proved.
        fn require_residue(self, p: u64) -> bool;
    }
}

/// What a kernel computes with: `f32`, `f64`, or the tracing type [`Fp`](crate::Fp).
///
/// The operators and [`fma`](Self::fma) claim to be exact, and obligen proves
/// that claim. Use the `rounded_` methods for steps that may round. There is no
/// comparison, so a kernel takes the same path for every input.
///
/// ```
/// use obligen::Number;
///
/// fn subtract_product<T: Number>(y: T, a: T, x: T, p: u64) -> T {
///     (y - a * x).modulo(p)
/// }
/// assert_eq!(subtract_product(1.0, 3.0, 4.0, 7), 3.0);
/// ```
///
/// The trait is sealed, so that it can gain operations.
pub trait Number:
    sealed::Sealed
    + Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Neg<Output = Self>
    + AddAssign
    + SubAssign
    + MulAssign
{
    /// The format that the computation runs in.
    fn format() -> Format;

    /// An integer constant, which the format must hold.
    fn constant(value: i128) -> Self;

    /// A floating-point constant, which the format must hold.
    fn float_constant(value: f64) -> Self;

    /// The constant nearest to 1/`p`.
    fn reciprocal(p: u64) -> Self;

    /// `self * b + c`, fused, and claimed to be exact.
    fn fma(self, b: Self, c: Self) -> Self;

    /// `self + other`, allowed to round.
    fn rounded_add(self, other: Self) -> Self;

    /// `self - other`, allowed to round.
    fn rounded_sub(self, other: Self) -> Self;

    /// `self * other`, allowed to round.
    fn rounded_mul(self, other: Self) -> Self;

    /// `self * b + c`, fused, and allowed to round once.
    fn rounded_fma(self, b: Self, c: Self) -> Self;

    /// The nearest integer, ties to even.
    fn rint(self) -> Self;

    /// The largest integer not above `self`.
    fn floor(self) -> Self;

    /// The remainder modulo `p` in `[0, p-1]`, as `fmod` and a correction give it.
    fn modulo(self, p: u64) -> Self;

    /// The remainder modulo `p` in the range of [`Residues::Balanced`].
    fn balanced_modulo(self, p: u64) -> Self;

    /// `self + p` if `self` is negative, else `self`.
    fn add_if_negative(self, p: u64) -> Self;

    /// `self - p` if `self` is at least `p`, else `self`.
    fn sub_if_at_least(self, p: u64) -> Self;

    /// Claims that the value lies in `range`. On floats, a debug assertion.
    fn assert_in(self, range: RangeInclusive<i128>);

    /// Claims that the value is an integer, congruent modulo `p` to a sum of
    /// products: `&[&[a, b], &[c]]` is a b + c. On floats, a debug assertion.
    fn assert_congruent(self, sum_of_products: &[&[Self]], p: u64);
}

fn is_congruent(value: f64, sum_of_products: impl Iterator<Item = Option<Dyadic>>, p: u64) -> bool {
    let mut terms = sum_of_products;
    let value = Dyadic::from_f64(value).filter(Dyadic::is_integer);
    value.and_then(|value| terms.try_fold(value, |rest, term| Some(&rest - &term?))).is_some_and(
        |difference| {
            difference.is_integer() && modulo(&difference.floor(), &IBig::from(p)).is_zero()
        },
    )
}

macro_rules! hardware_number {
    ($float:ty, $format:expr) => {
        impl sealed::Sealed for $float {
            fn require_residue(self, p: u64) -> bool {
                self.fract() == 0.0 && (0.0..p as Self).contains(&self)
            }
        }

        impl Number for $float {
            fn format() -> Format {
                $format
            }

            fn constant(value: i128) -> Self {
                value as Self
            }

            fn float_constant(value: f64) -> Self {
                value as Self
            }

            fn reciprocal(p: u64) -> Self {
                1.0 / p as Self
            }

            fn fma(self, b: Self, c: Self) -> Self {
                self.mul_add(b, c)
            }

            fn rounded_add(self, other: Self) -> Self {
                self + other
            }

            fn rounded_sub(self, other: Self) -> Self {
                self - other
            }

            fn rounded_mul(self, other: Self) -> Self {
                self * other
            }

            fn rounded_fma(self, b: Self, c: Self) -> Self {
                self.mul_add(b, c)
            }

            fn rint(self) -> Self {
                self.round_ties_even()
            }

            fn floor(self) -> Self {
                <$float>::floor(self)
            }

            fn modulo(self, p: u64) -> Self {
                // Adding zero turns the -0 of a negative multiple into 0.
                (self % p as Self).add_if_negative(p) + 0.0
            }

            fn balanced_modulo(self, p: u64) -> Self {
                let least = *Residues::Balanced.range(p).start() as Self;
                let (remainder, p) = (self % p as Self, p as Self);
                if remainder < least {
                    remainder + p
                } else if remainder >= least + p {
                    remainder - p
                } else {
                    remainder + 0.0
                }
            }

            fn add_if_negative(self, p: u64) -> Self {
                if self < 0.0 { self + p as Self } else { self }
            }

            fn sub_if_at_least(self, p: u64) -> Self {
                if self >= p as Self { self - p as Self } else { self }
            }

            #[track_caller]
            fn assert_in(self, range: RangeInclusive<i128>) {
                debug_assert!(
                    [self.floor(), self.ceil()].iter().all(|&end| range.contains(&(end as i128)))
                        && !self.is_nan(),
                    "{self} is outside {range:?}"
                );
            }

            #[track_caller]
            fn assert_congruent(self, sum_of_products: &[&[Self]], p: u64) {
                let product = |factors: &&[Self]| {
                    let exact = |x: Self| Dyadic::from_f64(x.into());
                    factors.iter().try_fold(Dyadic::from(1), |term, &x| Some(&term * &exact(x)?))
                };
                debug_assert!(
                    is_congruent(self.into(), sum_of_products.iter().map(product), p),
                    "{self} is not congruent to {sum_of_products:?} modulo {p}"
                );
            }
        }
    };
}
hardware_number!(f32, Format::F32);
hardware_number!(f64, Format::F64);
