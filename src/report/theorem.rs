//! A case's theorem in words, for a reader who does not know Coq.

use super::citation::located;
use super::table::counted;
use crate::case::Source;
use crate::certificates;
use crate::counterexample::witness::is_user_assertion;
use crate::scripts::Job;
use crate::trace::{Claim, Id, Statement, Trace};
use std::collections::HashMap;
use std::hash::Hash;

/// Of the ranges of inputs, and of the lines that make assertions.
const MOST_LISTED: usize = 8;

#[derive(Default, serde::Serialize)]
pub(super) struct InWords {
    /// It says what is claimed, and not whether that is so.
    pub claim: String,
    pub inputs: Vec<String>,
    pub assertions: Vec<String>,
}

pub(super) fn in_words(Job { case, plan, .. }: &Job) -> InWords {
    let Some(trace) = case.trace() else {
        let claim = case.theorem().map(|theorem| theorem.in_words).unwrap_or_default();
        return InWords { claim, ..InWords::default() };
    };
    let has_floats = trace.steps().any(|(id, _)| trace.ty(id).format().is_some());
    let steps = match &case.source {
        _ if !has_floats => "no step divides by zero or gives a fraction",
        _ if certificates::is_exact(trace, plan) => {
            "in any rounding mode, no operation rounds or overflows,\n\
             and the floating-point result is the integer result"
        }
        Some(Source::Recorded(_)) => {
            "with each operation rounded to nearest even, as the processor does,\n\
             nothing overflows or divides by zero"
        }
        _ => {
            "with rounding to nearest even, and one rounding for an FMA,\n\
             nothing overflows or divides by zero, and only steps marked ~= may round"
        }
    };
    let is_assertion = |(_, s): &(Id, &Statement)| matches!(s, Statement::Assert(_));
    let (own, guards): (Vec<_>, Vec<_>) = (trace.statements().filter(is_assertion))
        .map(|(id, _)| id)
        .partition(|&id| is_user_assertion(trace, id));
    let arithmetic = if has_floats { format!("in {}", case.format) } else { "on integers".into() };
    let mut claim = format!(
        "The trace has {} and {}, {arithmetic}.\nThe claim is that for all integer inputs in their \
         ranges,\n{steps}",
        counted(trace.inputs().count(), "input"),
        counted(trace.operations(), "operation"),
    );
    claim += &match own.len() {
        0 => ".".into(),
        1 => ",\nand its assertion is true.".into(),
        count => format!(",\nand its {count} assertions are true."),
    };
    if !guards.is_empty() {
        let guards = counted(guards.len(), "condition");
        claim += &format!("\nThe recorder adds {guards} that its model of the code needs.");
    }
    InWords { claim, inputs: inputs(trace), assertions: assertions(trace, own) }
}

/// One line for the inputs that have the same range.
fn inputs(trace: &Trace) -> Vec<String> {
    listed(
        trace.inputs().map(|(id, _)| id),
        |id| trace.statement(id),
        |first, others| {
            let (name, input) = (trace.name(first), trace.quote(first));
            let range = input.strip_prefix(&format!("input {name}")).unwrap_or(&input);
            let names: Vec<_> =
                [&first].into_iter().chain(others).map(|&id| trace.name(id)).collect();
            format!("{}{range}", arrays(&names))
        },
    )
}

/// Names in brief, as in `a, x[0] ... x[3], y0 ... y9`.
fn arrays(names: &[&str]) -> String {
    let stem = |position: usize| names[position].trim_end_matches(|c: char| !c.is_alphabetic());
    let array = |first: usize, others: &[usize]| match others {
        [] => names[first].to_owned(),
        [second] => format!("{}, {}", names[first], names[*second]),
        [.., last] => format!("{} ... {}", names[first], names[*last]),
    };
    listed(0..names.len(), stem, array).join(", ")
}

/// One line for the assertions that a line of the source makes.
fn assertions(trace: &Trace, ids: Vec<Id>) -> Vec<String> {
    // The two of `0 <= r < p` say different things, and so each shows.
    let kind = |id: Id| match trace.statement(id) {
        Statement::Assert(Claim::Compare(left, relation, _)) => {
            Some((*relation, left.as_constant().is_some()))
        }
        _ => None,
    };
    listed(
        ids,
        |id| (trace.origin_key(id).ok_or(id), kind(id)),
        |first, others| {
            let line = located(&trace.quote(first), trace.location(first).as_deref());
            if others.is_empty() { line } else { format!("{line} (and {} more)", others.len()) }
        },
    )
}

/// Groups lines, or positions, by their `key`, and describes the first few groups.
fn listed<K: Hash + Eq>(
    ids: impl IntoIterator<Item = Id>,
    key: impl Fn(Id) -> K,
    describe: impl Fn(Id, &[Id]) -> String,
) -> Vec<String> {
    let mut groups: HashMap<K, Vec<Id>> = HashMap::new();
    ids.into_iter().for_each(|id| groups.entry(key(id)).or_default().push(id));
    let mut groups: Vec<_> = groups.into_values().collect();
    groups.sort_unstable();
    let (shown, rest) = groups.split_at(groups.len().min(MOST_LISTED));
    let more = rest.iter().map(Vec::len).sum::<usize>();
    let lines = shown.iter().map(|group| describe(group[0], &group[1..]));
    lines.chain((more > 0).then(|| format!("and {more} more"))).collect()
}
