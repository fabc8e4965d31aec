//! Sums of products with a delayed reduction.

use super::{Number, Residues};

/// y + a x, reduced modulo `p`.
pub fn axpy<T: Number>(y: T, a: T, x: T, p: u64, residues: Residues) -> T {
    dot(y, &[a], &[x], p, residues)
}

/// y plus the dot product of `a` and `x`, reduced modulo `p` once, at the end.
///
/// # Panics
/// If `a` and `x` differ in length.
pub fn dot<T: Number>(y: T, a: &[T], x: &[T], p: u64, residues: Residues) -> T {
    blocked_dot(y, a, x, a.len().max(1), p, residues)
}

/// y plus the dot product of `a` and `x`, reduced modulo `p` after every `block` terms.
///
/// # Panics
/// If `a` and `x` differ in length, or `block` is zero.
pub fn blocked_dot<T: Number>(
    y: T,
    a: &[T],
    x: &[T],
    block: usize,
    p: u64,
    residues: Residues,
) -> T {
    assert_eq!(a.len(), x.len(), "the vectors of a dot product differ in length");
    a.chunks(block).zip(x.chunks(block)).fold(y, |sum, (a, x)| {
        residues.reduce(a.iter().zip(x).fold(sum, |sum, (&a, &x)| sum + a * x), p)
    })
}
