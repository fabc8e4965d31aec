//! One chain of lines from an input to a failure, with the value of each.

use crate::numbers::Dyadic;
use crate::trace::{Id, Statement, Trace};

/// A long path is shown only this near to its start, its end, and the step that is blamed.
const NEAR: usize = 4;

#[derive(Clone, Debug)]
pub(crate) struct PathStep {
    /// How many steps were left out just before it.
    pub skipped: usize,
    pub statement: String,
    pub location: Option<String>,
    /// `None` for the line that fails.
    pub value: Option<Dyadic>,
    /// Whether it is the step that is blamed, or else the one that fails.
    pub is_at_fault: bool,
}

/// Goes back from `failed` by way of `blamed`, and otherwise by the largest values.
pub(crate) fn path(
    trace: &Trace,
    values: &[Dyadic],
    failed: Id,
    blamed: Option<Id>,
) -> Vec<PathStep> {
    let at_fault = blamed.unwrap_or(failed);
    let mut follows_fault = vec![false; failed + 1];
    follows_fault[at_fault] = true;
    for id in at_fault..=failed {
        trace.statement(id).for_each_read(|read| follows_fault[id] |= follows_fault[read]);
    }
    let previous = |&id: &Id| {
        let mut reads = Vec::new();
        trace.statement(id).for_each_read(|read| reads.push(read));
        let rank = |&read: &Id| (follows_fault[read], trace.op(read).is_some(), values[read].abs());
        let is_input = matches!(trace.statement(id), Statement::Input { .. });
        reads.into_iter().max_by_key(rank).filter(|_| !is_input)
    };
    let mut lines: Vec<_> = std::iter::successors(Some(failed), previous).collect();
    lines.reverse();

    let fault_position = lines.iter().position(|&id| id == at_fault).unwrap_or(0);
    let (landmarks, mut next) = ([0, fault_position, lines.len() - 1], 0);
    let is_shown = |position: usize| landmarks.iter().any(|mark| mark.abs_diff(position) < NEAR);
    let shown = lines.iter().enumerate().filter(|&(position, _)| is_shown(position));
    let step = |(position, &id): (usize, &Id)| PathStep {
        skipped: position - std::mem::replace(&mut next, position + 1),
        statement: trace.quote(id),
        location: trace.location(id),
        value: (id != failed).then(|| values[id].clone()),
        is_at_fault: id == at_fault,
    };
    shown.map(step).collect()
}
