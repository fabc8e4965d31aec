//! Reduction by a rounded inverse, as fast libraries do it in place of `fmod`.

use super::Number;

/// An integer congruent to a b modulo `p`, by two fused multiply-adds.
///
/// In `f64` with `p` below 2^50, its magnitude is less than p if |a b| <= 2 p^2,
/// and less than 3p/2 if |a b| <= 4 p^2.
pub fn mulmod<T: Number>(a: T, b: T, p: u64) -> T {
    let high = a.rounded_mul(b);
    let quotient = high.rounded_mul(T::reciprocal(p)).rint();
    let low = a.fma(b, -high);
    quotient.fma(T::constant(-i128::from(p)), high) + low
}

/// x - p floor(x / p), by a rounded inverse, so that it may be off by one modulus.
pub fn reduce_loosely<T: Number>(x: T, p: u64) -> T {
    let quotient = x.rounded_mul(T::reciprocal(p)).floor();
    quotient.fma(T::constant(-i128::from(p)), x)
}

/// x mod `p`, in `[0, p-1]`: [`reduce_loosely`] and two branch-free corrections.
pub fn reduce<T: Number>(x: T, p: u64) -> T {
    reduce_loosely(x, p).add_if_negative(p).sub_if_at_least(p)
}
