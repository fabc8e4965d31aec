//! What is known of the paper's kernels beyond the ranges of a trace: the proofs of
//! `coq/paper`, failing inputs that follow from the mathematics, and the table of limits.

mod dtrsm;
mod product;
mod solver;
#[cfg(feature = "cli")]
pub(crate) mod table;

pub(crate) use dtrsm::{Dtrsm, unknown_lines};
pub(crate) use product::Product;
pub(crate) use solver::Solver;

use crate::numbers::IBig;

fn is_odd(x: &IBig) -> bool {
    x.trailing_zeros() == Some(0)
}
