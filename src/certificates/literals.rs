//! Integers and short lists, as Coq writes them.

use crate::numbers::{IBig, bit_length};

/// Coq is slow to read a decimal numeral longer than this.
const MOST_DECIMAL_BITS: usize = 256;

pub(super) fn integer(value: &IBig) -> String {
    let zeros = value.trailing_zeros().unwrap_or(0);
    match bit_length(value) {
        ..=MOST_DECIMAL_BITS if *value >= IBig::ZERO => value.to_string(),
        ..=MOST_DECIMAL_BITS => format!("({value})"),
        _ if zeros > 0 => format!("(Z.shiftl {} {zeros})", integer(&(value >> zeros))),
        _ => format!("({value:#x})"),
    }
}

pub(super) fn list(items: impl IntoIterator<Item = String>) -> String {
    format!("[{}]", items.into_iter().collect::<Vec<_>>().join("; "))
}
