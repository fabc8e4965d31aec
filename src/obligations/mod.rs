//! What Gappa is asked to prove for a case, and how Coq will put it together.

mod merge;

pub(crate) use merge::Obligation;

use crate::case::{Case, Subject};
use crate::kernel::sharp_bound;
use crate::numbers::{IBig, Range};
use crate::ranges::{Analysis, Doubt, Fragment, Reason};
use crate::trace::{Id, Op, Trace};

#[derive(Debug)]
pub(crate) enum Plan {
    /// Coq recomputes the ranges, and finds each step covered.
    Ranges(Analysis, Vec<Obligation>),
    /// DTRSM where intervals are too coarse: the sharp bound gives the one range.
    Sharp(Obligation),
    /// DGEMM_NEG, by induction on its inner dimension.
    Induction(Obligation),
    /// The solver: that induction, and a plan for each DTRSM block.
    Solver(Obligation, Vec<Plan>),
    /// No proof: the analysis has a doubt.
    Doubtful(Analysis),
    /// No proof: DGEMM_NEG reaches this magnitude.
    TooLong(IBig),
}

/// What one Gappa script proves.
pub(crate) enum Goal<'a> {
    Exact(&'a Obligation),
    /// With the lines that it decides.
    Fragment(&'a Fragment, Vec<Id>),
    /// One term of the induction, scaled, is at least -1. Its numbers go up to this limit.
    Term(IBig),
    /// The induction's two denominators have the same sign.
    Sign(IBig),
}

impl Plan {
    pub fn of(case: &Case) -> Self {
        let up_to = |bound, covers| Obligation { op: Op::Copy(Range::symmetric(bound)), covers };
        match &case.subject {
            Subject::Solver(blocks) => Self::Solver(
                up_to(case.format.limit(), vec![]),
                blocks.iter().map(Self::of).collect(),
            ),
            Subject::Product { inner, p } => match IBig::from(p - 1).pow(2) * inner {
                reach if reach <= case.format.limit() => Self::Induction(up_to(reach, vec![])),
                reach => Self::TooLong(reach),
            },
            Subject::Trace(trace) => {
                let analysis = Analysis::of(trace);
                if analysis.doubt.is_none() {
                    let obligations = merge::obligations(trace, &analysis);
                    return Self::Ranges(analysis, obligations);
                }
                let dtrsm = case.builtin.and_then(|builtin| builtin.papers_dtrsm());
                match dtrsm.and_then(|(n, p)| sharp_bound(case.format, n, p)) {
                    Some(bound) => {
                        Self::Sharp(up_to(bound, trace.steps().map(|(id, _)| id).collect()))
                    }
                    None => Self::Doubtful(analysis),
                }
            }
        }
    }

    pub fn is_proof(&self) -> bool {
        !matches!(self, Self::Doubtful(_) | Self::TooLong(_))
    }

    /// The ranges that a proof rests on, if it is by ranges.
    pub fn analysis(&self) -> Option<&Analysis> {
        if let Self::Ranges(analysis, _) = self { Some(analysis) } else { None }
    }

    /// The DTRSM cases that a solver rests on, with their plans; none for any other plan.
    pub fn blocks<'a>(&'a self, case: &'a Case) -> impl Iterator<Item = (&'a Case, &'a Self)> {
        match (&case.subject, self) {
            (Subject::Solver(cases), Self::Solver(_, plans)) => cases.iter().zip(plans),
            _ => [].iter().zip(&[] as &[Self]),
        }
    }

    /// Its own goals; a solver's blocks have theirs.
    pub fn goals(&self) -> Vec<Goal<'_>> {
        match self {
            Self::Ranges(analysis, obligations) => {
                let mut decided = vec![Vec::new(); analysis.fragments.len()];
                for (id, reason) in analysis.reasons.iter().enumerate() {
                    if let Reason::Fragment(index, _) = reason {
                        decided[*index].push(id);
                    }
                }
                let fragments = analysis.fragments.iter().zip(decided);
                let fragments = fragments.map(|(fragment, lines)| Goal::Fragment(fragment, lines));
                obligations.iter().map(Goal::Exact).chain(fragments).collect()
            }
            Self::Sharp(obligation) => vec![Goal::Exact(obligation)],
            Self::Induction(obligation) | Self::Solver(obligation, _) => {
                let limit = obligation.magnitude();
                vec![Goal::Exact(obligation), Goal::Term(limit.clone()), Goal::Sign(limit)]
            }
            Self::Doubtful(_) | Self::TooLong(_) => Vec::new(),
        }
    }

    /// The obligation that would be needed at the doubtful step, for Gappa to fail on.
    pub fn unmet(&self, trace: &Trace) -> Option<Obligation> {
        match self {
            Self::Doubtful(analysis @ Analysis { doubt: Some(Doubt::MayRound(_)), .. }) => {
                Obligation::needed(trace, analysis, analysis.bounds.len())
            }
            _ => None,
        }
    }

    /// The magnitude of each step whose exactness rests on the limit 2^t.
    pub fn growth(&self, case: &Case) -> Vec<(Id, IBig)> {
        let Some(trace) = case.trace() else { return Vec::new() };
        match self {
            Self::Ranges(analysis, _) | Self::Doubtful(analysis) => {
                let steps = trace.steps().map_while(|(id, _)| Some((id, analysis.bounds.get(id)?)));
                let steps = steps.filter(|(_, bounds)| bounds.is_integer);
                let mut growth: Vec<_> = steps.map(|(id, b)| (id, b.range.magnitude())).collect();
                growth.retain(|(_, magnitude)| *magnitude <= case.format.limit());
                if let Some(Doubt::MayRound(range)) = &analysis.doubt {
                    growth.push((analysis.bounds.len(), range.magnitude()));
                }
                growth
            }
            _ => {
                let (n, p) = case.builtin.and_then(|b| b.papers_dtrsm()).unwrap_or_default();
                // The k-th unknown to be solved is the result of step k (k - 1).
                let first_step = trace.inputs().count();
                let row = |k| Some((first_step + k * (k - 1) - 1, sharp_bound(case.format, k, p)?));
                (2..=n).filter_map(row).collect()
            }
        }
    }

    /// The largest such magnitude.
    pub fn largest(&self, case: &Case) -> Option<IBig> {
        match self {
            Self::Sharp(only) | Self::Induction(only) | Self::Solver(only, _) => {
                Some(only.magnitude())
            }
            Self::TooLong(reach) => Some(reach.clone()),
            _ => self.growth(case).into_iter().map(|(_, magnitude)| magnitude).max(),
        }
    }
}
