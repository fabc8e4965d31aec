//! Remembering what a search found for a piece of code, as long traces repeat themselves.
//!
//! A hint that is recalled is replayed like any other, so a wrong match costs only that hint.

use super::reach;
use crate::ranges::checker::{Hint, Table};
use crate::trace::{Claim, Id, Operand, Statement};
use foldhash::HashMap;
use foldhash::quality::FixedState;
use std::cell::{Cell, RefCell};
use std::hash::{BuildHasher, Hash, Hasher};

/// By a digest of the lines searched: the hints, with positions among those for lines.
#[derive(Default)]
pub(crate) struct Memory(RefCell<HashMap<u64, Vec<Hint>>>);

/// The operations of `lines`, how they connect, and what is known of each value;
/// and those lines, followed by the others that they read.
fn digest(table: &Table, lines: &[Id]) -> (u64, Vec<Id>) {
    let (mut hasher, mut all) = (FixedState::default().build_hasher(), lines.to_vec());
    let mut position = |line: Id| {
        lines.binary_search(&line).unwrap_or_else(|_| {
            all.iter().rposition(|&other| other == line).unwrap_or_else(|| {
                all.push(line);
                all.len() - 1
            })
        })
    };
    for &id in lines {
        let renamed = |operand: &Operand| match operand {
            Operand::Line(line) => Operand::Line(position(*line)),
            literal => literal.clone(),
        };
        (table.op(id).map(|op| op.map(renamed)), table.format(id)).hash(&mut hasher);
        reach::reads(table, id).into_iter().for_each(|line| position(line).hash(&mut hasher));
    }
    all.iter().for_each(|&id| table.entry(id).known.hash(&mut hasher));
    match lines.last().map(|&id| table.trace.statement(id)) {
        Some(Statement::Assert(Claim::InRange(_, range))) => range.hash(&mut hasher),
        Some(Statement::Assert(Claim::Compare(left, relation, right))) => {
            relation.hash(&mut hasher);
            let terms =
                [left, right].map(|side| side.terms().map(|(lines, x)| (lines.len(), x)).collect());
            <[Vec<_>; 2]>::hash(&terms, &mut hasher);
        }
        _ => {}
    }
    (hasher.finish(), all)
}

/// The same hints about other lines; `None` if one of their own has no `new` name.
fn renamed(mut hints: Vec<Hint>, new: impl Fn(Id) -> Option<Id>) -> Option<Vec<Hint>> {
    let is_complete = Cell::new(true);
    let new = |id| new(id).unwrap_or_else(|| usize::from(is_complete.replace(false)));
    hints.iter_mut().for_each(|hint| hint.rename(&new));
    is_complete.get().then_some(hints)
}

impl Memory {
    /// What `search` gave for lines like these, which are in ascending order.
    pub fn recall(
        &self,
        table: &Table,
        lines: &[Id],
        search: impl FnOnce() -> Vec<Hint>,
    ) -> Vec<Hint> {
        let (key, all) = digest(table, lines);
        if let Some(hints) = self.0.borrow().get(&key) {
            return renamed(hints.clone(), |position| all.get(position).copied())
                .unwrap_or_default();
        }
        let found = search();
        if let Some(local) = renamed(found.clone(), |id| all.iter().position(|&line| line == id)) {
            self.0.borrow_mut().insert(key, local);
        }
        found
    }
}
