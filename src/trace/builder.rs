//! The one gate through which statements enter a trace.

use super::checks::{self, check_input_range, check_literal, check_polynomial, check_size};
use super::indexed::{Array, IndexedClaim};
use super::names::Index;
use super::origin::Origin;
use super::{Claim, Id, Line, Op, Operand, Statement, Term, Trace, Type};
use crate::error::{Result, refuse};
use crate::numbers::{Dyadic, Format, Interval, Polynomial, Range};
use foldhash::HashMap;
use std::collections::BTreeMap;

/// Inputs, steps and assertions together.
pub(crate) const MAX_STATEMENTS: usize = 4_000_000;

const MOST_STEPS_IN_A_BOUND: usize = 64;

pub(super) struct Builder {
    trace: Trace,
    index: Index,
    /// How many parts of each name there are.
    parts: HashMap<String, usize>,
}

impl Builder {
    pub fn new(format: Format) -> Self {
        let (lines, names, indexed) = Default::default();
        let trace = Trace { format, lines, names, indexed };
        Self { trace, index: Index::default(), parts: HashMap::default() }
    }

    /// The trace so far.
    pub fn trace(&self) -> &Trace {
        &self.trace
    }

    pub fn format(&self) -> Format {
        self.trace.format
    }

    pub fn find(&self, name: &str) -> Option<Id> {
        self.index.find(&self.trace, name)
    }

    /// A new name for a step inside the expression of line `whole`, such as `whole.1`.
    pub fn part_name(&mut self, whole: &str) -> String {
        let whole = whole.split('.').next().unwrap_or(whole);
        let count = self.parts.entry(whole.to_owned()).or_default();
        loop {
            *count += 1;
            let name = format!("{whole}.{count}");
            if self.index.find(&self.trace, &name).is_none() {
                return name;
            }
        }
    }

    pub fn input(&mut self, name: &str, ty: Type, range: Range) -> Result<Id> {
        check_input_range(ty, &range)?;
        self.push(Some(name), Statement::Input { ty, range, ends: None }, None)
    }

    /// The statement for an input between two `ends`, which may use earlier inputs.
    pub fn input_between(&self, ty: Type, ends: [Polynomial; 2]) -> Result<Statement> {
        let [lo, hi] = ends.map(|end| self.in_inputs(end));
        let ends = [lo?, hi?];
        ends.iter().try_for_each(check_polynomial)?;
        let [lo, hi] = [self.hull(&ends[0])?.lo, self.hull(&ends[1])?.hi];
        let is_fraction = |end: &Polynomial| end.as_constant().is_some_and(|c| !c.is_integer());
        if ends.iter().any(is_fraction) {
            return Err(checks::fractional_bound());
        }
        let range = Range::new(lo.ceil(), hi.floor());
        check_input_range(ty, &range)?;
        let varies = ends.iter().any(|end| end.as_constant().is_none());
        Ok(Statement::Input { ty, range, ends: varies.then(|| Box::new(ends)) })
    }

    /// Adds an input that [`Self::input_between`] made.
    pub fn declare(&mut self, name: &str, input: Statement) -> Result<Id> {
        self.push(Some(name), input, None)
    }

    /// Replaces exact steps by their definitions, as far as those are polynomials. A tracer
    /// cannot tell the `p - 1` of a bound from one that the kernel computes.
    fn in_inputs(&self, mut end: Polynomial) -> Result<Polynomial> {
        let definition = |id: Id| match self.trace.statement(id) {
            Statement::Step { op: Op::Div(a, Operand::Literal(b)), may_round: false, .. } => {
                let inverse = Dyadic::from(1).checked_div(b)?;
                Some((id, a.polynomial().map_coefficients(|c| c * &inverse)))
            }
            Statement::Step { op, may_round: false, .. } => {
                Some((id, op.map(Operand::polynomial).expand()?))
            }
            _ => None,
        };
        for _ in 0..MOST_STEPS_IN_A_BOUND {
            let latest = end.variables().filter_map(definition).max_by_key(|(id, _)| *id);
            let Some((id, definition)) = latest else { break };
            end = end.substitute(id, &definition).ok_or_else(checks::polynomial_too_large)?;
        }
        Ok(end)
    }

