//! The one gate through which statements enter a trace.

use super::names::Index;
use super::origin::Origin;
use super::{Claim, Id, Line, Op, Operand, Statement, Term, Trace, Type};
use crate::error::{Error, Result, refuse};
use crate::numbers::{Dyadic, Format, IBig, Interval, Polynomial, Range, bit_length};

/// Inputs, steps and assertions together.
pub(crate) const MAX_STATEMENTS: usize = 4_000_000;

/// Inputs are below 2^126 in magnitude, so that the width of a range fits in an `i128`.
const MAX_INPUT_BITS: usize = 126;

/// The binary digits of any number, on both sides of the point together.
pub(super) const MAX_NUMBER_BITS: u64 = Polynomial::MAX_COEFFICIENT_BITS;

pub(super) struct Builder {
    trace: Trace,
    index: Index,
}

impl Builder {
    pub fn new(format: Format) -> Self {
        let trace = Trace { format, lines: Vec::new(), names: String::new() };
        Self { trace, index: Index::default() }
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

    pub fn input(&mut self, name: &str, ty: Type, range: Range) -> Result<Id> {
        check_input_range(ty, &range)?;
        self.push(Some(name), Statement::Input { ty, range, ends: None }, None)
    }

    /// The statement for an input between two `ends`, which may use earlier inputs.
    pub fn input_between(&self, ty: Type, ends: [Polynomial; 2]) -> Result<Statement> {
        ends.iter().try_for_each(check_polynomial)?;
        let [lo, hi] = [self.hull(&ends[0])?.lo, self.hull(&ends[1])?.hi];
        let is_fraction = |end: &Polynomial| end.as_constant().is_some_and(|c| !c.is_integer());
        if ends.iter().any(is_fraction) {
            return Err(fractional_bound());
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

    fn hull(&self, end: &Polynomial) -> Result<Interval<Dyadic>> {
        let mut sum = Interval::<Dyadic>::default();
        for (variables, coefficient) in end.terms() {
            let mut term = Interval::point(coefficient.clone());
            for &id in variables {
                let Statement::Input { range, .. } = self.trace.statement(id) else {
                    refuse!(
                        "a bound is a polynomial in constants and earlier inputs; \
                         write it with `+`, `-` and `*` on those, not on a computed value"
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
        check_operation(&op, ty, may_round)?;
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
                check_not_empty(range)?;
            }
            Claim::Compare(left, _, right) => {
                [left, right].into_iter().try_for_each(check_polynomial)?
            }
            Claim::Congruent(left, right, modulus) => {
                [left, right].into_iter().try_for_each(check_polynomial)?;
                modulus.literal().map_or(Ok(()), check_modulus)?;
            }
        }
        self.push(None, Statement::Assert(claim), origin)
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

pub(super) fn check_operation(op: &Op, ty: Type, may_round: bool) -> Result<()> {
    match op {
        Op::Div(..) if ty == Type::Real => {
            refuse!("a `real` line cannot divide; multiply by a power of two, or use an `int` line")
        }
        Op::Sum(_) if may_round => refuse!("`sum` claims to be exact; write it on a `=` line"),
        Op::Sum(_) if ty.format().is_none() => {
            refuse!("`sum` is for floats; exact values add up alike in any order, so write `+`")
        }
        Op::Sum(terms) if terms.is_empty() => refuse!("`sum` needs a term; write 0 for none"),
        Op::Mod(_, m, _) | Op::AddIfNegative(_, m) | Op::SubIfAtLeast(_, m) => {
            m.literal().map_or(Ok(()), check_modulus)
        }
        _ => Ok(()),
    }
}

pub(super) fn check_literal(format: Format, value: &Dyadic) -> Result<()> {
    if format.holds(value) {
        return Ok(());
    }
    let nearest = format.round(value);
    if format.overflows(&nearest) {
        refuse!("{format} cannot hold this constant: it overflows; use a wider format");
    }
    refuse!("{format} cannot hold this constant exactly; the nearest that it holds is {nearest}")
}

pub(super) fn check_modulus(modulus: &Dyadic) -> Result<()> {
    if modulus.is_negative() || modulus.is_zero() {
        refuse!("a modulus must be positive, and this one is {modulus}");
    }
    check_size(modulus)
}

fn check_not_empty(range: &Range) -> Result<()> {
    if range.lo > range.hi {
        refuse!("the range {range} is empty; write its lower end first");
    }
    Ok(())
}

fn check_input_range(ty: Type, range: &Range) -> Result<()> {
    check_not_empty(range)?;
    let magnitude: IBig = range.magnitude();
    match ty {
        Type::Real => refuse!("an input is an integer; give it the type `int`, or a format"),
        _ if bit_length(&magnitude) > MAX_INPUT_BITS => {
            refuse!("an input must stay below 2^{MAX_INPUT_BITS}; split it into limbs")
        }
        Type::Float(format) if magnitude > format.limit() => refuse!(
            "{format} cannot hold every integer in {range}; keep inputs within 2^{}, \
             or use a wider format or the type `int`",
            format.precision()
        ),
        _ => Ok(()),
    }
}

fn check_polynomial(polynomial: &Polynomial) -> Result<()> {
    if polynomial.terms().len() > Polynomial::MAX_TERMS {
        return Err(polynomial_too_large());
    }
    polynomial.terms().try_for_each(|(_, coefficient)| check_size(coefficient))
}

pub(super) fn check_size(number: &Dyadic) -> Result<()> {
    if number.digits() > MAX_NUMBER_BITS { Err(number_too_large()) } else { Ok(()) }
}

pub(super) fn number_too_large() -> Error {
    Error::new(format!(
        "a number may have {MAX_NUMBER_BITS} binary digits at most; use a smaller one"
    ))
}

pub(super) fn fractional_bound() -> Error {
    Error::new("expected an integer, found a fraction; an input is an integer, so scale it to one")
}

pub(super) fn polynomial_too_large() -> Error {
    Error::new(format!(
        "this polynomial is too large (at most {} terms and degree {}); assert it in parts",
        Polynomial::MAX_TERMS,
        Polynomial::MAX_DEGREE
    ))
}
