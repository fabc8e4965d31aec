//! What Gappa is asked to prove for a case, and how Coq will put it together.

mod goal;

pub(crate) use goal::{Goal, Obligation};

use crate::case::{Case, Subject};
use crate::kernel::sharp_bound;
use crate::numbers::IBig;
use crate::ranges::{Analysis, Doubt, Fact};
use crate::trace::{Id, Trace};

#[derive(Debug)]
pub(crate) enum Plan {
    /// Coq recomputes the ranges, and finds each step covered.
    Ranges(Analysis, Vec<Goal>),
    /// DTRSM where intervals are too coarse: the sharp bound gives the one range.
    Sharp(IBig, Vec<Goal>),
    /// DGEMM_NEG, by induction on its inner dimension.
    Induction(IBig, Vec<Goal>),
    /// The solver: that induction, and a plan for each DTRSM block.
    Solver(IBig, Vec<Goal>, Vec<Plan>),
    /// No proof: the analysis has a doubt.
    Doubtful(Analysis),
    /// No proof: DGEMM_NEG reaches this magnitude.
    TooLong(IBig),
}

impl Plan {
    pub fn of(case: &Case) -> Self {
        let goal = |obligation, covers| Goal { format: case.format, obligation, covers };
        let integers = Obligation::Unrounded { grain: 0 };
        let induction = |limit: &IBig| {
            [integers.clone(), Obligation::Term(limit.clone()), Obligation::Sign(limit.clone())]
                .map(|obligation| goal(obligation, vec![]))
                .into()
        };
        match &case.subject {
            Subject::Solver(blocks) => Self::Solver(
                case.format.limit(),
                induction(&case.format.limit()),
                blocks.iter().map(Self::of).collect(),
            ),
            Subject::Product { inner, p } => match IBig::from(p - 1).pow(2) * inner {
                reach if reach <= case.format.limit() => {
                    Self::Induction(reach.clone(), induction(&reach))
                }
                reach => Self::TooLong(reach),
            },
            Subject::Trace(trace) => {
                let dtrsm = case.builtin.and_then(|builtin| builtin.papers_dtrsm());
                let analysis =
                    if dtrsm.is_some() { Analysis::plain(trace) } else { Analysis::of(trace) };
                if analysis.doubt.is_none() {
                    let goals = goal::goals(&analysis.needs);
                    return Self::Ranges(analysis, goals);
                }
                match dtrsm.and_then(|(n, p)| sharp_bound(case.format, n, p)) {
                    Some(bound) => Self::Sharp(
                        bound,
                        vec![goal(integers, trace.steps().map(|(id, _)| id).collect())],
                    ),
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
            (Subject::Solver(cases), Self::Solver(.., plans)) => cases.iter().zip(plans),
            _ => [].iter().zip(&[] as &[Self]),
        }
    }

    /// Its own goals; a solver's blocks have theirs.
    pub fn goals(&self) -> &[Goal] {
        match self {
            Self::Ranges(_, goals)
            | Self::Sharp(_, goals)
            | Self::Induction(_, goals)
            | Self::Solver(_, goals, _) => goals,
            Self::Doubtful(_) | Self::TooLong(_) => &[],
        }
    }

    /// The step that may round, and what is known of its ideal result, for Gappa to fail on.
    pub fn unmet(&self) -> Option<(Id, &Fact)> {
        match self {
            Self::Doubtful(analysis @ Analysis { doubt: Some(Doubt::MayRound(ideal)), .. }) => {
                Some((analysis.reached(), ideal))
            }
            _ => None,
        }
    }

    /// The magnitude of each step whose exactness rests on the limit 2^t.
    pub fn growth(&self, case: &Case) -> Vec<(Id, IBig)> {
        let Some(trace) = case.trace() else { return Vec::new() };
        match self {
            Self::Ranges(analysis, _) | Self::Doubtful(analysis) => {
                let unmet = self.unmet().filter(|(_, ideal)| ideal.divisible(0));
                let unmet = unmet.map(|(id, ideal)| (id, ideal.magnitude().floor()));
                growth(trace, analysis).chain(unmet).collect()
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
            Self::Sharp(reach, _)
            | Self::Induction(reach, _)
            | Self::Solver(reach, ..)
            | Self::TooLong(reach) => Some(reach.clone()),
            _ => self.growth(case).into_iter().map(|(_, magnitude)| magnitude).max(),
        }
    }
}

fn growth(trace: &Trace, analysis: &Analysis) -> impl Iterator<Item = (Id, IBig)> {
    let (format, limit) = (trace.format(), trace.format().limit());
    let steps = trace.steps().map(|(id, _)| id).take_while(|&id| id < analysis.reached());
    steps
        .filter(move |&id| trace.ty(id).format() == Some(format) && analysis.known(id).divisible(0))
        .map(|id| (id, analysis.known(id).magnitude().floor()))
        .filter(move |(_, magnitude)| *magnitude <= limit)
}
