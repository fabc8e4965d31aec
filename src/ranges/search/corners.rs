//! Bounding a polynomial as a whole. Where it is linear in an atom, its extremes are at
//! that atom's ends; and parts with no atom in common are bounded apart.

use crate::ranges::budget::Budget;
use crate::ranges::checker::{Atom, Derivation, Fact, Kind, Move, Table, Terms};
use crate::trace::Id;
use std::collections::{BTreeMap, BTreeSet};

/// The most lines to try at their symbolic ends together.
const MOST_ENDS: usize = 6;

/// A derivation, and what it shows.
pub(super) struct Found {
    pub fact: Fact,
    pub derivation: Derivation,
}

type Monomial = Vec<Atom>;

/// The divisions whose inverse meets its divisor in a term.
pub(super) fn cancelling<'a>(table: &'a Table, goal: &'a Terms) -> impl Iterator<Item = Id> {
    let inverses = goal.atoms().filter(|atom| atom.kind == Kind::Auxiliary).map(|atom| atom.line());
    inverses.filter(|&id| {
        matches!(table.op(id), Some(crate::trace::Op::Div(..)))
            && table.rewritten(Move::Cancel, id, goal.clone()).is_ok_and(|after| after != *goal)
    })
}

/// The monomials in groups that share no atom.
fn components(monomials: BTreeSet<Monomial>) -> Vec<BTreeSet<Monomial>> {
    let mut groups: Vec<(BTreeSet<Atom>, BTreeSet<Monomial>)> = Vec::new();
    for monomial in monomials.into_iter().filter(|monomial| !monomial.is_empty()) {
        let shares = |group: &mut (BTreeSet<Atom>, _)| monomial.iter().any(|a| group.0.contains(a));
        let joined = groups.extract_if(.., shares).reduce(|mut all, (atoms, monomials)| {
            all.0.extend(atoms);
            all.1.extend(monomials);
            all
        });
        let (mut atoms, mut members) = joined.unwrap_or_default();
        atoms.extend(&monomial);
        members.insert(monomial);
        groups.push((atoms, members));
    }
    groups.into_iter().map(|(_, monomials)| monomials).collect()
}

fn without(monomials: BTreeSet<Monomial>, atom: Atom) -> BTreeSet<Monomial> {
    let less = |mut monomial: Monomial| {
        monomial.iter().position(|own| *own == atom).map(|position| monomial.remove(position));
        monomial
    };
    monomials.into_iter().map(less).collect()
}

/// One of the commonest atoms in which the monomials are linear. Those that shared no term
/// with an atom already fixed come first, as one side of a sum of products is enough.
fn atom_to_fix(monomials: &BTreeSet<Monomial>, partners: &BTreeSet<Atom>) -> Option<Atom> {
    let mut counts: BTreeMap<Atom, usize> = BTreeMap::new();
    let products = monomials.iter().filter(|monomial| monomial.len() > 1);
    products.flatten().for_each(|&atom| *counts.entry(atom).or_default() += 1);
    for pair in monomials.iter().flat_map(|m| m.windows(2)).filter(|pair| pair[0] == pair[1]) {
        counts.remove(&pair[0]);
    }
    let most = *counts.values().max()?;
    let rank =
        |&(atom, count): &(Atom, usize)| (4 * count >= most, !partners.contains(&atom), count);
    counts.into_iter().max_by_key(rank).map(|(atom, _)| atom)
}

/// A derivation for a sum of these monomials, and the terms that it will evaluate.
fn planned(
    monomials: BTreeSet<Monomial>,
    most: usize,
    partners: &BTreeSet<Atom>,
) -> (Derivation, usize) {
    let (mut derivation, mut cost) = (Derivation::Evaluate, monomials.len());
    for group in components(monomials).into_iter().filter(|group| group.len() > 1) {
        let members: BTreeSet<Atom> = group.iter().map(|monomial| monomial[0]).collect();
        let in_all = |atom: &Atom| group.iter().all(|monomial| monomial.contains(atom));
        let (own, own_cost) =
            if let Some(common) = group.iter().take(1).flatten().copied().find(in_all) {
                let (rest, cost) = planned(without(group, common), most, partners);
                (Derivation::Factor(common, rest.into()), cost)
            } else if let Some(atom) = atom_to_fix(&group, partners).filter(|_| most > 0) {
                let mut partners = partners.clone();
                partners.extend(group.iter().filter(|monomial| monomial.contains(&atom)).flatten());
                let (rest, cost) = planned(without(group, atom), most - 1, &partners);
                (Derivation::Corner(atom, rest.into()), 2 * cost)
            } else {
                continue;
            };
        derivation = Derivation::Part(members.into_iter().collect(), [own, derivation].into());
        cost += own_cost;
    }
    (derivation, cost)
}

fn at_corners(goal: &Terms, most: usize) -> (Derivation, usize) {
    let monomials = goal.terms().iter().map(|term| term.atoms.to_vec());
    planned(monomials.collect(), most, &BTreeSet::new())
}

/// The same, after the lines whose bounds are other lines have been put at those bounds.
fn at_symbolic_ends(table: &Table, mut goal: Terms, most: usize) -> Option<(Derivation, usize)> {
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
    let (derivation, cost) = at_corners(&goal, most);
    let cancel = |derivation: Derivation, id| Derivation::Then(Move::Cancel, id, derivation.into());
    let ends = |derivation: Derivation, id: &Id| Derivation::Ends(*id, derivation.into());
    let derivation = lines.iter().rfold(divisions.into_iter().rfold(derivation, cancel), ends);
    (!lines.is_empty()).then_some((derivation, cost << lines.len()))
}

/// What corners show of `goal`, with up to `most` atoms at their ends together.
pub(super) fn bounds(
    table: &Table,
    goal: &Terms,
    most: usize,
    budget: &Budget,
) -> impl Iterator<Item = Found> {
    let derivations = [Some(at_corners(goal, most)), at_symbolic_ends(table, goal.clone(), most)];
    derivations.into_iter().flatten().filter_map(|(derivation, cost)| {
        let derivation =
            (derivation != Derivation::Evaluate && budget.spend(cost)).then_some(derivation)?;
        Some(Found { fact: table.bound(&derivation, goal.clone()).ok()??, derivation })
    })
}
