//! LZ_TRSM, the paper's solver. `coq/paper/PaperSpec.v` models this file: change both together.

use super::{Number, dgemm_neg, dremm, dtrsm, nmax, pmax};

/// Why [`lz_trsm`] refused its arguments.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SolveError {
    /// The modulus is below 2, or one product of residues may round.
    #[error("the modulus {p} is outside the solver's range; choose one from 2 to {largest}")]
    #[non_exhaustive]
    Modulus {
        /// The modulus that was given.
        p: u64,
        /// The largest that the format allows.
        largest: u64,
    },
    /// A slice is too short, or its leading dimension is less than its width.
    #[error(
        "{matrix} does not hold {rows} rows of {columns}; \
         check its length and its leading dimension"
    )]
    #[non_exhaustive]
    Shape {
        /// `'A'` or `'B'`.
        matrix: char,
        /// The rows that it should have.
        rows: usize,
        /// The columns that it should have.
        columns: usize,
    },
    /// An entry is not an integer from 0 to p - 1.
    #[error("{matrix}[{row}][{column}] is not an integer in [0, p-1]; reduce it first")]
    #[non_exhaustive]
    Entry {
        /// `'A'` or `'B'`.
        matrix: char,
        /// The entry's row, from 0.
        row: usize,
        /// The entry's column, from 0.
        column: usize,
    },
}

/// Solves A X = B modulo `p`, and overwrites B with X, whose entries are in `[0, p-1]`.
///
/// B is `n` by `k`. A is `n` by `n` and unit upper triangular: as in BLAS, its
/// diagonal and what is below are not read. Reductions wait as long as they can.
///
/// # Errors
/// If `p` is not from 2 to [`pmax`] at size 2, a slice does not fit its shape,
/// or an entry is not an integer in `[0, p-1]`. B is then unchanged.
pub fn lz_trsm<T: Number>(
    n: usize,
    k: usize,
    p: u64,
    a: &[T],
    lda: usize,
    b: &mut [T],
    ldb: usize,
) -> Result<(), SolveError> {
    let format = T::format();
    let largest = || pmax(format, 2).expect("every format allows size 2");
    let block = nmax(format, p).ok_or_else(|| SolveError::Modulus { p, largest: largest() });
    let checked = block.and_then(|block| {
        check_matrix('A', (n, n), a, lda, p, |row| row + 1)?;
        check_matrix('B', (n, k), b, ldb, p, |_| 0).map(|()| block)
    });
    let block = checked.inspect_err(|refusal| T::note_refusal(refusal))?;
    let slice = (1u128 << format.precision()) / u128::from(p - 1).pow(2);
    let slice = usize::try_from(slice).unwrap_or(usize::MAX);
    if k > 0 {
        Solver { k, p, lda, ldb, block, slice }.solve(n, a, b);
    }
    Ok(())
}

fn check_matrix<T: Number>(
    matrix: char,
    (rows, columns): (usize, usize),
    entries: &[T],
    stride: usize,
    p: u64,
    first_column_read: impl Fn(usize) -> usize,
) -> Result<(), SolveError> {
    if rows == 0 || columns == 0 {
        return Ok(());
    }
    let needed = (rows - 1).checked_mul(stride).and_then(|start| start.checked_add(columns));
    if stride < columns || needed.is_none_or(|needed| entries.len() < needed) {
        return Err(SolveError::Shape { matrix, rows, columns });
    }
    for row in 0..rows {
        for column in first_column_read(row)..columns {
            if !entries[row * stride + column].require_residue(p) {
                return Err(SolveError::Entry { matrix, row, column });
            }
        }
    }
    Ok(())
}

struct Solver {
    k: usize,
    p: u64,
    lda: usize,
    ldb: usize,
    /// The largest system that DTRSM solves with no reduction.
    block: usize,
    /// The longest inner dimension that DGEMM_NEG takes with no reduction.
    slice: usize,
}

impl Solver {
    fn solve<T: Number>(&self, n: usize, a: &[T], b: &mut [T]) {
        let Self { k, p, lda, ldb, .. } = *self;
        if n <= self.block {
            dtrsm(n, k, a, lda, b, ldb);
            dremm(n.saturating_sub(1), k, p, b, ldb);
            return;
        }
        let (upper, lower) = (n / 2, n - n / 2);
        let (b1, b2) = b.split_at_mut(upper * ldb);
        self.solve(lower, &a[upper * (lda + 1)..], b2);
        for start in (0..lower).step_by(self.slice) {
            let inner = self.slice.min(lower - start);
            dgemm_neg(upper, inner, k, &a[upper + start..], lda, &b2[start * ldb..], ldb, b1, ldb);
            dremm(upper, k, p, b1, ldb);
        }
        self.solve(upper, a, b1);
    }
}
