//! Remembering what the search found for a piece of code, as long traces repeat themselves.
//!
//! A script that is recalled is replayed like any other, so a wrong match costs only a hint.

use super::reach;
use crate::ranges::checker::{Script, Table};
use crate::trace::{Id, Operand};
use foldhash::quality::FixedState;
use std::cell::RefCell;
use std::collections::HashMap;
use std::hash::{BuildHasher, Hash, Hasher};

/// By a digest of the lines searched: the script, with positions among those for lines.
#[derive(Default)]
pub(crate) struct Memory(RefCell<HashMap<u64, Option<Script>>>);

/// The operations of `lines`, how they connect, and what is known of the values they read.
fn digest(table: &Table, lines: &[Id]) -> u64 {
    let (mut hasher, mut outside) = (FixedState::default().build_hasher(), Vec::new());
    for &id in lines {
        let Some(op) = table.op(id) else { continue };
        let renamed = op.map(|operand| match operand {
            Operand::Line(line) => Operand::Line(lines.binary_search(line).unwrap_or_else(|_| {
                let position = outside.iter().position(|other| other == line);
                lines.len()
                    + position.unwrap_or_else(|| {
                        outside.push(*line);
                        outside.len() - 1
                    })
            })),
            literal => literal.clone(),
        });
        (renamed, table.format(id), reach::reads(table, id).len()).hash(&mut hasher);
    }
    outside.iter().chain(lines.last()).for_each(|&id| table.entry(id).known.hash(&mut hasher));
    hasher.finish()
}

impl Memory {
    /// What `search` gave for lines like these, which are in ascending order.
    pub fn recall(
        &self,
        table: &Table,
        lines: &[Id],
        search: impl FnOnce() -> Option<Script>,
    ) -> Option<Script> {
        let key = digest(table, lines);
        if let Some(script) = self.0.borrow().get(&key) {
            return script.as_ref()?.renamed(&|position| lines.get(position).copied());
        }
        let found = search();
        let local =
            found.as_ref().map(|script| script.renamed(&|id| lines.binary_search(&id).ok()));
        if local != Some(None) {
            self.0.borrow_mut().insert(key, local.flatten());
        }
        found
    }
}
