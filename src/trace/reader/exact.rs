//! Expressions in exact arithmetic: constants, bounds, and the sides of assertions.
//!
//! Each becomes a polynomial in lines. What is not polynomial gets lines of its own, of
//! types that never round.

use super::expression::{Expression, Kind, Operator};
use super::lex::{Blame, Parsed, Span, mistake};
use super::number::Number;
use super::ratio::Ratio;
use super::scope::Scope;
use crate::error::{Result, refuse};
use crate::kernel::Residues;
use crate::numbers::{Dyadic, IBig, Polynomial};
use crate::trace::checks::check_size;
use crate::trace::{Op, Operand, Relation, Type};

/// Where an expression stands. Only an assertion may add lines.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Place {
    Constant,
    Power,
    Bound,
    Assertion,
}

pub(super) struct Exact<'a> {
    scope: &'a mut Scope,
    place: Place,
}

impl<'a> Exact<'a> {
    pub fn new(scope: &'a mut Scope, place: Place) -> Self {
        Self { scope, place }
    }

    pub fn number(&mut self, expression: &Expression) -> Parsed<Number> {
        match self.ratio(expression)?.number() {
            Some(number) => check_size(&number.numerator).map(|()| number).at(&expression.span),
            None => self.not_a_constant(&expression.span),
        }
    }

    fn not_a_constant<T>(&self, span: &Span) -> Parsed<T> {
        let cause = match self.place {
            Place::Power => {
                "a power takes constants here; write a product of traced values with `*`, \
                 as in `x * x`"
            }
            _ => {
                "this depends on an input, but an index, a `range`, a `const`, `pow` and `bitrev` \
                 take constants; choose between values with `select`"
            }
        };
        mistake(span, cause)
    }

    pub fn ratio(&mut self, expression: &Expression) -> Parsed<Ratio> {
        let span = &expression.span;
        match &expression.kind {
            Kind::Number(number) => Ok(number.into()),
            Kind::Line(id) => match self.scope.known(*id) {
                Some(value) if self.place != Place::Assertion => {
                    Ok(Polynomial::constant(value.clone()).into())
                }
                _ if matches!(self.place, Place::Constant | Place::Power) => {
                    self.not_a_constant(span)
                }
                _ => Ok(Polynomial::variable(*id).into()),
            },
            Kind::Chain(first, rest) => self.chain(first, rest),
            Kind::Power(parts) => {
                let [base, exponent] = &**parts;
                let number = Exact::new(self.scope, Place::Power).number(exponent)?;
                match number.dyadic().and_then(Dyadic::to_i128) {
                    Some(exponent) => self.ratio(base)?.power(exponent).at(span),
                    None => mistake(&exponent.span, "an exponent is a small integer; change it"),
                }
            }
            Kind::Call(op) => match &**op {
                Op::Rint(inner) | Op::Floor(inner) | Op::Trunc(inner) => {
                    let (dividend, divisor) = self.quotient(inner)?;
                    self.rounded(op, dividend, divisor)
                        .map(|line| line.polynomial().into())
                        .at(span)
                }
                _ => {
                    let op = op.try_map(|operand| self.ratio(operand))?;
                    self.call(op).at(span)
                }
            },
        }
    }

    fn chain(&mut self, first: &Expression, rest: &[(Operator, Expression)]) -> Parsed<Ratio> {
        let mut left = self.ratio(first)?;
        for (operator, next) in rest {
            let right = self.ratio(next)?;
            left = self.call(operator.on(left, right)).at(&(first.span.start..next.span.end))?;
        }
        Ok(left)
    }

