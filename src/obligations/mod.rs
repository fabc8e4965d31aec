//! What Gappa is asked to prove for a case, and how Coq will put it together.

mod goal;
mod pieces;

pub(crate) use goal::{Goal, Obligation};
pub(crate) use pieces::{Bound, Formula, Piece, squared};

use crate::case::{Case, Proof};
use crate::error::{Result, refuse};
use crate::numbers::IBig;
use crate::ranges::{Analysis, Doubt, Fact};
use crate::trace::{Id, Trace};

#[derive(Debug)]
pub(crate) enum Plan {
    /// Coq recomputes the ranges, and finds each step covered.
    Ranges(Analysis, Vec<Goal>),
    /// Gappa bounds each piece of the trace, and the goal shows that no step so bounded rounds.
    Pieces(Analysis, Goal, Vec<Piece>),
    /// The case's own proof, with a plan for each of its parts.
    Argued(Proof, Vec<Goal>, Vec<Plan>),
    /// No proof: the analysis has a doubt.
    Doubtful(Analysis),
    /// No proof, and no trace to analyse.
    Unproved,
}

impl Plan {
    pub fn of(case: &Case) -> Self {
        // An argument knows more than any search for hints would find.
        let analyse = if case.argument.is_some() { Analysis::plain } else { Analysis::of };
        match case.trace().map(analyse) {
            Some(analysis) if analysis.doubt.is_none() => {
                let goals = goal::goals(&analysis.needs);
                Self::Ranges(analysis, goals)
            }
            analysis => {
                Self::argued(case).or(analysis.map(Self::Doubtful)).unwrap_or(Self::Unproved)
            }
        }
    }

    /// The plan in which the trace itself is written as Gappa scripts, or why there is none.
    pub fn in_pieces(case: &Case) -> Result<Self> {
        let Some(trace) = case.trace() else { refuse!("it is proved with no trace") };
        let analysis = Analysis::plain(trace);
        let results: Vec<_> = case.unknowns().into_iter().map(|(id, _)| id).collect();
        let pieces = pieces::cut(trace, &analysis, &results)?;
        Ok(Self::Pieces(analysis, integers_are_unrounded(case), pieces))
    }

    fn argued(case: &Case) -> Option<Self> {
        let argument = case.argument.as_ref()?;
        let goal = |obligation| Goal { format: case.format, obligation, covers: Vec::new() };
        let mut goals = vec![integers_are_unrounded(case)];
        let proof = argument.proof()?;
        goals.extend(proof.lemmas.iter().map(|lemma| goal(Obligation::Own(lemma.clone()))));
        Some(Self::Argued(proof, goals, argument.parts().iter().map(Self::of).collect()))
    }

    pub fn is_proof(&self) -> bool {
        matches!(self, Self::Ranges(..) | Self::Pieces(..) | Self::Argued(..))
    }

    /// The ranges that a proof rests on, if it is by ranges.
    pub fn analysis(&self) -> Option<&Analysis> {
        match self {
            Self::Ranges(analysis, _) | Self::Pieces(analysis, ..) => Some(analysis),
            _ => None,
        }
    }

    /// `None` unless the trace itself is written as scripts.
    pub fn pieces(&self) -> Option<&[Piece]> {
        if let Self::Pieces(.., pieces) = self { Some(pieces) } else { None }
    }

    /// The proof, if it is the case's own.
    pub fn proof(&self) -> Option<&Proof> {
        if let Self::Argued(proof, ..) = self { Some(proof) } else { None }
    }

    /// The cases that the proof rests on, with their plans.
    pub fn parts<'a>(&'a self, case: &'a Case) -> impl Iterator<Item = (&'a Case, &'a Self)> {
        match (&case.argument, self) {
            (Some(argument), Self::Argued(.., plans)) => argument.parts().iter().zip(plans),
            _ => [].iter().zip(&[] as &[Self]),
        }
    }

    /// Its parts have none but the first of these.
    pub fn goals(&self) -> &[Goal] {
        match self {
            Self::Ranges(_, goals) | Self::Argued(_, goals, _) => goals,
            Self::Pieces(_, goal, _) => std::slice::from_ref(goal),
            Self::Doubtful(_) | Self::Unproved => &[],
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
            Self::Ranges(analysis, _) | Self::Pieces(analysis, ..) | Self::Doubtful(analysis) => {
                let unmet = self.unmet().filter(|(_, ideal)| ideal.divisible(0));
                let unmet = unmet.map(|(id, ideal)| (id, ideal.magnitude().floor()));
                growth(trace, analysis).chain(unmet).collect()
            }
            _ => case.argument.iter().flat_map(|argument| argument.growth(trace)).collect(),
        }
    }

    /// The largest such magnitude.
    pub fn largest(&self, case: &Case) -> Option<IBig> {
        match self {
            Self::Argued(..) | Self::Unproved => case.argument.as_ref()?.largest(),
            _ => self.growth(case).into_iter().map(|(_, magnitude)| magnitude).max(),
        }
    }
}

fn integers_are_unrounded(case: &Case) -> Goal {
    let covers = case.trace().into_iter().flat_map(Trace::steps).map(|(id, _)| id).collect();
    Goal { format: case.format, obligation: Obligation::Unrounded { grain: 0 }, covers }
}

fn growth(trace: &Trace, analysis: &Analysis) -> impl Iterator<Item = (Id, IBig)> {
    let (format, limit) = (trace.format(), trace.format().limit());
    let steps = trace.steps().map(|(id, _)| id).take_while(|&id| id < analysis.reached());
    steps
        .filter(move |&id| trace.ty(id).format() == Some(format) && analysis.known(id).divisible(0))
        .map(|id| (id, analysis.known(id).magnitude().floor()))
        .filter(move |(_, magnitude)| *magnitude <= limit)
}
