//! Trying the inputs at which the analysis stopped.

use super::circuit::Circuit;
use super::judge::{End, Flow, Judge};
use super::point::Point;
use super::search::SMALL_BOX;
use super::{Confirm, Witness, exhaustive};
use crate::ranges::Candidate;
use crate::trace::Trace;
use std::collections::HashMap;
use std::time::Duration;

/// The first of `candidates` that fails, unless the search would try every input anyway.
/// An input that a candidate leaves out is at its least.
pub(crate) fn first_failing(
    trace: &Trace,
    candidates: &[Candidate],
    time: Duration,
    confirm: Option<&Confirm>,
) -> Option<Witness> {
    candidates.first()?;
    let circuit =
        Some(Circuit::of(trace)).filter(|circuit| exhaustive::cost(circuit) > SMALL_BOX)?;
    let mut judge = Judge::new(trace, time, confirm);
    let flow = candidates.iter().try_for_each(|candidate| {
        let values: HashMap<_, _> = candidate.iter().copied().collect();
        let mut point = Point::new(&circuit);
        for (wish, input) in point.wishes.iter_mut().zip(&circuit.inputs) {
            *wish = values.get(&circuit.lines[input.slot]).copied().unwrap_or(*wish);
        }
        judge.run(&circuit, &mut point)
    });
    if let Flow::Break(End::Found(witness)) = flow { Some(*witness) } else { None }
}
