//! Exact arithmetic that every stage shares. No float is trusted here.

mod dyadic;
mod fingerprint;
mod format;
mod interval;
mod polynomial;
mod relation;

pub(crate) use dashu_int::IBig;
pub(crate) use dyadic::Dyadic;
pub(crate) use fingerprint::Fingerprint;
pub use format::Format;
pub(crate) use interval::{Interval, Range};
pub(crate) use polynomial::Polynomial;
pub use relation::Relation;

use dashu_int::ops::{BitTest, RemEuclid, UnsignedAbs};

/// How many binary digits the magnitude of `x` has.
pub(crate) fn bit_length(x: &IBig) -> usize {
    x.unsigned_abs().bit_len()
}

/// The remainder of `x` in `[0, p)`.
pub(crate) fn modulo(x: &IBig, p: &IBig) -> IBig {
    x.rem_euclid(p).into()
}