    fn hull(&self, end: &Polynomial) -> Result<Interval<Dyadic>> {
        let mut sum = Interval::<Dyadic>::default();
        for (variables, coefficient) in end.terms() {
            let mut term = Interval::point(coefficient.clone());
            for &id in variables {
                let Statement::Input { range, .. } = self.trace.statement(id) else {
                    refuse!(
                        "a bound is a polynomial in constants and earlier inputs; \
                         write it with exact `+`, `-` and `*` on those"
                    );
                };
                term = &term * &range.map(|end| Dyadic::from(end.clone()));
            }
            sum = &sum + &term;
        }
        Ok(sum)
    }

    /// A step with no `name` gets one in [`Self::finish`].
    pub fn step(
        &mut self,
        name: Option<&str>,
        op: Op,
        ty: Type,
        may_round: bool,
        origin: Option<Origin>,
    ) -> Result<Id> {
        let op = match op {
            Op::Neg(Operand::Literal(value)) => Op::Copy((-&*value).into()),
            Op::Sum(terms) => Op::Sum(terms.into_iter().map(with_unsigned_literals).collect()),
            other => other,
        };
        checks::check_operation(&op, ty, may_round)?;
        let converts = self.check_operands(&op, ty)?;
        // These are exact on any float, so the stronger claim is always the true one.
        let never_rounds = match op {
            Op::Copy(_) => !converts,
            Op::Neg(_) | Op::Abs(_) | Op::Select(..) => true,
            Op::Rint(_) | Op::Floor(_) | Op::Trunc(_) => true,
            _ => false,
        };
        let may_round = may_round && !never_rounds && ty.format().is_some();
        self.push(name, Statement::Step { op, ty, may_round }, origin)
    }

    /// Whether the step converts to a format that may not hold its operand.
    fn check_operands(&self, op: &Op, ty: Type) -> Result<bool> {
        let Type::Float(format) = ty else {
            return op
                .operands()
                .filter_map(Operand::literal)
                .try_for_each(check_size)
                .map(|()| false);
        };
        for value in op.operands().filter_map(Operand::literal) {
            check_literal(format, value)?;
        }
        let Some(id) = op.lines().find(|&id| !ty.includes(self.trace.ty(id))) else {
            return Ok(false);
        };
        if !matches!(op, Op::Copy(_)) {
            let name = Some(self.trace.name(id)).filter(|name| !name.is_empty()).unwrap_or("x");
            let other = self.trace.ty(id);
            refuse!(
                "an {format} operation cannot take `{name}`, which is {other}; convert it first \
                 with `y: {format} ~= {name}`, or give this line the type {other}"
            );
        }
        Ok(true)
    }

    pub fn assert(&mut self, claim: Claim, origin: Option<Origin>) -> Result<Id> {
        match &claim {
            Claim::InRange(_, range) => {
                check_size(&range.magnitude().into())?;
                checks::check_not_empty(range)?;
            }
            Claim::Compare(left, _, right) => {
                [left, right].into_iter().try_for_each(check_polynomial)?
            }
            Claim::Congruent(left, right, modulus) => {
                [left, right].into_iter().try_for_each(check_polynomial)?;
                modulus.literal().map_or(Ok(()), checks::check_modulus)?;
            }
        }
        self.push(None, Statement::Assert(claim), origin)
    }

    /// Keeps the short form of assertions that were just added, and the arrays that it reads.
    pub fn abbreviate(&mut self, claim: IndexedClaim, arrays: BTreeMap<String, Array>) {
        self.trace.indexed.claims.push(claim);
        self.trace.indexed.arrays.extend(arrays);
    }

    fn push(
        &mut self,
        name: Option<&str>,
        statement: Statement,
        origin: Option<Origin>,
    ) -> Result<Id> {
        let id = self.trace.lines.len();
        if id == MAX_STATEMENTS {
            refuse!("a trace may have {MAX_STATEMENTS} statements at most; trace a smaller size");
        }
        if let Some(name) = name {
            self.index.reserve(&self.trace, name)?;
            self.trace.names += name;
        }
        self.trace.lines.push(Line { statement, name_end: self.trace.names.len(), origin });
        Ok(id)
    }

    pub fn finish(mut self) -> Result<Trace> {
        if self.trace.steps().next().is_none() {
            refuse!("the trace has no operation; add a step such as `m = a * b`");
        }
        self.trace.name_steps();
        Ok(self.trace)
    }
}

/// A file cannot tell the sign of a term from that of its first literal.
fn with_unsigned_literals(mut term: Term<Operand>) -> Term<Operand> {
    for factor in &mut term.factors {
        if let Some(value) = factor.literal().filter(|value| value.is_negative()) {
            (*factor, term.negated) = (value.abs().into(), !term.negated);
        }
    }
    term
}