    fn call(&mut self, op: Op<Ratio>) -> Result<Ratio> {
        match op {
            Op::Neg(a) => Ok(a.negated()),
            Op::Add(a, b) => a.plus(b),
            Op::Sub(a, b) => a.plus(b.negated()),
            Op::Mul(a, b) => a.times(&b),
            Op::Div(a, b) => a.times(&b.inverse()?),
            Op::Fma(a, b, c) => a.times(&b)?.plus(c),
            Op::Sum(terms) => terms.iter().try_fold(Polynomial::default().into(), |sum, term| {
                let sign = Polynomial::constant(if term.negated { -1 } else { 1 }.into()).into();
                Ratio::plus(sum, term.factors.iter().try_fold(sign, |p: Ratio, x| p.times(x))?)
            }),
            // The others commute with a positive factor, but for the balanced remainder.
            _ => {
                let denominator = Ratio::common_denominator(op.operands())?;
                if matches!(op, Op::Mod(_, _, Residues::Balanced)) && !denominator.is_one() {
                    refuse!("`bmod` takes no fraction here; multiply by its denominator first");
                }
                let op = op.try_map(|ratio| self.operand(&ratio.clone().over(&denominator)))?;
                Ok(Ratio { numerator: self.real(op)?.polynomial(), denominator })
            }
        }
    }

    /// An expression as a dividend and a divisor, which unlike elsewhere may vary.
    fn quotient(&mut self, expression: &Expression) -> Parsed<(Polynomial, Polynomial)> {
        let constant = |value: IBig| Polynomial::constant(value.into());
        let Ratio { numerator, denominator } = match &expression.kind {
            Kind::Chain(first, rest) => match rest.split_last() {
                Some(((Operator::Div, last), others)) => {
                    let (a, b) = (self.chain(first, others)?, self.ratio(last)?);
                    if b.number().is_none() {
                        let common = Ratio::common_denominator([&a, &b]).at(&expression.span)?;
                        return Ok((a.over(&common), b.over(&common)));
                    }
                    self.call(Op::Div(a, b)).at(&expression.span)?
                }
                _ => self.chain(first, rest)?,
            },
            _ => self.ratio(expression)?,
        };
        Ok((numerator, constant(denominator)))
    }

    /// The integer that `how` rounds a / b to. No line holds that quotient, so it goes
    /// through the remainder.
    fn rounded<A>(&mut self, how: &Op<A>, a: Polynomial, b: Polynomial) -> Result<Operand> {
        let (dividend, divisor) = (self.operand(&a)?, self.operand(&b)?);
        if divisor.integer() == Some(1) {
            return self.real(how.map(|_| dividend.clone()));
        }
        match how {
            Op::Trunc(_) => self.whole_part(Op::Fmod, dividend, divisor),
            Op::Floor(_) => self.whole_part(positive_remainder, dividend, divisor),
            _ => {
                // The floor of a / b + 1/2, less one if that is an odd integer exactly.
                let half = b.clone().map_coefficients(|c| c.scaled(-1));
                let [shifted, twice] =
                    [self.operand(&(a + half))?, self.operand(&(b.clone() + b))?];
                let up = self.whole_part(positive_remainder, shifted.clone(), divisor.clone())?;
                let down = self.real(Op::Sub(up.clone(), Dyadic::from(1).into()))?;
                let rest = self.real(positive_remainder(shifted, twice))?;
                self.real(Op::Select(rest, Relation::Equal, divisor, down, up))
            }
        }
    }

    fn whole_part(&mut self, remainder: Remainder, a: Operand, b: Operand) -> Result<Operand> {
        let rest = self.real(remainder(a.clone(), b.clone()))?;
        let multiple = self.real(Op::Sub(a, rest))?;
        self.line(Op::Div(multiple, b), Type::Int)
    }

    /// A literal or a line with the value of `polynomial`.
    pub fn operand(&mut self, polynomial: &Polynomial) -> Result<Operand> {
        if self.place != Place::Assertion && polynomial.as_constant().is_none() {
            refuse!(
                "a bound is a polynomial in earlier inputs; write `p / 2` for `floor(p / 2)`, \
                 as only the integers in a range count"
            );
        }
        self.scope.builder.exact_operand(polynomial, &self.scope.origin)
    }

    fn real(&mut self, op: Op) -> Result<Operand> {
        self.line(op, Type::Real)
    }

    fn line(&mut self, op: Op, ty: Type) -> Result<Operand> {
        self.scope.builder.exact_step(op, ty, &self.scope.origin)
    }
}

type Remainder = fn(Operand, Operand) -> Op;

fn positive_remainder(a: Operand, m: Operand) -> Op {
    Op::Mod(a, m, Residues::Positive)
}
