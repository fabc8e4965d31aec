//! The trait that kernels are written over.

use crate::numbers::{Format, Relation};
use std::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, RangeInclusive, Sub, SubAssign,
};

pub(crate) mod sealed {
    use crate::error::{Result, refuse};
    use crate::numbers::Dyadic;

    /// What any number is underneath.
    #[derive(Clone, Copy, Debug)]
    pub enum Scalar {
        /// A mantissa and an exponent.
        Constant(i128, i64),
        NotFinite,
        Line {
            recording: u64,
            id: usize,
        },
    }

    impl Scalar {
        /// For a value that some format holds, or an `i128` up to its sign.
        pub(crate) fn of(value: &Dyadic) -> Self {
            Self::Constant(value.mantissa().try_into().expect("it is short"), value.exponent())
        }

        pub(crate) fn constant(self) -> Result<Dyadic> {
            match self {
                Self::Constant(mantissa, exponent) => Ok(Dyadic::new(mantissa, exponent)),
                _ => refuse!("an infinity or a NaN cannot be traced; use a finite constant"),
            }
        }
    }

    pub trait Sealed {
        fn scalar(self) -> Scalar;

        /// Whether the value is an integer in `[0, p)`. A traced value cannot
        /// tell, so it answers yes and leaves an assertion to be proved.
        fn require_residue(self, p: u64) -> bool;

        /// Tells a recording why a kernel is about to return an error.
        fn note_refusal(_cause: &dyn std::fmt::Display) {}
    }
}

/// What a kernel computes with: `f32`, `f64`, or the tracing type [`Fp`](crate::Fp).
///
/// The operators and [`fma`](Self::fma) claim to be exact, and obligen proves
/// that claim. Use the `rounded_` methods for steps that may round. There is no
/// comparison but in [`select`](Self::select), so a kernel takes the same path for every
/// input. [`Exact`](crate::Exact) makes assertions between expressions.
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
    + Div<Output = Self>
    + Neg<Output = Self>
    + AddAssign
    + SubAssign
    + MulAssign
    + DivAssign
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

    /// `self / other`, allowed to round.
    fn rounded_div(self, other: Self) -> Self;

    /// `self * b + c`, fused, and allowed to round once.
    fn rounded_fma(self, b: Self, c: Self) -> Self;

    /// The nearest integer, ties to even.
    fn rint(self) -> Self;

    /// The largest integer not above `self`.
    fn floor(self) -> Self;

    /// The integer next to `self` toward zero.
    fn trunc(self) -> Self;

    /// The magnitude.
    fn abs(self) -> Self;

    /// The remainder with the sign of `self`: C's `fmod`, and Rust's `%`.
    fn fmod(self, p: Self) -> Self;

    /// `yes` if `self` is in this `relation` to `other`, else `no`.
    fn select(self, relation: Relation, other: Self, yes: Self, no: Self) -> Self;

    /// A sum of values and of products of two: `&[&[a, b], &[c]]` is a b + c. It claims to
    /// be exact in every order and grouping, with each product fused or not.
    fn sum_in_any_order(terms: &[&[Self]]) -> Self;

    /// The remainder modulo `p` in `[0, p-1]`, as `fmod` and a correction give it.
    fn modulo(self, p: u64) -> Self;

    /// The remainder modulo `p` in the range of [`Residues::Balanced`](crate::Residues::Balanced).
    fn balanced_modulo(self, p: u64) -> Self;

    /// `self + p` if `self` is negative, else `self`.
    fn add_if_negative(self, p: u64) -> Self;

    /// `self - p` if `self` is at least `p`, else `self`.
    fn sub_if_at_least(self, p: u64) -> Self;

    /// [`modulo`](Self::modulo), for a positive integer `p` that is itself a value.
    fn modulo_by(self, p: Self) -> Self;

    /// [`balanced_modulo`](Self::balanced_modulo), for such a `p`.
    fn balanced_modulo_by(self, p: Self) -> Self;

    /// [`add_if_negative`](Self::add_if_negative), for such a `p`.
    fn add_if_negative_by(self, p: Self) -> Self;

    /// [`sub_if_at_least`](Self::sub_if_at_least), for such a `p`.
    fn sub_if_at_least_by(self, p: Self) -> Self;

    /// Claims that the value lies in `range`. On floats, a debug assertion.
    fn assert_in(self, range: RangeInclusive<i128>);

    /// Claims that the value is an integer, congruent modulo `p` to a sum of
    /// products: `&[&[a, b], &[c]]` is a b + c. On floats, a debug assertion.
    fn assert_congruent(self, sum_of_products: &[&[Self]], p: u64);
}
