//! Covering thousands of steps with a handful of obligations.

use crate::numbers::{IBig, Range};
use crate::ranges::{Analysis, Reason, result_range};
use crate::trace::{Id, Op, Statement, Trace};

/// One operation on integers in given ranges does not round.
#[derive(Debug)]
pub(crate) struct Obligation {
    /// A sum, a difference, a product or an FMA; or a copy, which says that the
    /// format holds a result that no arithmetic gave, such as a remainder.
    pub op: Op<Range>,
    /// The steps of the trace that rely on it.
    pub covers: Vec<Id>,
}

impl Obligation {
    pub(super) fn needed(trace: &Trace, analysis: &Analysis, id: Id) -> Option<Self> {
        let Statement::Step { op, .. } = trace.statement(id) else { return None };
        let op = match analysis.operand_ranges(op)? {
            op @ (Op::Add(..) | Op::Sub(..) | Op::Mul(..) | Op::Fma(..)) => op,
            other => Op::Copy(result_range(&other)),
        };
        Some(Self { op, covers: vec![id] })
    }

    /// Its constructor in `coq/Checker.v`, in lower case.
    pub fn kind(&self) -> &'static str {
        match self.op {
            Op::Add(..) => "sum",
            Op::Sub(..) => "difference",
            Op::Mul(..) => "product",
            Op::Fma(..) => "fused",
            _ => "value",
        }
    }

    pub fn magnitude(&self) -> IBig {
        result_range(&self.op).magnitude()
    }

    /// Widens this to cover `other` too, unless that could round.
    fn absorb(&mut self, other: &Self, limit: &IBig) -> bool {
        if self.op.map(|_| ()) != other.op.map(|_| ()) {
            return false;
        }
        let mut theirs = other.op.operands();
        let hull = self.op.map(|own| theirs.next().map_or_else(|| own.clone(), |t| own.hull(t)));
        let stays_exact = hull == self.op || result_range(&hull).magnitude() <= *limit;
        if stays_exact {
            self.op = hull;
            self.covers.extend(&other.covers);
        }
        stays_exact
    }
}

/// Each step joins the first obligation that stays exact with it.
pub(super) fn obligations(trace: &Trace, analysis: &Analysis) -> Vec<Obligation> {
    let limit = trace.format().limit();
    let by_intervals = |id: &Id| matches!(analysis.reasons[*id], Reason::Intervals);
    let steps = trace.steps().map(|(id, _)| id).filter(by_intervals);
    let mut merged: Vec<Obligation> = Vec::new();
    for needed in steps.filter_map(|id| Obligation::needed(trace, analysis, id)) {
        if !merged.iter_mut().any(|obligation| obligation.absorb(&needed, &limit)) {
            merged.push(needed);
        }
    }
    merged
}
