//! Finding the step at which a doubt began, for the report.

use super::Procedure;
use crate::ranges::checker::{Fact, Table};
use crate::trace::Id;

/// A step whose bound is far wider than its values, though those of its operands are not.
#[derive(Debug)]
pub(crate) struct Loss {
    pub line: Id,
    /// On the samples.
    pub seen: Fact,
}

impl Procedure {
    /// Follows loose bounds back from the line at hand, as far as they go.
    pub fn first_loss(&self, table: &Table) -> Option<Loss> {
        let loose_operand = |&id: &Id| {
            let mut reads = Vec::new();
            table.trace.statement(id).for_each_read(|line| reads.push(line));
            reads.retain(|&line| table.op(line).is_some());
            reads
                .into_iter()
                .filter(|&line| self.samples.is_loose(line, &table.entry(line).known))
                .min()
        };
        let line = std::iter::successors(loose_operand(&table.here()), loose_operand).last()?;
        Some(Loss { line, seen: self.samples.seen(line)? })
    }
}
