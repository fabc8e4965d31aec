//! How many bits each step uses, against the limit of its type.

use crate::counterexample::Witness;
use crate::numbers::IBig;
use crate::obligations::Plan;
use crate::report::magnitudes;
use crate::scripts::Job;
use crate::trace::{Id, Trace, Type};
use serde::Serialize;

/// Where the limit is along a bar, in percent. What passes it has the rest.
const LIMIT_AT: f64 = 88.0;

/// A step that gives an integer.
#[derive(Clone)]
pub(super) struct Usage {
    pub id: Id,
    pub bound: IBig,
    pub bits: f64,
    /// The precision of its format. An `int` step has none.
    pub limit: Option<u32>,
}

impl Usage {
    fn new(trace: &Trace, id: Id, bound: IBig) -> Self {
        let limit = trace.ty(id).format().map(|format| format.precision());
        Self { id, bits: magnitudes::bits(&bound).max(0.0), bound, limit }
    }

    /// Any float is tighter than an `int`. Of two alike, the earlier is: the other is often its copy.
    pub fn tighter_first(&self, other: &Self) -> std::cmp::Ordering {
        let excess = |usage: &Self| usage.bits - f64::from(usage.limit.unwrap_or(0));
        let by_type = other.limit.is_some().cmp(&self.limit.is_some());
        by_type.then(excess(other).total_cmp(&excess(self))).then(self.id.cmp(&other.id))
    }

    pub fn bar(&self) -> Bar {
        match self.limit {
            Some(limit) => Bar::new(magnitudes::shown_bits(&self.bound, limit), limit),
            None => Bar {
                width: (self.bits / 128.0 * 100.0).clamp(1.0, 100.0).round(),
                bits: format!("{:.2}", self.bits),
                limit: None,
                level: "integer",
            },
        }
    }
}

/// In the order of the trace. A step that rounds on purpose has none.
pub(super) fn usages(job: &Job, trace: &Trace, witness: Option<&Witness>) -> Vec<Usage> {
    let mut bounds = magnitudes::growth(job, witness);
    if let Plan::Ranges(analysis, _) | Plan::Doubtful(analysis) = &job.plan {
        let has_other_type =
            |&id: &Id| ![Type::Real, Type::Float(trace.format())].contains(&trace.ty(id));
        let steps = trace.steps().map(|(id, _)| id).take_while(|&id| id < analysis.reached());
        let integers = steps.filter(has_other_type).filter(|&id| analysis.known(id).divisible(0));
        let fits = |(id, bound): &(Id, IBig)| {
            trace.ty(*id).format().is_none_or(|format| *bound <= format.limit())
        };
        bounds.extend(integers.map(|id| (id, analysis.known(id).magnitude().floor())).filter(fits));
        bounds.extend(magnitudes::overrun(job, witness).filter(|(id, _)| has_other_type(id)));
    }
    bounds.sort_by_key(|(id, _)| *id);
    bounds.into_iter().map(|(id, bound)| Usage::new(trace, id, bound)).collect()
}

/// What the templates draw of a number of bits.
#[derive(Serialize)]
pub(super) struct Bar {
    /// In percent.
    width: f64,
    bits: String,
    limit: Option<u32>,
    /// The class that colours it.
    level: &'static str,
}

impl Bar {
    pub fn new(bits: f64, limit: u32) -> Self {
        let spare = f64::from(limit) - bits;
        let level = match spare {
            ..0.0 => "over",
            ..1.0 => "tight",
            _ => "roomy",
        };
        // The least excess must show.
        let least = if spare < 0.0 { LIMIT_AT + 4.0 } else { 1.0 };
        let width = (bits / f64::from(limit) * LIMIT_AT).clamp(least, 100.0).round();
        Self { width, bits: format!("{bits:.2}"), limit: Some(limit), level }
    }
}
