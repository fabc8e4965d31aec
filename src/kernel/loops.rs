//! The paper's three loops. They check nothing, as in BLAS: [`lz_trsm`](super::lz_trsm) does.

use super::Number;

/// Y <- Y - A X, with no reduction. Y is `n` by `k`, A is `n` by `m`, X is `m` by `k`.
///
/// # Panics
/// If a slice is too short for its shape.
#[expect(clippy::too_many_arguments, reason = "the BLAS convention")]
pub fn dgemm_neg<T: Number>(
    n: usize,
    m: usize,
    k: usize,
    a: &[T],
    lda: usize,
    x: &[T],
    ldx: usize,
    y: &mut [T],
    ldy: usize,
) {
    for i in 0..n {
        for j in 0..m {
            for column in 0..k {
                y[i * ldy + column] -= a[i * lda + j] * x[j * ldx + column];
            }
        }
    }
}

/// Reduces each entry of the `n` by `k` matrix X to `[0, p-1]`.
///
/// # Panics
/// If the slice is too short for its shape.
pub fn dremm<T: Number>(n: usize, k: usize, p: u64, x: &mut [T], ldx: usize) {
    for i in 0..n {
        for column in 0..k {
            x[i * ldx + column] = x[i * ldx + column].modulo(p);
        }
    }
}

/// X <- A^-1 X, with no reduction. X is `n` by `k`. A is `n` by `n` and unit
/// upper triangular: only its entries above the diagonal are read.
///
/// # Panics
/// If a slice is too short for its shape.
pub fn dtrsm<T: Number>(n: usize, k: usize, a: &[T], lda: usize, x: &mut [T], ldx: usize) {
    for i in (0..n.saturating_sub(1)).rev() {
        for j in i + 1..n {
            for column in 0..k {
                let product = a[i * lda + j] * x[j * ldx + column];
                x[i * ldx + column] -= product;
            }
        }
    }
}
