//! Sharing out cases between batches, or between machines.
//!
//! A cost is roughly the microseconds that Coq needs. It depends on the cases alone, so that
//! every machine splits the work in the same way.

use super::Job;
use crate::case::Case;
use crate::obligations::{Piece, Plan};
use std::collections::HashMap;

/// The cost of a case, less that of its pieces' certificates.
pub(crate) fn of_case(case: &Case, plan: &Plan) -> usize {
    let lines = case.trace().map_or(0, |trace| trace.lines().len());
    let parts: usize = plan.parts(case).map(|(case, plan)| of_case(case, plan)).sum();
    30_000 * (1 + plan.goals().len()) + 60 * lines + parts
}

fn of_piece(piece: &Piece) -> usize {
    8_000 * piece.steps.len()
}

/// Items that go together, by their indices.
#[derive(Clone, Default)]
pub(crate) struct Group {
    pub members: Vec<usize>,
    pub cost: usize,
}

/// Puts cases that share a certificate together, so that it is checked once.
/// `None` stands for a case with no work left.
pub(crate) fn groups<'a>(jobs: impl IntoIterator<Item = Option<&'a Job>>) -> Vec<Group> {
    let (mut groups, mut homes) = (Vec::<Group>::new(), HashMap::new());
    for (index, job) in jobs.into_iter().enumerate() {
        let pieces = job.and_then(|job| job.plan.pieces()).unwrap_or_default();
        let shared = pieces.iter().rev().find_map(|piece| homes.get(&piece.bound).copied());
        let home = shared.unwrap_or_else(|| {
            groups.push(Group::default());
            groups.len() - 1
        });
        let unshared = pieces.iter().filter(|piece| homes.insert(&piece.bound, home) != Some(home));
        groups[home].cost += unshared.map(of_piece).sum::<usize>();
        groups[home].cost += job.map_or(0, |job| of_case(&job.case, &job.plan));
        groups[home].members.push(index);
    }
    groups
}

/// Deals the groups into at most `count` shares of about equal cost, the dearest first.
/// Each share lists its members in order.
pub(crate) fn split(mut groups: Vec<Group>, count: usize) -> Vec<Vec<usize>> {
    groups.sort_by_key(|group| std::cmp::Reverse(group.cost));
    let mut shares = vec![Group::default(); count.min(groups.len())];
    for Group { members, cost } in groups {
        if let Some(share) = shares.iter_mut().min_by_key(|share| share.cost) {
            share.cost += cost.max(1);
            share.members.extend(members);
        }
    }
    shares.iter_mut().for_each(|share| share.members.sort_unstable());
    shares.into_iter().map(|share| share.members).collect()
}
