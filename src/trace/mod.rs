//! Traces: what a kernel did, as a flat list of statements.
//!
//! A trace comes from running Rust code on [`Fp`] or from reading a trace file.
//! Both go through the same builder, which refuses what cannot be modelled.

mod builder;
mod checks;
mod exact;
mod fp;
pub(crate) mod indexed;
mod names;
mod operation;
mod operators;
pub(crate) mod origin;
mod parts;
mod print;
mod print_indexed;
mod quote;
mod reader;
mod recorder;
mod run;
mod statement;
mod subsums;
#[cfg(test)]
mod tests;

pub(crate) use crate::numbers::Relation;
pub(crate) use builder::MAX_STATEMENTS;
pub use exact::Exact;
pub use fp::Fp;
pub(crate) use operation::{Op, Operand, Term};
pub(crate) use reader::constant;
pub use recorder::Tracer;
pub(crate) use run::{Run, Violation};
pub(crate) use statement::{Claim, Statement, Type};

use crate::numbers::{Format, Range};
use indexed::Indexed;
use origin::Origin;

/// The position of a statement in its trace, from 0.
pub(crate) type Id = usize;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Line {
    pub statement: Statement,
    /// Where its name ends in [`Trace::names`].
    name_end: usize,
    origin: Option<Origin>,
}

/// One run of a kernel, with no branch and no loop, on inputs known only by their ranges.
///
/// Make one with [`Trace::record`], [`Trace::read`] or [`str::parse`], and hand
/// it to [`prove`](crate::prove). It displays as a trace file.
///
/// ```
/// use obligen::{Format, Trace};
///
/// let trace = Trace::record(Format::F32, |tracer| {
///     let x = tracer.input("x", 0..=9);
///     x * x
/// })?;
/// assert!(trace.to_string().starts_with("format f32\ninput x in [0, 9]\nt1 = x * x"));
/// # Ok::<(), obligen::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Trace {
    format: Format,
    lines: Vec<Line>,
    /// The names of all lines, one after the other.
    names: String,
    indexed: Box<Indexed>,
}

impl Trace {
    /// The format that the trace runs in.
    pub fn format(&self) -> Format {
        self.format
    }

    /// How many operations it has; inputs and assertions do not count.
    pub fn operations(&self) -> usize {
        self.steps().filter(|&(id, _)| self.ty(id) != Type::Real).count()
    }

    pub(crate) fn lines(&self) -> &[Line] {
        &self.lines
    }

    pub(crate) fn indexed(&self) -> &Indexed {
        &self.indexed
    }

    pub(crate) fn statement(&self, id: Id) -> &Statement {
        &self.lines[id].statement
    }

    /// `None` unless the line is a step.
    pub(crate) fn op(&self, id: Id) -> Option<&Op> {
        match self.statement(id) {
            Statement::Step { op, .. } => Some(op),
            _ => None,
        }
    }

    /// The type of an input or a step.
    pub(crate) fn ty(&self, id: Id) -> Type {
        self.statement(id).ty().expect("an assertion has no value")
    }

    pub(crate) fn statements(&self) -> impl Iterator<Item = (Id, &Statement)> {
        self.lines.iter().map(|line| &line.statement).enumerate()
    }

    pub(crate) fn inputs(&self) -> impl Iterator<Item = (Id, &Range)> {
        self.statements().filter_map(|(id, statement)| match statement {
            Statement::Input { range, .. } => Some((id, range)),
            _ => None,
        })
    }

    pub(crate) fn steps(&self) -> impl Iterator<Item = (Id, &Op)> {
        self.statements().filter_map(|(id, statement)| match statement {
            Statement::Step { op, .. } => Some((id, op)),
            _ => None,
        })
    }

    pub(crate) fn may_round(&self) -> bool {
        self.statements().any(|(_, s)| matches!(s, Statement::Step { may_round: true, .. }))
    }

    /// For each line up to `id`, whether line `id` depends on it.
    pub(crate) fn cone(&self, id: Id) -> Vec<bool> {
        let mut inside = vec![false; id + 1];
        inside[id] = true;
        for line in (0..=id).rev() {
            if inside[line] {
                self.statement(line).for_each_read(|read| inside[read] = true);
            }
        }
        inside
    }

    /// Drops source positions, which for a built-in kernel would only be noise.
    pub(crate) fn without_origins(mut self) -> Self {
        self.lines.iter_mut().for_each(|line| line.origin = None);
        self
    }
}
