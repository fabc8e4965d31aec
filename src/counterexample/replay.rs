//! Confirming a failure before it is reported.

use super::Inputs;
use super::hardware::{Instruction, double};
use crate::numbers::{Dyadic, Format, Range};
use crate::trace::{Id, Op, Run, Trace, Type, Violation};

/// How a witness was confirmed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Replay {
    /// In exact arithmetic, and on the processor's floats, which agreed at every step.
    Hardware,
    /// In exact arithmetic alone: the processor has no float for some step.
    Software,
    /// From the exact state before the failing step, as the run is too long to make.
    LastStep,
    /// By the program that the trace was recorded from.
    Program,
}

pub(super) fn is_admissible(trace: &Trace, inputs: &Inputs) -> bool {
    trace.inputs().all(|(id, _)| {
        trace.input_range(id, |id| inputs[id].into()).contains(&Range::point(inputs[id].into()))
    })
}

/// The line that fails, and how.
pub(super) fn replay(trace: &Trace, inputs: &Inputs) -> Option<(Id, Violation, Replay)> {
    if !is_admissible(trace, inputs) {
        return None;
    }
    let run = trace.run(trace.lines().len(), |id| inputs[id].into());
    let violation = run.violation.clone().filter(Violation::refutes)?;
    let replay = match hardware_agrees(trace, &run) {
        Some(agrees) => agrees.then_some(Replay::Hardware)?,
        None => Replay::Software,
    };
    Some((run.values.len(), violation, replay))
}

/// `None` if the processor cannot run some floating-point step, or there are only `int` lines.
fn hardware_agrees(trace: &Trace, run: &Run) -> Option<bool> {
    let last = match run.violation.as_ref()? {
        Violation::Rounds { rounded, .. } => Some(rounded),
        Violation::InexactQuotient { rounded, .. } | Violation::Root { rounded, .. } => {
            rounded.as_ref()
        }
        Violation::SubSum { .. } => return None,
        _ => None,
    };
    trace.statements().find_map(|(_, statement)| statement.ty()?.format())?;
    let mut agrees = true;
    for (id, op) in trace.steps().take_while(|&(id, _)| id <= run.values.len()) {
        if let Type::Float(format) = trace.ty(id) {
            let op = op.map(|operand| operand.value(|id| run.values[id].clone()));
            let result = Dyadic::from_f64(on_hardware(&op, format)?);
            agrees &= result.as_ref() == run.values.get(id).or(last);
        }
    }
    Some(agrees)
}

fn on_hardware(op: &Op<Dyadic>, format: Format) -> Option<f64> {
    let run = match format {
        Format::F32 => Instruction::in_f32,
        Format::F64 => Instruction::in_f64,
        Format::F80 | Format::F128 => return None,
    };
    let convert = |x: i128| if format == Format::F32 { f64::from(x as f32) } else { x as f64 };
    match op {
        Op::Copy(wide) if double(wide).is_none() => wide.to_i128().map(convert),
        Op::Sum(terms) => Some(terms.iter().fold(0.0, |sum, term| {
            let sign = if term.negated { -1.0 } else { 1.0 };
            let times = |product, factor: &Dyadic| run(Instruction::Mul(product, factor.to_f64()));
            run(Instruction::Add(sum, term.factors.iter().fold(sign, times)))
        })),
        _ => Instruction::of(op, Dyadic::to_f64).map(run),
    }
}
