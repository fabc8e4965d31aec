//! The lines that an assertion needs for what is not a polynomial. They never round.

use super::builder::Builder;
use super::checks::{check_operation, number_too_large};
use super::origin::Origin;
use super::{Op, Operand, Type};
use crate::error::{Result, refuse};
use crate::numbers::{Dyadic, Polynomial};

impl Op {
    /// The result of a step on literals, unless that step breaks a claim.
    pub(super) fn folded(&self, ty: Type, may_round: bool) -> Option<Operand> {
        let op = self.try_map(|operand| operand.literal().cloned().ok_or(())).ok()?;
        op.execute(ty, may_round).ok().map(Operand::from)
    }
}

impl Builder {
    /// A step of an exact type, or its value if it reads no line.
    pub fn exact_step(&mut self, op: Op, ty: Type, origin: &Option<Origin>) -> Result<Operand> {
        check_operation(&op, ty, false)?;
        if op.divisor().and_then(Operand::literal).is_some_and(Dyadic::is_zero) {
            refuse!("this divides by zero; change the divisor");
        } else if op.lines().next().is_none() {
            return op.folded(ty, false).ok_or_else(number_too_large);
        }
        let name = self.part_name("assert");
        self.step(Some(&name), op, ty, false, origin.clone()).map(Operand::Line)
    }

    /// A literal or a line with the value of `polynomial`.
    pub fn exact_operand(
        &mut self,
        polynomial: &Polynomial,
        origin: &Option<Origin>,
    ) -> Result<Operand> {
        let mut real = |op| self.exact_step(op, Type::Real, origin);
        let mut sum = None;
        let (negative, positive): (Vec<_>, Vec<_>) =
            polynomial.terms().partition(|term| term.1.is_negative());
        for (lines, coefficient) in positive.into_iter().chain(negative) {
            let subtracts = coefficient.is_negative() && sum.is_some();
            let size = if subtracts { -coefficient } else { coefficient.clone() };
            let size = (lines.is_empty() || size != Dyadic::from(1)).then(|| size.into());
            let mut factors = size.into_iter().chain(lines.iter().copied().map(Operand::Line));
            let first = factors.next().expect("a term with no line has its coefficient");
            let term = factors.try_fold(first, |term, next| real(Op::Mul(term, next)))?;
            sum = Some(match sum {
                Some(sum) if subtracts => real(Op::Sub(sum, term))?,
                Some(sum) => real(Op::Add(sum, term))?,
                None => term,
            });
        }
        Ok(sum.unwrap_or_else(|| Dyadic::default().into()))
    }
}
