//! An input that breaks a claim, with all that a report says of it.

pub(crate) use super::diagnosis::{Blame, Fault, Mismatch, Overstep};

use super::Inputs;
use super::diagnosis::{self, Diagnosis, FailedRun};
use super::replay::{self, Replay};
use crate::numbers::Dyadic;
use crate::trace::origin::Citation;
use crate::trace::{Claim, Id, Statement, Trace, Type, Violation};
use std::collections::HashMap;

/// How the names in the recorder's own assertions start.
const GUARD: &str = "_guard";

/// A replayed input that breaks a claim.
#[derive(Clone, Debug)]
pub(crate) struct Witness {
    /// Every input, with whether the failing statement depends on it.
    pub inputs: Vec<(String, i128, bool)>,
    /// The failing statement, and where it comes from.
    pub statement: String,
    pub location: Option<String>,
    pub violation: Violation,
    pub replay: Replay,
    pub diagnosis: Box<Diagnosis>,
    /// A shell command that shows the failure without obligen.
    pub reproduce: Option<String>,
}

impl Witness {
    /// The failing statement.
    pub fn citation(&self) -> Citation {
        let frames = self.diagnosis.frames.iter().filter(|_| self.location.is_some());
        Citation { statement: self.statement.clone(), frames: frames.cloned().collect() }
    }

    /// `None` unless `inputs` are in range, and the trace fails on them.
    pub(super) fn replayed(trace: &Trace, inputs: &Inputs) -> Option<Self> {
        let (line, violation, replay) = replay::replay(trace, inputs)?;
        let values = diagnosis::values(trace, inputs);
        Some(Self::new(trace, inputs, &values, line, violation, replay))
    }

    /// Checks the user's assertions on what a recorded program really did: `None` unless
    /// `inputs` are in range, and the `outputs` that it gave for them break one.
    /// An output is `None` if it is infinite or not a number.
    pub fn observed(
        trace: &Trace,
        inputs: &[(&str, i128)],
        outputs: &[(&str, Option<Dyadic>)],
    ) -> Option<Self> {
        let given: HashMap<_, _> = inputs.iter().copied().collect();
        let outputs: HashMap<_, _> = outputs.iter().map(|(name, value)| (*name, value)).collect();
        let mut inputs = vec![0; trace.lines().len()];
        for (id, _) in trace.inputs() {
            inputs[id] = *given.get(trace.name(id))?;
        }
        if !replay::is_admissible(trace, &inputs) {
            return None;
        }
        let (values, sources) = as_observed(trace, &inputs, &outputs);
        let (line, violation) =
            user_assertions(trace).find_map(|(id, claim)| {
                match least_known(trace.statement(id), &sources) {
                    Source::Program => Some((id, claim.check(|id| values[id].clone()).err()?)),
                    Source::Model => None,
                    Source::NotFinite => first_infinity(trace, &values, id),
                }
            })?;
        Some(Self::new(trace, &inputs, &values, line, violation, Replay::Program))
    }

    fn new(
        trace: &Trace,
        inputs: &Inputs,
        values: &[Dyadic],
        line: Id,
        violation: Violation,
        replay: Replay,
    ) -> Self {
        let (cone, claims) = (trace.cone(line), Vec::from_iter(user_assertions(trace)));
        let run = FailedRun { trace, values, failed: line, claims: &claims };
        let input = |(id, _)| (trace.name(id).to_owned(), inputs[id], cone.get(id) == Some(&true));
        Self {
            inputs: trace.inputs().map(input).collect(),
            statement: trace.quote(line),
            location: trace.location(line),
            diagnosis: Box::new(Diagnosis::of(&run, inputs, &violation)),
            violation,
            replay,
            reproduce: None,
        }
    }
}

pub(crate) fn is_user_assertion(trace: &Trace, id: Id) -> bool {
    let mut is_guard = false;
    trace.statement(id).for_each_read(|read| is_guard |= trace.name(read).starts_with(GUARD));
    !is_guard && matches!(trace.statement(id), Statement::Assert(_))
}

fn user_assertions(trace: &Trace) -> impl Iterator<Item = (Id, &Claim)> {
    trace.statements().filter_map(|(id, statement)| match statement {
        Statement::Assert(claim) if is_user_assertion(trace, id) => Some((id, claim)),
        _ => None,
    })
}

/// Where a line's value comes from, the best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Source {
    Program,
    NotFinite,
    Model,
}

fn least_known(statement: &Statement, sources: &[Source]) -> Source {
    let mut least = Source::Program;
    statement.for_each_read(|read| least = least.max(sources[read]));
    least
}

/// The value of each line, with the program's `outputs` in place of the trace's own.
fn as_observed(
    trace: &Trace,
    inputs: &Inputs,
    outputs: &HashMap<&str, &Option<Dyadic>>,
) -> (Vec<Dyadic>, Vec<Source>) {
    let mut values = diagnosis::values(trace, inputs);
    let mut sources = Vec::with_capacity(values.len());
    for (id, statement) in trace.statements() {
        sources.push(match (statement, outputs.get(trace.name(id))) {
            (Statement::Input { .. }, _) => Source::Program,
            (_, Some(None)) => Source::NotFinite,
            (_, Some(Some(output))) => {
                values[id] = output.clone();
                Source::Program
            }
            (Statement::Step { op, ty: Type::Real, .. }, None) => {
                let ideal = op.map(|operand| operand.value(|id| values[id].clone())).ideal();
                let source = ideal.as_ref().map(|_| least_known(statement, &sources));
                values[id] = ideal.unwrap_or_default();
                source.unwrap_or(Source::Model)
            }
            _ => Source::Model,
        });
    }
    (values, sources)
}

/// The first step before `line` that has no finite result.
fn first_infinity(trace: &Trace, values: &[Dyadic], line: Id) -> Option<(Id, Violation)> {
    let cone = trace.cone(line);
    let steps = trace.steps().filter(|&(id, _)| cone.get(id) == Some(&true));
    steps.filter(|&(id, _)| trace.ty(id).format().is_some()).find_map(|(id, op)| {
        let op = op.map(|operand| operand.value(|id| values[id].clone()));
        Some((id, op.execute(trace.ty(id), true).err()?))
    })
}
