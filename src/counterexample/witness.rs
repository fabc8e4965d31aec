//! An input that breaks a claim, with all that a report says of it.

use super::replay::{self, Replay};
use super::{Inputs, diagnosis};
use crate::numbers::Dyadic;
use crate::trace::{Claim, Id, Op, Operand, Statement, Trace, Type, Violation};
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

/// What is known of a failure beyond the claim that it breaks.
#[derive(Clone, Debug, Default)]
pub(crate) struct Diagnosis {
    pub blame: Option<Blame>,
    pub mismatch: Option<Mismatch>,
    /// For a `sum`, the terms that must not be added to each other first.
    pub grouping: Vec<String>,
    /// Whether the failing step looks like one that should have been written with `~=`.
    pub meant_to_round: bool,
}

/// The first step that rounded an integer, and made an assertion fail by it.
#[derive(Clone, Debug)]
pub(crate) struct Blame {
    pub statement: String,
    pub location: Option<String>,
    pub exact: Dyadic,
    pub rounded: Dyadic,
}

/// A value that is not what the assertions call for.
#[derive(Clone, Debug)]
pub(crate) struct Mismatch {
    pub name: String,
    pub wrong: Dyadic,
    pub right: Dyadic,
}

impl Witness {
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
        let cone = trace.cone(line);
        let input = |(id, _)| (trace.name(id).to_owned(), inputs[id], cone.get(id) == Some(&true));
        Self {
            inputs: trace.inputs().map(input).collect(),
            statement: trace.quote(line),
            location: trace.location(line),
            diagnosis: Box::new(diagnose(trace, inputs, values, line, &violation)),
            violation,
            replay,
            reproduce: None,
        }
    }
}

fn diagnose(
    trace: &Trace,
    inputs: &Inputs,
    values: &[Dyadic],
    line: Id,
    violation: &Violation,
) -> Diagnosis {
    let mut found = Diagnosis::default();
    match (trace.statement(line), violation) {
        (Statement::Assert(claim), _) => {
            let cause = diagnosis::cause(trace, inputs, line, claim);
            let claims: Vec<_> = user_assertions(trace).map(|(_, claim)| claim).collect();
            let repaired = cause.as_ref().map(|cause| cause.repaired.as_slice());
            let right = diagnosis::right_value(trace, claim, &claims, values, repaired);
            found.mismatch = right.map(|(id, right)| Mismatch {
                name: trace.name(id).into(),
                wrong: values[id].clone(),
                right,
            });
            found.blame = cause.map(|diagnosis::Cause { step, exact, rounded, .. }| Blame {
                statement: trace.quote(step),
                location: trace.location(step),
                exact,
                rounded,
            });
        }
        (Statement::Step { op, .. }, Violation::SubSum { terms: chosen, .. }) => {
            let text = |operand: &Operand| match operand {
                Operand::Line(id) => trace.name(*id).to_owned(),
                Operand::Literal(value) => value.to_string(),
            };
            if let Op::Sum(terms) = op.map(text) {
                found.grouping = chosen.iter().map(|&i| terms[i].to_string()).collect();
            }
        }
        (_, Violation::Rounds { exact, .. }) => {
            found.meant_to_round =
                !exact.is_integer() || diagnosis::is_made_up_for(trace, values, line);
        }
        (_, Violation::InexactQuotient { rounded, .. }) => found.meant_to_round = rounded.is_some(),
        _ => {}
    }
    found
}

pub(super) fn is_user_assertion(trace: &Trace, id: Id) -> bool {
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
