//! Failing inputs that follow from the mathematics, for the paper's two kernels.

use super::{Inputs, Replay, Witness};
use crate::kernel::{dgemm_neg, number::Number};
use crate::numbers::{Format, IBig};
use crate::trace::Trace;
use std::collections::HashMap;

/// A run of this many terms takes about a second.
const LONGEST_RUN: u128 = 1 << 28;

fn is_odd(x: &IBig) -> bool {
    x.trailing_zeros() == Some(0)
}

/// Rows that alternate in sign reach the sharp bound. In the first row past the
/// limit, moving b by one makes the result odd, and no float that large is.
pub(super) fn dtrsm(trace: &Trace, n: usize, p: u128) -> Option<Inputs> {
    let q = p as i128 - 1;
    let mut chosen = HashMap::new();
    let mut solved: Vec<(usize, IBig)> = Vec::new();
    for i in (0..n).rev() {
        let upward = solved.len().is_multiple_of(2);
        let mut b = if upward { q } else { 0 };
        let mut x = IBig::from(b);
        for (j, unknown) in solved.iter().filter(|(_, unknown)| (*unknown < IBig::ZERO) == upward) {
            chosen.insert(format!("a{i}_{j}"), q);
            x -= unknown * q;
        }
        let past_limit = (-&x).max(x.clone()) > trace.format().limit();
        if past_limit && !is_odd(&x) {
            b += if upward { -1 } else { 1 };
        }
        chosen.insert(format!("b{i}"), b);
        if past_limit {
            let value = |id| chosen.get(trace.name(id)).copied().unwrap_or(0);
            return Some((0..trace.lines().len()).map(value).collect());
        }
        solved.push((i, x));
    }
    None
}

/// Every entry of A and X is p - 1, and y makes the first sum past the limit odd.
pub(super) fn product(format: Format, inner: u128, p: u64) -> Option<Witness> {
    let q = i128::from(p) - 1;
    let term = IBig::from(q).pow(2);
    let exact_terms = u128::try_from(format.limit() / &term).ok().filter(|&terms| terms < inner)?;
    let y = i128::from(!is_odd(&(&term * (exact_terms + 1))));
    let before = i128::try_from(y - term * exact_terms).ok()?;
    let last_step = Trace::record(format, |tracer| {
        let [y, a, x] =
            [("y", before), ("a", q), ("x", q)].map(|(name, v)| tracer.input(name, v..=v));
        y - a * x
    });
    let last = Witness::replayed(&last_step.ok()?, &vec![before, q, q])?;
    let replay = match format {
        _ if exact_terms > LONGEST_RUN => Replay::LastStep,
        Format::F32 => reaches::<f32>(y, q, exact_terms as usize, before).then_some(last.replay)?,
        Format::F64 => reaches::<f64>(y, q, exact_terms as usize, before).then_some(last.replay)?,
        Format::F80 | Format::F128 => Replay::LastStep,
    };
    let all = |name| (format!("{name}[0..{inner}]"), q, true);
    Some(Witness {
        inputs: vec![("y".into(), y, true), all("a"), all("x")],
        statement: format!("y = y - a[{exact_terms}] * x[{exact_terms}]"),
        location: None,
        replay,
        ..last
    })
}

/// Whether the real kernel, after `terms` products q q, has gone from `y` to `expected`.
fn reaches<T: Number + PartialEq>(y: i128, q: i128, terms: usize, expected: i128) -> bool {
    let entries = [T::constant(q); 4096];
    let mut y = [T::constant(y)];
    for done in (0..terms).step_by(entries.len()) {
        let inner = entries.len().min(terms - done);
        dgemm_neg(1, inner, 1, &entries, inner, &entries, 1, &mut y, 1);
    }
    y == [T::constant(expected)]
}
