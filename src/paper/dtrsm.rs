//! DTRSM on residues from 0 to p - 1, up to its true limit.

use super::is_odd;
use crate::case::{Argument, CoqText, Failing, Proof};
use crate::kernel::sharp_bound;
use crate::numbers::{Format, IBig};
use crate::trace::{Id, Trace};
use std::collections::HashMap;

#[derive(Debug)]
pub(crate) struct Dtrsm {
    pub format: Format,
    pub n: usize,
    pub p: u128,
}

impl Argument for Dtrsm {
    fn proof(&self) -> Option<Proof> {
        let text = CoqText { template: "paper/sharp.v", modules: &["PaperSpec", "Sharp"] };
        self.largest().map(|_| Proof {
            text,
            part_text: None,
            fields: serde_json::json!({}),
            lemmas: Vec::new(),
        })
    }

    fn largest(&self) -> Option<IBig> {
        sharp_bound(self.format, self.n, self.p)
    }

    fn growth(&self, trace: &Trace) -> Vec<(Id, IBig)> {
        let line = unknown_lines(trace, self.n);
        let row = |k| Some((line(k), sharp_bound(self.format, k, self.p)?));
        (2..=self.n).filter_map(row).collect()
    }

    fn failure(&self, trace: Option<&Trace>) -> Option<Failing> {
        Some(Failing { inputs: failing_inputs(trace?, self.n, self.p)?, last_step: None })
    }
}

/// The line that holds the k-th unknown to be solved, from 1, in DTRSM's trace of size `n`.
/// The first is the last entry of b, and any other is the result of step k (k - 1).
pub(crate) fn unknown_lines(trace: &Trace, n: usize) -> impl Fn(usize) -> Id {
    let first_step = trace.inputs().count();
    move |k| if k == 1 { n - 1 } else { first_step + k * (k - 1) - 1 }
}

/// Rows that alternate in sign reach the sharp bound. In the first row past the
/// limit, moving b by one makes the result odd, and no float that large is.
fn failing_inputs(trace: &Trace, n: usize, p: u128) -> Option<Vec<i128>> {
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
