//! Choices that are made on one condition, such as a digit and its carry.
//!
//! An equation holds only if they go the same way. So each is written with the flag of the
//! first, which is 1 where its condition holds, and the flags cancel.

use super::Search;
use crate::ranges::checker::{Hint, Kind, Table, Terms, condition};
use crate::trace::{Id, Op, Operand, Relation, Statement, Trace};
use std::collections::HashMap;

/// For each choice that has a twin: the first on that condition, and whether it is the opposite.
pub(crate) struct Twins(HashMap<Id, (Id, bool)>);

/// A choice's condition or its opposite, whichever comes first, and whether it is the opposite.
fn question(op: &Op) -> Option<((Operand, Relation, Operand), bool)> {
    let (a, relation, b) = condition(op).filter(|_| op.has_flag())?;
    let is_opposite =
        matches!(relation, Relation::AtLeast | Relation::Greater | Relation::Different);
    Some(((a, if is_opposite { relation.negated() } else { relation }, b), is_opposite))
}

impl Twins {
    pub fn of(trace: &Trace) -> Self {
        let (mut firsts, mut twins) = (HashMap::new(), HashMap::new());
        for (id, statement) in trace.statements() {
            let Statement::Step { op, .. } = statement else { continue };
            let Some((question, is_opposite)) = question(op) else { continue };
            let (first, first_is_opposite) = *firsts.entry(question).or_insert((id, is_opposite));
            if first != id {
                twins.extend([
                    (first, (first, false)),
                    (id, (first, is_opposite != first_is_opposite)),
                ]);
            }
        }
        Self(twins)
    }

    pub fn first(&self) -> Option<Id> {
        self.0.keys().min().copied()
    }

    /// The step at hand by a flag, if nothing but flags decides how far apart its arms are.
    pub(in crate::ranges) fn hint(&self, table: &Table, search: &Search) -> Option<Hint> {
        let here = table.here();
        let (first, is_opposite) = *self.0.get(&here)?;
        let is_open = table.entry(here).rounding.is_none() && table.expansion(here).is_none();
        let mut arms = table.arms(table.op(here).filter(|_| is_open)?)?;
        if is_opposite {
            arms.reverse();
        }
        let has_only_flags = |gap: &Terms| gap.atoms().all(|atom| atom.kind == Kind::Extra);
        search.by_flag(table, first, arms, &has_only_flags)
    }
}
