//! An input that breaks a claim, with all that a report says of it.

pub(crate) use super::diagnosis::{Fault, PathStep};

use super::diagnosis::{FailedRun, Repair};
use super::replay::{self, Replay};
use super::{Inputs, diagnosis};
use crate::kernel::Residues;
use crate::numbers::Dyadic;
use crate::trace::origin::{Citation, Frame, Sources};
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
    /// Those of the failing statement.
    pub frames: Vec<Frame>,
    /// The steps that make an assertion fail, each enough by itself, the earliest first.
    pub blames: Vec<Blame>,
    /// If there is none, the step that gives the value that the assertion is about.
    pub last_step: Option<Citation>,
    pub path: Vec<PathStep>,
    pub mismatch: Option<Mismatch>,
    /// For a `sum`, the terms that must not be added to each other first.
    pub grouping: Vec<String>,
    /// Whether the failing step looks like one that should have been written with `~=`.
    pub meant_to_round: bool,
}

/// A step that makes an assertion fail, which would hold if it gave another value.
#[derive(Clone, Debug)]
pub(crate) struct Blame {
    pub line: Id,
    pub step: Citation,
    pub fault: Fault,
    pub found: Dyadic,
    pub needed: Dyadic,
}

/// A value that is not what the assertions call for.
#[derive(Clone, Debug)]
pub(crate) struct Mismatch {
    pub name: String,
    pub wrong: Dyadic,
    pub right: Dyadic,
    /// If there is one, any value that is congruent to `right` would do.
    pub modulus: Option<Dyadic>,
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
    let (mut found, mut sources) = (Diagnosis::default(), Sources::new(trace));
    match (trace.statement(line), violation) {
        (Statement::Assert(claim), _) => {
            let claims: Vec<_> = user_assertions(trace).collect();
            let run = FailedRun { trace, values, failed: line, claims: &claims };
            found = failed_assertion(&run, inputs, claim, &mut sources);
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
    let blamed = found.blames.first().map(|blame| blame.line);
    let path = diagnosis::path(trace, values, line, blamed);
    Diagnosis { frames: sources.frames(line), path, ..found }
}

fn failed_assertion(
    run: &FailedRun,
    inputs: &Inputs,
    claim: &Claim,
    sources: &mut Sources,
) -> Diagnosis {
    let FailedRun { trace, values, failed, .. } = *run;
    let cause = diagnosis::cause(trace, inputs, failed, claim);
    let claims: Vec<_> = run.claims.iter().map(|(_, claim)| *claim).collect();
    let repaired = cause.as_ref().map(|cause| cause.repaired.as_slice());
    let right = diagnosis::right_value(trace, claim, &claims, values, repaired);
    let mismatch = right.map(|(id, right)| Mismatch {
        name: trace.name(id).into(),
        wrong: values[id].clone(),
        right,
        modulus: None,
    });
    let mut blame = |line: Id, Repair { step, fault, needed }| Blame {
        line,
        step: sources.cite(line),
        fault,
        found: values[step].clone(),
        needed,
    };
    let (mut blames, last_step) = (Vec::new(), run.last_step());
    if let Some(diagnosis::Cause { step, exact, .. }) = cause {
        blames.push(blame(step, Repair { step, fault: Fault::Rounding, needed: exact }));
    } else {
        blames.extend(run.faulty_step().map(|repair| blame(repair.step, repair)));
        // A choice that goes the wrong way is the correction, so none is missing.
        if blames.iter().all(|blame| blame.fault == Fault::Quotient) {
            let correction = last_step.zip(run.missing_correction());
            blames.extend(correction.map(|(line, repair)| blame(line, repair)));
        }
    }
    Diagnosis {
        last_step: last_step.filter(|_| blames.is_empty()).map(|id| sources.cite(id)),
        mismatch: mismatch.or_else(|| wrong_residue(trace, claim, values)),
        blames,
        ..Diagnosis::default()
    }
}

/// What a congruence calls for, as the residue with the sign of what came out.
fn wrong_residue(trace: &Trace, claim: &Claim, values: &[Dyadic]) -> Option<Mismatch> {
    let Claim::Congruent(left, right, modulus) = claim else { return None };
    let value = |id: Id| values[id].clone();
    let (wrong, modulus) = (left.evaluate(value), modulus.value(value).abs());
    let signed = if wrong.is_negative() { -&modulus } else { modulus.clone() };
    let right = Op::Mod(right.evaluate(value), signed, Residues::Positive).ideal()?;
    let name = left.as_variable().filter(|&id| trace.ty(id) != Type::Real);
    let name = name.map_or("the left side", |id| trace.name(id)).into();
    Some(Mismatch { name, wrong, right, modulus: Some(modulus) })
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
