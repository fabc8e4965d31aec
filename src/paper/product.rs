//! DGEMM_NEG up to an inner dimension, by induction, so that it is never unrolled.

use super::is_odd;
use crate::case::{Argument, CoqText, Failing, LastStep, Lemma, Proof, Theorem};
use crate::kernel::{dgemm_neg, number::Number};
use crate::numbers::{Format, IBig, bit_length};
use crate::templates::render;
use crate::trace::Trace;
use serde_json::json;

/// A run of this many terms takes about a second.
const LONGEST_RUN: u128 = 1 << 28;

#[derive(Debug)]
pub(crate) struct Product {
    pub format: Format,
    pub inner: u128,
    pub p: u64,
}

/// The inductive step on numbers up to `limit`: one term, scaled, is at least -1; and the two
/// denominators have the same sign.
pub(super) fn induction_lemmas(limit: &IBig) -> Vec<Lemma> {
    let lemma = |template, proposition, hints| Lemma {
        template,
        fields: vec![("limit", limit.to_string()), ("fifth_power", limit.pow(5).to_string())],
        bits: 5 * bit_length(limit),
        hints,
        proposition: format!("{proposition} {limit}"),
    };
    vec![lemma("paper/term.g", "term_obligation", 1), lemma("paper/sign.g", "sign_obligation", 0)]
}

impl Argument for Product {
    fn theorem(&self) -> Option<Theorem> {
        let Self { format, inner, p } = *self;
        let fields = json!({ "width": format.width(), "inner": inner.to_string(), "p": p });
        Some(Theorem {
            in_coq: render("paper/statement.v", &fields),
            in_words: format!(
                "For every inner dimension up to {inner} and all entries from 0 to {},\n\
                 no product or partial sum of Y - A X rounds or overflows in {format}.",
                p - 1
            ),
            specification: "PaperSpec",
            operations: inner.checked_mul(2),
        })
    }

    fn proof(&self) -> Option<Proof> {
        let reach = self.largest().filter(|reach| *reach <= self.format.limit())?;
        let text = CoqText { template: "paper/induction.v", modules: &["PaperSpec", "Gemm"] };
        Some(Proof { text, part_text: None, fields: json!({}), lemmas: induction_lemmas(&reach) })
    }

    fn largest(&self) -> Option<IBig> {
        Some(IBig::from(self.p - 1).pow(2) * self.inner)
    }

    /// Every entry of A and X is p - 1, and y makes the first sum past the limit odd.
    fn failure(&self, _: Option<&Trace>) -> Option<Failing> {
        let (format, inner, q) = (self.format, self.inner, i128::from(self.p) - 1);
        let term = IBig::from(q).pow(2);
        let exact_terms =
            u128::try_from(format.limit() / &term).ok().filter(|&terms| terms < inner)?;
        let y = i128::from(!is_odd(&(&term * (exact_terms + 1))));
        let before = i128::try_from(y - term * exact_terms).ok()?;
        let trace = Trace::record(format, |tracer| {
            let [y, a, x] =
                [("y", before), ("a", q), ("x", q)].map(|(name, v)| tracer.input(name, v..=v));
            y - a * x
        });
        let was_reached = match format {
            _ if exact_terms > LONGEST_RUN => false,
            Format::F32 => reaches::<f32>(y, q, exact_terms as usize, before).then_some(true)?,
            Format::F64 => reaches::<f64>(y, q, exact_terms as usize, before).then_some(true)?,
            Format::F80 | Format::F128 => false,
        };
        let all = |name| (format!("{name}[0..{inner}]"), q);
        let last_step = LastStep {
            trace: trace.ok()?,
            statement: format!("y = y - a[{exact_terms}] * x[{exact_terms}]"),
            inputs: vec![("y".into(), y), all("a"), all("x")],
            was_reached,
        };
        Some(Failing { inputs: vec![before, q, q], last_step: Some(last_step) })
    }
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
