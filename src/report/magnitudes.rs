//! How large the integers of a case grow, past the limit too.

use crate::counterexample::Witness;
use crate::counterexample::witness::Fault;
use crate::numbers::{IBig, bit_length};
use crate::obligations::Plan;
use crate::scripts::Job;
use crate::trace::{Id, Op, Trace};

/// The step whose rounding spoils an assertion, with the bound on its exact result. A step that
/// may round is no part of the plan's own figures, as most such steps round on purpose.
pub(super) fn overrun(job: &Job, witness: Option<&Witness>) -> Option<(Id, IBig)> {
    let (Plan::Doubtful(analysis), Some(trace)) = (&job.plan, job.case.trace()) else {
        return None;
    };
    let bound = |id: Id| {
        let ideal = (id < analysis.reached()).then(|| analysis.rounding(id)).flatten();
        ideal.map(|ideal| ideal.magnitude().floor())
    };
    let (id, magnitude) = match witness {
        Some(witness) => {
            let blames = &witness.diagnosis.blames;
            let blame = blames.iter().find(|blame| blame.fault == Fault::Rounding)?;
            (blame.line, bound(blame.line).unwrap_or_else(|| blame.needed.abs().floor()))
        }
        None => {
            let nearest = *analysis.suspects(trace).first()?;
            (nearest, bound(nearest).filter(|_| !has_error_recovered(trace, nearest))?)
        }
    };
    (trace.ty(id).format()?.limit() < magnitude).then_some((id, magnitude))
}

/// Whether it is a product that an FMA computes again, to find what was rounded off.
fn has_error_recovered(trace: &Trace, id: Id) -> bool {
    let Some(Op::Mul(a, b)) = trace.op(id) else { return false };
    trace
        .steps()
        .any(|(_, op)| matches!(op, Op::Fma(x, y, _) if [x, y] == [a, b] || [y, x] == [a, b]))
}

/// The bound on each integer step in the case's format, in order.
pub(super) fn growth(job: &Job, witness: Option<&Witness>) -> Vec<(Id, IBig)> {
    let mut growth = job.plan.growth(&job.case);
    growth.extend(overrun_in_format(job, witness));
    growth.sort_by_key(|(id, _)| *id);
    growth
}

/// The largest of those bounds.
pub(super) fn largest(job: &Job, witness: Option<&Witness>) -> Option<IBig> {
    job.plan.largest(&job.case).max(overrun_in_format(job, witness).map(|(_, bound)| bound))
}

fn overrun_in_format(job: &Job, witness: Option<&Witness>) -> Option<(Id, IBig)> {
    let trace = job.case.trace()?;
    overrun(job, witness).filter(|(id, _)| trace.ty(*id).format() == Some(job.case.format))
}

/// The base-2 logarithm of a positive magnitude, however large.
pub(super) fn bits(magnitude: &IBig) -> f64 {
    let excess = bit_length(magnitude).saturating_sub(64);
    (magnitude >> excess).to_f64().value().log2() + excess as f64
}

/// [`bits`] to two decimals, rounded so that only 2^`limit` itself shows as the limit.
pub(super) fn shown_bits(magnitude: &IBig, limit: u32) -> f64 {
    let (bits, most) = ((bits(magnitude) * 100.0).round() / 100.0, f64::from(limit));
    match magnitude.cmp(&(IBig::ONE << limit as usize)) {
        std::cmp::Ordering::Less => bits.clamp(0.0, most - 0.01),
        std::cmp::Ordering::Equal => most,
        std::cmp::Ordering::Greater => bits.max(most + 0.01),
    }
}
