//! Gappa scripts, and the folder that `emit` keeps them in.

mod coverage;
pub(crate) mod folder;
mod gappa;
mod whole;

pub(crate) use gappa::Script;

use crate::case::Case;
use crate::obligations::Plan;

/// A case with everything that follows from it without a prover.
#[derive(Debug)]
pub(crate) struct Job {
    pub case: Case,
    pub plan: Plan,
    /// One for each goal of the plan.
    pub scripts: Vec<Script>,
}

impl Job {
    pub fn new(case: Case) -> Self {
        let plan = Plan::of(&case);
        let mut scripts: Vec<_> =
            plan.goals().iter().map(|goal| gappa::of_goal(&case, goal)).collect();
        for (number, script) in (1..).zip(&mut scripts) {
            script.file.name = format!("{number:02}_{}", script.file.name);
        }
        Self { case, plan, scripts }
    }

    pub fn cost(&self) -> usize {
        cost(&self.case, &self.plan)
    }
}

/// Roughly the microseconds that Coq needs. It depends on the case alone, so that
/// every machine splits the work in the same way.
pub(crate) fn cost(case: &Case, plan: &Plan) -> usize {
    let lines = case.trace().map_or(0, |trace| trace.lines().len());
    let parts: usize = plan.parts(case).map(|(case, plan)| cost(case, plan)).sum();
    30_000 * (1 + plan.goals().len()) + 60 * lines + parts
}

/// Splits items into `count` groups of about equal cost, the dearest item first.
/// Each group lists its items' indices in order.
pub(crate) fn split_by_cost(costs: &[usize], count: usize) -> Vec<Vec<usize>> {
    let mut dearest_first: Vec<usize> = (0..costs.len()).collect();
    dearest_first.sort_by_key(|&index| std::cmp::Reverse(costs[index]));
    let mut groups = vec![(0, Vec::new()); count.min(costs.len())];
    for index in dearest_first {
        if let Some((total, members)) = groups.iter_mut().min_by_key(|(total, _)| *total) {
            *total += costs[index].max(1);
            members.push(index);
        }
    }
    groups.iter_mut().for_each(|(_, members)| members.sort_unstable());
    groups.into_iter().map(|(_, members)| members).collect()
}
