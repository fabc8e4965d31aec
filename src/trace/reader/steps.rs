//! From `name = expression` to a constant, or to one step for each operation.

use super::exact::{Exact, Place};
use super::expression::{Expression, Kind, Operator};
use super::lex::{Blame, Parsed, Span};
use super::number::Number;
use super::scope::Scope;
use crate::trace::checks::{check_literal, check_operation, check_size};
use crate::trace::{Id, Op, Operand, Type};

/// The left side of a definition.
pub(super) struct Definition<'a> {
    pub name: &'a str,
    pub ty: Option<Type>,
    pub may_round: bool,
}

impl Definition<'_> {
    pub fn define(&self, scope: &mut Scope, expression: &Expression) -> Parsed<()> {
        let own = Type::Float(scope.builder.format());
        let ty = self.ty.unwrap_or(own);
        let is_plain = ty == own && is_plain(expression, scope.builder.format());
        let may_be_constant = self.ty.is_none() && !self.may_round && expression.is_constant();
        let constant = match may_be_constant.then(|| constant(scope, expression)) {
            Some(Err(mistake)) if !is_plain => return Err(mistake),
            // One that is not dyadic is no float: its steps will show where it rounds.
            value => value.and_then(Result::ok).filter(|number| number.dyadic().is_some()),
        };
        let mut step = None;
        if is_plain || constant.is_none() {
            step = Some(Steps { scope, line: self, ty, is_plain }.define(expression)?);
        }
        if let Some(constant) = constant {
            scope.define(self.name, Number { step, is_plain, ..constant });
        }
        Ok(())
    }
}

fn constant(scope: &mut Scope, expression: &Expression) -> Parsed<Number> {
    match &expression.kind {
        Kind::Number(number) => Ok(number.clone()),
        _ => Exact::new(scope, Place::Constant).number(expression),
    }
}

/// Whether it is one operation of the kind that every tracer prints, on names and on plain
/// numbers that `format` holds. That is always a step, even if it also defines a constant.
fn is_plain(expression: &Expression, format: crate::Format) -> bool {
    let is_operand = |operand: &Expression| match &operand.kind {
        Kind::Number(number) => {
            number.is_plain && (number.step.is_some() || format.holds(&number.numerator))
        }
        kind => matches!(kind, Kind::Line(_)),
    };
    match &expression.kind {
        Kind::Chain(first, rest) => match rest.as_slice() {
            [(operator, second)] => {
                *operator != Operator::Div && is_operand(first) && is_operand(second)
            }
            _ => false,
        },
        Kind::Call(op) => {
            !matches!(
                **op,
                Op::Abs(_)
                    | Op::Sqrt(_)
                    | Op::Trunc(_)
                    | Op::Fmod(..)
                    | Op::Select(..)
                    | Op::Sum(_)
            ) && op.operands().all(is_operand)
                && op
                    .modulus()
                    .is_none_or(|m| matches!(&m.kind, Kind::Number(m) if m.step.is_none()))
        }
        _ => is_operand(expression),
    }
}

struct Steps<'a> {
    scope: &'a mut Scope,
    line: &'a Definition<'a>,
    ty: Type,
    is_plain: bool,
}

impl Steps<'_> {
    fn define(&mut self, expression: &Expression) -> Parsed<Id> {
        let op = self.last_operation(expression)?;
        self.scope.step(self.line.name, op, self.ty, self.line.may_round).at(&expression.span)
    }

    /// Adds the steps that come before it.
    fn last_operation(&mut self, expression: &Expression) -> Parsed<Op> {
        match &expression.kind {
            Kind::Chain(first, rest) => {
                let (mut op, mut end) = (Op::Copy(self.operand(first)?), first.span.end);
                for (operator, next) in rest {
                    let left = self.part(op, &(first.span.start..end))?;
                    (op, end) = (operator.on(left, self.operand(next)?), next.span.end);
                }
                Ok(op)
            }
            Kind::Call(op) => op.try_map(|operand| self.operand(operand)),
            _ => self.operand(expression).map(Op::Copy),
        }
    }

    fn operand(&mut self, expression: &Expression) -> Parsed<Operand> {
        let span = &expression.span;
        match &expression.kind {
            Kind::Line(id) => Ok(Operand::Line(*id)),
            Kind::Number(Number { step: Some(id), .. }) if self.is_plain => Ok(Operand::Line(*id)),
            Kind::Number(number) => self.literal(number, span),
            Kind::Power(_) => {
                let number = Exact::new(self.scope, Place::Power).number(expression)?;
                self.literal(&number, span)
            }
            Kind::Chain(..) | Kind::Call(_) => {
                let op = self.last_operation(expression)?;
                self.part(op, span)
            }
        }
    }

    fn literal(&self, number: &Number, span: &Span) -> Parsed<Operand> {
        let value = number.value_in(self.ty, self.line.may_round).at(span)?;
        self.ty.format().map_or(Ok(()), |format| check_literal(format, &value)).at(span)?;
        Ok(value.into())
    }

    fn part(&mut self, op: Op, span: &Span) -> Parsed<Operand> {
        let (ty, may_round) = (self.ty, self.line.may_round);
        if let Op::Copy(operand) = op {
            return Ok(operand);
        }
        check_operation(&op, ty, may_round).at(span)?;
        match op.folded(ty, may_round) {
            Some(value) => value.literal().map_or(Ok(()), check_size).map(|()| value),
            None => self.scope.part(self.line.name, op, ty, may_round),
        }
        .at(span)
    }
}
