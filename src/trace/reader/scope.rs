//! The trace that is being read, and what its names stand for.

use super::expression::Kind;
use super::number::Number;
use crate::error::{Result, refuse};
use crate::numbers::{Dyadic, Format};
use crate::trace::builder::Builder;
use crate::trace::names::defined_twice;
use crate::trace::origin::Origin;
use crate::trace::{Id, Op, Operand, Type};
use std::collections::{BTreeMap, HashMap};

pub(super) struct Scope {
    pub builder: Builder,
    /// Of the line that is being read.
    pub origin: Option<Origin>,
    constants: HashMap<String, Number>,
    /// The steps that depend on no input.
    known: BTreeMap<Id, Dyadic>,
    /// How many parts of each name there are.
    parts: HashMap<String, usize>,
}

impl Scope {
    pub fn new(format: Format) -> Self {
        let (constants, known, parts) = Default::default();
        Self { builder: Builder::new(format), origin: None, constants, known, parts }
    }

    pub fn is_empty(&self) -> bool {
        self.builder.trace().lines().is_empty() && self.constants.is_empty()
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
        if self.is_taken(name) { Err(defined_twice(name)) } else { Ok(()) }
    }

    fn is_taken(&self, name: &str) -> bool {
        self.constants.contains_key(name) || self.builder.find(name).is_some()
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
        let whole = whole.split('.').next().unwrap_or(whole);
        let mut count = self.parts.get(whole).copied().unwrap_or(0);
        let name = loop {
            count += 1;
            let name = format!("{whole}.{count}");
            if !self.is_taken(&name) {
                break name;
            }
        };
        self.parts.insert(whole.to_owned(), count);
        self.step(&name, op, ty, may_round).map(Operand::Line)
    }
}

/// The result of a step on literals, unless it breaks a claim: then it must stay a step.
pub(super) fn folded(op: &Op, ty: Type, may_round: bool) -> Option<Operand> {
    let op = op.try_map(|operand| operand.literal().cloned().ok_or(())).ok()?;
    op.execute(ty, may_round).ok().map(Operand::from)
}
