//! The trace that is being read, and what its names stand for.

use super::expression::Kind;
use super::number::Number;
use crate::error::{Result, refuse};
use crate::numbers::{Dyadic, Format};
use crate::trace::builder::Builder;
use crate::trace::names::defined_twice;
use crate::trace::origin::Origin;
use crate::trace::{Id, Op, Operand, Type};
use foldhash::HashMap;
use std::collections::BTreeMap;

pub(super) struct Scope {
    pub builder: Builder,
    /// Of the line that is being read.
    pub origin: Option<Origin>,
    /// How many names and numbers the `for` clauses so far have expanded to.
    pub expanded: u64,
    constants: HashMap<String, Number>,
    /// The steps that depend on no input.
    known: BTreeMap<Id, Dyadic>,
}

impl Scope {
    pub fn new(format: Format) -> Self {
        let (constants, known) = Default::default();
        Self { builder: Builder::new(format), origin: None, expanded: 0, constants, known }
    }

    pub fn is_empty(&self) -> bool {
        self.statements() == 0
    }

    /// How many lines it has, or how many constants if those are more.
    pub fn statements(&self) -> usize {
        self.builder.trace().lines().len().max(self.constants.len())
    }

    pub fn constant(&self, name: &str) -> Option<&Number> {
        self.constants.get(name)
    }

    pub fn lookup(&self, name: &str) -> Result<Kind> {
        if let Some(number) = self.constants.get(name) {
            return Ok(Kind::Number(number.clone()));
        }
        match self.builder.find(name) {
            Some(id) => Ok(Kind::Line(id)),
            None => refuse!("unknown name `{name}`; define it, or declare it with `input`, first"),
        }
    }

    pub fn check_new(&self, name: &str) -> Result<()> {
        let is_taken = self.constants.contains_key(name) || self.builder.find(name).is_some();
        if is_taken { Err(defined_twice(name)) } else { Ok(()) }
    }

    pub fn define(&mut self, name: &str, constant: Number) {
        self.constants.insert(name.to_owned(), constant);
    }

    /// The value of a step that depends on no input.
    pub fn known(&self, id: Id) -> Option<&Dyadic> {
        self.known.get(&id)
    }

    pub fn step(&mut self, name: &str, op: Op, ty: Type, may_round: bool) -> Result<Id> {
        let known = |operand: &Operand| match operand {
            Operand::Line(id) => self.known(*id).cloned().ok_or(()),
            Operand::Literal(value) => Ok(Dyadic::clone(value)),
        };
        let value = op.try_map(known).ok().and_then(|op| op.execute(ty, may_round).ok());
        let id = self.builder.step(Some(name), op, ty, may_round, self.origin.clone())?;
        self.known.extend(value.map(|value| (id, value)));
        Ok(id)
    }

    /// A step inside the expression of line `whole`, named like `whole.1`.
    pub fn part(&mut self, whole: &str, op: Op, ty: Type, may_round: bool) -> Result<Operand> {
        let name = self.builder.part_name(whole);
        self.step(&name, op, ty, may_round).map(Operand::Line)
    }
}
