//! The built-in kernels: ordinary code, generic over [`Number`].
//!
//! Each runs on `f32` and `f64`, and leaves a trace when run on
//! [`Fp`](crate::Fp). Matrices are row-major slices with a leading dimension:
//! entry (i, j) of `a` is `a[i * lda + j]`.
//!
//! ```
//! // Solves [1 3; 0 1] x = [2; 4] modulo 5.
//! let mut x = [2.0, 4.0];
//! obligen::kernel::lz_trsm(2, 1, 5, &[1.0, 3.0, 0.0, 1.0], 2, &mut x, 1)?;
//! assert_eq!(x, [0.0, 4.0]);
//! # Ok::<(), obligen::kernel::SolveError>(())
//! ```

mod dot;
mod hardware;
mod limits;
mod loops;
mod modular;
mod ntt;
pub(crate) mod number;
mod residues;
mod solver;

pub use dot::{axpy, blocked_dot, dot};
pub(crate) use limits::{last_true, sharp_bound, sizes};
pub use limits::{nmax, pmax, sharp_pmax};
pub use loops::{dgemm_neg, dremm, dtrsm};
pub use modular::{mulmod, reduce, reduce_loosely};
pub use ntt::ntt;
use number::Number;
pub use residues::Residues;
pub use solver::{SolveError, lz_trsm};
