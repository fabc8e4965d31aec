//! Interval arithmetic on integers, exactly as `interval` in `coq/Checker.v` does it.

use super::Analysis;
use crate::numbers::{IBig, Range};
use crate::trace::{Op, Operand};

/// The range of a step's ideal result, if all its operands are integers.
pub(super) fn step_range(op: &Op, so_far: &Analysis) -> Option<Range> {
    let mut range = result_range(&so_far.operand_ranges(op)?);
    if matches!(op, Op::Mul(Operand::Line(a), Operand::Line(b)) if a == b) {
        range.lo = range.lo.max(IBig::ZERO);
    }
    Some(range)
}

pub(crate) fn result_range(op: &Op<Range>) -> Range {
    let p = op.modulus().and_then(|m| i128::try_from(&m.lo).ok()).unwrap_or_default();
    match op {
        Op::Copy(a) | Op::Rint(a) | Op::Floor(a) => a.clone(),
        Op::Neg(a) => -a,
        Op::Add(a, b) => a + b,
        Op::Sub(a, b) => a - b,
        Op::Mul(a, b) => a * b,
        Op::Fma(a, b, c) => &(a * b) + c,
        Op::Mod(_, _, residues) => residues.wide_range(p).into(),
        Op::AddIfNegative(a, _) => shift(a, 0, p, 0),
        Op::SubIfAtLeast(a, _) => shift(a, p, 0, -p),
        _ => unreachable!("the analysis doubts every other operation"),
    }
}

/// The range of `if x < pivot { x + below } else { x + above }`.
fn shift(x: &Range, pivot: i128, below: i128, above: i128) -> Range {
    if x.hi < pivot.into() {
        x.map(|end| end + below)
    } else if x.lo < pivot.into() {
        Range::new(&x.lo + below, pivot - 1 + below).hull(&Range::new(pivot + above, &x.hi + above))
    } else {
        x.map(|end| end + above)
    }
}
