//! The one gate through which statements enter a trace.

use super::{Id, Line, Literal, Op, Operand, Origin, Statement, Trace};
use crate::error::{Result, refuse};
use crate::numbers::{Dyadic, Format, IBig, Polynomial, Range, bit_length};
use std::collections::HashMap;

/// Inputs, steps and assertions together.
pub(crate) const MAX_STATEMENTS: usize = 2_000_000;

pub(super) fn is_name_character(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

pub(super) struct Builder {
    trace: Trace,
    names: HashMap<String, Id>,
}

impl Builder {
    pub fn new(format: Format) -> Self {
        Self { trace: Trace { format, lines: Vec::new() }, names: HashMap::new() }
    }

    pub fn format(&self) -> Format {
        self.trace.format
    }

    pub fn is_empty(&self) -> bool {
        self.trace.lines.is_empty()
    }

    pub fn lookup(&self, name: &str) -> Result<Id> {
        match self.names.get(name) {
            Some(&id) => Ok(id),
            None => refuse!("unknown name `{name}`; define it, or declare it with `input`, first"),
        }
    }

    pub fn check_new_name(&self, name: &str) -> Result<()> {
        if !name.starts_with(|c: char| !c.is_ascii_digit()) || !name.chars().all(is_name_character)
        {
            refuse!("{name:?} is not a name; use letters, digits and `_`, and no digit first");
        }
        if self.names.contains_key(name) {
            refuse!("`{name}` is defined twice; give each value a name of its own");
        }
        Ok(())
    }

    pub fn literal(&self, value: &Dyadic) -> Result<Literal> {
        let format = self.format();
        if let Some(literal) = Literal::new(value).filter(|_| format.holds(value)) {
            return Ok(literal);
        }
        let nearest = format.round(value);
        if format.overflows(&nearest) {
            refuse!("{format} cannot hold this constant: it overflows; use a wider format");
        }
        refuse!(
            "{format} cannot hold this constant exactly; the nearest that it holds is {nearest}"
        )
    }

    pub fn modulus(&self, p: &IBig) -> Result<i128> {
        let format = self.format();
        match i128::try_from(p) {
            Ok(small) if small >= 2 && *p <= format.limit() => Ok(small),
            _ => refuse!("a modulus in {format} must be from 2 to 2^{}", format.precision()),
        }
    }

    pub fn check_range(&self, range: &Range) -> Result<()> {
        if range.lo > range.hi {
            refuse!("the range {range} is empty; write its lower end first");
        }
        if bit_length(&range.magnitude()) as i64 > self.format().emax() {
            refuse!("{} cannot hold this bound: it overflows; narrow the range", self.format());
        }
        Ok(())
    }

    pub fn check_input_range(&self, range: &Range) -> Result<()> {
        self.check_range(range)?;
        let format = self.format();
        if range.magnitude() > format.limit() {
            refuse!(
                "{format} cannot hold every integer in {range}; keep inputs within 2^{}, \
                 or use a wider format",
                format.precision()
            );
        }
        Ok(())
    }

    pub fn input(&mut self, name: &str, range: Range) -> Result<Id> {
        self.check_input_range(&range)?;
        self.push(Some(name), Statement::Input(range), None)
    }

    /// A step with no `name` gets one in [`Self::finish`].
    pub fn step(
        &mut self,
        name: Option<&str>,
        op: Op,
        may_round: bool,
        origin: Option<Origin>,
    ) -> Result<Id> {
        // These are exact on any float, so the stronger claim is always the true one.
        let never_rounds = matches!(op, Op::Copy(_) | Op::Neg(_) | Op::Rint(_) | Op::Floor(_));
        let op = match op {
            Op::Neg(Operand::Literal(literal)) => Op::Copy(Operand::Literal(literal.negated())),
            other => other,
        };
        self.push(name, Statement::Step { op, may_round: may_round && !never_rounds }, origin)
    }

    pub fn assert_in(&mut self, value: Id, range: Range, origin: Option<Origin>) -> Result<Id> {
        self.check_range(&range)?;
        self.push(None, Statement::InRange(value, range), origin)
    }

    pub fn assert_congruent(
        &mut self,
        value: Id,
        to: Polynomial,
        modulus: i128,
        origin: Option<Origin>,
    ) -> Result<Id> {
        if !to.terms().all(|(_, coefficient)| coefficient.is_integer()) {
            refuse!("a congruence has integer coefficients; remove the fraction");
        }
        if to.terms().any(|(_, coefficient)| Format::F128.overflows(coefficient)) {
            refuse!("a coefficient is above 2^{}; reduce it first", Format::F128.emax());
        }
        if to.terms().len() > Polynomial::MAX_TERMS {
            return Err(polynomial_too_large());
        }
        self.push(None, Statement::Congruent { value, to, modulus }, origin)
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
            self.check_new_name(name)?;
            self.names.insert(name.to_owned(), id);
        }
        self.trace.lines.push(Line { name: name.unwrap_or_default().into(), statement, origin });
        Ok(id)
    }

    pub fn finish(mut self) -> Result<Trace> {
        if self.trace.steps().next().is_none() {
            refuse!("the trace has no operation; add a step such as `m = a * b`");
        }
        let mut prefix = String::from("t");
        let numbered = |rest: &str| rest.parse::<usize>().is_ok();
        while self.names.keys().any(|name| name.strip_prefix(&prefix).is_some_and(numbered)) {
            prefix.push('_');
        }
        let is_step = |line: &&mut Line| matches!(line.statement, Statement::Step { .. });
        for (number, line) in (1..).zip(self.trace.lines.iter_mut().filter(is_step)) {
            if line.name.is_empty() {
                line.name = format!("{prefix}{number}");
            }
        }
        Ok(self.trace)
    }
}

pub(super) fn polynomial_too_large() -> crate::Error {
    crate::Error::new(format!(
        "this polynomial is too large (at most {} terms and degree {}); assert it in parts",
        Polynomial::MAX_TERMS,
        Polynomial::MAX_DEGREE
    ))
}
