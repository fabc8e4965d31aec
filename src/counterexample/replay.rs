//! Confirming a failure before it is reported.

use super::Inputs;
use crate::kernel::{Residues, number::Number};
use crate::numbers::{Dyadic, Format, Range};
use crate::trace::{Id, Op, Operand, Run, Statement, Trace, Type, Violation};

/// How a witness was confirmed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Replay {
    /// In exact arithmetic, and on the processor's floats, which agreed at every step.
    Hardware,
    /// In exact arithmetic alone: Rust has no hardware type for the format.
    Software,
    /// From the exact state before the failing step, as the run is too long to make.
    LastStep,
}

pub(super) fn replay(trace: &Trace, inputs: &Inputs) -> Option<(Id, Violation, Replay)> {
    if !trace.inputs().all(|(id, _)| {
        trace.input_range(id, |id| inputs[id].into()).contains(&Range::point(inputs[id].into()))
    }) {
        return None;
    }
    let run = trace.run(trace.lines().len(), |id| inputs[id].into());
    let replay = match trace.format() {
        _ if !runs_on_hardware(trace) => Replay::Software,
        Format::F32 => hardware_agrees::<f32>(trace, inputs, &run).then_some(Replay::Hardware)?,
        Format::F64 => hardware_agrees::<f64>(trace, inputs, &run).then_some(Replay::Hardware)?,
        Format::F80 | Format::F128 => Replay::Software,
    };
    Some((run.values.len(), run.violation.filter(Violation::refutes)?, replay))
}

fn runs_on_hardware(trace: &Trace) -> bool {
    let is_known = |op: &Op| {
        !matches!(
            op,
            Op::Abs(_) | Op::Div(..) | Op::Trunc(_) | Op::Fmod(..) | Op::Select(..) | Op::Sum(_)
        ) && op
            .modulus()
            .is_none_or(|m| m.integer().is_some_and(|m| m <= 1 << trace.format().precision()))
    };
    trace.statements().all(|(_, s)| s.ty().is_none_or(|ty| ty == Type::Float(trace.format())))
        && trace.steps().all(|(_, op)| is_known(op))
}

fn hardware_agrees<T: Number + Into<f64>>(trace: &Trace, inputs: &Inputs, run: &Run) -> bool {
    let mut floats: Vec<T> = Vec::new();
    for (id, statement) in trace.statements().take(run.values.len() + 1) {
        floats.push(match statement {
            Statement::Input { .. } => T::constant(inputs[id]),
            Statement::Step { op, .. } => apply(op.map(|operand| match operand {
                Operand::Line(id) => floats[*id],
                Operand::Literal(literal) => T::float_constant(literal.to_f64()),
            })),
            _ => T::constant(0),
        });
    }
    let last = match &run.violation {
        Some(Violation::Rounds { rounded, .. }) => Some(rounded.clone()),
        Some(Violation::Overflows { .. }) => None,
        _ => Some(Dyadic::default()),
    };
    let expected = run.values.iter().cloned().map(Some).chain([last]);
    floats.into_iter().zip(expected).all(|(float, exact)| Dyadic::from_f64(float.into()) == exact)
}

/// A modulus is at most 2^t, so for a hardware format it fits in a `u64`.
fn apply<T: Number + Into<f64>>(op: Op<T>) -> T {
    match op {
        Op::Copy(a) => a,
        Op::Neg(a) => -a,
        Op::Add(a, b) => a + b,
        Op::Sub(a, b) => a - b,
        Op::Mul(a, b) => a * b,
        Op::Fma(a, b, c) => a.fma(b, c),
        Op::Rint(a) => a.rint(),
        Op::Floor(a) => a.floor(),
        Op::Mod(a, p, residues) => Residues::reduce(residues, a, p.into() as u64),
        Op::AddIfNegative(a, p) => a.add_if_negative(p.into() as u64),
        Op::SubIfAtLeast(a, p) => a.sub_if_at_least(p.into() as u64),
        _ => unreachable!("any other operation is replayed in software"),
    }
}
