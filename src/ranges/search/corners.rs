//! Bounding a polynomial as a whole. Where it is linear in an atom, its extremes are at
//! that atom's ends; and parts with no atom in common are bounded apart.

use super::Budget;
use super::explore::Found;
use crate::ranges::checker::{Atom, Kind, Move, Script, Table, Terms};
use crate::trace::Id;
use std::collections::{BTreeMap, BTreeSet};

/// The most lines to try at their symbolic ends together.
const MOST_ENDS: usize = 6;

type Monomial = Vec<Atom>;

/// The divisions whose inverse meets its divisor in a term.
pub(super) fn cancelling<'a>(table: &'a Table, goal: &'a Terms) -> impl Iterator<Item = Id> {
    let inverses = goal.atoms().filter(|atom| atom.kind == Kind::Extra).map(|atom| atom.line());
    inverses.filter(|&id| {
        matches!(table.op(id), Some(crate::trace::Op::Div(..)))
            && table.rewritten(Move::Cancel, id, goal.clone()).is_ok_and(|after| after != *goal)
    })
}

/// The goal's monomials, in groups that share no atom.
fn components(goal: &Terms) -> Vec<BTreeSet<Monomial>> {
    let mut groups: Vec<(BTreeSet<Atom>, BTreeSet<Monomial>)> = Vec::new();
    for term in goal.terms().iter().filter(|term| !term.atoms.is_empty()) {
        let mut joined: (BTreeSet<_>, BTreeSet<_>) =
            (term.atoms.iter().copied().collect(), [term.atoms.to_vec()].into());
        for (atoms, monomials) in
            groups.extract_if(.., |g| term.atoms.iter().any(|a| g.0.contains(a)))
        {
            joined.0.extend(atoms);
            joined.1.extend(monomials);
        }
        groups.push(joined);
    }
    groups.into_iter().map(|(_, monomials)| monomials).collect()
}

/// Atoms to fix, so that no other is left in two terms. Each is the commonest that remains,
/// and one that shares no term with those before it comes first: the factors on one side
/// of a sum of products are enough.
fn atoms_to_fix(mut monomials: BTreeSet<Monomial>, most: usize) -> Vec<Atom> {
    let (mut fixed, mut partners) = (Vec::new(), BTreeSet::<Atom>::new());
    while fixed.len() < most {
        let mut counts: BTreeMap<Atom, usize> = BTreeMap::new();
        monomials.iter().flatten().for_each(|&atom| *counts.entry(atom).or_default() += 1);
        for pair in monomials.iter().flat_map(|m| m.windows(2)).filter(|pair| pair[0] == pair[1]) {
            counts.remove(&pair[0]);
        }
        let in_product = |atom: &Atom| monomials.iter().any(|m| m.len() > 1 && m.contains(atom));
        let is_shared = |atom: &Atom| counts.get(atom) > Some(&1);
        let helps = |atom: &&Atom| {
            let beside_shared = |m: &Monomial| m.contains(atom) && m.iter().any(is_shared);
            in_product(atom) && monomials.iter().any(beside_shared)
        };
        let rank = |atom: &&Atom| (!partners.contains(atom), counts[atom]);
        let Some(&atom) = counts.keys().filter(helps).max_by_key(rank) else { break };
        partners.extend(monomials.iter().filter(|m| m.contains(&atom)).flatten());
        let without = |mut monomial: Monomial| {
            monomial.retain(|own| *own != atom);
            monomial
        };
        monomials = monomials.into_iter().map(without).collect();
        fixed.push(atom);
    }
    fixed
}

/// A script that tries the corners of each component, and the terms that it will evaluate.
fn at_corners(goal: &Terms, most: usize) -> (Script, usize) {
    let (mut script, mut cost) = (Script::Evaluate, goal.terms().len());
    for monomials in components(goal).into_iter().filter(|monomials| monomials.len() > 1) {
        let members: BTreeSet<Atom> = monomials.iter().map(|monomial| monomial[0]).collect();
        let (terms, fixed) = (monomials.len(), atoms_to_fix(monomials, most));
        if !fixed.is_empty() {
            cost += terms.isqrt() << (fixed.len() + 1);
            let corner = |script: Script, atom| Script::Corner(atom, script.into());
            let own = fixed.into_iter().rfold(Script::Evaluate, corner);
            script = Script::Part(members.into_iter().collect(), [own, script].into());
        }
    }
    (script, cost)
}

/// The same, after the lines whose bounds are other lines have been put at those bounds.
fn at_symbolic_ends(table: &Table, mut goal: Terms, most: usize) -> Option<(Script, usize)> {
    let mut lines = Vec::new();
    while lines.len() < MOST_ENDS {
        let values = goal.atoms().filter(|atom| atom.kind == Kind::Value).map(|atom| atom.line());
        let symbolic =
            values.filter(|id| lines.last().is_none_or(|last| id < last)).filter_map(|id| {
                Some((id, table.ends(id)?.into_iter().rfind(|end| end.atoms().next().is_some())?))
            });
        let Some((id, end)) = symbolic.max_by_key(|(id, _)| *id) else { break };
        goal = goal.substitute(Kind::Value.of(id), &end);
        lines.push(id);
    }
    let divisions: BTreeSet<Id> = cancelling(table, &goal).collect();
    for &id in &divisions {
        goal = table.rewritten(Move::Cancel, id, goal).ok()?;
    }
    let (mut script, mut cost) = at_corners(&goal, most);
    let in_all = |atom: &Atom| goal.terms().iter().all(|term| term.atoms.contains(atom));
    if let Some(common) = goal.atoms().find(in_all) {
        let (rest, more) = at_corners(&goal.clone().factored(common).0, most);
        script = Script::Both([script, Script::Factor(common, rest.into())].into());
        cost += more;
    }
    let cancel = |script: Script, id| Script::Then(Move::Cancel, id, script.into());
    let ends = |script: Script, id: &Id| Script::Ends(*id, script.into());
    let script = lines.iter().rfold(divisions.into_iter().rfold(script, cancel), ends);
    (!lines.is_empty()).then_some((script, cost << lines.len()))
}

/// What corners show of `goal`, with up to `most` atoms at their ends together.
pub(super) fn bounds(
    table: &Table,
    goal: &Terms,
    most: usize,
    budget: &Budget,
) -> impl Iterator<Item = Found> {
    let scripts = [Some(at_corners(goal, most)), at_symbolic_ends(table, goal.clone(), most)];
    scripts.into_iter().flatten().filter_map(|(script, cost)| {
        let script = (script != Script::Evaluate && budget.spend(cost)).then_some(script)?;
        Some(Found { fact: table.bound(&script, &[], goal.clone()).ok()?, script })
    })
}
