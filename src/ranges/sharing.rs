//! Sharing work between congruences.
//!
//! Each output of a transform depends on most of its lines, so to unfold each claim alone is to
//! go through the whole trace each time. Instead, a line that several claims reach by different
//! ways keeps its residue, and all that comes after starts from there.

use super::Analysis;
use super::budget::Budget;
use super::checker::{Atom, Hint, Kind, MOST_STEPS, Simplifier, Table, Term, Terms};
use crate::numbers::IBig;
use crate::trace::{Claim, Id, Operand, Statement, Trace};

/// How many terms may be handled in unfolding one line to its parts.
const PARTS_BUDGET: usize = 400;

/// Congruences that take more work than this have gone through the same lines several times.
pub(super) fn unshared_budget(trace: &Trace) -> usize {
    3 * trace.lines().len()
}

/// The modulus of a congruence, if it is a constant integer.
pub(super) fn constant_modulus(statement: &Statement) -> Option<IBig> {
    match statement {
        Statement::Assert(Claim::Congruent(_, _, Operand::Literal(modulus))) => {
            modulus.is_integer().then(|| modulus.abs().floor())
        }
        _ => None,
    }
}

/// A line's parts are the nearest lines that it is congruent to a polynomial in, and that have
/// parts themselves. So a rounded product has none, while its sum with its error has.
fn parts_of(table: &Table, id: Id, modulus: &Term, parts: &[Option<Vec<Id>>]) -> Option<Vec<Id>> {
    if table.op(id).is_none() {
        return Some(Vec::new());
    }
    let is_part = |atom: Atom| {
        atom.kind == Kind::Value && parts.get(atom.line()).is_some_and(Option::is_some)
    };
    let simplifier =
        Simplifier { table, modulus: Some(modulus), budget: &Budget::new(PARTS_BUDGET) };
    let (mut terms, mut found) = (Terms::variable(Kind::Value.of(id)), Terms::default());
    while simplifier.simplify(&mut terms, &is_part).is_err() {
        let latest = terms.terms().last()?.atoms.first().copied();
        found.extend(terms.take_last(|term| term.atoms.first().copied() == latest));
        (simplifier.budget.left() > 0 && found.atoms().all(is_part)).then_some(())?;
    }
    let mut lines: Vec<_> = found.atoms().map(Atom::line).collect();
    lines.sort_unstable();
    lines.dedup();
    Some(lines)
}

/// The steps that the `claims` reach from two sides or more, in ascending order.
fn shared_steps(table: &Table, claims: &[Id], modulus: &IBig) -> Vec<Id> {
    let (mut parts, modulus) = (Vec::new(), Term::number(modulus));
    for id in 0..table.here() {
        parts.push(parts_of(table, id, &modulus, &parts));
    }
    let mut users = vec![0usize; table.trace.lines().len()];
    for &claim in claims {
        table.trace.statement(claim).for_each_read(|id| users[id] += 1);
    }
    for id in (0..users.len()).rev() {
        match parts.get(id) {
            _ if users[id] == 0 => {}
            Some(Some(own)) => own.iter().for_each(|&part| users[part] += 1),
            _ => table.trace.statement(id).for_each_read(|read| users[read] += 1),
        }
    }
    let is_shared = |&id: &Id| users[id] > 1 && parts[id].is_some() && table.op(id).is_some();
    (0..table.here()).filter(is_shared).collect()
}

impl Analysis {
    /// Gives residues to the lines so far that the congruences with this `modulus` share. If that
    /// would cost more than it saves, nothing changes.
    pub(super) fn share(&mut self, trace: &Trace, modulus: &IBig) {
        let has_modulus = |statement| constant_modulus(statement).as_ref() == Some(modulus);
        let claims: Vec<_> =
            trace.statements().filter_map(|(id, s)| has_modulus(s).then_some(id)).collect();
        let mut shared = shared_steps(&Table::new(trace, &self.entries, None), &claims, modulus);
        shared.retain(|&id| self.entries[id].residue.is_none());
        // What all the claims would cost alone, going by those so far.
        let so_far = claims.partition_point(|&id| id <= self.reached());
        let budget = Budget::new(MOST_STEPS.min(unshared_budget(trace) * claims.len() / so_far));
        shared.retain(|&id| {
            let residue = Table::new(trace, &self.entries, None).residue(id, modulus, &budget);
            self.entries[id].residue = residue.map(Into::into);
            self.entries[id].residue.is_some()
        });
        if budget.left() == 0 || !self.congruences_still_hold(trace) {
            return shared.iter().for_each(|&id| self.entries[id].residue = None);
        }
        for id in shared {
            let position = self.hints.partition_point(|(line, _)| *line < id);
            if self.hints.get(position).is_none_or(|(line, _)| *line != id) {
                self.hints.insert(position, (id, Vec::new()));
            }
            self.hints[position].1.push(Hint::Residue(modulus.clone()));
        }
    }

    /// Coq will use the residues in the claims that were checked before there were any.
    fn congruences_still_hold(&self, trace: &Trace) -> bool {
        trace.statements().take(self.reached()).all(|(id, statement)| {
            let Statement::Assert(claim @ Claim::Congruent(..)) = statement else { return true };
            let position = self.hints.binary_search_by_key(&id, |(line, _)| *line).ok();
            let hint = position.and_then(|position| self.hints[position].1.first());
            Table::new(trace, &self.entries[..id], None).claim_holds(claim, hint).is_ok()
        })
    }
}
