//! Gappa scripts, and the folder that `emit` keeps them in.

pub(crate) mod cost;
mod coverage;
pub(crate) mod folder;
mod gappa;
mod manifest;
mod pieces;
pub(crate) mod programs;
mod whole;

pub(crate) use gappa::Script;

use crate::case::{Case, Kernel};
use crate::error::{Error, Result};
use crate::obligations::{Bound, Plan};
use serde::{Deserialize, Serialize};

/// What a case's scripts hold: the values of `--scripts`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Route {
    /// Every operation of the trace; Gappa proves its ranges
    Trace,
    /// A few lemmas on how the format rounds; Coq computes the ranges
    Lemmas,
}

/// The verdict that a suite expects of a case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Expected {
    Proved,
    Refuted,
    Undecided,
}

/// A case with everything that follows from it without a prover.
#[derive(Debug)]
pub(crate) struct Job {
    pub case: Case,
    pub plan: Plan,
    /// One for each goal of the plan, and then one for each of its pieces.
    pub scripts: Vec<Script>,
    pub expected: Option<Expected>,
}

impl Job {
    /// By [`Route::Lemmas`], which serves every case.
    pub fn new(case: Case) -> Self {
        let plan = Plan::of(&case);
        Self::planned(case, plan)
    }

    /// With no `route`, DTRSM takes [`Route::Trace`] where that serves it.
    pub fn by(route: Option<Route>, case: Case) -> Result<Self> {
        let is_dtrsm = case.builtin.is_some_and(|builtin| builtin.kernel == Kernel::Dtrsm);
        let plan = match route {
            Some(Route::Trace) => Plan::in_pieces(&case).map_err(|reason| {
                let name = &case.name;
                Error::new(format!("--scripts trace cannot serve {name}: {reason}; leave it out"))
            })?,
            None if is_dtrsm => Plan::in_pieces(&case).unwrap_or_else(|_| Plan::of(&case)),
            _ => Plan::of(&case),
        };
        Ok(Self::planned(case, plan))
    }

    fn planned(case: Case, plan: Plan) -> Self {
        let (goals, pieces) = (plan.goals(), plan.pieces().unwrap_or_default());
        let width = (goals.len() + pieces.len()).to_string().len().max(2);
        let numbered = |index: usize, name: &str| format!("{:0width$}_{name}", index + 1);
        let mut scripts: Vec<_> = goals.iter().map(|goal| gappa::of_goal(&case, goal)).collect();
        for (index, script) in scripts.iter_mut().enumerate() {
            script.file.name = numbered(index, &script.file.name);
        }
        if let Plan::Pieces(analysis, ..) = &plan {
            let after_goals = |index, name: &str| numbered(goals.len() + index, name);
            scripts.extend(pieces::scripts(&case, analysis, pieces, after_goals));
        }
        Self { case, plan, scripts, expected: None }
    }

    pub fn route(&self) -> Route {
        if self.plan.pieces().is_some() { Route::Trace } else { Route::Lemmas }
    }

    /// What the script at `index` proves, if it is that of a piece.
    pub fn bound(&self, index: usize) -> Option<&Bound> {
        Some(&self.plan.pieces()?[index.checked_sub(self.plan.goals().len())?].bound)
    }
}
